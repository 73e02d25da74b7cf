"""Floors, roofs and walls from their layers: one at a time for a page, and all together for a report."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from ntc_core.chapters import offering
from ntc_core.chapters.loads.catalogue import REPEATED, Entry, catalogue, looked_up
from ntc_core.chapters.loads.partitions import ask_partitions, partitions_on
from ntc_core.chapters.loads.use import ROOF_USE, ask_use, imposed_of, is_roof_use, use_name
from ntc_core.chapters.section import Cell, Offer, Part, Pick, Section, Table
from ntc_core.dm1996 import loads as dm1996
from ntc_core.dm1996.loads.schedule import EarlierLoad
from ntc_core.editions import CURRENT, EDITIONS
from ntc_core.figures.build_ups import Course, section_drawing
from ntc_core.ntc2008 import loads as ntc2008
from ntc_core.ntc2018 import loads
from ntc_core.project import Project
from ntc_core.project.build_ups import TEMPLATES, Analysis, BuildUp, Layer
from ntc_core.project.fields import Choice, Number, spec_of
from ntc_core.trace import LANGUAGES, Formula, InputError, Note, Result, Sheet, Step, T, Text, fixed, literal

__all__ = [
    "Analysed",
    "analyse",
    "build_up_part",
    "each_build_up",
    "fill_build_ups",
    "named_notes",
    "names_of",
    "offers_of",
]

_PER_METRE = Formula("G", "g * h", T("Layer"), "", "kN/m")
_G2 = Formula("G_2_tot", "G_2 + g_2", T("Non-structural weight with partitions"), "§3.1.3", "kN/m²")
_PERMANENT = {
    CURRENT: loads.permanent_loads,
    "ntc2008": ntc2008.permanent_loads,
    "dm1996": dm1996.permanent_loads,
}
_SNOW = {CURRENT: "§3.4.1", "ntc2008": "2008 §3.4.1", "dm1996": "1996 §6"}
_DRIFTS = {CURRENT: "C3.4.3.3", "ntc2008": "2008 C3.4.5", "dm1996": "1996 §6.2"}


@dataclass(frozen=True, kw_only=True)
class Analysed(Result):
    """A build-up's loads. `offers` are keyed by what they are, such as `G1`; `snow_kind` is a roof's."""

    surface: loads.Surface
    layers: tuple[loads.Layer, ...]
    weights: tuple[float, ...]
    pitch: float
    answers: tuple[Step, ...]
    offers: tuple[Offer, ...]
    no_snow: InputError | None
    snow_kind: str


def names_of(analysis: Analysis) -> dict[int, Text]:
    """Each build-up's name by its id. One that repeats an earlier name gets its id added."""
    names: dict[int, Text] = {}
    for row in analysis.build_ups:
        name = literal(row.name.strip()) if row.name.strip() else TEMPLATES[row.template]
        while any(name.plain(lang) == other.plain(lang) for other in names.values() for lang in LANGUAGES):
            name = fixed("{name} ({number})", name=name, number=row.id)
        names[row.id] = name
    return names


def _within(name: Text, text: Text) -> Text:
    return fixed("{name}: {what}", name=name, what=text)


def named_notes(name: Text, notes: tuple[Note, ...]) -> Result:
    """`notes`, with the `name` of their build-up on those that are about its own values."""
    own = ("warning", "override")
    return Result(notes=tuple(replace(n, text=_within(name, n.text)) if n.kind in own else n for n in notes))


def _form(layer: Layer, entry: Entry | None) -> str:
    return {"kN/m²": "area", "kN/m": "line"}.get(entry.material.unit if entry else "", layer.form)


def _layer_name(layer: Layer, entry: Entry | None) -> Text:
    if layer.name.strip():
        return literal(layer.name)
    if layer.role:
        return spec_of(Layer, "role").show(layer.role)
    return entry.material.name if entry else T("Removed: choose another")


def _borrowed(notes: tuple[Note, ...]) -> tuple[Note, ...]:
    text = T("A material weighs the same in every edition: each layer keeps the source shown in its row.")
    source = f"{EDITIONS[CURRENT]} Tab. 3.1.I"
    return (*(replace(note, clause=source) for note in notes), Note("info", text, source))


