"""Benchmarks: `python -m tools.benchmark`. Each module has `measure(quick)`, which yields `Row`s."""
