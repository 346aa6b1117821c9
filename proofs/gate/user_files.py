"""Joins a user's files to the library. Each is read as the compiler reads it, but the library comes
first and by itself, so that no name or macro of the user's can reach into a contract."""

import dataclasses
from pathlib import Path
from typing import Callable, Sequence

from gate import directives, preprocessor
from gate.declarations import CALLED, Declaration, Text, declarations_in
from gate.tokens import (ANNOTATION, ProofError, Token, Tokens, is_ghost, partner, refusal, text_at,
                         texts)
from gate.unit import TRUSTED, WITNESS, Library, Unit, includes, unit_of

HIDDEN = "ph_logic_"
# What assert() and INFINITY expand to. Over the reals, infinity is a number that no float holds.
STAND_INS = {"__assert_fail": "ph_prover_assert", "__builtin_inff": "ph_prover_infinity"}
STAND_IN_CONTRACTS = r"""
/*@ requires holds: \false; assigns \nothing; */ void ph_prover_assert(void);
/*@ assigns \nothing; ensures \result > 0x1.fffffep+127; */ float ph_prover_infinity(void);
"""


def key_of(declaration: Declaration) -> tuple[str, ...]:
    return tuple(texts([*declaration.contract, *declaration.all_code]))


def code_of(declarations: list[Declaration], files: set[str]) -> set[tuple[str, ...]]:
    return {tuple(word for word in texts(each.code) if word != ANNOTATION) for each in declarations
            if each.file in files and not each.is_logic and not each.is_ghost}


def read(path: Path, library: Library, flags: Sequence[str]) -> tuple[list[Declaration], set[str]]:
    """The declarations that are not the library's, and the library's files among those included."""
    flags = [f"-I{library.include}", *flags]
    seen = preprocessor.read(includes([path]), flags)
    for file in sorted(seen.files - seen.system_files - library.files):
        if Path(file).is_file():
            directives.check_own(Path(file), is_named=file == str(path))
    declarations = list(declarations_in(seen.tokens))

    used = seen.files & library.files
    theirs = code_of(declarations, used)
    alone = includes([Path(file) for file in sorted(used)])
    if not any(theirs == code_of(list(declarations_in(preprocessor.read(alone, view).tokens)), used)
               for view in (flags[:1], [flags[0], "-DPH_IMPL_PLAIN"])):
        raise ProofError(f"{path}: a macro changes the library's code, so its contracts may fail")
    return [each for each in declarations if each.file not in used], used


def rewritten(declaration: Declaration, new: Callable[[Tokens, int, bool], str]) -> Declaration:
    """With new(tokens, index, is_in_logic) for each word."""
    def words(tokens: Tokens, in_logic: bool) -> tuple[Token, ...]:
        return tuple(token._replace(inner=words(token.inner, not is_ghost(token))) if token.inner
                     else token._replace(text=new(tokens, at, in_logic))
                     for at, token in enumerate(tokens))

    return dataclasses.replace(declaration, code=words(declaration.code, declaration.is_logic),
                               contract=words(declaration.contract, True))


def signature_of(definition: Declaration) -> tuple[object, ...]:
    return definition.name, *(tuple(texts(each[:-1])) for each in definition.parameters)


def without_clashes(ours: list[Declaration], theirs: list[Declaration]) -> list[Declaration]:
    """Renames each word of the library's logic that the user's files declare too. In their
    contracts, vec3(...) is then still the library's, unless they define it in logic themselves."""
    logic = [each for each in ours if each.is_logic]
    own_logic = {each.name for each in theirs if each.is_logic}
    own_signatures = {signature_of(each) for each in theirs if each.is_logic}
    own_names = {name.removesuffix(CALLED) for each in theirs if not each.is_logic
                 for name in each.defines}
    hidden = {each.name for each in logic if signature_of(each) in own_signatures}
    clashing = hidden | ({each.name for each in logic} & own_names)
    constants = {each.name for each in logic if not each.parameters} & clashing

    def in_ours(tokens: Tokens, at: int, in_logic: bool) -> str:
        word = tokens[at].text
        is_call = in_logic and word in clashing and text_at(tokens, at + 1) in ("(", "{")
        is_constant = word in constants and text_at(tokens, at - 1) not in (".", "->")
        return HIDDEN + word if is_call or is_constant else word

    def in_theirs(tokens: Tokens, at: int, in_logic: bool) -> str:
        word = tokens[at].text
        stays = word in hidden or (word in constants and word in own_logic | own_names)
        return word if stays else in_ours(tokens, at, in_logic)

    def renamed(each: Declaration, new: Callable[[Tokens, int, bool], str]) -> Declaration:
        return rewritten(each, new) if clashing & each.uses else each

    return [*(renamed(each, in_ours) for each in ours),
            *(renamed(each, in_theirs) for each in theirs)]


