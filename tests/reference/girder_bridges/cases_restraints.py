"""Cases for what holds the superstructure on a support: keys, seats, restrainers, studs and end diaphragms."""

from common.drafting import beside, checks, steel, steel_at
from common.steels import E
from common.tables import Cell, Project
from girder_bridges.drafting import (
    ANGLE,
    COLUMNS,
    SEAT,
    SPRINGS,
    STEEL_KEY,
    Cells,
    add,
    bridge,
    bring,
    cross_frame,
    sides,
    support,
)
from girder_bridges.load_path import evaluate

__all__ = ["CASES", "evaluate"]

PIPE: Cells = {"type": "pipe", "section": "Pipe6XS", "material": "A53 Gr B", "count": 3, "fc": 3.6, "embedment": 14}
BLOCK: Cells = {"type": "concrete", "count": 2, "fc": 3.6, "length": 28, "width": 22, "surface": "monolithic"}
BLOCK |= {"reinforcement": 2.4, "contact_length": 19, "contact_thickness": 1.75, "material": "A709 Gr 36"}
BLOCK |= {"armor_thickness": 0.75, "armor_height": 12}


def pipe_keys() -> Project:
    p = bridge("pipe-keys")
    at = support(p, **COLUMNS, longitudinal_shear_strength=410)
    variants: list[Cells] = [
        {"confinement_factor": 1.6},
        {"confinement_factor": 2.3, "direction": "longitudinal"},
        # The spread of 45 degrees governs, then the concrete that is there, then the limit of 2.
        {"edge_distance": 6, "edge_width": 30, "section": "HSS8X4X3/8", "material": "A500 Gr B"},
        {"edge_distance": 9, "edge_width": 17, "section": "HSS8.625X0.322", "material": "A500 Gr B"},
        {"edge_distance": 15, "edge_width": 40, "filled": "yes"},
    ]
    for ratio, cells in sides(*variants):
        bring(p, add(p, "shear_keys", PIPE | {"support": at} | cells), "key-embedment", ratio, "embedment")
    on_steel: Cells = {**PIPE, "base": "steel", "connection_strength": 300, "embedment": ""}
    for ratio, direction in sides("transverse", "longitudinal", "longitudinal", "transverse"):
        own = support(p, transverse_force=700, longitudinal_force=600)
        mark = add(p, "shear_keys", on_steel | {"support": own, "direction": direction})
        bring(p, mark, "key-connection", ratio, "connection_strength")
        bring(p, mark, "key-shear", ratio, f"{direction}_force", own)
    for z in beside(2):
        material = steel_at(p, "HSS12X6X1/4", 1, z, expected=False)
        add(p, "shear_keys", on_steel | {"support": at, "section": "HSS12X6X1/4", "material": material})
        # A round tube has the same limit in sqrt(E/Fy), not a limit in E/Fy.
        fy = E * (z / (12.75 / 0.233)) ** 2
        add(p, "shear_keys", on_steel | {"support": at, "section": "HSS12.750X0.250", "material": steel(p, fy)})
    add(p, "shear_keys", on_steel | {"support": support(p, "")})
    return p


def concrete_keys() -> Project:
    p = bridge("concrete-keys")
    at = support(p, transverse_force=520)
    for ratio, surface in sides("monolithic", "roughened", "smooth", "isolated"):
        mark = add(p, "shear_keys", BLOCK | {"support": at, "surface": surface, "length": 20})
        bring(p, mark, "key-shear", ratio, "reinforcement" if surface != "monolithic" else "length")
        bring(p, mark, "key-bearing", ratio, "armor_thickness")
        # The limits K1 and K2.
        for fc in (3.6, 6.5):
            add(p, "shear_keys", BLOCK | {"support": at, "surface": surface, "reinforcement": 15, "fc": fc})
    variants: list[tuple[str, Cells]] = [
        ("contact_thickness", {"armor_thickness": 0, "armor_height": ""}),
        ("armor_height", {"armor_thickness": 1.5, "armor_height": 5, "contact_length": 26}),
    ]
    for ratio, (column, cells) in sides(*variants):
        mark = add(p, "shear_keys", BLOCK | {"support": at} | cells)
        bring(p, mark, "key-bearing", ratio, column)
        bring(p, mark, "key-reinforcement", ratio, "reinforcement")
    return p


