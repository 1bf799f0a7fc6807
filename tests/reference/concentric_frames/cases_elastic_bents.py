"""Cases for the braces of an elastic bent of one panel, under the greatest force of the isolators on it."""

from math import atan2, cos

from common.drafting import brace, checks
from common.tables import Findings, Project, Row
from concentric_frames.permanent_brace_force import permanent_force, with_permanent
from concentric_frames.protected_members import strength_checks
from eccentric_frames.drafting import Cells, cap, start
from eccentric_frames.unbuckled_braces import braces_in, by_mark
from members.member import member_of

WANTED = "P_dl|P_u[ct]|" + checks("compression", "tension")
WIDTH, HEIGHT, FORCE, GIRDERS = 250, 190, 320, 4


def brace_findings(project: Project, row: Row, panel: Row) -> Findings:
    """Two braces share the force. The braces of an inverted V are the middle support of a beam of two spans."""
    slope = atan2(HEIGHT, WIDTH / braces_in(panel))
    m = member_of(project, row)
    permanent = 0.0
    if braces_in(panel) == 2 or "Pdl" in row:
        permanent = permanent_force(project, row, panel, 1.25 * (WIDTH / 2) / 2, slope)
    if axial := with_permanent(m.out, FORCE / 2 / cos(slope), permanent):
        strength_checks(m, axial, {}, 0, m.length)
    if not permanent:
        del m.out["P_dl"]
    return m.out


def evaluate(project: Project) -> dict[str, Findings]:
    rows = by_mark(project, "braces")
    return {
        panel.text("brace"): brace_findings(project, rows[panel.text("brace")], panel)
        for panel in project.rows("panels")
    }


def bents() -> Project:
    p = start("elastic-bents", scope="whole bridge")
    p.units |= {"maximum_force": "kip"}
    p.add("isolators", {"id": "IS1", "displacement_demand": 6, "maximum_force": FORCE / GIRDERS})
    cases: tuple[tuple[str, Cells, Cells], ...] = (
        ("inverted V", {}, {}),
        ("inverted V", {}, {"Mdl": 900}),
        ("inverted V", {"Pdl": 35}, {"Mdl": 900}),
        ("V", {}, {}),
        ("V", {"Pdl": -20}, {}),
        ("X", {}, {}),
        ("X", {"Pdl": 15}, {}),
    )
    for number, (layout, own, loads) in enumerate(cases, 1):
        diagonal = brace(p, WANTED, "W10X68", system="elastic", length=220, K=0.9, holes="none", U=1, **own)
        girder, name = cap(p, "elastic", "W24X146", "", **loads), f"Bent {number}"
        del p.wanted[girder]
        p.add("bents", {"id": name, "system": "elastic", "load_height": 0})
        place: Cells = {"bent": name, "tier": 1, "bay": 1, "layout": layout, "width": WIDTH, "height": HEIGHT}
        p.add("panels", place | {"brace": diagonal, "beam": girder})
        pier: Cells = {"id": f"Pier {number}", "type": "steel bent", "bent": name, "longitudinal_system": "columns"}
        p.add("supports", pier | {"isolator": "IS1", "girders": GIRDERS})
    return p


CASES = {"elastic-bents": bents}
