"""SDSSB 7.5.5 to 7.5.7: the connected edges of a gusset.

The forces come from vectors and moments about the work point, with x along the beam and y away from it.
"""

from dataclasses import dataclass
from math import cos, hypot, radians, sin

from common.steels import PHI
from gussets.attachment import Connection


@dataclass(frozen=True)
class EdgeLoad:
    """Tension across the edge is positive. The moment is about the middle of the edge."""

    case: str
    normal: float
    shear: float
    moment: float


def single_brace(c: Connection, angle: float, force: float, case: str) -> dict[str, EdgeLoad]:
    row = c.row
    fx, fy = force * cos(angle), force * sin(angle)
    if row.text("location") == "edge":
        return {"horizontal": EdgeLoad(case, fy, fx, fy * row["eccentricity"])}
    # Uniform force method: the vertical edge's force acts at its middle, on a line from the column's axis at the
    # level of the horizontal edge. The horizontal edge's aims at the beam's axis, under the vertical edge.
    ex, ey = row["column_offset"], row["beam_offset"]
    height = ey + row["column_edge"] / 2
    vy = fy * (height - ey) / height
    vx = vy * ex / (height - ey)
    hx, hy = fx - vx, fy - vy
    # The brace passes through the work point, so the moments of the two edges about that point must cancel.
    moment = (ex * vy - height * vx) + ((ex + row["beam_edge"] / 2) * hy - ey * hx)
    return {"horizontal": EdgeLoad(case, hy, hx, moment), "vertical": EdgeLoad(case, vx, vy, 0)}


def edge_loads(c: Connection) -> list[dict[str, EdgeLoad]]:
    angle = radians(c.row["angle"]) if "angle" in c.row else c.brace.angle
    if c.row.text("location") != "apex":
        return [single_brace(c, angle, c.tension, "tension"), single_brace(c, angle, -c.compression, "compression")]
    loads = []
    for case, push in (("analysis-1", c.compression), ("analysis-2", 0.3 * c.compression)):
        forces = [(c.tension * cos(angle), c.tension * sin(angle)), (push * cos(angle), -push * sin(angle))]
        fx, fy = sum(x for x, _ in forces), sum(y for _, y in forces)
        loads.append({"horizontal": EdgeLoad(case, fy, fx, fx * c.row["beam_offset"])})
    return loads


def middle_checks(c: Connection) -> None:
    """The cut between the braces at an apex, from the equilibrium of the half that holds the brace in tension."""
    row, angle = c.row, radians(c.row["angle"]) if "angle" in c.row else c.brace.angle
    length, depth, offset = row["beam_edge"], row["apex_depth"], row["beam_offset"]
    area = depth * row["t"]
    for case in edge_loads(c):
        edge = case["horizontal"]
        # Each force as (x, y, fx, fy), from the middle of the cut. The brace's force passes through the work point.
        forces = [
            (0, -offset - depth / 2, c.tension * cos(angle), c.tension * sin(angle)),
            (length / 4, -depth / 2, -edge.shear / 2, -edge.normal / 2 - edge.moment / (length / 2)),
        ]
        p = sum(fx for _, _, fx, _ in forces) / min(c.steel.fye * area, PHI * c.steel.fue * area)
        v = sum(fy for _, _, _, fy in forces) / c.steel.shear(area, area)
        m = sum(x * fy - y * fx for x, y, fx, fy in forces) / (c.steel.fye * area * depth / 4)
        c.out.compare(f"gusset-interaction-middle-section-in-{edge.case}", abs(m) + p**2 + v**4 / (1 - p**2), 1)


def edge_checks(c: Connection, buckling_stress: float) -> None:
    row, out, steel = c.row, c.out, c.steel
    cases, joint = edge_loads(c), row.text("edge_joint")
    if row.text("location") == "apex":
        middle_checks(c)
    for edge in cases[0]:
        loads = [case[edge] for case in cases]
        length = row["beam_edge" if edge == "horizontal" else "column_edge"]
        gross = length * row["t"]
        net = c.punching * gross * (1 - c.hole / row["edge_pitch"]) if joint == "bolted" else gross
        tensile = min(steel.fye * gross, PHI * steel.fue * net)
        plastic = steel.fye * gross * length / 4
        for load in loads:
            check = f"gusset-interaction-{edge}-edge-in-{load.case}"
            p = load.normal / (tensile if load.normal >= 0 else buckling_stress * gross)
            if abs(p) >= 1:
                out.status(check, "ng")
                continue
            v = load.shear / steel.shear(gross, net)
            out.compare(check, abs(load.moment) / plastic + p**2 + v**4 / (1 - p**2), 1)
        check = f"edge-welds-{edge}-edge"
        if joint == "fillet":
            # Two lines of weld, elastic, at the end where the moment adds to the normal force.
            peak = max(hypot(abs(e.normal) + 6 * abs(e.moment) / length, e.shear) for e in loads) / (2 * length)
            out.compare(check, peak, c.fillet(row["edge_weld_size"]))
        elif joint == "CJP":
            out.compare(check, max(abs(load.shear) for load in loads), PHI * 0.6 * row["Fexx"] * gross)
        else:
            out.status(check, "na")
