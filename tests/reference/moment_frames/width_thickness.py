"""SDSSB 4.2: the plates of a column that hinges, and the stiffened or filled walls of one that is protected."""

from math import sqrt

from common.sections import Element, elements
from common.steels import E
from members.member import Member
from members.width_thickness import protected_limits
from moment_frames.sections import axis_of


def plate_limit(m: Member, element: Element, ca: float) -> float:
    """Tables 4.2-1 and 4.2-3 for a ductile column's plate that has no stiffeners."""
    s, root = m.section, sqrt(E / m.steel.fy)
    match element.kind:
        case "round":
            return (0.076 if m.row.text("filled") == "yes" else 0.038) * root**2
        case "web":
            return (0.94 if s.name.startswith("HP") else min(max(2.59 * (1 - 0.43 * ca), 1.49), 2.45)) * root
        case "wall" if s.welded and (element.tag == "w") == (axis_of(m) == "x") and element.ratio > 0.6 * root:
            m.out.status("box-webs", "confirm")
            return (2.45 * (1 - 0.93 * ca) if ca <= 0.125 else max(0.77 * (2.93 - ca), 1.49)) * root
        case "wall":
            return 0.60 * root
    return 0.30 * root


def bars_on(m: Member, element: Element) -> float:
    return m.section.properties.get(f"bars_{element.tag}", 0)


def stiffened_walls(m: Member, wall: float, bar: float) -> None:
    """Row 14 with note [g], and row 3 for the bars. `wall` and `bar` are the coefficients of those rows."""
    s, out, root = m.section, m.out, sqrt(E / m.steel.fy)
    for element in elements(s):
        if bars := bars_on(m, element):
            between = element.width / (bars + 1)
            stiffness = s["bar_t"] * s["bar_b"] ** 3 / 3 / (between * element.t**3)
            k = pow((8 if bars == 1 else 0.894) * stiffness, 1 / 3)
            limit = wall * sqrt(out.step(f"k_{element.tag}", min(k, 4))) * root
            out.compare(f"width-thickness-{element.title}", between / element.t, limit)
            out.compare("width-thickness-stiffener", s["bar_b"] / s["bar_t"], bar * root)


def ductile_plates(m: Member, ca: float) -> None:
    for element in elements(m.section):
        if not bars_on(m, element):
            m.out.compare(f"width-thickness-{element.title}", element.ratio, plate_limit(m, element, ca))
    stiffened_walls(m, 0.44, 0.30)


def protected_plates(m: Member) -> None:
    """For a column without moments. Note [e] is for round tubes only."""
    protected_limits(m, 0, "")
    stiffened_walls(m, 0.66, 0.45)
    if m.section.family == "O" and m.row.text("filled") == "yes":
        m.out.compare("width-thickness-wall", elements(m.section)[0].ratio, 0.15 * E / m.steel.fy)
