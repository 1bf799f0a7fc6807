"""Wei and Bruneau, 3.3.1.6, chapter 5 and Appendix D: pins, and gussets on a shell, on studs or on rods."""

from math import ceil, cos, pi, sin, sqrt
from typing import NamedTuple

from common.steels import PHI
from common.tables import Findings, Row
from fuses.bents import Hardened


class Pull(NamedTuple):
    tension: float
    shear: float
    greatest_shear: float

    def share(self, in_tension: float, in_shear: float) -> float:
        """Eq. 5-1."""
        return (self.tension / in_tension) ** (5 / 3) + (self.shear / in_shear) ** (5 / 3)


def pin(row: Row, force: float, out: Findings) -> None:
    strength = out.step("P_n", 0.6 * 0.75 * pi * row["pin_diameter"] ** 2 / 4 * row["pin_Fu"] * 2)
    out["d_req"] = row["pin_diameter"] * sqrt(force / strength)
    out.compare("pin-shear", force, strength)
    out.status("pin-plates", "confirm")


def shell(row: Row, bent: Row, brace: Hardened, out: Findings) -> None:
    length, fy, greatest = row["gusset_length"], bent["Fy"], max(brace.tension, brace.compression)
    pull, area = out.step("H_t", brace.tension * cos(brace.angle)), 2 * length * bent["t"]
    stress = out.step("tau", brace.tension * sin(brace.angle) / area)
    plain = out.step("L_o", pull / row["line_strength"])
    out["L_req"] = sqrt(plain**2 + 3 * (stress * length / fy) ** 2)
    if 3 * stress**2 < fy**2:
        left = out.step("F_yr", sqrt(fy**2 - 3 * stress**2))
        out.compare("shell-pull", pull, row["line_strength"] * length * left / fy)
    else:
        out.status("shell-pull", "ng")
    out.compare("shell-shear", greatest * sin(brace.angle), area * fy / sqrt(3))
    out.compare("shell-welds", greatest, 2 * length * 0.6 * PHI * row["Fexx"] * 0.707 * row["weld_size"])
    out.status("line-strength", "confirm")


def studs(row: Row, pull: Pull, out: Findings) -> None:
    d, h, s, c = row["stud_diameter"], row["embedment"], row["stud_spacing"], row["edge_distance"]
    out.require("fuse-stud-spacing", s >= 3 * h)
    out.require("fuse-stud-edge", c >= 1.5 * h)
    if row["fc"] > 10:
        out.status("fuse-studs", "ng")
        return
    # The root is scaled so that the formulas give kips.
    steel, root, bearing = pi * d**2 / 4 * row["stud_Fu"], sqrt(1000 * row["fc"]) / 1000, row["head_area"] * row["fc"]
    cone, side = 24 * root * h**1.5, 87 * root * c**1.33 * d**0.75
    spread = min(sqrt(s) / (4 * d), 1) if s <= 20 * d else 1
    along = 14 * min(h / d, 8) ** 0.2 * sqrt(d) * root * c**1.5
    pryout = 215 * root * spread * d**1.5 * sqrt(h) if h <= 4.5 * d else side
    nominal = {
        "ACI": (cone, 8 * bearing, along, cone * (1 if h < 2.5 else 2)),
        "PCI": (3.33 * 9 * root * h**1.5, 11.2 * bearing, side, pryout),
    }
    for rules, four in nominal.items():
        out.update({f"{name}_{rules}": one for name, one in zip(("N_b", "N_pn", "V_b", "V_cp"), four, strict=True)})
        out[f"N_r_{rules}"] = min(0.75 * steel, 0.7 * min(four[:2]))
        out[f"V_r_{rules}"] = min(0.65 * steel, 0.7 * min(four[2:]))
    deciding = [row.text("stud_rules")] if "stud_rules" in row else list(nominal)
    tension, shear = (min(float(out[f"{name}_{rules}"]) for rules in deciding) for name in ("N_r", "V_r"))
    out["n_req"] = ceil(out.step("n_o", max(pull.share(tension, shear) ** 0.6, pull.greatest_shear / shear)))
    out.compare("fuse-studs", pull.share(row["studs"] * tension, row["studs"] * shear), 1)
    out.compare("fuse-stud-shear", pull.greatest_shear, row["studs"] * shear)
    out.status("stud-field", "confirm")


