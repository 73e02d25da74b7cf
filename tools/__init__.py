"""Data build, catalogue upkeep and benchmarks. Not part of the installed package."""
