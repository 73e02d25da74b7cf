import pytest

from ntc_core.chapters import offering, parts
from ntc_core.project import Project
from ntc_core.project.hazard import TypedHazard
from ntc_core.project.seismic import Floor, SeismicInputs


def warnings(part, **inputs):
    project = Project(seismic=SeismicInputs(**inputs))
    project.hazard.SLV = TypedHazard(ag=0.25, F0=2.4, Tc_star=0.35)
    section = (
        offering(project, ["seismic"])["seismic"]
        if part == "offers"
        else parts("seismic")[part].build(project)
    )
    assert not section.error
    return " ".join(str(note) for note in section.notes if note.kind == "warning")


@pytest.mark.parametrize("part", ["horizontal", "states", "forces", "offers"])
def test_a_q_above_the_limit_is_flagged_wherever_it_is_used(part):
    assert "above 3.90" in warnings(part, ductility="B", q=3.91)  # 3.0 × 1.3
    assert "above" not in warnings(part, ductility="B", q=3.9)


def test_a_typed_q_needs_no_complete_structure():
    assert not warnings("horizontal", concrete="walls", q=3)


def test_a_vertical_q_above_the_standards():
    assert "above the standard's 1.5" in warnings("vertical", q_vertical=1.51)
    assert not warnings("vertical", q_vertical=1.5)


def test_the_example_floors_are_marked():
    assert "example building" in warnings("forces")
    assert not warnings("forces", floors=[Floor()])


def test_a_frames_period_for_a_structure_of_walls():
    assert "estimated for a frame" in warnings("forces", material="masonry")
    assert "estimated for a frame" not in warnings("forces", material="masonry", period_structure="other")
