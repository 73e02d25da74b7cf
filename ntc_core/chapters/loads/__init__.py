"""The loads chapter."""

from dataclasses import replace

from ntc_core.chapters.loads import earlier
from ntc_core.chapters.loads.build_ups import (
    build_up_part,
    each_build_up,
    fill_build_ups,
    names_of,
    offers_of,
)
from ntc_core.chapters.loads.catalogue import catalogue_table, fill_materials
from ntc_core.chapters.loads.earlier import mapped
from ntc_core.chapters.loads.members import fill_beam, fill_column
from ntc_core.chapters.loads.partitions import fill_partitions, partitions_on
from ntc_core.chapters.loads.reductions import fill_reductions, reduced_of
from ntc_core.chapters.loads.use import (
    ROOF_USE,
    ask_use,
    category_answer,
    fill_use,
    imposed_of,
    is_roof_use,
    use_name,
)
from ntc_core.chapters.section import Offer, Part, Section
from ntc_core.dm1996.loads import reductions as dm1996
from ntc_core.editions import CURRENT, EDITIONS, SUPERSEDED
from ntc_core.project import Project
from ntc_core.project.loads import LoadInputs, Use
from ntc_core.trace import T

__all__ = [
    "OFFERS",
    "PARTS",
    "SUMMARY",
    "ask_use",
    "build_up_part",
    "catalogue_table",
    "imposed_of",
    "mapped",
    "names_of",
    "use_name",
]


def _summary(section: Section, project: Project) -> None:
    use = project.loads.use
    load = section.use(imposed_of(use, project.edition))
    section.answers += [category_answer(use, project.edition), load.step("q_k")]


def _imposed_offer(inputs: LoadInputs, edition: str) -> Offer:
    load = imposed_of(inputs.use, edition)
    name = T("Imposed load, {use}", use=use_name(inputs.use, edition))
    group = ROOF_USE if is_roof_use(inputs.use, edition) else ""
    offer = Offer("loads.imposed", name, load.kind, load.qk, group=group, notes=load.notes)
    reduced = reduced_of(inputs, load) if edition == CURRENT else None
    if edition == "dm1996" and inputs.reduced_1996 and not dm1996.refusal(load.category):
        reduced = dm1996.reduced_load(load, area=inputs.area)
    if reduced:
        factor = next(step for step in reduced.steps if step.symbol.startswith("alpha"))
        name = T(
            "{name}, reduced by {factor} = {alpha:.3f}", name=name, factor=factor.label(), alpha=reduced.alpha
        )
        offer = replace(offer, name=name, value=reduced.qk, notes=load.notes + reduced.notes)
        if reduced.alpha < 1:
            offer = replace(
                offer, reduction=inputs.reduction if edition == CURRENT else "area", whole=load.qk
            )
    return offer


def _offers(section: Section, project: Project) -> None:
    # They are independent: one that lacks an input, as its own section explains, does not hold back the rest.
    with section.withholding("loads.imposed"):
        section.offers.append(_imposed_offer(project.loads, project.edition))
    roof = imposed_of(Use(category="H"), project.edition)
    name = T("Roof maintenance, cat. {category}", category=roof.category)
    section.offers.append(Offer("loads.roof", name, roof.kind, roof.qk, group=ROOF_USE, notes=roof.notes))
    with section.withholding("loads.partitions"):
        walls = partitions_on(project.loads.partitions, project.loads.use, project.edition)
        name = T("Partitions of dwellings and offices")
        section.offers.append(Offer("loads.partitions", name, "G2", walls.g2, notes=walls.notes))
    for build_up in project.loads.analysis.build_ups:
        with section.withholding(f"loads.build_up.{build_up.id}.*"):
            offers_of(section, project, build_up)
    for part in (_BEAM, _COLUMN):
        section.adopt(built := part.build(project))
        if built.error:
            section.withheld[f"loads.{part.key}.*"] = built.error
    # Those in one group belong to different floors and members, so none is a case of another.
    section.offers = [replace(offer, family=offer.key) for offer in section.offers]


_ALL = tuple(EDITIONS)
_BEAM = Part("beam", T("Loads on a beam"), fill_beam, optional=True, editions=_ALL)
_COLUMN = Part("column", T("Loads on a column"), fill_column, optional=True, editions=_ALL)
PARTS = (
    Part("use", T("Imposed loads"), fill_use),
    Part("use", T("Imposed loads"), earlier.fill_use, editions=tuple(SUPERSEDED)),
    Part("reductions", T("Reductions"), fill_reductions, optional=True),
    Part("reductions", T("Reductions"), earlier.fill_reduction, optional=True, editions=("dm1996",)),
    Part("partitions", T("Partitions"), fill_partitions, optional=True, editions=_ALL),
    Part("build_ups", T("Load analysis"), fill_build_ups, editions=_ALL, split=each_build_up),
    _BEAM,
    _COLUMN,
    Part("materials", T("Catalogue of materials"), fill_materials, optional=True, editions=_ALL),
)
SUMMARY = Part("summary", T("Imposed loads"), _summary, editions=_ALL)
OFFERS = Part("offers", T("Loads"), _offers, editions=_ALL)
