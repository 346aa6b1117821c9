"""The small faults that can be planted in a function, and a fair choice among them."""

import hashlib
import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

import source
from source import Function, ProofError

OPERAND = r"(?<![\w.)\]>])(?:\(double\))?[a-z_]\w*(?:\.\w+)*(?![\w(.\[])"
ENDS_OPERAND = r"(?<=[\w)\]])"
COMMUTES = re.compile(r"dot|add|sum|mul4|min|max|between|equal|same")


def swaps(*pairs: str) -> dict[str, str]:
    return dict(pair.split(" ") for pair in pairs)


SIGNS = swaps("+ -", "- +", "+= -=", "-= +=")
OPERATORS = swaps("* /", "/ *", "&& ||", "|| &&", "& |", "| &")
COMPARISONS = swaps("< <=", "<= <", "> >=", ">= >", "== !=", "!= ==")
REVERSALS = swaps("< >", "<= >=", "> <", ">= <=")
FIELDS = swaps("x y", "y z", "z x", "w z", "min max", "max min", "width height", "height width",
               "from to", "to from", "left right", "right left", "top bottom", "bottom top",
               "z_near z_far", "z_far z_near", "origin direction", "direction origin",
               "lower_left lower_right", "lower_right upper_left", "upper_left lower_left",
               "left_handed y_down", "y_down left_handed", "zero_to_one reversed_z",
               "reversed_z zero_to_one")
NAMED_CONSTANTS = swaps("true false", "false true", "FLT_MAX FLT_MIN", "FLT_MIN FLT_MAX",
                        "FLT_EPSILON DBL_EPSILON", "PH_OK PH_ERROR_SINGULAR", "PH_IMPL_PI 3.0")

Edit = tuple[str, int, int, str]  # its kind, the span that it replaces, and the new text


@dataclass(frozen=True)
class Mutant:
    function: Function
    kind: str
    body: str
    line: str  # the line as changed, which names the mutant

    def __str__(self) -> str:
        return f"{self.function.name}: {self.kind}: {self.line}"


def copy_of(function: Function, name: str, body: str) -> str:
    """The function under another name, with the same contract."""
    signature = re.sub(rf"\b{function.name}\b", name, function.signature)
    return f"/*@ {function.contract}\n*/\n{signature} {body}\n"


def operator_edits(code: str) -> Iterator[Edit]:
    for match in re.finditer(rf"{ENDS_OPERAND} +([-+*/&|<>=!]+)(?=\s)", code):
        for kind, table in (("sign", SIGNS), ("operator", OPERATORS),
                            ("comparison", COMPARISONS), ("comparison", REVERSALS)):
            if match[1] in table:
                yield kind, *match.span(1), table[match[1]]
    for match in re.finditer(r"(?<=[\s({])[-!](?=[\w(])", code):
        yield "sign" if match[0] == "-" else "comparison", *match.span(), ""


def operand_edits(code: str) -> Iterator[Edit]:
    for match in re.finditer(rf"(?<![*/] )({OPERAND})( [-/] )({OPERAND})(?! [*/])", code):
        yield "operands", *match.span(), match[3] + match[2] + match[1]
    for match in re.finditer(rf"(?<=[({{ ])(?=({OPERAND}), ({OPERAND})[,)}}])", code):
        list_start = re.search(r"(\w*)[({](?:[^(){}]*, )?$", code[:match.start()])
        if list_start and not COMMUTES.search(list_start[1]) and match[1] != match[2]:
            yield "operands", match.start(), match.end(2), f"{match[2]}, {match[1]}"
    for match in re.finditer(r"(?<=[\w\])]\.)[a-z_]+\b", code):
        if match[0] in FIELDS:
            yield "field", *match.span(), FIELDS[match[0]]


def constant_edits(code: str) -> Iterator[Edit]:
    for match in re.finditer(r"(?<![\w.])\d+(?=[.F]|\b)", code):
        yield "constant", *match.span(), str(int(match[0]) + 1)
    for match in re.finditer(r"(?<!case )\b(?:true|false|FLT_\w+|PH_\w+)\b", code):
        if match[0] in NAMED_CONSTANTS:
            yield "constant", *match.span(), NAMED_CONSTANTS[match[0]]
        elif match[0].startswith("PH_ERROR_"):
            yield "constant", *match.span(), "PH_OK"


