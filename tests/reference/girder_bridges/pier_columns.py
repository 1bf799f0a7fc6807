"""SDSSB 3.3 and 7.7, with SDC 2.1.2: the columns of a steel pier, loaded across the bridge and along it."""

from collections import defaultdict
from dataclasses import dataclass, replace
from math import hypot, pi

from common.optional_cells import ask, named
from common.steels import E
from common.tables import Findings, Project, Row
from concentric_frames.protected_members import column_of, out_of_plane
from concentric_frames.statics import Demands, bent_findings
from connections.anchors import Footing, anchor_findings
from connections.load_path import from_braces, under_column
from girder_bridges.steel_bents import alone, ductile_braces, elastic_braces, is_ductile
from girder_bridges.supports import Support
from members.member import Member
from moment_frames.load_path import evaluate as evaluate_moment_frames
from moment_frames.sections import any_member

SIDES = ("left_column", "right_column")


@dataclass(frozen=True)
class Cantilever:
    shear: float
    moment: float


def together(first: float, second: float = 0) -> float:
    """All of one direction with 30% of the other."""
    return max(first + 0.3 * second, 0.3 * first + second)


def tier_heights(bent: Project) -> list[float]:
    return [panel["height"] for panel in bent.rows("panels") if panel["bay"] == 1]


def cantilevers(support: Support, bent: Project, offset: float, out: Findings) -> dict[str, Cantilever]:
    """By column mark, at the foot of the mark's lowest tier. `offset` is the moment of a displaced deck."""
    row, panels = support.row, bent.rows("panels")
    count = row.get("bent_count", 1) * (max(panel["bay"] for panel in panels) + 1)
    shear = out.step("V_cL", support.along / count)
    above = max(bent.rows("bents")[0]["load_height"] - row["load_height"], 0)
    # AASHTO 4.5.3.2.2b, with the sums over the whole pier.
    inertia = min(any_member(bent, one, 0).section[f"I{axis_along(one)}"] for one in bent.rows("columns"))
    buckling = count * pi**2 * E * inertia / (2 * (sum(tier_heights(bent)) + above)) ** 2
    sway = out.step("delta_s", buckling / (buckling - row["dead_load"]))
    found: dict[str, Cantilever] = {}
    for panel in sorted(panels, key=lambda panel: -panel["tier"]):
        arm = sum(tier_heights(bent)[int(panel["tier"]) - 1 :]) + above
        moment = out.step(f"M_cL_T{panel.text('tier')}", sway * (shear * arm + offset / count))
        found |= {panel.text(side): Cantilever(shear, moment) for side in SIDES}
    return found


def axis_along(row: Row) -> str:
    """The axis about which a force along the bridge bends the column."""
    return "x" if row.text("axis") == "weak" else "y"


def bent_by(row: Row, cantilever: Cantilever | None) -> Row:
    """Where the column's web lies along the bridge, the web takes the cantilever's shear as well."""
    if cantilever is None:
        return row
    axis = axis_along(row)
    loads = {f"Mu{axis}": cantilever.moment} | ({"Vu": cantilever.shear} if axis == "x" and "Vu" in row else {})
    return Row(row.cells | {column: max(row[column], load) for column, load in loads.items()})


def axial_forces(
    bent: Project, force: float, offset: float, found: defaultdict[str, Findings]
) -> defaultdict[str, Demands]:
    """`force` and the moment `offset` act on one bent. Only an elastic bent needs either value."""
    (row,), demands = bent.rows("bents"), defaultdict[str, Demands](Demands)
    if is_ductile(row):
        braces = ductile_braces(bent)
    else:
        braces = elastic_braces(bent, found[row.text("id")].step("V_u", force))
        for mark, brace in braces.items():
            found[mark]["P_f"] = brace.tension
        if offset:
            arm = found[row.text("id")].step("h_P", (force * row["load_height"] + offset) / force)
            row = Row(row.cells | {"load_height": arm})
    bent_findings(bent, row, braces, demands)
    return demands


def footing(m: Member, bents: list[Project], cantilever: Cantilever | None) -> Footing:
    """`m` has the loads of its own row, and `bents` are the ductile bents in which the column stands."""
    loads = under_column(bents[0], m)
    if len(bents) > 1:
        uplift, shear = map(together, *(from_braces(bent, m.row.text("id")) for bent in bents))
        loads = replace(loads, least_compression=m.row["Pdl"] - uplift, shear=shear + m.row["Vu"])
    if cantilever is None:
        return loads
    moment = max(cantilever.moment, m.row[f"Mu{axis_along(m.row)}"])
    return replace(loads, shear=hypot(loads.shear or 0, cantilever.shear), moments=(loads.moments[0], moment))


def load_columns(project: Project, support: Support, found: defaultdict[str, Findings]) -> None:
    """No column mark is at more than one support."""
    row, out = support.row, found[support.row.text("id")]
    isolator = named(project, "isolators", row, "isolator")
    offset = row["dead_load"] * isolator["displacement_demand"] if isolator else 0
    loaded = [
        (alone(project, bent), force / row.get(f"{column}_count", 1), offset / row.get(f"{column}_count", 1))
        for column, force in (("bent", support.across), ("longitudinal_bent", support.along))
        if (bent := named(project, "bents", row, column))
    ]
    bending = cantilevers(support, loaded[0][0], offset, out) if row.text("longitudinal_system") == "columns" else {}
    braced = [axial_forces(*pair, found) for pair in loaded if pair[0].rows("bents")[0].text("system") != "MF"]
    for mark, own in {column.text("id"): column for bent, *_ in loaded for column in bent.rows("columns")}.items():
        bents = [bent for bent, *_ in loaded if bent.find("columns", mark)]
        column = bent_by(own, bending.get(mark))
        if own.text("system") == "MF":
            rows = [column if other is own else other for other in bents[0].rows("columns")]
            found[mark] = evaluate_moment_frames(replace(bents[0], tables=bents[0].tables | {"columns": rows}))[mark]
        else:
            planes = [demands[mark].forces for demands in braced if mark in demands]
            forces = {name: together(*(plane[name] for plane in planes)) for name in ("P_c", "P_t")}
            found[mark] = column_of(project, column, Demands(forces)).out
            found[mark].update(forces)
        m = replace(any_member(project, own, own.get("clear_height", 0)), out=found[mark])
        if mark in bending:
            m.out["M_uL"] = column[f"Mu{axis_along(own)}"]
            ask(m.out, "biaxial-hinge", own.text("system") == "MF")
            out_of_plane(m, 2 * sum(tier_heights(bents[0])))
        else:
            out_of_plane(m, max(sum(tier_heights(bent)) if len(tier_heights(bent)) > 1 else 0 for bent in bents))
        for rods in (rods for rods in project.rows("anchors") if rods.text("holds") == mark):
            loads = footing(m, bents, bending.get(mark))
            m.out.update({"T_o_b": max(-loads.least_compression, 0), "V_o_b": loads.shear or 0})
            found[rods.text("id")] = anchor_findings(project, rods, loads)