def fuses() -> Project:
    p = bridge("fuse-keys")
    fuse: Cells = {**BLOCK, "role": "fuse", "ties": 7}
    piles: Cells = {"pile_strength": 700, "wingwall_strength": 95}
    footing: Cells = {"abutment_weight": 380}
    variants: list[tuple[Cells, list[Cells]]] = [
        (piles, [{"surface": "isolated"}]),
        (piles, [{"count": 1}, PIPE | {"count": 1, "confinement_factor": 2, "ties": ""}]),
        (footing, [{"surface": "roughened"}]),
        (footing, [{"surface": "isolated", "count": 3}]),
    ]
    for ratio, (foundation, keys) in sides(*variants):
        at = support(p, **foundation)
        marks = [add(p, "shear_keys", fuse | {"support": at} | cells) for cells in keys]
        bring(p, at, "fuse-limit", ratio, next(iter(foundation)))
        bring(p, marks[0], "key-ties", ratio, "ties")
        bring(p, marks[0], "key-bearing", ratio, "armor_thickness")
        bring(p, add(p, "seats", SEAT | {"support": at}), "seat-width", ratio, "width")
    # Heavy bars, so that twice the bars' area sets the ties. Each limit on the base governs, and there is no seat.
    at = support(p, **piles)
    for ratio, fc in sides(6.5, 6.5, 4.2, 4.2):
        mark = add(p, "shear_keys", fuse | {"support": at, "fc": fc, "reinforcement": 7})
        bring(p, mark, "key-sliding", ratio, "reinforcement")
        bring(p, mark, "key-ties", ratio, "ties")
    # Beside a protected key, a fuse key limits nothing. One of the two seats is too narrow.
    at = support(p, **piles, transverse_force=330)
    for width in beside(30):
        add(p, "seats", SEAT | {"support": at, "width": width})
    for cells in (fuse, BLOCK):
        add(p, "shear_keys", cells | {"support": at})
    return p


def seats() -> Project:
    p = bridge("seats-and-restrainers")
    joint = COLUMNS | {"seating": "expansion joint"}
    # The least width governs, and then the movement.
    for cells, adjacent in (
        ({}, ""),
        ({"longitudinal_demand": 27}, ""),
        (joint, 6),
        (joint | {"longitudinal_demand": 17}, 13),
    ):
        at = support(p, ".*", **cells)
        for ratio in beside(1):
            mark = add(p, "seats", SEAT | {"support": at, "adjacent_displacement": adjacent})
            bring(p, mark, "seat-width", ratio, "width")
    for ratio, units in sides(2, 1):
        unit: Cells = {"seat": "ST1", "units": units, "strength": 53, "stiffness": 2.1, "slack": 1.7 / ratio}
        mark = add(p, "restrainers", unit | {"anchorage_strength": 60})
        bring(p, mark, "restrainer-travel", ratio, "stiffness")
        bring(p, mark, "restrainer-anchorage", ratio, "anchorage_strength")
    return p


def studs() -> Project:
    p = bridge("studs")
    usual: Cells = {"stud_diameter": 0.875, "stud_Fu": 60, "fc": 3.6, "effective_height": 4.5, "edge_distance": 5}
    usual |= {"girder_rows": 2, "studs_in_a_girder_row": 3, "pitch": 7, "gage": 4, "tension": 2}
    usual |= {"chord_rows": 6, "studs_in_a_chord_row": 2, "chord_pitch": 11}

    def group(at: str, **cells: Cell) -> str:
        return add(p, "shear_connectors", usual | {"support": at} | cells)

    def braced(wanted: str, **cells: Cell) -> str:
        return support(p, wanted, cross_frame=cross_frame(p, "elastic", "X", ANGLE, "", **cells), transverse_force=910)

    plain, paired = braced(".*"), braced("", stiffener_pairs=2, stiffener_spread=8, stiffener_joint="bolted")
    # The steel of the stud governs, and then the concrete.
    for ratio, fc in sides(4.5, 4.5, 3, 3):
        bring(p, group(plain, fc=fc, tension=0, chord_rows=2), "stud-shear", ratio, "stud_diameter")
    variants: list[tuple[str, Cells]] = [
        ("girder", {}),
        ("chord", {}),
        ("girder", {"girder_rows": 1, "studs_in_a_girder_row": 2, "gage": 15, "edge_distance": 8}),
        ("girder", {"studs_in_a_girder_row": 4, "effective_height": 2.2}),
        ("chord", {"studs_in_a_chord_row": 1, "chord_pitch": 13.4}),
        ("chord", {"studs_in_a_chord_row": 1, "chord_pitch": 13.55}),
        ("chord", {"studs_in_a_chord_row": 1, "chord_rows": 1, "effective_height": 9, "edge_distance": 14, "fc": 4.5}),
    ]
    for ratio, (part, cells) in sides(*variants):
        bring(p, group(plain, **cells), f"stud-interaction-on-the-{part}s", ratio, "tension")
    for ratio in beside(1):
        group(plain, pitch=11 * ratio, chord_pitch=68 / 5 * ratio)
        group(paired, girder_rows=3, pitch=9.5 * ratio)
    for girder, chord in ((0, 6), (2, 0), (0, 0)):
        group(plain, girder_rows=girder, chord_rows=chord)
    for column, diameters in (("effective_height", 3), ("pitch", 6), ("chord_pitch", 6), ("gage", 4)):
        for size in beside(diameters * 0.875):
            p.wanted[group(plain, **{column: size})] = checks("stud-proportions-.*")
    # Studs that have no neighbors.
    group(plain, girder_rows=1, chord_rows=1, studs_in_a_girder_row=1, studs_in_a_chord_row=1, pitch=2, gage=2)
    # Protected keys set the force only at an abutment where nothing else yields, and only if they are the stronger.
    elastic, ductile = (cross_frame(p, system, "X", ANGLE, "") for system in ("elastic", "DECF"))
    places: list[tuple[Cells, str]] = [
        ({"transverse_force": 500}, "transverse"),
        ({"transverse_force": 1900}, "transverse"),
        ({"transverse_force": 500}, "longitudinal"),
        (COLUMNS, "transverse"),
        (SPRINGS | {"cross_frame": ductile, "displacement_demand": 0.4}, "transverse"),
    ]
    for cells, direction in places:
        at = support(p, "V_T|F_sk", **{"cross_frame": elastic, **cells})
        add(p, "shear_keys", STEEL_KEY | {"support": at, "direction": direction}, "")
        group(at)
    # The braces of an inverted V pull on the chord.
    frame = cross_frame(p, "DECF", "inverted V", ANGLE | {"section": "L2X2X1/4"}, "", braced_bays=3)
    hung = support(p, "V_T", **SPRINGS, cross_frame=frame, displacement_demand=0.4)
    for ratio, rows in sides(6, 1):
        mark = group(hung, chord_rows=rows, tension=0, studs_in_a_chord_row=4, gage=14, edge_distance=12, fc=4.5)
        bring(p, mark, "stud-interaction-on-the-chords", ratio, "effective_height")
    return p


