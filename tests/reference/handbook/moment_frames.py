"""Handbook 39.2: bents whose columns hinge, with their beams and panel zones."""

from common.tables import Findings, Project, Row
from eccentric_frames.unbuckled_braces import by_mark, panels_naming
from handbook.frame_basis import PHI, PHI_COMPRESSION, design_shares, plate_limits, specified
from members.compression import compressive_strength
from members.flexure import flexural_strength, shear_strength
from members.member import Member
from moment_frames.columns import Hinges, unbraced_length
from moment_frames.load_path import sway_of
from moment_frames.sections import any_member, axis_of, in_plane
from moment_frames.statics import LINES, Envelope, Sway, raise_to


def design_arm(project: Project, row: Row) -> float:
    """From contraflexure to the greatest design moment, wherever the mark stands."""
    places = [panel for side in ("left", "right") for panel in panels_naming(project, f"{side}_column", row.text("id"))]
    on_a_pin = row.text("base") == "pinned" and any(panel["tier"] == 1 for panel in places)
    return max(row["clear_height"] / (1 if on_a_pin else 2), row.get("Lo", 0))


def hinges_of(project: Project, m: Member) -> Hinges:
    """39.2.2. Only a column that is nowhere but in the first tier has the relief of a pin."""
    row, s = m.row, m.section
    moment = m.out.step("M_oc", s[f"Z{axis_of(m)}"] * (1.1 * m.steel.fye - row.get("Pu_min", 0) / s["A"]))
    places = [panel for side in ("left", "right") for panel in panels_naming(project, f"{side}_column", row.text("id"))]
    is_pinned = row.text("base") == "pinned" and all(panel["tier"] == 1 for panel in places)
    arm = row["clear_height"] / (1 if is_pinned else 2)
    arm = min(arm, row.get("Lo", arm))
    return Hinges(m, moment, m.out.step("V_o", moment / arm), arm)


def mechanism(project: Project, s: Sway, envelope: Envelope) -> None:
    strengths = [s.out.step(f"V_T{tier + 1}", sum(s.shears(tier))) for tier in range(len(s.heights))]
    s.out.status(*(("column-mechanism", "ok") if len(strengths) == 1 else ("multitier-hinges", "confirm")))
    for tier, share in enumerate(design_shares(project, s.row, strengths, s.out)):
        for line, column in enumerate(s.columns[tier]):
            raise_to(envelope, column.member, {"sway": abs(s.column_axial(tier, line)), "share": share})
            beams, moment = [s.beams[tier][bay] for bay in s.bays_at(line)], s.joint(tier, line)
            # Eq. 39.4.
            strength = sum(beam.section["Zx"] * beam.steel.fy for beam in beams)
            s.out.compare(f"moment-ratio-{LINES[line]}{tier + 1}", moment, strength)
            for beam in beams:
                raise_to(envelope, beam, {"joint": moment})


def stability(m: Member, compression: float) -> None:
    """39.2.3."""
    s, out = m.section, m.out
    out.compare("column-axial", compression, 0.3 * s["A"] * m.steel.fy)
    out.compare("flexural-slenderness", unbraced_length(m), 2500 * min(s["rx"], s["ry"]) / m.steel.fy)
    support = {"": "missing", "none": "ng"}.get(m.row.text("hinge_bracing"), "ok")
    out.status("hinge-support", "na" if s.family in ("R", "O") else support)
    plate_limits(m, compression)


def strength(project: Project, hinges: Hinges, compression: float, share: float) -> None:
    """Checks the design force with the column's other loads, by AASHTO 6.9.2.2, and the shear of the hinges."""
    m, plain = hinges.member, specified(hinges.member)
    moments = {axis: m.row[f"Mu{axis}"] for axis in "xy"}
    moments[axis_of(m)] = m.out.step("M_u", moments[axis_of(m)] + share * hinges.shear * design_arm(project, m.row))
    flexure = sum(
        moment / (PHI * flexural_strength(plain, axis, unbraced_length(m), 1)) for axis, moment in moments.items()
    )
    axial = compression / (PHI_COMPRESSION * compressive_strength(plain))
    m.out.compare("compression-flexure", axial / 2 + flexure if axial < 0.2 else axial + 8 / 9 * flexure, 1)
    if axis_of(m) == "x":
        m.out.compare("shear", hinges.shear, PHI * shear_strength(plain, m.length))


def column_checks(project: Project, hinges: Hinges, sway: float, share: float) -> None:
    m, row = hinges.member, hinges.member.row
    # A hinge forms under the whole axial force of the mechanism, whatever R takes from the design force.
    stability(m, max(row["Pdl"] + max(share, 1) * sway, row.get("Pu", 0)))
    strength(project, hinges, max(row["Pdl"] + share * sway, row.get("Pu", 0)), share)
    if "Pu_min" in row:
        m.out.require("least-compression", row["Pu_min"] <= max(row["Pdl"] - sway, 0))
    m.out.update({"k_s": share, "P_ot": max(sway - row["Pdl"], 0)})
    for question in ("dissipating-steel", "tough-welds"):
        m.out.status(question, "confirm")


def joint(row: Row, beam: Member, hinges: Hinges, moment: float) -> Findings:
    """Eq. 39.5 and 39.6, for a column that is an I bent about x or a box. `moment` is all that enters the joint."""
    out, girder, column = Findings(), beam.section, hinges.member
    depth, flange, web = in_plane(column)
    through = column
    if row.text("attached") == "column":
        through, web = beam, girder["tw"]
        out.update({"M_uj": 1.25 * hinges.moment, "V_uj": 1.25 * hinges.shear})
    thickness = web * (2 if through.section.family == "R" else 1) + row.get("doubler_thickness", 0)
    shear = out.step("V_up", 1.25 * moment / (girder["d"] - girder["tf"]))
    out.compare("panel-shear", shear, PHI * out.step("V_np", 0.6 * through.steel.fy * depth * thickness))
    out.compare("panel-thickness", (girder["d"] - 2 * girder["tf"] + depth - 2 * flange) / 90, thickness)
    return out


def evaluate(project: Project) -> dict[str, Findings]:
    columns = {mark: any_member(project, row, row["clear_height"]) for mark, row in by_mark(project, "columns").items()}
    beams = {mark: any_member(project, row, 0) for mark, row in by_mark(project, "beams").items()}
    hinges = {mark: hinges_of(project, m) for mark, m in columns.items()}
    envelope: Envelope = {}
    found = {mark: m.out for mark, m in columns.items()}
    for mark, row in by_mark(project, "bents").items():
        sway = sway_of(project, row, hinges, beams)
        mechanism(project, sway, envelope)
        found[mark] = sway.out
    for mark, hinging in hinges.items():
        column_checks(project, hinging, envelope[mark, "sway"], envelope[mark, "share"])
    for mark, row in by_mark(project, "connections").items():
        beam = row.text("beam")
        found[mark] = joint(row, beams[beam], hinges[row.text("column")], envelope[beam, "joint"])
    return found | {mark: m.out for mark, m in beams.items()}
