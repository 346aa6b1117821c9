"""What Eva must show of each function, as C that calls it on any bits and checks the answer."""

import re
from dataclasses import dataclass, field
from typing import Iterator, Mapping

from headers import Function, Library

FLOATS = ("float", "double")
NOT_FINITE = {"NaN": "not_a_number", "infinity": "infinity", "-infinity": "-infinity"}
# Their descriptions say that z_far may be INFINITY.
INFINITE_FAR = {
    "ph_frustum", "ph_perspective", "ph_perspective_fov_x", "ph_perspective_half_angles",
    "ph_physical_projection", "ph_off_axis_projection", "ph_stereo_pair", "ph_depth_from_distance",
    "ph_depth_to_distance", "ph_depth_resolution", "ph_perspective_from_intrinsics"}
CAMERAS = ("ph_orbit", "ph_first_person")


@dataclass
class Promise:
    """For any bits in the arguments, but for the numbers that are given, each check holds."""
    function: Function
    fault: str  # what is wrong if one does not
    checks: list[str]
    given: Mapping[str, str] = field(default_factory=dict)
    must_reach: str = "1"  # a condition on the answer that some input meets

    def driver(self, label: str) -> str:
        lines = [f"void Frama_C_show_each_{label}(void);", f"void {label}(void) {{"]
        lines += [f"  {kind} {name} = any_{kind};" for kind, name in self.function.parameters]
        lines += [f"  {path} = {value};" for path, value in self.given.items()]
        arguments = ", ".join(name for _, name in self.function.parameters)
        lines.append(f"  {self.function.result} answer = {self.function.name}({arguments});")
        lines += [f"  //@ check {label}: {check};" for check in self.checks]
        return "\n".join([*lines, f"  if ({self.must_reach}) Frama_C_show_each_{label}();", "}\n"])


def floats_in(library: Library, kind: str, name: str) -> list[str]:
    return [path for scalar, path in library.scalars(kind, name) if scalar in FLOATS]


def float_arguments(library: Library, function: Function) -> list[str]:
    return [path for parameter in function.parameters for path in floats_in(library, *parameter)]


def finite_answer(library: Library, function: Function) -> list[str]:
    return [f"\\is_finite({path})" for path in floats_in(library, function.result, "answer")]


def of_status(library: Library, function: Function) -> Iterator[Promise]:
    yield Promise(function, "may return NaN or infinity", finite_answer(library, function),
                  must_reach="answer.status == PH_OK")
    for path in float_arguments(library, function):
        for words, value in NOT_FINITE.items():
            if (path, words) != ("z_far", "infinity") or function.name not in INFINITE_FAR:
                yield Promise(function, f"may return PH_OK when {path} is {words}",
                              ["answer.status != PH_OK"], {path: value})


def of_culling(library: Library, function: Function) -> Iterator[Promise]:
    """A NaN in the shape, or in each of the six planes."""
    groups: dict[str, list[str]] = {}
    for path in float_arguments(library, function):
        groups.setdefault(re.sub(r"^planes\.\w+", "each plane", path), []).append(path)
    for name, paths in groups.items():
        yield Promise(function, f"may cull when {name} is NaN", ["answer != 0"],
                      dict.fromkeys(paths, NOT_FINITE["NaN"]))


def of_moving(library: Library, function: Function) -> Iterator[Promise]:
    camera = floats_in(library, *function.parameters[0])
    yield Promise(function, "may leave NaN or infinity in a camera that had none",
                  finite_answer(library, function), dict.fromkeys(camera, "any_finite()"))


def promises_of(library: Library, function: Function) -> Iterator[Promise]:
    if any("*" in name or "[" in name for _, name in function.parameters):
        wrapped = any(other.name == f"{function.name}_of_one" for other in library.functions)
        if library.has_status(function) and not wrapped:
            raise ValueError(f"{function.name} takes an array, so arrays.h must wrap it")
    elif library.has_status(function):
        yield from of_status(library, function)
    elif function.name.startswith("ph_frustum_") and function.result in ("bool", "_Bool"):
        yield from of_culling(library, function)
    elif function.result in CAMERAS:
        yield from of_moving(library, function)
