"""Finds how a polynomial equation follows from others: what to multiply each by before adding up.

Z3 is poor at this search, and quick to check its outcome. It does check it, so nothing here is
trusted.
"""

from collections import Counter
from fractions import Fraction
from typing import Hashable, Iterator, TypeVar

Monomial = tuple[int, ...]  # the numbers of its variables, in order, repeated for a power
Polynomial = dict[Monomial, Fraction]
Multiple = tuple[int, Monomial]  # the number of an equation, and its factor
Recipe = dict[Multiple, Fraction]
Key = TypeVar("Key", bound=Hashable)

ROUNDS = 4
MOST_MULTIPLES = 2500


def add_scaled(total: dict[Key, Fraction], part: dict[Key, Fraction], scale: Fraction) -> None:
    for key, coefficient in part.items():
        total[key] = total.get(key, 0) + scale * coefficient
        if not total[key]:
            del total[key]


def leading(polynomial: Polynomial) -> Monomial:
    return max(polynomial, key=lambda monomial: (len(monomial), monomial))


def multiples_with(monomial: Monomial, equations: list[Polynomial]) -> Iterator[Multiple]:
    """The multiples in which this monomial appears as a term of the highest degree."""
    powers = Counter(monomial)
    for number, equation in enumerate(equations):
        degree = len(leading(equation))
        for term in equation:
            if len(term) == degree and all(term.count(v) <= powers[v] for v in term):
                yield number, tuple(sorted((powers - Counter(term)).elements()))


def find(target: Polynomial, equations: list[Polynomial]) -> Recipe | None:
    """Multiples of the equations (each '= 0') that add up to the target, by elimination.

    If that fails, it starts from each equation that has a term of the target among its lower ones,
    as that of a root does."""
    lower = {(number, ()) for number, equation in enumerate(equations)
             if any(0 < len(term) < len(leading(equation)) and term in target for term in equation)}
    recipe = search(target, equations, set())
    return search(target, equations, {*lower}) if recipe is None and lower else recipe


def search(target: Polynomial, equations: list[Polynomial], start: set[Multiple]) -> Recipe | None:
    pivots: dict[Monomial, tuple[Polynomial, Recipe]] = {}

    def eliminate(row: Polynomial, recipe: Recipe) -> None:
        while row and (head := leading(row)) in pivots:
            pivot_row, pivot_recipe = pivots[head]
            scale = -row[head] / pivot_row[head]
            add_scaled(row, pivot_row, scale)
            add_scaled(recipe, pivot_recipe, scale)

    remainder = {monomial: -coefficient for monomial, coefficient in target.items()}
    answer: Recipe = {}
    tried: set[Multiple] = set()
    frontier = set(target)
    for _ in range(ROUNDS):
        fresh = {m for monomial in frontier for m in multiples_with(monomial, equations)} - tried
        fresh |= start - tried
        tried |= fresh
        if len(tried) > MOST_MULTIPLES:
            return None
        frontier = set()
        for number, factor in sorted(fresh):
            row = {tuple(sorted(term + factor)): c for term, c in equations[number].items()}
            frontier.update(row)
            recipe = {(number, factor): Fraction(1)}
            eliminate(row, recipe)
            if row:
                pivots[leading(row)] = row, recipe
        eliminate(remainder, answer)
        if not remainder:
            return answer
    return None
