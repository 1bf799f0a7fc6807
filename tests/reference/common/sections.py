"""Section properties: read from the shape table, or summed over rectangles or thin strips."""

import csv
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from math import pi, sqrt
from pathlib import Path

from common.tables import Project, Row

SHAPES = Path(__file__).resolve().parents[3] / "src" / "catalog" / "shapes.csv"

# A rectangle as (start, end, breadth), measured across the axis of bending.
Layer = tuple[float, float, float]


@dataclass(frozen=True)
class Section:
    """`family` is I, C, T, L, 2L, R (rectangular) or O (round). Properties go by their names in the shape table."""

    name: str
    family: str
    properties: dict[str, float]
    welded: bool = False
    # The plates of a welded I: top flange, web and bottom flange.
    layers: list[Layer] = field(default_factory=list)

    def __getitem__(self, name: str) -> float:
        return self.properties[name]

    @property
    def unequal(self) -> bool:
        return self.family == "I" and "H" in self.properties

    @property
    def product(self) -> str:
        return "plate" if self.welded else self.family if self.family in ("R", "O") else "rolled"


@dataclass(frozen=True)
class Bending:
    area: float
    centroid: float
    inertia: float
    plastic_axis: float
    plastic_modulus: float


def bending(layers: list[Layer]) -> Bending:
    area = sum(w * (b - a) for a, b, w in layers)
    centroid = sum(w * (b * b - a * a) / 2 for a, b, w in layers) / area
    inertia = sum(w * ((b - centroid) ** 3 - (a - centroid) ** 3) / 3 for a, b, w in layers)
    low, high = min(a for a, _, _ in layers), max(b for _, b, _ in layers)
    for _ in range(50):
        axis = (low + high) / 2
        before = sum(w * (min(b, axis) - a) for a, b, w in layers if a < axis)
        low, high = (axis, high) if before < area / 2 else (low, axis)
    modulus = sum(w * ((b - low) * abs(b - low) - (a - low) * abs(a - low)) / 2 for a, b, w in layers)
    return Bending(area, centroid, inertia, low, modulus)


def both_axes(x: Bending, y: Bending, depth: float, width: float) -> dict[str, float]:
    return {
        "A": x.area,
        "Ix": x.inertia,
        "Iy": y.inertia,
        "Sx": x.inertia / max(x.centroid, depth - x.centroid),
        "Sy": y.inertia / (width / 2),
        "Zx": x.plastic_modulus,
        "Zy": y.plastic_modulus,
        "rx": sqrt(x.inertia / x.area),
        "ry": sqrt(y.inertia / x.area),
    }


def welded_i(row: Row) -> Section:
    d, b1, t1, tw = row["d"], row["bf"], row["tf"], row["tw"]
    b2, t2 = row.get("bf2", b1), row.get("tf2", t1)
    layers = [(0, t1, b1), (t1, d - t2, tw), (d - t2, d, b2)]
    x, y = bending(layers), bending([(-w / 2, w / 2, b - a) for a, b, w in layers])
    p = both_axes(x, y, d, max(b1, b2)) | {"d": d, "b": b1, "tf": t1, "tw": tw, "flat_d": d - t1 - t2}
    p["J"] = sum(max(w, b - a) * min(w, b - a) ** 3 / 3 for a, b, w in layers)
    # Thin-walled theory: the shear center is the centroid of the flanges' lateral stiffnesses.
    flanges = [(t1 * b1**3 / 12, t1 / 2), (t2 * b2**3 / 12, d - t2 / 2)]
    center = sum(i * at for i, at in flanges) / sum(i for i, _ in flanges)
    p["Cw"] = sum(i * (at - center) ** 2 for i, at in flanges)
    if (b1, t1) != (b2, t2):
        p["ro"] = sqrt((x.centroid - center) ** 2 + (x.inertia + y.inertia) / x.area)
        p["H"] = 1 - ((x.centroid - center) / p["ro"]) ** 2
    return Section(row.text("name"), "I", p, True, layers)


def welded_box(row: Row) -> Section:
    d, b, tf, tw = row["d"], row["bf"], row["tf"], row["tw"]
    x = bending([(0, tf, b), (tf, d - tf, 2 * tw), (d - tf, d, b)])
    y = bending([(0, tw, d), (tw, b - tw, 2 * tf), (b - tw, b, d)])
    p = both_axes(x, y, d, b) | {"d": d, "b": b, "tf": tf, "tw": tw, "flat_d": d - 2 * tf, "flat_b": b - 2 * tw}
    p["J"] = 4 * ((b - tw) * (d - tf)) ** 2 / (2 * (b - tw) / tf + 2 * (d - tf) / tw)
    return Section(row.text("name"), "R", p, True)


