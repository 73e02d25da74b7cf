"""What each symbol of a section means: from its steps, then its inputs, then a small glossary."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ntc_core.chapters.section import Section
from ntc_core.project.fields import Number
from ntc_core.trace import Step, T, Text
from ntc_core.trace.maths import Fence, Frac, Math, Power, Root, Row, Symbol

__all__ = ["Meaning", "legends", "symbols_of"]


@dataclass(frozen=True)
class Meaning:
    """What a symbol stands for."""

    title: Text
    unit: str = ""
    clause: str = ""


_EVERYWHERE = {
    "pi": (T("Ratio of a circle's circumference to its diameter"), ""),
    "log_10": (T("Logarithm to base 10"), ""),
}
_GLOSSARY: Mapping[str, Mapping[str, tuple[Text, str]]] = {
    "snow": {
        "W": (T("Shorter side of the roof, on plan"), "m"),
        "L": (T("Longer side of the roof, on plan"), "m"),
        "alpha": (T("Pitch of the roof"), "°"),
    },
    "wind": {
        "a_0": (T("Altitude up to which the zone's speed does not grow"), "m"),
        "rho": (T("Density of air"), "kg/m³"),
        "k_r": (T("Terrain factor of the exposure category"), ""),
        "z_0": (T("Roughness length of the exposure category"), "m"),
        "z_min": (T("Height below which the exposure is constant"), "m"),
        "z_e": (T("Reference height of the surface"), "m"),
        "c_e": (T("Exposure coefficient"), ""),
        "c_pe": (T("External pressure coefficient"), ""),
        "c_pe_0": (T("Coefficient of the span on its own"), ""),
        "alpha_p": (T("Angle from the direction of the wind"), "°"),
        "Delta_z": (T("Height of the segment"), "m"),
        "mu": (T("Reduction for the trusses behind the first"), ""),
        "S_p": (T("Solid area facing the wind"), "m²"),
        "c": (T("Local pressure coefficient"), ""),
        "n": (T("Number of slopes"), ""),
        "T_R": (T("Return period"), "years"),
    },
    "loads": {
        "w": (T("Weight of the layer per unit area"), "kN/m²"),
        "gamma": (T("Unit weight of the material"), "kN/m³"),
        "s": (T("Thickness of the layer"), "m"),
        "b": (T("Width of the rib or of the strip carried, or height of the wall"), "m"),
        "i": (T("Spacing of the ribs"), "m"),
        "alpha": (T("Pitch of the roof"), "°"),
        "G_1": (T("Structural weight of the floor or roof carried"), "kN/m²"),
        "G_2": (T("Non-structural weight of the floor or roof carried"), "kN/m²"),
        "q_k": (T("Imposed load on the floor or roof carried"), "kN/m²"),
        "q_s": (T("Snow load on the roof"), "kN/m²"),
        "A": (T("Area carried at this level"), "m²"),
        "P": (T("Weight of the beams and column at this level"), "kN"),
        "h": (T("Height of the partition"), "m"),
        "L": (T("Total length of the partitions"), "m"),
        "m": (T("Number of equal storeys"), ""),
    },
    "seismic": {
        "P_VR": (T("Probability of exceedance in the reference period"), ""),
        "g": (T("Acceleration of gravity"), "m/s²"),
        "C_1": (T("Period coefficient of the structural type"), ""),
        "H": (T("Height of the building above its foundations"), "m"),
        "T": (T("Period of vibration"), "s"),
        "z_i": (T("Height of the floor above the foundations"), "m"),
        "Sigma_zW": (T("Sum over the floors of height times weight"), "kN·m"),
    },
    "thermal": {"T_est": (T("Temperature of the outside air"), "°C")},
    "combinations": {
        "gamma_G1": (T("Partial factor of the structural weight"), ""),
        "gamma_G2": (T("Partial factor of the non-structural weight"), ""),
        "gamma_G": (T("Partial factor of a permanent action"), ""),
        "gamma_P": (T("Partial factor of the prestress"), ""),
        "gamma_Q": (T("Partial factor of a variable action"), ""),
        "gamma_g": (T("Partial factor of a permanent action"), ""),
        "gamma_q": (T("Partial factor of a variable action"), ""),
        "psi_0": (T("Factor for the combination value of a variable action"), ""),
        "psi_1": (T("Factor for the frequent value of a variable action"), ""),
        "psi_2": (T("Factor for the quasi-permanent value of a variable action"), ""),
    },
}
_PARSED = {
    chapter: {Symbol.parse(name): entry for name, entry in {**_EVERYWHERE, **entries}.items()}
    for chapter, entries in {"": {}, **_GLOSSARY}.items()
}


def _walk(node: Math | None) -> Iterator[Symbol]:
    match node:
        case Symbol():
            yield node
        case Row(items):
            for item in items:
                yield from _walk(item)
        case Frac(first, second) | Power(first, second):
            yield from _walk(first)
            yield from _walk(second)
        case Root(inner) | Fence(inner):
            yield from _walk(inner)


def symbols_of(step: Step) -> list[Symbol]:
    """The symbols that a step prints, each once, its own first."""
    own = [Symbol.parse(step.symbol)] if step.symbol else []
    return list(dict.fromkeys([*own, *_walk(step.formula), *_walk(step.condition)]))


def _from_glossary(symbol: Symbol, chapter: str, clause: str) -> Meaning | None:
    """A running number at the end of a subscript, as in G₁,₂ or γ_Q1, does not change the meaning."""
    entries, sub = _PARSED.get(chapter, _PARSED[""]), symbol.sub
    while (entry := entries.get(replace(symbol, sub=sub))) is None and sub[-1:].isdigit():
        sub = sub[:-1].rstrip(",")
    return Meaning(*entry, clause) if entry else None


def legends(section: Section, chapter: str) -> list[dict[Symbol, Meaning]]:
    """For each step, the meaning of its symbols. A symbol defined twice means what it last did.

    An input and a glossary entry take the clause of the step that uses them.
    """
    steps = section.steps
    specs = [ask.spec for ask in section.asks]
    asked = {Symbol.parse(spec.symbol): spec for spec in specs if isinstance(spec, Number) and spec.symbol}
    anywhere = {Symbol.parse(step.symbol): step for step in reversed((*steps, *section.answers))}
    earlier: dict[Symbol, Meaning] = {}
    found = []
    for step in steps:
        earlier[Symbol.parse(step.symbol)] = Meaning(step.title, step.unit, step.clause)
        legend = {}
        for symbol in symbols_of(step):
            if symbol in earlier:
                legend[symbol] = earlier[symbol]
            elif spec := asked.get(symbol):
                legend[symbol] = Meaning(spec.title, spec.unit, step.clause)
            elif meaning := _from_glossary(symbol, chapter, step.clause):
                legend[symbol] = meaning
            elif later := anywhere.get(symbol):
                legend[symbol] = Meaning(later.title, later.unit, later.clause)
        found.append(legend)
    return found
