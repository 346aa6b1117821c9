"""Cuts a text into its declarations, and finds those that some functions reach."""

from dataclasses import dataclass
from functools import cached_property
from typing import Iterable, Iterator

from gate.tokens import (ANNOTATION, Token, Tokens, annotation, is_ghost, is_name, outermost,
                         partner, refusal, split, text_at, texts, with_ghost_code)

BINDERS = {"\\forall", "\\exists", "\\let", "∀", "∃"}
CONTRACT_OPENERS = {"requires", "assigns", "ensures", "behavior", "terminates", "decreases",
                    "exits", "allocates", "frees"}
TAGS = {"struct", "union", "enum"}
TYPE_WORDS = {"void", "char", "short", "int", "long", "float", "double", "signed", "unsigned",
              "_Bool", "const", "volatile", "static", "extern", "register", "auto", "typedef",
              "inline", "restrict", "__restrict", "__restrict__", *TAGS}
ATTRIBUTE = ("__attribute__", "__attribute")
EXTENSIONS = {*ATTRIBUTE, "__asm__", "__typeof__"}
# They change no result, and are left out. Any other attribute stays, and is refused.
HINT_ATTRIBUTES = {"always_inline", "noinline", "unused", "used", "hot", "cold", "aligned",
                   "warn_unused_result", "nothrow", "leaf", "visibility", "deprecated", "flatten"}
HINT_WORDS = {"inline", "__inline", "__inline__", "__extension__", "register"}
# Names are looked up by their use: a called name is a function's, in code or else in logic.
CALLED, LOGIC = "()", "@()"


def without_hints(tokens: Tokens) -> list[Token]:
    kept = []
    end = 0
    for at, token in enumerate(tokens):
        if token.text in ATTRIBUTE and text_at(tokens, at + 1) == "(":
            last = partner(tokens, at + 1)
            names = {text_at(each, 0).strip("_") for each in split(tokens[at + 3:last - 1], ",")}
            end = last + 1 if names <= HINT_ATTRIBUTES else end
        if at >= end and token.text not in HINT_WORDS:
            kept.append(token)
    return kept


def clauses(tokens: Tokens) -> Iterator[Tokens]:
    """Each ends at a semicolon that no binder takes."""
    start = binders = 0
    for at, token in enumerate(tokens):
        if token.text in BINDERS:
            binders += 1
        elif token.text == ";" and binders:
            binders -= 1
        elif token.text == ";":
            yield tokens[start:at + 1]
            start = at + 1
    if start < len(tokens):
        yield tokens[start:]


def declared_at(declarator: Tokens) -> int | None:
    """Where the name is, in 'const float *name[3] = ...' or in 'void (*name)(int)'."""
    found = None
    for at in outermost(declarator):
        text, before = declarator[at].text, text_at(declarator, at - 1)
        if text == "(" and text_at(declarator, at + 1) == "*":
            inner = declared_at(declarator[at + 1:partner(declarator, at)])
            return None if inner is None else at + 1 + inner
        if text in ("=", "[", ":", ";") or (text == "(" and before not in EXTENSIONS):
            break
        if is_name(text) and text not in TYPE_WORDS | EXTENSIONS and before not in TAGS:
            found = at
    return found


def declared_in(tokens: Tokens) -> list[tuple[Tokens, int]]:
    """Each declarator of a declaration, and where its name is."""
    return [(part, at) for part in split(tokens, ",") if (at := declared_at(part)) is not None]


def mentions(tokens: Tokens, call: str = CALLED) -> Iterator[str]:
    for at, token in enumerate(tokens):
        if token.inner:
            yield from mentions(token.inner, CALLED if is_ghost(token) else LOGIC)
        elif is_name(token.text) and text_at(tokens, at - 1) not in (".", "->"):
            following = text_at(tokens, at + 1)
            if following == "(" or (call == LOGIC and following == "{"):
                yield token.text + call
            yield token.text


