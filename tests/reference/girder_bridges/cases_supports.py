"""Cases for what yields at a support, and for cross frames, isolators, bearings and integral caps."""

from common.drafting import beside, brace, checks, plate_i, single_panel, unequal_i
from common.spectrum import spectral_displacement
from common.tables import Cell, Project
from girder_bridges.drafting import (
    ANGLE,
    COLUMNS,
    ISOLATOR,
    LOOP,
    SPRINGS,
    STEEL_KEY,
    Cells,
    add,
    anchors,
    bridge,
    bring,
    cross_frame,
    sides,
    support,
)
from girder_bridges.load_path import evaluate

__all__ = ["CASES", "evaluate"]

SITE = {"PGA (g)": "0.396", "skew (deg)": "9.9", "alignment": "straight", "equal girder spacing": "yes"}
WALL: Cells = {"type": "pier wall", "seating": "continuous", "wall_shear_strength": 640}
DOUBLE: Cells = {"section": "2L3X3X5/16X3/8", "material": "A709 Gr 36", "ends": "welded", "connector_type": "welded"}
DOUBLE |= {"clear_length": 58, "connectors": 2, "connector_strength": 60}
TEE: Cells = {"section": "WT4X14", "material": "A992", "K": 1}
CORE: Cells = {"material": "A709 Gr 36", "core_area": 1.3, "measured_yield": 43, "axial_stiffness": 520}
CORE |= {"omega_T": 1.35, "omega_C": 1.55}


def bearing(p: Project, at: str, ratio: float, fixed: str) -> None:
    """Every check that applies is brought to the ratio."""
    columns = {"bearing-shear-across-the-bridge": "transverse_strength", "bearing-uplift": "uplift_strength"}
    columns |= {"bearing-shear-along-the-bridge": "longitudinal_strength", "bearing-compression": "vertical_strength"}
    columns["bearing-travel"] = "displacement_capacity"
    mark = add(p, "bearings", {"support": at, "fixed": fixed, **dict.fromkeys(columns.values(), 40)})
    for check, column in columns.items():
        if f"ratio:{check}" in evaluate(p)[mark]:
            bring(p, mark, check, ratio, column)


def on_bearings() -> Project:
    p = bridge("supports-and-bearings")
    single_panel(p, "inverted V", brace(p, "", "HSS6X6X1/2", K=0.8))
    p.rows("bents")[0].cells["load_height"] = 80
    along: Cells = {"longitudinal_shear_strength": 290}
    variants: list[tuple[str, Cells]] = [
        ("yes", COLUMNS | along | {"columns": 3, "column_base": "fixed"}),
        ("yes", WALL | along),
        ("no", COLUMNS | {"columns": 1, "column_base": "fixed"}),
        ("no", COLUMNS | {"column_base": "pinned"}),
        # The engineer's forces, where they are the lesser, the greater and the only ones.
        ("yes", WALL | along | {"transverse_force": 700, "longitudinal_force": 320}),
        ("yes", WALL | along | {"transverse_force": 770, "longitudinal_force": 350}),
        ("yes", {"transverse_force": 565, "longitudinal_force": 210}),
        ("no", {"transverse_force": 580}),
        ("yes", {"type": "steel bent", "seating": "continuous", "bent": "F1", "longitudinal_force": 330}),
        # Cross frames reach three of the girders, and then all five.
        *(
            ("yes", WALL | along | {"cross_frame": cross_frame(p, "elastic", "X", TEE, "", braced_bays=bays)})
            for bays in (2, 2, 4)
        ),
    ]
    for ratio, (fixed, cells) in sides(*variants):
        bearing(p, support(p, **cells), ratio, fixed)
    # Nothing sets the force at this steel bent or at this abutment.
    for kind in ("steel bent", "abutment"):
        bearing(p, support(p, ".*", type=kind), 1, "yes")
    # Keys take the force in their own direction only.
    for direction in ("transverse", "longitudinal"):
        at = support(p, ".*", **WALL, **along)
        add(p, "shear_keys", STEEL_KEY | {"support": at, "direction": direction})
        bearing(p, at, 0.99, "yes")
    for strength in ("", 0):
        add(p, "bearings", {"support": "S2", "fixed": "no", "uplift_strength": strength})
    return p


