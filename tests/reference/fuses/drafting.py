"""Shorthand for writing fuse bents and their connections, and the calculation of a whole project of fuse bents."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace

from buckling_restrained.cases_braces import far_test
from common.drafting import checks, either_side
from common.steels import steel_of
from common.tables import Cell, Findings, Project
from eccentric_frames.drafting import Cells, start
from fuses.anchorages import connection, rods
from fuses.bents import fuse_bent

UNITS = {
    "in": """D h clear_spacing pin_diameter gusset_length stud_diameter embedment stud_spacing edge_distance diameter
        row_spacing line_spacing row_edge_distance line_edge_distance concrete_depth""",
    "in^2": "head_area",
    "1/in": "yield_curvature",
    "kip": "weight dead_load P VT VL shear lug_strength",
    "kip-in": "My MT ML",
    "kip/in": "axial_stiffness line_strength",
    "ksi": "fc core_Fy pin_Fu stud_Fu",
}
CORE: Cells = {"material": "A709 Gr 36", "core_area": 5.5, "core_length": 85, "measured_yield": 44, "test": "T1"}
CORE |= {"axial_stiffness": 950}


def begin(name: str, sds: float, sd1: float, **fields: str) -> Project:
    spectrum = {"SDS (g)": f"{sds:g}", "SD1 (g)": f"{sd1:g}", "fault distance (mi)": "20"}
    p = start(name, scope="components", **spectrum, **fields)
    p.units |= {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return p


def with_test(p: Project) -> Project:
    p.wanted[far_test(p)] = ""
    return p


def evaluate(project: Project) -> dict[str, Findings]:
    bents = {row.text("id"): fuse_bent(project, row) for row in project.rows("fuse_bents")}
    found = {mark: out for mark, (out, _) in bents.items()}
    found |= {row.text("id"): Findings() for row in project.rows("brb_tests")}
    for row in project.rows("fuse_connections"):
        mark, bent = row.text("id"), project.find("fuse_bents", row.text("bent") or "-")
        found[mark], pull = connection(row, bent, bents[row.text("bent")][1] if bent else None)
        groups = [group for group in project.rows("anchors") if group.text("holds") == mark]
        if row.text("type") == "rods":
            found[mark].status("fuse-rods", "ok" if groups else "missing")
        for group in groups:
            found[group.text("id")] = rods(group, steel_of(project, group.text("material"), "rolled").fu, pull)
    return found


def marked(p: Project, table: str, prefix: str, wanted: str, cells: Cells) -> str:
    return p.marked(table, f"{prefix}{len(p.rows(table)) + 1}", wanted, cells)


def bent(p: Project, wanted: str, cells: Cells) -> str:
    """If `cells` describes a brace, the brace is provided and not sized. `loads` scales the loads of `other_loads`."""
    own = {column: cell for column, cell in cells.items() if column not in (*CORE, "loads")}
    if cells.keys() & CORE.keys():
        own["brb"] = f"BRB{len(p.rows('brbs')) + 1}"
        p.add("brbs", {"id": own["brb"], **{column: cells.get(column, usual) for column, usual in CORE.items()}})
    mark = marked(p, "fuse_bents", "F", wanted, own)
    if "loads" in cells:
        other_loads(p, mark, float(cells["loads"]))
    return mark


def other_loads(p: Project, mark: str, scale: float) -> None:
    """Each kind of load has a compression of both signs somewhere, and the second live load lifts the column."""
    for case, load, *effects in (
        ("Structure", "DC", 380, -700, 150, 9, -2),
        ("Surface", "DW", -25, 110, -30, -1.5, 0.4),
        ("Trucks near", "LL", 260, 900, -2600, 6, 70),
        ("Trucks beyond", "LL", -420, -400, 3100, -3, 17),
        ("Wind across", "WS", -310, 4200, 0, 24, 0),
        ("Wind askew", "WS", 14, -1300, 1500, 8, -9),
    ):
        cells = {column: scale * effect for column, effect in zip(("P", "MT", "ML", "VT", "VL"), effects, strict=True)}
        p.add("fuse_loads", {"bent": mark, "case": case, "load": load, **cells})


def joint(p: Project, wanted: str, cells: Cells) -> str:
    return marked(p, "fuse_connections", "J", wanted, cells)


def group(p: Project, wanted: str, cells: Cells) -> str:
    """A group of rods, with a connection of its own."""
    of_joint = ("bent", "location", "tension", "shear", "pin_diameter", "pin_Fu")
    holds = joint(p, "check:fuse-rods", {"type": "rods"} | {c: cells[c] for c in of_joint if c in cells})
    return marked(p, "anchors", "R", wanted, {"holds": holds} | {c: cells[c] for c in cells if c not in of_joint})


@dataclass(frozen=True)
class Draft:
    """The usual cells of a component, and the function that adds one."""

    p: Project
    place: Callable[[Project, str, Cells], str]
    cells: Cells

    def but(self, **cells: Cell) -> "Draft":
        return replace(self, cells=self.cells | cells)

    def add(self, wanted: str = ".*", **cells: Cell) -> str:
        return self.place(self.p, wanted, self.cells | cells)

    def straddle(self, check: str, column: str, low: float, high: float) -> None:
        def ratio(value: float) -> float:
            p = deepcopy(base)
            mark = self.place(p, "", self.cells | {column: value})
            return float(evaluate(p)[mark][f"ratio:{check}"])

        named = [row for row in self.p.rows("fuse_bents") if row.text("id") == self.cells.get("bent")]
        kept = {table: self.p.rows(table) for table in ("brbs", "brb_tests", "brb_peaks", "materials")}
        base = replace(self.p, tables=kept | {"fuse_bents": named}, wanted={})
        for value in either_side(ratio, low, high):
            self.add(checks(check), **{column: value})
