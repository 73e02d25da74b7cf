"""Benchmarks. Each module has `measure()`, which gives (measure, value, target) rows."""
