"""Cases for gussets."""

from math import sqrt

from common.drafting import beside, brace, checks, plate_box, plate_i, single_panel, steel
from common.steels import E
from common.tables import Cell, Project
from concentric_frames.load_path import evaluate

__all__ = ["CASES", "evaluate"]

Cells = dict[str, Cell]

NET = "U_b|" + checks("brace-net-area", "reinforcing-.*")
FASTENERS = "R_nv|" + checks("brace-bolts", "brace-welds", "brace-base-metal", "brace-block-shear")
TENSION = "b_w|P_bse_.|" + checks("gusset-(fracture|block-shear|tension)")
COMPRESSION = checks("gusset-compression")
HINGE = checks("gusset-(clearance|flexure|out-of-plane)", "fastener-flexure")
FREE_EDGE = checks("free-edge.*", "stiffener-.*")
EDGES = checks("gusset-interaction-.*", "edge-welds-.*")
ATTACHED = f"{NET}|{FASTENERS}|{TENSION}|{HINGE}"

PLATE: Cells = {"plates": 1, "t": 0.8, "plate_width": 22, "clearance": 2, "L1": 9, "free_edge": 20, "angle": 38}
EDGE: Cells = {"location": "edge", "beam_edge": 36, "eccentricity": 2.5, "edge_joint": "CJP", "Fexx": 70}
CORNER: Cells = {"location": "corner", "eccentricity": "", "column_edge": 24, "beam_offset": 11, "column_offset": 7}
APEX: Cells = {"location": "apex", "eccentricity": "", "beam_edge": 64, "beam_offset": 13, "apex_depth": 19}
WELDED: Cells = {"fastener": "welded", "weld_size": 0.4, "weld_length": 17}
BOLTS: Cells = {"bolt_grade": "A325", "bolt_diameter": 0.875, "holes": "drilled", "threads": "excluded"}
BOLTED: Cells = BOLTS | {"fastener": "bolted", "bolt_rows": 6, "bolt_lines": 2, "pitch": 3.25, "gage": 4.5}
BOLTED |= {"end_distance": 1.75, "brace_end_distance": 1.5}
ONE_LINE: Cells = {"bolt_lines": 1, "gage": "", "brace_edge_distance": 1.7}
TWO_IN_A_LEG: Cells = {"gage": 2.4, "brace_edge_distance": 1.3}
SLOT: Cells = {"slot_width": 0.9}
TWO: Cells = {"plates": 2}
REINFORCED: Cells = {"reinforcing_plates": 2, "reinforcing_width": 3.2, "reinforcing_thickness": 0.45}
REINFORCED |= {"reinforcing_material": "A709 Gr 50", "reinforcing_weld_size": 0.25, "reinforcing_weld_length": 6.5}
PAIR: Cells = {"connector_type": "welded", "clear_length": 130, "connectors": 2, "connector_strength": 130}
ABOUT_X: Cells = {"Lx": 260, "Ly": 35}
ABOUT_Y: Cells = {"Lx": 50}


def diagonal(p: Project, section: str, cells: Cells | None = None, wanted: str = "") -> str:
    return brace(p, wanted, section, length=150, K=0.9, **(PAIR if section[0] == "2" else {}) | (cells or {}))


def gusset(p: Project, wanted: str, mark: str, cells: Cells) -> None:
    p.component("gussets", wanted, {"brace": mark, "material": steel(p, 48, 72)} | PLATE | EDGE | cells)