def outline(depth: float, width: float, radius: float) -> Callable[[float], float]:
    """The breadth of a solid rounded rectangle, by distance from its middle."""

    def breadth(y: float) -> float:
        into_corner = max(abs(y) - (depth / 2 - radius), 0)
        return 0 if into_corner > radius else width - 2 * radius + 2 * sqrt(radius**2 - into_corner**2)

    return breadth


def tube_by_strips(depth: float, width: float, t: float, radius: float) -> Bending:
    outer, inner = outline(depth, width, radius), outline(depth - 2 * t, width - 2 * t, radius - t)
    layers = []
    for start, end in ((0, t), (t, depth - t), (depth - t, depth)):
        step = (end - start) / 4000
        for i in range(4000):
            y = start + (i + 0.5) * step - depth / 2
            layers.append((start + i * step, start + (i + 1) * step, outer(y) - inner(y)))
    return bending(layers)


@cache
def whole_wall(name: str) -> Section:
    """An A1085 tube: the nominal wall, with outside corners of twice that radius. Flats are 3t short of a side."""
    shape = catalog()[name]
    d, b, t = shape["d"], shape["b"], shape["t_nominal"]
    radius = d / 2 if shape.family == "O" else 2 * t
    p = both_axes(tube_by_strips(d, b, t, radius), tube_by_strips(b, d, t, radius), d, b)
    middle = radius - t / 2
    enclosed = (d - t) * (b - t) - (4 - pi) * middle**2
    p["J"] = 4 * enclosed**2 * t / (2 * (d + b - 2 * t) - (8 - 2 * pi) * middle)
    return replace(shape, properties=p | {"d": d, "b": b, "tf": t, "tw": t, "flat_d": d - 3 * t, "flat_b": b - 3 * t})


@cache
def catalog() -> dict[str, Section]:
    with SHAPES.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {
        row["name"]: Section(
            row["name"], row["family"], {k: float(v) for k, v in row.items() if v and k not in ("name", "family")}
        )
        for row in rows
    }


def section_of(project: Project, name: str, material: str = "") -> Section:
    row = project.find("sections", name)
    if row is not None:
        return welded_i(row) if row.text("type") == "I" else welded_box(row)
    return whole_wall(name) if material == "A1085" else catalog()[name]


@dataclass(frozen=True)
class Element:
    """A plate of a section. `kind` picks its row in the tables of SDSSB 4.2 and AASHTO 6.9.4.2."""

    title: str
    tag: str
    kind: str
    width: float
    t: float
    count: int = 1

    @property
    def ratio(self) -> float:
        return self.width / self.t


def elements(s: Section) -> list[Element]:
    d, b, tf, tw = s["d"], s["b"], s["tf"], s["tw"]
    match s.family:
        case "I" if s.unequal:
            start, end, b2 = s.layers[2]
            return [
                Element("top-flange", "f1", "welded flange", b / 2, tf),
                Element("bottom-flange", "f2", "welded flange", b2 / 2, end - start),
                Element("web", "w", "web", s["flat_d"], tw),
            ]
        case "I" | "C":
            flange = Element("flange", "f", "welded flange" if s.welded else "flange", b / (1 + (s.family == "I")), tf)
            return [flange, Element("web", "w", "web", s["flat_d"], tw)]
        case "T":
            return [Element("flange", "f", "flange", b / 2, tf), Element("stem", "w", "stem", d, tw)]
        case "L":
            return [Element("leg", "l", "leg", max(d, b), tw)]
        case "2L":
            outstanding = Element("outstanding-leg", "f", "leg" if s["gap"] else "leg in contact", b, tf)
            return [outstanding, Element("inner-leg", "w", "leg", d, tw)]
        case "R":
            return [Element("flange", "f", "wall", s["flat_b"], tf, 2), Element("web", "w", "wall", s["flat_d"], tw, 2)]
    return [Element("wall", "w", "round", d, tw)]


def kc(s: Section) -> float:
    return min(max(4 / sqrt(s["flat_d"] / s["tw"]), 0.35), 0.76) if s.welded else 0.76
