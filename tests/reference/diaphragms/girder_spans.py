"""Bruneau and others (2002), articles 2 and 3: a slab-on-girder span, and the sizing of its devices."""

from dataclasses import dataclass
from math import cos, pi, sqrt

from common.optional_cells import ask, within, within_cell
from common.sections import catalog, elements
from common.spectrum import GRAVITY
from common.steels import E, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import HARDENING
from diaphragms.diaphragm_panels import Device, Panel, given_device, member_row, panel_of, stiffness, strength
from girder_bridges.cross_frames import FIXITY, effective_column

HINGES = {"both flanges": 2, "one flange": 1, "neither flange": 0}
MPA_PER_KSI = 6.894757


@dataclass(frozen=True)
class Trial:
    device: Device
    out: Findings
    strength: float
    force: float
    drift: float
    required: float


def girder_stiffness(row: Row) -> float:
    """Eq. 3 and 4."""
    return FIXITY[row.text("fixity")] * E * effective_column(row).inertia / row["girder_depth"] ** 3


def girder_force(row: Row, drift: float, stress: float) -> float:
    hinged = HINGES[row.text("fixity")] * stress * effective_column(row).plastic_modulus / row["girder_depth"]
    return min(girder_stiffness(row) * drift, hinged)


def trial(project: Project, panel: Panel, device: Device) -> Trial:
    """Steps 1 to 3 and 7, and the drift by SDSSB 3.1.3."""
    row, out = panel.row, Findings()
    n_d, n_g, k_sub, mu = row["diaphragms"], row["girders"], row["substructure_stiffness"], row["ductility"]
    v_y, k_dd = strength(panel, device, out), stiffness(panel, device, effective_column(row).area, out)
    k_ded = out.step("K_DED", n_d * k_dd + n_g * out.step("K_g", girder_stiffness(row)))
    out["K_ends"] = 2 * k_ded
    k_e = out.step("K_e", 1 / (1 / k_ded + 1 / k_sub))
    period = out.step("T_e", 2 * pi * sqrt(row["weight"] / 2 / GRAVITY / k_e))
    s_ds, s_d1 = (float(project.fields[name]) for name in ("SDS (g)", "SD1 (g)"))
    v_e = out.step("V_e", out.step("S_a", min(s_ds, s_d1 / period)) * row["weight"] / 2)
    v_inel = out.step("V_inel", v_e / out.step("R", (mu * k_sub + k_ded) / (k_sub + k_ded)))
    fy = steel_of(project, row.text("stiffener_material"), "plate").fy
    v_g = out.step("V_g", girder_force(row, out.step("delta_t", mu * v_inel / k_ded), fy))
    v_d = out.step("V_d", max(v_inel - n_g * v_g, 0) / n_d)
    out.compare("device-strength", v_d, v_y)
    if panel.kind == "EBF":
        out["V_l"] = panel.lever * v_d
    r_d = out.step("R_d", max(5 / 6 * 1.25 * s_d1 / s_ds / period + 1 / 6, 1))
    drift = out.step("delta_max", out.step("Delta_D", r_d * v_e / k_e) - min(n_d * v_y, v_e) / k_sub)
    demand = out.step("mu_D", drift / out.step("delta_y", v_y / k_dd))
    out.compare("device-ductility", demand, mu)
    out.compare("damage-ductility", demand, 4)
    out.compare("girder-drift", drift, 0.02 * row["girder_depth"])
    return Trial(device, out, v_y, v_d, drift, out.step("V_req", max(v_d, v_y * demand / min(mu, 4))))


def candidates(project: Project, panel: Panel) -> list[Device]:
    """From the lightest: up to 60 plates, or the W shapes that meet SDSSB Table 4.2-2 and Eq. 13."""
    steel = steel_of(project, panel.row.text("material"), "plate" if panel.kind == "TADAS" else "rolled")
    if panel.kind == "TADAS":
        return [Device(steel, plates=n) for n in range(1, 61)]
    shapes = [s for s in catalog().values() if s.family == "I" and s.name.startswith("W")]
    found = []
    for shape in sorted(shapes, key=lambda s: s["A"]):
        device, out, (flange, web) = Device(steel, shape), Findings(), elements(shape)
        strength(panel, device, out)
        if max(flange.ratio / 0.32, web.ratio / 1.49) <= sqrt(E / steel.fy) and out["check:device-length"] == "ok":
            found.append(device)
    return found


def sized(project: Project, panel: Panel) -> Trial | None:
    """Each trial is the lightest device with the strength that the previous trial called for, up to 20 trials."""
    devices, required = candidates(project, panel), 0.0
    for _ in range(20):
        device = next((d for d in devices if strength(panel, d, Findings()) >= required), None)
        if device is None:
            break
        tried = trial(project, panel, device)
        if tried.strength >= tried.required:
            return tried
        required = tried.required
    return None


