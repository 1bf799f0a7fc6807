"""SDSSB 6.2.2, 6.3 and D.3: an end cross frame, and the stiffened girders that sway with it."""

from dataclasses import dataclass, field, replace
from math import atan2, cos, hypot, sin, tan

from common.optional_cells import ask, named, within
from common.sections import Bending, bending, section_of
from common.steels import E, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import HARDENING, brace_of

FIXITY = {"both flanges": 12, "one flange": 3, "neither flange": 0}


def web_strip(row: Row) -> float:
    """6.3.2 and 6.7: out to 9 tw beyond the faces of the outer stiffeners."""
    return row.get("stiffener_spread", 0) + row["stiffener_thickness"] + 2 * 9 * row["web_thickness"]


def effective_column(row: Row) -> Bending:
    face, plates = row["web_thickness"] / 2, row["stiffener_pairs"] * row["stiffener_thickness"]
    tip, web = face + row["stiffener_width"], web_strip(row) if row.text("stiffener_joint") == "welded" else 0
    return bending([(-tip, -face, plates), (-face, face, web), (face, tip, plates)])


@dataclass
class CrossFrame:
    row: Row
    column: Bending
    angle: float
    length: float
    out: Findings = field(default_factory=Findings)
    # One bay's lateral stiffness and, for a ductile frame, the bay's expected strength and overstrength.
    stiffness: float = 0
    expected: float = 0
    overstrength: float = 0
    # One concentric brace's overstrength forces: in tension, in compression, and after buckling.
    forces: tuple[float, float, float] = (0, 0, 0)

    @property
    def ductile(self) -> bool:
        return self.row.text("system") != "elastic"

    @property
    def diagonals(self) -> int:
        return 1 if self.row.text("layout").endswith("diagonal") else 2

    @property
    def girder_stiffness(self) -> float:
        """Eq. D.3-2."""
        return FIXITY[self.row.text("fixity")] * E * self.column.inertia / self.row["girder_depth"] ** 3

    @property
    def pull(self) -> float:
        """6.3.4.2: downward on the top chord."""
        tension, _, buckled = self.forces
        return (tension - buckled) * sin(self.angle) if self.row.text("layout") == "inverted V" else 0

    def resolve(self, tension: float, compression: float) -> float:
        """The shear in a bay, for the worse direction of sway."""
        return (tension + compression if self.diagonals == 2 else max(tension, compression)) * cos(self.angle)


def conditions(project: Project, out: Findings) -> None:
    """6.3.1 says "should", so a condition that is not met is a question and fails nothing."""
    given = project.fields
    if not {"PGA (g)", "skew (deg)", "alignment", "equal girder spacing"} <= given.keys():
        out.status("cross-frame-conditions", "missing")
        return
    regular = given["alignment"] == "straight" and given["equal girder spacing"] == "yes"
    met = regular and float(given["PGA (g)"]) < 0.4 and float(given["skew (deg)"]) < 10
    out.status("cross-frame-conditions", "ok" if met else "absent")
    ask(out, "unmet-conditions", not met)


def stiffness_area(project: Project, brace: Row, length: float) -> float:
    """Eq. 3.2.5-3. In the shape table the long leg is upright, so y is parallel to the long leg."""
    s = section_of(project, brace.text("section"))
    if s.family != "L":
        return s["A"]
    inertia = s["Ix" if brace.text("connected_side") == "short" else "Iy"]
    gamma = 1 / (brace["gusset_inertia"] * length / (2 * inertia * brace["gusset_length"]) + 1)
    return s["A"] / (1 + 0.8 * gamma)


def concentric(project: Project, f: CrossFrame, brace: Row) -> None:
    """6.3.3 and 6.3.4.3. A brace is stronger before it buckles than after, so the first analysis governs."""
    ductile = brace_of(replace(project, tables=project.tables | {"panels": [f.row]}), brace)
    f.forces = ductile.tension, ductile.compression, ductile.post_buckling
    f.overstrength = f.resolve(ductile.tension, ductile.compression)
    f.expected = f.resolve(*(float(ductile.member.out[name]) for name in ("T_ne", "C_ne")))
    f.out.require("cross-frame-layout", f.row.text("layout") in ("X", "inverted V"))


