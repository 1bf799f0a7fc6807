"""Cases for chapters 2 and 3: categories, steels, strains, ductility and the magnifier for short periods."""

from functools import partial

from common.drafting import beside, checks, steel
from common.spectrum import spectral_displacement
from common.tables import Cell, Project
from design_criteria.damage_levels import CURVE
from moment_frames.drafting import cap, member, numbered, plates, post, start, straddle
from moment_frames.load_path import PROJECT, evaluate

__all__ = ["CASES", "evaluate"]

STRAINS = "f_sH?|check:untabulated-strains|" + checks("(functional-)?strain", "rotation-ductility(-functional)?")
STEEL = "F_[yu]e|check:(ductile-steel|compatible-steel|ductile-yield-limit|tested-steel|tube-steel|toughness)"
SWAY = "T|T_s|R_d|Delta_D|mu_D|S_d|check:(short-period|low-displacement)|" + checks("displacement", ".*-ductility")


def strained(role: str, material: str, column: str, p: Project, value: float) -> str:
    """`brittle` steel has strains low enough to govern, and `strong` steel a high yield strain."""
    section = "W14X211"
    if material.endswith(" plate"):
        section, material = plates(p, "I", 20, 14, 1.25, 0.75), material.removesuffix(" plate")
    elif material == "brittle":
        curve = dict(zip(CURVE, (0.009, 0.1, 0.18, 61), strict=True))
        material = p.define("materials", "m", {"Fy": 48, "Fu": 64, "Ry": 1.15, "Rt": 1.1, **curve})
    elif material == "strong":
        material = steel(p, 70)
    cells: dict[str, Cell] = {"material": material, column: value}
    if role == "column":
        return post(p, STRAINS, section, **cells)
    if role == "beam":
        return cap(p, STRAINS, section, **cells)
    system, table = role.split()
    return member(p, table, STRAINS, section, {"system": system, "length": 200, "K": 1, **cells})


def strains() -> Project:
    p = start("damage-strains")
    for role, material, column in (
        ("column", "A709 Gr 50 plate", "strain"),
        ("column", "brittle", "strain"),
        ("column", "A992", "strain"),
        ("CBF braces", "A709 Gr 36", "strain"),
        ("CBF braces", "brittle", "strain"),
        ("beam", "A992", "strain"),
        ("beam", "A992", "FEE_strain"),
        ("CBF columns", "strong", "strain"),
        ("elastic braces", "A992", "strain"),
    ):
        straddle(p, "strain", partial(strained, role, material, column), 0.001, 0.1)
    for role, material in (("column", "A709 Gr 36 plate"), ("column", "brittle"), ("CBF braces", "A992")):
        straddle(p, "functional-strain", partial(strained, role, material, "FEE_strain"), 0.001, 0.1)
    for role in ("column", "CBF braces", "beam", "CBF columns"):
        straddle(p, "rotation-ductility", partial(strained, role, "A992", "rotation_ductility"), 1, 12)
        straddle(p, "rotation-ductility-functional", partial(strained, role, "A992", "FEE_rotation_ductility"), 1, 12)
    # Every part of each curve of Table A-1.
    for material in ("A709 Gr 50 plate", "A709 Gr 36 plate", "A709 Gr 36"):
        for strain in (0.0015, 0.015, 0.05, 0.23):
            p.wanted[strained("column", material, "strain", p, strain)] = "f_sH?"
    return p