def isolated() -> Project:
    p = bridge("isolators")
    elastic = cross_frame(p, "elastic", "X", TEE, braced_bays=2)
    variants: list[tuple[Cells, Cells]] = [
        (LOOP, {}),
        ({"maximum_force": 71}, COLUMNS | {"cross_frame": elastic}),
        (LOOP | {"maximum_force": 55}, WALL | {"longitudinal_force": 300}),
        (LOOP | {"maximum_force": 56}, {"transverse_force": 300}),
    ]
    for ratio, (cells, under) in sides(*variants):
        mark = add(p, "isolators", ISOLATOR | cells)
        at = support(p, isolator=mark, dead_load=130, substructure_strength=300, bearing_height=9, **under)
        bring(p, mark, "isolator-displacement", ratio, "displacement_capacity")
        bring(p, mark, "bearing-uplift", ratio, "uplift_strength")
        bring(p, at, "substructure-strength", ratio, "substructure_strength")
    # An isolator that is also at a second, heavier support; an isolator that does not lift; and one at no support.
    support(p, ".*", isolator="IS1", bearing_height=12)
    support(p, isolator=add(p, "isolators", ISOLATOR | LOOP), substructure_strength=400, bearing_height=9)
    add(p, "isolators", ISOLATOR | LOOP)
    for ratio, mark in sides("IS1", "IS2", "IS5", "IS5"):
        bring(p, anchors(p, mark, row_spacing=9), "anchor-tension", ratio, "diameter")
    return p


def chords(p: Project, system: str, top: str = "2L5X5X1/2X3/8", **cells: Cell) -> Cells:
    usual: Cells = {"system": system, "material": "A709 Gr 36", "K": 1, "w": 0.03, "holes": "none", "U": 1}
    usual |= cells
    return {
        f"{level}_chord": add(p, "beams", usual | {"section": section})
        for level, section in (("top", top), ("bottom", "WT6X25"))
    }


def swaying(p: Project, frame: str, **cells: Cell) -> str:
    usual: Cells = {"cross_frame": frame, "substructure_strength": 900, "displacement_demand": 0.55}
    return support(p, **SPRINGS | usual | cells)


def ductile_frames() -> Project:
    p = bridge("ductile-frames", SITE)

    def link(e: float) -> str:
        return add(p, "links", {"section": "W8X15", "material": "A992", "e": e, "Pu": 0}, "")

    paired: Cells = {"stiffener_pairs": 2, "stiffener_spread": 7, "stiffener_width": 4, "stiffener_thickness": 0.625}
    bolted: Cells = {"stiffener_joint": "bolted", "stiffener_width": 6}
    frames = [
        cross_frame(p, "DECF", "X", ANGLE, load_exit="every girder", **chords(p, "DECF")),
        cross_frame(p, "DECF", "inverted V", DOUBLE, braced_bays=2, **chords(p, "DECF", "L6X6X1/2"), **paired),
        cross_frame(p, "EBF", "inverted V", TEE, link=link(14), fixity="both flanges", **chords(p, "EBF", "W8X28")),
        cross_frame(p, "BRB", "X", CORE, fixity="both flanges", braced_bays=3, **chords(p, "BRB"), **bolted),
    ]
    for ratio, frame in sides(*frames):
        at = swaying(p, frame)
        bring(p, frame, "girder-flexure", ratio, "displacement_demand", at)
        bring(p, at, "substructure-strength", ratio, "substructure_strength")
        bring(p, at, "displacement", ratio, "displacement_capacity", frame)
    # The period of Appendix D, short and long, with unequal angles on each leg.
    for side, weight in (("long", 520), ("short", 4800)):
        frame = cross_frame(p, "DECF", "inverted V", ANGLE | {"section": "L4X3X3/8", "connected_side": side})
        swaying(p, frame, displacement_demand="", elastic_displacement=0.3, weight=weight)
    # A displacement beside 80% of the spectral one, on the plateau and beyond, before and after magnification.
    frame = cross_frame(p, "DECF", "X", ANGLE, "")
    for period, column in ((0.25, "elastic_displacement"), (0.45, "displacement_demand")):
        for size in beside(0.8 * spectral_displacement(p, period)):
            given: Cells = {"displacement_demand": "", column: size}
            swaying(p, frame, period=period, **given)
    # In the functional earthquake the frame takes what the springs leave, or its elastic share if the springs are soft.
    for ratio, stiffness in sides(4300, 4300, 500, 500):
        at = swaying(p, frame, FEE_displacement=0.8, substructure_stiffness=stiffness, displacement_demand=5)
        bring(p, at, "functional-ductility", ratio, "FEE_displacement")
    # Layouts and shapes that 6.3.4 does not allow.
    swaying(p, cross_frame(p, "DECF", "V", TEE, fixity="neither flange", **chords(p, "DECF", "WT6X25")))
    swaying(p, cross_frame(p, "DECF", "rising diagonal", ANGLE), **WALL, cross_frame_lines=2)
    # A link that yields in flexure, and a single restrained brace.
    swaying(p, cross_frame(p, "EBF", "inverted V", TEE, link=link(36), **bolted))
    frame = cross_frame(p, "BRB", "falling diagonal", CORE)
    # At one support the frame stays elastic and the reaction is the greater. At the other, the frame sways further.
    swaying(p, frame, displacement_demand=0.1, dead_load=1100)
    swaying(p, frame)
    # A reaction that alone would yield the stiffeners, and a frame at no support.
    swaying(p, cross_frame(p, "DECF", "X", ANGLE), dead_load=4400)
    cross_frame(p, "DECF", "X", ANGLE, checks("cross-frame-members"), **chords(p, "DECF"))
    return p


