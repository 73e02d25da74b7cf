"""Snow, wind and temperature under each edition."""

from ntc_core.chapters import parts
from ntc_core.chapters.compare._model import ORDER, Reading, Row, Term
from ntc_core.chapters.compare._survey import Survey, altered, last
from ntc_core.chapters.section import Section
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind import peak_profile
from ntc_core.dm1996 import snow as dm1996
from ntc_core.editions import CURRENT
from ntc_core.ntc2008.zones import UNCONFIRMED
from ntc_core.ntc2018 import snow, wind
from ntc_core.ntc2018.snow.ground import RETURN_PERIOD
from ntc_core.ntc2018.wind import speed
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.ntc2018.wind.terrain import COASTAL_KM
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.thermal import ThermalInputs
from ntc_core.trace import InputError, Note, T, Text, fixed

NO_AIR = T("DM 1996 has no air temperatures, only the uniform change.")
_DOUBTFUL_ZONE = Note(
    "warning",
    T("Zone III is not confirmed for this province. If it was in zone II already, its snow has not changed."),
)


def failed(*sections: Section) -> Reading | None:
    """The first error among `sections`, as a missing value."""
    return next((Reading(missing=section.error.text) for section in sections if section.error), None)


def on_todays_basis(project: Project, key: str) -> Section:
    """A section of the snow chapter for a return period of 50 years."""
    fifty = altered(project, "snow", return_period=RETURN_PERIOD, duration=None)
    return parts("snow", project.edition)[key].build(fifty)


def ground_snow(section: Section) -> float:
    """The ground load for the section's return period."""
    return last(section, "q_sk", "q_sn", "q_ref")


def _years(years: float) -> Text:
    return T("{years} years", years=years)


def _snow_years(project: Project) -> float:
    inputs = project.snow
    if project.edition == "dm1996":
        return inputs.return_period or dm1996.RETURN_PERIOD
    if project.edition != CURRENT:
        return RETURN_PERIOD
    return inputs.return_period or (
        snow.least_return_period(inputs.duration) if inputs.duration else RETURN_PERIOD
    )


def _ground(project: Project, section: Section, fifty: Section, years: float) -> Reading:
    if missing := failed(section, fifty):
        return missing
    load, base = ground_snow(section), ground_snow(fifty)
    local = (project.snow.dm1996 if project.edition == "dm1996" else project.snow).local_qsk
    source = T("zone {zone}", zone=section.answers[0].value) if local is None else T("local study")
    title = T("50-year load by zone and formula, at {altitude} m", altitude=site_of(project).altitude)
    terms = {
        "zone": Term(title, base, fixed("{source}, {load:.2f}\u00a0kN/m²", source=source, load=base)),
        "period": Term(T("Return period"), load / base, _years(years)),
    }
    return Reading(load, terms)


def _roof(ground: Reading, section: Section) -> Reading:
    if ground.value is None:
        return ground
    if missing := failed(section):
        return missing
    load = next(offer.value for offer in section.offers if offer.key == "snow.roof")
    terms, rest = dict(ground.terms), load / ground.value
    for symbol, title in (("C_E", T("Exposure coefficient")), ("C_t", T("Thermal coefficient"))):
        value = last(section, symbol, default=1.0)
        given = any(step.symbol == symbol for step in section.steps)
        terms[symbol] = Term(
            title, value, fixed("{value:.2f}", value=value) if given else T("not in the edition")
        )
        rest /= value
    terms["shape"] = Term(T("Greatest shape coefficient"), rest, fixed("{value:.3f}", value=rest))
    return Reading(load, terms)


def snow_rows(survey: Survey) -> list[Row]:
    """On the ground and on the roof: as each edition gives it, and for 50 years."""
    titles = {
        "ground": T("Snow on the ground"),
        "ground_50": T("Snow on the ground, 50-year basis"),
        "roof": T("Snow on the roof"),
        "roof_50": T("Snow on the roof, 50-year basis"),
    }
    found: dict[str, dict[str, Reading]] = {key: {} for key in titles}
    for edition, project in survey.projects.items():
        ground, roof = (survey.build(edition, "snow", key) for key in ("ground", "roof"))
        years, ground_50, roof_50 = _snow_years(project), ground, roof
        if years != RETURN_PERIOD:
            ground_50, roof_50 = (on_todays_basis(project, key) for key in ("ground", "roof"))
        own = found["ground"][edition] = _ground(project, ground, ground_50, years)
        fifty = found["ground_50"][edition] = _ground(project, ground_50, ground_50, RETURN_PERIOD)
        found["roof"][edition], found["roof_50"][edition] = _roof(own, roof), _roof(fifty, roof_50)
    then = survey.projects["ntc2008"]
    by_province = then.site.snow_zone is None and then.snow.local_qsk is None
    if by_province and site_of(then).place.territory.province_2008 in UNCONFIRMED:
        survey.record("ntc2008", [_DOUBTFUL_ZONE])
    return [Row(f"snow.{key}", title, "kN/m²", found[key]) for key, title in titles.items()]


