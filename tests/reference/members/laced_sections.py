"""SDSSB Appendix B: two channels or four angles, laced or battened. The appendix takes specified strengths."""

from dataclasses import dataclass
from math import hypot, pi, sqrt

from common.sections import Section, catalog
from common.steels import Steel
from common.tables import Findings, Row
from members.compression import column_curve, euler


@dataclass(frozen=True)
class Face:
    """One plane of lacing or battens."""

    # The force that one panel passes along the member, and the force that the panel carries across the member.
    along: float
    across: float
    # A*, of Eq. B.4-3.
    plate: float


@dataclass(frozen=True)
class Latticed:
    section: Section
    part: Section
    # By each axis that lacing crosses: the distance between the parts' centroids, and the force that a panel passes.
    separations: dict[str, float]
    transfers: dict[str, float]


def rivets(row: Row) -> float:
    return row["rivets"] * pi * (row["rivet_diameter"] / 2) ** 2 * 0.6 * row["rivet_Fu"]


def laced(row: Row, steel: Steel, h: float) -> Face:
    """Single lacing takes two bars to come back to the same part, and double lacing crosses in each panel."""
    double, b, t = row.text("lacing") == "double lacing", row["bar_width"], row["bar_thickness"]
    run = row["panel_length"] / (1 if double else 2)
    bar = hypot(run, h)
    sine, cosine = run / bar, h / bar
    compression = column_curve(steel.fy * b * t, euler(b * t, (0.7 if double else 1) * bar / (t / sqrt(12))))
    tension = min(steel.fy * b * t, steel.fu * (b - row["rivet_diameter"] - 1 / 16) * t)
    least = min(compression + tension, rivets(row))
    return Face(least * sine, least * cosine, 3.12 * (2 if double else 1) * b * t * sine * cosine**2)


def battened(row: Row, steel: Steel, h: float, side_inertia: float) -> Face:
    a, b, t = row["panel_length"], row["bar_width"], row["bar_thickness"]
    plastic = steel.fy * t * b**2 / 4
    along = min(b * t * 0.6 * steel.fy, 2 * plastic / h, rivets(row))
    across = min(b * t * 0.6 * steel.fy * h / a, 2 * plastic / a, rivets(row) * h / a)
    return Face(along, across, 74.88 / (2 * a * h / (t * b**3 / 12) + a**2 / side_inertia))


def latticed(row: Row, steel: Steel, out: Findings) -> Latticed:
    part = catalog()[row.text("part")]
    count, inward = (2 if part.family == "C" else 4), (-1 if row.text("toes") == "out" else 1)
    backs = {"y": row["width"]} | ({"x": row["depth"]} if count == 4 else {})
    area = out.step("A_g", count * part["A"])
    # Eq. B.2.2-1 and B.3.2-1, for channels. The channels' webs are two walls of the box.
    p, walls = {"A": area, "Ix": count * part["Ix"], "Zx": count * part["Zx"]}, {"x": part["tw"]}
    separations, transfers = {}, {}
    for axis, size in backs.items():
        h, arm = size - 2 * inward * row["rivet_line"], size / 2 - inward * part["x"]
        is_battened = row.text("lacing") == "battens"
        face = battened(row, steel, h, count / 2 * part["Iy"]) if is_battened else laced(row, steel, h)
        separations[axis], transfers[axis] = 2 * arm, out.step(f"V_l_{axis}", 2 * face.along)
        beta_m = out.step(f"beta_m_{axis}", min(row["panels"] / 2 * transfers[axis] / (steel.fy * area / 2), 1))
        beta_t = out.step(f"beta_t_{axis}", min(face.across / (0.6 * steel.fy * face.plate), 1))
        walls[axis] = out.step(f"t_eq_{axis}", beta_t * face.plate / h)
        p[f"I{axis}"] = count * (part["Iy"] + beta_m * part["A"] * arm**2)
        p[f"Z{axis}"] = beta_m * count * part["A"] * arm
    p["d"], p["b"] = backs.get("x", part["d"]), row["width"] + (1 - inward) * part["b"]
    wide, deep = row["width"] - inward * part["tw"], p["d"] - part["tf"]
    p["J"] = out.step("J", 4 * (wide * deep) ** 2 / (2 * wide / walls["y"] + 2 * deep / walls["x"]))
    for axis, size in (("x", p["d"]), ("y", p["b"])):
        inertia = out.step(f"I_{axis}", p[f"I{axis}"])
        out[f"Z_{axis}"] = p[f"Z{axis}"]
        p |= {f"S{axis}": inertia / (size / 2), f"r{axis}": sqrt(inertia / area)}
    return Latticed(Section(row.text("name"), "R", p), part, separations, transfers)
