"""The combinations chapter."""

PARTS = ()
