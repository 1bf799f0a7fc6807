"""Handbook Table 39.2 and 39.3.1: the plates of a member, and the brace of a concentrically braced frame."""

from dataclasses import dataclass, replace
from math import atan2, hypot, sqrt

from common.sections import Element, elements, kc
from common.steels import E, Steel
from common.tables import Project, Row
from concentric_frames.braces import Brace
from members.compression import compressive_strength
from members.member import Member, member_of

PHI_YIELD, PHI_COMPRESSION, PHI_FRACTURE = 0.9, 0.85, 0.75
# The greatest width over thickness of an element that is not slender in compression, in units of sqrt(E/Fy).
NOT_SLENDER = {"flange": 0.56, "welded flange": 0.64, "stem": 0.75, "web": 1.49}


@dataclass(frozen=True)
class OlderBrace:
    """One brace, with the forces that it delivers to the columns, to the beam of a V, and to a gusset."""

    at_overstrength: Brace
    buckled: Brace
    connected: Brace


def specified(steel: Steel) -> Steel:
    return replace(steel, ry=1, rt=1)


def older_member(project: Project, row: Row, length: float = 0) -> tuple[Member, float]:
    """Returns the member, with resistances at its specified strengths, and the Ry of its steel."""
    m = member_of(project, row, length)
    return Member(row, m.section, specified(m.steel), m.length), m.steel.ry


def plate_limit(m: Member, element: Element, compression: float, is_plastic: bool) -> float:
    fy = m.steel.fy
    if element.kind == "round":
        return 1300 / fy
    if element.kind == "wall":
        return 110 / sqrt(fy)
    if not is_plastic and element.kind in NOT_SLENDER:
        return NOT_SLENDER[element.kind] * sqrt(E / fy * (kc(m.section) if element.kind == "welded flange" else 1))
    if element.kind != "web":
        return 52 / sqrt(fy)
    share = m.out.step("C_a", compression / (PHI_YIELD * fy * m.section["A"]))
    return (520 * (1 - 1.54 * share) if share <= 0.125 else max(191 * (2.33 - share), 253)) / sqrt(fy)


def plates(m: Member, compression: float, is_plastic: bool) -> None:
    for element in elements(m.section):
        limit = plate_limit(m, element, compression, is_plastic)
        m.out.compare(f"width-thickness-{element.title}", element.ratio, limit)


def older_brace(project: Project, row: Row) -> OlderBrace:
    panel = next(panel for panel in project.rows("panels") if panel.text("brace") == row.text("id"))
    bent = project.find("bents", panel.text("bent"))
    assert bent is not None
    is_special = bent.text("bracing_class") != "ordinary"
    run = panel["width"] / (2 if "V" in panel.text("layout") else 1)
    m, ry = older_member(project, row, hypot(run, panel["height"]))
    out, angle = m.out, atan2(panel["height"], run)
    out.status("dissipating-steel", "confirm")
    out.compare("brace-slenderness", m.slenderness(), 720 / sqrt(m.steel.fy))
    nominal, yielding = out.step("P_n", compressive_strength(m)), m.steel.fy * m.section["A"]
    plates(m, nominal, is_special)
    out.update({"P_rc": 0.8 * PHI_COMPRESSION * nominal, "P_rt": PHI_YIELD * yielding})
    whole = Brace(m, angle, out.step("T_o", 1.1 * ry * yielding), out.step("C_o", 1.1 * ry * nominal), 0)
    buckled = whole
    if is_special:
        buckled = Brace(m, angle, out.step("P_y", yielding), out.step("C_pbo", 0.3 * PHI_COMPRESSION * nominal), 0)
    moment = 1.1 * ry * m.steel.fy * m.section["Zy" if m.buckles_about_y() else "Zx"]
    connected = Brace(m, angle, out.step("T_e", ry * yielding), out.step("C_j", PHI_COMPRESSION * nominal), moment)
    return OlderBrace(whole, buckled, connected)


def under_design_force(m: Member, force: float) -> None:
    m.out.compare("compression", m.out.step("P_u", force), float(m.out["P_rc"]))
    m.out.compare("tension", force, float(m.out["P_rt"]))
