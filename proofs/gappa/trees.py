"""What the headers compute, as trees, and Gappa's verdict on a claim about them."""

import json
import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Iterator, Mapping

# A name, a constant in hexadecimal, or a tuple of an operation and the trees of its operands.
Tree = Any

ROUNDINGS = ("to_float", "to_double")
PRELUDE = "@to_float = float<ieee_32, ne>;\n@to_double = float<ieee_64, ne>;\n"


class GappaError(Exception):
    """There is no verdict."""


class ChangedForm(Exception):
    """A function no longer computes what its claims take apart."""


@dataclass
class Success:
    """One way for a function to give an answer."""
    function: str
    comparisons: tuple[Tree, ...]
    results: tuple[Tree, ...]


@dataclass(frozen=True)
class Claim:
    """Given the hypotheses, each error is within the bound, and the other goals hold."""
    hypotheses: tuple[str, ...]
    errors: tuple[str, ...]
    bound: float
    other_goals: tuple[str, ...] = ()
    definitions: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    may_be_exact: bool = False
    title: str = field(default="", compare=False)

    def script(self, impossible: bool = False) -> str:
        """What is impossible is no error at all, or else, if that may be so, that 1 <= 0."""
        bound = 0.0 if impossible else self.bound
        goals = [f"|{error}| <= {bound.hex()}" for error in self.errors] + list(self.other_goals)
        if impossible and self.may_be_exact:
            goals = ["1 <= 0"]
        both = "\n  /\\ "
        return "".join([PRELUDE, *(f"{line};\n" for line in self.definitions),
                        f"{{ {both.join(self.hypotheses)}\n  -> {both.join(goals)} }}\n",
                        *(f"{line};\n" for line in self.hints)])


def as_tuples(value: Any) -> Tree:
    return tuple(map(as_tuples, value)) if isinstance(value, list) else value


def traced(include: Path) -> list[Success]:
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch, "trace")
        source = Path(__file__).with_name("trace.cpp")
        subprocess.run(["g++", "-std=c++23", f"-I{include}", source, "-o", program], check=True)
        lines = subprocess.check_output([program], text=True).splitlines()
    return [Success(*as_tuples(json.loads(line))) for line in lines]


def subtrees(tree: Tree) -> Iterator[Tree]:
    yield tree
    for operand in tree[1:] if isinstance(tree, tuple) else ():
        yield from subtrees(operand)


def unrounded(tree: Tree) -> Tree:
    if tree[0] not in ROUNDINGS:
        raise ChangedForm("a rounding is missing")
    return tree[1]


def written(tree: Tree, names: Mapping[Tree, str], exactly: bool = False) -> str:
    """In Gappa's language, with a name in place of each subtree that has one."""
    if tree in names or isinstance(tree, str):
        return names.get(tree) or (f"({tree})" if tree[0] == "-" else tree)
    operation, *operands = tree[0], *(written(part, names, exactly) for part in tree[1:])
    if exactly and operation in ROUNDINGS:
        return str(operands[0])
    if len(operands) == 2:
        return f"({operands[0]} {operation} {operands[1]})"
    if operation in ("negate", "abs"):
        return f"(-{operands[0]})" if operation == "negate" else f"(|{operands[0]}|)"
    return f"{operation}({operands[0]})"


def proves(script: str) -> bool:
    result = subprocess.run(["gappa", "-Eno-auto-dichotomy"], input=script,
                            capture_output=True, text=True, check=False)
    # Gappa only warns of a hint that is no identity, or that may divide by zero.
    if re.search("not trivially equal|assumed|syntax", result.stderr):
        raise GappaError(result.stderr)
    return result.returncode == 0
