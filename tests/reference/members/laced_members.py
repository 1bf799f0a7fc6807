"""SDSSB 4.8 and Appendix E: members whose parts are joined at intervals, and the bridge that may have them."""

from dataclasses import dataclass, field, replace
from math import hypot, nan, sqrt

from common.given_values import Stated
from common.sections import Element, catalog
from common.steels import PHI, steel_of
from common.tables import Findings, OutOfRangeError, Project, Row
from concentric_frames.braces import HARDENING
from members.compression import column_curve, compressive_strength, euler, slender_factor
from members.flexure import box, shear_strength
from members.laced_sections import Latticed, latticed
from members.member import Member
from moment_frames.load_path import PROJECT


def compound_factor(whole: float, part: float, bow: float, alpha: float) -> float:
    """Eq. E-1, or E-2 beyond an alpha of 2, solved for the share of its own buckling load that a part carries.

    The share is (part / (beta whole))^2. As the share rises, the equation asks for a larger beta, while the share
    itself implies a smaller beta.
    """
    if alpha <= 2 and part / whole >= sqrt(1 + alpha**2):
        raise OutOfRangeError
    low, high = 0.0, 1.0
    for _ in range(48):
        share = (low + high) / 2
        softening = 1 + (bow * part) ** 2 / (2 * (1 - share) ** 3)
        squared = softening if alpha > 2 else (1 + alpha**2) / (1 + alpha**2 / softening)
        low, high = (share, high) if squared * share < (part / whole) ** 2 else (low, share)
    return part / whole / sqrt(low)


@dataclass
class BuiltUp(Member):
    """A double angle, or with a `lattice` a laced or battened member."""

    lattice: Latticed | None = None
    lacing: Row = field(default_factory=lambda: Row({}))
    betas: dict[str, float] = field(default_factory=dict)

    def effective(self, axis: str) -> float:
        return self.betas.get(axis, 1) * super().effective(axis)

    def spacing(self) -> float:
        return self.lacing["panel_length"] if self.lattice else super().spacing()

    def between_connectors(self) -> float:
        s = self.lattice.part if self.lattice else self.section
        return self.spacing() / s["ry" if s.family == "C" else "rz"]

    def separations(self) -> dict[str, float]:
        return self.lattice.separations if self.lattice else {"y": 2 * self.section["x"] + self.section["gap"]}

    def tag(self, axis: str) -> str:
        return f"_{axis}" if len(self.separations()) == 2 else ""

    def about(self, axis: str) -> float:
        """Rivets slip, so lacing takes AASHTO's Eq. C6.9.4.3.1-1."""
        if not self.lattice:
            return super().about(axis)
        plain = self.effective(axis) / self.section[f"r{axis}"]
        if axis not in self.separations():
            return plain
        return self.out.step(f"KL_r_m{self.tag(axis)}", hypot(plain, self.between_connectors()))

    def compound(self) -> None:
        radius, a = self.lattice.part["ry"] if self.lattice else self.section["rib"], self.spacing()
        bow = self.lacing.get("out-of-straightness", a / 1000) / a
        for axis, h in self.separations().items():
            whole, alpha = self.effective(axis) / self.section[f"r{axis}"], h / (2 * radius)
            self.out[f"alpha_s{self.tag(axis)}"] = alpha
            self.betas[axis] = self.out.step(f"beta{self.tag(axis)}", compound_factor(whole, a / radius, bow, alpha))

    def one_part(self) -> Member:
        return replace(self, section=self.lattice.part) if self.lattice else self

    def compression(self) -> float:
        if not self.lattice:
            return compressive_strength(self)
        squash = slender_factor(self.one_part()) * self.steel.fye * self.section["A"]
        return column_curve(squash, euler(self.section["A"], self.slenderness()))


def flexure_and_shear(m: BuiltUp, lattice: Latticed, out: Stated) -> None:
    """The member bends as a box with no flange plate to buckle. Between angles, the lacing alone carries the shear."""
    s, fye = m.section, m.steel.fye
    for axis in (axis for axis in "xy" if m.row[f"Mu{axis}"]):
        lateral = box(m, axis, Element("", "", "wall", 0, 1), m.length)
        strength = min(lateral, slender_factor(m.one_part()) * fye * s[f"S{axis}"], fye * s[f"Z{axis}"])
        out.compare(f"flexure-about-{axis}", m.row[f"Mu{axis}"], out.borrowed(f"M_n{axis}", "moment", strength))
    if m.row["Vu"] and lattice.part.family == "C":
        out.compare("shear", m.row["Vu"], 2 * shear_strength(m.one_part(), m.length))
    elif m.row["Vu"]:
        out.compare("shear", m.row["Vu"], lattice.transfers["x"] * lattice.separations["x"] / m.spacing())


def connectors(m: BuiltUp, lattice: Latticed, as_a_unit: float) -> None:
    """5.2.5.5, for a ductile brace."""
    out, panels = m.out, int(m.lacing["panels"])
    sheared = ("y" if m.buckles_about_y() else "x") in lattice.separations
    out.compare("connector-spacing", m.between_connectors(), (0.4 if sheared else 0.75) * as_a_unit)
    out.require("connector-count", panels - 1 >= 2)
    out.require("connector-position", all(abs(i / panels - 0.5) >= 1 / 8 for i in range(1, panels)))
    strength = PHI * panels * min(lattice.transfers.values())
    out.compare("connector-strength", m.steel.fye * m.section["A"] / 2, strength)


def member_findings(project: Project, row: Row, is_ductile: bool) -> Findings:
    """Each member carries only the forces that its row states."""
    out, steel = Stated(project, row.text("id")), steel_of(project, row.text("material"), "rolled")
    lacing = project.find("laced_sections", row.text("section"))
    if lacing is None:
        m = BuiltUp(row, catalog()[row.text("section")], steel, row["length"], out=out)
    else:
        lattice = latticed(lacing, steel, out)
        m = BuiltUp(row, lattice.section, steel, row["length"], out=out, lattice=lattice, lacing=lacing)
        out.require("lacing-panels", out.step("L_l", lacing["panels"] * m.spacing()) <= 1.01 * m.length)
        out.status("lacing-shear", "confirm")
    as_a_unit = m.as_a_unit()
    compounded = project.fields["status"] == "existing" and m.between_connectors() > 0.75 * as_a_unit
    try:
        if compounded:
            m.compound()
        strength = out.borrowed("P_ne", "force", m.compression())
    except OutOfRangeError:
        strength = nan
    if m.lattice and is_ductile:
        out["C_o"] = project.omega * HARDENING * strength
        connectors(m, m.lattice, as_a_unit)
        return out
    if compounded:
        out.status("built-up-slenderness", "na")
    else:
        out.compare("built-up-slenderness", m.between_connectors(), 0.75 * as_a_unit)
    out.compare("compression", row.get("Pu", row.get("Pdl", 0)), strength)
    if m.lattice and "Vu" in row:
        flexure_and_shear(m, m.lattice, out)
    return out


def evaluate(project: Project) -> dict[str, Findings]:
    found = {
        row.text("id"): member_findings(project, row, (table, row.text("system")) == ("braces", "CBF"))
        for table in ("braces", "columns")
        for row in project.rows(table)
    }
    # 2.3.
    found[PROJECT] = Findings()
    if any(row.text("system") == "DECF" for row in project.rows("cross_frames")):
        found[PROJECT].require("retrofit-only", project.fields["status"] == "existing")
    return {row.text("id"): Findings() for row in project.rows("bents")} | found
