"""The tokens of preprocessed C and of ACSL."""

import re
from typing import Iterable, Iterator, NamedTuple, Sequence


class ProofError(Exception):
    """A file or a tool has gone wrong, so there is no verdict."""


class Token(NamedTuple):
    text: str
    file: str
    line: int
    inner: tuple["Token", ...] = ()  # what an annotation holds


Tokens = Sequence[Token]

ANNOTATION = "@"
COMMENT = r"/\*.*?\*/|//[^\n]*"
LITERAL = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
NUMBER = r"\.?\d(?:[eEpP][-+]|\w|\.(?!\.))*"
OPERATOR = r"\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||[-+*/%&|^<>=!]=|\S"
C_TOKEN = re.compile(rf"[A-Za-z_]\w*|\n|^#[^\n]*|{COMMENT}|{LITERAL}|{NUMBER}|{OPERATOR}",
                     re.DOTALL | re.MULTILINE)
ACSL_TOKEN = re.compile(rf"\\?[A-Za-z_]\w*|\n|^#[^\n]*|//[^\n]*|{LITERAL}|{NUMBER}"
                        rf"|/@|@/|<==>|==>|<-->|-->|\^\^|\.\.(?!\.)|{OPERATOR}", re.MULTILINE)
NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


def refusal(token: Token, cause: str) -> ProofError:
    return ProofError(f"{token.file}:{token.line}: {cause}")


def is_name(text: str) -> bool:
    return text[:1].isalpha() or text[:1] == "_"


def texts(tokens: Iterable[Token]) -> list[str]:
    return [token.text for token in tokens]


def text_at(tokens: Tokens, index: int) -> str:
    return tokens[index].text if 0 <= index < len(tokens) else ""


def partner(tokens: Tokens, index: int) -> int:
    """The index of the bracket that pairs with this one."""
    direction = NESTING[tokens[index].text]
    depth = 0
    for at in range(index, len(tokens) if direction > 0 else -1, direction):
        depth += NESTING.get(tokens[at].text, 0)
        if depth == 0:
            return at
    raise refusal(tokens[index], f"this '{tokens[index].text}' has no partner")


def outermost(tokens: Tokens, start: int = 0) -> Iterator[int]:
    """The indices that are in no brackets. An opening bracket stands for all that it holds."""
    while start < len(tokens):
        yield start
        start = 1 + (partner(tokens, start) if NESTING.get(tokens[start].text) == 1 else start)


def split(tokens: Tokens, separator: str) -> list[Tokens]:
    cuts = [at for at in outermost(tokens) if tokens[at].text == separator]
    return [tokens[start + 1:end] for start, end in zip([-1, *cuts], [*cuts, len(tokens)])]


def is_ghost(token: Token) -> bool:
    return text_at(token.inner, 0) == "ghost"


def with_ghost_code(tokens: Tokens) -> list[Token]:
    """Ghost code is C, so it joins the code around it."""
    return [each for token in tokens for each in (token.inner[1:] if is_ghost(token) else [token])]


def flattened(tokens: Tokens) -> Iterator[Token]:
    for token in tokens:
        yield token
        if token.inner:
            yield from flattened(token.inner)


def made_up(text: str, beside: Token) -> list[Token]:
    return [Token(word, beside.file, beside.line) for word in ACSL_TOKEN.findall(text)]


def annotation(inner: Tokens) -> Token:
    return Token(ANNOTATION, inner[0].file, inner[0].line, tuple(inner))


def written(tokens: Tokens) -> str:
    """The tokens and nothing else, each on its line, so that Frama-C reads what was judged."""
    parts = [f'# {tokens[0].line} "{tokens[0].file}"\n']
    line = tokens[0].line

    def write(some: Tokens, opener: str, closer: str) -> None:
        nonlocal line
        for token in some:
            parts.append("\n" * (token.line - line) or " ")
            line = max(line, token.line)
            if token.inner:
                parts.append(opener)
                write(token.inner, "/@", " @/")
            parts.append(closer if token.inner else token.text)

    write(tokens, "/*@", " */")
    return "".join(parts) + "\n"