def diaphragms() -> Project:
    p = bridge("end-diaphragms")
    usual: Cells = {"height": 74, "thickness": 39, "clearance": 3, "continuous_with_deck": "yes", "effective_depth": 23}
    usual |= {"bars_behind_girders": 5, "bars_through_webs": 5, "web_studs": 10}
    usual |= {"stud_diameter": 0.875, "stud_Fu": 60, "fc": 3.6}
    ties: Cells = {"tie_area": 0.7, "tie_spacing": 16, "effective_depth": 20}
    variants: list[tuple[str, str, Cells]] = [
        ("bars_behind_girders", "effective_depth", {}),
        ("bars_through_webs", "effective_depth", {"fc": 4.5}),
        ("bars_through_webs", "tie_area", ties),
        ("bars_behind_girders", "tie_area", ties | {"tie_area": 1.5, "effective_depth": 13}),
    ]
    for ratio, (layer, column, cells) in sides(*variants):
        at = support(p, ".*", transverse_force=1000)
        mark = add(p, "end_diaphragms", {**usual, "support": at, layer: 3, **cells})
        bring(p, mark, "diaphragm-shear-from-the-soil", ratio, column)
        bring(p, mark, "diaphragm-flexure", ratio, layer)
        bring(p, mark, "diaphragm-punching", ratio, "stud_diameter")
        bring(p, mark, "diaphragm-shear-in-its-plane", ratio, "transverse_force", at)
    # The bars that put the stress block at 35% of the depth.
    balanced = 0.35 * 23 * 0.85 * 3.6 * 74 / 68
    extremes: list[Cells] = [
        {"tie_area": 9, "tie_spacing": 6},
        {"continuous_with_deck": "no", "bars_behind_girders": 0},
        {"bars_through_webs": 0, "web_studs": 0},
        {"effective_depth": 39},
    ]
    # Ties beside the least area that gives beta = 2, and depths beside the least depth that sets beta.
    extremes += [{"tie_area": area, "tie_spacing": 16} for area in beside(0.0316 * 3.6**0.5 * 74 * 16 / 68)]
    extremes += [{"effective_depth": depth} for depth in (11, *beside(12 / 0.9))]
    extremes += [{"bars_behind_girders": area, "bars_through_webs": area} for area in beside(balanced)]
    for cells in extremes:
        add(p, "end_diaphragms", usual | {"support": at} | cells)
    # In the diaphragm's plane, a depth beside the greatest depth that sets beta.
    for spacing in beside(80 / 0.8):
        narrow = support(p, "", girders=2, girder_spacing=spacing, transverse_force=100)
        add(p, "end_diaphragms", usual | {"support": narrow})
    return p


CASES = {
    "pipe-keys": pipe_keys,
    "concrete-keys": concrete_keys,
    "fuse-keys": fuses,
    "seats-and-restrainers": seats,
    "studs": studs,
    "end-diaphragms": diaphragms,
}
