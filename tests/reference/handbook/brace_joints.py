"""Handbook 39.3.1: the welded gussets and the splices of a concentrically braced frame."""

from math import radians, tan

from common.sections import section_of
from common.steels import steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace
from connections.splices import part_of
from gussets.attachment import Connection, attachment_of
from gussets.brace_end import reinforcement, shear_lag
from gussets.plates import buckling_stress
from handbook.braces import PHI_COMPRESSION, PHI_FRACTURE, PHI_YIELD, specified
from members.member import Member


def older_gusset(project: Project, row: Row, brace: Brace) -> Findings:
    out, m, t = Findings(), brace.member, row["t"]
    steel = specified(steel_of(project, row.text("material"), "plate"))
    c = Connection(row, brace, attachment_of(brace, int(row["plates"])), steel, Findings())
    added = reinforcement(project, c)
    net = m.section["A"] - 2 * row.get("slot_width", 0) * c.part.t + added
    effective = out.step("A_e_b", shear_lag(c, added) * net)
    out.compare("brace-fracture", brace.tension, PHI_FRACTURE * m.steel.fu * effective)
    welds = 2 * c.part.faces * c.length * 0.707 * row["weld_size"]
    out.compare("brace-welds", c.tension, PHI_FRACTURE * 0.6 * row["Fexx"] * welds)
    width = out.step("b_w", min(c.spread + 2 * c.length * tan(radians(30)), row["plate_width"]))
    blocks = (c.block(steel, t, 2, 0, c.spread), c.block(steel, t, 1, 0, (row["plate_width"] + c.spread) / 2))
    breaking = PHI_FRACTURE * min(steel.fu * width * t, *blocks)
    out.compare("gusset-tension", c.tension, min(PHI_YIELD * steel.fy * width * t, breaking))
    out.compare("gusset-compression", c.compression, PHI_COMPRESSION * buckling_stress(c) * width * t)
    if row["plates"] == 1 and m.buckles_about_y() != (c.part.axis == "y"):
        out.compare("gusset-flexure", brace.moment, PHI_YIELD * steel.fy * t * width**2 / 4)
    elif row["plates"] == 1 and row["clearance"] >= 2 * t:
        out.status("gusset-out-of-plane", "na")
    elif row["plates"] == 1:
        out.compare("gusset-out-of-plane", brace.moment, PHI_YIELD * steel.fy * width * t**2 / 4)
    # Chapter 39 does not have SDSSB's rules that the plate and the brace yield before they break.
    for check in ("brace-net-area", "gusset-fracture", "gusset-clearance", "free-edge"):
        out.status(check, "absent")
    return out


def column_splice(project: Project, row: Row, column: Member, height: float) -> Findings:
    """The splice resists the column's forces, half the column's expected strength, and the lighter piece's shear."""
    out, own, fy = Findings(), column.section, column.steel.fy
    ry = steel_of(project, column.row.text("material"), own.product).ry
    other = section_of(project, row.text("other_section")) if "other_section" in row else own
    axial = max(float(column.out["P_uc"]), float(column.out["P_ut"]))
    stress = axial / own["A"] + column.row["Mux"] / own["Zx"] + column.row["Muy"] / own["Zy"]
    stress *= max(1, *(own[name] / other[name] for name in ("A", "Zx", "Zy")))
    stress = out.step("F_o", max(stress, 0.5 * ry * fy))
    out.require("splice-middle-third", height / 3 <= row["position"] <= height / 2)
    if row.text("type") == "welded":
        out.require("splice-weld", stress <= min(PHI_YIELD * fy, PHI_FRACTURE * row["Fexx"]))
        return out
    area = part_of(min(own, other, key=lambda s: s["A"]), row.text("part")).area
    out["N_u"] = stress * area
    if row.text("part") == "web":
        out["V_u"] = 0.58 * fy * area
    return out


def brace_splice(brace: Brace) -> Findings:
    """Like any connection of a brace, the splice develops Ry Fy Ag."""
    return Findings({"F_o": brace.tension / brace.member.section["A"]})
