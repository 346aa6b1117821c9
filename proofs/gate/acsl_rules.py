"""The ACSL that is allowed: what WP proves, and what it can define without an axiom."""

from gate.declarations import BINDERS, LOGIC, Declaration, clauses, mentions
from gate.tokens import Tokens, is_ghost, outermost, partner, refusal, split, text_at, texts

IN_CONTRACTS = ("requires", "assigns", "ensures", "assumes", "decreases", "complete behaviors",
                "disjoint behaviors", "terminates \\true ;")
IN_CODE = ("assert", "check", "loop invariant", "loop assigns", "loop variant")
BUILT_IN = {"\\" + name for name in """
    result old at nothing from true false null forall exists let with ghost
    valid valid_read separated initialized
    abs min max floor ceil truncate sqrt sin cos tan asin acos atan exp log pow pi""".split()}
# After 'check', these would make it another kind of clause.
QUALIFIED = {"requires", "ensures", "loop", "invariant", "lemma", "exits"}


def check_terms(tokens: Tokens) -> None:
    for token in tokens:
        if token.text[0] == "\\" and token.text not in BUILT_IN:
            raise refusal(token, f"{token.text} is not among the built-in terms that are allowed")
        if token.text == "for":
            raise refusal(token, "'for' is not allowed: a measure must be an integer that falls")
        if token.inner or token.text == "reads":
            raise refusal(token, f"'{token.text}' is out of place")


def check_clauses(tokens: Tokens, allowed: tuple[str, ...]) -> None:
    for clause in clauses(tokens):
        while allowed is IN_CONTRACTS and texts(clause[:3:2]) == ["behavior", ":"] and clause[3:]:
            clause = clause[3:]
        words = texts(clause)
        if (not any(words[:len(start.split())] == start.split() for start in allowed)
                or (words[0] == "check" and text_at(clause, 1) in QUALIFIED)):
            raise refusal(clause[0], f"'{words[0]}' would be assumed, not proven")
        check_terms(clause)


def counts_down(definition: Declaration) -> bool:
    """Whether it reads f(.., integer n, ..) = n <= 0 ? base : step, with f(.., n - 1, ..) alone,
    and only in the step."""
    code = definition.code
    if "=" not in texts(code):
        return False
    body = code[texts(code).index("=") + 1:]
    words, counter = texts(body), text_at(body, 0)
    kinds = [texts(parameter) for parameter in definition.parameters]
    if (["integer", counter] not in kinds or words[1:4] != ["<=", "0", "?"]
            or words.count("?") != words.count(":")):
        return False
    marks = [at for at in outermost(body) if words[at] in ("?", ":")]
    step = next((at for count, at in enumerate(marks, 1)
                 if 2 * sum(words[mark] == ":" for mark in marks[:count]) == count), len(body))
    for at, word in enumerate(words):
        if word in BINDERS and counter in (words[at + 1:at + 2] if word == "\\let"
                                           else words[at:words.index(";", at)]):
            return False
        if word == definition.name:
            start = partner(body, at + 1) + 1 if words[at + 1] == "{" else at + 1
            if at < step or words[start] != "(":
                return False
            arguments = [texts(each) for each in split(body[start + 1:partner(body, start)], ",")]
            if arguments[kinds.index(["integer", counter]):][:1] != [[counter, "-", "1"]]:
                return False
    return True


def well_founded(declarations: list[Declaration]) -> set[str]:
    """The recursive definitions that end. One that names itself may only be calling its overload:
    if it is not, WP writes an axiom, which smtlib.py refuses."""
    logic = [each for each in declarations if each.is_logic]
    circular = [each for each in logic
                if each.defines & set(mentions(each.code[(each.name_at or 0) + 1:], LOGIC))]
    endless = [each for each in circular if not counts_down(each)]
    for each in endless:
        if sum(other.name == each.name for other in logic) == 1:
            raise refusal(each.code[0], f"the recursive {each.name} is not shown to end:"
                                        f" write it as n <= 0 ? base : ... {each.name}(n - 1) ...")
    return {each.name for each in circular} - {each.name for each in endless}


def check(declaration: Declaration) -> None:
    if declaration.is_logic:
        check_terms(declaration.code)
        return
    if declaration.contract and not declaration.is_function:
        raise refusal(declaration.contract[0], "this contract belongs to no function")
    check_clauses(declaration.contract, IN_CONTRACTS)
    for token in declaration.all_code:
        if is_ghost(token):
            raise refusal(token, "'ghost' is out of place")
        check_clauses(token.inner, IN_CODE)
