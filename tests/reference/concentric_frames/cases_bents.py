"""Cases for whole bents: layouts, frame forces, beams, apex bracing and beam-to-column connections."""

from dataclasses import dataclass, field
from itertools import product

from common.drafting import beside, brace, checks, column, plate_box, steel, unequal_i
from common.tables import Cell, Project
from concentric_frames.load_path import evaluate

__all__ = ["CASES", "evaluate"]

LAYOUT = checks("brace-layout-.*", "tension-share-.*")
ENVELOPES = LAYOUT + r"|V_T\d_[12]R|(P_[ct]|N_[ct]|Q_down|Q_up|[HV]_j)_[A-Z]+\d"
EVERY_CASE = ENVELOPES + r"|V_T.*|P_[A-Z]\d_.."
COLUMN = "P_uc|P_ut|" + checks("(compression|tension)-flexure")
BEAM = "M_ux|V_uj|N_uj|M_uj|P_br|check:apex-restraint|" + checks(
    "(compression|tension)(-flexure)?", "flexure-about-x", "shear", "apex-bracing", "joint.*"
)
TUBES = ("HSS6.625X0.500", "HSS6X6X1/2", "HSS7.500X0.375", "HSS5X5X3/8", "W8X40")
WIDTHS, HEIGHTS = (250, 210, 290), (190, 160, 140)


def beam(p: Project, section: str, wanted: str = BEAM, **cells: Cell) -> str:
    usual: dict[str, Cell] = {"section": section, "material": steel(p), "K": 0.85, "holes": "none", "U": 0.9, "w": 3.5}
    usual |= {"braced_at_apex": "yes", "lateral_brace_strength": 19, "connection": "simple"}
    usual |= {"connection_shear_strength": 900, "connection_axial_strength": 1300}
    return p.component("beams", wanted, usual | cells)


def post(p: Project, section: str = "W14X159", axis: str = "strong", wanted: str = COLUMN) -> str:
    return column(p, wanted, section, length=190, Pdl=210, Mux=700, Muy=250, holes="none", U=0.95, axis=axis)


@dataclass
class Bent:
    """Layouts by tier from the base, then by bay. Members are keyed by (tier, bay) or (tier, line), from 1."""

    layouts: list[list[str]]
    wanted: str
    beams: dict[tuple[int, int], str] = field(default_factory=dict)
    columns: dict[tuple[int, int], str] = field(default_factory=dict)
    braces: dict[tuple[int, int], str] = field(default_factory=dict)

    def add(self, p: Project, **cells: Cell) -> None:
        # The cases whose members sit near a limit keep the load at the cap.
        height = 54 * (len(p.rows("bents")) % 3) if p.name == "frames" else 0
        mark = p.component("bents", self.wanted, {"load_height": height, **cells})
        for tier, bay in product(range(1, len(self.layouts) + 1), range(1, len(self.layouts[0]) + 1)):
            layout = self.layouts[tier - 1][bay - 1]
            row: dict[str, Cell] = {"bent": mark, "tier": tier, "bay": bay, "layout": layout}
            row |= {"width": WIDTHS[bay - 1], "height": HEIGHTS[tier - 1], "beam": self.beams.get((tier, bay), "")}
            if layout != "open":
                row["brace"] = self.braces.get((tier, bay)) or brace(p, "", TUBES[(2 * tier + bay) % 5], K=0.8)
            row["left_column"] = self.columns.get((tier, bay), "")
            row["right_column"] = self.columns.get((tier, bay + 1), "")
            p.add("panels", row | {"bottom_beam": self.beams.get((0, bay), "") if tier == 1 else ""})


def frames() -> Project:
    p = Project("frames", 1.25)
    # A beam's forces are worked out only where one is named.
    struts = [beam(p, "W30X191", "") for _ in WIDTHS]
    beams = {(tier, bay): mark for tier in (1, 2, 3) for bay, mark in enumerate(struts, 1)}
    for layout in ("rising", "falling", "X", "V", "inverted V"):
        Bent([[layout]], EVERY_CASE, beams).add(p)
    Bent([["X"]], ENVELOPES, beams).add(p, load_entry="columns")
    for layouts in ([["K"]], [["tension-only"]], [["X"], ["open"]], [["X", "K"], ["V", "open"]]):
        Bent(layouts, LAYOUT).add(p)
    Bent([["inverted V"], ["V"]], EVERY_CASE, beams).add(p)
    Bent([["V"], ["inverted V"], ["X"]], ENVELOPES, beams).add(p)
    Bent([["rising", "falling"], ["falling", "rising"]], EVERY_CASE, beams).add(p)
    for entry in ("anywhere", "columns"):
        Bent([["X", "open", "inverted V"], ["rising", "V", "falling"]], ENVELOPES, beams).add(p, load_entry=entry)
    Bent([["inverted V", "X"], ["inverted V", "open"], ["V", "inverted V"]], ENVELOPES, beams).add(
        p, load_entry="columns"
    )
    # The 30% to 70% rule, with each direction the stiffer.
    for pair, thickness in product((["rising", "falling"], ["falling", "rising"]), (1.33, 1.41)):
        marks = [
            brace(p, "", p.define("sections", "s", {"type": "box", "d": 9, "bf": 9, "tf": t, "tw": t}), K=0.8)
            for t in (thickness, 0.55)
        ]
        Bent([pair], LAYOUT, braces={(1, 1): marks[0], (1, 2): marks[1]}).add(p)
    wanted = "mu_D|" + checks("displacement", ".*-ductility")
    for ductility in beside(4, 5):
        cells = {"displacement_demand": 0.8 * ductility, "displacement_capacity": 3.2, "yield_displacement": 0.8}
        Bent([["X"]], wanted).add(p, **cells)
    Bent([["X"]], wanted).add(p)
    return p