def result_edits(function: Function, code: str) -> Iterator[Edit]:
    """For a function that only passes its arguments on."""
    head = function.signature.partition(function.name + "(")[0]
    result_type = re.sub(r"\b(?:static|inline|PH_IMPL_[A-Z_]+)\b", "", head).strip()
    for match in list(re.finditer(r"\breturn ([^;]+);", code))[-1:]:
        yield "result", *match.span(1), f"({result_type}){{0}}"


def candidates(function: Function) -> Iterator[Mutant]:
    code = source.blanked(function.body)
    for kind, start, end, new in itertools.chain(operator_edits(code), operand_edits(code),
                                                 constant_edits(code),
                                                 result_edits(function, code)):
        body = function.body[:start] + new + function.body[end:]
        yield Mutant(function, kind, body, body.split("\n")[body.count("\n", 0, start)].strip())


def shuffled(mutants: list[Mutant], seed: int) -> list[Mutant]:
    """In an order that an edit elsewhere does not disturb."""
    return sorted(mutants, key=lambda mutant: hashlib.sha256(f"{seed} {mutant}".encode()).digest())


def in_turns(mutants: list[Mutant]) -> list[Mutant]:
    """One of each kind before a second of any. A zeroed result is the bluntest, and comes last."""
    kinds: dict[str, list[Mutant]] = {}
    for mutant in mutants:
        kinds.setdefault(mutant.kind, []).append(mutant)
    blunt = kinds.pop("result", [])
    return [mutant for turn in itertools.zip_longest(*kinds.values())
            for mutant in turn if mutant] + blunt


def compiling(mutants: list[Mutant], include: Path) -> list[Mutant]:
    """Drops those that are not valid C, so that only a failed goal can reject a mutant."""
    text = source.includes([mutant.function.path for mutant in mutants])
    for number, mutant in enumerate(mutants):
        text += f'#line 1 "mutant{number}"\n'
        text += copy_of(mutant.function, f"mutant{number}", mutant.body)
    result = source.compile_only(text, include, "-pedantic-errors", "-fno-diagnostics-show-caret",
                                 "-ftrack-macro-expansion=0")
    places = set(re.findall(r"^([^:\n]+):[\d:]+ (?:fatal )?error", result.stderr, re.MULTILINE))
    if any(not place.startswith("mutant") for place in places):
        raise ProofError(result.stderr)
    return [mutant for number, mutant in enumerate(mutants) if f"mutant{number}" not in places]


def seen_by_the_prover(mutants: list[Mutant], include: Path) -> list[Mutant]:
    """Drops those that change only text which the preprocessor takes out."""
    text = source.includes([mutant.function.path for mutant in mutants])
    text += "".join(f"\n@\n{mutant.function.body}\n@\n{mutant.body}" for mutant in mutants)
    output = source.compile_only(text + "\n", include, "-E", "-P").stdout
    bodies = [body.split() for body in output.split("@")[1:]]
    return [mutant for mutant, sound, faulty in zip(mutants, bodies[::2], bodies[1::2], strict=True)
            if sound != faulty]


def choose(functions: list[Function], include: Path, each: int, seed: int,
           is_equivalent: Callable[[Mutant], bool]) -> list[Mutant]:
    """Up to this many mutants of each function, and at least one that is not equivalent."""
    orders = [in_turns(shuffled(list(dict.fromkeys(candidates(function))), seed))
              for function in functions]
    drawn = [mutant for order in orders
             for mutant in dict.fromkeys(order[:2 * each + 8] + order[-1:])]
    valid = compiling(seen_by_the_prover(drawn, include), include)
    chosen: list[Mutant] = []
    for function in functions:
        own = [mutant for mutant in valid if mutant.function is function]
        real = [mutant for mutant in own if not is_equivalent(mutant)]
        if not real:
            raise ProofError(f"{function.name}: cannot find a fault to plant in it")
        chosen += dict.fromkeys(own[:each] + real[:1])
    return chosen
