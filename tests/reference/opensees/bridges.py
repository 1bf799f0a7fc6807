"""Modes and spectral displacements of whole bridges. X is the chord between the ends, and the deck is at Z = 0."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import atan2, cos, dist, pi, sin, sqrt
from operator import mul

import openseespy.opensees as ops
from domain import apply_permanent_load, element, pattern, solver, start
from inputs import GRAVITY, E, G, Project, Row, Value
from piers import Pier, concrete_pier, steel_pier
from spatial import RIGID, RIGID_TURN, UP, Axes, Vector, arm, ground, springs, transformation, twin

BEAMS, DAMPING = 6, 0.05


@dataclass(frozen=True)
class Mesh:
    # In a column.
    elements: int
    modes: int
    # The tolerance on the share of its stiffness that the backfill keeps.
    tolerance: float


FINE = Mesh(16, 50, 1e-6)


def centerline(spans: list[Row]) -> list[Axes]:
    """The deck's nodes, which are on circular arcs."""
    points = [Axes(0, 0, 0)]
    for span in spans:
        turn, arc = span.get("curve", 0) / BEAMS, span["length"] / BEAMS
        chord = 2 * arc / turn * sin(turn / 2) if turn else arc
        for _ in range(BEAMS):
            last = points[-1]
            dx, dy, _ = last.turned(turn / 2).ahead
            points.append(Axes(last.x + chord * dx, last.y + chord * dy, last.heading + turn))
    angle = atan2(points[-1].y, points[-1].x)
    c, s = cos(angle), sin(angle)
    return [Axes(c * p.x + s * p.y, c * p.y - s * p.x, p.heading - angle) for p in points]


def backfill(support: Row) -> tuple[float, float]:
    """Keff and the effective displacement of SDC 7.8.1."""
    width, height = support["backwall width"] / 12, support["backwall height"] / 12
    initial = (50 if support.text("standard backfill") == "yes" else 25) * width * height / 5.5
    strength = width * height * 5.0 * height / 5.5
    reach = support["backwall gap"] + strength / initial
    return strength / reach, reach


def correlation(a: float, b: float) -> float:
    r = a / b
    return float(8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2))


