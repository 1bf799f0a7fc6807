"""Cases for chapter 7: the ends of beams and columns, and values given in place of formulas."""

from itertools import product

from common.drafting import beside, brace, checks, column, steel
from common.given_values import give
from common.tables import Cell, Project
from connections.drafting import Detail, begin
from connections.load_path import evaluate
from moment_frames.drafting import bent, cap, plates, portal, post

__all__ = ["CASES", "evaluate"]

PLATE = "A709 Gr 50"
BOLTS: dict[str, Cell] = {"material": PLATE, "bolt_grade": "A325", "bolt_diameter": 0.875, "holes": "drilled"}
BOLTS |= {"threads": "excluded", "end_distance": 1.5}
PRYING: dict[str, Cell] = {"bolt_to_toe": 1.6, "bolt_to_edge": 1.5}
ANGLES: dict[str, Cell] = BOLTS | PRYING | {"type": "double angles", "t": 0.625, "bolt_rows": 6, "pitch": 3}
WELDED: dict[str, Cell] = {"type": "welded", "Fexx": 70}
END_PLATE: dict[str, Cell] = BOLTS | PRYING | WELDED | {"type": "end plate", "t": 1.5, "bolt_lines": 4, "gage": 2.45}
COVERS: dict[str, Cell] = {"material": PLATE, "cover_plate_width": 12, "cover_plate_thickness": 1}
COVERS |= {"cover_plate_length": 16, "cover_plate_weld_size": 0.75}
THIN_COVERS: dict[str, Cell] = COVERS | {"cover_plate_thickness": 0.625, "cover_plate_length": 24}
SPLICE: dict[str, Cell] = BOLTS | {"type": "bolted", "part": "flange", "plates": 2, "plate_width": 8, "t": 0.5}
SPLICE |= {"bolt_rows": 5, "bolt_lines": 2, "pitch": 3, "gage": 4.5, "gap": 0.5, "position": 60}
RODS: dict[str, Cell] = {"material": "A36", "diameter": 1.5, "rows": 2, "lines": 3, "row_spacing": 20}
RODS |= {"line_spacing": 9, "head": "headed", "quenched_and_tempered": "no", "welded": "no"}
CONCRETE: dict[str, Cell] = {"fc": 4, "head_area": 4, "embedment": 30, "row_edge_distance": 36}
CONCRETE |= {"line_edge_distance": 24}


def braced_bay(p: Project, girder: str, connection: str, diagonal: str = "", **cells: Cell) -> dict[str, Cell]:
    """One panel, left open when no diagonal is given. Returns the cells that name the beam and the column."""
    leg = column(p, "", "W14X132", **{"axis": "strong", "holes": "none", "U": 1, **cells})
    row: dict[str, Cell] = {"section": girder, "material": steel(p), "K": 1, "holes": "none", "U": 1, "w": 1.5}
    row |= {f"connection_{force}_strength": 9000 for force in ("shear", "axial")} | {"connection": connection}
    row |= {"connection_moment_strength": 90000} if connection == "moment" else {}
    strut = p.component("beams", "check:beam-connections", row)
    panel: dict[str, Cell] = {"bent": p.component("bents", "", {"load_height": 40}), "tier": 1, "bay": 1}
    panel |= {"layout": "X", "brace": brace(p, "", diagonal, K=0.6)} if diagonal else {"layout": "open"}
    p.add("panels", panel | {"width": 280, "height": 190, "beam": strut, "left_column": leg, "right_column": leg})
    return {"beam": strut, "column": leg}


def beam_end(p: Project, kind: dict[str, Cell], girder: str, diagonal: str = "", **cells: Cell) -> Detail:
    place = braced_bay(p, girder, "simple" if kind is ANGLES else "moment", diagonal, **cells)
    return Detail(p, "connections", place | {"attached": "beam"} | kind)


