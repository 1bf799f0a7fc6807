"""I sections bent about x: AASHTO Appendix A6 within its scope, and 6.10.8 outside it. Rh is 1."""

from dataclasses import dataclass
from math import pi, sqrt

from common.sections import Section, bending, kc
from common.steels import E
from common.tables import OutOfRangeError
from members.member import Member


def line(x: float, start: tuple[float, float], end: tuple[float, float]) -> float:
    """The straight line through two points."""
    return start[1] + (end[1] - start[1]) * (x - start[0]) / (end[0] - start[0])


@dataclass(frozen=True)
class Sense:
    """One direction of bending: c is the compression flange, and t the tension flange. `suffix` ends the step names."""

    suffix: str
    bc: float
    tc: float
    bt: float
    tt: float
    sxc: float
    sxt: float
    dc: float
    dcp: float


def senses(s: Section) -> list[Sense]:
    d, b, t = s["d"], s["b"], s["tf"]
    if not s.unequal:
        return [Sense("", b, t, b, t, s["Sx"], s["Sx"], d / 2 - t, d / 2 - t)]
    found = []
    for suffix, layers in (("_top", s.layers), ("_bot", [(d - e, d - a, w) for a, e, w in reversed(s.layers)])):
        x = bending(layers)
        (_, tc, bc), (_, web_end, _), (_, _, bt) = layers
        dc, dcp = (min(max(axis, tc), web_end) - tc for axis in (x.centroid, x.plastic_axis))
        moduli = x.inertia / x.centroid, x.inertia / (d - x.centroid)
        found.append(Sense(suffix, bc, tc, bt, d - web_end, *moduli, dc, dcp))
    return found


def effective_radius(s: Section, f: Sense) -> float:
    """Eq. 6.10.8.2.3-9, as the radius of gyration of the flange with a third of the compressed web."""
    return sqrt(f.tc * f.bc**3 / 12 / (f.bc * f.tc + f.dc * s["tw"] / 3))


def plastified(m: Member, f: Sense, yield_moment: float) -> float:
    """A6.2: Rpc Myc or Rpt Myt."""
    tw, root = m.section["tw"], m.steel.root
    mp, my = m.steel.fye * m.section["Zx"], m.steel.fye * min(f.sxc, f.sxt)
    if f.dcp == 0:
        return mp
    noncompact = 5.7 * root
    compact = min(root / (0.54 * mp / my - 0.09) ** 2, noncompact * f.dcp / f.dc)
    if 2 * f.dcp / tw <= compact:
        return mp
    return min(line(2 * f.dc / tw, (compact * f.dc / f.dcp, mp), (noncompact, yield_moment)), mp)


def torsion_term(s: Section, f: Sense) -> float:
    """J/(Sxc h). A rolled shape has its tabulated J."""
    flanges = sum(b * t**3 / 3 * (1 - 0.63 * t / b) for b, t in ((f.bc, f.tc), (f.bt, f.tt)))
    j = (s["d"] - f.tc - f.tt) * s["tw"] ** 3 / 3 + flanges if s.welded else s["J"]
    return j / (f.sxc * (s["d"] - (f.tc + f.tt) / 2))


def yield_length(radius: float, torsion: float, stress: float) -> float:
    return 1.95 * radius * E / stress * sqrt(torsion + sqrt(torsion**2 + 6.76 * (stress / E) ** 2))


def elastic_stress(slenderness: float, torsion: float) -> float:
    return pi**2 * E / slenderness**2 * sqrt(1 + 0.078 * torsion * slenderness**2)


def appendix_a6(m: Member, f: Sense, lb: float, cb: float) -> float:
    s, fye, root = m.section, m.steel.fye, m.steel.root
    full = m.out.step("M_0" + f.suffix, plastified(m, f, fye * f.sxc))
    fyr = fye * max(min(0.7, f.sxt / f.sxc), 0.5)
    flange, noncompact = f.bc / (2 * f.tc), 0.95 * sqrt(E * kc(s) / fyr)
    # The line has no published continuation for a slender flange.
    if flange > noncompact:
        raise OutOfRangeError
    local = full if flange <= 0.38 * root else line(flange, (0.38 * root, full), (noncompact, fyr * f.sxc))
    rt, torsion = effective_radius(s, f), torsion_term(s, f)
    lp, lr = rt * root, yield_length(rt, torsion, fyr)
    if lb <= lp:
        lateral = full
    elif lb <= lr:
        lateral = min(cb * line(lb, (lp, full), (lr, fyr * f.sxc)), full)
    else:
        lateral = min(cb * elastic_stress(lb / rt, torsion) * f.sxc, full)
    m.out.update({"M_flb" + f.suffix: local, "M_ltb" + f.suffix: lateral})
    return min(local, lateral, plastified(m, f, fye * f.sxt))


def article_6_10_8(m: Member, f: Sense, lb: float, cb: float) -> float:
    s, fye, root = m.section, m.steel.fye, m.steel.root
    # 6.10.2 bounds the web and the ratio of the flanges' inertias.
    if (s["d"] - f.tc - f.tt) / s["tw"] > 150 or not 0.1 <= f.tc * f.bc**3 / (f.tt * f.bt**3) <= 10:
        raise OutOfRangeError
    awc = 2 * f.dc * s["tw"] / (f.bc * f.tc)
    rb = min(1 - awc / (1200 + 300 * awc) * (2 * f.dc / s["tw"] - 5.7 * root), 1)
    fyr = 0.7 * fye
    flange, noncompact = f.bc / (2 * f.tc), 0.56 * sqrt(E / fyr)
    # Eq. 6.10.8.2.2-2 has no upper limit of its own, and relies on the 12 of 6.10.2.2.
    if flange > max(noncompact, 12):
        raise OutOfRangeError
    local = rb * (fye if flange <= 0.38 * root else line(flange, (0.38 * root, fye), (noncompact, fyr)))
    rt = effective_radius(s, f)
    lp, lr = rt * root, pi * rt * sqrt(E / fyr)
    stress = fye if lb <= lp else cb * (line(lb, (lp, fye), (lr, fyr)) if lb <= lr else elastic_stress(lb / rt, 0))
    lateral = rb * min(stress, fye)
    m.out.update({"R_b" + f.suffix: rb, "F_flb" + f.suffix: local, "F_ltb" + f.suffix: lateral})
    return min(local * f.sxc, lateral * f.sxc, fye * f.sxt)


def strong_axis(m: Member, lb: float, cb: float) -> float:
    """Seismic moments reverse, so the weaker sense governs."""
    strengths = []
    for f in senses(m.section):
        stocky = 2 * f.dc / m.section["tw"] < 5.7 * m.steel.root
        in_scope = stocky and m.steel.fye <= 70 and f.tc * f.bc**3 >= 0.3 * f.tt * f.bt**3
        strengths.append(m.out.step("M_nx" + f.suffix, (appendix_a6 if in_scope else article_6_10_8)(m, f, lb, cb)))
    return min(strengths)
