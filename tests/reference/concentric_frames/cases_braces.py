"""Cases for braces: steels, effective length, ductile limits, overstrength, connectors and plastic regions."""

from math import hypot

from common.drafting import (
    FYE,
    SPECIFIED_ROOT,
    beside,
    brace,
    checks,
    plate_box,
    plate_i,
    single_panel,
    steel,
    steel_at,
)
from common.sections import catalog
from common.steels import GRADES
from common.tables import Cell, Project
from concentric_frames.load_path import evaluate
from members.member import END_FACTORS

__all__ = ["CASES", "evaluate"]

FORCES = "KL_r|T_ne|C_ne|C_pb|T_o|C_o|C_pbo|L_pc|L_pe"
PAIR: dict[str, Cell] = {"connector_type": "welded", "clear_length": 130, "connectors": 2, "connector_strength": 130}
USUAL: dict[str, Cell] = {"length": 150, "K": 0.9}


def strengths() -> Project:
    p = Project("brace-strengths", 1.15)
    shapes = {"plate": plate_i(p, 5, 20), "rolled": "W8X40", "R": "HSS8X4X1/2", "O": "HSS6.625X0.500"}
    wanted = "F_ye|F_ue|T_o|C_o|check:(ductile|compatible)-steel"
    for grade, product in GRADES:
        brace(p, wanted, shapes[product], grade, **USUAL)
    for fy in (50, 50.5):
        brace(p, "check:(ductile-yield-limit|tested-steel)", "W8X40", steel(p, fy), **USUAL)
    for shape in ("W8X40", "C10X30", "WT4X24", "HSS8X4X1/2", plate_box(p, 10, 13), "2L6X4X1/2X3/8LLBB"):
        for lx, ly in ((150, 150), (290, 40)):
            brace(p, FORCES, shape, Lx=lx, Ly=ly, **USUAL, **(PAIR if shape[0] == "2" else {}))
    brace(p, FORCES, "L6X4X1/2", **USUAL)

    for ends in END_FACTORS:
        brace(p, "KL_r", "W8X40", length=150, ends=ends)
    brace(p, "KL_r", "W8X40", length=150, ends="fixed-free", K=0.7)
    # Single angles: the four equations of AASHTO 6.9.4.4, its floor, its scope, and a stated length factor.
    angle = "KL_r|C_ne|check:brace-slenderness"
    for shape, side, radius in (("L4X4X1/2", "", "ry"), ("L6X4X1/2", "long", "ry"), ("L6X4X1/2", "short", "rx")):
        for ratio in (30, *beside(80), 125):
            brace(p, angle, shape, length=ratio * catalog()[shape][radius], ends="bolted", connected_side=side)
    for ratio in beside(80):
        brace(p, angle, "L4X3-1/2X1/2", length=ratio * 1.23, ends="welded", connected_side="short")
    for shape, side in (("L5X3X1/2", "short"), ("L6X3-1/2X1/2", "short"), ("L6X3-1/2X1/2", "long")):
        brace(p, angle, shape, length=80, connected_side=side)
    for ends in ("pin-connected", "fixed-pinned"):
        brace(p, angle, "L4X4X1/2", length=110, ends=ends)
    brace(p, angle, "L4X4X1/2", length=110, K=0.7, Ky=0.85, Lx=120)

    # SDSSB 3.3: lengths from the panel, and X-bracing.
    placed = "L_wp|theta|KL_r|C_o|L_pc|check:work-point-length"
    for layout in ("rising", "falling", "V", "inverted V"):
        single_panel(p, layout, brace(p, placed, "W8X40", ends="welded"))
    for shape, attached in (("W8X40", "yes"), ("W8X40", "no"), ("L6X6X1", "yes"), ("L6X4X1/2", "yes")):
        single_panel(p, "X", brace(p, placed, shape, ends="bolted", attached_at_crossing=attached))
    single_panel(p, "X", brace(p, placed, "W8X40", K=0.6, attached_at_crossing="yes"))
    for share in (0.985, 0.995):
        mark = brace(
            p, "KL_r|check:work-point-length", "W8X40", length=share * hypot(240, 170), attached_at_crossing="yes"
        )
        single_panel(p, "X", mark)
    return p


def limits() -> Project:
    p = Project("brace-limits", 1.15)
    for shape, element, title, limit, lx in (
        ("W8X40", 0, "flange", 0.30, 150),
        ("W24X55", 1, "web", 1.49, 150),
        ("HP14X73", 1, "web", 0.94, 150),
        ("C10X30", 0, "flange", 0.30, 150),
        ("C15X33.9", 1, "web", 1.49, 150),
        ("WT4X24", 0, "flange", 0.30, 150),
        ("WT4X24", 1, "stem", 0.30, 150),
        ("WT4X24", 1, "stem", 0.38, 60),
        ("L4X4X1/2", 0, "leg", 0.30, 150),
        ("2L6X4X1/2LLBB", 0, "outstanding-leg", 0.30, 150),
        ("2L6X4X1/2X3/8SLBB", 1, "inner-leg", 0.30, 150),
        ("HSS8X4X1/2", 1, "web", 0.55, 150),
        ("HSS6X6X3/8", 0, "flange", 0.55, 150),
        ("HSS7.500X0.375", 0, "wall", 0.038, 150),
    ):
        for z in beside(limit):
            material = steel_at(p, shape, element, z, expected=False)
            extra = PAIR if shape[0] == "2" else {}
            brace(p, checks(f"width-thickness-{title}"), shape, material, Lx=lx, **USUAL, **extra)
    for side in beside(SPECIFIED_ROOT):
        brace(p, checks("width-thickness-.*"), plate_i(p, 0.3 * side, 1.49 * side), **USUAL)
        brace(p, checks("width-thickness-.*"), plate_box(p, 0.55 * side, 0.55 * side), **USUAL)
    for ratio in beside(200):
        brace(p, checks("brace-slenderness"), "W8X40", length=ratio * catalog()["W8X40"]["ry"] / 0.9, K=0.9)

    # SDSSB 5.2.5.5. The first pair buckles about y, which shears its connectors, and the second about x.
    wanted = checks("connector-.*") + "|KL_r"
    pair = catalog()["2L6X4X1/2X3/8LLBB"]
    sheared = beside(3 * 0.4 * 0.54 * 250 / pair["ry"] * pair["rz"])
    for shape, clears in ((pair.name, sheared), ("2L6X4X1/2X3/8SLBB", beside(230.2))):
        for clear, strength in zip(clears, beside(FYE * catalog()[shape]["A"] / 4), strict=True):
            cells = PAIR | {"clear_length": clear, "connector_strength": strength}
            brace(p, wanted, shape, length=250, K=0.54, **cells)
    for count in (0, 1, 3, 4, 6):
        brace(p, wanted, "2L4X4X1/2X3/8", **USUAL, **PAIR | {"connectors": count, "connector_type": "snug"})
    for spacing in (*beside(130 / 4), 50):
        brace(p, wanted, "2L4X4X1/2X3/8", connector_spacing=spacing, **USUAL, **PAIR)
    return p


CASES = {"brace-strengths": strengths, "brace-limits": limits}
