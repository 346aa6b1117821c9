"""Reads the functions of a C file, with their prose and contracts."""

import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TRUSTED = "pinhole/internal/libm.h"

NOT_CODE = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|^[ \t]*#(?:\\\n|[^\n])*',
                      re.DOTALL | re.MULTILINE)
NOT_GHOST_CODE = re.compile(r"^/\*@\s*ghost\b|\*/$|/@.*?@/|//[^\n]*", re.DOTALL)
HEAD = re.compile(r"\b(\w+)\s*\(([^;{}()]*)\)\s*([{;])|[{}]")
# WP would take these for granted, since we ask it only about functions. And a ghost function that
# is excused from terminating could prove anything.
ASSUMPTION = re.compile(r"\b(?:axiom|lemma|admit|inductive|terminates(?!\s*\\true\s*;))\b")


class ProofError(Exception):
    """A file or a tool has gone wrong, so there is no verdict."""


@dataclass(frozen=True)
class Function:
    name: str
    path: Path
    line: int
    prose: str
    contract: str
    signature: str
    body: str
    is_lemma: bool

    @property
    def is_public(self) -> bool:
        return self.is_code and not self.name.startswith("ph_impl_")

    @property
    def is_code(self) -> bool:
        """Whether users run it. The rest is there for the proofs alone."""
        return not self.is_lemma and not self.is_theorem

    @property
    def is_theorem(self) -> bool:
        """It calls several functions, to show what they do together."""
        return self.name.startswith("theorem_")

    @property
    def place(self) -> str:
        return f"{str(self.path).removeprefix(f'{Path.cwd()}/')}:{self.line}"

    @property
    def has_pointer(self) -> bool:
        return "*" in self.signature or "[" in self.signature

    @property
    def labels(self) -> list[str]:
        return re.findall(r"\bensures\s+(\w+)\s*:", self.contract)


def blanked(text: str, pattern: re.Pattern[str] = NOT_CODE) -> str:
    """The code alone, with every character where it was."""
    return pattern.sub(lambda match: re.sub(r"[^\n]", " ", match[0]), text)


def last_comment(text: str, opener: str, closer: str) -> str:
    comments = re.findall(f"{re.escape(opener)}(.*?){re.escape(closer)}", text, re.DOTALL)
    return str(comments[-1]).strip() if comments else ""


def prose_in(text: str, ghost: bool) -> str:
    """The words that introduce a function, on one line."""
    if ghost:
        return " ".join(" ".join(re.findall(r"//(.*)", text.partition("/@")[0])).split())
    return " ".join(last_comment(text, "/**", "*/").split())


def definitions(path: Path, text: str, code: str, first_line: int, ghost: bool) -> list[Function]:
    functions = []
    depth = 0
    head = None
    for match in HEAD.finditer(code):
        if depth == 0 and match[3] == ";" and ghost:
            raise ProofError(f"{path}: {match[1]} has no body, so its contract would be assumed")
        if depth == 0:
            head = match if match[1] else None
        depth += {"{": 1, "}": -1, ";": 0}[match[0][-1]]
        if depth == 0 and match[0] == "}" and head:
            gap = max(code.rfind(end, 0, head.start()) for end in ";}") + 1
            start = head.start() - len(code[gap:head.start()].lstrip())
            before = text[gap:start]
            functions.append(Function(
                head[1], path, first_line + code.count("\n", 0, head.start()),
                prose_in(before, ghost),
                last_comment(before, *(("/@", "@/") if ghost else ("/*@", "*/"))),
                text[start:head.end() - 1].strip(), text[head.end() - 1:match.end()], ghost))
    return functions


def functions_in(path: Path) -> list[Function]:
    """Functions and ghost lemmas, on both sides of an #if."""
    text = path.read_text()
    code = blanked(text)
    functions = definitions(path, text, code, 1, ghost=False)
    for comment in NOT_CODE.finditer(text):
        at_top = code.count("{", 0, comment.start()) == code.count("}", 0, comment.start())
        if at_top and re.match(r"/[*/]@\s*ghost\b", comment[0]):
            inner = "/*" + comment[0][2:]
            functions += definitions(path, inner, blanked(inner, NOT_GHOST_CODE),
                                     1 + text.count("\n", 0, comment.start()), ghost=True)
    return functions


def refuse_assumptions(path: Path) -> None:
    text = path.read_text()
    for annotation in re.finditer(r"/\*@.*?\*/|//@[^\n]*", text, re.DOTALL):
        if word := ASSUMPTION.search(re.sub(r"//(?!@)[^\n]*", "", annotation[0])):
            line = 1 + text.count("\n", 0, annotation.start())
            raise ProofError(f"{path}:{line}: '{word[0]}' would be assumed, not proven")


def includes(paths: list[Path]) -> str:
    return "".join(f'#include "{path}"\n' for path in dict.fromkeys(paths))


def compile_only(text: str, include: Path, *flags: str) -> subprocess.CompletedProcess[str]:
    """Has GCC read the text as Frama-C would see it."""
    return subprocess.run(["gcc", "-fsyntax-only", "-D__FRAMAC__", f"-I{include}", *flags, "-xc",
                           "-"], input=text, capture_output=True, text=True, check=False)


def provable_functions(paths: list[Path], include: Path) -> list[Function]:
    """What Frama-C sees in these files. The compiler confirms that none was overlooked."""
    with tempfile.NamedTemporaryFile("r") as listing:
        result = compile_only(includes(paths), include, "-aux-info", listing.name)
        if result.returncode != 0:
            Path(listing.name).touch()  # GCC has removed it
            raise ProofError(result.stderr.rstrip())
        rows = re.findall(r"^/\* (.*):(\d+):.([FC]) \*/ [^(]*?(\w+) \(",
                          Path(listing.name).read_text(), re.MULTILINE)
    places = {file: Path(file).resolve() for file in {row[0] for row in rows}}
    defined = {name: (places[file], int(line)) for file, line, kind, name in rows if kind == "F"}
    functions = [function for path in paths for function in functions_in(path)
                 if function.is_lemma or defined.get(function.name) == (path, function.line)]
    names = {function.name for function in functions}
    for file, line, _, name in rows:
        if places[file] in paths and name not in names:
            raise ProofError(f"{file}:{line}: cannot find a body for {name}, so cannot prove it")
    for path in paths:
        refuse_assumptions(path)
    return functions


def library_headers(include: Path) -> list[Path]:
    """Every header but the plugin ABI, which has no code, and the trusted one."""
    folder = include / "pinhole"
    return [path for path in sorted(folder.rglob("*.h")) if path != include / TRUSTED
            and not str(path.relative_to(folder)).startswith("plugin")]


def select(targets: list[str], include: Path) -> list[Function]:
    """A target is a file, or a header or function of the library. None means all of it."""
    headers = library_headers(include)
    if not targets:
        return provable_functions(headers, include)
    homes = {function.name: path for path in headers for function in functions_in(path)}
    wanted: list[tuple[Path, str | None]] = []
    for target in targets:
        files = filter(Path.is_file, [Path(target).resolve(), include / "pinhole" / target])
        if target in homes:
            wanted.append((homes[target], target))
        elif path := next(files, None):
            wanted.append((path, None))
        else:
            raise ProofError(f"{target}: no such file, header or function")
    paths = list(dict.fromkeys(path for path, _ in wanted))
    return [function for function in provable_functions(paths, include)
            if {(function.path, None), (function.path, function.name)} & set(wanted)]
