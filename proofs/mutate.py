#!/usr/bin/python3
"""Plants faults in a library that is proven, and requires that each breaks the proof."""

import argparse
import gc
import itertools
import shutil
import sys
import tempfile
import tomllib
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import faults
import prove
import refute
import source
import wp
from faults import Mutant
from gate.unit import Library
from source import Function, ProofError
from wp import Goal

MUTANTS_PER_FUNCTION = 2
FUNCTIONS_PER_RUN = 12  # Frama-C takes as long to start as to read several mutants.
LISTS = tomllib.loads((wp.HERE / "mutants.toml").read_text())
EQUIVALENT = {mutant for entry in LISTS["equivalent"] for mutant in entry["mutants"]}


class Verdict(NamedTuple):
    mutant: str
    clause: str | None = None  # the one that rejects it
    refuted: bool = False  # by numbers that break the goal, and not by running out of time


def is_proven(goal: Goal) -> bool:
    return goal.passed or any(done.passed for done in prove.solved([goal], 1))


def failure_among(goals: list[Goal], patient: bool) -> tuple[str, bool] | None:
    """A goal that `make prove` would not prove, and whether it is refuted."""
    for goal in goals:
        if refute.is_refuted(goal):
            return goal.clause, True
    return next(((goal.clause, False) for goal in goals if patient and not is_proven(goal)), None)


def goals_of_copies(copies: list[tuple[Function, str]], include: Path, scratch: Path,
                    *options: str) -> list[list[Goal]]:
    """The goals of each function, if it had that body."""
    names = [f"copy_{number:03}" for number in range(len(copies))]
    text = "".join(faults.copy_of(function, name, body)
                   for (function, body), name in zip(copies, names))
    goals = wp.goals_of(Library(include, text).unit(names, judged=False), names, scratch, options)
    return [[goal for goal in goals if goal.function == name] for name in names]


def judge_in_full(mutant: Mutant, include: Path, scratch: Path) -> Verdict:
    """Running out of time counts against a mutant only if an unchanged copy does not."""
    function = mutant.function
    (goals,) = goals_of_copies([(function, mutant.body)], include, scratch)
    verdict = Verdict(str(mutant), *(failure_among(goals, patient=True) or ()))
    if verdict.clause and not verdict.refuted:
        (sound,) = goals_of_copies([(function, function.body)], include, scratch)
        if not all(is_proven(goal) for goal in sound if goal.clause == verdict.clause):
            raise ProofError(f"{function.name}: not proven as it stands: {verdict.clause}")
    return verdict


def judge(mutants: list[Mutant], include: Path, scratch: Path) -> list[Verdict]:
    """Most are refuted at their contract's first clause. Only the rest meet all of it."""
    labels = sorted({label for mutant in mutants for label in mutant.function.labels[:1]})
    first_goals = goals_of_copies([(mutant.function, mutant.body) for mutant in mutants], include,
                                  scratch, "-wp-prop", ",".join(labels or ["@ensures"]))
    return [Verdict(str(mutant), *failure) if (failure := failure_among(goals, patient=False))
            else judge_in_full(mutant, include, scratch)
            for mutant, goals in zip(mutants, first_goals)]


def judge_formula(formula: dict[str, Any], include: Path, scratch: Path) -> list[Verdict]:
    """Edits a copy of the headers. The clause that the list names must fail."""
    copy = Path(tempfile.mkdtemp(dir=scratch))
    shutil.copytree(include / "pinhole", copy / "pinhole")
    for header, right, wrong in formula["edits"]:
        path = copy / "pinhole" / header
        if path.read_text().count(right) != 1:
            raise ProofError(f"mutants.toml: {header} must hold '{right}' exactly once")
        path.write_text(path.read_text().replace(right, wrong))
    name = formula["function"]
    goals = wp.goals_of(Library(copy).unit([name]), [name], scratch)
    failure = failure_among([goal for goal in goals if formula["clause"] in goal.clause], True)
    return [Verdict(f"{name}: wrong formula: {formula['name']}", *(failure or ()))]


