"""Cases for structural fuses: bents, their columns and their connections. The test record is made up."""

from common.drafting import beside, checks
from common.tables import Project
from eccentric_frames.drafting import Cells
from fuses.drafting import Draft, begin, bent, evaluate, group, joint, with_test

__all__ = ["CASES", "evaluate"]

CHEVRON: Cells = {"layout": "chevron", "columns": 2, "tiers": 1, "D": 32, "t": 0.7, "Fy": 52, "fc": 4.5, "h": 330}
CHEVRON |= {"clear_spacing": 410, "K": 1.2, "My": 28500, "yield_curvature": 9.6e-5, "weight": 1400, "dead_load": 700}
CHEVRON |= {"eccentricity": 11, "core_Fy": 42, "core_strain": 0.015, "omega_T": 1.3, "omega_C": 1.45}
BOX: Cells = {"layout": "box", "columns": 8, "tiers": 4, "clear_spacing": 84, "weight": 5200, "dead_load": 3900}
PIN: Cells = {"location": "end", "pin_diameter": 2.4, "pin_Fu": 125}
SHELL: Cells = {"type": "shell", "gusset_length": 44, "line_strength": 6.5, "weld_size": 0.3, "Fexx": 70}
STUDS: Cells = {"type": "studs", "studs": 18, "stud_diameter": 0.875, "stud_Fu": 65, "fc": 4.5, "head_area": 0.88}
STUDS |= {"embedment": 8, "stud_spacing": 25, "edge_distance": 13}
RODS: Cells = {"material": "A709 Gr 36", "head": "headed", "quenched_and_tempered": "no", "fc": 4.5, "diameter": 1.75}
RODS |= {"rows": 3, "lines": 4, "row_spacing": 22, "line_spacing": 17, "head_area": 4.17, "embedment": 23}
RODS |= {"row_edge_distance": 60, "line_edge_distance": 95, "concrete_depth": 96}
SIZING = "T_s|K_t|K_fuse|c_b|L_y|A_brb|" + checks("fuse-sizing")
AXIAL = "P_(no|e|n|r)|C_3|B|F_cr.?|V_r|" + checks("column-slenderness", "tube-compression-.*centric")


def sized() -> Project:
    p = begin("fuse-sizing", 1.1, 0.5, **{"PGA (g)": "0.45"})
    chevron = Draft(p, bent, CHEVRON)
    for layout in (chevron, chevron.but(layout="single"), chevron.but(**BOX)):
        layout.add()
        layout.add(eccentricity=0, omega_T=1.5, omega_C=1.35, dead_load=0)
    chevron.but(**BOX).add(columns=4, tiers=3, weight=2900)
    # The period is to either side of the end of the plateau, then of the short periods, and then well beyond.
    for sway in (*beside(2.222, 2.778), 4.4):
        chevron.add("R_d|Delta_D|k_req|" + SIZING + "|" + checks("displacement"), h=(6 * sway / 9.6e-5) ** 0.5)
    # No brace can be sized if the bare bent will do, if the core is too long, or if the core does not yield.
    for weight in beside(314):
        chevron.add("K_t|" + checks("fuse-sizing"), weight=weight)
    for strain in beside(0.002367):
        chevron.add(SIZING, core_strain=strain)
    for strain in beside(42 / 29000):
        chevron.add(SIZING, core_strain=strain, clear_spacing=150)
    return p


def provided() -> Project:
    p = with_test(begin("fuse-provided", 1.1, 0.5))
    chevron = Draft(p, bent, CHEVRON | {"core_area": 5.5, "weight": 800})
    for layout in (chevron, chevron.but(layout="single"), chevron.but(**BOX, core_length=30, axial_stiffness=3300)):
        layout.add()
    chevron.add(omega_T=1.9, omega_C=1.6)
    chevron.add("T_u|P_u|U_.|mu_.|R_d|k_req", omega_C=1.9, axial_stiffness=1800)
    chevron.add("K_s|Delta_D|k_req|" + checks("fuse-sizing", "displacement"), weight=200)
    for stiffness in beside(29000 * 5.5 / 85):
        chevron.add(checks("displacement"), axial_stiffness=stiffness)
    chevron.straddle("displacement", "axial_stiffness", 300, 1800)
    chevron.straddle("fuse-strain", "core_length", 30, 150)
    chevron.straddle("fuse-yields", "axial_stiffness", 150, 900)
    return p


