"""`ntc grid`: install the seismic grid, or say which one is in use."""

from argparse import ArgumentParser, Namespace

from ntc_core.cli._options import add_language, source, tell
from ntc_core.trace import InputError, T


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.description = "Checks and installs the seismic grid (Allegato B, Tabella 1, of DM 14/01/2008)."
    parser.epilog = (
        "A file that is refused leaves the installed grid as it was. "
        "NTC_HAZARD_GRID=FILE names a grid without installing it."
    )
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        help="a CSV, TSV, XLSX or XLS file; without one, says which grid is in use",
    )
    parser.add_argument(
        "--partial", action="store_true", help="accept an extract with only some of the nodes"
    )
    add_language(parser)


def run(args: Namespace) -> int:
    """Install the file once all of it has passed the checks."""
    from ntc_core import hazard

    if args.file is None:
        if (grid := hazard.current_grid()) is None:
            text = T(
                "No grid is installed. Download it from {address} and run: ntc grid FILE",
                address=hazard.DATA_SET,
            )
            raise InputError("grid", text)
    else:
        grid = hazard.read_grid(source(args.file), partial=args.partial)
        print(T("Installed in {path}", path=str(hazard.install(grid))).plain(args.lang))
    text = T(
        "{name}: {count} nodes, SHA-256 {checksum}", name=grid.name, count=len(grid), checksum=grid.checksum
    )
    print(text.plain(args.lang))
    if hazard.named_grid():
        tell(T("NTC_HAZARD_GRID is set, and comes before the installed grid."), args)
    return 0
