"""Handbook 39.4.2 and 39.4.3: one stiffened wall of a box pier, with row 14 of SDSSB Table 4.2-3."""

from math import pi, sqrt

from common.steels import E
from common.tables import Findings, Row

PLATE = pi**2 * E / (12 * (1 - 0.3**2))


def normalized(ratio: float, fy: float, k: float = 4) -> float:
    """Eq. 39.14, 39.23 and 39.25: the root of the yield stress over the elastic buckling stress."""
    return sqrt(fy / (k * PLATE / ratio**2))


def strength(r_p: float, fy: float) -> float:
    """Eq. 39.15."""
    return fy * (1 if r_p <= 0.5 else 1.5 - r_p if r_p <= 1 else 0.5 / r_p**2)


def required_rigidity(out: Findings, row: Row, b: float, n: float, load: float, is_close: bool) -> float:
    """Eq. 39.20, 39.21, 39.26, 39.27 and 39.31. `load` is 1 + n delta, times (t_o/t)^2 for a thick wall."""
    alpha = row["a"] / b
    unaided = max(((2 * n**2 * load - 1) ** 2 - 1) / n, 0)
    if not is_close:
        return unaided
    aided = out.step("gamma_star", max(4 * alpha**2 * n * load - (alpha**2 + 1) ** 2 / n, 0))
    holds = row["It"] >= out.step("I_t_req", b * row["t"] ** 3 / 11 * (1 + n * aided) / (4 * alpha**3))
    # Past its peak the formula falls, but a wall gains nothing from a wider spacing.
    if alpha**2 + 1 > 2 * n**2 * load:
        return unaided
    return aided if holds else max(aided, unaided)


def wall_findings(row: Row, b: float, n: float, fy: float) -> Findings:
    """The findings of one wall. The step names do not yet have the wall's suffix."""
    out, t = Findings(), row["t"]
    out.require("pier-stiffeners", out.step("n_l", n - 1) >= 2)
    ratio = out.step("lambda", b / n / t)
    out.step("F_e", 4 * PLATE / ratio**2)
    out.require("pier-panel", out.step("F_cr", strength(out.step("R_p", normalized(ratio, fy)), fy)) >= fy / 4)
    t_o = out.step("t_o", b / n / out.step("lambda_o", 162 / sqrt(fy)))
    out.step("R_po", normalized(b / n / t_o, fy))

    # Beyond two stiffeners, AASHTO's I = 0.07 k^3 n^4 w t^3, of which note [g] is the case of two.
    factor = 8 if n <= 2 else 0.894 if n == 3 else 1 / (0.07 * (n - 1) ** 4)
    k = out.step("k", min((factor * row["Il"] / (b / n * t**3)) ** (1 / 3), 4))
    out.compare("width-thickness", ratio, out.step("lambda_ps", 0.44 * sqrt(k * E / fy)))

    gamma = out.step("gamma_l", 12 * (1 - 0.3**2) * row["Il"] / (b * t**3))
    delta = out.step("delta_l", row["Al"] / (b * t))
    out.compare("pier-stiffener-area", 1 / (10 * n), delta)
    alpha = out.step("alpha", row["a"] / b)
    is_close = alpha <= out.step("alpha_o", (1 + n * gamma) ** 0.25)
    bending = ((1 + alpha**2) ** 2 + n * gamma) / alpha**2 if is_close else 2 * (1 + sqrt(1 + n * gamma))
    out.step("R_H", normalized(b / t, fy, out.step("k_s", bending / (1 + n * delta))))
    load = (1 + n * delta) * min(t_o / t, 1) ** 2
    required = out.step("gamma_req", required_rigidity(out, row, b, n, load, is_close))
    out.compare("pier-stiffener-rigidity", required, gamma)
    out.compare("pier-ductile-stiffeners", 2 * required, gamma)
    out.step("I_req", 3 * required / gamma * row["Il"])
    return out


def stiffener_findings(out: Findings, row: Row, fy: float, own_fy: float) -> None:
    out.require("pier-stiffener-steel", own_fy >= fy)
    if "flat_stiffeners" not in row:
        out.status("pier-stiffener-slenderness", "missing")
    elif row.text("flat_stiffeners") == "no":
        out.status("shaped-stiffeners", "confirm")
    else:
        width = out.step("b_l", sqrt(3 * row["Il"] / row["Al"]))
        ratio = out.step("lambda_l", width / (row["Al"] / width))
        out.compare("pier-stiffener-slenderness", ratio, 95 / sqrt(own_fy))
        out.compare("width-thickness-stiffener", ratio, 0.30 * sqrt(E / own_fy))


def gradient_findings(out: Findings, row: Row, fy: float) -> None:
    """Eq. 39.28, with the recorded limits on its relief."""
    if "edge_stress" not in row:
        out.status("pier-gradient", "missing" if "other_edge_stress" in row else "absent")
    elif "other_edge_stress" not in row:
        out.status("pier-gradient", "missing")
    else:
        n, stress = row["side_panels"], row["edge_stress"]
        phi = out.step("phi_s", min(1 - row["other_edge_stress"] / stress, 2))
        relief = min(max(phi, 1), out.step("f_s", 0.65 * (phi / n) ** 2 + 0.13 * phi / n + 1))
        r_p = out.step("R_pg", normalized(row["d"] / (n * row["t"] * relief), fy))
        out.compare("pier-gradient", stress, out.step("F_cg", strength(r_p, fy)))
