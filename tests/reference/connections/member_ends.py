"""SDSSB 7.2 and 7.5: the welds, end plate or double angles that end a beam or a column."""

from dataclasses import dataclass
from math import hypot, nan

from common.given_values import Stated
from common.sections import bending
from common.steels import PHI, Steel
from common.tables import Row
from connections.bolts import Bolts, Ply
from members.member import Member


@dataclass(frozen=True)
class End:
    row: Row
    member: Member
    axis: str
    # The steel of the plates or angles, and the wall that they are bolted to.
    steel: Steel | None
    support: Ply
    # The width of that wall.
    face: float
    moment: float
    shear: float
    tension: float
    out: Stated

    @property
    def depth(self) -> float:
        return self.member.section["d" if self.axis == "x" else "b"]

    def ply(self, thickness: str = "t", count: int = 1) -> Ply:
        assert self.steel is not None
        return Ply(self.steel, count * self.row[thickness])


def groove(row: Row, steel: Steel) -> float:
    """AASHTO 6.13.3.2.2: the base metal, unless the electrode is weaker."""
    return min(steel.fye, PHI * row["Fexx"])


def cover_plates(e: End) -> tuple[float, float]:
    """The tension and moment that the two cover plates add. The fillet welds must develop the plates."""
    row, plate, width = e.row, e.ply("cover_plate_thickness"), e.row["cover_plate_width"]
    stress, half = groove(row, plate.steel), e.depth / 2
    fillet = PHI * 0.6 * row["Fexx"] * 0.707 * row["cover_plate_weld_size"]
    welds = 2 * row["cover_plate_length"] * min(fillet, plate.steel.shear(plate.t, plate.t))
    e.out.compare("cover-plate-welds", e.out.step("P_cp", stress * width * plate.t), welds)
    if e.member.section.family == "I" and e.axis == "y":
        modulus = bending([(0, width, 2 * plate.t)]).plastic_modulus
    else:
        modulus = bending([(-half - plate.t, -half, width), (half, half + plate.t, width)]).plastic_modulus
    return stress * 2 * width * plate.t, stress * modulus


def shear_area(e: End) -> float:
    s = e.member.section
    if s.family == "O":
        return s["A"] / 2
    if s.family == "R":
        return 2 * (s["flat_d"] * s["tw"] if e.axis == "x" else s["flat_b"] * s["tf"])
    return (s["d"] - 2 * s["tf"]) * s["tw"] if e.axis == "x" else 2 * s["b"] * s["tf"]


def welds(e: End) -> None:
    out, s, steel = e.out, e.member.section, e.member.steel
    stress = out.borrowed("F_w", "stress", groove(e.row, steel))
    # The plates on an I that bends about y lie along the other member, and not across it.
    if e.row.get("cover_plate_width", 0) > e.face and (s.family, e.axis) != ("I", "y"):
        out.update({"check:cover-plate-welds": "ng", "check:weld-flexure": "ng"})
        return
    added = cover_plates(e) if "cover_plate_width" in e.row else (0, 0)
    axial = e.tension / (stress * s["A"] + added[0])
    flexure = e.moment / out.step("M_r", stress * s[f"Z{e.axis}"] + added[1])
    # AASHTO 6.8.2.3.
    out.compare("weld-flexure", axial / 2 + flexure if axial < 0.2 else axial + 8 / 9 * flexure, 1)
    strength = min(0.58 * steel.fye, 0.6 * PHI * e.row["Fexx"]) * out.step("A_v", shear_area(e))
    out.compare("weld-shear", e.shear, out.borrowed("V_r", "force", strength))


def end_plate(e: End) -> None:
    """The two rows beside a flange share its force. All four rows share the shear."""
    s, bolts, plies = e.member.section, Bolts(e.row, e.out), [e.ply(), e.support]
    if s.family == "I" and e.axis == "y":
        e.out.status("bolt-tension", "ng")
        return
    if bolts.spread > min(s["b" if e.axis == "x" else "d"], e.face - 2 * bolts.end):
        e.out.update({"check:bolt-tension": "ng", "check:prying-flexure": "ng"})
        return
    arm = e.depth - s["tf" if e.axis == "x" else "tw"]
    pull = e.out.step("P_ub", (e.moment / arm + e.tension / 2) / (2 * bolts.lines))
    shear = e.shear / (4 * bolts.lines)
    nominal, design = bolts.shear(1, plies, arm)
    e.out.compare("bolt-shear-through-the-end-plate", shear, design)
    bolts.pried(pull, (shear, nominal), plies, tributary(bolts.end, bolts.gage))


def tributary(end: float, spacing: float) -> float:
    """The least width of plate tributary to a bolt, whether outer or inner. A lone bolt has no spacing."""
    return min(end + spacing / 2, spacing) if spacing else 2 * end


def double_angles(e: End) -> None:
    out, s, bolts = e.out, e.member.section, Bolts(e.row, e.out)
    both, web, length = e.ply(count=2), Ply(e.member.steel, s["tw"]), bolts.length + 2 * bolts.end
    if length > s["d"] - 2 * s["tf"]:
        out.status("angle-interaction", "ng")
        return
    resultant = hypot(e.shear, e.tension)
    _, design = bolts.shear(2, [both, web], bolts.length, bolts.pitch, "_w")
    out.compare("bolt-shear-through-the-web", resultant, bolts.rows * design)
    plies, count = [e.ply(), e.support], 2 * bolts.rows
    nominal, design = bolts.shear(1, plies, bolts.length, bolts.pitch, "_s")
    out.compare("bolt-shear-through-the-column", e.shear, count * design)
    if e.tension:
        bolts.pried(e.tension / count, (e.shear / count, nominal), plies, tributary(bolts.end, bolts.pitch), "_s")

    gross, net = length * both.t, bolts.punching * (length - bolts.rows * bolts.hole) * both.t
    p = e.tension / out.step("P_ne", min(both.steel.fye * gross, PHI * both.steel.fue * net))
    v = e.shear / out.step("V_ne", both.steel.shear(gross, net))
    out.compare("angle-interaction", p**2 + v**4 / (1 - p**2) if p < 1 else nan, 1)
    # The angles tear down their line of bolts and out to the toe. The web pulls out between its outer bolts.
    out.compare("connection-block-shear-angles", resultant, bolts.block(both, 1, bolts.line, (bolts.end, 0.5)))
    pulled = bolts.block(web, 2, (bolts.end, 0.5), (bolts.length, bolts.rows - 1))
    out.compare("connection-block-shear-web", e.tension, pulled)


def end_checks(e: End) -> None:
    if e.row.text("type") == "double angles":
        double_angles(e)
        return
    welds(e)
    if e.row.text("type") == "end plate":
        end_plate(e)
