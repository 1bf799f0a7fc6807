"""Compares a build of seiscalc with the release, on the release's own projects, cases and models.

    python3 tests/release/compare.py target/release/seiscalc

Both programs check the same folders. The exit status is 1 if a step, a check, a table or a plot differs, unless
exceptions.csv gives the reason. Wording may differ, and is only counted. tests/README.md describes the options.
"""

from __future__ import annotations

import argparse
import csv
import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from differences import Comparison, Difference
from variants import write_variants

RELEASE = "7aa03a4"
TREES = ["projects", "tests/cases", "tests/models"]
HERE = Path(__file__).resolve().parent
REPOSITORY = HERE.parent.parent
SHOWN = 40


@dataclass(frozen=True)
class Allowance:
    """A row of exceptions.csv. Each field but the reason is a pattern, in which * stands for anything."""

    project: str
    component: str
    item: str
    reason: str

    def covers(self, difference: Difference) -> bool:
        return (
            fnmatchcase(difference.project, self.project)
            and fnmatchcase(difference.component, self.component)
            and fnmatchcase(difference.item, self.item)
        )


def read_allowances() -> list[Allowance]:
    with (HERE / "exceptions.csv").open(encoding="utf-8", newline="") as file:
        return [Allowance(**row) for row in csv.DictReader(file)]


def extract_release(paths: list[str], into: Path) -> None:
    archive = subprocess.run(["git", "archive", RELEASE, *paths], cwd=REPOSITORY, check=True, stdout=subprocess.PIPE)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tar:
        tar.extractall(into, filter="data")


def build_release(work: Path) -> Path:
    """Builds the released program once, in a folder of its own."""
    source = work / "source"
    program = source / "target" / "release" / "seiscalc"
    if not program.exists():
        extract_release([], source)
        subprocess.run(["cargo", "build", "--release", "--locked", "--target-dir", "target"], cwd=source, check=True)
    return program


def check(program: Path, inputs: Path, out: Path) -> int:
    """Runs `check` on a tree, and gives its exit status."""
    run = subprocess.run([program, "check", inputs, "--out", out], capture_output=True, text=True, check=False)
    if run.returncode not in (0, 1, 2, 3) or "panicked" in run.stderr:
        sys.exit(f"{program} failed with status {run.returncode}:\n{run.stderr[-4000:]}")
    return run.returncode


def prepare(work: Path, released: Path | None, variants: int) -> Path:
    """Writes the inputs and the release's results once, and gives the folder that holds both."""
    folder = work / f"variants-{variants}"
    if not (folder / "status").exists():
        shutil.rmtree(folder, ignore_errors=True)
        extract_release(TREES, folder / "inputs")
        write_variants(folder / "inputs", variants)
        status = check(released or build_release(work), folder / "inputs", folder / "results")
        (folder / "status").write_text(str(status))
    return folder


def report(comparison: Comparison, show_wording: bool) -> bool:
    """Prints what was found, and tells whether every difference has its reason."""
    allowances = read_allowances()
    excused: Counter[str] = Counter()
    unexplained: list[Difference] = []
    for difference in comparison.differences:
        reason = next((one.reason for one in allowances if one.covers(difference)), None)
        if reason is None:
            unexplained.append(difference)
        else:
            excused[reason] += 1

    if show_wording:
        for old, new in sorted(comparison.reworded):
            print(f"reworded: {old}\n      to: {new}")
    first_of_each_kind = {(one.item, one.what[:12]): one for one in reversed(unexplained)}
    for one in list(reversed(first_of_each_kind.values()))[:SHOWN]:
        print(f"{one.project}, {one.component}, {one.item}: {one.what}")
    for reason, count in excused.items():
        print(f"{count} excepted: {reason}")
    print(
        f"{comparison.projects} projects, {comparison.steps} steps and {comparison.checks} checks of {RELEASE}: "
        f"{len(unexplained)} differences, {comparison.added} additions, {len(comparison.reworded)} texts reworded"
    )
    return comparison.projects > 0 and not unexplained


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path, help="the build to compare with the release")
    parser.add_argument("--released", type=Path, help="the released program [default: built from the history]")
    parser.add_argument(
        "--work", type=Path, default=REPOSITORY / "target" / "compare", help="where to keep its results"
    )
    parser.add_argument("--variants", type=int, default=0, help="also compare this many seeded edits of each project")
    parser.add_argument("--allow-additions", action="store_true", help="accept new components, steps and checks")
    parser.add_argument("--wording", action="store_true", help="list the labels, titles and notes that were reworded")
    arguments = parser.parse_args()

    folder = prepare(arguments.work.resolve(), arguments.released, arguments.variants)
    comparison = Comparison(allow_additions=arguments.allow_additions)
    with tempfile.TemporaryDirectory() as out:
        status = check(arguments.program.resolve(), folder / "inputs", Path(out))
        comparison.compare_trees(folder / "results", Path(out))
    released_status = int((folder / "status").read_text())
    if status != released_status:
        comparison.differences.append(Difference("all", "", "exit status", f"was {released_status}, is {status}"))
    return 0 if report(comparison, arguments.wording) else 1


if __name__ == "__main__":
    sys.exit(main())
