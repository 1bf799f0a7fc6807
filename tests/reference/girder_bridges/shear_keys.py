"""SDSSB 6.9 and 6.10.3, with AASHTO 5.7.5 and 5.8.4 and SDC 7.8.4: shear keys."""

from math import sqrt

from common.optional_cells import within
from common.sections import elements, section_of
from common.steels import E, steel_of
from common.tables import Findings, Project, Row
from girder_bridges.reinforced_concrete import BAR_YIELD, crushing
from girder_bridges.supports import Support

# AASHTO 5.8.4.3: c, mu, K1 and K2. An isolated key is on a smooth joint with no bond.
INTERFACES = {
    "monolithic": (0.40, 1.4, 0.25, 1.5),
    "roughened": (0.24, 1.0, 0.25, 1.5),
    "smooth": (0.075, 0.6, 0.2, 0.8),
    "isolated": (0, 0.6, 0.2, 0.8),
}


def pipe(project: Project, row: Row, out: Findings) -> float:
    s = section_of(project, row.text("section"), row.text("material"))
    steel = steel_of(project, row.text("material"), s.product)
    if row.text("filled") == "yes":
        out.status("key-wall", "na")
    else:
        out.compare("key-wall", elements(s)[-1].ratio, 2.0 * sqrt(E / steel.fy))
    strength = 0.58 * steel.fye * (s["A"] if s.family == "O" else 2 * s["d"] * s["tw"])
    if row.text("base") == "steel":
        out.compare("key-connection", 1.25 * strength, row["connection_strength"])
        return strength
    if "confinement_factor" in row:
        confinement = row["confinement_factor"]
    else:
        # A1 and A2 are both as deep as the embedment, so their widths give the ratio.
        confinement = sqrt(min(s["b"] + 2 * row["edge_distance"], row["edge_width"]) / s["b"])
    needed = 2.1 * strength / (row["fc"] * s["b"] * out.step("m", min(confinement, 2)))
    out.compare("key-embedment", out.step("l_d", needed), row["embedment"])
    return strength


def concrete(row: Row, out: Findings) -> float:
    area, bars, fuse = row["length"] * row["width"], row["reinforcement"], row.text("role") == "fuse"
    if fuse and row.text("surface") == "isolated":
        out.compare("key-ties", 2 * bars, row["ties"])
        return 1.8 * BAR_YIELD * bars
    out.compare("key-reinforcement", 0.05 * area / BAR_YIELD, bars)
    if not fuse:
        cohesion, friction, share, most = INTERFACES[row.text("surface")]
        return min(cohesion * area + friction * bars * BAR_YIELD, share * row["fc"] * area, most * area)
    strength = 0.4 * area + 1.4 * BAR_YIELD * bars
    out.compare("key-sliding", strength, min(0.25 * row["fc"], 1.5) * area)
    out.compare("key-ties", max(2 * bars, strength / BAR_YIELD), row["ties"])
    return strength


def key_strength(project: Project, row: Row, out: Findings) -> None:
    out["R_ne"] = pipe(project, row, out) if row.text("type") == "pipe" else concrete(row, out)


def bearing_strength(project: Project, row: Row) -> float:
    """Armor reaches as far as a cantilever whose plastic moment the crushing stress would just exhaust."""
    height = row["contact_thickness"]
    if row["armor_thickness"]:
        plastic = steel_of(project, row.text("material"), "plate").fye * row["armor_thickness"] ** 2 / 4
        height = min(height + 2 * sqrt(2 * plastic / crushing(row)), row["armor_height"])
    return crushing(row) * height * min(row["contact_length"], row["width"])


def key_demand(project: Project, row: Row, support: Support, seats: list[Findings], out: Findings) -> None:
    strength = float(out["R_ne"])
    if row.text("role") == "fuse":
        force = out.step("V_u", project.omega * strength)
        if not seats:
            out.status("fuse-seat", "missing")
        for number, seat in enumerate(seats, 1):
            out.require(f"fuse-seat-seat-{number}", seat["check:seat-width"] == "ok")
    else:
        force = (support.along if row.text("direction") == "longitudinal" else support.across) / row["count"]
        within(out, "key-shear", force, strength)
    if row.text("type") == "concrete":
        within(out, "key-bearing", force, out.step("P_n", bearing_strength(project, row)))
