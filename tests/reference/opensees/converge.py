"""Prints how far the stored values move when every mesh and step is finer: by half in a pushover, and else twice.

usage: converge.py [MODEL ...]
"""

import sys
from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace

import bridges
import curvatures
import oscillators
import pushovers
from domain import silence
from inputs import Project, Value, model_names, stored

CURVES = ("shear", "strain", "link rotation", "moment")


def finer(project: Project) -> Iterator[Value]:
    if project.rows("spans"):
        spine = bridges.FINE
        return bridges.values(project, bridges.Mesh(2 * spine.elements, spine.modes + 10, spine.tolerance / 2))
    if project.rows("moment_curvatures"):
        return curvatures.values(project, curvatures.Mesh(2 * curvatures.FINE.layers, 2 * curvatures.FINE.steps))
    if project.rows("oscillators"):
        return oscillators.values(project, 2 * oscillators.FINE)
    mesh = pushovers.FINE
    return pushovers.values(
        project, replace(mesh, elements=mesh.elements * 3 // 2, layers=mesh.layers * 3 // 2, steps=mesh.steps * 3 // 2)
    )


def miss(found: Value, reference: list[Value]) -> float:
    """The difference as a share of the reference value, or of the peak of a bent's curve. Curves are interpolated."""
    like = [value for value in reference if (value.id, value.quantity) == (found.id, found.quantity)]
    if found.x is None or found.quantity not in CURVES:
        wanted = next(value.value for value in like if value.x == found.x)
        return abs(found.value - wanted) / (abs(wanted) or 1)
    xs = [value.x or 0 for value in like]
    at = min(max(bisect(xs, found.x), 1), len(xs) - 1)
    before, after = like[at - 1].value, like[at].value
    wanted = before + (after - before) * (found.x - xs[at - 1]) / (xs[at] - xs[at - 1])
    return abs(found.value - wanted) / (wanted if found.quantity == "moment" else max(value.value for value in like))


def main() -> None:
    silence()
    for name in sys.argv[1:] or model_names():
        reference, worst = stored(name), dict[str, float]()
        for found in finer(Project(name)):
            worst[found.quantity] = max(worst.get(found.quantity, 0), miss(found, reference))
        print(f"{name}: " + ", ".join(f"{quantity} {share:.2%}" for quantity, share in worst.items()), flush=True)


if __name__ == "__main__":
    main()
