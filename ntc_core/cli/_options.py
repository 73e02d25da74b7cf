"""Options and output that the commands share."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ntc_core.editions import EDITIONS
from ntc_core.trace import LANGUAGES, InputError, T, Text

if TYPE_CHECKING:
    from ntc_core.files import Columns


def add_language(parser: ArgumentParser) -> None:
    """`--lang`, which errors follow too."""
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the text (default: en)")


def add_edition(parser: ArgumentParser) -> None:
    """`--edition`."""
    parser.add_argument(
        "--edition", type=str.lower, choices=EDITIONS, default="ntc2018", help="default: ntc2018"
    )


def add_output(parser: ArgumentParser) -> None:
    """`-o`, for `emit`."""
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write a .csv or .xlsx file, not standard output"
    )


def source(path: str) -> str | bytes:
    """What to give the table reader: `-` is standard input."""
    if path != "-":
        return path
    from ntc_core.files import Limits

    return sys.stdin.buffer.read(Limits().size + 1) if sys.stdin else b""


def check_output(args: Namespace, *inputs: str) -> None:
    """Refuse, before the work is done, an `-o` that cannot be written or that would destroy an input."""
    if args.output is None:
        return
    from ntc_core import files

    files.check_output(args.output)
    for path in inputs:
        with suppress(OSError):
            if Path(args.output).samefile(path):
                text = T(
                    "“{path}” is also an input, and would be lost. Give -o another name.", path=args.output
                )
                raise InputError("", text)


def emit(columns: "Columns", args: Namespace) -> None:
    """Write a command's table where `-o` says."""
    from ntc_core.files import write_csv, write_table

    if args.output is None:
        write_csv(columns, sys.stdout.buffer)
        sys.stdout.flush()
    else:
        write_table(columns, args.output)


def tell(text: Text, args: Namespace, *, end: str = "\n") -> None:
    """Progress or a remark, on standard error. Failing to show it is no reason to stop."""
    line = "".join(letter if letter.isprintable() else " " for letter in text.plain(args.lang))
    with suppress(OSError):
        print(line, end=end, file=sys.stderr, flush=True)
