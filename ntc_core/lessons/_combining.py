"""Which action leads, and what holds a roof down."""

from dataclasses import replace
from functools import cache

from ntc_core.combine import Combination, LoadCase, Plan, envelope, in_turn
from ntc_core.envelope import Body
from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Shape, rectangle
from ntc_core.lessons._model import Frame, Lesson, Options, Slider
from ntc_core.lessons._sketch import marker, number, scene
from ntc_core.lessons._wind import QR, SHORE, ZONE
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.combinations import CODE
from ntc_core.trace import Step, T, fixed

_PERMANENT, _IMPOSED, _WIND = 100.0, 60.0, 30.0
_SNOW = Slider(T("Force from snow"), "kN", 5, 150, 2.5, 45, 1)
_USES = {"A": T("Dwelling (A)"), "E": T("Storage (E)"), "H": T("Roof upkeep (H)")}
_NAMES = T("Permanent"), T("Imposed"), T("Snow"), T("Wind")
_COLOURS = "muted", "orange", "blue", "green"
_FORCE_AXIS = Axis(fixed("$E_d$ [kN]"), (0, 520))


@cache
def _plan(use: str) -> Plan:
    return Plan(CODE, [LoadCase(*case) for case in zip(_NAMES, ("G1", use, "snow", "wind"), strict=True)])


def _forces(snow: float) -> list[float]:
    return [_PERMANENT, _IMPOSED, snow, _WIND]


@cache
def _turns(snow: float, use: str) -> dict[int, Combination]:
    return {turn.leading: turn for turn in in_turn(_plan(use), _forces(snow)) if turn.leading > 0}


def _stack(turn: Combination, snow: float, governs: bool) -> list[Item]:
    items: list[Item] = []
    at, base = turn.leading, 0.0
    for factor, force, colour, name in zip(turn.factors, _forces(snow), _COLOURS, _NAMES, strict=True):
        top = base + factor * force
        items.append(
            Shape(rectangle(at - 0.36, base, at + 0.36, top), colour, 0.75 if governs else 0.3, name=name)
        )
        if top - base > 22:
            items.append(Label(at, (base + top) / 2, fixed("{factor} × {force}", factor=factor, force=force)))
        base = top
    return [*items, Label(at, base, number(turn.value, 1), "above", "ink" if governs else "muted", governs)]


def _leading(snow: float, use: str) -> Frame:
    found, turns = envelope(_plan(use), _forces(snow), "kN"), _turns(snow, use)
    leader = found.max_combination.leading
    ordered = sorted(turns.values(), key=lambda turn: turn.leading != leader)  # The legend takes the first.
    bars = [item for turn in ordered for item in _stack(turn, snow, turn.value > found.max - 1e-9)]
    lines = [
        Line(
            _SNOW.values,
            [_turns(x, use)[index].value for x in _SNOW.values],
            _COLOURS[index],
            turn.title,
            2.5,
        )
        for index, turn in turns.items()
    ]
    leaders = Axis(T("Leading action"), (0.4, 3.6), ticks=[(index, _NAMES[index]) for index in turns])
    axes = Axis(T("Force from snow [kN]"), (0, 155)), replace(_FORCE_AXIS, range=(150, 500))
    step = replace(found.step("E_d_max"), digits=1)
    runner_up = sorted(turn.value for turn in turns.values())[-2]
    answers = [
        step,
        Step("psi_0", CODE.psi[use][0], T("Of the imposed load"), "§2.5.2 Tab. 2.5.I", digits=1),
        Step("", found.max - runner_up, T("Lead over the next combination"), unit="kN", digits=1),
    ]
    figures = [
        Figure(T("Each action leads in turn"), bars, leaders, _FORCE_AXIS),
        Figure(T("The highest line governs"), [*lines, *marker(snow, found.max)], *axes),
    ]
    return Frame(answers, figures, step)


LEADING = Lesson(
    T("Which action leads"),
    T("Does the largest action always lead the combination?"),
    T(
        "A column below 1000 m carries {permanent} kN of structure, {imposed} kN of imposed load and {wind} kN "
        "from wind. Ultimate limit state, set A1.",
        permanent=_PERMANENT,
        imposed=_IMPOSED,
        wind=_WIND,
    ),
    T(
        "No: the leader is the action that would lose most by accompanying, (1 − $psi_0$)·$Q_k$. In a dwelling "
        "snow takes over at 36 kN, well short of the imposed load. A storage load has $psi_0$ = 1 and gains "
        "nothing by leading, so always try each action in turn."
    ),
    "§2.5.3 [2.5.1]",
    "combinations",
    "governing",
    _SNOW,
    Options(T("Imposed load"), _USES, "A"),
    _leading,
)

_TALL, _DEEP, _WIDE = 8.0, 16.0, 30.0
_WEIGHT = Slider(T("Weight of the roof"), "kN/m²", 0.1, 3, 0.05, 0.4, 2)
_DOORS = {"shut": T("Shut"), "open": T("Open to the wind")}


