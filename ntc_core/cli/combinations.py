"""`ntc combinations`: the table of factors."""

from argparse import ArgumentParser, Namespace

from ntc_core.cli._options import add_edition, add_language, add_output, emit, source, tell
from ntc_core.codes import SETS, code_of


def add_load_cases(parser: ArgumentParser, *other_sets: str) -> None:
    """The arguments shared with `ntc envelope`."""
    parser.add_argument(
        "loads",
        metavar="LOADS",
        help="a table with name, kind and optionally group, psi0, psi1, psi2, well_defined, removable, "
        "direction and duration; - for standard input",
    )
    sets = [*SETS, *other_sets]
    parser.add_argument(
        "--set", choices=sets, default="A1", metavar="SET", help=f"{', '.join(sets)} (default: A1)"
    )
    parser.add_argument(
        "--roof-apart",
        action="store_true",
        help="keep category H apart from snow and wind, as EN 1991-1-1 does",
    )
    add_edition(parser)
    add_output(parser)
    add_language(parser)


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.epilog = (
        "Kinds: G1, G2, P, A to H, wind, snow, snow_high, thermal, seismic, accidental; I, K and custom need psi0, "
        "psi1 and psi2. Cases in one group exclude each other. Seismic cases with a direction (X, Y, Z, or eX and "
        "eY for accidental torques) follow the 100/30 rule."
    )
    add_load_cases(parser, "all")
    parser.add_argument(
        "--duration", action="store_true", help="add each row's load-duration class, for timber"
    )
    parser.add_argument("--count", action="store_true", help="only count the combinations")


def run(args: Namespace) -> int:
    """Write the table."""
    from ntc_core import combine, effects, files

    if args.output is not None:
        files.check_output(args.output)
    code = code_of(args.edition)
    cases, notes = effects.read_cases(source(args.loads), code)
    plans = effects.plans(code, cases, args.set, roof_apart=args.roof_apart)
    if args.count:
        emit({"combinations": [combine.count(*plans)]}, args)
    else:
        emit(effects.combination_columns(plans, duration=args.duration), args)
    notes += [note for plan in plans for note in combine.seismic_notes(plan) if note.kind == "warning"]
    for note in notes:
        tell(note.text, args)
    return 0
