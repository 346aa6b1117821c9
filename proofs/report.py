"""Writes what a proof has shown: report.md to read, and goals.json for the docs' figures."""

import itertools
import json
import tomllib
from collections import Counter
from pathlib import Path

from source import Function
from wp import HERE, Goal

WORDS = tomllib.loads((HERE / "properties.toml").read_text())


def in_words(function: Function, label: str) -> str:
    """What the 'ensures' clause with this label says."""
    for table in (WORDS["function"].get(function.name, {}), WORDS["label"]):
        if label in table:
            return str(table[label])
    return label.replace("_", " ")


def property_of(function: Function, goal: Goal) -> str:
    labels = [label for label in function.labels if goal.clause.startswith(f"ensures_{label}")]
    if labels:
        return in_words(function, max(labels, key=len))
    return next((str(words) for kind, words in WORDS["goal"].items() if kind in goal.clause),
                goal.clause)


def section(function: Function, goals: list[Goal]) -> str:
    properties: dict[str, list[Goal]] = {}
    for goal in goals:
        properties.setdefault(property_of(function, goal), []).append(goal)
    rows = []
    for words, own in properties.items():
        provers = Counter(goal.prover if goal.passed else "**FAILED**" for goal in own)
        shares = (f"{name} {count}" if len(provers) > 1 else name
                  for name, count in sorted(provers.items()))
        rows.append(f"| {words} | {len(own)} | {', '.join(shares)} |"
                    f" {sum(goal.cpu_seconds for goal in own):.2f} |")
    return "\n".join([f"### {function.name}", "", *([function.prose, ""] if function.prose else []),
                      "| Property | Goals | Prover | Z3's CPU seconds |", "|---|--:|---|--:|",
                      *rows])


def write(folder: Path, functions: list[Function], goals: list[Goal], summary: str) -> None:
    parts = ["# Proof report", summary,
             "All of it is over the reals. Qed is the simplifier inside Frama-C's WP."]
    for _, group in itertools.groupby(functions, lambda function: function.path):
        own = list(group)
        parts.append(f"## {own[0].place.rpartition(':')[0]}")
        parts += [section(function, [goal for goal in goals if goal.function == function.name])
                  for function in own]
    rows = [json.dumps({"function": goal.function, "clause": goal.clause, "prover": goal.prover,
                        "kind": goal.kind.value, "passed": goal.passed,
                        "cpu_seconds": goal.cpu_seconds}) for goal in goals]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "report.md").write_text("\n\n".join(parts) + "\n")
    (folder / "goals.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
