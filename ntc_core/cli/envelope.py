"""`ntc envelope`: the extremes of effects by load case."""

from argparse import ArgumentParser, Namespace

from ntc_core.cli._options import check_output, emit, source, tell
from ntc_core.cli.combinations import add_load_cases, chosen_code, remarks


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.epilog = (
        "EFFECTS has id and one column for each load case. Or it is long: the columns that identify a place, then "
        "case, then components such as N, V and M, whose concomitant values are given too. For LOADS, see "
        "ntc combinations --help."
    )
    add_load_cases(parser)
    parser.add_argument(
        "effects", metavar="EFFECTS", help="a CSV, TSV, XLSX or XLS file, or - for standard input"
    )
    parser.add_argument("--sheet", default="", metavar="NAME", help="the workbook's sheet with the effects")


def run(args: Namespace) -> int:
    """Nothing is written until every row has been read and found good."""
    from ntc_core import combine, effects

    check_output(args, args.loads, args.effects)
    code = chosen_code(args)
    cases, notes = effects.read_cases(source(args.loads), code)
    plan = combine.Plan(code, cases, args.set, roof_apart=args.roof_apart)
    names = [case.label.plain() for case in cases]
    found = effects.envelopes(plan, effects.read_effects(source(args.effects), names, sheet=args.sheet))
    emit(found.columns(), args)
    notes += remarks(args, plan)
    for note in (*notes, *found.notes):
        tell(note.text, args)
    return 0
