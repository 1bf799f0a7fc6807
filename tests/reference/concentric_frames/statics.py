"""SDSSB 5.2.2.1 and 5.2.3: a pin-jointed bent, solved from the equilibrium of every joint at once.

A joint is (station, level). Even stations are column lines and odd ones are midspans. Level 0 is the base.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product
from math import cos, nan, sin
from string import ascii_uppercase as LETTERS

from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace

Joint = tuple[int, int]
Unknown = tuple[str, int, int]

# The stations of each diagonal's foot and head, from the left of its panel.
DIAGONALS = {
    "rising": [(0, 2)],
    "falling": [(2, 0)],
    "X": [(0, 2), (2, 0)],
    "tension-only": [(0, 2), (2, 0)],
    "V": [(1, 0), (1, 2)],
    "inverted V": [(0, 1), (2, 1)],
    "open": [],
}


@dataclass(frozen=True)
class Diagonal:
    foot: Joint
    head: Joint
    brace: Brace

    @property
    def lean(self) -> int:
        return 1 if self.head[0] > self.foot[0] else -1

    def force(self, case: str) -> float:
        """Tension is positive. A case is analysis 1 or 2, then sway to the R or L."""
        if self.lean == (1 if case[1] == "R" else -1):
            return self.brace.tension
        return -(self.brace.compression if case[0] == "1" else self.brace.post_buckling)

    def pull(self, joint: Joint, case: str) -> tuple[float, float]:
        """On a joint, to the right and up."""
        force = self.force(case) * (1 if joint == self.foot else -1 if joint == self.head else 0)
        return force * self.lean * cos(self.brace.angle), force * sin(self.brace.angle)


@dataclass
class Demands:
    """The greatest forces on a mark, over every place where it is used."""

    forces: dict[str, float] = field(default_factory=dict)
    span: float = 0
    # The marks of the columns at each end.
    joints: list[list[str]] = field(default_factory=list)

    def take(self, name: str, value: float) -> None:
        self.forces[name] = max(self.forces.get(name, 0), value)


def solve(equations: list[tuple[dict[Unknown, float], float]]) -> dict[Unknown, float]:
    """Gauss-Jordan elimination. Each equation says that its terms and its constant add up to zero."""
    names = sorted({name for terms, _ in equations for name in terms})
    assert len(names) == len(equations), "the frame is not statically determinate"
    rows = [[terms.get(name, 0) for name in names] + [-constant] for terms, constant in equations]
    for i in range(len(names)):
        best = max((abs(rows[r][i]), r) for r in range(i, len(rows)))[1]
        rows[i], rows[best] = rows[best], rows[i]
        pivot = [value / rows[i][i] for value in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, pivot, strict=True)] if row[i] else row for row in rows]
        rows[i] = pivot
    return {name: row[-1] for name, row in zip(names, rows, strict=True)}


class Frame:
    def __init__(self, row: Row, panels: list[Row], braces: dict[str, Brace]) -> None:
        self.load_height = row["load_height"]
        self.shared = row.text("load_entry") == "columns"
        self.panels = {(int(panel["bay"]) - 1, int(panel["tier"])): panel for panel in panels}
        self.bays, self.tiers = max(b for b, _ in self.panels) + 1, max(t for _, t in self.panels)
        self.diagonals = [
            Diagonal((2 * bay + foot, tier - 1), (2 * bay + head, tier), braces[panel.text("brace")])
            for (bay, tier), panel in self.panels.items()
            for foot, head in DIAGONALS.get(panel.text("layout"), [])
        ]

    def at(self, joint: Joint) -> list[Diagonal]:
        return [diagonal for diagonal in self.diagonals if joint in (diagonal.foot, diagonal.head)]

    def gusseted(self, bay: int, line: int, level: int) -> list[Diagonal]:
        """The braces whose gussets join a bay's beam to a column. The next bay's braces join another beam."""
        return [d for d in self.at((2 * line, level)) if min(d.foot[0], d.head[0]) // 2 == bay]

    def pull(self, joint: Joint, case: str) -> tuple[float, float]:
        pulls = [diagonal.pull(joint, case) for diagonal in self.at(joint)]
        return sum(x for x, _ in pulls), sum(y for _, y in pulls)

    def overturning(self, line: int) -> float:
        """The downward force a + b x on a column that, with the others, equals a unit load above the cap."""
        if not self.load_height:
            return 0
        xs = [sum(self.panels[bay, 1]["width"] for bay in range(i)) for i in range(self.bays + 1)]
        a, b = ("a", 0, 0), ("b", 0, 0)
        moment = {a: sum(xs), b: sum(x * x for x in xs)}
        found = solve([({a: len(xs), b: sum(xs)}, 0), (moment, -self.load_height)])
        return found[a] + found[b] * xs[line]

    def analyze(self, case: str, entry: int) -> dict[Unknown, float]:
        """With each level's lateral load F entering at one station.

        N is the compression in the half beam to the right of a station, and P the compression in the column under
        the station. S is the force that a midspan hands down to each of its two columns.
        """
        equations = []
        last = 2 * self.bays
        for station, level in product(range(last + 1), range(1, self.tiers + 1)):
            across: dict[Unknown, float] = {}
            up: dict[Unknown, float] = {}
            if station > 0:
                across["N", station - 1, level] = 1
            if station < last:
                across["N", station, level] = -1
            if self.shared and level == self.tiers:
                across["F", 0, level] = 0 if station % 2 else 1 / (self.bays + 1)
            elif station == entry:
                across["F", 0, level] = 1
            if station % 2:
                up["S", station, level] = 2
            else:
                up["P", station, level] = 1
                if level < self.tiers:
                    up["P", station, level + 1] = -1
                up.update({("S", beside, level): -1 for beside in (station - 1, station + 1) if 0 < beside < last})
            if level == self.tiers and not station % 2:
                up["F", 0, level] = -self.overturning(station // 2)
            x, y = self.pull((station, level), case)
            equations += [(across, x), (up, y)]
        return solve(equations)

    def column(self, line: int, tier: int) -> str:
        sides = ((line, "left_column"), (line - 1, "right_column"))
        marks = [self.panels[bay, tier].text(side) for bay, side in sides if (bay, tier) in self.panels]
        return max(marks, default="")

    def beam(self, bay: int, level: int) -> str:
        return self.panels[bay, level].text("beam") if level else self.panels[bay, 1].text("bottom_beam")


def layout_checks(frame: Frame, out: Findings) -> None:
    for tier in range(1, frame.tiers + 1):
        layouts = {frame.panels[bay, tier].text("layout") for bay in range(frame.bays)}
        allowed = layouts != {"open"} and not layouts & {"K", "tension-only"}
        out.require(f"brace-layout-tier-{tier}", allowed)
        if not allowed:
            out.status(f"tension-share-tier-{tier}", "na")
            continue
        # Sway the tier a unit to the right, and add up the horizontal forces of the braces by their lean.
        shears = {1: 0.0, -1: 0.0}
        for diagonal in (diagonal for diagonal in frame.diagonals if diagonal.head[1] == tier):
            angle = diagonal.brace.angle
            strain = cos(angle) * sin(angle) / frame.panels[0, tier]["height"]
            shears[diagonal.lean] += diagonal.brace.member.section["A"] * strain * cos(angle)
        share = out.step(f"rho_T{tier}", max(shears.values()) / sum(shears.values()))
        out.compare(f"tension-share-tier-{tier}", share, 0.7)


def beam_forces(frame: Frame, bay: int, level: int, solutions: list[dict[Unknown, float]]) -> dict[str, float]:
    middle, cases = (2 * bay + 1, level), ("1R", "1L", "2R", "2L")
    if level:
        axial = [solution["N", 2 * bay + half, level] for solution in solutions for half in (0, 1)]
    else:
        # Either foundation may take all of the force, by a push or a pull.
        axial = [sign * frame.pull(middle, case)[0] for case in cases for sign in (1, -1)]
    forces = {"N_c": max(0, *axial), "N_t": -min(0, *axial)}
    if frame.at(middle):
        # 5.2.4: both pairs together, and either pair without the other.
        groups = [frame.at(middle), *([d for d in frame.at(middle) if d.head[1] == t] for t in (level, level + 1))]
        lifts = [sum(d.pull(middle, case)[1] for d in group) for group in groups for case in cases]
        forces |= {"Q_down": -min(0, *lifts), "Q_up": max(0, *lifts)}
    ends = [frame.gusseted(bay, line, level) for line in (bay, bay + 1)]
    if level and any(ends):
        for name, component in (("H_j", cos), ("V_j", sin)):
            forces[name] = max(sum(d.brace.tension * component(d.brace.angle) for d in end) for end in ends)
    return forces


def member_forces(frame: Frame, out: Findings, demands: defaultdict[str, Demands]) -> None:
    cases = ("1R", "1L", "2R", "2L")
    entries = range(2 * frame.bays + 1)
    solved = {(case, entry): frame.analyze(case, entry) for case in cases for entry in entries}
    for tier, case in product(range(1, frame.tiers + 1), cases):
        out[f"V_T{tier}_{case}"] = abs(sum(solved[case, 0]["F", 0, level] for level in range(tier, frame.tiers + 1)))
    for line, tier in product(range(frame.bays + 1), range(1, frame.tiers + 1)):
        place = f"{LETTERS[line]}{tier}"
        axial = [solved[case, 0]["P", 2 * line, tier] for case in cases]
        if max(map(abs, axial)) > 1e-9:
            out.update({f"P_{place}_{case}": force for case, force in zip(cases, axial, strict=True)})
        if frame.tiers > 1:
            height = sum(frame.panels[0, each + 1].get("height", 0) for each in range(frame.tiers))
            demands[frame.column(line, tier)].take("H_b", height)
        for name, value in (("P_c", max(0, *axial)), ("P_t", -min(0, *axial))):
            demands[frame.column(line, tier)].take(name, out.step(f"{name}_{place}", value))
    for bay, level in product(range(frame.bays), range(frame.tiers + 1)):
        if not level and not frame.beam(bay, 0):
            continue
        demand = demands[frame.beam(bay, level)]
        demand.span = frame.panels[bay, 1].get("width", 0)
        for name, value in beam_forces(frame, bay, level, list(solved.values())).items():
            demand.take(name, out.step(f"{name}_{LETTERS[bay : bay + 2]}{level}", value))
        for line in (bay, bay + 1):
            demand.joints.append([frame.column(line, t) for t in (level, level + 1) if 1 <= t <= frame.tiers])


def bent_findings(project: Project, row: Row, braces: dict[str, Brace], demands: defaultdict[str, Demands]) -> Findings:
    out = Findings()
    if "displacement_demand" in row:
        demand = row["displacement_demand"]
        out.compare("displacement", demand, row["displacement_capacity"])
        ductility = out.step("mu_D", demand / row["yield_displacement"])
        # SDC 2.2.4 for a multi-column bent, and Table 2.5-1 at significant damage.
        out.compare("target-ductility", ductility, 5)
        out.compare("damage-ductility", ductility, 4)
    else:
        out.status("displacement", "missing")
    panels = [panel for panel in project.rows("panels") if panel.text("bent") == row.text("id")]
    frame = Frame(row, panels, braces)
    layout_checks(frame, out)
    if all(panel.text("layout") != "K" for panel in panels):
        member_forces(frame, out, demands)
    else:
        # A K pushes on the middle of a column, which a pin-jointed frame cannot resist.
        for line, tier in product(range(frame.bays + 1), range(1, frame.tiers + 1)):
            demands[frame.column(line, tier)].forces |= {"P_c": nan, "P_t": nan}
    return out
