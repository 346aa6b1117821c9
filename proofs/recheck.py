#!/usr/bin/python3
"""Has cvc5 check the final queries of a proof: those that Z3 found contradictory."""

import argparse
import os
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CPU_SECONDS_PER_QUERY = 1
CVC5 = ["prlimit", f"--cpu={CPU_SECONDS_PER_QUERY}", "--core=0", "cvc5", "--lang=smt2", "--quiet",
        "--nl-ext-tplanes"]
# Z3 prints every macro that it has read, though it has expanded them all.
MACROS = re.compile(r"^\(define-funs-rec .*?\n(?=\()", re.DOTALL | re.MULTILINE)


def answer_to(query: str) -> str:
    words = subprocess.run(CVC5, input=MACROS.sub("", query), capture_output=True, text=True,
                           check=False).stdout.split()
    return words[0] if words and words[0] in ("sat", "unsat", "(error") else "unknown"


def answers_for(goal: Path) -> list[str]:
    return [answer_to(query) for query in dict.fromkeys(goal.read_text().split("(reset)\n")[:-1])]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("queries", type=Path, help="the folder from prove.py --queries")
    parser.add_argument("-j", "--jobs", type=int, default=len(os.sched_getaffinity(0)))
    parser.add_argument("-v", "--verbose", action="store_true", help="name each goal left open")
    options = parser.parse_args()
    goals = sorted(options.queries.glob("*.smt2"))
    if not goals:
        sys.exit(f"recheck: {options.queries} holds no query")
    with ThreadPoolExecutor(options.jobs) as pool:
        answers = dict(zip(goals, pool.map(answers_for, goals)))

    for goal, own in answers.items():
        for answer, words in (("sat", "cvc5 DISAGREES"), ("(error", "cvc5 cannot read it"),
                              *[("unknown", "not confirmed")] * options.verbose):
            if answer in own:
                print(f"{goal.stem}: {words}", file=sys.stderr)
    counts = Counter(answer for own in answers.values() for answer in own)
    whole = sum(set(own) == {"unsat"} for own in answers.values())
    print(f"cvc5 confirms {counts['unsat']:,} of {counts.total():,} queries"
          f" ({counts['unsat'] / counts.total():.1%}), which is all those of {whole:,} of"
          f" {len(goals):,} goals ({whole / len(goals):.1%}). It contradicts {counts['sat']}.")
    return 1 if counts["sat"] or counts["(error"] else 0


if __name__ == "__main__":
    sys.exit(main())
