"""The loads chapter."""

from contextlib import suppress

from ntc_core.chapters.loads.partitions import fill_partitions, partitions_of
from ntc_core.chapters.loads.reductions import fill_reductions, reduced_of
from ntc_core.chapters.loads.use import ask_use, category_answer, fill_use, imposed_of, use_name
from ntc_core.chapters.section import Offer, Part, Section
from ntc_core.ntc2018 import loads
from ntc_core.project import Project
from ntc_core.project.loads import LoadInputs
from ntc_core.trace import InputError, Result, T

__all__ = ["OFFERS", "PARTS", "SUMMARY", "ask_use", "imposed_of", "use_name"]

_ROOF = "roof use"  # A roof has one use, so the loads of two roof categories never add up.


def _summary(section: Section, project: Project) -> None:
    use = project.loads.use
    load = section.use(imposed_of(use))
    section.answers += [category_answer(use), load.step("q_k")]


def _imposed_offer(section: Section, inputs: LoadInputs) -> Offer:
    load = imposed_of(inputs.use)
    name, value = T("Imposed load, {use}", use=use_name(inputs.use)), load.qk
    if reduced := reduced_of(inputs, load):
        factor = reduced.step("alpha_A" if inputs.reduction == "area" else "alpha_n")
        name = T(
            "{name}, reduced by {factor} = {alpha:.3f}", name=name, factor=factor.label(), alpha=reduced.alpha
        )
        value = reduced.qk
    section.use(load)
    section.use(reduced or Result())
    return Offer("loads.imposed", name, load.kind, value, group=_ROOF if load.kind in "HIK" else "")


def _offers(section: Section, project: Project) -> None:
    # The three are independent: one that lacks an input, as its own section explains, does not hold back the rest.
    with suppress(InputError):
        section.offers.append(_imposed_offer(section, project.loads))
    roof = loads.imposed_load("H")
    section.offers.append(Offer("loads.roof", T("Roof maintenance, cat. H"), roof.kind, roof.qk, group=_ROOF))
    with suppress(InputError):
        g2 = section.use(partitions_of(project.loads)).g2
        section.offers.append(Offer("loads.partitions", T("Partitions of dwellings and offices"), "G2", g2))


PARTS = (
    Part("use", T("Imposed loads"), fill_use),
    Part("reductions", T("Reductions"), fill_reductions, optional=True),
    Part("partitions", T("Partitions"), fill_partitions, optional=True),
)
SUMMARY = Part("summary", T("Imposed loads"), _summary)
OFFERS = Part("offers", T("Loads"), _offers)
