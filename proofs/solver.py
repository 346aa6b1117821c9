"""Decides one goal over the reals and the integers with Z3.

Every step here splits the goal into cases, rewrites it with Z3, forgets a hypothesis, or multiplies
facts. So a step that is badly chosen can lose a proof, but cannot find a false one.
"""

import itertools
from fractions import Fraction
from functools import partial
from typing import Any, Callable, Iterable

import z3  # type: ignore

import integers
import matching
import multiples
from processes import FULL, HAS_MODEL, OPEN, PROVEN, Limits, attempt, record
from terms import (CONTEXT, Node, Term, conjunction, has_quantifier, node_of, operator_of, product,
                   substituted, subterms, total, value_of, variable_numbers, variables)

LINEAR_STEPS = 2000000
# Whether a claim with no quantifier follows from some facts.
Decision = Callable[[list[Term], Term], bool]

z3.set_param("warning", False)

SUBSTITUTE = z3.Repeat(z3.Then("simplify", "propagate-values", "solve-eqs"), 4)
EXPAND = z3.With("simplify", som=True, som_blowup=1000000, sort_sums=True)
LINEAR = z3.Then(EXPAND, z3.With("smt", **{"arith.solver": 2, "arith.nl": False}))
NONLINEAR = (
    z3.Then(EXPAND, "purify-arith", "elim-term-ite", "simplify", "tseitin-cnf", "nlsat"),
    z3.Then(EXPAND, "smt"),
)
# Carries the goal through SUBSTITUTE, which knows only hypotheses.
GOAL = z3.Function("the goal", z3.BoolSort(), z3.BoolSort())


def sorts_of(quantifier: Term) -> list[Any]:
    return [quantifier.var_sort(i) for i in range(quantifier.num_vars())]


def instance(quantifier: Term, values: Iterable[Term]) -> Term:
    return z3.substitute_vars(quantifier.body(), *reversed(list(values)))


def instantiated(hypothesis: Term, structs: list[Term]) -> Term:
    """A consequence of the hypothesis that has no quantifier: 'for all' becomes 'for these'."""
    if not has_quantifier(hypothesis):
        return hypothesis
    if z3.is_quantifier(hypothesis):
        if not hypothesis.is_forall():
            return z3.BoolVal(True)
        choices = [[s for s in structs if s.sort() == sort] for sort in sorts_of(hypothesis)]
        return conjunction([instantiated(instance(hypothesis, values), structs)
                            for values in itertools.product(*choices)])
    parts = hypothesis.children()
    if z3.is_and(hypothesis):
        return conjunction([instantiated(part, structs) for part in parts])
    if z3.is_or(hypothesis):
        return z3.Or([instantiated(part, structs) for part in parts])
    conditional = z3.is_implies(hypothesis) or z3.is_app_of(hypothesis, z3.Z3_OP_ITE)
    if conditional and not has_quantifier(parts[0]):
        return hypothesis.decl()(parts[0], *(instantiated(part, structs) for part in parts[1:]))
    return z3.BoolVal(True)


def by_fields(name: str, sort: Any) -> Term:
    if sort.kind() != z3.Z3_DATATYPE_SORT or sort.num_constructors() != 1:
        return z3.FreshConst(sort, name)
    struct = sort.constructor(0)
    return struct(*(by_fields(f"{name}.{sort.accessor(0, i).name()}", struct.domain(i))
                    for i in range(struct.arity())))


def is_equation(formula: Term) -> bool:
    return bool(operator_of(formula) == z3.Z3_OP_EQ and z3.is_real(formula.arg(0)))


def factors_of(term: Node) -> list[Node]:
    """Z3 writes 2 x y as 2 (x y)."""
    if term.operator != z3.Z3_OP_MUL:
        return [term]
    return [factor for child in term.children for factor in factors_of(child)]


