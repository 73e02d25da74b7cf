"""Lists of sites: a table in, one row of results out for each of its rows.

Each action is a module with one `Action`, listed in `_run.py`: its columns, and a function for each edition.
"""

from ntc_core.batch._run import LIMITS as LIMITS, Results, compute, read_sites

__all__ = ["Results", "compute", "read_sites"]
