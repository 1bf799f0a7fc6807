"""Cases for buckling-restrained braces, their qualification tests and their bents. The test records are made up."""

from collections.abc import Sequence
from math import cos, pi

from buckling_restrained.load_path import evaluate
from buckling_restrained.loading_sequences import NEAR_FAULT_RATES, far_fault, near_fault
from common.drafting import beside, checks, either_side
from common.tables import Cell, Project, Row
from eccentric_frames.drafting import FORCES, Cells, bent, cap, leg, stand, start
from gussets.cases_gussets import BOLTED, ONE_LINE, WELDED, gusset

TEST = "omega_[TC]|u_[tc]|eta_[AB]|n_[AB]|R_p|R_k_[AB]|" + checks("test-.*")
STRENGTHS = "F_yesc|P_ye|omega_[TC]|[TP]_a|k_r|[TC]_o|C_2|T_3"
REACH = "Delta_(bm|bf|by|q)|epsilon_s|n_c|" + checks("test-(kind|deformation)", "brb-deformation")
ASSEMBLY = checks("core-.*", "other-casing", "toughness")
CASING = checks("casing-buckling")
LUGS = checks("lug-.*", "brace-(block-shear|bolts|welds|base-metal)")
BENT = FORCES + r"|Q_[ab]1_.*|V_T\d_[123]R|P_[AB]1_[123][RL]"

LUG: Cells = {"end_width": 8, "end_thickness": 0.75, "lugs": 2}
YIELD_FORCE, AT_YIELD, CORE = 200.0, 0.2, 120.0


def forces(elongations: list[float], yield_force: float) -> list[float]:
    """A core that hardens with its strain and its travel, and that friction stiffens in compression."""
    found, force, last, travel = [], 0.0, 0.0, 0.0
    for elongation in elongations:
        travel += abs(elongation - last) / AT_YIELD
        level, slope = 1 + 0.0005 * travel, (0.011 if elongation > 0 else 0.019) * elongation / AT_YIELD
        force = min(max(force + (elongation - last) / AT_YIELD, slope - level), slope + level)
        found.append(force * yield_force)
        last = elongation
    return found


def test(p: Project, peaks: list[float], other: list[float] | None = None, /, **cells: Cell) -> str:
    """Specimen B follows `other`, or else the reverse of `peaks`."""
    usual: Cells = {"sequence": 1, "dynamic": "no", "subassemblage": "yes", "yield_force": YIELD_FORCE}
    usual |= {"yield_deformation": AT_YIELD, "core_length": CORE}
    mark = p.marked("brb_tests", f"T{len(p.rows('brb_tests')) + 1}", TEST, usual | cells)
    specimens = (
        ("A", peaks, YIELD_FORCE),
        ("B", [-x for x in peaks] if other is None else other, cells.get("yield_force_B", YIELD_FORCE)),
    )
    for letter, elongations, strength in specimens:
        for index, pair in enumerate(zip(elongations, forces(elongations, float(strength)), strict=True)):
            peak: Cells = {
                "test": mark,
                "specimen": letter,
                "step": index + 1,
                "elongation": pair[0] + 0.0,
                "tension": pair[1],
            }
            p.add(
                "brb_peaks", peak | ({"strain_rate": NEAR_FAULT_RATES[index]} if cells.get("dynamic") == "yes" else {})
            )
    return mark


def far_test(p: Project, **cells: Cell) -> str:
    return test(p, far_fault(AT_YIELD, 1.6), design_deformation=1.6, **cells)


def near_test(p: Project, **cells: Cell) -> str:
    return test(p, near_fault(CORE), sequence=2, **cells)


def scaled(peaks: list[float], step: int, factor: float) -> list[float]:
    return [peak * (factor if number == step else 1) for number, peak in enumerate(peaks, 1)]


def rescale(p: Project, specimen: str, step: int, column: str, factor: float) -> None:
    """Changes one peak of the last test."""
    row = [peak for peak in p.rows("brb_peaks") if (peak.text("specimen"), peak["step"]) == (specimen, step)][-1]
    row.cells |= Row({column: row[column] * factor}).cells


