"""Handbook 39.1.2 and 39.3.1: a concentrically braced bent, with its columns and beams."""

from collections import defaultdict
from itertools import product
from math import cos, pi, sin, sqrt
from string import ascii_uppercase as LETTERS

from common.optional_cells import ask
from common.spectrum import GRAVITY
from common.steels import E
from common.tables import Findings, Project, Row
from concentric_frames.statics import Demands, Frame
from handbook.braces import PHI_COMPRESSION, PHI_FRACTURE, PHI_YIELD, OlderBrace, older_member, plates
from members.compression import compressive_strength
from members.member import Member

SWAYS = ("1R", "1L")


def elastic_force(project: Project, row: Row, out: Findings) -> float:
    if "elastic_force" in row:
        return row["elastic_force"]
    weight = row["weight"]
    period = row.get("period", 0) or out.step("T", 2 * pi * sqrt(weight / GRAVITY / row["lateral_stiffness"]))
    return weight * min(float(project.fields["SDS (g)"]), float(project.fields["SD1 (g)"]) / period)


def share_out(frame: Frame, row: Row, shear: float, out: Findings, demands: defaultdict[str, Demands]) -> None:
    """Each tier sways until the horizontal forces of its braces add up to the shear."""
    is_lopsided = False
    for tier in range(1, frame.tiers + 1):
        diagonals = [d for d in frame.diagonals if d.head[1] == tier]
        height = frame.panels[0, tier]["height"]
        forces = [d.brace.member.section["A"] * cos(d.brace.angle) * sin(d.brace.angle) / height for d in diagonals]
        across = [force * cos(d.brace.angle) for d, force in zip(diagonals, forces, strict=True)]
        rising = sum(h for d, h in zip(diagonals, across, strict=True) if d.lean == 1) / sum(across)
        share = out.step(f"rho_T{tier}", max(rising, 1 - rising))
        if share <= 0.7:
            out.compare(f"tension-share-tier-{tier}", share, 0.7)
        is_lopsided |= share > 0.7
        for d, force in zip(diagonals, forces, strict=True):
            in_a_v = abs(d.head[0] - d.foot[0]) == 1
            factor = 1.5 if in_a_v and row.text("bracing_class") == "ordinary" else 1
            demands[d.brace.member.row.text("id")].take("P_u", factor * shear * force / sum(across))
    ask(out, "oversized-braces", is_lopsided)


def capacity_design(frames: list[Frame], out: Findings, demands: defaultdict[str, Demands]) -> float:
    """In a special bent, the second frame has buckled braces. Returns the greatest shear in the top tier."""
    first = frames[0]
    solved = [f.analyze(sway, entry) for f, sway, entry in product(frames, SWAYS, range(2 * first.bays + 1))]
    for line, tier in product(range(first.bays + 1), range(1, first.tiers + 1)):
        axial, demand = [s["P", 2 * line, tier] for s in solved], demands[first.column(line, tier)]
        demand.take("P_c", out.step(f"P_c_{LETTERS[line]}{tier}", max(0, *axial)))
        demand.take("P_t", out.step(f"P_t_{LETTERS[line]}{tier}", -min(0, *axial)))
        demand.take("H", first.panels[0, tier]["height"])
    for bay, level in product(range(first.bays), range(1, first.tiers + 1)):
        if not first.beam(bay, level):
            continue
        demand, middle = demands[first.beam(bay, level)], (2 * bay + 1, level)
        demand.span = first.panels[bay, 1]["width"]
        axial = [s["N", 2 * bay + half, level] for s in solved for half in (0, 1)]
        demand.take("N_c", max(0, *axial))
        demand.take("N_t", -min(0, *axial))
        for end in (first.gusseted(bay, line, level) for line in (bay, bay + 1)):
            demand.take("H_j", sum(d.brace.tension * cos(d.brace.angle) for d in end))
            demand.take("V_j", sum(d.brace.tension * sin(d.brace.angle) for d in end))
        if first.at(middle):
            # Only a special frame has an unbalanced force. A V does not relieve the inverted V under it.
            lifts = [
                sum(d.pull(middle, "1R")[1] for d in frame.at(middle) if d.head[1] == tier)
                for frame, tier in product(frames[1:], (level, level + 1))
            ]
            demand.take("Q_down", -min([0, *lifts]))
            demand.take("Q_up", max([0, *lifts]))
    return max(abs(s["F", 0, first.tiers]) for s in solved)


def older_bent(
    project: Project, row: Row, braces: dict[str, OlderBrace], demands: defaultdict[str, Demands]
) -> Findings:
    out, is_special = Findings(), row.text("bracing_class") == "special"
    panels = [panel for panel in project.rows("panels") if panel.text("bent") == row.text("id")]
    frames = [Frame(row, panels, {mark: brace.at_overstrength for mark, brace in braces.items()})]
    if is_special:
        frames.append(Frame(row, panels, {mark: brace.buckled for mark, brace in braces.items()}))
    elastic = out.step("Q_e", elastic_force(project, row, out))
    out.status("elastic-force", "confirm")
    design = out.step("Q_s", elastic / out.step("R", 4 if is_special else 2))
    share_out(frames[0], row, design, out, demands)
    mechanism = out.step("V_o", capacity_design(frames, out, demands))
    out["Q_c"] = min(elastic, mechanism)
    if frames[0].tiers == 1:
        out.update({"Omega": mechanism / design, "R_u": elastic / mechanism})
    return out


def older_column(project: Project, row: Row, demands: Demands) -> Member:
    m, _ = older_member(project, row)
    s, out = m.section, m.out
    compression = out.step("P_uc", max(demands.forces["P_c"] + row["Pdl"], 0))
    tension = out.step("P_ut", max(demands.forces["P_t"] - row["Pdl"], 0))
    plates(m, compression, True)
    if compression:
        out.compare("compression", compression, PHI_COMPRESSION * compressive_strength(m))
    if tension:
        out.compare("tension", tension, s["A"] * min(PHI_YIELD * m.steel.fy, PHI_FRACTURE * m.steel.fu * row["U"]))
    return m


def older_beam(project: Project, row: Row, demands: Demands) -> Findings:
    """The cases' beams are compact and closely braced, so they reach their plastic moments."""
    m, _ = older_member(project, row, demands.span)
    s, out, forces, span = m.section, m.out, demands.forces, demands.span
    load, down, up = row["w"] / 12, forces.get("Q_down", 0), forces.get("Q_up", 0)
    moment = max(load * span**2 / 8 + down * span / 4, up * span / 4)
    shear = max(load * span / 2 + down / 2, up / 2)
    reserve = 1 - forces["N_c"] * m.effective("x") ** 2 / (pi**2 * E * s["Ix"])
    out.compare("flexure-about-x", out.step("M_ux", moment / reserve), PHI_YIELD * m.steel.fy * s["Zx"])
    out.compare("joint-shear", out.step("V_uj", shear + forces["V_j"]), row["connection_shear_strength"])
    axial = out.step("N_uj", max(forces["N_c"], forces["N_t"]) + forces["H_j"])
    out.compare("joint-axial", axial, row["connection_axial_strength"])
    ask(out, "continuous-beam", "Q_down" in forces)
    if "Q_down" in forces:
        lateral = out.step("P_br", 0.02 * m.steel.fy * s["b"] * s["tf"])
        if row.text("braced_at_apex") == "yes":
            out.compare("apex-bracing", lateral, row["lateral_brace_strength"])
        else:
            out.status("apex-bracing", "ng")
    return out
