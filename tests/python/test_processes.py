import multiprocessing
import os
import pickle
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import pinhole


def depth_from(scene, azimuth):
    return scene.render(size=(64, 48), azimuth=azimuth).depth


def test_a_pickle_holds_the_scene_as_it_was_made(scene, square, bunny, tmp_path, monkeypatch):
    shutil.copy(bunny, tmp_path / "a.obj")
    monkeypatch.chdir(tmp_path)
    scene.add_file("a.obj", color="red")
    scene.add_mesh(*square, colors=(0, 1, 0), position=(0, 0, -1))
    scene.set_object(1, transform=np.diag([2, 1, 1, 1]))
    scene.set_object(1, position=(0, 1, 0))
    square[0][:] = 0
    monkeypatch.chdir("/")
    frame = pickle.loads(pickle.dumps(scene.render(size=(64, 48))))
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(scene)).render((64, 48)).color,
                                  frame.color)
    os.remove(tmp_path / "a.obj")
    copy = pickle.loads(pickle.dumps(scene))
    with pytest.raises(FileNotFoundError):
        copy.render()


def test_threads_may_share_a_scene(scene, bunny):
    scene.add_file(bunny)
    with ThreadPoolExecutor(4) as threads:
        together = list(threads.map(lambda azimuth: depth_from(scene, azimuth), range(0, 360, 30)))
    np.testing.assert_array_equal(together, [depth_from(scene, a) for a in range(0, 360, 30)])


def test_the_gil_is_released(tmp_path):
    """The engine waits on a pipe that only another Python thread can fill."""
    script = """if True:
        import os, threading, pinhole
        os.mkfifo("a.obj")
        reader = threading.Thread(target=pinhole.Scene().add_file, args=["a.obj"])
        reader.start()
        with open("a.obj", "w") as pipe:
            pipe.write("v 0 0 0\\nv 1 0 0\\nv 0 1 0\\nf 1 2 3\\n")
        reader.join()"""
    run = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, timeout=120,
                         capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")


def in_forked_child(check):
    child = multiprocessing.get_context("fork").Process(target=lambda: os._exit(not check()))
    child.start()
    child.join(120)
    child.kill()
    return child.exitcode == 0


def test_a_forked_child_renders_the_parents_scene(scene, bunny):
    scene.add_file(bunny)
    wanted = depth_from(scene, 40)
    assert in_forked_child(lambda: np.array_equal(depth_from(scene, 40), wanted))


def test_a_fork_while_another_thread_is_in_a_call(scene, square, tmp_path):
    scene.add_mesh(*square)
    wanted = depth_from(scene, 40)
    os.mkfifo(tmp_path / "a.obj")
    reader = threading.Thread(target=scene.add_file, args=[tmp_path / "a.obj"])
    reader.start()
    with open(tmp_path / "a.obj", "w") as pipe:
        is_same = in_forked_child(lambda: np.array_equal(depth_from(scene, 40), wanted))
        pipe.write("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    reader.join()
    assert is_same


def test_many_scenes_share_threads_and_hold_no_descriptors(square):
    def counts():
        return len(os.listdir("/proc/self/fd")), len(os.listdir("/proc/self/task"))

    scenes, seen = [pinhole.Scene(threads=2) for _ in range(20)], []
    for scene in scenes:
        scene.add_mesh(*square)
        depth_from(scene, 0)
        seen.append(counts())
    assert np.all(np.array(seen) <= seen[0])
