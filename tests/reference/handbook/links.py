"""Handbook 39.3.2: the link of an eccentrically braced frame, which is an I with equal flanges."""

from dataclasses import dataclass
from math import sqrt

from common.steels import steel_of
from common.tables import Project
from eccentric_frames.links import listed
from handbook.frame_basis import PHI, PHI_WELD, plate_limits
from members.member import Member


@dataclass(frozen=True)
class Link:
    member: Member

    @property
    def web_area(self) -> float:
        s = self.member.section
        return (s["d"] - 2 * s["tf"]) * s["tw"]

    @property
    def v_p(self) -> float:
        """Eq. 39.8."""
        return 0.6 * self.member.steel.fy * self.web_area

    @property
    def m_p(self) -> float:
        return self.member.steel.fy * self.member.section["Zx"]

    @property
    def v_n(self) -> float:
        """Eq. 39.7."""
        return min(self.v_p, 2 * self.m_p / self.member.length)

    @property
    def rho(self) -> float:
        return self.member.length * self.v_p / self.m_p

    def hardened(self, factor: float = 1.1) -> float:
        return factor * self.member.steel.ry * self.v_n


def strength(link: Link, shear: float, axial: float) -> None:
    """Eq. 39.7 to 39.12."""
    m, out = link.member, link.member.out
    out.update({"V_p": link.v_p, "M_p": link.m_p, "rho": link.rho, "V_n": link.v_n, "V_o": link.hardened()})
    out.update({"V_u": shear, "P_u_max": axial})
    plate_limits(m, axial)
    share = axial / (m.steel.fy * m.section["A"])
    if share <= 0.15:
        out.compare("link-shear", shear, PHI * link.v_n)
        out.status("link-length", "na")
    elif share >= 1:
        out.status("link-shear", "ng")
    else:
        v_pa = out.step("V_pa", link.v_p * sqrt(1 - share**2))
        m_pa = out.step("M_pa", 1.18 * link.m_p * (1 - share))
        out.compare("link-shear", shear, PHI * min(v_pa, 2 * m_pa / m.length))
        ratio = out.step("rho_a", axial / shear * link.web_area / m.section["A"])
        out.compare("link-length", link.rho, 1.6 * (1.15 - 0.5 * ratio if ratio >= 0.3 else 1))


def between(x: float, low: tuple[float, float], high: tuple[float, float]) -> float:
    """A straight line between two points, level beyond them."""
    part = min(max((x - low[0]) / (high[0] - low[0]), 0), 1)
    return low[1] + part * (high[1] - low[1])


def rotation(link: Link, angle: float) -> None:
    """The limit on the link's rotation, and the spacing of stiffeners for that rotation."""
    row, s, out = link.member.row, link.member.section, link.member.out
    out.compare("link-rotation", angle, between(link.rho, (1.6, 0.08), (2.6, 0.02)))
    first = row.get("end_panel", row["stiffener_spacing"])
    if link.rho < 2.6:
        limit = between(angle, (0.02, 52), (0.08, 30)) * s["tw"] - s["d"] / 5
        out.compare("link-stiffener-spacing", max(first, row["stiffener_spacing"]), limit)
    else:
        out.status("link-stiffener-spacing", "na")
    if 1.6 < link.rho <= 5:
        out.compare("link-end-panel", first, 1.5 * s["b"])
    else:
        out.status("link-end-panel", "na")


def stiffeners(project: Project, m: Member) -> None:
    row, s, out = m.row, m.section, m.out
    width, thickness, is_paired = row["stiffener_width"], row["stiffener_thickness"], row["stiffener_sides"] == 2
    listed(out, "link-web", row.text("plain_web"), "yes")
    listed(out, "link-end-stiffeners", row.text("end_stiffeners"), "yes")
    out.require("link-stiffener-sides", is_paired or s["d"] < 25)
    out.require("link-stiffener-width", width >= out.step("b_req", s["b"] / 2 - s["tw"]))
    needed = out.step("t_req", max((0.75 if is_paired else 1) * s["tw"], 3 / 8))
    out.require("link-stiffener-thickness", thickness >= needed)
    force = steel_of(project, row.text("stiffener_material"), "plate").fy * width * thickness
    pair = 2 * PHI_WELD * 0.6 * row["Fexx"] * 0.707
    out.compare("link-web-welds", force, pair * row["web_weld_size"] * (s["flat_d"] - 2 * row["web_weld_gap"]))
    out.compare("link-stiffener-flange-welds", force / 4, pair * row["flange_weld_size"] * row["flange_weld_length"])


def lateral_support(m: Member) -> None:
    row, s, kind = m.row, m.section, m.row.text("hinge_bracing")
    force = m.out.step("P_br", 0.06 * m.steel.fye * s["b"] * s["tf"])
    if kind == "lateral":
        m.out.compare("link-lateral-support", force, row["hinge_brace_strength"])
    elif kind == "torsional":
        m.out.compare("link-lateral-support", force * (s["d"] - s["tf"]), row["hinge_brace_moment"])
    else:
        m.out.status("link-lateral-support", "ng" if kind else "missing")
