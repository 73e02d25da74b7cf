"""Impacts of road vehicles, forklifts, trains, ships and aircraft."""

import numpy as np

from ntc_core.chapters.accidental._offer import offer
from ntc_core.chapters.section import Section, Table
from ntc_core.figures import impacts as figures
from ntc_core.ntc2018.accidental import impacts
from ntc_core.project import Project
from ntc_core.project.accidental import ImpactInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import Result, Step, T, fixed


def _traffic_table(current: str) -> Table:
    spec = spec_of(ImpactInputs, "traffic")
    return Table(
        T("Tab. 3.6.III: forces from road vehicles"),
        [spec.title, fixed("$F_d_x$ [kN]")],
        [[spec.show(name), force] for name, force in impacts.TRAFFIC.items()],
        digits=0,
        marked=[list(impacts.TRAFFIC).index(current)],
        reference=True,
    )


def vehicle(section: Section, project: Project) -> None:
    """A column or wall beside a road, or in a car park."""
    inputs = project.accidental.impact
    section.ask(inputs, "traffic", "width")
    found = section.use(impacts.vehicle_impact(inputs.traffic, inputs.width))
    section.answers += map(found.step, ("F_d_x", "F_d_y", "z"))
    offer(section, "vehicle.along", T("Vehicle, along the traffic"), found.step("F_d_x"))
    offer(section, "vehicle.across", T("Vehicle, across the traffic"), found.step("F_d_y"))
    section.figures += [
        figures.column("car" if inputs.traffic == "cars" else "lorry", found.Fdx, found.z),
        figures.loaded_face(inputs.width, found.z, found.height, found.width),
    ]
    section.tables.append(_traffic_table(inputs.traffic))


def deck(section: Section, project: Project) -> None:
    """A beam or deck over a road."""
    inputs = project.accidental.impact
    section.ask(inputs, "traffic", "clearance")
    found = section.use(impacts.deck_impact(inputs.traffic, inputs.clearance))
    section.answers += map(found.step, ("r", "F", "F_v"))
    offer(section, "deck.face", T("Vehicle, on the face of a deck"), found.step("F"))
    offer(section, "deck.upward", T("Vehicle, upward on a soffit"), found.step("F_v"))
    heights = np.union1d(np.arange(2, 7.01, 0.25), [inputs.clearance])
    forces = impacts.DECK_FACTOR(h=heights) * impacts.TRAFFIC[inputs.traffic]
    section.figures += [
        figures.deck(inputs.clearance, found.F, impacts.SOFFIT_ANGLE),
        figures.clearance_chart(heights, forces, inputs.clearance, found.F),
    ]
    section.tables.append(_traffic_table(inputs.traffic))


def barrier(section: Section, project: Project) -> None:
    """The safety barrier of a bridge."""
    inputs = project.accidental.impact
    section.ask(inputs, "barrier_height")
    found = section.use(impacts.barrier_impact(inputs.barrier_height))
    section.answers += map(found.step, ("F", "z"))
    offer(section, "barrier.force", T("Vehicle, on a bridge barrier"), found.step("F"))
    section.figures.append(figures.barrier(inputs.barrier_height, found.F, found.z))


def forklift(section: Section, project: Project) -> None:
    """A member where forklifts work regularly."""
    inputs = project.accidental.impact
    section.ask(inputs, "weight", "load")
    found = section.use(impacts.forklift_impact(inputs.weight, inputs.load))
    section.answers += map(found.step, ("W", "F", "z"))
    offer(section, "forklift.force", T("Forklift impact"), found.step("F"))
    section.figures.append(figures.column("forklift", found.F, found.z))


def train(section: Section, project: Project) -> None:
    """A member beside a railway."""
    inputs, bands = project.accidental.impact, impacts.TRACK_BANDS
    section.ask(inputs, "distance")
    found = section.use(impacts.train_impact(inputs.distance))
    section.answers += map(found.step, ("F_d_x", "F_d_y", "z"))
    offer(section, "train.along", T("Train, along the track"), found.step("F_d_x"))
    offer(section, "train.across", T("Train, across the track"), found.step("F_d_y"))
    section.figures += [
        figures.track_plan([band[0] for band in bands], inputs.distance, found.Fdx, found.Fdy),
        figures.track_chart(bands, inputs.distance, (found.Fdx, found.Fdy)),
    ]


def other(section: Section, project: Project) -> None:
    """What the standard leaves to other documents."""
    inputs = project.accidental.impact
    section.ask(inputs, "studied")
    section.figures.append(figures.pier(inputs.studied))
    section.sheet.note("info", T("Rockfall, landslides and avalanches are outside the clause."), "§3.6.3")
    if inputs.studied is None:
        text = T(
            "The standard gives no force for ships, aircraft, or vehicles against the parapets of car"
            " parks. It must come from a recognised document, such as EN 1991-1-7."
        )
        section.sheet.note("warning", text, "§3.6.3.5, §3.1.4")
        return
    text = T("The impact force of {value} kN comes from a specific study.", value=inputs.studied)
    section.sheet.note("override", text, "§3.6.3.5")
    step = Step("A_d", inputs.studied, T("Impact force"), "", "kN")
    section.answers += section.use(Result(steps=(step,))).steps
    offer(section, "other.force", T("Impact from a specific study"), step)
