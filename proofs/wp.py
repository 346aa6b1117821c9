"""Runs Frama-C's WP, which settles the easy goals itself and writes each of the rest to a file."""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from source import Function, ProofError

HERE = Path(__file__).resolve().parent

# Neither command is run: with an offline cache, WP only writes the goals. "values" prints plain
# algebra. "memory" is Why3's own encoding for Z3, with the axioms of pointers and arrays.
WHY3_CONFIG = """[main]
magic = 14
[prover]
name = "values"
version = "1"
shortcut = "values"
command = "false %f"
driver = "{driver}"
[prover]
name = "memory"
version = "1"
shortcut = "memory"
command = "false %f"
driver = "z3_471"
"""

FRAMA_C = [
    "frama-c", "-no-autoload-plugins", "-load-module", "wp,rtegen",
    "-wp", "-wp-model", "real", "-wp-no-filter", "-wp-par", "1", "-wp-cache", "offline",
    # A lemma that called itself, or never returned, could prove anything.
    "-wp-definitions-terminate",
    # Run-time errors. NaN and infinity are no error, and a bool is taken to be 0 or 1.
    "-wp-rte", "-warn-special-float", "none", "-no-warn-invalid-bool"]
DEAD_CODE_TESTS = ["-wp-smoke-tests"]
SMOKE_TESTS = [*DEAD_CODE_TESTS, "-wp-no-smoke-dead-code", "-wp-no-smoke-dead-call",
               "-wp-no-smoke-dead-local-init"]


@dataclass
class Goal:
    function: str
    clause: str
    prover: str
    proven: bool = False
    path: Path | None = None
    about_memory: bool = False
    cpu_seconds: float = 0.0

    @property
    def is_smoke_test(self) -> bool:
        """Such a goal says that some code is unreachable, so it must not be proven."""
        return "wp_smoke" in self.clause

    @property
    def text(self) -> str:
        """In SMT-LIB, without WP's title line."""
        return self.path.read_text().partition("\n")[2] if self.path else ""

    @property
    def passed(self) -> bool:
        return self.proven != self.is_smoke_test


def configure(scratch: Path) -> None:
    data = subprocess.check_output(["why3", "--print-datadir"], text=True).strip()
    driver = scratch / "reals.drv"
    driver.write_text((HERE / "reals.drv").read_text().replace("@WHY3_DATA@", data))
    (scratch / "why3.conf").write_text(WHY3_CONFIG.format(driver=driver))
    os.environ["WHY3CONFIG"] = str(scratch / "why3.conf")
    os.environ["OCAMLRUNPARAM"] = "o=400"  # Collecting garbage less often saves a third.


def run(unit: Path, include: Path, names: list[str], encoding: str,
        options: Sequence[str]) -> list[Goal]:
    folder = unit.parent / encoding
    result = subprocess.run(
        [*FRAMA_C, f"-cpp-extra-args=-I'{include}'", str(unit), "-wp-fct", ",".join(names),
         "-wp-prover", encoding, "-wp-cache-dir", str(folder), "-wp-out", str(folder), *options],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    log = result.stdout
    goals = []
    for verdict, kind, name, rest in re.findall(
            r"^\[wp\] \[([^]]+)\] (Goal|Smoke-test) (?:typed_real_)?(\w+)(.*)", log, re.MULTILINE):
        # WP names a smoke test of a call after the function that is called.
        owner = max((f for f in names if name.startswith(f + "_")), key=len, default=None)
        function = owner or name.partition("_wp_smoke")[0]
        proven = rest.startswith(" : Valid") if kind == "Goal" else verdict == "Failed"
        path = folder / "typed_real" / f"{name}_Why3_{encoding}_1.why"
        goals.append(Goal(function, name.removeprefix(function + "_"), "Qed" if proven else "Z3",
                          proven, None if proven else path, encoding == "memory"))

    summary = re.search(r"Proved goals: +\d+ / (\d+)", log)
    if result.returncode != 0 or not summary or int(summary[1]) != len(goals):
        complaints = [line for line in log.splitlines() if " typed_real_" not in line]
        raise ProofError("\n".join([f"{names[0]}: no account of its goals", *complaints]))
    return goals


def is_lost(goal: Goal) -> bool:
    return goal.path is not None and not (goal.path.exists() and goal.path.stat().st_size)


def goals_of(text: str, functions: list[Function], include: Path, scratch: Path,
             options: Sequence[str] = ()) -> list[Goal]:
    """The goals of these functions, which the C text defines or includes."""
    unit = Path(tempfile.mkdtemp(prefix=functions[0].path.stem + "-", dir=scratch)) / "unit.c"
    unit.write_text(text)
    of_values = [function.name for function in functions if not function.has_pointer]
    goals = run(unit, include, of_values, "values", options) if of_values else []

    # A pointer in a body shows only now, as a goal that plain algebra cannot state.
    of_memory = [function.name for function in functions if function.has_pointer
                 or any(is_lost(goal) for goal in goals if goal.function == function.name)]
    if of_memory:
        goals = [goal for goal in goals if goal.function not in of_memory]
        goals += run(unit, include, of_memory, "memory", options)
    for goal in goals:
        if is_lost(goal):
            raise ProofError(f"{goal.function}: Why3 could not write the goal {goal.clause}")
        if recursive := re.search(r"\bFix[LP]_(\w+)", goal.text):
            raise ProofError(f"{goal.function}: the recursive {recursive[1]} would be an axiom")
    return goals
