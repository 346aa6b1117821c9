#!/usr/bin/python3
"""Proves with Eva, in IEEE arithmetic, that every function that returns a status returns finite
values for any bits at all, and has no undefined behaviour on the way.

The functions and their types are read from the headers, so none can be left out. Nothing is assumed
of libm: each of its functions may return any bits too.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from headers import INCLUDE, Function, Library, includes

# Eva must keep apart the paths on which a check holds and fails, to learn from it.
EVA_OPTIONS = [
    "-eva", "-warn-special-float", "none", "-eva-no-print",
    "-eva-no-show-progress", "-eva-msg-key=-initial-state", "-eva-no-builtins-auto",
    "-eva-split-return-function", "ph_impl_finite:0",
    "-eva-slevel-function", "ph_impl_finite:8"]
PATHS_IN_A_CHECK = 40

# Eva must find fault with this one, or its silence about the others means nothing.
CANARY = "ph_unchecked"
CANARY_SOURCE = """
static inline ph_float_result ph_unchecked(float x) {
  if (!ph_impl_finite(x)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_float_result result = {x + x, PH_OK};
  return result;
}
"""


def read_library(include: Path, scratch: Path) -> Library:
    """With a math.h whose functions all return any bits."""
    share = subprocess.check_output(["frama-c", "-print-share-path"], text=True)
    libc = Path(share.strip(), "libc")
    calls = re.findall(r"extern (?:double|float) (\w+)\(", (libc / "math.h").read_text())
    (scratch / "math.h").write_text(
        "extern volatile double any_double;\n#define INFINITY ((float)any_double)\n"
        + "".join(f"#define {name}(...) ((void)(__VA_ARGS__), any_double)\n" for name in calls))
    return Library(includes(include) + CANARY_SOURCE, [
        "-nostdinc", "-D__FC_MACHDEP_X86_64", f"-I{scratch}", f"-I{libc}", f"-I{include}"])


def driver(library: Library, function: Function) -> str:
    lines = [f"void check_{function.name}(void) {{"]
    for kind, name in function.parameters:
        lines.append(f"  {kind} {name};")
        for scalar, path in library.scalars(kind, name):
            source = {"float": "any_float", "double": "any_double"}.get(scalar, "any_int")
            lines.append(f"  {path} = ({scalar}){source};")
    arguments = ", ".join(name for _, name in function.parameters)
    lines.append(f"  {function.result} answer = {function.name}({arguments});")
    for scalar, path in library.scalars(function.result, "answer"):
        if scalar in ("float", "double"):
            lines.append(f"  //@ check {function.name}: \\is_finite({path});")
        if scalar == "ph_status":
            lines.append(f"  if ({path} == PH_OK) Frama_C_show_each_{function.name}();")
    return "\n".join([*lines, "}\n"])


def analyse(library: Library, functions: list[Function], scratch: Path) -> str:
    """Eva's log."""
    source = scratch / "drivers.i"
    source.write_text("\n".join([
        library.text, "extern volatile float any_float;", "extern volatile int any_int;",
        *(f"void Frama_C_show_each_{function.name}(void);" for function in functions),
        *(driver(library, function) for function in functions),
        "int main(void) {", *(f"  check_{function.name}();" for function in functions), "}\n"]))
    checkers = [f"{function.name}:{PATHS_IN_A_CHECK}" for function in library.functions
                if "ph_impl_finite(" in function.body and function.result in library.structs]
    result = subprocess.run(
        ["frama-c", str(source), *EVA_OPTIONS, "-eva-slevel-function", ",".join(checkers)],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    if result.returncode != 0:
        raise ValueError(result.stdout)
    return re.sub(r"\n +", " ", result.stdout)


def faults(log: str, functions: list[Function]) -> list[str]:
    alarms = re.findall(r"^\[eva:alarm\].*", log, re.MULTILINE)
    unproven = set(re.findall(r"check '(\w+)' got status", log))
    can_succeed = set(re.findall(r"Frama_C_show_each_(\w+):", log))
    alarms += re.findall(r"Calling undeclared function \w+", log)
    found = [alarm for alarm in alarms if not re.search(r"check '\w+' got status", alarm)]
    found += [f"{name}: may return NaN or infinity" for name in sorted(unproven - {CANARY})]
    found += [f"{function.name}: never returns PH_OK" for function in functions
              if function.name not in can_succeed]
    if CANARY not in unproven:
        found.append("Eva passed a function that overflows")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help="default: all")
    parser.add_argument("--include", type=Path, default=INCLUDE, help="the folder of pinhole/")
    parser.add_argument("-v", "--verbose", action="store_true", help="show Eva's log")
    options = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            library = read_library(options.include, Path(scratch))
            functions = [function for function in library.functions
                         if function.is_public and library.has_status(function)
                         and (not options.names or function.name in (CANARY, *options.names))]
            if unknown := set(options.names) - {function.name for function in functions}:
                raise ValueError(f"not a function that returns a status: {' '.join(unknown)}")
            log = analyse(library, functions, Path(scratch))
    except (ValueError, OSError, subprocess.CalledProcessError) as error:
        print(f"eva: {error}", file=sys.stderr)
        return 2

    if options.verbose:
        print(log)
    found = faults(log, functions)
    for fault in found:
        print(f"eva: {fault}", file=sys.stderr)
    if not found:
        print(f"Eva: all {len(functions) - 1} functions that return a status give finite values"
              " for any bits, with no alarm.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
