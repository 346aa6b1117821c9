"""The functions to prove, with the prose and the layout that the preprocessor takes away."""

import functools
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from gate.declarations import Declaration
from gate.tokens import ProofError, texts
from gate.unit import TRUSTED, WITNESS, Library, includes, library_headers

__all__ = ["ProofError", "TRUSTED", "includes", "library_headers"]

# In the source tree that is the folder above, and once installed it is the prefix.
ROOT = next(folder for folder in Path(__file__).resolve().parents
            if (folder / "include" / TRUSTED).exists())

NOT_CODE = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|^[ \t]*#(?:\\\n|[^\n])*',
                      re.DOTALL | re.MULTILINE)
NOT_GHOST_CODE = re.compile(r"^/\*@\s*ghost\b|\*/$|/@.*?@/|//[^\n]*", re.DOTALL)
HEAD = re.compile(r"\b(\w+)\s*\(([^;{}()]*)\)\s*([{;])|[{}]")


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
        return not (self.is_lemma or self.is_theorem or self.name.startswith(WITNESS))

    @property
    def is_theorem(self) -> bool:
        """It calls several functions, to show what they do together."""
        return self.name.startswith("theorem_")

    @property
    def can_fail(self) -> bool:
        return bool(re.search(r"_result\s+ph_\w+\(", self.signature))

    @property
    def place(self) -> str:
        return f"{str(self.path).removeprefix(f'{Path.cwd()}/')}:{self.line}"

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


def compile_only(text: str, include: Path, *flags: str) -> subprocess.CompletedProcess[str]:
    """Has GCC read the text as Frama-C would see it."""
    return subprocess.run(["gcc", "-fsyntax-only", "-DPH_IMPL_PLAIN", f"-I{include}", *flags, "-xc",
                           "-"], input=text, capture_output=True, text=True, check=False)


def function_of(declaration: Declaration) -> Function:
    name = declaration.code[declaration.name_at or 0]
    contract, head, body = (" ".join(texts(part)) for part
                            in (declaration.contract, declaration.head, declaration.body))
    return Function(name.text, Path(name.file), name.line, "", contract, head, body,
                    declaration.is_ghost)


library_at = functools.cache(Library)


def library_functions(include: Path) -> list[Function]:
    """The preprocessed text says which there are. Each is given as it is written, if it can be."""
    functions = sorted(map(function_of, library_at(include).functions), key=lambda each: each.path)
    as_written = {(each.path, each.name, each.line): each
                  for path in {each.path for each in functions} for each in functions_in(path)}
    return [as_written.get((each.path, each.name, each.line), each) for each in functions]


def header_of(target: str, include: Path) -> Path | None:
    paths = (Path(target).resolve(), include / "pinhole" / target)
    return next((path for path in paths if str(path) in library_at(include).files), None)


def select(targets: list[str], include: Path) -> list[Function]:
    """A target is a header or a function of the library. None means all but the trusted ones."""
    functions = library_functions(include)
    if not targets:
        return [each for each in functions if each.path != include / TRUSTED]
    names = set()
    for target in targets:
        header = header_of(target, include)
        found = {each.name for each in functions if header == each.path or target == each.name}
        if not header and not found:
            raise ProofError(f"{target}: no such file, header or function")
        names |= found
    return [each for each in functions if each.name.removeprefix(WITNESS) in names
            or each.name in names]
