"""Sections with their true outlines, and their steel and concrete."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from math import cos, pi, sqrt

import openseespy.opensees as ops
from domain import material, tag
from inputs import CATALOG, E, Project, Row

# SDSSB Table A-1, for Grade 50 plate.
HARDENING_STRAIN, ULTIMATE_STRAIN = 0.01982, 0.14458
# Fye and Fue by SDSSB Table 2.4-1, of the product that the models make of each grade: plate, shape and round tube.
GRADES = {"A709 Gr 50": (55.0, 78.0), "A992": (55.0, 71.5), "A500 Gr B": (58.8, 75.4)}
# The plateau of Eq. A-1 rises by this share, since a section that has yielded throughout must keep a stiffness.
PLATEAU_RISE = 0.0005
CRUSHING_STRAIN = 0.02

# Height above the middle of the depth, and area.
Fiber = tuple[float, float]


@dataclass(frozen=True)
class Steel:
    fye: float
    fue: float

    def define(self) -> int:
        plateau = HARDENING_STRAIN, self.fye * (1 + PLATEAU_RISE)
        return material("MultiLinear", self.fye / E, self.fye, *plateau, ULTIMATE_STRAIN, self.fue, 1, self.fue * 1.01)


def steel_of(project: Project, member: Row) -> Steel:
    row = project.find("materials", member.text("material"))
    return Steel(row["Ry"] * row["Fy"], row["Rt"] * row["Fu"]) if row else Steel(*GRADES[member.text("material")])


@dataclass(frozen=True)
class Shape:
    """An `I`, `box` or `pipe`. `b` and `tf` are of the top flange."""

    kind: str
    d: float
    tw: float
    b: float = 0
    tf: float = 0
    b2: float = 0
    tf2: float = 0
    fillet: float = 0

    def depth(self, strong: bool) -> float:
        return self.d if strong or self.kind == "pipe" else max(self.b, self.b2)

    def shear_area(self, strong: bool) -> float:
        if self.kind == "pipe":
            return pi * (self.d - self.tw) * self.tw / 2
        if strong:
            return self.d * self.tw * (2 if self.kind == "box" else 1)
        return 5 / 6 * (self.b * self.tf + self.b2 * self.tf2)

    def into_fillet(self, distance: float) -> float:
        """The breadth of one fillet, at a distance from either face that it joins."""
        r = self.fillet
        return r - sqrt(r**2 - (r - distance) ** 2) if distance < r else 0

    def breadth_x(self, y: float) -> float:
        inside = min(self.d / 2 - self.tf - y, y + self.d / 2 - self.tf2)
        if inside < 0:
            return self.b if y > 0 else self.b2
        return 2 * self.tw if self.kind == "box" else self.tw + 2 * self.into_fillet(inside)

    def breadth_y(self, x: float) -> float:
        from_web = self.b / 2 - self.tw - abs(x) if self.kind == "box" else abs(x) - self.tw / 2
        if from_web < 0:
            return self.d
        return self.tf * (abs(x) < self.b / 2) + self.tf2 * (abs(x) < self.b2 / 2) + 2 * self.into_fillet(from_web)


def shape_of(project: Project, member: Row) -> Shape:
    name = member.text("section")
    if row := project.find("sections", name):
        b, tf = row.get("bf", 0), row.get("tf", 0)
        return Shape(row.text("type"), row["d"], row["tw"], b, tf, row.get("bf2", b), row.get("tf2", tf))
    row = CATALOG[name]
    if row.text("family") == "O":
        return Shape("pipe", row["d"], row["tw"])
    assert row.text("family") == "I"
    fillet = (row["d"] - row["flat_d"]) / 2 - row["tf"]
    return Shape("I", row["d"], row["tw"], row["b"], row["tf"], row["b"], row["tf"], fillet)


def is_strong(member: Row) -> bool:
    return member.text("axis") not in ("weak", "y")


def sliced(breadth: Callable[[float], float], edges: list[float]) -> list[Fiber]:
    """Two fibers for each layer, which together have the layer's area, centroid and inertia."""
    fibers, strips = [], 200
    for low, high in pairwise(edges):
        heights = [low + (high - low) * (at + 0.5) / strips for at in range(strips)]
        areas = [breadth(y) * (high - low) / strips for y in heights]
        area = sum(areas)
        middle = sum(a * y for a, y in zip(areas, heights)) / area
        radius = sqrt(sum(a * (y - middle) ** 2 for a, y in zip(areas, heights)) / area)
        fibers += [(middle - radius, area / 2), (middle + radius, area / 2)]
    return fibers


def chord(diameter: float, y: float) -> float:
    return sqrt(max(diameter**2 - 4 * y**2, 0))


@cache
def steel_fibers(shape: Shape, strong: bool, layers: int) -> list[Fiber]:
    if shape.kind == "pipe":
        edges = [-shape.d / 2 * cos(pi * at / layers) for at in range(layers + 1)]
        return sliced(lambda y: chord(shape.d, y) - chord(shape.d - 2 * shape.tw, y), edges)
    half = shape.depth(strong) / 2
    web = half - shape.tw if shape.kind == "box" else shape.tw / 2
    faces = [-half, shape.tf2 - half, half - shape.tf, half] if strong else [-half, -web, web, half]
    edges = [-half]
    for low, high in pairwise(faces):
        parts = max(round(layers * (high - low) / (2 * half)), 1)
        edges += [low + (high - low) * (at + 1) / parts for at in range(parts)]
    return sliced(shape.breadth_x if strong else shape.breadth_y, edges)


@cache
def core_fibers(diameter: float, layers: int) -> list[Fiber]:
    return sliced(lambda y: chord(diameter, y), [diameter * (at / layers - 0.5) for at in range(layers + 1)])


@cache
def properties(shape: Shape, strong: bool) -> tuple[float, float, float]:
    """The steel's area, centroid and inertia."""
    fibers = steel_fibers(shape, strong, 16)
    area = sum(a for _, a in fibers)
    centroid = sum(a * y for y, a in fibers) / area
    return area, centroid, sum(a * (y - centroid) ** 2 for y, a in fibers)


@dataclass(frozen=True)
class Section:
    shape: Shape
    steel: Steel
    strong: bool = True
    fc: float = 0

    def define(self, layers: int) -> int:
        parts = [(self.steel.define(), steel_fibers(self.shape, self.strong, layers))]
        if self.fc:
            concrete = material("Concrete01", -self.fc, -0.002, -self.fc, -CRUSHING_STRAIN)
            parts.append((concrete, core_fibers(self.shape.d - 2 * self.shape.tw, layers)))
        ops.section("Fiber", made := tag())
        for of, fibers in parts:
            for y, area in fibers:
                ops.fiber(y, 0.0, area, of)
        return made

    def strain(self, axial: float, curvature: float) -> float:
        """The greater strain at the steel's two faces, without sign. OpenSees measures from the centroid."""
        half, centroid = self.shape.depth(self.strong) / 2, properties(self.shape, self.strong)[1]
        return max(abs(axial - (y - centroid) * curvature) for y in (half, -half))


def section_of(project: Project, member: Row) -> Section:
    return Section(shape_of(project, member), steel_of(project, member), is_strong(member), member.get("fc", 0))
