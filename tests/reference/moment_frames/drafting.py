"""Shorthand for writing moment frames, and for finding the input that puts a check beside its limit."""

from collections.abc import Callable

from common.drafting import either_side
from common.tables import Cell, Project
from moment_frames.load_path import evaluate
from moment_frames.sections import any_section

UNITS = {
    "in": """clear_height Lo tested_plastic_region brace_stiffener_width brace_stiffener_thickness doubler_thickness
        position cover_plate_length elastic_displacement FEE_displacement gusset_length""",
    "in^4": "gusset_inertia",
    "kip": "Pu Pu_min hinge_brace_strength column_brace_strength weight",
    "kip-in": "Mip hinge_brace_moment",
    "kip/in": "hinge_brace_stiffness lateral_stiffness",
    "kip-in/rad": "hinge_brace_rotational_stiffness",
    "ksi": "rupture_stress",
    "s": "period",
}
PREFIXES = {"columns": "C", "beams": "B", "braces": "D", "bents": "F", "connections": "J", "splices": "S"}


def start(name: str, **fields: str) -> Project:
    units = {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return Project(name, 1.15, fields={"scope": "bents", **fields}, units=units)


def numbered(p: Project, table: str, wanted: str, cells: dict[str, Cell]) -> str:
    return p.marked(table, f"{PREFIXES[table]}{len(p.rows(table)) + 1}", wanted, cells)


def plates(p: Project, kind: str, d: float, bf: Cell, tf: Cell, tw: float, **other: Cell) -> str:
    return p.define("sections", "s", {"type": kind, "d": d, "bf": bf, "tf": tf, "tw": tw, **other})


def member(p: Project, table: str, wanted: str, section: str, cells: dict[str, Cell]) -> str:
    material = "A709 Gr 50" if p.find("sections", section) else "A500 Gr B" if section.startswith("HSS") else "A992"
    return numbered(p, table, wanted, {"system": "MF", "section": section, "material": material, **cells})


def post(p: Project, wanted: str, section: str = "W14X211", /, **cells: Cell) -> str:
    """Adds a column. Until a bent names the column, it carries only the force that its row states."""
    usual: dict[str, Cell] = {"axis": "strong", "clear_height": 180, "base": "fixed", "K": 1.2, "Pdl": 320, "Pu": 100}
    return member(p, "columns", wanted, section, usual | {"Mux": 0, "Muy": 0} | cells)


def cap(p: Project, wanted: str = "", section: str = "W36X302", /, **cells: Cell) -> str:
    return member(p, "beams", wanted, section, {"K": 1, "w": 2, "holes": "none", "U": 1, **cells})


def bent(
    p: Project,
    wanted: str,
    columns: list[list[str]],
    beams: list[list[str]],
    sizes: tuple[list[float], list[float]],
    **cells: Cell,
) -> str:
    """Members are by tier from the base, then from the left. `sizes` are the widths and the heights."""
    mark = numbered(p, "bents", wanted, {"system": "MF", "load_height": 0, **cells})
    for tier, height in enumerate(sizes[1]):
        for bay, width in enumerate(sizes[0]):
            place: dict[str, Cell] = {"bent": mark, "tier": tier + 1, "bay": bay + 1, "layout": "open"}
            place |= {"width": width, "height": height, "beam": beams[tier][bay]}
            p.add("panels", place | {"left_column": columns[tier][bay], "right_column": columns[tier][bay + 1]})
    return mark


def portal(p: Project, wanted: str, column: str, beam: str, room: float = 180, **cells: Cell) -> str:
    row = p.find("beams", beam)
    assert row is not None
    height = room + any_section(p, row.text("section"))["d"] / 2
    return bent(p, wanted, [[column, column]], [[beam]], ([280], [height]), **cells)


def straddle(p: Project, check: str, build: Callable[[Project, float], str], low: float, high: float) -> None:
    """Builds two cases, with ratios of 0.99 and 1.01. `build` returns the mark of the component with that check."""

    def ratio(value: float) -> float:
        trial = start(p.name, **p.fields)
        mark = build(trial, value)
        return float(evaluate(trial)[mark][f"ratio:{check}"])

    for value in either_side(ratio, low, high):
        build(p, value)
