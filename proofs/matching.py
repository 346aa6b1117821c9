"""Decides a goal about arrays, by having Z3 match its quantified hypotheses against its terms.

That suits loops, and needs little algebra. So a definition is opened only where it is used, and at
first only if it is linear. Leaving one closed can lose a proof, but cannot find a false one."""

import re

import z3  # type: ignore

from processes import PROVEN, Limits, attempt
from terms import conjunction

TIME_FACTOR = 2
LINEAR = z3.With("smt", mbqi=False, auto_config=False, **{"arith.solver": 2, "arith.nl": False})
NONLINEAR = z3.With("smt", mbqi=False, auto_config=False)
DEFINITION = re.compile(r";; \w+\n\(define-fun ((?:[LP]|Load)_\w+|shift\w*) "
                        r"\(((?:\(\w+ (?:\w+|\(Array \w+ \w+\))\)\s*)+)\) (\w+)\n(.*)\)", re.DOTALL)
PARAMETER = re.compile(r"\((\w+) (\w+|\([^()]*\))\)")
# WP writes a constant factor first.
ALGEBRA = re.compile(r"\([*/]\s+(?![\d\s]|\([-/]\s+\d)|\((?:div|mod)\d*\s")


def is_called_for(text: str) -> bool:
    """Whether it has memory, or a hypothesis about every integer."""
    return "(Array " in text or bool(re.search(r"\((?:forall|exists) \(\(\w+ Int\)", text))


def on_demand(block: str, closed: re.Pattern[str] | None) -> str:
    """A definition as an axiom, or as a mere declaration if it is logic that matches 'closed'."""
    definition = DEFINITION.fullmatch(block)
    if not definition:
        return block
    name, parameters, result, body = definition.groups()
    names, sorts = zip(*PARAMETER.findall(parameters))
    declaration = f"(declare-fun {name} ({' '.join(sorts)}) {result})"
    if closed and name[:2] in ("L_", "P_") and closed.search(body):
        return declaration
    call = f"({name} {' '.join(names)})"
    return (f"{declaration}\n"
            f"(assert (forall ({parameters}) (! (= {call} {body}) :pattern ({call}))))")


def proves(text: str, limits: Limits) -> bool:
    trials = [(LINEAR, ALGEBRA), (LINEAR, re.compile("")), (NONLINEAR, None)]
    problems = {"\n".join(on_demand(block, closed) for block in text.split("\n\n"))
                + f"\n; {tactic is LINEAR}": tactic for tactic, closed in trials}
    return any(attempt(tactic, conjunction(list(z3.parse_smt2_string(problem))),
                       seconds * TIME_FACTOR) == PROVEN
               for seconds in limits for problem, tactic in problems.items())
