"""The project's site: choosing it, its values for the other chapters, and its own section."""

import re
from functools import lru_cache

from ntc_core import geo
from ntc_core.chapters.section import Part, Section, Table
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from ntc_core.project.fields import Flag, Number, Spec, spec_of
from ntc_core.project.site import SiteInputs, drop_site_values, snow_zone_field
from ntc_core.site import Site, resolve, thermal_zone
from ntc_core.trace import InputError, Note, Result, Step, T, Text, fixed, literal
from ntc_core.trace.text import join, unit_text

__all__ = ["PARTS", "choose_site", "misnamed", "move_site", "site_of", "suggestions"]

_SUGGESTIONS = 6


@lru_cache(maxsize=256)
def _place(comune: str, province: str, lat: float | None, lon: float | None) -> geo.Place:
    if lat is None or lon is None:
        return geo.place_of(geo.find(comune, province or None))
    return geo.locate(lat, lon)


def site_of(project: Project, *, overrides: bool = True) -> Site:
    """The site with its looked-up values and, unless `overrides` is off, the user's own in their place."""
    site = project.site
    place = _place(site.comune, site.province, site.lat, site.lon)
    if not overrides:
        return resolve(place, project.edition)
    return resolve(
        place,
        project.edition,
        altitude=site.altitude,
        coast_km=site.coast_km,
        snow_zone=getattr(site, snow_zone_field(project.edition)),
        wind_zone=site.wind_zone,
        altitude_confirmed=site.altitude_confirmed,
    )


def misnamed(project: Project) -> Text | None:
    """What to say of a project whose coordinates lie outside the comune that it names."""
    site, found = project.site, site_of(project, overrides=False).place.comune
    if site.lat is None or (site.comune == found.name and site.province in ("", found.province)):
        return None
    try:
        if geo.find(site.comune, site.province or None) == found:
            return None
    except InputError:
        pass
    return T(
        "The project names {named}, but its coordinates lie in {found}. The results are for the coordinates: "
        "choose the site again if that is wrong.",
        named=site.comune,
        found=found.label,
    )


def _dropped(spec: Spec, value: object) -> Text:
    if spec is spec_of(SiteInputs, "altitude_confirmed"):
        return T("Confirmation of the altitude")
    if isinstance(spec, Flag):
        return spec.title
    shown = spec.show(value)
    if isinstance(spec, Number) and spec.unit:
        shown = fixed("{value} {unit}", value=shown, unit=unit_text(spec.unit))
    return fixed("{title} ({value})", title=spec.title, value=shown)


def move_site(project: Project, to: geo.Comune | tuple[float, float]) -> Text | None:
    """Move the site to a comune or a (lat, lon), and drop the values that belonged to the old one.

    Returns a notice if any were dropped. A refused point raises `InputError` and changes nothing.
    """
    comune, (lat, lon) = (to, (None, None)) if isinstance(to, geo.Comune) else (geo.locate(*to).comune, to)
    where = {"comune": comune.name, "province": comune.province, "lat": lat, "lon": lon}
    if all(getattr(project.site, name) == value for name, value in where.items()):
        return None
    project.site = SiteInputs.model_validate(dict(project.site) | where)
    if dropped := [_dropped(*item) for item in drop_site_values(project)]:
        return T("The site has changed, so these were dropped: {values}.", values=join(dropped, "; "))
    return None


def _is_coordinates(text: str) -> bool:
    """A comune's code has one run of digits, and its name has none."""
    return len(re.findall(r"\d+", text)) > 1


def choose_site(project: Project, text: str) -> Text | None:
    """`move_site` to a name or to coordinates, as a person types them."""
    return move_site(project, geo.parse_coordinates(text) if _is_coordinates(text) else geo.find(text))


def suggestions(text: str, error: InputError) -> list[geo.Comune]:
    """The comuni to offer after `choose_site` refused `text` with `error`."""
    if _is_coordinates(text):
        return []
    found = geo.search(text, 50) or geo.search(re.sub(r"[(,].*|\s\w\w$", "", text.strip()), 50)
    if error.field == "province":  # The homonyms alone, without longer names that begin alike.
        return [comune for comune in found if comune.label in error.text.plain()]
    return found[:_SUGGESTIONS]


def _point(lat: float, lon: float) -> Text:
    return fixed("{lat:.5f}° N  {lon:.5f}° E", lat=lat, lon=lon)


def _point_source(inputs: SiteInputs, place: geo.Place) -> Text:
    if inputs.lat is None or inputs.lon is None:
        return T("Town centre")
    entered = _point(inputs.lat, inputs.lon)
    if entered.plain() == _point(place.lat, place.lon).plain():
        return T("Entered by you")
    return T("Nearest land to the point entered, {point}", point=entered)


def _site(section: Section, project: Project) -> None:
    inputs, found, site = project.site, site_of(project, overrides=False), site_of(project)
    zone_field = snow_zone_field(project.edition)
    snow_zone, place, comune = spec_of(SiteInputs, zone_field), site.place, site.place.comune
    section.ask(inputs, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    if inputs.altitude is None:
        section.ask(inputs, "altitude_confirmed")
    section.ask(inputs, "coast_km", fallback=fixed("{km:.1f}", km=found.coast_km))
    section.ask(inputs, zone_field, fallback=snow_zone.show(found.snow_zone))
    section.ask(inputs, "wind_zone", fallback=literal(str(found.wind_zone)))
    section.use(Result(notes=site.notes))
    if doubt := misnamed(project):
        section.use(Result(notes=(Note("warning", doubt),)))
    values = {
        "altitude": Step("a_s", site.altitude, T("Altitude"), unit="m"),
        "coast_km": Step("", site.coast_km, T("Distance from the sea"), unit="km", digits=1),
        "snow_zone": Step("", snow_zone.show(site.snow_zone).plain(), T("Snow zone")),
        "wind_zone": Step("", str(site.wind_zone), T("Wind zone")),
    }
    section.answers += values.values()
    shown = {
        "altitude": fixed("{altitude} m", altitude=site.altitude),
        "coast_km": fixed("{km:.1f} km", km=site.coast_km),
    }
    chosen = T("Chosen by name") if place.by_name else T("From the coordinates")
    rows: list[list[Text | str]] = [
        [T("Comune"), comune.name, chosen],
        [T("Province"), f"{comune.province_name} ({comune.province})", "ISTAT"],
        [T("Region"), comune.region, "ISTAT"],
        [T("Coordinates (WGS84)"), _point(place.lat, place.lon), _point_source(inputs, place)],
        *(
            [step.title, shown.get(name, str(step.value)), site.sources[name]]
            for name, step in values.items()
        ),
    ]
    if project.edition == "ntc2018":  # The earlier editions have no thermal zones.
        section.ask(project.thermal, "zone", fallback=literal(thermal_zone(place).zone))
        thermal = thermal_zone(place, project.thermal.zone)
        section.use(Result(notes=thermal.notes))
        rows.append([T("Thermal zone"), thermal.zone, thermal.source])
    section.tables.append(Table(T("Site data"), [T("Item"), T("Value"), T("Source")], rows))


PARTS = (Part("site", T("Site"), _site, editions=tuple(EDITIONS)),)