def _wind_years(project: Project) -> float:
    inputs = project.wind
    if inputs.return_period is None and inputs.duration and project.edition == CURRENT:
        return wind.transient_phase(inputs.duration).return_period
    return inputs.return_period or speed.RETURN_PERIOD


def _kinetic(project: Project, section: Section) -> Reading:
    if missing := failed(section):
        return missing
    zone, base, *_ = section.answers
    vb, vr, qr = (float(step.value) for step in (base, *section.answers[-2:]))
    source = T("zone {zone}", zone=zone.value) if project.wind.local_vb is None else T("local study")
    title = T("Base speed at {altitude} m, squared", altitude=site_of(project).altitude)
    period = fixed("{factor:.3f}, {years}", factor=vr / vb, years=_years(_wind_years(project)))
    terms = {
        "speed": Term(
            title, qr / 1000 * (vb / vr) ** 2, fixed("{source}, {v:.2f}\u00a0m/s", source=source, v=vb)
        ),
        "period": Term(T("Return-period factor, squared"), (vr / vb) ** 2, period),
    }
    return Reading(qr / 1000, terms)


def _made_coastal(project: Project) -> bool:
    """Whether the coastal strip, which only today's edition has, sets aside the roughness class chosen."""
    inputs = project.wind
    chosen = inputs.exposure_category is None and inputs.roughness not in (None, "D")
    return chosen and project.edition == CURRENT and site_of(project).coast_km <= COASTAL_KM


def _peak(project: Project, kinetic: Reading, section: Section, z: float) -> Reading:
    if kinetic.value is None:
        return kinetic
    if missing := failed(section):
        return missing
    try:
        peak = float(peak_profile(project, z))
    except InputError as error:
        return Reading(missing=error.text)
    ce = peak / kinetic.value
    shown = T("category {category}, {ce:.3f}", category=section.answers[-1].value, ce=ce)
    if _made_coastal(project):
        shown = T("{exposure}, as the 2 km by the sea are now class D", exposure=shown)
    return Reading(peak, {**kinetic.terms, "exposure": Term(T("Exposure coefficient"), ce, shown)})


def top_of(project: Project) -> float:
    """The building's height, as far as the standards' profile goes."""
    return min(project.building.top, TALLEST)


def wind_rows(survey: Survey) -> list[Row]:
    """The reference kinetic pressure, and the peak pressure at the top of the building and at the height asked."""
    today = survey.projects[CURRENT]
    heights = {"top": top_of(today), "z": today.wind.z}
    titles = {
        "kinetic": T("Reference kinetic pressure"),
        "top": T("Peak wind pressure at the top, {z:.1f} m", z=heights["top"]),
        "z": T("Peak wind pressure at {z} m", z=heights["z"]),
    }
    found: dict[str, dict[str, Reading]] = {key: {} for key in titles}
    for edition, project in survey.projects.items():
        kinetic = found["kinetic"][edition] = _kinetic(project, survey.build(edition, "wind", "speed"))
        pressure = survey.build(edition, "wind", "pressure")
        for key, z in heights.items():
            found[key][edition] = _peak(project, kinetic, pressure, z)
    return [Row(f"wind.{key}", title, "kN/m²", found[key], digits=3) for key, title in titles.items()]


def _air(project: Project, section: Section, symbol: str) -> Reading:
    if missing := failed(section):
        return missing
    value = last(section, symbol)
    if getattr(project.thermal, f"local_{symbol.replace('_', '')}") is not None:
        source = T("local study")
    elif project.edition == CURRENT:
        source = T(
            "zone {zone} at {altitude} m", zone=section.answers[0].value, altitude=site_of(project).altitude
        )
    else:
        source = T("one value for all Italy")
    shown = fixed("{source}, {value:.1f}\u00a0°C", source=source, value=value)
    return Reading(value, {"air": Term(T("Air temperature"), value, shown)})


def _uniform(project: Project, section: Section) -> Reading:
    if missing := failed(section):
        return missing
    value, inputs = last(section, "Delta_T_u"), project.thermal
    kind, exposure = (
        spec_of(ThermalInputs, name).show(getattr(inputs, name)) for name in ("structure", "exposure")
    )
    shown = fixed("{kind}, {exposure}, ±{value}\u00a0°C", kind=kind, exposure=exposure, value=value)
    return Reading(value, {"table": Term(T("Uniform temperature change"), value, shown)})


def thermal_rows(survey: Survey) -> list[Row]:
    """The uniform change in the building, and the extremes of the air."""
    projects = survey.projects
    uniform = {name: _uniform(projects[name], survey.build(name, "thermal", "uniform")) for name in ORDER}
    air = {name: survey.build(name, "thermal", "air") for name in ORDER if "air" in parts("thermal", name)}
    rows = [Row("thermal.uniform", T("Uniform temperature change"), "°C", uniform, digits=1)]
    for symbol, title in (("T_min", T("Lowest air temperature")), ("T_max", T("Highest air temperature"))):
        readings = {
            name: _air(projects[name], air[name], symbol) if name in air else Reading(missing=NO_AIR)
            for name in ORDER
        }
        rows.append(Row(f"thermal.{symbol}", title, "°C", readings, additive=True, relative=False, digits=1))
    return rows
