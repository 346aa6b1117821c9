#!/usr/bin/python3 -B
"""Proves the contracts of your C files, or those of the library, over the reals."""

import argparse
import dataclasses
import functools
import gc
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator

try:
    import z3  # type: ignore # noqa: F401
except ImportError:
    sys.exit("prove: cannot find Z3 for Python. On Debian it is python3-z3.")

import examples
import processes
import report
import solver
import source
import wp
from cache import Cache
from gate import user_files
from gate.unit import WITNESS, Library, Unit
from source import Function, ProofError
from wp import Goal, Kind

EXPORTS_PER_JOB = 2  # WP sleeps between goals.
SECOND_PATIENCE = 5
EXAMPLE_PATIENCE = 2  # A busy machine should find the same counter-example.


def goals_of(unit: Unit | None, functions: list[Function], options: argparse.Namespace,
             scratch: Path) -> list[Goal]:
    """A function that ensures nothing fails, unless it is a witness."""
    provable = {each.name for each in unit.functions} if unit else set()
    names = [each.name for each in functions if each.name in provable]
    tests = wp.DEAD_CODE_TESTS if options.dead_code else wp.SMOKE_TESTS
    goals = wp.goals_of(unit, names, scratch, tests, options.wrap) if unit and names else []
    promised = {goal.function for goal in goals if "ensures" in goal.clause}
    return goals + [Goal(each.name, "a contract that ensures something", "none")
                    for each in functions
                    if each.name not in promised and not each.name.startswith(WITNESS)]


def goals_of_header(functions: list[Function], options: argparse.Namespace,
                    scratch: Path) -> list[Goal]:
    """A header is one unit, so a function has the same goals alone as in the whole."""
    library = source.library_at(options.include)
    unit = library.unit([each.name for each in library.functions
                         if each.file == str(functions[0].path)])
    return goals_of(unit, functions, options, scratch)


def trusted_smoke_tests(include: Path, scratch: Path) -> list[Goal]:
    """For each trusted contract, a caller that concludes 'false' from it. That must fail."""
    text = ""
    functions = source.select([str(include / source.TRUSTED)], include)
    for function in functions:
        parameters = function.signature[function.signature.index("("):]
        arguments = ", ".join(re.findall(r"(\w+)\s*[,)]", parameters))
        call = f"{function.name}({arguments});"
        if function.is_lemma:
            call = f"/*@ ghost {call} */"
        text += (f"/*@ ensures trusted_contract: \\false; */\n"
                 f"void after_{function.name}{parameters} {{ {call} }}\n")
    names = [f"after_{function.name}" for function in functions]
    unit = Library(include, text).unit(names, judged=False)
    return [dataclasses.replace(goal, function=goal.function.removeprefix("after_"), passed=False,
                                kind=Kind.SMOKE_TEST)
            for goal in wp.goals_of(unit, names, scratch)
            if goal.clause == "ensures_trusted_contract"]


def library_goals(functions: list[Function], options: argparse.Namespace,
                  scratch: Path) -> list[Goal]:
    files: dict[Path, list[Function]] = {}
    for function in functions:
        files.setdefault(function.path, []).append(function)
    trusted = files.pop(options.include / source.TRUSTED, None)
    longest_first = sorted(files, key=lambda path: -path.stat().st_size)
    with ThreadPoolExecutor(EXPORTS_PER_JOB * options.jobs) as pool:
        started = {path: pool.submit(goals_of_header, files[path], options, scratch)
                   for path in longest_first}
        exports = [started[path] for path in files]
        if trusted or not options.targets:
            exports.append(pool.submit(trusted_smoke_tests, options.include, scratch))
    errors = [str(error) for export in exports if (error := export.exception())]
    if all(isinstance(export.exception(), ProofError | None) for export in exports) and errors:
        raise ProofError("\n".join(dict.fromkeys(errors)))
    return [goal for export in exports for goal in export.result()]


def functions_and_goals(options: argparse.Namespace,
                        scratch: Path) -> tuple[list[Function], list[Goal]]:
    """A name is that of a function in the user's files, or else in the library."""
    library = source.library_at(options.include)
    paths = [Path(target).resolve() for target in options.targets
             if Path(target).is_file() and not source.header_of(target, options.include)]
    rest = [target for target in options.targets if Path(target).resolve() not in paths]
    known = {each.name for each in library.functions}
    own = [target for target in rest
           if paths and target not in known and not source.header_of(target, options.include)]
    rest = [target for target in rest if target not in own]

    functions = source.select(rest, options.include) if rest or not paths else []
    goals = library_goals(functions, options, scratch) if rest or not paths else []
    if paths:
        unit, unproven = user_files.unit(paths, own, library, options.flags)
        theirs = list(map(source.function_of, [*unit.functions, *unproven]))
        functions += theirs
        goals += goals_of(unit, theirs, options, scratch)
    return functions, goals


def verdict(goal: Goal, queries: Path | None) -> int:
    if goal.kind is Kind.PRECONDITION:
        return examples.verdict(goal.text)
    if goal.kind is Kind.SMOKE_TEST:
        return solver.verdict(goal.text, processes.SHORT)
    if queries:
        processes.keep_queries(str(queries / f"{goal.function}-{goal.clause}.smt2"))
    return solver.verdict(goal.text)


