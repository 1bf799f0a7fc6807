"""SDSSB 6.5, with AASHTO 5.8.3.6 and 6.10.9: steel girders cast into the cap of concrete columns."""

from dataclasses import replace
from math import nan, sqrt

from common.optional_cells import within
from common.tables import Findings, Project, Row
from girder_bridges.reinforced_concrete import BAR_YIELD
from girder_bridges.supports import COLUMN_OVERSTRENGTH
from members.flexure import flexural_strength, shear_strength
from members.member import Member, member_of


def stiffened_shear(m: Member, spacing: float) -> float:
    """No tension field. A stiffened web buckles at the stress of an unstiffened web sqrt(k/5) times as thick."""
    s = m.section
    panel = spacing / (s["flat_d"] if s.welded else s["d"] - 2 * s["tf"])
    scale = sqrt(1 + 1 / panel**2) if 0 < panel <= 3 else 1
    thicker = replace(s, properties=s.properties | {"tw": scale * s["tw"]})
    return shear_strength(replace(m, section=thicker), m.length) / scale


def torsion(row: Row, torque: float, out: Findings) -> None:
    """Checks the cap in torsion, with cracks at 45 degrees."""
    width, height = row["stirrup_width"], row["stirrup_height"]
    flow = out.step("T_u", torque) / (2 * out.step("A_o", 0.85 * width * height))
    out.compare("cap-torsion", flow, row["stirrup_area"] * BAR_YIELD / row["stirrup_spacing"])
    out.compare("cap-torsion-steel", out.step("A_req", flow * 2 * (width + height) / BAR_YIELD), row["torsion_steel"])
    # ACI 318-14 22.7.7.1.
    stress = out.step("v_t", torque * 2 * (width + height) / (1.7 * (width * height) ** 2))
    within(out, "cap-crushing", stress, 0.316 * sqrt(row.get("fc", nan)))


def integral_cap(project: Project, row: Row, support: Row, out: Findings) -> None:
    m = member_of(project, Row(row.cells | {"section": row.text("girder_section")}), row["Lb"])
    left, right, girders = row["left_offset"], row["right_offset"], row["girders_per_column"]
    out.require("integral-girder", m.section.family == "I")
    out.require("girder-symmetry", abs(left - right) <= 0.01 * (left + right))
    out.require("girders-available", girders * support["columns"] <= support["girders"])
    # The moment grows in a straight line from the column's point of contraflexure to the middle of the girders.
    hinge = out.step("M_o", COLUMN_OVERSTRENGTH * support.get("longitudinal_Mp", support["Mp"]))
    arm = support["column_height"] / (1 if support.text("column_base") == "pinned" else 2)
    moment = out.step("M_c", out.step("V_o", hinge / arm) * (arm + row["superstructure_depth"] / 2))
    each = out.step("M_e", row.get("moment_share", 1) * moment / girders)
    if "composite_strength" in row:
        out.status("composite-studs", "confirm")
    strength = row.get("composite_strength", 0) or flexural_strength(m, "x", row["Lb"], 1)
    out.compare("girder-moment", out.step("M_u", each + row["Mdl"]), out.step("M_r", strength))
    shear = out.step("V_u", row["Vdl"] + each / (row["span"] / 2))
    out.compare("girder-shear", shear, out.step("V_r", stiffened_shear(m, row.get("stiffener_spacing", 0))))
    spread = out.step("B_g", max(left + right, support["girder_spacing"]) + (girders - 2) * support["girder_spacing"])
    if spread <= out.step("B_eff", row["column_width"] + row["superstructure_depth"]):
        out.status("cap-torsion", "na")
    else:
        torsion(row, moment / 2, out)
