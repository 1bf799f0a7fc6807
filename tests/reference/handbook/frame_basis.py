"""Handbook 39.1: what moment frames and eccentric frames share. The design force, the steel and Table 39.2."""

from dataclasses import replace
from math import pi, sqrt

from common.sections import elements
from common.spectrum import GRAVITY
from common.tables import Findings, Project, Row
from members.member import Member

PHI, PHI_COMPRESSION, PHI_WELD = 0.9, 0.85, 0.75


def specified(m: Member) -> Member:
    """The member at its specified strengths, for formulas of resistance that would otherwise take expected ones."""
    return replace(m, steel=replace(m.steel, ry=1, rt=1), out=Findings())


def elastic_force(project: Project, row: Row) -> float:
    if "elastic_force" in row:
        return row["elastic_force"]
    period = 2 * pi * sqrt(row["weight"] / (GRAVITY * row["lateral_stiffness"]))
    return row["weight"] * min(float(project.fields["SDS (g)"]), float(project.fields["SD1 (g)"]) / period)


def design_shares(project: Project, row: Row, strengths: list[float], out: Findings) -> list[float]:
    """Eq. 39.1 and 39.2. The design force, as a share of the shear at which each tier's mechanism forms."""
    elastic = out.step("Q_e", elastic_force(project, row))
    r = out.step("R", {"MF": 5, "EBF": 4}[row.text("system")])
    design = out.step("Q_s", elastic / r)
    out.update({"Omega": strengths[-1] / design, "R_u": elastic / strengths[-1], "Q_c": min(elastic, strengths[-1])})
    out.status("elastic-force", "confirm")
    return [out.step(f"k_s_T{tier + 1}", design / strength) for tier, strength in enumerate(strengths)]


def plate_limits(m: Member, compression: float, plastic: bool = True) -> None:
    """Table 39.2, for a plastic section or else a compact one."""
    fy = m.steel.fy
    share = compression / (PHI * fy * m.section["A"])
    light = 520 * (1 - 1.54 * share) if plastic else 640 * (1 - 2.75 * share)
    limits = {
        "web": light if share <= 0.125 else max(191 * (2.33 - share), 253),
        "wall": 110 if plastic else 190,
        "round": (1300 if plastic else 2070) / sqrt(fy),
    }
    for element in elements(m.section):
        limit = limits.get(element.kind, 52 if plastic else 65) / sqrt(fy)
        m.out.compare(f"width-thickness-{element.title}", element.ratio, limit)
