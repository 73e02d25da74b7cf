"""Numbers as people read them. This is the only place that rounds."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

__all__ = ["format_number", "localise"]

_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def localise(number: str, lang: str) -> str:
    """Give a number written with a decimal point the separator of `lang`."""
    return number.replace(".", ",") if lang == "it" else number


def format_number(value: float, digits: int | None = None, lang: str = "en") -> str:
    """Write `value` with `digits` decimals, halves rounded away from zero, without thousands separators.

    Without `digits`, a value of up to six significant figures is written whole, since someone typed or
    tabulated it, and any other is rounded to four.

    >>> format_number(390.625, 2, "it"), format_number(37.5), format_number(2 / 3)
    ('390,63', '37.5', '0.6667')
    """
    if not math.isfinite(value):
        return str(value)
    exact = Decimal(f"{value:.13g}")
    if digits is not None:
        exact = exact.quantize(Decimal(1).scaleb(-digits), context=_WIDE)
    elif len(exact.normalize().as_tuple().digits) > 6:
        exact = exact.quantize(Decimal(1).scaleb(min(0, exact.adjusted() - 3)), context=_WIDE).normalize()
    return localise(f"{abs(exact) if exact == 0 else exact:f}", lang)
