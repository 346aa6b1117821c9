"""Runs Frama-C's WP on functions of one file, and collects the goals that it leaves open."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent

# "export" is never run: with an offline cache, WP only writes each goal to a file. "stock" is Z3
# as Why3 ships it, limited by steps and not by time, for goals about memory.
WHY3_CONFIG = """[main]
magic = 14
memlimit = 4000
[prover]
name = "export"
version = "1"
shortcut = "export"
command = "false %f"
driver = "{driver}"
[prover]
name = "Z3"
version = "4.8.12"
shortcut = "stock"
command = "z3 -smt2 rlimit=20000000 %f"
driver = "z3_471"
"""


class ToolError(Exception):
    """Frama-C failed, or said something that we cannot account for."""


@dataclass
class Goal:
    function: str
    clause: str
    prover: str
    proven: bool = False
    path: Path | None = None
    cpu_seconds: float = 0.0

    @property
    def is_smoke_test(self) -> bool:
        """Such a goal says that some code is unreachable, so it must not be proven."""
        return self.clause.startswith("wp_smoke")

    @property
    def passed(self) -> bool:
        return self.proven != self.is_smoke_test


def configure(scratch: Path) -> None:
    data = subprocess.check_output(["why3", "--print-datadir"], text=True).strip()
    driver = scratch / "reals.drv"
    driver.write_text((HERE / "reals.drv").read_text().replace("@WHY3_DATA@", data))
    (scratch / "why3.conf").write_text(WHY3_CONFIG.format(driver=driver))
    os.environ["WHY3CONFIG"] = str(scratch / "why3.conf")
    os.environ["OCAMLRUNPARAM"] = "o=400"


def run(source: Path, include: Path, functions: list[str], options: list[str]) -> list[Goal]:
    """All the goals of these functions, of which the ones that WP settled are marked proven."""
    result = subprocess.run(
        ["frama-c", "-no-autoload-plugins", "-load-module", "wp,rtegen",
         f"-cpp-extra-args=-I'{include}'", str(source), "-wp", "-wp-model", "real",
         "-wp-no-filter", "-wp-par", "1", "-wp-fct", ",".join(functions), *options],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    log = result.stdout
    goals = []
    for verdict, kind, name, rest in re.findall(
            r"^\[wp\] \[([^]]+)\] (Goal|Smoke-test) typed_real_(\w+)(.*)", log, re.MULTILINE):
        # WP names a smoke test of a call after the function that is called.
        owner = max((f for f in functions if name.startswith(f + "_")), key=len, default=None)
        function = owner or name.partition("_wp_smoke")[0]
        proven = rest.startswith(" : Valid") if kind == "Goal" else verdict == "Failed"
        prover = verdict if proven else "Z3"
        goals.append(Goal(function, name.removeprefix(function + "_"), prover, proven))

    summary = re.search(r"Proved goals: +\d+ / (\d+)", log)
    if result.returncode != 0 or not summary or int(summary[1]) != len(goals):
        complaints = [line for line in log.splitlines() if " typed_real_" not in line]
        raise ToolError("\n".join([f"{source}: no account of its goals", *complaints]))
    return goals


def export(source: Path, include: Path, functions: list[str], folder: Path,
           smoke: bool) -> list[Goal]:
    """For functions of values. Each open goal is written to a file, for solver.py."""
    goals = run(source, include, functions,
                ["-wp-prover", "export", "-wp-cache", "offline", "-wp-cache-dir", str(folder),
                 "-wp-out", str(folder), *(["-wp-smoke-tests"] if smoke else [])])
    for goal in goals:
        if not goal.proven:
            goal.path = folder / "typed_real" / f"{goal.function}_{goal.clause}_Why3_export_1.why"
    return goals


def prove_with_memory(source: Path, include: Path, functions: list[str]) -> list[Goal]:
    """For functions with pointers, which must also be free of run-time errors."""
    return run(source, include, functions,
               ["-wp-prover", "stock", "-wp-cache", "none", "-wp-timeout", "600", "-wp-rte",
                "-warn-special-float", "none"])
