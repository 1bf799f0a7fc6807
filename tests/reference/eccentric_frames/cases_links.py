"""Cases for links and eccentrically braced bents."""

from itertools import product

from common.drafting import FY, FYE, SPECIFIED_ROOT, beside, brace, checks, plate_box, plate_i, steel, unequal_i
from common.tables import Cell, Project, Row
from eccentric_frames.drafting import FORCES, Cells, bent, cap, leg, stand, start
from eccentric_frames.links import Link, link_of
from eccentric_frames.load_path import evaluate
from gussets.cases_gussets import BOLTED, SLOT, TWO, WELDED, gusset

STRENGTH = "V_p|M_p|rho|P_ye|V_pv|V_pm|M_pe|V_pe|V_ip|V_o|check:link-axial-force"
ROTATION = "gamma_.*|check:analysed-rotation|" + checks("link-rotation")
LENGTH = "rho_a|e_max|" + checks("link-length")
SPACING = "d_o_max|" + checks("link-stiffener-spacing", "link-end-panel")
SIZES = "b_req|t_req|" + checks("link-stiffener-(width|thickness)")
WELDS = "P_st|g_req|" + checks("link-web-welds", "link-weld-gap", "link-stiffener-flange-welds")
DETAILS = checks("link-(section|web|flange-welds|end-stiffeners|stiffener-sides|frame)")
PLATES = checks("width-thickness-.*")
BRACING = "n|beta_(br|T|Tb)|check:(link-braced|shortened)-length|" + checks("flexural-slenderness", "hinge-brace-.*")
FRAMED = f"V_o|{ROTATION}|{LENGTH}|" + checks("link-frame", "link-to-column", "link-joint")
BENT = FORCES + r"|(M_e|V_bs?|V_ds|[VPH]_d)_[A-Z]+\d|V_T\d_1R"
BRACE = "L_wp|theta|P_dl|P_u[ct]|M_1|M_ux|V_u|" + checks(
    "(compression|tension)(-flexure)?", "shear", "restrained-brace"
)
BEAM = "M_2|V_2"
COLUMN = "M_l|delta_b|M_ul|V_ul"
GUSSET = "P_ru_b|T_b|C_j|" + checks("brace-fracture", "gusset-(tension|compression)", "brace-(welds|bolts)")

ROLLED = "W16X77"
USUAL: Cells = {"Pu": 0, "plain_web": "yes", "web-to-flange_weld": "CJP", "end_stiffeners": "yes", "Fexx": 70}
USUAL |= {"stiffener_spacing": 10, "stiffener_sides": 2, "stiffener_width": 5, "stiffener_thickness": 0.55}
USUAL |= {"stiffener_material": "A709 Gr 36", "web_weld_size": 0.3, "web_weld_gap": 1.6}
USUAL |= {"flange_weld_size": 0.25, "flange_weld_length": 3}


def trial(p: Project, section: str) -> Link:
    return link_of(p, Row({"section": section, "material": steel(p), "e": 1, "Pu": 0}))


def link(p: Project, wanted: str, section: str, rho: float, **cells: Cell) -> str:
    """`rho` is the link's length over Mp/Vp."""
    usual: Cells = {"section": section, "material": steel(p), "e": rho * trial(p, section).unit_length}
    return p.marked("links", f"L{len(p.rows('links')) + 1}", wanted, usual | USUAL | cells)


def alone(p: Project, wanted: str, section: str = ROLLED, rho: float = 1.3, /, **cells: Cell) -> None:
    link(p, wanted, section, rho, **{"rotation": 0.05, **cells})


def at_limit(
    p: Project, wanted: str, check: str, cell: str, power: int, section: str, rho: float = 1.3, /, **cells: Cell
) -> None:
    """Two links with ratios of 0.99 and 1.01. The ratio varies as `cell` to that power."""
    for target in beside(1):
        alone(p, wanted, section, rho, **cells)
        row = p.rows("links")[-1]
        ratio = float(evaluate(p)[row.text("id")][f"ratio:{check}"])
        row.cells |= Row({cell: row[cell] * (target / ratio) ** power}).cells


