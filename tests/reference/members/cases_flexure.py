"""Cases for flexural strength."""

from math import pi, sqrt

from common.drafting import FYE, ROOT, beside, column, plate_box, plate_i, stand_columns, steel, steel_at, unequal_i
from common.sections import catalog, section_of
from common.steels import E, G
from common.tables import Cell, Project
from concentric_frames.load_path import evaluate
from members.flexure_of_i_sections import effective_radius, senses, torsion_term, yield_length

__all__ = ["CASES", "evaluate"]

STRENGTH = "M_r[xy]|check:flexure-about-."


def i_sections() -> Project:
    p = Project("flexure-of-i-sections", 1.2)
    wanted = STRENGTH + "|(M_0|[MF]_flb|[MF]_ltb)(_top|_bot)?|M_nx_(top|bot)"
    # Lateral-torsional buckling by A6, rolled and welded, and by 6.10.8.
    for name, by_a6 in (("W24X55", True), (plate_i(p, 7, 100), True), (plate_i(p, 7, 145), False)):
        s = section_of(p, name)
        sense = senses(s)[0]
        rt = effective_radius(s, sense)
        lr = yield_length(rt, torsion_term(s, sense), 0.7 * FYE) if by_a6 else pi * rt * ROOT / sqrt(0.7)
        for lb in beside(rt * ROOT, lr):
            column(p, "M_rx", name, Mux=5000, Lb=lb)
        for share, cb in ((0.8, 1.1), (0.5, 1.75), (1.6, 1.3), (1.05, 2.3)):
            column(p, STRENGTH, name, Mux=5000, Lb=share * lr, Cb=cb)
    # Flange local buckling.
    for flange in (*beside(0.38 * ROOT, 0.95 * ROOT * sqrt(4 / sqrt(50) / 0.7)), 14):
        column(p, wanted, plate_i(p, flange, 50), Mux=5000, Lb=60)
    for flange in (*beside(0.38 * ROOT, 0.56 * ROOT / sqrt(0.7)), 11.5):
        column(p, wanted, plate_i(p, flange, 145), Mux=5000, Lb=60)
    column(p, wanted, "HP14X73", Mux=5000, Lb=60)
    # The web: compact to noncompact, the end of A6, and the end of 6.10.2.
    for web in (80, 84, 88, 92, 115, *beside(5.7 * ROOT, 150)):
        column(p, STRENGTH, plate_i(p, 7, web), Mux=5000, Lb=60)
    # A6 ends at 70 ksi. Each steel is to one side of that limit, whether the limit applies to Fy or to Fye.
    for fy in (60.5, 70.5):
        column(p, wanted, "W24X55", steel(p, fy), Mux=5000, Lb=70)
    # Unequal flanges: each way up, the plastic axis in either flange, and Iyc/Iyt beside 0.3 and 0.1.
    for d, tw, top, bottom in (
        (40, 0.6, (16, 1.25), (13, 1.0)),
        (48, 0.42, (14, 1.0), (16, 1.4)),
        (24, 0.4, (14, 2.4), (14, 0.8)),
        (24, 0.4, (14, 0.8), (14, 2.4)),
        (56, 0.42, (18, 1.6), (16, 0.9)),
        *((36, 0.5, (18, 1.2), (18 * ratio ** (1 / 3), 1.2)) for ratio in beside(0.3, 0.1)),
    ):
        name = unequal_i(p, d, tw, top, bottom)
        column(p, wanted + "|Z_x|I_x", name, Mux=5000, Lb=50)
        column(p, STRENGTH + "|M_nx_(top|bot)", name, Mux=5000, Lb=260, Cb=1.05)
    # About y.
    for z in (*beside(0.38, 0.83), 0.6):
        column(p, STRENGTH, plate_i(p, z * ROOT, 30), Muy=2000)
    for name in ("W10X68", "HP14X73", unequal_i(p, 30, 0.5, (14, 1.2), (18, 0.7))):
        column(p, STRENGTH, name, Muy=2000)
    return stand_columns(p)


