"""Deck trusses with ductile panels: each limit from both sides, and the sizing of their devices."""

from math import inf

from common.drafting import beside, checks, either_side
from common.tables import Cell, Findings, Project
from diaphragms.deck_trusses import truss_findings

Cells = dict[str, Cell]
ALL = ".*"
UNITS = {
    "kip/in": "KCB KLB substructure_stiffness",
    "kip": "Scr Pcr Tr weight substructure_strength wind_force total_strength Pu",
    "in": "displacement_limit hT bT tT e link_length",
    "in^2": "post_area",
}
SPAN: Cells = {"KCB": 470, "KLB": 830, "interior_cross_frames": 7, "Scr": 290, "Pcr": 640, "Tr": 570, "weight": 1750}
SPAN |= {"ductility": 3.8, "substructure_stiffness": 5200, "substructure_strength": 780}
SPAN |= {"wind_force": 190, "displacement_limit": 2.4}
EBF: Cells = {"device": "EBF", "beam": "W14X82", "link": "W14X82", "e": 27}
VSL: Cells = {"device": "VSL", "beam": "W18X86", "link": "W10X45", "e": 17}
PLATES: Cells = {"device": "TADAS", "beam": "W18X86", "material": "A709 Gr 50"}
TADAS: Cells = PLATES | {"plates": 7, "hT": 17, "bT": 13, "tT": 1.6}
BLANK_EBF: Cells = {"device": "EBF", "beam": "W14X82", "material": "A992"}
BLANK_VSL: Cells = {"device": "VSL", "beam": "W18X86", "material": "A992", "link_length": 17}


def start(name: str, omega: float = 1.2) -> Project:
    fields = {"scope": "components", "alignment": "straight", "SDS (g)": "0.75", "SD1 (g)": "0.31"}
    return Project(name, omega, fields=fields, units={c: unit for unit, names in UNITS.items() for c in names.split()})


def members(p: Project, device: Cells) -> Cells:
    """Gives a panel its own members, and puts the members' marks in place of their sections."""
    cells, n = {"brace": "HSS10.000X0.500"} | device, len(p.rows("braces")) + 1
    for column, prefix, steel in (("brace", "D", "A500 Gr B"), ("beam", "B", "A992"), ("link", "L", "A992")):
        if column in cells:
            own: Cells = {"e": cells.pop("e"), "Pu": 0} if column == "link" else {"system": "EBF"}
            p.add(f"{column}s", {"id": f"{prefix}{n}", "section": cells[column], "material": steel} | own)
            cells[column] = f"{prefix}{n}"
    return cells


def span(p: Project, wanted: str, end: Cells | None = EBF, lower: Cells | None = VSL, /, **cells: Cell) -> str:
    mark = p.marked("deck_trusses", f"T{len(p.rows('deck_trusses')) + 1}", wanted, SPAN | cells)
    for place, height, device in (("end", 210, end), ("lower", 280, lower)):
        if device is not None:
            usual: Cells = {"truss": mark, "place": place, "width": 236, "height": height, "post_area": 37}
            p.marked("truss_panels", f"{mark}-{place}", wanted, usual | members(p, device))
    return mark


def evaluate(project: Project) -> dict[str, Findings]:
    return {k: v for row in project.rows("deck_trusses") for k, v in truss_findings(project, row).items()}


def trial(end: Cells = EBF, lower: Cells = VSL, /, **cells: Cell) -> Findings:
    p = start("trial")
    mark = span(p, "", end, lower, **cells)
    return evaluate(p)[mark]


def plates(**cells: Cell) -> dict[str, float]:
    p = start("trial")
    mark = span(p, "", PLATES | cells, VSL)
    found = evaluate(p)[f"{mark}-end"]
    # Where the braces leave the plates no flexibility, no thickness is enough.
    return {name: float(found.get(name, inf)) for name in ("N_o", "t_T")}


def straddle(p: Project, check: str, column: str, low: float, high: float) -> None:
    for value in either_side(lambda x: float(trial(**{column: x})[f"ratio:{check}"]), low, high):
        span(p, checks(check), **{column: value})