def elastic_frames() -> Project:
    p = bridge("elastic-frames")
    frame = cross_frame(p, "elastic", "X", ANGLE, **chords(p, "elastic"))
    support(p, **COLUMNS | SPRINGS, cross_frame=frame, weight=900, elastic_displacement=1.4)
    support(p, **WALL, cross_frame=frame)
    frame = cross_frame(p, "elastic", "inverted V", TEE, load_exit="every girder", **chords(p, "elastic"))
    support(p, **WALL | SPRINGS | {"cross_frame_lines": 2}, cross_frame=frame, weight=900, elastic_displacement=0.2)
    support(p, cross_frame=cross_frame(p, "elastic", "rising diagonal", TEE, braced_bays=3), transverse_force=240)
    # The project does not say what 6.3.1 asks.
    cross_frame(p, "DECF", "X", ANGLE, checks("cross-frame-conditions"))
    return p


def cross_frame_members() -> Project:
    p = bridge("cross-frame-members", SITE)
    # The force that collects at a key is less than one bay's, between one bay's and the whole, and the whole.
    for system, brace_cells in (("elastic", TEE), ("DECF", ANGLE)):
        for counts in ((5,), (3, 2), (1,)):
            frame = cross_frame(p, system, "X", brace_cells, "", load_exit="every girder", **chords(p, system))
            at = swaying(p, frame) if system == "DECF" else support(p, cross_frame=frame, transverse_force=380)
            for count in counts:
                add(p, "shear_keys", STEEL_KEY | {"support": at, "count": count}, "")
    # A key along the bridge collects nothing.
    frame = cross_frame(p, "elastic", "X", TEE, "", load_exit="every girder", **chords(p, "elastic"))
    at = support(p, "", cross_frame=frame, transverse_force=380)
    add(p, "shear_keys", STEEL_KEY | {"support": at, "count": 1, "direction": "longitudinal"}, "")
    # A chord is connected for its tensile strength, for its compressive strength, and for its force.
    joined: Cells = {"connection": "simple", "connection_axial_strength": 300}
    for force, lag in ((100, 1), (100, 0.4), (2400, 1)):
        for ratio in beside(1):
            pair = chords(p, "elastic", "W8X28", U=lag, **joined)
            support(p, "", cross_frame=cross_frame(p, "elastic", "X", TEE, "", **pair), transverse_force=force)
            for mark in pair.values():
                bring(p, str(mark), "joint-axial", ratio, "connection_axial_strength")
    # Restrained braces that meet at the top chord.
    for ratio, braced in sides("yes", "yes", "no"):
        pair = chords(p, "BRB", "W8X28", braced_at_apex=braced, lateral_brace_strength=4)
        swaying(p, cross_frame(p, "BRB", "inverted V", CORE, "", **pair))
        if braced == "yes":
            bring(p, str(pair["top_chord"]), "apex-bracing", ratio, "lateral_brace_strength")
    # A chord whose own load is heavy enough to matter to the braces.
    link = add(p, "links", {"section": "W8X15", "material": "A992", "e": 14, "Pu": 0}, "")
    swaying(p, cross_frame(p, "EBF", "inverted V", TEE, link=link, **chords(p, "EBF", "W8X28", w=4)))
    for layout in ("inverted V", "V"):
        frame = cross_frame(p, "elastic", layout, TEE, **chords(p, "elastic", w=4))
        support(p, "", cross_frame=frame, transverse_force=380)
    return p


