import numpy as np
import pytest

import pinhole

FLAT = dict(glow=1, shine=0)


def test_colour_and_depth_have_the_promised_form(scene, square, front):
    scene.add_mesh(square[0] + [0.05, 1.05, 0], square[1])
    frame = scene.render(**front)
    assert (frame.color.shape, frame.color.dtype) == ((60, 80, 4), np.uint8)
    assert (frame.depth.shape, frame.depth.dtype) == ((60, 80), np.float32)
    wanted = np.full((60, 80), np.inf)
    wanted[10:30, 31:51] = 5
    np.testing.assert_allclose(frame.depth, wanted, rtol=1e-6)
    np.testing.assert_array_equal(frame.color[..., 3], 255 * np.isfinite(wanted))
    with pytest.raises(AttributeError, match="ids=True"):
        frame.object_ids


@pytest.mark.parametrize("hsr", ["zbuffer", "bsp", "raycast", "painter", "proven"])
def test_normals_ids_and_picks(scene, square, front, hsr):
    assert scene.add_mesh(2 * square[0], square[1]) == 0
    scene.render()
    assert scene.add_mesh(*square, position=(1, 0, 1), scale=0.5, rotation=(0, 30, 0)) == 1
    frame = scene.render(**front, hsr=hsr, normals=True, ids=True)
    at = ([45, 20, 34, 2], [40, 25, 54, 2])
    assert frame.object_ids[at].tolist() == [0, 0, 1, pinhole.NO_HIT]
    assert frame.triangle_ids[at].tolist() == [0, 1, 0, pinhole.NO_HIT]
    np.testing.assert_allclose(frame.normals[34, 54], [0.5, 0, 0.866], atol=5e-3)
    found = scene.pick(25, 20, **front, hsr=hsr)
    assert found[:2] == (0, 1) and found.position == pytest.approx((-1.5, 1, 0), abs=1e-4)
    assert scene.pick(2, 2, **front, hsr=hsr) is None


def test_any_array_like_gives_the_same_frame(square, front):
    vertices, faces = square
    frames = []
    for given in [square, (vertices.tolist(), tuple(map(tuple, faces))),
                  (np.asfortranarray(vertices, np.float16), faces.astype(float)),
                  (vertices.astype(">i2"), np.repeat(faces, 2, 1).astype(np.uint64)[:, ::2]),
                  (memoryview(vertices), np.asfortranarray(faces, np.int8))]:
        scene = pinhole.Scene()
        scene.add_mesh(*given)
        frames.append(scene.render(**front).color)
    assert frames[0][..., 3].any() and (np.array(frames) == frames[0]).all()


@pytest.mark.parametrize("colors", [(1, 0, 0), [1.0, 0, 0, 0.5], [[255, 0, 0]] * 4,
                                    np.uint8([[255, 0, 0, 255]] * 2)])
def test_each_way_to_say_red(scene, square, front, colors):
    scene.add_mesh(*square, colors, **FLAT)
    assert scene.render(**front).color[30, 42].tolist() == [255, 0, 0, 255]


def test_face_colours_and_a_texture(scene, square, front):
    texture = np.zeros((16, 8, 3))
    texture[:8], texture[8:, :, 2] = 1, 1
    scene.add_mesh(*square, colors=[[0, 1, 1], [1, 0, 1]], texture=texture,
                   texcoords=square[0][:, :2] / 2 + 0.5, **FLAT)
    color = scene.render(**front).color[..., :3]
    assert color[[25, 25, 35], [48, 35, 45]].tolist() == [[0, 255, 255], [255, 0, 255], [0, 0, 255]]


def test_map_coordinates_keep_their_detail(scene, square, front):
    offset = np.array([500000.3, 4000000.7, 300])
    scene.add_mesh((square[0] + 0.05) / 100 + offset, square[1])
    pose = np.array(front.pop("camera_from_world"), float)[:3]
    pose[:, 3] = -pose[:, :3] @ (offset + [0, 0, 0.0505])
    depth = scene.render(**front, camera_from_world=pose).depth
    assert np.isfinite(depth).sum() == 400
    np.testing.assert_allclose(depth[20:40, 31:51], 0.05, rtol=1e-5)


def test_a_fitted_camera_shows_all_of_a_file(scene, bunny):
    scene.add_file(bunny)
    hit = np.isfinite(scene.render().depth)
    assert hit.shape == (480, 640) and hit.mean() > 0.15 and hit.sum() == hit[1:-1, 1:-1].sum()


def test_a_camera_and_settings_last_for_one_call(scene, square, front):
    scene.add_mesh(*square)
    first = scene.render(size=(80, 60))
    assert scene.render(size=(80, 60), eye=np.array([0, 0, 7])).depth[30, 40] == pytest.approx(7)
    assert scene.render(**front, background="#ff0000", shadow=True).color[0, 0, 0] == 255
    scene.render(**front)
    np.testing.assert_array_equal(scene.render(size=(80, 60)).color, first.color)


def test_either_matrix_alone(scene, square, front):
    scene.add_mesh(square[0] + [0, 0, 2], square[1])
    assert scene.render((80, 60), front["intrinsics"]).depth[30, 40] == pytest.approx(2)
    depth = scene.render((80, 60), camera_from_world=front["camera_from_world"], fov=90).depth
    assert np.isfinite(depth).sum() == np.isfinite(depth[20:40, 30:50]).sum() == 400


def test_earlier_frames_stay_as_they_were(scene, square, front):
    scene.add_mesh(*square)
    kept = []
    for z in range(4):
        scene.set_object(0, np.eye(4) + z * np.eye(4)[:, 2:3] * [0, 0, 0, 1])
        kept.append(scene.render(**front).depth[30:, 40:])
        assert scene.bounds.tolist() == [[-1, -1, z], [1, 1, z]]
    assert [depth[0, 0] for depth in kept] == pytest.approx([5, 4, 3, 2])