def qualifications() -> Project:
    p = start("brb-tests", **{"fault distance (mi)": "20"})
    # Specimen A is just short of the cumulative deformation, and B, which goes a little further, reaches it.
    peaks = far_fault(AT_YIELD, 1.3, 1)
    test(p, peaks, [-1.015 * peak for peak in peaks], design_deformation=1.3, yield_force_B=212, subassemblage="no")
    # The greatest peak falls short by a little less than 2% in A, and by a little more in B.
    peaks = far_fault(AT_YIELD, 1.6)
    reverse = [-peak for peak in peaks]
    test(p, scaled(peaks, 19, 0.981), scaled(reverse, 19, 0.979), design_deformation=1.6)
    for mismatch in beside(0.05):
        test(p, peaks, scaled(reverse, 17, 1 + mismatch), design_deformation=1.6)
    # A gains no force in one excursion, B has a further cycle, and no rate makes sequence 1 dynamic.
    test(p, peaks, [*reverse, -2.4, 2.4], design_deformation=1.6, dynamic="yes")
    rescale(p, "A", 14, "tension", -1.02)
    test(p, peaks[:2], [], design_deformation=1.6)
    # Sequence 2, with one peak and one rate beside the same tolerance.
    peaks = near_fault(CORE)
    test(p, scaled(peaks, 12, 0.979), scaled([-peak for peak in peaks], 12, 0.981), sequence=2, dynamic="yes")
    rescale(p, "A", 10, "strain_rate", 0.979)
    rescale(p, "B", 10, "strain_rate", 0.981)
    # A target of no strain, whose tolerance is a share of the travel to it.
    short = [[*peaks[:24], share * peaks[23] / 2, *peaks[25:]] for share in (0.019, 0.021)]
    test(p, short[0], [-peak for peak in short[1]], sequence=2)
    return p


def record(p: Project, wanted: str, *specimens: Sequence[tuple[float, float]]) -> None:
    """Each peak is an elongation and a force, as multiples of the yield elongation and the yield force."""
    mark = test(p, [], design_deformation=1.6)
    p.wanted[mark] = wanted
    for letter, peaks in zip("AB", specimens, strict=True):
        for step, (elongation, force) in enumerate(peaks, 1):
            place: Cells = {"test": mark, "specimen": letter, "step": step}
            p.add("brb_peaks", place | {"elongation": elongation * AT_YIELD, "tension": force * YIELD_FORCE})


def retained_force() -> Project:
    """In each test of degradation, the two specimens are on the two sides of one limit."""
    p = start("brb-retained-force", **{"fault distance (mi)": "20"})
    wanted = "R_k_[AB]|" + checks("test-degradation-.*")
    # The share that is kept of a like peak's force, and of the yield force.
    record(p, wanted, *([(10, 1.4), (-10, -1.5), (10, 1.4 * share)] for share in beside(0.8)))
    record(p, wanted, *([(10, 1.4), (-10, -share)] for share in beside(0.8)))
    # How alike the two elongations are, how near the first force is to yield, and how long the excursion is.
    record(p, wanted, *([(10, 1.4), (-10, -1.5), (10 * (1 + apart), 1.05)] for apart in (0.019, 0.021)))
    record(p, wanted, *([(6, first), (-6, -1.2), (6, 0.804)] for first in beside(1)))
    record(p, wanted, *([(4, 1.1), (4 - travel, -0.7)] for travel in beside(8)))
    for tension, compression in (beside(1), beside(1)[::-1]):
        record(p, checks("test-yield-.*"), [(3, tension), (-3, -0.9)], [(-3, -compression), (3, 0.9)])
    return p


def panel(p: Project, layout: str, wanted: str, **cells: Cell) -> Cells:
    usual: Cells = {"material": "A709 Gr 36", "core_area": 5.5, "core_length": 140, "core_thickness": 1.25}
    usual |= {"core_spliced": "no", "casing": "mortar-filled tube", "casing_inertia": 210, "test": "T1"}
    return {"layout": layout, "brace": p.marked("brbs", f"R{len(p.rows('brbs')) + 1}", wanted, usual | cells)}


def single(p: Project, wanted: str, layout: str = "rising", sway: float = 2.1, **cells: Cell) -> None:
    bent(p, "BRB", "", [[panel(p, layout, wanted, **cells)]], displacement_demand=sway)


def site(name: str, miles: float, near: bool) -> Project:
    p = start(name, **{"fault distance (mi)": f"{miles:g}"})
    (near_test if near else far_test)(p, yield_force_B=206)
    return p


def far_site() -> Project:
    """Just beyond the reach of a fault."""
    p = site("brbs-far-fault", 15.7, near=False)
    single(p, f"{STRENGTHS}|{REACH}|{ASSEMBLY}", "inverted V", core_thickness=1.98)
    single(p, STRENGTHS, "V", measured_yield=43, omega_T=1.6, omega_C=1.1)
    single(p, f"{STRENGTHS}|{REACH}", material="A709 Gr 50", test="", omega_T=1.35, omega_C=1.5, sway=0.9)
    single(p, ASSEMBLY, core_spliced="yes", casing="other", core_thickness=2)
    single(p, ASSEMBLY, core_spliced="", casing="", core_thickness="")
    single(p, ASSEMBLY, casing="all-steel")
    for measured in beside(36):
        single(p, "check:casing-buckling", measured_yield=measured)
    for target in beside(1):
        single(p, CASING)
        row = p.rows("brbs")[-1]
        ratio = float(evaluate(p)[row.text("id")]["ratio:casing-buckling"])
        row.cells |= Row({"casing_inertia": row["casing_inertia"] * ratio / target}).cells
    # The stated deformation is more than the frame's, and then less.
    for reach, sway in zip(beside(1.6 * 140 / CORE), (1.5, 3), strict=True):
        single(p, REACH, sway=sway, design_deformation=reach)
    single(p, REACH, test=near_test(p))
    return p


