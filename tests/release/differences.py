"""Finds what differs between two trees of results.json files."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Json = dict[str, Any]

# Numbers are compared exactly, to the last bit.
PROJECT_FACTS = ["format", "verdict", "basis", "inputs"]
COMPONENT_FACTS = ["kind", "verdict"]
STEP_FACTS = ["value", "unit", "reference", "unconfirmed", "formula", "substituted", "conditions"]
CHECK_FACTS = ["status", "ratio", "demand", "capacity", "unit", "article", "missing", "answer"]


@dataclass(frozen=True)
class Difference:
    project: str
    component: str
    item: str
    what: str


@dataclass
class Comparison:
    allow_additions: bool
    differences: list[Difference] = field(default_factory=list)
    reworded: set[tuple[str, str]] = field(default_factory=set)
    projects: int = 0
    steps: int = 0
    checks: int = 0
    added: int = 0
    # Where the comparison has got to.
    project: str = ""
    component: str = ""

    def compare_trees(self, released: Path, current: Path) -> None:
        """A project that a program refuses has no results.json."""
        names = {file.relative_to(tree) for tree in (released, current) for file in tree.rglob("results.json")}
        for name in sorted(names):
            self.project, self.component = name.parent.as_posix(), ""
            if not (current / name).exists():
                self.differ("project", "is refused, and the release read it")
            elif not (released / name).exists():
                self.differ("project", "is read, and the release refused it")
            else:
                self.compare_project(
                    json.loads((released / name).read_bytes()), json.loads((current / name).read_bytes())
                )

    def compare_project(self, old: Json, new: Json) -> None:
        self.projects += 1
        self.compare_facts("project", old, new, PROJECT_FACTS)
        self.compare_warnings(old, new)
        for old_component, new_component in self.pair("component", old["components"], new["components"], "id"):
            self.component = old_component["id"]
            self.compare_component(old_component, new_component)

    def compare_component(self, old: Json, new: Json) -> None:
        self.compare_facts("component", old, new, COMPONENT_FACTS)
        self.compare_words(old, new, "description")
        self.compare_warnings(old, new)
        for old_step, new_step in self.pair("step", old["steps"], new["steps"], "name"):
            self.steps += 1
            if old_step != new_step:
                self.compare_facts(f"step {old_step['name']}", old_step, new_step, STEP_FACTS)
                self.compare_words(old_step, new_step, "description")
        for old_check, new_check in self.pair("check", old["checks"], new["checks"], "id"):
            self.checks += 1
            if old_check != new_check:
                self.compare_facts(f"check {old_check['id']}", old_check, new_check, CHECK_FACTS)
                self.compare_words(old_check, new_check, "title")
                self.compare_words(old_check, new_check, "note")
        self.compare_series("table", table_numbers(old), table_numbers(new))
        self.compare_series("plot", plot_points(old), plot_points(new))

    def pair(self, kind: str, old: list[Json], new: list[Json], key: str) -> list[tuple[Json, Json]]:
        """Matches two lists by a key, and reports what is gone, added or out of order."""
        old_keys = [one[key] for one in old]
        new_keys = [one[key] for one in new]
        if old_keys == new_keys:
            return list(zip(old, new, strict=True))
        by_key = dict(zip(new_keys, new, strict=True))
        known = set(old_keys)
        for name in old_keys:
            if name not in by_key:
                self.differ(f"{kind} {name}", "is gone")
        for name in new_keys:
            if name not in known:
                self.add(f"{kind} {name}")
        kept_before = [name for name in old_keys if name in by_key]
        kept_now = [name for name in new_keys if name in known]
        for before, now in zip(kept_before, kept_now, strict=False):
            if before != now:
                self.differ(f"order of {kind}s", f"{now} now stands where {before} stood")
                break
        return [(one, by_key[one[key]]) for one in old if one[key] in by_key]

    def compare_facts(self, item: str, old: Json, new: Json, facts: list[str]) -> None:
        for fact in facts:
            if old.get(fact) != new.get(fact):
                self.differ(item, f"{fact} was {old.get(fact)!r}, is {new.get(fact)!r}")

    def compare_words(self, old: Json, new: Json, key: str) -> None:
        if old.get(key) != new.get(key):
            self.reworded.add((str(old.get(key)), str(new.get(key))))

    def compare_warnings(self, old: Json, new: Json) -> None:
        before, now = old["warnings"], new["warnings"]
        if len(now) < len(before):
            self.differ("warnings", f"were {before!r}, are {now!r}")
        elif len(now) > len(before):
            self.add("warning")
        else:
            self.reworded.update(pair for pair in zip(before, now, strict=True) if pair[0] != pair[1])

    def compare_series(self, kind: str, old: list[Any], new: list[Any]) -> None:
        """Tables and plots have no ids, so each of the release's must be among the new ones."""
        for number, series in enumerate(old, 1):
            if series not in new:
                self.differ(f"{kind} {number}", "has other numbers, or is gone")
        for _ in range(len(new) - len(old)):
            self.add(kind)

    def add(self, item: str) -> None:
        self.added += 1
        if not self.allow_additions:
            self.differ(item, "is new")

    def differ(self, item: str, what: str) -> None:
        self.differences.append(Difference(self.project, self.component, item, what))


def table_numbers(component: Json) -> list[Any]:
    return [
        [[cell for cell in row if not isinstance(cell, str)] for row in table["rows"]]
        for table in component.get("tables", [])
    ]


def plot_points(component: Json) -> list[Any]:
    return [[curve["points"] for curve in plot["curves"]] for plot in component.get("plots", [])]
