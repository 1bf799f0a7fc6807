"""Rewrites tests/models/opensees.csv: what OpenSees computes for each project of tests/models.

The script needs openseespy, and Debian's libblas3 and liblapack3. Run `python3 tests/reference/opensees/write.py`.
Values are in kip, inch and second. `converge.py` shows how far they move on a finer mesh.
"""

import csv
from collections.abc import Iterator

import bridges
import curvatures
import oscillators
import pushovers
from domain import silence
from inputs import REFERENCE, Project, Value, model_names


def values(project: Project) -> Iterator[Value]:
    if project.rows("spans"):
        return bridges.values(project)
    if project.rows("moment_curvatures"):
        return curvatures.values(project)
    return oscillators.values(project) if project.rows("oscillators") else pushovers.values(project)


def main() -> None:
    silence()
    rows = [
        [name, found.id, found.quantity, "" if found.x is None else f"{found.x:.6g}", f"{found.value:.6g}"]
        for name in model_names()
        for found in values(Project(name))
    ]
    with REFERENCE.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([["model", "id", "quantity", "x", "value"], *rows])


if __name__ == "__main__":
    main()