def _imposed(sheet: Sheet, build_up: BuildUp, edition: str) -> loads.ImposedLoad:
    """In 1996 whatever stands on a roof is of a roof's kind, so that it is kept apart from the snow."""
    load, roof = imposed_of(build_up.use, edition), build_up.kind == "roof"
    if edition != "dm1996" or not isinstance(load, EarlierLoad):
        return load
    if roof:
        text = T("The roof's imposed load and the snow are alternatives: do not add them.")
        sheet.note("limit", text, "1996 §5.2")
        return load if load.kind in "HIK" else replace(load, combined_as="I")
    if load.kind in "HIK":
        text = T("This floor has a roof's category, which never acts with snow. An attic is category 6.")
        sheet.note("warning", text, "1996 §5.2")
    return load


def _layers(sheet: Sheet, build_up: BuildUp, entries: Mapping[str, Entry], edition: str) -> list[loads.Layer]:
    found: list[loads.Layer] = []
    for number, layer in enumerate(build_up.layers, 1):
        if (entry := entries.get(layer.material)) is None:
            text = T("Layer {number}: its material is not in the catalogue. Choose another.", number=number)
            raise InputError(f"material-{number}", text)
        weight = entry.material.weight if layer.material.startswith("own.") else layer.weight
        if tabulated := looked_up(layer.material, weight):
            weight = tabulated.weight
            borrowed = edition != CURRENT and layer.material.startswith("ntc.")
            sheet.use(Result(notes=_borrowed(tabulated.notes) if borrowed else tabulated.notes))
        if not weight:
            text = T("Layer {number}: enter the weight of “{name}”.", number=number, name=entry.material.name)
            raise InputError(f"weight-{number}", text)
        form, width, spacing = _form(layer, entry), layer.width / 100, layer.spacing / 100
        row = loads.Layer(
            _layer_name(layer, entry), layer.kind, form, weight, layer.thickness / 100, width, spacing
        )
        if form == "between":
            if not found or found[-1].form not in ("ribs", "between"):
                text = T("Layer {number} lies between ribs, so it must come right after them.", number=number)
                raise InputError(f"thickness-{number}", text)
            row = replace(row, width=found[-1].width, spacing=found[-1].spacing)
        found.append(row)
    return found


def _pitches(project: Project) -> set[float]:
    building = project.building
    ends = building.hip_pitch if building.roof == "hipped" else None
    return {*building.pitches, *([] if ends is None else [ends])}


def _roof_snow(sheet: Sheet, project: Project) -> Offer:
    source = offering(project, ["snow.roof"])["snow"]
    offer = next((offer for offer in source.offers if offer.key == "snow.roof"), None)
    if offer is None:
        reason = source.error.text if source.error else literal("")
        raise InputError("snow", T("The snow load is missing: see the Snow page. {reason}", reason=reason))
    notes = source.notes_of(offer)
    sheet.use(Result(notes=tuple(n for n in notes if n.kind in ("warning", "estimate", "override"))))
    return offer


def _snow(sheet: Sheet, project: Project, pitch: float | None) -> Offer:
    """The snow on the building's roof, or on a single slope of another `pitch`. A vault's stretch is the vault's."""
    shape = project.building.roof
    if pitch is None or shape == "vault":
        text = T(
            "Snow is the greatest ordinate on the roof, over the whole area. Drifts against walls are not included."
        )
    else:
        building = project.building.model_copy(update={"roof": "mono" if pitch else "flat", "pitch": pitch})
        project = project.model_copy(update={"building": building})
        text = T("Snow is that of a single slope at {pitch}°. No drift is included.", pitch=pitch)
        if shape in ("valley", "multi", "sawtooth"):
            drift = T(
                "With a pitch of its own, this roof does not get the snow that drifts into the building's "
                "valleys. Leave the pitch empty to include it."
            )
            sheet.note("warning", drift, _DRIFTS[project.edition])
        elif project.edition == "dm1996" and shape in ("duo", "hipped") and 15 < pitch < 60:
            heavier = T(
                "With a pitch of its own, this roof gets $mu_1$ of a single slope, not the greater $mu_2$ of "
                "two pitches. Leave the pitch empty if it is part of the building's roof."
            )
            sheet.note("warning", heavier, _DRIFTS[project.edition])
    offer = _roof_snow(sheet, project)
    sheet.note("info", text, _SNOW[project.edition])
    sheet.given("q_s", offer.value, T("Snow on the roof"), _SNOW[project.edition], "kN/m²", 2)
    return offer