def members() -> Project:
    p = Project("beams-and-columns", 1.25)
    # Beams at an apex, of every family that has a rule for its flange.
    for section, strength in (
        ("W36X302", 28),
        ("W36X302", 29),
        (unequal_i(p, 44, 0.9, (17, 1.4), (20, 1.6)), 33),
        (plate_box(p, 22, 70), 19),
        ("HSS20X12X5/8", 19),
        ("HSS20.000X0.500", 19),
    ):
        Bent([["inverted V"]], "", {(1, 1): beam(p, section, lateral_brace_strength=strength, Lb=125, Cb=1.2)}).add(p)
    Bent([["inverted V"]], "", {(1, 1): beam(p, "W36X302", braced_at_apex="no", Mdl=5200, Vdl=95)}).add(p)
    # A bottom beam is lifted, unless its own load is the greater.
    for load in (3.5, 60):
        Bent([["V"]], r".*_AB0", {(0, 1): beam(p, "W36X302", w=load), (1, 1): beam(p, "W18X119")}).add(p)
    # The magnifier: small, large, and past the buckling load. Then a strut that carries no moment.
    for section, load in (("W18X119", 3.5), ("W10X68", 0.5), ("W8X31", 0.5), ("W8X24", 0.5), ("W10X68", 0)):
        Bent([["X"]], "", {(1, 1): beam(p, section, w=load, Kx=1.1)}).add(p)
    for ratio in beside(200):
        mark = beam(p, "W10X68", checks("strut-slenderness", "flexural-slenderness"), Ly=ratio * 2.59 / 0.85)
        Bent([["X"]], "", {(1, 1): mark}).add(p)
    # Moment connections: the beam the weaker, then the columns about each axis.
    for section, axis in (("W18X119", "strong"), ("W36X302", "strong"), ("W30X191", "weak")):
        marks = [beam(p, section, connection="moment", connection_moment_strength=14000) for _ in range(2)]
        columns = {(1, 1): post(p, axis=axis), (1, 2): post(p, "W14X193", axis), (2, 1): post(p, "W14X90", axis)}
        columns[2, 2] = post(p, "W14X120", axis)
        Bent([["X"], ["falling"]], "", {(1, 1): marks[0], (2, 1): marks[1]}, columns).add(p)
    Bent([["K"]], "", columns={(1, 1): post(p, wanted="check:(compression|tension)(-flexure)?")}).add(p)
    # Struts do not brace a column out of the bent's plane. With no axis stated, that direction may be x or y.
    # A bent of one tier raises no question.
    for (axis, short), share in product(
        (("strong", "y"), ("weak", "x"), ("strong", "x"), ("", "x"), ("", "y")), beside(0.99)
    ):
        lengths: dict[str, Cell] = {"Lx": 400, "Ly": 400, f"L{short}": share * sum(HEIGHTS[:2])}
        mark = column(p, "check:out-of-plane-length", "W14X159", K=1, axis=axis, holes="none", U=1, **lengths)
        Bent([["X"], ["X"]], "", columns={(1, 1): mark}).add(p)
    Bent([["X"]], "", columns={(1, 1): post(p, wanted="check:out-of-plane-length")}).add(p)
    # Marks that are used in several places, and in two bents.
    strut, cap, outer, inner = beam(p, "W30X191"), beam(p, "W36X302", w=14), post(p, "W14X257"), post(p, "W14X193")
    columns = {(tier, line): inner if line == 2 else outer for tier in (1, 2, 3) for line in (1, 2, 3)}
    other = {(1, 2): beam(p, "W24X146"), (2, 2): beam(p, "W36X302")}
    Bent([["inverted V", "rising"], ["V", "X"]], "", {(1, 1): strut, (2, 1): cap} | other, columns).add(p)
    Bent([["X"], ["X"], ["inverted V"]], "", {(1, 1): strut, (2, 1): strut, (3, 1): cap}, columns).add(p)
    return p


CASES = {"frames": frames, "beams-and-columns": members}