def solved(goals: list[Goal], jobs: int, queries: Path | None = None) -> Iterator[Goal]:
    """Each goal starts from a copy of this process, so none depends on those before it."""
    waiting = [goal for goal in reversed(goals) if goal.text and not goal.passed]
    running: dict[int, Goal] = {}
    while waiting or running:
        if waiting and len(running) < jobs:
            goal = waiting.pop()
            job = functools.partial(verdict, goal, queries)
            running[processes.start(job, processes.CPU_SECONDS_PER_GOAL)] = goal
            continue
        child, status, usage = os.wait4(-1, 0)
        goal = running.pop(child)
        goal.passed = (status == 0) != (goal.kind is Kind.SMOKE_TEST)
        goal.cpu_seconds = round(usage.ru_utime + usage.ru_stime, 2)
        if os.waitstatus_to_exitcode(status) == processes.BROKEN:
            raise ProofError(f"{goal.function}: the solver broke down on {goal.clause}")
        yield goal


def decide(goals: list[Goal], functions: list[Function], options: argparse.Namespace) -> None:
    cache = Cache(enabled=not options.report and not options.queries)
    witnessed = {each.name.removeprefix(WITNESS) for each in functions
                 if each.name.startswith(WITNESS)}
    for goal in goals:
        if goal.text and goal.clause == "wp_smoke_default_requires" and goal.function in witnessed:
            goal.passed, goal.prover = True, "witness"
        elif goal.text and cache.has_passed(goal):
            goal.passed, goal.prover = True, "cache"
    for goal in solved(goals, options.jobs, options.queries):
        cache.remember(goal)
        if options.verbose:
            print(f"{'ok' if goal.passed else 'FAILED':6} {goal.cpu_seconds:6.2f} s"
                  f"  {goal.function}: {goal.clause}", flush=True)


def try_again(goals: list[Goal], options: argparse.Namespace) -> None:
    """With more time, since a slow processor must not fail the library's own proof."""
    processes.patience = SECOND_PATIENCE
    decide([goal for goal in goals if not goal.passed and goal.kind is not Kind.SMOKE_TEST], [],
           options)
    processes.patience = 1


def complaint(goal: Goal) -> str:
    if goal.kind is Kind.PRECONDITION and goal.text and processes.outcome_of(
            lambda: solver.verdict(goal.text, processes.SHORT), processes.CPU_SECONDS_PER_GOAL):
        return (f"found no input that meets its precondition: if there is one, call it with that in"
                f" a function named {WITNESS}{goal.function}")
    if goal.kind is not Kind.CLAIM:
        return f"contradiction or dead code: {goal.clause}"
    processes.patience = EXAMPLE_PATIENCE
    inputs = examples.example(goal.text) if goal.text else None
    processes.patience = 1
    if inputs is None:
        return f"not proven: {goal.clause}"
    return f"does not follow: {goal.clause}" + f"\n    for {inputs}" * bool(inputs)


def summary(goals: list[Goal]) -> str:
    def share(kind: Kind) -> str:
        own = [goal for goal in goals if goal.kind is kind]
        return f"{sum(goal.passed for goal in own)} of {len(own)}"

    functions = {goal.function for goal in goals if goal.kind is Kind.CLAIM}
    cached = sum(goal.prover == "cache" for goal in goals)
    return (f"Proved {share(Kind.CLAIM)} goals in {len(functions)} functions, met"
            f" {share(Kind.PRECONDITION)} preconditions, and passed {share(Kind.SMOKE_TEST)} smoke"
            " tests." + (f" {cached} verdicts came from the cache." if cached else ""))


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
    for flag, value, meaning in (("-I", "FOLDER", "look there for headers"),
                                 ("-D", "NAME[=VALUE]", "define a macro"),
                                 ("-U", "NAME", "undefine a macro")):
        add(flag, dest="flags", action="append", default=[], type=flag.__add__, metavar=value,
            help=f"{meaning}, as a compiler does")
    add("--wrap", action="store_true", help="let unsigned arithmetic and narrowing casts wrap")
    add("--dead-code", action="store_true", help="also look for code that no real input reaches")
    add("--report", type=Path, metavar="FOLDER", help="write report.md and goals.json there")
    add("--keep", type=Path, metavar="FOLDER", help="keep the goals as SMT-LIB files")
    add("--queries", type=Path, metavar="FOLDER", help="make it, and keep Z3's final queries there")
    return parser.parse_intermixed_args()


def prove_and_tell(options: argparse.Namespace, scratch: Path) -> bool:
    wp.configure(scratch)
    functions, goals = functions_and_goals(options, scratch)
    if options.queries:
        options.queries.mkdir(parents=True)
    decide(goals, functions, options)
    if not options.targets:
        try_again(goals, options)
    if not goals:
        raise ProofError("there is no function to prove")
    places = {function.name: f"{function.place}: " for function in functions}
    failures = [goal for goal in goals if not goal.passed]
    for goal in failures:
        print(f"{places.get(goal.function, '')}{goal.function}: {complaint(goal)}", file=sys.stderr)
    if options.report:
        report.write(options.report, functions, goals, summary(goals))
    print("FAILED. " * bool(failures) + summary(goals))
    return not failures


def main() -> int:
    gc.disable()  # A collection in a forked process would copy all its pages.
    options = parse_options()
    if missing := [tool for tool in ("gcc", "frama-c", "why3") if not shutil.which(tool)]:
        sys.exit(f"prove: cannot find {missing[0]}. On Debian: gcc, frama-c-base and why3.")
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
