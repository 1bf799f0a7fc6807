"""Shorthand for writing bents with links or buckling-restrained braces."""

from common.tables import Cell, Project
from concentric_frames.cases_bents import BEAM, COLUMN, HEIGHTS, WIDTHS, beam, post

Cells = dict[str, Cell]

UNITS = {
    "in": """e end_panel stiffener_spacing web_weld_size web_weld_gap flange_weld_size flange_weld_length core_length
        core_thickness design_deformation yield_deformation elongation end_width end_thickness
        brace_stiffener_width""",
    "in^2": "core_area",
    "in^4": "casing_inertia",
    "kip": "Pu hinge_brace_strength yield_force yield_force_B tension",
    "kip-in": "hinge_brace_moment",
    "kip-in/rad": "hinge_brace_rotational_stiffness",
    "kip/in": "hinge_brace_stiffness",
    "ksi": "measured_yield",
    "rad": "rotation",
    "1/s": "strain_rate",
}
FORCES = r"(P_[ct]|N_[ctl]|Q_down|Q_up|[HV]_j)_[A-Z]+\d"


def start(name: str, **fields: str) -> Project:
    units = {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return Project(name, 1.15, fields={"scope": "bents", **fields}, units=units)


def cap(p: Project, system: str, section: str, wanted: str = "", **cells: Cell) -> str:
    return beam(p, section, f"{BEAM}|{wanted}", system=system, **cells)


def leg(p: Project, system: str, section: str, axis: str = "strong", wanted: str = "") -> str:
    mark = post(p, section, axis, f"{COLUMN}|{wanted}")
    p.rows("columns")[-1].cells["system"] = system
    return mark


def bent(p: Project, system: str, wanted: str, tiers: list[list[Cells]], **cells: Cell) -> None:
    """`tiers` holds the cells of each panel, from the base and then from the left."""
    usual: Cells = {"system": system, "load_height": 0, "displacement_demand": 2.1, "yield_displacement": 0.7}
    mark = p.component("bents", wanted, usual | cells)
    for tier, panels in enumerate(tiers):
        for bay, panel in enumerate(panels):
            place: Cells = {"bent": mark, "tier": tier + 1, "bay": bay + 1}
            p.add("panels", place | {"width": WIDTHS[bay], "height": HEIGHTS[tier]} | panel)


def stand(tiers: list[list[Cells]], columns: list[list[str]]) -> list[list[Cells]]:
    """Names the columns of each tier, from the left."""
    return [
        [panel | {"left_column": marks[bay], "right_column": marks[bay + 1]} for bay, panel in enumerate(panels)]
        for panels, marks in zip(tiers, columns, strict=True)
    ]
