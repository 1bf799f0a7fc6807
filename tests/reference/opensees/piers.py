"""Piers as frames of their members. In a pier's axes, y runs along the support and x is square to it."""

from dataclasses import dataclass, field
from itertools import pairwise

import openseespy.opensees as ops
from domain import element, material, node, tag
from fibers import is_strong, properties, shape_of
from frames import Member, Point, frame_of
from inputs import CATALOG, E, G, Project, Row
from spatial import RIGID, RIGID_TURN, Axes, arm, ground, pin, springs, transformation

# SDSSB Eq. 3.2.5-1. No member of the models carries half of its squash load.
EFFECTIVE = 0.8
# No table gives the column spacing, which has no effect, since the columns do not stretch.
COLUMN_SPACING = 240.0


@dataclass
class Pier:
    """A pier takes its permanent load while standing alone, and only then is joined to its node."""

    axes: Axes
    level: float
    tops: list[int] = field(default_factory=list)
    is_steel: bool = False

    def cap(self) -> int:
        """Returns the pier's node, which is held vertically.

        A steel bent's tops are pinned in its plane to a rigid bar. Its two columns are alike and so move alike, and
        the bar shares the load equally without stiffening the cap.
        """
        if len(self.tops) == 1:
            return self.tops[0]
        made = self.axes.node(self.level)
        for top in self.tops:
            if ops.nodeCoord(top) == ops.nodeCoord(made):
                springs(top, made, self.axes, [RIGID] * 3 + [RIGID_TURN] * 3)
            else:
                arm(made, pin(top, self.axes) if self.is_steel else top, self.axes)
        if self.is_steel:
            ops.fix(made, 0, 0, 1, 0, 0, 0)
        return made


def footing(support: Row, axes: Axes, level: float, offsets: list[float]) -> list[int]:
    """The columns' feet, on one rigid footing."""
    feet = [axes.node(level, offset) for offset in offsets]
    if "foundation stiffness" not in support:
        for foot in feet:
            ops.fix(foot, 1, 1, 1, 1, 1, 1)
        return feet
    middle = feet[offsets.index(0)] if 0 in offsets else axes.node(level)
    for foot in feet:
        if foot != middle:
            arm(middle, foot, axes)
    across, rocking = support["foundation stiffness"], support["rocking stiffness"]
    along = support.get("longitudinal foundation stiffness", across)
    pitching = support.get("longitudinal rocking stiffness", rocking)
    springs(ground(middle), middle, axes, (along, across, RIGID, rocking, pitching, RIGID_TURN))
    return feet


def divided(first: int, last: int, count: int) -> list[tuple[int, int]]:
    a, b = ops.nodeCoord(first), ops.nodeCoord(last)
    inner = [node(*(p + (q - p) * at / count for p, q in zip(a, b))) for at in range(1, count)]
    return list(pairwise([first, *inner, last]))


def concrete_pier(support: Row, axes: Axes, elements: int) -> Pier:
    assert support.text("column base") == "fixed"
    count, level = int(support["columns"]), -support["load height"]
    ei = support.get("column EI", 0) or support["Mp"] * support["column depth"] / (2 * support["bar yield"] / E)
    offsets = [COLUMN_SPACING * (at - (count - 1) / 2) for at in range(count)]
    pier, second_order = Pier(axes, level), transformation("PDelta", axes.ahead)
    for foot, offset in zip(footing(support, axes, level - support["column height"], offsets), offsets):
        pier.tops.append(top := axes.node(level, offset))
        for a, b in divided(foot, top, elements):
            element("elasticBeamColumn", a, b, 1e11, 1.0, 1.0, ei / 3, ei, ei, second_order)
        ops.load(top, 0.0, 0.0, -support["dead load"] / count, 0.0, 0.0, 0.0)
    return pier


def elastic_section(project: Project, member: Member) -> tuple[float, float, float, float]:
    """Area, inertia in the bent's plane and out of it, and shear area in the plane."""
    shape, strong = shape_of(project, member.row), is_strong(member.row)
    area, i_x, i_y = properties(shape, True)[0], properties(shape, True)[2], properties(shape, False)[2]
    if listed := CATALOG.get(member.row.text("section")):
        area, i_x, i_y = listed["A"], listed["Ix"], listed["Iy"]
    share = EFFECTIVE if member.role == "link" or member.role != "beam" and member.row.text("system") == "MF" else 1
    within, out = (i_x, i_y) if strong else (i_y, i_x)
    return area, share * within, share * out, shape.shear_area(strong)


def steel_pier(project: Project, support: Row, axes: Axes, elements: int) -> Pier:
    bent = project.row("bents", support.text("bent"))
    frame, level = frame_of(project, bent.text("id")), -bent["load height"]
    assert len(frame.tops) == 2 and support.text("longitudinal system") == "columns"
    width, height = frame.tops[-1]
    joints = dict(zip(frame.bases, footing(support, axes, level - height, [-width / 2, width / 2])))
    second_order = transformation("PDelta", axes.ahead)

    def joint(point: Point) -> int:
        if point not in joints:
            joints[point] = axes.node(level - height + point[1], point[0] - width / 2)
        return joints[point]

    for member in frame.members:
        if member.role in ("brace", "brb"):
            is_brb = member.role == "brb"
            ea = member.row["axial stiffness"] * member.length if is_brb else E * elastic_section(project, member)[0]
            element("corotTruss", *map(joint, member.ends), 1.0, material("Elastic", ea))
            continue
        area, within, out, shear = elastic_section(project, member)
        first, last = (pin(joint(at), axes) if free else joint(at) for at, free in zip(member.ends, member.pinned))
        # Torsion only steadies the members: the bearings put no yaw on the pier, and its tops turn together.
        ops.section("Elastic", law := tag(), E, area, within, out, G, out / 1000, shear / area, 1e6)
        ops.beamIntegration("Legendre", law, law, 2)
        for a, b in divided(first, last, elements if member.role == "column" else 1):
            element("forceBeamColumn", a, b, second_order, law)
        if member.w:
            moment = [member.w * member.length**2 / 12 * part for part in axes.ahead]
            ops.load(first, 0.0, 0.0, -member.w * member.length / 2, *(-part for part in moment))
            ops.load(last, 0.0, 0.0, -member.w * member.length / 2, *moment)
    for point, load in frame.loads.items():
        ops.load(joint(point), 0.0, 0.0, -load, 0.0, 0.0, 0.0)
    return Pier(axes, level, [joint(point) for point in frame.tops], is_steel=True)
