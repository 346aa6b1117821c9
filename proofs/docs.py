#!/usr/bin/python3
"""Rewrites docs/reference.md, and the blocks of docs/proofs.md that come from the proof."""

import argparse
import difflib
import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import mutate
import reference
import source
from source import ROOT, Function, ProofError

INCLUDE = ROOT / "include"
GOAL_KINDS = ("ensures", "assert_rte", "assigns", "")  # by the start of a goal's name
# A fault in one of these cannot make a proof pass.
NOT_TRUSTED = {"multiples.py", "refute.py", "mutate.py", "faults.py", "report.py", "docs.py",
               "reference.py", "recheck.py", "cache.py"}


def goals_table(functions: list[Function], goals: list[dict[str, Any]]) -> str:
    """It holds no times, so that it is the same on every machine."""
    claims = [goal for goal in goals if goal["kind"] == "claim"]
    if (not all(goal["passed"] for goal in goals)
            or {goal["function"] for goal in claims} != {function.name for function in functions}):
        raise ProofError("the report is not that of a whole, passing proof: run `make prove`")
    kinds = {"Public functions": [each for each in functions if each.is_public],
             "Their helpers": [each for each in functions if each.is_code and not each.is_public],
             "Theorems, lemmas and witnesses": [each for each in functions if not each.is_code],
             "**All**": functions}
    rows = ["| | Count | Postconditions | No run-time error | `assigns` | Other goals | All |",
            "|---|--:|--:|--:|--:|--:|--:|"]
    for kind, members in kinds.items():
        names = {function.name for function in members}
        counts = Counter(kind_of(goal["clause"]) for goal in claims if goal["function"] in names)
        figures = [len(members), *(counts[each] for each in GOAL_KINDS), counts.total()]
        rows.append(f"| {kind} | {' | '.join(f'{figure:,}' for figure in figures)} |")
    others = Counter(goal["kind"] for goal in goals)
    return "\n".join([*rows, "", reference.paragraph(
        f"WP's own simplifier settles {sum(goal['prover'] == 'Qed' for goal in claims):,} of them,"
        f" and Z3 the rest. Each of the {others['precondition']} functions with a precondition has"
        f" a witness: an input that meets it. The proof that no NaN comes out covers the"
        f" {sum(each.is_public and each.can_fail for each in functions)} public"
        " functions that return a status.")])


def kind_of(clause: str) -> str:
    return next(each for each in GOAL_KINDS if clause.startswith(each))


def scripts_sentence() -> str:
    lines = sum(len(path.read_text().splitlines()) for path in (ROOT / "proofs").rglob("*")
                if path.suffix in (".py", ".cpp", ".drv", ".h") and path.name not in NOT_TRUSTED)
    return ("- The [scripts](../proofs/README.md#the-scripts) that drive them:"
            f" about {round(lines, -2):,} lines.")


def mutants_sentence(functions: list[Function]) -> str:
    mutants, equivalent = mutate.plan(functions, INCLUDE)
    return reference.paragraph(
        f"The proofs reject {len(mutants):,} faults in"
        f" {len({mutant.function for mutant in mutants})} functions."
        f" Another {len(equivalent)} that are drawn change nothing over the reals.")


def with_blocks(text: str, blocks: dict[str, str]) -> str:
    for name, block in blocks.items():
        before, opener, rest = text.partition(f"<!-- make docs: {name} -->\n")
        _, closer, after = rest.partition("<!-- end -->")
        if not closer:
            raise ProofError(f"docs/proofs.md: cannot find the block '{name}'")
        text = f"{before}{opener}{block}\n{closer}{after}"
    return text


def pages(goals_file: Path) -> dict[Path, str]:
    functions = source.select([], INCLUDE)
    proofs = ROOT / "docs/proofs.md"
    return {ROOT / "docs/reference.md": reference.page(functions, INCLUDE),
            proofs: with_blocks(proofs.read_text(), {
                "goals": goals_table(functions, json.loads(goals_file.read_text())),
                "theorems": "\n".join(reference.paragraph(function.prose, "- ")
                                      for function in functions if function.is_theorem),
                "scripts": scripts_sentence(),
                "mutants": mutants_sentence(functions),
                "example": f"```c\n{(ROOT / 'proofs/example.c').read_text()}```"})}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("goals", type=Path, help="the goals.json of a whole proof")
    parser.add_argument("--check", action="store_true", help="change nothing; fail if one is stale")
    options = parser.parse_args()
    try:
        stale = {path: text for path, text in pages(options.goals).items()
                 if not path.exists() or path.read_text() != text}
        for path, text in stale.items():
            if options.check:
                old = path.read_text() if path.exists() else ""
                sys.stderr.writelines(difflib.unified_diff(
                    old.splitlines(True), text.splitlines(True), str(path), "as it should be", n=1))
                print(f"docs: {path.relative_to(ROOT)} is stale: run `make docs`", file=sys.stderr)
            else:
                path.write_text(text)
    except (ProofError, OSError) as error:
        print(f"docs: {error}", file=sys.stderr)
        return 2
    return 1 if stale and options.check else 0


if __name__ == "__main__":
    sys.exit(main())
