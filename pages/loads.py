"""Loads."""

from pages.kit.shell import enter, header

enter()
header("loads")
