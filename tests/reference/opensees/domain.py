"""Tags, nodes and solvers in the one model that OpenSees holds."""

import os
from functools import lru_cache
from itertools import count

import openseespy.opensees as ops

_tags = count(1)


def start(dimensions: int, freedoms: int) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", dimensions, "-ndf", freedoms)


def silence() -> None:
    """A step that fails is tried again in parts, and need not be reported."""
    ops.logFile(os.devnull, "-noEcho")


def tag() -> int:
    return next(_tags)


def node(*at: float) -> int:
    ops.node(made := tag(), *map(float, at))
    return made


def material(kind: str, *values: float) -> int:
    ops.uniaxialMaterial(kind, made := tag(), *map(float, values))
    return made


def element(kind: str, *values: float | str) -> int:
    ops.element(kind, made := tag(), *values)
    return made


def pattern() -> int:
    """Opens a pattern whose loads grow with the time."""
    ops.timeSeries("Linear", made := tag())
    ops.pattern("Plain", made, made)
    return made


def solver(tolerance: float, constraints: str = "Plain", system: str = "BandGeneral") -> None:
    ops.constraints(constraints)
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", tolerance, 30)
    ops.algorithm("Newton")


def apply_permanent_load(steps: int) -> None:
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    assert ops.analyze(steps) == 0
    ops.loadConst("-time", 0.0)


@lru_cache(maxsize=1)
def drive(control: int, freedom: int, step: float) -> None:
    """Each new integrator renumbers the equations, so one is kept until the step changes. No tag is used twice."""
    ops.integrator("DisplacementControl", control, freedom, step)


def advance(control: int, freedom: int, step: float, halvings: int = 8) -> bool:
    """Moves one freedom on by a step, in parts or by another algorithm if necessary."""
    drive(control, freedom, step)
    if ops.analyze(1) == 0:
        return True
    if halvings:
        return all(advance(control, freedom, step / 2, halvings - 1) for _ in range(2))
    ops.algorithm("KrylovNewton")
    done: bool = ops.analyze(1) == 0
    ops.algorithm("Newton")
    return done
