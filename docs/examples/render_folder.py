#!/usr/bin/env python3
"""Writes a thumbnail and a depth map of each model in a folder, on a Dask cluster.

A file that cannot be read is reported, the rest are drawn, and the exit status is 1.
"""
# mypy: disable-error-code="import, no-untyped-call"
from __future__ import annotations

import argparse
import sys
from pathlib import Path

import numpy as np
from distributed import Client, KilledWorker, as_completed
from PIL import Image

import pinhole

SUFFIXES = {".obj", ".stl", ".ply", ".glb", ".gltf", ".3mf", ".off", ".fbx", ".dae"}


def render(model: Path, stem: Path) -> None:
    scene = pinhole.Scene(threads=1, confine=True)  # Dask keeps the cores busy.
    scene.add_file(model)
    frame = scene.render(size=(256, 256), samples=4, transparent=True)
    stem.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(frame.color).save(f"{stem}.png")
    np.save(f"{stem}.depth.npy", frame.depth)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--scheduler", help="its address; by default, a cluster on this machine")
    arguments = parser.parse_args()
    folder, out = arguments.models.resolve(), arguments.out.resolve()
    models = sorted(path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES)

    failures = 0
    local = {} if arguments.scheduler else {"dashboard_address": None, "threads_per_worker": 1}
    with Client(arguments.scheduler, **local) as client:
        tasks = {client.submit(render, model, out / model.relative_to(folder)): model
                 for model in models}
        for task in as_completed(tasks):
            try:
                task.result()
            except (pinhole.Error, OSError, MemoryError, KilledWorker) as error:
                print(f"skipped {tasks[task].name!r}: {error}", file=sys.stderr)
                failures += 1
    print(f"{len(models) - failures} of {len(models)} models were drawn")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
