"""Cases for moment frames and eccentrically braced frames on the handbook basis."""

from collections.abc import Callable
from functools import partial
from math import sqrt

from common.drafting import FY, beside, checks, either_side, plate_box, plate_i, steel, unequal_i
from common.tables import Cell, Findings, Project, Row
from eccentric_frames.drafting import Cells
from eccentric_frames.drafting import start as start_braced
from handbook.eccentric_frames import evaluate as evaluate_eccentric_frames
from handbook.links import Link
from handbook.moment_frames import evaluate as evaluate_moment_frames
from members.member import member_of
from moment_frames.drafting import bent, cap, numbered, plates, portal, post
from moment_frames.drafting import start as start_framed

FORCE = r"Q_[esc]|R|R_u|Omega|k_s_T\d|check:elastic-force"
BENT = FORCE + r"|V_T\d|" + checks("moment-ratio-.*", "column-mechanism", "multitier-hinges")
PLATES = checks("width-thickness-.*")
HINGE = "F_ye|M_oc|V_o|k_s|M_u|P_ot|" + checks("column-axial", "compression-flexure", "shear", "least-compression")
ASKED = checks("dissipating-steel", "tough-welds", "tested-link-joint", "link-joint")
PANEL = "[MV]_uj|V_[un]p|" + checks("panel-.*")
STRENGTH = "V_[pnou]|M_p|rho|P_u_max|[VM]_pa|rho_a|" + checks("link-shear", "link-length")
ROTATION = checks("link-rotation", "link-stiffener-spacing", "link-end-panel")
DETAILS = "b_req|t_req|" + checks("link-(section|web|end-stiffeners|stiffener-(sides|width|thickness)|.*-welds)")
SUPPORT = "P_br|" + checks("link-lateral-support")
BRACE = "P_fb|M_1b|[TC]_j|" + checks("compression", "restrained-brace", "width-thickness-.*")
BEAM = "M_e|V_e|V_r|P_br|" + checks("beam-twist", "joint-moment")

ROLLED = "W16X77"
LINK: Cells = {"Pu": 0, "plain_web": "yes", "end_stiffeners": "yes", "Fexx": 70, "stiffener_material": "A709 Gr 36"}
LINK |= {"stiffener_spacing": 10, "stiffener_sides": 2, "stiffener_width": 5, "stiffener_thickness": 0.55}
LINK |= {"web_weld_size": 0.3, "web_weld_gap": 1, "flange_weld_size": 0.25, "flange_weld_length": 3}


def start(name: str) -> Project:
    fields = {"scope": "components", "basis": "handbook", "SDS (g)": "1.1", "SD1 (g)": "0.5"}
    units = start_framed(name).units | start_braced(name).units | {"elastic_force": "kip"}
    return Project(name, 1.15, fields=fields, units=units)


def evaluate(project: Project) -> dict[str, Findings]:
    return evaluate_eccentric_frames(project) if project.rows("links") else evaluate_moment_frames(project)


def straddle(p: Project, check: str, build: Callable[[Project, float], str], low: float, high: float) -> None:
    """Builds two cases, with ratios of 0.99 and 1.01. `build` returns the mark of the component with that check."""

    def ratio(value: float) -> float:
        trial = start(p.name)
        mark = build(trial, value)
        return float(evaluate(trial)[mark][f"ratio:{check}"])

    for value in either_side(ratio, low, high):
        build(p, value)


def column(p: Project, wanted: str, section: str = "W14X211", /, force: float = 900, **cells: Cell) -> str:
    """A column in a portal of its own."""
    mark = post(p, wanted, section, **cells)
    portal(p, "", mark, cap(p), elastic_force=force, load_height=60)
    return mark


def joint(p: Project, mark: str, beam: str, attached: str, doubler: Cell = "") -> str:
    portal(p, "", mark, beam, elastic_force=900)
    cells: Cells = {"beam": beam, "column": mark, "attached": attached, "type": "welded", "Fexx": 70}
    return numbered(p, "connections", PANEL, cells | {"doubler_thickness": doubler})


