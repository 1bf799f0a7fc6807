"""SDSSB 5.4.2 and 5.4.5: forces flow from the tests to the braces, and through the bents to the columns and beams."""

import re
from collections import defaultdict
from itertools import product
from string import ascii_uppercase as LETTERS

from buckling_restrained.braces import Restrained, brb_of
from buckling_restrained.lugs import lug_findings
from buckling_restrained.qualification import qualification
from common.tables import Findings, Project, Row
from concentric_frames.protected_members import beam_of, column_of
from concentric_frames.statics import Demands, Frame, member_forces
from eccentric_frames.unbuckled_braces import by_mark, panels_naming

JOINT = ("H_j", "V_j")


def each_pair_alone(frame: Frame, out: Findings) -> None:
    """Where a V stands on an inverted V, the downward force of each in analysis 1."""
    for bay, level in product(range(frame.bays), range(1, frame.tiers)):
        apex = 2 * bay + 1, level
        if len(frame.at(apex)) == 4:
            for name, tier in (("Q_b1", level), ("Q_a1", level + 1)):
                lift = sum(d.pull(apex, "1R")[1] for d in frame.at(apex) if d.head[1] == tier)
                out[f"{name}_{LETTERS[bay : bay + 2]}{level}"] = -lift


def bent_forces(
    row: Row, panels: list[Row], brbs: dict[str, Restrained], demands: defaultdict[str, Demands]
) -> Findings:
    """The envelope of the three analyses. A joint takes every brace at its greater strength."""
    out = Findings()
    for index in range(3):
        own = Findings()
        member_forces(Frame(row, panels, {mark: brb.in_analysis(index) for mark, brb in brbs.items()}), own, demands)
        for name, value in own.items():
            if case := re.fullmatch(r"(.*)_([12])([RL])", name):
                out[f"{case[1]}_{index + 1}{case[3]}"] = value
            else:
                out[name] = max(float(value), float(out.get(name, 0)))
    each_pair_alone(Frame(row, panels, {mark: brb.in_analysis(0) for mark, brb in brbs.items()}), out)
    own, greatest = Findings(), defaultdict[str, Demands](Demands)
    member_forces(Frame(row, panels, {mark: brb.at_its_greatest() for mark, brb in brbs.items()}), own, greatest)
    out.update({name: value for name, value in own.items() if name.startswith(JOINT)})
    for mark, demand in greatest.items():
        for name in demand.forces.keys() & JOINT:
            demands[mark].take(name, demand.forces[name])
    return out


def evaluate(project: Project) -> dict[str, Findings]:
    found = {mark: qualification(project, row) for mark, row in by_mark(project, "brb_tests").items()}
    brbs = {mark: brb_of(project, row, found) for mark, row in by_mark(project, "brbs").items()}
    for mark, row in by_mark(project, "gussets").items():
        found[mark] = lug_findings(project, row, brbs[row.text("brace")])
    demands: defaultdict[str, Demands] = defaultdict(Demands)
    for mark, row in by_mark(project, "bents").items():
        found[mark] = bent_forces(row, panels_naming(project, "bent", mark), brbs, demands)
    columns = {mark: column_of(project, row, demands[mark]) for mark, row in by_mark(project, "columns").items()}
    beams = {mark: beam_of(project, row, demands[mark], columns) for mark, row in by_mark(project, "beams").items()}
    members = columns | beams | {mark: brb.core for mark, brb in brbs.items()}
    return found | {mark: m.out for mark, m in members.items()}