@dataclass(frozen=True, eq=False)
class Declaration:
    """A function, a type, a variable, or one definition in logic."""
    code: Tokens
    contract: Tokens = ()
    is_logic: bool = False
    is_ghost: bool = False

    @property
    def file(self) -> str:
        return self.code[0].file

    @cached_property
    def name_at(self) -> int | None:
        if not self.is_logic:
            return declared_at(split(self.code, ",")[0])
        ends = (at for at, token in enumerate(self.code) if token.text in ("(", "{", "=", ";"))
        return next(ends, 1) - 1

    @cached_property
    def name(self) -> str:
        return "" if self.name_at is None else self.code[self.name_at].text

    @cached_property
    def is_function(self) -> bool:
        return (not self.is_logic and self.name_at is not None and self.code[0].text != "typedef"
                and text_at(self.code, self.name_at + 1) == "(")

    @cached_property
    def body(self) -> Tokens:
        if self.is_function and self.code[-1].text == "}":
            return self.code[partner(self.code, len(self.code) - 1):]
        return ()

    @property
    def head(self) -> Tokens:
        return self.code[:len(self.code) - len(self.body)]

    @property
    def parameters(self) -> list[Tokens]:
        at = (self.name_at or 0) + 1
        if text_at(self.code, at) == "{":  # a logic function's labels
            at = partner(self.code, at) + 1
        if text_at(self.code, at) != "(":
            return []
        return [each for each in split(self.code[at + 1:partner(self.code, at)], ",")
                if texts(each) not in ([], ["void"])]

    @cached_property
    def defines(self) -> set[str]:
        if self.is_logic:
            return {self.name + LOGIC * bool(self.parameters)}
        if self.is_function:
            return {self.name + CALLED}
        code = self.code
        names = {part[at].text for part, at in declared_in(code)}
        for at, token in enumerate(code):
            if token.text in TAGS and "{" in (text_at(code, at + 1), text_at(code, at + 2)):
                start = at + 1 + (code[at + 1].text != "{")
                names |= set(texts(code[at + 1:start]))
                if token.text == "enum":
                    items = split(code[start + 1:partner(code, start)], ",")
                    names |= {item[0].text for item in items if item}
        return names

    @cached_property
    def uses(self) -> set[str]:
        return {*mentions(self.code, LOGIC if self.is_logic else CALLED),
                *mentions(self.contract, LOGIC)}

    @cached_property
    def calls(self) -> set[str]:
        return {name.removesuffix(CALLED) for name in mentions(self.body)
                if name.endswith(CALLED) and not name.endswith(LOGIC)}

    @cached_property
    def prototype(self) -> "Declaration":
        if not self.body:
            return self
        return Declaration([*self.head, self.body[0]._replace(text=";")], self.contract,
                           is_ghost=self.is_ghost)

    @property
    def all_code(self) -> list[Token]:
        return with_ghost_code(self.code)


def logic_in(tokens: Tokens) -> Iterator[Declaration]:
    """An axiomatic block is only a wrapper, which the unit puts back where one is needed."""
    while tokens:
        if tokens[0].text == "axiomatic" and text_at(tokens, 2) == "{":
            end = partner(tokens, 2)
            yield from logic_in(tokens[3:end])
            tokens = tokens[end + 1:]
        elif tokens[0].text in ("logic", "predicate"):
            clause = next(clauses(tokens))
            yield Declaration(clause, is_logic=True)
            tokens = tokens[len(clause):]
        else:
            raise refusal(tokens[0], f"'{tokens[0].text}' would be assumed, not proven")


def declarations_in(tokens: Tokens, ghost: bool = False) -> Iterator[Declaration]:
    tokens = without_hints(tokens)
    contract: Tokens = ()
    start = 0
    for at in outermost(tokens):
        token = tokens[at]
        if token.inner and at == start:
            start += 1
            if contract:
                raise refusal(token, "a contract must stand right before its function")
            if is_ghost(token):
                yield from declarations_in(token.inner[1:], ghost=True)
            elif token.inner[0].text in CONTRACT_OPENERS:
                contract = token.inner
            else:
                yield from logic_in(token.inner)
        elif token.text == ";" or (token.text == "{" and text_at(tokens, at - 1) in (
                ")", ANNOTATION) and not {"=", "typedef"} & set(texts(tokens[start:at]))):
            end = 1 + (at if token.text == ";" else partner(tokens, at))
            if end - start > 1:
                yield Declaration(tokens[start:end], contract, is_ghost=ghost)
            contract, start = (), end
    if contract or start < len(tokens):
        raise refusal([*contract, *tokens[start:]][0], "this declaration has no end")


def tokens_of(declaration: Declaration, number: int) -> Tokens:
    """As Frama-C is to read it. The number tells axiomatic blocks apart."""
    code, first = declaration.code, declaration.code[0]
    if declaration.is_logic and "=" not in texts(code):
        words = [first._replace(text=text) for text in ("axiomatic", f"Declared{number}", "{", "}")]
        return [annotation([*words[:3], *code, words[3]])]
    if declaration.is_logic:
        return [annotation(code)]
    if declaration.is_function:  # Frama-C drops a static function that nothing calls.
        code = [*(token for token in declaration.head if token.text != "static"), *declaration.body]
    code = [annotation(declaration.contract), *code] if declaration.contract else code
    return [annotation([code[0]._replace(text="ghost", inner=()), *code])] if (
        declaration.is_ghost) else code


class Text:
    """Declarations in their order."""

    def __init__(self, declarations: Iterable[Declaration]) -> None:
        self.declarations = list(declarations)
        self.places: dict[str, list[int]] = {}
        for place, declaration in enumerate(self.declarations):
            for name in declaration.defines:
                self.places.setdefault(name, []).append(place)

    def named(self, name: str) -> list[Declaration]:
        return [self.declarations[place] for place in self.places.get(name, [])]

    def reached(self, roots: Iterable[str], by_contract: set[str]) -> list[Declaration]:
        """What these names need. Of the functions in by_contract, that is not the body."""
        found: dict[int, Declaration] = {}
        waiting = [place for name in roots for place in self.places[name]]
        while waiting:
            place = waiting.pop()
            if place not in found:
                each = self.declarations[place]
                found[place] = each = each.prototype if each.name in by_contract else each
                waiting += [other for name in each.uses for other in self.places.get(name, [])
                            if other < place or not self.declarations[other].is_logic]
        return [found[place] for place in sorted(found)]
