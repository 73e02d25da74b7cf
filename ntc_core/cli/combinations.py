"""`ntc combinations`: the table of factors."""

from argparse import ArgumentParser, Namespace

from ntc_core.cli._options import add_edition, add_language, add_output, check_output, emit, source, tell
from ntc_core.codes import SETS, code_of
from ntc_core.combine import Code, Plan, group_notes, seismic_notes
from ntc_core.dm1996 import combinations as dm1996
from ntc_core.editions import SUPERSEDED
from ntc_core.trace import InputError, Note, T, check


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
        "--set",
        type=lambda typed: {name.lower(): name for name in sets}.get(typed.lower(), typed),
        choices=sets,
        default="A1",
        metavar="SET",
        help=f"{', '.join(sets)} (default: A1)",
    )
    parser.add_argument(
        "--roof-apart",
        action="store_true",
        help="keep category H apart from snow and wind, as EN 1991-1-1 does",
    )
    parser.add_argument(
        "--gamma-ex", metavar="G", help="dm1996: 1.0 to 1.5, on an accidental action (default: 1.5)"
    )
    parser.add_argument(
        "--lasting",
        choices=("psi1", "psi2"),
        help="dm1996: the variable loads' share beside it (default: psi1)",
    )
    add_edition(parser)
    add_output(parser)
    add_language(parser)


def chosen_code(args: Namespace) -> Code:
    """The edition with its options. One that it has no use for is refused."""
    if args.edition != "dm1996":
        for option, value in (("--gamma-ex", args.gamma_ex), ("--lasting", args.lasting)):
            if value is not None:
                raise InputError("", T("{option} is only for {edition}.", option=option, edition="dm1996"))
        return code_of(args.edition)
    if args.roof_apart:
        raise InputError("", T("Leave out --roof-apart: DM 1996 has its own rule for roofs and snow."))
    gamma_ex = check.parse_number("--gamma-ex", "1.5" if args.gamma_ex is None else args.gamma_ex)
    return dm1996.code(gamma_ex, args.lasting or "psi1")


def remarks(args: Namespace, *plans: Plan) -> list[Note]:
    """What to say of the edition and of these sets, each thing once."""
    notes = [SUPERSEDED[args.edition]] if args.edition in SUPERSEDED else []
    notes += group_notes(plans[0].cases) if plans else []
    for plan in plans:
        notes += [note for note in seismic_notes(plan) if note.kind == "warning"]
        notes += [note for note in plan.notes if note.kind != "info"]
    return list(dict.fromkeys(notes))


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.epilog = (
        "Kinds: G1, G2, P, A to H, wind, snow, snow_high, thermal, seismic, accidental; I, K and custom need psi0, "
        "psi1 and psi2. Cases in one group exclude each other. Seismic cases with a direction (X, Y, Z, or eX and "
        "eY for accidental torques) follow the 100/30 rule. Every edition takes these kinds; in dm1996 "
        "the one ultimate set is A1, and C, E, H and thermal take psi = 1 unless you give theirs."
    )
    add_load_cases(parser, "all")
    parser.add_argument(
        "--duration", action="store_true", help="add each row's load-duration class, for timber"
    )
    parser.add_argument("--count", action="store_true", help="only count the combinations")


def run(args: Namespace) -> int:
    """Write the table."""
    from ntc_core import combine, effects

    check_output(args, args.loads)
    code = chosen_code(args)
    if args.duration and not code.durations:
        raise InputError("", T("{option} is only for {edition}.", option="--duration", edition="ntc2018"))
    cases, notes = effects.read_cases(source(args.loads), code)
    plans = effects.plans(code, cases, args.set, roof_apart=args.roof_apart)
    if args.count:
        emit({"combinations": [combine.count(*plans)]}, args)
    else:
        emit(effects.combination_columns(plans, duration=args.duration), args)
    notes += remarks(args, *plans)
    for note in notes:
        tell(note.text, args)
    return 0
