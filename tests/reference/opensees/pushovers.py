"""Pushovers of bents, with corotational force-based fiber elements. The push is to the right."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import asin, cos, dist, inf, pi, sin
from statistics import fmean

import openseespy.opensees as ops
from domain import advance, apply_permanent_load, element, material, node, pattern, solver, start, tag
from fibers import ULTIMATE_STRAIN, Section, Shape, Steel, properties, section_of
from frames import Frame, Member, Point, frame_of
from inputs import E, G, Project, Row, Value

LEAN, BOW = 1 / 500, 1 / 1000
# SDSSB Table 2.5-1. Twice the hardening strain of either grade of plate is more.
CORE_STRAIN = 0.03
LINK_HARDENING, LINK_ROTATION = 1.17, 0.08


@dataclass(frozen=True)
class Mesh:
    # In a ductile member. A protected one has a quarter as many.
    elements: int
    # Lobatto points in each.
    points: int
    layers: int
    # In the whole push.
    steps: int
    # On the norm of Newton's last correction.
    tolerance: float = 1e-4


FINE = Mesh(32, 4, 24, 300, 1e-7)


def stations(role: str, count: int) -> list[float]:
    """Stations as shares of the member's length, closer together where the member hinges."""
    even = [at / count for at in range(count + 1)]
    if role == "brace":
        return [0.5 + (2 * s - 1) * (0.1 + 0.9 * abs(2 * s - 1)) / 2 for s in even]
    return [(1 - cos(pi * s)) / 2 for s in even] if role in ("column", "link") else even


