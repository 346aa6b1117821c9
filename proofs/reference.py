"""Draws the library's reference from its headers."""

import re
import textwrap
from pathlib import Path

import source
from report import in_words
from source import Function, ProofError

INTRODUCTION = """\
# Reference

<!-- `make docs` draws this page from the headers: edit those. -->

Include `<pinhole/pinhole.h>`, or one header alone, and link with `-lm`. Every function is
`static inline`. [Conventions](conventions.md) explains the spaces and `ph_convention`.

**Proven** sums up a function's contract, which stands above it in the header. It holds
[over the reals](proofs.md), for all inputs and all sixteen conventions, whenever the status is
`PH_OK`. **Fails with** lists the [statuses](#statuses) that it can return otherwise, without their
prefix `PH_ERROR_`. The contract says exactly when."""

DEFINITION = re.compile(r"\b(?:predicate|logic\s+\w+)\s+(\w+)(.*?)(?=\b(?:predicate|logic)\b|\*/)",
                        re.DOTALL)
DECLARATIONS = re.compile(r"^(?:/\*\*(?:(?!\*/).)*\*/\n)?"
                          r"(?:typedef (?:struct|enum) \{[^}]*\} ph_(?!impl|status;)\w+;"
                          r"|(?:#define PH_(?!IMPL)[^\n]*\n)*#define PH_(?!IMPL)[^\n]*)",
                          re.DOTALL | re.MULTILINE)


def paragraph(text: str, bullet: str = "") -> str:
    """Prose from a C comment as Markdown, in which a star or an angle bracket would mean more."""
    marked = re.sub(r"\b(?:ph|PH|FLT|DBL)_\w+", r"`\g<0>`", " ".join(text.split()))
    marked = re.sub(r"(?<! )\*|\*(?! )|<(?=\w)", r"\\\g<0>", marked)
    return textwrap.fill(marked, 100, initial_indent=bullet, subsequent_indent=" " * len(bullet),
                         break_long_words=False, break_on_hyphens=False)


def causes(contract: str, definitions: dict[str, str]) -> set[str]:
    """The statuses that a contract names, itself or through its vocabulary."""
    words = set(re.findall(r"\w+", contract))
    while unread := words & definitions.keys():
        words |= {word for name in unread for word in re.findall(r"\w+", definitions[name])}
        definitions = {name: text for name, text in definitions.items() if name not in unread}
    return {word.removeprefix("PH_ERROR_") for word in words if word.startswith("PH_ERROR_")}


def prototype(function: Function) -> str:
    plain = " ".join(re.sub(r"\b(?:static|inline|PH_IMPL_\w+)\b", "", function.signature).split())
    unbroken = plain.replace(" ", "\0").replace(",\0", ", ") + ";"
    return textwrap.fill(unbroken, 100, subsequent_indent=" " * (plain.index("(") + 1),
                         break_long_words=False).replace("\0", " ")


def entry(function: Function, failures: list[str]) -> list[str]:
    if not function.prose:
        raise ProofError(f"{function.place}: {function.name} needs a /** description */")
    facts = {
        "Requires": [in_words(function, label)
                     for label in re.findall(r"\brequires\s+(\w+)\s*:", function.contract)],
        "Proven": [in_words(function, label) for label in function.labels if label != "status"]}
    bullets = [paragraph(f"{title}: {'; '.join(items)}.", "- ").replace(title, f"**{title}**", 1)
               for title, items in facts.items() if items]
    if failures:
        listed = ", ".join(f"`{cause}`" for cause in failures)
        bullets.append(textwrap.fill(f"- **Fails with**: {listed}.", 100, subsequent_indent="  "))
    return [f"### {function.name}", f"```text\n{prototype(function)}\n```",
            paragraph(function.prose), *(["\n".join(bullets)] if bullets else [])]


def introduction_of(header: Path) -> str:
    opening = re.match(r"/\*(.*?)\*/", header.read_text(), re.DOTALL)
    if not opening:
        raise ProofError(f"{header}: needs an opening comment")
    return opening[1]


def page(functions: list[Function], include: Path) -> str:
    everything = source.library_headers(include)
    definitions: dict[str, str] = {}
    for name, text in DEFINITION.findall("".join(path.read_text() for path in everything)):
        definitions[name] = definitions.get(name, "") + re.sub(r"//.*", "", text)
    messages = {cause: words for function in functions for cause, words
                in re.findall(r'case PH_ERROR_(\w+):\s*return "(.*?)";', function.body)}

    contents = ["| Header | Functions |", "|---|---|"]
    sections = []
    for header in (path for path in everything if path.parent == include / "pinhole"):
        own = [function for function in functions if function.path == header and function.is_public]
        declarations = DECLARATIONS.findall(header.read_text())
        if not own and not declarations:
            continue
        links = ", ".join(f"[{function.name}](#{function.name})" for function in own)
        contents.append(f"| [{header.name}](#{header.stem}h) | {links or 'types alone'} |")
        sections += [f"## {header.name}", paragraph(introduction_of(header))]
        if declarations:
            sections.append("```text\n" + "\n\n".join(declarations) + "\n```")
        for function in own:
            named = causes(function.contract, definitions) if function.can_fail else set()
            sections += entry(function, [cause for cause in messages if cause in named])

    statuses = ["| Status | `ph_status_message` |", "|---|---|",
                *(f"| `PH_ERROR_{cause}` | {words} |" for cause, words in messages.items())]
    return "\n\n".join([INTRODUCTION, "\n".join(contents), *sections, "## Statuses",
                        "A `ph_status` is `PH_OK`, which is 0, or one of these.",
                        "\n".join(statuses)]) + "\n"
