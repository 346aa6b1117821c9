"""From what users pass to what the engine takes. The engine can check numbers, but not shapes."""
from __future__ import annotations

import operator
import os
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError
from ._library import MAX_IMAGE_SIDE

Path = Union[str, "os.PathLike[str]"]
Setting = Union[Path, ArrayLike]


def numbers(value: object, name: str) -> NDArray[Any]:
    try:
        array = np.asarray(value)
    except (TypeError, ValueError) as error:
        raise ArgumentError(f"{name} is not an array of numbers: {error}") from None
    if array.dtype.kind not in "biuf":
        raise ArgumentError(f"{name} must hold real numbers, not {array.dtype}")
    return array


def rows(value: object, name: str, columns: int, count: int | None = None) -> NDArray[Any]:
    array = numbers(value, name)
    if array.ndim != 2 or array.shape[1] != columns or count not in (None, len(array)):
        wanted = "n" if count is None else count
        raise ArgumentError(f"{name} must have the shape ({wanted}, {columns}), not {array.shape}")
    return array


def finite(array: NDArray[Any], name: str) -> NDArray[Any]:
    if not np.isfinite(array).all():
        at = np.argwhere(~np.isfinite(array))[0]
        raise ArgumentError(f"{name}{at.tolist()} is {array[tuple(at)]}, which is not finite")
    return array


def affine(value: object, name: str) -> bytes:
    """Sixteen doubles, row after row, from a 4x4 or 3x4 matrix."""
    matrix = numbers(value, name)
    if matrix.shape == (3, 4):
        matrix = np.vstack([matrix, [0, 0, 0, 1]])
    return rows(matrix, name, 4, 4).astype(np.float64, copy=False).tobytes()


def whole_number(value: Any, name: str, low: int, high: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ArgumentError(f"{name} must be a whole number, not {value!r}") from None
    if not low <= number <= high:
        raise ArgumentError(f"{name} is {number}, but must be {low} to {high}")
    return number


def image_size(size: Any) -> tuple[int, int]:
    try:
        width, height = size
    except (TypeError, ValueError):
        raise ArgumentError(f"size must be (width, height), not {size!r}") from None
    return (whole_number(width, "the width", 1, MAX_IMAGE_SIDE),
            whole_number(height, "the height", 1, MAX_IMAGE_SIDE))


def text(value: Any, name: str) -> bytes:
    try:
        encoded = os.fsencode(value)
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} must be a string or a path, not {value!r}") from None
    if b"\0" in encoded:
        raise ArgumentError(f"{name} holds a null character")
    return encoded


def setting_text(value: object, name: str) -> bytes:
    if isinstance(value, (bool, np.bool_)):
        return b"yes" if value else b"no"
    if isinstance(value, (str, bytes, os.PathLike)):
        return text(value, name)
    return b",".join(b"%.17g" % number for number in numbers(value, name).ravel().tolist())


def setting_texts(settings: dict[str, Setting | None]) -> list[tuple[bytes, bytes]]:
    """Each key and value as a scene file would have it. None leaves a key out."""
    return [(text(key, "a key"), setting_text(value, key))
            for key, value in settings.items() if value is not None]
