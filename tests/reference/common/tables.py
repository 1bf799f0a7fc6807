"""A project as rows of cells, and the findings for one component. Units are kip, inch and ksi, but see UNITS."""

import csv
import re
from dataclasses import dataclass, field
from pathlib import Path

Cell = str | float

# In a subfolder, where seiscalc looks for no table. Beside the tables, the file would be reported as unused.
EXPECTED = Path("expected/values.csv")

# A keyword such as `bolt_rows` is the column `bolt rows`.
UNITS = {
    "ksi": "Fy Fu Fexx",
    "in^2": "An",
    "deg": "angle",
    "kip/ft": "w",
    "kip-in": "Mux Muy Mnx Mny Mdl connection_moment_strength",
    "kip": "Pdl Vu Vdl connector_strength lateral_brace_strength connection_shear_strength connection_axial_strength",
    "in": """d bf tf tw bf2 tf2 length Lx Ly Lz Lb connector_spacing clear_length width height t plate_width clearance
        L1 L2 L3 bolt_diameter hole_diameter pitch gage end_distance brace_end_distance brace_edge_distance weld_size
        weld_length slot_width reinforcing_width reinforcing_thickness reinforcing_offset reinforcing_weld_size
        reinforcing_weld_length free_edge stiffener_width stiffener_thickness stiffener_fastener_spacing
        stiffened_width beam_edge column_edge beam_offset column_offset eccentricity edge_weld_size edge_pitch
        load_height apex_depth displacement_demand displacement_capacity yield_displacement""",
}
UNIT_OF = {column: unit for unit, columns in UNITS.items() for column in columns.split()}


class OutOfRangeError(Exception):
    """The specification has no formula for these proportions."""


class Row:
    """Numbers are rounded as they will be written, so that both calculations start from the same numbers."""

    def __init__(self, cells: dict[str, Cell]) -> None:
        self.cells = {k: v if isinstance(v, str) else float(f"{v:.5g}") for k, v in cells.items() if v != ""}

    def __contains__(self, column: str) -> bool:
        return column in self.cells

    def __getitem__(self, column: str) -> float:
        return float(self.cells[column])

    def get(self, column: str, default: float) -> float:
        return float(self.cells.get(column, default))

    def text(self, column: str) -> str:
        cell = self.cells.get(column, "")
        return cell if isinstance(cell, str) else f"{cell:g}"


class Findings(dict[str, Cell]):
    """Steps by name, with `check:ID` and `ratio:ID` for the checks."""

    def step(self, name: str, value: float) -> float:
        self[name] = value
        return value

    def status(self, check: str, status: str) -> None:
        self[f"check:{check}"] = status

    def require(self, check: str, holds: bool) -> None:
        self.status(check, "ok" if holds else "ng")

    def compare(self, check: str, demand: float, capacity: float) -> None:
        self.require(check, demand <= capacity)
        self[f"ratio:{check}"] = demand / capacity


@dataclass
class Project:
    name: str
    omega: float
    tables: dict[str, list[Row]] = field(default_factory=dict)
    # For each component, a pattern for the findings under test. Other findings are not written.
    wanted: dict[str, str] = field(default_factory=dict)
    # Further rows of the project table, and the units of columns that UNITS lacks or has otherwise.
    fields: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    def rows(self, table: str) -> list[Row]:
        return self.tables.get(table, [])

    def find(self, table: str, key: str) -> Row | None:
        return next((row for row in self.rows(table) if key in (row.text("id"), row.text("name"))), None)

    def add(self, table: str, cells: dict[str, Cell]) -> None:
        self.tables.setdefault(table, []).append(Row(cells))

    def define(self, table: str, prefix: str, cells: dict[str, Cell]) -> str:
        """Names a material or a section, reusing a row that is the same."""
        for row in self.rows(table):
            if row.cells == Row({"name": row.text("name"), **cells}).cells:
                return row.text("name")
        name = f"{prefix}{len(self.rows(table)) + 1}"
        self.add(table, {"name": name, **cells})
        return name

    def component(self, table: str, wanted: str, cells: dict[str, Cell]) -> str:
        prefix = {"braces": "D", "beams": "B", "columns": "C", "gussets": "G", "bents": "F"}[table]
        mark = f"{prefix}{len(self.rows(table)) + 1}"
        self.add(table, {"id": mark, **({} if table == "gussets" else {"system": "CBF"}), **cells})
        self.wanted[mark] = wanted
        return mark

    def marked(self, table: str, mark: str, wanted: str, cells: dict[str, Cell]) -> str:
        """Adds a component of any table under a mark of the caller's choice."""
        self.add(table, {"id": mark, **cells})
        self.wanted[mark] = wanted
        return mark

    def write(self, home: Path, findings: dict[str, Findings]) -> int:
        """Writes the tables and the expected values into the case's folder. Returns the count of expected values."""
        (home / EXPECTED).parent.mkdir(parents=True, exist_ok=True)
        for stale in home.glob("*.csv"):
            stale.unlink()
        heading = [["field", "value"], ["name", self.name], ["overstrength factor", f"{self.omega:g}"]]
        write_csv(home / "project.csv", heading + [list(pair) for pair in self.fields.items()])
        unit_of = UNIT_OF | self.units
        for table, rows in self.tables.items():
            columns = list(dict.fromkeys(column for row in rows for column in row.cells))
            header = [c.replace("_", " ") + (f" ({unit_of[c]})" if unit_of.get(c) else "") for c in columns]
            write_csv(home / f"{table}.csv", [header, *([row.text(c) for c in columns] for row in rows)])
        expected = [
            [mark, name, value if isinstance(value, str) else f"{round(value, 9) + 0.0:.6g}"]
            for mark, pattern in self.wanted.items()
            for name, value in findings[mark].items()
            if re.fullmatch(pattern, name)
        ]
        write_csv(home / EXPECTED, [["id", "name", "value"], *expected])
        return len(expected)


def write_csv(path: Path, rows: list[list[str]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
