"""Cases for concentrically braced bents on the `handbook` basis."""

from collections import defaultdict
from itertools import product
from math import sqrt

from common.drafting import FY, beside, brace, checks, column, plate_box, plate_i, steel
from common.sections import catalog, elements
from common.steels import E
from common.tables import Cell, Findings, Project
from concentric_frames.cases_bents import Bent, beam
from concentric_frames.statics import Demands
from connections.cases_connections import SPLICE, WELDED
from gussets.cases_gussets import ABOUT_X, PAIR, REINFORCED, SLOT, TWO, gusset
from gussets.cases_gussets import WELDED as FILLETS
from handbook.brace_joints import brace_splice, column_splice, older_gusset
from handbook.braces import older_brace, under_design_force
from handbook.concentric_frames import older_beam, older_bent, older_column

ALL, PLATES = ".*", "C_a|" + checks("width-thickness-.*")
FORCES = "P_n|P_u|P_y|P_r[ct]|[TC]_(o|e|j|pbo)|" + checks("compression", "tension", "dissipating-steel")
COLUMN = "P_u[ct]|" + checks("compression", "tension")
CLASSES = ("special", "ordinary")
UNITS = {"elastic_force": "kip", "weight": "kip", "lateral_stiffness": "kip/in", "period": "s"}


def begin(name: str) -> Project:
    fields = {"basis": "handbook", "SDS (g)": "1.2", "SD1 (g)": "0.6"}
    return Project(name, 1.2, fields=fields, units=UNITS | {"position": "in", "gap": "in"})


def stand(p: Project, bent: Bent, kind: str = "special", force: Cell = 900, **cells: Cell) -> None:
    bent.add(p, bracing_class=kind, elastic_force=force, **cells)


def alone(p: Project, mark: str, kind: str = "special", force: float = 900, layout: str = "X") -> str:
    stand(p, Bent([[layout]], "", braces={(1, 1): mark}), kind, force)
    return mark


def leg(p: Project, wanted: str, section: str = "W14X159", **cells: Cell) -> str:
    usual: dict[str, Cell] = {"length": 190, "holes": "none", "U": 0.95, "axis": "strong", "Pdl": 120}
    return column(p, wanted, section, **usual | cells)


def framed(p: Project, layouts: list[list[str]], **cells: Cell) -> Bent:
    tiers, bays = range(1, len(layouts) + 1), range(1, len(layouts[0]) + 1)
    places = list(product(tiers, bays))
    braced = [(tier, bay) for tier, bay in places if layouts[tier - 1][bay - 1] != "open"]
    tubes = ("HSS6X6X1/2", "HSS7.500X0.375", "HSS7X7X1/2")
    return Bent(
        layouts,
        ALL,
        {place: beam(p, "W36X302", ALL, **{"Lb": 60, "lateral_brace_strength": 30, **cells}) for place in places},
        {place: leg(p, COLUMN, U=0.8 + 0.1 * (place[1] % 2)) for place in product(tiers, range(1, len(bays) + 2))},
        {(tier, bay): brace(p, FORCES, tubes[(tier + bay) % 3], K=0.8) for tier, bay in braced},
    )


def frames() -> Project:
    p = begin("handbook-braced-frames")
    several = [["inverted V"], ["V"]], [["rising", "falling"]], [["X", "open"], ["inverted V", "X"]]
    for kind, layouts in product(CLASSES, ([["X"]], [["V"]], [["inverted V"]], *several)):
        stand(p, framed(p, layouts), kind, load_height=48)
    # Single diagonals lean one way. Then the 70% rule, with each direction the stiffer.
    for layouts in ([["rising"]], [["falling"]], [["X"], ["rising"]]):
        stand(p, Bent(layouts, ALL), force=60)
    for pair, t in product((["rising", "falling"], ["falling", "rising"]), (1.33, 1.41)):
        boxes = [p.define("sections", "s", {"type": "box", "d": 9, "bf": 9, "tf": x, "tw": x}) for x in (t, 0.55)]
        marks = {(1, bay): brace(p, "", box, K=0.8) for bay, box in enumerate(boxes, 1)}
        stand(p, Bent([pair], "rho.*|" + checks("tension-share.*", "oversized-braces"), braces=marks))
    # The elastic force from the weight, on and beyond the spectrum's plateau. A force that is given comes first.
    for period in (0.3, 0.8):
        stand(p, Bent([["X"]], "Q_.|T"), force="", weight=700, period=period)
    stand(p, Bent([["X"]], "Q_.|T"), force="", weight=700, lateral_stiffness=120)
    stand(p, Bent([["X"]], "Q_.|T"), force=300, weight=700, period=0.3)
    # The bracing at an apex, a column that is too light, and a beam that is.
    for strength in beside(0.02 * FY * 16.7 * 1.68):
        stand(p, framed(p, [["inverted V"]], lateral_brace_strength=strength))
    stand(p, framed(p, [["inverted V"]], braced_at_apex="no", connection_shear_strength=90))
    light = {(1, 1): leg(p, COLUMN, "W8X31", Pdl=5)}
    stand(p, Bent([["X"]], "", columns=light))
    stand(p, Bent([["inverted V"]], "", {(1, 1): beam(p, "W24X104", ALL, Lb=60)}))
    return p


