"""Shorthand for writing connections, splices and anchors, and for placing them beside a limit."""

from dataclasses import dataclass, replace

from common.drafting import checks, either_side
from common.tables import Cell, Project, Row
from connections.load_path import JOINTS, evaluate
from moment_frames.drafting import start

UNITS = {
    "in": """bolt_to_toe bolt_to_edge cover_plate_width cover_plate_thickness cover_plate_weld_size
        gap diameter row_spacing line_spacing embedment row_edge_distance line_edge_distance girder_spacing
        bearing_height""",
    "in^2": "reinforcing_area head_area",
    "kip": "Tu lug_strength dead_load transverse_force longitudinal_force abutment_weight",
    "ksi": "fc",
}


def begin(name: str) -> Project:
    p = start(name)
    p.units |= {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return p


@dataclass(frozen=True)
class Detail:
    """A row of one of the JOINTS, of which cases are variations."""

    project: Project
    table: str
    cells: dict[str, Cell]

    def but(self, **cells: Cell) -> "Detail":
        return replace(self, cells=self.cells | cells)

    def add(self, wanted: str = ".*", /, **cells: Cell) -> str:
        mark = f"{'JSA'[JOINTS.index(self.table)]}{len(self.project.rows(self.table)) + 1}"
        return self.project.marked(self.table, mark, wanted, self.cells | cells)

    def straddle(self, check: str, column: str, low: float, high: float) -> None:
        """Adds two rows that differ in one column, with ratios of 0.99 and 1.01."""

        def ratio(value: float) -> float:
            alone: dict[str, list[Row]] = {table: [] for table in JOINTS}
            alone[self.table] = [Row({"id": "", **self.cells, column: value})]
            found = evaluate(replace(self.project, tables=self.project.tables | alone))[""]
            return float(found.get(f"ratio:{check}", "inf"))

        for value in either_side(ratio, low, high):
            self.add(checks(check), **{column: value})
