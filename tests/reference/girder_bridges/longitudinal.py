"""SDSSB 2.3, 2.6.1, 3.1.3 and 6.10.2: how far a support moves along the bridge, and what resists the force there."""

from math import nan

from common.optional_cells import ask, named, within_cell
from common.spectrum import is_low, spectral_displacement
from common.tables import Findings, Project, Row
from design_criteria.damage_levels import magnifier
from girder_bridges.steel_bents import bent_displacement, is_ductile, overstrength_shear


def own_displacement(project: Project, row: Row, out: Findings) -> float:
    if "longitudinal_elastic_displacement" not in row:
        return row.get("longitudinal_demand", nan)
    elastic, period = row["longitudinal_elastic_displacement"], row["longitudinal_period"]
    out["S_d_L"] = spectral_displacement(project, period)
    ask(out, "low-longitudinal-displacement", is_low(project, period, elastic))
    return out.step("R_d_L", magnifier(project, Row({"period": period}), Findings())) * elastic


def pier_sway(row: Row, demand: float, out: Findings) -> None:
    """Steel cantilevers are held to the minimal damage of Table 2.5-1, and concrete to the targets of SDC 2.2.4."""
    ask(out, "longitudinal-period", "longitudinal_period" not in row)
    within_cell(out, "displacement-along-the-bridge", demand, row, "longitudinal_capacity")
    if "longitudinal_yield" not in row:
        return
    ductility = out.step("mu_D_L", demand / row["longitudinal_yield"])
    if row.text("type") == "steel bent":
        out.compare("minimal-ductility-along-the-bridge", ductility, 1.5)
    else:
        out.compare("target-ductility-along-the-bridge", ductility, 4 if row.text("columns") == "1" else 5)


def travel(project: Project, row: Row, out: Findings) -> float:
    isolator, bent = named(project, "isolators", row, "isolator"), named(project, "bents", row, "longitudinal_bent")
    moves = [isolator["displacement_demand"]] if isolator else []
    moves += [bent_displacement(project, bent)] if bent and (is_ductile(bent) or "displacement_demand" in bent) else []
    if moves:
        given = row.get("longitudinal_demand", 0)
        ask(out, "deck-movement", not isolator and given > 1.01 * sum(moves))
        demand = max(sum(moves), given)
    else:
        demand = own_displacement(project, row, out)
        if row.text("type") in ("concrete columns", "pier wall") or row.text("longitudinal_system") == "columns":
            pier_sway(row, demand, out)
    return out.step("Delta_D_L", demand)


def mechanism_force(project: Project, row: Row) -> float:
    """The force along the bridge at a support without isolators, or NaN if nothing yields."""
    if bent := named(project, "bents", row, "longitudinal_bent"):
        return row["longitudinal_bent_count"] * overstrength_shear(project, bent)
    return project.omega * row.get("longitudinal_shear_strength", nan)


def column_lines(project: Project, bent: str) -> float:
    return max(panel["bay"] for panel in project.rows("panels") if panel.text("bent") == bent) + 1


def resisting_system(project: Project, row: Row, out: Findings) -> None:
    if "longitudinal_bent" in row:
        lines = [column_lines(project, row.text(column)) for column in ("longitudinal_bent", "bent")]
        ask(out, "frame-count", lines != [row["bent_count"], row["longitudinal_bent_count"]])
    leans = row.text("longitudinal_system") == "deck"
    ask(out, "leaning-bent", leans)
    if not leans:
        out.status(
            "longitudinal-system", "ok" if "longitudinal_bent" in row or "longitudinal_system" in row else "missing"
        )
