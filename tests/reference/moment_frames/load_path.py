"""A project of moment frames: forces flow from the columns' hinges through each bent to its members and joints."""

from collections import defaultdict
from math import hypot

from common.tables import Findings, Project, Row
from concentric_frames.protected_members import out_of_plane
from design_criteria.damage_levels import category, displacements, ductile_steel, effective_area, strain_limits
from members.member import Member
from moment_frames.beams import beam_checks
from moment_frames.columns import Hinges, column_checks, hinges_of
from moment_frames.details import hinge_bracing, joint_bracing, panel_zone, transition
from moment_frames.sections import any_member, any_section
from moment_frames.statics import Envelope, Sway, mechanism
from moment_frames.width_thickness import protected_plates

PROJECT = "project"


def sway_of(project: Project, row: Row, hinges: dict[str, Hinges], members: dict[str, Member]) -> Sway:
    """The panels of a bent are in order, by tier and then by bay."""
    panels = [panel for panel in project.rows("panels") if panel.text("bent") == row.text("id")]
    grid = [[panel for panel in panels if panel["tier"] == tier + 1] for tier in range(int(panels[-1]["tier"]))]
    marks = [[tier[0].text("left_column"), *(panel.text("right_column") for panel in tier)] for tier in grid]
    covers: dict[str, float] = {}
    for joint in (joint for joint in project.rows("connections") if joint.text("attached") == "column"):
        mark = joint.text("column")
        covers[mark] = max(covers.get(mark, 0), joint.get("cover_plate_length", 0))
    return Sway(
        row,
        [panel["width"] for panel in grid[0]],
        [tier[0]["height"] for tier in grid],
        [[hinges[mark] for mark in tier] for tier in marks],
        [[members[panel.text("beam")] for panel in tier] for tier in grid],
        covers,
    )


def members_of(project: Project) -> tuple[dict[str, Member], dict[str, Findings]]:
    """Also returns the findings for members whose steel has no stated strength."""
    spans = {panel.text("beam"): panel["width"] for panel in project.rows("panels")}
    members, unknown = {}, {}
    for table in ("columns", "beams", "braces"):
        for row in project.rows(table):
            mark, steel = row.text("id"), project.find("materials", row.text("material"))
            if steel is not None and "Fy" not in steel:
                unknown[mark] = Findings({"check:ductile-yield-limit": "missing"})
                continue
            m = members[mark] = any_member(project, row, row.get("clear_height", spans.get(mark, 0)))
            role = {("columns", "MF"): "ductile", ("braces", "CBF"): "brace"}.get((table, row.text("system")))
            strain_limits(project, m, role or "protected")
            if role:
                ductile_steel(m)
            elif table == "columns":
                protected_plates(m)
    return members, unknown


def braced_panel(panel: Row, members: dict[str, Member]) -> None:
    """An inverted V raises a question if a member's stated length is much shorter than the frame's geometry gives."""
    beam, brace = members[panel.text("beam")], members[panel.text("brace")]
    if beam.row.get("Lx", beam.length) < 0.99 * panel["width"]:
        beam.out.status("apex-beam-length", "confirm")
    length = hypot(panel["width"] / 2, panel["height"])
    if not 0.5 <= brace.row.get("clear_length", length) / length <= 1:
        brace.out.status("clear-length", "confirm")
    if "gusset_length" in brace.row:
        effective_area(brace, length)


def evaluate(project: Project) -> dict[str, Findings]:
    members, found = members_of(project)
    tiers: defaultdict[str, set[int]] = defaultdict(set)
    for panel in project.rows("panels"):
        for side in ("left_column", "right_column"):
            tiers[panel.text(side)].add(int(panel["tier"]))
        if panel.text("layout") == "inverted V":
            braced_panel(panel, members)
    hinges = {mark: hinges_of(m, project.omega, tiers[mark]) for mark, m in members.items() if "clear_height" in m.row}
    envelope: Envelope = {}
    framed = {panel.text("bent") for panel in project.rows("panels") if panel.text("layout") == "open"}
    for row in project.rows("bents"):
        out = Findings()
        if row.text("id") in framed:
            sway = sway_of(project, row, hinges, members)
            mechanism(sway, envelope)
            out = sway.out
        displacements(project, row, out)
        found[row.text("id")] = out
    for (mark, name), force in envelope.items():
        members[mark].out[name] = force
    for mark, hinging in hinges.items():
        column_checks(hinging, envelope.get((mark, "P_e")))
        out_of_plane(hinging.member, envelope.get((mark, "H_b"), hinging.member.row["clear_height"]))
        hinge_bracing(hinging.member, hinging.member.length)
    for row in project.rows("beams"):
        mark = row.text("id")
        joint_bracing(members[mark])
        if (mark, "M_e") in envelope:
            beam_checks(members[mark], *(envelope[mark, name] for name in ("M_e", "V_e", "N_c")))
    for row in project.rows("connections"):
        beam, column = row.text("beam"), row.text("column")
        found[row.text("id")] = panel_zone(row, members[beam], members[column], envelope[beam, "M_j"])
    for row in project.rows("splices"):
        other = any_section(project, row.text("other_section"))
        found[row.text("id")] = transition(members[row.text("member")].section, other)
    if PROJECT in project.wanted:
        found[PROJECT] = category(project)
    return found | {mark: m.out for mark, m in members.items()}