def welded() -> Project:
    p = Project("welded-gussets", 1.1)
    long: Cells = {"connected_side": "long"}
    short: Cells = {"connected_side": "short"}
    families: tuple[tuple[str, Cells, Cells], ...] = (
        ("W8X40", {}, TWO),
        ("W8X40", ABOUT_X, TWO),
        (plate_i(p, 4, 18), {}, TWO),
        ("WT4X24", {}, {"clearance": 1}),
        ("WT4X24", ABOUT_Y, {}),
        ("C10X30", {}, {}),
        ("C10X30", ABOUT_X, {}),
        ("L6X4X1/2", long, {"clearance": -2}),
        ("L6X4X1/2", short, {}),
        ("2L6X4X1/2X3/4LLBB", ABOUT_Y, {}),
        ("2L6X4X1/2X3/4SLBB", {}, {}),
        ("HSS8X4X1/2", long, SLOT),
        ("HSS8X4X1/2", short, SLOT),
        ("HSS8X4X1/2", long, TWO),
        ("HSS6X6X1/2", ABOUT_X, SLOT),
        (plate_box(p, 10, 22), short, TWO),
        (plate_box(p, 10, 22), long, SLOT),
        ("HSS6.625X0.500", {}, SLOT | {"plate_width": 30}),
        ("C10X30", ABOUT_X, {"weld_length": 7, "plate_width": 12}),
    )
    for section, member, cells in families:
        gusset(p, ATTACHED, diagonal(p, section, member, "M_o"), WELDED | cells)
    gusset(p, "", diagonal(p, "WT5X22.5", wanted=checks("width-thickness-stem")), WELDED)
    tube, pipe = diagonal(p, "HSS8X4X1/2", long), diagonal(p, "HSS6.625X0.500")
    for length in beside(6.63, 1.3 * 6.63):
        gusset(p, NET, pipe, WELDED | SLOT | {"weld_length": length})
    for length in beside(8):
        gusset(p, NET, tube, WELDED | SLOT | {"weld_length": length})
    reinforced = WELDED | SLOT | REINFORCED
    gusset(p, NET, pipe, reinforced)
    gusset(p, NET, pipe, reinforced | {"weld_length": 8, "reinforcing_weld_length": 5.5})
    gusset(p, NET, tube, reinforced | {"reinforcing_material": "A36", "reinforcing_weld_size": 0.5, "Fexx": 80})
    gusset(p, NET, tube, reinforced | {"reinforcing_plates": 4, "reinforcing_offset": 1.4})
    for clearance in beside(1.6):
        gusset(p, HINGE, pipe, WELDED | SLOT | {"clearance": clearance})
    return p


def bolted() -> Project:
    p = Project("bolted-gussets", 1.1)
    families: tuple[tuple[str, Cells, Cells], ...] = (
        ("W8X40", {}, TWO),
        ("W8X40", ABOUT_X, TWO | {"holes": "punched"}),
        ("W14X90", {}, TWO | {"bolt_lines": 4, "gage": 3.4, "bolt_rows": 9, "plate_width": 44}),
        ("WT4X24", {}, {}),
        ("WT4X24", ABOUT_Y, {"bolt_rows": 10}),
        ("C10X30", ABOUT_X, {"bolt_lines": 3, "gage": 2.8}),
        ("C10X30", {}, {"bolt_lines": 1, "gage": ""}),
        ("L6X4X1/2", {"connected_side": "long"}, TWO_IN_A_LEG),
        ("L6X4X1/2", {"connected_side": "short"}, ONE_LINE),
        ("2L6X4X1/2X3/4LLBB", ABOUT_Y, TWO_IN_A_LEG | {"holes": "punched"}),
        ("2L6X4X1/2X3/4SLBB", {}, ONE_LINE),
        (plate_box(p, 14, 22), {"connected_side": "long"}, TWO),
    )
    for section, member, cells in families:
        gusset(p, ATTACHED, diagonal(p, section, member), BOLTED | cells)
    # The tabulated shear lag factors, on joints short enough for those factors to govern.
    short_joints: tuple[tuple[str, Cells, tuple[int, ...]], ...] = (
        ("W10X68", TWO, (2, 3)),
        ("W14X61", TWO, (3,)),
        ("W14X53", TWO, (3,)),
        (plate_i(p, 4, 18), TWO, (3,)),
        # A tee may take the tabulated factor from three bolts on, but need not, so no value is expected there.
        ("WT6X29", {}, (2,)),
        ("L6X6X1", ONE_LINE, (2, 3, 4)),
        ("2L6X6X1X3/4", ONE_LINE, (2, 4)),
    )
    for section, cells, counts in short_joints:
        mark = diagonal(p, section)
        for count in counts:
            gusset(p, NET, mark, BOLTED | cells | {"bolt_rows": count, "pitch": 2.7})
    wide, pair = diagonal(p, "W10X68"), diagonal(p, "2L4X4X3/8X3/4")
    gusset(p, NET, wide, BOLTED | TWO | REINFORCED | {"bolt_rows": 3, "reinforcing_offset": 3.1})
    gusset(p, NET, wide, BOLTED | TWO | REINFORCED | {"reinforcing_width": 7, "reinforcing_offset": 0.9})
    # Bolt shear, and long joints.
    for grade, diameter, threads in (
        ("A325", 1, "included"),
        ("A325", 1.125, "excluded"),
        ("A490", 0.75, "excluded"),
        ("A307", 1, "included"),
    ):
        gusset(p, FASTENERS, wide, BOLTED | TWO | {"bolt_grade": grade, "bolt_diameter": diameter, "threads": threads})
    for t in (1.0, 1.6, 1.8, 2.5):
        cells = {"bolt_grade": "A307", "bolt_diameter": 0.5, "threads": "excluded", "t": t}
        gusset(p, f"{FASTENERS}|R_ng", wide, BOLTED | TWO | cells)
    for length in beside(50):
        gusset(p, FASTENERS, wide, BOLTED | TWO | {"bolt_rows": 13, "pitch": length / 12})
    # Bearing on the plate and on the brace, with clear distances beside two diameters.
    for t, clear in ((0.35, 1.2), *((0.35, clear) for clear in beside(1.75)), (0.35, 2.5), (1.3, 1.2), (1.3, 2.5)):
        cells = {"t": t, "bolt_grade": "A490", "hole_diameter": 1.0, "pitch": clear + 1}
        cells |= {"end_distance": clear + 0.5, "brace_end_distance": clear + 0.3}
        gusset(p, f"{FASTENERS}|{TENSION}", pair, BOLTED | ONE_LINE | cells)
    # Bolts that do not fit.
    misfits: list[tuple[str, Cells]] = [(wide, TWO | {"pitch": 0.9}), (wide, TWO | {"end_distance": 0.4})]
    misfits += [(wide, TWO | {"gage": 10.5}), (pair, ONE_LINE | {"brace_edge_distance": 4.1})]
    misfits += [(wide, TWO | {"plate_width": 4}), (wide, TWO | {"edge_joint": "bolted", "edge_pitch": 0.9})]
    for mark, cells in misfits:
        gusset(p, "check:.*", mark, BOLTED | cells)
    return p


