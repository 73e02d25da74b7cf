"""Whatever enters a governing result has its step, under a line that names the direction of the wind."""

import re

import pytest
from pytest import approx

from ntc_core import report
from ntc_core.chapters import parts
from ntc_core.chapters.symbols import legends
from ntc_core.editions import EDITIONS
from ntc_core.trace import maths
from tests.chapters.test_wind_building import BOX, peak, project
from tests.report.reading import text, tight

DOOR = BOX | {"open_x": 20.0}
SHAPES = [
    {"pitch": 32.0},
    DOOR,
    BOX | {"open_roof": 5.0, "open_y": 1.0},
    {"roof": "mono", "open_y_back": 100.0, "open_y": 60.0, "width": 6.0, "pitch": 40.0, "height": 8.0},
    {"roof": "hipped", "height": 25.0, "open_y": 200.0},
    {"roof": "multi"},
    {"roof": "sawtooth", "pitch": 40.0},
    {"roof": "vault"},
]


def build(key, building, edition="ntc2018", **cladding):
    given = project(building, **cladding)
    given.edition = edition
    return parts("wind", edition)[key].build(given)


def under(section):
    """Each step with the direction of the last line above it."""
    direction = None
    for step in section.steps:
        if str(step.title).startswith("Direction of the wind"):
            direction = step.value
        else:
            yield direction, step


def operands(step):
    """The numbers put in place of the symbols, by symbol."""
    symbols, numbers = (
        re.split(" [·−] ", re.sub(r"[()]|/1000", "", maths.plain(side)))
        for side in (step.formula, step.substituted)
    )
    return dict(zip(symbols, (float(number.replace("−", "-")) for number in numbers), strict=True))


@pytest.mark.parametrize("building", SHAPES)
@pytest.mark.parametrize(
    ("edition", "series"), [("ntc2018", "local"), *((name, "global") for name in EDITIONS)]
)
@pytest.mark.parametrize("key", ["walls", "roof"])
def test_every_number_in_a_pressure_has_an_earlier_step(key, edition, series, building):
    section = build(key, building, edition, series=series, reduced=True, direction="Y")
    if section.error:
        assert "canopy" in str(section.error)
        return
    assert len([step for step in section.steps if step.symbol]) == len(
        {step for step in section.steps if step.symbol}
    )
    known = []
    for direction, step in under(section):
        if step.symbol.startswith(("p_e", "p_i", "p_net")):
            for name, value in operands(step).items():
                if name in ("cpe", "cpi", "ce", "pe", "pe,d", "pi", "k"):
                    sources = [v for symbol, v in known if symbol.startswith(name.replace(",", ""))]
                    assert any(v == approx(value, abs=1e-3) for v in sources), (name, str(step))
            if named := re.search(r", (−?[XY])$", str(step.title)):
                assert named[1] == direction
        known.append((step.symbol.replace("_", ""), step.value))
    for answer in section.answers:
        assert any(
            step.formula and step.value == approx(answer.value) and step.symbol[:3] == answer.symbol[:3]
            for step in section.steps
        )


def test_the_uplift_with_a_door_facing_the_wind_is_derived_from_the_wall():
    """h/d = 0.25, so the windward wall has 0.725. The only opening gives 0.9 of it, against −0.8 on the roof."""
    section = build("roof", DOOR, direction="Y")
    found = [(step.symbol, step.value) for direction, step in under(section) if direction == "X"]
    for symbol, value in (
        ("c_pe_w", 0.725),
        ("p_e_d", 0.725 * peak(10)),
        ("p_i", 0.9 * 0.725 * peak(10)),
        ("p_net_min", (-0.8 - 0.9 * 0.725) * peak(10)),
    ):
        assert (symbol, approx(value)) in found


def test_the_strip_of_a_wind_that_is_not_drawn_has_its_step():
    """Tab. C3.3.X gives −1.0 from 30°."""
    found = under(build("roof", {"pitch": 32.0}, direction="Y"))
    assert ("X", "c_pe", -1.0) in [(direction, step.symbol, step.value) for direction, step in found]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("building", [{"roof": "mono"}, {"pitch": 30.0, "height": 25.0}])
def test_every_governing_force_is_worked_under_its_direction(edition, building):
    section = build("forces", building, edition, direction="Y")
    for answer in section.answers:
        symbol, axis = answer.symbol.split("_")
        assert any(
            step.symbol in (symbol, f"{symbol}_h") and step.value == approx(answer.value)
            for direction, step in under(section)
            if direction and direction.endswith(axis)
        )


def test_a_reduced_coefficient_has_its_step():
    """Tab. C3.3.V gives −0.5 from −60°, and Fig. C3.3.18 takes 0.8 and 0.6 of it."""
    section = build("roof", {"roof": "sawtooth", "pitch": 60.0}, reduced=True, direction="-Y")
    reduced = [step.value for step in section.steps if str(step.title).startswith("Reduced")]
    assert reduced == approx([-0.4, -0.3])


def test_a_report_names_the_directions_again_in_each_section():
    printed = tight(
        text(report.build(project(DOOR), "docx", "en", ["wind.walls", "wind.roof", "wind.forces"]))
    )
    for where in ("on the walls", "on the roof", "for the forces"):
        assert printed.count(tight(f"Direction of the wind {where}")) >= 2
    assert tight(f"{0.9 * 0.725 * peak(10):.3f} kN/m² (Internal pressure, X)") in printed


def meanings(section, step):
    """What the page says of each symbol of `step`."""
    return [str(meaning.title) for meaning in legends(section, "wind")[section.steps.index(step)].values()]


@pytest.mark.parametrize("key", ["walls", "roof"])
def test_the_factor_of_a_span_is_told_from_that_of_the_dominant_face(key):
    """Fig. C3.3.18 gives 0.8 and 0.6, and C3.3.8.5 gives 0.9 for the only opening."""
    section = build(key, {"roof": "sawtooth", "open_roof": 20.0}, reduced=True)
    latest, factors = {}, set()
    for step in section.steps:
        latest[step.symbol.replace("_", "")] = step.value
        if step.symbol == "p_i" or str(step.title).startswith("Reduced"):
            name, value = next(iter(operands(step).items()))
            assert latest[name] == value
            assert ("dominant" in meanings(section, step)[1]) == (step.symbol == "p_i")
            factors.add((step.symbol, value))
    assert factors == {("c_pe", 0.8), ("c_pe", 0.6), ("p_i", 0.9)}


def test_the_factor_of_a_canopy_names_its_own_bay():
    """Tab. C3.3.XVII reduces the uplift on the first bay too, unlike Fig. C3.3.18 on a building."""
    given = project()
    given.structures.canopy.shape = "duo"
    given.structures.canopy.bays, given.structures.canopy.reduced = 5, True
    section = parts("wind")["canopy"].build(given)
    assert [step.value for step in section.steps if step.symbol == "k"] == [1.0, 0.9, 0.7, 0.8, 0.7, 0.7]
    first = next(step for step in section.steps if step.symbol == "F_n_1")
    assert meanings(section, first)[1] == "Upwards, factor for a bay of type 1"
