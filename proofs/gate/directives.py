"""The directives that are allowed: those that leave every compiler the text that is proven."""

import re
from pathlib import Path
from typing import Iterator, NamedTuple

from gate.declarations import HINT_ATTRIBUTES
from gate.tokens import COMMENT, LITERAL, ProofError

# The one file in which the prover and a compiler may see different code. Tests compare the two.
PRIMITIVES = "pinhole/internal/primitives.h"
TESTED_MACROS = {"PH_IMPL_LANES_FINITE"}  # the ones of its macros that other headers may use

ATTRIBUTE = "|".join(sorted(HINT_ATTRIBUTES))
# A macro may depend on the compiler if all its definitions, without spaces, match one of these.
HINTS = [rf"(?:__attribute__\(\((?:(?:{ATTRIBUTE}),?)+\)\)|inline|__restrict|__forceinline"
         r'|__attribute__\(\(optimize\("O2"\)\)\)'
         r'|\[\[nodiscard\]\]|__declspec\(noinline\)|_Check_return_|_Pragma\("GCCunroll\d+"\))*',
         r"\((\w+)\)(?:\(\1\)|__builtin_expect\(\1,[01]\))",
         r"\(\.\.\.\)\((?:ph_convention|\(ph_convention\))\{?__VA_ARGS__\}?\)"]
MESSAGES = r"(?:warning|error|pragma\s+(?:once|message|GCC\s+(?:diagnostic|unroll)))\b"
RESERVED = r"\b(?:_[_A-Z]\w*|PH_IMPL_PLAIN)"
PORTABLE_WORDS = {"_Bool", "_Static_assert", "__VA_ARGS__"}


class Line(NamedTuple):
    place: str
    directive: str  # empty for code
    text: str
    conditions: tuple[str, ...]  # of the groups that hold it, but for the include guard

    def refusal(self, cause: str) -> ProofError:
        return ProofError(f"{self.place}: {cause}")


def logical_lines(path: Path) -> Iterator[tuple[int, str]]:
    """Spliced, and without comments, but for the mark of an annotation."""
    def blanked(match: re.Match[str]) -> str:
        kept = match[0] if match[0][0] != "/" else "@" if match[0][2:3] == "@" else " "
        return kept + "\0" * match[0].count("\n")

    text = re.sub(r"\\[ \t]*\n", "\0", path.read_text(errors="replace").lstrip("\ufeff"))
    number = 1
    for line in re.sub(f"{COMMENT}|{LITERAL}", blanked, text, flags=re.DOTALL).split("\n"):
        if words := line.replace("\0", "").strip():
            yield number, words
        number += 1 + line.count("\0")


def lines_of(path: Path) -> list[Line]:
    rows = list(logical_lines(path))
    guard = re.fullmatch(r"#\s*ifndef (\w+)\n#\s*define \1\n#\s*endif",
                         "\n".join(text for _, text in rows[:2] + rows[-1:]))
    lines = []
    groups: list[str] = []
    for number, text in rows[2:-1] if guard else rows:
        match = re.match(r"(?:#|%:|\?\?=)\s*(\w*)\s*(.*)", text)
        directive, rest = (match[1] or "#", match[2]) if match else ("", text)
        if directive in ("else", "elif", "endif") and not groups:
            raise ProofError(f"{path}:{number}: the include guard must hold the whole file")
        if directive in ("if", "ifdef", "ifndef"):
            groups.append(rest)
        elif directive == "elif":
            groups[-1] += " " + rest
        elif directive == "endif":
            groups.pop()
        elif directive != "else":
            lines.append(Line(f"{path}:{number}", directive, rest, tuple(groups)))
    if guard and re.search(RESERVED, guard[1]) and not re.search(r"_H_*$", guard[1]):
        raise ProofError(f"{path}:{rows[0][0]}: {guard[1]} is no name for an include guard")
    return lines


def macro_of(line: Line) -> tuple[str, str]:
    """Its name, and the rest without spaces. A space before a parenthesis is kept."""
    name, rest = re.split(r"(?<=\w)\b", line.text + " ", maxsplit=1)
    return name, " " * rest.lstrip().startswith("(") * rest[0].isspace() + "".join(rest.split())


def is_hint(line: Line, lines: list[Line]) -> bool:
    if line.directive != "define":
        return bool(re.match(MESSAGES, f"{line.directive} {line.text}")) or (
            line.conditions == ("__cplusplus",) and line.text in ('extern "C" {', "}"))
    bodies = [macro_of(each)[1] for each in lines
              if each.directive == "define" and macro_of(each)[0] == macro_of(line)[0]]
    return any(all(re.fullmatch(hint, body) for body in bodies) for hint in HINTS)


def differs(line: Line) -> ProofError:
    return line.refusal(f"the prover and a compiler may see different text here. Only"
                        f" {Path(PRIMITIVES).name} may hold such code")


def check_directive(line: Line, allowed: tuple[str, ...]) -> None:
    if line.directive not in ("", *allowed) and not re.match(MESSAGES,
                                                             f"{line.directive} {line.text}"):
        raise line.refusal(f"the prover cannot follow '#{line.directive}'")


def check_library(headers: list[Path], include: Path) -> None:
    files = {path: lines_of(path) for path in headers}
    listed = files.pop(include / PRIMITIVES, [])
    varying = {macro_of(line)[0] for line in listed
               if line.directive == "define" and line.conditions} - TESTED_MACROS
    everything = [line for lines in files.values() for line in lines]
    for line in everything:
        check_directive(line, ("include", "define"))
        name = macro_of(line)[0] if line.directive == "define" else "PH_IMPL_"
        if not name.startswith("PH_") or (line.directive == "define" and "#" in line.text):
            raise line.refusal("a macro's name must begin with PH_, and it may not use # or ##")
        if line.conditions:
            if not is_hint(line, everything) or not name.startswith("PH_IMPL_"):
                raise differs(line)
        elif (set(re.findall(RESERVED, line.text)) - PORTABLE_WORDS
              or varying & set(re.findall(r"\w+", line.text)) or re.search(r"%:|\?\?", line.text)):
            raise differs(line)


def check_own(path: Path, is_named: bool) -> None:
    """A user's file is read as GCC reads it, with the macros that the user gives. One that is named
    may not depend on the compiler either."""
    lines = lines_of(path)
    for line in lines:
        conditions = " ".join(line.conditions)
        if re.search(r"\b(?:__FRAMAC__|PH_IMPL_PLAIN)\b", f"{conditions} {line.text}") and (
                line.directive != "define" or line.conditions
                or line.text.strip() != "PH_IMPL_PLAIN"):
            raise differs(line)
        if is_named:
            check_directive(line, ("include", "define", "undef"))
            if re.search(RESERVED, conditions) and line.directive != "include" and not is_hint(
                    line, lines):
                raise differs(line)
