"""Whatever a filter lets through has the right sign, and its fallback works in doubles alone."""

from typing import Callable, Iterator, Sequence

from steps import filtered_sum, is_constant, outside, terms_of
from trees import ChangedForm, Claim, Success, Tree, subtrees, unrounded, written

FILTER_ERROR = 2.0**-26


def plain_sum(success: Success, exponents: Sequence[int]) -> Iterator[Claim]:
    test, *later = success.comparisons
    total = next((part[1] for part in subtrees(test[1]) if part[0] == "abs"), None)
    # The function gives the sum itself, or its sign.
    answer = later[0][1] if later else success.results[0]
    if test[0] != ">=" or total is None or answer != total:
        raise ChangedForm("it no longer answers with the sum that it tests")
    yield from filtered_sum(total, test[2], test[1:], FILTER_ERROR, exponents)


def fallback(success: Success, _: Sequence[int]) -> Iterator[Claim]:
    trees = (*success.comparisons, *success.results)
    if any(part[0] == "to_float" for tree in trees for part in subtrees(tree)):
        raise ChangedForm("it rounds to float")
    yield from ()


def double(operation: str, a: Tree, b: Tree) -> Tree:
    return "to_double", (operation, a, b)


def textbook(success: Success, _: Sequence[int]) -> Iterator[Claim]:
    """That these lose nothing is Knuth's theorem and Dekker's, which Gappa cannot prove."""
    total = double("+", "a", "b")
    from_b = double("-", total, "a")
    lost = double("+", double("-", "a", double("-", total, from_b)), double("-", "b", from_b))
    raised = double("+", double("*", "a", "0x1p+29"), "a")
    high = double("-", raised, double("-", raised, "a"))
    forms = {"ph_impl_two_sum": (total, lost), "ph_impl_split": (high, double("-", "a", high))}
    if success.results != forms[success.function]:
        raise ChangedForm("it is no longer the textbook's")
    yield from ()


def estimate(success: Success, _: Sequence[int]) -> Iterator[Claim]:
    """The direction, the edges and the way to the first corner are each scaled by a power of two,
    which changes no digit, so that their sizes are at most 1. Each product may be fused."""
    *sums, error, gap_error = success.results
    step, reach = unrounded(unrounded(error)[1])[1:]
    distance, edges = unrounded(reach)[1:]
    coordinates = [term[1] for size in (step, distance, edges) for term in terms_of(size)]
    if len(coordinates) != 12:
        raise ChangedForm("the sizes in ph_impl_estimate_hit are no longer of four whole vectors")
    names = {part: f"v{i}" for i, part in enumerate(coordinates)}
    exact = {part: name.upper() for part, name in names.items()}
    hypotheses = [f"|V{i}| <= 1" for i in range(12)]
    definitions = [f"{name} = {part[0]}({name.upper()})" if isinstance(part, tuple) else
                   f"{name} = {name.upper()}" for part, name in names.items()]
    parts = [part for tree in sums for part in outside(tree, names)]
    for part in dict.fromkeys(reversed(parts)):
        if part[0] == "to_double" and part[1][0] == "*" and not any(map(is_constant, part[1])):
            product = written(part[1], names)
            names[part] = f"p{len(names)}"
            hypotheses.append(f"|{names[part]} -/ {product}| <= 1b-53")
    sizes = {step: "step", reach: "reach", distance: "distance", edges: "edges"}
    hypotheses += [f"{name} in [0.5, 1]" for name in sizes.values()]
    limits = [error] * 4 + [gap_error]
    yield Claim(definitions=tuple(definitions), hypotheses=tuple(hypotheses), bound=1.0,
                errors=tuple(f"({written(tree, names)} - {written(tree, exact, exactly=True)})"
                             f" / {written(limit, sizes)}" for tree, limit in zip(sums, limits)),
                title="the error of each weight, the total and the gap")


CLAIMS: dict[str, Callable[[Success, Sequence[int]], Iterator[Claim]]] = {
    "ph_plane_side": plain_sum, "ph_impl_exact_height": plain_sum, "ph_edge_function": plain_sum,
    "ph_triangle_facing": plain_sum, "ph_impl_exact_determinant": plain_sum,
    "ph_impl_estimate_hit": estimate, "ph_impl_two_sum": textbook, "ph_impl_split": textbook}
