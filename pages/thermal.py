"""Thermal."""

from pages.kit.shell import enter, header

enter()
header("thermal")
