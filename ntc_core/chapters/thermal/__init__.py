"""The thermal chapter."""

PARTS = ()
