"""SDSSB 2.6.2: a steel bent under a support. The bent either sets the support's force or stays elastic."""

from collections import defaultdict
from dataclasses import replace
from math import atan2, cos, hypot, nan

from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace, brace_of
from concentric_frames.statics import DIAGONALS, Demands, bent_findings
from design_criteria.damage_levels import displacements
from eccentric_frames.unbuckled_braces import Unbuckled, braces_in, panels_naming
from members.member import member_of
from moment_frames.load_path import evaluate as evaluate_moment_frames


def is_ductile(bent: Row) -> bool:
    return bent.text("system") != "elastic"


def alone(project: Project, bent: Row) -> Project:
    """The bent and its members, without the rest of the bridge."""
    panels = panels_naming(project, "bent", bent.text("id"))
    marks = {cell for panel in panels for cell in panel.cells.values()}
    tables = {table: project.rows(table) for table in ("materials", "sections")}
    for table in ("bents", "braces", "beams", "columns"):
        tables[table] = [row for row in project.rows(table) if row.text("id") in marks]
    return replace(project, tables=tables | {"panels": panels})


def ductile_braces(project: Project) -> dict[str, Brace]:
    return {row.text("id"): brace_of(project, row) for row in project.rows("braces")}


def elastic_braces(project: Project, shear: float) -> dict[str, Brace]:
    """For a project of one bent with one bay, in which every tier carries the whole shear."""
    found: dict[str, Brace] = {}
    for row in project.rows("braces"):
        (panel,) = panels_naming(project, "brace", row.text("id"))
        assert panel["bay"] == 1
        run, rise = panel["width"] / braces_in(panel), panel["height"]
        angle = atan2(rise, run)
        force = shear / len(DIAGONALS[panel.text("layout")]) / cos(angle)
        found[row.text("id")] = Unbuckled(member_of(project, row, hypot(run, rise)), angle, force, force, nan)
    return found


def overstrength_shear(project: Project, bent: Row) -> float:
    """The greatest overstrength shear in the top tier, or NaN for an elastic bent."""
    if not is_ductile(bent):
        return nan
    own = alone(project, bent)
    if bent.text("system") == "MF":
        found = evaluate_moment_frames(own)[bent.text("id")]
    else:
        found = bent_findings(own, bent, ductile_braces(own), defaultdict(Demands))
    top = f"V_T{max(panel['tier'] for panel in own.rows('panels')):g}"
    return max(float(shear) for name, shear in found.items() if name.startswith(top))


def bent_displacement(project: Project, bent: Row) -> float:
    out = Findings()
    displacements(project, bent, out)
    return float(out["Delta_D"])
