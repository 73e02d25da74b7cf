"""The project's edition in the combinations: its factors, its sets, its clause labels and its tables."""

from functools import partial

from ntc_core.chapters.section import Cell, Pick, Section, Table
from ntc_core.codes import code_of
from ntc_core.combine import Code
from ntc_core.dm1996 import combinations as dm1996
from ntc_core.editions import CURRENT
from ntc_core.project import Project
from ntc_core.project.combinations import MASS, CombinationInputs
from ntc_core.project.fields import Choice, spec_of
from ntc_core.trace import T, fixed


def code_for(project: Project) -> Code:
    """The edition's rules, with the choices that it leaves to the user."""
    inputs = project.combinations
    return (
        dm1996.code(inputs.gamma_ex, inputs.lasting)
        if project.edition == "dm1996"
        else code_of(project.edition)
    )


def ask_set(section: Section, project: Project, name: str) -> None:
    """Ask for a set under the edition's titles. One chosen in another edition stays in the list."""
    inputs, code, spec = project.combinations, code_for(project), spec_of(CombinationInputs, name)
    assert isinstance(spec, Choice)
    titles = {key: code.sets[key].title if key in code.sets else title for key, title in spec.options.items()}
    offered = [key for key in titles if key not in code.lacks and (key != MASS or code.mass)]
    section.asks.append(Pick(inputs, name, options=offered, described=Choice(spec.title, titles)))


def _cited(edition: str, clause: str) -> str:
    if not clause.startswith(("§", "C2.")):
        return clause
    if not clause.startswith("§2."):
        return ""
    return (
        "1996 C.3.2" if edition == "dm1996" else "2008 §2.6.1" if clause.startswith("§2.6") else "2008 §2.5.3"
    )


def recite(section: Section, project: Project) -> None:
    """Put the edition's labels on the remarks that all editions share."""
    if project.edition != CURRENT:
        section.recite(partial(_cited, project.edition))


def tables_1996(code: Code, kinds: set[str]) -> list[Table]:
    """The ψ, the γ and the levels of risk of Circolare 156/1996."""
    listed = [kind for kind in code.kinds if kind in (*code.psi, *code.unreduced, "I", "K")]
    psi: list[list[Cell]] = [
        [code.kinds[kind], *code.psi[kind]]
        if kind in code.psi
        else [T("{kind}: assessed case by case", kind=code.kinds[kind]), None, None, None]
        for kind in listed
    ]
    names = {
        "G": T("Permanent actions, $gamma_g$"),
        "P": T("Prestress, $gamma_p$"),
        "Q": T("Variable actions, $gamma_q$"),
        "thermal": T("Imposed deformations"),
    }
    return [
        Table(
            T("1996 C.3.2.2: least combination coefficients"),
            [T("Action"), fixed("$psi_0$"), fixed("$psi_1$"), fixed("$psi_2$")],
            psi,
            1,
            [index for index, kind in enumerate(listed) if kind in kinds],
            reference=True,
        ),
        Table(
            T("1996 C.3.2.1: partial factors"),
            [T("Action"), T("favourable"), T("unfavourable")],
            [[names[kind], *factors] for kind, factors in dm1996.GAMMA.items()],
            1,
            reference=True,
        ),
        Table(
            T("1996 C.2.2: levels of risk (any but L needed the Ministry's consent)"),
            [T("Level of risk"), fixed("$gamma_f$")],
            [[level, gamma] for level, gamma in dm1996.RISK_LEVELS.items()],
            marked=[list(dm1996.RISK_LEVELS).index("L")],
            reference=True,
        ),
    ]
