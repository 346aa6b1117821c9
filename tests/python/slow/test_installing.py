"""Each way of installing brings the engine and its plugins, and needs the checkout no longer."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

TREE = Path(__file__).parents[3]
ENVIRONMENT = {key: value for key, value in os.environ.items()
               if key not in ("PYTHONPATH", "PINHOLE_PLUGIN_PATH")}

USE = """
import numpy, pathlib, pinhole
assert "venv" in pinhole.__file__
pathlib.Path("a.ini").write_text("[object]\\nshape = box\\ntexture = "
                                 "/usr/share/assimp/models/OBJ/wal67ar_small.jpg\\n")
scene = pinhole.Scene()
scene.add_file("a.ini")
scene.add_file("/usr/share/assimp/models/glTF2/BoxTextured-glTF-Binary/BoxTextured.glb",
               position=(2, 0, 0))
for hsr in "zbuffer", "bsp", "raycast", "painter", "proven":
    assert numpy.unique(scene.render((64, 48), hsr=hsr, ids=True).object_ids).tolist() == [-1, 0, 1]
assert "pinhole/lib/bundled/libinih" in pathlib.Path("/proc/self/maps").read_text()
"""


def run(*command, cwd):
    subprocess.run(command, cwd=cwd, env=ENVIRONMENT, check=True)


@pytest.fixture
def checkout(tmp_path):
    copy = tmp_path / "checkout"
    shutil.copytree(TREE, copy, ignore=shutil.ignore_patterns("build", ".git"))
    run(sys.executable, "-m", "venv", "--system-site-packages", "venv", cwd=tmp_path)
    return copy


def install(what, folder):
    run("venv/bin/pip", "install", "--no-index", what, cwd=folder)


def use(folder):
    run("venv/bin/python", "-W", "error", "-c", USE, cwd=folder)


def test_a_wheel_that_is_built_from_the_sdist(checkout, tmp_path):
    run(sys.executable, "-c", "import build_backend; build_backend.build_sdist('../../..')",
        cwd=checkout / "host/python")
    shutil.rmtree(checkout)
    run("venv/bin/pip", "wheel", "--no-index", "--no-deps", *tmp_path.glob("*.tar.gz"),
        cwd=tmp_path)
    install(*tmp_path.glob("pinhole-*.whl"), tmp_path)
    use(tmp_path)
    for sample in re.findall(r"^```python\n(.*?)^```", (TREE / "docs/python.md").read_text(),
                             re.MULTILINE | re.DOTALL):
        shutil.copy("/usr/share/glmark2/models/bunny.obj", tmp_path / "model.obj")
        run("venv/bin/python", "-c", sample, cwd=tmp_path)


def test_a_git_url(checkout, tmp_path):
    run("git", "init", "-q", cwd=checkout)
    run("git", "add", ".", cwd=checkout)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@localhost", "commit", "-qm", "All",
        cwd=checkout)
    install(f"git+file://{checkout}#subdirectory=host/python", tmp_path)
    shutil.rmtree(checkout)
    use(tmp_path)
