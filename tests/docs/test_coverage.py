"""Keeps `docs/coverage.md` true."""

import ast
import re
from collections import namedtuple
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

from ntc_core.chapters import parts
from ntc_core.combine import LoadCase, Plan, envelope
from ntc_core.dm1996.wind import CLAUSES
from ntc_core.ntc2018 import loads, seismic, wind
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from tests.reference import shared_file

ROOT = Path(__file__).resolve().parents[2]
NUMBER = r"\d+(?:\.\d+)*"
Row = namedtuple("Row", "edition clause status where")


def read_rows():
    _, today, earlier = (ROOT / "docs" / "coverage.md").read_text(encoding="utf-8").split("\n## ")
    for edition, text in (("ntc2018", today), ("dm1996", earlier)):
        for line in [line for line in text.splitlines() if line.startswith("|")][2:]:
            clause, _, status, where = (cell.strip() for cell in line.strip("|").split("|"))
            yield Row(edition, clause, status, where)


ROWS = list(read_rows())


def having(status):
    return [pytest.param(row, id=f"{row.edition}-{row.clause}") for row in ROWS if row.status == status]


@cache
def section(edition, name, state="SLV"):
    """A project that brings out the remarks which the opening example does not."""
    project = Project(edition=edition)
    project.loads.use.category, project.building.roof, project.seismic.state = "C1", "multi", state
    project.combinations.actions = [
        Action(kind="G2", value=1.0, well_defined=True),
        Action(kind="custom", value=1.0, psi0=0.5, psi1=0.3, psi2=0.1),
        Action(kind="seismic", value=1.0),
    ]
    chapter, key = name.split(".")
    built = parts(chapter, edition)[key].build(project)
    assert built.error is None
    return built


def call(*args, **named):
    return lambda function: [function(*args, **named)]


def through(edition, name):
    return lambda function: [section(edition, name)]


def every_set(code):
    cases = [LoadCase("G", "G1"), LoadCase("Q", "A"), LoadCase("X", "accidental")]
    return [envelope(Plan(code(), cases, name), [1, 1, 1]) for name in code().sets]


def spectra(spectrum):
    ways = {}, {"q": 2}, {"component": "vertical"}
    return [
        *(spectrum(0.25, 2.4, 0.35, "C", **way) for way in ways),
        section("ntc2018", "seismic.horizontal", "SLO"),
        spectrum(0.25, 2.4, 0.35, "C").at(5),
    ]


SLAB = [loads.Layer("Slab", "G1", "solid", 25, 0.2)]
SAMPLES = {
    "combine.envelope": through("ntc2018", "combinations.governing"),
    "combinations.code": every_set,
    "combinations.risk_factor": call("L"),
    "loads.permanent_loads": call(SLAB),
    "loads.partition_load": call(2.0),
    "loads.wall_partition_load": call(1.0, 3, length=20, area=100),
    "ntc2018.loads.imposed_load": call("A"),
    "dm1996.loads.imposed_load": call("1"),
    "ntc2018.loads.area_reduction": call("A", 40),
    "dm1996.loads.area_reduction": call("1", 40),
    "weights.unit_weight": call("bulk.gravel"),
    "seismic.reference_period": call(50, "II"),
    "seismic.return_period": call(50, "SLV"),
    "seismic.subsoil": call([(10, 200), (20, 900)]),
    "seismic.spectrum": spectra,
    "seismic.displacement": call(seismic.spectrum(0.25, 2.4, 0.35, "C")),
    "seismic.relative_displacement": call(0.1, 0.1, x=50, vs=300, soil_i="C", soil_j="C"),
    "wind.reference_speed": call(3, 700, return_period=100),
    "wind.pressure": call(400, 2),
    "wind.friction": call(400, 2),
    "wind.exposure": call("II", 10),
    "wind.topography": call(wind.Hill("crest", H=100, D=500), 10),
    "wind.wall_zones": through("dm1996", "wind.walls"),
    "wind.roof_zones": through("dm1996", "wind.roof"),
    "wind.roof_drag": call(1.0),
    "wind.canopy_loads": through("dm1996", "wind.canopy"),
    "wind.truss_loads": through("dm1996", "wind.truss"),
    "wind.tower_loads": through("dm1996", "wind.tower"),
    "wind.cylinder_loads": call(1.0, b=5, h=20),
    "wind.sphere_loads": call(1.0, b=5),
    "wind.local_peak": call(1.0),
    "snow.ground_load": call("II", 300, return_period=100),
    "snow.mono_pitch": call(1.5, 20),
    "snow.duo_pitch": call(1.5, 20),
    "snow.multi_span": call(1.0, [(0, 0), (4, 2), (8, 0), (12, 2), (16, 0)]),
    "snow.cylindrical": call(1.0, 20, 2),
    "snow.roof_step": call(1.6, 3, 12, 8),
    "snow.projection": call(1.0, 0.75, 12),
    "snow.overhang": call(3.0),
    "snow.guard": call(2.5, 30, 4),
    "thermal.air_temperature": call("I", 1000),
    "thermal.member_temperature": call(-15, 42, "dark", "horizontal"),
    "thermal.uniform_change": call("steel", "exposed"),
    "thermal.expansion": call("steel", 40, 25, -25),
    "accidental.design_fire_load": call(600, 1, 1, 1),
    "accidental.nominal_fire": call("standard", 60),
    "accidental.explosion": call(2, 10, 100),
    "accidental.vehicle_impact": call("cars", 0.4),
    "accidental.barrier_impact": call(1.2),
    "accidental.train_impact": call(5),
}
"""How to exercise each function, by its name with or without the edition."""


