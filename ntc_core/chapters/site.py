"""The project's site, as the other chapters need it."""

from functools import lru_cache

from ntc_core import geo
from ntc_core.project import Project
from ntc_core.site import Site, resolve

__all__ = ["PARTS", "site_of"]

PARTS = ()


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
        snow_zone=site.snow_zone,
        wind_zone=site.wind_zone,
        altitude_confirmed=site.altitude_confirmed,
    )
