"""Wei and Bruneau, 2.1.2, 3.2 to 3.4 and Appendix B: a bent whose braces are structural fuses."""

from dataclasses import dataclass
from math import atan2, cos, hypot, pi, sin, sqrt

from buckling_restrained.qualification import qualification
from common.steels import E
from common.tables import Findings, OutOfRangeError, Project, Row
from fuses.filled_tubes import Tube, root_of

G = 386.0


@dataclass(frozen=True)
class Hardened:
    angle: float
    tension: float
    compression: float
    # In a chevron, the most by which the tension exceeds the compression, and the converse.
    down: float
    up: float


class FuseBent:
    def __init__(self, project: Project, row: Row, out: Findings) -> None:
        self.project, self.row, self.out, self.layout = project, row, out, row.text("layout")
        self.sds, self.sd1 = (float(project.fields[name]) for name in ("SDS (g)", "SD1 (g)"))
        self.tiers, self.brace = row["tiers"], project.find("brbs", row.text("brb") or "-")
        run, rise = row["clear_spacing"] / (2 if self.layout == "chevron" else 1), row["h"] / self.tiers
        self.length, self.angle = out.step("L_brb", hypot(run, rise)), out.step("theta", atan2(rise, run))
        # The braces that share a tier's shear, and the change in the length of each for a unit of sway.
        self.sharing = {"single": 1, "chevron": 2, "box": row["columns"] / 2}[self.layout]
        self.stretch = cos(self.angle) / self.tiers
        self.gearing = self.sharing * self.tiers * self.stretch**2
        self.at_yield = out.step("Delta_y", row["yield_curvature"] * row["h"] ** 2 / 6)
        self.frame = out.step("V_yf", row["columns"] * 2 * row["My"] / row["h"])
        self.bare = out.step("K_f", self.frame / self.at_yield)
        out["delta_t"] = self.sway(out.step("T_1", self.period(self.bare)))

    def period(self, stiffness: float) -> float:
        return 2 * pi * sqrt(self.row["weight"] / (G * stiffness))

    def stiffness(self, period: float) -> float:
        return (self.period(1) / period) ** 2

    def sway(self, period: float) -> float:
        return min(self.sds, self.sd1 / period) * G * (period / (2 * pi)) ** 2

    def magnifier(self, period: float, mu: float) -> float:
        return max((1 - 1 / mu) * 1.25 * self.sd1 / self.sds / period + 1 / mu, 1)

    def size(self) -> tuple[float, float, float]:
        """The stiffness of the fuses, the yield force of one, and the sway at the limit on strain."""
        row, out = self.row, self.out
        period = out.step("T_s", root_of(lambda period: self.sway(period) - self.at_yield, 1e-3, 50))
        stiffness = out.step("K_t", self.stiffness(period)) - self.bare
        core = self.at_yield * self.stretch / row["core_strain"]
        out["c_b"] = core / self.length
        if stiffness <= 0 or core >= self.length or row["core_Fy"] / E >= row["core_strain"]:
            raise OutOfRangeError
        area = out.step("A_brb", stiffness / self.gearing * core / E)
        out.update(K_fuse=stiffness, L_y=core, Delta_b=row["core_Fy"] / E * core / self.stretch)
        return stiffness, out.step("F_ybrb", area * row["core_Fy"]), self.at_yield

    def fuse(self) -> tuple[float, float, float]:
        out, brace = self.out, self.brace
        out.status("fuse-brace", "ok" if brace else "missing")
        try:
            sized = self.size()
        except OutOfRangeError:
            if brace is None:
                out.status("fuse-sizing", "ng")
                raise
        out.status("fuse-sizing", "absent" if brace else "ok")
        if brace is None:
            return sized
        if brace["axial_stiffness"] > E * brace["core_area"] / brace["core_length"]:
            out.status("displacement", "ng")
            raise OutOfRangeError
        return (
            out.step("K_s", self.gearing * brace["axial_stiffness"]),
            out.step("P_ye", brace["measured_yield"] * brace["core_area"]),
            out.step("Delta_m", self.row["core_strain"] * brace["core_length"] / self.stretch),
        )

    def respond(self, stiffness: float, force: float, at_limit: float) -> None:
        out, total = self.out, self.out.step("K_tot", self.bare + stiffness)
        strength = out.step("V_ys", self.sharing * force * cos(self.angle))
        yields, period = out.step("Delta_ys", strength / stiffness), out.step("T", self.period(total))
        out.compare("fuse-yields", yields, self.at_yield)
        expected, mu = out.step("delta_e", self.sway(period)), out.step("mu_D", self.at_yield / yields)
        out.update(alpha=stiffness / self.bare, V_e=expected * total, eta=expected * total / strength)
        out.update(eta_min=total / stiffness, eta_max=mu * total / stiffness, V_y=total * yields)
        if "PGA (g)" in self.project.fields:
            out["eta_g"] = total * yields / (self.row["weight"] * float(self.project.fields["PGA (g)"]))
        mu = out.step("mu_L", max(mu, 6))
        demand = out.step("Delta_D", out.step("R_d", self.magnifier(period, mu)) * expected)
        # A brace that is sized at a long period meets both limits exactly.
        out.compare("displacement", round(demand, 9), round(self.at_yield, 9))
        out.compare("fuse-strain", round(demand, 9), round(at_limit, 9))
        longest = out.step("T_m", root_of(lambda t: self.magnifier(t, mu) * self.sway(t) - self.at_yield, 1e-3, 50))
        out["k_req"] = out.step("K_m", max(self.stiffness(longest) - self.bare, 0)) / self.gearing

    def harden(self, force: float) -> Hardened:
        """The cases are far from a fault, so that SDSSB 5.4.2 adds nothing for the rate of strain."""
        row, out = self.row, self.out
        t, c = out.step("T_ybrb", row["omega_T"] * force), out.step("P_ybrb", row["omega_C"] * force)
        each = max(t, c) if self.layout == "single" else (t + c) / 2
        out["V_max"] = self.frame + out.step("V_hs", self.sharing * each * cos(self.angle))
        down, up = max(t - c, 0), max(c - t, 0)
        if self.brace and (test := self.project.find("brb_tests", self.brace.text("test"))):
            tested = qualification(self.project, test)
            over = {k: self.project.omega * force * float(tested[k]) for k in ("omega_T", "omega_C", "u_t", "u_c")}
            t, c = out.step("T_u", max(t, over["omega_T"])), out.step("P_u", max(c, over["omega_C"]))
            apart = over["omega_T"] - over["omega_C"]
            down, up = max(down, over["u_t"], apart), max(up, over["u_c"], -apart)
        if self.layout == "chevron":
            out.update(U_t=down, U_c=up)
        return Hardened(self.angle, t, c, down, up)

    def columns(self, tube: Tube, brace: Hardened, loads: list[Row], on_shell: bool) -> None:
        row, out, rise = self.row, self.out, sin(self.angle)
        moment, pull, thrust = row["My"], brace.tension * rise, brace.compression * rise
        own, frame = out.step("V_col", 2 * moment / row["h"]), out.step("F_re", 2 * moment / row["clear_spacing"])
        dead, offset = out.step("P_d", row["dead_load"] / row["columns"]), row["eccentricity"]
        permanent = [load["P"] for load in loads if load.text("load") in ("DC", "DW")]
        weights = dead, sum(permanent) if len(permanent) == 2 else dead
        push, between = max(pull, thrust) * cos(self.angle) / rise, 0.0
        if self.layout == "chevron":
            out.update(V_ob=2 * own + (pull + thrust) * cos(self.angle) / rise, P_qb=(thrust - pull) / 2)
        else:
            out.update(V_ot=2 * own + pull * cos(self.angle) / rise, V_oc=2 * own + thrust * cos(self.angle) / rise)
        # The compression and tension that the braces add, above the work point and then below the work point.
        if self.layout == "box":
            side = sum(sorted((pull, thrust))[1 - tier % 2] for tier in range(int(self.tiers)))
            frame, added, between = 1.3 * frame, 2 * [(2 * side, 2 * side)], abs(pull - thrust) * cos(self.angle) / rise
        elif self.layout == "chevron":
            down, up = brace.down * rise / 2, brace.up * rise / 2
            added = [(down, up), (down + thrust, up + pull)]
        else:
            added = [(pull, thrust), (max(pull, thrust), max(pull, thrust))]

        def combined(of_frame: float, of_braces: float) -> float:
            return hypot(of_frame + of_braces, 0.3 * of_frame + of_braces if self.layout == "box" else 0)

        def check(suffix: str, case: str, braces: tuple[float, float], bending: float, shear: float) -> None:
            axial = frame + braces[0] + max(weights), frame + braces[1] - min(weights)
            out[f"R_lin_{suffix}"] = float(out["M_u"]) / tube.m_n + axial[0] / tube.p_r
            tube.check(suffix, case, axial, bending, combined(own, shear))

        check("1", "concentric", added[0], out.step("M_u", combined(moment, 0)), between)
        if offset or on_shell:
            check("2", "eccentric", added[1], out.step("M_u_2", combined(moment, push * offset)), push)
        else:
            out.status("tube-shear-eccentric", "absent")


def fuse_bent(project: Project, row: Row) -> tuple[Findings, Hardened | None]:
    out, mark = Findings(), row.text("id")
    joints, loads = ([r for r in project.rows(t) if r.text("bent") == mark] for t in ("fuse_connections", "fuse_loads"))
    held = {one.text(column) for one in joints for column in ("location", "type")}
    needed = {"end", "apex"} if row.text("layout") == "chevron" else {"end"}
    needed |= {"shell"} if row["eccentricity"] or row["tiers"] > 1 else set()
    out.status("fuse-connections", "ok" if needed <= held else "missing")
    out.status("other-direction", "absent" if row.text("layout") == "box" else "confirm")
    for question in ("fuse-model", "brb-gravity", "structural-steel"):
        out.status(question, "confirm")
    try:
        tube, bent = Tube(row, out), FuseBent(project, row, out)
        tube.under(loads)
        stiffness, force, at_limit = bent.fuse()
    except OutOfRangeError:
        return out, None
    bent.respond(stiffness, force, at_limit)
    brace = bent.harden(force)
    bent.columns(tube, brace, loads, "shell" in held)
    out.status("device-load-path", "confirm")
    return out, brace