def members() -> Project:
    p = begin("handbook-braces")
    short: dict[str, Cell] = {"length": 100, "K": 0.8}
    root, unit = sqrt(FY), sqrt(E / FY)

    def at_limit(shape: str, element: int, constant: float, kind: str) -> None:
        part = elements(catalog()[shape])[element]
        for limit in beside(constant / part.ratio):
            material = steel(p, round(limit if part.kind == "round" else limit**2, 2))
            alone(p, brace(p, PLATES, shape, material, **short | (PAIR if shape[0] == "2" else {})), kind)

    for kind in CLASSES:
        for shape, constant in (("HSS10.000X0.375", 1300), ("HSS8X6X1/2", 110), ("L4X4X1/2", 52), ("2L4X4X1/2", 52)):
            at_limit(shape, -1, constant, kind)
        for ratio in beside(110 / root):
            alone(p, brace(p, PLATES, plate_box(p, ratio, 12), **short), kind)
    for shape, element in (("W8X40", 0), ("C10X30", 0), ("WT4X20", 1)):
        at_limit(shape, element, 52 if shape[0] == "W" else 48, "special")
    at_limit("W14X90", 0, 0.56 * sqrt(E), "ordinary")
    at_limit("WT7X24", 1, 0.75 * sqrt(E), "ordinary")
    for kind, flange, web in (("special", 52 / root, 253 / root), ("ordinary", 0.64 * sqrt(0.76) * unit, 1.49 * unit)):
        for section in [plate_i(p, x, 20) for x in beside(flange)] + [plate_i(p, 6, x) for x in beside(web)]:
            alone(p, brace(p, PLATES, section, **short), kind)
    alone(p, brace(p, PLATES, plate_i(p, 5, 30), length=290, K=1))
    for slenderness in beside(720 / root):
        alone(p, brace(p, checks("brace-slenderness"), "W8X40", length=slenderness * 2.04, K=1))
    # Forces on each side of the compressive strength, and past the tensile strength.
    for force in (2000, 2300, 3000):
        alone(p, brace(p, FORCES, "HSS6X6X1/2", "A500 Gr B", **short), force=force)
    # The web of a column in each range of Table 39.2. The column of a V carries nothing from its braces' feet.
    section, squash = plate_i(p, 6, 50), 0.9 * FY * (2 * 13.2 * 1.1 + 50 * 0.45**2)
    for share in (0.05, *beside(0.125), 0.5, 0.7, *beside(2.33 - 253 / 191)):
        mark = leg(p, PLATES, section, Pdl=share * squash)
        stand(p, Bent([["X", "open"]], "", columns={(1, 3): mark}), "ordinary")
    stand(p, Bent([["X"]], "", columns={(1, 1): leg(p, PLATES, "W14X90"), (1, 2): leg(p, PLATES, "HSS12X12X1/2")}))
    return p


def joints() -> Project:
    p = begin("handbook-brace-joints")

    def diagonal(section: str, material: str = "", **cells: Cell) -> str:
        return alone(p, brace(p, "", section, material, length=150, K=0.9, **cells))

    pipe = diagonal("HSS6.625X0.500", "A500 Gr B")
    gusset(p, ALL, pipe, FILLETS | SLOT)
    for width in (4.2, 4.5):
        gusset(p, ALL, pipe, FILLETS | SLOT | REINFORCED | {"reinforcing_width": width, "reinforcing_thickness": 0.5})
    for clearance in beside(1.6):
        gusset(p, ALL, pipe, FILLETS | SLOT | {"clearance": clearance, "t": 0.8})
    gusset(p, ALL, pipe, FILLETS | SLOT | {"t": 0.3, "weld_size": 0.2, "L1": 16})
    gusset(p, ALL, diagonal("W8X40"), FILLETS | TWO)
    gusset(p, ALL, diagonal("HSS6X6X1/2", **ABOUT_X), FILLETS | SLOT)

    def splice(member: str, cells: dict[str, Cell]) -> None:
        p.marked("splices", f"S{len(p.rows('splices')) + 1}", ALL, {"member": member, "position": 80} | cells)

    light, heavy = leg(p, "", "W14X132"), leg(p, "", "W14X132", Pdl=700, Mux=1500, Muy=300)
    crushed, lesser = leg(p, "", "W14X132", Pdl=1500), leg(p, "", "W14X109")
    for marks in ((light, heavy), (crushed, lesser)):
        stand(p, Bent([["X"]], "", columns={(1, 1): marks[0], (1, 2): marks[1]}))
    for position in (*beside(190 / 3), *beside(190 / 2)):
        splice(light, WELDED | {"position": position})
    splice(crushed, WELDED)
    splice(heavy, WELDED | {"other_section": "W14X109"})
    for mark, part in product((light, heavy), ("flange", "web")):
        splice(mark, SPLICE | {"part": part, "material": "A709 Gr 50", "position": 80})
    splice(pipe, WELDED)
    return p


def evaluate(p: Project) -> dict[str, Findings]:
    demands: defaultdict[str, Demands] = defaultdict(Demands)
    braces = {row.text("id"): older_brace(p, row) for row in p.rows("braces")}
    found = {row.text("id"): older_bent(p, row, braces, demands) for row in p.rows("bents")}
    for mark, one in braces.items():
        under_design_force(one.connected.member, demands[mark].forces["P_u"])
        found[mark] = one.connected.member.out
    columns = {row.text("id"): older_column(p, row, demands[row.text("id")]) for row in p.rows("columns")}
    found |= {mark: member.out for mark, member in columns.items()}
    found |= {row.text("id"): older_beam(p, row, demands[row.text("id")]) for row in p.rows("beams")}
    found |= {row.text("id"): older_gusset(p, row, braces[row.text("brace")].connected) for row in p.rows("gussets")}
    for row in p.rows("splices"):
        mark = row.text("member")
        found[row.text("id")] = (
            column_splice(p, row, columns[mark], demands[mark].forces["H"])
            if mark in columns
            else brace_splice(braces[mark].connected)
        )
    return found


CASES = {"handbook-braced-frames": frames, "handbook-braces": members, "handbook-brace-joints": joints}