class Bridge:
    def __init__(self, project: Project, mesh: Mesh, closed: bool) -> None:
        start(3, 6)
        self.project, self.mesh = project, mesh
        spans = project.rows("spans")
        names = [spans[0].text("from"), *(span.text("to") for span in spans)]
        self.supports = [project.row("supports", name) for name in names]
        points = centerline(spans)
        self.axes = points[::BEAMS]
        self.skewed = [a.turned(s.get("skew", project.fields["skew"])) for a, s in zip(self.axes, self.supports)]
        self.masses: dict[int, float] = {}
        self.periods: list[float] = []
        self.correlations: list[list[float]] = []
        # Each mode's peak amplitude, in an earthquake along X and in one along Y.
        self.amplitudes: list[list[float]] = []
        piers = self.loaded_piers()
        # The deck's nodes at each support: two at an expansion joint.
        self.decks = self.add_deck(spans, points)
        for at, support in enumerate(self.supports):
            self.add_support(at, support, piers.get(at))
            if closed and len(self.decks[at]) == 2:
                springs(self.decks[at][0], self.decks[at][1], self.axes[at], [RIGID])
        walls = [at for at, support in enumerate(self.supports) if closed and "backwall width" in support]
        self.settle(walls)

    def loaded_piers(self) -> dict[int, Pier]:
        pattern()
        piers = {}
        for at, (support, axes) in enumerate(zip(self.supports, self.skewed)):
            if support.text("type") == "steel bent":
                piers[at] = steel_pier(self.project, support, axes, self.mesh.elements)
            elif support.text("type") == "concrete columns":
                piers[at] = concrete_pier(support, axes, self.mesh.elements)
        solver(1e-6)
        apply_permanent_load(1)
        return piers

    def add_deck(self, spans: list[Row], points: list[Axes]) -> list[list[int]]:
        decks, level = [[points[0].node(0)]], transformation("Linear", UP)
        places: dict[int, Axes] = {}
        rolls: dict[int, float] = {}
        for at, span in enumerate(spans):
            along = points[at * BEAMS : (at + 1) * BEAMS + 1]
            if self.supports[at].text("seating") == "expansion joint":
                decks[-1].append(along[0].node(0))
            nodes = [decks[-1][-1], *(point.node(0) for point in along[1:])]
            decks.append(nodes[-1:])
            places.update(zip(nodes, along))
            half = span["weight"] * span["length"] / BEAMS / GRAVITY / 2
            sizes = span["area"], E, G, span["J"], span["vertical inertia"], span["lateral inertia"]
            for ends in pairwise(nodes):
                element("elasticBeamColumn", *ends, *sizes, level)
                for end in ends:
                    self.masses[end] = self.masses.get(end, 0) + half
                    rolls[end] = rolls.get(end, 0) + half * span["width"] ** 2 / 12
        for made, axes in places.items():
            mass = self.masses[made]
            if axes.heading == 0:
                ops.mass(made, mass, mass, mass, rolls[made], 0.0, 0.0)
                continue
            # A node's inertia is about the global axes, so its vertical mass goes to the radius of gyration.
            ops.mass(made, mass, mass, 0.0, 0.0, 0.0, 0.0)
            for side in (-1, 1):
                ops.rigidLink("beam", made, outrigger := axes.node(0, side * sqrt(rolls[made] / mass)))
                ops.mass(outrigger, 0.0, 0.0, mass / 2, 0.0, 0.0, 0.0)
        return decks

    def add_support(self, at: int, support: Row, pier: Pier | None) -> None:
        axes, seat_level = self.axes[at], -support["load height"]
        if pier:
            top = pier.cap()
        else:
            top, own = axes.node(seat_level), axes if support.text("type") == "abutment" else self.skewed[at]
            sway = support.get("longitudinal stiffness", RIGID), support["substructure stiffness"]
            springs(ground(top), top, own, (*sway, RIGID, RIGID_TURN, RIGID_TURN, RIGID_TURN))
        if mass := support.get("substructure weight", 0) / GRAVITY:
            self.masses[top] = mass
            ops.mass(top, mass, mass, 0.0, 0.0, 0.0, 0.0)
        if support.text("seating") == "integral cap":
            arm(top, self.decks[at][0], axes)
            return
        seat, sides = arm(top, axes.node(seat_level), axes), len(self.decks[at])
        bearing = next(row for row in self.project.rows("bearings") if row.text("support") == support.text("id"))
        for deck, side in zip(self.decks[at], ("back", "ahead")):
            holds = bearing.text("fixed") == "yes" and (sides == 1 or support.text("fixed side") in (side, "both"))
            along = support.get("longitudinal bearing stiffness", RIGID if holds else 0) / sides
            sole = arm(deck, twin(seat), axes)
            springs(seat, sole, axes, (along, support["bearing stiffness"] / sides, RIGID))
            springs(seat, sole, self.skewed[at], (0, 0, 0, RIGID_TURN))

    def settle(self, walls: list[int]) -> None:
        """Finds the modes, with the share of Keff at each backwall that its own displacement calls for."""
        anchors, shares = [ground(self.decks[at][0]) for at in walls], [1.0] * len(walls)
        for _ in range(200):
            fills, wanted = [], []
            for at, anchor, share in zip(walls, anchors, shares):
                stiffness = share * backfill(self.supports[at])[0] / 2
                fills.append(springs(anchor, self.decks[at][0], self.skewed[at], [stiffness]))
            self.find_modes()
            for at in walls:
                ratio = self.displacement(at, self.skewed[at].ahead) / backfill(self.supports[at])[1]
                wanted.append(min(max(1 - 0.9 * (ratio - 2) / 2, 0.1), 1))
            if dist(wanted, shares) < self.mesh.tolerance:
                return
            shares = wanted
            for fill in fills:
                ops.remove("element", fill)
        raise ArithmeticError("the backfill does not settle")

    def find_modes(self) -> None:
        """OpenSees scales each to a generalized mass of one."""
        ops.wipeAnalysis()
        solver(1e-8, "Transformation", "ProfileSPD")
        squares = ops.eigen(self.mesh.modes)
        self.periods = [2 * pi / sqrt(square) for square in squares]
        self.correlations = [[correlation(a, b) for b in self.periods] for a in self.periods]
        self.amplitudes = [[], []]
        for mode, (square, period) in enumerate(zip(squares, self.periods), 1):
            spectral = min(self.project.fields["SDS"], self.project.fields["SD1"] / period) * GRAVITY / square
            shapes = [(mass, ops.nodeEigenvector(made, mode)) for made, mass in self.masses.items()]
            for direction, amplitudes in enumerate(self.amplitudes):
                amplitudes.append(spectral * sum(mass * shape[direction] for mass, shape in shapes))

    def displacement(self, at: int, toward: Vector) -> float:
        """The deck's displacement at a support: CQC in each direction of the earthquake, and then 100% and 30%."""
        worst = 0.0
        for deck in self.decks[at]:
            shapes = [sum(map(mul, toward, ops.nodeEigenvector(deck, n + 1))) for n in range(self.mesh.modes)]
            peaks = []
            for amplitudes in self.amplitudes:
                modal = list(map(mul, shapes, amplitudes))
                peaks.append(sqrt(sum(u * sum(map(mul, row, modal)) for u, row in zip(modal, self.correlations))))
            worst = max(worst, max(peaks) + 0.3 * min(peaks))
        return worst


def values(project: Project, mesh: Mesh = FINE) -> Iterator[Value]:
    """A bridge with a joint has the periods of the open model, and the greater displacement of the two models."""
    jointed = any(row.text("seating") == "expansion joint" for row in project.rows("supports"))
    periods: list[float] = []
    worst: dict[tuple[str, str], float] = {}
    for closed in (False, True) if jointed else (True,):
        bridge = Bridge(project, mesh, closed)
        periods = periods or bridge.periods
        for at, (support, axes) in enumerate(zip(bridge.supports, bridge.axes)):
            for quantity, toward in (("across", axes.left), ("along", axes.ahead)):
                key = support.text("id"), quantity
                worst[key] = max(worst.get(key, 0), bridge.displacement(at, toward))
    yield from (Value("analysis", f"T{n}", None, period) for n, period in enumerate(periods[:4], 1))
    yield from (Value(mark, quantity, None, value) for (mark, quantity), value in worst.items())
