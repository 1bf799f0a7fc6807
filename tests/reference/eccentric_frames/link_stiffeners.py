"""SDSSB 5.3.4.5 and 5.3.4.6: the stiffeners of a link, and their welds."""

from math import sqrt

from common.steels import PHI, E, steel_of
from common.tables import Project
from eccentric_frames.links import Link, listed


def widest_panel(link: Link) -> float:
    return max(link.member.row["stiffener_spacing"], link.member.row.get("end_panel", 0))


def i_spacing(link: Link, rotation: float) -> None:
    row, s, out = link.member.row, link.member.section, link.member.out
    if link.rho < 2.6:
        # A line from 52 web thicknesses at 0.02 rad to 30 at 0.08 rad.
        webs = min(max(52 - 22 * (rotation - 0.02) / 0.06, 30), 52)
        limit = out.step("d_o_max", webs * s["tw"] - s["d"] / 5)
        out.compare("link-stiffener-spacing", widest_panel(link), limit)
    else:
        out.status("link-stiffener-spacing", "na")
    if 1.6 < link.rho <= 5:
        out.compare("link-end-panel", row.get("end_panel", row["stiffener_spacing"]), 1.5 * s["b"])
    else:
        out.status("link-end-panel", "na")


def box_spacing(link: Link) -> None:
    m, s = link.member, link.member.section
    if link.rho <= 1.6 and s["flat_d"] / s["tw"] >= 0.64 * sqrt(E / m.steel.fy):
        limit = m.out.step("d_o_max", 20 * s["tw"] - (s["d"] - 2 * s["tf"]) / 8)
        m.out.compare("link-stiffener-spacing", widest_panel(link), limit)
    else:
        m.out.status("link-stiffener-spacing", "na")


def welds(project: Project, link: Link) -> None:
    row, s, out = link.member.row, link.member.section, link.member.out
    steel = steel_of(project, row.text("stiffener_material"), "plate")
    force = out.step("P_st", steel.fy * row["stiffener_width"] * row["stiffener_thickness"])
    # AASHTO 6.13.3.2.4b, for a fillet on each face, per unit of leg and of length.
    pair = 2 * 0.707 * PHI * 0.6 * row["Fexx"]
    out.compare("link-web-welds", force, pair * row["web_weld_size"] * (s["flat_d"] - 2 * row["web_weld_gap"]))
    if link.is_box:
        return
    out.require("link-weld-gap", row["web_weld_gap"] >= out.step("g_req", 3 * s["tw"]))
    if row["flange_weld_length"] > row["stiffener_width"]:
        out.status("link-stiffener-flange-welds", "ng")
    else:
        out.compare(
            "link-stiffener-flange-welds", force / 4, pair * row["flange_weld_size"] * row["flange_weld_length"]
        )


def stiffeners(project: Project, link: Link, rotation: float) -> None:
    row, s, out = link.member.row, link.member.section, link.member.out
    listed(out, "link-end-stiffeners", row.text("end_stiffeners"), "yes")
    if link.is_box:
        box_spacing(link)
        width, thinnest = s["flat_b"] / 2, 1 / 2
    else:
        i_spacing(link, rotation)
        listed(out, "link-stiffener-sides", row.text("stiffener_sides"), "2")
        width, thinnest = (s["b"] - 2 * s["tw"]) / 2, 3 / 8
    out.require("link-stiffener-width", row["stiffener_width"] >= out.step("b_req", width))
    thickness = out.step("t_req", max(0.75 * s["tw"], thinnest))
    out.require("link-stiffener-thickness", row["stiffener_thickness"] >= thickness)
    welds(project, link)
