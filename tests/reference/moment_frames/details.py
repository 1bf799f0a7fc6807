"""SDSSB 4.1, 4.6, 4.7 and 7.2: transitions, bracing at hinges and joints, and panel zones."""

from math import pi

from common.sections import Section
from common.steels import E
from common.tables import Findings, Row
from members.member import Member
from moment_frames.columns import unbraced_length
from moment_frames.sections import axis_of, in_plane


def transition(one: Section, other: Section) -> Findings:
    out = Findings()
    names = {"A": "area", "Ix": "stiffness-about-x", "Iy": "stiffness-about-y"}
    for key, name in (names | {"Zx": "strength-about-x", "Zy": "strength-about-y"}).items():
        out.compare(f"transition-{name}", max(one[key], other[key]) / min(one[key], other[key]), 1.5)
    return out


def gradient(m: Member) -> float:
    """The article's two factors are for a column that is free over its whole height."""
    if "Cb" in m.row or "base" not in m.row or unbraced_length(m) < 0.99 * m.row["clear_height"]:
        return m.row.get("Cb", 1)
    return 1.75 if m.row.text("base") == "pinned" else 2.3


def hinge_bracing(m: Member, length: float) -> None:
    """`length` is L of Eq. 4.6-5. No more braces count than there are unbraced lengths in L."""
    row, out, s, kind = m.row, m.out, m.section, m.row.text("hinge_bracing")
    out.status("hinge-bracing", {"": "missing", "none": "ng"}.get(kind, "ok"))
    # An I has the same flanges and web about either axis. The walls of a box change places.
    depth, flange, web = (s["d"], s["tf"], s["tw"]) if s.family == "I" else in_plane(m)
    ho, moment = out.step("h_o", depth - flange), m.steel.fye * s[f"Z{axis_of(m)}"]
    if kind == "lateral":
        out.compare("hinge-brace-strength", out.step("P_br", 0.06 * moment / ho), row["hinge_brace_strength"])
        needed = out.step("beta_br", 10 * moment / (unbraced_length(m) * ho))
        out.compare("hinge-brace-stiffness", needed, row["hinge_brace_stiffness"])
    if kind != "torsional":
        return
    out.compare("hinge-brace-strength", out.step("M_Tb", 0.06 * moment), row["hinge_brace_moment"])
    points = out.step("n", min(row["braced_points"], max(length / unbraced_length(m), 1)))
    rigidity = points * E * min(s["Ix"], s["Iy"]) * gradient(m) ** 2
    system = out.step("beta_T", 2.4 * length * moment**2 / rigidity)
    stiffeners = row.get("brace_stiffener_thickness", 0) * row["brace_stiffener_width"] ** 3
    section = out.step("beta_sec", 3.3 * E / ho * (1.5 * ho * web**3 + stiffeners) / 12)
    if section <= system:
        out.status("hinge-brace-stiffness", "ng")
        return
    # The brace and the web are springs in series.
    needed = out.step("beta_Tb", 1 / (1 / system - 1 / section))
    out.compare("hinge-brace-stiffness", needed, row["hinge_brace_rotational_stiffness"])


def joint_bracing(beam: Member) -> None:
    row, out = beam.row, beam.out
    if row.text("column_braced") == "yes":
        force = out.step("P_bc", 0.02 * beam.steel.fy * beam.section["b"] * beam.section["tf"])
        out.compare("joint-bracing", force, row["column_brace_strength"])
    elif row.text("column_braced") == "no":
        out.status("unbraced-joint", "confirm")
    else:
        out.status("joint-bracing", "missing")


def panel_zone(row: Row, beam: Member, column: Member, moment: float) -> Findings:
    """The joint's moment is a couple across the column, which shears the panel over the girder's depth."""
    out, girder = Findings(), beam.section
    depth, flange, web = in_plane(column)
    weak_i = column.section.family == "I" and axis_of(column) == "y"
    if row.text("attached") == "column":
        fy, webs = beam.steel.fy, girder["tw"] * (2 if girder.family == "R" else 1)
    else:
        fy, webs = column.steel.fy, web * (2 if column.section.family == "R" or weak_i else 1)
    # Between the centroids of the two halves of a plate or a ring, or between two flanges.
    arm = depth / 2 if weak_i else (depth - flange) * (2 / pi if column.section.family == "O" else 1)
    thickness = out.step("t_p", webs + row.get("doubler_thickness", 0))
    out.compare("panel-shear", out.step("V_up", moment / arm), out.step("V_np", 0.58 * fy * girder["d"] * thickness))
    width = depth if weak_i else depth - 2 * flange
    out.compare("panel-thickness", (girder["d"] - 2 * girder["tf"] + width) / 90, thickness)
    return out
