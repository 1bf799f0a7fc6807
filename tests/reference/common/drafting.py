"""Shorthand for writing cases, and for placing them beside a limit."""

from collections.abc import Callable, Iterator
from math import sqrt

from common.sections import catalog, elements
from common.steels import E
from common.tables import Cell, Project

RY, RT = 1.15, 1.08
FY = 44.0
FYE = RY * FY
# The units of slenderness of the usual steel: expected for AASHTO's formulas, specified for SDSSB's limits.
ROOT, SPECIFIED_ROOT = sqrt(E / FYE), sqrt(E / FY)


def beside(*limits: float) -> list[float]:
    """A value 1% to each side of every limit."""
    return [limit * side for limit in limits for side in (0.99, 1.01)]


def either_side(ratio: Callable[[float], float], low: float, high: float) -> Iterator[float]:
    """The two values, to four figures, that give ratios of 0.99 and 1.01."""
    for target in beside(1):
        under, over = sorted((low, high), key=ratio)
        assert ratio(under) < target < ratio(over), f"the ratio runs from {ratio(under)} to {ratio(over)}"
        for _ in range(24):
            middle = (under + over) / 2
            under, over = (middle, over) if ratio(middle) < target else (under, middle)
        yield float(f"{under:.4g}")


def checks(*patterns: str) -> str:
    """A pattern for the status and the ratio of these checks."""
    return f"(check|ratio):({'|'.join(patterns)})"


def steel(p: Project, fy: float = FY, fu: float = 0) -> str:
    return p.define("materials", "m", {"Fy": fy, "Fu": fu or round(1.4 * fy), "Ry": RY, "Rt": RT})


def steel_at(p: Project, shape: str, element: int, z: float, expected: bool = True) -> str:
    """The steel that puts an element of a rolled shape at z sqrt(E/F), or a round tube at z E/F."""
    part = elements(catalog()[shape])[element]
    strength = E * (z / part.ratio) ** (1 if part.kind == "round" else 2)
    return steel(p, round(strength / (RY if expected else 1), 2))


def plate_i(p: Project, flange: float, web: float, **other: Cell) -> str:
    """A welded I with 1.1 in. flanges and a 0.45 in. web, at these ratios of width to thickness."""
    return p.define(
        "sections", "s", {"type": "I", "d": 0.45 * web + 2.2, "bf": 2.2 * flange, "tf": 1.1, "tw": 0.45, **other}
    )


def plate_box(p: Project, flange: float, web: float) -> str:
    cells: dict[str, Cell] = {"type": "box", "d": 0.4 * web + 1.2, "bf": 0.6 * flange + 0.8, "tf": 0.6, "tw": 0.4}
    return p.define("sections", "s", cells)


def unequal_i(p: Project, d: float, tw: float, top: tuple[float, float], bottom: tuple[float, float]) -> str:
    cells: dict[str, Cell] = {"type": "I", "d": d, "bf": top[0], "tf": top[1], "tw": tw}
    return p.define("sections", "s", cells | {"bf2": bottom[0], "tf2": bottom[1]})


def column(p: Project, wanted: str, section: str, material: str = "", /, **cells: Cell) -> str:
    usual: dict[str, Cell] = {"length": 150, "K": 0.9, "Pdl": 0, "Mux": 0, "Muy": 0, "Vu": 0}
    return p.component("columns", wanted, {"section": section, "material": material or steel(p), **usual, **cells})


def brace(p: Project, wanted: str, section: str, material: str = "", /, **cells: Cell) -> str:
    return p.component("braces", wanted, {"section": section, "material": material or steel(p), **cells})


def stand_columns(p: Project) -> Project:
    """Pairs the columns in bents without braces, so that each column carries only its stated loads."""
    marks = [row.text("id") for row in p.rows("columns")]
    bent = ""
    for i in range(0, len(marks), 2):
        tier = i // 2 % 10 + 1
        if tier == 1:
            bent = p.component("bents", "", {"load_height": 0})
        pair = {"left_column": marks[i], "right_column": marks[min(i + 1, len(marks) - 1)]}
        p.add("panels", {"bent": bent, "tier": tier, "bay": 1, "layout": "open", **pair})
    return p


def single_panel(p: Project, layout: str, mark: str, width: float = 240, height: float = 170) -> None:
    cells: dict[str, Cell] = {
        "bent": p.component("bents", "", {"load_height": 0}),
        "tier": 1,
        "bay": 1,
        "layout": layout,
    }
    p.add("panels", cells | {"width": width, "height": height, "brace": mark})
