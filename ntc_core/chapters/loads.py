"""The loads chapter."""

PARTS = ()
