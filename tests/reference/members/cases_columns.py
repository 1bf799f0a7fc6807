"""Cases for compression, shear, interaction, and the limits of SDSSB 4.2 and 4.3 on protected members."""

from math import pi, sqrt

from common.drafting import (
    FY,
    FYE,
    ROOT,
    SPECIFIED_ROOT,
    beside,
    checks,
    column,
    plate_box,
    plate_i,
    stand_columns,
    steel,
    steel_at,
    unequal_i,
)
from common.sections import catalog
from common.steels import E
from common.tables import Cell, Project
from concentric_frames.load_path import evaluate
from members.compression import column_curve, euler

__all__ = ["CASES", "evaluate"]

STITCHED: dict[str, Cell] = {"connector_spacing": 30, "connector_type": "welded"}
WIDTHS = checks("width-thickness-.*")


def compression() -> Project:
    p = Project("compression", 1.2)
    modes = "KL_r|KL_r_m|P_ez|P_eft|P_e|P_ne"
    limit = pi * ROOT / sqrt(0.44) * catalog()["W10X68"]["ry"] / 0.9
    for length in (60, 0.93 * limit, *beside(limit), 1.07 * limit):
        column(p, modes + "|" + checks("compression"), "W10X68", length=length, Pdl=390)
    column(p, modes, "W10X68", Pdl=300, Lx=400, Kx=1.2, Ly=120, Ky=0.8, Lz=100)
    for lz in (*beside(150), 420):
        column(p, modes, "W14X90", Pdl=300, Lz=lz)
    column(p, modes + "|J|C_w", plate_i(p, 7, 30), Pdl=300, Lz=300, Kz=1.1)
    for top, bottom in (((16, 1.25), (10, 0.75)), ((9, 0.8), (14, 1.5))):
        column(p, modes + "|J|C_w|H|r_o|A_g|I_.", unequal_i(p, 20, 0.6, top, bottom), Pdl=300, Lz=190)
    for shape in ("MC6X15.3", "WT6X25"):
        column(p, modes, shape, Pdl=30, Lx=160, Ly=40, Lz=130)
        column(p, modes, shape, Pdl=30, Lx=40, Ly=160, Lz=130)
    for kind in ("welded", "riveted"):
        for shape in ("2L6X4X1/2X3/8LLBB", "2L6X4X1/2X3/4SLBB"):
            column(p, modes, shape, Pdl=30, connector_spacing=42, connector_type=kind)
    column(p, modes, "HSS8X4X1/2", Pdl=30, Lz=900)
    column(p, modes + "|A_g|r_.", plate_box(p, 14, 28), Pdl=30)

    slender = "P_o|check:compression"
    # Qs of each kind of unstiffened element.
    for shape, element, limits in (
        ("HP14X73", 0, (0.56, 1.03)),
        ("WT8X13", 1, (0.75, 1.03)),
        ("L6X6X5/16", 0, (0.45, 0.91)),
        ("2L6X6X5/16X3/8", 0, (0.45, 0.91)),
        ("2L6X4X5/16SLBB", 0, (0.56, 1.03)),
        ("MC6X15.3", 0, (0.56,)),
    ):
        for z in (*beside(*limits), 0.85):
            column(p, "P_o", shape, steel_at(p, shape, element, z), Pdl=30, **(STITCHED if shape[0] == "2" else {}))
    for y in (*beside(0.64, 1.17), 0.9):
        column(p, "P_o", plate_i(p, y * ROOT * sqrt(4 / sqrt(32)), 32), Pdl=30)
    # kc at each of its bounds, then a web that is slender at Fye but whole at Qs Fye, then both reductions at once.
    for flange, web in ((16, 20), (11, 140), (22, 38), (15, 70)):
        column(p, "P_o|P_ne", plate_i(p, flange, web), Pdl=30)
    column(p, "P_o|Q_s_f.", unequal_i(p, 20, 0.6, (16, 0.5), (20, 0.55)), Pdl=30)
    # Qa.
    for z in (*beside(1.49), 2.5):
        column(p, "P_o", plate_i(p, 6, z * ROOT), Pdl=30)
    for z in (*beside(1.40), 2.2):
        column(p, "P_o", plate_box(p, z * ROOT, 20), Pdl=30)
        column(p, "P_o", plate_box(p, 20, z * ROOT), Pdl=30)
    for shape in ("W24X55", "MC12X10.6", "HSS12X8X3/16", "HSS20X4X1/4"):
        column(p, "P_o|P_ne", shape, Pdl=30)
    for z in (*beside(0.11, 0.45), 0.118, 0.25):
        column(p, slender, "Pipe26STD", steel_at(p, "Pipe26STD", 0, z), Pdl=30)
    return stand_columns(p)


