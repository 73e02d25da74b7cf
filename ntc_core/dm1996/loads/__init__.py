"""Permanent and imposed loads: DM 16/01/1996 §4 and §5, with Circolare 156/1996."""

from ntc_core.dm1996.loads.imposed import CATEGORIES, equivalents, imposed_load
from ntc_core.dm1996.loads.members import beam_loads, column_loads
from ntc_core.dm1996.loads.permanent import permanent_loads, wall_partition_load
from ntc_core.dm1996.loads.reductions import area_reduction, reduced_load
from ntc_core.dm1996.weights import MATERIALS, unit_weight

__all__ = [
    "CATEGORIES",
    "MATERIALS",
    "area_reduction",
    "beam_loads",
    "column_loads",
    "equivalents",
    "imposed_load",
    "permanent_loads",
    "reduced_load",
    "unit_weight",
    "wall_partition_load",
]
