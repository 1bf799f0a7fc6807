"""SDSSB 5.4.4.2 and 5.4.4.3: the peaks of the two loading sequences."""

# Table C5.4.4.3-1: core strains in percent, and strain rates per second without their signs.
STRAINS = """-0.2 0.3 -0.2 0.3 -0.6 0.4 -0.6 0.9 -1.0 1.0 -1.7 5.0 -3.5 3.3 -3.0 2.4 -0.5 1.7 -0.3 1.7 -0.3 1.6 -0.1
    1.6 0.0 1.4 0.1 1.3 0.1 1.2 0.2 1.1 0.2 1.1 0.3 1.0 0.3 1.0 0.4 0.9 0.5 0.9 0.5 0.8 0.6"""
RATES = """0.01 0.01 0.03 0.02 0.03 0.04 0.09 0.10 0.13 0.14 0.18 0.30 0.30 0.31 0.21 0.17 0.14 0.13 0.11 0.11 0.11 0.11
    0.07 0.07 0.07 0.07 0.04 0.04 0.04 0.04 0.02 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01"""
NEAR_FAULT_RATES = [float(rate) for rate in RATES.split()]


def near_fault(core_length: float) -> list[float]:
    return [float(percent) / 100 * core_length for percent in STRAINS.split()]


def far_fault(at_yield: float, design: float, further: int = 0) -> list[float]:
    """AISC 341-10 K3 as recalled, with `further` cycles at 1.5 times the design deformation."""
    amplitudes = sorted(2 * [at_yield, 0.5 * design, design, 1.5 * design, 2 * design]) + further * [1.5 * design]
    return [sign * amplitude for amplitude in amplitudes for sign in (1, -1)]
