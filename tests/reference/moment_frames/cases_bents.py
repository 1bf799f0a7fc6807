"""Cases for moment frames: the mechanism of whole bents, the moment ratio, joints and panel zones."""

from functools import partial

from common.drafting import beside, checks
from common.tables import Cell, Project
from moment_frames.drafting import bent, cap, numbered, plates, portal, post, start, straddle
from moment_frames.load_path import evaluate

__all__ = ["CASES", "evaluate"]

BENT = r"V_T\d|(P|M_j)_[A-D]\d|[MVN]_[A-D]{2}\d|Delta_o|check:(column-mechanism|multitier-hinges|clear-height)"
RATIOS = checks("moment-ratio-.*")
COLUMN = "M_oc|V_o|P_e|P_u|P_ut|p|L_pr|check:(column-frame|least-compression|column-axial-limit)"
BEAM = "M_e|V_e|N_c|M_2|V_2|M_ux|M_rx|" + checks("shear", "flexure-about-x", "(compression|tension)(-flexure)?")
PANEL = "t_p|V_up|V_np|" + checks("panel-.*")


def mechanisms() -> Project:
    p = start("moment-mechanisms")
    for base, height in (("fixed", 0), ("pinned", 90)):
        portal(p, f"{BENT}|{RATIOS}", post(p, COLUMN, base=base), cap(p, BEAM), load_height=height)
    # Unequal columns, with the load shared by their tops. The lighter column's uplift exceeds its greatest compression.
    pair = [post(p, COLUMN, "W14X159", Pdl=-40), post(p, COLUMN, "W14X257", axis="weak", base="pinned", Pu=900)]
    bent(p, BENT, [pair], [[cap(p, BEAM)]], ([260], [198.65]), load_entry="columns", load_height=60)
    # Three bays, with beams of two depths and a mark on two lines.
    for entry, wanted in (("anywhere", f"{BENT}|{RATIOS}"), ("columns", r"N_[A-D]{2}1")):
        inner = post(p, COLUMN if entry == "anywhere" else "", "W14X257", Pdl=600)
        columns = [post(p, "", clear_height=183.3), inner, inner, post(p, "", "W14X159", clear_height=183.3)]
        beams = [cap(p, "", "W30X191"), cap(p), cap(p, "", "W30X191")]
        bent(p, wanted, [columns], [beams], ([220, 340, 260], [198.65]), load_entry=entry, load_height=75)
    # Three tiers of two bays on pins. A base means nothing above the first tier.
    tiers = [("W14X311", 200, "pinned"), ("W14X211", 150, "pinned"), ("W14X159", 130, "fixed")]
    grid = [
        [post(p, COLUMN if line == 0 else "", section, clear_height=clear, base=base) for line in range(3)]
        for section, clear, base in tiers
    ]
    left, right = cap(p, BEAM), cap(p, BEAM)
    sizes = [240.0, 330.0], [218.65, 187.3, 167.3]
    bent(p, f"{BENT}|{RATIOS}", grid, [[left, right]] * 3, sizes, load_height=66, load_entry="columns")
    # One mark in two tiers on a pin: the upper tier has the greater shear, and the lower the longer plastic region.
    both, beam = post(p, "V_o|L_p|L_pr", base="pinned"), cap(p)
    bent(p, "", [[both, both]] * 2, [[beam]] * 2, ([280], [198.65, 217.3]))
    # Hinges away from the cap, as far as the frame allows and farther.
    column, beam = post(p, ""), cap(p)
    for share in beside(0.75, 1.01):
        portal(p, "M_j_A1|check:clear-height", column, beam, 180 / share)
    # Cover plates move the hinges from the cap. The longest plates count, unless the plates are on the beam.
    for share in beside(0.75, 1.01):
        covered = post(p, "")
        portal(p, "M_j_A1|check:clear-height", covered, beam, 180 / share + 16)
        for attached, length in (("column", 10), ("column", 16), ("beam", 30)):
            cells: dict[str, Cell] = {"beam": beam, "column": covered, "attached": attached, "type": "welded"}
            numbered(p, "connections", "", cells | {"cover_plate_length": length})
    # The beam between two tiers does not brace a column out of the bent's plane.
    for share in beside(0.99):
        tall = post(p, "check:out-of-plane-length", Ky=1, Ly=share * (198.65 + 217.3))
        bent(p, "", [[tall, tall]] * 2, [[beam]] * 2, ([280], [198.65, 217.3]))
    # The compression assumed for the overstrength: about what is left, and none in a column that is lifted.
    for least, load in ((518, 750), (528, 750), (0, 100)):
        portal(p, "", post(p, "M_pe|P_e|check:least-compression", Pu_min=least, Pdl=load), beam)

    def loaded(p: Project, load: float) -> str:
        column = post(p, checks("column-axial-limit"), Pdl=load)
        portal(p, "", column, cap(p), load_height=80)
        return column

    def capped(lb: float, p: Project, tf: float) -> str:
        return portal(p, RATIOS, post(p, ""), cap(p, "", plates(p, "I", 40, 16, tf, 0.75), Lb=lb))

    straddle(p, "column-axial-limit", loaded, 100, 900)
    for lb in (90, 280):
        straddle(p, "moment-ratio-A1", partial(capped, lb), 0.62, 2.5)
    return p


def joint(p: Project, column: str, beam: str, attached: str, doubler: Cell = "") -> str:
    portal(p, "", column, beam)
    cells: dict[str, Cell] = {"beam": beam, "column": column, "attached": attached, "type": "welded", "Fexx": 70}
    return numbered(p, "connections", PANEL, cells | {"doubler_thickness": doubler})


def joints() -> Project:
    p = start("moment-joints")

    def braced(p: Project, strength: float) -> str:
        return cap(p, "P_bc|" + checks("joint-bracing"), column_braced="yes", column_brace_strength=strength)

    def doubled(attached: str, p: Project, doubler: float) -> str:
        return joint(p, post(p, "", material="A709 Gr 36"), cap(p), attached, doubler)

    def thin(p: Project, tw: float) -> str:
        return joint(p, post(p, "", "W12X96"), cap(p, "", plates(p, "I", 54, 18, 1.5, tw)), "column")

    straddle(p, "joint-bracing", braced, 5, 90)
    portal(p, "", post(p, ""), cap(p, "check:unbraced-joint", column_braced="no"))
    cap(p, "check:joint-bracing")
    for attached in ("column", "beam"):
        straddle(p, "panel-shear", partial(doubled, attached), 0.1, 4)
    straddle(p, "panel-thickness", thin, 0.4, 1.2)
    box, girder = plates(p, "box", 24, 18, 1.25, 1.5), plates(p, "box", 48, 22, 1.5, 0.875)
    for section, axis in (("W14X211", "weak"), (box, "strong"), (box, "weak")):
        for attached in ("column", "beam"):
            joint(p, post(p, "", section, axis=axis), cap(p, "", girder if section == box else "W36X302"), attached)
    joint(p, post(p, "", plates(p, "pipe", 22, "", "", 1.125)), cap(p, "", girder), "column")
    # A joint with a beam on each side, and a column above.
    lower, upper, beam = post(p, "", "W14X257"), post(p, "", "W14X159", clear_height=140), cap(p)
    bent(p, "", [[lower] * 3, [upper] * 3], [[beam] * 2] * 2, ([280, 280], [198.65, 177.3]))
    numbered(p, "connections", PANEL, {"beam": beam, "column": lower, "attached": "beam", "type": "welded"})
    return p


CASES = {"moment-mechanisms": mechanisms, "moment-joints": joints}
