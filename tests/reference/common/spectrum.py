"""SDSSB 2.2: the displacement of a simple oscillator, as a yardstick for the displacement from an analysis."""

from math import pi

from common.tables import Project

GRAVITY = 32.174 * 12


def spectral_displacement(project: Project, period: float) -> float:
    plateau, at_one_second = (float(project.fields[name]) for name in ("SDS (g)", "SD1 (g)"))
    return min(plateau, at_one_second / period) * GRAVITY * (period / (2 * pi)) ** 2


def is_low(project: Project, period: float, displacement: float) -> bool:
    return displacement < 0.8 * spectral_displacement(project, period)
