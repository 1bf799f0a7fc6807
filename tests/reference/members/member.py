"""What braces, beams and columns share: a section, a steel and effective lengths (SDSSB 3.3, AASHTO 4.6.2.5)."""

from dataclasses import dataclass, field
from math import hypot, sqrt

from common.sections import Section, elements, section_of
from common.steels import Steel, steel_of
from common.tables import Findings, OutOfRangeError, Project, Row

END_FACTORS = {
    "bolted": 0.75,
    "welded": 0.75,
    "pin-connected": 0.875,
    "fixed-fixed": 0.65,
    "fixed-pinned": 0.8,
    "pinned-pinned": 1.0,
    "fixed-sway": 1.2,
    "fixed-free": 2.1,
    "pinned-sway": 2.0,
}


@dataclass
class Member:
    row: Row
    section: Section
    steel: Steel
    length: float
    # A diagonal of an X that is attached at the crossing.
    crossed: bool = False
    out: Findings = field(default_factory=Findings)

    def factor(self) -> float:
        s, ends = self.section, self.row.text("ends")
        if "K" in self.row:
            return self.row["K"]
        if self.crossed:
            return 0.425 if s.family == "L" and s["d"] == s["b"] else 0.5
        return 1.0 if s.family == "L" and ends in ("bolted", "welded", "pin-connected") else END_FACTORS[ends]

    def effective(self, axis: str) -> float:
        k = self.row[f"K{axis}"] if f"K{axis}" in self.row else self.factor()
        return k * self.row.get(f"L{axis}", self.length)

    def spacing(self) -> float:
        if "connector_spacing" in self.row:
            return self.row["connector_spacing"]
        return self.row["clear_length"] / (self.row["connectors"] + 1)

    def about(self, axis: str) -> float:
        """KL/r, with the modification of AASHTO 6.9.4.3 where buckling shears the connectors."""
        s = self.section
        plain = self.out.step(f"KL_r_{axis}", self.effective(axis) / s[f"r{axis}"])
        if s.family != "2L" or axis == "x":
            return plain
        if self.row.text("connector_type") in ("riveted", "snug"):
            return self.out.step("KL_r_m", hypot(plain, self.spacing() / s["rz"]))
        alpha = (2 * s["x"] + s["gap"]) / (2 * s["rib"])
        extra = 0.82 * alpha**2 / (1 + alpha**2) * (self.spacing() / s["rib"]) ** 2
        return self.out.step("KL_r_m", sqrt(plain**2 + extra))

    def as_a_unit(self) -> float:
        return max(self.effective(axis) / self.section[f"r{axis}"] for axis in "xy")

    def slenderness(self) -> float:
        if self.section.family != "L":
            return self.out.step("KL_r", max(self.about("x"), self.about("y")))
        stated = any(column in self.row for column in ("K", "Kx", "Ky"))
        if stated or self.crossed or self.row.text("ends") not in ("", "bolted", "welded"):
            return self.out.step("KL_r", max(self.effective("x"), self.effective("y")) / self.section["rz"])
        return self.out.step("KL_r", self.through_one_leg())

    def through_one_leg(self) -> float:
        """AASHTO 6.9.4.4. In the shape table the long leg is upright, so y is parallel to the long leg."""
        s = self.section
        legs = s["d"] / s["b"]
        short = legs > 1 and self.row.text("connected_side") == "short"
        plain = self.length / s["rx" if short else "ry"]
        effective = 72 + 0.75 * plain if plain <= 80 else 32 + 1.25 * plain
        if not short:
            return effective
        if legs >= 1.7:
            raise OutOfRangeError
        return max(effective + 4 * (legs**2 - 1), 0.95 * self.length / s["rz"])

    def buckles_about_y(self) -> bool:
        return self.section.family != "L" and self.about("y") >= self.about("x")


def member_of(project: Project, row: Row, default_length: float = 0, crossed: bool = False) -> Member:
    section = section_of(project, row.text("section"), row.text("material"))
    steel = steel_of(project, row.text("material"), section.product)
    m = Member(row, section, steel, row.get("length", default_length), crossed)
    m.out.update({"F_ye": steel.fye, "F_ue": steel.fue, "A_g": section["A"]})
    if section.welded or row.text("material") == "A1085":
        for name in ("Ix", "Iy", "Sx", "Sy", "Zx", "Zy", "rx", "ry", "ro", "Cw", "J", "H"):
            if name in section.properties:
                m.out["_".join(name)] = section[name]
    for element in elements(section):
        m.out[f"lambda_{element.tag}"] = element.ratio
    return m
