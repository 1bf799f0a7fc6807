"""SDSSB chapter 6: from what yields at each support to everything between the deck and the substructure."""

from collections import defaultdict
from collections.abc import Iterator

from common.tables import Findings, Project, Row
from connections.anchors import anchor_findings
from girder_bridges.bearings import bearing, isolator, isolator_force
from girder_bridges.concrete_diaphragms import diaphragm
from girder_bridges.cross_frame_members import members
from girder_bridges.cross_frames import CrossFrame, cross_frame_of, girders
from girder_bridges.integral_caps import integral_cap
from girder_bridges.pier_columns import load_columns
from girder_bridges.seats import restrainer, seat
from girder_bridges.shear_keys import key_demand, key_strength
from girder_bridges.studs import studs
from girder_bridges.supports import Support, force_on_studs, standing_on, support_of
from girder_bridges.whole_bridge import compare_supports


def load_frame(project: Project, f: CrossFrame, supports: list[Support], found: defaultdict[str, Findings]) -> None:
    """A cross frame takes the worst forces of all the supports that name the frame."""
    places = [support for support in supports if support.frame is f]
    whole = places and "top_chord" in f.row and "bottom_chord" in f.row
    f.out.status("cross-frame-members", "ok" if whole else "missing")
    if places:
        members(project, f, places, found)
    if places and f.ductile:
        girders(project, f, max(place.sway for place in places), max(place.reactions[0] for place in places))


def evaluate(project: Project) -> dict[str, Findings]:
    found: defaultdict[str, Findings] = defaultdict(Findings)

    def each(table: str) -> Iterator[tuple[Row, Findings]]:
        return ((row, found[row.text("id")]) for row in project.rows(table))

    for row, out in each("isolators"):
        isolator_force(row, out)
    for row, out in each("shear_keys"):
        key_strength(project, row, out)
    frames = {row.text("id"): cross_frame_of(project, row) for row in project.rows("cross_frames")}
    found.update({mark: f.out for mark, f in frames.items()})
    supports = [support_of(project, row, frames.get(row.text("cross_frame")), found) for row, _ in each("supports")]
    for f in frames.values():
        load_frame(project, f, supports, found)
    for row, out in each("isolators"):
        loads = isolator(row, supports, out)
        for rods in project.rows("anchors"):
            if loads and rods.text("holds") == row.text("id"):
                found[rods.text("id")] = anchor_findings(project, rods, loads)
    compare_supports(supports, found)
    for support in supports:
        load_support(project, support, found)
        load_columns(project, support, found)
    seats = {row.text("id"): row for row in project.rows("seats")}
    for row, out in each("restrainers"):
        restrainer(project, row, seats[row.text("seat")], out)
    return found


def load_support(project: Project, support: Support, found: defaultdict[str, Findings]) -> None:
    def each(table: str) -> list[tuple[Row, Findings]]:
        return [(row, found[row.text("id")]) for row in standing_on(project, table, support.row)]

    for row, out in each("integral_caps"):
        integral_cap(project, row, support.row, out)
    for row, out in each("end_diaphragms"):
        diaphragm(row, support, out)
    for row, out in each("shear_connectors"):
        studs(row, support, force_on_studs(project, support, found), out)
    for row, out in each("seats"):
        seat(row, support, out)
    for row, out in each("shear_keys"):
        key_demand(project, row, support, [widths for _, widths in each("seats")], out)
    for row, out in each("bearings"):
        bearing(project, row, support, out)
