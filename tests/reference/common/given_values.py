"""The `given_values` table: a stated value takes the place of a step that SDSSB borrows from another document."""

from math import isnan

from common.tables import Cell, Findings, Project

UNITS = {"force": "kip", "moment": "kip-in", "area": "in^2", "stress": "ksi"}


def give(project: Project, mark: str, step: str, **value: Cell) -> None:
    project.units = project.units | UNITS
    project.add("given_values", {"component": mark, "step": step, "source": "A separate calculation", **value})


class Stated(Findings):
    """A given value fails its check until a step of the same name and kind uses the value."""

    def __init__(self, project: Project, mark: str) -> None:
        super().__init__()
        self.given = {row.text("step"): row for row in project.rows("given_values") if row.text("component") == mark}
        for name in self.given:
            self.status(f"given-value-{name}", "ng")

    def borrowed(self, name: str, kind: str, value: float) -> float:
        """`kind` is the column that would hold this step's value."""
        if name in self.given and kind in self.given[name]:
            self.status(f"given-value-{name}", "ok")
            value = self.given[name][kind]
        return self.step(name, value)

    def compare(self, check: str, demand: float, capacity: float) -> None:
        """A quantity that has no formula is NaN, and fails the check without a ratio."""
        if isnan(demand / capacity):
            self.status(check, "ng")
        else:
            super().compare(check, demand, capacity)
