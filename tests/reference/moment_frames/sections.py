"""The columns that `sections` lacks: welded pipes, and boxes with longitudinal stiffeners."""

from dataclasses import replace

from common.sections import Layer, Section, bending, both_axes, section_of, tube_by_strips, welded_box
from common.steels import steel_of
from common.tables import Project, Row
from members.member import Member


def pipe(row: Row) -> Section:
    d, t = row["d"], row["tw"]
    ring = tube_by_strips(d, d, t, d / 2)
    return Section(row.text("name"), "O", both_axes(ring, ring, d, d) | {"d": d, "b": d, "tf": t, "tw": t}, True)


def with_bars(row: Row, depth: float, width: float, walls: tuple[float, float], bars: tuple[int, int]) -> list[Layer]:
    """`walls` and `bars` each give the walls along the axis of bending first, and then the walls across that axis."""
    (flange, web), reach, t = walls, row["stiffener_width"], row["stiffener_thickness"]
    layers = [(0, flange, width), (flange, depth - flange, 2 * web), (depth - flange, depth, width)]
    layers += [(start, start + reach, bars[0] * t) for start in (flange, depth - flange - reach)]
    places = (flange + (depth - 2 * flange) * (i + 1) / (bars[1] + 1) for i in range(bars[1]))
    return layers + [(at - t / 2, at + t / 2, 2 * reach) for at in places]


def stiffened_box(row: Row) -> Section:
    d, b, tf, tw = row["d"], row["bf"], row["tf"], row["tw"]
    nf, nw = int(row.get("flange_stiffeners", 0)), int(row.get("web_stiffeners", 0))
    x, y = bending(with_bars(row, d, b, (tf, tw), (nf, nw))), bending(with_bars(row, b, d, (tw, tf), (nw, nf)))
    bars = {"bars_f": nf, "bars_w": nw, "bar_b": row["stiffener_width"], "bar_t": row["stiffener_thickness"]}
    plain = welded_box(row)
    return replace(plain, properties=plain.properties | both_axes(x, y, d, b) | bars)


def any_section(project: Project, name: str, material: str = "") -> Section:
    row = project.find("sections", name)
    if row is not None and row.text("type") == "pipe":
        return pipe(row)
    if row is not None and "stiffener_width" in row:
        return stiffened_box(row)
    return section_of(project, name, material)


def any_member(project: Project, row: Row, default_length: float) -> Member:
    section = any_section(project, row.text("section"), row.text("material"))
    steel = steel_of(project, row.text("material"), section.product)
    m = Member(row, section, steel, row.get("length", default_length))
    m.out.update({"F_ye": steel.fye, "F_ue": steel.fue, "A_g": section["A"]})
    return m


def axis_of(m: Member) -> str:
    return "y" if m.row.text("axis") == "weak" else "x"


def in_plane(m: Member) -> tuple[float, float, float]:
    """The depth in the plane of the bent, and the thicknesses of the plates across that plane and in that plane."""
    s = m.section
    return (s["d"], s["tf"], s["tw"]) if axis_of(m) == "x" else (s["b"], s["tw"], s["tf"])
