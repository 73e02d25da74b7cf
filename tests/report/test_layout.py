import re
from dataclasses import replace

import pytest
from hypothesis import given, strategies as st

from ntc_core.chapters.section import Table
from ntc_core.project import Project
from ntc_core.report._compose import compose
from ntc_core.report._lines import equation
from ntc_core.report._model import WIDTH, Calculation
from ntc_core.report._tables import grids
from ntc_core.report._typst import write_pdf
from ntc_core.report._word import write_docx
from ntc_core.trace import Formula, Sheet, literal, maths
from tests.report.reading import find, text, tight, words, xml


def step_of(expression, **values):
    sheet = Sheet()
    sheet.calc(Formula("y", expression, literal("y"), "", "kN"), **values)
    return sheet.trace()["steps"][0]


@given(
    st.integers(1, 30),
    st.sampled_from([" + ", " - ", " * "]),
    st.sampled_from(["{}", "2 * ({})", "max({}, 1)"]),
)
def test_breaking_an_equation_loses_nothing(count, sign, around):
    values = {f"Q_k{n}": (-1) ** n * 1.234 for n in range(count)}
    step = step_of(around.format(sign.join(values)), **values)
    lines = [maths.plain(line) for line in equation(step, "en").lines]
    assert tight("".join(lines)) == tight(step.plain())
    assert max(len(tight(line)) for line in lines) < 100
    assert not any(line.rstrip().endswith(("=", "+", "−", "·")) for line in lines)


def test_a_wide_table_is_split_and_repeats_its_first_column():
    columns = [literal("Name"), *(literal(f"Case{n}") for n in range(40))]
    found = grids(Table(literal("Wide"), columns, [["first", *range(40)]], 1), "it")
    assert len(found) > 1 and all(grid.rows[0][0] == ["first"] for grid in found)
    assert [cell for grid in found for (cell,) in grid.rows[0][1:]] == [f"{n},0" for n in range(40)]
    assert all(sum(grid.widths) == pytest.approx(WIDTH) for grid in found)


def test_every_kind_of_node_is_set_in_both_formats():
    step = step_of(
        "sqrt(abs(alpha_bar - T_C_star)) / log10(Delta_T_u) ** 2", alpha_bar=1, T_C_star=5, Delta_T_u=100
    )
    document = replace(
        compose(Project(), "it", ["snow.ground"]), blocks=[Calculation([equation(step, "it")])]
    )
    body = xml(write_docx(document))
    for path in ("m:f/m:num/m:rad/m:e/m:d[m:dPr/m:begChr/@m:val='|']", "m:acc", "m:sSubSup", "m:den/m:sSup"):
        assert find(body, f"//{path}"), path
    assert "=0,50kN" in tight(text(write_pdf(document)))


@pytest.mark.parametrize("name", ["log10", "ln", "exp", "sin"])
def test_the_name_of_a_function_is_upright(name):
    step, letters = step_of(f"{name}(t)", t=2), name.rstrip("10")
    assert re.search(rf"\\(mathrm|text){{{letters}}}", maths.latex(step.formula))
    document = replace(
        compose(Project(), "en", ["snow.ground"]), blocks=[Calculation([equation(step, "en")])]
    )
    runs = find(xml(write_docx(document)), f"//m:r[m:t='{letters}']")
    assert runs and all(find(run, "m:rPr/m:nor") and not find(run, "w:rPr/w:i") for run in runs)
    # Italic mathematics has letters of its own, as 𝑡 shows.
    assert re.search(rf"{letters}\s*(10)?\s*\(𝑡\)", text(write_pdf(document)))


@pytest.mark.parametrize("edition", ["ntc2018", "dm1996"])
def test_the_sizes_of_a_wall_and_of_partitions_are_among_the_inputs(edition):
    project = Project(edition=edition)
    analysis = project.loads.analysis
    analysis.add("infill_wall").height = 3.15
    walls = analysis.build_ups[0].partitions
    walls.given, walls.wall_weight, walls.height, walls.length, walls.area = "wall", 0.95, 2.85, 21.0, 88.0
    body = xml(write_docx(compose(project, "en", ["loads.build_ups"])))
    rows = {tight(words(row)) for row in find(body, "//w:tr")}
    expected = [
        "Height of the wall h 3.15 m",
        "Weight of the wall w 0.95 kN/m²",
        "Height of the wall h 2.85 m",
    ]
    if edition == "dm1996":
        expected += ["Length of the partitions L 21 m", "Area of that floor A 88 m²"]
    assert set(map(tight, expected)) <= rows
