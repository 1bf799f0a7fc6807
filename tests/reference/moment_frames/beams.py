"""SDSSB 5.1.5: a beam under the forces of its bent's mechanism and its own uniform load."""

from math import sqrt

from concentric_frames.protected_members import strength_checks
from members.compression import euler
from members.member import Member
from moment_frames.columns import unbraced_length


def beam_checks(m: Member, moment: float, shear: float, axial: float) -> None:
    """The axial force reverses with the sway. Compression magnifies the moment, by AASHTO 4.5.3.2.2b."""
    s, out, load = m.section, m.out, m.row["w"] / 12
    moment = out.step("M_2", moment + load * m.length**2 / 8)
    shear = out.step("V_2", shear + load * m.length / 2)
    reserve = 1 - axial / euler(s["A"], m.effective("x") / sqrt(s["Ix"] / s["A"]))
    strength_checks(m, (axial, axial), {"x": out.step("M_ux", moment / reserve)}, shear, unbraced_length(m), moment)
