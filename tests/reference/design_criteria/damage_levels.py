"""SDSSB 2.1, 2.4, 2.5, 3.1.3, 3.2.5 and Appendix A: categories, steels, displacements and levels of damage."""

from itertools import pairwise
from math import exp, pi, sqrt

from common.optional_cells import ask
from common.spectrum import GRAVITY, is_low, spectral_displacement
from common.steels import DUCTILE, GRADES, E
from common.tables import Findings, Project, Row
from members.member import Member

CURVE = ("hardening_strain", "ultimate_strain", "rupture_strain", "rupture_stress")
TABLE_A_1 = {
    ("A709 Gr 50", "plate"): (0.01982, 0.14458, 0.24052, 75.8),
    ("A709 Gr 36", "plate"): (0.01898, 0.16696, 0.28490, 58.2),
    ("A709 Gr 36", "rolled"): (0.03156, 0.20605, 0.34866, 54.0),
}


def category(project: Project) -> Findings:
    """Table 2.1-1 has a standard bridge only on ductile concrete."""
    out, stated = Findings(), project.fields.get("category", "")
    if project.rows("bents"):
        out.require("bridge-category", stated != "standard")
        out.status(*(("type-selection", "confirm") if project.fields["status"] == "new" else ("system-approval", "ok")))
        return out
    out.status("bridge-category", "ok" if stated else "missing")
    if stated == "standard":
        out.status("standard-bridge", "confirm")
    return out


def ductile_steel(m: Member) -> None:
    m.out.status(*(("ductile-steel", "ok") if m.row.text("material") in DUCTILE else ("compatible-steel", "confirm")))
    m.out.status(*(("ductile-yield-limit", "ok") if m.steel.fy <= 50 else ("tested-steel", "confirm")))
    m.out.status("toughness", "confirm")
    ask(m.out, "tube-steel", m.section.product in ("R", "O") and (m.row.text("material"), "plate") in GRADES)


def curve_of(project: Project, m: Member) -> tuple[float, ...] | None:
    row = project.find("materials", m.row.text("material"))
    if row is not None and CURVE[0] in row:
        return tuple(row[column] for column in CURVE)
    return TABLE_A_1.get((m.row.text("material"), m.section.product))


def stresses(m: Member, curve: tuple[float, ...], strain: float) -> None:
    """Eq. A-1 is a line through five corners."""
    (hardening, ultimate, rupture, last), fye, fue = curve, m.steel.fye, m.steel.fue
    corners = [(0, 0), (fye / E, fye), (hardening, fye), (ultimate, fue), (rupture, last)]
    for (x0, y0), (x1, y1) in pairwise(corners):
        if x0 < strain <= x1:
            m.out["f_s"] = y0 + (y1 - y0) * (strain - x0) / (x1 - x0)
    if hardening < strain <= rupture:
        along = (strain - hardening) / (ultimate - hardening)
        m.out["f_sH"] = fye + (fue - fye) * along * exp(1 - along)


def strain_limits(project: Project, m: Member, role: str) -> None:
    """`role` is brace, ductile or protected. Without a curve, only the table's fixed limits can be applied."""
    row, out, curve = m.row, m.out, curve_of(project, m)
    if "rotation_ductility" in row:
        out.compare("rotation-ductility", row["rotation_ductility"], 2 if role == "protected" else 8)
    if "FEE_rotation_ductility" in row:
        out.compare("rotation-ductility-functional", row["FEE_rotation_ductility"], 2 if role == "protected" else 6)
    if "strain" not in row and "FEE_strain" not in row:
        return
    if role == "protected":
        out.compare("strain", max(row.get("strain", 0), row.get("FEE_strain", 0)), max(0.003, 1.5 * m.steel.fye / E))
        return
    hardening, ultimate = curve[:2] if curve else (1, 1)
    if "strain" in row:
        out.compare("strain", row["strain"], min(0.03, 2 * hardening) if role == "brace" else min(0.06, ultimate / 2))
        if curve:
            stresses(m, curve, row["strain"])
    if "FEE_strain" in row:
        out.compare("functional-strain", row["FEE_strain"], min(0.008, 2 * hardening / 3))
    if not curve:
        out.status("untabulated-strains", "confirm")


def effective_area(m: Member, length: float) -> None:
    """Eq. 3.2.5-3 and 4. A single angle bends about the axis parallel to its connected leg."""
    row, inertia = m.row, m.section["Ix" if m.row.text("connected_side") == "short" else "Iy"]
    angle, gusset = 2 * inertia / length, row["gusset_inertia"] / row["gusset_length"]
    m.out["A_L_eff"] = m.section["A"] / (1 + 0.8 * m.out.step("gamma", angle / (angle + gusset)))


def period_of(row: Row) -> float:
    return row["period"] if "period" in row else 2 * pi * sqrt(row["weight"] / GRAVITY / row["lateral_stiffness"])


def magnifier(project: Project, row: Row, out: Findings) -> float:
    if "period" not in row and "weight" not in row:
        out.status("short-period", "confirm")
        return row["Rd"]
    corner = out.step("T_s", 1.25 * float(project.fields["SD1 (g)"]) / float(project.fields["SDS (g)"]))
    mu = row.get("local_ductility", 6)
    return max((1 - 1 / mu) * corner / out.step("T", period_of(row)) + 1 / mu, 1, row.get("Rd", 1))


def displacements(project: Project, row: Row, out: Findings) -> None:
    if "yield_displacement" not in row:
        return
    demand = row.get("displacement_demand", 0)
    if has_period := "period" in row or "weight" in row:
        out["S_d"] = spectral_displacement(project, period_of(row))
    analysed = row.get("elastic_displacement", demand)
    ask(out, "low-displacement", has_period and is_low(project, period_of(row), analysed))
    if "elastic_displacement" in row:
        demand = out.step("R_d", magnifier(project, row, out)) * row["elastic_displacement"]
    mu = out.step("mu_D", out.step("Delta_D", demand) / row["yield_displacement"])
    if row.text("system") == "elastic":
        out.compare("minimal-ductility", mu, 1.5)
    else:
        out.compare("damage-ductility", mu, 4)
        out.compare("displacement", demand, row["displacement_capacity"])
    if "local_ductility" in row:
        out.require("local-ductility", mu <= row["local_ductility"])
    if "FEE_displacement" in row:
        out.compare("functional-ductility", row["FEE_displacement"] / row["yield_displacement"], 3)
