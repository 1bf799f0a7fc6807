"""Cases for built-up members: Appendix B, the limit of 4.8, and the compound buckling of existing bridges."""

from common.drafting import beside, brace, checks, column, stand_columns, steel
from common.given_values import give
from common.sections import catalog
from common.steels import steel_of
from common.tables import Cell, Findings, Project
from members.laced_members import evaluate
from members.laced_sections import latticed
from moment_frames.load_path import PROJECT

__all__ = ["CASES", "evaluate"]

INCHES = "depth panel_length rivet_line bar_width bar_thickness rivet_diameter out-of-straightness"
UNITS = dict.fromkeys(INCHES.split(), "in") | {"rivet_Fu": "ksi", "Pu": "kip", "Tu": "kip"}
BARS: dict[str, Cell] = {"panel_length": 14, "panels": 20, "rivet_line": 1.75, "bar_width": 2.25}
BARS |= {"bar_thickness": 0.375, "rivets": 1, "rivet_diameter": 0.75, "rivet_Fu": 52, "lacing": "single lacing"}
CHANNELS: dict[str, Cell] = BARS | {"part": "C12X30", "width": 15, "toes": "in"}
ANGLES: dict[str, Cell] = BARS | {"part": "L4X4X1/2", "width": 18, "depth": 13}
DOUBLE: dict[str, Cell] = {"lacing": "double lacing"}
STRONG_RIVETS: dict[str, Cell] = {"rivets": 4, "rivet_Fu": 80}
BATTENS: dict[str, Cell] = {"lacing": "battens", "panel_length": 35, "panels": 8, "bar_width": 9, "rivets": 3}
SLENDERNESS = r"(alpha_s|beta|KL_r_m)(_[xy])?|KL_r|" + checks("built-up-slenderness", "compression")
PAIR = "2L4X4X1/2X3/8"


def begin(name: str, status: str) -> Project:
    p = Project(name, 1.2, fields={"status": status}, units=UNITS)
    p.add("cross_frames", {"id": "CF1", "system": "DECF", "layout": "X"})
    p.wanted[PROJECT] = "check:retrofit-only"
    return p


def leg(p: Project, wanted: str, lacing: dict[str, Cell], **cells: Cell) -> str:
    usual: dict[str, Cell] = {"length": 280, "K": 1, "Pdl": 250}
    return column(p, wanted, p.define("laced_sections", "laced", lacing), **usual | cells)


def at_the_limit(p: Project) -> None:
    """4.8, by the length factor. For four angles either axis may govern, and the least radius of a part is about z."""
    for lacing in (CHANNELS | BATTENS, ANGLES | BATTENS):
        row = p.find("laced_sections", p.define("laced_sections", "laced", lacing))
        assert row is not None
        lattice = latticed(row, steel_of(p, steel(p), "rolled"), Findings())
        part = row["panel_length"] / lattice.part["ry" if lattice.part.family == "C" else "rz"]
        for k in beside(part / 0.75 * min(lattice.section["rx"], lattice.section["ry"]) / 280):
            leg(p, SLENDERNESS, lacing, K=k)
    for spacing in beside(0.75 * 160 / catalog()[PAIR]["rx"] * catalog()[PAIR]["rz"]):
        pair(p, spacing, "welded")


def pair(p: Project, spacing: float, kind: str, **cells: Cell) -> None:
    usual: dict[str, Cell] = {"system": "elastic", "length": 160, "K": 1, "Pu": 70, "Tu": 0}
    brace(p, SLENDERNESS, PAIR, connector_spacing=spacing, connector_type=kind, **usual | cells)


def new_bridge() -> Project:
    p = begin("laced-members", "new")
    loads: dict[str, Cell] = {"Mux": 900, "Muy": 700, "Vu": 15}
    lacings: list[dict[str, Cell]] = [
        # The rivets govern, and then the bars: by yield, by their net section, and buckling elastically.
        CHANNELS,
        CHANNELS | DOUBLE | {"toes": "out", "width": 8},
        CHANNELS | STRONG_RIVETS | {"bar_width": 3},
        CHANNELS | STRONG_RIVETS | DOUBLE | {"bar_width": 1.75, "bar_thickness": 0.25, "panels": 8},
        ANGLES | STRONG_RIVETS | {"bar_thickness": 0.25, "panels": 12},
        ANGLES | DOUBLE,
        # Slender legs, and a slender web.
        ANGLES | DOUBLE | {"part": "L4X4X1/4"},
        CHANNELS | {"part": "MC12X10.6", "rivet_line": 0.9},
        # Battens: their rivets govern, then their flexure, and then their shear.
        CHANNELS | BATTENS,
        ANGLES | BATTENS | STRONG_RIVETS | {"bar_width": 7},
        CHANNELS | BATTENS | {"bar_width": 16, "bar_thickness": 0.25, "rivets": 8, "rivet_Fu": 80},
        ANGLES | BATTENS | {"rivets": 1, "rivet_diameter": 0.5},
    ]
    for lacing in lacings:
        leg(p, ".*", lacing, **loads)
    mark = leg(p, checks("given-value.*", "compression", "flexure-about-.*"), CHANNELS, **loads)
    give(p, mark, "P_ne", force=247)
    give(p, mark, "M_ny", moment=690)
    for length in beside(280 / 1.01):
        leg(p, "L_l|check:lacing-panels", CHANNELS, length=length)
    at_the_limit(p)
    # Ductile braces, which buckle about y and then about x.
    wanted = "C_o|KL_r|check:lacing-panels|" + checks("connector-.*")
    for lacing, ly in ((CHANNELS, 420), (CHANNELS, 280), (ANGLES, 280), (ANGLES | STRONG_RIVETS, 560)):
        brace(p, wanted, p.define("laced_sections", "laced", lacing), length=280, Ly=ly, K=1)
    for panels in (2, 3, 5):
        lacing = CHANNELS | BATTENS | {"panels": panels}
        brace(p, wanted, p.define("laced_sections", "laced", lacing), length=35 * panels, K=1)
    return stand_columns(p)


def existing_bridge() -> Project:
    p = begin("compound-buckling", "existing")
    at_the_limit(p)
    wide: dict[str, Cell] = BATTENS | {"panel_length": 70, "panels": 4, "rivets": 6}
    bowed: dict[str, Cell] = {"out-of-straightness": 0.4}
    for lacing in (CHANNELS | wide, ANGLES | wide, CHANNELS | wide | bowed):
        leg(p, SLENDERNESS, lacing)
    # Channels back to back, to either side of the separation at which Eq. E-2 takes over.
    channel = catalog()["C12X30"]
    for alpha in beside(2):
        close: dict[str, Cell] = {"toes": "out", "width": 2 * (alpha * channel["ry"] - channel["x"])}
        leg(p, SLENDERNESS, CHANNELS | wide | close, K=0.5)
    for kind in ("welded", "riveted"):
        pair(p, 80, kind, Lx=60)
    # Eq. E-1 has a root only while the parts are less than sqrt(1 + alpha^2) times as slender as the whole.
    s = catalog()[PAIR]
    most = (s["rib"] ** 2 + (s["x"] + s["gap"] / 2) ** 2) ** 0.5 * 160 * 0.5 / s["ry"]
    for spacing in beside(most):
        pair(p, spacing, "riveted", K=0.5)
    return stand_columns(p)


CASES = {"laced-members": new_bridge, "compound-buckling": existing_bridge}
