"""SDSSB 7.3 and 7.5: a gusset plate under the overstrength forces of its brace."""

from math import inf, radians, sqrt, tan

from common.sections import bending
from common.steels import PHI, E, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace
from gussets.attachment import Connection, attachment_of, fasteners
from gussets.brace_end import brace_end
from gussets.edges import edge_checks
from members.compression import column_curve, euler


def plate_in_tension(c: Connection, width: float) -> float:
    """7.5.3, on the effective width."""
    row, out, t = c.row, c.out, c.row["t"]
    lines, hole, end = (row["bolt_lines"], c.hole, row["end_distance"]) if c.bolted else (2, 0, 0)
    yielding = out.step("P_nye", c.steel.fye * width * t)
    net = c.punching * min(width - lines * hole, 0.85 * width) * t if c.bolted else width * t
    fracture = PHI * c.steel.fue * net
    between = c.block(c.steel, t, 2, end, c.spread - (lines - 1) * hole)
    to_edge = c.block(c.steel, t, 1, end, (row["plate_width"] + c.spread) / 2 - (lines - 0.5) * hole)
    block = PHI * min(out.step("P_bse_1", between), out.step("P_bse_2", to_edge))
    out.compare("gusset-fracture", yielding, fracture)
    out.compare("gusset-block-shear", yielding, block)
    out.compare("gusset-tension", c.tension, min(yielding, fracture, block))
    return min(yielding, fracture, block)


def buckling_stress(c: Connection) -> float:
    """7.5.4."""
    row = c.row
    length = (row["L1"] + row["L2"] + row["L3"]) / 3 if "L2" in row else row["L1"]
    k = row.get("K", 0.6 if row.text("location") == "corner" else 1.2)
    return column_curve(c.steel.fye, euler(1, k * length * sqrt(12) / row["t"]) if length > 0 else inf)


def free_edge(c: Connection, width: float) -> None:
    """7.5.2."""
    row, out, t = c.row, c.out, c.row["t"]
    if "stiffener_width" not in row:
        root = sqrt(E / c.steel.fy)
        out.compare("free-edge", row["free_edge"] / t, 2.06 * root)
        if row["free_edge"] / t > 1.6 * root:
            out.compare("free-edge-stress", c.compression / (width * t), 0.8 * c.steel.fy)
        return
    b, ts = row["stiffener_width"], row["stiffener_thickness"]
    bar = (-b / 2, b / 2, ts)
    if "stiffener_fastener_spacing" in row:
        slenderness = row["stiffener_fastener_spacing"] / (min(b, ts) / sqrt(12))
    else:
        tee = bending([bar, (-t / 2, t / 2, 10 * t)])
        slenderness = row["free_edge"] / sqrt(tee.inertia / tee.area)
    out.compare("stiffener-slenderness", slenderness, 40)
    needed = t**4 * max(1.83 * sqrt(max((row["stiffened_width"] / t) ** 2 - 144, 0)), 9.2)
    out.compare("stiffener-inertia", needed, bending([bar]).inertia)


def hinging(c: Connection, width: float, axial_strength: float, fastener_moment: float) -> None:
    """7.3, 7.5.5 and 7.5.8."""
    row, out, t, member = c.row, c.out, c.row["t"], c.brace.member
    folds = row["clearance"] >= 2 * t
    out.require("gusset-clearance", folds)
    in_plane = member.section.family != "L" and member.buckles_about_y() != (c.part.axis == "y")
    if in_plane:
        moment = c.brace.moment / row["plates"]
        out.compare("gusset-flexure", moment, c.steel.fye * bending([(0, width, t)]).plastic_modulus)
        out.compare("fastener-flexure", moment, fastener_moment)
    elif row["plates"] == 2:
        out.compare("gusset-out-of-plane", c.brace.moment / c.part.across, axial_strength)
    elif folds:
        out.status("gusset-out-of-plane", "na")
    else:
        out.compare("gusset-out-of-plane", c.brace.moment, c.steel.fye * bending([(0, t, width)]).plastic_modulus)


def misfit(c: Connection) -> str:
    """A check that must fail because the parts cannot be built as described, if there is one."""
    row = c.row
    if c.bolted and (row["pitch"] <= c.hole or row["end_distance"] <= c.hole / 2):
        return "brace-bolts"
    if c.bolted and c.spread + row.get("brace_edge_distance", c.hole) >= c.part.width:
        return "brace-block-shear"
    if row["plate_width"] <= c.spread:
        return "gusset-compression"
    if row.text("edge_joint") == "bolted" and row["edge_pitch"] <= c.hole:
        return "gusset-interaction-horizontal-edge-in-tension"
    return ""


def gusset_findings(project: Project, row: Row, brace: Brace) -> Findings:
    out = Findings()
    steel = steel_of(project, row.text("material"), "plate")
    c = Connection(row, brace, attachment_of(brace, int(row["plates"])), steel, out)
    if check := misfit(c):
        out.status(check, "ng")
        return out
    brace_end(project, c)
    group, fastener_moment = fasteners(c)
    width = out.step("b_w", min(c.spread + 2 * c.length * tan(radians(30)), row["plate_width"]))
    tensile, stress = plate_in_tension(c, width), buckling_stress(c)
    compressive = out.step("P_ne", stress * width * row["t"])
    out.compare("gusset-compression", c.compression, compressive)
    free_edge(c, width)
    hinging(c, width, min(tensile, compressive, group), fastener_moment)
    edge_checks(c, stress)
    return out
