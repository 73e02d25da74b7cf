"""The global external pressure coefficients of roofs (C3.3.8.1.2 to C3.3.8.1.7). Angles are in degrees."""

from ntc_core.trace import Formula, T, Text


def _cpe(expression: str, title: Text, clause: str) -> Formula:
    return Formula("c_pe", expression, title, clause, digits=3)


_STRIP, _REST = T("Windward strip, zone A"), T("Rest of the roof, zone B")
_V, _VI, _X = "C3.3.8.1.3 Tab. C3.3.V", "C3.3.8.1.3 Tab. C3.3.VI", "C3.3.8.1.4 Tab. C3.3.X"
_CHART = "C3.3.8.1.7 Fig. C3.3.19"

FLAT_CLAUSE = "C3.3.8.1.2 Tab. C3.3.III"
FLAT_STRIP = -0.8
FLAT_REST = {"neg": -0.2, "pos": 0.2}
NEGATIVE = _cpe(
    """-0.5 if alpha <= -60 else -0.5 - (alpha + 60) / 90 if alpha <= -15
    else -1.0 + (alpha + 15) / 75 if alpha <= 30 else -0.4 + (alpha - 30) / 37.5""",
    T("Slope met by the wind, negative series"),
    _V,
)
POSITIVE = _cpe(
    "alpha / 75 if alpha <= 45 else 0.6 + (alpha - 45) / 150", T("Slope met by the wind, positive series"), _V
)
MONO_STRIP = _cpe("-0.8 - alpha / 50 if alpha <= 15 else -1.10", _STRIP, _VI)
MONO_REST = _cpe(
    """-0.2 - alpha / 30 if alpha <= 15 else -0.7 - (alpha - 15) / 150 if alpha <= 45
    else -0.9 + (alpha - 45) / 75""",
    _REST,
    _VI,
)
LEEWARD = _cpe(
    """-0.85 + (alpha + 60) / 180 if alpha <= -15 else -0.6 if alpha <= 15
    else -0.6 + (alpha - 15) / 100 if alpha <= 45 else -0.3""",
    T("Leeward slope"),
    "C3.3.8.1.4 Tab. C3.3.IX",
)
DUO_STRIP = _cpe(
    "-1.0 if alpha <= -30 else -0.8 + alpha / 150 if alpha <= 0 else -0.8 - alpha / 150 if alpha <= 30 else -1.0",
    _STRIP,
    _X,
)
DUO_REST = _cpe("-0.9 if alpha <= -30 else -0.9 + (alpha + 30) / 100 if alpha <= 10 else -0.5", _REST, _X)
HIP_SIDE = _cpe(
    """-0.6 - alpha / 75 if alpha <= 30 else -1.0 if alpha <= 45
    else -1.0 + (alpha - 45) / 37.5 if alpha <= 60 else -0.6""",
    T("Side slopes"),
    "C3.3.8.1.5 Tab. C3.3.XIII",
)
RANGES = {POSITIVE: (0, 75), LEEWARD: (-75, 90), DUO_REST: (-45, 90)}
"""The pitches that a formula covers, where they are not all."""

VAULT_GROUND = Formula("c_pe_0", "1.6 * (f / d)", T("Zone A of a vault on the ground"), _CHART, digits=3)
VAULT_RAISED = {
    "neg": Formula(
        "c_pe_h",
        "-0.7 - 5 * (f / d) if f / d <= 0.1 else -1.2 if f / d <= 0.2 else -1.2 + 9 * (f / d - 0.2)",
        T("Zone A of a raised vault, negative series"),
        _CHART,
        digits=3,
    ),
    "pos": Formula(
        "c_pe_h",
        "0.8 * (f / d - 0.2) / 0.3",
        T("Zone A of a raised vault, positive series"),
        _CHART,
        digits=3,
    ),
}
VAULT_A = _cpe(
    "c_pe_0 + (c_pe_h - c_pe_0) * (h / d) / 0.5 if h / d < 0.5 else c_pe_h",
    T("Zone {zone}", zone="A"),
    _CHART,
)
VAULT_B = _cpe("-0.7 - f / d", T("Zone {zone}", zone="B"), _CHART)
VAULT_C = _cpe("-0.7 + 3 * (f / d) if f / d <= 0.1 else -0.4", T("Zone {zone}", zone="C"), _CHART)