def near_site() -> Project:
    """At the greatest distance that calls for sequence 2."""
    p = site("brbs-near-fault", 15.6, near=True)
    for reach in beside(0.035 * 140):
        square = panel(p, "falling", f"k_r|{REACH}") | {"width": 200, "height": 200}
        bent(p, "BRB", "", [[square]], displacement_demand=reach / cos(pi / 4))
    single(p, REACH, test=far_test(p))
    return p


def close_site() -> Project:
    """Within the distance that takes the whole amplification, unless the test was dynamic."""
    p = site("brbs-at-a-fault", 9.3, near=True)
    single(p, STRENGTHS, "inverted V")
    single(p, STRENGTHS, "inverted V", test=near_test(p, dynamic="yes"))
    return p


def lugs() -> Project:
    p = site("brb-lugs", 20, near=False)

    def end(p: Project, wanted: str, joint: Cells, **cells: Cell) -> str:
        bent(p, "BRB", "", [[panel(p, "rising", "", **LUG | cells)]])
        gusset(p, wanted, p.rows("brbs")[-1].text("id"), joint | {"angle": ""})
        return p.rows("gussets")[-1].text("id")

    def straddle(check: str, joint: Cells, **cells: Cell) -> None:
        def ratio(thickness: float) -> float:
            trial = site(p.name, 20, near=False)
            mark = end(trial, "", joint, end_thickness=thickness, **cells)
            return float(evaluate(trial)[mark][f"ratio:{check}"])

        for thickness in either_side(ratio, 0.2, 3):
            end(p, LUGS, joint, end_thickness=thickness, **cells)

    # Compression is the greater force, and then tension is.
    straddle("lug-yielding", BOLTED, omega_C=1.8)
    straddle("lug-yielding", WELDED, omega_T=1.8, lugs=1)
    # The holes leave less than 85% of the lug, and then more.
    straddle("lug-fracture", BOLTED | {"holes": "punched"})
    straddle("lug-fracture", BOLTED, end_width=14, lugs=1)
    # The block between the bolt lines governs, and then the strips outside the lines.
    for gage in (3, 5.5):
        straddle("brace-block-shear", BOLTED | {"bolt_rows": 3, "gage": gage})
    end(p, LUGS, BOLTED | ONE_LINE | {"brace_edge_distance": ""})
    end(p, LUGS, BOLTED | {"bolt_lines": 3, "gage": 3.5}, end_width=10)
    for widths in beside(1, 1.5, 2):
        end(p, checks("lug-fracture"), WELDED | {"weld_length": 8 * widths})
    return p


def frame(p: Project, layouts: list[list[str]], core: Cells | None = None, **cells: Cell) -> None:
    def own(tier: int, bay: int, layout: str) -> Cells:
        members: Cells = {"layout": layout, "beam": cap(p, "BRB", "W30X191")}
        if layout == "V" and not tier:
            members["bottom_beam"] = cap(p, "BRB", "W24X146", w=0.5)
        return (
            members
            if layout == "open"
            else members | panel(p, layout, STRENGTHS, core_area=7 - 2 * tier + bay, **(core or {}))
        )

    tiers = [[own(tier, bay, layout) for bay, layout in enumerate(row)] for tier, row in enumerate(layouts)]
    columns = [leg(p, "BRB", "W14X159") for _ in range(len(layouts[0]) + 1)]
    has_apex = any("V" in layout for row in layouts for layout in row)
    bent(p, "BRB", BENT if has_apex else BENT.replace("[123]", "1"), stand(tiers, len(tiers) * [columns]), **cells)


def bents() -> Project:
    """Between the two distances, where the amplification is interpolated."""
    p = site("brb-bents", 11.5, near=True)
    frame(p, [["inverted V"]], load_height=60)
    frame(p, [["V"]], load_entry="columns")
    frame(p, [["rising"], ["falling"]], load_height=48)
    frame(p, [["inverted V"], ["V"]])
    frame(p, [["rising", "inverted V"], ["V", "open"]], load_height=54, load_entry="columns")
    # One force is so much the greater that analysis 1 is the most out of balance.
    for omega in ("omega_C", "omega_T"):
        frame(p, [["inverted V"], ["V"]], {omega: 2.6})
    return p


CASES = {
    "brb-tests": qualifications,
    "brb-retained-force": retained_force,
    "brbs-far-fault": far_site,
    "brbs-near-fault": near_site,
    "brbs-at-a-fault": close_site,
    "brb-lugs": lugs,
    "brb-bents": bents,
}