def cites(row, words):
    """Whether `words` hold the row's label, and not merely a longer one that starts with it."""
    other = re.search(r"cited as `([^`]+)`", row.where)
    label = re.escape(other[1] if other else row.clause)
    return any(re.search(rf"(?<!Fig\. )(?<!Tab\. ){label}(?!\.?\d|[IV])", text) for text in words)


def named(row):
    return re.match(r"`([\w.]+)`", row.where)[1]


@pytest.mark.parametrize("row", having("computed"))
def test_a_computed_clause_labels_a_step_or_note_of_its_function(row):
    name = named(row)
    module, _, function = name.rpartition(".")
    sample = SAMPLES.get(name) or SAMPLES[name.removeprefix(f"{row.edition}.")]
    results = sample(getattr(import_module(f"ntc_core.{module}"), function))
    labels = {item.clause for result in results for item in (*result.steps, *result.notes)}
    assert cites(row, [label for label in labels if ("1996" in label) == (row.edition == "dm1996")]), labels


@pytest.mark.parametrize("row", having("guidance"))
def test_a_guidance_clause_is_in_its_section(row):
    built = section(row.edition, named(row))
    words = [item.clause for item in (*built.steps, *built.notes)]
    words += [str(note) for note in built.notes] + [str(table.title) for table in built.tables]
    assert cites(row, words), words


def test_each_row_is_listed_once_and_is_complete():
    assert len({row[:2] for row in ROWS}) == len(ROWS)
    for row in ROWS:
        assert row.status in ("computed", "guidance", "left out", "heading"), row
        if row.status == "heading":
            assert any(o.edition == row.edition and o.clause.startswith(f"{row.clause}.") for o in ROWS), row
        else:
            assert row.where, row


def strings(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
            yield re.sub(
                rf"(Figs?|Tab)\. C\.{NUMBER}(( for [a-z ]+?)?(,| to| and) C\.{NUMBER})*", "", node.value
            )


def test_every_label_in_the_source_is_listed_and_not_as_left_out():
    used = {("dm1996", label.split()[0]) for label in CLAUSES.labels.values()}
    for path in (*(ROOT / "ntc_core").rglob("*.py"), *(ROOT / "pages").rglob("*.py")):
        for text in () if "ntc2008" in path.parts else strings(path):
            for year, label in re.findall(rf"(1996 |2008 )?((?:§|\bC\.){NUMBER})", text):
                if year == "1996 " or label.startswith("C."):
                    used.add(("dm1996", label))
                elif not year and re.match(r"§[23]\.", label):
                    used.add(("ntc2018", label))
    assert len(used) > 80
    assert used - {row[:2] for row in ROWS if row.status != "left out"} == set()


@pytest.mark.parametrize(
    ("edition", "name", "least"),
    [
        ("dm1996", "circolare-156-1996.txt", 61),
        ("ntc2018", "ntc2018-chapter2.txt", 23),
        ("ntc2018", "ntc2018-3.1.3-to-3.2.1.txt", 6),
    ],
)
def test_no_numbered_heading_of_the_texts_is_missing(edition, name, least):
    text = shared_file(f"texts/{name}").read_text(encoding="utf-8")
    found = re.findall(rf"^(?:#+ \**|\*\*|(?=C\.[\d.]+ - ))((?:C\.)?{NUMBER})\.? ", text, re.MULTILINE)
    headings = {(edition, number if number.startswith("C") else f"§{number}") for number in found}
    assert len(headings) >= least
    assert headings - {row[:2] for row in ROWS} == set()
