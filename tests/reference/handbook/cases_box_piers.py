"""Cases for Handbook 39.4: stiffened box piers, to each side of every limit."""

from common.drafting import beside, checks, either_side, steel
from common.tables import Cell, Findings, Project, Row
from handbook.box_piers import pier_findings

Cells = dict[str, Cell]

UNITS = {"b": "in", "a": "in", "Al": "in^2", "Il": "in^4", "It": "in^4", "Pu": "kip"}
UNITS |= dict.fromkeys(("Mex", "Mey", "base_strength"), "kip-in")
UNITS |= dict.fromkeys(("edge_stress", "other_edge_stress"), "ksi")

USUAL: Cells = {"material": "A709 Gr 50", "b": 62, "t": 1.2, "panels": 4, "d": 62, "side_panels": 4, "a": 52}
USUAL |= {"Il": 210, "Al": 9.5, "It": 170, "flat_stiffeners": "yes", "stiffener_material": "A709 Gr 50"}
USUAL |= {"filled": "no", "height": 390, "Pu": 1700, "Mex": 410000, "Mey": 130000, "Mdl": 9000}
USUAL |= {"base_strength": 690000, "displacement_demand": 6, "displacement_capacity": 9, "yield_displacement": 2.3}
OBLONG: Cells = {"b": 51, "panels": 3, "d": 77, "side_panels": 5}
THIN: Cells = {"t": 0.55, "Il": 48, "Al": 4.1}

PANEL = "lambda|R_p|F_cr|t_o|" + checks("pier-panel.*")
RIGIDITY = "alpha|alpha_o|k_s|t_o|gamma_.*|I_t_req|" + checks("pier-stiffener-rigidity.*", "pier-ductile.*")
GRADIENT = "phi_s|f_s|R_pg|F_cg|" + checks("pier-gradient")
BASE = "Z|M_t|M_os|M_o|V_o|" + checks("pier-base", "pier-shear", "pier-infill")


def evaluate(project: Project) -> dict[str, Findings]:
    return {row.text("id"): pier_findings(project, row) for row in project.rows("box_piers")}


def pier(p: Project, wanted: str, cells: Cells) -> None:
    p.marked("box_piers", f"P{len(p.rows('box_piers')) + 1}", wanted, USUAL | cells)


def straddle(p: Project, wanted: str, cells: Cells, vary: tuple[str, float, float], name: str, limit: Cell = 1) -> None:
    """Two piers that differ in one column, so that a finding is beside a number or beside another finding."""
    column, low, high = vary

    def ratio(value: float) -> float:
        found = pier_findings(p, Row(USUAL | cells | {column: value}))
        return float(found[name]) / float(found[limit] if isinstance(limit, str) else limit)

    for value in either_side(ratio, low, high):
        pier(p, wanted, cells | {column: value})


def at_limit(p: Project, check: str, cells: Cells, *vary: tuple[str, float, float], steps: str = "") -> None:
    for one in vary:
        straddle(p, f"{steps}|{checks(check)}", cells, one, f"ratio:{check}")


def panels(p: Project) -> None:
    for r_p in (0.5, 1, 2**0.5):
        straddle(p, PANEL, {}, ("t", 0.15, 1.2), "R_p", r_p)
    straddle(p, "R_p_d|F_cr_d|" + checks("pier-panel.*"), OBLONG | {"t": 0.3}, ("d", 60, 160), "R_p_d", 2**0.5)
    for n in (1, 2, 3):
        pier(p, "n_l.*|" + checks("pier-stiffeners.*"), {"panels": n, "side_panels": 4 - n})
    # Each formula for k, and then the upper limit on k.
    for n, inertia in ((2, 60), (3, 210), (4, 210), (6, 210), (2, 900), (3, 2500)):
        cells: Cells = {"panels": n, "Il": inertia, "flat_stiffeners": "no"}
        at_limit(p, "width-thickness-wall-b", cells, ("b", 20, 140), steps="k|lambda_ps")


