"""SDSSB 5.1.2 and 5.1.3: a bent whose columns all hinge. Tiers, bays and lines are counted from 0 here."""

from dataclasses import dataclass, field
from itertools import accumulate, product
from math import isclose

from common.optional_cells import ask
from common.tables import Findings, Row
from members.flexure import flexural_strength
from members.member import Member
from moment_frames.columns import Hinges, unbraced_length

LINES = "ABCDEFGH"
# By a member's mark and a force's name, the greatest value over every place where the mark is used.
Envelope = dict[tuple[str, str], float]


@dataclass
class Sway:
    row: Row
    widths: list[float]
    heights: list[float]
    columns: list[list[Hinges]]
    beams: list[list[Member]]
    # By a column's mark, the length of its longest cover plates.
    covers: dict[str, float]
    out: Findings = field(default_factory=Findings)

    def bays_at(self, line: int) -> list[int]:
        return [bay for bay in (line - 1, line) if 0 <= bay < len(self.widths)]

    def face(self, tier: int, line: int) -> float:
        """From the axis of the beams at the top of a tier to the face of the deeper."""
        return 0 if tier < 0 else max(self.beams[tier][bay].section["d"] for bay in self.bays_at(line)) / 2

    def room(self, tier: int, line: int) -> float:
        return self.heights[tier] - self.face(tier, line) - self.face(tier - 1, line)

    def joint(self, tier: int, line: int) -> float:
        """Each column's moment at the beam's axis. A column shorter than its room may have the rest at either end."""
        total = 0.0
        for level in range(tier, min(tier + 2, len(self.heights))):
            column = self.columns[level][line]
            spare = max(self.room(level, line) - column.member.row["clear_height"], 0)
            total += column.moment + column.shear * (self.face(tier, line) + spare)
        return total

    def end_moment(self, tier: int, bay: int, line: int) -> float:
        stiffness = {at: self.beams[tier][at].section["Ix"] / self.widths[at] for at in self.bays_at(line)}
        return self.joint(tier, line) * stiffness[bay] / sum(stiffness.values())

    def beam_shear(self, tier: int, bay: int) -> float:
        if bay not in range(len(self.widths)):
            return 0
        return (self.end_moment(tier, bay, bay) + self.end_moment(tier, bay, bay + 1)) / self.widths[bay]

    def shears(self, tier: int) -> list[float]:
        return [c.shear for c in self.columns[tier]] if tier < len(self.heights) else [0.0] * (len(self.widths) + 1)

    def beam_axial(self, tier: int, bay: int) -> float:
        taken = [below - above for below, above in zip(self.shears(tier), self.shears(tier + 1), strict=True)]
        if self.row.text("load_entry") == "columns" and tier == len(self.heights) - 1:
            return abs(sum(force - sum(taken) / len(taken) for force in taken[: bay + 1]))
        return max(abs(sum(taken[: bay + 1])), abs(sum(taken[bay + 1 :])))

    def offsets(self) -> list[float]:
        places = [0, *accumulate(self.widths)]
        return [x - sum(places) / len(places) for x in places]

    def overturning(self) -> float:
        return self.row["load_height"] * sum(self.shears(len(self.heights) - 1))

    def column_axial(self, tier: int, line: int) -> float:
        """Compression in sway to the right."""
        above = range(tier, len(self.heights))
        beams = sum(self.beam_shear(level, line - 1) - self.beam_shear(level, line) for level in above)
        return beams + self.overturning() * self.offsets()[line] / sum(x * x for x in self.offsets())

    def is_balanced(self) -> bool:
        """Moments on the whole bent about its base, which nothing above has used."""
        applied = self.overturning() + sum(sum(self.shears(tier)) * h for tier, h in enumerate(self.heights))
        bases = sum(c.shear * c.member.row["clear_height"] - c.moment for c in self.columns[0])
        couple = sum(self.column_axial(0, line) * x for line, x in enumerate(self.offsets()))
        return isclose(applied, bases + couple, rel_tol=1e-3)


def raise_to(envelope: Envelope, m: Member, forces: dict[str, float]) -> None:
    for name, force in forces.items():
        key = m.row.text("id"), name
        envelope[key] = max(envelope.get(key, 0), force)


def mechanism(s: Sway, envelope: Envelope) -> None:
    out, tiers, bays = s.out, len(s.heights), len(s.widths)
    out.status(*(("column-mechanism", "ok") if tiers == 1 else ("multitier-hinges", "confirm")))
    out["Delta_o"] = sum(s.heights) / 500
    shares, fills_its_room = [], True
    for tier, line in product(range(tiers), range(bays + 1)):
        place, column = f"{LINES[line]}{tier + 1}", s.columns[tier][line].member
        out[f"V_T{tier + 1}"] = sum(s.shears(tier))
        raise_to(envelope, column, {"P_e": abs(out.step(f"P_{place}", s.column_axial(tier, line)))})
        beams = [s.beams[tier][bay] for bay in s.bays_at(line)]
        strength = sum(flexural_strength(b, "x", unbraced_length(b), b.row.get("Cb", 1)) for b in beams)
        out.compare(f"moment-ratio-{place}", out.step(f"M_j_{place}", s.joint(tier, line)), strength)
        clear, room = column.row["clear_height"], s.room(tier, line)
        shares.append(clear / (room - s.covers.get(column.row.text("id"), 0)))
        fills_its_room &= isclose(clear, room, rel_tol=1e-4)
        if tiers > 1:
            raise_to(envelope, column, {"H_b": sum(s.heights)})
    ask(out, "clear-height", not all(0.75 <= share <= 1.01 for share in shares))
    assert s.is_balanced() or not fills_its_room
    for tier, bay in product(range(tiers), range(bays)):
        place = f"{LINES[bay : bay + 2]}{tier + 1}"
        forces = {
            "M_e": out.step(f"M_{place}", max(s.end_moment(tier, bay, line) for line in (bay, bay + 1))),
            "V_e": out.step(f"V_{place}", s.beam_shear(tier, bay)),
            "N_c": out.step(f"N_{place}", s.beam_axial(tier, bay)),
            "M_j": max(s.joint(tier, line) for line in (bay, bay + 1)),
        }
        raise_to(envelope, s.beams[tier][bay], forces)
