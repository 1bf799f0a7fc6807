"""SDSSB 5.2: a project of concentric bracing, from the braces to the gussets, columns and beams."""

from collections import defaultdict

from common.tables import Findings, Project, Row
from concentric_frames.braces import brace_of
from concentric_frames.protected_members import beam_of, column_of
from concentric_frames.statics import Demands, bent_findings
from gussets.plates import gusset_findings


def evaluate(project: Project) -> dict[str, Findings]:
    """Forces flow from the braces to their gussets, and through the bents to the columns and beams."""

    def marks(table: str) -> list[tuple[str, Row]]:
        return [(row.text("id"), row) for row in project.rows(table)]

    demands: defaultdict[str, Demands] = defaultdict(Demands)
    braces = {mark: brace_of(project, row) for mark, row in marks("braces")}
    found = {mark: brace.member.out for mark, brace in braces.items()}
    found |= {mark: gusset_findings(project, row, braces[row.text("brace")]) for mark, row in marks("gussets")}
    found |= {mark: bent_findings(project, row, braces, demands) for mark, row in marks("bents")}
    columns = {mark: column_of(project, row, demands[mark]) for mark, row in marks("columns")}
    found |= {mark: column.out for mark, column in columns.items()}
    return found | {mark: beam_of(project, row, demands[mark], columns).out for mark, row in marks("beams")}