def unsuited_site(name: str, unmet: dict[str, str]) -> Project:
    """A ductile cross frame on a bridge that fails one of the conditions for ductile cross frames."""
    p = bridge(name, SITE | unmet)
    cross_frame(p, "DECF", "X", ANGLE, checks(".*-conditions"))
    return p


def strong_shaking() -> Project:
    return unsuited_site("ductile-frame-shaking", {"PGA (g)": "0.4"})


def skewed() -> Project:
    return unsuited_site("ductile-frame-skew", {"skew (deg)": "10"})


def curved() -> Project:
    return unsuited_site("ductile-frame-curve", {"alignment": "curved"})


def unequal_spacing() -> Project:
    return unsuited_site("ductile-frame-spacing", {"equal girder spacing": "no"})


def integral_caps() -> Project:
    p = bridge("integral-caps")
    usual: Cells = {"girder_section": plate_i(p, 8, 120), "material": "A709 Gr 50", "column_width": 60, "Lb": 170}
    usual |= {"superstructure_depth": 70, "left_offset": 51, "right_offset": 51, "girders_per_column": 4, "span": 1400}
    usual |= {"Mdl": 21000, "Vdl": 150, "stirrup_width": 76, "stirrup_height": 58, "stirrup_area": 0.6}
    usual |= {"stirrup_spacing": 7, "torsion_steel": 20, "fc": 4}

    def pier(**cells: Cell) -> str:
        return support(
            p, "V_T|check:support-components.*", **{**COLUMNS, "seating": "integral cap", "Mp": 72000, **cells}
        )

    single, pinned = pier(columns=1, girders=4), pier(girders=8, column_base="pinned", longitudinal_Mp=81000)
    # A web in each range of 6.10.9, and stiffener spacings on each side of three times the web's depth.
    variants: list[Cells] = [
        {"support": single},
        {"support": pinned, "stiffener_spacing": 40, "moment_share": 0.6},
        {"support": pinned, "stiffener_spacing": 24, "composite_strength": 70000},
        {"support": single, "stiffener_spacing": 160, "composite_strength": 60000},
        {"support": single, "stiffener_spacing": 164, "girder_section": unequal_i(p, 57.1, 0.5, (16, 1.3), (20, 1.8))},
        {"support": pinned, "girder_section": "W40X277", "material": "A992"},
    ]
    for ratio, cells in sides(*variants):
        mark = add(p, "integral_caps", usual | cells)
        bring(p, mark, "girder-moment", ratio, "Mdl")
        bring(p, mark, "girder-shear", ratio, "Vdl")
        bring(p, mark, "cap-torsion", ratio, "stirrup_spacing")
        bring(p, mark, "cap-torsion-steel", ratio, "torsion_steel")
    for ratio in beside(1):
        mark = add(p, "integral_caps", usual | {"support": single, "stirrup_width": 44, "stirrup_height": 40})
        bring(p, mark, "cap-crushing", ratio, "fc")
    add(p, "integral_caps", usual | {"support": single, "fc": ""}, checks("cap-crushing"))
    pair: Cells = {**usual, "support": single, "girders_per_column": 2}
    for offset in beside(65):
        add(p, "integral_caps", pair | {"left_offset": offset, "right_offset": offset})
    # Offsets that add up to less than the spacing, which is then beside the effective width.
    for effective in beside(102):
        add(p, "integral_caps", pair | {"left_offset": 30, "right_offset": 30, "column_width": effective - 70})
    for share in beside(0.01):
        cells = {"left_offset": 51 * (1 + share), "right_offset": 51 * (1 - share)}
        add(p, "integral_caps", pair | cells, checks("girder-symmetry"))
    add(p, "integral_caps", usual | {"support": pier(girders=7)}, checks("girders-available"))
    add(p, "integral_caps", pair | {"girder_section": "HSS20X12X5/8", "material": "A500 Gr B"}, checks("integral-.*"))
    pier()
    return p


CASES = {
    "supports-and-bearings": on_bearings,
    "isolators": isolated,
    "ductile-frames": ductile_frames,
    "elastic-frames": elastic_frames,
    "cross-frame-members": cross_frame_members,
    "ductile-frame-shaking": strong_shaking,
    "ductile-frame-skew": skewed,
    "ductile-frame-curve": curved,
    "ductile-frame-spacing": unequal_spacing,
    "integral-caps": integral_caps,
}