def columns() -> Project:
    p = begin("fuse-columns", 1.1, 0.5)
    usual = Draft(p, bent, CHEVRON)
    for wall in beside(0.09 * 29000 / 52):
        usual.add("M_n|" + checks("tube-compactness", "tube-flexure-concentric"), t=32 / wall)
    for cells in (*({"Fy": fy, "t": 1.1} for fy in beside(75)), *({"fc": fc} for fc in beside(10))):
        usual.add("M_n|" + checks("tube-flexure-concentric"), **cells)
    usual.add(AXIAL, t=1.6)
    usual.add(AXIAL + "|check:shortened-length", K=0.65)
    # Tall columns: to either side of elastic buckling, and well past that limit. No compact wall buckles in shear.
    for height in (*beside(527.5), 1100):
        usual.add(AXIAL, h=height, K=2.1, weight=9000)
    usual.straddle("column-slenderness", "K", 1, 3)
    for moment in (*beside(0.9 * 2.446e8 * 9.6e-5), *beside(4.091e8 * 9.6e-5)):
        usual.add("check:fuse-section", My=moment)
    usual.add("check:fuse-section", My=44000, yield_curvature=1.1e-4)
    for curvature in beside(2 * 52 / (29000 * 32)):
        usual.add("check:fuse-section", yield_curvature=curvature)
    usual.straddle("tube-flexure-concentric", "My", 30000, 50000)
    usual.but(weight=6000).straddle("tube-flexure-eccentric", "eccentricity", 1, 120)
    usual.straddle("tube-compression-concentric", "dead_load", 700, 9000)
    usual.straddle("tube-compression-eccentric", "dead_load", 700, 9000)
    usual.but(layout="single", dead_load=0).straddle("tube-tension-concentric", "weight", 1400, 30000)
    usual.straddle("tube-shear-eccentric", "weight", 1400, 30000)
    usual.add(r".*_(I|III|V)\d|" + checks("fuse-loads", ".*-strength-.*"), loads=1)
    for scale in (0.5, 3):
        usual.add("P_u[ct]_[12]", loads=scale, weight=4000)
    for check in ("flexure-strength-III-case-1", "compression-strength-V-case-1", "tension-strength-I-case-2"):
        usual.straddle(f"tube-{check}", "loads", 1, 12)
    usual.straddle("tube-shear-strength-I-case-1", "loads", 1, 12)
    windless = usual.add(checks("fuse-loads"), loads=1)
    p.tables["fuse_loads"] = [r for r in p.rows("fuse_loads") if (r.text("bent"), r.text("load")) != (windless, "WS")]
    return p


def on_shell(p: Project, marks: list[str]) -> None:
    for mark in marks:
        Draft(p, joint, PIN | SHELL).add(bent=mark)
    usual = Draft(p, joint, PIN | SHELL | {"bent": marks[0]})
    usual.straddle("pin-shear", "pin_diameter", 1, 4)
    usual.straddle("shell-pull", "gusset_length", 12, 80)
    usual.straddle("shell-shear", "gusset_length", 3, 40)
    usual.straddle("shell-welds", "weld_size", 0.05, 0.5)
    usual.add(checks("shell-pull"), gusset_length=4)


def on_studs(p: Project, marks: list[str]) -> None:
    braced = Draft(p, joint, PIN | STUDS | {"bent": marks[0]})
    braced.add()
    braced.add(location="apex", stud_rules="PCI")
    braced.add(location="apex", bent=marks[1], stud_rules="ACI")
    braced.add(tension=900, shear=20)
    braced.add(shear=700)
    alone = Draft(p, joint, STUDS | {"location": "end", "tension": 210, "shear": 160})
    for embedment in beside(2.5, 4.5 * 0.875, 8 * 0.875):
        alone.add(embedment=embedment, stud_spacing=12, edge_distance=6)
    for spacing in beside(16 * 0.875**2, 20 * 0.875):
        alone.add("V_cp_PCI", embedment=3.5, stud_spacing=spacing)
    for spacing in beside(20 * 1.5):
        alone.add("V_cp_PCI", stud_diameter=1.5, embedment=6, stud_spacing=spacing)
    for spacing, edge in zip(beside(24), beside(12), strict=True):
        alone.add(checks("fuse-stud-(spacing|edge)"), stud_spacing=spacing, edge_distance=edge)
    alone.add(head_area=2, embedment=12, stud_spacing=36, edge_distance=18)
    for fc in beside(10):
        alone.add(checks("fuse-studs"), fc=fc)
    alone.straddle("fuse-studs", "tension", 100, 600)
    alone.straddle("fuse-stud-shear", "shear", 100, 900)


def on_rods(p: Project, marks: list[str]) -> None:
    braced = Draft(p, group, PIN | RODS | {"bent": marks[0]})
    braced.add()
    braced.add(location="apex", bent=marks[1])
    braced.add(shear_lug="yes", lug_strength=400)
    alone = Draft(p, group, RODS | {"location": "end", "tension": 240, "shear": 130})
    for embedment in beside(2.5, 25):
        alone.add("N_(bg|cg|r)_D|V_(pg|r)_D", embedment=embedment)
    alone.add(row_edge_distance=20, line_edge_distance=14, row_spacing=80, line_spacing=75, embedment=30)
    alone.add(rows=1, row_spacing="", lines=1, line_spacing="", concrete_depth=40, head_area=1.5)
    alone.add(diameter=0.75)
    for depth in beside(23):
        alone.add(checks("rod-group"), concrete_depth=depth)
    for fc in beside(10):
        alone.add(checks("rod-group"), fc=fc)
    alone.straddle("rod-group", "tension", 100, 900)
    alone.straddle("rod-group-shear", "shear", 100, 900)
    alone.straddle("rod-shear-stress", "shear", 100, 900)
    alone.but(shear=350).straddle("rod-tension", "tension", 100, 1200)
    joint(p, "check:fuse-rods", {"type": "rods", "location": "end", "tension": 50, "shear": 50})


def connections() -> Project:
    p = with_test(begin("fuse-connections", 1.1, 0.5))
    usual = Draft(p, bent, CHEVRON)
    variants: list[Cells] = [{"core_area": 5.5}, {"omega_T": 1.6}, {"layout": "single"}, BOX, {}]
    marks = [usual.add("check:fuse-connections", **cells) for cells in variants]
    for part in (on_shell, on_studs, on_rods):
        part(p, marks)
    # A brace that meets a column needs a gusset on the shell, which loads the column however low the gusset is.
    for offset, held in ((11, STUDS), (0, STUDS), (0, SHELL)):
        mark = usual.add(checks("fuse-connections", "tube-shear-eccentric"), layout="single", eccentricity=offset)
        joint(p, "", PIN | held | {"bent": mark})
    return p


CASES = {"fuse-sizing": sized, "fuse-provided": provided, "fuse-columns": columns, "fuse-connections": connections}
