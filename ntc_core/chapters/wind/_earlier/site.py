"""The speed at the site, and the tables behind the exposure."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._edition import EARLIER, symbol
from ntc_core.chapters.wind._speed import TERRITORY
from ntc_core.dm1996.wind import ROUGHNESS
from ntc_core.figures import wind as figures
from ntc_core.ntc2018.wind.speed import HIGHEST, RETURN_PERIOD
from ntc_core.project import Project
from ntc_core.trace import T, Text, fixed, literal
from ntc_core.trace.maths import Symbol

__all__ = ["reference", "speed", "titled"]


def titled(project: Project, subject: str, title: Text) -> Text:
    """The title of a table of the standard, after its number."""
    number = EARLIER[project.edition].labels[subject].split(" ", 1)[-1]
    return fixed("{number}: {title}", number=number, title=title)


def reference(project: Project, tables: list[Table]) -> list[Table]:
    """The classes, categories and parameters of NTC 2018 as the project's edition has them."""
    titles: Mapping[str, Text] = {
        "classes": T("roughness classes"),
        "categories": T("exposure categories on land in zone {zone}", zone=site_of(project).wind_zone),
        "parameters": T("parameters of the exposure coefficient"),
    }
    classes, *others = (
        replace(table, title=titled(project, *title))
        for table, title in zip(tables, titles.items(), strict=True)
    )
    return [replace(classes, rows=list(ROUGHNESS.items())), *others]


def speed(section: Section, project: Project) -> None:
    """The speeds, with the site on its zone's curve."""
    old, inputs = EARLIER[project.edition], project.wind
    site, found = site_of(project), site_of(project, overrides=False)
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    section.ask(project.site, "wind_zone", fallback=literal(str(found.wind_zone)))
    section.ask(inputs, "return_period", fallback=fixed("{years}", years=RETURN_PERIOD))
    section.ask(inputs, "local_vb", folded=site.altitude <= HIGHEST and inputs.local_vb is None)
    at_sea_level = fixed("{v} [m/s]", v=Symbol.parse(symbol(project, "v_b_0")))
    section.tables.append(
        Table(
            titled(project, "zones", T("wind zones")),
            [T("Wind zone"), T("Territory"), at_sea_level, fixed("$a_0$ [m]"), fixed("$k_a$ [1/s]")],
            [[str(zone), TERRITORY[zone], *row] for zone, row in old.zones.items()],
            digits=[0, 0, 0, 0, 3],
            marked=[list(old.zones).index(site.wind_zone)],
            reference=True,
        )
    )
    result = _site.speed(section, project)
    names = ("v_b", "q_r") if inputs.return_period in (None, RETURN_PERIOD) else ("v_b", "v_r", "q_r")
    section.answers += [_site.zone(project), *(result.step(symbol(project, name)) for name in names)]
    altitudes = np.union1d(np.linspace(0, HIGHEST, 31), [max(site.altitude, HIGHEST)])
    curves = {zone: old.vb(zone, altitudes) for zone in old.zones}
    section.figures.append(
        figures.speed_chart(
            altitudes, curves, site.wind_zone, site.altitude, result.vb, symbol(project, "v_b")
        )
    )
