"""The two steps that most bounds are made of: a run of products and quotients, and a sum."""

import itertools
from typing import Iterator, Mapping, Sequence

from claims import FLT_MAX
from trees import ChangedForm, Claim, Tree, subtrees, written

# A subtree that an earlier claim has bounded: its name, and the hypotheses about that name. The
# exact value has the same name in capitals.
Known = Mapping[Tree, tuple[str, str]]


def is_constant(tree: Tree) -> bool:
    return isinstance(tree, str) and tree.lstrip("-")[0].isdigit()


def outside(tree: Tree, known: Mapping[Tree, object]) -> Iterator[Tree]:
    """The subtrees, but not those within a known one."""
    yield tree
    for operand in tree[1:] if isinstance(tree, tuple) and tree not in known else ():
        yield from outside(operand, known)


def got_and_exact(tree: Tree, known: Known) -> tuple[str, str]:
    return (written(tree, {part: name for part, (name, _) in known.items()}),
            written(tree, {part: name.upper() for part, (name, _) in known.items()}, exactly=True))


def is_product_of_inputs(tree: Tree) -> bool:
    return bool(tree[0] == "to_double" and tree[1][0] == "*"
                and all(isinstance(factor, str) for factor in tree[1][1:]))


def of_floats(tree: Tree, known: Known, relation: str, bound: float, title: str,
              also: Sequence[str] = ()) -> Iterator[Claim]:
    """A bound for any floats, on the error ("-") or the relative error ("-/"). What divides is not
    zero, and so is at least the least float; Gappa needs a claim for each of its signs."""
    parts = list(dict.fromkeys(outside(tree, known)))
    inputs = [part for part in parts if isinstance(part, str) and not is_constant(part)]
    products = {part: written(part[1], {}) for part in parts
                if is_product_of_inputs(part) and part not in known}
    got = written(tree, {**products, **{part: name for part, (name, _) in known.items()}})
    divisors = dict.fromkeys(part[2] for part in parts
                             if part[0] == "/" and not is_constant(part[2]))
    signs = [[f"{got_and_exact(part, known)[1]} {side}1b{-299 if part in known else -149}"
              for side in (">= ", "<= -")] for part in divisors]
    for case in itertools.product(*signs):
        yield Claim(
            definitions=tuple(f"{name} = to_float(any_{name})" for name in inputs),
            hypotheses=(*(f"|{name}| <= {FLT_MAX}" for name in inputs), *case,
                        *(known[part][1] for part in parts if part in known), *also),
            errors=(f"{got} {relation} {got_and_exact(tree, known)[1]}",), bound=bound,
            other_goals=tuple(f"{written(part, {})} - {exact} in [0, 0]"
                              for part, exact in products.items()),
            may_be_exact=True, title=title)


def relative(tree: Tree, bound: float, title: str, known: Known | None = None) -> Iterator[Claim]:
    return of_floats(tree, known or {}, "-/", bound, title)


def terms_of(tree: Tree) -> list[Tree]:
    if tree[0] == "to_double" and tree[1][0] == "+":
        return terms_of(tree[1][1]) + terms_of(tree[1][2])
    return [tree]


def term_error(term: Tree) -> float:
    """A product of two floats is exact. Any other term has been rounded three times at most."""
    return 0.0 if isinstance(term, str) or is_product_of_inputs(term) else 3.01 * 2.0**-53


def scaled_terms(terms: Sequence[Tree], exponent: int) -> tuple[Known, list[str]]:
    """Each term is at most a power of two, and anywhere within its own error, fused or not."""
    known = {term: (f"t{i}", f"|T{i}| <= 1b{exponent}"
                             f" /\\ |t{i} -/ T{i}| <= {term_error(term).hex()}")
             for i, term in enumerate(terms)}
    return known, [facts for _, facts in known.values()]


def filtered_sum(total: Tree, size: Tree, test: tuple[Tree, Tree], bound: float,
                 exponents: Sequence[int]) -> Iterator[Claim]:
    """A sum whose test, first >= second, has passed. The power of two is the least that no term
    exceeds, so the size, which adds their magnitudes, is at least half of it."""
    terms = terms_of(total)
    if [("abs", term) for term in terms] != terms_of(size):
        raise ChangedForm("the size does not add the magnitude of each term")
    for term in terms:
        yield from relative(term, term_error(term), "a term of the sum")
    for exponent in exponents:
        known, facts = scaled_terms(terms, exponent)
        got, exact = got_and_exact(total, known)
        more, less = (written(side, {total: got, size: "size"}) for side in test)
        least = f"size in [1b{exponent - 1}, 1b{exponent + 3}] /\\ {more} - {less} >= 0"
        yield Claim(hypotheses=(*facts, least), errors=(f"({got} - {exact}) / {got}",), bound=bound,
                    hints=(f"{more} -> ({more} - {less}) + {less}",),
                    title=f"the sum that passes the filter, with terms up to 2^{exponent}")


def positive_sum(total: Tree, bound: float, exponents: Sequence[int]) -> Iterator[Claim]:
    """Of squares, so it is at least half of the least power of two that no term exceeds."""
    for exponent in exponents:
        known, facts = scaled_terms(terms_of(total), exponent)
        got, exact = got_and_exact(total, known)
        yield Claim(hypotheses=(*facts, f"{exact} >= 1b{exponent - 1}"),
                    errors=(f"{got} -/ {exact}",), bound=bound, title="the sum of squares")


def find(tree: Tree, operation: str) -> Tree:
    """The outermost use of an operation."""
    return next(part for part in subtrees(tree) if part[0] == operation)
