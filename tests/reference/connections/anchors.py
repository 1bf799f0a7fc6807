"""SDSSB 7.7: anchor rods, and the concrete that must outlast them."""

from dataclasses import dataclass
from math import isnan, nan, pi, sqrt

from common.given_values import Stated
from common.steels import PHI, steel_of
from common.tables import Project, Row
from connections.bolts import tension_under_shear


@dataclass(frozen=True)
class Footing:
    # Negative for uplift.
    least_compression: float
    # None where shear keys take the shear.
    shear: float | None
    # Resisted by the rows, and by the lines.
    moments: tuple[float, float]
    holds_deck: bool = False


def corner_tension(row: Row, loads: Footing) -> float:
    """Each moment turns the base about its far row of rods. The weight relieves only the first moment."""
    counts, spacings = (row["rows"], row["lines"]), (row.get("row_spacing", nan), row.get("line_spacing", nan))
    weight = max(loads.least_compression, 0)
    pull = (weight - loads.least_compression) / (counts[0] * counts[1])
    for moment, count, spacing, abreast in zip(loads.moments, counts, spacings, counts[::-1], strict=True):
        if moment:
            arm = (count - 1) * spacing
            pull += max(moment - weight * arm / 2, 0) / arm / abreast
            weight = 0
    return pull


def concrete(row: Row, out: Stated, rod: float) -> None:
    """`rod` is the most that one rod can deliver."""
    depth = row["embedment"]
    reaches = [min(row[f"{run}_edge_distance"], depth) for run in ("row", "line")]
    cores = [(row[f"{run}s"] - 1) * min(row.get(f"{run}_spacing", 0), depth) for run in ("row", "line")]
    # The rectangle through the outer rods, a strip along each side, and a quarter of an ellipse at each corner.
    area = cores[0] * cores[1] + 2 * (cores[0] * reaches[1] + cores[1] * reaches[0]) + pi * reaches[0] * reaches[1]
    pounds = 2 * sqrt(1000 * row["fc"]) * out.step("A_c", area)
    out.compare("anchor-breakout", row["rows"] * row["lines"] * rod, pounds / 1000)
    if row.text("head") == "headed":
        out.compare("anchor-pullout", rod, out.borrowed("T_p", "force", 8 * row["head_area"] * row["fc"]))


def anchor_findings(project: Project, row: Row, loads: Footing) -> Stated:
    out, steel = Stated(project, row.text("id")), steel_of(project, row.text("material"), "rolled")
    area, shear = pi * (row["diameter"] / 2) ** 2, 0.0
    out.require("anchor-welding", "no" in (row.text("quenched_and_tempered"), row.text("welded")))
    # AASHTO 6.13.2.12.
    nominal = 0.48 * area * steel.fue
    if loads.shear is None:
        out.status("anchor-shear", "na")
    elif row.text("shear_lug") == "yes":
        out.compare("anchor-shear", loads.shear, row["lug_strength"])
    else:
        shear, nominal = loads.shear / (row["rows"] * row["lines"]), out.borrowed("R_n", "force", nominal)
        out.compare("anchor-shear", shear, PHI * nominal)
        out.status("anchor-rod-shear", "confirm")
    pull = corner_tension(row, loads)
    if not isnan(pull):
        out["T_u"] = pull
    out.require("anchor-head", row.text("head") == "headed" or not (loads.holds_deck or pull))
    if pull:
        out.compare("anchor-tension", pull, PHI * tension_under_shear(area * steel.fue, shear, nominal))
    else:
        out.status("anchor-tension", "na")
    if "fc" in row:
        concrete(row, out, out.step("T_max", max(tension_under_shear(area * steel.fue, 0, nominal), area * steel.fye)))
    else:
        out.status("anchor-in-steel", "confirm")
    return out
