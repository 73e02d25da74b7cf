"""Build ``assets/geo``. The same packages and the same GEOS give the same files."""

import argparse
import json
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ntc_core.geo._shapes import Shapes, pack
from ntc_core.paths import ASSETS

from . import curated, partition, register, webmap

_WORTH_NAMING = 1e-5  # square degrees: about 9 hectares


def _write_tables(path: Path, tables: dict[str, list[Any]]) -> None:
    """JSON with one row to a line, so that a rebuild gives a readable diff."""
    blocks = [
        f'"{name}":[\n'
        + ",\n".join(json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows)
        + "\n]"
        for name, rows in tables.items()
    ]
    path.write_text("{" + ",\n".join(blocks) + "}\n", encoding="utf-8", newline="\n")


def _surveyed(shapes: Shapes, points: list[tuple[float, float]]) -> list[tuple[int, list[Any]]]:
    """The comune and the stored facts of each (lat, lon), found as they are at run time."""
    lat, lon = np.array(points).T
    face = shapes.face_at(lat, lon)
    if (face < 0).any():
        raise SystemExit(f"Points outside Italy: {np.array(points)[face < 0]}")
    facts = shapes.survey(lat, lon, face)
    return [(int(shapes.comune[f]), list(row)) for f, row in zip(face, facts, strict=True)]


def build(cache: Path, out: Path) -> None:
    """Write the built files into ``out``."""
    known = register.read(cache)
    records = known.records
    cut = partition.build(records)
    areas = partition.area_shapes(cut)
    seams, sides = partition.seams(areas)
    doubts = sorted(set(cut.doubt))
    line = shapely.segmentize(shapely.LineString(curated.SARDINIAN_LINE), 0.05)
    holes: Any = shapely.polygons(shapely.get_rings(shapely.get_parts(shapely.coverage_union_all(areas))))
    enclaves = [
        min(holes[shapely.contains_xy(holes, *point)], key=lambda hole: hole.area)
        for point in curated.ENCLAVES.values()
    ]
    out.mkdir(parents=True, exist_ok=True)
    layers = {
        "faces": list(cut.faces),
        "coast": cut.coast,
        "border": cut.border,
        "seams": seams,
        "line": [line],
        "lagoons": list(curated.LAGOONS.values()),
        "enclaves": enclaves,
        "abroad": partition.abroad(cache),
    }
    np.savez_compressed(
        out / "shapes.npz",
        allow_pickle=False,
        **{key: array for name, layer in layers.items() for key, array in pack(name, layer).items()},
        face_comune=np.array(cut.comune, dtype="<i2"),
        face_area=np.array(cut.area, dtype="<i2"),
        face_doubt=np.array([doubts.index(d) for d in cut.doubt], dtype="<i2"),
        doubt_names=np.array(doubts),
        seam_sides=np.array(sides, dtype="<i2"),
        lagoon_names=np.array(list(curated.LAGOONS)),
        enclave_names=np.array(list(curated.ENCLAVES)),
    )
    shapes = Shapes(out / "shapes.npz")

    spans: dict[int, Counter[int]] = defaultdict(Counter)
    for face, comune, area in zip(cut.faces, cut.comune, cut.area, strict=True):
        spans[comune][area] += face.area
    rows = []
    for i, (owner, facts) in enumerate(_surveyed(shapes, [(r.lat, r.lon) for r in records])):
        r = records[i]
        if owner != i:
            raise SystemExit(f"The centre of {r.name} lies in {records[owner].name}")
        also = sorted(a for a, size in spans[i].items() if size > _WORTH_NAMING and a != facts[0])
        names = sorted(r.other_names)
        rows.append([r.name, r.code, r.istat, r.lat, r.lon, r.altitude, r.estimated, names, also, facts])

    area_of = np.array(cut.area)
    largest = [max(cut.faces[area_of == i], key=lambda f: f.area) for i in range(len(areas))]
    spots = [(round(p.y, 6), round(p.x, 6)) for p in shapely.point_on_surface(largest)]
    area_rows = [
        [list(key), comune, *spot, facts]
        for key, spot, (comune, facts) in zip(cut.areas, spots, _surveyed(shapes, spots), strict=True)
    ]
    provinces = [[letters, *names] for letters, names in known.provinces.items()]
    _write_tables(out / "comuni.json", {"provinces": provinces, "areas": area_rows, "comuni": rows})
    _write_tables(out / "hamlets.json", {"hamlets": known.hamlets})
    (out / "areas.js").write_text(webmap.script(areas), encoding="utf-8", newline="\n")
    print(f"{len(records)} comuni, {len(areas)} areas and {len(cut.faces)} faces in {out}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tools.geodata", description=__doc__)
    parser.add_argument("--cache", type=Path, help="keep the downloaded packages in this folder")
    parser.add_argument("--out", type=Path, default=ASSETS / "geo", help="where to write")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        build(arguments.cache or Path(scratch), arguments.out)
