"""A project's connections, splices and anchors, under the forces that its members and bearings hand to them."""

from dataclasses import replace

from common.given_values import Stated
from common.optional_cells import named
from common.steels import steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import brace_of
from concentric_frames.load_path import evaluate as evaluate_concentric_frames
from concentric_frames.statics import Frame
from connections.anchors import Footing, anchor_findings
from connections.bolts import Ply
from connections.member_ends import End, end_checks
from connections.splices import splice_findings
from members.member import Member
from moment_frames.load_path import evaluate as evaluate_moment_frames
from moment_frames.sections import any_member, axis_of, in_plane

JOINTS = ("connections", "splices", "anchors")


def end_findings(project: Project, row: Row, beam: Member, column: Member) -> Stated:
    out = Stated(project, row.text("id"))
    steel = steel_of(project, row.text("material"), "plate") if "material" in row else None
    if row.text("attached") == "beam":
        moment, shear, tension = (float(beam.out.get(name, 0)) for name in ("M_uj", "V_uj", "N_uj"))
        wall, face = Ply(column.steel, in_plane(column)[1]), column.section["b" if axis_of(column) == "x" else "d"]
        end_checks(End(row, beam, "x", steel, wall, face, moment, shear, tension, out))
        return out
    moment, shear, tension = (float(column.out[name]) for name in ("M_oc", "V_o", "P_ut"))
    if "cover_plate_length" in row:
        # The hinge forms at the end of the plates.
        moment = out.step("M_uf", moment + shear * row["cover_plate_length"])
    support = Ply(beam.steel, beam.section["tf"])
    end_checks(End(row, column, axis_of(column), steel, support, beam.section["b"], moment, shear, tension, out))
    return out


def from_braces(project: Project, mark: str) -> tuple[float, float]:
    """The greatest uplift and shear on the base of a column, including the forces of the braces that end there."""
    braces = {row.text("id"): brace_of(project, row) for row in project.rows("braces")}
    uplift = shear = 0.0
    for bent in project.rows("bents"):
        frame = Frame(bent, [row for row in project.rows("panels") if row.text("bent") == bent.text("id")], braces)
        for line in (line for line in range(frame.bays + 1) if frame.column(line, 1) == mark):
            for case in ("1R", "1L", "2R", "2L"):
                x, y = frame.pull((2 * line, 0), case)
                uplift, shear = max(uplift, y - frame.analyze(case, 0)["P", 2 * line, 1]), max(shear, abs(x))
    return uplift, shear


def under_column(project: Project, m: Member) -> Footing:
    row = m.row
    moments = [row["Mux"], row["Muy"]][:: 1 if axis_of(m) == "x" else -1]
    if row.text("system") == "MF":
        uplift, shear, moments[0] = (float(m.out[name]) for name in ("P_e", "V_o", "M_oc"))
    else:
        uplift, shear = from_braces(project, row.text("id"))
        shear += row["Vu"]
    return Footing(row["Pdl"] - uplift, shear, (0, 0) if row.text("base") == "pinned" else (moments[0], moments[1]))


def under_bearing(project: Project, bearing: Row) -> Footing:
    """Loads on a bearing at an abutment with given forces. Braced bays take shear and overturning to their girders."""
    support = project.find("supports", bearing.text("support"))
    assert support is not None
    count, height = support["girders"], support["bearing_height"]
    frame = named(project, "cross_frames", support, "cross_frame")
    bays = count - 1 if frame is None else frame["braced_bays"]
    couple = support["transverse_force"] * support["load_height"] / (bays * support["girder_spacing"])
    keyed = any(key.text("support") == support.text("id") for key in project.rows("shear_keys"))
    across = 0 if keyed else support["transverse_force"] / (bays + 1)
    along = support["longitudinal_force"] / count if bearing.text("fixed") == "yes" else 0
    least = support["dead_load"] / count - couple
    return Footing(least, max(across, along) or None, (across * height, along * height), holds_deck=True)


def evaluate(project: Project) -> dict[str, Findings]:
    """A project has moment frames or braced bents, but not both."""
    sways = any(row.text("system") == "MF" for row in project.rows("columns"))
    frames = replace(project, tables={table: rows for table, rows in project.tables.items() if table not in JOINTS})
    found = evaluate_moment_frames(frames) if sways else evaluate_concentric_frames(frames)
    members = {
        row.text("id"): replace(any_member(project, row, 0), out=found[row.text("id")])
        for table in ("braces", "beams", "columns")
        for row in project.rows(table)
    }
    for row in project.rows("connections"):
        found[row.text("id")] = end_findings(project, row, members[row.text("beam")], members[row.text("column")])
    joined = {(row.text("beam"), row.text("column")) for row in project.rows("connections")}
    for panel in (panel for panel in project.rows("panels") if "beam" in panel):
        if {(panel.text("beam"), panel.text(side)) for side in ("left_column", "right_column")} <= joined:
            found[panel.text("beam")].setdefault("check:beam-connections", "ok")
        elif sways:
            found[panel.text("beam")].status("beam-connections", "missing")
    for row in project.rows("splices"):
        found[row.text("id")] = splice_findings(project, row, members[row.text("member")])
    for row in project.rows("anchors"):
        held, bearing = row.text("holds"), project.find("bearings", row.text("holds"))
        loads = under_column(project, members[held]) if bearing is None else under_bearing(project, bearing)
        found[row.text("id")] = anchor_findings(project, row, loads)
    return found