def angles() -> Project:
    p = begin("double-angle-connections")
    pulled, sheared = beam_end(p, ANGLES, "W24X76", "L3X3X1/4"), beam_end(p, ANGLES, "W24X162", axis="weak")
    pulled.add()
    sheared.add()
    pulled.add(bolt_grade="A490", threads="included", holes="punched", hole_diameter=1, bolt_to_edge=2.5)
    pulled.add(bolt_diameter=1.125, bolt_rows=4, pitch=4.5, end_distance=3, material="A36")
    # The grip of an A307 bolt is more than five diameters in the web, and less in the column.
    pulled.add(bolt_grade="A307", bolt_diameter=0.5, t=1.2, bolt_rows=10, pitch=1.4, end_distance=1.2)
    pulled.straddle("bolt-shear-through-the-web", "end_distance", 0.8, 2.5)
    pulled.but(threads="included").straddle("bolt-shear-through-the-column", "bolt_diameter", 0.5, 1)
    pulled.straddle("bolt-tension", "bolt_diameter", 0.6, 1)
    pulled.straddle("prying-flexure", "t", 0.4, 1.2)
    pulled.straddle("angle-interaction", "t", 0.15, 0.6)
    sheared.straddle("angle-interaction", "t", 0.1, 0.6)
    pulled.straddle("connection-block-shear-angles", "t", 0.15, 0.6)
    pulled.but(bolt_rows=4).straddle("connection-block-shear-web", "pitch", 1.5, 5)
    pulled.add(checks("angle-interaction"), t=0.1)
    for length in beside(23.9 - 2 * 0.68):
        pulled.add("check:angle-interaction", pitch=(length - 3) / 5)
    return p


def beam_welds() -> Project:
    p = begin("beam-moment-connections")
    free, light = beam_end(p, WELDED, "W18X50"), beam_end(p, WELDED, "W18X50", "L3X3X1/4", axis="weak")
    heavy, tube = beam_end(p, WELDED, "W18X50", "HSS4X4X3/8"), beam_end(p, WELDED, "HSS12X6X1/2", "L3X3X1/4")
    # The tension is less than 0.2 of the strength only in the last joint.
    for joint in (light, heavy, tube, beam_end(p, WELDED, "W18X60", "L3X3X1/4")):
        joint.add()
    free.add(Fexx=50)
    covered = heavy.but(**COVERS | {"cover_plate_width": 7})
    covered.add()
    covered.add(cover_plate_thickness=0.375, Fexx=60)
    covered.straddle("weld-flexure", "cover_plate_thickness", 0.1, 1.5)
    covered.straddle("cover-plate-welds", "cover_plate_length", 4, 30)
    plate = light.but(**END_PLATE)
    plate.add()
    plate.add(bolt_lines=1, gage="", bolt_diameter=1.5, end_distance=2.5, bolt_to_toe=3, bolt_to_edge=3)
    plate.add(bolt_to_toe=1.1, bolt_to_edge=1.5, gage=2.1)
    # Both plies are too thick to pry.
    beam_end(p, END_PLATE, "W18X50", section="W14X311").add(t=2.25)
    plate.straddle("bolt-tension", "bolt_diameter", 0.7, 1.3)
    plate.straddle("prying-flexure", "t", 0.8, 2)
    plate.but(bolt_lines=2).straddle("bolt-shear-through-the-end-plate", "bolt_diameter", 0.5, 1)
    # The lines of bolts must fit the beam's flange, and then the face of a narrow column about each axis.
    fit = checks("bolt-tension", "prying-flexure")
    for spread in beside(7.5):
        plate.add(fit, gage=spread / 3, t=2)
    for axis, face in (("strong", 8.08), ("weak", 12.2)):
        narrow = beam_end(p, WELDED, "W18X119", section="W12X50", axis=axis)
        for share in beside(1):
            narrow.but(**END_PLATE).add(fit, bolt_lines=2, gage=share * (face - 3))
            narrow.but(**THIN_COVERS).add(checks("weld-flexure", "cover-plate-welds"), cover_plate_width=share * face)
    # The outer bolts are to either side of 50 in. apart.
    for arm in beside(50):
        beam_end(p, END_PLATE, plates(p, "I", arm + 1, 14, 1, 0.625)).add("R_nv|" + checks("bolt-.*"))
    return p


def column_top(p: Project, section: str, **cells: Cell) -> Detail:
    leg, girder = post(p, "", section, **cells), cap(p, "check:beam-connections")
    portal(p, "", leg, girder, load_height=60)
    return Detail(p, "connections", {"beam": girder, "column": leg, "attached": "column"} | WELDED)


