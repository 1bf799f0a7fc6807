"""SDSSB 6.2.2, 6.3.2, 6.3.3, 6.4.3, 6.10.2 and D.2: the forces that whatever yields at a support sets there."""

from collections import defaultdict
from dataclasses import dataclass
from math import isnan, nan

from common.optional_cells import ask, named, within_cell
from common.spectrum import is_low, spectral_displacement
from common.tables import Findings, Project, Row
from design_criteria.damage_levels import magnifier
from girder_bridges.cross_frames import CrossFrame
from girder_bridges.longitudinal import mechanism_force, resisting_system, travel
from girder_bridges.steel_bents import overstrength_shear

# SDC 4.3.1.
COLUMN_OVERSTRENGTH = 1.2


@dataclass(frozen=True)
class Support:
    """A force that nothing sets is NaN. `reactions` are the greatest and least of one girder."""

    row: Row
    frame: CrossFrame | None
    across: float
    along: float
    reactions: tuple[float, float]
    sway: float
    # The displacement along the bridge.
    travel: float

    @property
    def is_abutment(self) -> bool:
        return self.row.text("type") == "abutment"

    @property
    def is_shielded(self) -> bool:
        """Whether something yields above the support's substructure."""
        return "isolator" in self.row or bool(self.frame and self.frame.ductile)


def standing_on(project: Project, table: str, support: Row) -> list[Row]:
    return [row for row in project.rows(table) if row.text("support") == support.text("id")]


def keys_of(project: Project, support: Row, direction: str) -> list[Row]:
    keys = standing_on(project, "shear_keys", support)
    return [key for key in keys if (key.text("direction") or "transverse") == direction]


def displacement(project: Project, row: Row, f: CrossFrame, out: Findings) -> tuple[float, float]:
    """D.2 and 3.1.3. Returns the displacement demand, and the share of a displacement that elastic frames take."""
    one_line = f.row["braced_bays"] * f.stiffness + row["girders"] * f.girder_stiffness
    upper = out.step("K_sup", row["cross_frame_lines"] * one_line)
    height = row["substructure_height"] + row["bearing_height"] + row["load_height"]
    # Eq. D.2-2 and D.2-3 carry each spring's sway up to the deck, in proportion to the heights.
    bearings = out.step("alpha_bear", height / (height - row["load_height"])) / row["bearing_stiffness"]
    lower = out.step("alpha_sub", height / row["substructure_height"]) / row["substructure_stiffness"]
    whole = out.step("K_trans", 1 / (1 / upper + bearings + lower))
    demand = row.get("elastic_displacement", row.get("displacement_demand", 0))
    if "period" in row or "weight" in row:
        factor = magnifier(project, Row(row.cells | {"lateral_stiffness": whole}), out)
        out["S_d"] = spectral_displacement(project, float(out["T"]))
        ask(out, "low-displacement", is_low(project, float(out["T"]), demand))
        if "elastic_displacement" in row:
            demand *= out.step("R_d", factor)
    return out.step("Delta_D", demand), whole / upper


def ductile_frames(project: Project, row: Row, f: CrossFrame, out: Findings) -> tuple[float, float]:
    """6.3.2 and 6.3.3. Returns the force, including the force of the swaying girders, and the frames' own sway."""
    demand, elastic_share = displacement(project, row, f, out)
    lines, bays = row["cross_frame_lines"], f.row["braced_bays"]
    below = sum(lines * bays * f.expected / row[spring] for spring in ("bearing_stiffness", "substructure_stiffness"))
    out.compare("displacement", demand, out.step("Delta_C", f.row["displacement_capacity"] + below))
    out["Delta_s"] = below

    def own(whole: float) -> float:
        return max(whole - below, whole * elastic_share)

    sway = out.step("Delta_f", own(demand))
    if "FEE_displacement" in row:
        out.compare("functional-ductility", own(row["FEE_displacement"]) / f.row["yield_displacement"], 3)
    return lines * (bays * f.overstrength + row["girders"] * f.girder_stiffness * sway), sway


def strength_of_keys(project: Project, row: Row, found: defaultdict[str, Findings]) -> float:
    keys = keys_of(project, row, "transverse")
    return found[row.text("id")].step("F_sk", sum(key["count"] * float(found[key.text("id")]["R_ne"]) for key in keys))


