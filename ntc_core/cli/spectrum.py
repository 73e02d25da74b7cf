"""`ntc spectrum`: a response spectrum as a table."""

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

import numpy as np

from ntc_core.cli._options import add_edition, add_language, emit, tell
from ntc_core.editions import SUPERSEDED
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.ntc2018 import seismic
from ntc_core.ntc2018.seismic.spectra import COMPONENTS, UNITS
from ntc_core.trace import InputError, T, check

_UNITS = {unit.replace("²", "2"): unit for unit in UNITS}


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.epilog = (
        "The columns are T_s and S_g, or S_m_s2 and so on for another unit. A .txt file has the two columns "
        "without a heading, for analysis programs. Warnings and interpretations go to standard error."
    )
    add = parser.add_argument
    add("--ag", required=True, metavar="G", help="peak acceleration on rock, in g")
    add("--f0", required=True, metavar="F", help="largest spectral amplification")
    add("--tc-star", required=True, metavar="S", help="TC*, in s")
    add("--soil", required=True, type=str.upper, choices=seismic.SOILS, help="subsoil category")
    add(
        "--topography",
        required=True,
        type=str.upper,
        choices=seismic.TOPOGRAPHIES,
        help="topographic category",
    )
    add(
        "--height-ratio", default="1", metavar="R", help="0 at the base of the relief, 1 at its top (default)"
    )
    add("--damping", default="5", metavar="XI", help="in percent (default: 5)")
    add("--q", help="behaviour factor, for the design spectrum with its floor (default: elastic)")
    add("--component", choices=COMPONENTS, default="horizontal", help="default: horizontal")
    add("--periods", metavar="0,0.1,1", help="in s (default: 0 to 4 every 0.01, and the corners)")
    add("--unit", choices=_UNITS, default="g", help="default: g")
    add("-o", "--output", metavar="FILE", help="write a .csv, .xlsx or .txt file, not standard output")
    add(
        "--bracket",
        choices=ntc2008.BRACKETS,
        help="ntc2008: the vertical spectrum's first branch (default: the larger)",
    )
    add_edition(parser)
    add_language(parser)


def run(args: Namespace) -> int:
    """Write the spectrum."""
    from ntc_core.files import replacing
    from ntc_core.files.spectrum import heading, text_bytes

    def number(name: str) -> float:
        return check.parse_number(f"--{name.replace('_', '-')}", getattr(args, name))

    suffix = Path(args.output or "").suffix.lower()
    if args.output is not None and suffix not in (".csv", ".xlsx", ".txt"):
        raise InputError("", T("“{path}” must end in .csv, .xlsx or .txt.", path=args.output))
    if args.edition == "dm1996":
        from ntc_core.chapters.section import lacking

        raise lacking(T("Earthquake"), args.edition, "seismic")
    earlier = args.edition == "ntc2008"
    if args.bracket and not earlier:
        raise InputError("", T("{option} is only for {edition}.", option="--bracket", edition="ntc2008"))
    clause = partial(ntc2008.spectrum, bracket=args.bracket) if earlier else seismic.spectrum
    spectrum = clause(
        number("ag"),
        number("f0"),
        number("tc_star"),
        args.soil,
        args.topography,
        height_ratio=number("height_ratio"),
        damping=number("damping"),
        q=None if args.q is None else number("q"),
        component=args.component,
    )
    if args.periods is None:
        periods = spectrum.periods()
    else:
        words = args.periods.split(";" if ";" in args.periods else ",")
        periods = np.array([check.parse_number("--periods", word) for word in words])
    unit = _UNITS[args.unit]
    columns = {"T_s": periods, heading(unit): spectrum(periods) * UNITS[unit]}
    if suffix == ".txt":
        if (np.diff(periods) <= 0).any():
            raise InputError("", T("The periods of a text file must increase."))
        with replacing(args.output) as stream:
            stream.write(text_bytes(columns))
        tell(T("Two columns: period in s, ordinate in {unit}.", unit=unit), args)
    else:
        emit(columns, args)
    if args.periods and not {".", ";"} & set(args.periods) and (np.diff(periods) <= 0).any():
        tell(T('Each comma was read as a separator. With decimal commas, write --periods "0;0,1;1".'), args)
    if earlier:
        tell(SUPERSEDED[args.edition].text, args)
    for note in (*spectrum.notes, *spectrum.at(periods.max()).notes):
        tell(note.text, args)
    return 0
