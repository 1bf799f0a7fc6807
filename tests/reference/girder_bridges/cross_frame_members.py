"""SDSSB 6.2.2, 6.3.4 and 7.1, with 5.2.4: the braces and chords of an end cross frame."""

from collections import defaultdict
from dataclasses import replace
from math import cos

from common.optional_cells import ask, named
from common.sections import section_of
from common.tables import Findings, Project, Row
from concentric_frames.permanent_brace_force import permanent_force, with_permanent
from concentric_frames.protected_members import apex_bracing, tensile_strength
from girder_bridges.cross_frames import CrossFrame
from girder_bridges.supports import Support, keys_of
from members.compression import compressive_strength
from members.member import Member, member_of


def protected_brace(project: Project, f: CrossFrame, shear: float, out: Findings) -> None:
    """Checks a capacity-protected brace. In an inverted V the brace also holds up the top chord."""
    force, brace = shear / f.diagonals / cos(f.angle), named(project, "braces", f.row, "brace")
    if brace is None or f.row.text("layout") != "inverted V":
        out["P_uc"] = out["P_ut"] = force
        return
    link = named(project, "links", f.row, "link")
    tributary = (f.row["width"] + link["e"]) / 4 if link else 5 * f.row["width"] / 16
    bay = Row({"beam": f.row.text("top_chord")})
    with_permanent(out, force, permanent_force(project, brace, bay, tributary, f.angle))


def bottom_chord(project: Project, f: CrossFrame, shear: float, places: list[Support]) -> float:
    """`shear` is the shear of one bay. The fewer the keys, the more force collects at each key."""
    whole = shear * f.row["braced_bays"]
    if f.row.text("load_exit") != "every girder":
        return whole
    at_keys = [place.across / key["count"] for place in places for key in keys_of(project, place.row, "transverse")]
    return max(shear, min(max(at_keys, default=0), whole))


def connection(chord: Member, force: float) -> None:
    demand = chord.out.step("N_uj", max(force, tensile_strength(chord), compressive_strength(chord)))
    chord.out.compare("joint-axial", demand, chord.row["connection_axial_strength"])


def chord_details(project: Project, f: CrossFrame, column: str, found: defaultdict[str, Findings]) -> None:
    row = named(project, "beams", f.row, column)
    if row is None:
        return
    chord = replace(member_of(project, row, f.row["width"]), out=found[row.text("id")])
    if "connection" in row:
        connection(chord, float(chord.out["N_c"]))
    at_apex = (f.row.text("system"), f.row.text("layout"), column) == ("BRB", "inverted V", "top_chord")
    ask(chord.out, "continuous-beam", at_apex)
    if at_apex:
        apex_bracing(chord)
    else:
        chord.out.status("apex-bracing", "absent")


def members(project: Project, f: CrossFrame, places: list[Support], found: defaultdict[str, Findings]) -> None:
    """`places` are the supports that have the frame."""
    row, system = f.row, f.row.text("system")
    shear = f.overstrength if f.ductile else max(place.across for place in places) / row["braced_bays"]
    brace, top, bottom = (found[row.text(column)] for column in ("brace", "top_chord", "bottom_chord"))
    if system in ("elastic", "EBF"):
        protected_brace(project, f, shear, brace)
    top["N_c"] = top["N_t"] = f.forces[0] * cos(f.angle) if system == "DECF" else shear
    bottom["N_c"] = bottom["N_t"] = bottom_chord(project, f, shear, places)
    if f.pull:
        top["Q_down"] = f.pull
    for column in ("top_chord", "bottom_chord"):
        chord_details(project, f, column, found)
    if system == "DECF":
        for table, column in (("braces", "brace"), ("beams", "top_chord")):
            if member := named(project, table, row, column):
                family = section_of(project, member.text("section")).family
                found[row.text(column)].require("cross-frame-angles", family in ("L", "2L"))