def strengths() -> Project:
    p = start("links")
    welded, box = plate_i(p, 5, 32), plate_box(p, 14, 34)
    # Yielding in shear and in flexure, with axial forces that do and do not lower those strengths.
    for (section, rho), share in product(((ROLLED, 1.3), (welded, 2.9), (box, 1.9)), (*beside(0.15), 0.55)):
        alone(p, STRENGTH, section, rho, Pu=share * FYE * trial(p, section).member.section["A"])
    for rho in (1.55, 2.1, 2.65):
        at_limit(p, ROTATION, "link-rotation", "rotation", 1, ROLLED, rho)
    squash, shear = FY * trial(p, ROLLED).member.section["A"], trial(p, ROLLED).nominal_shear
    for share in beside(0.15):
        alone(p, LENGTH, ROLLED, 2, Pu=share * squash)
    # The shear is blank, low enough to shorten the link, and more than the link can carry.
    limits: tuple[tuple[float, Cell], ...] = ((0.48, ""), (0.3, 0.4 * shear), (0.6, 2 * shear))
    for share, stated in limits:
        at_limit(p, LENGTH, "link-length", "e", 1, ROLLED, Pu=share * squash, Vu=stated)
    for side in beside(SPECIFIED_ROOT):
        alone(p, PLATES, plate_i(p, 0.32 * side, 1.49 * side))
        alone(p, PLATES, plate_box(p, 0.64 * side, 1.67 * side), 1.58)
        alone(p, PLATES, plate_box(p, 12, 0.64 * side), 1.62)
    lateral: Cells = {"hinge_bracing": "lateral", "hinge_brace_strength": 40, "hinge_brace_stiffness": 90}
    alone(p, BRACING, **lateral)
    at_limit(p, BRACING, "flexural-slenderness", "Lb", 1, ROLLED, Lb=100, **lateral)
    # An unbraced length below, at and above the link's length. Only the shortest has room for every brace.
    torsional: Cells = {"hinge_bracing": "torsional", "hinge_brace_moment": 600, "braced_points": 2}
    torsional |= {"hinge_brace_rotational_stiffness": 9000, "brace_stiffener_width": 0}
    for share in (0.4, 0.98, 1, 1.5):
        alone(p, BRACING, e=50, Lb=50 * share, **torsional)
    # The axial force alone is about enough to yield the link.
    for share in beside(1):
        alone(p, checks("link-length"), ROLLED, 1, Pu=share * FYE * squash / FY)
    for section in ("HSS12X8X5/8", "C15X50", unequal_i(p, 18, 0.5, (9, 0.9), (11, 0.9))):
        alone(p, checks("link-section"), section)
    alone(p, DETAILS, welded)
    alone(
        p, DETAILS, welded, plain_web="no", end_stiffeners="no", stiffener_sides=1, **{"web-to-flange_weld": "fillet"}
    )
    alone(p, DETAILS, box, plain_web="", end_stiffeners="", **{"web-to-flange_weld": ""})
    return p


def stiffened() -> Project:
    p = start("link-stiffeners")
    box = plate_box(p, 14, 34)
    for rho, rotation in ((1.3, 0.01), (1.58, 0.09), (2.57, 0.035)):
        at_limit(p, SPACING, "link-stiffener-spacing", "stiffener_spacing", 1, ROLLED, rho, rotation=rotation)
    at_limit(p, SPACING, "link-end-panel", "stiffener_spacing", 1, ROLLED, 1.62)
    at_limit(p, SPACING, "link-end-panel", "end_panel", 1, ROLLED, 2.63, end_panel=10, stiffener_spacing=50)
    for rho in beside(5):
        alone(p, SPACING, ROLLED, rho, stiffener_spacing=50)
    at_limit(p, SPACING, "link-stiffener-spacing", "stiffener_spacing", 1, box, 1.58)
    # The end panel is wider than the others.
    for section in (ROLLED, box):
        at_limit(p, SPACING, "link-stiffener-spacing", "end_panel", 1, section, end_panel=9, stiffener_spacing=4)
    alone(p, SPACING, box, 1.62)
    for web in beside(0.64 * SPECIFIED_ROOT):
        alone(p, SPACING, plate_box(p, 14, web))
    # The least thickness is set by the floor, and then by the web.
    thick_box = p.define("sections", "s", {"type": "box", "d": 22, "bf": 15, "tf": 1.2, "tw": 0.8})
    sizes = ((ROLLED, 4.695, 0.375), ("W14X132", 6.705, 0.484), (box, 4.2, 0.5), (thick_box, 6.7, 0.6))
    for (section, width, thickness), side in product(sizes, beside(1)):
        alone(p, SIZES, section, stiffener_width=side * width, stiffener_thickness=thickness / side)
    for section in (ROLLED, plate_i(p, 5, 32), box):
        at_limit(p, WELDS, "link-web-welds", "web_weld_size", -1, section)
    at_limit(p, WELDS, "link-stiffener-flange-welds", "flange_weld_length", -1, ROLLED, stiffener_material="A709 Gr 50")
    for length in beside(5):
        alone(p, WELDS, flange_weld_length=length)
    for gap in beside(3 * 0.455):
        alone(p, WELDS, web_weld_gap=gap)
    return p


def panel(p: Project, layout: str, section: str = ROLLED, rho: float = 1.3, /, **cells: Cells) -> Cells:
    """A panel with its own link, brace and beam. `cells` holds what is unusual about each member."""
    joint: Cells = {} if layout == "inverted V" else {"connection": "moment", "connection_moment_strength": 14000}
    strut: Cells = {"system": "EBF", "K": 0.9, "holes": "none", "U": 1, **cells.get("brace", {})}
    beam = {"section": "W24X146"} | joint | cells.get("beam", {})
    return {
        "layout": layout,
        "link": link(p, FRAMED, section, rho, **cells.get("link", {})),
        "brace": brace(p, BRACE, str(strut.pop("section", "W12X96")), **strut),
        "beam": cap(p, "EBF", str(beam.pop("section")), BEAM, **beam),
    }