def moment_frames() -> Project:
    p = start("handbook-moment-frames")
    # The elastic force is given, on the plateau of the spectrum, and beyond it.
    portal(p, BENT, post(p, f"{HINGE}|{ASKED}", Mux=500, Muy=300), cap(p), elastic_force=900, load_height=70)
    portal(p, BENT, post(p, HINGE, base="pinned", Pu=700), cap(p), weight=200, lateral_stiffness=150)
    portal(p, BENT, post(p, HINGE, axis="weak", Mux=900, Muy=200), cap(p), weight=900, lateral_stiffness=60)
    # Two tiers of two bays on pins, and then one mark in both tiers.
    grid = [[post(p, HINGE, section, base="pinned") for _ in range(3)] for section in ("W14X311", "W14X159")]
    bent(p, BENT, grid, [[cap(p), cap(p)]] * 2, ([240, 330], [198.65, 217.3]), elastic_force=1200, load_height=66)
    both = post(p, HINGE, base="pinned")
    bent(p, BENT, [[both, both]] * 2, [[cap(p)]] * 2, ([280], [198.65, 217.3]), elastic_force=700)
    for arm in (70, 120):
        column(p, HINGE, Lo=arm)
    for least in (340, 380):
        column(p, HINGE, Pdl=650, Pu_min=least)
    for kind in ("lateral", "torsional", "none", ""):
        column(p, checks("hinge-support"), hinge_bracing=kind)
    for side in beside(1 / sqrt(50)):
        column(p, PLATES, plate_i(p, 52 * side, 20))
        column(p, f"{PLATES}|check:hinge-support", plate_box(p, 110 * side, 110 * side))
        column(p, f"{PLATES}|check:hinge-support", plates(p, "pipe", 1300 * side / sqrt(50), "", "", 1))
    # A web in each range of Table 39.2.
    for load in (-150, 100, 2000):
        column(p, PLATES, plates(p, "I", 20, 14, 1.2, 0.5), force=50, Pdl=load, Pu=1, base="pinned")
    straddle(p, "column-axial", lambda p, load: column(p, HINGE, Pdl=load), 100, 900)
    straddle(p, "compression-flexure", lambda p, force: column(p, HINGE, force=force), 500, 4000)
    straddle(p, "flexural-slenderness", lambda p, lb: column(p, checks("flexural-slenderness"), Lb=lb), 100, 300)

    def capped(p: Project, tf: float) -> str:
        return portal(p, BENT, post(p, ""), cap(p, "", plates(p, "I", 36, 14, tf, 0.625)), elastic_force=900)

    def doubled(attached: str, p: Project, doubler: float) -> str:
        return joint(p, post(p, "", material="A709 Gr 36"), cap(p), attached, doubler)

    def thin(p: Project, tw: float) -> str:
        return joint(p, post(p, "", "W12X96"), cap(p, "", plates(p, "I", 54, 18, 1.5, tw)), "column")

    straddle(p, "moment-ratio-A1", capped, 0.6, 2.5)
    for attached in ("column", "beam"):
        straddle(p, "panel-shear", partial(doubled, attached), 0.1, 4)
        box, girder = plates(p, "box", 24, 18, 1.25, 1.5), plates(p, "box", 48, 22, 1.5, 0.875)
        joint(p, post(p, "", box, axis="weak"), cap(p, "", girder), attached)
    straddle(p, "panel-thickness", thin, 0.4, 1.2)
    return p


def tier(p: Project, wanted: str, section: str, rho: float, cells: Cells) -> Cells:
    """A link of length `rho` Mp/Vp, with its brace and its beam."""
    link: Cells = {"section": section, "material": steel(p)}
    length = rho / Link(member_of(p, Row(link), 1)).rho
    brace: Cells = {"system": "EBF", "section": "HSS12X12X5/8", "material": "A500 Gr B", "K": 1, "Pdl": 12}
    beam: Cells = {"system": "EBF", "K": 1, "w": 0.5, "holes": "none", "U": 1, "connection": "simple"}
    return {
        "link": p.marked("links", f"L{len(p.rows('links')) + 1}", wanted, link | {"e": length} | LINK | cells),
        "brace": numbered(p, "braces", "", brace),
        "beam": numbered(p, "beams", "", link | beam),
    }


def eccentric(p: Project, wanted: str, tiers: list[Cells], layout: str = "inverted V", **cells: Cell) -> None:
    usual: Cells = {"system": "EBF", "load_height": 0, "elastic_force": 600, "displacement_demand": 1.1}
    mark = numbered(p, "bents", wanted, usual | cells)
    for level, named in enumerate(tiers):
        place: Cells = {"bent": mark, "tier": level + 1, "bay": 1, "layout": layout}
        p.add("panels", place | {"width": 360, "height": 200 - 30 * level} | named)


def link(p: Project, wanted: str, section: str = ROLLED, rho: float = 1.3, /, sway: Cell = 1.1, **cells: Cell) -> str:
    """A link at midspan of a bent of its own."""
    named = tier(p, wanted, section, rho, cells)
    eccentric(p, "", [named], displacement_demand=sway)
    return str(named["link"])