def plates() -> Project:
    p = Project("gusset-plates", 1.1)
    pipe = diagonal(p, "HSS6.625X0.500")
    base = WELDED | SLOT
    # The column curve changes at L1 = 21.2 in.
    variations: list[Cells] = [{"L1": length} for length in (0, 20.5, 22, 34)]
    variations += [{"L2": 14, "L3": -3.5}, {"L1": 2, "L2": -4, "L3": -3}, {"K": 0.8}, CORNER, APEX]
    for cells in variations:
        gusset(p, COMPRESSION, pipe, base | cells)
    for ratio in beside(1.6, 2.06):
        gusset(p, FREE_EDGE, pipe, base | {"free_edge": 0.8 * ratio * sqrt(E / 48)})
    gusset(p, FREE_EDGE, pipe, base | {"free_edge": 36, "plate_width": 13})
    for width, behind, spacing in (
        (5.5, 9, ""),
        (6.2, 10, ""),
        (5.5, 11, 6.8),
        (7, 24, 7.1),
        (4, 9.5, ""),
        (8.5, 24, ""),
    ):
        cells = {"free_edge": 42, "stiffener_width": width, "stiffener_thickness": 0.6}
        gusset(p, FREE_EDGE, pipe, base | cells | {"stiffened_width": behind, "stiffener_fastener_spacing": spacing})

    fillet: Cells = {"edge_joint": "fillet", "edge_weld_size": 0.45}
    bolts: Cells = {"edge_joint": "bolted", "edge_pitch": 3.1, "bolt_diameter": 0.875, "holes": "punched"}
    for location in (EDGE, CORNER, APEX):
        for joint in (fillet, bolts, {}):
            gusset(p, EDGES, pipe, base | location | joint)
    variations = [CORNER | {"angle": 61, "beam_edge": 20}, CORNER | {"angle": 24, "beam_edge": 22}]
    variations += [CORNER | {"column_offset": 0}, APEX | {"beam_edge": 38}, APEX | {"beam_offset": 0}]
    variations += [CORNER | {"column_edge": 5, "beam_offset": 1, "column_offset": 3}, APEX | {"beam_edge": 26}]
    variations += [CORNER | {"column_edge": 7, "beam_offset": 1, "column_offset": 3, "L1": 90}]
    variations += [{"eccentricity": 0, "beam_edge": 22}, {"beam_edge": 8}, {"L1": 48, "beam_edge": 30}]
    variations += [CORNER | {"material": steel(p, 60, 64)}, CORNER | {"material": "A36"}]
    for cells in variations:
        gusset(p, EDGES, pipe, base | fillet | cells)
    gusset(p, EDGES, pipe, base | {"beam_edge": 15})
    # Two plates, with the angle from the panel.
    for layout, location in (("X", CORNER), ("inverted V", APEX)):
        mark = brace(p, "", "W8X40", K=0.8)
        single_panel(p, layout, mark)
        gusset(p, f"{EDGES}|{COMPRESSION}", mark, BOLTED | TWO | location | fillet | {"angle": "", "t": 0.55})
    return p


CASES = {"welded-gussets": welded, "bolted-gussets": bolted, "gusset-plates": plates}
