"""Cases for 4.1, 7.1 and 7.4: splices."""

from itertools import product

from common.drafting import beside, brace, checks, column, single_panel, stand_columns, steel
from common.tables import Cell, Project
from connections.cases_connections import SPLICE, WELDED, braced_bay
from connections.drafting import Detail, begin
from connections.load_path import evaluate

__all__ = ["CASES", "evaluate"]


def splices() -> Project:
    p = begin("splices")
    diagonal: dict[str, Cell] = {"length": 300, "K": 0.8, "clear_length": 270}

    def of(member: Cell, **cells: Cell) -> Detail:
        return Detail(p, "splices", SPLICE | {"member": member, **cells})

    def leg(section: str, **cells: Cell) -> str:
        return column(p, "", section, axis="strong", **cells)

    flange, web = of(leg("W14X90"), plate_width=12, gage=7), of("C1", part="web", plate_width=11, bolt_lines=3, gage=3)
    bent_both_ways, tube, lesser = leg("W14X90", Muy=300), leg("HSS10X8X1/2"), leg("W14X82")
    round_tube = leg("HSS8.625X0.375")
    column(p, "", "W14X74", steel(p, 50), axis="strong")
    stand_columns(p)
    brace(p, "", "W14X53", **diagonal)
    flange.add()
    web.add(t=0.375)
    web.add(holes="punched", gage=2.5, bolt_lines=4, plates=1, gap=12, material="A36")
    of(bent_both_ways, plate_width=14, gage=9).add()
    of(tube, plates=1).add(plate_width=7.5, gage=4)
    of(tube, plates=1, part="web").add(bolt_lines=1, gage="", bolt_rows=8)
    of(round_tube, part="whole").add()
    flange.add(other_section="W14X61", plate_width=10, gage=5.5)
    # The other piece is the larger, though its web is the smaller.
    of(lesser, part="web", other_section="W12X87").add("N_u")
    # The other piece has a matching row, then only a row of another steel, then only a row in another table.
    for other in ("W14X82", "W14X74", "W14X53"):
        flange.add("check:splice-other-piece", other_section=other, plate_width=8, gage=4)
    for width in beside(14 - 2 * 0.71):
        web.add(
            checks("splice-(tension|shear|flexure)") if width < 12.58 else "check:splice-tension", plate_width=width
        )
    # The effective width is less than the width of the plates, and then equals their whole width.
    for pitch in beside((11 - 6) / 2 * 3**0.5):
        web.add("b_w|" + checks("splice-(shear|flexure)"), bolt_rows=2, pitch=pitch)
    # The moment of the shear is a little less than the plastic moment, and a little more.
    for arm in beside((14 - 2 * 0.71) / 4 / 0.58):
        web.add(checks("bolt-shear-across-the-member"), bolt_rows=3, pitch=arm - 1.75)
    # A short group, in which the web's plastic moment governs and not its shear.
    web.add(checks("bolt-shear-across-the-member"), bolt_rows=2)
    # A narrow group, whose Whitmore width is less than the plate's, and one with few holes for its width.
    flange.add("b_w|A_n|" + checks("splice-(tension|compression)"), bolt_rows=2, gage=3)
    flange.add("b_w|A_n|" + checks("splice-tension"), plate_width=14.5, bolt_diameter=0.75, holes="punched")
    for length in beside(50):
        flange.add("R_nv", bolt_rows=11, pitch=length / 10)
    for gage in beside(9):
        flange.add("check:splice-tension", gage=gage, t=1)
    flange.but(bolt_rows=6).straddle("bolt-shear-along-the-member", "bolt_diameter", 0.6, 1)
    web.but(bolt_rows=8, end_distance=2).straddle("bolt-shear-across-the-member", "bolt_diameter", 0.5, 0.9)
    flange.straddle("splice-tension", "t", 0.2, 1)
    flange.but(gap=6).straddle("splice-compression", "t", 0.2, 1)
    flange.but(bolt_rows=4).straddle("splice-block-shear", "pitch", 2, 7)
    web.straddle("splice-shear", "t", 0.1, 0.6)
    web.straddle("splice-flexure", "t", 0.1, 0.6)
    for electrode in beside(1.15 * 44 / 0.9):
        Detail(p, "splices", WELDED | {"member": "C1"}).add(Fexx=electrode)
    of(braced_bay(p, "W24X76", "simple")["beam"], part="web", plate_width=20, bolt_lines=5, gage=4).add(
        "N_u|M_u|" + checks("splice-.*")
    )
    p.wanted["B1"] = ""

    ductile = of(brace(p, "", "W8X40", **diagonal), position=50)
    ductile.add()
    # The other piece is a brace of the same system, and then of another.
    brace(p, "", "W8X48", **diagonal, system="elastic")
    for other in ("W14X53", "W8X48"):
        ductile.add("check:splice-other-piece", other_section=other)
    ductile.add(part="web", plate_width=6.5, gage=3, reinforcing_area=0.8)
    ductile.but(bolt_diameter=0.75).straddle("splice-fracture", "hole_diameter", 0.8, 1.2)
    ductile.but(bolt_rows=3, plate_width=7.5, bolt_diameter=0.625).straddle("splice-fracture", "pitch", 1.5, 4)
    ductile.but(holes="punched").straddle("splice-net-area", "reinforcing_area", 0.5, 3)
    for place in (*beside(8.07 + 15.25), *beside((270 - 75) / 2 - 15.25)):
        ductile.add("x_1|check:splice-position.*", position=place)
    Detail(p, "splices", WELDED | {"member": ductile.cells["member"], "position": 40}).add()
    # A clear length beside the work-point length, and beside half that length where the braces of an X are attached.
    for (layout, attached, whole), share in product(
        (("rising", "", 300), ("X", "no", 300), ("X", "yes", 150)), beside(1)
    ):
        mark = brace(p, "", "W8X40", K=0.8, clear_length=share * whole, attached_at_crossing=attached)
        single_panel(p, layout, mark, 240, 180)
        of(mark).add("check:splice-position.*", position=30)
    of(brace(p, "", "C10X30", **diagonal), part="web", position=45).add()
    # An angle with one line of bolts, which tears along that line and out to its toe.
    angle = of(brace(p, "", "L4X4X1/2", **diagonal), part="whole", plates=1, plate_width=4, bolt_lines=1, gage="")
    angle.add("N_u|" + checks("splice-block-shear"), bolt_rows=6)
    return p


CASES = {"splices": splices}
