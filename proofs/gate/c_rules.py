"""The C that is allowed: what WP's typed memory model describes truly."""

import re
import subprocess
from typing import Iterator

from gate.declarations import TYPE_WORDS, Declaration, clauses, declared_in
from gate.tokens import (ANNOTATION, ProofError, Token, Tokens, flattened, is_name, partner,
                         refusal, split, text_at, texts)

STATEMENTS = {"if", "else", "for", "while", "do", "switch", "case", "default", "break", "continue",
              "return", "goto"}
RESTRICT = {"restrict", "__restrict", "__restrict__"}
KEYWORDS = (TYPE_WORDS | STATEMENTS | {"sizeof"}) - {"union", "volatile"}
# The rest of C's and GCC's words begin with an underscore, and so need a declaration.
OTHER_KEYWORDS = {"union", "volatile", "asm", "typeof"}
ASSIGNMENTS = {"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "++", "--"}
PUNCTUATION = {*ASSIGNMENTS, *"( ) [ ] { } , ; : ? . -> + - * / % & | ^ ~ ! << >> < > <= >= == !="
               " && || \\ghost".split(), ANNOTATION}
COMPILER_ERRORS = ["vla", "incompatible-pointer-types", "int-conversion", "pointer-sign",
                   "discarded-qualifiers", "implicit-function-declaration", "implicit-int",
                   "jump-misses-init", "sequence-point", "overflow", "old-style-definition"]


def unsound(token: Token, what: str) -> ProofError:
    return refusal(token, f"{what} is not allowed: the prover does not model it truly")


class Types:
    """What the declarations say of their types and names."""

    def __init__(self, declarations: list[Declaration]) -> None:
        self.names = {name.rstrip("@()") for each in declarations for name in each.defines}
        self.typedefs: set[str] = set()
        self.pointers: set[str] = set()
        self.arrays: set[str] = set()
        self.variables: set[str] = set()
        self.scalars: dict[str, set[str]] = {}  # the kinds of number that a type is made of
        self.mixed_members: set[str] = set()  # of structs that hold more than one kind
        self.mixed_arrays: set[str] = set()
        for each in declarations:
            if not each.is_function and not each.is_logic:
                self.learn(each)

    def learn(self, declaration: Declaration) -> None:
        code, words = declaration.code, texts(declaration.code)
        names = {part[at].text for part, at in declared_in(code)}
        (self.typedefs if words[0] == "typedef" else self.variables).update(names)
        members = list(self.members_in(code))
        if words[0] == "typedef" and not members and {"*", *self.pointers} & set(words):
            self.pointers |= names
        if words[0] == "typedef" and not members and {"[", *self.arrays} & set(words):
            self.arrays |= names
        kinds = self.learn_members(members) if members else self.kinds_in(code)
        self.scalars.update(dict.fromkeys(declaration.defines - self.variables, kinds))

    def members_in(self, code: Tokens) -> Iterator[Tokens]:
        for at, token in enumerate(code):
            if token.text == "{" and "struct" in texts(code[max(at - 2, 0):at]):
                yield from filter(None, split(code[at + 1:partner(code, at)], ";"))

    def learn_members(self, members: list[Tokens]) -> set[str]:
        kinds = {kind for member in members for kind in self.kinds_in(member)}
        for member in members if len(kinds) > 1 else []:
            names = {part[at].text for part, at in declared_in(member)}
            self.mixed_members |= names
            if {"[", *self.arrays} & set(texts(member)):
                self.mixed_arrays |= names
        return kinds

    def kinds_in(self, code: Tokens) -> set[str]:
        words = texts(code)
        named = [self.scalars[word] for word in words[:-1] if word in self.scalars]
        if named and "*" not in words:
            return set().union(*named)
        return {" ".join(word for word in words if word in (*TYPE_WORDS, "*", *self.scalars)
                         and word not in ("typedef", "const"))}

    def starts_a_type(self, word: str) -> bool:
        return word in TYPE_WORDS or word in self.typedefs


def check_words(declaration: Declaration, types: Types) -> None:
    code = declaration.all_code
    for at, token in enumerate(code):
        word, before, after = token.text, text_at(code, at - 1), text_at(code, at + 1)
        if is_name(word):
            reserved = word in OTHER_KEYWORDS or re.match(r"_[_A-Z]", word)
            if reserved and word not in KEYWORDS and word not in types.names:
                raise unsound(token, f"'{word}'")
        elif word not in PUNCTUATION and not re.match(r"\.?\d|['\"].", word):
            raise unsound(token, f"'{word}'")
        if word == "{" and before == "(":
            raise unsound(token, "a statement in an expression")
        if word in ("typedef", "extern") and declaration.body and at >= len(declaration.head):
            raise unsound(token, f"'{word}' inside a function")
        if word == "goto" and not any(texts(code[later:later + 2]) == [after, ":"]
                                      and code[later - 1].text in (";", "{", "}", ":")
                                      for later in range(at, len(code))):
            raise refusal(token, "a jump backwards is not shown to end: write a loop")
        if word == "(" and before == ")" and text_at(code, partner(code, at - 1) + 1) == "*" and (
                text_at(code, partner(code, at - 1) - 1) not in STATEMENTS):
            raise unsound(token, "a pointer to a function")
    for member in types.members_in(code):
        if ":" in texts(member):
            raise unsound(member[0], "a bit-field")


def check_casts(declaration: Declaration, types: Types) -> None:
    code = list(flattened([*declaration.contract, *declaration.code]))
    for at, token in enumerate(code):
        is_null = texts(code[at - 1:at + 4]) == ["(", "void", "*", ")", "0"]
        if token.text == "void" and not is_null and (
                text_at(code, at + 1) in ("*", "const") or code[0].text == "typedef"):
            raise unsound(token, "a pointer to void")
        if token.text == "(" and types.starts_a_type(text_at(code, at + 1)):
            end, before = partner(code, at), text_at(code, at - 1)
            is_cast = (before not in ("for", "sizeof", "ghost", declaration.name)
                       and text_at(code, end + 1) not in ("{", "=", ";"))
            if is_cast and {"*", *types.pointers} & set(texts(code[at:end])) and (
                    texts(code[at + 1:end + 2]) != ["void", "*", ")", "0"]):
                raise unsound(token, "a cast to a pointer")


def check_restrict(declaration: Declaration) -> None:
    """WP ignores the promise, so the contract must make it."""
    pointers = [each for each in declaration.parameters if {"*", "["} & set(texts(each))]
    apart = {word for clause in clauses(declaration.contract) for word in texts(clause)
             if clause[0].text == "requires" and "\\separated" in texts(clause)}
    promised = [token for each in pointers for token in each if len(pointers) == 1
                or {part[at].text for part, at in declared_in(each)} <= apart]
    for token in declaration.all_code:
        if token.text in RESTRICT and not any(token is each for each in promised):
            raise refusal(token, "'restrict' is allowed only on a parameter that the contract"
                                 " requires to be \\separated")


def check_member_addresses(declaration: Declaration, types: Types) -> None:
    """WP lets a pointer step from one member to the next, but misses a write to another type."""
    code = declaration.all_code
    in_address = False
    depth = 0
    for at, token in enumerate(code):
        word, before = token.text, text_at(code, at - 1)
        if word == "&" and (before == "return" or not (before[-1:].isalnum() or before == "]")):
            in_address, depth = True, 0
        depth += (word in "([") - (word in ")]")
        if depth < 0 or (depth == 0 and word in (",", ";")):
            in_address = False
        decays = word in types.mixed_arrays and text_at(code, at + 1) not in ("[", ".")
        if before in (".", "->") and word in types.mixed_members and (in_address or decays):
            raise unsound(token, "a pointer into a struct of mixed types, which may be stepped,")


def compiled(text: str) -> str:
    """GCC knows the types that tokens do not show. Gives its syntax trees."""
    result = subprocess.run(
        ["gcc", "-fsyntax-only", "-std=c11", "-fno-builtin", "-fdump-tree-original-raw=stdout",
         "-fsanitize=address,pointer-subtract",  # which marks a difference before it is folded
         *(f"-Werror={name}" for name in COMPILER_ERRORS), "-xc", "-"],
        input=text, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise ProofError(result.stderr.rstrip())
    return result.stdout


def check_types(declarations: list[Declaration], types: Types, text: str) -> None:
    trees = compiled(text)
    for name, tree in re.findall(r";; Function (\w+)(.*?)(?=;; Function|\Z)", trees, re.DOTALL):
        if "sanitizer_ptr_sub" in tree:
            raise unsound(next(each for each in declarations if each.name == name).code[0],
                          "a difference of pointers")
    words = {token.text for each in declarations
             for token in flattened([*each.contract, *each.code])}
    if "pointer_plus_expr" in trees or words & {"..", "++", "--"}:
        for each in filter(lambda each: not each.is_logic, declarations):
            check_member_addresses(each, types)


def check(declaration: Declaration, types: Types) -> None:
    if not declaration.is_logic:
        check_words(declaration, types)
        check_restrict(declaration)
    check_casts(declaration, types)
