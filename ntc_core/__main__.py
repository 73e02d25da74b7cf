"""`python -m ntc_core` is the `ntc` command."""

from ntc_core.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
