"""SDSSB 5.4.2 to 5.4.5: a buckling-restrained brace."""

from dataclasses import dataclass
from math import atan2, cos, hypot, pi

from buckling_restrained.loading_sequences import far_fault
from common.sections import Section
from common.steels import E, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import Brace
from eccentric_frames.unbuckled_braces import Unbuckled, bent_of, braces_in, panels_naming
from members.member import Member

NEAR, FAR = 9.4, 15.6


@dataclass(frozen=True)
class Restrained:
    core: Member
    angle: float
    # Tension and compression: both at overstrength, then tension the greater, then compression the greater.
    pairs: list[tuple[float, float]]

    def in_analysis(self, index: int) -> Brace:
        return Unbuckled(self.core, self.angle, *self.pairs[index], 0)

    def at_its_greatest(self) -> Brace:
        force = max(self.pairs[0])
        return Unbuckled(self.core, self.angle, force, force, 0)


def assembly(row: Row, out: Findings) -> None:
    out.status("core-splices", {"no": "ok", "yes": "ng", "": "missing"}[row.text("core_spliced")])
    if row.text("casing") == "other":
        out.status("other-casing", "confirm")
    else:
        out.status("core-casing", "ok" if "casing" in row else "missing")
    if row.get("core_thickness", 0) >= 2:
        out.status("toughness", "confirm")
    else:
        out.status("core-toughness", "ok" if "core_thickness" in row else "missing")


def further_cycles(at_yield: float, design: float) -> int:
    """The fewest further cycles that bring an elastic-plastic core to 250 times its yield deformation."""
    count = 0
    while sum(2 * max(abs(peak) / at_yield - 1, 0) for peak in far_fault(at_yield, design, count)) < 250:
        count += 1
    return count


def deformation(core: Member, test: Row | None, from_drift: float, distance: float) -> None:
    row, out = core.row, core.out
    design, length = out.step("Delta_bm", row.get("design_deformation", from_drift)), row["core_length"]
    if design < from_drift:
        out["Delta_bf"] = from_drift
        out.status("brb-deformation", "confirm")
    out["epsilon_s"] = design / length
    at_yield = out.step("Delta_by", float(out["F_yesc"]) / E * length)
    if distance > FAR:
        out["n_c"] = further_cycles(at_yield, design)
    if test is None:
        out.status("test-kind", "missing")
        return
    out.require("test-kind", test["sequence"] == (1 if distance > FAR else 2))
    strain = 0.035 if test["sequence"] == 2 else test["design_deformation"] / test["core_length"]
    out.compare("test-deformation", design, out.step("Delta_q", strain * length))


def brb_of(project: Project, row: Row, tests: dict[str, Findings]) -> Restrained:
    panels, test = panels_naming(project, "brace", row.text("id")), project.find("brb_tests", row.text("test") or "-")
    run, rise = panels[0]["width"] / braces_in(panels[0]), panels[0]["height"]
    steel = steel_of(project, row.text("material"), "plate")
    core = Member(row, Section("core", "R", {"A": row["core_area"]}), steel, hypot(run, rise))
    out, angle, distance = core.out, atan2(rise, run), float(project.fields["fault distance (mi)"])
    assembly(row, out)
    tested = tests.get(row.text("test"), Findings())
    force = out.step("P_ye", out.step("F_yesc", row.get("measured_yield", steel.fye)) * row["core_area"])
    tension, compression = (
        out.step(name, force * out.step(omega, max(row.get(omega, 0), float(tested.get(omega, 0)))))
        for name, omega in (("T_a", "omega_T"), ("P_a", "omega_C"))
    )
    dynamic = test is not None and test.text("dynamic") == "yes" and test["sequence"] == 2
    nearness = min(max((FAR - distance) / (FAR - NEAR), 0), 1)
    factor = project.omega * out.step("k_r", 1 if dynamic else 1 + 0.2 * nearness)
    pairs = 3 * [(out.step("T_o", factor * tension), out.step("C_o", factor * compression))]
    if braces_in(panels[0]) == 2:
        pairs[1] = factor * tension, out.step("C_2", factor * (tension - float(tested["u_t"]) * force))
        pairs[2] = out.step("T_3", factor * (compression - float(tested["u_c"]) * force)), factor * compression
    if row.get("measured_yield", steel.fy) < steel.fy:
        # The core is not of the steel that the brace's row names, and every force rests on that steel.
        out.status("casing-buckling", "ng")
    else:
        out.compare("casing-buckling", factor * compression, pi**2 * E * row["casing_inertia"] / core.length**2)
    sway = max(bent_of(project, panel)["displacement_demand"] for panel in panels)
    deformation(core, test, sway * cos(angle), distance)
    return Restrained(core, angle, pairs)
