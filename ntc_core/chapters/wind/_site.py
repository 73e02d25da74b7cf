"""The wind at the project's site, on which every part of the chapter builds."""

from numpy.typing import ArrayLike

from ntc_core.chapters.section import Section
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind._edition import earlier
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.hill import NOT_IN_EDITION
from ntc_core.ntc2018.wind.speed import RETURN_PERIOD
from ntc_core.ntc2018.wind.terrain import COASTAL_KM, DEFAULT_CLASS, MOST_SEVERE, override_notes
from ntc_core.project import Project
from ntc_core.trace import Floats, InputError, Result, Step, T, check, fixed, literal

__all__ = [
    "ask_ct",
    "ask_terrain",
    "category",
    "ct",
    "ct_at",
    "ct_curve",
    "hill",
    "looked_up",
    "peak_profile",
    "return_period",
    "speed",
    "zone",
]


def zone(project: Project) -> Step:
    """The wind zone, as an answer."""
    return Step("", str(site_of(project).wind_zone), T("Wind zone"), "§3.3.1")


def return_period(section: Section, project: Project) -> float:
    """The years typed, or else the shortest that the duration of a phase allows, or else the standard's."""
    inputs = project.wind
    if inputs.duration is None or earlier(project):
        return inputs.return_period or RETURN_PERIOD
    least = section.use(wind.transient_phase(inputs.duration)).return_period
    if inputs.return_period is not None and inputs.return_period < least:
        text = T(
            "A phase of {months} months needs a return period of at least {least} years, not {years}.",
            months=inputs.duration,
            least=least,
            years=inputs.return_period,
        )
        raise InputError("return_period", text)
    return inputs.return_period or least


def speed(section: Section, project: Project, periods: int = 1) -> wind.ReferenceSpeed:
    """The speeds and the kinetic pressure, with their steps and the site's notes, for `periods` times TR."""
    site, inputs = site_of(project), project.wind
    section.use(Result(notes=site.notes_on("altitude", "wind_zone")))
    return section.use(
        (earlier(project) or wind).reference_speed(
            site.wind_zone,
            site.altitude,
            return_period=periods * return_period(section, project),
            local_vb=inputs.local_vb,
        )
    )


def looked_up(project: Project) -> wind.ExposureCategory:
    """The category by Fig. 3.3.2, whatever the user put in its place."""
    site, roughness = site_of(project), project.wind.roughness or MOST_SEVERE
    return (earlier(project) or wind).exposure_category(
        site.wind_zone, roughness, site.coast_km, site.altitude
    )


def _in_the_strip(project: Project) -> bool:
    return not earlier(project) and site_of(project).coast_km <= COASTAL_KM


def ask_terrain(section: Section, project: Project, *, fold_category: bool = False) -> None:
    """Ask for the roughness class and the category."""
    default = T("D, by the sea") if _in_the_strip(project) else T("D, the most severe")
    section.ask(project.wind, "roughness", fallback=default)
    found = literal(looked_up(project).category)
    section.ask(project.wind, "exposure_category", fallback=found, folded=fold_category)


def category(section: Section, project: Project) -> Step:
    """The step whose value is the category in force, and whose title says where it came from."""
    site, inputs, found = site_of(project), project.wind, looked_up(project)
    section.use(Result(notes=site.notes_on("coast_km")))
    if inputs.exposure_category is None:
        if inputs.roughness is None and not _in_the_strip(project):
            section.use(Result(notes=(DEFAULT_CLASS,)))
        return section.use(found).steps[-1]
    old = earlier(project)
    section.use(
        Result(notes=(old.override_notes if old else override_notes)(inputs.exposure_category, found))
    )
    title = fixed("{name} ({source})", name=T("Exposure category"), source=T("entered by the designer"))
    step = Step("", inputs.exposure_category, title, "§3.3.7")
    section.use(Result(steps=(step,)))
    return step


def ask_ct(section: Section, project: Project, *, folded: bool = True) -> None:
    """Ask for the topography coefficient, or for the relief that gives it."""
    inputs = project.wind
    place = {"plateau": ["relief_distance"], "slope": ["relief_level"]}.get(inputs.relief, [])
    names = ["ct"] if inputs.relief == "none" else ["relief_height", "relief_length", *place]
    section.ask(inputs, "relief", *names, folded=folded)


def hill(project: Project) -> wind.Hill | None:
    """The relief that the site stands on, if the user described one."""
    inputs = project.wind
    if inputs.relief == "none":
        return None
    if inputs.relief == "slope":
        name = T("Height above the foot of the slope")
        check.number("relief_level", inputs.relief_level, le=inputs.relief_height, unit="m", name=name)
    size = inputs.relief_height, inputs.relief_length
    return wind.Hill(inputs.relief, *size, x=inputs.relief_distance, h=inputs.relief_level)


def ct_curve(project: Project, z: ArrayLike) -> ArrayLike:
    """The topography coefficient for an array of heights, without steps."""
    relief = hill(project)
    return wind.ct(relief, z) if relief else project.wind.ct


def peak_profile(project: Project, z: ArrayLike) -> Floats:
    """The kinetic pressure times ce, in kN/m², for an array of heights at the site under the project's edition."""
    unseen = Section(T("Wind"))
    name = str(category(unseen, project).value)
    return wind.p(speed(unseen, project).qr, wind.ce(name, z, ct_curve(project, z)))


def ct_at(section: Section, project: Project, z: float) -> float:
    """The topography coefficient at the height `z`: the typed one, or the hill method's with its steps."""
    if (relief := hill(project)) is None:
        return project.wind.ct
    if not earlier(project):
        section.use(Result(notes=(NOT_IN_EDITION,)))
    if project.wind.ct != 1:
        text = T("The relief gives $c_t$, so the {ct} entered is not used.", ct=project.wind.ct)
        section.sheet.note("info", text, "§3.3.7")
    return section.use((earlier(project) or wind).topography(relief, z)).ct


def ct(section: Section, project: Project, height: float) -> float:
    """One topography coefficient for a construction `height` m tall: the greatest over its height."""
    relief = hill(project)
    if relief and (top := wind.topography(relief, height).ct) < wind.topography(relief, 0).ct:
        text = T(
            "The method gives $c_t$ = {top:.3f} at {height:.2f} m, and more lower down. On the safe side, the "
            "greatest value is used over the whole height.",
            top=top,
            height=height,
        )
        section.sheet.note("interpretation", text, "C.7.5 (1996)")
        height = 0.0
    return ct_at(section, project, height)
