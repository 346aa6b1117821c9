"""Runs Frama-C's WP, which settles the easy goals itself and writes each of the rest to a file."""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Sequence

import smtlib
from gate.tokens import ProofError
from gate.unit import Unit

HERE = Path(__file__).resolve().parent

# The command is never run: with an offline cache, WP only writes the goals.
WHY3_CONFIG = """[main]
magic = 14
[prover]
name = "plain"
version = "1"
shortcut = "plain"
command = "false %f"
driver = "{driver}"
"""

FRAMA_C = ["frama-c", "-no-autoload-plugins", "-load-module", "wp,rtegen", "-unspecified-access"]
# NaN and infinity are no error, and a bool is taken to be 0 or 1.
RUN_TIME_ERRORS = ["-rte", "-warn-special-float", "none", "-no-warn-invalid-bool",
                   "-warn-invalid-pointer"]
# These become goals, and are then turned off. If they were on, WP would take every unsigned result
# for exact, even one that has no such goal, like that of -x.
WRAPS = ["unsigned-overflow", "signed-downcast", "unsigned-downcast"]
WP = ["-wp", "-wp-model", "real", "-wp-par", "64", "-wp-cache", "offline", "-wp-prover", "plain",
      "-wp-filename-truncation", "230",
      # Every hypothesis stays, so that an example which meets them all is a real one.
      "-wp-no-filter", "-wp-no-parasite",
      # A lemma that never returned could prove anything. A callee is proven to end in its own unit.
      "-wp-definitions-terminate", "-wp-declarations-terminate"]
DEAD_CODE_TESTS = ["-wp-smoke-tests"]
SMOKE_TESTS = [*DEAD_CODE_TESTS, "-wp-no-smoke-dead-code", "-wp-no-smoke-dead-call",
               "-wp-no-smoke-dead-local-init", "-wp-no-smoke-dead-loop"]

# Any other warning fails the proof.
HARMLESS_WARNINGS = {
    r"Floating-point constant \S+ is not represented exactly": "it is rounded as a compiler would",
    r"Missing terminates clause for \w+, populates 'terminates \\true'": "that is then a goal",
    r"Missing RTE guards": "those of wraps were made before, and a bool needs none",
    r"-wp-rte can annotate invalid bool": "likewise",
    r"Missing assigns clause \(assigns 'everything' instead\)": "that assumes the least",
    r"No 'assigns' specification for function '\w+'\.\s+Callers assumptions": "so does this",
    r"No 'assigns \\result \\from \.\.\.' specification": "it may point anywhere, as it does",
    r"Failed smoke-test": "it is listed as a goal too",
    r"No goal generated": "a function with no goal fails anyway",
    r"guaranteed RTE": "it becomes a goal that fails",
}
MESSAGE = re.compile(r"^\[(?:.*\n)(?:[^\[].*\n)*", re.MULTILINE)
GOAL = re.compile(r"\[wp\] \[([^]]+)\] (Goal|Smoke-test) (?:typed_real_)?(\w+)(.*)")


class Kind(Enum):
    CLAIM = "claim"
    SMOKE_TEST = "smoke test"  # It says that some code is unreachable, so it must not be proven.
    PRECONDITION = "precondition"  # It denies a precondition, so it needs a counter-example.


@dataclass
class Goal:
    function: str
    clause: str
    prover: str
    passed: bool = False
    text: str = ""  # in SMT-LIB, while it is open
    kind: Kind = Kind.CLAIM
    cpu_seconds: float = 0.0


def configure(scratch: Path) -> None:
    data = subprocess.check_output(["why3", "--print-datadir"], text=True).strip()
    driver = scratch / "reals.drv"
    driver.write_text((HERE / "reals.drv").read_text().replace("@WHY3_DATA@", data))
    (scratch / "why3.conf").write_text(WHY3_CONFIG.format(driver=driver))
    os.environ["WHY3CONFIG"] = str(scratch / "why3.conf")
    os.environ["OCAMLRUNPARAM"] = "o=400"  # Collecting garbage less often saves a third.


