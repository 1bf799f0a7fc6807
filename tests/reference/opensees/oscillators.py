"""Time histories of the rows of `oscillators`: a unit mass on Steel01 springs, by Newmark's average acceleration."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, pi
from pathlib import Path

import openseespy.opensees as ops
from domain import element, material, node, solver, start, tag
from inputs import GRAVITY, Project, Record, Row, Value

# Steps in one period, at least.
FINE = 2000


@dataclass(frozen=True)
class Spring:
    name: str
    stiffness: float
    strength: float
    hardening: float


def springs(row: Row) -> list[Spring]:
    ratio = row.get("fuse stiffness ratio", 0)
    frame = (2 * pi / row["period"]) ** 2 / (1 + ratio)
    found = [Spring("frame", frame, row["yield coefficient"] * GRAVITY, row["hardening ratio"])]
    if ratio:
        found.append(
            Spring("fuse", ratio * frame, row["fuse yield coefficient"] * GRAVITY, row["fuse hardening ratio"])
        )
    return found


def records_of(project: Project, row: Row) -> list[Record]:
    named = row.text("record")
    return [record for name, record in sorted(project.records.items()) if named in (name, name.split("/")[0])]


class Shaking:
    """The shaking lasts from the record's first point to the record's last point."""

    def __init__(self, row: Row, record: Record, per_period: int) -> None:
        start(1, 1)
        ground, self.mass = node(0), node(0)
        ops.fix(ground, 1)
        ops.mass(self.mass, 1.0)
        laws = [material("Steel01", s.strength, s.stiffness, s.hardening) for s in springs(row)]
        self.elements = [element("zeroLength", ground, self.mass, "-mat", law, "-dir", 1) for law in laws]
        ops.rayleigh(2 * row["damping"] * 2 * pi / row["period"], 0.0, 0.0, 0.0)
        factor = row.get("scale", 1) * GRAVITY
        ops.timeSeries("Path", series := tag(), "-dt", record.step, "-values", *record.accelerations, "-factor", factor)
        ops.pattern("UniformExcitation", tag(), 1, "-accel", series)
        solver(1e-9, system="ProfileSPD")
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        parts = ceil(record.step * per_period / row["period"] - 1e-9)
        self.step, self.steps = record.step / parts, parts * (len(record.accelerations) - 1)


def peak(row: Row, record: Record, per_period: int, scratch: Path) -> float:
    """The greatest displacement alone, with no Python between the steps."""
    model = Shaking(row, record, per_period)
    ops.recorder("EnvelopeNode", "-file", str(scratch), "-node", model.mass, "-dof", 1, "disp")
    assert ops.analyze(model.steps, model.step) == 0
    ops.remove("recorders")
    return float(scratch.read_text().split()[-1])


def history(row: Row, record: Record, per_period: int) -> dict[str, float]:
    """A spring's plastic displacement is the displacement less its force over its initial stiffness."""
    model, parts = Shaking(row, record, per_period), springs(row)
    greatest, plastic, travel = 0.0, [0.0] * len(parts), [0.0] * len(parts)
    for _ in range(model.steps):
        assert ops.analyze(1, model.step) == 0
        u = ops.nodeDisp(model.mass, 1)
        greatest = max(greatest, abs(u))
        for at, (spring, made) in enumerate(zip(parts, model.elements)):
            now = u - ops.eleForce(made, 2) / spring.stiffness
            travel[at] += abs(now - plastic[at])
            plastic[at] = now
    ratios = {f"cumulative {s.name}": round(total * s.stiffness / s.strength, 7) for s, total in zip(parts, travel)}
    return {"u_max": greatest} | ratios


def values(project: Project, per_period: int = FINE) -> Iterator[Value]:
    for row in project.rows("oscillators"):
        for number, record in enumerate(records_of(project, row), 1):
            for quantity, value in history(row, record, per_period).items():
                yield Value(row.text("id"), quantity, number, value)