def conditions(project: Project, row: Row) -> Findings:
    """Article 2."""
    out = Findings()

    def listed(check: str, cell: str, wanted: str) -> None:
        out.status(check, "ok" if cell == wanted else "ng" if cell else "missing")

    listed("diaphragm-straight", project.fields.get("alignment", ""), "straight")
    gussets = [g for g in project.rows("gussets") if g.text("brace") == row.text("brace")]
    bolted = any("bolted" in (g.text("fastener"), g.text("edge_joint")) for g in gussets)
    listed("diaphragm-welded", "no" if bolted else row.text("welded"), "yes")
    wind = row.text("wind_bracing")
    if wind != "ductile":
        listed("diaphragm-wind-bracing", wind, "none")
    ask(out, "ductile-wind-panel", wind == "ductile")
    ask(out, "high-ductility", row["ductility"] > 4)
    for question in ("deck-transfer", "other-direction", "proven-device", "device-load-path"):
        ask(out, question, True)
    return out


def reach(panel: Panel, tried: Trial) -> None:
    """Eq. 17 to 19. The beam turns under the force at which the link yields."""
    out, e = tried.out, panel.size
    out["gamma"] = tried.drift / (e * panel.lever)
    if panel.kind == "TADAS":
        return out.status("device-drift", "absent")
    limit = 0.08 * e * panel.lever
    if panel.kind == "SPS":
        out["delta_lo"] = limit
        limit += e * tried.strength * panel.row["width"] * panel.arm / (12 * E * panel.beam["Ix"])
    out.compare("device-drift", tried.drift, out.step("delta_l", limit))


def link_findings(project: Project, panel: Panel, tried: Trial) -> Findings:
    """SDSSB 5.3 for a link with no stated axial force. One that stands on the beam is a cantilever."""
    out, link, steel = Findings(), tried.device.link, tried.device.steel
    assert link is not None
    to_contraflexure = panel.size / 2 if panel.kind == "EBF" else panel.size
    shear_area = 0.58 * (link["d"] - 2 * link["tf"]) * link["tw"]
    rho = out.step("rho", 2 * to_contraflexure * shear_area / link["Zx"])
    v_pe = min(steel.fye * shear_area, out.step("V_pm", steel.fye * link["Zx"] / to_contraflexure))
    v_o = out.step("V_o", project.omega * HARDENING * v_pe)
    limit = out.step("gamma_max", min(max(0.08 - 0.06 * (rho - 1.6), 0.02), 0.08))
    out.compare("link-rotation", out.step("gamma_p", tried.drift / (panel.size * panel.lever)), limit)
    if panel.kind == "SPS":
        out.update({"e_2": 2 * panel.size, "M_e": v_o * panel.size, "check:link-joint": "confirm"})
    return out


def protect(project: Project, panel: Panel, tried: Trial, link: Findings | None) -> None:
    """Step 4, with the stiffened girders and the bracing of step 8."""
    row, out, e = panel.row, tried.out, panel.size
    width, height, greater = row["width"], row["height"], max(tried.force, tried.strength)
    out["V_b"], v_o = 0.75 * greater / cos(panel.alpha), 1.5 * greater
    if panel.kind == "TADAS":
        v_o = max(v_o, out.step("V_os", project.omega * HARDENING * tried.device.steel.ry * tried.strength))
    elif link is not None:
        v_o = max(v_o, out.step("V_os", float(link["V_o"]) / panel.lever))
    out.update({"V_o": v_o, "P_d": v_o / 2 / cos(panel.alpha)})
    if panel.kind == "EBF":
        out["V_bb"] = out.step("M_b", v_o * panel.lever * e / 2) / ((width - e) / 2)
    else:
        out.update({"M_b": v_o * max(e, panel.arm / 2), "V_bb": v_o * panel.arm / width})
    fye, column = steel_of(project, row.text("stiffener_material"), "plate").fye, effective_column(row)
    girders = row["girders"] * out.step("V_go", girder_force(row, tried.drift, 1.5 * fye))
    whole = out.step("V_oe", row["diaphragms"] * v_o + girders)
    within_cell(out, "device-substructure", whole, row, "substructure_strength")
    axial = out.step("R_o", row["girder_reaction"] + v_o * height / width) / (fye * column.area)
    if hinges := HINGES[row.text("fixity")]:
        moment = out.step("M_sg", girder_stiffness(row) * tried.drift * row["girder_depth"] / hinges)
        within(out, "girder-flexure", moment, fye * column.plastic_modulus * (1 - axial**2))
    beam = member_row(project, "beams", row.text("beam"))
    fy, flange = steel_of(project, beam.text("material"), panel.beam.product).fy, panel.beam["b"]
    force = out.step("P_br", 0.06 * fy * panel.beam["tf"] * flange)
    within_cell(out, "device-bracing", force, row, "lateral_brace_strength")
    out.compare("device-beam-length", beam.get("Lb", width), out.step("L_u_max", 200 * flange / sqrt(fy * MPA_PER_KSI)))


def span_findings(project: Project, row: Row) -> dict[str, Findings]:
    """The findings of the diaphragm, and of the link if the diaphragm names one."""
    panel, device, out = panel_of(project, row), given_device(project, row), conditions(project, row)
    tried = trial(project, panel, device) if device else sized(project, panel)
    out.status("device-members", "ok" if device else "missing")
    out.status("device-sizing", "absent" if device else "ok" if tried else "ng")
    if tried is None:
        return {row.text("id"): out}
    links = {row.text("link"): link_findings(project, panel, tried)} if "link" in row else {}
    reach(panel, tried)
    protect(project, panel, tried, links.get(row.text("link")))
    return {row.text("id"): Findings(out | tried.out)} | links