def given() -> Project:
    p = start("deck-trusses")
    span(p, ALL)
    span(p, ALL, TADAS, EBF, interior_cross_frames=8, Pcr=450, substructure_strength=400)
    span(p, ALL, VSL, TADAS, interior_cross_frames=5, weight=4200)
    # Both load paths stay elastic. Then only one path stays elastic, on a soft substructure.
    span(p, ALL, weight=300, interior_cross_frames=6)
    span(p, ALL, KCB=30, KLB=60, substructure_stiffness=900)
    span(p, ALL, VSL | {"post_area": 1}, VSL, substructure_stiffness=900)
    for check, column, low, high in (
        ("truss-end-panel", "Pcr", 100, 560),
        ("truss-end-panel", "Tr", 100, 560),
        ("truss-lower-panel", "Scr", 30, 400),
        ("truss-interior", "Scr", 30, 400),
        ("truss-wind", "wind_force", 100, 900),
        ("truss-wind-first-yield", "wind_force", 100, 900),
        ("truss-total", "substructure_strength", 200, 700),
        ("device-substructure", "substructure_strength", 200, 700),
        ("truss-strength", "ductility", 1, 4),
        ("truss-sway", "displacement_limit", 0.5, 4),
        ("truss-period-short-enough", "displacement_limit", 0.5, 4),
    ):
        straddle(p, check, column, low, high)
    for mu in either_side(lambda x: float(trial(ductility=x)["T_min"]) / float(trial()["T"]), 1, 4):
        span(p, "T_min|" + checks("truss-period-long-enough", "device-ductility"), ductility=mu)
    for limit in either_side(lambda x: float(trial()["T_min"]) / float(trial(displacement_limit=x)["T_max"]), 0.1, 4):
        span(p, "T_max|" + checks("truss-periods"), displacement_limit=limit)
    for bound in (0.8, 1.25):
        for k in either_side(lambda x, bound=bound: float(trial(KCB=x)["r_k"]) / bound, 10, 9000):
            span(p, "r_k|" + checks("panel-balance"), KCB=k)
    for mu in (4, 4.04):
        span(p, checks("high-ductility"), ductility=mu)
    for frames in (1, 4):
        span(p, checks(".*"), interior_cross_frames=frames)
    span(p, checks("truss-panels"), EBF, None)
    span(p, checks("truss-panels"), None, VSL)
    return p


def sized() -> Project:
    p = start("truss-devices", 1.1)
    span(p, ALL, PLATES, BLANK_VSL)
    span(p, ALL, BLANK_EBF, PLATES | {"hT": 19, "bT": 15}, total_strength=640, interior_cross_frames=10)
    span(p, ALL, EBF, {"device": "VSL", "beam": "W18X86", "material": "A992", "height": 150}, substructure_strength=500)
    span(p, ALL, PLATES, VSL, total_strength=1100)
    # The period is lengthened for the lower path, then held at its limit, and then the path is too flexible.
    for k in (90, 35, 15):
        span(p, ALL, PLATES, PLATES, KCB=k, KLB=2 * k)
    # No period; braces that are too flexible; no shape weak enough.
    span(p, ALL, PLATES, PLATES, total_strength=200, displacement_limit=1)
    span(p, ALL, PLATES | {"post_area": 2}, VSL)
    span(p, ALL, EBF, BLANK_VSL | {"link_length": 40})
    # Too many plates, and plates that are too thick.
    for width in either_side(lambda x: plates(bT=x)["N_o"] / 60, 1, 20):
        span(p, checks("device-sizing"), PLATES | {"bT": width}, VSL)
    for area in either_side(lambda x: plates(post_area=x)["t_T"] / (21 / 4), 1, 37):
        span(p, checks("device-sizing"), PLATES | {"post_area": area}, VSL)
    path = trial(PLATES, PLATES, KCB=15, KLB=30)
    for k in beside(float(path["K_LS_t"]) / 2):
        span(p, "K_LS_t|K_star|" + checks("truss-lower-path"), PLATES, PLATES, KCB=k, KLB=2 * k)
    return p


CASES = {"deck-trusses": given, "truss-devices": sized}