def moment_frames() -> Project:
    p = begin("column-connections")
    strong, weak = column_top(p, "W14X132"), column_top(p, "W14X132", axis="weak", base="pinned", Pdl=40)
    box = column_top(p, plates(p, "box", 18, 14, 1, 0.875), axis="weak", Pdl=60, Mux=900)
    for joint in (strong, weak, box, column_top(p, "HSS12.750X0.500")):
        joint.add()
    for joint in (strong, weak, box):
        joint.add(**COVERS)
    for joint in (strong, box):
        joint.but(**END_PLATE | COVERS).add(bolt_grade="A490", bolt_diameter=1.5, bolt_to_toe=2.2, gage=4)
    weak.add("check:bolt-tension", **END_PLATE)
    # The cap's flange is 16.7 in. wide. Plates on a weak-axis I lie along that flange.
    for joint, width in product((strong, weak), beside(16.7)):
        joint.but(**THIN_COVERS).add(checks("weld-flexure", "cover-plate-welds"), cover_plate_width=width)
    for end in beside((16.7 - 12) / 2):
        strong.but(**END_PLATE).add(checks("bolt-tension", "prying-flexure"), gage=4, end_distance=end, t=3)
    strong.but(**COVERS).straddle("weld-flexure", "cover_plate_width", 4, 15)
    strong.but(**COVERS).straddle("cover-plate-welds", "cover_plate_weld_size", 0.4, 1.2)
    column_top(p, "W14X132", Lo=77).straddle("weld-shear", "Fexx", 40, 70)
    # A cap that has a row for only one of its two columns.
    half = cap(p, "check:beam-connections")
    legs = [post(p, ""), post(p, "")]
    bent(p, "", [legs], [[half]], ([280], [198.65]))
    strong.add("", beam=half, column=legs[0])
    # 5.1.3: the compression that the overstrength assumes, against the least that the mechanism leaves.
    for assumed in beside(284.3):
        joint = column_top(p, "W14X132", Pdl=500, Pu_min=assumed)
        joint.add(checks("weld-.*"))
        p.wanted[str(joint.cells["column"])] = "M_oc|P_e|check:least-compression"

    for joint in (strong, weak, box):
        Detail(p, "anchors", RODS | {"holds": joint.cells["column"], "diameter": 3}).add()
    splice = Detail(p, "splices", SPLICE | {"member": strong.cells["column"], "bolt_diameter": 1.125, "t": 1})
    splice.add(plate_width=14, bolt_rows=7, gage=8, end_distance=2, position=70)
    splice.add(part="web", plate_width=12, bolt_lines=3, gage=4, pitch=3.5, position=70)
    splice.add(member=weak.cells["column"], plate_width=14, gage=8, position=120)
    region = float(evaluate(p)[str(strong.cells["column"])]["L_pr"])
    for place in (*beside(region + 15.25), *beside(90)):
        splice.add("x_1|check:splice-position.*", position=place)
    Detail(p, "splices", WELDED | {"member": strong.cells["column"], "position": 1.01 * region}).add()
    return p


def given_values() -> Project:
    p = begin("given-values")
    joint = beam_end(p, ANGLES, "W24X76", "L3X3X1/4", Pdl=30, base="pinned")
    # A subscript picks one of two like steps. The last name has no subscript, so it fits neither step.
    mark = joint.add()
    for step, force in (("R_nv_w", 41), ("R_p1_s", 19), ("Q_u_s", 12), ("R_nv", 5)):
        give(p, mark, step, force=force)
    give(p, joint.add(), "d_h", length=1.25)
    welded = beam_end(p, WELDED, "W18X50")
    mark = welded.add()
    give(p, mark, "F_w", stress=47)
    give(p, mark, "V_r", force=55)
    give(p, Detail(p, "splices", SPLICE | {"member": welded.cells["column"]}).add(), "A_n", area=4.5)
    rods = Detail(p, "anchors", RODS | CONCRETE | {"holds": joint.cells["column"]})
    mark = rods.add()
    give(p, mark, "T_p", force=80)
    give(p, mark, "R_n", force=30)
    # Three given values that are refused: a step of SDSSB itself, a step of statics, and a value of the wrong kind.
    mark = rods.add()
    give(p, mark, "T_max", force=10)
    give(p, mark, "T_u", force=1)
    give(p, mark, "T_p", moment=900)
    give(p, mark, "R_n", number=30)
    return p


CASES = {
    "double-angle-connections": angles,
    "beam-moment-connections": beam_welds,
    "column-connections": moment_frames,
    "given-values": given_values,
}
