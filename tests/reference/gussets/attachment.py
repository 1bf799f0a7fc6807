"""How a brace meets one gusset plate, and the strength of the bolts or welds between them (SDSSB 7.6)."""

from dataclasses import dataclass
from itertools import product
from math import hypot, pi

from common.sections import bending
from common.steels import PHI, Steel
from common.tables import Findings, Row
from concentric_frames.braces import Brace
from connections.single_bolt import bearing, gripping, hole_of, is_common, punching_of, sheared


@dataclass(frozen=True)
class Attachment:
    # The section's axis that lies in the plane of the plate.
    axis: str
    # The brace's size in the plane of the plate, and across that plane.
    width: float
    across: float
    # The thickness of the connected part.
    t: float
    # The distance from the plane of the connection to the centroid of the connected part.
    eccentricity: float
    # How many faces of one plate are fastened.
    faces: int = 1


def attachment_of(brace: Brace, plates: int) -> Attachment:
    s = brace.member.section
    d, b, tf, tw = s["d"], s["b"], s["tf"], s["tw"]
    short = brace.member.row.text("connected_side") == "short"
    match s.family:
        case "I":
            return Attachment("x", b, d, tf, bending([(0, tf, b), (tf, d / 2, tw)]).centroid)
        case "T":
            return Attachment("x", b, d, tf, s["y"])
        case "L" if short:
            return Attachment("x", b, d, tw, s["y"])
        case "L" | "C" | "2L":
            return Attachment("y", d, b, tw, s["x"], 2 if s.family == "2L" else 1)
        case "O":
            return Attachment("y", d, d, tw, d / pi, 2)
    along_x = d != b and short == (b < d)
    axis, h, w, side, end = ("x", b, d, tf, tw) if along_x else ("y", d, b, tw, tf)
    # Half of the tube as lines: a side, and half of each wall that crosses the plate.
    if plates == 2:
        return Attachment(axis, h, w, side, w * (w / 4) / (h + w))
    return Attachment(axis, h, w, end, (h * (w / 2) + w * (w / 4)) / (h + w), 2)


@dataclass(frozen=True)
class Connection:
    row: Row
    brace: Brace
    part: Attachment
    steel: Steel
    out: Findings

    @property
    def bolted(self) -> bool:
        return self.row.text("fastener") == "bolted"

    @property
    def hole(self) -> float:
        return hole_of(self.row)

    @property
    def punching(self) -> float:
        return punching_of(self.row)

    @property
    def length(self) -> float:
        return (self.row["bolt_rows"] - 1) * self.row["pitch"] if self.bolted else self.row["weld_length"]

    @property
    def spread(self) -> float:
        """Between the outer lines of fasteners."""
        return (self.row["bolt_lines"] - 1) * self.row.get("gage", 0) if self.bolted else self.part.width

    @property
    def tension(self) -> float:
        return self.brace.tension / self.row["plates"]

    @property
    def compression(self) -> float:
        return self.brace.compression / self.row["plates"]

    @property
    def greatest(self) -> float:
        return max(self.tension, self.compression)

    def fillet(self, size: float) -> float:
        """AASHTO 6.13.3.2.4b, per unit length."""
        return PHI * 0.6 * self.row["Fexx"] * 0.707 * size

    def block(self, steel: Steel, t: float, planes: int, end: float, net_width: float) -> float:
        """AASHTO 6.13.4, with uniform tension."""
        gross = planes * t * (self.length + end)
        net = gross - (planes * t * (self.row["bolt_rows"] - 0.5) * self.hole if self.bolted else 0)
        shear = 0.58 * min(steel.fue * net, steel.fye * gross)
        return (self.punching if self.bolted else 1) * (shear + steel.fue * net_width * t)


def bolt_strengths(c: Connection) -> list[float]:
    """The design strength of each bolt in a line, starting from the plate's edge."""
    row, rows = c.row, int(c.row["bolt_rows"])
    shear = c.out.step("R_nv", sheared(row, c.part.faces, c.length))
    if is_common(row):
        shear = c.out.step("R_ng", shear * gripping(row, row["t"] + c.part.faces * c.part.t))

    def at_hole(steel: Steel, t: float, end: float | None) -> float:
        return bearing(row, steel, t, row["pitch"] - c.hole if end is None else end - c.hole / 2)

    strengths = []
    for i in range(rows):
        plate = at_hole(c.steel, row["t"], row["end_distance"] if i == 0 else None)
        end = row["brace_end_distance"] if i == rows - 1 else None
        strengths.append(PHI * min(shear, plate, at_hole(c.brace.member.steel, c.part.t * c.part.faces, end)))
    return strengths


def fasteners(c: Connection) -> tuple[float, float]:
    """Returns the group's design strength along the brace, and in flexure by the elastic method."""
    row, out = c.row, c.out
    if c.bolted:
        bolts, lines = bolt_strengths(c), int(row["bolt_lines"])
        group = out.step("R_r", lines * sum(bolts))
        out.compare("brace-bolts", c.greatest, group)
        radii = [
            hypot(i * row["pitch"] - c.length / 2, j * row.get("gage", 0) - c.spread / 2)
            for i, j in product(range(len(bolts)), range(lines))
        ]
        return group, min(bolts) * sum(r * r for r in radii) / max(radii)
    welds = 2 * c.part.faces
    weld, metal = c.fillet(row["weld_size"]), c.brace.member.steel.shear(c.part.t, c.part.t)
    out.compare("brace-welds", c.greatest, welds * c.length * weld)
    out.compare("brace-base-metal", c.greatest, welds * c.length * metal)
    step = c.length / 1000
    polar = welds * sum(step * hypot((i + 0.5) * step - c.length / 2, c.spread / 2) ** 2 for i in range(1000))
    least = min(weld, metal)
    return welds * c.length * least, least * polar / hypot(c.length / 2, c.spread / 2)
