"""SDSSB 5.4.3.2(3), 5.4.4 and 5.4.5: what the recorded peaks of two specimens show."""

from itertools import pairwise

from buckling_restrained.loading_sequences import NEAR_FAULT_RATES, far_fault, near_fault
from common.tables import Findings, Project, Row

# The tolerances of docs/provisions.md, since the article has none.
SHORTFALL, MISMATCH = 0.02, 0.05


def reached(peaks: list[Row], targets: list[float]) -> list[Row]:
    """The peaks that meet the targets in turn, as far as any do."""
    met: list[Row] = []
    for peak in peaks:
        if len(met) == len(targets):
            break
        target, last = targets[len(met)], [0, *targets][len(met)]
        short = (target - peak["elongation"]) * (1 if target > last else -1)
        if short <= SHORTFALL * max(abs(target), abs(target - last) / 2):
            met.append(peak)
    return met


def loading(row: Row, peaks: list[Row], letter: str, out: Findings) -> None:
    near, name = row["sequence"] == 2, f"specimen-{letter}"
    targets = near_fault(row["core_length"]) if near else far_fault(row["yield_deformation"], row["design_deformation"])
    met = max((reached(peaks, [sign * target for target in targets]) for sign in (1, -1)), key=len)
    out.require(f"test-sequence-{name}", out.step(f"n_{letter}", len(met)) == len(targets))
    if row.text("dynamic") == "yes":
        pairs = zip(met, NEAR_FAULT_RATES, strict=False)
        out.require(f"test-rates-{name}", near and all(p["strain_rate"] >= (1 - SHORTFALL) * r for p, r in pairs))


def response(row: Row, peaks: list[Row], letter: str, yield_force: float, out: Findings) -> None:
    name, stiffness = f"specimen-{letter}", yield_force / row["yield_deformation"]
    states = [(0.0, 0.0), *((peak["elongation"], peak["tension"]) for peak in peaks)]
    out.require(f"test-stiffness-{name}", all((f2 - f1) / (x2 - x1) > 0 for (x1, f1), (x2, f2) in pairwise(states)))
    travel = sum(max(abs(x2 - x1) - abs(f2 - f1) / stiffness, 0) for (x1, f1), (x2, f2) in pairwise(states))
    ductility = out.step(f"eta_{letter}", travel / row["yield_deformation"])
    if row["sequence"] == 1:
        out.compare(f"test-cumulative-{name}", 250, ductility)


def degradation(row: Row, peaks: list[Row], letter: str, yield_force: float, out: Findings) -> None:
    """After an excursion of 8 yield deformations, the force against that of a like peak just before, or else Py."""
    kept, elongations = [], [0.0, *(peak["elongation"] for peak in peaks)]
    for index, (start, end) in enumerate(pairwise(elongations)):
        if abs(end - start) < 8 * row["yield_deformation"]:
            continue
        repeats = index >= 2 and abs(end - elongations[index - 1]) <= SHORTFALL * abs(elongations[index - 1])
        before = abs(peaks[index - 2]["tension"]) if repeats else 0
        kept.append(abs(peaks[index]["tension"]) / max(before, yield_force))
    if kept:
        out.require(f"test-degradation-specimen-{letter}", out.step(f"R_k_{letter}", min(kept)) >= 0.8)
    else:
        out.status(f"test-degradation-specimen-{letter}", "na")


def qualification(project: Project, row: Row) -> Findings:
    out = Findings()
    recorded = [peak for peak in project.rows("brb_peaks") if peak.text("test") == row.text("id")]
    a, b = ([peak for peak in recorded if peak.text("specimen") == letter] for letter in "AB")
    if not b:
        out.status("test-pair", "missing")
        return out
    forces = []
    for letter, peaks, yield_force in (
        ("A", a, row["yield_force"]),
        ("B", b, row.get("yield_force_B", row["yield_force"])),
    ):
        loading(row, peaks, letter, out)
        response(row, peaks, letter, yield_force, out)
        degradation(row, peaks, letter, yield_force, out)
        forces.append([peak["tension"] / yield_force for peak in peaks])
    apart = max(abs(one["elongation"] + other["elongation"]) for one, other in zip(a, b, strict=False))
    mismatch = apart / max(abs(peak["elongation"]) for peak in a)
    out.require("test-pair", len(a) == len(b) and out.step("R_p", mismatch) <= MISMATCH)
    if row.text("subassemblage") != "yes":
        out.status("test-subassemblage", "confirm")
    out.require("test-yield-tension", out.step("omega_T", max(map(max, forces))) >= 1)
    out.require("test-yield-compression", out.step("omega_C", -min(map(min, forces))) >= 1)
    # Compression is negative, so the sum of two concurrent forces is the excess of tension.
    excesses = [sum(pair) for pair in zip(*forces, strict=False)]
    out.update({"u_t": max(0, *excesses), "u_c": -min(0, *excesses)})
    return out
