"""Cases for the earthquake along the bridge: towers, cantilevers, displacements, and supports taken together."""

from itertools import product

from common.drafting import beside, brace, checks, column
from common.spectrum import spectral_displacement
from common.tables import Cell, Project
from girder_bridges.drafting import (
    ANGLE,
    COLUMNS,
    ISOLATOR,
    LOOP,
    SEAT,
    SPRINGS,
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
from moment_frames.drafting import cap, portal, post
from moment_frames.load_path import PROJECT

__all__ = ["CASES", "evaluate"]

COLUMN = "P_c|P_t|P_uc|P_ut|M_uL|[TV]_o_b|" + checks(
    "(compression|tension)-flexure", "flexure-about-.", "shear", "yield-surface", "out-of-plane-length", "biaxial-hinge"
)
SWAY: Cells = {"displacement_demand": 3.1, "displacement_capacity": 4, "yield_displacement": 1.1}
CANTILEVERS: Cells = {"longitudinal_system": "columns", "longitudinal_force": 90}
CANTILEVERS |= {"longitudinal_capacity": 6, "longitudinal_yield": 4}
ACROSS, ALONG = 250, 190


def leg(p: Project, system: str = "CBF", /, **cells: Cell) -> str:
    usual: Cells = {"system": system, "length": 170, "Pdl": 140, "Mux": 600, "Muy": 250, "Vu": 7, "axis": "strong"}
    usual |= {"base": "fixed", "holes": "none", "U": 0.95, "K": 1}
    return column(p, COLUMN, "W14X257", **usual | cells)


def braced(p: Project, system: str, width: float, tiers: list[list[str]], layout: str = "X", **cells: Cell) -> str:
    """`tiers` are the columns from the base, then from the left."""
    usual: Cells = {"system": system, "load_height": 91, **(SWAY if system == "CBF" else {})}
    mark = p.component("bents", "V_u|h_P", usual | cells)
    for tier, marks in enumerate(tiers):
        for bay in range(len(marks) - 1):
            place: Cells = {"bent": mark, "tier": tier + 1, "bay": bay + 1, "layout": layout}
            place |= {"width": width, "height": 170 - 30 * tier, "left_column": marks[bay]}
            diagonal = brace(p, "P_f", "HSS5X5X3/8" if tier else "HSS6X6X1/2", system=system, K=0.8)
            p.add("panels", place | {"right_column": marks[bay + 1], "brace": diagonal})
    return mark


def swaying(p: Project, columns: str) -> str:
    return portal(p, "", columns, cap(p), 180, load_height=80, **SWAY)


def pier(p: Project, bent: str, **cells: Cell) -> str:
    return support(p, **{"type": "steel bent", "seating": "continuous", "bent": bent, **cells})


def isolators(p: Project) -> Cells:
    return {"isolator": add(p, "isolators", ISOLATOR | LOOP, ""), "bearing_height": 9}


def tower(p: Project, system: str, across: list[list[str]], along: list[list[str]], **cells: Cell) -> str:
    faces: Cells = {"bent_count": 2, "longitudinal_bent_count": 2}
    faces["longitudinal_bent"] = braced(p, system, ALONG, along, load_height=30)
    return pier(p, braced(p, system, ACROSS, across), **faces | cells)


def towers() -> Project:
    p = bridge("towers")
    # At a corner, the force along the bridge is the greater, and then the force across the bridge is.
    for width, layout in ((ALONG / 2, "X"), (2 * ACROSS, "inverted V")):
        corner = leg(p)
        along = braced(p, "CBF", width, [[corner] * 2], layout, load_height=30)
        pier(
            p,
            braced(p, "CBF", ACROSS, [[corner] * 2]),
            bent_count=2,
            longitudinal_bent=along,
            longitudinal_bent_count=2,
        )
        anchors(p, corner)
    # Two tiers, and three frames along the bridge that have no column in common with the bents.
    lower, upper = leg(p), leg(p)
    tower(p, "CBF", [[lower] * 2, [upper] * 2], [[lower] * 2, [upper] * 2])
    anchors(p, lower)
    tower(p, "CBF", [[leg(p)] * 2], [[leg(p)] * 2], longitudinal_bent_count=3, longitudinal_force=4000)
    # A middle column that is only in the bent across the bridge.
    corner, middle = leg(p), leg(p)
    tower(p, "CBF", [[corner, middle, corner]], [[corner] * 2], longitudinal_force=100)
    # Elastic faces share the force of the isolators, or the force that the engineer states.
    variants: list[Cells] = [{"bent_count": 3}, {"longitudinal_force": 520}]
    for ratio, cells in sides(*variants):
        corner = leg(p, "elastic")
        tower(p, "elastic", [[corner] * 2], [[corner] * 2], **isolators(p) | cells)
        bring(p, corner, "compression-flexure", ratio, "Mux")
    along = braced(p, "elastic", ALONG, [[leg(p, "elastic")] * 2], "rising")
    given: Cells = {
        "bent_count": 1,
        "longitudinal_bent": along,
        "longitudinal_bent_count": 2,
        "longitudinal_force": 310,
    }
    pier(p, braced(p, "CBF", ACROSS, [[leg(p)] * 2]), **given)
    # Moment frames, each with columns of its own.
    across, along = (swaying(p, post(p, COLUMN)) for _ in range(2))
    pier(p, across, bent_count=2, longitudinal_bent=along, longitudinal_bent_count=3)
    # Nothing holds these columns between their tiers.
    for system in ("deck", ""):
        pier(p, braced(p, "CBF", ACROSS, [[leg(p)] * 2] * 2), longitudinal_system=system)
    return p


def cantilevers() -> Project:
    p = bridge("cantilevers")

    def stand(mark: str, system: str = "CBF", **cells: Cell) -> str:
        return pier(p, braced(p, system, ACROSS, [[mark] * 2]), **CANTILEVERS | cells)

    for ratio, axis in sides("strong", "strong", "weak", "weak"):
        mark = leg(p, axis=axis)
        at = stand(mark)
        bring(p, mark, "compression-flexure", ratio, "longitudinal_force", at)
        bring(p, at, "minimal-ductility-along-the-bridge", ratio, "longitudinal_yield")
        bring(p, at, "displacement-along-the-bridge", ratio, "longitudinal_capacity")
    # A base that is pinned across the bridge, a row whose own moment is the greater, and a web along the bridge.
    variants: list[Cells] = [{}, {"base": "pinned"}, {"Muy": 9500}, {"axis": "weak", "Vu": 0}]
    for cells in variants:
        mark = leg(p, **cells)
        stand(mark)
        anchors(p, mark)
    # The length out of the plane, which is questioned when it is more than 1% short of twice the height.
    for (axis, factor), k in product((("strong", "Ky"), ("weak", "Kx")), (1.97, 1.99)):
        stand(leg(p, axis=axis, **{factor: k}))
    # Two bents of three columns and two tiers, and a bent whose load height is less than its support's.
    lower, upper = leg(p, Ky=3), leg(p, Ky=3.7)
    pier(p, braced(p, "CBF", ACROSS, [[lower] * 3, [upper] * 3]), **CANTILEVERS, bent_count=2)
    pier(p, braced(p, "CBF", ACROSS, [[leg(p)] * 2], load_height=55), **CANTILEVERS)
    for force in ("", 330):
        blank: Cells = {"longitudinal_capacity": "", "longitudinal_yield": "", "longitudinal_force": force}
        stand(leg(p, "elastic"), "elastic", **isolators(p) | blank, bent_count=2)
    for ratio, (axis, base) in sides(*product(("strong", "weak"), ("fixed", "pinned"))):
        mark = post(p, COLUMN, axis=axis, base=base, Mux=900, Muy=300, K=2.3 if base == "pinned" else 1.2)
        at = pier(p, swaying(p, mark), **CANTILEVERS)
        bring(p, mark, "yield-surface", ratio, "longitudinal_force", at)
        anchors(p, mark)
    return p


def movements() -> Project:
    p = bridge("longitudinal-movements")

    def carry(at: str, ratio: float) -> None:
        bring(p, add(p, "seats", SEAT | {"support": at, "adjacent_displacement": 21}), "seat-width", ratio, "width")

    def slide(at: str, ratio: float) -> None:
        mark = add(p, "bearings", {"support": at, "fixed": "no", "displacement_capacity": 5}, checks("bearing-travel"))
        bring(p, mark, "bearing-travel", ratio, "displacement_capacity")

    # On the plateau of the spectrum, beyond it but still magnified, and too long to be magnified.
    for period in (0.2, 0.42, 1.3):
        for ratio in beside(1):
            size = 0.8 * spectral_displacement(p, period) * ratio
            cells: Cells = {"longitudinal_demand": "", "longitudinal_elastic_displacement": size}
            cells |= {"longitudinal_period": period, "longitudinal_capacity": 3, "longitudinal_yield": 0.5}
            at = support(p, **COLUMNS | cells | {"columns": 1 if period < 1 else 2})
            bring(p, at, "displacement-along-the-bridge", ratio, "longitudinal_capacity")
            bring(p, at, "target-ductility-along-the-bridge", ratio, "longitudinal_yield")
            slide(at, ratio)
    # The support's own demand is blank, the lesser and the greater.
    demands: list[Cell] = ["", 2, 12, 12]
    for ratio, demand in sides(*demands):
        joint: Cells = {"seating": "expansion joint", "longitudinal_demand": demand}
        carry(support(p, **COLUMNS | joint | isolators(p)), ratio)
        corner = leg(p)
        at = tower(p, "CBF", [[corner] * 2], [[corner] * 2], **joint)
        carry(at, ratio)
        slide(at, ratio)
    # An elastic bent's sway adds to the displacement of the isolators on the bent.
    corner = leg(p, "elastic")
    along = braced(p, "elastic", ALONG, [[corner] * 2], **SWAY | {"displacement_demand": 0.9})
    faces: Cells = {"bent_count": 2, "longitudinal_bent": along, "longitudinal_bent_count": 2}
    pier(p, braced(p, "elastic", ACROSS, [[corner] * 2]), **faces | isolators(p))
    # With a joint at a pier, an abutment may move far less.
    support(p, longitudinal_demand=1)
    p.wanted[PROJECT] = checks("mixed-systems")
    return p


def with_systems_checked(p: Project) -> Project:
    p.wanted[PROJECT] = checks("mixed-systems")
    return p


def concrete_systems() -> Project:
    """Nothing yields above any substructure."""
    p = bridge("systems-concrete")
    for demand in (3.0, 7.0):
        support(p, **COLUMNS, longitudinal_demand=demand)
    for demand in beside(0.9 * 7):
        support(p, longitudinal_demand=demand)
    return with_systems_checked(p)


def shielded_systems() -> Project:
    """A cross frame or an isolator yields above every pier."""
    p = bridge("systems-shielded")
    support(p, **COLUMNS, **SPRINGS, cross_frame=cross_frame(p, "DECF", "X", ANGLE, ""), displacement_demand=0.5)
    # The isolators' displacement counts at a pier, and at an abutment.
    support(p, **COLUMNS | isolators(p))
    support(p, **isolators(p))
    support(p)
    return with_systems_checked(p)


def mixed_systems() -> Project:
    """A cross frame yields above an abutment, and nothing yields above the pier."""
    p = bridge("systems-mixed")
    support(p, **SPRINGS, cross_frame=cross_frame(p, "DECF", "X", ANGLE, ""), displacement_demand=0.5)
    support(p, **COLUMNS)
    return with_systems_checked(p)


CASES = {
    "towers": towers,
    "cantilevers": cantilevers,
    "longitudinal-movements": movements,
    "systems-concrete": concrete_systems,
    "systems-shielded": shielded_systems,
    "systems-mixed": mixed_systems,
}
