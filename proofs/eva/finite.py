#!/usr/bin/python3
"""Proves with Eva, in IEEE arithmetic and for any bits at all, that a function with a status gives
finite values and refuses NaN and infinity, that a NaN culls nothing, and that a camera that moves
stays finite, with no undefined behaviour on the way.

The functions and their types are read from the headers, so none can be left out. Of libm, only fabs
is assumed to be right: every other function may return any bits.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from headers import INCLUDE, Library, includes
from promises import Promise, promises_of

# Eva must keep apart the paths on which a check holds and fails, to learn from it.
EVA_OPTIONS = [
    "-no-autoload-plugins", "-load-module", "eva,inout",
    "-eva", "-warn-special-float", "none", "-eva-no-print",
    "-eva-no-show-progress", "-eva-msg-key=-initial-state", "-eva-no-builtins-auto",
    "-eva-split-return-function", "ph_impl_finite:0",
    "-eva-slevel-function", "ph_impl_finite:8"]
PATHS_IN_A_CHECK = 40
# Their loops are followed a turn at a time.
UNROLLED = ("ph_impl_sphere_range", "ph_frustum_may_see_boxes", "ph_ray_nearest_hit",
            "ph_polygon_split", "ph_impl_keep_side")

# Eva must find fault with each promise of this one, or its silence about the others means nothing.
CANARY = "ph_unchecked"
CANARY_SOURCE = """
static inline ph_float_result ph_unchecked(float x) {
  ph_float_result result = {x + x, PH_OK};
  return result;
}
"""

MATH_H = """
extern volatile double libm_answer;
#define INFINITY ((float)libm_answer)
static float infinity, not_a_number;
static double fabs(double x) { return x < 0 ? -x : x >= 0 ? x : not_a_number; }
static float fabsf(float x) { return x < 0 ? -x : x >= 0 ? x : not_a_number; }
"""

NUMBERS = """
static float any_finite(void) {
  float x = any_float;
  return x >= -0x1.fffffep127F && x <= 0x1.fffffep127F && x == x ? x : 0;
}
static void make_numbers(void) {
  float huge = 0x1p127F;
  infinity = huge * huge;
  not_a_number = infinity - infinity;
}
"""


def read_library(include: Path, scratch: Path) -> Library:
    """With a math.h whose functions return any bits."""
    share = subprocess.check_output(["frama-c", "-print-share-path"], text=True)
    libc = Path(share.strip(), "libc")
    calls = re.findall(r"extern (?:double|float) (\w+)\(", (libc / "math.h").read_text())
    (scratch / "math.h").write_text("#pragma once\n" + MATH_H + "".join(
        f"#define {name}(...) ((void)(__VA_ARGS__), libm_answer)\n"
        for name in calls if name not in ("fabs", "fabsf")))
    arrays = f'#include "{Path(__file__).resolve().with_name("arrays.h")}"\n'
    return Library(includes(include) + arrays + CANARY_SOURCE, [
        "-nostdinc", "-D__FC_MACHDEP_X86_64", f"-I{scratch}", f"-I{libc}", f"-I{include}"])


def any_values(library: Library, promises: list[Promise]) -> tuple[list[str], list[str]]:
    """A variable of each type that is passed, and the statements that fill it with any bits."""
    kinds = sorted({"float", *(kind for each in promises for kind, _ in each.function.parameters)})
    sources = {"float": "float_bits", "double": "double_bits"}
    return ([f"extern volatile {kind} {kind}_bits;" for kind in ("float", "double", "int")]
            + [f"static {kind} any_{kind};" for kind in kinds],
            [f"  {path} = ({scalar}){sources.get(scalar, 'int_bits')};"
             for kind in kinds for scalar, path in library.scalars(kind, f"any_{kind}")])


def analyse(library: Library, promises: list[Promise], scratch: Path) -> str:
    """Eva's log."""
    variables, filling = any_values(library, promises)
    source = scratch / "drivers.i"
    source.write_text("\n".join([
        library.text, *variables, NUMBERS,
        *(promise.driver(f"promise_{number}") for number, promise in enumerate(promises)),
        "int main(void) {", *filling, "  make_numbers();",
        *(f"  promise_{number}();" for number in range(len(promises))), "}\n"]))
    checkers = [f"{function.name}:{PATHS_IN_A_CHECK}" for function in library.functions
                if "ph_impl_finite(" in function.body and function.result in library.structs
                or function.name in UNROLLED]
    result = subprocess.run(
        ["frama-c", str(source), *EVA_OPTIONS, "-eva-slevel-function", ",".join(checkers)],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    if result.returncode != 0:
        raise ValueError(result.stdout)
    return re.sub(r"\n +", " ", result.stdout)


def faults(log: str, promises: list[Promise]) -> list[str]:
    alarms = re.findall(r"^\[eva:alarm\].*", log, re.MULTILINE)
    alarms += re.findall(r"Calling undeclared function \w+", log)
    found = [alarm for alarm in alarms if not re.search(r"check '\w+' got status", alarm)]
    unproven = set(map(int, re.findall(r"check 'promise_(\d+)' got status (?!valid)", log)))
    reached = set(map(int, re.findall(r"Frama_C_show_each_promise_(\d+):", log)))
    for number, promise in enumerate(promises):
        name = promise.function.name
        if name == CANARY and number not in unproven:
            found.append(f"Eva passed a function that {promise.fault}")
        elif name != CANARY and number in unproven:
            found.append(f"{name}: {promise.fault}")
        elif number not in reached:
            found.append(f"{name}: never gives an answer for which {promise.must_reach}")
    return found


def summary(promises: list[Promise]) -> str:
    def count(words: str) -> int:
        return len({each.function.name for each in promises if words in each.fault} - {CANARY})

    return (f"Eva: for any bits, {count('return NaN')} functions with a status give finite values,"
            f" and the {count('PH_OK')} that take floats refuse NaN and infinity;"
            f" {count('cull')} tests cull no NaN;"
            f" {count('in a camera')} moves keep a camera finite.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help="default: all")
    parser.add_argument("--include", type=Path, default=INCLUDE, help="the folder of pinhole/")
    parser.add_argument("-v", "--verbose", action="store_true", help="show Eva's log")
    options = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            library = read_library(options.include, Path(scratch))
            promises = [promise for function in library.functions if function.is_public
                        and (not options.names or function.name in (CANARY, *options.names))
                        for promise in promises_of(library, function)]
            if unknown := set(options.names) - {promise.function.name for promise in promises}:
                raise ValueError(f"there is nothing to prove of {' '.join(unknown)}")
            log = analyse(library, promises, Path(scratch))
    except (ValueError, OSError, subprocess.CalledProcessError) as error:
        print(f"eva: {error}", file=sys.stderr)
        return 2

    if options.verbose:
        print(log)
    found = faults(log, promises)
    for fault in found:
        print(f"eva: {fault}", file=sys.stderr)
    if not found:
        print(summary(promises))
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
