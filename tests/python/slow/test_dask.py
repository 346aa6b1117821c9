import shutil
import subprocess
import sys
from pathlib import Path

import dask
import numpy as np
from distributed import Client
from PIL import Image

EXAMPLE = Path(__file__).parents[3] / "docs/examples/render_folder.py"


def test_the_example_draws_a_folder_and_survives_a_bad_file(tmp_path, bunny):
    (tmp_path / "in/deeper").mkdir(parents=True)
    shutil.copy(bunny, tmp_path / "in/bunny.obj")
    shutil.copy("/usr/share/assimp/models/STL/Spider_binary.stl", tmp_path / "in/deeper")
    (tmp_path / "in/bad.obj").write_text("v 0 0 0\nf 1 2 3\n")
    run = subprocess.run([sys.executable, EXAMPLE, "in", "out"], cwd=tmp_path, timeout=300,
                         capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (1, "2 of 3 models were drawn\n"), run.stderr
    assert "skipped 'bad.obj'" in run.stderr and "bad.obj:2: " in run.stderr
    for name in "bunny.obj", "deeper/Spider_binary.stl":
        alpha = np.asarray(Image.open(tmp_path / f"out/{name}.png"))[..., 3]
        hit = np.isfinite(np.load(tmp_path / f"out/{name}.depth.npy"))
        assert hit.mean() > 0.02 and ((alpha > 127) == hit).mean() > 0.98


def test_a_scene_goes_to_workers_that_are_forked_after_it_has_rendered(scene, bunny, square):
    scene.add_file(bunny)
    scene.add_mesh(*square)
    wanted = [scene.render((64, 48), azimuth=azimuth).depth for azimuth in range(0, 360, 60)]
    with dask.config.set({"distributed.worker.multiprocessing-method": "fork"}), \
            Client(n_workers=2, threads_per_worker=2, dashboard_address=None) as client:
        tasks = client.map(lambda azimuth, scene: scene.render((64, 48), azimuth=azimuth),
                           range(0, 360, 60), scene=client.scatter(scene))
        np.testing.assert_array_equal([frame.depth for frame in client.gather(tasks)], wanted)