def restrained(project: Project, f: CrossFrame, brace: Row) -> None:
    """5.4.3.2, far from any fault."""
    core = brace["measured_yield"] * brace["core_area"]
    f.expected = f.resolve(core, core)
    f.overstrength = project.omega * f.resolve(brace["omega_T"] * core, brace["omega_C"] * core)


def eccentric(project: Project, f: CrossFrame, link: Row, brace_area: float) -> None:
    """5.3.4.3 for a link with no axial force, and Eq. D.3-4. The bay's work equals the link's."""
    s, e = section_of(project, link.text("section")), link["e"]
    fye, web = steel_of(project, link.text("material"), s.product).fye, (s["d"] - 2 * s["tf"]) * s["tw"]
    spacing, h = f.row["width"], f.row["girder_depth"]
    f.expected = min(0.58 * fye * web, 2 * fye * s["Zx"] / e) * spacing / f.row["height"]
    f.overstrength = project.omega * HARDENING * f.expected
    a = (spacing - e) / 2
    flexibilities = (
        f.length / (2 * brace_area * cos(f.angle) ** 2),
        a / (2 * s["A"]),
        e**2 * h**2 / (12 * spacing * s["Ix"]),
        1.3 * e * h**2 / (a * spacing * web),
        h * tan(f.angle) ** 2 / (2 * f.column.area),
    )
    f.stiffness = E / sum(flexibilities)


def cross_frame_of(project: Project, row: Row) -> CrossFrame:
    link = named(project, "links", row, "link")
    run = (row["width"] - (link["e"] if link else 0)) / (2 if row.text("layout").endswith("V") else 1)
    f = CrossFrame(row, effective_column(row), atan2(row["height"], run), hypot(row["height"], run))
    if brace := named(project, "braces", row, "brace"):
        area = f.out.step("A_b", stiffness_area(project, brace, f.length))
        axial = E * area / f.length
        if row.text("system") == "DECF":
            concentric(project, f, brace)
    elif brace := named(project, "brbs", row, "brace"):
        axial = brace["axial_stiffness"]
        restrained(project, f, brace)
    # Eq. D.3-3 is for two diagonals.
    f.stiffness = f.diagonals * axial * cos(f.angle) ** 2
    if link:
        eccentric(project, f, link, area)
    bays = row["braced_bays"]
    f.out.update({"K_endf": f.stiffness, "K_f": bays * f.stiffness})
    f.out.update({"I_sg": f.column.inertia, "K_sg": f.girder_stiffness})
    if f.ductile:
        f.out.update({"V_ob": f.overstrength, "V_o": bays * f.overstrength, "V_ne": bays * f.expected})
        conditions(project, f.out)
    return f


def girders(project: Project, f: CrossFrame, sway: float, reaction: float) -> None:
    """The moment at a fixed end of a swaying column, against Eq. C-2 for a solid rectangle."""
    row, out = f.row, f.out
    out.compare("damage-ductility", out.step("Delta_f", sway) / row["yield_displacement"], 4)
    if row.text("fixity") == "neither flange":
        out.status("girder-flexure", "na")
        return
    moment = (6 if row.text("fixity") == "both flanges" else 3) * E * f.column.inertia * sway / row["girder_depth"] ** 2
    fye = steel_of(project, row.text("stiffener_material"), "plate").fye
    plastic = fye * out.step("Z_sg", f.column.plastic_modulus)
    strength = plastic * (1 - (reaction / (fye * out.step("A_sg", f.column.area))) ** 2)
    within(out, "girder-flexure", out.step("M_sg", moment), out.step("M_pc", strength))
