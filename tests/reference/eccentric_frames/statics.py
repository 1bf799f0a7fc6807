"""SDSSB 5.3.2: an eccentrically braced bent with every link at its overstrength."""

from dataclasses import dataclass, replace
from math import atan2, hypot, sin

from common.tables import Row
from concentric_frames.braces import Brace
from concentric_frames.statics import Diagonal, Frame, Joint, Unknown
from eccentric_frames.links import Link
from eccentric_frames.unbuckled_braces import Unbuckled, braces_in
from members.member import Member


@dataclass(frozen=True)
class Bay:
    panel: Row
    link: Link
    # The share of the link's end moment that the brace takes.
    share: float

    @property
    def run(self) -> float:
        """The horizontal run of one brace, which is also the length of the beam over that brace."""
        return (self.panel["width"] - self.link.member.length) / braces_in(self.panel)

    @property
    def slope(self) -> float:
        return atan2(self.panel["height"], self.run)

    @property
    def beam_shear(self) -> float:
        return self.link.moment / self.run

    @property
    def lift(self) -> float:
        """The vertical force of one brace, from moments about the pinned end of the beam."""
        return (self.link.shear * self.run + self.link.moment) / self.run

    @property
    def column_lift(self) -> float:
        """The lift that the brace hands to a column, with the beam's shear from the beam's share of the moment."""
        return self.link.shear + (1 - self.share) * self.beam_shear

    @property
    def tributary(self) -> float:
        """The length of beam on one brace: to the middle of the span on each side of the brace's head."""
        return (self.run + self.link.member.length) / 2

    @property
    def brace_force(self) -> float:
        return self.lift / sin(self.slope)

    @property
    def rotation_per_sway(self) -> float:
        return self.panel["width"] / (self.link.member.length * self.panel["height"])

    @property
    def thrust(self) -> float:
        """The lateral force for each brace, from the work that the link does in a unit sway."""
        return self.link.shear * self.link.member.length * self.rotation_per_sway / braces_in(self.panel)

    def resultant(self, brace: Member) -> Brace:
        """The shear of a column that holds a link's moment is counted with the brace."""
        force = hypot(self.thrust, self.column_lift)
        return Unbuckled(brace, atan2(self.column_lift, self.thrust), force, force, 0)


class EccentricFrame(Frame):
    """Every brace ends at the middle station of its bay. Beside a column, one half of the span stands for the link."""

    def __init__(self, row: Row, bays: list[Bay], panels: list[Row], braces: dict[str, Member]) -> None:
        marks = {bay.panel.text("brace"): bay for bay in bays}
        super().__init__(row, panels, {mark: bay.resultant(braces[mark]) for mark, bay in marks.items()})
        self.links = {(int(bay.panel["bay"]) - 1, int(bay.panel["tier"])): bay for bay in bays}
        self.diagonals = [replace(d, head=((d.foot[0] + d.head[0]) // 4 * 2 + 1, d.head[1])) for d in self.diagonals]

    def at(self, joint: Joint) -> list[Diagonal]:
        """No brace leaves an unbalanced force at midspan."""
        return [] if joint[0] % 2 else super().at(joint)

    def pull(self, joint: Joint, case: str) -> tuple[float, float]:
        across, up = super().pull(joint, case)
        for diagonal in (d for d in self.diagonals if d.head[1] == joint[1]):
            bay = self.links[diagonal.head[0] // 2, joint[1]]
            x, y = diagonal.pull(diagonal.head, case)
            # The beam takes its share of the vertical force to one column, and the link takes the rest to the other.
            # At midspan the two braces' shares in the link cancel.
            if joint == diagonal.head:
                across += x
            elif joint[0] == diagonal.foot[0]:
                up += y * (1 - bay.link.shear / bay.column_lift)
            elif joint[0] == diagonal.head[0] + diagonal.lean and braces_in(bay.panel) == 1:
                up += y * bay.link.shear / bay.column_lift
        return across, up

    def link_halves(self, bay: int, tier: int) -> list[int]:
        """The stations whose axial forces, averaged, are the link's."""
        halves = {"rising": [1], "falling": [0], "inverted V": [0, 1]}[self.panels[bay, tier].text("layout")]
        return [2 * bay + half for half in halves]

    def link_force(self, bay: int, tier: int) -> float:
        halves = self.link_halves(bay, tier)
        solutions = [Frame.analyze(self, case, entry) for case in ("1R", "1L") for entry in (0, 2 * self.bays)]
        return max(abs(sum(found["N", half, tier] for half in halves)) / len(halves) for found in solutions)

    def analyze(self, case: str, entry: int) -> dict[Unknown, float]:
        """The frame's forces, with the beam's axial force over the whole of each bay in place of the link's."""
        found = super().analyze(case, entry)
        for bay, tier in self.links:
            if len(halves := self.link_halves(bay, tier)) == 1:
                found["N", halves[0], tier] = found["N", 4 * bay + 1 - halves[0], tier]
        return found

    def links_at(self, line: int, tier: int) -> list[Link]:
        sides = (((line - 1, tier), "rising"), ((line, tier), "falling"))
        return [
            self.links[at].link for at, layout in sides if at in self.links and self.panels[at].text("layout") == layout
        ]
