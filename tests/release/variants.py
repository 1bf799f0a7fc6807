"""Seeded edits of projects, which reach branches and missing inputs that the projects themselves do not."""

from __future__ import annotations

import csv
import random
import re
import shutil
from pathlib import Path

Table = list[list[str]]

LEADING_NUMBER = re.compile(r"-?\d+(\.\d+)?(?=$| [a-zA-Z])")
FACTORS = [0.3, 0.7, 1.5, 4.0]


def write_variants(inputs: Path, count: int) -> None:
    """Writes `count` edited copies of each project under `inputs`, and one more on the Handbook's basis."""
    if count == 0:
        return
    for project in sorted(file.parent for file in inputs.rglob("project.csv")):
        name = project.relative_to(inputs).as_posix()
        copies = inputs / "variants" / name
        change_basis(shutil.copytree(project, copies / "handbook"))
        for number in range(count):
            edit(shutil.copytree(project, copies / str(number)), random.Random(f"{name} {number}"))


def read(file: Path) -> Table:
    with file.open(encoding="utf-8-sig", newline="") as text:
        return list(csv.reader(text))


def write(file: Path, table: Table) -> None:
    with file.open("w", encoding="utf-8", newline="") as text:
        csv.writer(text).writerows(table)


def change_basis(project: Path) -> None:
    table = [row for row in read(project / "project.csv") if row[:1] != ["basis"]]
    write(project / "project.csv", [*table, ["basis", "handbook"]])


def edit(project: Path, rng: random.Random) -> None:
    """Blanks or scales one field of the project's table, or one column of another table. Wide tables are likelier."""
    tables = {file: read(file) for file in sorted(project.glob("*.csv")) if file.name != "confirmations.csv"}
    choices: list[tuple[Path, Table, int]] = []
    for file, table in tables.items():
        if file.name == "project.csv":
            choices += [(file, [row], 1) for row in table[2:]]
        elif table:
            choices += [(file, table[1:], column) for column in range(1, len(table[0]))]
    filled = [(file, rows, column) for file, rows, column in choices if any(any(row[column:][:1]) for row in rows)]
    file, rows, column = rng.choice(filled)
    factor = rng.choice(FACTORS) if rng.random() < 0.5 else None
    for row in rows:
        if column < len(row):
            row[column] = edited(row[column], factor)
    write(file, tables[file])


def edited(cell: str, factor: float | None) -> str:
    """The cell with its number scaled. A cell that has no number, or no factor, is blanked."""
    number = LEADING_NUMBER.match(cell)
    if factor is None or number is None:
        return ""
    return f"{float(number[0]) * factor:.6g}{cell[number.end() :]}"
