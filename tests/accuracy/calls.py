#!/usr/bin/python3
"""Writes C that describes every public function, and calls it on a flat array of numbers."""

import re
from pathlib import Path

from headers import INCLUDE, Function, Library, includes

# The same answer from tests/library/peers.h. A bare name takes the same arguments. The frustum's
# planes are left out: ours stand out by a margin, which would count against the peer.
PEERS = {
    "ph_vec3_cross": "cross", "ph_vec3_normalize": "normalize", "ph_mat4_apply": "apply",
    "ph_mat4_mul": "mul", "ph_mat4_inverse": "inverse", "ph_mat4_determinant": "determinant",
    "ph_mat4_rotate": "rotate", "ph_quat_mul": "quat_mul", "ph_quat_apply": "quat_apply",
    "ph_quat_from_mat4": "quat_from_mat4", "ph_quat_slerp": "quat_slerp",
    "ph_mat4_from_quat": "mat4_from_quat", "ph_look_at": "look_at", "ph_frustum": "frustum",
    "ph_perspective": "perspective", "ph_ortho": "ortho",
    "ph_quat_from_axis_angle": "quat_from_axis_angle(normalize(axis), angle)",
    "ph_rotation_between": "mat4_from_quat(quat_between(normalize(from), normalize(to)))",
    "ph_project": "project(clip_from_world, p, area, c)",
    "ph_unproject": "unproject(clip_from_world, device, area, c)"}

# They only copy numbers, or put nodes in order.
WITHOUT_ROUNDING = {"ph_mat4_from_floats", "ph_mat4_to_floats", "ph_bsp_order"}

# inputs.c makes each of these whole. Other structs it makes field by field.
MADE_WHOLE = {"ph_vec2", "ph_vec3", "ph_vec4", "ph_quat", "ph_mat4", "ph_plane", "ph_rect",
              "ph_convention", "ph_frustum_planes", "ph_dvec3"}


def inputs(library, kind, name):
    if kind in MADE_WHOLE or kind not in library.structs:
        return [(kind, name)]
    return [part for field in library.structs[kind] for part in inputs(library, *field)]


def shape(library, function):
    """A letter for each number of the result: see work.h."""
    letters, last_parent = "", None
    for kind, path in library.scalars(function.result, "answer"):
        parent = path.rpartition(".")[0]
        if kind not in ("float", "double"):
            letters += "s" if kind == "ph_status" else "v"
        elif parent == last_parent:
            letters += "+"
        else:
            turns = function.result.startswith("ph_quat") or parent.endswith("rotation")
            letters += "q" if turns else "f"
        last_parent = parent
    return letters


def description(library, function):
    parts = [part for parameter in function.parameters for part in inputs(library, *parameter)]
    listed = "".join(f'{{"{kind}", "{name}"}}, ' for kind, name in parts)
    return f'{{"{function.name}", "{shape(library, function)}", {{{listed}{{0, 0}}}}}},'


def cast_to(scalar):
    """Before C23 the preprocessor turns bool into _Bool, which C++ does not have."""
    name = scalar.replace("_Bool", "bool")
    return f"({name})" if scalar in ("float", "double") else f"({name})(int)"


def wrapper(library, function, head, result, call):
    lines = [f"static {head} {{"]
    for kind, name in function.parameters:
        lines.append(f"  {kind} {name};")
        lines += [f"  {path} = {cast_to(scalar)}*in++;"
                  for scalar, path in library.scalars(kind, name)]
    lines.append(f"  {result} answer = {call};")
    # GCC 12 can otherwise fold the rounding to float into the widening below.
    lines.append('  __asm__("" : "+m"(answer));')
    lines += [f"  *out++ = (number){path};" for _, path in library.scalars(result, "answer")]
    return "\n".join([*lines, "}"])


def with_arguments(name, function):
    return f"{name}({', '.join(parameter for _, parameter in function.parameters)})"


def own_call(library, function):
    head = f"void call_{function.name}(const number *in, number *out)"
    batch = "one_of_" if function.body is None else ""
    return wrapper(library, function, head, function.result,
                   with_arguments(batch + function.name, function))


def peer_call(library, function):
    call = PEERS[function.name]
    call = call if "(" in call else with_arguments(call, function)
    head = f"bool call_{function.name}(const peer *library, const number *in, number *out)"
    text = wrapper(library, function, head, function.result.removesuffix("_result"),
                   re.sub(r"(\w+)\(", r"library->\1(", call))
    first = call.partition("(")[0]
    return text.replace("{", f"{{\n  if (!library->{first}) return false;", 1)[:-1] + (
        "  return true;\n}")


def public_functions(library):
    """A function of arrays is measured through its one_of_ in batches.h."""
    by_name = {function.name: function for function in library.functions}
    for function in library.functions:
        if not function.is_public or not function.name.startswith("ph_"):
            continue
        if function.name in WITHOUT_ROUNDING:
            continue
        if any("*" in name for _, name in function.parameters):
            one = by_name["one_of_" + function.name]
            yield Function(function.name, one.result, one.parameters, None)
        elif function.result != "char":
            yield function


def main():
    library = Library(includes(INCLUDE) + '#include "batches.h"\n',
                      [f"-I{INCLUDE}", f"-I{Path(__file__).parent}"])
    functions = list(public_functions(library))
    print('#include "work.h"', "#if defined(BUILD_descriptions)", "const function FUNCTIONS[] = {",
          *(description(library, function) for function in functions), "{0}};",
          "#elif defined(BUILD_peers)", '#include "peer_calls.h"',
          *(peer_call(library, function) for function in functions if function.name in PEERS),
          "peer_call *const PEER_CALLS[] = {",
          *(f"call_{function.name}," if function.name in PEERS else "0," for function in functions),
          "};", "#else", '#include "batches.h"',
          *(own_call(library, function) for function in functions),
          "call *const CALLS[] = {", *(f"call_{function.name}," for function in functions), "};",
          "#endif", sep="\n")


if __name__ == "__main__":
    main()
