"""Imposed loads and partitions: NTC 2018 §3.1.3 and §3.1.4."""

from ntc_core.ntc2018.loads.imposed import ImposedLoad, imposed_load
from ntc_core.ntc2018.loads.partitions import PartitionLoad, partition_load, wall_partition_load
from ntc_core.ntc2018.loads.reductions import (
    ReducedLoad,
    Reduction,
    area_reduction,
    floors_reduction,
    reduced_load,
)
from ntc_core.ntc2018.loads.table import CATEGORIES

__all__ = [
    "CATEGORIES",
    "ImposedLoad",
    "PartitionLoad",
    "ReducedLoad",
    "Reduction",
    "area_reduction",
    "floors_reduction",
    "imposed_load",
    "partition_load",
    "reduced_load",
    "wall_partition_load",
]