def shear_and_interaction() -> Project:
    p = Project("shear-and-interaction", 1.2)
    for z in (0.7, *beside(1.12, 1.40), 1.25, 2.2):
        column(p, "V_ne|" + checks("shear"), plate_i(p, 7, z * ROOT * sqrt(5)), Vu=345)
    for shape in ("W24X55", "C15X33.9", "WT6X25", "WT8X13", "L6X4X1/2", "HSS8X4X1/2", "HSS20X4X1/4"):
        column(p, "V_ne", shape, Vu=20)
    column(p, "V_ne", "WT8X13", steel(p, 70), Vu=20)
    column(p, "V_ne", "2L6X4X1/2X3/8LLBB", Vu=20, **STITCHED)
    column(p, "V_ne", plate_box(p, 20, 90), Vu=20)
    # A round tube that yields, and each of its two buckling stresses.
    for fy, length in ((44, 100), (90, 600), (90, 1200)):
        column(p, "V_ne", "Pipe26STD", steel(p, fy), Vu=20, length=length)

    s = catalog()["W10X68"]
    compressive = column_curve(FYE * s["A"], euler(s["A"], 0.9 * 150 / s["ry"]))
    wanted = checks("(compression|tension)(-flexure)?", "flexure-about-.") + "|P_rt"
    for ratio, moment in ((0.198, 900), (0.202, 900), (0.1, 3400), (0.6, 1100), (0.6, 1300), (1.01, 100)):
        moments: dict[str, Cell] = {"Mux": moment, "Muy": 300}
        column(p, wanted, "W10X68", Pdl=ratio * compressive, **moments)
        column(p, wanted, "W10X68", Pdl=-ratio * FYE * s["A"], holes="none", U=0.95, **moments)
    for holes, net, lag in (
        ("drilled", 17.2, 0.85),
        ("punched", 17.2, 0.85),
        ("drilled", 19, 0.97),
        ("none", "", 0.7),
        ("drilled", 20.5, 0.9),
    ):
        column(p, "P_nue|P_rt|" + checks("tension"), "W10X68", Pdl=-850, holes=holes, An=net, U=lag)
    column(p, wanted, "W10X68", Pdl=250, Muy=700)
    column(p, wanted, "L6X6X1", Pdl=40, Mux=60, Muy=35, Mnx=410, Mny=380)
    for strength in (380, *beside(FYE * catalog()["WT6X25"]["Zy"])):
        column(p, wanted, "WT6X25", Pdl=40, Mux=60, Muy=35, Mny=strength)
    for about_y in (900, 1500):
        column(p, checks("biaxial-flexure"), "W10X68", Pdl=0, Mux=2200, Muy=about_y)
    for holes in ("none", "drilled"):
        column(p, checks("tension"), "W10X68", Pdl=-500, holes=holes, An=catalog()["W10X68"]["A"], U=1)
    for twist in (150, 400):
        column(p, "M_rx", "W10X68", Ly=100, Lz=twist, Mux=2200)
    column(p, wanted, plate_i(p, 0.85 * ROOT, 25), Pdl=40, Muy=35)
    return stand_columns(p)


def protected_limits() -> Project:
    p = Project("protected-limits", 1.2)
    for shape, element, title, limits in (
        ("HP14X73", 0, "flange", (0.56, 1.00)),
        ("L6X6X5/16", 0, "leg", (0.45, 0.91)),
        ("2L6X4X5/16SLBB", 0, "outstanding-leg", (0.45, 0.91)),
        ("WT8X13", 1, "stem", (0.75, 1.03)),
        ("HSS12X8X3/16", 0, "flange", (1.40, 1.40)),
        ("HSS20X4X1/4", 1, "web", (1.40, 5.70)),
        ("Pipe26STD", 0, "wall", (0.11, 0.31)),
        ("MC12X10.6", 1, "web", (1.49,)),
    ):
        extra: dict[str, Cell] = STITCHED if shape[0] == "2" else {"Mnx": 200} if shape[0] == "L" else {}
        for limit, moment in zip(limits, (0, 20), strict=False):
            for z in beside(limit):
                material = steel_at(p, shape, element, z, expected=False)
                column(p, checks(f"width-thickness-{title}"), shape, material, Pdl=5, Mux=moment, **extra)
    for side in beside(SPECIFIED_ROOT):
        column(p, WIDTHS, plate_i(p, 0.64 * side * sqrt(4 / sqrt(1.49 * side)), 1.49 * side), Pdl=5)
        column(p, WIDTHS, plate_i(p, 0.95 * side * sqrt(0.35 / 0.7), 5.7 * side), Pdl=5, Mux=20)
        column(p, WIDTHS, plate_box(p, 1.4 * side, 1.4 * side), Pdl=5)
        column(p, WIDTHS, plate_box(p, 5.7 * side, 1.4 * side), Pdl=5, Muy=20)
        column(p, WIDTHS, plate_box(p, 1.4 * side, 1.4 * side), Pdl=5, Mux=20, Muy=20)
    # FL at 0.7 Fy, between its bounds, and at 0.5 Fy.
    for top in ((14, 1.0), (20, 1.4), (22, 2.6)):
        column(p, WIDTHS, unequal_i(p, 36, 0.45, top, (14, 0.8)), Mux=20)
    column(p, WIDTHS, unequal_i(p, 36, 0.45, (20, 0.55), (24, 0.6)), Mux=20)
    for share in beside(0.15):
        column(p, WIDTHS, "W24X55", Pdl=share * FY * catalog()["W24X55"]["A"], Mux=20)
    radius = catalog()["W10X68"]["ry"]
    for side in beside(radius):
        wanted = checks("column-slenderness", "flexural-slenderness")
        column(p, wanted, "W10X68", length=3.54 * SPECIFIED_ROOT * side / 0.9, Lb=0.17 * E / FY * side, Mux=20)
    for shape, weaker, kind in (("2L6X4X1/2X3/4SLBB", "rx", "welded"), ("2L6X4X1/2X3/8LLBB", "ry", "riveted")):
        pair = catalog()[shape]
        for spacing in beside(0.75 * 0.9 * 150 / pair[weaker] * pair["rz"]):
            column(p, checks("built-up-slenderness"), shape, connector_spacing=spacing, connector_type=kind)
    return stand_columns(p)


CASES = {
    "compression": compression,
    "shear-and-interaction": shear_and_interaction,
    "protected-limits": protected_limits,
}
