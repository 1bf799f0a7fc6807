"""Handbook 39.4.3 and 39.4.4, with SDSSB 5.1.4: a stiffened box pier as a cantilever."""

from math import sqrt

from common.steels import E, Steel, steel_of
from common.tables import Findings, Project, Row
from handbook.box_pier_walls import gradient_findings, stiffener_findings, wall_findings


def walls(out: Findings, row: Row, fy: float) -> tuple[float, float]:
    """Returns the buckling strengths of the walls b and d. Walls that are alike are worked once."""
    sizes = {"b": (row["b"], row["panels"]), "d": (row["d"], row["side_panels"])}
    found = {which: wall_findings(row, width, n, fy) for which, (width, n) in sizes.items()}
    for which in "b" if sizes["b"] == sizes["d"] else "bd":
        for name, value in found[which].items():
            out[f"{name}-wall-{which}" if ":" in name else name if which == "b" else f"{name}_d"] = value
    return float(found["b"]["F_cr"]), float(found["d"]["F_cr"])


def plastic_modulus(row: Row, stiffener: float) -> float:
    """The greater plastic modulus of the two axes, with stiffeners spread evenly along the middle of each wall."""
    b, d, t = row["b"], row["d"], row["t"]
    of_b, of_d = b * t + (row["panels"] - 1) * stiffener, d * t + (row["side_panels"] - 1) * stiffener
    return max(2 * of_b * d / 2 + 2 * of_d * d / 4, 2 * of_d * b / 2 + 2 * of_b * b / 4)


def overstrength(out: Findings, row: Row, omega: float, steel: Steel, stiffeners: Steel) -> float:
    z = out.step("Z", plastic_modulus(row, row["Al"] * max(stiffeners.fye / steel.fye, 1)))
    bare = max(out.step("M_t", 1.2 * steel.fye * z), out.step("M_os", omega * 1.17 * steel.fye * z))
    is_filled = row.text("filled") == "yes"
    out.status("pier-infill", "confirm" if is_filled else "absent")
    moment = out.step("M_o", bare * (1.3 if is_filled else 1))
    out.compare("pier-base", moment, row["base_strength"])
    out.status("device-load-path", "confirm")
    out.status("pier-directions", "confirm")
    return out.step("V_o", moment / row["height"])


def pier_findings(project: Project, row: Row) -> Findings:
    steel, stiffeners = (steel_of(project, row.text(c), "plate") for c in ("material", "stiffener_material"))
    out, fy = Findings(), steel.fy
    stiffener_findings(out, row, fy, stiffeners.fy)
    f_b, f_d = walls(out, row, fy)
    gradient_findings(out, row, fy)

    b, d, t, height, force = row["b"], row["d"], row["t"], row["height"], row["Pu"]
    area = out.step("A_g", 2 * (b + d) * t + 2 * (row["panels"] + row["side_panels"] - 2) * row["Al"])
    i_x = out.step("I_x", 2 * b * t * (d / 2) ** 2 + 2 * t * d**3 / 12)
    i_y = out.step("I_y", 2 * d * t * (b / 2) ** 2 + 2 * t * b**3 / 12)
    bending = (row["Mex"] / 3 + row["Mdl"]) * (d + t) / 2 / i_x + row["Mey"] / 3 * (b + t) / 2 / i_y
    out.compare("pier-stress", out.step("sigma", force / area + bending), min(f_b, f_d))
    share = out.step("p", force / (fy * area))
    out.compare("pier-axial", share, 0.3)
    out.status("pier-axial-force", "confirm" if share > 0.11 else "absent")
    out.compare("column-slenderness", out.step("KL_r", 2.1 * height / sqrt(min(i_x, i_y) / area)), 2.36 * sqrt(E / fy))

    shear = overstrength(out, row, project.omega, steel, stiffeners)
    webs = 2 * t * min(b * f_b, d * f_d) / fy
    out.compare("pier-shear", shear, out.step("V_r", 0.58 * steel.fye * webs * sqrt(1 - (share / steel.ry) ** 2)))
    if "filled" not in row:
        for name in ("M_o", "V_o", "ratio:pier-base", "ratio:pier-shear"):
            del out[name]
        out.status("pier-base", "missing")
        out.status("pier-shear", "missing")

    # With an exponent of 2, the shape factor of Eq. 5.1.4.2-2 is f_b (1 + p).
    hinge = out.step("L_p", height * (1 - 1 / (1.2 * 1.25 * (1 + share))))
    out.step("L_pr", max(hinge, height / 8, 1.5 * max(b, d)))
    out.compare("displacement", row["displacement_demand"], row["displacement_capacity"])
    ductility = out.step("mu_D", row["displacement_demand"] / row["yield_displacement"])
    out.compare("target-ductility", ductility, 4)
    out.compare("damage-ductility", ductility, 4)
    return out
