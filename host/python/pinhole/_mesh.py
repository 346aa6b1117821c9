"""A mesh's arrays, checked and copied into the engine's types."""
from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import finite, numbers, rows
from ._errors import ArgumentError
from ._library import CMesh


def _floats(array: NDArray[Any]) -> NDArray[np.float32]:
    with np.errstate(over="ignore"):
        return np.array(array, np.float32, order="C")


def _indices(given: object, name: str, corners: int, vertex_count: int) -> NDArray[np.uint32]:
    array = rows(given, name, corners)
    if len(array) == 0:
        raise ArgumentError(f"{name} is empty")
    is_valid = (array >= 0) & (array < vertex_count)
    if array.dtype.kind == "f":
        is_valid &= array == np.floor(array)
    if not is_valid.all():
        at = np.argwhere(~is_valid)[0]
        raise ArgumentError(f"{name}{at.tolist()} is {array[tuple(at)]}, "
                            f"which is not an index into {vertex_count} vertices")
    return np.array(array, np.uint32, order="C")


def _rgba(array: NDArray[Any], name: str) -> NDArray[np.uint8]:
    """Floats run to 1, and integers to 255. But [1, 0, 0] is meant as red."""
    low, high = finite(array, name).min(), array.max()
    white = 1 if array.dtype.kind in "bf" or (array.dtype != np.uint8 and high <= 1) else 255
    if low < -1e-3 or high > white + 1e-3:
        raise ArgumentError(f"{name} must run from 0 to {white}, not from {low} to {high}")
    rgba = np.full(array.shape[:-1] + (4,), 255, np.uint8)
    rgba[..., :array.shape[-1]] = array if white == 255 else np.rint(array * np.float32(255))
    return rgba


def _colors(colors: object, vertex_count: int, face_count: int, noun: str) -> NDArray[np.uint8]:
    array = numbers(colors, "colors")
    if (array.shape[:-1] not in ((), (vertex_count,), (face_count,))
            or array.shape[-1:] not in ((3,), (4,))):
        raise ArgumentError(f"colors must be RGB or RGBA: one, or one for each of {vertex_count} "
                            f"vertices or {face_count} {noun}, not of the shape {array.shape}")
    rgba = _rgba(array, "colors")
    rgba[..., 3] = 255
    return np.tile(rgba, (vertex_count, 1)) if rgba.ndim == 1 else rgba


def _texels(texture: Any) -> NDArray[np.uint8]:
    # As an array, a Pillow image with a palette would be its indices.
    is_pillow = hasattr(texture, "getpalette")
    array = numbers(texture.convert("RGBA") if is_pillow else texture, "texture")
    if array.ndim == 2:
        array = np.dstack([array] * 3)
    if array.ndim != 3 or array.shape[2] not in (3, 4) or array.size == 0:
        raise ArgumentError("texture must have the shape (height, width), or 3 or 4 channels more, "
                            f"not {array.shape}")
    return _rgba(array, "texture")


def _origin(vertices: NDArray[Any]) -> NDArray[np.float64]:
    """Floats would lose the detail of a mesh that is far from the origin for its size."""
    low = np.array([column.min() for column in vertices.T], np.float64) / 2
    high = np.array([column.max() for column in vertices.T], np.float64) / 2
    is_far = vertices.dtype != np.float32 and abs(low + high).max() > 4 * (high - low).max()
    return low + high if is_far else np.zeros(3)


def address(array: NDArray[Any] | None) -> int | None:
    return None if array is None else int(array.ctypes.data)


class Mesh:
    """Triangles, segments or points, by the number of `corners`.

    Its arrays are its own, so that a scene pickles as it was, whatever the caller does later.
    """

    def __init__(self, corners: int, vertices: object, indices: object, colors: object,
                 normals: object = None, texture: object = None, texcoords: object = None) -> None:
        given = finite(rows(vertices, "vertices", 3), "vertices")
        count, noun = len(given), ("points", "segments", "faces")[corners - 1]
        if count == 0:
            raise ArgumentError("vertices is empty")
        self.corners = corners
        self.indices = (np.empty((0, 1), np.uint32) if corners == 1
                        else _indices(indices, noun, corners, count))
        self.origin = _origin(given)
        self.positions = _floats(given - self.origin if self.origin.any() else given)
        self.colors = (None if colors is None
                       else _colors(colors, count, len(self.indices) or count, noun))
        self.normals = None if normals is None else _floats(rows(normals, "normals", 3, count))
        self.texels = None if texture is None else _texels(texture)
        self.texcoords = None if texcoords is None else _floats(
            finite(rows(texcoords, "texcoords", 2, count), "texcoords"))
        if self.colors is not None and len(self.colors) != count:
            self._give_faces_their_own_vertices(self.colors)

    def _give_faces_their_own_vertices(self, face_colors: NDArray[np.uint8]) -> None:
        used = self.indices.ravel()
        self.positions = self.positions[used]
        self.normals = None if self.normals is None else self.normals[used]
        self.texcoords = None if self.texcoords is None else self.texcoords[used]
        self.colors = np.repeat(face_colors, self.corners, axis=0)
        self.indices = np.arange(len(used), dtype=np.uint32).reshape(self.indices.shape)

    def as_struct(self) -> CMesh:
        height, width = (0, 0) if self.texels is None else self.texels.shape[:2]
        if max(len(self.positions), len(self.indices), height, width) >= 1 << 32:
            raise ArgumentError("the mesh is too large")
        struct = CMesh(positions=address(self.positions), vertex_count=len(self.positions),
                       normals=address(self.normals), colors=address(self.colors),
                       texcoords=address(self.texcoords), texels=address(self.texels),
                       texture_width=width, texture_height=height, origin=tuple(self.origin))
        if self.corners == 3:
            struct.triangles, struct.triangle_count = address(self.indices), len(self.indices)
        elif self.corners == 2:
            struct.segments, struct.segment_count = address(self.indices), len(self.indices)
        return struct