def ductility() -> Project:
    p = start("damage-ductility", **{"SDS (g)": "1.25", "SD1 (g)": "0.7"})

    def swayed(**cells: Cell) -> None:
        usual: dict[str, Cell] = {"system": "MF", "yield_displacement": 1.6, "displacement_capacity": 7}
        numbered(p, "bents", SWAY, usual | cells)

    for period in (*beside(0.7), 0.3):
        swayed(period=period, elastic_displacement=3)
    swayed(weight=900, lateral_stiffness=410, elastic_displacement=3)
    for given in (1.1, 1.9):
        swayed(period=0.45, Rd=given, elastic_displacement=3)
    swayed(Rd=1.3, elastic_displacement=3)
    # With a local ductility of 2.5 at half the limiting period, the magnifier is 1.6.
    for elastic in beside(2.5):
        swayed(period=0.35, local_ductility=2.5, elastic_displacement=elastic)
    # Beside 80% of the spectral displacement, on each branch of the spectrum.
    # Magnifying the displacement does not remove the question.
    for period, cell in ((0.4, "elastic_displacement"), (1.1, "elastic_displacement"), (0.9, "displacement_demand")):
        for displacement in beside(0.8 * spectral_displacement(p, period)):
            swayed(period=period, **{cell: displacement})
    for mu in beside(4):
        swayed(period=1.2, elastic_displacement=1.6 * mu)
    for mu in beside(3):
        swayed(displacement_demand=6, FEE_displacement=1.6 * mu)
    for mu in beside(1.5):
        swayed(system="elastic", displacement_demand=1.6 * mu)
    return p


def steels() -> Project:
    """A bridge that is called standard, though it has steel bents."""
    p = start("category-steel-standard", category="standard", status="new")
    p.wanted[PROJECT] = "check:.*"
    for section, material in (
        ("W14X211", "A992"),
        ("W14X211", "A709 Gr 50W"),
        ("W14X211", "A709 Gr 36"),
        (plates(p, "I", 20, 14, 1.25, 0.75), "A709 Gr 50"),
        ("HSS10X10X5/8", "A500 Gr B"),
        ("HSS10X10X5/8", "A501 Gr B"),
        ("HSS10X10X5/8", "A1085"),
        ("HSS12.750X0.500", "A53 Gr B"),
        ("HSS10X10X5/8", "A709 Gr 50"),
        ("HSS12.750X0.500", "A36"),
        ("HSS10X10X5/8", steel(p)),
        (plates(p, "box", 20, 14, 1.25, 1), "A709 Gr 50"),
        *(("W14X211", steel(p, fy)) for fy in beside(50)),
        ("W14X211", p.define("materials", "m", {"Fu": 65, "Ry": 1.1, "Rt": 1.1})),
    ):
        post(p, STEEL, section, material=material)
    numbered(p, "bents", "", {"system": "MF"})
    return p


def braced() -> Project:
    """The braces are 200 in. between work points. Some lengths are stated far from what the frame gives."""
    p = start("category-steel-non-standard", category="non-standard", status="existing")
    p.wanted[PROJECT] = "check:.*"

    def panel(wanted: str, section: str, beam: str, **cells: Cell) -> None:
        brace = member(p, "braces", wanted, section, {"system": "CBF", "K": 1, **cells})
        place: dict[str, Cell] = {"bent": numbered(p, "bents", "", {"system": "CBF"}), "tier": 1, "bay": 1}
        p.add("panels", place | {"layout": "inverted V", "width": 240, "height": 160, "brace": brace, "beam": beam})

    beam = cap(p, "check:apex-beam-length", system="CBF", Lx=235)
    for clear in (99, 202):
        panel("check:clear-length", "2L6X6X1X3/4", beam, clear_length=clear, connectors=4, connector_type="welded")
    for section, side in (("L6X6X1", ""), ("L8X6X1", "long"), ("L8X6X1", "short")):
        panel("gamma|A_L_eff", section, beam, connected_side=side, gusset_length=2.5, gusset_inertia=0.9)
    for material in ("A709 Gr 36", "A500 Gr B"):
        panel(STEEL, "HSS6X6X1/2", beam, material=material)
    return p


def concrete(name: str, **fields: str) -> Project:
    p = start(name, scope="whole bridge", superstructure="other", **fields)
    p.wanted[PROJECT] = "check:.*"
    p.add("supports", {"id": "Pier 2", "type": "concrete columns"})
    return p


def standard_on_concrete() -> Project:
    return concrete("category-concrete-standard", category="standard")


def unstated_on_concrete() -> Project:
    return concrete("category-unstated")


CASES = {
    "damage-strains": strains,
    "damage-ductility": ductility,
    "category-steel-standard": steels,
    "category-steel-non-standard": braced,
    "category-concrete-standard": standard_on_concrete,
    "category-unstated": unstated_on_concrete,
}
