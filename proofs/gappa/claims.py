"""The rounding bounds of products, unit vectors and look-at. docs/floating-point.md has them all
in words."""

from typing import Iterator, Sequence

from trees import ROUNDINGS, ChangedForm, Claim, Success, Tree, subtrees, unrounded, written

EPSILON = 2.0**-23
FLT_MAX = "0x1.fffffep127"

# For a sum of so many products, each at most a power of two, as a share of that power.
SUM_ERRORS = {2: 1 * EPSILON, 3: 2.25 * EPSILON, 4: 3.5 * EPSILON}
UNIT_ERROR = 2.0**-50
NORMALIZE_ERROR = EPSILON / 4 + UNIT_ERROR
SKEW = 2.0**-24
ORTHONORMAL_ERROR = 2.5e-7


def dot(a: Sequence[str], b: Sequence[str]) -> str:
    return "(" + " + ".join(f"{p} * {q}" for p, q in zip(a, b, strict=True)) + ")"


def cross(a: Sequence[str], b: Sequence[str]) -> list[str]:
    return [f"({a[i - 2]} * {b[i - 1]} - {a[i - 1]} * {b[i - 2]})" for i in range(3)]


def vector(name: str) -> list[str]:
    return [name + axis for axis in "xyz"]


def named(trees: Sequence[Tree], name: str) -> dict[Tree, str]:
    return dict(zip(trees, vector(name), strict=True))


def sum_of_products(result: Tree, exponent: int) -> Claim:
    """Each product is anywhere from exact, as when it is fused, to rounded."""
    products = [tree for tree in dict.fromkeys(subtrees(result)) if tree[0] == "to_float"
                and tree[1][0] == "*" and all(isinstance(factor, str) for factor in tree[1][1:])]
    exact = {tree: f"p{i}" for i, tree in enumerate(products)}
    used = {tree: f"used_{p}" for tree, p in exact.items()}
    error = "share_{0} * (to_float({0}) - {0})".format
    return Claim(
        definitions=tuple(f"used_{p} = {p} + {error(p)}" for p in exact.values()),
        hypotheses=tuple(f"|{p}| <= 1b{exponent} /\\ share_{p} in [0, 1]" for p in exact.values()),
        errors=(f"{written(result, used)} - {written(result, exact, exactly=True)}",),
        bound=SUM_ERRORS.get(len(products), 0) * 2.0**exponent,
        other_goals=tuple(f"|{written(tree, used)}| <= {FLT_MAX}" for tree in subtrees(result)
                          if tree[0] in ROUNDINGS),
        hints=tuple(f"used_{p} - {p} -> {error(p)}" for p in exact.values()),
        title=f"the sum, with products up to 2^{exponent}")


def unit_vector(results: Sequence[Tree], v: Sequence[Tree], rounding: str, exponents: range,
                bound: float) -> Iterator[Claim]:
    """v is not zero, and has multiples of the first power of two that are at most the second.
    So x x + y y is at least the square of the first, or else z z is and x = y = 0."""
    least, most = exponents.start, exponents.stop
    x, y, z = vector("v")
    flat, whole = f"({x} * {x} + {y} * {y})", dot(vector("v"), vector("v"))
    exact = [f"({part} * (1 / sqrt{whole}))" for part in vector("v")]
    known = [f"@FIX({part}, {least}) /\\ |{part}| <= 1b{most}" for part in vector("v")]
    known += [f"|{part}| <= 1" for part in exact]
    names = named(v, "v")
    total = next(tree for tree in subtrees(results[0])
                 if tree[0] == "+" and {v[0], v[2]} <= set(subtrees(tree)))
    first, last = (written(part, names) for part in total[1:])
    cases = {
        f"{flat} >= 1b{2 * least}": (
            f"{x} * {x} / {flat} -> 1 - {y} * {y} / {flat} {{ {flat} <> 0 }}",
            f"{flat} / {whole} -> 1 - {z} * {z} / {whole} {{ {whole} <> 0 }}"),
        f"{x} in [0, 0] /\\ {y} in [0, 0] /\\ {z} * {z} >= 1b{2 * least}": (
            f"({first} + {last} - {whole}) / {whole} -> ({first} - {flat}) / {whole}"
            f" + ({last} - {z} * {z}) / ({z} * {z}) * (1 - {flat} / {whole})"
            f" {{ {whole} <> 0, {z} * {z} <> 0 }}",)}
    for case, hints in cases.items():
        yield Claim(
            definitions=tuple(f"{part} = {rounding}(any_{part})" for part in vector("v")),
            hypotheses=(*known, case),
            errors=tuple(f"{written(result, names)} - {goal}"
                         for result, goal in zip(results, exact, strict=True)),
            bound=bound, hints=hints, title="the unit vector")


