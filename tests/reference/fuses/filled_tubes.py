"""Wei and Bruneau, Appendix B, 3.3.1.4 and 3.3.2: a concrete-filled tube, and the other loads on it."""

from collections.abc import Callable
from itertools import product
from math import hypot, pi, sin, sqrt, tan

from common.steels import E
from common.tables import Findings, OutOfRangeError, Row

# The greatest and least factors on permanent loads, and the factors on live load and wind in each limit state.
PERMANENT = {"DC": (1.25, 0.9), "DW": (1.5, 0.65)}
STATES = {"I": {"LL": 1.75}, "III": {"WS": 1.4}, "V": {"LL": 1.35, "WS": 0.4}}


def root_of(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def plastic_moment(row: Row, steel: float, out: Findings) -> float:
    """The angle is found from the balance of the forces, and not from Eq. 7.6.2-8."""
    d, t, fy, fc = row["D"], row["t"], row["Fy"], row["fc"]

    def compression(beta: float) -> tuple[float, float]:
        return fy * beta * d * t / 2, fc * d**2 * (beta - sin(beta)) / 8

    beta = root_of(lambda beta: 2 * compression(beta)[0] + compression(beta)[1] - steel * fy, 0, pi)
    chord, (shell, core) = d * sin(beta / 2), compression(beta)
    to_tension = chord / (2 * pi - beta)
    arms = to_tension + chord / beta, to_tension + chord**3 / (12 * core / fc)
    out.update(beta=beta, b_c=chord, a=chord * tan(beta / 4) / 2, C_r1=shell, C_r2=core, e_1=arms[0], e_2=arms[1])
    return out.step("M_n", shell * arms[0] + core * arms[1])


class Tube:
    def __init__(self, row: Row, out: Findings) -> None:
        d, t, fy, fc, length = row["D"], row["t"], row["Fy"], row["fc"], row["K"] * row["h"]
        steel, concrete = out.step("A_s", pi * t * (d - t)), out.step("A_c", pi * (d / 2 - t) ** 2)
        core = out.step("I_c", concrete**2 / (4 * pi))
        shell, modulus = out.step("I_s", pi * d**4 / 64 - core), out.step("E_c", 57 * sqrt(1000 * fc))
        out.compare("tube-compactness", d / t, 0.09 * E / fy)
        out.compare("width-thickness-wall", d / t, 0.15 * E / fy)
        out.compare("column-slenderness", length / sqrt(shell / steel), 3.54 * sqrt(E / fy))
        out.status("shortened-length", "confirm" if row["K"] < 1 else "absent")
        squash, share = fy * steel + 0.95 * fc * concrete, min(0.6 + 2 * steel / (steel + concrete), 0.9)
        euler = pi**2 * out.step("EI_eff", E * shell + share * modulus * core) / length**2
        nominal = squash * 0.658 ** (squash / euler) if squash <= 2.25 * euler else 0.877 * euler
        out.update(P_no=squash, C_3=share, P_e=euler, P_n=nominal)
        self.p_r, self.t_r = out.step("P_r", 0.75 * nominal), out.step("T_r", 0.9 * fy * steel)
        self.b = out.step("B", 1 - fc * concrete / squash)
        short = out.step("F_cr1", 1.6 * E / (sqrt(row["h"] / d) * (d / t) ** 1.25))
        stress = out.step("F_cr", min(max(short, out.step("F_cr2", 0.78 * E / (d / t) ** 1.5)), 0.6 * fy))
        self.v_r = out.step("V_r", 0.9 * stress * steel / 2)
        if d / t > 0.09 * E / fy or fy > 75 or fc > 10:
            out.status("tube-flexure-concentric", "ng")
            raise OutOfRangeError
        self.out, self.m_n = out, plastic_moment(row, steel, out)
        bending = row["My"] / row["yield_curvature"]
        is_like = 0.9 * E * shell <= bending <= E * shell + modulus * core and row["My"] <= self.m_n
        is_like = is_like and row["yield_curvature"] <= 2 * fy / (E * d)
        out.status("fuse-section", "absent" if is_like else "confirm")

    def check(self, suffix: str, case: str, axial: tuple[float, float], moment: float, shear: float) -> None:
        """`axial` is the greatest compression and the greatest tension."""
        out, (compression, tension), share = self.out, (max(force, 0) for force in axial), moment / self.m_n
        out.update({f"P_uc_{suffix}": compression, f"P_ut_{suffix}": tension, f"V_u_{suffix}": shear})
        out.compare(f"tube-flexure-{case}", share, 1)
        out.compare(f"tube-compression-{case}", compression / self.p_r + self.b * share, 1)
        if tension:
            out.compare(f"tube-tension-{case}", tension / self.t_r + share, 1)
        else:
            out.status(f"tube-tension-{case}", "na")
        out.compare(f"tube-shear-{case}", shear, self.v_r)

    def under(self, loads: list[Row]) -> None:
        kinds = {kind: [row for row in loads if row.text("load") == kind] for kind in ("DC", "DW", "LL", "WS")}
        self.out.status("fuse-loads", "ok" if all(kinds.values()) else "missing")
        if not all(kinds.values()):
            return
        for state, transient in STATES.items():
            factors = PERMANENT | {kind: (f, 0 if kind == "LL" else -f) for kind, f in transient.items()}
            for number, rows in enumerate(product(*(kinds[kind] for kind in factors)), 1):
                pairs = list(zip(rows, factors.values(), strict=True))
                axial = [sum(map(lambda f, r: f * r["P"], choice, rows)) for choice in product(*factors.values())]
                total = {c: sum(f[0] * abs(row[c]) for row, f in pairs) for c in ("MT", "ML", "VT", "VL")}
                moment = self.out.step(f"M_u_{state}{number}", hypot(total["MT"], total["ML"]))
                case, shear = f"strength-{state}-case-{number}", hypot(total["VT"], total["VL"])
                self.check(f"{state}{number}", case, (max(axial), -min(axial)), moment, shear)
