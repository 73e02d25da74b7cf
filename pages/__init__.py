"""The dashboard: one thin file per page, and their shared parts in `kit`."""
