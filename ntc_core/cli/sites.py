"""`ntc sites`: a list of sites."""

import sys
from argparse import ArgumentParser, Namespace
from itertools import islice

from ntc_core.cli._options import add_language, add_output, check_output, emit, source, tell
from ntc_core.trace import T, join

_LONG_LIST = 10_000
_ERRORS_SHOWN = 5


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.epilog = (
        "A row needs comune (and province, for a homonym) or lat and lon. Optional columns: datum, edition, "
        "altitude_m, coast_km, snow_zone, wind_zone, exposure_category, roughness (D), z_m (10), ct (1), "
        "pitch_deg (0), return_period_y, nominal_life_y (50), use_class (II), soil (A), topography (T1). "
        "Others pass through. A bad row gets an error, and the exit status is 1."
    )
    parser.add_argument("file", metavar="FILE", help="a CSV, TSV, XLSX or XLS file, or - for standard input")
    add_output(parser)
    parser.add_argument("--sheet", default="", metavar="NAME", help="the workbook's sheet to read")
    add_language(parser)


def run(args: Namespace) -> int:
    """Compute every row, and say on standard error what needs attention."""
    from ntc_core import batch, hazard

    def progress(done: int, total: int) -> None:
        if total >= _LONG_LIST:
            end = "\r" if done < total and sys.stderr.isatty() else "\n"
            tell(T("{done} of {total} sites", done=done, total=total), args, end=end)

    check_output(args, args.file, hazard.named_grid())
    table = batch.read_sites(source(args.file), sheet=args.sheet)
    results = batch.compute(table, lang=args.lang, progress=progress)
    emit(results.columns, args)
    for note in table.notes:
        tell(note.text, args)
    if results.unused:
        tell(T("Columns copied but not used: {headings}.", headings=join(results.unused[:30])), args)
    for index, problem in islice(results.errors.items(), _ERRORS_SHOWN):
        tell(table.error(index, problem).text, args)
    if results.errors:
        tell(T("Rows with an error: {bad} of {total}.", bad=len(results.errors), total=len(results)), args)
    return int(bool(results.errors))
