"""Permanent and imposed loads: NTC 2018 §3.1."""

from ntc_core.ntc2018.loads.imposed import ImposedLoad, imposed_load
from ntc_core.ntc2018.loads.layers import Layer, PermanentLoads, permanent_loads
from ntc_core.ntc2018.loads.members import MemberLoads, Storey, Surface, beam_loads, column_loads
from ntc_core.ntc2018.loads.partitions import PartitionLoad, partition_load, wall_partition_load
from ntc_core.ntc2018.loads.reductions import (
    ReducedLoad,
    Reduction,
    area_reduction,
    floors_reduction,
    reduced_load,
)
from ntc_core.ntc2018.loads.table import CATEGORIES
from ntc_core.ntc2018.loads.weights import MATERIALS, UnitWeight, unit_weight

__all__ = [
    "CATEGORIES",
    "MATERIALS",
    "ImposedLoad",
    "Layer",
    "MemberLoads",
    "PartitionLoad",
    "PermanentLoads",
    "ReducedLoad",
    "Reduction",
    "Storey",
    "Surface",
    "UnitWeight",
    "area_reduction",
    "beam_loads",
    "column_loads",
    "floors_reduction",
    "imposed_load",
    "partition_load",
    "permanent_loads",
    "reduced_load",
    "unit_weight",
    "wall_partition_load",
]
