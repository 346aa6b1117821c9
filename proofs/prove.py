#!/usr/bin/python3
"""Proves the library's contracts, or those of your own C files, over the reals."""

import argparse
import dataclasses
import functools
import gc
import json
import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import solver
import wp

TRUSTED = "pinhole/internal/libm.h"
DEFINITION = re.compile(
    r"^(?:  void |(?:\w+ )+\*?|)(?!if\b|for\b)(\w+)\(([^;{}()]*)\)\s*\{", re.MULTILINE)

# WP would take these for granted, since we ask it only about functions.
ASSUMPTION = re.compile(r"\b(?:axiom|lemma)\s+\w+\s*[:{]|[@;]\s*admit\b")


def functions_in(source: Path) -> dict[str, bool]:
    """The functions and ghost lemmas that a file defines, and whether each has a pointer."""
    text = source.read_text()
    if assumption := ASSUMPTION.search(text):
        raise wp.ToolError(f"{source}: '{assumption[0]}' would be assumed: use a ghost function")
    functions = {match[1]: "*" in match[0] or "[" in match[0]
                 for match in DEFINITION.finditer(text)}
    for name in re.findall(r"(?:\bstatic inline [^(;=]*?|@/\s*void )(\w+)\(", text):
        if name not in functions:
            raise wp.ToolError(f"{source}: cannot find the definition of {name}")
    return functions


def library_headers(include: Path) -> list[Path]:
    """pinhole.h and all that it includes."""
    headers = [include / "pinhole/pinhole.h"]
    for header in headers:
        for name in re.findall(r'^#include "(.*)"', header.read_text(), re.MULTILINE):
            path = (header.parent / name).resolve()
            if path not in headers:
                headers.append(path)
    return [header for header in headers if header != include / TRUSTED]


def select(targets: list[str], include: Path) -> dict[Path, dict[str, bool]]:
    """The functions to prove, by file. A target is a file, or a header or function of ours."""
    library = {header: functions_in(header) for header in library_headers(include)}
    chosen = {} if targets else library
    for target in targets:
        paths = [Path(target).resolve(), include / "pinhole" / target]
        homes = [header for header, functions in library.items() if target in functions]
        if homes:
            chosen.setdefault(homes[0], {})[target] = library[homes[0]][target]
        elif path := next(filter(Path.is_file, paths), None):
            chosen[path] = functions_in(path)
        else:
            raise wp.ToolError(f"{target}: no such file, header or function")
    return {path: functions for path, functions in chosen.items() if functions}


def goals_of(source: Path, functions: dict[str, bool], folder: Path,
             options: argparse.Namespace) -> list[wp.Goal]:
    folder.mkdir(parents=True, exist_ok=True)
    unit = folder / "unit.c"
    unit.write_text(f'#include "{source}"\n')
    of_values = [name for name, has_pointer in functions.items() if not has_pointer]
    of_memory = [name for name, has_pointer in functions.items() if has_pointer]
    goals = []
    if of_values:
        goals += wp.export(unit, options.include, of_values, folder, options.smoke)
    if of_memory:
        goals += wp.prove_with_memory(unit, options.include, of_memory)
    promised = {goal.function for goal in goals if goal.clause.startswith("ensures")}
    return goals + [wp.Goal(name, "a contract that ensures something", "none")
                    for name in functions if name not in promised]


def solve(goals: list[wp.Goal], options: argparse.Namespace) -> None:
    """Each goal starts from a copy of this process, so none depends on those before it."""
    waiting = [goal for goal in reversed(goals) if goal.path]
    running: dict[int, wp.Goal] = {}
    while waiting or running:
        if waiting and len(running) < options.jobs:
            goal = waiting.pop()
            job = functools.partial(solver.verdict, str(goal.path), () if goal.is_smoke_test else solver.FULL)
            running[solver.start(job, solver.CPU_SECONDS_PER_GOAL)] = goal
            continue
        child, status, usage = os.wait4(-1, 0)
        goal = running.pop(child)
        goal.proven = status == 0
        goal.cpu_seconds = round(usage.ru_utime + usage.ru_stime, 2)
        if options.verbose:
            verdict = "ok" if goal.passed else "FAILED"
            print(f"{verdict:6} {goal.cpu_seconds:6.2f} s  {goal.function}: {goal.clause}",
                  flush=True)
        if options.first_failure and not goal.passed:
            for untried in waiting:
                goals.remove(untried)
            waiting.clear()


def prove(options: argparse.Namespace, scratch: Path) -> list[wp.Goal]:
    wp.configure(scratch)
    with ThreadPoolExecutor(options.jobs) as pool:
        files = [pool.submit(goals_of, source, functions, scratch / f"{i}-{source.stem}", options)
                 for i, (source, functions)
                 in enumerate(select(options.targets, options.include).items())]
    goals = [goal for file in files for goal in file.result()]
    solve(goals, options)
    return goals


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("targets", nargs="*", metavar="FILE|FUNCTION", help="default: the whole library")
    add("-j", "--jobs", type=int, default=len(os.sched_getaffinity(0)))
    add("-v", "--verbose", action="store_true", help="show each goal's CPU time")
    add("--include", type=lambda path: Path(path).resolve(), default=wp.HERE.parent / "include",
        help="the folder that holds pinhole/")
    add("--smoke", action="store_true", help="also look for contradictions and dead code")
    add("--first-failure", action="store_true", help="stop at the first goal that fails")
    add("--json", type=Path, metavar="FILE", help="write every goal's verdict")
    add("--keep", type=Path, metavar="FOLDER", help="keep the goals as SMT-LIB files")
    return parser.parse_args()


def main() -> int:
    gc.disable()
    options = parse_options()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(options.keep or scratch).resolve()
            folder.mkdir(parents=True, exist_ok=True)
            goals = prove(options, folder)
    except (wp.ToolError, OSError) as error:
        print(f"prove: {error}", file=sys.stderr)
        return 2

    if options.json:
        rows = [{**dataclasses.asdict(goal), "passed": goal.passed} for goal in goals]
        for row in rows:
            del row["path"]
        options.json.write_text(json.dumps(rows, indent=1) + "\n")
    failures = [goal for goal in goals if not goal.passed]
    for goal in failures:
        problem = "contradiction or dead code" if goal.is_smoke_test else "not proven"
        print(f"{goal.function}: {problem}: {goal.clause}", file=sys.stderr)
    claims = [goal for goal in goals if not goal.is_smoke_test]
    print(f"Proved {sum(goal.proven for goal in claims)} of {len(claims)} goals"
          f" in {len({goal.function for goal in claims})} functions.")
    return 0 if claims and not failures else 1


if __name__ == "__main__":
    sys.exit(main())
