"""Cases for SDSSB 6.3.4.2(1): the connection of a cross frame's brace, under the shear of its hinges."""

from common.drafting import beside, brace, checks
from common.steels import steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import brace_of
from gussets.attachment import Connection, attachment_of, fasteners
from gussets.cases_gussets import BOLTED, ONE_LINE, WELDED, gusset
from gussets.plates import gusset_findings


def shear_findings(project: Project, row: Row) -> Findings:
    own = project.find("braces", row.text("brace"))
    assert own is not None
    diagonal, plate = brace_of(project, own), steel_of(project, row.text("material"), "plate")
    out = gusset_findings(project, row, diagonal)
    c = Connection(row, diagonal, attachment_of(diagonal, 1), plate, out)
    # Each half of the length that buckles has a hinge at both ends.
    shear = out.step("V_o", 2 * diagonal.moment / (0.7 * diagonal.member.length / 2))
    gross = float(out["b_w"]) * row["t"]
    net = gross - (row["bolt_lines"] * c.hole * row["t"] if c.bolted else 0)
    out.compare("brace-shear", shear, out.step("V_rs", min(plate.shear(gross, net), fasteners(c)[0])))
    return out


def evaluate(project: Project) -> dict[str, Findings]:
    found = {row.text("id"): Findings() for row in project.rows("braces")}
    return found | {row.text("id"): shear_findings(project, row) for row in project.rows("gussets")}


def connections() -> Project:
    """The plate governs, and then the bolts. The brace's length puts each check beside its limit."""
    p = Project("brace-shear", 1.2)
    thin, few = WELDED | {"t": 0.25, "weld_length": 5}, BOLTED | ONE_LINE | {"bolt_rows": 2}
    for cells in (thin, few):
        for target in beside(1):
            mark = brace(p, "", "L6X6X3/4", system="DECF", length=60, K=0.85)
            gusset(p, "V_o|V_rs|" + checks("brace-shear"), mark, cells)
            ratio = float(shear_findings(p, p.rows("gussets")[-1])["ratio:brace-shear"])
            p.rows("braces")[-1].cells |= Row({"length": 60 * ratio / target}).cells
    return p


CASES = {"brace-shear": connections}
