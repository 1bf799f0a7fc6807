"""SDSSB 2.4: specified and expected strengths."""

from dataclasses import dataclass
from math import sqrt

from common.tables import Project

E = 29000.0
G = 0.385 * E
# SDSSB 2.6.4: fracture, block shear, bolts and welds. Every other factor that a bent needs is 1.
PHI = 0.9


@dataclass(frozen=True)
class Steel:
    fy: float
    fu: float
    ry: float
    rt: float

    @property
    def fye(self) -> float:
        return self.ry * self.fy

    @property
    def fue(self) -> float:
        return self.rt * self.fu

    @property
    def root(self) -> float:
        """The unit of slenderness in the AASHTO formulas, which take the expected strength."""
        return sqrt(E / self.fye)

    def shear(self, gross: float, net: float) -> float:
        """SDSSB Eq. 7.5.6-1."""
        return min(0.58 * self.fye * gross, 0.58 * PHI * self.fue * net)


# Table 2.4-1 by grade and product, with Fy and Fu from the material standards.
GRADES = {
    ("A36", "plate"): Steel(36, 58, 1.3, 1.2),
    ("A36", "rolled"): Steel(36, 58, 1.5, 1.2),
    ("A709 Gr 36", "plate"): Steel(36, 58, 1.3, 1.2),
    ("A709 Gr 36", "rolled"): Steel(36, 58, 1.5, 1.2),
    ("A709 Gr 50", "plate"): Steel(50, 65, 1.1, 1.2),
    ("A709 Gr 50", "rolled"): Steel(50, 65, 1.1, 1.1),
    ("A709 Gr 50W", "plate"): Steel(50, 70, 1.1, 1.2),
    ("A709 Gr 50W", "rolled"): Steel(50, 70, 1.1, 1.1),
    ("A992", "rolled"): Steel(50, 65, 1.1, 1.1),
    ("A500 Gr B", "R"): Steel(46, 58, 1.4, 1.3),
    ("A500 Gr B", "O"): Steel(42, 58, 1.4, 1.3),
    ("A501 Gr B", "R"): Steel(50, 70, 1.4, 1.3),
    ("A501 Gr B", "O"): Steel(50, 70, 1.4, 1.3),
    ("A1085", "R"): Steel(50, 65, 1.2, 1.1),
    ("A1085", "O"): Steel(50, 65, 1.2, 1.1),
    ("A53 Gr B", "O"): Steel(35, 60, 1.6, 1.2),
}
DUCTILE = ("A709 Gr 50", "A709 Gr 50W", "A992", "A500 Gr B", "A501 Gr B", "A1085")


def steel_of(project: Project, name: str, product: str) -> Steel:
    row = project.find("materials", name)
    if row is not None:
        return Steel(row["Fy"], row["Fu"], row["Ry"], row["Rt"])
    # A tube whose grade has no row for tubes is formed from plate of that grade.
    return GRADES.get((name, product)) or GRADES[name, "plate"]
