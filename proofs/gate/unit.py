"""Judges what some functions reach, and writes it out for Frama-C."""

from dataclasses import dataclass
from pathlib import Path

from gate import acsl_rules, c_rules, directives, initialised, preprocessor
from gate.call_rules import Calls
from gate.declarations import (CALLED, Declaration, Text, declarations_in, declared_in, tokens_of)
from gate.tokens import ProofError, annotation, made_up, refusal, texts, written

TRUSTED = "pinhole/internal/libm.h"
WITNESS = "witness_"
INPUT = "ph_prover_input_"
BRANCHES = {"if", "for", "while", "do", "switch", "goto", "return", "?", "&&", "||", "sizeof"}


@dataclass(frozen=True)
class Unit:
    text: str
    functions: list[Declaration]  # those with a body and a contract, which are to be proven
    inlined: list[str]  # those with a body alone, which are proven where they are called
    variables: list[str]
    recursive_logic: frozenset[str]


def library_headers(include: Path) -> list[Path]:
    """Every header but the trusted one, the plugin ABI and the engine's API."""
    folder = include / "pinhole"
    return [path for path in sorted(folder.rglob("*.h")) if path != include / TRUSTED
            and not str(path.relative_to(folder)).startswith(("plugin", "engine"))]


def includes(paths: list[Path]) -> str:
    return "".join(f'#include "{path}"\n' for path in dict.fromkeys(paths))


def text_of(declarations: list[Declaration]) -> str:
    return "".join(written(tokens_of(each, number)) for number, each in enumerate(declarations))


def check_witness(function: Declaration, calls: Calls) -> None:
    """It shows that some input meets a precondition, by making a call on its only path."""
    name = function.name.removeprefix(WITNESS)
    if (name not in function.calls or BRANCHES & set(texts(function.all_code))
            or "requires" in texts(calls.contracts.get(function.name, ()))):
        raise refusal(function.code[0], f"a witness must call {name}, with no branch and no"
                                        " precondition of its own")


def with_inputs_named(function: Declaration, types: c_rules.Types) -> list[Declaration]:
    """Says of each number that it is that input, so that a counter-example can. The predicates have
    no definition, so nothing follows from them."""
    start = function.body[0]
    predicates, facts = [], []
    for parameter in function.parameters:
        if not {"*", "[", *types.pointers, *types.arrays} & set(texts(parameter)):
            name = "".join(part[at].text for part, at in declared_in(parameter))
            predicate = f"{INPUT}{function.name}_0_{name}"
            words = f"predicate {predicate}({' '.join(texts(parameter))});"
            predicates.append(Declaration(made_up(words, start), is_logic=True))
            facts.append(annotation(made_up(f"admit {predicate}({name});", start)))
    return [*predicates, Declaration([*function.head, start, *facts, *function.body[1:]],
                                     function.contract, is_ghost=function.is_ghost)]


def unit_of(text: Text, roots: list[str], by_contract: set[str], trusted: set[str],
            judged: bool = True, name_inputs: bool = False) -> Unit:
    """The functions in by_contract are proven elsewhere, or else are in trusted."""
    reached = text.reached([name + CALLED for name in roots], by_contract)
    types = c_rules.Types(reached)
    calls = Calls(text.declarations, types)
    bodies = [each for each in reached if each.body]
    if judged:
        for each in bodies:
            c_rules.check(each, types)
            calls.check(each, trusted)
            calls.check_recursion(each)
            if each.name.startswith(WITNESS):
                check_witness(each, calls)
        for each in reached:
            if each.is_function and each.name not in calls.bodies and each.name not in trusted:
                raise refusal(each.code[0], f"cannot find a body for {each.name}")
            acsl_rules.check(each)
            if not each.body:
                c_rules.check(each, types)
        c_rules.check_types(reached, types, text_of(reached))
        reached = [initialised.with_assertions(each, types) if each.body else each
                   for each in reached]
    functions = [each for each in bodies if each.name in calls.contracts or each.name in roots]
    names = [each.name for each in functions]
    if name_inputs:
        reached = [new for each in reached for new in (
            with_inputs_named(each, types) if each.body and each.name in names else [each])]
    inlined = [each.name for each in bodies if each.name not in names]
    return Unit(text_of(reached), functions, inlined, sorted(types.variables),
                frozenset(acsl_rules.well_founded(reached)))


class Library:
    """The headers as plain C, and then any text that is given."""

    def __init__(self, include: Path, more: str = "") -> None:
        self.include = include
        headers = [include / TRUSTED, *library_headers(include)]
        self.files = {str(path) for path in headers}
        directives.check_library(headers, include)
        read = preprocessor.read(includes(headers) + more, ["-DPH_IMPL_PLAIN", f"-I{include}"],
                                 str(include / "pinhole"))
        for file in read.files - read.system_files - self.files:
            if Path(file).is_file():
                raise ProofError(f"{file}: the library includes it, but it would not be proven")
        self.text = Text(declarations_in(read.tokens))
        functions = [each for each in self.text.declarations if each.is_function]
        self.trusted = {each.name for each in functions if each.file == str(include / TRUSTED)}
        self.promising = {each.name for each in functions if each.contract}
        self.functions = [each for each in functions if each.body and each.file in self.files]
        for each in functions:
            if each.contract and not each.body:
                raise refusal(each.code[0], f"{each.name} has no body here, so its contract would"
                                            " be assumed")

    def unit(self, names: list[str], judged: bool = True) -> Unit:
        return unit_of(self.text, names, self.promising - set(names), self.trusted, judged)
