"""Rewrites tests/cases from a calculation that shares nothing with seiscalc but the table of shapes.

usage: write_cases.py [SYSTEM | CASE | SYSTEM/CASE]...

With no name, every case is written. The expected values are model-computed.

The package `moment_frames` writes `tests/cases/moment-frames`, and so on. Each `cases_*` module of a package has
`CASES`, which maps the name of a case to the function that drafts its project, and `evaluate(project)`.
"""

import sys
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from common.tables import Findings, Project

REFERENCE = Path(__file__).resolve().parent
CASE_FOLDERS = REFERENCE.parent / "cases"


@dataclass(frozen=True)
class Case:
    system: str
    name: str
    draft: Callable[[], Project]
    evaluate: Callable[[Project], dict[str, Findings]]

    @property
    def folder(self) -> str:
        return f"{self.system}/{self.name}"

    def is_named(self, name: str) -> bool:
        """Also accepts the name of the case's test, and the path of its folder from the root of the repository."""
        plain = name.replace("_", "-").replace("::", "/").removeprefix("tests/cases/").rstrip("/")
        return plain in (self.system, self.name, self.folder)

    def write(self) -> None:
        project = self.draft()
        if project.name != self.name:
            sys.exit(f"error: the case {self.folder} drafts a project called {project.name}. The names must agree.")
        count = project.write(CASE_FOLDERS / self.folder, self.evaluate(project))
        print(f"{self.folder}: {count} values")


def all_cases() -> list[Case]:
    cases: list[Case] = []
    for path in REFERENCE.glob("*/cases_*.py"):
        package = path.parent.name
        module = import_module(f"{package}.{path.stem}")
        for name, draft in module.CASES.items():
            cases.append(Case(package.replace("_", "-"), name, draft, module.evaluate))
    return sorted(cases, key=lambda case: case.folder)


def listing(cases: list[Case]) -> str:
    """Each system, followed by the names of its cases."""
    lines: list[str] = []
    for system in sorted({case.system for case in cases}):
        names = " ".join(case.name for case in cases if case.system == system)
        lines += [system, textwrap.indent(textwrap.fill(names, width=100, break_on_hyphens=False), "    ")]
    return "\n".join(lines)


def main() -> None:
    names, cases = sys.argv[1:], all_cases()
    for name in names:
        if not any(case.is_named(name) for case in cases):
            sys.exit(f"error: `{name}` is not among the systems and cases that this script writes:\n{listing(cases)}")
    for case in cases:
        if not names or any(case.is_named(name) for name in names):
            case.write()


if __name__ == "__main__":
    main()