def links() -> Project:
    p = start("handbook-links")
    squash = FY * 22.6

    def varied(check: str, wanted: str, rho: float, cell: str, span: tuple[float, float], **cells: Cell) -> None:
        straddle(p, check, lambda p, value: link(p, wanted, ROLLED, rho, **(cells | {cell: value})), *span)

    for rho, share in ((1.3, 0), (2.3, 0), (1.3, 0.4), (1.9, 0.4)):
        varied("link-shear", STRENGTH, rho, "Vu", (85, 300), Pu=share * squash)
    for share in (*beside(0.15), 1.01):
        link(p, STRENGTH, Pu=share * squash)
    # Eq. 39.12, and then Eq. 39.11, near the boundary between the two equations and far from that boundary.
    for axial in (*beside(150), 330):
        varied("link-length", STRENGTH, 1, "e", (20, 80), Pu=1.05 * axial, Vu=158.2)
    for rho in (1.58, 2.1, 2.62):
        varied("link-rotation", ROTATION, rho, "sway", (0.5, 4))
    for rho, sway in ((1.3, 0.3), (1.3, 3), (2.57, 1.9)):
        varied("link-stiffener-spacing", ROTATION, rho, "stiffener_spacing", (5, 30), sway=sway)
    varied("link-end-panel", ROTATION, 1.62, "end_panel", (5, 30))
    for rho in beside(5):
        link(p, ROTATION, ROLLED, rho, stiffener_spacing=50)
    for angle in (0.01, 0.12):
        link(p, ROTATION, rotation=angle)
    varied("link-web-welds", DETAILS, 1.3, "web_weld_size", (0.1, 0.5))
    varied("link-stiffener-flange-welds", DETAILS, 1.3, "flange_weld_length", (1, 4))
    for kind, cell in (("lateral", "hinge_brace_strength"), ("torsional", "hinge_brace_moment")):
        varied("link-lateral-support", SUPPORT, 1.3, cell, (5, 900), hinge_bracing=kind)
    for kind in ("none", ""):
        link(p, SUPPORT, hinge_bracing=kind)
    for side in beside(1):
        link(p, DETAILS, plates(p, "I", 25 * side, 10, 1, 0.6), stiffener_sides=1, stiffener_thickness=0.6 * side)
        link(p, DETAILS, plates(p, "I", 20, 10, 1, 0.6), stiffener_thickness=0.45 * side, stiffener_width=4.4 * side)
        link(p, DETAILS, stiffener_thickness=0.375 * side)
        link(p, PLATES, plate_i(p, 52 / sqrt(FY) * side, 68 * side))
        link(p, PLATES, plate_i(p, 5, 56 * side), Pu=360)
    link(p, DETAILS, plain_web="no", end_stiffeners="no")
    for section in ("HSS12X8X5/8", unequal_i(p, 18, 0.5, (9, 0.9), (11, 0.9))):
        link(p, checks("link-section"), section)
    return p


def eccentric_frames() -> Project:
    p = start("handbook-eccentric-frames")

    def framed(p: Project, layout: str, brace: Cells, beam: Cells) -> str:
        named = tier(p, f"{STRENGTH}|{ROTATION}|{ASKED}|gamma_t", ROLLED, 1.3, {})
        eccentric(p, FORCE, [named], layout)
        for table, cells, wanted in (("braces", brace, BRACE), ("beams", beam, BEAM)):
            p.rows(table)[-1].cells |= Row(cells).cells
            p.wanted[p.rows(table)[-1].text("id")] = wanted
        sides = 2 if p.rows("braces")[-1].text("section").startswith("W") else 1
        p.component(
            "gussets", "", {"brace": named["brace"], "material": steel(p), "plates": sides, "fastener": "welded"}
        )
        return str(named["brace"])

    straddle(p, "compression", lambda p, k: framed(p, "inverted V", {"K": k}, {}), 0.8, 3)
    for section in ("W12X65", "W12X96", "HSS14.000X0.250", "HSS12X12X5/16"):
        framed(p, "inverted V", {"section": section, "material": steel(p, 50)}, {"section": "W24X131"})
    framed(p, "inverted V", {"link_moment_share": 0.3}, {})
    framed(p, "rising", {}, {})
    for layout, strength in (("rising", 6040), ("falling", 6160)):
        framed(p, layout, {}, {"connection": "moment", "connection_moment_strength": strength})
    # Each of two tiers takes the whole design force and the whole displacement.
    wanted = f"V_u|{ROTATION}|" + checks("link-shear")
    tiers = [tier(p, wanted, section, 1.3, {}) for section in ("W18X106", ROLLED)]
    weighed: Cells = {"elastic_force": "", "weight": 700, "lateral_stiffness": 900}
    weighed |= {"displacement_demand": "", "elastic_displacement": 0.8}
    eccentric(p, FORCE, tiers, "inverted V", **weighed)
    return p


CASES = {
    "handbook-moment-frames": moment_frames,
    "handbook-links": links,
    "handbook-eccentric-frames": eccentric_frames,
}
