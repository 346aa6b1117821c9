"""Has GCC preprocess a text, and expands macros in its annotations too."""

import functools
import os
import re
import subprocess
from dataclasses import dataclass, field
from typing import Sequence

from gate.tokens import (ACSL_TOKEN, ANNOTATION, C_TOKEN, ProofError, Token, Tokens, annotation,
                         refusal, texts)

# GCC spells these in decimal, which ACSL would read as nearby reals.
EXACT_LIMITS = {"FLT_MAX": "0x1.fffffep+127F", "FLT_MIN": "0x1p-126F", "FLT_EPSILON": "0x1p-23F",
                "DBL_MAX": "0x1.fffffffffffffp+1023", "DBL_MIN": "0x1p-1022",
                "DBL_EPSILON": "0x1p-52"}
GCC = ["gcc", "-E", "-std=c11", "-D_DEFAULT_SOURCE",
       *(flag for name, value in EXACT_LIMITS.items()
         for flag in (f"-U__{name}__", f"-D__{name}__={value}"))]
LINE_MARKER = re.compile(r'# (\d+) "(.*)"((?: \d)*)$')
HARMLESS_PRAGMA = re.compile(r"#\s*pragma\s+(?:once|message|GCC\s+(?:diagnostic|unroll))\b")
BACKSLASH, START = "ph_prover_backslash_", "ph_prover_annotation"


@functools.cache
def real_path(path: str) -> str:
    return os.path.realpath(path)


@dataclass
class Preprocessed:
    tokens: list[Token] = field(default_factory=list)
    files: set[str] = field(default_factory=set)
    system_files: set[str] = field(default_factory=set)


def run_gcc(text: str, *flags: str) -> str:
    result = subprocess.run([*GCC, *flags, "-xc", "-"], input=text, capture_output=True,
                            encoding="utf-8", errors="replace", check=False)
    if result.returncode != 0:
        raise ProofError(result.stderr.rstrip())
    return result.stdout


def protected(comment: str, file: str, line: int) -> str:
    """An annotation as text that the preprocessor can take."""
    body = comment[3:-2] if comment[1] == "*" else comment[3:]
    words = [word.replace("\\", BACKSLASH) for word in ACSL_TOKEN.findall(body)
             if not word.startswith("//") and word != "@"]
    if any(word[0] in '#"' for word in words):
        raise refusal(Token("", file, line), "an annotation may hold no string and no '#'")
    return f'#line {line} "{file}"\n{START} {" ".join(words)}\n'


def nested(tokens: Tokens) -> Token:
    """An annotation. Ghost code has annotations of its own, from /@ to @/."""
    levels: list[list[Token]] = [[]]
    for token in tokens:
        if token.text == "/@" and len(levels) == 1:
            levels.append([])
        elif token.text == "@/" and len(levels) == 2 and levels[1]:
            levels[0].append(annotation(levels.pop()))
        elif token.text in ("/@", "@/", ANNOTATION) or token.text[0] == '"':
            raise refusal(token, f"{token.text} is out of place in an annotation")
        else:
            levels[-1].append(token)
    if len(levels) > 1:
        raise refusal(tokens[0], "a '/@' has no '@/'")
    return annotation(levels[0])


def expanded(script: str) -> list[list[Token]]:
    """The annotations of a text that holds only them and the macros, in their order."""
    annotations: list[list[Token]] = []
    file, line = "", 0
    for word in ACSL_TOKEN.findall(run_gcc(script, "-w", "-nostdinc")):
        if word == "\n":
            line += 1
        elif marker := word[0] == "#" and LINE_MARKER.match(word):
            file, line = marker[2], int(marker[1]) - 1
        elif word == START:
            annotations.append([])
        else:
            annotations[-1].append(Token(word.replace(BACKSLASH, "\\"), file, line))
    return annotations


def read(text: str, flags: Sequence[str], library: str = "") -> Preprocessed:
    """A system header's comments are no annotations, unless it is in the library's folder."""
    result = Preprocessed()
    tokens, script = result.tokens, []
    places: list[int] = []
    file, line, is_foreign = "", 0, False
    for word in C_TOKEN.findall(run_gcc(text, "-C", "-dD", *flags)):
        if word == "\n":
            line += 1
        elif word[0] == "#" and (marker := LINE_MARKER.match(word)):
            file, line = real_path(marker[2]), int(marker[1]) - 1
            result.files.add(file)
            if {"1", "3"} <= set(marker[3].split()) and not (library and file.startswith(library)):
                result.system_files.add(file)
            is_foreign = file in result.system_files
        elif word.startswith(("#define", "#undef")):
            script.append("" if word.startswith("#define assert(") else word + "\n")
        elif word[0] == "#":
            if not is_foreign and not HARMLESS_PRAGMA.match(word):
                raise refusal(Token(word, file, line), f"the prover cannot follow '{word}'")
        elif word.startswith(("/*", "//")):
            if word[2:3] == "@" and word[3:4] not in "{}" and not is_foreign:  # not Doxygen's
                script.append(protected(word, file, line))
                places.append(len(tokens))
                tokens.append(Token(ANNOTATION, file, line))
            line += word.count("\n")
        else:
            tokens.append(Token(word, file, line))

    # Keeping comments can change what a macro does, as in F /**/ (x).
    compiled = re.sub(r"(?m)^#.*", "", run_gcc(text, "-P", *flags))
    code = "".join(texts(token for token in tokens if token.text != ANNOTATION))
    if "".join(code.split()) != "".join(compiled.split()):
        raise ProofError("a comment before a directive or a macro's arguments changes the text")
    annotations = expanded("".join(script)) if places else []
    if len(annotations) != len(places):
        raise ProofError("a macro's arguments run past the end of an annotation")
    for place, inner in reversed(list(zip(places, annotations))):
        tokens[place:place + 1] = [nested(inner)] if inner else []
    return result
