"""SDSSB 5.3.3 and 5.3.4.1 to 5.3.4.4: a link's section, strength, rotation and length."""

from dataclasses import dataclass
from math import sqrt

from common.optional_cells import ask
from common.sections import elements
from common.steels import E
from common.tables import Findings, Project, Row
from concentric_frames.braces import HARDENING
from members.member import Member, member_of
from moment_frames.details import hinge_bracing


@dataclass(frozen=True)
class Link:
    """The member's length is e."""

    member: Member

    @property
    def is_box(self) -> bool:
        return self.member.section.family == "R"

    @property
    def is_permitted(self) -> bool:
        s = self.member.section
        return s.welded if self.is_box else s.family == "I" and not s.unequal

    @property
    def free_length(self) -> float:
        """The link's unbraced length, which is taken as no less than e."""
        return max(self.member.row.get("Lb", 0), self.member.length)

    @property
    def web_area(self) -> float:
        s = self.member.section
        return (s["d"] - 2 * s["tf"]) * s["tw"] * (2 if self.is_box else 1)

    @property
    def nominal_shear(self) -> float:
        return 0.58 * self.member.steel.fy * self.web_area

    @property
    def unit_length(self) -> float:
        """Mp/Vp."""
        return self.member.steel.fy * self.member.section["Zx"] / self.nominal_shear

    @property
    def rho(self) -> float:
        return self.member.length / self.unit_length

    @property
    def shear(self) -> float:
        """At overstrength."""
        return float(self.member.out["V_o"])

    @property
    def moment(self) -> float:
        return self.shear * self.member.length / 2


def listed(out: Findings, check: str, cell: str, wanted: str) -> None:
    out.status(check, "ok" if cell == wanted else "ng" if cell else "missing")


def proportions(link: Link) -> None:
    """Table 4.2-2, with the exception of 5.3.4.1 for the webs of a short box, and Table 4.3-1."""
    m = link.member
    limits = (0.64, 1.67 if link.rho <= 1.6 else 0.64) if link.is_box else (0.32, 1.49)
    for element, limit in zip(elements(m.section), limits, strict=True):
        m.out.compare(f"width-thickness-{element.title}", element.ratio, limit * sqrt(E / m.steel.fy))
    radius = min(m.section["rx"], m.section["ry"])
    m.out.compare("flexural-slenderness", link.free_length / radius, 0.086 * E / m.steel.fy)


def overstrength(link: Link, omega: float) -> None:
    m, out = link.member, link.member.out
    axial = m.row["Pu"] / out.step("P_ye", m.steel.fye * m.section["A"])
    shear, moment = 0.58 * m.steel.fye * link.web_area, m.steel.fye * m.section["Zx"]
    if axial > 0.15:
        shear, moment = shear * sqrt(max(1 - axial**2, 0)), moment * (1 - axial) / 0.85
        out.status("link-axial-force", "confirm")
    expected = min(out.step("V_pv", shear), out.step("V_pm", 2 * out.step("M_pe", moment) / m.length))
    out.step("V_o", omega * out.step("V_ip", HARDENING * out.step("V_pe", expected)))


def link_of(project: Project, row: Row) -> Link:
    link = Link(member_of(project, row, row["e"]))
    m, out = link.member, link.member.out
    out.require("link-section", link.is_permitted)
    if not link.is_permitted:
        return link
    listed(out, "link-web", row.text("plain_web"), "yes")
    if m.section.welded:
        listed(out, "link-flange-welds", row.text("web-to-flange_weld"), "CJP")
    out.update({"V_p": link.nominal_shear, "M_p": link.unit_length * link.nominal_shear, "rho": link.rho})
    proportions(link)
    overstrength(link, project.omega)
    hinge_bracing(m, link.free_length)
    ask(out, "shortened-length", row.get("Lb", m.length) < 0.99 * m.length)
    if row.get("Lb", 0) > m.length:
        out.status("link-braced-length", "confirm")
    return link


def rotation(link: Link, mechanism: float | None) -> float:
    """`mechanism` is the rotation that the frame's drift gives, or None for a link that is in no frame."""
    row, out = link.member.row, link.member.out
    angle = out.step("gamma_p", row.get("rotation", mechanism or 0))
    if mechanism is not None and angle < mechanism:
        out["gamma_m"] = mechanism
        out.status("analysed-rotation", "confirm")
    limit = 0.08 if link.rho <= 1.6 else 0.02 if link.rho >= 2.6 else 0.02 + 0.06 * (2.6 - link.rho)
    out.compare("link-rotation", angle, out.step("gamma_max", limit))
    return angle


def length(link: Link, from_frame: float) -> None:
    m, out = link.member, link.member.out
    axial = max(m.row["Pu"], from_frame) / (m.steel.fy * m.section["A"])
    if axial >= m.steel.ry:
        # The axial force alone yields the link.
        out.status("link-length", "ng")
        return
    if axial <= 0.15:
        out.status("link-length", "na")
        return
    shear = min(m.row.get("Vu", link.nominal_shear), link.nominal_shear)
    ratio = out.step("rho_a", axial / (shear / link.nominal_shear))
    limit = 1.6 * link.unit_length * (1 if ratio <= 0.5 else 1.15 - 0.3 * ratio)
    out.compare("link-length", m.length, out.step("e_max", limit))
