"""Temperature: DM 1996 §8. It has a uniform change only: no air temperatures, sun or expansion coefficients."""

from ntc_core.ntc2018.thermal import UNIFORM, UniformChange
from ntc_core.trace import Sheet, T, check

__all__ = ["UNIFORM", "uniform_change"]

_CLAUSE = "1996 §8"


def uniform_change(structure: str, exposure: str) -> UniformChange:
    """The size of the yearly change in °C for a `concrete` or `steel` building, `exposed` or `protected`.

    >>> uniform_change("concrete", "protected").delta_Tu
    10.0
    """
    sheet, row = Sheet(), UNIFORM[check.choice("structure", structure, UNIFORM)]
    change = row[check.choice("exposure", exposure, row)]
    sheet.given("Delta_T_u", change, T("Uniform change, either sign"), _CLAUSE, "°C")
    text = T(
        "The change is measured from the initial temperature, does not depend on the site, and is as a rule "
        "uniform over each member. Special cases also need a shorter condition with a linear gradient, and "
        "non-structural parts may differ in temperature from the structure."
    )
    sheet.note("info", text, _CLAUSE)
    sheet.note("info", T("For a closer study the Circolare refers to CNR-DT3/87 and CNR-DT4/87."), "1996 C.8")
    if exposure == "protected":
        text = T("The standard does not define “protected”. In doubt, “exposed” is the safer row.")
        sheet.note("interpretation", text, _CLAUSE)
    return UniformChange(change, **sheet.trace())
