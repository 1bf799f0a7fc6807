"""SDSSB 4.2: limits on width over thickness, which take the specified yield strength."""

from math import sqrt

from common.sections import Element, elements, kc
from common.steels import E
from members.flexure_of_i_sections import senses
from members.member import Member

# Tables 4.2-1 and 4.2-3, in units of sqrt(E/Fy), or E/Fy for a round tube: a ductile diagonal brace, then a
# protected member in compression and in flexure.
LIMITS = {
    "flange": (0.30, 0.56, 1.00),
    "welded flange": (0.30, 0.64, 0.95),
    "leg": (0.30, 0.45, 0.91),
    "leg in contact": (0.30, 0.45, 0.91),
    "stem": (0.30, 0.75, 1.03),
    "wall": (0.55, 1.40, 1.40),
    "round": (0.038, 0.11, 0.31),
    "web": (1.49, 1.49, 5.70),
}


def unit(m: Member, element: Element) -> float:
    return E / m.steel.fy if element.kind == "round" else sqrt(E / m.steel.fy)


def ductile_limits(m: Member, has_gusset: bool) -> None:
    """A tee on a gusset is loaded through the outside of its flange, which is one condition of note [c]."""
    for element in elements(m.section):
        limit = LIMITS[element.kind][0]
        if element.kind == "stem" and (has_gusset or m.buckles_about_y()):
            limit = 0.38
        if element.kind == "web" and m.section.name.startswith("HP"):
            limit = 0.94
        m.out.compare(f"width-thickness-{element.title}", element.ratio, limit * unit(m, element))


def protected_limits(m: Member, compression: float, bends: str) -> None:
    """`bends` holds the axes about which there is a moment."""
    flexural = bool(bends) and compression / (m.steel.fy * m.section["A"]) <= 0.15
    for index, element in enumerate(elements(m.section)):
        limit = LIMITS[element.kind][2 if flexural else 1]
        if element.kind == "welded flange":
            sense = senses(m.section)[index]
            limit *= sqrt(kc(m.section) / (min(max(sense.sxt / sense.sxc, 0.5), 0.7) if flexural else 1))
        # A wall counts as a web unless some moment makes the wall a flange.
        if element.kind == "wall" and flexural and ("x" if element.tag == "f" else "y") not in bends:
            limit = 5.70
        m.out.compare(f"width-thickness-{element.title}", element.ratio, limit * unit(m, element))