def analyse(project: Project, build_up: BuildUp, *, snow: str = "needed") -> Analysed:
    """The loads of a build-up. A roof's `snow` is `needed`, `wanted` (a warning if missing) or `skipped`."""
    sheet, analysis, use = Sheet(), project.loads.analysis, build_up.use
    name, roof = names_of(analysis)[build_up.id], build_up.kind == "roof"
    layers, pitch = _layers(sheet, build_up, catalogue(analysis), project.edition), 0.0
    if roof:
        if build_up.pitch is None and not project.building.pitches:
            raise InputError(
                "pitch", T("A vault has no single pitch. Enter that of the stretch you are weighing.")
            )
        pitch = max(_pitches(project)) if build_up.pitch is None else build_up.pitch
        if build_up.pitch is None and len(_pitches(project)) > 1:
            sheet.note("info", T("The building's steepest pitch is used: it weighs more on plan."))
    dead = sheet.use(_PERMANENT[project.edition](layers, pitch))
    G2, imposed, fallen = dead.G2, None, None
    answers = [dead.step("G_1"), dead.step("G_2")]
    offered = {"G1": ("G1", answers[0]), "G2": ("G2", answers[1])}
    if build_up.kind == "wall":
        for kind, value in (("G1", dead.G1), ("G2", dead.G2)):
            symbol, title = f"G_{kind[1]}", T("{name}, per metre", name=offered[kind][1].title)
            sheet.calc(_PER_METRE.variant(f"{symbol}_L", title=title, g=symbol), g=value, h=build_up.height)
            answers.append(sheet.trace()["steps"][-1])
            offered[kind] = kind, answers[-1]
    else:
        if build_up.partitioned and not roof:
            walls = sheet.use(partitions_on(build_up.partitions, use, project.edition).renamed(G_2="G_2_L"))
            G2 = sheet.calc(_G2.variant(clause=dead.step("G_2").clause), G_2=dead.G2, g_2=walls.g2)
            answers.append(replace(walls.step("g_2"), title=T("Partitions")))
            bare = replace(answers[1], title=T("Non-structural weight, without partitions"))
            offered["G2"] = "G2", bare
            offered["partitions"] = "G2", answers[-1]
        imposed = _imposed(sheet, build_up, project.edition)
        step = replace(
            imposed.step("q_k"), title=T("Imposed load, {use}", use=use_name(use, project.edition))
        )
        sheet.use(Result(steps=(step,), notes=tuple(note for note in imposed.notes if note.kind != "info")))
        answers.append(step)
        offered["imposed"] = imposed.kind, step
    no_snow = None
    if roof and snow != "skipped":
        try:
            fallen = _snow(sheet, project, build_up.pitch)
        except InputError as error:
            if snow == "needed":
                raise
            sheet.note("warning", error.text)
            no_snow = error
        else:
            answers.append(sheet.trace()["steps"][-1])
            offered["snow"] = fallen.kind, answers[-1]
    groups = {"snow": "snow", "imposed": ROOF_USE if is_roof_use(use, project.edition) else ""}
    return Analysed(
        surface=loads.Surface(name, dead.G1, G2, imposed, fallen.value if fallen else None, use.psi0),
        layers=tuple(layers),
        weights=dead.layers,
        pitch=pitch,
        answers=tuple(answers),
        offers=tuple(
            Offer(key, _within(name, step.title), kind, float(step.value), step.unit, groups.get(key, ""))
            for key, (kind, step) in offered.items()
            if step.value or key == "snow"
        ),
        snow_kind=fallen.kind if fallen else "",
        no_snow=no_snow,
        **sheet.trace(),
    )


