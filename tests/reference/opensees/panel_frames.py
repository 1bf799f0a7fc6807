"""Rewrites tests/program/panel_frames.csv: the stiffness of each ductile panel of tests/panels, from OpenSees.

Needs openseespy, and Debian's libblas3 and liblapack3. Run `python3 tests/reference/opensees/panel_frames.py`.
Braces and posts are pinned bars. The beam and the link are Timoshenko beams, and TADAS plates are tapered cantilevers.
The beam is held along its length at both ends, and then at one. The two top corners, which the deck ties, move together.
"""

import csv
from itertools import pairwise
from pathlib import Path

import openseespy.opensees as ops

ROOT = Path(__file__).resolve().parents[3]
E, G, SLICES = 29_000.0, 29_000.0 / 2.6, 40


def rows(path: Path, key: str) -> dict[str, dict[str, str]]:
    with path.open() as file:
        return {row[key]: row for row in csv.DictReader(file)}


def table(name: str) -> dict[str, dict[str, str]]:
    return rows(ROOT / "tests/panels" / f"{name}.csv", "id")


SHAPES = rows(ROOT / "src/catalog/shapes.csv", "name")


def shape(name: str, mark: str) -> dict[str, float]:
    row = SHAPES[table(name)[mark]["section"]]
    return {key: float(row[key]) for key in ("A", "Ix", "d", "tw")}


def stiffness(row: dict[str, str], posts: float, both_ends_held: bool) -> float:
    width, height = float(row["width (in)"]), float(row["height (in)"])
    beam, brace = shape("beams", row["beam"]), shape("braces", row["brace"])
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.uniaxialMaterial("Elastic", 1, E)
    tags = iter(range(1, 1000))

    def node(x: float, y: float) -> int:
        ops.node(tag := next(tags), x, y)
        return tag

    def member(start: int, end: int, area: float, inertia: float, shear: float) -> None:
        ops.element("ElasticTimoshenkoBeam", next(tags), start, end, E, G, area, inertia, shear, 1)

    def rolled(start: int, end: int, of: dict[str, float]) -> None:
        member(start, end, of["A"], of["Ix"], of["d"] * of["tw"])

    feet, tops = ([node(x, y) for x in (0, width)] for y in (0, height))
    size = float(table("links")[row["link"]]["e (in)"] if row["link"] else row["hT (in)"])
    if row["device"] == "EBF":
        points = [node((width - size) / 2, 0), node((width + size) / 2, 0)]
        along = [feet[0], *points, feet[1]]
    else:
        along = [feet[0], node(width / 2, 0), feet[1]]
        base = node(width / 2, beam["d"] / 2)
        member(along[1], base, 1e6, 1e8, 1e6)
        if row["link"]:
            rolled(base, tip := node(width / 2, beam["d"] / 2 + size), shape("links", row["link"]))
        else:
            tip, thickness = base, float(row["tT (in)"])
            for at in range(SLICES):
                wide = float(row["plates"]) * float(row["bT (in)"]) * (1 - (at + 0.5) / SLICES)
                below, tip = tip, node(width / 2, beam["d"] / 2 + size * (at + 1) / SLICES)
                member(below, tip, wide * thickness, wide * thickness**3 / 12, wide * thickness / 1.2)
        points = [tip, tip]
    for start, end in pairwise(along):
        rolled(start, end, beam)
    for foot, top, point in zip(feet, tops, points):
        ops.element("Truss", next(tags), top, point, brace["A"], 1)
        ops.element("Truss", next(tags), foot, top, posts, 1)
        ops.fix(top, 0, 0, 1)
    ops.fix(feet[0], 1, 1, 0)
    ops.fix(feet[1], int(both_ends_held), 1, 0)
    ops.equalDOF(*tops, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(tops[0], 1.0, 0.0, 0.0)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return 1 / float(ops.nodeDisp(tops[0], 1))


def main() -> None:
    lines = ["id,both ends held (kip/in),one end held (kip/in)"]
    for mark, row in (table("diaphragms") | table("truss_panels")).items():
        if "post area (in^2)" in row:
            posts = float(row["post area (in^2)"])
        else:  # One pair of bolted stiffeners.
            posts = 2 * float(row["stiffener width (in)"]) * float(row["stiffener thickness (in)"])
        lines.append(f"{mark},{stiffness(row, posts, True):.5g},{stiffness(row, posts, False):.5g}")
    (ROOT / "tests/program/panel_frames.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
