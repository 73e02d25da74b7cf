"""The seismic chapter."""

PARTS = ()
