"""The `ntc` command.

A command is a module here with `configure(parser)` and `run(args) -> int`, and one line in `_COMMANDS`. Only the
command that is called is imported. It raises `InputError` for bad input, and `main` does the rest.
"""

import io
import os
import re
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from ntc_core import __version__

__all__ = ["main"]

_COMMANDS = {
    "site": "one site's actions, for a person to read",
    "sites": "one row of actions for each site in a table",
    "spectrum": "a seismic response spectrum, elastic or for design",
    "combinations": "the factors of every combination of a list of load cases",
    "envelope": "the maximum and minimum of effects, with their combinations",
    "grid": "check and install the seismic grid",
    "report": "a project's load analysis, as DOCX or PDF/A",
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        _complain(self.prog, f"{message} (see {self.prog} --help)")
        raise SystemExit(2)


def _complain(prog: str, message: str) -> None:
    line = "".join(letter if letter.isprintable() else " " for letter in message)
    with suppress(OSError):
        print(f"{prog}: {line}", file=sys.stderr)


def _parser(command: str) -> ArgumentParser:
    if command:
        return _Parser(f"ntc {command}", description=f"Prints {_COMMANDS[command]}.", allow_abbrev=False)
    listed = "\n".join(f"  {name:<14}{purpose}" for name, purpose in _COMMANDS.items())
    parser = _Parser(
        "ntc",
        usage="ntc [--port N] [--host H] [--base-path P] [--no-browser]\n       ntc COMMAND ...",
        description="Actions on structures under the Italian building code.\nWithout a command, starts the dashboard.",
        epilog=f"commands, each with its own --help:\n{listed}",
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"ntc {__version__}")
    return parser


def _joined(words: Sequence[str]) -> list[str]:
    """`--altitude -2,5` as one word: argparse takes a negative number with a comma for an option."""
    joined: list[str] = []
    for word in words:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.fullmatch(r"-\d*,[\d,.]+", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _use_utf8() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # Closed by the caller.
            setattr(sys, name, io.TextIOWrapper(io.BytesIO()))
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _drop_output() -> None:
    """Python flushes once more as it exits, and would report the same failure with a traceback."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. The status is 0, 1 if some rows failed, or 2 for bad input and output that fails."""
    _use_utf8()
    words = _joined(sys.argv[1:] if argv is None else argv)
    command = words.pop(0) if words and words[0] in _COMMANDS else ""
    parser, args = _parser(command), Namespace(lang="en")
    try:
        try:
            if not command and words and not words[0].startswith("-"):
                parser.error(f"there is no command “{words[0]}”; the commands are {', '.join(_COMMANDS)}")
            module = import_module(f"{__name__}.{command or 'dashboard'}")
            module.configure(parser)
            return int(module.run(parser.parse_intermixed_args(words, args)))
        finally:
            sys.stdout.flush()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        _drop_output()
        _complain(
            parser.prog, f"{error.filename or 'the output cannot be written'}: {error.strerror or error}"
        )
    except ValueError as error:
        from ntc_core.trace import InputError  # Not at the top, so that --help needs no NumPy.

        if not isinstance(error, InputError):
            raise
        _complain(parser.prog, error.text.plain(args.lang))
    return 2
