"""Tells that a goal cannot be proven, which is far quicker than waiting for its proof to fail.

It finds numbers that break the goal and meet all the facts that solver.py starts from. Those are
fewer than is true, so this is no counter-example: examples.py finds those. Nothing here can make a
goal pass, so nothing here is trusted.
"""

import random
from fractions import Fraction

import z3  # type: ignore

import integers
import matching
import solver
from processes import HAS_MODEL, OPEN, PROVEN, attempt, outcome_of
from terms import Node, Term, conjunction, substituted, subterms, variables
from wp import Goal

CPU_SECONDS_PER_GOAL = 5.0
CPU_SECONDS_PER_TRY = 0.08
GUESSES = 8
# Odd numbers expose most faults. Plain ones keep roots simple, and can make a matrix rigid.
NUMBERS = ([Fraction(top, bottom) for top in (1, 2, 3, -1, -2) for bottom in (1, 4, 5, 7)],
           [Fraction(number) for number in (0, 0, 0, 1, 1, -1)])


def is_nonlinear(node: Node) -> bool:
    factors = [child for child in node.children if child.operator != z3.Z3_OP_ANUM]
    return len(factors) > 1 if node.operator == z3.Z3_OP_MUL else node.is_unknown and bool(factors)


def with_guesses(facts: list[Term], seed: int) -> Term:
    """Fixes each variable of a product or a call, if that leads to no plain contradiction.
    The facts follow the code, so inputs are fixed before what is computed from them."""
    dice = random.Random(seed)
    formula = conjunction(facts)
    hard = {node.number for node in variables(part.term for part in subterms(facts)
                                              if is_nonlinear(part))}
    unknowns = {node.number: node.term for fact in facts for node in variables([fact])
                if node.number in hard and z3.is_arith(node.term)}
    fixed = []
    for unknown in unknowns.values():
        for number in dice.sample(NUMBERS[seed % 2], 5):
            value = z3.RealVal(number) if z3.is_real(unknown) else z3.IntVal(number.numerator)
            if not z3.is_false(guess := z3.simplify(z3.substitute(formula, (unknown, value)))):
                formula = guess
                fixed.append(unknown == value)
                break
    return conjunction([formula, *fixed])


def outcome(formula: Term) -> int:
    calls = [node.term for node in subterms([formula]) if node.is_unknown and node.children]
    quotients = [z3.Or(call.arg(1) == 0, call * call.arg(1) == call.arg(0))
                 for call in calls if z3.is_div(call)]
    plain = substituted([formula, *quotients, *integers.about_calls(calls)],
                        [(call, z3.FreshConst(call.sort())) for call in calls])
    outcomes = (attempt(tactic, conjunction(plain), CPU_SECONDS_PER_TRY)
                for tactic in solver.NONLINEAR)
    return next((each for each in outcomes if each != OPEN), OPEN)


def withstands(hypotheses: list[Term], goal: Term) -> bool:
    """Tries each path through the code."""
    hypotheses, goal = solver.simplified(hypotheses, goal)
    if z3.is_true(goal):
        return True
    if (condition := solver.next_branch(hypotheses, z3.BoolVal(True))) is not None:
        return solver.in_both_cases(condition, hypotheses, goal, withstands)
    breach = [*hypotheses, z3.Not(goal)]
    if (first := outcome(conjunction(breach))) in (PROVEN, HAS_MODEL):
        return first == PROVEN
    return all(outcome(with_guesses(breach, seed)) != HAS_MODEL for seed in range(GUESSES))


def is_refuted(goal: Goal) -> bool:
    def job() -> int:
        return OPEN if solver.prove_by_values(goal.text, withstands) else HAS_MODEL

    return (bool(goal.text) and not matching.is_called_for(goal.text)
            and outcome_of(job, CPU_SECONDS_PER_GOAL) == HAS_MODEL)