def follows_by_multiplying(equations: list[Term], goal: Term) -> bool:
    """Whether the goal is a sum of multiples of the equations."""
    factors: dict[int, Node] = {}

    def polynomial(equation: Term) -> multiples.Polynomial:
        expanded = z3.simplify(equation.arg(0) - equation.arg(1), som=True, som_blowup=1000000)
        whole = node_of(expanded.ast)
        terms = {}
        for term in whole.children if whole.operator == z3.Z3_OP_ADD else [whole]:
            parts = factors_of(term)
            number = value_of(parts.pop(0)) if parts[0].operator == z3.Z3_OP_ANUM else Fraction(1)
            factors.update((part.number, part) for part in parts)
            terms[tuple(sorted(part.number for part in parts))] = number
        return {monomial: number for monomial, number in terms.items() if number}

    useful = [(equation, terms) for equation in equations if (terms := polynomial(equation))]
    recipe = multiples.find(polynomial(goal), [terms for _, terms in useful])
    if recipe is None:
        return False
    # Z3 confirms the sum, so neither the search nor the reading of the polynomials is trusted.
    differences = [equation.arg(0) - equation.arg(1) for equation, _ in useful]
    parts = [product([z3.RealVal(number), differences[index], *(factors[i].term for i in monomial)])
             for (index, monomial), number in recipe.items()]
    return follows_linearly([], goal.arg(0) - goal.arg(1) == total([z3.RealVal(0), *parts]))


def without_calls(hypotheses: list[Term], goal: Term) -> tuple[list[Term], Term]:
    """Puts a variable in the place of each call, keeping of a quotient what defines it."""
    calls = [node.term for node in subterms([goal, *hypotheses])
             if node.is_unknown and node.children]
    quotients = [call * call.arg(1) == call.arg(0) for call in calls
                 if z3.is_div(call) and follows_linearly(hypotheses, call.arg(1) != 0)]
    claim, *facts = substituted([goal, *hypotheses, *quotients, *integers.about_calls(calls)],
                                [(call, z3.FreshConst(call.sort())) for call in calls])
    return facts, claim


def mentions_huge_number(formula: Term) -> bool:
    numbers = (value_of(node) for node in subterms([formula]) if node.operator == z3.Z3_OP_ANUM)
    return any(max(abs(number.numerator), number.denominator) >= 10**29 for number in numbers)


def follows_by_products(facts: list[Term], goal: Term) -> bool:
    """Whether it follows linearly from the facts and from products of two of them."""
    denied, _ = simplified([*facts, z3.Not(goal)], z3.BoolVal(False))
    return any(follows_linearly([*denied, *products], z3.BoolVal(False))
               for products in integers.products(denied))


def prove_by_algebra(all_facts: list[Term], goal: Term, limits: Limits) -> bool:
    """One claim on one path. Z3 is far quicker with few hypotheses, so it gets those first."""
    facts = all_facts
    if not integers.are_in(goal) and variables([goal]):
        facts = [fact for fact in all_facts if not integers.are_in(fact)]
    elif follows_linearly(facts, goal) or follows_by_products(facts, goal):
        return True
    equations = [fact for fact in facts if is_equation(fact)]
    if is_equation(goal) and follows_by_multiplying(equations, goal):
        return True

    wanted = variable_numbers(goal)
    # The checks against FLT_MAX are many and seldom matter.
    unchecked = [fact for fact in facts if not mentions_huge_number(fact)]
    real = [fact for fact in facts if not integers.are_in(fact)]
    local = [fact for fact in unchecked if variable_numbers(fact) <= wanted]
    bearing = [fact for fact in equations if variable_numbers(fact) & wanted]
    selections = {frozenset(fact.get_id() for fact in selection): selection
                  for selection in (local, bearing, unchecked, real, facts, all_facts)}
    too_few: list[frozenset[int]] = []
    for seconds, tactic, chosen in itertools.product(limits, NONLINEAR, selections):
        if not any(chosen <= other for other in too_few):
            outcome = attempt(tactic, conjunction([z3.Not(goal), *selections[chosen]]), seconds)
            if outcome == PROVEN:
                return True
            if outcome == HAS_MODEL:
                too_few.append(chosen)
    return False


def follows_linearly(hypotheses: list[Term], goal: Term) -> bool:
    """Multiplies out, and takes each product for an unknown. Most goals need no more."""
    solver = LINEAR.solver()
    solver.set("rlimit", LINEAR_STEPS)
    solver.add(denial := conjunction([*hypotheses, z3.Not(goal)]))
    if follows := bool(solver.check() == z3.unsat):
        record(denial)
    return follows