def is_listed_as_equivalent(mutant: Mutant) -> bool:
    return f"{mutant.function.name}: {mutant.line}" in EQUIVALENT


def refuse_stale_entries(functions: list[Function]) -> None:
    possible = {f"{function.name}: {mutant.line}"
                for function in functions for mutant in faults.candidates(function)}
    if stale := sorted(EQUIVALENT - possible):
        raise ProofError(f"mutants.toml: there is no such mutant as '{stale[0]}'")


def plan(functions: list[Function], include: Path, each: int = MUTANTS_PER_FUNCTION,
         seed: int = 0) -> tuple[list[Mutant], list[Mutant]]:
    """The mutants to reject, and those that were drawn but are listed as equivalent."""
    chosen = faults.choose([function for function in functions if function.is_code],
                           include, each, seed, is_listed_as_equivalent)
    equivalent = [mutant for mutant in chosen if is_listed_as_equivalent(mutant)]
    return [mutant for mutant in chosen if mutant not in equivalent], equivalent


def tell(verdict: Verdict, verbose: bool) -> None:
    if not verdict.clause:
        print(f"SURVIVED {verdict.mutant}", file=sys.stderr, flush=True)
    elif verbose:
        how = "refuted" if verdict.refuted else "unproven"
        print(f"{how:8} {verdict.mutant}  [{verdict.clause}]", flush=True)


def mutate(options: argparse.Namespace, scratch: Path) -> bool:
    wp.configure(scratch)
    functions = source.select(options.targets, options.include)
    if not options.targets:
        refuse_stale_entries(functions)
    mutants, equivalent = plan(functions, options.include, options.each, options.seed)
    if options.sample is not None:
        sample = faults.shuffled(mutants, options.seed + 1)[:options.sample]
        mutants, equivalent = [mutant for mutant in mutants if mutant in sample], []
    groups = [list(group) for _, group in itertools.groupby(mutants, lambda m: m.function)]
    batches = [list(itertools.chain(*groups[start:start + FUNCTIONS_PER_RUN]))
               for start in range(0, len(groups), FUNCTIONS_PER_RUN)]
    formulas = [formula for formula in LISTS["wrong_formula"]
                if any(function.name == formula["function"] for function in functions)
                or not options.targets]

    verdicts: list[Verdict] = []
    broken = False
    with ProcessPoolExecutor(options.jobs) as pool:
        jobs = [pool.submit(judge, batch, options.include, scratch) for batch in batches]
        jobs += [pool.submit(judge_formula, each, options.include, scratch) for each in formulas]
        for job in jobs:
            if error := job.exception():
                broken = True
                print(f"mutate: {error}", file=sys.stderr, flush=True)
                continue
            for verdict in job.result():
                verdicts.append(verdict)
                tell(verdict, options.verbose)
    rejected = [verdict for verdict in verdicts if verdict.clause]
    print(f"Rejected {len(rejected)} of {len(verdicts)} mutants in {len(groups)} functions,"
          f" {sum(verdict.refuted for verdict in rejected)} of them by numbers that break a goal."
          + (f" Another {len(equivalent)} are listed as equivalent." if equivalent else ""))
    return 0 < len(rejected) == len(verdicts) and not broken


def main() -> int:
    gc.disable()
    parser = prove.common_options(__doc__)
    add = parser.add_argument
    add("--each", type=int, default=MUTANTS_PER_FUNCTION, metavar="N",
        help="mutants of each function (default: %(default)s)")
    add("--sample", type=int, metavar="N", help="only N of them in all, and the wrong formulas")
    add("--seed", type=int, default=0, help="draw other mutants")
    options = parser.parse_intermixed_args()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            return 0 if mutate(options, Path(scratch)) else 1
    except (ProofError, OSError) as error:
        print(f"mutate: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
