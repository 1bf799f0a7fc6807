"""SDSSB 7.1, 7.4 and 7.5: a splice, which develops the lesser of the pieces that it joins."""

from dataclasses import dataclass
from itertools import product
from math import hypot, radians, sqrt, tan

from common.given_values import Stated
from common.sections import Section, section_of
from common.steels import PHI, steel_of
from common.tables import Project, Row
from concentric_frames.braces import HARDENING
from connections.bolts import Bolts, Ply
from connections.member_ends import groove
from members.compression import column_curve, euler
from members.member import Member


@dataclass(frozen=True)
class Part:
    """One flange, one web, or a whole section laid flat."""

    area: float
    width: float
    t: float


def part_of(s: Section, name: str) -> Part:
    web = Part((s["d"] - 2 * s["tf"]) * s["tw"], s["d"] - 2 * s["tf"], s["tw"])
    if name == "web":
        return web
    if name == "flange":
        return Part((s["A"] - web.area * (2 if s.family == "R" else 1)) / 2, s["b"], s["tf"])
    t = min(s["tf"], s["tw"])
    return Part(s["A"], s["A"] / t, t)


def worst_bolt(bolts: Bolts, shear: float, moment: float) -> float:
    """The greatest bolt force, by the elastic method. The shear is across the bolt lines, and x is along the lines."""
    places = [
        (i * bolts.pitch - bolts.length / 2, j * bolts.gage - bolts.spread / 2)
        for i, j in product(range(bolts.rows), range(bolts.lines))
    ]
    twist = moment / sum(x * x + y * y for x, y in places)
    return max(hypot(twist * y, shear / len(places) + twist * x) for x, y in places)


def tearing(bolts: Bolts, ply: Ply, to_an_edge: bool = False) -> float:
    """Block shear between the outer bolt lines, or outside them. An angle can also tear from one line to its toe."""
    paths: list[tuple[int, tuple[float, float]]] = [(2, (bolts.spread, bolts.lines - 1)), (2, (2 * bolts.end, 1))]
    if to_an_edge:
        paths.append((1, (bolts.spread + bolts.end, bolts.lines - 0.5)))
    return min(bolts.block(ply, planes, bolts.line, across) for planes, across in paths)


@dataclass(frozen=True)
class Splice:
    row: Row
    member: Member
    is_brace: bool
    is_ductile: bool
    out: Stated

    def bends(self, part: str) -> bool:
        """Whether the part bends in its own plane. Only a column bends about y."""
        row = self.member.row
        about_y = row.text("axis") == "weak" or row.get("Muy", 0) > 0
        return not self.is_brace and (part == "web" or (part == "flange" and about_y))


def plates_along(sp: Splice, bolts: Bolts, plates: Ply, force: float) -> float:
    """7.5.1, 7.5.3 and 7.5.4. Returns the effective width."""
    row, out, steel = sp.row, sp.out, plates.steel
    width = out.step("b_w", min(bolts.spread + 2 * bolts.length * tan(radians(30)), row["plate_width"]))
    net = out.borrowed("A_n", "area", min(width - bolts.lines * bolts.hole, 0.85 * width) * plates.t)
    yielding = steel.fye * width * plates.t
    breaking = min(PHI * bolts.punching * steel.fue * net, out.step("P_rbs_s", tearing(bolts, plates)))
    if sp.is_ductile:
        out.compare("splice-fracture", yielding, breaking)
    out.compare("splice-tension", force, min(yielding, breaking))
    # Each plate buckles alone between the innermost bolts.
    slenderness = out.step("KL_r", (row["gap"] + 2 * bolts.end) / (row["t"] / sqrt(12)))
    out.compare("splice-compression", force, column_curve(yielding, euler(width * plates.t, slenderness)))
    return width


def across(sp: Splice, bolts: Bolts, plates: Ply, b: float, forces: tuple[float, float], bolt: float) -> None:
    """The part's shear, with the greater of the part's plastic moment and the moment of that shear at the joint."""
    out, (shear, moment) = sp.out, forces
    first = sp.row["gap"] / 2 + bolts.end
    worst = worst_bolt(bolts, shear, max(moment, shear * (first + bolts.length / 2)))
    out.compare("bolt-shear-across-the-member", worst, bolt)
    net = bolts.punching * (b - bolts.lines * bolts.hole) * plates.t
    out.compare("splice-shear", shear, plates.steel.shear(b * plates.t, net))
    out.compare("splice-flexure", max(moment, shear * first), plates.steel.fye * plates.t * b**2 / 4)