def offers_of(section: Section, project: Project, build_up: BuildUp) -> None:
    """Offer a build-up's loads. The snow page already offers the snow of a roof that follows the building."""
    found = analyse(project, build_up, snow="skipped" if build_up.pitch is None else "wanted")
    notes = named_notes(found.surface.name, found.notes).notes
    if found.no_snow:
        section.withheld[f"loads.build_up.{build_up.id}.snow"] = found.no_snow
    section.offers += [
        replace(offer, key=f"loads.build_up.{build_up.id}.{offer.key}", notes=notes) for offer in found.offers
    ]


def _ask(section: Section, project: Project, build_up: BuildUp) -> None:
    analysis, entries = project.loads.analysis, catalogue(project.loads.analysis)
    labels = {key: entry.label for key, entry in entries.items() if key not in REPEATED}
    section.ask(build_up, "name", fallback=names_of(analysis)[build_up.id])
    section.ask(build_up, "kind")
    if build_up.kind == "roof" and not project.building.pitches:
        section.ask(build_up, "pitch")
    elif build_up.kind == "roof":
        section.ask(build_up, "pitch", fallback=T("{pitch}, as the building", pitch=max(_pitches(project))))
    if build_up.kind == "wall":
        section.ask(build_up, "height")
    else:
        ask_use(section, build_up.use, "layers", project.edition)
        if build_up.use.category == "I" and project.edition == CURRENT:
            section.ask(build_up.use, "psi0", fallback=T("case by case"), key="layers")
    if build_up.kind == "floor":
        section.ask(build_up, "partitioned")
        if build_up.partitioned:
            ask_partitions(section, build_up.partitions, "layers", project.edition)
    for number, layer in enumerate(build_up.layers, 1):
        key, entry = str(number), entries.get(layer.material)
        form = _form(layer, entry)
        options = labels | {layer.material: entry.label if entry else T("Removed: choose another")}
        section.asks.append(Pick(layer, "material", key=key, described=Choice(T("Material"), options)))
        section.ask(layer, "kind", key=key)
        section.ask(layer, "name", key=key, folded=True, fallback=_layer_name(layer, entry))
        if entry and not layer.material.startswith("own."):
            section.ask(layer, "weight", key=key, fallback=entry.weight)
        if form in ("area", "line"):
            section.ask(layer, "drawn", key=key, folded=True)
        else:
            section.ask(layer, "thickness", key=key)
            section.ask(layer, "form", key=key, folded=True)
        section.ask(layer, *{"ribs": ("width", "spacing"), "line": ("spacing",)}.get(form, ()), key=key)


def _show(section: Section, project: Project, build_up: BuildUp, found: Analysed) -> None:
    entries, name = catalogue(project.loads.analysis), found.surface.name
    courses: list[Course] = []
    rows: list[list[Cell]] = []
    for number, (typed, layer, load) in enumerate(
        zip(build_up.layers, found.layers, found.weights, strict=True), 1
    ):
        entry = entries[typed.material]
        item, title = entry.material, _layer_name(typed, entry)
        s, b, i = typed.thickness, 100 * (layer.width or 0), 100 * (layer.spacing or 0)
        sizes = {
            "solid": fixed("{s}", s=s),
            "ribs": T("{b} × {s}, every {i}", b=b, s=s, i=i),
            "between": T("{b} × {s}, every {i}", b=i - b, s=s, i=i),
            "line": T("every {i}", i=i),
        }
        if layer.form in ("area", "line"):
            s = typed.drawn or 100 * (item.thickness or 0)
        ribs = {"ribs": (b, i), "between": (b, i), "line": (min(max(s, 1), i) / 3, i)}.get(layer.form)
        courses.append(Course(title, layer.kind, load, s, ribs, layer.form == "between"))
        own = typed.weight is not None
        rows.append(
            [
                str(number),
                title
                if title == item.name or typed.material.startswith("other.")
                else fixed("{title} ({name})", title=title, name=item.name),
                T("Entered by you") if own else entry.source,
                fixed("{value} {unit}", value=layer.weight, unit=item.unit),
                sizes.get(layer.form, ""),
                *(load if layer.kind == kind else None for kind in ("G1", "G2")),
            ]
        )
    totals = [
        sum(load for layer, load in zip(found.layers, found.weights, strict=True) if layer.kind == kind)
        for kind in ("G1", "G2")
    ]
    rows.append(
        ["", T("Total, on the slope") if found.pitch else T("Total of the layers"), "", "", "", *totals]
    )
    if found.pitch:
        plan = T("Total on plan, at {pitch}°", pitch=found.pitch)
        rows.append(["", plan, "", "", "", *(found.step(symbol).value for symbol in ("G_1", "G_2"))])
    columns = [literal("#"), T("Layer"), T("Source"), T("Unit weight"), T("Sizes [cm]")]
    columns += [fixed("$G_1$ [kN/m²]"), fixed("$G_2$ [kN/m²]")]
    title = T("Load analysis: {name}", name=name)
    section.tables.append(
        Table(title, columns, rows, marked=[len(rows) - 1], download=f"build-up-{build_up.id}")
    )
    title = (
        T("{name}, across the slope [kN/m²]", name=name)
        if found.pitch
        else fixed("{name} [kN/m²]", name=name)
    )
    section.figures.append(section_drawing(title, courses, upright=build_up.kind == "wall"))


