"""Shorthand for the cases of chapter 6: a usual row of each table, and a way to bring a check to its limit."""

from collections.abc import Iterator
from math import log
from typing import TypeVar

from common.drafting import beside, checks, steel
from common.tables import Cell, Project, Row
from girder_bridges.load_path import evaluate

Cells = dict[str, Cell]
T = TypeVar("T")
EVERYTHING = "(?!check:support-components).*"
UNITS = {
    "ksi": "fc stud_Fu measured_yield",
    "in^2": """stirrup_area torsion_steel bars_behind_girders bars_through_webs tie_area reinforcement ties
        core_area""",
    "in^4": "gusset_inertia",
    "kip-in": "Mp longitudinal_Mp composite_strength",
    "kip/in": "bearing_stiffness substructure_stiffness Kd stiffness axial_stiffness",
    "kip": """dead_load transverse_force longitudinal_force wall_shear_strength longitudinal_shear_strength weight
        substructure_strength pile_strength wingwall_strength abutment_weight Qd maximum_force uplift_strength tension
        strength anchorage_strength connection_strength transverse_strength longitudinal_strength vertical_strength
        Pu""",
    "s": "period longitudinal_period",
    "in": """girder_spacing column_height bearing_height substructure_height elastic_displacement longitudinal_demand
        girder_depth web_thickness stiffener_spread gusset_length e column_width superstructure_depth left_offset
        right_offset span stiffener_spacing stirrup_width stirrup_height stirrup_spacing thickness effective_depth
        tie_spacing stud_diameter effective_height edge_distance chord_pitch temperature_movement shortening
        adjacent_displacement slack embedment edge_width contact_length contact_thickness armor_thickness
        armor_height FEE_displacement longitudinal_elastic_displacement longitudinal_capacity longitudinal_yield
        clear_height diameter row_spacing line_spacing""",
}
PREFIXES = {
    "supports": "S",
    "cross_frames": "CF",
    "braces": "D",
    "brbs": "RB",
    "links": "L",
    "beams": "CH",
    "isolators": "IS",
    "integral_caps": "IC",
    "end_diaphragms": "ED",
    "shear_connectors": "SC",
    "seats": "ST",
    "restrainers": "R",
    "shear_keys": "K",
    "bearings": "BR",
    "anchors": "A",
}
SPRINGS: Cells = {"cross_frame_lines": 1, "bearing_height": 5, "bearing_stiffness": 7000}
SPRINGS |= {"substructure_height": 210, "substructure_stiffness": 4300}
COLUMNS: Cells = {"type": "concrete columns", "seating": "continuous", "columns": 2, "column_height": 270, "Mp": 31000}
ANGLE: Cells = {"section": "L3X3X3/8", "material": "A709 Gr 36", "ends": "welded"}
ANGLE |= {"gusset_length": 5, "gusset_inertia": 0.11}
LOOP: Cells = {"Qd": 13, "Kd": 3.7, "property_factor": 1.25}
ISOLATOR: Cells = {"displacement_demand": 8.5, "displacement_capacity": 10, "uplift_strength": 10}
SEAT: Cells = {"width": 34, "temperature_movement": 1.3, "shortening": 0.4}
STEEL_KEY: Cells = {"type": "pipe", "section": "Pipe8XS", "material": "A53 Gr B", "count": 4, "base": "steel"}
STEEL_KEY |= {"connection_strength": 500}


def bridge(name: str, fields: dict[str, str] | None = None) -> Project:
    usual = {"superstructure": "slab-on-girder", "SDS (g)": "0.8", "SD1 (g)": "0.3", "fault distance (mi)": "40"}
    units = {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return Project(name, 1.15, fields=usual | (fields or {}), units=units)


def add(p: Project, table: str, cells: Cells, wanted: str = EVERYTHING) -> str:
    return p.marked(table, f"{PREFIXES[table]}{len(p.rows(table)) + 1}", wanted, cells)


def support(p: Project, wanted: str = EVERYTHING, /, **cells: Cell) -> str:
    usual: Cells = {"type": "abutment", "girders": 5, "girder_spacing": 102, "dead_load": 470, "load_height": 67}
    return add(p, "supports", usual | {"longitudinal_demand": 4.5} | cells, wanted)


def cross_frame(p: Project, system: str, layout: str, brace: Cells, wanted: str = EVERYTHING, /, **cells: Cell) -> str:
    usual: Cells = {"system": system, "layout": layout, "braced_bays": 4, "width": 102, "height": 51}
    usual |= {"girder_depth": 62, "web_thickness": 0.5625, "stiffener_width": 5.5, "stiffener_thickness": 0.875}
    usual |= {"stiffener_pairs": 1, "stiffener_joint": "welded", "stiffener_material": "A709 Gr 50"}
    usual["fixity"] = "one flange"
    if system != "elastic":
        usual |= {"displacement_capacity": 0.75, "yield_displacement": 0.17}
    if system == "BRB":
        usual["brace"] = add(p, "brbs", brace, "")
    else:
        crossing = {"attached_at_crossing": "yes"} if layout == "X" else {}
        usual["brace"] = add(p, "braces", {"system": system, **crossing, **brace}, wanted)
    return add(p, "cross_frames", usual | cells, wanted)


def anchors(p: Project, holds: str, **cells: Cell) -> str:
    usual: Cells = {"material": steel(p, 55), "head": "headed", "quenched_and_tempered": "no", "welded": "no"}
    usual |= {"diameter": 2.5, "rows": 2, "lines": 3, "row_spacing": 26, "line_spacing": 17, "shear_lug": "no"}
    return add(p, "anchors", usual | {"holds": holds} | cells, "T_u|" + checks("anchor-shear", "anchor-tension"))


def bring(p: Project, mark: str, check: str, ratio: float, column: str, owner: str = "") -> None:
    """Moves a cell of `owner`, or else of `mark`, until a check has this ratio: the secant method, on logarithms."""
    row = next(row for rows in p.tables.values() for row in rows if row.text("id") == (owner or mark))

    def error(value: float) -> float:
        row.cells |= Row({column: value}).cells
        return log(float(evaluate(p)[mark][f"ratio:{check}"]) / ratio)

    value, step = row[column], 1.02
    last = error(value)
    for _ in range(30):
        value *= step
        now = error(value)
        if abs(now) < 2e-4:
            return
        step, last = min(max(pow(step, now / (last - now)), 0.7), 1.4), now
    raise ValueError(f"{column} does not bring {check} of {mark} to {ratio}")


def sides(*variants: T) -> Iterator[tuple[float, T]]:
    """Pairs the variants in turn with a ratio 1% under the limit and a ratio 1% over the limit."""
    return ((beside(1)[i % 2], variant) for i, variant in enumerate(variants))
