"""Inputs of the load analysis: layered floors, roofs and walls, and the beam and column that carry them."""

from collections.abc import Sequence
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, Field

from ntc_core.project.fields import Choice, Flag, Inputs, Number, Words
from ntc_core.project.use import Partitions, Use
from ntc_core.trace import InputError, T, literal

__all__ = ["TEMPLATES", "Analysis", "Beam", "BuildUp", "Column", "Layer", "OwnMaterial", "Storey", "Strip"]

TEMPLATES = {
    "clay_floor": T("Clay and concrete floor"),
    "timber_floor": T("Timber floor"),
    "tiled_roof": T("Tiled roof"),
    "flat_roof": T("Flat roof"),
    "infill_wall": T("Infill wall"),
    "blank": T("New build-up"),
}
_ROLES = {
    "flooring": T("Flooring"),
    "screed": T("Screed"),
    "falls": T("Screed to falls"),
    "slab": T("Concrete topping"),
    "ribs": T("Concrete ribs"),
    "blocks": T("Hollow clay blocks"),
    "boards": T("Timber boards"),
    "joists": T("Timber joists"),
    "battens": T("Battens"),
    "insulation": T("Thermal insulation"),
}
_FORMS = {"solid": T("Solid"), "ribs": T("Ribs"), "between": T("Between ribs")}
_KINDS = {"floor": T("Floor slab"), "roof": T("Roof"), "wall": T("Wall")}
_UNITS = {unit: literal(unit) for unit in ("kN/m³", "kN/m²", "kN/m")}
_Id = Annotated[int, Number(T("Build-up"), ge=0, le=10**9)]


class Layer(Inputs):
    """One layer. `material` is a key of the catalogue, and `role` names a layer of a starting point.

    A `weight` and a `role` belong to their material, so assigning another material clears them.
    """

    material: Annotated[str, Words(T("Material"), 60)] = "ntc.cement_mortar"
    name: Annotated[str, Words(T("Name"), 60)] = ""
    role: Annotated[str | None, Choice(T("Layer"), _ROLES)] = None
    kind: Annotated[str, Choice(T("Kind"), {"G1": literal("G1"), "G2": literal("G2")})] = "G2"
    form: Annotated[str, Choice(T("Form of the layer"), _FORMS)] = "solid"
    weight: Annotated[
        float | None,
        Number(
            T("Unit weight"), gt=0, le=250, help=T("In the material's unit. Empty for the catalogue's value.")
        ),
    ] = None
    thickness: Annotated[float, Number(T("Thickness"), "s", "cm", gt=0, le=500)] = 5.0
    width: Annotated[float, Number(T("Width of a rib"), "b", "cm", gt=0, le=500)] = 10.0
    spacing: Annotated[float, Number(T("Spacing"), "i", "cm", ge=1, le=999)] = 50.0
    drawn: Annotated[float | None, Number(T("Thickness, for the drawing only"), "", "cm", gt=0, le=500)] = (
        None
    )

    def __setattr__(self, name: str, value: Any) -> None:
        other = name == "material" and value != self.material
        super().__setattr__(name, value)
        if other:
            self.weight = self.role = self.drawn = None


class BuildUp(Inputs):
    """A floor, roof or wall, with its layers from the top or from outside. Others refer to it by its `id`."""

    id: _Id
    template: Annotated[str, Choice(T("Starting point"), TEMPLATES)] = "blank"
    name: Annotated[str, Words(T("Name"), 60)] = ""
    kind: Annotated[str, Choice(T("Kind"), _KINDS)] = "floor"
    layers: list[Layer] = Field(default_factory=lambda: [Layer()], max_length=20)
    pitch: Annotated[
        float | None,
        Number(T("Pitch"), "alpha", "°", ge=0, le=85, help=T("Leave empty to follow the building's roof.")),
    ] = None
    height: Annotated[float, Number(T("Height of the wall"), "h", "m", gt=0, le=50)] = 2.7
    use: Use = Field(default_factory=Use)
    partitioned: Annotated[bool, Flag(T("Carries partitions"))] = False
    partitions: Partitions = Field(default_factory=Partitions)


class OwnMaterial(Inputs):
    """The user's entry in the catalogue, whose key is `own.ID`."""

    id: _Id
    name: Annotated[str, Words(T("Material"), 60)] = ""
    weight: Annotated[float | None, Number(T("Unit weight"), gt=0, le=250)] = None
    unit: Annotated[str, Choice(T("Unit"), _UNITS)] = "kN/m³"


class Strip(Inputs):
    """What a beam carries of one build-up."""

    build_up: _Id = 1
    width: Annotated[
        float,
        Number(
            T("Width or height"),
            "b",
            "m",
            gt=0,
            le=100,
            help=T("The tributary width of a floor or roof, on plan, or the height of a wall."),
        ),
    ] = 4.5


class Beam(Inputs):
    """A beam under strips of build-ups."""

    strips: list[Strip] = Field(default_factory=lambda: [Strip()], max_length=8)
    weight: Annotated[float, Number(T("Weight of the beam"), "p", "kN/m", ge=0, le=500)] = 3.75
    reduced: Annotated[bool, Flag(T("Reduce the imposed loads by $alpha_A$"))] = False
    span: Annotated[float, Number(T("Span"), "L", "m", gt=0, le=200)] = 5.0


