"""The accidental chapter."""

PARTS = ()
