"""SDSSB 6.7 and AASHTO 6.16.4.3: the studs on the girders and top chords at a support."""

from math import sqrt

from common.tables import Findings, Row
from girder_bridges.cross_frames import web_strip
from girder_bridges.reinforced_concrete import PHI_STUD, stud_area, stud_shear
from girder_bridges.supports import Support


def tensile_strength(row: Row, rows: float, across: float, pitch: float) -> float:
    """For a stud of an inner row, with an edge on each side of the row."""
    h, edge = row["effective_height"], row["edge_distance"]
    cone = 3 * h
    width = min(2 * edge, cone) + (across - 1) * min(row["gage"], cone)
    close = rows > 1 and pitch < cone
    area = width * (pitch if close else cone) / across
    group = {1: 1.0, 2: 0.95}.get(int(across), 0.90) * (0.95 if close else 1)
    near_edge = min(0.7 + 0.3 * edge / (1.5 * h), 1)
    breakout = group * near_edge * area / cone**2 * 0.76 * sqrt(row["fc"] * h**3)
    return min(breakout, stud_area(row) * row["stud_Fu"])


def proportions(row: Row, out: Findings) -> None:
    """The studs' proportions, with AASHTO 6.10.10.1. A spacing is checked only where there are two studs to space."""
    parts = [(part, pitch) for part, pitch in (("girder", "pitch"), ("chord", "chord_pitch")) if row[f"{part}_rows"]]
    pitches = [row[pitch] for part, pitch in parts if row[f"{part}_rows"] > 1]
    gages = [row["gage"] for part, _ in parts if row[f"studs_in_a_{part}_row"] > 1]
    for name, diameters, sizes in (("height", 3, [row["effective_height"]]), ("pitch", 6, pitches), ("gage", 4, gages)):
        if sizes:
            out.require(f"stud-proportions-{name}", min(sizes) >= diameters * row["stud_diameter"])
        else:
            out.status(f"stud-proportions-{name}", "absent")


def studs(row: Row, support: Support, force: float, out: Findings) -> None:
    f = support.frame
    assert f, "the studs are placed by the cross frame"
    proportions(row, out)
    places = {"girder": support.row["girders"], "chord": f.row["braced_bays"]}
    count = sum(n * row[f"{part}_rows"] * row[f"studs_in_a_{part}_row"] for part, n in places.items())
    strength = out.step("Q_r", stud_shear(row, out))
    if not count:
        out.status("stud-shear", "ng")
    else:
        shear = out.step("Q_u", out.step("V_T", force) / out.step("n", count))
        out.compare("stud-shear", shear, strength)
    for part, pitch, room, pull in (
        ("girder", row["pitch"], web_strip(f.row), 0),
        ("chord", row["chord_pitch"], 2 / 3 * f.row["width"], f.pull),
    ):
        rows, across, where = row[f"{part}_rows"], row[f"studs_in_a_{part}_row"], f"on-the-{part}s"
        out.require(f"studs-provided-{where}", rows > 0)
        if rows > 1:
            out.require(f"studs-effective-{where}", (rows - 1) * pitch <= out.step(f"L_max_{part[0]}", room))
        if not rows or not (pull or row["tension"]):
            out.status(f"stud-interaction-{where}", "na")
            continue
        # The chord hangs from the rows next to its apex.
        tension = out.step(f"N_u_{part[0]}", row["tension"] + pull / (min(rows, 2) * across))
        resisted = PHI_STUD * out.step(f"N_n_{part[0]}", tensile_strength(row, rows, across, pitch))
        out.compare(f"stud-interaction-{where}", pow(tension / resisted, 5 / 3) + pow(shear / strength, 5 / 3), 1)
