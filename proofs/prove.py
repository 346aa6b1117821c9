#!/usr/bin/python3
"""Proves the library's contracts, or those of your own C files, over the reals."""

import argparse
import dataclasses
import functools
import gc
import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator

import refute
import report
import solver
import source
import wp
from cache import Cache
from source import Function, ProofError
from wp import Goal

EXPORTS_PER_JOB = 3  # WP sleeps between goals, for up to two thirds of its time.


def goals_of_file(functions: list[Function], options: argparse.Namespace,
                  scratch: Path) -> list[Goal]:
    """One run of Frama-C for each file, so a header has the same goals alone as in the whole."""
    promising = [function for function in functions if "ensures" in function.contract]
    goals = []
    if promising:
        goals = wp.goals_of(source.includes([functions[0].path]), promising, options.include,
                            scratch, wp.DEAD_CODE_TESTS if options.dead_code else wp.SMOKE_TESTS)
    promised = {goal.function for goal in goals if "ensures" in goal.clause}
    return goals + [Goal(function.name, "a contract that ensures something", "none")
                    for function in functions if function.name not in promised]


def trusted_smoke_tests(include: Path, scratch: Path) -> list[Goal]:
    """For each trusted contract, a caller that concludes 'false' from it. That must fail."""
    text = source.includes([include / source.TRUSTED])
    callers = []
    for function in source.provable_functions([include / source.TRUSTED], include):
        parameters = function.signature[function.signature.index("("):]
        arguments = ", ".join(re.findall(r"(\w+)\s*[,)]", parameters))
        callers.append(dataclasses.replace(function, name=f"after_{function.name}"))
        call = f"{function.name}({arguments});"
        if function.is_lemma:
            call = f"/*@ ghost {call} */"
        text += (f"/*@ ensures wp_smoke_trusted_contract: \\false; */\n"
                 f"void after_{function.name}{parameters} {{ {call} }}\n")
    return [dataclasses.replace(goal, function=goal.function.removeprefix("after_"))
            for goal in wp.goals_of(text, callers, include, scratch) if goal.is_smoke_test]


def solved(goals: list[Goal], jobs: int) -> Iterator[Goal]:
    """Each goal starts from a copy of this process, so none depends on those before it."""
    waiting = [goal for goal in reversed(goals) if goal.path]
    running: dict[int, Goal] = {}
    while waiting or running:
        if waiting and len(running) < jobs:
            goal = waiting.pop()
            job = functools.partial(solver.verdict, goal.text, goal.about_memory,
                                    solver.SHORT if goal.is_smoke_test else solver.FULL)
            running[solver.start(job, solver.CPU_SECONDS_PER_GOAL)] = goal
            continue
        child, status, usage = os.wait4(-1, 0)
        goal = running.pop(child)
        goal.proven = status == 0
        goal.cpu_seconds = round(usage.ru_utime + usage.ru_stime, 2)
        if os.waitstatus_to_exitcode(status) == solver.BROKEN:
            raise ProofError(f"{goal.function}: the solver broke down on {goal.clause}")
        yield goal


def prove(functions: list[Function], options: argparse.Namespace, scratch: Path) -> list[Goal]:
    wp.configure(scratch)
    files: dict[Path, list[Function]] = {}
    for function in functions:
        files.setdefault(function.path, []).append(function)
    trusted = files.pop(options.include / source.TRUSTED, None)
    longest_first = sorted(files, key=lambda path: -path.stat().st_size)
    with ThreadPoolExecutor(EXPORTS_PER_JOB * options.jobs) as pool:
        started = {path: pool.submit(goals_of_file, files[path], options, scratch)
                   for path in longest_first}
        exports = [started[path] for path in files]
        if trusted or not options.targets:
            exports.append(pool.submit(trusted_smoke_tests, options.include, scratch))
    goals = [goal for export in exports for goal in export.result()]

    cache = Cache(enabled=not options.report)
    for goal in goals:
        if goal.path and cache.has_passed(goal):
            goal.proven, goal.path, goal.prover = not goal.is_smoke_test, None, "cache"
    for goal in solved(goals, options.jobs):
        cache.remember(goal)
        if options.verbose:
            verdict = "ok" if goal.passed else "FAILED"
            print(f"{verdict:6} {goal.cpu_seconds:6.2f} s  {goal.function}: {goal.clause}",
                  flush=True)
    return goals


def complaint(goal: Goal) -> str:
    if goal.is_smoke_test:
        return "contradiction or dead code"
    return "does not follow" if refute.is_refuted(goal) else "not proven"


def summary(goals: list[Goal]) -> str:
    claims = [goal for goal in goals if not goal.is_smoke_test]
    smoke_tests = [goal for goal in goals if goal.is_smoke_test]
    cached = sum(goal.prover == "cache" for goal in goals)
    return (f"Proved {sum(goal.passed for goal in claims)} of {len(claims)} goals"
            f" in {len({goal.function for goal in claims})} functions, and passed"
            f" {sum(goal.passed for goal in smoke_tests)} of {len(smoke_tests)} smoke tests."
            + (f" {cached} verdicts came from the cache." if cached else ""))


def common_options(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    add = parser.add_argument
    add("targets", nargs="*", metavar="FILE|FUNCTION", help="default: the whole library")
    add("-j", "--jobs", type=int, default=len(os.sched_getaffinity(0)))
    add("-v", "--verbose", action="store_true", help="show each verdict")
    add("--include", type=lambda path: Path(path).resolve(), default=source.ROOT / "include",
        help="the folder that holds pinhole/")
    return parser


def parse_options() -> argparse.Namespace:
    parser = common_options(__doc__)
    add = parser.add_argument
    add("--dead-code", action="store_true", help="also look for code that no real input reaches")
    add("--report", type=Path, metavar="FOLDER", help="write report.md and goals.json there")
    add("--keep", type=Path, metavar="FOLDER", help="keep the goals as SMT-LIB files")
    return parser.parse_intermixed_args()


def prove_and_tell(options: argparse.Namespace, scratch: Path) -> bool:
    functions = source.select(options.targets, options.include)
    goals = prove(functions, options, scratch)
    if not goals:
        raise ProofError("there is no function to prove")
    places = {function.name: f"{function.place}: " for function in functions}
    failures = [goal for goal in goals if not goal.passed]
    for goal in failures:
        print(f"{places.get(goal.function, '')}{goal.function}: {complaint(goal)}: {goal.clause}",
              file=sys.stderr)
    if options.report:
        report.write(options.report, functions, goals, summary(goals))
    print(summary(goals))
    return not failures


def main() -> int:
    gc.disable()  # A collection in a forked process would copy all its pages.
    options = parse_options()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(options.keep or scratch).resolve()
            folder.mkdir(parents=True, exist_ok=True)
            return 0 if prove_and_tell(options, folder) else 1
    except (ProofError, OSError) as error:
        print(f"prove: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
