"""What rendering and picking give back."""
from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

NO_HIT = -1
"""The id of a pixel that shows nothing."""

_KEYWORDS = {"color": "color", "depth": "depth", "normals": "normals", "triangle_ids": "ids",
             "object_ids": "ids"}


class Frame:
    """Images with the top row first. Only those that `render` was asked for are there."""

    color: NDArray[np.uint8]
    """(height, width, 4) in sRGB. Alpha is 0 where only the background shows."""
    depth: NDArray[np.float32]
    """(height, width), along the view direction. Infinite where nothing is hit."""
    normals: NDArray[np.float32]
    """(height, width, 3), in the world's axes and on the camera's side. Zero for no hit."""
    triangle_ids: NDArray[np.int32]
    """(height, width): the row of the object's `faces`, or NO_HIT."""
    object_ids: NDArray[np.int32]
    """(height, width): what `add_mesh` or `add_file` returned, or NO_HIT."""

    def _missing(self, name: str) -> Any:
        if name in _KEYWORDS:
            raise AttributeError(f"this frame has no {name}: render with {_KEYWORDS[name]}=True")
        raise AttributeError(f"'Frame' object has no attribute '{name}'")

    def __repr__(self) -> str:
        images = ", ".join(f"{name} {image.shape}" for name, image in vars(self).items())
        return f"<Frame: {images}>"


# Set here, since a type checker that saw it would accept any attribute.
setattr(Frame, "__getattr__", Frame._missing)


class Pick(NamedTuple):
    """What one pixel shows."""

    object_id: int
    triangle_id: int
    depth: float
    position: tuple[float, float, float]
    normal: tuple[float, float, float]
