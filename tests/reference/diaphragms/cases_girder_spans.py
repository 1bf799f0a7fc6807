"""Ductile end diaphragms of slab-on-girder spans: each device, each limit, and sizing."""

from common.drafting import checks, either_side
from common.tables import Cell, Findings, Project
from diaphragms.girder_spans import span_findings

UNITS = {
    "in": "e hT bT tT link_length girder_depth web_thickness stiffener_spread",
    "kip": "Pu weight substructure_strength girder_reaction",
    "kip/in": "substructure_stiffness",
}
SPAN: dict[str, Cell] = {
    "width": 104,
    "height": 58,
    "girders": 5,
    "diaphragms": 2,
    "weight": 870,
    "ductility": 3.7,
    "substructure_stiffness": 5200,
    "substructure_strength": 640,
    "girder_depth": 67,
    "web_thickness": 0.56,
    "stiffener_width": 4.6,
    "stiffener_thickness": 0.9,
    "stiffener_pairs": 1,
    "stiffener_joint": "welded",
    "stiffener_material": "A709 Gr 36",
    "fixity": "one flange",
    "girder_reaction": 115,
    "lateral_brace_strength": 17,
    "welded": "yes",
    "wind_bracing": "none",
}
PLATES: dict[str, Cell] = {"material": "A709 Gr 50", "plates": 6, "hT": 6.3, "bT": 5.2, "tT": 0.95}
ALL = ".*"
# A check, the device, the cell that is varied, and a range of that cell over which the ratio passes through 1.
LIMITS = [
    ("device-length", "EBF", "e", 10, 40),
    ("device-length", "SPS", "e", 5, 25),
    ("device-strength", "EBF", "weight", 500, 90000),
    ("device-strength", "SPS", "weight", 500, 20000),
    ("device-strength", "TADAS", "weight", 500, 20000),
    ("device-ductility", "TADAS", "weight", 500, 9000),
    ("damage-ductility", "SPS", "weight", 300, 9000),
    ("device-drift", "EBF", "weight", 500, 9000),
    ("device-drift", "SPS", "weight", 500, 20000),
    ("girder-drift", "TADAS", "weight", 500, 40000),
    ("girder-flexure", "TADAS", "girder_reaction", 20, 560),
    ("device-substructure", "EBF", "substructure_strength", 100, 900),
    ("device-bracing", "SPS", "lateral_brace_strength", 2, 40),
    ("device-beam-length", "TADAS", "Lb", 40, 104),
]


def project(name: str, omega: float = 1.15, alignment: str = "straight") -> Project:
    fields = {"scope": "components", "SDS (g)": "0.62", "SD1 (g)": "0.21", "PGA (g)": "0.27", "skew (deg)": "0"}
    fields |= {"equal girder spacing": "yes"} | ({"alignment": alignment} if alignment else {})
    units = {column: unit for unit, columns in UNITS.items() for column in columns.split()}
    return Project(name, omega, fields=fields, units=units)


def span(p: Project, wanted: str, device: str, given: bool = True, /, **cells: Cell) -> str:
    """Adds a span with its own members. `e` goes to the link, and `Lb` to the beam."""
    n, is_ebf = len(p.rows("diaphragms")) + 1, device == "EBF"
    member: dict[str, Cell] = {"system": "EBF", "material": "A992"}
    p.add("braces", {"id": f"D{n}", "section": "WT4X14", **member})
    p.add("beams", {"id": f"B{n}", "section": "W8X28" if is_ebf else "W12X40", "Lb": cells.pop("Lb", 52), **member})
    own: dict[str, Cell] = {"material": "A992"}
    if device == "TADAS":
        own = PLATES if given else {"material": "A709 Gr 50", "tT": 0.95}
    elif given:
        link: dict[str, Cell] = {"section": "W8X28", "material": "A992", "e": cells.pop("e", 13 if is_ebf else 7.5)}
        own = {"link": p.marked("links", f"L{n}", ALL if wanted == ALL else "", link | {"Pu": 0})}
    named: dict[str, Cell] = {"device": device, "brace": f"D{n}", "beam": f"B{n}"}
    return p.marked("diaphragms", f"S{n}", wanted, named | SPAN | own | cells)


