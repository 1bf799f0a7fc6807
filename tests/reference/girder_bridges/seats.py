"""SDSSB 6.8 and 6.9.1, with SDC 7.2.5.4, 7.2.6 and 7.8.3: seats and restrainers."""

from math import hypot

from common.tables import Findings, Project, Row
from girder_bridges.supports import Support

# The width that stays under a girder.
LEFT_OVER = 4


def in_service(seat: Row) -> float:
    return seat["temperature_movement"] + seat["shortening"]


def seat(row: Row, support: Support, out: Findings) -> None:
    """An abutment is taken as still."""
    abutment = support.is_abutment
    opening = hypot(support.travel, 0 if abutment else row["adjacent_displacement"])
    needed = max(in_service(row) + out.step("Delta_eq", opening) + LEFT_OVER, 30 if abutment else 24)
    out.compare("seat-width", out.step("N_req", needed), row["width"])


def restrainer(project: Project, row: Row, spanned: Row, out: Findings) -> None:
    out.require("restrainer-units", row["units"] >= 2)
    out.require("restrainer-slack", row["slack"] >= in_service(spanned))
    stretched = out.step("Delta_r", row["slack"] + row["strength"] / row["stiffness"])
    out.compare("restrainer-travel", stretched, spanned["width"] - LEFT_OVER)
    out.compare("restrainer-anchorage", out.step("T_o", project.omega * row["strength"]), row["anchorage_strength"])