def rods(row: Row, fu: float, pull: Pull) -> Findings:
    """Appendix D, with the limits of ACI 318-08 that the reading adds. SDSSB 7.7 has cases of its own."""
    out, d, h = Findings(T=pull.tension, V=pull.greatest_shear), row["diameter"], row["embedment"]
    count, ahead, aside = row["rows"] * row["lines"], row["row_edge_distance"], row["line_edge_distance"]
    out.status("base-plate", "confirm")
    if row.text("shear_lug") == "yes":
        pull = Pull(pull.tension, 0, 0)

    def inside(run: str, reach: float) -> float:
        return (row[f"{run}s"] - 1) * min(row.get(f"{run}_spacing", 0), 2 * reach)

    area, root, cone, reach = pi * d**2 / 4, sqrt(1000 * row["fc"]) / 1000, 1.5 * h, 1.5 * ahead
    projected = (inside("row", cone) + 2 * min(ahead, cone)) * (inside("line", cone) + 2 * min(aside, cone))
    printed = out.step("N_bg_D", out.step("N_b_D", 0.7 * 16 * root * h ** (5 / 3)) * projected / (9 * h**2))
    basic = 0.7 * root * (16 * h ** (5 / 3) if h <= 25 else 24 * h**1.5)
    breakout = out.step("N_cg_D", basic * projected / (9 * h**2) * min(0.7 + 0.3 * min(ahead, aside) / cone, 1))
    one = out.step("V_b_D", 0.7 * 10.4 * sqrt(d) * root * ahead**1.5)
    ample = out.step("V_bg_D", one * (inside("line", reach) + 2 * reach) / (2 * reach))
    pryout = 1 if h < 2.5 else 2
    out.update(V_pg_D=pryout * printed, R_o_D=pull.share(printed, ample))
    depth = min(row["concrete_depth"], reach)
    face = (inside("line", reach) + 2 * min(aside, reach)) * depth / (4.5 * ahead**2)
    sideways = one * face * min(0.7 + 0.3 * aside / reach, 1) * sqrt(reach / depth)
    each = out.step("N_s_D", 0.75 * fu * area), out.step("N_p_D", 0.75 * 8 * row["head_area"] * row["fc"])
    tension = out.step("N_r_D", min(breakout, count * min(each)))
    if h < row["concrete_depth"] and row["fc"] <= 10:
        shear = out.step("V_r_D", min(sideways, count * out.step("V_s_D", 0.65 * fu * area), pryout * breakout))
        out.compare("rod-group", pull.share(tension, shear), 1)
        out.compare("rod-group-shear", pull.greatest_shear, shear)
    else:
        out.status("rod-group", "ng")
    gross, nominal, allowed = count * area, 0.75 * fu, 0.75 * 0.4 * fu
    out.compare("rod-shear-stress", pull.greatest_shear / gross, allowed)
    left = out.step("F_nt1_D", nominal * min(max(1.3 - pull.shear / gross / allowed, 0), 1))
    if left:
        out.compare("rod-tension", pull.tension, 0.75 * left * gross)
    else:
        out.require("rod-tension", not pull.tension)
    return out


def connection(row: Row, bent: Row | None, brace: Hardened | None) -> tuple[Findings, Pull]:
    out, pull = Findings(), Pull(0, 0, 0)
    if bent and brace:
        greatest, rise, run = max(brace.tension, brace.compression), sin(brace.angle), cos(brace.angle)
        pin(row, greatest, out)
        if row.text("type") == "shell":
            shell(row, bent, brace, out)
            return out, pull
        if row.text("location") == "apex":
            both = (brace.tension + brace.compression) * run
            pull = Pull(brace.down * rise, both, both)
        else:
            pull = Pull(brace.tension * rise, brace.tension * run, greatest * run)
    pull = Pull(*map(max, pull, (row.get("tension", 0), row.get("shear", 0), row.get("shear", 0))))
    out.update(N_u=pull.tension, V_u=pull.shear, V_max=pull.greatest_shear)
    out.status("given-force", "confirm" if "tension" in row or "shear" in row else "absent")
    if row.text("type") == "studs":
        studs(row, pull, out)
    return out, pull