def in_range(parts: Sequence[Tree], exponents: range) -> Claim:
    """For any floats, these are multiples of the first power of two, and at most the second."""
    inputs = [*vector("eye"), *vector("target"), *vector("up")]
    return Claim(
        definitions=tuple(f"{name} = to_float(any_{name})" for name in inputs),
        hypotheses=tuple(f"|{name}| <= {FLT_MAX}" for name in inputs),
        errors=tuple(written(part, {}) for part in parts), bound=2.0**exponents.stop,
        other_goals=tuple(f"@FIX({written(part, {})}, {exponents.start})" for part in parts),
        title="the range of the axes")


def nearly_perpendicular(along_x: Sequence[Tree], along_z: Sequence[Tree], test: Tree) -> Claim:
    """Up and the line of sight are scaled by powers of two to lengths of 1/2..1, which changes no
    digit. The test that up is not parallel then keeps along_x well above its own error."""
    up, sight = vector("up"), vector("sight")
    names = named(along_z, "sight")
    side = [written(tree, names) for tree in along_x]
    slips = [f"({got} - {goal})" for got, goal in zip(side, cross(up, sight))]
    area, least_area = (written(tree, names) for tree in test[1][1:])
    lengths = f"(sqrt{dot(side, side)} * sqrt{dot(sight, sight)})"
    if (test[0], test[1][0]) != ("not", "<="):
        raise ChangedForm("ph_look_at no longer ends its tests with area <= least")
    return Claim(
        hypotheses=(*(f"|{part}| <= 1" for part in up + sight), f"{area} - {least_area} >= 0",
                    f"{dot(up, up)} in [0.25, 1]", f"{dot(sight, sight)} in [0.25, 1]"),
        errors=(f"{dot(side, sight)} / {lengths}",), bound=SKEW,
        hints=(f"{dot(side, sight)} -> {dot(slips, sight)}",
               f"{area} -> ({area} - {least_area}) + {least_area}",
               f"{dot(side, side)} -> {area} - ({area} - {dot(side, side)})"),
        title="the right angle between x and z")


def orthonormal(rows: Sequence[Sequence[Tree]], x: Sequence[Tree], z: Sequence[Tree]) -> Claim:
    """X and Z are the exact unit vectors, which x and z are near."""
    names = {**named(x, "x"), **named(z, "z")}
    got = [[written(tree, names) for tree in row] for row in rows]
    ideal = [vector("X"), cross(vector("Z"), vector("X")), vector("Z")]
    xx, yy, zz = (dot(row, row) for row in ideal)
    xz = dot(ideal[0], ideal[2])
    pairs = [(i, j) for i in range(3) for j in range(i, 3)]
    y = ideal[1]
    return Claim(
        hypotheses=(*(f"|{part}| <= 1 /\\ |{part.lower()} - {part}| <= {UNIT_ERROR.hex()}"
                      for part in ideal[0] + ideal[2]),
                    f"{xx} in [1, 1]", f"{zz} in [1, 1]", f"|{xz}| <= {SKEW.hex()}"),
        errors=tuple(f"{dot(got[i], got[j])} - {int(i == j)}" for i, j in pairs),
        bound=ORTHONORMAL_ERROR,
        hints=(f"{yy} -> {xx} * {zz} - {xz} * {xz}",
               f"{dot(ideal[0], y)} -> 0", f"{dot(y, ideal[2])} -> 0",
               *(f"{y[i]} * {y[i]} -> {yy} - {y[i - 1]} * {y[i - 1]} - {y[i - 2]} * {y[i - 2]}"
                 for i in range(3)),
               *(f"{dot(got[i], got[j])} - {int(i == j)} -> ({dot(got[i], got[j])} - "
                 f"{dot(ideal[i], ideal[j])}) + ({dot(ideal[i], ideal[j])} - {int(i == j)})"
                 for i, j in pairs)),
        title="orthonormal rows")


def look_at(success: Success) -> Iterator[Claim]:
    """Each claim takes as hypotheses what those before it have shown."""
    rows = [success.results[row:12:4] for row in range(3)]
    x, z = ([unrounded(entry) for entry in row] for row in (rows[0], rows[2]))
    along_x, along_z = ([unrounded(entry)[1] for entry in axis] for axis in (x, z))
    test = next(fact for fact in success.comparisons
                if along_x[0] in subtrees(fact) and fact[0] == "not")
    exponents = range(-298, 259)
    yield in_range(along_x + along_z, exponents)
    for axis, along in ((x, along_x), (z, along_z)):
        yield from unit_vector(axis, along, "to_double", exponents, UNIT_ERROR)
    yield nearly_perpendicular(along_x, along_z, test)
    yield orthonormal(rows, x, z)
