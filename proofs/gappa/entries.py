"""A bound for each entry of the projections, the viewport, shadows, mirrors and the trackball.

Each entry is a constant, or one rounding to float of a double that these claims bound.
"""

from typing import Callable, Iterator, Sequence

from claims import UNIT_ERROR, unit_vector, vector
from steps import (Known, filtered_sum, find, got_and_exact, is_constant, of_floats, positive_sum,
                   relative, scaled_terms, terms_of)
from trees import ChangedForm, Claim, Success, Tree, subtrees, unrounded, written

PROJECTION_ERROR = 2.0**-50
SQUARES_ERROR = 2.0**-48
REFLECTION_ERROR = 2.0**-46
SHADOW_ERROR = 2.0**-26
TURN_ERROR = 2.0**-44
TRACKBALL_ERROR = 2.0**-40
REST = "rest -/ REST in [0, 0] /\\ @FIX(rest, -298) /\\ |REST| <= 1b259"
COTANGENT = "cot -/ COT in [0, 0] /\\ @FLT(cot, 53) /\\ COT in [1b-30, 1b150]"


def doubles(entries: Sequence[Tree]) -> list[Tree]:
    if any(entry[0] != "to_float" for entry in entries if not is_constant(entry)):
        raise ChangedForm("an entry is not rounded to float last of all")
    return [entry[1] for entry in entries if not is_constant(entry)]


def projection(success: Success, _: Sequence[int]) -> Iterator[Claim]:
    """The cotangent is libm's, so ph_perspective's bound is relative to that."""
    for entry in doubles(success.results):
        known = {part: ("cot", COTANGENT)
                 for part in subtrees(entry) if part[0] == "to_double" and part[1][0] == "/"
                 and part[1][1][0] == "to_float" and part[1][1][1][0] == "cosf"}
        yield from relative(entry, PROJECTION_ERROR, "an entry", known)


def near(name: str, error: float) -> tuple[str, str]:
    """A double that is not zero, and is made of products of two floats."""
    return name, f"|{name} -/ {name.upper()}| <= {error.hex()} /\\ |{name.upper()}| <= 1b259"


def reflection(success: Success, exponents: Sequence[int]) -> Iterator[Claim]:
    entries = doubles(success.results)
    squares = find(entries[0], "/")[2]
    if len(terms_of(squares)) != 3:
        raise ChangedForm("it does not divide by a sum of three squares in double")
    for term in terms_of(squares):
        yield from relative(term, 0.0, "a square")
    yield from positive_sum(squares, SQUARES_ERROR, exponents)
    known = {squares: near("squares", SQUARES_ERROR)}
    for entry in entries:
        if unrounded(entry)[0] == "+":
            # On the diagonal: 1 - 2 x x / (x x + y y + z z).
            share = got_and_exact(unrounded(entry)[2], known)[1]
            yield from of_floats(entry, known, "-", REFLECTION_ERROR, "the diagonal",
                                 [f"|{share}| <= 2"])
        else:
            yield from relative(entry, REFLECTION_ERROR, "an entry", known)


def shadow(success: Success, exponents: Sequence[int]) -> Iterator[Claim]:
    entries = doubles(success.results)
    height = find(entries[1], "/")[2]
    test = next((fact[1] for fact in success.comparisons
                 if fact[0] == "not" and fact[1][:2] == ("<=", ("abs", height))), None)
    if test is None:
        raise ChangedForm("ph_shadow no longer tests the light's height against its rounding")
    size = next(part for part in subtrees(test[2]) if len(terms_of(part)) == 4)
    yield from filtered_sum(height, size, test[1:], SHADOW_ERROR / 2, exponents)
    for number, entry in enumerate(entries):
        known = {height: near("height", SHADOW_ERROR * 0.51)}
        if number % 5 == 0:
            # On the diagonal: three of the height's four terms, over the height.
            rest = unrounded(entry)[1]
            known[rest] = ("rest", REST)
            for exponent in exponents:
                terms, facts = scaled_terms(terms_of(height), exponent)
                got, exact = got_and_exact(rest, terms)
                least = written(test[2], {size: "size"})
                yield Claim(hypotheses=(*facts, f"size in [1b{exponent - 1}, 1b{exponent + 3}]"),
                            errors=(f"({got} - {exact}) / {least}",), bound=SHADOW_ERROR / 2,
                            title="the sum on the diagonal")
        yield from relative(entry, SHADOW_ERROR, "an entry", known)


def angle(cosine: Tree, sine: Tree, grips: Sequence[Tree], exponents: Sequence[int]
          ) -> Iterator[Claim]:
    """Each grip is scaled by a power of two to a length of 1/2..1, which changes no digit."""
    a, b = vector("a"), vector("b")
    names = {tree: name for tree, name in zip(grips, a + b) if not is_constant(tree)}
    sized = [f"|{name}| <= 1" for name in names.values()]
    lengths = find(unrounded(cosine)[2], "*")
    sized += [f"{written(square, names, exactly=True)} in [0.25, 1]" for square in lengths[1:]]
    area_squared = find(sine, "sqrt")[1]
    normal = [unrounded(term)[1] for term in terms_of(area_squared)]
    yield Claim(hypotheses=tuple(sized), bound=TURN_ERROR, title="the cosine and the normal",
                errors=tuple(f"{written(tree, names)} - {written(tree, names, exactly=True)}"
                             for tree in (cosine, *normal)))
    yield from positive_sum(area_squared, SQUARES_ERROR, exponents)
    got = written(sine, {**names, area_squared: "area"})
    exact = written(sine, {**names, area_squared: "AREA"}, exactly=True)
    yield Claim(hypotheses=(*sized, f"|area -/ AREA| <= {SQUARES_ERROR.hex()}",
                            "AREA in [1b-1000, 2]"),
                errors=(f"{got} -/ {exact}",), bound=TURN_ERROR, title="the sine")


def trackball(success: Success, exponents: Sequence[int]) -> Iterator[Claim]:
    axis, (cosine, sine), grips = (success.results[16:19], success.results[19:21],
                                   success.results[21:])
    for x, y, z in (grips[:3], grips[3:]):
        if not is_constant(z):
            yield from of_floats(find(z, "sqrt")[1], {}, "-", 2.0**-51, "the grip",
                                 [f"|{x}| <= 1 /\\ |{y}| <= 1"])
            if z != ("to_double", find(z, "sqrt")):
                raise ChangedForm("the height of a grip is no longer a square root in double")
    yield from angle(cosine, sine, grips, exponents)

    # With no turn or a half turn, or both grips on the rim, the axis has exact zeros.
    if not any(map(is_constant, axis)):
        normal = [unrounded(part)[1] for part in axis]
        yield from unit_vector(axis, normal, "to_double", range(-298, 259), UNIT_ERROR)
    known: Known = {
        tree: (name, f"|{name.upper()}| <= 1 /\\ |{name} - {name.upper()}| <= {TURN_ERROR.hex()}")
        for tree, name in zip((*axis, cosine, sine), (*vector("k"), "c", "s"))
        if not is_constant(tree)}
    for entry in doubles(success.results[:16]):
        yield from of_floats(entry, known, "-", TRACKBALL_ERROR, "an entry")


CLAIMS: dict[str, Callable[[Success, Sequence[int]], Iterator[Claim]]] = {
    "ph_ortho": projection, "ph_frustum": projection, "ph_perspective": projection,
    "ph_viewport": projection, "ph_reflection": reflection, "ph_shadow": shadow,
    "ph_trackball": trackball}
