"""What the concrete parts of a support share: their bars, their studs, and AASHTO's bearing stress."""

from math import pi, sqrt

from common.tables import Findings, Row

# SDC 3.2.3.
BAR_YIELD = 68.0
# SDSSB 2.6.4.
PHI_STUD = 0.95


def crushing(row: Row) -> float:
    return 0.85 * row["fc"]


def stud_area(row: Row) -> float:
    return pi * row["stud_diameter"] ** 2 / 4


def stud_shear(row: Row, out: Findings) -> float:
    """The design strength by Eq. 6.10.10.4.3-1. Table 2.4-1 has no Rt for a stud, so Fu is as specified."""
    modulus = 1820 * sqrt(row["fc"])
    return PHI_STUD * out.step("Q_n", stud_area(row) * min(0.5 * sqrt(row["fc"] * modulus), row["stud_Fu"]))
