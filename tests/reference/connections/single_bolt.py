"""AASHTO 6.13.2: the nominal strengths of one bolt and its hole, from the cells that describe them."""

from math import pi

from common.steels import Steel
from common.tables import Row


def hole_of(row: Row) -> float:
    return row.get("hole_diameter", row["bolt_diameter"] + 1 / 16)


def punching_of(row: Row) -> float:
    """Rp of AASHTO 6.8.2.1."""
    return 0.9 if row.text("holes") == "punched" else 1.0


def is_common(row: Row) -> bool:
    return row.text("bolt_grade") == "A307"


def area_strength_of(row: Row) -> float:
    """Ab Fub."""
    d = row["bolt_diameter"]
    return {"A307": 60, "A325": 120 if d <= 1 else 105, "A490": 150}[row.text("bolt_grade")] * pi * d * d / 4


def sheared(row: Row, planes: int, length: float) -> float:
    """`length` is the length of the joint."""
    each = 0.48 if row.text("threads") == "excluded" and not is_common(row) else 0.38
    return planes * each * area_strength_of(row) * (0.8 if length > 50 else 1)


def gripping(row: Row, grip: float) -> float:
    """The share of its strength that an A307 bolt keeps: 1% less for each sixteenth beyond five diameters."""
    return 1 - 16 * max(grip - 5 * row["bolt_diameter"], 0) / 100


def bearing(row: Row, steel: Steel, t: float, clear: float) -> float:
    """`clear` is from the hole to the next, or to the end of the part."""
    return min(2.4 * row["bolt_diameter"], 1.2 * clear) * t * steel.fue