def stiffeners(p: Project) -> None:
    stronger: Cells = {"stiffener_material": steel(p, 65)}
    for check in ("pier-stiffener-slenderness", "width-thickness-stiffener"):
        at_limit(p, check, stronger, ("Il", 50, 900), steps="b_l|lambda_l")
    for fy in beside(50):
        pier(p, checks("pier-stiffener-steel"), {"stiffener_material": steel(p, fy)})
    for flat in ("no", ""):
        pier(p, checks("pier-stiffener-slenderness", "shaped-stiffeners"), {"flat_stiffeners": flat})
    for wall in "bd":
        at_limit(p, f"pier-stiffener-area-wall-{wall}", OBLONG, ("Al", 1, 9))


def rigidity(p: Project) -> None:
    for wall in ({}, THIN):
        for spacing in (52, 900):
            for check in ("pier-stiffener-rigidity-wall-b", "pier-ductile-stiffeners-wall-b"):
                straddle(p, RIGIDITY, wall | {"a": spacing, "It": 900}, ("Il", 1, 4000), f"ratio:{check}")
        straddle(p, RIGIDITY, wall, ("a", 52, 900), "alpha", "alpha_o")
        for inertia in beside(float(pier_findings(p, Row(USUAL | wall))["I_t_req"])):
            pier(p, RIGIDITY, wall | {"It": inertia})
    for t in beside(float(pier_findings(p, Row(USUAL))["t_o"])):
        pier(p, RIGIDITY, {"t": t})
    # Eq. 39.26 and 39.27 are negative for a very thick wall.
    for spacing in (12, 900):
        pier(p, RIGIDITY, {"t": 4, "a": spacing})
    # These stiffeners have 1.8 times the rigidity of Eq. 39.27, and spacings before and past the peak of Eq. 39.26.
    for spacing in (200, 232, 238, 272):
        pier(p, RIGIDITY, {"Il": 930, "a": spacing})


def gradients(p: Project) -> None:
    for other in (30, 3, -1, -12, -29, -45, ""):
        pier(p, GRADIENT, THIN | OBLONG | {"edge_stress": 30, "other_edge_stress": other})
    pier(p, GRADIENT, {"other_edge_stress": 10})
    for t in (1.2, 0.45, 0.22):
        cells = OBLONG | {"t": t, "other_edge_stress": -9}
        at_limit(p, "pier-gradient", cells, ("edge_stress", 5, 60), steps="R_pg|F_cg")


def whole_section(p: Project) -> None:
    for cells in (OBLONG, THIN | OBLONG | {"d": 95, "Mey": 20000, "Pu": 900}):
        at_limit(p, "pier-stress", cells, ("Mex", 0, 2e6), steps="sigma")
        at_limit(p, "pier-shear", cells, ("height", 60, 900), steps="V_o|V_r|L_p|L_pr")
    at_limit(p, "pier-axial", {}, ("Pu", 100, 9000), steps="p|L_p|V_r")
    straddle(p, "p|" + checks("pier-axial-force"), {}, ("Pu", 100, 9000), "p", 0.11)
    for cells in (OBLONG, {"b": 80}):
        at_limit(p, "column-slenderness", cells, ("height", 200, 1200), steps="KL_r|Z")
    for cells in ({}, {"filled": "yes"}, {"stiffener_material": steel(p, 70)}):
        straddle(p, BASE, cells, ("base_strength", 3e5, 2e6), "ratio:pier-base")
    pier(p, BASE, {"filled": ""})
    at_limit(p, "displacement", {}, ("displacement_capacity", 2, 12))
    straddle(p, checks(".*-ductility"), {}, ("yield_displacement", 1, 3), "mu_D", 4)


def piers() -> Project:
    p = Project("box-piers", 1.2, units=UNITS)
    for cells in ({}, OBLONG, THIN | OBLONG | {"material": "A36", "stiffener_material": "A36", "a": 260}):
        pier(p, ".*", cells)
    for group in (panels, stiffeners, rigidity, gradients, whole_section):
        group(p)
    return p


def low_overstrength() -> Project:
    """With an overstrength factor of 1.0, the factor of 1.2 from the tests governs the moment at the base."""
    p = Project("box-piers-low-overstrength", 1.0, units=UNITS)
    straddle(p, BASE, {}, ("base_strength", 3e5, 2e6), "ratio:pier-base")
    return p


CASES = {"box-piers": piers, "box-piers-low-overstrength": low_overstrength}