def run(unit: Unit, names: list[str], folder: Path, options: Sequence[str], may_wrap: bool) -> str:
    (folder / "unit.i").write_text(unit.text)
    inlined = ",".join(unit.inlined)
    result = subprocess.run(
        [*FRAMA_C, str(folder / "unit.i"),
         *(["-inline-calls", inlined, "-remove-inlined", inlined] * bool(inlined)),
         *RUN_TIME_ERRORS, *(f"-warn-{name}" for name in WRAPS if not may_wrap),
         "-then", *(f"-no-warn-{name}" for name in WRAPS), *WP, "-wp-fct", ",".join(names),
         # WP would otherwise assume that no pointer reaches a global variable.
         *(["-wp-alias-vars", ",".join(unit.variables)] * bool(unit.variables)),
         "-wp-cache-dir", str(folder), "-wp-out", str(folder), *options],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    (folder / "log").write_text(result.stdout)
    complaints = [message for message in MESSAGE.findall(result.stdout)
                  if (result.returncode != 0 or re.search(r"Warning|Error|Failure", message))
                  and not GOAL.match(message) and not message.startswith(("[rte:", "[kernel] Pars"))
                  and not re.search(rf"Warning:\s+(?:{'|'.join(HARMLESS_WARNINGS)})", message)]
    if complaints or result.returncode != 0:
        raise ProofError("Frama-C objects:\n" + ("".join(complaints) or result.stdout).rstrip())
    return result.stdout


def goal_of(line: re.Match[str], unit: Unit, names: list[str], folder: Path) -> Goal:
    verdict, heading, name, rest = line.groups()
    # WP names a smoke test of a call after the function that is called.
    owner = max((each for each in names if name.startswith(each + "_")), key=len, default=None)
    function = owner or name.partition("_wp_smoke")[0]
    goal = Goal(function, name.removeprefix(function + "_"), "Qed")
    if heading == "Smoke-test":
        is_dead_code = re.search(r"_wp_smoke_dead_(?:code|call|loop|local_init)_s\d+$", name)
        goal.kind = Kind.SMOKE_TEST if is_dead_code else Kind.PRECONDITION
        if verdict == "Failed":
            return goal
    elif rest.startswith(" : Valid"):
        goal.passed = True
        return goal
    path = folder / "typed_real" / f"{name}_Why3_plain_1.why"
    if not (path.exists() and path.stat().st_size):
        raise ProofError(f"{function}: Why3 could not write the goal {goal.clause}")
    try:
        goal.prover, goal.text = "Z3", smtlib.completed(path.read_text(), unit.recursive_logic)
    except ProofError as error:
        raise ProofError(f"{function}: {error}") from error
    path.with_suffix(".smt2").write_text(goal.text)
    return goal


def goals_of(unit: Unit, names: list[str], scratch: Path, options: Sequence[str] = (),
             may_wrap: bool = False) -> list[Goal]:
    """The goals of these functions of the unit."""
    folder = Path(tempfile.mkdtemp(prefix=names[0] + "-", dir=scratch))
    log = run(unit, names, folder, options, may_wrap)
    lines = [line for message in MESSAGE.findall(log) if (line := GOAL.match(message))]
    summary = re.search(r"Proved goals: +\d+ / (\d+)", log)
    if not summary or int(summary[1]) != len({line[3] for line in lines}):
        raise ProofError(f"{names[0]}: no account of its goals\n{log}")
    goals = [goal_of(line, unit, names, folder) for line in lines]

    # WP makes no goal of an error that is certain.
    for name, messages in re.findall(r"annotating function (\w+)(.*?)(?=annotating function|\Z)",
                                     log, re.DOTALL):
        goals += [Goal(name, f"assert_rte_{error}", "none") for error
                  in re.findall(r"guaranteed RTE:\s+assert\s+(\w*)", messages) if name in names]
    return goals
