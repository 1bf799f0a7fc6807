"""Bruneau and others (2002), article 3: one ductile diaphragm, with its strength and stiffness."""

from dataclasses import dataclass
from math import atan2, cos, hypot, tan

from common.sections import Section, section_of
from common.steels import E, Steel, steel_of
from common.tables import Findings, Project, Row


@dataclass(frozen=True)
class Device:
    """A link has a section, and a TADAS has plates."""

    steel: Steel
    link: Section | None = None
    plates: float = 0


@dataclass(frozen=True)
class Panel:
    row: Row
    # The length of the link, or the height of the plates.
    size: float
    beam: Section
    brace_area: float

    @property
    def kind(self) -> str:
        return self.row.text("device")

    @property
    def arm(self) -> float:
        return self.size + self.beam["d"] / 2

    @property
    def brace(self) -> tuple[float, float]:
        """The rise and run of one brace."""
        width, height = self.row["width"], self.row["height"]
        return (height, (width - self.size) / 2) if self.kind == "EBF" else (height - self.arm, width / 2)

    @property
    def alpha(self) -> float:
        return atan2(*self.brace)

    @property
    def lever(self) -> float:
        """Eq. 10: the shear in the device for a unit of lateral force."""
        return self.row["height"] / self.row["width"] if self.kind == "EBF" else 1

    @property
    def plate_width(self) -> float:
        return self.row.get("bT", 0.8 * self.size)


def member_row(project: Project, table: str, mark: str) -> Row:
    row = project.find(table, mark)
    assert row is not None, mark
    return row


def panel_of(project: Project, row: Row) -> Panel:
    """A size that is left blank is within the range that steps 5 and 6 recommend."""
    if "link" in row:
        size = member_row(project, "links", row.text("link"))["e"]
    elif row.text("device") == "TADAS":
        size = row.get("hT", row["height"] / 10)
    else:
        size = row.get("link_length", row["width"] / 10 if row.text("device") == "EBF" else row["height"] / 8)
    beam, brace = (member_row(project, f"{part}s", row.text(part)).text("section") for part in ("beam", "brace"))
    return Panel(row, size, section_of(project, beam), section_of(project, brace)["A"])


def given_device(project: Project, row: Row) -> Device | None:
    if "link" in row:
        link = member_row(project, "links", row.text("link"))
        section = section_of(project, link.text("section"))
        return Device(steel_of(project, link.text("material"), section.product), section)
    return Device(steel_of(project, row.text("material"), "plate"), plates=row["plates"]) if "plates" in row else None


def strength(panel: Panel, device: Device, out: Findings) -> float:
    """Steps 5 and 6: the lateral force at which the panel yields."""
    fy, link, size = device.steel.fy, device.link, panel.size
    if link is None:
        n, b, t = out.step("N", device.plates), out.step("b_T", panel.plate_width), panel.row["tT"]
        out.update({"h_T": size, "r_T": size / b, "K_T": n * E * b * t**3 / (6 * size**3)})
        return out.step("V_T", n * b * t**2 * fy / (4 * size))
    shear = out.step("V_p", 0.58 * fy * link["tw"] * link["d"])
    moment = out.step("M_star_p", link["tf"] * link["b"] * fy * (link["d"] - link["tf"]))
    longest = out.step("e_max", (1.6 if panel.kind == "EBF" else 0.8) * moment / shear)
    out.compare("device-length", out.step("e", size), longest)
    return out.step("V_n", shear / panel.lever)


def stiffness(panel: Panel, device: Device, girder_area: float, out: Findings) -> float:
    """Eq. 5, 6 and 7."""
    row, link, e, alpha = panel.row, device.link, panel.size, out.step("alpha", panel.alpha)
    width, height = row["width"], row["height"]
    terms = [
        out.step("l_b", hypot(*panel.brace)) / (2 * panel.brace_area * cos(alpha) ** 2),
        height * tan(alpha) ** 2 / (2 * girder_area),
    ]
    if panel.kind != "EBF":
        terms += [width / (4 * panel.beam["A"]), width * panel.arm**2 / (12 * panel.beam["Ix"])]
    if link is None:
        terms.append(6 * e**3 / (device.plates * panel.plate_width * row["tT"] ** 3))
    elif panel.kind == "EBF":
        a = (width - e) / 2
        terms += [a / (2 * link["A"]), e**2 * height**2 / (12 * width * link["Ix"])]
        terms.append(1.3 * e * height**2 / (a * width * link["d"] * link["tw"]))
    else:
        terms += [e**3 / (3 * link["Ix"]), 2.6 * e / (link["d"] * link["tw"])]
    return out.step("K_DD", E / sum(terms))
