#!/usr/bin/python3
"""Faults that the reals cannot see, or that only inexact input shows. A proof must reject each."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EVA, GAPPA, WP = "eva/finite.py", "gappa/bounds.py", "prove.py"

# For each prover: the function, what must be said of it, the header, the right text and the wrong.
# A prover meets all its faults in one run, so no two may touch one function.
FAULTS = {
    EVA: [
        ("ph_frustum", "PH_OK when z_far is NaN", "internal/frustum.h",
         "return z_far >= -FLT_MAX;", "return !(z_far < -FLT_MAX);"),
        ("ph_ortho", "PH_OK when z_far is", "projection.h",
         " || !ph_impl_finite(z_far)) {", ") {"),
        ("ph_frustum_may_see_sphere", "may cull when sphere.center.x is NaN",
         "internal/frustum_sides.h", "return plane.normal.x * p.x + plane.normal.y * p.y + "
         "plane.normal.z * p.z + plane.d < -margin;", "return !(plane.normal.x * p.x + "
         "plane.normal.y * p.y + plane.normal.z * p.z + plane.d >= -margin);"),
        ("ph_frustum_sees_point", "may cull when p.x is NaN", "internal/frustum_sides.h",
         "return ph_impl_exact_height(plane, p, 1) < 0;",
         "return !(ph_impl_exact_height(plane, p, 1) >= 0);")],
    GAPPA: [
        ("ph_ortho", "an entry: not proven", "projection.h",
         "((double)r - (double)l)", "((double)(r - l))"),
        ("ph_viewport", "an entry: not proven", "internal/device.h",
         "(double)area.x + (double)area.width / 2", "(double)(area.x + area.width / 2)"),
        ("ph_reflection", "three squares in double", "planar.h",
         "n_squared = ph_impl_length_squared(n);",
         "n_squared = (double)(float)ph_impl_length_squared(n);"),
        ("ph_edge_function", "a term of the sum: not proven", "internal/predicates.h",
         "return (double)a * (double)b - (double)c * (double)d;",
         "return (double)(a * b - c * d);"),
        ("ph_plane_side", "passes the filter", "internal/predicates.h", "2097152.0", "2097152e9"),
        ("ph_impl_estimate_hit", "not proven", "internal/triangle_hits.h",
         "8796093022208.0", "8796093022208e3"),
        ("ph_impl_two_sum", "no longer the textbook's", "internal/exact_sum.h",
         "(a - (sum - from_b)) + (b - from_b)", "b - from_b")],
    WP: [
        ("theorem_presets", "ensures_vulkan", "types.h",
         "PH_VULKAN_INIT {false, true, false, true}", "PH_VULKAN_INIT {false, true, false, false}"),
        ("ph_quat_from_mat4", "ensures_for_any_nearly_rigid_m", "quaternion.h",
         "  return ph_impl_quat_narrow(ph_impl_quat_of(m));",
         "  if (m.x.x * m.x.x + m.y.x * m.y.x + m.z.x * m.z.x != 1) "
         "return ph_impl_quat_failure(PH_OK);\n  return ph_impl_quat_narrow(ph_impl_quat_of(m));")]}


def survivors(prover, faults):
    with tempfile.TemporaryDirectory() as include:
        shutil.copytree(ROOT / "include/pinhole", Path(include, "pinhole"))
        for function, _, header, right, wrong in faults:
            path = Path(include, "pinhole", header)
            assert path.read_text().count(right) == 1, f"{header} must hold '{right}' once"
            path.write_text(path.read_text().replace(right, wrong))
        run = subprocess.run(
            [ROOT / "proofs" / prover, "--include", include, *(fault[0] for fault in faults)],
            capture_output=True, text=True, check=False)
    for function, words, *_ in faults:
        if run.returncode != 1 or not any(f" {function}: " in line and words in line
                                          for line in run.stderr.splitlines()):
            yield f"{prover} did not say '{words}' of {function}:\n{run.stderr}"


def main():
    missed = [text for prover, faults in FAULTS.items() for text in survivors(prover, faults)]
    for text in missed:
        print(text, file=sys.stderr)
    planted = sum(map(len, FAULTS.values()))
    print(f"The proofs rejected {planted - len(missed)} of {planted} faults in floats.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
