"""Runs Z3 in copies of this process, so that no verdict depends on the goals before it.

Limits count steps or CPU time, so that a busy machine gives the same verdict."""

import os
import signal
import traceback
from typing import Any, Callable

import z3  # type: ignore

from terms import Term

Limits = tuple[float, ...]
# Every strategy gets the short time before any gets the long one.
SHORT: Limits = (0.1,)
FULL: Limits = (0.1, 2.0)
CPU_SECONDS_PER_GOAL = 60.0

# How a process ends, unless its time runs out.
PROVEN, OPEN, HAS_MODEL, BROKEN = range(4)

queries_file: str | None = None
patience = 1  # multiplies every limit


def keep_queries(path: str) -> None:
    """From now on, each formula that Z3 finds contradictory is added to this file."""
    global queries_file
    queries_file = path


def record(formula: Term) -> None:
    if queries_file:
        solver = z3.Solver()
        solver.add(formula)
        with open(queries_file, "a", encoding="utf-8") as file:
            file.write(f"(set-logic ALL)\n{solver.sexpr()}(check-sat)\n(reset)\n")


def start(job: Callable[[], int], cpu_seconds: float) -> int:
    """Runs a job in a copy of this process, whose exit status is the job's answer."""
    child = os.fork()
    if child == 0:
        status = BROKEN
        try:
            signal.setitimer(signal.ITIMER_PROF, cpu_seconds * patience)
            status = job()
        except Exception:
            os.write(2, traceback.format_exc()[-600:].encode())
        finally:
            os._exit(status)
    return child


def outcome_of(job: Callable[[], int], cpu_seconds: float) -> int:
    return os.waitstatus_to_exitcode(os.waitpid(start(job, cpu_seconds), 0)[1])


def attempt(tactic: Any, formula: Term, cpu_seconds: float) -> int:
    def job() -> int:
        solver = tactic.solver()
        solver.add(formula)
        answer = solver.check()
        return PROVEN if answer == z3.unsat else HAS_MODEL if answer == z3.sat else OPEN

    outcome = outcome_of(job, cpu_seconds)
    if outcome == PROVEN:
        record(formula)
    return outcome