class Bent:
    """A plane frame under its permanent load, with a lateral pattern whose factor is the base shear."""

    def __init__(self, project: Project, mesh: Mesh) -> None:
        start(2, 3)
        self.project, self.mesh = project, mesh
        self.joints: dict[Point, int] = {}
        self.laws: dict[tuple[Section, bool], int] = {}
        # The share of first yield that each ductile member has reached, and the columns of a fuse bent.
        self.yields: list[Callable[[], float]] = []
        self.tubes: list[Callable[[], float]] = []
        self.strains: list[Callable[[], float]] = []
        self.rotations: list[Callable[[], float]] = []
        ops.geomTransf("Corotational", transformation := tag())
        self.transformation = transformation
        pattern()
        fuses = project.rows("fuse_bents")
        self.row = (fuses or project.rows("bents"))[0]
        frame = self.fuse_bent(self.row) if fuses else self.steel_bent(self.row)
        for point, made in self.joints.items():
            if point[1] == 0:
                ops.fix(made, 1, 1, 1)
        for point, load in frame.loads.items():
            ops.load(self.joint(point), 0.0, -load, 0.0)
        solver(mesh.tolerance)
        apply_permanent_load(1)
        self.tops, self.height = [self.joint(point) for point in frame.tops], frame.tops[0][1]
        self.at_rest = fmean(ops.nodeDisp(top, 1) for top in self.tops)
        middle = fmean(x for x, _ in frame.tops)
        per_arm = self.row.get("load height", 0) / sum((x - middle) ** 2 for x, _ in frame.tops)
        pattern()
        for top, (x, _) in zip(self.tops, frame.tops):
            ops.load(top, 1 / len(self.tops), -per_arm * (x - middle), 0.0)

    def steel_bent(self, row: Row) -> Frame:
        frame = frame_of(self.project, row.text("id"))
        for member in frame.members:
            if member.role == "brb":
                self.brb(member.row, member.ends, member.row, CORE_STRAIN)
            elif member.role == "brace" and not member.is_ductile:
                area = properties(section_of(self.project, member.row).shape, True)[0]
                element("corotTruss", *map(self.joint, member.ends), area, material("Elastic", E))
            else:
                self.flexural(member, section_of(self.project, member.row))
        return frame

    def fuse_bent(self, row: Row) -> Frame:
        """The braces run from the footing at the columns' faces to the middle of the cap."""
        assert row.text("layout") == "chevron" and row["eccentricity"] == 0
        width, height = row["clear spacing"] + row["D"], row["h"]
        frame, apex = Frame(tops=[(0.0, height), (width, height)]), (width / 2, height)
        # The row gives no tensile strength, so the tubes all but do not harden.
        tube = Section(Shape("pipe", row["D"], row["t"]), Steel(row["Fy"], 1.01 * row["Fy"]), fc=row["fc"])
        for top, face in zip(frame.tops, (row["D"] / 2, width - row["D"] / 2)):
            self.flexural(Member("column", row, ((top[0], 0.0), top)), tube)
            element("elasticBeamColumn", self.joint(top), self.joint(apex), 1e5, E, 1e9, self.transformation)
            self.brb(self.project.row("brbs", row.text("brb")), ((face, 0.0), apex), row, row["core strain"])
            frame.loads[top] = row["dead load"] / 2
        return frame

    def joint(self, point: Point) -> int:
        if point not in self.joints:
            self.joints[point] = node(point[0] + LEAN * point[1], point[1])
        return self.joints[point]

    def end(self, point: Point, pinned: bool) -> int:
        joint = self.joint(point)
        if not pinned:
            return joint
        pin = node(*ops.nodeCoord(joint))
        if point[1] == 0:
            ops.fix(pin, 1, 1, 0)
        else:
            ops.equalDOF(joint, pin, 1, 2)
        return pin

    def brb(self, row: Row, ends: tuple[Point, Point], factors: Row, core_strain: float) -> None:
        nodes = [self.joint(point) for point in ends]
        length, k, core = dist(*map(ops.nodeCoord, nodes)), row["axial stiffness"], row["core length"]
        p_ye, outside = row["measured yield"] * row["core area"], 1 / k - core / (E * row["core area"])
        envelope: list[float] = []
        for sign, omega in ((1, factors["omega T"]), (-1, factors["omega C"])):
            points = p_ye, p_ye / k / length, omega * p_ye, (core_strain * core + omega * p_ye * outside) / length
            envelope += [sign * value for value in points]
        made = element("corotTruss", *nodes, 1.0, material("Hysteretic", *envelope, 1, 1, 0, 0))
        self.yields.append(lambda: abs(ops.basicDeformation(made)[0]) * k / p_ye)

    def law(self, section: Section, role: str) -> int:
        """The integration of an element: its section with shear, at each point."""
        shape, shear = section.shape, G * section.shape.shear_area(section.strong)
        if role == "joint":
            # In these bents the joint lies wholly within the cap, which keeps the joint from bending.
            area, _, inertia = properties(shape, section.strong)
            ops.section("Elastic", whole := tag(), E, area, 100 * inertia, G, shear / G / area)
        elif (section, role == "link") in self.laws:
            return self.laws[section, role == "link"]
        else:
            if role == "link":
                v_p = plastic_shear(section)
                slope = (LINK_HARDENING - 1) * v_p / (LINK_ROTATION + (LINK_HARDENING - 1) * v_p / shear)
                in_shear = material("Steel01", v_p, shear, slope / shear)
            else:
                in_shear = material("Elastic", shear)
            fibers = section.define(self.mesh.layers)
            ops.section("Aggregator", whole := tag(), in_shear, "Vy", "-section", fibers)
            self.laws[section, role == "link"] = whole
        ops.beamIntegration("Lobatto", whole, whole, self.mesh.points)
        return whole

    def flexural(self, member: Member, section: Section) -> None:
        hinges = member.is_ductile or section.fc > 0
        count = self.mesh.elements if hinges else 1 if member.role == "joint" else max(self.mesh.elements // 4, 1)
        first, last = (self.end(point, pinned) for point, pinned in zip(member.ends, member.pinned))
        (x, y), (x_end, y_end) = ops.nodeCoord(first), ops.nodeCoord(last)
        dx, dy, bow = x_end - x, y_end - y, BOW if member.role in ("column", "brace") else 0
        shares = stations(member.role, count)
        inner = [node(x + s * dx + bow * sin(pi * s) * dy, y + s * dy - bow * sin(pi * s) * dx) for s in shares[1:-1]]
        law, made = self.law(section, member.role), []
        for (a, b), (s, t) in zip(pairwise([first, *inner, last]), pairwise(shares)):
            made.append(element("forceBeamColumn", a, b, self.transformation, law, "-iter", 30, 1e-12))
            # As nodal loads, since an element's load would turn with it.
            if member.w:
                span = (t - s) * member.length
                ops.load(a, 0.0, -member.w * span / 2, -member.w * span**2 / 12)
                ops.load(b, 0.0, -member.w * span / 2, member.w * span**2 / 12)

        def strain() -> float:
            points = range(1, self.mesh.points + 1)
            return max(section.strain(*ops.sectionDeformation(e, at)[:2]) for e in made for at in points)

        if hinges:
            (self.tubes if section.fc else self.yields).append(lambda: strain() * E / section.steel.fye)
        if member.role == "link":
            self.watch_link(section, member.length, (first, last), made)
        elif member.is_ductile:
            self.strains.append(strain)

    def watch_link(self, section: Section, e: float, ends: tuple[int, int], made: list[int]) -> None:
        """The link's plastic rotation is the mean turn of its ends from its chord, less the elastic part."""
        in_shear = 1 / (G * section.shape.shear_area(True))
        flexibility = e**2 / (12 * E * properties(section.shape, True)[2]) + in_shear

        def rotation() -> float:
            (_, v_i, turn_i), (_, v_j, turn_j) = map(ops.nodeDisp, ends)
            shear = (ops.basicForce(made[0])[1] + ops.basicForce(made[-1])[2]) / e
            return abs(float((turn_i + turn_j) / 2 - asin((v_j - v_i) / e) - shear * flexibility))

        self.rotations.append(rotation)
        # The beam's load makes the shear greatest at an end.
        self.yields.append(
            lambda: max(abs(float(ops.sectionForce(end, 1)[2])) for end in (made[0], made[-1])) / plastic_shear(section)
        )

    def push(self, step: float) -> bool:
        return advance(self.tops[0], 1, step)

    def displacement(self) -> float:
        return fmean(ops.nodeDisp(top, 1) for top in self.tops) - float(self.at_rest)


def plastic_shear(link: Section) -> float:
    shape = link.shape
    return 0.58 * link.steel.fye * (shape.d - 2 * shape.tf) * shape.tw * (2 if shape.kind == "box" else 1)


def first_yield(project: Project, mesh: Mesh, of_tubes: bool = False) -> float:
    """The steps shorten as the first member nears its yield."""
    bent = Bent(project, mesh)
    gauges, longest = bent.tubes if of_tubes else bent.yields, bent.height / 5000
    step, share = longest, max(gauge() for gauge in gauges)
    while share < 0.9999:
        assert bent.push(step)
        before, share = share, max(gauge() for gauge in gauges)
        step = min(longest, max(0.5 * step * (1 - share) / (share - before), longest / 500) if share > before else inf)
    return bent.displacement()


def shears(project: Project, mesh: Mesh, reach: float) -> list[Point]:
    """The curve alone, in equal steps."""
    bent, curve = Bent(project, mesh), [(0.0, 0.0)]
    while len(curve) <= mesh.steps and bent.push(reach / mesh.steps):
        curve.append((bent.displacement(), ops.getTime()))
    return curve


def thinned(curves: list[list[float]], xs: list[float], spacing: int) -> list[int]:
    """Evenly spaced steps, and as many more as keep straight lines within 0.1% of each curve's peak."""
    peaks = [max(curve) for curve in curves]

    def between(a: int, b: int) -> list[int]:
        def miss(at: int) -> float:
            share = (xs[at] - xs[a]) / (xs[b] - xs[a])
            return max(abs(c[a] + share * (c[b] - c[a]) - c[at]) / peak for c, peak in zip(curves, peaks))

        worst = max(range(a, b), key=miss)
        return between(a, worst) + between(worst, b) if miss(worst) > 0.001 else [b]

    return [at for a, b in pairwise([*range(0, len(xs) - 1, spacing), len(xs) - 1]) for at in between(a, b)]


def values(project: Project, mesh: Mesh = FINE) -> Iterator[Value]:
    at_yield = first_yield(project, mesh)
    reach = 3 * first_yield(project, mesh, of_tubes=True) if project.rows("fuse_bents") else 5 * at_yield
    bent, xs = Bent(project, mesh), list[float]()
    gauges = {"shear": [ops.getTime], "strain": bent.strains, "link rotation": bent.rotations}
    curves: dict[str, list[float]] = {quantity: [] for quantity, found in gauges.items() if found}
    for step in range(mesh.steps + 1):
        assert step == 0 or bent.push(reach / mesh.steps), f"{project.name} stops at {xs[-1]:.3f} of {reach:.3f} in."
        xs.append(bent.displacement())
        for quantity, curve in curves.items():
            curve.append(max(gauge() for gauge in gauges[quantity]))
    assert all(a < b for a, b in pairwise(xs)) and max(curves.get("strain", [0])) < ULTIMATE_STRAIN
    mark, kept = bent.row.text("id"), thinned(list(curves.values()), xs, max(mesh.steps // 60, 1))
    yield Value(mark, "first yield", None, at_yield)
    for quantity, curve in curves.items():
        yield from (Value(mark, quantity, xs[at], round(curve[at], 7)) for at in kept)
