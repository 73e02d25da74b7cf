"""Weights of materials and building elements: Prospetto 4.1 and C.5.6 of Circolare 156/1996."""

from collections.abc import Mapping

from ntc_core.ntc2018.loads.weights import Material, UnitWeight, weight_of
from ntc_core.trace import Sheet, T, check

__all__ = ["MATERIALS", "unit_weight"]

_M2 = "kN/m²"
_COPPER = T(
    "Copper is taken as 89 kN/m³. Some copies of the table print 80, which would make it lighter than brass."
)
_SAND = T("The row for sand is reconstructed: the copy consulted prints its values on the heading above.")

_STRUCTURAL = {
    "concrete": Material(T("Plain concrete"), 24),
    "reinforced_concrete": Material(T("Reinforced concrete"), 25),
    "light_concrete": Material(T("Lightweight concrete"), 20, low=14),
    "heavy_concrete": Material(T("Heavyweight concrete"), 50, low=28),
    "steel": Material(T("Steel"), 78.5),
    "cast_iron": Material(T("Cast iron"), 72.5),
    "aluminium": Material(T("Aluminium"), 27),
    "fir": Material(T("Timber: fir, chestnut"), 6),
    "oak": Material(T("Timber: oak, walnut"), 8),
    "tuff": Material(T("Volcanic tuff"), 17),
    "dense_limestone": Material(T("Dense limestone"), 26),
    "soft_limestone": Material(T("Soft limestone"), 22),
    "granite": Material(T("Granite"), 27),
    "brick": Material(T("Solid fired clay"), 18),
    "lime_mortar": Material(T("Lime mortar"), 18),
    "cement_mortar": Material(T("Cement mortar"), 21),
}
_STORED = {
    "solid_bricks": Material(T("Stacked solid bricks"), 17),
    "perforated_bricks": Material(T("Stacked perforated bricks"), 13),
    "hollow_bricks": Material(T("Hollow clay bricks, without mortar"), 8),
    "firebricks": Material(T("Stacked firebricks"), 20),
    "light_timber": Material(
        T(
            "Timber: fir, maple, chestnut, cherry, Douglas fir, larch, mahogany, elm, pine, poplar, pitch pine, willow"
        ),
        6,
    ),
    "heavy_timber": Material(T("Timber: hornbeam, beech, ash, walnut, oak, robinia, teak"), 8),
    "boxwood": Material(T("Timber: boxwood, ebony"), 12),
    "steel": Material(T("Steel"), 78.5),
    "aluminium": Material(T("Aluminium"), 27),
    "bronze": Material(T("Bronze"), 88),
    "cast_iron": Material(T("Cast iron"), 72.5),
    "aluminium_alloys": Material(T("Aluminium alloys"), 28),
    "magnesium": Material(T("Magnesium"), 18),
    "nickel": Material(T("Nickel"), 88),
    "brass": Material(T("Brass"), 86),
    "lead": Material(T("Lead"), 114),
    "copper": Material(T("Copper"), 89, doubt=_COPPER),
    "tin": Material(T("Tin"), 73),
    "zinc": Material(T("Zinc"), 72),
    "grass": Material(T("Loose fresh grass"), 4),
    "flour": Material(T("Flour in sacks"), 5),
    "loose_hay": Material(T("Loose hay"), 0.7),
    "pressed_hay": Material(T("Pressed hay"), 3),
    "wheat": Material(T("Wheat"), 7.6),
    "fresh_manure": Material(T("Fresh manure"), 3),
    "rotted_manure": Material(T("Rotted manure"), 6),
    "feed": Material(T("Animal feed in cakes"), 10),
    "loose_straw": Material(T("Loose straw"), 0.6),
    "pressed_straw": Material(T("Pressed straw"), 1.5),
    "tobacco": Material(T("Tobacco, tied or baled"), 3.5),
    "slate": Material(T("Slate"), 27),
    "sandstone": Material(T("Sandstone"), 23),
    "basalt": Material(T("Basalt"), 29),
    "dense_limestone": Material(T("Dense limestone"), 26),
    "soft_limestone": Material(T("Soft limestone"), 22),
    "diorite": Material(T("Diorite"), 29),
    "dolomite": Material(T("Dolomite"), 26),
    "gneiss": Material(T("Gneiss"), 27),
    "granite": Material(T("Granite"), 27),
    "marble": Material(T("Saccharoidal marble"), 27),
    "pumice": Material(T("Pumice"), 8),
    "porphyry": Material(T("Porphyry"), 26),
    "syenite": Material(T("Syenite"), 28),
    "travertine": Material(T("Travertine"), 24),
    "tuff": Material(T("Volcanic tuff"), 17),
    "clay": Material(T("Compact clay"), 21),
    "petrol": Material(T("Petrol"), 7.4),
    "bitumen": Material(T("Bitumen"), 13),
    "bagged_lime": Material(T("Lime in sacks"), 10),
    "charcoal": Material(T("Charcoal"), 3.2),
    "lump_coal": Material(T("Coal in lumps"), 9),
    "paper": Material(T("Paper"), 10),
    "bagged_cement": Material(T("Cement in sacks"), 15),
    "dynamite": Material(T("Dynamite"), 15),
    "textiles": Material(T("Textile fibres"), 13.5),
    "ice": Material(T("Ice"), 9),
    "glass_wool": Material(T("Glass wool"), 1),
    "logs": Material(T("Firewood in logs"), 4),
    "petroleum": Material(T("Petroleum"), 8),
    "cork": Material(T("Cork"), 3),
    "dry_peat": Material(T("Dry peat"), 2.5),
    "wet_peat": Material(T("Wet peat"), 6),
    "glass": Material(T("Glass"), 25),
    "fresh_water": Material(T("Fresh water"), 10),
    "sea_water": Material(T("Sea water"), 10.3),
}
_BULK = {
    "sand": Material(T("Sand"), 17, friction=30, doubt=_SAND),
    "gravel": Material(T("Gravel and crushed stone"), 15, friction=30),
    "wet_sand_gravel": Material(T("Wet sand and gravel"), 20, friction=30),
    "dry_sand_gravel": Material(T("Dry sand and gravel"), 19, friction=35),
    "lime": Material(T("Lime powder"), 10, friction=25),
    "cement": Material(T("Cement powder"), 14, friction=25),
    "coke_ash": Material(T("Coke ash"), 7, friction=25),
    "fly_ash": Material(T("Fly ash"), 10, friction=45),
    "gypsum": Material(T("Gypsum"), 13, friction=45),
    "pumice": Material(T("Pumice"), 7, friction=35),
    "coarse_slag": Material(T("Blast-furnace slag, 30 to 70 mm"), 15, friction=40),
    "fine_slag": Material(T("Fine blast-furnace slag"), 11, friction=25),
    "light_slag": Material(T("Light blast-furnace slag"), 7, friction=35),
    "coal": Material(T("Raw coal, moderately damp"), 10, friction=45),
    "coke": Material(T("Coke"), 5, friction=45),
    "lignite": Material(T("Lignite"), 7, friction=35),
    "briquettes": Material(T("Loose lignite briquettes"), 8, friction=30),
    "beet": Material(T("Beet"), 5.5, friction=40),
    "bran": Material(T("Bran and flour"), 5, friction=45),
    "grain": Material(T("Wheat, pulses, potatoes, linseed, sugar"), 7.5, friction=35),
    "rice": Material(T("Rice"), 8, friction=35),
    "semolina": Material(T("Semolina"), 5.5, friction=30),
}
_ELEMENTS = {
    "mixed_mortar": Material(T("Lime and cement mortar"), 19),
    "gypsum_mortar": Material(T("Gypsum mortar"), 12),
    "plaster": Material(T("Plaster, 1.5 cm"), 0.3, _M2, thickness=0.015),
    "asphalt": Material(T("Asphalt waterproofing"), 0.3, _M2),
    "membrane": Material(T("Bituminous membrane"), 0.1, _M2),
    "roof_tiles": Material(T("Roof tiles, flat and curved"), 0.6, _M2),
    "under_tiles": Material(T("Hollow clay planks, 3 to 4 cm"), 0.35, _M2, thickness=0.035),
    "steel_sheet": Material(T("Corrugated or ribbed steel sheet"), 0.12, _M2),
    "aluminium_sheet": Material(T("Corrugated or ribbed aluminium sheet"), 0.05, _M2),
    "resin_sheet": Material(T("Translucent resin sheet"), 0.1, _M2),
    "solid_masonry": Material(T("Solid brick masonry"), 18),
    "perforated_masonry": Material(T("Perforated brick masonry"), 16),
    "hollow_masonry": Material(T("Hollow brick masonry"), 11),
    "rubble_masonry": Material(T("Rubble and mortar masonry"), 22),
    "coursed_masonry": Material(T("Rubble masonry with brick courses"), 21),
    "block_masonry": Material(T("Hollow concrete block masonry"), 12),
    "rubber_flooring": Material(T("Rubber or linoleum flooring"), 0.1, _M2),
    "wood_flooring": Material(T("Wood flooring"), 0.25, _M2),
    "tile_flooring": Material(T("Clay, ceramic or terrazzo tiles, 2 cm"), 0.4, _M2, thickness=0.02),
    "marble_flooring": Material(T("Marble flooring, 3 cm"), 0.8, _M2, thickness=0.03),
    "glass_3": Material(T("Glass pane, 3 mm"), 0.075, _M2, thickness=0.003),
    "glass_4": Material(T("Glass pane, 4 mm"), 0.1, _M2, thickness=0.004),
    "glass_5": Material(T("Glass pane, 5 mm"), 0.125, _M2, thickness=0.005),
    "glass_6": Material(T("Glass pane, 6 mm"), 0.15, _M2, thickness=0.006),
    "wired_glass": Material(T("Wired glass, 8 mm"), 0.2, _M2, thickness=0.008),
}

