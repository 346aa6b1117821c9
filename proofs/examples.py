"""Finds numbers that meet every hypothesis of a goal and break its claim: a counter-example, or, if
the claim is 'false', a witness that a precondition can be met.

Roots and quotients are exact. Where there is a quantifier or a function such as sin, the numbers
that Z3 proposes count only once it has proven that the formula holds of them."""

import math
import os
import re
import tempfile
from fractions import Fraction
from typing import Any, Callable, Iterator

import z3  # type: ignore

import refute
import solver
from gate.unit import INPUT
from processes import HAS_MODEL, OPEN, PROVEN, SHORT, outcome_of
from terms import (Term, conjunction, has_quantifier, substituted, subterms, variable_numbers,
                   variables)

CPU_SECONDS_PER_GOAL = 8.0
CPU_SECONDS_PER_TRY = 0.3
GUESSES = 12
FUNCTIONS: dict[str, Callable[[float], float]] = {
    name: getattr(math, name) for name in "sin cos tan asin acos atan exp log".split()}
ENCLOSURE = Fraction(1, 10**9)  # far more than Python's error, for the plain arguments that it gets
# WP leaves these open, and any meaning will do.
FREE = r"region|linked|sconst|cinits|[LP]_\w+"
REDUNDANT = r";; Q_Load_S\w+_(?:update|havoc)_"  # axioms that follow from a definition
SEARCHES = (z3.Then("simplify", "solve-eqs", solver.NONLINEAR[0]), z3.Tactic("default"))


def name_of(call: Term) -> str:
    return str(call.decl().name()).rstrip("0123456789")


def calls_in(formulas: list[Term]) -> list[Term]:
    """Those whose value is fixed, but which Z3 cannot work out."""
    return [node.term for node in subterms(formulas) if node.is_unknown and node.children
            and not z3.is_idiv(node.term) and not re.fullmatch(FREE, name_of(node.term))]


def meaning(call: Term) -> list[Term]:
    """True facts that say all there is to say of a root or a quotient, where it is defined."""
    x = call.arg(0)
    if z3.is_div(call):
        return [z3.Implies(call.arg(1) != 0, call * call.arg(1) == x)]
    if name_of(call) == "sqrt":
        return [z3.Implies(x >= 0, z3.And(call >= 0, call * call == x))]
    number = z3.simplify(x)
    if name_of(call) not in FUNCTIONS or not z3.is_rational_value(number):
        return []
    try:
        near = Fraction(FUNCTIONS[name_of(call)](float(number.as_fraction())))
    except (ValueError, OverflowError):
        return []
    is_exact = near in (0, 1) and number.as_fraction() in (0, 1)
    is_plain = abs(number.as_fraction()) <= 16 and abs(near) <= 1000 and (
        number.as_fraction().denominator <= 1000)
    slack = Fraction(0) if is_exact else ENCLOSURE
    return [call >= z3.RealVal(near - slack), call <= z3.RealVal(near + slack)] * is_plain


def true_facts(calls: list[Term]) -> list[Term]:
    circles = [sine * sine + cosine * cosine == 1 for sine in calls for cosine in calls
               if (name_of(sine), name_of(cosine)) == ("sin", "cos")
               and sine.arg(0).eq(cosine.arg(0))]
    return [*circles, *(fact for call in calls for fact in meaning(call))]


def abstracted(formulas: list[Term]) -> Term:
    """With a variable in the place of each call."""
    calls = calls_in(formulas)
    return conjunction(substituted([*formulas, *true_facts(calls)],
                                   [(call, z3.FreshConst(call.sort())) for call in calls]))


def model_of(formula: Term, tactic: Any) -> Any:
    search = tactic.solver()
    search.add(formula)
    return search.model() if search.check() == z3.sat else None


def holds(formulas: list[Term], model: Any) -> bool:
    """Whether they are proven to hold of the model's numbers, whatever their calls give."""
    values = [(node.term, model.eval(node.term, True)) for node in variables(formulas, deep=True)]

    def follows(facts: list[Term], claim: Term) -> bool:
        return solver.prove_by_cases([*facts, *true_facts(calls_in([*facts, claim]))], claim, SHORT)

    return all(solver.prove_claim([], z3.simplify(formula), follows)
               for formula in substituted(formulas, values))


def shown(value: Term) -> str:
    if z3.is_algebraic_value(value):
        return str(value.as_decimal(6)).replace("?", "...")
    if z3.is_app_of(value, z3.Z3_OP_DT_CONSTRUCTOR):
        return "{" + ", ".join(map(shown, value.children())) + "}"
    return str(value)