def other_sections() -> Project:
    p = Project("flexure-of-other-sections", 1.2)
    s = catalog()["C15X33.9"]
    rts, torsion = sqrt(sqrt(s["Iy"] * s["Cw"]) / s["Sx"]), s["J"] * sqrt(s["Iy"] / s["Cw"]) / (2 * s["Sx"])
    for lb in beside(1.76 * s["ry"] * ROOT, yield_length(rts, torsion, 0.7 * FYE)):
        column(p, STRENGTH, s.name, Mux=2000, Lb=lb)
    for lb, cb in ((110, 1.15), (70, 1.75), (260, 1.3), (150, 2.3)):
        column(p, STRENGTH, s.name, Mux=2000, Muy=100, Lb=lb, Cb=cb)
    for z in (*beside(0.38), 0.7):
        column(p, STRENGTH, "MC6X18", steel_at(p, "MC6X18", 0, z), Mux=200, Muy=100, Lb=30)
    for z in beside(3.76):
        column(p, STRENGTH, "MC12X10.6", steel_at(p, "MC12X10.6", 1, z), Mux=200, Lb=30)

    tee = STRENGTH + "|M_ltb"
    for y in (*beside(0.84, 1.03), 0.93, 1.4):
        column(p, STRENGTH, "WT8X13", steel_at(p, "WT8X13", 1, y), Mux=100, Lb=40)
    column(p, tee, "WT8X13", Mux=100, Lb=400, Cb=1.4)
    for z in (*beside(0.38, 1.0), 0.7):
        column(p, tee, "WT3X7.5", steel_at(p, "WT3X7.5", 0, z), Mux=20, Lb=60)
    stitched: dict[str, Cell] = {"connector_spacing": 30, "connector_type": "welded"}
    for name in ("2L6X4X1/2X3/8LLBB", "2L6X4X5/16SLBB", "2L8X4X7/16X3/4LLBB"):
        column(p, tee, name, Mux=100, **stitched)

    for z in (*beside(1.12, 1.40), 1.26, 2.0):
        column(p, STRENGTH, "HSS12X8X3/16", steel_at(p, "HSS12X8X3/16", 0, z), Mux=900)
    for z in (*beside(2.42, 5.7), 3.6):
        column(p, STRENGTH, "HSS20X4X1/4", steel_at(p, "HSS20X4X1/4", 1, z), Mux=900)
    for name in ("HSS8X4X1/2", "HSS12X8X3/16", "HSS20X4X1/4"):
        column(p, STRENGTH, name, Muy=500)
    column(p, STRENGTH + "|A_g|[ZSr]_[xy]", "HSS12X8X1/4", "A1085", Mux=900, Muy=500, Pdl=10)

    for z in (*beside(1.14, 1.9 / sqrt(0.7)), 1.7, 2.8):
        column(p, STRENGTH, plate_box(p, z * ROOT, 50), Mux=9000, Lb=100)
    for z in beside(5.7):
        column(p, STRENGTH, plate_box(p, 20, z * ROOT), Mux=9000, Lb=300)
    column(p, STRENGTH + "|J|[IS]_[xy]", plate_box(p, 22, 45), Mux=9000, Muy=4000, Lb=500, Cb=1.3)
    narrow = section_of(p, plate_box(p, 4, 100))
    for lb in beside(2 * pi * sqrt(E * narrow["Iy"] * G * narrow["J"]) / (FYE * narrow["Sx"])):
        column(p, STRENGTH, narrow.name, Mux=900, Lb=lb)

    for z in (*beside(0.07, 0.31, 0.45), 0.18):
        column(p, STRENGTH, "Pipe26STD", steel_at(p, "Pipe26STD", 0, z), Mux=4000)
    column(p, STRENGTH, "Pipe6XS", "A53 Gr B", Mux=400, Muy=900)
    return stand_columns(p)


CASES = {"flexure-of-i-sections": i_sections, "flexure-of-other-sections": other_sections}