def frame(p: Project, tiers: list[list[Cells]], axis: str = "strong", **cells: Cell) -> None:
    lines = range(len(tiers[0]) + 1)
    columns = [[leg(p, "EBF", ("W14X257", "W14X193")[line % 2], axis, COLUMN) for line in lines] for _ in tiers]
    bent(p, "EBF", BENT, stand(tiers, columns), **cells)


def bents() -> Project:
    p = start("eccentric-bents")
    box = plate_box(p, 14, 34)
    # The rotation comes from the mechanism, or is stated as less, or as more. The last bent has not yielded.
    frame(p, [[panel(p, "inverted V")]], load_height=60)
    frame(p, [[panel(p, "rising", link={"rotation": 0.03}, brace={"link_moment_share": 0.3})]], "weak")
    frame(p, [[panel(p, "falling", box, link={"rotation": 0.07}, beam={"connection": "simple"})]], load_entry="columns")
    # The link is stronger than the beam outside the link, so the link sets the forces on the connection.
    frame(p, [[panel(p, "rising", ROLLED, 2.8, beam={"section": "W14X68"})]], displacement_demand=0.6)
    shared: Cells = {"link_moment_share": 0.25}
    tiers = [[panel(p, "inverted V", "W18X119")], [panel(p, "inverted V", box, 1.5, brace=shared)]]
    frame(p, tiers, load_height=48, load_entry="columns")
    # Two links meet at one column, under a tier with an open bay.
    strut: Cells = {"layout": "open", "beam": cap(p, "EBF", "W24X146")}
    tiers = [[panel(p, "rising"), panel(p, "falling", box)], [strut, panel(p, "inverted V", ROLLED, 2.2)]]
    frame(p, tiers, load_height=54)
    tiers = [[panel(p, "inverted V", "W18X119"), panel(p, "rising")], [panel(p, "falling"), panel(p, "falling", box)]]
    frame(p, tiers, load_height=54, load_entry="columns")
    # The beam has the link's section, and either the link's steel or another.
    for material in (steel(p), "A992"):
        frame(p, [[panel(p, "inverted V", beam={"section": ROLLED, "material": material})]])
    # The column is so slender in the bent's plane that the moment from the link is magnified, and then not quite.
    for height in (310, 290):
        columns = [[leg(p, "EBF", "W14X90", "weak", COLUMN) for _ in range(2)]]
        bent(p, "EBF", BENT, stand([[panel(p, "rising") | {"height": height}]], columns))
    # The bay is so wide that the frame's axial force is about enough to yield the link.
    sample = trial(p, ROLLED)
    for share in beside(FYE * sample.member.section["A"] / sample.shear):
        own = panel(p, "rising", ROLLED, 1, beam={"connection": "simple"}) | {"width": 120 * share, "height": 120}
        bent(p, "EBF", r"N_l_.*", [[own]])
        p.wanted |= {str(own["link"]): checks("link-length"), str(own["brace"]): "", str(own["beam"]): ""}
    return p


def permanent_forces() -> Project:
    """The brace's force is stated in each sense, and then is needed because the beam's load is not just uniform."""
    p = start("eccentric-permanent-forces")
    cases: tuple[tuple[Cells, Cells], ...] = (
        ({"Pdl": 40}, {}),
        ({"Pdl": -40, "link_moment_share": 0.2}, {}),
        ({"Pdl": 25}, {"Mdl": 900, "Vdl": 30}),
        ({}, {"w": 0}),
        ({}, {"Mdl": 900}),
        ({}, {"Vdl": 30}),
        ({}, {"w": ""}),
    )
    for stated, loads in cases:
        own = panel(p, "inverted V", brace=stated, beam=loads)
        bent(p, "EBF", "", [[own]])
        p.wanted |= {str(own["link"]): "", str(own["beam"]): ""}
    return p


def connections() -> Project:
    """The net section is at each side of its limit, and then so ample that yielding sets the connection's force."""
    p = start("eccentric-gussets")
    ends = (("HSS7.500X0.375", WELDED | SLOT), ("W8X35", BOLTED | TWO))
    for (section, cells), target in (
        *product(ends, beside(1)),
        (("HSS7.500X0.375", WELDED | {"slot_width": 0.8}), 0.7),
    ):
        own = panel(p, "inverted V", brace={"section": section})
        bent(p, "EBF", "", [[own]])
        gusset(p, GUSSET, str(own["brace"]), cells | {"angle": ""})
        p.wanted |= {str(own["link"]): "", str(own["beam"]): ""}
        ratio = float(evaluate(p)[p.rows("gussets")[-1].text("id")]["ratio:brace-fracture"])
        # The tensile strength of the brace is all that changes.
        p.rows("braces")[-1].cells["material"] = steel(p, 30, round(round(1.4 * FY) * ratio / target, 2))
    return p


CASES = {
    "links": strengths,
    "link-stiffeners": stiffened,
    "eccentric-bents": bents,
    "eccentric-permanent-forces": permanent_forces,
    "eccentric-gussets": connections,
}