def candidates(ground: list[Term]) -> Iterator[Term]:
    yield conjunction(ground)
    for seed in range(GUESSES):
        yield refute.with_guesses(ground, seed + 1)


def search(exact: list[Term], ground: list[Term], inputs: list[Term], answer: int) -> bool:
    """The ground formulas follow from the exact ones, and have no quantifier."""
    is_plain = not any(map(has_quantifier, exact)) and all(
        z3.is_div(call) or name_of(call) == "sqrt" for call in calls_in(exact))

    def job(formula: Term, tactic: Any) -> int:
        # 1/0 and the root of -1 may be anything, but must be the same wherever they stand.
        zeros = [z3.Or(call.arg(1) != 0, call == 0) if z3.is_div(call)
                 else z3.Or(call.arg(0) >= 0, call == 0)
                 for call in calls_in([formula]) if z3.is_div(call) or name_of(call) == "sqrt"]
        model = model_of(abstracted([formula, *zeros]), tactic)
        if model is None or not (is_plain or holds(exact, model)):
            return OPEN
        os.write(answer, ", ".join(
            f"{each.decl().name().rpartition('_0_')[2]} = {shown(model.eval(each.arg(0), True))}"
            for each in inputs).encode())
        return HAS_MODEL

    return any(outcome_of(lambda: job(formula, tactic), CPU_SECONDS_PER_TRY) == HAS_MODEL
               for formula in candidates(ground) for tactic in SEARCHES)


def breaks(hypotheses: list[Term], goal: Term, answer: int) -> bool:
    if z3.is_implies(goal):
        return breaks([*hypotheses, goal.arg(0)], goal.arg(1), answer)
    if z3.is_quantifier(goal) and goal.is_forall():
        values = [z3.FreshConst(sort) for sort in solver.sorts_of(goal)]
        return breaks(hypotheses, solver.instance(goal, values), answer)
    if has_quantifier(goal) and z3.is_and(goal):
        return any(breaks(hypotheses, part, answer) for part in goal.children())

    formulas = [*hypotheses, z3.Not(goal)]
    structs = [node.term for node in variables(formulas, deep=True)
               if node.term.sort().kind() == z3.Z3_DATATYPE_SORT]
    fields = [(each, solver.by_fields(each.decl().name(), each.sort())) for each in structs]
    # Each variable that an equation defines goes, as it could not be given one plain value.
    exact, absurd = solver.simplified(substituted(formulas, fields), z3.BoolVal(False))
    inputs = [each for each in exact if z3.is_app(each) and INPUT in each.decl().name()]
    exact = [each for each in exact if not any(each.eq(other) for other in inputs)]
    ground = [solver.instantiated(each, []) for each in exact]
    # A variable that only a quantifier mentions is guessed too, as those of a product are.
    seen = variable_numbers(conjunction(ground))
    ground += [node.term * node.term >= 0 for node in variables(exact, deep=True)
               if z3.is_arith(node.term) and node.number not in seen]
    return not z3.is_true(absurd) and search(exact, ground, inputs, answer)


def in_memory(text: str) -> bool:
    """Z3 builds a model of arrays and their quantifiers by itself, if all its symbols are exact."""
    symbols = set(re.findall(r"\((\w+?)\d*\s", re.sub(r"\(declare-fun \w+", "", text)))
    if symbols & {*FUNCTIONS, "sqrt", "pow", "land", "lor", "lxor", "set_init"}:
        return False
    needed = [block for block in text.split("\n\n") if not re.match(REDUNDANT, block)]
    formula = conjunction(list(z3.parse_smt2_string("\n".join(needed))))
    return outcome_of(lambda: OPEN if model_of(formula, z3.Tactic("smt")) is None else HAS_MODEL,
                      4 * CPU_SECONDS_PER_TRY) == HAS_MODEL


def example(text: str) -> str | None:
    """The inputs of one, where they are named."""
    with tempfile.TemporaryFile("w+") as answer:
        def job() -> int:
            *hypotheses, denial = z3.parse_smt2_string(text)
            goal = denial.arg(0) if z3.is_not(denial) else z3.Not(denial)
            found = "(Array " in text and in_memory(text) or breaks(hypotheses, goal,
                                                                    answer.fileno())
            return HAS_MODEL if found else OPEN

        if outcome_of(job, CPU_SECONDS_PER_GOAL) != HAS_MODEL:
            return None
        answer.seek(0)
        return answer.read()


def verdict(text: str) -> int:
    """For a precondition: PROVEN if it has a witness."""
    return OPEN if example(text) is None else PROVEN
