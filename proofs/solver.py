"""Decides one goal over the reals with Z3.

Every step here splits the goal into cases, rewrites it with Z3, forgets a hypothesis, or multiplies
an equation. So a step that is badly chosen can lose a proof, but cannot find a false one.
"""

import itertools
import os
import re
import signal
from typing import Any, Callable, Iterable, Iterator

import z3  # type: ignore

import multiples

Term = Any

# Limits count steps or CPU time, so that a busy machine gives the same verdict. Every nonlinear
# strategy gets the short time before any gets the long one.
CPU_SECONDS = (0.1, 2.0)
CPU_SECONDS_PER_GOAL = 60.0
LINEAR_STEPS = 2000000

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


def start(job: Callable[[], bool], cpu_seconds: float) -> int:
    """Runs a job in a copy of this process, which exits with 0 only if the job says True."""
    child = os.fork()
    if child == 0:
        status = 1
        try:
            signal.setitimer(signal.ITIMER_PROF, cpu_seconds)
            status = 0 if job() else 1
        except z3.Z3Exception as error:
            os.write(2, f"z3: {error}\n".encode()[:300])
        finally:
            os._exit(status)
    return child


def refutes(tactic: Any, formulas: list[Term], cpu_seconds: float) -> bool:
    def job() -> bool:
        solver = tactic.solver()
        solver.add(formulas)
        return bool(solver.check() == z3.unsat)

    return os.waitpid(start(job, cpu_seconds), 0)[1] == 0


def subterms(roots: Iterable[Term]) -> Iterator[Term]:
    """Each subterm once, outer ones first. It does not look inside quantifiers."""
    queue = list(roots)
    seen = set()
    for term in queue:
        if term.get_id() not in seen:
            seen.add(term.get_id())
            yield term
            if z3.is_app(term):
                queue.extend(term.children())


def is_unknown(term: Term) -> bool:
    """A variable, or a call such as sqrt(x) or 1/x that only the contracts say anything about."""
    return bool(z3.is_app(term) and term.decl().kind() in (z3.Z3_OP_UNINTERPRETED, z3.Z3_OP_DIV))


def variables(formulas: Iterable[Term]) -> list[Term]:
    return [term for term in subterms(formulas) if is_unknown(term) and term.num_args() == 0]


def has_quantifier(formula: Term) -> bool:
    goal = z3.Goal()
    goal.add(formula)
    return bool(z3.Probe("has-quantifiers")(goal))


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
        return z3.And([instantiated(instance(hypothesis, values), structs)
                       for values in itertools.product(*choices)])
    parts = hypothesis.children()
    if z3.is_and(hypothesis):
        return z3.And([instantiated(part, structs) for part in parts])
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
    return bool(z3.is_eq(formula) and z3.is_real(formula.arg(0)))


def follows_by_multiplying(equations: list[Term], goal: Term) -> bool:
    """Whether the goal is a sum of multiples of the equations."""
    factors: dict[int, Term] = {}

    def polynomial(equation: Term) -> multiples.Polynomial:
        expanded = z3.simplify(equation.arg(0) - equation.arg(1), som=True, som_blowup=1000000)
        terms = {}
        for term in expanded.children() if z3.is_add(expanded) else [expanded]:
            parts = term.children() if z3.is_mul(term) else [term]
            number = parts.pop(0) if z3.is_rational_value(parts[0]) else z3.RealVal(1)
            factors.update((part.get_id(), part) for part in parts)
            terms[tuple(sorted(part.get_id() for part in parts))] = number.as_fraction()
        return {monomial: number for monomial, number in terms.items() if number}

    useful = [(equation, terms) for equation in equations if (terms := polynomial(equation))]
    recipe = multiples.find(polynomial(goal), [terms for _, terms in useful])
    if recipe is None:
        return False
    rest = goal.arg(0) - goal.arg(1)
    for (index, monomial), number in recipe.items():
        left, right = useful[index][0].children()
        rest -= z3.Product(z3.RealVal(number), left - right, *(factors[i] for i in monomial))
    return follows_linearly([], rest == 0)


def without_calls(hypotheses: list[Term], goal: Term) -> tuple[list[Term], Term]:
    """Puts a variable in the place of each call, keeping of a quotient what defines it."""
    calls = [term for term in subterms([goal, *hypotheses]) if is_unknown(term) and term.num_args()]
    quotients = [call * call.arg(1) == call.arg(0) for call in calls
                 if z3.is_div(call) and follows_linearly(hypotheses, call.arg(1) != 0)]
    claim, *facts = z3.substitute(
        z3.And(goal, *hypotheses, *quotients),
        *((call, z3.FreshConst(call.sort())) for call in calls)).children()
    return [fact for fact in facts if not any(z3.is_int(v) for v in variables([fact]))], claim


