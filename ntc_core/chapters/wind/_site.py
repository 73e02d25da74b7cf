"""The wind at the project's site, on which every part of the chapter builds."""

from ntc_core.chapters.section import Section
from ntc_core.chapters.site import site_of
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.speed import RETURN_PERIOD
from ntc_core.ntc2018.wind.terrain import COASTAL_KM
from ntc_core.project import Project
from ntc_core.trace import Result, Step, T, fixed, literal

__all__ = ["ask_terrain", "category", "looked_up", "speed", "zone"]

_MOST_SEVERE = "D"


def zone(project: Project) -> Step:
    """The wind zone, as an answer."""
    return Step("", str(site_of(project).wind_zone), T("Wind zone"), "§3.3.1")


def speed(section: Section, project: Project) -> wind.ReferenceSpeed:
    """The speeds and the kinetic pressure, with their steps and the site's notes."""
    site, inputs = site_of(project), project.wind
    section.use(Result(notes=site.notes_on("altitude", "wind_zone")))
    return section.use(
        wind.reference_speed(
            site.wind_zone,
            site.altitude,
            return_period=inputs.return_period or RETURN_PERIOD,
            local_vb=inputs.local_vb,
        )
    )


def looked_up(project: Project) -> wind.ExposureCategory:
    """The category by Fig. 3.3.2, whatever the user put in its place."""
    site, roughness = site_of(project), project.wind.roughness or _MOST_SEVERE
    return wind.exposure_category(site.wind_zone, roughness, site.coast_km, site.altitude)


def ask_terrain(section: Section, project: Project, *, fold_category: bool = False) -> None:
    """Ask for the roughness class and the category."""
    coastal = site_of(project).coast_km <= COASTAL_KM
    default = T("D, by the sea") if coastal else T("D, the most severe")
    section.ask(project.wind, "roughness", fallback=default)
    found = literal(looked_up(project).category)
    section.ask(project.wind, "exposure_category", fallback=found, folded=fold_category)


def category(section: Section, project: Project) -> Step:
    """The step whose value is the category in force, and whose title says where it came from."""
    site, inputs, found = site_of(project), project.wind, looked_up(project)
    section.use(Result(notes=site.notes_on("coast_km")))
    if inputs.exposure_category is None:
        if inputs.roughness is None and site.coast_km > COASTAL_KM:
            text = T(
                "No roughness class was chosen, so D, the most severe, is used. Built-up or wooded "
                "surroundings may give a lower pressure."
            )
            section.sheet.note("estimate", text, "§3.3.7 Tab. 3.3.III")
        return section.use(found).steps[-1]
    names = list(wind.CATEGORIES)
    text = T(
        "Exposure category set to {value}; Fig. 3.3.2 gives {found} for class {roughness}.",
        value=inputs.exposure_category,
        found=found.category,
        roughness=found.roughness,
    )
    section.sheet.note("override", text, "§3.3.7")
    title = fixed("{name} ({source})", name=T("Exposure category"), source=T("entered by you"))
    if names.index(inputs.exposure_category) > names.index(found.category):
        text = T(
            "Category {value} gives less wind than the {found} that the standard assigns to class {roughness} "
            "here.",
            value=inputs.exposure_category,
            found=found.category,
            roughness=found.roughness,
        )
        section.sheet.note("warning", text, "§3.3.7")
    step = Step("", inputs.exposure_category, title, "§3.3.7")
    section.use(Result(steps=(step,)))
    return step
