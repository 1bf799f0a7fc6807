"""SDSSB 5.1.3, 5.1.4, 3.2.5 and Appendix C: a column that hinges."""

from dataclasses import dataclass
from math import sqrt

from common.optional_cells import ask
from common.sections import Section
from common.steels import E
from members.flexure import shear_strength
from members.member import Member
from moment_frames.sections import axis_of, in_plane
from moment_frames.width_thickness import ductile_plates


@dataclass(frozen=True)
class Hinges:
    """A column that hinges, with its overstrength moment and the matching shear."""

    member: Member
    moment: float
    shear: float
    # The distance from a hinge to the point of contraflexure: the greatest over every place where the mark is used.
    reach: float


def beta(s: Section, axis: str) -> float:
    """Table C-1. Af is one flange."""
    if s.family == "O":
        return 1.75
    if s.family == "R":
        return max(2 - 0.5 * (s["b"] / s["d"] if axis == "x" else s["d"] / s["b"]), 1.3)
    return 1.3 if axis == "x" else 2 + 1.2 * (s["d"] - 2 * s["tf"]) * s["tw"] / (s["b"] * s["tf"])


def plastic_moment(m: Member, axis: str, force: float) -> float:
    """Eq. C-2 and C-3."""
    s, fye = m.section, m.steel.fye
    return fye * s[f"Z{axis}"] * (1 - float((force / (fye * s["A"])) ** beta(s, axis)))


def hinges_of(m: Member, omega: float, tiers: set[int]) -> Hinges:
    """Only the first tier stands on the base, so a mark in several tiers takes the worst value of those tiers."""
    row, out = m.row, m.out
    approximate = 1.17 * out.step("M_pe", plastic_moment(m, axis_of(m), row.get("Pu_min", 0)))
    if row.get("Mip", approximate) < approximate:
        out.status("plastic-moment", "confirm")
    moment = out.step("M_oc", omega * row.get("Mip", approximate))
    arms = [row["clear_height"] / (1 if (tier, row.text("base")) == (1, "pinned") else 2) for tier in tiers or {1}]
    shear = out.step("V_o", moment / min(*arms, row.get("Lo", max(arms))))
    return Hinges(m, moment, shear, row.get("Lo", max(arms)))


def shape_factor(m: Member) -> float:
    """Table 5.1.4.2-1."""
    s, strong = m.section, axis_of(m) == "x"
    if s.family == "I":
        return 1.15 if strong else 1.55
    if s.family == "O":
        return 1.27 if s.welded else 1.33
    return 1.25 if s.welded else 1.19 if s["d"] == s["b"] else 1.27 if strong else 1.16


def plastic_region(h: Hinges, p: float) -> None:
    m, out = h.member, h.member.out
    factor = out.step("f_bc", out.step("f_b", shape_factor(m)) * (1 - p ** beta(m.section, axis_of(m))) / (1 - p))
    theory = out.step("L_p", h.reach * (1 - 1 / (1.2 * factor)))
    out["L_pr"] = m.row.get("tested_plastic_region", max(theory, m.row["clear_height"] / 8, 1.5 * in_plane(m)[0]))
    if "tested_plastic_region" in m.row:
        out.status("tested-plastic-region", "confirm")
    for question in ("plastic-region-welds", "member-designation", "plastic-region-splices"):
        out.status(question, "confirm")


def hinge_shear(h: Hinges, p: float) -> None:
    """About the weak axis the flanges take the shear. The flanges in these cases are too stocky to buckle."""
    m, s = h.member, h.member.section
    if axis_of(m) == "x" or s.family == "O":
        whole = shear_strength(m, m.row["clear_height"])
    else:
        width = s["b"] if s.family == "I" else s["flat_b"]
        assert width / s["tf"] <= 1.12 * sqrt(4.8) * m.steel.root
        whole = 0.58 * m.steel.fye * 2 * width * s["tf"]
    m.out.compare("hinge-shear", h.shear, m.out.step("V_ne", whole * (sqrt(1 - p * p) if p > 0.15 else 1)))


def yield_surface(m: Member, force: float) -> None:
    s, out, moments = m.section, m.out, {"x": m.row["Mux"], "y": m.row["Muy"]}
    if not any(moments.values()):
        out.status("yield-surface", "na")
        return
    p = force / (m.steel.fye * s["A"])
    alphas = {"I": (2, 1.2 + 2 * p), "R": (1.7 + 1.5 * p, 1.7 + 1.5 * p), "O": (2, 2)}[s.family]
    total = 0.0
    for axis, alpha in zip("xy", alphas, strict=True):
        total += (moments[axis] / out.step(f"M_pc{axis}", plastic_moment(m, axis, force))) ** alpha
    out.compare("yield-surface", total, 1)
    if s.family == "I":
        x, y = (moments[axis] / (m.steel.fye * s[f"Z{axis}"]) for axis in "xy")
        out["R_o"] = 1.15 * p**2 + x**2 + y**4 + 3.67 * (p * x) ** 2 + 3 * p**6 * y**2 + 4.65 * x**4 * y**2


def unbraced_length(m: Member) -> float:
    return m.row.get("Lb", max(m.row.get("Ly", m.length), m.row.get("Lz", m.length)))


def proportions(m: Member, ca: float) -> None:
    s, out, root = m.section, m.out, sqrt(E / m.steel.fy)
    ductile_plates(m, ca)
    out.compare("column-slenderness", m.slenderness(), 2.36 * root)
    out.compare("flexural-slenderness", unbraced_length(m) / min(s["rx"], s["ry"]), 0.086 * root**2)
    swaying = m.row["clear_height"] * (2 if m.row.text("base") == "pinned" else 1)
    ask(out, "sway-length-factor", m.effective(axis_of(m)) < 0.99 * swaying)


def column_checks(h: Hinges, sway: float | None) -> None:
    """`sway` is the greatest axial force from the mechanism, if the column is in a bent."""
    m = h.member
    row, out, s = m.row, m.out, m.section
    out.status("column-frame", "missing" if sway is None else "ok")
    compression, tension = row.get("Pu", 0), 0.0
    if sway is not None:
        compression = max(compression, row["Pdl"] + sway)
        tension = out.step("P_ut", max(sway - row["Pdl"], 0))
        if "Pu_min" in row:
            # The overstrength is safe unless the force assumed is more than the column always has.
            out.require("least-compression", row["Pu_min"] <= max(row["Pdl"] - sway, 0))
    ca = out.step("P_u", compression) / (m.steel.fy * s["A"])
    out.compare("column-axial-limit", ca, 0.3)
    reduction = out.step("alpha_p", 1 if ca <= 0.5 else 4 * ca * (1 - ca))
    out.update({"EI_eff": 0.8 * reduction * E * s[f"I{axis_of(m)}"], "delta_o": m.length / 1000})
    proportions(m, ca)
    force = max(compression, tension)
    p = out.step("p", force / (m.steel.fye * s["A"]))
    plastic_region(h, p)
    hinge_shear(h, p)
    yield_surface(m, force)
