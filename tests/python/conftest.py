import numpy as np
import pytest

import pinhole


@pytest.fixture
def square():
    """From -1 to 1, facing +z. Face 0 is below its rising diagonal."""
    return (np.array([[-1, -1, 0], [1, -1, 0], [-1, 1, 0], [1, 1, 0]], float),
            np.array([[0, 1, 3], [0, 3, 2]]))


@pytest.fixture
def front():
    """From (0, 0, 5). A unit of the plane z = 0 is 10 pixels, and its origin is at (40, 30)."""
    return dict(size=(80, 60), intrinsics=[[50, 0, 40], [0, 50, 30], [0, 0, 1]],
                camera_from_world=[[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 5], [0, 0, 0, 1]])


@pytest.fixture
def scene():
    return pinhole.Scene(threads=2)


@pytest.fixture
def bunny():
    return "/usr/share/glmark2/models/bunny.obj"
