"""The camera is OpenCV's: what a pixel shows, projectPoints puts at that very pixel."""
import cv2
import numpy as np
import pytest

import pinhole


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("hsr", ["zbuffer", "raycast"])
def test_pixels_and_depths_agree_with_project_points(seed, hsr):
    random = np.random.default_rng(seed)
    size = random.integers(150, 400, 2)
    (fx, fy), (cx, cy) = random.uniform(200, 500, 2), size * random.uniform(0.35, 0.65, 2)
    intrinsics = np.array([[fx, 0, cx], [0, fy, cy], [0, 0, 1]])
    turn, shift = random.normal(size=3), random.uniform(-0.3, 0.3, 3) + [0, 0, 6]
    pose = np.eye(4)
    pose[:3, :3], pose[:3, 3] = cv2.Rodrigues(turn)[0], shift
    corners = random.uniform(-1, 1, (30, 3))

    scene = pinhole.Scene()
    scene.add_mesh(corners, np.arange(30).reshape(10, 3))
    frame = scene.render(size, intrinsics, pose, hsr, ids=True)

    projected = cv2.projectPoints(corners, turn, shift, intrinsics, None)[0].reshape(10, 3, 2)
    depths = (corners @ pose[2, :3] + pose[2, 3]).reshape(10, 3)
    y, x = np.mgrid[:size[1], :size[0]]
    wanted, is_near_edge = np.full((10, *x.shape), np.inf), np.zeros(x.shape, bool)
    for face in range(10):
        to_weights = np.linalg.inv(np.c_[projected[face], np.ones(3)])
        weights = np.dstack([x, y, np.ones_like(x)]) @ to_weights
        pixels_inside = (weights / np.hypot(*to_weights[:2])).min(axis=2)
        is_near_edge |= abs(pixels_inside) < 0.02
        wanted[face][pixels_inside > 0] = 1 / (weights @ (1 / depths[face]))[pixels_inside > 0]

    assert np.isfinite(frame.depth).sum() > 1000
    np.testing.assert_allclose(frame.depth[~is_near_edge], wanted.min(axis=0)[~is_near_edge],
                               rtol=2e-4)
    is_clear = ~is_near_edge & np.isfinite(frame.depth)
    assert (frame.triangle_ids == wanted.argmin(axis=0))[is_clear].mean() > 0.998