def prove_by_algebra(facts: list[Term], goal: Term) -> bool:
    """One claim on one path. Z3 is far quicker with few hypotheses, so it gets those first."""
    equations = [fact for fact in facts if is_equation(fact)]
    if is_equation(goal) and follows_by_multiplying(equations, goal):
        return True

    def names(formula: Term) -> set[int]:
        return {variable.get_id() for variable in variables([formula])}

    wanted = names(goal)
    # The checks against FLT_MAX, which has 39 digits, are many and seldom matter.
    unchecked = [fact for fact in facts if not re.search(r"\d{30}", fact.sexpr())]
    local = [fact for fact in unchecked if names(fact) <= wanted]
    bearing = [fact for fact in equations if names(fact) & wanted]
    selections = {tuple(fact.get_id() for fact in selection): selection
                  for selection in (local, bearing, unchecked, facts)}
    return any(refutes(tactic, [z3.Not(goal), *selection], seconds)
               for seconds in CPU_SECONDS for tactic in NONLINEAR
               for selection in selections.values())


def follows_linearly(hypotheses: list[Term], goal: Term) -> bool:
    """Multiplies out, and takes each product for an unknown. Most goals need no more."""
    solver = LINEAR.solver()
    solver.set("rlimit", LINEAR_STEPS)
    solver.add(z3.And(*hypotheses, z3.Not(goal)))
    return bool(solver.check() == z3.unsat)


def next_branch(hypotheses: list[Term], goal: Term) -> Term:
    """The condition of an 'if' in the code, or else of a choice in the goal, or else None."""
    branches = (term for term in hypotheses if z3.is_app_of(term, z3.Z3_OP_ITE))
    choices = (term for term in subterms([goal]) if z3.is_app_of(term, z3.Z3_OP_ITE))
    return next((term.arg(0) for term in itertools.chain(branches, choices)), None)


def prove_by_cases(hypotheses: list[Term], goal: Term, algebra: bool) -> bool:
    problem = z3.Goal()
    problem.add(*hypotheses, GOAL(goal))
    (simpler,) = SUBSTITUTE(problem)
    if simpler.inconsistent():
        return True
    hypotheses = [term for term in simpler if not term.decl().eq(GOAL)]
    (goal,) = [term.arg(0) for term in simpler if term.decl().eq(GOAL)]
    if follows_linearly(hypotheses, goal):
        return True

    condition = next_branch(hypotheses, goal)
    if condition is not None:
        def case(holds: bool) -> bool:
            *facts, claim = z3.substitute(
                z3.And(*hypotheses, goal), (condition, z3.BoolVal(holds))).children()
            return prove_by_cases([condition == holds, *facts], claim, algebra)

        return case(True) and case(False)

    if not algebra:
        return False
    facts, claim = without_calls(hypotheses, goal)
    if not z3.is_and(goal):
        return prove_by_algebra(facts, claim)
    return all(follows_linearly(hypotheses, part) or prove_by_algebra(facts, plain_part)
               for part, plain_part in zip(goal.children(), claim.children(), strict=True))


def prove_claim(hypotheses: list[Term], goal: Term, algebra: bool) -> bool:
    if z3.is_implies(goal):
        return prove_claim([*hypotheses, goal.arg(0)], goal.arg(1), algebra)
    if z3.is_quantifier(goal):
        arbitrary = [z3.FreshConst(sort) for sort in sorts_of(goal)]
        return goal.is_forall() and prove_claim(hypotheses, instance(goal, arbitrary), algebra)
    if has_quantifier(goal):
        return z3.is_and(goal) and all(
            prove_claim(hypotheses, part, algebra) for part in goal.children())

    structs = [v for v in variables([goal, *hypotheses]) if v.sort().kind() == z3.Z3_DATATYPE_SORT]
    fields = [(struct, by_fields(str(struct), struct.sort())) for struct in structs]
    whole = z3.And(goal, *(instantiated(fact, structs) for fact in hypotheses))
    claim, *facts = z3.substitute(whole, *fields).children()
    return prove_by_cases(facts, claim, algebra)


def prove(path: str, algebra: bool = True) -> bool:
    """Whether the goal in a file from WP is proven. Without algebra, it only looks briefly."""
    with open(path, encoding="utf-8") as file:
        _title, text = file.read().split("\n", 1)
    *hypotheses, denial = z3.parse_smt2_string(text)
    goal = denial.arg(0) if z3.is_not(denial) else z3.Not(denial)
    return prove_claim(hypotheses, goal, algebra)
