"""AASHTO 6.12.2.2: flexural strength by family of shape. AASHTO 6.10.9 and 6.12.1.2.3: shear."""

from math import pi, sqrt

from common.sections import Element, elements
from common.steels import E, G
from common.tables import OutOfRangeError
from members.compression import effective_width
from members.flexure_of_i_sections import elastic_stress, line, strong_axis, yield_length
from members.member import Member


def weak_axis(m: Member) -> float:
    s, fye = m.section, m.steel.fye
    z = max(element.ratio for element in elements(s)[:-1]) / m.steel.root
    if z > 0.83:
        raise OutOfRangeError
    modulus = s["Zy"] if z <= 0.38 else line(z, (0.38, s["Zy"]), (0.83, s["Sy"]))
    return fye * (min(modulus, 1.6 * s["Sy"]) if s.family == "C" else modulus)


def channel(m: Member, lb: float, cb: float) -> float:
    s, fye, root = m.section, m.steel.fye, m.steel.root
    flange, web = elements(s)
    if flange.ratio > 0.38 * root or web.ratio > 3.76 * root:
        raise OutOfRangeError
    mp, rts = fye * s["Zx"], sqrt(sqrt(s["Iy"] * s["Cw"]) / s["Sx"])
    # In J c/(Sx ho) the distance between the flanges cancels.
    torsion = s["J"] * sqrt(s["Iy"] / s["Cw"]) / (2 * s["Sx"])
    lp, lr = 1.76 * s["ry"] * root, yield_length(rts, torsion, 0.7 * fye)
    if lb <= lp:
        return mp
    if lb <= lr:
        return min(cb * line(lb, (lp, mp), (lr, 0.7 * fye * s["Sx"])), mp)
    return min(cb * elastic_stress(lb / rts, torsion) * s["Sx"], mp)


def tee(m: Member, lb: float) -> float:
    """A tee or double angle, for the least of both senses and of both editions' rules for the flange."""
    s, fye = m.section, m.steel.fye
    z, y = (element.ratio / m.steel.root for element in elements(s))
    stem = fye * (1 if y <= 0.84 else min(2.55 - 1.84 * y, 1) if y <= 1.03 else 0.69 / y**2)
    b = -2.3 * s["d"] / lb * sqrt(s["Iy"] / s["J"])
    lateral = m.out.step("M_ltb", pi * sqrt(E * s["Iy"] * G * s["J"]) / lb * (b + sqrt(1 + b * b)))
    limits = [stem * s["Sx"], lateral]
    if z > 1.0:
        raise OutOfRangeError
    if z > 0.38:
        flange_yield = fye * s["Ix"] / s["y"]
        later = line(z, (0.38, fye * s["Zx"]), (1.0, 0.7 * flange_yield))
        limits.append(m.out.step("M_flb", min((1.19 - 0.5 * z) * flange_yield, later)))
    return min(limits)


def hollow(m: Member, axis: str, flange: Element, web: Element) -> float:
    s, fye, root = m.section, m.steel.fye, m.steel.root
    mp, my = fye * s[f"Z{axis}"], fye * s[f"S{axis}"]
    z, y = flange.ratio / root, web.ratio / root
    limits = [mp]
    if z > 1.40:
        # Both flanges lose the ineffective width, so that the neutral axis stays where it was.
        half, lost = s["d" if axis == "x" else "b"] / 2, flange.width - effective_width(flange, fye)
        limits.append(my - fye * 2 * lost * (half**3 - (half - flange.t) ** 3) / 3 / half)
    elif z > 1.12:
        limits.append(mp - (mp - my) * (3.57 * z - 4.0))
    if y > 2.42:
        limits.append(mp - (mp - my) * (0.305 * y - 0.738))
    return min(limits)


def box(m: Member, axis: str, flange: Element, lb: float) -> float:
    """Lateral buckling by C6.12.2.2.2, and the flange by 6.11.8.2.2 with k = 4 and no torsion."""
    s, fye = m.section, m.steel.fye
    my = fye * s[f"S{axis}"]
    critical = pi / lb * sqrt(E * s["Iy" if axis == "x" else "Ix"] * G * s["J"])
    # The parabola meets the elastic curve at half the yield moment, and holds only up to there.
    if critical < my / 2:
        raise OutOfRangeError
    compact, noncompact = 0.57 * sqrt(4 * E / fye), 0.95 * sqrt(4 * E / (0.7 * fye))
    if flange.ratio <= noncompact:
        stress = min(line(flange.ratio, (compact, fye), (noncompact, 0.7 * fye)), fye)
    else:
        stress = 0.9 * E * 4 / flange.ratio**2
    return min(my * (1 - my / (4 * critical)), stress * s[f"S{axis}"])


def round_tube(m: Member) -> float:
    s, fye = m.section, m.steel.fye
    ratio = s["d"] / s["tw"]
    z = ratio * fye / E
    if z > 0.45:
        raise OutOfRangeError
    if z <= 0.07:
        return fye * s["Zx"]
    return min((0.021 * E / ratio + fye if z <= 0.31 else 0.33 * E / ratio) * s["Sx"], fye * s["Zx"])


def flexural_strength(m: Member, axis: str, lb: float, cb: float) -> float:
    match m.section.family, axis:
        case "I", "x":
            return strong_axis(m, lb, cb)
        case "C", "x":
            return channel(m, lb, cb)
        case (("I" | "C"), "y"):
            return weak_axis(m)
        case (("T" | "2L"), "x"):
            return tee(m, lb)
        case "O", _:
            return round_tube(m)
        case "R", _:
            flange, web = elements(m.section)[:: 1 if axis == "x" else -1]
            if web.ratio > 5.7 * m.steel.root:
                raise OutOfRangeError
            return box(m, axis, flange, lb) if m.section.welded else hollow(m, axis, flange, web)
    return m.row[f"Mn{axis}"]


def shear_strength(m: Member, lv: float) -> float:
    """The shear strength of an unstiffened member. `lv` is the distance from greatest to zero shear."""
    s, fye = m.section, m.steel.fye
    d, t = s["d"], s["tw"]
    if s.family == "O":
        buckling = max(1.60 * E / (sqrt(lv / d) * pow(d / t, 1.25)), 0.78 * E / pow(d / t, 1.5))
        return float(0.5 * min(buckling, 0.58 * fye) * s["A"])
    if s.family in ("T", "L", "2L"):
        depth, k = d, 1.2
    else:
        depth, k = (s["flat_d"] if s.welded or s.family == "R" else d - 2 * s["tf"]), 5.0
    z = depth / t / sqrt(E * k / fye)
    c = 1 if z <= 1.12 else 1.12 / z if z <= 1.40 else 1.57 / z**2
    return c * 0.58 * fye * depth * t * (2 if s.family in ("R", "2L") else 1)
