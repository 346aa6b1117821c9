import pickle
import re

import numpy as np
import pytest

import pinhole

NAN = float("nan")


@pytest.mark.parametrize("change, cause", [
    (dict(vertices=[[0, 0], [1, 1]]), "vertices must have the shape (n, 3), not (2, 2)"),
    (dict(vertices=[[0, 0, 0], [1]]), "vertices"),
    (dict(vertices=None), "vertices must hold real numbers"),
    (dict(vertices=np.zeros((0, 3))), "vertices is empty"),
    (dict(vertices=np.diag([1, NAN, 1, 1])[:, :3]), "vertices[1, 1] is nan"),
    (dict(vertices=np.eye(4)[:, :3] * 1e300), "not finite"),
    (dict(faces=[[0, 1, 4]]), "faces[0, 2] is 4, which is not an index into 4 vertices"),
    (dict(faces=[[0, -1, 2]]), "faces[0, 1] is -1"),
    (dict(faces=[[0, 1, 2 + 2 ** 32]]), "faces[0, 2]"),
    (dict(faces=[[0, 1.5, NAN]]), "faces[0, 1] is 1.5"),
    (dict(faces=[[0, 1, 3, 2]]), "faces must have the shape (n, 3)"),
    (dict(colors=np.zeros((3, 3))), "colors must be RGB or RGBA"),
    (dict(colors=[255.0, 0, 0]), "colors must run from 0 to 1"),
    (dict(normals=np.zeros((3, 3))), "normals must have the shape (4, 3)"),
    (dict(texture=np.zeros((2, 2, 3))), "needs texture coordinates"),
    (dict(texture=np.zeros((2, 2, 5))), "texture must have the shape"),
    (dict(transform=np.zeros((3, 4))), "singular"),
    (dict(transform=np.full((4, 4), NAN)), "not finite"),
    (dict(opcity=0.5), "did you mean 'opacity'"),
])
def test_a_bad_mesh_names_the_cause_and_is_not_added(scene, square, change, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        scene.add_mesh(**{"vertices": square[0], "faces": square[1], **change})
    assert scene.add_mesh(*square) == 0
    assert pickle.loads(pickle.dumps(scene)).add_mesh(*square) == 1


@pytest.mark.parametrize("change, cause", [
    (dict(size=(0, 4)), "the width is 0"),
    (dict(size=(4, 2 ** 32 + 4)), "the height is"),
    (dict(size=(4.5, 4)), "whole number"),
    (dict(size=64), "(width, height)"),
    (dict(intrinsics=np.eye(4)), "(3, 3)"),
    (dict(intrinsics=[[50, 0, 0], [0, 50, 0], [40, 30, 1]]), "transposed"),
    (dict(intrinsics=np.diag([0, 1, 1])), "focal lengths"),
    (dict(camera_from_world=np.full((4, 4), NAN)), "not finite"),
    (dict(eye=(1, 2, 3)), "give either eye"),
    (dict(samples=3), "samples"),
    (dict(near=3, far=2), "near must be less than far"),
    (dict(hsr="zbufer"), "did you mean 'zbuffer'"),
    (dict(hsr="bsp\0"), "null character"),
])
def test_a_bad_view_names_the_cause_and_leaves_no_trace(scene, square, front, change, cause):
    scene.add_mesh(*square)
    before = scene.render(**front)
    with pytest.raises(pinhole.Error, match=re.escape(cause)):
        scene.render(**{**front, "background": "red", **change})
    np.testing.assert_array_equal(scene.render(**front).color, before.color)


def test_files(scene, tmp_path):
    with pytest.raises(FileNotFoundError, match="gone.obj") as caught:
        scene.add_file(tmp_path / "gone.obj")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    model = tmp_path / "a.obj"
    model.write_text("mtllib gone.mtl\nv 0 0 0\nv 1 0 0\nf 1 2 3\n")
    with pytest.raises(pinhole.FileError, match="a.obj:4: "):
        scene.add_file(model)
    with pytest.raises(pinhole.ArgumentError, match="no objects"):
        scene.render()
    model.write_text("mtllib gone.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    with pytest.warns(pinhole.ModelWarning, match="gone.mtl"):
        assert scene.add_file(model) == 0


def test_a_confined_scene_stays_confined_in_a_pickle(tmp_path, bunny):
    (tmp_path / "a.ini").write_text(f"[object]\nmodel = {bunny}\n")
    pinhole.Scene().add_file(tmp_path / "a.ini")
    with pytest.raises(pinhole.FileError, match="confined"):
        pickle.loads(pickle.dumps(pinhole.Scene(confine=True))).add_file(tmp_path / "a.ini")


@pytest.mark.parametrize("hsr", ["zbuffer", "bsp", "raycast", "painter", "proven"])
def test_wild_numbers_give_a_frame_or_an_error(hsr):
    random = np.random.default_rng(7)
    wild = [0, 1e-45, 1e-30, 1e-8, 1e8, 1e19, 1e30, 3e38, 1e300, -1e20, NAN, np.inf]
    drawn = 0
    for _ in range(150):
        arrays = [random.normal(size=(9, 3)), random.normal(size=(9, 3)), random.random((9, 2)),
                  np.eye(4), np.array([[20., 0, 8], [0, 20, 8], [0, 0, 1]]), np.eye(4)]
        arrays[5][2, 3] = 3
        for _ in range(2):
            rows = arrays[random.integers(6)][:2]
            rows.flat[random.integers(rows.size)] = random.choice(wild)
        vertices, normals, texcoords, transform, intrinsics, pose = arrays
        scene = pinhole.Scene(threads=1)
        try:
            scene.add_mesh(vertices, random.integers(9, size=(6, 3)), None, normals,
                           random.random((4, 4)), transform, texcoords=texcoords)
            frame = scene.render((16, 16), intrinsics, pose, hsr, normals=True, ids=True)
        except pinhole.ArgumentError:
            continue
        drawn += 1
        assert not np.isnan(frame.depth).any() and not np.isnan(frame.normals).any()
        assert frame.triangle_ids.max() < 6
    assert drawn > 30
