"""The reference period, with its floor of 35 years, and the return periods: §2.4 and §3.2.1."""

from typing import TypeVar

from ntc_core.ntc2018.seismic import periods as current
from ntc_core.trace import Formula, Result, Sheet, T

__all__ = ["cited", "recited", "reference_period", "return_period"]

_Result = TypeVar("_Result", bound=Result)
_VR = Formula("V_R", "max(V_N * C_U, 35)", T("Reference period"), "2008 §2.4.3", "years", 1)
_ELSEWHERE = {"§3.2.1 [3.2.0]": "2008 Allegato A", "C3.2.1 Tab. C.3.2.I": "2008 Allegato A"}


def cited(clause: str) -> str:
    """The 2008 label for a 2018 one on earthquakes. Sections kept their numbers; tables and equations did not.

    What only the 2019 Circolare or chapter 7 of 2018 says is marked as borrowed.
    """
    if clause in _ELSEWHERE:
        return _ELSEWHERE[clause]
    if clause.startswith(("§2.", "§3.")):
        return f"2008 {clause.split()[0]}"
    if clause.startswith(("C2.", "C3.")):
        return f"Circ. 7/2019 {clause}"
    return f"NTC 2018 {clause}" if clause.startswith("§") else clause


def recited(result: _Result) -> _Result:
    """An unchanged clause's result, under the 2008 labels."""
    clauses = {step.clause for step in result.steps} | {note.clause for note in result.notes}
    return result.relabelled({clause: cited(clause) for clause in clauses})


def reference_period(nominal_life: float = 50, use_class: str = "II") -> current.ReferencePeriod:
    """VR in years, never under 35.

    >>> reference_period(10, "IV").VR, reference_period(50, "III").VR
    (35.0, 75.0)
    """
    sheet, found = Sheet(), recited(current.reference_period(nominal_life, use_class))
    sheet.use(Result(steps=(found.step("V_N"), found.step("C_U"))))
    period = sheet.calc(_VR, V_N=found.VN, C_U=found.CU)
    if period > found.VN * found.CU + 1e-9:
        sheet.note("limit", T("$V_R$ is raised to 35 years, as the 2008 decree requires."), _VR.clause)
    return current.ReferencePeriod(found.VN, found.CU, period, **sheet.trace())


def return_period(VR: float, limit_state: str) -> current.ReturnPeriod:
    """The return period in years, as in 2018."""
    return recited(current.return_period(VR, limit_state))
