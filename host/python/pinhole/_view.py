"""The camera, backend and settings of one call."""
from __future__ import annotations

import math

import numpy as np

from ._arguments import Setting, affine, image_size, numbers, rows, setting_texts, text
from ._errors import ArgumentError
from ._library import Handle, library

_DEFAULT_FOV = 35
_IDENTITY = np.eye(4).tobytes()
_CAMERA_KEYS = frozenset(["eye", "target", "azimuth", "elevation", "projection", "fov",
                          "horizontal_fov", "focal_length", "ortho_height", "lens_shift"])


def _centred_intrinsics(width: int, height: int, fov: object) -> list[list[float]]:
    degrees = numbers(_DEFAULT_FOV if fov is None else fov, "fov")
    if degrees.shape != () or not 0 < degrees < 180:
        raise ArgumentError(f"fov must be between 0 and 180 degrees, not {fov!r}")
    focal_length = height / 2 / math.tan(math.radians(float(degrees)) / 2)
    return [[focal_length, 0, (width - 1) / 2], [0, focal_length, (height - 1) / 2], [0, 0, 1]]


class View:
    def __init__(self, size: object, intrinsics: object, camera_from_world: object, hsr: object,
                 settings: dict[str, Setting | None]) -> None:
        self.width, self.height = image_size(size)
        self.hsr = text(hsr, "hsr")
        self.matrices: tuple[bytes, bytes] | None = None
        if intrinsics is None and camera_from_world is not None:
            intrinsics = _centred_intrinsics(self.width, self.height, settings.pop("fov", None))
        if intrinsics is not None:
            for key in _CAMERA_KEYS.intersection(settings):
                if settings[key] is not None:
                    raise ArgumentError(f"give either {key}, or intrinsics and camera_from_world")
            self.matrices = (
                rows(intrinsics, "intrinsics", 3, 3).astype(np.float64, copy=False).tobytes(),
                _IDENTITY if camera_from_world is None
                else affine(camera_from_world, "camera_from_world"))
        self.settings = setting_texts(settings)

    def apply(self, handle: Handle, last: View | None) -> None:
        """Changes only what differs from the last view, so that nothing is prepared again."""
        if last is None or self.hsr != last.hsr:
            handle.call(library.ph_scene_set_hsr, self.hsr)
        if last is None or self.settings != last.settings or (last.matrices and not self.matrices):
            library.ph_scene_reset(handle.pointer)
            for key, value in self.settings:
                handle.call(library.ph_scene_set, key, value)
        if self.matrices:
            handle.call(library.ph_scene_set_intrinsics, *self.matrices)
