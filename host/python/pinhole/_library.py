"""pinhole/engine.h, through ctypes, which releases the GIL for each call."""
from __future__ import annotations

import ctypes
import os
import threading
from ctypes import POINTER, c_bool, c_char, c_char_p, c_double, c_float, c_uint32, c_void_p
from typing import Any

from ._errors import ArgumentError, FileError, PluginError

MAX_IMAGE_SIDE = 16384
MAX_THREADS = 256
_EXCEPTIONS = {1: ArgumentError, 2: FileError, 3: PluginError, 4: MemoryError}


class CError(ctypes.Structure):
    _fields_ = [("cause", c_uint32), ("message", c_char * 1024)]

    def exception(self) -> Exception:
        return _EXCEPTIONS[self.cause](self.message.decode(errors="replace"))


class CMesh(ctypes.Structure):
    _fields_ = [("positions", c_void_p), ("triangles", c_void_p), ("segments", c_void_p),
                ("vertex_count", c_uint32), ("triangle_count", c_uint32),
                ("segment_count", c_uint32),
                ("normals", c_void_p), ("colors", c_void_p), ("texcoords", c_void_p),
                ("texels", c_void_p), ("texture_width", c_uint32), ("texture_height", c_uint32),
                ("origin", c_double * 3)]


class CImages(ctypes.Structure):
    _fields_ = [("width", c_uint32), ("height", c_uint32), ("color", c_void_p),
                ("depth", c_void_p), ("normals", c_void_p), ("triangle_ids", c_void_p),
                ("object_ids", c_void_p), ("transparent", c_bool)]


class CPicked(ctypes.Structure):
    _fields_ = [("object", c_uint32), ("triangle", c_uint32), ("depth", c_float),
                ("normal", c_float * 3), ("position", c_double * 3)]


def _load() -> ctypes.CDLL:
    path = os.path.join(os.path.dirname(os.path.abspath(__file__)), "lib", "libpinhole.so.0")
    try:
        loaded = ctypes.CDLL(path)
    except OSError as error:
        raise ImportError(f"Pinhole's engine cannot be loaded: {error}") from None
    handle, failure = c_void_p, POINTER(CError)
    signatures: dict[str, list[Any]] = {
        "engine_version": [c_char_p],
        "engine_create": [handle, c_uint32, failure],
        "scene_create": [handle, handle, failure],
        "scene_destroy": [None, handle],
        "scene_next_warning": [c_char_p, handle],
        "scene_add_mesh": [c_bool, handle, POINTER(CMesh), failure],
        "scene_add_file": [c_bool, handle, c_char_p, failure],
        "scene_confine": [None, handle],
        "scene_object_count": [c_uint32, handle],
        "scene_remove_last": [c_bool, handle, failure],
        "scene_set_transform_rows": [c_bool, handle, c_uint32, c_char_p, failure],
        "scene_set_object": [c_bool, handle, c_uint32, c_char_p, c_char_p, failure],
        "scene_bounds": [c_bool, handle, c_void_p, c_void_p, failure],
        "scene_set": [c_bool, handle, c_char_p, c_char_p, failure],
        "scene_set_intrinsics": [c_bool, handle, c_char_p, c_char_p, failure],
        "scene_reset": [None, handle],
        "scene_set_hsr": [c_bool, handle, c_char_p, failure],
        "scene_render": [c_bool, handle, POINTER(CImages), failure],
        "scene_pick": [c_bool, handle, *[c_uint32] * 4, POINTER(CPicked), failure],
    }
    for name, (result, *arguments) in signatures.items():
        function = getattr(loaded, "ph_" + name)
        function.restype, function.argtypes = result, arguments
    return loaded


library = _load()


class _Engines:
    """One engine for each thread count, shared by all scenes until the process ends."""

    def __init__(self) -> None:
        self._by_threads: dict[int, int] = {}
        self._renew_lock()
        os.register_at_fork(after_in_child=self._renew_lock)

    def _renew_lock(self) -> None:
        self._lock = threading.Lock()

    def get(self, threads: int, error: CError) -> int | None:
        with self._lock:
            if not self._by_threads.get(threads):
                self._by_threads[threads] = library.ph_engine_create(threads, error)
            return self._by_threads[threads]


_engines = _Engines()


class Handle:
    """A ph_scene. It is destroyed with the last reference, so never during a call."""

    def __init__(self, threads: int) -> None:
        self.pointer = None
        self._destroy = library.ph_scene_destroy  # The module may be gone when this is needed.
        self._error = CError()
        self.pointer = library.ph_scene_create(_engines.get(threads, self._error), self._error)
        if not self.pointer:
            raise self._error.exception()

    def __del__(self) -> None:
        self._destroy(self.pointer)

    def call(self, function: Any, *arguments: Any) -> None:
        if not function(self.pointer, *arguments, self._error):
            raise self._error.exception()

    def object_count(self) -> int:
        return int(library.ph_scene_object_count(self.pointer))

    def take_warnings(self) -> list[str]:
        texts = []
        while (text := library.ph_scene_next_warning(self.pointer)) is not None:
            texts.append(text.decode(errors="replace"))
        return texts
