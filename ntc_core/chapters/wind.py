"""The wind chapter."""

PARTS = ()
