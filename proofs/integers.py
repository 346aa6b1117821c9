"""Facts about integers that Z3 does not find by itself. Each follows from what it is given."""

import itertools
from typing import Iterator

import z3  # type: ignore

from terms import Node, Term, subterms, variable_numbers, variables

MOST_PRODUCTS = 1500


def are_in(formula: Term) -> bool:
    return any(z3.is_int(node.term) for node in variables([formula]))


def about_call(call: Term) -> list[Term]:
    """What defines a quotient or a remainder, and the bounds of a bitwise operation."""
    if call.num_args() != 2 or not z3.is_int(call) or not z3.is_int(call.arg(0)):
        return []
    x, y = call.children()
    if z3.is_idiv(call):
        return [z3.Or(y <= 0, z3.And(y * call <= x, x < y * call + y)),
                z3.Or(y >= 0, z3.And(y * call <= x, x < y * call - y))]
    bounds = {"land": [0 <= call, call <= x, call <= y], "lxor": [0 <= call, call <= x + y],
              "lor": [x <= call, y <= call, call <= x + y]}.get(call.decl().name(), [])
    return [z3.Or(x < 0, y < 0, bound) for bound in bounds]


def about_calls(formulas: list[Term]) -> list[Term]:
    return [fact for node in subterms(formulas) if node.is_unknown and node.children
            for fact in about_call(node.term)]


def not_negative(fact: Term) -> Iterator[Term]:
    """What an inequality says is at least zero. Of integers, a < b says that b - a - 1 is."""
    denied = z3.is_not(fact)
    atom = fact.arg(0) if denied else fact
    if (z3.is_le(atom) or z3.is_ge(atom)) and z3.is_int(atom.arg(0)):
        low, high = atom.children() if z3.is_le(atom) else reversed(atom.children())
        yield low - high - 1 if denied else high - low
    elif z3.is_eq(fact) and z3.is_int(fact.arg(0)):
        yield from (fact.arg(0) - fact.arg(1), fact.arg(1) - fact.arg(0))


def is_product(node: Node) -> bool:
    factors = [child for child in node.children if child.operator != z3.Z3_OP_ANUM]
    return bool(node.operator == z3.Z3_OP_MUL) and len(factors) > 1


def products(facts: list[Term]) -> Iterator[list[Term]]:
    """The product of two terms that are not negative is not negative either.

    First come the pairs of linear terms whose variables the facts multiply, which bound a product
    by its factors. Then come, with those, the products of a linear term and any other, and last
    those with an inequality that holds only in some case."""
    multiplied = {frozenset((one, other)) for node in subterms(facts) if is_product(node)
                  for left, right in itertools.combinations(node.children, 2)
                  for one in variable_numbers(left.term) for other in variable_numbers(right.term)}
    terms = [term for fact in facts for term in not_negative(fact)]
    curved = [term for term in terms if any(map(is_product, subterms([term])))]
    linear = [(term, variable_numbers(term)) for term in terms
              if not any(term is each for each in curved)]
    pairs = ((a, b) for (a, in_a), (b, in_b) in itertools.combinations_with_replacement(linear, 2)
             if any(frozenset(pair) in multiplied for pair in itertools.product(in_a, in_b)))
    quadratic = [a * b >= 0 for a, b in itertools.islice(pairs, MOST_PRODUCTS)]
    if quadratic:
        yield quadratic
    higher = [a * b >= 0 for a in curved for b, _ in linear]
    if 0 < len(higher) <= MOST_PRODUCTS:
        yield quadratic + higher
    inner = [node.term for node in subterms(facts) if not any(node.term.eq(each) for each in facts)
             and node.operator in (z3.Z3_OP_LE, z3.Z3_OP_GE)]
    inner += [order for fact in facts if z3.is_not(fact) and z3.is_eq(equation := fact.arg(0))
              and z3.is_int(equation.arg(0))
              for order in (equation.arg(0) <= equation.arg(1), equation.arg(0) >= equation.arg(1))]
    cases = [z3.Or(a < 0, a * b >= 0) for atom in inner for case in (atom, z3.Not(atom))
             for a in not_negative(case) for b, _ in linear]
    if 0 < len(cases) <= MOST_PRODUCTS:
        yield quadratic + cases


def next_wrap(formulas: list[Term]) -> Term:
    """The condition of an innermost choice between integers, such as whether a cast wraps."""
    def is_choice(node: Node) -> bool:
        return node.operator == z3.Z3_OP_ITE and bool(z3.is_int(node.term))

    choices = [node.children[0].term for node in subterms(formulas) if is_choice(node)]
    return next((each for each in choices if not any(map(is_choice, subterms([each])))), None)