MATERIALS: Mapping[str, Material] = {
    f"{table}.{key}": material
    for table, rows in {
        "elements": _ELEMENTS,
        "structural": _STRUCTURAL,
        "stored": _STORED,
        "bulk": _BULK,
    }.items()
    for key, material in rows.items()
}
"""By `TABLE.NAME`. The table `structural` is Prospetto 4.1; `elements`, `stored` and `bulk` are those of C.5.6."""


def unit_weight(material: str, weight: float | None = None) -> UnitWeight:
    """The weight of one of `MATERIALS`, with the friction angle of a bulk material. `weight` replaces the table's.

    >>> gravel = unit_weight("bulk.gravel")
    >>> gravel.weight, gravel.unit, gravel.friction
    (15.0, 'kN/m³', 30)
    """
    sheet, entry = Sheet(), MATERIALS[check.choice("material", material, MATERIALS)]
    structural = material.startswith("structural.")
    clause = "Circ. 156/1996 Prospetto 4.1" if structural else "Circ. 156/1996 C.5.6"
    found = sheet.use(weight_of(entry, clause, weight))
    if entry.friction is not None:
        sheet.given("phi", float(entry.friction), T("Angle of internal friction"), clause, "°")
    if not structural and (weight is None or entry.friction is not None):
        text = T(
            "The 1996 values are averages, for want of specific data. They come from a transcription that "
            "was not collated with the Gazzetta Ufficiale."
        )
        sheet.note("interpretation", text, clause)
    return UnitWeight(found.weight, found.unit, entry.friction, **sheet.trace())
