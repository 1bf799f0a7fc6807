"""SDSSB 5.2.6 and 5.2.7: capacity-protected columns and beams, with 5.2.4 and 5.2.2.2."""

from contextlib import suppress
from math import isnan, nan, pi, sqrt

from common.optional_cells import ask
from common.steels import PHI, E
from common.tables import OutOfRangeError, Project, Row
from concentric_frames.statics import Demands
from connections.single_bolt import punching_of
from members.compression import compressive_strength
from members.flexure import flexural_strength, shear_strength
from members.member import Member, member_of
from members.width_thickness import protected_limits


def judge(m: Member, check: str, demand: float, capacity: float) -> float:
    """Returns the ratio. A strength or force that has no formula is NaN here, and fails."""
    if isnan(demand / capacity):
        m.out.status(check, "ng")
    else:
        m.out.compare(check, demand, capacity)
    return demand / capacity


def tensile_strength(m: Member) -> float:
    """AASHTO 6.8.2.1."""
    row, area = m.row, m.section["A"]
    if row.get("An", area) > area or (row.get("An", area) == area and row.text("holes") != "none"):
        raise OutOfRangeError
    fracture = m.out.step("P_nue", m.steel.fue * row.get("An", area) * punching_of(row) * row["U"])
    return m.out.step("P_rt", min(m.steel.fye * area, PHI * fracture))


def strength_checks(
    m: Member,
    axial: tuple[float, float],
    moments: dict[str, float],
    shear: float,
    lb: float,
    unmagnified: float | None = None,
) -> None:
    """`axial` is the greatest compression, then the greatest tension. A beam's moment in tension is `unmagnified`."""
    out = m.out
    moments = {axis: moment for axis, moment in moments.items() if moment}
    protected_limits(m, axial[0], "".join(moments))
    if "x" in moments:
        out.compare("flexural-slenderness", lb / m.section["ry"], 0.17 * E / m.steel.fy)
    if m.section.family == "2L":
        out.compare("built-up-slenderness", m.spacing() / m.section["rz"], 0.75 * m.as_a_unit())
    flexure = 0.0
    for axis, moment in moments.items():
        strength = nan
        with suppress(OutOfRangeError):
            if m.row.get(f"Mn{axis}", 0) <= m.steel.fye * m.section[f"Z{axis}"]:
                strength = out.step(f"M_r{axis}", flexural_strength(m, axis, lb, m.row.get("Cb", 1)))
        flexure += judge(m, f"flexure-about-{axis}", moment, strength)
    if len(moments) == 2 and not any(axial):
        judge(m, "biaxial-flexure", flexure, 1)
    for name, force in zip(("compression", "tension"), axial, strict=True):
        if force == 0:
            out.status(name, "na")
            continue
        strength = nan
        with suppress(OutOfRangeError):
            strength = tensile_strength(m) if name == "tension" else out.step("P_ne", compressive_strength(m))
        ratio = judge(m, name, force, strength)
        if name == "tension" and unmagnified:
            flexure = unmagnified / float(out.get("M_rx", nan))
        if moments:
            # AASHTO 6.8.2.3 and 6.9.2.2.
            judge(m, f"{name}-flexure", ratio / 2 + flexure if ratio < 0.2 else ratio + 8 / 9 * flexure, 1)
    if shear:
        out.compare("shear", shear, out.step("V_ne", shear_strength(m, m.length)))
    else:
        out.status("shear", "na")


def out_of_plane(m: Member, free: float) -> None:
    """3.3. `free` is the height over which nothing in the bent braces the column out of the bent's plane."""
    axes = {"strong": "y", "weak": "x", "": "xy"}[m.row.text("axis")]
    ask(m.out, "out-of-plane-length", any(m.effective(axis) < 0.99 * free for axis in axes))


def column_of(project: Project, row: Row, demands: Demands) -> Member:
    m = member_of(project, row)
    compression = m.out.step("P_uc", max(demands.forces["P_c"] + row["Pdl"], 0))
    tension = m.out.step("P_ut", max(demands.forces["P_t"] - row["Pdl"], 0))
    m.out.compare("column-slenderness", m.slenderness(), 3.54 * sqrt(E / m.steel.fy))
    out_of_plane(m, demands.forces.get("H_b", 0))
    lb = row.get("Lb", max(row.get("Ly", m.length), row.get("Lz", m.length)))
    strength_checks(m, (compression, tension), {"x": row["Mux"], "y": row["Muy"]}, row["Vu"], lb)
    return m


def apex_bracing(m: Member) -> None:
    """5.2.4, for the larger flange."""
    s = m.section
    if m.row.text("braced_at_apex") != "yes":
        m.out.status("apex-restraint", "confirm")
        return
    if s.family == "O":
        flange = s["A"] / 2
    elif s.unequal:
        flange = max(w * (b - a) for a, b, w in s.layers[::2])
    else:
        flange = s["b"] * s["tf"] * (2 if s.family == "2L" else 1)
    m.out.compare("apex-bracing", m.out.step("P_br", 0.02 * m.steel.fye * flange), m.row["lateral_brace_strength"])


def joint_checks(m: Member, demands: Demands, shear: float, columns: dict[str, Member]) -> None:
    """5.2.2.2 and 7.1, with a plastic hinge at each end of the beam."""
    row, out, forces = m.row, m.out, demands.forces
    plastic = m.steel.fye * m.section["Zx"]
    if "connection" not in row:
        out.status("joint-shear", "missing")
        return
    joint_shear = out.step("V_uj", forces.get("V_j", 0) + shear + 2 * plastic / demands.span)
    out.compare("joint-shear", joint_shear, row["connection_shear_strength"])
    joint_axial = out.step("N_uj", forces.get("H_j", 0) + max(forces["N_c"], forces["N_t"]))
    out.compare("joint-axial", joint_axial, row["connection_axial_strength"])
    if row.text("connection") == "simple":
        out.status("joint-moment", "na")
        return

    def hinge(column: Member) -> float:
        return column.steel.fye * column.section["Zx" if column.row.text("axis") == "strong" else "Zy"]

    stronger = max(sum(hinge(columns[mark]) for mark in joint) for joint in demands.joints)
    out.compare("joint-moment", out.step("M_uj", min(plastic, stronger)), row["connection_moment_strength"])


def beam_of(project: Project, row: Row, demands: Demands, columns: dict[str, Member]) -> Member:
    span, forces = demands.span, demands.forces
    m = member_of(project, row, span)
    out = m.out
    out.compare("strut-slenderness", m.slenderness(), 200)
    load = row.get("w", 0) / 12
    down, up = forces.get("Q_down", 0), forces.get("Q_up", 0)
    # A simple span with no help from the braces. Permanent load does not relieve an upward force,
    # and under one the greatest shear is at midspan, where a uniform load causes none.
    moment = max(row.get("Mdl", load * span**2 / 8) + down * span / 4, up * span / 4)
    shear = max(row.get("Vdl", load * span / 2) + down / 2, up / 2)
    # AASHTO 4.5.3.2.2b, with Cm = 1.
    reserve = 1 - forces["N_c"] / (pi**2 * E * m.section["Ix"] / m.effective("x") ** 2)
    unmagnified = moment
    if moment and forces["N_c"]:
        moment = out.step("M_ux", moment / reserve) if reserve > 0 else nan
    lb = row.get("Lb", max(span, row.get("Ly", m.length), row.get("Lz", m.length)))
    strength_checks(m, (forces["N_c"], forces["N_t"]), {"x": moment}, shear, lb, unmagnified)
    if "Q_down" in forces:
        apex_bracing(m)
    joint_checks(m, demands, shear, columns)
    return m
