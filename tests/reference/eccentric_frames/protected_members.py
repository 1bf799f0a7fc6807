"""SDSSB 5.3.5 to 5.3.8: the protected members of an eccentrically braced bent, and the connections of its braces."""

from dataclasses import replace
from math import hypot, nan, pi

from common.steels import PHI, E, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace
from concentric_frames.permanent_brace_force import permanent_force, with_permanent
from concentric_frames.protected_members import beam_of, column_of, strength_checks
from concentric_frames.statics import Demands
from eccentric_frames.links import Link
from eccentric_frames.statics import Bay
from eccentric_frames.unbuckled_braces import braces_in
from gussets.attachment import Connection, attachment_of
from gussets.brace_end import brace_end
from gussets.plates import gusset_findings
from members.member import Member, member_of


def protected_brace(project: Project, row: Row, bay: Bay) -> Member:
    m = member_of(project, row, hypot(bay.run, bay.panel["height"]))
    moment = bay.share * bay.link.moment
    m.out.update({"L_wp": m.length, "theta": bay.slope})
    m.out.compare("brace-slenderness", m.slenderness(), 200)
    axial = with_permanent(m.out, bay.brace_force, permanent_force(project, row, bay.panel, bay.tributary, bay.slope))
    if axial is None:
        return m
    # AASHTO 4.5.3.2.2b, with Cm = 1.
    magnified = moment / (1 - axial[0] * m.effective("x") ** 2 / (pi**2 * E * m.section["Ix"]))
    if moment:
        m.out.update({"M_1": moment, "M_ux": magnified, "V_u": moment / m.length})
        m.out.status("restrained-brace", "confirm")
    strength_checks(m, axial, {"x": magnified}, moment / m.length, m.length, moment)
    return m


def protected_gusset(project: Project, row: Row, m: Member) -> Findings:
    """7.1: the brace is connected for its design strengths, or for its force if that is greater."""
    force = float(m.out["P_ut"])
    brace = Brace(m, float(m.out["theta"]), force, max(float(m.out["P_uc"]), float(m.out["P_ne"])), nan)
    plate = steel_of(project, row.text("material"), "plate")
    end = Connection(row, brace, attachment_of(brace, int(row["plates"])), plate, Findings())
    brace_end(project, end)
    fracture = PHI * m.steel.fue * float(end.out["A_e_b"])
    tension = max(force, min(m.steel.fye * m.section["A"], fracture))
    out = gusset_findings(project, row, replace(brace, tension=tension))
    out.update({"P_ru_b": fracture, "T_b": tension, "C_j": brace.compression})
    out.compare("brace-fracture", force, fracture)
    return out


def column_with_links(project: Project, row: Row, demands: Demands, joints: list[tuple[list[Link], float]]) -> Member:
    """`joints` are the links that end at the column, each with the height of their tier."""
    if not joints:
        return column_of(project, row, demands)
    weak, section = row.text("axis") == "weak", member_of(project, row).section
    face = section["b" if weak else "d"] / 2
    moments = [(sum(link.moment + link.shear * face for link in links), height) for links, height in joints]
    moment, name = max(moment for moment, _ in moments), "Muy" if weak else "Mux"
    # AASHTO 4.5.3.2.2b, for a moment at one end.
    buckling = pi**2 * E * section["Iy" if weak else "Ix"] / max(height for _, height in joints) ** 2
    reserve = buckling - max(demands.forces["P_c"] + row["Pdl"], 0)
    assert reserve > 0
    factor = max(1, 0.6 * buckling / reserve)
    loaded = Row(row.cells | {name: row[name] + factor * moment, "Vu": row["Vu"] + max(m / h for m, h in moments)})
    m = column_of(project, loaded, demands)
    m.out.update({"M_l": moment, "delta_b": factor, "M_ul": loaded[name], "V_ul": loaded["Vu"]})
    return m


def beam_with_link(project: Project, row: Row, demands: Demands, bay: Bay, columns: dict[str, Member]) -> Member:
    load, span, link = row.get("w", 0) / 12, demands.span, bay.link
    moment = (1 - bay.share) * link.moment + load * span**2 / 8
    shear = bay.beam_shear + load * span / 2
    m = beam_of(project, Row(row.cells | {"Mdl": moment, "Vdl": shear}), demands, columns)
    out = m.out
    out.update({"M_2": moment, "V_2": shear})
    if braces_in(bay.panel) == 2:
        return m
    # The connection at the link resists the link's shear and moment, whatever the beam and the columns can resist.
    joint_shear = out.step("V_uj", max(float(out["V_uj"]), link.shear + shear))
    out.compare("joint-shear", joint_shear, row["connection_shear_strength"])
    if row.text("connection") == "simple":
        out.status("joint-moment", "ng")
    else:
        joint_moment = out.step("M_uj", max(float(out["M_uj"]), link.moment))
        out.compare("joint-moment", joint_moment, row["connection_moment_strength"])
    return m
