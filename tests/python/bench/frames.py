"""Colour and depth frames from Python, beside the C API and llvmpipe with its read-back."""
import argparse
import ctypes
import os
import time

import numpy as np

import pinhole
from pinhole._library import CImages
from pinhole._mesh import Mesh

SIZE, VIEWS = (640, 480), 24
INTRINSICS = np.array([[600, 0, 319.5], [0, 600, 239.5], [0, 0, 1]])


def read_obj(path):
    with open(path) as file:
        lines = [line.split() for line in file]
    vertices = np.array([line[1:4] for line in lines if line[:1] == ["v"]], float)
    faces = np.array([[int(word.split("/")[0]) - 1 for word in line[1:4]]
                      for line in lines if line[:1] == ["f"]])
    vertices -= (vertices.min(axis=0) + vertices.max(axis=0)) / 2
    vertices /= np.linalg.norm(vertices, axis=1).max()
    a, b, c = vertices[faces.T]
    normals = np.zeros_like(vertices)
    np.add.at(normals, faces, np.cross(b - a, c - a)[:, None])
    return vertices, faces, normals / (np.linalg.norm(normals, axis=1)[:, None] + 1e-30)


def turntable():
    angles = np.arange(VIEWS) * 2 * np.pi / VIEWS
    return np.array([[[c, 0, -s, 0], [0, -1, 0, 0], [-s, 0, -c, 2.7], [0, 0, 0, 1]]
                     for c, s in zip(np.cos(angles), np.sin(angles))])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("helper")
    parser.add_argument("--model", default="/usr/share/glmark2/models/bunny.obj")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=9)
    arguments = parser.parse_args()
    # With one thread of its own it would still use two: the caller transforms and bins.
    os.environ.update(GALLIUM_DRIVER="llvmpipe",
                      LP_NUM_THREADS=str(arguments.threads if arguments.threads > 1 else 0))
    helper = ctypes.CDLL(arguments.helper)
    for name in "llvmpipe_open", "llvmpipe_render", "engine_render":
        getattr(helper, name).restype = ctypes.c_bool

    vertices, faces, normals = read_obj(arguments.model)
    poses, scene = turntable(), pinhole.Scene(arguments.threads)
    scene.add_mesh(vertices, faces, normals=normals)
    ours, theirs = scene.render(SIZE, INTRINSICS, poses[-1]), scene.render(SIZE)
    images = ctypes.byref(CImages(*SIZE, theirs.color.ctypes.data, theirs.depth.ctypes.data))
    mesh = Mesh(3, vertices, faces, None, normals)
    work = (INTRINSICS.ctypes, poses.ctypes, VIEWS, images)
    assert helper.llvmpipe_open(ctypes.byref(mesh.as_struct()), images)
    assert helper.llvmpipe_render(*work, True)
    alike = np.isclose(ours.depth, theirs.depth, rtol=1e-3).mean()
    assert alike > 0.999, f"only {alike:.2%} of the depths agree"

    def from_python():
        for pose in poses:
            frame = scene.render(size=SIZE, intrinsics=INTRINSICS, camera_from_world=pose)
        return frame

    handle = ctypes.c_void_p(scene._handle.pointer)
    runs = (from_python, lambda: helper.engine_render(handle, *work),
            lambda: helper.llvmpipe_render(*work, False))
    times = np.zeros((arguments.rounds, 3))
    for row in times:
        # Whichever followed llvmpipe would find the caches cold.
        from_python()
        order = [0, 1, 1, 0] * 2 + [2]
        for column in order:
            start = time.perf_counter()
            assert runs[column]()
            row[column] += (time.perf_counter() - start) / VIEWS / order.count(column) * 1e3

    python, c, llvmpipe = times.T
    print(f"{len(faces)} triangles at 640x480, {arguments.threads} threads, "
          f"{np.isfinite(ours.depth).mean():.0%} covered; {alike:.3%} of depths agree\n")
    print("| Python, ms | C, ms | llvmpipe, ms | Speed over llvmpipe's | Added by Python |")
    print("|---|---|---|---|---|")
    print(f"| {np.median(python):.2f} | {np.median(c):.2f} | {np.median(llvmpipe):.2f} "
          f"| {np.median(llvmpipe / python):.1f}x | {np.median(python / c) - 1:.0%} |")


if __name__ == "__main__":
    main()