def bolted(project: Project, sp: Splice, bolts: Bolts, stress: float) -> None:
    row, out, m, name = sp.row, sp.out, sp.member, sp.row.text("part")
    pieces = [m.section, *([section_of(project, row.text("other_section"))] if "other_section" in row else [])]
    part = part_of(min(pieces, key=lambda s: s["A"]), name)
    own = Ply(m.steel, min(part_of(s, name).t for s in pieces))
    plates = Ply(steel_of(project, row.text("material"), "plate"), row["plates"] * row["t"])
    force = out.step("N_u", stress * part.area)
    room = min(part_of(s, name).width for s in pieces)
    if bolts.spread + 2 * bolts.end > min(row["plate_width"], room) or (name == "web" and row["plate_width"] > room):
        out.status("splice-tension", "ng")
        return
    spacing = min(bolts.pitch, bolts.gage) if sp.bends(name) and bolts.lines > 1 else bolts.pitch
    _, bolt = bolts.shear(int(row["plates"]), [plates, own], bolts.length, spacing)
    out.compare("bolt-shear-along-the-member", force, bolts.rows * bolts.lines * bolt)
    width = plates_along(sp, bolts, plates, force)
    if sp.bends(name):
        across(sp, bolts, plates, width, (0.58 * force, out.step("M_u", stress * part.t * part.width**2 / 4)), bolt)
    elif name == "whole" and not sp.is_brace:
        out.status("splice-flexure-separately", "confirm")
    out.compare("splice-block-shear", force, tearing(bolts, own, m.section.family in ("L", "2L")))
    if not (sp.is_brace and sp.is_ductile):
        out.status("splice-holes", "confirm")
        return
    # 5.2.5.1.
    net = part.area - bolts.lines * bolts.hole * own.t + row.get("reinforcing_area", 0)
    out.compare("splice-net-area", part.area, bolts.punching * net)
    if "reinforcing_area" in row:
        out.status("splice-reinforcement", "confirm")


def position(sp: Splice, reach: float) -> None:
    """7.4. The plates run `reach` to each side of the joint."""
    out, row, regions = sp.out, sp.member.row, sp.member.out
    near, far = out.step("x_1", sp.row["position"] - reach), sp.row["position"] + reach
    if sp.is_brace:
        out.require("splice-position-at-the-end", near >= float(regions["L_pe"]))
        # The central region is a quarter of the length from a work point to the next, or to an attached crossing.
        center = float(regions["L_pc"])
        out.require("splice-position-at-the-center", 2 * far + center <= row["clear_length"] <= 4 * center)
        return
    from_nearer = sp.row["position"] <= row["clear_height"] / (1 if row.text("base") == "pinned" else 2)
    out.require("splice-position-at-the-end", from_nearer and near >= float(regions["L_pr"]))
    if not from_nearer:
        del out["x_1"]


def has_mate(project: Project, row: Row) -> bool:
    place = [row.text("member"), row.text("position"), "bolted"]
    beside = [r for r in project.rows("splices") if [r.text(c) for c in ("member", "position", "type")] == place]
    return row.text("part") == "whole" or {"flange", "web"} <= {r.text("part") for r in beside}


def has_other_piece(project: Project, row: Row, m: Member) -> bool:
    """Whether the member's own table has a row for the piece beyond the splice."""
    table = next(table for table in ("braces", "beams", "columns") if m.row in project.rows(table))
    piece = [row.text("other_section"), m.row.text("material"), m.row.text("system")]
    return any([r.text(c) for c in ("section", "material", "system")] == piece for r in project.rows(table))


def splice_findings(project: Project, row: Row, m: Member) -> Stated:
    is_brace = project.find("braces", row.text("member")) is not None
    is_ductile = m.row.text("system") == "CBF" if is_brace else "clear_height" in m.row
    sp = Splice(row, m, is_brace, is_ductile, Stated(project, row.text("id")))
    stress = sp.out.step("F_o", m.steel.fye * (project.omega * HARDENING if is_ductile else 1))
    if "other_section" in row:
        sp.out.status("splice-other-piece", "ok" if has_other_piece(project, row, m) else "missing")
    reach = 0.0
    if row.text("type") == "welded":
        sp.out.require("splice-weld", stress <= sp.out.borrowed("F_w", "stress", groove(row, m.steel)))
    else:
        bolts = Bolts(row, sp.out)
        sp.out.status("splice-parts", "ok" if has_mate(project, row) else "missing")
        bolted(project, sp, bolts, stress)
        reach = row["gap"] / 2 + bolts.length + 2 * bolts.end
    if is_ductile:
        position(sp, reach)
    return sp.out