class Storey(Inputs):
    """What a column carries of one build-up. A wall, or a `joined` row, belongs to the storeys of the row above."""

    build_up: _Id = 1
    count: Annotated[int, Number(T("No. of storeys"), ge=1, le=40)] = 1
    area: Annotated[
        float,
        Number(T("Area"), "A", "m²", gt=0, le=999, help=T("At each storey: on plan, or of a wall's face.")),
    ] = 20.0
    weight: Annotated[
        float,
        Number(
            T("Frame"), "P", "kN", ge=0, le=999, help=T("The weight of the beams and column of one storey.")
        ),
    ] = 25.0
    joined: Annotated[bool, Flag(T("Same storey as the row above, like a balcony"))] = False


class Column(Inputs):
    """A column under storeys, from the top."""

    storeys: list[Storey] = Field(
        default_factory=lambda: [Storey(build_up=2), Storey(count=3)], max_length=20
    )
    reduction: Annotated[
        str,
        Choice(
            T("Reduction of the imposed loads"),
            {"none": T("Unreduced"), "area": T("By area"), "floors": T("By floors")},
            help=T("$alpha_A$ and $alpha_n$ cannot be used together."),
        ),
    ] = "none"
    reduced_1996: Annotated[bool, Flag(T("Reduce the imposed loads by $alpha$"))] = False


def _layer(
    material: str, role: str | None = None, thickness: float = 5, kind: str = "G2", **rest: Any
) -> Layer:
    return Layer(material=material, role=role, thickness=float(thickness), kind=kind, **rest)


def _started(template: str, number: int) -> BuildUp:
    concrete, fir = "ntc.reinforced_concrete", "structural.fir"
    plaster, tiles = _layer("elements.plaster"), _layer("elements.tile_flooring", "flooring")
    membrane, wool = _layer("elements.membrane"), _layer("stored.glass_wool", "insulation", 10)
    screed, boards = _layer("ntc.cement_mortar", "screed", 5), _layer(fir, "boards", 3, "G1")
    joists = _layer(fir, "joists", 20, "G1", form="ribs", width=14.0, spacing=60.0)
    battens = _layer(fir, "battens", 4, form="ribs", width=4.0, spacing=35.0)
    deck = [
        _layer(concrete, "slab", 4, "G1"),
        _layer(concrete, "ribs", 20, "G1", form="ribs"),
        _layer("stored.hollow_bricks", "blocks", 20, "G1", form="between"),
        plaster,
    ]
    masonry = "elements.hollow_masonry"
    kind, layers = {
        "clay_floor": ("floor", [tiles, screed, *deck]),
        "timber_floor": ("floor", [_layer("elements.wood_flooring", drawn=1.5), screed, boards, joists]),
        "tiled_roof": (
            "roof",
            [_layer("elements.roof_tiles", drawn=5.0), battens, membrane, wool, boards, joists],
        ),
        "flat_roof": ("roof", [tiles, screed, membrane, wool, _layer("ntc.concrete", "falls", 6), *deck]),
        "infill_wall": (
            "wall",
            [plaster, _layer(masonry, None, 12), wool, _layer(masonry, None, 8), plaster.model_copy()],
        ),
        "blank": ("floor", [_layer(concrete, None, 20, "G1")]),
    }[template]
    return BuildUp(
        id=number,
        template=template,
        kind=kind,
        layers=layers,
        pitch=0.0 if template == "flat_roof" else None,
        use=Use(category="H" if kind == "roof" else "A"),
        partitioned=template.endswith("floor"),
    )


_Row = TypeVar("_Row", BuildUp, OwnMaterial)


def _distinct(rows: list[_Row]) -> list[_Row]:
    if len({row.id for row in rows}) < len(rows):
        raise InputError("id", T("Two entries have the same identifier."))
    return rows


class Analysis(Inputs):
    """The build-ups and what carries them. `issued` is the last id given out: none is ever given twice."""

    build_ups: Annotated[list[BuildUp], Field(max_length=16), AfterValidator(_distinct)] = Field(
        default_factory=lambda: [_started("clay_floor", 1), _started("tiled_roof", 2)]
    )
    materials: Annotated[list[OwnMaterial], Field(max_length=40), AfterValidator(_distinct)] = Field(
        default_factory=list
    )
    issued: _Id = 2
    beam: Beam = Field(default_factory=Beam)
    column: Column = Field(default_factory=Column)

    def new_id(self) -> int:
        """An id that no build-up or material has had."""
        rows: Sequence[BuildUp | OwnMaterial] = [*self.build_ups, *self.materials]
        self.issued = max([self.issued, *(row.id for row in rows)]) + 1
        return self.issued

    def add(self, source: str | BuildUp) -> BuildUp:
        """Append a build-up made from one of `TEMPLATES`, or a copy of another."""
        if isinstance(source, BuildUp):
            added = source.model_copy(update={"id": self.new_id()}, deep=True)
        else:
            Choice(T("Starting point"), TEMPLATES).validate("template", source)
            added = _started(source, self.new_id())
        self.build_ups = [*self.build_ups, added]
        return added
