"""AASHTO 6.9.4: members in compression, at the expected yield strength."""

from math import pi, sqrt

from common.sections import Element, elements, kc
from common.steels import E, G
from common.tables import OutOfRangeError
from members.member import Member

# 6.9.4.2.2: the ratio where Qs leaves 1, the line's intercept and slope, the line's end, and the constant beyond.
UNSTIFFENED = {
    "flange": (0.56, 1.415, 0.74, 1.03, 0.69),
    "leg in contact": (0.56, 1.415, 0.74, 1.03, 0.69),
    "stem": (0.75, 1.908, 1.22, 1.03, 0.69),
    "leg": (0.45, 1.34, 0.76, 0.91, 0.53),
    "welded flange": (0.64, 1.415, 0.65, 1.17, 0.90),
}
# The limit of a nonslender element, and the constant in its effective width.
STIFFENED = {"wall": (1.40, 0.38), "web": (1.49, 0.34)}


def column_curve(squash: float, elastic: float) -> float:
    return float(0.658 ** (squash / elastic)) * squash if elastic / squash >= 0.44 else 0.877 * elastic


def euler(area: float, slenderness: float) -> float:
    return pi**2 * E * area / slenderness**2


def unstiffened_factor(m: Member, element: Element) -> float:
    first, intercept, slope, second, beyond = UNSTIFFENED[element.kind]
    z = element.ratio / m.steel.root / (sqrt(kc(m.section)) if element.kind == "welded flange" else 1)
    if z <= first:
        return 1.0
    return m.out.step(f"Q_s_{element.tag}", min(intercept - slope * z, 1) if z <= second else beyond / z**2)


def effective_width(element: Element, stress: float) -> float:
    limit, constant = STIFFENED[element.kind]
    root = sqrt(E / stress)
    if element.ratio <= limit * root:
        return element.width
    return min(1.92 * element.t * root * (1 - constant * root / element.ratio), element.width)


def slender_factor(m: Member) -> float:
    parts, fye = elements(m.section), m.steel.fye
    if m.section.family == "O":
        z = parts[0].ratio * fye / E
        if z > 0.45:
            raise OutOfRangeError
        return 1.0 if z <= 0.11 else min(0.038 / z + 2 / 3, 1)
    qs = min((unstiffened_factor(m, part) for part in parts if part.kind in UNSTIFFENED), default=1.0)
    lost = sum(p.count * p.t * (p.width - effective_width(p, qs * fye)) for p in parts if p.kind in STIFFENED)
    return qs * (1 - lost / m.section["A"])


def coupled(flexural: float, torsional: float, h: float) -> float:
    """The least root of H P^2 - (Pf + Pz) P + Pf Pz, by bisection. Eq. 6.9.4.1.3-2 is its closed form."""
    low, high = 0.0, min(flexural, torsional)
    for _ in range(60):
        p = (low + high) / 2
        low, high = (p, high) if (flexural - p) * (torsional - p) > (1 - h) * p * p else (low, p)
    return low


def elastic_load(m: Member) -> float:
    s = m.section
    flexural = euler(s["A"], m.slenderness())
    if s.family in ("L", "R", "O"):
        return flexural
    warping = 0 if s.family in ("T", "2L") else pi**2 * E * s["Cw"] / m.effective("z") ** 2
    twist = warping + G * s["J"]
    if s.family == "I" and not s.unequal:
        if m.effective("z") <= m.effective("y"):
            return flexural
        return min(flexural, m.out.step("P_ez", twist * s["A"] / (s["Ix"] + s["Iy"])))
    symmetry = euler(s["A"], m.about("x" if s.family == "C" else "y"))
    torsional = m.out.step("P_ez", twist / s["ro"] ** 2)
    return min(flexural, m.out.step("P_eft", coupled(symmetry, torsional, s["H"])))


def compressive_strength(m: Member) -> float:
    squash = m.out.step("P_o", slender_factor(m) * m.steel.fye * m.section["A"])
    return column_curve(squash, m.out.step("P_e", elastic_load(m)))
