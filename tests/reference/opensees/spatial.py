"""Elastic parts of a model in three dimensions, with Z up. What is rigid is a very stiff element."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, sin

import openseespy.opensees as ops
from domain import element, material, node, tag

Vector = tuple[float, float, float]
UP: Vector = (0.0, 0.0, 1.0)
RIGID, RIGID_TURN = 1e9, 1e14


@dataclass(frozen=True)
class Axes:
    """A place in plan, with x along a heading and y to its left."""

    x: float
    y: float
    heading: float

    @property
    def ahead(self) -> Vector:
        return cos(self.heading), sin(self.heading), 0.0

    @property
    def left(self) -> Vector:
        return -sin(self.heading), cos(self.heading), 0.0

    def turned(self, angle: float) -> "Axes":
        return Axes(self.x, self.y, self.heading + angle)

    def node(self, z: float, offset: float = 0) -> int:
        return node(self.x + offset * self.left[0], self.y + offset * self.left[1], z)


def twin(of: int) -> int:
    return node(*ops.nodeCoord(of))


def ground(at: int) -> int:
    ops.fix(made := twin(at), 1, 1, 1, 1, 1, 1)
    return made


def springs(a: int, b: int, axes: Axes, stiffnesses: Sequence[float]) -> int:
    """Springs along x, y and z, and then about those axes. A stiffness of zero leaves the freedom free."""
    held = {at: material("Elastic", k) for at, k in enumerate(stiffnesses, 1) if k}
    return element("zeroLength", a, b, "-mat", *held.values(), "-dir", *held, "-orient", *axes.ahead, *axes.left)


def pin(joint: int, axes: Axes) -> int:
    """A node that follows a joint, but turns freely about x."""
    springs(joint, made := twin(joint), axes, (RIGID, RIGID, RIGID, 0, RIGID_TURN, RIGID_TURN))
    return made


def transformation(kind: str, local_z: Vector) -> int:
    ops.geomTransf(kind, made := tag(), *local_z)
    return made


def arm(a: int, b: int, axes: Axes) -> int:
    """A rigid member in the plane of y and z. Returns the far end, or the near end if the two coincide."""
    if ops.nodeCoord(a) == ops.nodeCoord(b):
        ops.remove("node", b)
        return a
    element("elasticBeamColumn", a, b, 1e11, 1.0, 1.0, 1e15, 1e15, 1e15, transformation("Linear", axes.ahead))
    return b
