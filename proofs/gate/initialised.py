"""WP takes a variable with no value for some fixed number, so that x - x would be 0.

So before each statement that reads such a variable, or gives its address away, this asserts that it
has been given a value. WP must then prove that."""

from typing import Iterator

from gate.c_rules import Types
from gate.declarations import Declaration, declared_in
from gate.tokens import (ANNOTATION, NESTING, Token, Tokens, annotation, is_ghost, made_up,
                         outermost, partner, refusal, text_at, texts)


def local_declarations(code: Tokens, types: Types) -> Iterator[tuple[int, int]]:
    for at, token in enumerate(code):
        before = text_at(code, at - 1)
        if types.starts_a_type(token.text) and (before in (";", "{", "}", ":", ANNOTATION) or (
                before == "(" and text_at(code, at - 2) == "for")):
            ends = (end for end in outermost(code, at) if code[end].text in (";", "}", ")"))
            yield at, next(ends)


def is_use(code: Tokens, at: int, name: str) -> bool:
    return code[at].text == name and text_at(code, at - 1) not in (".", "->")


def bare_locals(code: Tokens, types: Types) -> Iterator[tuple[Token, int]]:
    """Those that are declared with no value, each with the end of its declaration."""
    for start, end in local_declarations(code, types):
        declaration = code[start:end]
        for part, at in declared_in(declaration):
            is_bare = "=" not in texts(part) and "static" not in texts(declaration)
            scope = declaration if is_bare else part
            if sum(is_use(scope, each, part[at].text) for each in range(len(scope))) > 1:
                raise refusal(part[at], f"{part[at].text} is read before it has a value")
            if is_bare:
                yield part[at], end


def is_block(code: Tokens, opener: int) -> bool:
    """Whether this brace holds statements, and not initial values."""
    before = text_at(code, opener - 1)
    if before == ")":
        return text_at(code, partner(code, opener - 1) - 1) in ("if", "for", "while", "switch")
    if before == "{":
        return is_block(code, opener - 1)
    return before not in ("=", ",")


def statement_start(code: Tokens, at: int) -> int:
    """The start of the whole statement, in the innermost block. It is after any label, and before
    a loop's annotation."""
    start = at
    depth = 0
    for index in range(at - 1, -1, -1):
        word = code[index].text
        ends_statement = depth == 0 and (
            (word == ";" and not is_in_parentheses(code, index))
            or (word == "}" and is_block(code, partner(code, index))))
        continues = code[start].text == "else" or (
            code[start].text == "while" and text_at(code, partner(code, start + 1) + 1) == ";")
        if (ends_statement and not continues) or (
                depth == 0 and word == "{" and is_block(code, index)):
            break
        depth = max(0, depth - NESTING.get(word, 0))
        start = index
    while code[start].text == "case" or text_at(code, start + 1) == ":" or (
            code[start].inner and code[start].inner[0].text != "loop" and start < at):
        start = 1 + (start if code[start].inner else texts(code).index(":", start))
    return start


def is_in_parentheses(code: Tokens, at: int) -> bool:
    words = texts(code[:at])
    return words.count("(") > words.count(")")


def path_end(code: Tokens, at: int, constant: bool) -> int:
    """Past the members and the indices that follow a name."""
    at += 1
    while code[at].text in (".", "["):
        end = at + 2 if code[at].text == "." else partner(code, at) + 1
        if constant and code[at].text == "[" and not (end == at + 3
                                                      and code[at + 1].text.isdigit()):
            break
        at = end
    return at


def is_assigned_first(code: Tokens, start: int, at: int) -> bool:
    """Whether the statement begins by giving it a value, as in 'for (i = 0; i < n; i++)'."""
    words = [word for word in texts(code[start:at]) if word != ANNOTATION]
    return words[:4] == ["for", "(", code[at].text, "="] and ";" in words


def with_assertions(function: Declaration, types: Types) -> Declaration:
    code = list(function.body)
    ghosts = [[code[0], *token.inner[1:], code[-1]] for token in code if is_ghost(token)]
    for ghost in [*ghosts, *([code] if function.is_ghost else [])]:
        for local, _ in bare_locals(ghost, types):
            raise refusal(local, f"the ghost {local.text} needs a value where it is declared")

    wanted: dict[tuple[int, str], None] = {}
    for local, declared in bare_locals(code, types):
        block = max(at for at in range(declared)
                    if code[at].text == "{" and partner(code, at) > declared)
        for at in range(declared, partner(code, block)):
            if any(is_ghost(code[at]) and token.text == local.text for token in code[at].inner):
                raise refusal(local, f"ghost code reads {local.text}, so it needs a value here")
            if not is_use(code, at, local.text):
                continue
            start = statement_start(code, at)
            is_target = code[path_end(code, at, constant=False)].text == "="
            if is_target or is_assigned_first(code, start, at):
                continue
            if start <= declared:
                raise refusal(local, f"{local.text} needs a value where it is declared")
            is_address = next(word for word in reversed(texts(code[:at])) if word != "(") == "&"
            end = at + 1 if is_address else path_end(code, at, constant=True)
            wanted[start, " ".join(texts(code[at:end]))] = None
    for start, path in sorted(wanted, reverse=True):
        claim = f"assert initialised_{path.split()[0]}: \\initialized(&{path});"
        code.insert(start, annotation(made_up(claim, code[start])))
    return Declaration([*function.head, *code], function.contract, is_ghost=function.is_ghost)
