"""Cases for columns that hinge: their strength, proportions, bracing and changes of section."""

from functools import partial

from common.drafting import beside, checks
from common.tables import Cell, Project
from moment_frames.drafting import member, numbered, plates, post, start, straddle
from moment_frames.load_path import evaluate

__all__ = ["CASES", "evaluate"]

HINGE = "A_g|M_pe|M_oc|V_o|f_b|f_bc|L_p|L_pr|V_ne|M_pc[xy]|R_o|ratio:(yield-surface|hinge-shear)"
PLATES = "k_[fw]|check:box-webs|" + checks("width-thickness-.*")
BRACING = "n|P_br|M_Tb|beta_(br|T|sec|Tb)|" + checks("hinge-brac.*")
# The squash loads of the usual column, a W14X211 of A992.
SQUASH, EXPECTED_SQUASH = 62 * 50, 62 * 55


def bars(flange: int, web: int, width: float, thickness: float) -> dict[str, Cell]:
    cells: dict[str, Cell] = {"flange_stiffeners": flange, "web_stiffeners": web}
    return cells | {"stiffener_width": width, "stiffener_thickness": thickness}


def strengths() -> Project:
    p = start("hinge-strengths")
    flanged = ["W14X211", plates(p, "I", 26, 18, 1.5, 0.75), "HSS16X8X5/8", plates(p, "box", 24, 20, 1.5, 1.25)]
    stiffened = plates(p, "box", 48, 40, 1.5, 1.25, **bars(1, 2, 5, 0.75))
    flanged.append(stiffened)
    alike = ["HSS10X10X5/8", "HSS12.750X0.500", plates(p, "pipe", 24, "", "", 1.125)]
    for section, axis in [(s, axis) for s in flanged for axis in ("strong", "weak")] + [(s, "strong") for s in alike]:
        # The program leaves out the inertia of the bars about their own axes, which is 0.05% of this box's inertia.
        wanted = HINGE if section == stiffened else f"{HINGE}|EI_eff"
        post(p, wanted, section, axis=axis, base="pinned", Pu=290, Pu_min=140, Mux=1500, Muy=900)
    # Each of the three lengths governs the plastic region in turn, and then tests do.
    region = "V_o|L_p|L_pr|check:tested-plastic-region"
    post(p, region)
    post(p, region, clear_height=110)
    post(p, region, clear_height=300, Lo=90)
    post(p, region, Lo=130, base="")
    post(p, region, tested_plastic_region=20)
    post(p, "check:(column-frame|yield-surface)")
    for share in beside(1):
        post(p, "M_oc|check:plastic-moment", Mip=share * 1.17 * 55 * 390)
    for share in beside(0.15):
        post(p, "V_ne", Pu=share * EXPECTED_SQUASH)
    for share in (*beside(0.5), 0.8):
        post(p, "alpha_p|EI_eff|delta_o", Pu=share * SQUASH)
    lengths = "check:(sway-length-factor|out-of-plane-length)"
    for k in (0.98, 1):
        post(p, lengths, Kx=k)
        post(p, lengths, Ky=k)
        post(p, lengths, Kx=k, axis="weak")
        post(p, lengths, Ky=k, axis="weak")
        post(p, lengths, Kx=2 * k, base="pinned")

    def surface(section: str, p: Project, moment: float) -> str:
        return post(p, checks("yield-surface"), section, Pu=250, Mux=moment, Muy=moment / 2)

    straddle(p, "hinge-shear", lambda p, h: post(p, checks("hinge-shear"), clear_height=h, Pu=800), 60, 300)
    for section in ("W14X211", "HSS16X8X5/8", "HSS12.750X0.500"):
        straddle(p, "yield-surface", partial(surface, section), 100, 30000)
    return p