@cache
def _suction(door: str) -> float:
    """The net wind pressure on the windward strip of the roof: negative lifts it."""
    zones = wind.roof_zones(Body.of([(0, _TALL), (_DEEP, _TALL)], _WIDE, "X"), "flat")
    outside = min(zone.cpe for case in zones.cases.values() for zone in case)
    inside = max(wind.UNIFORM_CPI)
    if door == "open":
        factor = wind.openings({"front": (30, _TALL * _WIDE), "back": (2, _TALL * _WIDE)}).factor
        assert factor is not None
        inside = factor * wind.wall_coefficients(_TALL, _DEEP).windward
    return wind.pressure(QR, wind.exposure(SHORE, _TALL).ce, outside - inside).p


@cache
def _balance(weight: float, door: str) -> tuple[Step, Combination]:
    plan = Plan(CODE, [LoadCase(T("Weight"), "G1"), LoadCase(T("Wind"), "wind")], "EQU")
    found = envelope(plan, [weight, _suction(door)], "kN/m²")
    return found.step("E_d_min"), found.min_combination


def _shed(down: float, up: float, door: str) -> Figure:
    gap = 0.7 * max(up - down, 0)
    roof, thick = 4 + gap, 0.1 + 0.18 * down
    items: list[Item] = [
        Line((-3, 11), (0, 0), "muted"),
        Line((0, 0), (2.6 if door == "open" else 0, 4), "ink", width=4),
        Line((10, 10), (0, 4), "ink", width=4),
        Shape(rectangle(-0.3, roof, 10.3, roof + thick), "red" if gap else "green", 0.6, "ink"),
        *(Line((x, x), (4, roof), "red", dashed=True) for x in (0, 10)),
        *(Arrow((-2.8, y), (1.4 if door == "open" and y < 2.5 else -0.4, y), "blue") for y in (0.8, 2, 3.2)),
        *(Arrow((x, roof + thick), (x, roof + thick + 1.2 * up), "blue") for x in (1, 3, 5, 7, 9)),
        *(Arrow((x, roof), (x, roof - 1.2 * down), "orange") for x in (3, 5, 7, 9)),
        Label(5, roof + thick + 1.2 * up, T("factored wind {value:.2f}", value=up), "above", "blue", True),
        Label(6, roof - 1.2 * down, T("factored weight {value:.2f}", value=down), "below", bold=True),
    ]
    title = T("It lifts, unless anchored [kN/m²]") if gap else T("Its weight holds it down [kN/m²]")
    return scene(title, items, (-3, 0), (11, 9.4))


def _uplift(weight: float, door: str) -> Frame:
    (step, found), suction = _balance(weight, door), _suction(door)
    down, up = found.factors[0] * weight, -found.factors[1] * suction
    ends = _WEIGHT.low, _WEIGHT.high
    items = [
        Shape(rectangle(0, -2.5, 3.1, 0), "red", 0.1),
        Label(3.1, -2.2, T("Needs anchors"), "left", "red"),
        *(
            Line(
                ends,
                [_balance(end, name)[1].value for end in ends],
                colour,
                label,
                4 if name == door else 1.2,
            )
            for (name, label), colour in zip(_DOORS.items(), ("blue", "purple"), strict=True)
        ),
        *marker(weight, found.value),
    ]
    axes = Axis(fixed("$G_1$ [kN/m²]"), (0, 3.1)), Axis(fixed("$E_d$ [kN/m²]"), (-2.5, 1.5))
    answers = [
        Step("p", suction, T("Net wind pressure"), "§3.3.4", "kN/m²", 2),
        replace(step, title=T("Design load; negative lifts")),
        Step("", up / found.factors[0], T("Weight that would hold it"), unit="kN/m²", digits=2),
    ]
    return Frame(
        answers, [_shed(down, up, door), Figure(T("Design load against weight"), items, *axes)], step
    )


UPLIFT = Lesson(
    T("Uplift"),
    T("How heavy must a roof be not to fly away?"),
    T(
        "The windward strip of the flat roof of a shed {tall} m tall and {deep} m deep, in wind zone {zone}, "
        "category {category}. Equilibrium (EQU), with global coefficients: edges and fixings take more.",
        tall=_TALL,
        deep=_DEEP,
        zone=ZONE,
        category=SHORE,
    ),
    T(
        "Here weight helps, so it counts for only 0.9, while the wind counts for 1.5. A light roof is nowhere "
        "near heavy enough, and its anchors carry the difference. Open the door: the wind now pushes from "
        "inside as well."
    ),
    "§2.6.1 Tab. 2.6.I, C3.3.8.1.2, C3.3.8.5",
    "wind",
    "roof",
    _WEIGHT,
    Options(T("The large door"), _DOORS, "shut"),
    _uplift,
)
