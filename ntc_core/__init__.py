"""Actions on structures under the Italian building code."""

__version__ = "1.0.0"
