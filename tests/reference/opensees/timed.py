"""The analyses that benches/opensees.py times, each on about the cheapest mesh that is within 1% of the stored values.

Run the script to print how far each analysis is from the stored values.
A time history has the step that seiscalc takes, whatever its error.
OpenSees is told where a curve ends, and finds neither first yield nor any limit.
"""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import bridges
import curvatures
import oscillators
import pushovers
from converge import miss
from domain import silence
from inputs import Project, Value, model_names, stored

STEPS_PER_PERIOD = 100
SECTIONS = curvatures.Mesh(8, 1)
BRIDGES = {
    "bridge-curved": bridges.Mesh(1, 12, 0.01),
    "bridge-jointed": bridges.Mesh(1, 12, 0.01),
    "bridge-skewed": bridges.Mesh(1, 16, 0.01),
    "bridge-straight": bridges.Mesh(1, 8, 0.01),
}
BENTS = {
    "bent-brb": pushovers.Mesh(1, 3, 2, 20),
    "bent-cbf-chevron": pushovers.Mesh(8, 4, 6, 20),
    "bent-cbf-diagonals": pushovers.Mesh(6, 3, 6, 20),
    "bent-cbf-two-tiers": pushovers.Mesh(4, 3, 4, 20),
    "bent-ebf": pushovers.Mesh(1, 3, 2, 20),
    "bent-ebf-diagonal": pushovers.Mesh(1, 3, 2, 20),
    "bent-ebf-long": pushovers.Mesh(6, 4, 4, 20),
    "bent-fuse": pushovers.Mesh(2, 5, 4, 20),
    "bent-mf": pushovers.Mesh(4, 4, 2, 20),
    "bent-mf-two-bays": pushovers.Mesh(4, 5, 2, 20),
}


def bend(project: Project, stops: dict[str, list[float]]) -> list[Value]:
    found = []
    for row in project.rows("moment_curvatures"):
        mark = row.text("id")
        moments = curvatures.moments(project, row, stops[mark], SECTIONS)
        found += [Value(mark, "moment", at, moment) for at, moment in zip(stops[mark], moments)]
    return found


def shake(project: Project) -> list[Value]:
    with TemporaryDirectory() as folder:
        return [
            Value(
                row.text("id"), "u_max", number, oscillators.peak(row, record, STEPS_PER_PERIOD, Path(folder, "peak"))
            )
            for row in project.rows("oscillators")
            for number, record in enumerate(oscillators.records_of(project, row), 1)
        ]


def push(project: Project, end: Value) -> list[Value]:
    mesh = BENTS[project.name]
    curve = pushovers.shears(project, mesh, end.x or 0)
    assert len(curve) > mesh.steps
    return [Value(end.id, "shear", x, shear) for x, shear in curve]


def analysis(name: str) -> Callable[[], list[Value]]:
    """Reads a project, and returns what builds and analyses all that is in it."""
    silence()
    project, reference = Project(name), stored(name)
    if project.rows("spans"):
        return lambda: list(bridges.values(project, BRIDGES[name]))
    if project.rows("oscillators"):
        return lambda: shake(project)
    if project.rows("moment_curvatures"):
        stops = {mark: [v.x for v in reference if v.id == mark and v.x] for mark in {v.id for v in reference}}
        return lambda: bend(project, stops)
    end = [value for value in reference if value.quantity == "shear"][-1]
    return lambda: push(project, end)


def main() -> None:
    for name in model_names():
        reference = stored(name)
        print(f"{name}: {max(miss(found, reference) for found in analysis(name)()):.2%}")


if __name__ == "__main__":
    main()
