"""The air temperature at the project's site."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.figures import thermal as figures
from ntc_core.ntc2008 import thermal as ntc2008
from ntc_core.ntc2018 import thermal
from ntc_core.ntc2018.zones import THERMAL_REGIONS
from ntc_core.project import Project
from ntc_core.site import thermal_zone
from ntc_core.trace import Result, T, fixed


def temperatures(section: Section, project: Project) -> thermal.AirTemperature:
    """Tmin and Tmax, with their steps and the site's notes. Today the first step is the zone."""
    site, inputs = site_of(project), project.thermal
    if project.edition == "ntc2008":
        return section.use(
            ntc2008.air_temperature(local_Tmin=inputs.local_Tmin, local_Tmax=inputs.local_Tmax)
        )
    found = thermal_zone(site.place, inputs.zone)
    section.use(Result(notes=(*site.notes_on("altitude"), *found.notes)))
    if inputs.zone is None:
        text = T("Source of thermal zone {zone}: {source}.", zone=found.zone, source=found.source)
        section.sheet.note("info", text)
    return section.use(
        thermal.air_temperature(
            found.zone, site.altitude, local_Tmin=inputs.local_Tmin, local_Tmax=inputs.local_Tmax
        )
    )


def summary(section: Section, project: Project) -> None:
    """The zone and the two extremes."""
    air = temperatures(section, project)
    section.answers += [air.steps[0], air.step("T_min"), air.step("T_max")]


def fill(section: Section, project: Project) -> None:
    """The extremes against altitude, and the return period of a transient phase."""
    inputs, stored, site = project.thermal, site_of(project, overrides=False), site_of(project)
    found = thermal_zone(site.place).zone
    zone = inputs.zone or found
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=stored.altitude))
    section.ask(
        inputs, "zone", fallback=fixed("{zone} ({region})", zone=found, region=site.place.comune.region)
    )
    section.ask(inputs, "months", fallback=T("permanent"))
    for name, extreme in (("local_Tmin", thermal.Tmin), ("local_Tmax", thermal.Tmax)):
        value = float(extreme(zone, site.altitude))
        section.ask(inputs, name, folded=inputs.months is None, fallback=fixed("{value:.1f}", value=value))
    air = temperatures(section, project)
    section.answers += [air.steps[0], *map(air.step, ("a_s", "T_min", "T_max"))]
    if inputs.months is not None:
        section.answers.append(section.use(thermal.transient_phase(inputs.months)).step("T_R"))
    altitudes = np.linspace(min(0, site.altitude), min(max(2000, 1.1 * site.altitude), 4810), 41)
    curves = {name: (thermal.Tmin(name, altitudes), thermal.Tmax(name, altitudes)) for name in thermal.ZONES}
    section.figures.append(figures.air_chart(altitudes, curves, zone, site.altitude, (air.Tmin, air.Tmax)))
    levels = (0, 1000)
    section.tables.append(
        Table(
            T("Zones and air temperatures [°C], from §3.5.2"),
            [
                T("Thermal zone"),
                T("Regions"),
                *(fixed("$T_min$, {level} m", level=level) for level in levels),
                *(fixed("$T_max$, {level} m", level=level) for level in levels),
            ],
            [
                [name, ", ".join(regions), *thermal.Tmin(name, levels), *thermal.Tmax(name, levels)]
                for name, regions in THERMAL_REGIONS.items()
            ],
            digits=1,
            marked=[list(THERMAL_REGIONS).index(zone)],
            reference=True,
        )
    )
