"""Handbook 39.3.2: eccentrically braced bents of one bay, whose load enters at either column."""

from math import hypot

from common.optional_cells import ask
from common.tables import Findings, Project, Row
from eccentric_frames.unbuckled_braces import bent_of, braces_in, by_mark, panels_naming
from handbook.frame_basis import PHI, PHI_COMPRESSION, design_shares, plate_limits, specified
from handbook.links import Link, lateral_support, rotation, stiffeners, strength
from members.compression import compressive_strength
from members.member import Member, member_of


def run_of(panel: Row, link: Link) -> float:
    """The horizontal run of one brace, which is also the length of the beam over that brace."""
    return (panel["width"] - link.member.length) / braces_in(panel)


def lateral_strength(panel: Row, link: Link) -> float:
    """From the work that the link does in a unit sway."""
    return link.hardened() * panel["width"] / panel["height"]


def brace_of(project: Project, panel: Row, link: Link) -> Member:
    """The brace resists the link at 1.25 Ry Vn, and the connection develops the brace's expected strength."""
    run, row = run_of(panel, link), by_mark(project, "braces")[panel.text("brace")]
    m = member_of(project, row, hypot(run, panel["height"]))
    moment = link.hardened(1.25) * link.member.length / 2
    force = m.out.step("P_fb", (link.hardened(1.25) + moment / run) * m.length / panel["height"])
    compression, nominal = force + row["Pdl"], compressive_strength(specified(m))
    m.out.compare("compression", compression, PHI_COMPRESSION * nominal)
    m.out.update({"T_j": max(force, m.steel.fye * m.section["A"]), "C_j": max(compression, m.steel.ry * nominal)})
    if "link_moment_share" in row:
        m.out["M_1b"] = row["link_moment_share"] * moment
        m.out.status("restrained-brace", "confirm")
    plate_limits(m, compression, plastic=False)
    return m


def beam_of(project: Project, panel: Row, link: Link, brace: Member) -> Member:
    """The beam resists the link at 1.1 Ry Vn, and is credited with Ry."""
    m = member_of(project, by_mark(project, "beams")[panel.text("beam")], panel["width"])
    s, moment = m.section, link.hardened() * link.member.length / 2
    m.out.update({"M_e": (1 - brace.row.get("link_moment_share", 0)) * moment, "V_e": moment / run_of(panel, link)})
    web = (s["d"] - 2 * s["tf"]) * s["tw"]
    m.out.update({"P_br": 0.02 * m.steel.fy * s["b"] * s["tf"], "V_r": PHI * 0.58 * m.steel.fye * web})
    m.out.status("beam-twist", "confirm")
    if braces_in(panel) == 1 and m.row.text("connection") == "simple":
        m.out.status("joint-moment", "ng")
    elif braces_in(panel) == 1:
        permanent = m.row["w"] / 12 * m.length**2 / 8
        m.out.compare("joint-moment", moment + permanent, m.row["connection_moment_strength"])
    return m


def link_checks(project: Project, link: Link, panel: Row, share: float, axial: float) -> None:
    """`share` of the mechanism is the design force, and `axial` is in the link at the mechanism."""
    m, row, out = link.member, link.member.row, link.member.out
    is_an_i = m.section.family == "I" and not m.section.unequal
    out.require("link-section", is_an_i)
    if not is_an_i:
        return
    strength(link, max(share * link.hardened(), row.get("Vu", 0)), max(share * axial, row["Pu"]))
    bent, beam = bent_of(project, panel), by_mark(project, "beams")[panel.text("beam")]
    sway = max(bent.get("displacement_demand", 0), bent.get("elastic_displacement", 0))
    angle = max(sway / panel["height"] * panel["width"] / m.length, row.get("rotation", 0))
    rotation(link, angle)
    stiffeners(project, m)
    lateral_support(m)
    out.status("dissipating-steel", "confirm")
    ask(out, "link-joint", any(beam.text(cell) != row.text(cell) for cell in ("section", "material")))
    ask(out, "tested-link-joint", braces_in(panel) == 1)
    if braces_in(panel) == 1:
        out["gamma_t"] = 1.2 * angle


def evaluate(project: Project) -> dict[str, Findings]:
    """Each mark is in one panel. The link's axial force is worked only for a bent of one tier."""
    links = {mark: Link(member_of(project, row, row["e"])) for mark, row in by_mark(project, "links").items()}
    found = {mark: link.member.out for mark, link in links.items()}
    for mark, row in by_mark(project, "bents").items():
        tiers = [(panel, links[panel.text("link")]) for panel in panels_naming(project, "bent", mark)]
        strengths = [lateral_strength(panel, link) for panel, link in tiers]
        shares = design_shares(project, row, strengths, found.setdefault(mark, Findings()))
        for (panel, link), share, lateral in zip(tiers, shares, strengths, strict=True):
            link_checks(project, link, panel, share, lateral / braces_in(panel) if len(tiers) == 1 else 0)
            brace = brace_of(project, panel, link)
            found |= {panel.text("brace"): brace.out, panel.text("beam"): beam_of(project, panel, link, brace).out}
    return found | {mark: Findings() for mark in project.wanted if mark not in found}