def next_branch(hypotheses: list[Term], goal: Term) -> Term:
    """The condition of an 'if' in the code, or else of a choice in the goal, or else None."""
    candidates = itertools.chain((node_of(fact.ast) for fact in hypotheses), subterms([goal]))
    choices = (node for node in candidates if node.operator == z3.Z3_OP_ITE)
    return next((choice.children[0].term for choice in choices), None)


def simplified(hypotheses: list[Term], goal: Term) -> tuple[list[Term], Term]:
    """The same problem, with each variable that an equation defines replaced by its value."""
    problem = z3.Goal()
    problem.add(conjunction([*hypotheses, GOAL(goal)]))
    (simpler,) = SUBSTITUTE(problem)
    if simpler.inconsistent():
        return [], z3.BoolVal(True)
    formulas = [z3.BoolRef(z3.Z3_goal_formula(CONTEXT, simpler.goal, i))
                for i in range(len(simpler))]
    (carrier,) = [formula for formula in formulas
                  if operator_of(formula) == z3.Z3_OP_UNINTERPRETED and formula.decl().eq(GOAL)]
    return [formula for formula in formulas if formula is not carrier], carrier.arg(0)


def in_both_cases(condition: Term, hypotheses: list[Term], goal: Term, decide: Decision) -> bool:
    def case(holds: bool) -> bool:
        *facts, claim = substituted([*hypotheses, goal], [(condition, z3.BoolVal(holds))])
        return decide([condition == holds, *facts], claim)

    return case(True) and case(False)


def prove_by_cases(hypotheses: list[Term], goal: Term, limits: Limits) -> bool:
    denial = conjunction([*hypotheses, z3.Not(goal)])
    hypotheses, goal = simplified(hypotheses, goal)
    if z3.is_true(goal):
        record(denial)
        return True
    if follows_linearly(hypotheses, goal):
        return True
    wrap = integers.next_wrap([goal, *hypotheses])
    for holds in (True, False) if wrap is not None else ():
        if follows_linearly(hypotheses, wrap == holds):
            *facts, claim = substituted([*hypotheses, goal], [(wrap, z3.BoolVal(holds))])
            return prove_by_cases([wrap == holds, *facts], claim, limits)
    if (condition := next_branch(hypotheses, goal)) is not None:
        return in_both_cases(condition, hypotheses, goal, partial(prove_by_cases, limits=limits))

    facts, claim = without_calls(hypotheses, goal)
    if not z3.is_and(goal):
        return prove_by_algebra(facts, claim, limits)
    return all(follows_linearly(hypotheses, part) or prove_by_algebra(facts, plain_part, limits)
               for part, plain_part in zip(goal.children(), claim.children(), strict=True))


def prove_claim(hypotheses: list[Term], goal: Term, decide: Decision) -> bool:
    if z3.is_implies(goal):
        return prove_claim([*hypotheses, goal.arg(0)], goal.arg(1), decide)
    if z3.is_quantifier(goal):
        arbitrary = [z3.FreshConst(sort) for sort in sorts_of(goal)]
        return goal.is_forall() and prove_claim(hypotheses, instance(goal, arbitrary), decide)
    if has_quantifier(goal):
        return z3.is_and(goal) and all(
            prove_claim(hypotheses, part, decide) for part in goal.children())

    unknowns = [node.term for node in variables([goal, *hypotheses])]
    structs = [term for term in unknowns if term.sort().kind() == z3.Z3_DATATYPE_SORT]
    fields = [(struct, by_fields(struct.decl().name(), struct.sort())) for struct in structs]
    instances = [instantiated(fact, structs) for fact in hypotheses]
    claim, *facts = substituted([goal, *instances], fields)
    return decide(facts, claim)


def prove_by_values(text: str, decide: Decision) -> bool:
    *hypotheses, denial = z3.parse_smt2_string(text)
    return prove_claim(hypotheses, denial.arg(0) if z3.is_not(denial) else z3.Not(denial), decide)


def verdict(text: str, limits: Limits = FULL) -> int:
    """Decides a goal from WP: its assertions must contradict each other."""
    if not matching.is_called_for(text):
        return PROVEN if prove_by_values(text, partial(prove_by_cases, limits=limits)) else OPEN
    rounds = (matching.proves(text, (seconds,))
              or prove_by_values(text, partial(prove_by_cases, limits=(seconds,)))
              for seconds in limits)
    return PROVEN if any(rounds) else OPEN
