"""SDSSB 6.6 and SDC 7.8.1: a concrete end diaphragm. AASHTO 5.7.3.2 and 5.8.3.3 are as recalled."""

from math import sqrt

from common.optional_cells import within
from common.tables import Findings, Row
from girder_bridges.reinforced_concrete import BAR_YIELD, crushing, stud_shear
from girder_bridges.supports import Support


def shear_strength(row: Row, width: float, depth: float, ties: float) -> float:
    """Cracks are at 45 degrees. `ties` is the tie area per unit length. With too few ties, beta falls with depth."""
    concrete, steel = 0.0316 * sqrt(row["fc"]) * width, ties * BAR_YIELD
    beta = 2 if steel >= concrete else 1.74 * 51 / (39 + min(max(depth, 12), 80))
    return depth * min(beta * concrete + steel, 0.25 * row["fc"] * width)


def diaphragm(row: Row, support: Support, out: Findings) -> None:
    height, depth, spacing = row["height"], row["effective_depth"], support.row["girder_spacing"]
    out.require("diaphragm-continuity", row.text("continuous_with_deck") == "yes")
    bars = min(row["bars_behind_girders"], row["bars_through_webs"])
    out.require("diaphragm-bars", bars > 0)
    feet = height / 12
    load = 5.0 * feet / 5.5 * feet / 12
    # Of all continuous beams, a beam of two spans has the greatest reaction, moment and shear.
    reaction = out.step("R_u", 1.25 * out.step("P_u", load * spacing))
    within(out, "diaphragm-punching", reaction, row["web_studs"] * stud_shear(row, out))
    moment, block = out.step("M_u", load * spacing**2 / 8), bars * BAR_YIELD / (crushing(row) * height)
    if block > 0.35 * depth or depth >= row["thickness"]:
        out.status("diaphragm-flexure", "ng")
    else:
        within(out, "diaphragm-flexure", moment, bars * BAR_YIELD * (depth - block / 2))
    if depth < row["thickness"]:
        ties = row["tie_area"] / row["tie_spacing"] if "tie_area" in row else 0
        shear = out.step("V_u_L", load * spacing / 2 + moment / spacing)
        out.compare("diaphragm-shear-from-the-soil", shear, shear_strength(row, height, 0.9 * depth, ties))
    length = (support.row["girders"] - 1) * spacing
    within(out, "diaphragm-shear-in-its-plane", support.across, shear_strength(row, row["thickness"], 0.8 * length, 0))