def build_up_part(build_up: BuildUp) -> Part:
    """The part for one of the project's build-ups, with its inputs."""

    def fill(section: Section, project: Project) -> None:
        _ask(section, project, build_up)
        found = section.use(analyse(project, build_up, snow="wanted"))
        section.answers += found.answers
        _show(section, project, build_up, found)

    return Part(f"build_up.{build_up.id}", T("Build-up"), fill, editions=tuple(EDITIONS))


def _ask_printed(section: Section, project: Project, build_up: BuildUp) -> None:
    """The numbers that the steps use and the table of layers does not hold."""
    if build_up.kind == "wall":
        section.ask(build_up, "height")
    elif build_up.kind == "roof" and build_up.pitch is not None:
        section.ask(build_up, "pitch")
    elif build_up.kind == "floor" and build_up.partitioned:
        ask_partitions(section, build_up.partitions, edition=project.edition)
        for index, ask in enumerate(section.asks):
            if isinstance(ask.spec, Number) and ask.spec.symbol == "G_2":  # Here that is the floor's own.
                section.asks[index] = replace(ask, worded=replace(ask.spec, symbol="G_2_L"))


def _fill_printed(build_up: BuildUp, section: Section, project: Project) -> None:
    _ask_printed(section, project, build_up)
    found = analyse(project, build_up, snow="wanted")
    # The table already works out a plain layer, so only those in ribs or lines keep their step.
    plain = {f"g_s{n}" for n, layer in enumerate(found.layers, 1) if layer.form in ("solid", "area")}
    section.use(Result(steps=tuple(step for step in found.steps if step.symbol not in plain)))
    section.use(named_notes(found.surface.name, found.notes))
    section.sheet.note(
        "info", T("$g_s1$, $g_s2$, … are the weights of the layers, as numbered in the table.")
    )
    section.answers += found.answers
    _show(section, project, build_up, found)
    section.tables = [replace(table, inputs=True) for table in section.tables]


def each_build_up(project: Project) -> list[Section]:
    """A section for each build-up, under its name."""
    analysis = project.loads.analysis
    return [
        Part("", name, partial(_fill_printed, build_up), editions=tuple(EDITIONS)).build(project)
        for build_up, name in zip(analysis.build_ups, names_of(analysis).values(), strict=True)
    ]


def fill_build_ups(section: Section, project: Project) -> None:
    """Every build-up, each with its inputs in its table. One that cannot be worked out leaves a warning."""
    analysis = project.loads.analysis
    for build_up, name in zip(analysis.build_ups, names_of(analysis).values(), strict=True):
        try:
            found = analyse(project, build_up, snow="wanted")
        except InputError as error:
            section.sheet.note("warning", T("“{name}” is left out. {reason}", name=name, reason=error.text))
            continue
        section.answers += [replace(step, title=_within(name, step.title)) for step in found.answers]
        section.use(
            Result(steps=tuple(replace(step, title=_within(name, step.title)) for step in found.steps))
        )
        section.use(named_notes(name, found.notes))
        _show(section, project, build_up, found)
