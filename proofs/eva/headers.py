"""The library's functions and structs, read from its headers so that none can be left out."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

INCLUDE = Path(__file__).resolve().parents[2] / "include"


@dataclass
class Function:
    name: str
    result: str
    parameters: list[tuple[str, str]]
    body: str

    @property
    def is_public(self) -> bool:
        return not self.name.startswith("ph_impl_")


def declarations(text: str, separator: str) -> list[tuple[str, str]]:
    """(type, name) for each of 'float x, y; int n' or 'float x, int n'."""
    found = []
    for declaration in text.split(separator):
        if declaration.strip() not in ("", "void"):
            kind, names = declaration.split(maxsplit=1)
            found += [(kind, name.strip()) for name in names.split(",")]
    return found


def includes(include: Path) -> str:
    """Every public header of floats: not the plugin ABI, the engine's API or the rasteriser."""
    return "".join(f"#include <pinhole/{header.name}>\n"
                   for header in sorted(include.glob("pinhole/*.h"))
                   if not header.name.startswith(("plugin", "engine", "raster", "pinhole.h")))


class Library:
    """C text as the provers see it, with no comments, and so with no contracts."""

    def __init__(self, source: str, flags: list[str]) -> None:
        self.text = subprocess.check_output(
            ["gcc", "-E", "-P", "-D__FRAMAC__", *flags, "-xc", "-"], input=source, text=True)
        self.structs = {name: declarations(fields, ";") for fields, name
                        in re.findall(r"typedef struct \{([^{}]*)\} (ph_\w+);", self.text)}
        self.functions = []
        for definition in self.text.split("static inline")[1:]:
            head, _, body = definition.partition("{")
            *result, name = re.findall(r"\w+", head[:head.index("(")])
            parameters = head[head.index("(") + 1:head.rindex(")")]
            self.functions.append(Function(name, result[-1], declarations(parameters, ","), body))

    def scalars(self, kind: str, path: str) -> Iterator[tuple[str, str]]:
        """The type and the path of each number in a value."""
        if not re.fullmatch(r"[\w.]+", path) or kind == "const":
            raise ValueError(f"cannot make or check a pointer or an array: {kind} {path}")
        if kind not in self.structs:
            yield kind, path
        for field_kind, field in self.structs.get(kind, []):
            yield from self.scalars(field_kind, f"{path}.{field}")

    def has_status(self, function: Function) -> bool:
        return any(kind == "ph_status" for kind, _ in self.scalars(function.result, "result"))
