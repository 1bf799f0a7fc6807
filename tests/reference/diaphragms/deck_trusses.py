"""Bruneau et al. 2002, 4.1 steps 1 to 7: a deck truss. Each pair is of the end panel and then the lower one."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import pi, sqrt

from common.optional_cells import ask
from common.spectrum import GRAVITY, spectral_displacement
from common.tables import Findings, Project, Row
from diaphragms.truss_panels import Panel

Pair = tuple[float, float]
# SDSSB 3.1.3, in lieu of analysis.
LOCAL_DUCTILITY = 6


def root(rising: Callable[[float], float]) -> float:
    low, high = 1e-9, 100.0
    for _ in range(60):
        middle = sqrt(low * high)
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return low


def in_series(a: float, b: float) -> float:
    return 1 / (1 / a + 1 / b)


@dataclass
class Truss:
    project: Project
    row: Row
    out: Findings = field(default_factory=Findings)

    def __getitem__(self, step: str) -> float:
        return float(self.out[step])

    @property
    def inertia(self) -> float:
        return 4 * pi**2 * self.row["weight"] / GRAVITY

    def acceleration(self, period: float) -> float:
        return spectral_displacement(self.project, period) * (2 * pi / period) ** 2 / GRAVITY

    def magnifier(self, period: float) -> float:
        corner = 1.25 * float(self.project.fields["SD1 (g)"]) / float(self.project.fields["SDS (g)"])
        return max(1, (1 - 1 / LOCAL_DUCTILITY) * corner / period + 1 / LOCAL_DUCTILITY)

    def limits(self, end: Row) -> None:
        """Steps 3 to 5."""
        row, step = self.row, self.out.step
        v_es = step("V_ES", min(row["Pcr"], row["Tr"]) * end["width"] / end["height"] / 1.5)
        k_star = step("K_star", (row["KCB"] + sqrt(row["KCB"] ** 2 + 4 * row["KCB"] * row["KLB"])) / 2)
        left = 1 - step("xi", row["KCB"] / (row["KCB"] + in_series(k_star, row["KLB"])))
        k = int(row["interior_cross_frames"])
        m = int(step("m", (k + 1) / 2 if k % 2 else k / 2))
        series = step("s", sum(left ** (i - 1) for i in range(1, m + 1)))
        v_le = step("V_LE", (series - m * left ** (m - 1)) * row["Scr"] / (1 - left ** (m - 1)) / 1.5)
        step("V_max", min(2 * (v_le + v_es), 2 * row["substructure_strength"]) / 1.5)

    def targets(self, total: float) -> None:
        """Eq. 29, and steps 6 and 7."""
        row, out = self.row, self.out
        out.compare("truss-wind", row["wind_force"], out.step("R_total", total))
        out.compare("truss-total", total, self["V_max"])
        r_es = out.step("R_ES", total / 2 / (1 + self["V_LE"] / self["V_ES"]))
        alpha = out.step("alpha", 2 * (1 + out.step("R_LE", total / 2 - r_es) / r_es))
        capacity = out.step("PSa_c", total / row["weight"])
        out["T_min"] = root(lambda t: row["ductility"] * capacity - self.magnifier(t) * self.acceleration(t))
        limit = row["displacement_limit"]
        out["T_max"] = root(lambda t: self.magnifier(t) * spectral_displacement(self.project, t) - limit)
        out.require("truss-periods", self["T_min"] <= self["T_max"])
        for which, period in (("min", self["T_max"]), ("max", self["T_min"])):
            out[f"K_ES_{which}"] = out.step(f"K_{which}", self.inertia / period**2) / alpha

    def wanted_stiffnesses(self) -> Pair | None:
        """At the middle period, or a longer one if the lower path would need more than half of K*."""
        out, k_star, share = self.out, self["K_star"], 1 / 2 - 1 / self["alpha"]
        if self["T_min"] > self["T_max"]:
            out.status("truss-lower-path", "ng")
            return None
        eased = sqrt(self.inertia * share / (k_star / 2))
        period = out.step("T_t", min(max((self["T_min"] + self["T_max"]) / 2, eased), self["T_max"]))
        whole = out.step("K_t", self.inertia / period**2)
        end, path = out.step("K_ES_t", whole / self["alpha"]), out.step("K_LS_t", whole * share)
        out.require("truss-lower-path", path < k_star)
        return end, out.step("K_LE_t", 1 / (1 / path - 1 / k_star)) if path < k_star else 0

    def respond(self, springs: list[Pair]) -> float:
        """Step 2. `springs` has the stiffness and strength of each path. Returns the sway."""
        row, out, k_sub = self.row, self.out, self.row["substructure_stiffness"]
        k_ded = out.step("K_DED", sum(k for k, _ in springs))
        period = out.step("T_e", sqrt(self.inertia / (2 * out.step("K_e", in_series(k_ded, k_sub)))))
        elastic = out.step("V_e", self.acceleration(period) * row["weight"] / 2)
        r = out.step("R", (row["ductility"] + k_ded / k_sub) / (1 + k_ded / k_sub))
        out.compare("truss-strength", out.step("V_inel", elastic / r), sum(v for _, v in springs))
        deck = out.step(
            "Delta_D", out.step("R_d", self.magnifier(period)) * spectral_displacement(self.project, period)
        )
        # The substructure moves by what the two paths deliver at that sway, and by no more than its elastic share.
        sway = root(lambda d: d + min(elastic, sum(min(k * d, v) for k, v in springs)) / k_sub - deck)
        out.compare("truss-sway", out.step("delta_max", sway), row["displacement_limit"])
        return sway

    def check(self, end: Panel, lower: Panel) -> None:
        row, out = self.row, self.out
        self.targets(2 * (end.strength + lower.strength))
        path = out.step("K_LS", in_series(self["K_star"], lower.stiffness))
        period = out.step("T", sqrt(self.inertia / out.step("K_Global", 2 * (end.stiffness + path))))
        out.require("truss-period-long-enough", self["T_min"] <= period)
        out.compare("truss-period-short-enough", period, self["T_max"])
        yields = end.strength / end.stiffness, lower.strength / path
        ask(out, "panel-balance", not 0.8 <= out.step("r_k", yields[0] / yields[1]) <= 1.25)
        out.compare("truss-wind-first-yield", row["wind_force"], self["K_Global"] * min(yields))
        sway = self.respond([(end.stiffness, end.strength), (path, lower.strength)])
        end.sway(sway, row["ductility"])
        lower.sway(out.step("delta_LE", sway - min(path * sway, lower.strength) / self["K_star"]), row["ductility"])
        out.compare("truss-end-panel", end.overstrength, 1.5 * self["V_ES"])
        out.compare("truss-lower-panel", lower.overstrength, 1.5 * self["V_LE"])
        both, xi = out.step("V_o", max(end.overstrength + lower.overstrength, 1.5 * self["V_inel"])), self["xi"]
        out.compare("truss-interior", out.step("R_1", both * xi * (1 - (1 - xi) ** (self["m"] - 1))), row["Scr"])
        out.compare("device-substructure", both, row["substructure_strength"])

    def size(self, panels: list[Panel]) -> None:
        self.targets(self.row.get("total_strength", self["V_max"]))
        stiffnesses = self.wanted_stiffnesses() or (0, 0)
        for panel, share, stiffness in zip(panels, ("R_ES", "R_LE"), stiffnesses, strict=True):
            if panel.is_given:
                continue
            if stiffness:
                panel.find_device(self[share], stiffness)
            else:
                panel.out.status("device-sizing", "ng")


def truss_findings(project: Project, row: Row) -> dict[str, Findings]:
    """The findings of a truss and of its panels."""
    truss, mark = Truss(project, row), row.text("id")
    rows = [panel for panel in project.rows("truss_panels") if panel.text("truss") == mark]
    panels, out = [Panel(project, one) for one in sorted(rows, key=lambda one: one.text("place"))], truss.out
    for panel in panels:
        if panel.is_given:
            panel.fit()
    out.status("truss-panels", "ok" if len(panels) == 2 else "missing")
    ask(out, "high-ductility", row["ductility"] > 4)
    for question in ("truss-conditions", "deck-transfer", "other-direction"):
        ask(out, question, True)
    if row["interior_cross_frames"] < 5:
        # Fewer than six panels.
        for check in ("total", "lower-panel", "interior", "sway", "strength", "period-short-enough"):
            out.status(f"truss-{check}", "ng")
    elif len(panels) == 2:
        truss.limits(panels[0].row)
        if all(panel.is_given for panel in panels):
            truss.check(*panels)
        else:
            truss.size(panels)
    return {mark: out} | {panel.row.text("id"): panel.out for panel in panels}