def fuses(project: Project, row: Row, found: defaultdict[str, Findings]) -> float:
    """6.7, and SDC 7.8.4 with that article's factor at the top of its range."""
    keys, out = keys_of(project, row, "transverse"), found[row.text("id")]
    if {key.text("role") for key in keys} != {"fuse"}:
        return nan
    strength = strength_of_keys(project, row, found)
    if "pile_strength" in row:
        limit = 0.75 * row["pile_strength"] + row["wingwall_strength"]
    else:
        limit = row["dead_load"] + row["abutment_weight"]
    out.compare("fuse-limit", strength, limit)
    return project.omega * strength


def force_on_studs(project: Project, support: Support, found: defaultdict[str, Findings]) -> float:
    """6.7: where nothing else yields at an abutment, the studs outlast the abutment's keys."""
    keys = keys_of(project, support.row, "transverse")
    if support.is_abutment and not support.is_shielded and any(key.text("role") != "fuse" for key in keys):
        return max(support.across, project.omega * strength_of_keys(project, support.row, found))
    return support.across


def substructure(project: Project, row: Row, found: defaultdict[str, Findings]) -> float:
    match row.text("type"):
        case "abutment":
            return fuses(project, row, found)
        case "pier wall":
            return project.omega * row["wall_shear_strength"]
        case "steel bent":
            bent = named(project, "bents", row, "bent")
            return row.get("bent_count", 1) * overstrength_shear(project, bent) if bent else nan
    # A lone column is a cantilever across the bridge.
    hinges = (row["columns"] > 1) + (row.text("column_base") != "pinned")
    return row["columns"] * hinges * COLUMN_OVERSTRENGTH * row["Mp"] / row["column_height"]


def components(project: Project, row: Row, out: Findings) -> None:
    """6.1, 6.7, 6.8, 6.9.1 and 6.10.1: what must stand between the deck and the substructure."""

    def need(name: str, there: object) -> None:
        out.status(f"support-components-{name}", "ok" if there else "missing")

    if row.text("seating") == "integral cap":
        need("integral-cap", standing_on(project, "integral_caps", row))
        return
    if not standing_on(project, "end_diaphragms", row):
        need("cross-frame", "cross_frame" in row)
        need("studs", standing_on(project, "shear_connectors", row))
    seats = [seat.text("id") for seat in standing_on(project, "seats", row)]
    if row.text("seating") != "continuous":
        need("seat", seats)
    if "isolator" not in row:
        need("bearings", standing_on(project, "bearings", row))
        restrained = any(unit.text("seat") in seats for unit in project.rows("restrainers"))
        need("keys-or-restrainers", restrained or standing_on(project, "shear_keys", row))


def support_of(project: Project, row: Row, f: CrossFrame | None, found: defaultdict[str, Findings]) -> Support:
    out, kind, sway = found[row.text("id")], row.text("type"), 0.0

    def governing(name: str, force: float, column: str) -> float:
        forces = [one for one in (force, row.get(column, nan)) if not isnan(one)]
        return out.step(name, max(forces)) if forces else nan

    if "isolator" in row:
        force = row["girders"] * float(found[row.text("isolator")]["F_max"])
    elif f and f.ductile:
        force, sway = ductile_frames(project, row, f, out)
    else:
        force = substructure(project, row, found)
        if f and "weight" in row:
            displacement(project, row, f, out)
    across = governing("V_T", force, "transverse_force")
    force = across if "isolator" in row else mechanism_force(project, row)
    along = governing("V_L", force, "longitudinal_force")
    if "transverse_force" in row or "longitudinal_force" in row:
        out.status("support-force", "confirm")
    if kind == "steel bent":
        out.status("support-bent", "ok" if "bent" in row else "missing")
        resisting_system(project, row, out)
    elif "isolator" in row or (f and f.ductile):
        within_cell(out, "substructure-strength", across, row, "substructure_strength")
    components(project, row, out)
    # Each braced bay resists its share of the overturning as a couple.
    arms = (f.row["braced_bays"] if f else row["girders"] - 1) * row["girder_spacing"]
    couple, dead = across * row["load_height"] / arms, row["dead_load"] / row["girders"]
    if not isnan(couple):
        out.update({"R_max": dead + couple, "R_min": dead - couple})
    return Support(row, f, across, along, (dead + couple, dead - couple), sway, travel(project, row, out))
