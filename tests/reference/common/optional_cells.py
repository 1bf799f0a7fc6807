"""Cells that may be blank: the name of another row, or a strength to check against. Also questions that may be put."""

from math import isnan, nan

from common.tables import Findings, Project, Row


def named(project: Project, table: str, row: Row, column: str) -> Row | None:
    return project.find(table, row.text(column)) if column in row else None


def ask(out: Findings, question: str, asked: bool) -> None:
    out.status(question, "confirm" if asked else "absent")


def within(out: Findings, check: str, demand: float, capacity: float) -> None:
    """A force that no cell gives is NaN here. A capacity of nothing has no ratio."""
    if isnan(demand) or isnan(capacity):
        out.status(check, "missing")
    elif capacity <= 0:
        out.require(check, demand <= capacity)
    else:
        out.compare(check, demand, capacity)


def within_cell(out: Findings, check: str, demand: float, row: Row, column: str) -> None:
    within(out, check, demand, row.get(column, nan))
