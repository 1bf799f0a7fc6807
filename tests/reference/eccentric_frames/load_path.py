"""SDSSB 5.3: forces flow from the links through their bents to the braces, columns and beams."""

from collections import defaultdict
from itertools import product
from string import ascii_uppercase as LETTERS

from common.optional_cells import ask
from common.tables import Findings, Project
from concentric_frames.protected_members import beam_of
from concentric_frames.statics import Demands, member_forces
from eccentric_frames.link_stiffeners import stiffeners
from eccentric_frames.links import Link, length, link_of, rotation
from eccentric_frames.protected_members import beam_with_link, column_with_links, protected_brace, protected_gusset
from eccentric_frames.statics import Bay, EccentricFrame
from eccentric_frames.unbuckled_braces import bent_of, braces_in, by_mark


def finish_link(project: Project, link: Link, bays: list[Bay], axial: float) -> None:
    out = link.member.out
    out.status("link-frame", "ok" if bays else "missing")
    if not link.is_permitted:
        return
    if any(braces_in(bay.panel) == 1 for bay in bays):
        out.status("link-to-column", "confirm")
    beams = [by_mark(project, "beams").get(bay.panel.text("beam")) for bay in bays]
    own = link.member.row
    ask(out, "link-joint", any(beam.text(c) != own.text(c) for beam in beams if beam for c in ("section", "material")))

    def mechanism(bay: Bay) -> float:
        bent = bent_of(project, bay.panel)
        return max(bent["displacement_demand"] - bent["yield_displacement"], 0) * bay.rotation_per_sway

    stiffeners(project, link, rotation(link, max(map(mechanism, bays), default=None)))
    length(link, axial)


def bay_steps(bay: Bay, place: str, out: Findings) -> None:
    steps = {"M_e": bay.link.moment, "V_b": bay.beam_shear, "V_d": bay.lift, "P_d": bay.brace_force, "H_d": bay.thrust}
    if bay.share:
        steps |= {"V_bs": bay.column_lift - bay.link.shear, "V_ds": bay.column_lift}
    out.update({f"{name}_{place}": value for name, value in steps.items()})


def evaluate(project: Project) -> dict[str, Findings]:
    """Each brace mark and each beam mark adjoins one link."""
    links = {mark: link_of(project, row) for mark, row in by_mark(project, "links").items()}
    shares = {mark: row.get("link_moment_share", 0) for mark, row in by_mark(project, "braces").items()}
    linked = [panel for panel in project.rows("panels") if "link" in panel]
    bays = [Bay(panel, links[panel.text("link")], shares[panel.text("brace")]) for panel in linked]
    beside = {bay.panel.text(column): bay for bay in bays for column in ("brace", "beam")}
    braces = {mark: protected_brace(project, row, beside[mark]) for mark, row in by_mark(project, "braces").items()}
    found: dict[str, Findings] = {}
    demands: defaultdict[str, Demands] = defaultdict(Demands)
    joints: defaultdict[str, list[tuple[list[Link], float]]] = defaultdict(list)
    for mark, row in by_mark(project, "bents").items():
        panels = [panel for panel in project.rows("panels") if panel.text("bent") == mark]
        frame = EccentricFrame(row, [bay for bay in bays if bay.panel in panels], panels, braces)
        out = found[mark] = Findings()
        member_forces(frame, out, demands)
        for (number, tier), bay in frame.links.items():
            place = f"{LETTERS[number : number + 2]}{tier}"
            bay_steps(bay, place, out)
            demands[bay.panel.text("link")].take("N_l", out.step(f"N_l_{place}", frame.link_force(number, tier)))
        for line, tier in product(range(frame.bays + 1), range(1, frame.tiers + 1)):
            if meeting := frame.links_at(line, tier):
                joints[frame.column(line, tier)].append((meeting, frame.panels[0, tier]["height"]))
    for mark, link in links.items():
        finish_link(project, link, [bay for bay in bays if bay.link is link], demands[mark].forces.get("N_l", 0))
    columns = {
        mark: column_with_links(project, row, demands[mark], joints[mark])
        for mark, row in by_mark(project, "columns").items()
    }
    for mark, row in by_mark(project, "beams").items():
        if mark in beside:
            found[mark] = beam_with_link(project, row, demands[mark], beside[mark], columns).out
        else:
            found[mark] = beam_of(project, row, demands[mark], columns).out
    for mark, row in by_mark(project, "gussets").items():
        found[mark] = protected_gusset(project, row, braces[row.text("brace")])
    members = braces | columns | {mark: link.member for mark, link in links.items()}
    return found | {mark: m.out for mark, m in members.items()}
