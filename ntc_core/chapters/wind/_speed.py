"""From the site to the reference kinetic pressure."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind import _site
from ntc_core.figures import wind as figures
from ntc_core.ntc2018 import wind, zones
from ntc_core.ntc2018.wind.speed import HIGHEST, RETURN_PERIOD
from ntc_core.project import Project
from ntc_core.trace import T, Text, fixed, join, literal

__all__ = ["TERRITORY", "fill"]

TERRITORY: dict[int, Text] = {zone: join(regions) for zone, regions in zones.WIND_REGIONS.items()}
TERRITORY |= {
    1: T("{regions}, without the province of Trieste", regions=TERRITORY[1]),
    3: T("{regions}, without the province of Reggio Calabria", regions=TERRITORY[3]),
    4: T("Sicilia and the province of Reggio Calabria"),
    5: T("Sardegna, east of the line from Capo Teulada to La Maddalena"),
    6: T("Sardegna, west of the line from Capo Teulada to La Maddalena"),
    8: T("Province of Trieste"),
    9: T("The other islands and the open sea"),
}


def fill(section: Section, project: Project) -> None:
    """The speeds, with the site on its zone's curve."""
    inputs, site, found = project.wind, site_of(project), site_of(project, overrides=False)
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    section.ask(project.site, "wind_zone", fallback=literal(str(found.wind_zone)))
    years = wind.transient_phase(inputs.duration).return_period if inputs.duration else RETURN_PERIOD
    section.ask(inputs, "return_period", fallback=fixed("{years}", years=years))
    section.ask(inputs, "duration", fallback=T("permanent"))
    section.ask(inputs, "local_vb", folded=site.altitude <= HIGHEST and inputs.local_vb is None)
    section.tables.append(
        Table(
            T("Tab. 3.3.I: wind zones"),
            [T("Wind zone"), T("Territory"), fixed("$v_b_0$ [m/s]"), fixed("$a_0$ [m]"), fixed("$k_s$")],
            [[str(zone), TERRITORY[zone], *row] for zone, row in wind.ZONES.items()],
            digits=[0, 0, 0, 0, 2],
            marked=[list(wind.ZONES).index(site.wind_zone)],
            reference=True,
        )
    )
    speed = _site.speed(section, project)
    section.answers += [_site.zone(project), *map(speed.step, ("v_b", "v_r", "q_r"))]
    altitudes = np.linspace(0, HIGHEST, 31)
    curves = {zone: wind.vb(zone, altitudes) for zone in wind.ZONES}
    section.figures.append(figures.speed_chart(altitudes, curves, site.wind_zone, site.altitude, speed.vb))
