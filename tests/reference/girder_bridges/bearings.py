"""SDSSB 6.4 and 6.10: isolators and bearings."""

from common.optional_cells import within_cell
from common.tables import Findings, Project, Row
from connections.anchors import Footing
from girder_bridges.supports import Support, keys_of


def uplift(row: Row, least: float, out: Findings) -> None:
    if least >= 0:
        out.status("bearing-uplift", "na")
    else:
        within_cell(out, "bearing-uplift", -least, row, "uplift_strength")


def isolator_force(row: Row, out: Findings) -> None:
    """The top corner of a bilinear loop with upper-bound properties, unless the maker states more."""
    demand, loop = row["displacement_demand"], 0.0
    out.compare("isolator-displacement", demand, row["displacement_capacity"])
    if "Qd" in row:
        loop = row["property_factor"] * (row["Qd"] + row["Kd"] * demand)
    out["F_max"] = max(loop, row.get("maximum_force", 0))


def isolator(row: Row, supports: list[Support], out: Findings) -> Footing | None:
    """Returns the loads on the anchors. Across the bridge, the reaction acts through the whole displacement."""
    places = [support for support in supports if support.row.text("isolator") == row.text("id")]
    out.status("isolator-support", "ok" if places else "missing")
    if not places:
        out.status("bearing-uplift", "missing")
        return None
    most, least = max(place.reactions[0] for place in places), min(place.reactions[1] for place in places)
    uplift(row, least, out)
    force = float(out["F_max"])
    along = out.step("M_L", force * max(place.row["bearing_height"] for place in places))
    return Footing(least, force, (out.step("M_T", along + most * row["displacement_demand"]), along), holds_deck=True)


def bearing(project: Project, row: Row, support: Support, out: Findings) -> None:
    fixed = row.text("fixed") == "yes"
    girders = support.row["girders"]
    # Across the bridge, only the girders that the cross frames reach take a share.
    reached = support.frame.row["braced_bays"] + 1 if support.frame else girders
    shares = ("transverse", "across", support.across / reached), ("longitudinal", "along", support.along / girders)
    for direction, word, force in shares:
        check = f"bearing-shear-{word}-the-bridge"
        if keys_of(project, support.row, direction) or (word == "along" and not fixed):
            out.status(check, "na")
        else:
            within_cell(out, check, force, row, f"{direction}_strength")
    if not fixed:
        within_cell(out, "bearing-travel", support.travel, row, "displacement_capacity")
    within_cell(out, "bearing-compression", support.reactions[0], row, "vertical_strength")
    uplift(row, support.reactions[1], out)
