"""Spectra for other programs."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ntc_core.chapters.section import Section, lacking
from ntc_core.chapters.seismic._action import action, all_actions
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.ntc2018 import seismic
from ntc_core.ntc2018.seismic.spectra import UNITS
from ntc_core.project import Project
from ntc_core.trace import Floats, InputError, T, Text, check, fixed


@dataclass(frozen=True)
class Export:
    """Periods in s and ordinates in `unit`. `name` is a file name, without suffix, that states the unit."""

    name: str
    unit: str
    columns: Mapping[str, Floats]

    @property
    def description(self) -> Text:
        """What the file holds."""
        periods = self.columns["T_s"]
        return T(
            "{count} periods from 0 to {longest} s, corners included; ordinates in {unit}.",
            count=len(periods),
            longest=float(periods[-1]),
            unit=self.unit,
        )


def export(project: Project, part: str = "horizontal") -> Export:
    """The spectrum of the part `horizontal`, `vertical`, `displacement` or `states`. Examples are refused."""
    from ntc_core.files.spectrum import heading  # The readers of tables are slow to import.

    inputs, scratch = project.seismic, Section(fixed(""))
    part = check.choice("part", part, ("horizontal", "vertical", "displacement", "states"))
    if project.edition == "dm1996":
        raise lacking(T("Earthquake"), project.edition, "seismic")
    if part == "states":
        found = all_actions(scratch, project)
    else:
        component = "vertical" if part == "vertical" else "horizontal"
        found = [action(scratch, project, inputs.state, component, design=part != "displacement")]
    if any(item.example for item in found):
        raise InputError("", T("Spectra made from example values cannot be exported."))
    edition = f"{EARLIER}_" if project.edition == EARLIER else ""
    if part == "displacement":
        curve = seismic.displacement(found[0].elastic)
        columns = {"T_s": (periods := curve.periods()), "SDe_m": curve(periods)}
        return Export(f"{edition}{inputs.state}_displacement_m", "m", columns)
    unit = inputs.export_unit
    spectra = {item.state: item.design if inputs.export_kind == "design" else item.elastic for item in found}
    periods = np.unique(np.concatenate([spectrum.periods() for spectrum in spectra.values()]))
    if part == "states":
        name = f"limit_states_horizontal_{inputs.export_kind}"
    else:
        q = spectra[inputs.state].q
        name = f"{inputs.state}_{part}_{'elastic' if q is None else f'design_q{q:.2f}'}"
        spectra = {"S": spectra[inputs.state]}
    ordinates = {
        heading(unit, symbol): spectrum(periods) * UNITS[unit] for symbol, spectrum in spectra.items()
    }
    return Export(heading(unit, edition + name), unit, {"T_s": periods, **ordinates})