def proportions() -> Project:
    p = start("hinge-proportions")

    def web(kind: str, load: float, p: Project, tw: float) -> str:
        return post(p, "check:box-webs|" + checks("width-thickness-web"), plates(p, kind, 36, 20, 1.5, tw), Pu=load)

    def stiffened(count: int, width: float, p: Project, tf: float) -> str:
        return post(p, PLATES, plates(p, "box", 40, 44, tf, 1.25, **bars(count, 1, width, 0.75)))

    def tube(filled: str, p: Project, t: float) -> str:
        return post(p, PLATES, plates(p, "pipe", 30, "", "", t), filled=filled, Mip=90000)

    # The loads reach each branch of rows 12 and 13.
    for kind, load in (("I", 200), ("I", 1100), ("box", 400), ("box", 1400)):
        straddle(p, "width-thickness-web", partial(web, kind, load), 0.4, 1.2)
    post(p, PLATES, plates(p, "I", 36, 20, 1.5, 0.9), Pu=4460)
    for count, width in ((1, 5), (2, 4)):
        straddle(p, "width-thickness-flange", partial(stiffened, count, width), 0.5, 2.5)
    # Stiffeners so slight that k is far below 1, and then k to each side of 1.
    for reach in (1.5, *beside(3.27)):
        stiffened(1, reach, p, 1.5)
    for filled in ("no", "yes"):
        straddle(p, "width-thickness-wall", partial(tube, filled), 0.4, 2)
    for section in ("W14X132", "W14X120", "HP14X117", "HSS16X8X5/8"):
        post(p, PLATES, section)
    for axis in ("strong", "weak"):
        post(p, PLATES, plates(p, "box", 24, 20, 1, 1), axis=axis)
    straddle(p, "column-slenderness", lambda p, k: post(p, checks("column-slenderness"), Kx=k, Ky=1), 1, 3)
    straddle(p, "flexural-slenderness", lambda p, lb: post(p, checks("flexural-slenderness"), Lb=lb), 100, 400)

    def changed(check: str, sizes: tuple[float, float], p: Project, scale: float) -> str:
        column = post(p, "", plates(p, "I", 24, 16, 1.5, 1))
        other = plates(p, "I", 24 * scale ** sizes[0], 16 * scale ** sizes[1], 1.5, 1)
        cells: dict[str, Cell] = {"member": column, "type": "welded", "position": 80, "other_section": other}
        return numbered(p, "splices", checks(check), cells)

    # The other section is the larger or the smaller, in depth, width or both.
    for name, sizes in (
        ("area", (1, 1)),
        ("stiffness-about-x", (-1, 0)),
        ("stiffness-about-y", (0, 1)),
        ("strength-about-x", (1, 0)),
        ("strength-about-y", (0, -1)),
    ):
        straddle(p, f"transition-{name}", partial(changed, f"transition-{name}", sizes), 1, 2)
    return p


def protected_walls() -> Project:
    """Stiffened and filled walls, in columns that do not hinge."""
    p = start("protected-walls")

    def standing(p: Project, section: str, filled: str = "") -> str:
        cells: dict[str, Cell] = {"system": "CBF", "length": 180, "K": 1, "Pdl": 300, "Mux": 0, "Muy": 0, "Vu": 0}
        return member(p, "columns", PLATES, section, cells | {"filled": filled})

    def box(p: Project, tf: float = 1, bar: float = 0.75) -> str:
        return standing(p, plates(p, "box", 40, 60, tf, 1.25, **bars(2, 0, 6, bar)))

    straddle(p, "width-thickness-flange", lambda p, tf: box(p, tf=tf), 0.3, 2)
    straddle(p, "width-thickness-stiffener", lambda p, t: box(p, bar=t), 0.3, 1)
    straddle(p, "width-thickness-wall", lambda p, t: standing(p, plates(p, "pipe", 40, "", "", t), "yes"), 0.3, 1)
    return p


def bracing() -> Project:
    p = start("hinge-bracing")
    lateral: dict[str, Cell] = {"hinge_bracing": "lateral", "hinge_brace_strength": 150, "hinge_brace_stiffness": 200}
    torsional: dict[str, Cell] = {"hinge_bracing": "torsional", "hinge_brace_moment": 2000, "braced_points": 2}
    torsional |= {"hinge_brace_rotational_stiffness": 90000, "brace_stiffener_width": 0}

    def varied(usual: dict[str, Cell], column: str, p: Project, value: float) -> str:
        return post(p, BRACING, **usual | {column: value})

    straddle(p, "hinge-brace-strength", partial(varied, lateral, "hinge_brace_strength"), 10, 900)
    straddle(p, "hinge-brace-stiffness", partial(varied, lateral | {"Lb": 120}, "hinge_brace_stiffness"), 10, 900)
    straddle(p, "hinge-brace-strength", partial(varied, torsional, "hinge_brace_moment"), 100, 9000)
    straddle(p, "hinge-brace-stiffness", partial(varied, torsional, "hinge_brace_rotational_stiffness"), 100, 9e5)
    others: tuple[dict[str, Cell], ...] = (
        {"base": "pinned", "braced_points": 1},
        {"Lb": 90, "brace_stiffener_width": 12, "brace_stiffener_thickness": 0.75},
        {"Cb": 1.4, "length": 220},
    )
    for cells in others:
        post(p, BRACING, **torsional | cells)
    # The member has room for a little more and a little less than its two braces, and for less than one.
    for lb in (*beside(90), 200):
        post(p, BRACING, **torsional | {"Lb": lb})
    # A web that is only just stiffer than the whole system, and one that is not.
    for length in beside(304.55):
        post(p, BRACING, **torsional | {"length": length, "Cb": 1, "hinge_brace_rotational_stiffness": 2e6})
    box = plates(p, "box", 24, 20, 1, 1.5)
    for section, axis in (("W14X132", "weak"), (box, "strong"), (box, "weak"), ("HSS12.750X0.500", "strong")):
        for usual in (lateral, torsional):
            post(p, BRACING, section, axis=axis, **usual)
    for kind in ("none", ""):
        post(p, BRACING, hinge_bracing=kind)
    return p


CASES = {
    "hinge-strengths": strengths,
    "hinge-proportions": proportions,
    "protected-walls": protected_walls,
    "hinge-bracing": bracing,
}
