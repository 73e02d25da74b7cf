import numpy as np
import pytest
from pytest import approx

from ntc_core import geo
from ntc_core.chapters import offering, offers, parts
from ntc_core.chapters.seismic import export
from ntc_core.chapters.site import move_site
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.ntc2018 import seismic
from ntc_core.project import Project
from ntc_core.project.hazard import TypedHazard
from ntc_core.project.seismic import Floor, Layer, SeismicInputs
from ntc_core.trace import InputError, maths

PARTS = ("horizontal", "states", "vertical", "displacement", "subsoil", "behaviour", "forces", "geotechnical")
AG = {"SLO": 0.05, "SLD": 0.08, "SLV": 0.25, "SLC": 0.3}


def project(states=AG, **inputs):
    made = Project(seismic=SeismicInputs(**inputs))
    for state in states:
        setattr(made.hazard, state, TypedHazard(ag=AG[state], F0=2.4, Tc_star=0.35))
    return made


def build(part, made):
    return parts("seismic")[part].build(made)


def answers(part, made):
    section = build(part, made)
    assert section.error is None
    return {step.symbol: step.value for step in section.answers}


def warnings(part, made):
    return " ".join(str(note) for note in build(part, made).notes if note.kind == "warning")


@pytest.mark.parametrize("part", PARTS)
@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"state": "SLO", "material": "masonry", "work": "embedded", "period": 0.0, "long_period": 12.0},
        {
            "state": "SLD",
            "topography": "T4",
            "height_ratio": 0.5,
            "work": "slope",
            "ductility": "A",
            "period": 4.0,
        },
        {
            "state": "SLC",
            "from_profile": True,
            "layers": [Layer(Vs=900.0)],
            "floors": [Floor()],
            "q_slc": 10.0,
        },
    ],
)
def test_every_part_is_typeset_and_drawn_and_changes_nothing(part, inputs):
    made = project(**inputs)
    before, section = made.model_dump(), build(part, made)
    assert section.error is None and section.answers and made.model_dump() == before
    assert section.figures and all(plotly_spec(figure, "it")["data"] for figure in section.figures)
    assert all(maths.latex(step.equation("it"), "it") for step in section.steps)
    assert all(note.text.plain("it") != note.text.plain("en") for note in section.notes)


def test_each_limit_state_has_its_own_rule_for_q():
    assert answers("horizontal", project(ductility="B", period=1.0))["S_d"] == approx(0.1071, abs=5e-5)
    assert answers("horizontal", project(ductility="B", q=2.0, period=0.3))["S_d"] == approx(0.402)
    assert answers("horizontal", project(state="SLD", q_sld=1.5, period=0.3))["S_d"] == approx(0.08 * 2.4)
    for state in ("SLO", "SLC"):
        assert "S_d" not in answers("horizontal", project(state=state, q=3.0))
    assert answers("vertical", project(q=3.9, period=0.1))["S_vd"] == approx(0.27)
    assert answers("vertical", project(state="SLD"))["q"] == 1
    assert answers("vertical", project(state="SLC", q_slc=4.0))["q"] == 1.5


def test_a_missing_limit_state_is_an_error_and_the_others_are_overlaid():
    made = project(["SLV"], state="SLD")
    assert build("horizontal", made).error.field == "state"
    assert [row[0] for row in build("states", made).tables[0].rows] == ["SLV"]


def test_slv_below_sld_is_flagged():
    assert "falls below" in warnings("states", project(q=3.9))
    assert "falls below" not in warnings("states", project(q=2.0))


def test_an_incomplete_structure_stops_only_what_needs_q():
    made = project(concrete="walls")
    assert (build("horizontal", made).error.field, build("behaviour", made).error.field) == (
        "q",
        "wall_ratio",
    )
    assert answers("displacement", made)["d_g"] == approx(0.111, abs=1e-5)
    made.seismic.q = 2.0
    assert answers("horizontal", made)["q"] == 2


def test_the_profile_gives_the_category_only_when_asked_and_belongs_to_the_site():
    made = project(layers=[Layer(thickness=10.0, Vs=200.0), Layer(Vs=900.0)], soil="B", topography="T2")
    assert "still use category B" in warnings("subsoil", made)
    made.seismic.from_profile = True
    assert answers("horizontal", made)["S"] == approx((2 - 1.1 * 0.6) * 1.2)
    assert "Velocity profile (layers: 2)" in str(move_site(made, geo.find("Pisa")))
    assert made.seismic == SeismicInputs()


def test_the_base_shear_is_offered_at_slv_whatever_is_on_show():
    offer = offers(project(state="SLO", q=3.9))["seismic.base_shear"]
    assert (offer.kind, offer.unit, offer.value) == ("seismic", "kN", approx(0.804 / 3.9 * 6600 * 0.85))


@pytest.mark.parametrize(
    ("inputs", "why"),
    [
        ({"from_profile": True}, "example"),
        ({"regular_in_height": False}, "not regular"),
        ({"period_method": "given", "T1": 1.3}, "exceeds 1.299"),
        ({"period_method": "displacement"}, "Enter the displacement"),
        ({"floors": []}, "at least one floor"),
    ],
)
def test_the_base_shear_is_withheld(inputs, why):
    section = offering(project(**inputs))["seismic"]
    assert not section.offers and why in str(section.error)


def test_an_example_hazard_never_leaves_the_page():
    made = project([])
    assert "seismic.base_shear" not in offers(made)
    for part in PARTS[:4]:
        assert warnings(part, made)
        with pytest.raises(InputError, match="example"):
            export(made, part)
    assert not any(table.download for part in PARTS for table in build(part, made).tables)


@pytest.mark.parametrize(
    ("part", "inputs", "name", "column", "at_one_second"),
    [
        ("horizontal", {"q": 3.9}, "SLV_horizontal_design_q3.90_g", "S_g", 0.10713),
        (
            "horizontal",
            {"export_kind": "elastic", "export_unit": "cm/s²"},
            "SLV_horizontal_elastic_cm_s2",
            "S_cm_s2",
            409.86,
        ),
        ("vertical", {"export_unit": "mm/s²"}, "SLV_vertical_design_q1.50_mm_s2", "S_mm_s2", 490.5),
        ("displacement", {"export_unit": "mm/s²"}, "SLV_displacement_m", "SDe_m", 0.10382),
        ("states", {"q": 3.9}, "limit_states_horizontal_design_g", "SLV_g", 0.10713),
    ],
)
def test_exports(part, inputs, name, column, at_one_second):
    found = export(project(**inputs), part)
    assert found.name == name
    assert np.interp(1, found.columns["T_s"], found.columns[column]) == approx(at_one_second, rel=1e-4)


def test_every_structural_type_can_be_chosen():
    for material, systems in seismic.SYSTEMS.items():
        for system in systems:
            made = project(material=material, ductility="B", wall_ratio=2.0, **{material: system})
            assert 1.5 <= answers("behaviour", made)["q_lim"] <= 4
