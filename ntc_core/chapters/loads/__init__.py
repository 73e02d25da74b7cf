"""The loads chapter."""

from contextlib import suppress
from dataclasses import replace

from ntc_core.chapters.loads.build_ups import build_up_part, fill_build_ups, names_of, offers_of
from ntc_core.chapters.loads.catalogue import catalogue_table, fill_materials
from ntc_core.chapters.loads.members import fill_beam, fill_column
from ntc_core.chapters.loads.partitions import fill_partitions, partitions_of
from ntc_core.chapters.loads.reductions import fill_reductions, reduced_of
from ntc_core.chapters.loads.use import ROOF_USE, ask_use, category_answer, fill_use, imposed_of, use_name
from ntc_core.chapters.section import Offer, Part, Section
from ntc_core.ntc2018 import loads
from ntc_core.project import Project
from ntc_core.project.loads import LoadInputs
from ntc_core.trace import InputError, T

__all__ = [
    "OFFERS",
    "PARTS",
    "SUMMARY",
    "ask_use",
    "build_up_part",
    "catalogue_table",
    "imposed_of",
    "names_of",
    "use_name",
]


def _summary(section: Section, project: Project) -> None:
    use = project.loads.use
    load = section.use(imposed_of(use))
    section.answers += [category_answer(use), load.step("q_k")]


def _imposed_offer(inputs: LoadInputs) -> Offer:
    load = imposed_of(inputs.use)
    name, group = T("Imposed load, {use}", use=use_name(inputs.use)), ROOF_USE if load.kind in "HIK" else ""
    offer = Offer("loads.imposed", name, load.kind, load.qk, group=group, notes=load.notes)
    if reduced := reduced_of(inputs, load):
        factor = reduced.step("alpha_A" if inputs.reduction == "area" else "alpha_n")
        name = T(
            "{name}, reduced by {factor} = {alpha:.3f}", name=name, factor=factor.label(), alpha=reduced.alpha
        )
        offer = replace(offer, name=name, value=reduced.qk, notes=load.notes + reduced.notes)
        if reduced.alpha < 1:
            offer = replace(offer, reduction=inputs.reduction, whole=load.qk)
    return offer


def _offers(section: Section, project: Project) -> None:
    # They are independent: one that lacks an input, as its own section explains, does not hold back the rest.
    with suppress(InputError):
        section.offers.append(_imposed_offer(project.loads))
    roof = loads.imposed_load("H")
    section.offers.append(
        Offer(
            "loads.roof", T("Roof maintenance, cat. H"), roof.kind, roof.qk, group=ROOF_USE, notes=roof.notes
        )
    )
    with suppress(InputError):
        walls = partitions_of(project.loads.partitions, project.loads.use.category)
        name = T("Partitions of dwellings and offices")
        section.offers.append(Offer("loads.partitions", name, "G2", walls.g2, notes=walls.notes))
    for build_up in project.loads.analysis.build_ups:
        with suppress(InputError):
            offers_of(section, project, build_up)
    for part in (_BEAM, _COLUMN):
        section.adopt(part.build(project))
    # Those in one group belong to different floors and members, so none is a case of another.
    section.offers = [replace(offer, family=offer.key) for offer in section.offers]


_BEAM = Part("beam", T("Loads on a beam"), fill_beam, optional=True)
_COLUMN = Part("column", T("Loads on a column"), fill_column, optional=True)
PARTS = (
    Part("use", T("Imposed loads"), fill_use),
    Part("reductions", T("Reductions"), fill_reductions, optional=True),
    Part("partitions", T("Partitions"), fill_partitions, optional=True),
    Part("build_ups", T("Load analysis"), fill_build_ups),
    _BEAM,
    _COLUMN,
    Part("materials", T("Catalogue of materials"), fill_materials, optional=True),
)
SUMMARY = Part("summary", T("Imposed loads"), _summary)
OFFERS = Part("offers", T("Loads"), _offers)
