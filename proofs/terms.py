"""Z3's terms, taken apart and put together through its C API.

Its Python classes spend far longer on each step than Z3 itself, so the shape of a term is read once
and remembered. A process decides one goal, and so never needs to forget.
"""

from fractions import Fraction
from typing import Any, Iterable, Iterator, NamedTuple

import z3  # type: ignore

Term = Any

z3.z3.Z3_DEBUG = False  # The C API checks sorts too.
CONTEXT = z3.main_ctx().ref()


class Node(NamedTuple):
    number: int
    ast: Any
    operator: int | None  # None for a quantifier
    children: tuple["Node", ...]

    @property
    def term(self) -> Term:
        return z3.z3._to_expr_ref(self.ast, z3.main_ctx())

    @property
    def is_unknown(self) -> bool:
        """A variable, or a call such as sqrt(x) or 1/x of which only the contracts speak."""
        return self.operator in (z3.Z3_OP_UNINTERPRETED, z3.Z3_OP_DIV, z3.Z3_OP_IDIV)


nodes: dict[int, Node] = {}
values: dict[int, Fraction] = {}


def node_of(ast: Any) -> Node:
    number = z3.Z3_get_ast_id(CONTEXT, ast)
    if number not in nodes:
        z3.Z3_inc_ref(CONTEXT, ast)  # or Z3 would give its number to another
        if z3.Z3_is_app(CONTEXT, ast):
            operator = z3.Z3_get_decl_kind(CONTEXT, z3.Z3_get_app_decl(CONTEXT, ast))
            children = tuple(node_of(z3.Z3_get_app_arg(CONTEXT, ast, i))
                             for i in range(z3.Z3_get_app_num_args(CONTEXT, ast)))
            nodes[number] = Node(number, ast, operator, children)
        else:
            nodes[number] = Node(number, ast, None, ())
    return nodes[number]


def subterms(roots: Iterable[Term]) -> Iterator[Node]:
    """Each subterm once, outer ones first. It does not look inside quantifiers."""
    queue = [node_of(root.ast) for root in roots]
    seen = set()
    for node in queue:
        if node.number not in seen:
            seen.add(node.number)
            yield node
            queue.extend(node.children)


def variables(formulas: Iterable[Term], deep: bool = False) -> list[Node]:
    """If deep, also those that only a quantifier mentions."""
    nodes = list(subterms(formulas))
    found = [node for node in nodes if node.is_unknown and not node.children]
    bodies = [node.term.body() for node in nodes
              if deep and node.operator is None and z3.is_quantifier(node.term)]
    return list({node.number: node for node in found + (variables(bodies, deep) if bodies else [])
                 }.values())


def variable_numbers(formula: Term) -> set[int]:
    return {node.number for node in variables([formula])}


def has_quantifier(formula: Term) -> bool:
    return any(node.operator is None for node in subterms([formula]))


def operator_of(term: Term) -> int | None:
    return node_of(term.ast).operator


def value_of(numeral: Node) -> Fraction:
    if numeral.number not in values:
        values[numeral.number] = Fraction(z3.Z3_get_numeral_string(CONTEXT, numeral.ast))
    return values[numeral.number]


def joined(make: Any, parts: list[Term]) -> Any:
    return make(CONTEXT, len(parts), (z3.Ast * len(parts))(*(part.ast for part in parts)))


def total(parts: list[Term]) -> Term:
    return z3.ArithRef(joined(z3.Z3_mk_add, parts))


def product(parts: list[Term]) -> Term:
    return z3.ArithRef(joined(z3.Z3_mk_mul, parts))


def conjunction(formulas: list[Term]) -> Term:
    """Always an 'and' of exactly these, after a leading 'true'."""
    return z3.BoolRef(joined(z3.Z3_mk_and, [z3.BoolVal(True), *formulas]))


def conjuncts(formula: Term) -> list[Term]:
    return [z3.BoolRef(z3.Z3_get_app_arg(CONTEXT, formula.ast, i))
            for i in range(z3.Z3_get_app_num_args(CONTEXT, formula.ast))]


def substituted(formulas: list[Term], pairs: list[tuple[Term, Term]]) -> list[Term]:
    """Each formula, with the second of each pair in the place of the first."""
    whole = conjunction(formulas)
    results = conjuncts(z3.substitute(whole, *pairs) if pairs else whole)[1:]
    if len(results) != len(formulas):
        raise z3.Z3Exception("a substitution changed the number of formulas")
    return results