def libm_wrappers(library: Library) -> dict[str, str]:
    """sqrt and sqrtf have the contract of the trusted function whose body is return sqrt(x)."""
    wrappers = {}
    for each in library.functions:
        words = texts(each.body)
        if each.name in library.trusted and words[:2] + words[3:] == "{ return ( x ) ; }".split():
            wrappers.update({words[2]: each.name, words[2] + "f": each.name})
    return wrappers


def with_stand_ins(function: Declaration, stand_ins: dict[str, str]) -> Declaration:
    code = list(function.code)
    for at in reversed(range(len(function.head), len(code))):
        if code[at].text in stand_ins and text_at(code, at + 1) == "(":
            if code[at].text in STAND_INS:
                del code[at + 2:partner(code, at + 1)]
            code[at] = code[at]._replace(text=stand_ins[code[at].text])
    return dataclasses.replace(function, code=code)


def joined(paths: list[Path], library: Library, flags: Sequence[str]) -> tuple[Text, set[str]]:
    """One text, and the names of the library's functions in it."""
    used = {str(library.include / TRUSTED)}
    theirs: dict[tuple[str, ...], Declaration] = {}
    for path in paths:
        declarations, headers = read(path, library, flags)
        theirs.update({key_of(each): each for each in declarations if key_of(each) not in theirs})
        used |= headers
    system = [each for each in library.text.declarations
              if each.file not in library.files and key_of(each) in theirs]
    own = [each for each in library.text.declarations if each.file in used]
    taken = {name for each in own if not each.is_logic for name in each.defines}
    shared = set(map(key_of, system))
    others = [each for key, each in theirs.items() if key not in shared]
    for each in others:
        if not each.is_logic and each.defines & taken or each.name.startswith("ph_prover_"):
            raise refusal(each.code[0], f"the name {each.name} is the library's")
        if each.contract and not any(other.body and other.name == each.name for other in others):
            raise refusal(each.code[0], f"cannot find a body for {each.name}, so its contract would"
                                        " be assumed: name the file that has it")

    defined = {each.name for each in others if each.body}
    stand_ins = {name: new for name, new in {**libm_wrappers(library), **STAND_INS}.items()
                 if name not in defined}
    others = [with_stand_ins(each, stand_ins) if each.calls & stand_ins.keys() else each
              for each in others]
    prelude = declarations_in(preprocessor.read(STAND_IN_CONTRACTS, []).tokens)
    return (Text([*prelude, *system, *without_clashes(own, others)]),
            {each.name for each in own if each.is_function})


def unit(paths: list[Path], names: list[str], library: Library,
         flags: Sequence[str]) -> tuple[Unit, list[Declaration]]:
    """The unit for these functions, or for all in these files if none is named. With it come those
    that nothing proves, since they have no contract and no function with one calls them."""
    text, by_contract = joined(paths, library, flags)
    functions = {each.name: each for each in text.declarations
                 if each.body and Path(each.file) in paths}
    for name in set(names) - functions.keys():
        raise ProofError(f"{name}: no such file, header or function")
    wanted = [name for name in functions if not names or name.removeprefix(WITNESS) in names]
    roots = [name for name in wanted if name.startswith(WITNESS)
             or any(each.contract for each in text.named(name + CALLED))]
    made = unit_of(text, roots, by_contract, library.trusted | set(STAND_INS.values()),
                   name_inputs=True)
    return made, [functions[name] for name in wanted if name not in (*roots, *made.inlined)]
