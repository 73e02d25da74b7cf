"""Freeze the newest project format, and write the examples: `python -m tools.freeze_format`."""
