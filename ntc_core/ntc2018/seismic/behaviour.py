"""The upper limit of the behaviour factor of buildings at SLV, §7.3.1."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["DUCTILITIES", "LAYOUTS", "MATERIALS", "SYSTEMS", "Behaviour", "behaviour_factor"]

MATERIALS: Mapping[str, Text] = {
    "concrete": T("Cast-in-place concrete"),
    "precast": T("Precast concrete"),
    "steel": T("Structural steel"),
    "composite": T("Steel and concrete composite"),
    "timber": T("Timber structure"),
    "masonry": T("Masonry structure"),
}
DUCTILITIES: Mapping[str, Text] = {
    "ND": T("Non-dissipative"),
    "B": T("CD “B”, medium ductility"),
    "A": T("CD “A”, high ductility"),
}
LAYOUTS: Mapping[str, Text] = {
    "one_storey": T("One storey"),
    "one_bay": T("Several storeys, one bay"),
    "several_bays": T("Several storeys and bays"),
}
_FRAME = dict(zip(LAYOUTS, (1.1, 1.2, 1.3), strict=True))


class _System(NamedTuple):
    """A row of Tab. 7.3.II. `scaled` lists the classes whose value is multiplied by αu/α1."""

    title: Text
    A: float | None
    B: float
    scaled: str = ""
    ratio: Mapping[str, float] | float | None = None
    walls: bool = False


_STEEL = {
    "frame": _System(T("Moment frames"), 5.0, 4.0, "A", _FRAME),
    "eccentric": _System(T("Eccentric bracing"), 5.0, 4.0, "A", {**_FRAME, "several_bays": 1.2}),
    "diagonal": _System(T("Concentric bracing, tension diagonal"), 4.0, 4.0),
    "v_bracing": _System(T("Concentric V bracing"), 2.5, 2.0),
    "pendulum": _System(T("Cantilever or inverted pendulum"), 2.0, 2.0, "A", 1.0),
    "braced_frame": _System(T("Frames with concentric bracing"), 4.0, 4.0, "A"),
    "infilled_frame": _System(T("Frames with masonry infill"), 2.0, 2.0),
}
SYSTEMS: Mapping[str, Mapping[str, _System]] = {
    "concrete": {
        "frame": _System(T("Frames, or frame-equivalent mixed"), 4.5, 3.0, "AB", _FRAME),
        "coupled_walls": _System(T("Coupled walls, or wall-equivalent mixed"), 4.5, 3.0, "AB", 1.2, True),
        "walls": _System(T("Uncoupled walls"), 4.0, 3.0, "A", 1.1, True),
        "two_walls": _System(T("Only two uncoupled walls each way"), 4.0, 3.0, "A", 1.0, True),
        "torsional": _System(T("Torsionally flexible"), 3.0, 2.0, walls=True),
        "pendulum": _System(T("Inverted pendulum"), 2.0, 1.5),
        "framed_pendulum": _System(T("One-storey framed inverted pendulum"), 3.5, 2.5),
    },
    "precast": {
        "columns": _System(T("Fixed-base columns, pinned floors"), 3.5, 2.5),
        "panels": _System(T("Panel structure"), 4.0, 3.0, "A"),
        "cells": _System(T("Monolithic cells"), 3.0, 2.0),
    },
    "steel": _STEEL,
    "composite": {name: system._replace(ratio=None) for name, system in _STEEL.items()},
    "timber": {
        "clt": _System(T("Cross-laminated panels; trusses with fasteners"), None, 2.5),
        "glued": _System(T("Light frame, glued diaphragms; redundant nailed trusses"), 3.0, 2.0),
        "nailed": _System(T("Light frame, nailed diaphragms"), 5.0, 3.0),
        "portal": _System(T("Redundant portals with dowel-type fasteners"), 4.0, 2.5),
        "determinate": _System(T("Statically determinate, and other types"), None, 1.5),
    },
    "masonry": {
        "ordinary": _System(T("Unreinforced masonry"), None, 1.75, "B", 1.7),
        "reinforced": _System(T("Reinforced masonry"), None, 2.5, "B", 1.5),
        "reinforced_capacity": _System(T("Reinforced masonry, capacity design"), None, 3.0, "B", 1.3),
        "confined": _System(T("Confined masonry"), None, 2.0, "B", 1.6),
        "confined_capacity": _System(T("Confined masonry, capacity design"), None, 3.0, "B", 1.3),
    },
}
"""Masonry has no ductility classes; its one value is kept under B."""

_TABLE = "§7.3.1 Tab. 7.3.II"
_LARGEST_RATIO = {"masonry": 2.5, "steel": 1.6}
_IRREGULAR = Formula("alpha", "(1 + alpha_reg) / 2", T("Overstrength ratio $alpha_u$/$alpha_1$"), "§7.3.1")
_Q0 = Formula("q_0", "c * alpha", T("Basic value"), _TABLE)
_KW = Formula("k_w", "min(max((1 + alpha_0) / 3, 0.5), 1)", T("Wall failure factor"), "§7.3.1")
_LIMIT = T("Largest behaviour factor")


@dataclass(frozen=True)
class Behaviour(Result):
    """`q` is the largest value allowed at SLV."""

    q: float
    q0: float
    kw: float
    KR: float


def _ratio(
    sheet: Sheet, material: str, row: _System, layout: str, regular: bool, given: float | None
) -> float:
    title = _IRREGULAR.title
    if given is not None:
        given = check.number("overstrength", given, ge=1, le=_LARGEST_RATIO.get(material), name=title)
        sheet.note(
            "override", T("$alpha_u$/$alpha_1$ comes from the designer's non-linear analysis."), "§7.3.1"
        )
        return sheet.given("alpha", given, title, "§7.3.1")
    if row.ratio is None:
        text = T("No default $alpha_u$/$alpha_1$ is confirmed for this type, so 1 is taken.")
        sheet.note("interpretation", text, "§7.3.1")
        return sheet.given("alpha", 1.0, title, "§7.3.1")
    if row is _STEEL["eccentric"]:
        text = T("The default $alpha_u$/$alpha_1$ of braced frames is unconfirmed: check it in §7.5.2.2.")
        sheet.note("interpretation", text, "§7.3.1")
    usual = row.ratio[layout] if isinstance(row.ratio, Mapping) else row.ratio
    return (
        sheet.given("alpha", usual, title, "§7.3.1") if regular else sheet.calc(_IRREGULAR, alpha_reg=usual)
    )


def behaviour_factor(
    material: str,
    system: str,
    ductility: str = "B",
    *,
    layout: str = "one_storey",
    regular_in_plan: bool = True,
    regular_in_height: bool = True,
    wall_ratio: float | None = None,
    overstrength: float | None = None,
) -> Behaviour:
    """The limit for a type in `SYSTEMS`. Concrete walls need `wall_ratio`, their height over their length.

    Masonry ignores `ductility`. `overstrength` is αu/α1 from a non-linear analysis.

    >>> round(behaviour_factor("concrete", "frame", "B", layout="several_bays").q, 2)
    3.9
    """
    sheet = Sheet()
    rows = SYSTEMS[check.choice("material", material, SYSTEMS)]
    row = rows[check.choice("system", system, rows)]
    ductility = check.choice("ductility", ductility, DUCTILITIES)
    ductility = "B" if material == "masonry" else ductility
    layout = check.choice("layout", layout, LAYOUTS)
    base = row.A if ductility == "A" else row.B
    if base is None:
        raise InputError("ductility", T("Tab. 7.3.II has no CD “A” value for this type."))
    if ductility in row.scaled:
        alpha = _ratio(sheet, material, row, layout, regular_in_plan, overstrength)
        q0 = sheet.calc(_Q0, c=base, alpha=alpha)
    else:
        q0 = sheet.given("q_0", base, _Q0.title, _TABLE, digits=2)
    kw = 1.0
    if row.walls:
        if wall_ratio is None:
            raise InputError("wall_ratio", T("Enter the prevailing ratio of height to length of the walls."))
        kw = sheet.calc(_KW, alpha_0=check.number("wall_ratio", wall_ratio, gt=0))
    KR = sheet.given("K_R", 1.0 if regular_in_height else 0.8, T("Regularity in height"), "§7.3.1", digits=1)
    product = "q_0 * k_w * K_R" if row.walls else "q_0 * K_R"
    if ductility == "ND":
        formula = Formula("q_ND", f"min(max(2 / 3 * {product}, 1), 1.5)", _LIMIT, "§7.3.1 [7.3.2]")
        text = T(
            "The clause does not say which factors enter $q_ND$. The safer reading is taken: "
            "$K_R$ and $k_w$ do, $alpha_u$/$alpha_1$ does not."
        )
        sheet.note("interpretation", text, formula.clause)
    else:
        expression = product if q0 * kw * KR >= 1 else f"max({product}, 1)"
        formula = Formula("q_lim", expression, _LIMIT, "§7.3.1 [7.3.1]")
    q = sheet.calc(formula, q_0=q0, k_w=kw, K_R=KR)
    if ductility != "ND" and q < 1.5 - 1e-9:
        text = T("This is below the 1.5 of a dissipative structure. Consider a non-dissipative design.")
        sheet.note("warning", text, "§7.3 Tab. 7.3.I")
    text = T("This is an upper limit. The designer justifies $q$, which may differ in the two directions.")
    sheet.note("info", text, "§7.3.1")
    return Behaviour(q, q0, kw, KR, **sheet.trace())
