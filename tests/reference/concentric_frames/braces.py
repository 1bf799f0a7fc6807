"""SDSSB 5.2.5: a ductile diagonal brace."""

from dataclasses import dataclass
from itertools import pairwise
from math import atan2, hypot, nan

from common.tables import OutOfRangeError, Project, Row
from design_criteria.damage_levels import ductile_steel
from members.compression import compressive_strength
from members.member import Member, member_of
from members.width_thickness import ductile_limits

HARDENING = 1.17


@dataclass(frozen=True)
class Brace:
    """A ductile brace, with its overstrength forces."""

    member: Member
    angle: float
    tension: float
    compression: float
    moment: float

    @property
    def post_buckling(self) -> float:
        return 0.3 * self.compression


def connectors(m: Member) -> None:
    """5.2.5.5. The connectors are evenly spaced, and centered in the clear length."""
    row, out = m.row, m.out
    count, clear, spacing = int(row["connectors"]), row["clear_length"], m.spacing()
    places = [(i - (count - 1) / 2) * spacing for i in range(count)]
    stops = [-clear / 2, *places, clear / 2]
    gap = max(b - a for a, b in pairwise(stops))
    share = 0.4 if m.buckles_about_y() else 0.75
    out.compare("connector-spacing", gap / m.section["rz"], share * m.as_a_unit())
    out.require("connector-count", count >= 2)
    if count:
        out.require("connector-position", all(abs(place) >= clear / 8 for place in places))
        out.compare("connector-strength", m.steel.fye * m.section["A"] / 2, count * row["connector_strength"])


def brace_of(project: Project, row: Row) -> Brace:
    mark = row.text("id")
    panel = next((panel for panel in project.rows("panels") if panel.text("brace") == mark), None)
    whole, angle, crossed = nan, nan, False
    if panel is not None:
        run = panel["width"] / (2 if panel.text("layout") in ("V", "inverted V") else 1)
        rise = panel["height"] / (2 if panel.text("layout") == "K" else 1)
        whole, angle = hypot(run, rise), atan2(rise, run)
        crossed = panel.text("layout") in ("X", "tension-only") and row.text("attached_at_crossing") == "yes"
    m = member_of(project, row, whole, crossed)
    s, out = m.section, m.out
    if panel is not None:
        out.update({"L_wp": whole, "theta": angle})
    if crossed and "length" in row and "K" not in row:
        out.require("work-point-length", m.length >= 0.99 * whole)
    ductile_steel(m)
    ductile_limits(m, any(gusset.text("brace") == mark for gusset in project.rows("gussets")))
    factor = project.omega * HARDENING
    tension = out.step("T_o", factor * out.step("T_ne", m.steel.fye * s["A"]))
    try:
        out.compare("brace-slenderness", m.slenderness(), 200)
    except OutOfRangeError:
        out.status("brace-slenderness", "ng")
        return Brace(m, angle, tension, nan, nan)
    compression = out.step("C_o", factor * out.step("C_ne", compressive_strength(m)))
    out["C_pbo"] = factor * out.step("C_pb", 0.3 * compression / factor)
    # 5.2.5.6, and the moment at which the brace hinges. A single angle takes its larger modulus and longer leg.
    about_y = m.buckles_about_y()
    if s.family == "L":
        modulus, depth = max(s["Zx"], s["Zy"]), max(s["d"], s["b"])
    else:
        across = 2 * s["b"] + s["gap"] if s.family == "2L" else s["b"]
        modulus, depth = (s["Zy"], across) if about_y else (s["Zx"], s["d"])
    out.update({"L_pc": (m.length if panel is None else whole) / (8 if crossed else 4), "L_pe": depth})
    if s.family == "2L":
        connectors(m)
    return Brace(m, angle, tension, compression, out.step("M_o", factor * m.steel.fye * modulus))