def devices() -> Project:
    p = project("diaphragm-devices")
    span(p, ALL, "EBF")
    span(p, ALL, "SPS", fixity="both flanges")
    span(p, ALL, "TADAS", fixity="neither flange")
    # Links that yield in flexure, and one so short that the paper's moment in the beam is the lesser.
    span(p, ALL, "EBF", e=50)
    span(p, ALL, "SPS", e=24)
    span(p, ALL, "SPS", e=4)
    # A long period with hinges in the girders, a span that stays elastic, and girders that leave the device nothing.
    span(p, ALL, "TADAS", weight=9000, fixity="both flanges", ductility=5)
    span(p, ALL, "SPS", weight=14000, substructure_stiffness=900)
    span(p, ALL, "EBF", weight=300, stiffener_joint="bolted")
    span(p, ALL, "TADAS", plates=1, fixity="both flanges", stiffener_pairs=2, stiffener_spread=8, stiffener_width=7)
    return p


def limits() -> Project:
    p = project("diaphragm-limits")
    for check, device, cell, low, high in LIMITS:

        def ratio(value: float, check: str = check, device: str = device, cell: str = cell) -> float:
            scratch = project("")
            mark = span(scratch, "", device, **{cell: value})
            return float(evaluate(scratch)[mark][f"ratio:{check}"])

        for value in either_side(ratio, low, high):
            span(p, checks(check), device, **{cell: value})
    return p


def conditions() -> Project:
    """The bridge is curved, and its overstrength factor makes SDSSB govern over the paper's 1.5."""
    p = project("diaphragm-conditions", 1.45, "curved")
    wanted = checks("diaphragm-.*", "ductile-wind-panel", "high-ductility", "device-(substructure|bracing)") + "|V_os?"
    span(p, wanted, "EBF", welded="no", wind_bracing="plain", ductility=4)
    span(p, wanted, "SPS", wind_bracing="ductile", ductility=4.04)
    span(p, wanted, "TADAS", welded="", wind_bracing="", substructure_strength="", lateral_brace_strength="")
    for fastener, edge in (("bolted", "fillet"), ("welded", "bolted"), ("welded", "fillet")):
        n = span(p, checks("diaphragm-welded"), "TADAS")[1:]
        gusset: dict[str, Cell] = {
            "material": "A709 Gr 50",
            "plates": 1,
            "t": 0.5,
            "fastener": fastener,
            "edge_joint": edge,
        }
        p.add("gussets", {"id": f"G{n}", "brace": f"D{n}", **gusset})
    span(p, checks("device-beam-length"), "TADAS", Lb="")
    return p


def sizing() -> Project:
    p = project("diaphragm-trials", alignment="")
    span(p, ALL, "TADAS", False)
    span(p, ALL, "TADAS", False, hT=7.2, bT=5.5, ductility=5)
    span(p, ALL, "SPS", False, diaphragms=1)
    span(p, ALL, "SPS", False, link_length=9, ductility=1.5)
    span(p, ALL, "EBF", False, diaphragms=1, weight=1500)
    # No solution: too many plates, no shape that is short enough, and none that is strong enough.
    unsized = checks("device-sizing")
    span(p, unsized, "TADAS", False, tT=0.25, ductility=1)
    span(p, unsized, "SPS", False, link_length=90, height=130, girder_depth=140)
    span(p, unsized, "SPS", False, weight=90000, ductility=1, diaphragms=1)
    return p


def evaluate(p: Project) -> dict[str, Findings]:
    return {mark: out for row in p.rows("diaphragms") for mark, out in span_findings(p, row).items()}


CASES = {
    "diaphragm-devices": devices,
    "diaphragm-limits": limits,
    "diaphragm-conditions": conditions,
    "diaphragm-trials": sizing,
}
