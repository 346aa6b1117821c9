"""A scene, and the record of how it was made, from which it can be made again."""
from __future__ import annotations

import os
import threading
import warnings
import weakref
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import Path, Setting, affine, setting_texts, text, whole_number
from ._errors import ArgumentError, FileError, MissingFileError, ModelWarning
from ._frame import Frame, Pick
from ._library import MAX_THREADS, CImages, CPicked, Handle, library
from ._mesh import Mesh, address
from ._view import View

_TRANSFORM = b"\0transform"  # Among an object's keys, where no user can write it.
_scenes: weakref.WeakSet[Scene] = weakref.WeakSet()


def _add(handle: Handle, source: Mesh | bytes) -> None:
    if isinstance(source, Mesh):
        handle.call(library.ph_scene_add_mesh, source.as_struct())
        return
    try:
        handle.call(library.ph_scene_add_file, source)
    except FileError as error:
        raise error if os.path.exists(source) else MissingFileError(*error.args) from None


def _change(handle: Handle, object_id: int, key: bytes, value: bytes) -> None:
    if key == _TRANSFORM:
        handle.call(library.ph_scene_set_transform_rows, object_id, value)
    else:
        handle.call(library.ph_scene_set_object, object_id, key, value)


def _changes(transform: object, keys: dict[str, Setting | None]) -> list[tuple[bytes, bytes]]:
    placed = [] if transform is None else [(_TRANSFORM, affine(transform, "transform"))]
    if placed and keys.keys() & {"position", "rotation", "scale"}:
        raise ArgumentError("give either transform, or position, rotation and scale")
    return placed + setting_texts(keys)


class Scene:
    """Objects to render. It can be pickled, shared between threads and used after a fork.

    `threads` is how many draw each frame. 0 takes as many as the process has CPUs and quota.
    With `confine`, a file may name only the files under its own folder.
    """

    def __init__(self, threads: int = 0, confine: bool = False) -> None:
        self._confine = bool(confine)
        self._threads = whole_number(threads, "threads", 0, MAX_THREADS)
        self._sources: list[Mesh | bytes] = []
        self._changes: dict[tuple[int, bytes], bytes] = {}
        self._lock = threading.Lock()
        self._handle: Handle | None = None
        self._view: View | None = None
        _scenes.add(self)

    def add_mesh(self, vertices: ArrayLike, faces: ArrayLike, colors: ArrayLike | None = None,
                 normals: ArrayLike | None = None, texture: ArrayLike | None = None,
                 transform: ArrayLike | None = None, *, texcoords: ArrayLike | None = None,
                 **keys: Setting | None) -> int:
        """Adds a copy of (n, 3) vertices and (m, 3) indices, and returns its object id.

        `colors` are sRGB: one, or one for each vertex or face. `texture` is an image, and needs
        (n, 2) `texcoords`. `keys` are those of a scene file's [object], such as opacity=0.5.
        """
        mesh = Mesh(3, vertices, faces, colors, normals, texture, texcoords)
        return self._add(mesh, _changes(transform, keys))

    def add_points(self, vertices: ArrayLike, colors: ArrayLike | None = None,
                   transform: ArrayLike | None = None, **keys: Setting | None) -> int:
        """Adds a cloud of (n, 3) points, as `add_mesh` does a mesh."""
        return self._add(Mesh(1, vertices, None, colors), _changes(transform, keys))

    def add_lines(self, vertices: ArrayLike, segments: ArrayLike, colors: ArrayLike | None = None,
                  transform: ArrayLike | None = None, **keys: Setting | None) -> int:
        """Adds lines between (m, 2) indices, as `add_mesh` does a mesh."""
        return self._add(Mesh(2, vertices, segments, colors), _changes(transform, keys))

    def add_file(self, path: Path, transform: ArrayLike | None = None,
                 **keys: Setting | None) -> int:
        """Adds a model as one object, and returns its id.

        A scene file (.ini) must come first. Its objects are numbered from 0, in the file's order.
        """
        name, changes = text(path, "the path"), _changes(transform, keys)
        if changes and name.lower().endswith(b".ini"):
            raise ArgumentError("a scene file places its own objects: use set_object afterwards")
        return self._add(name if os.path.isabs(name) else os.path.join(os.getcwdb(), name), changes)

    def set_object(self, object_id: int, transform: ArrayLike | None = None,
                   **keys: Setting | None) -> None:
        """Moves an object by a 4x4 matrix from its own coordinates, or changes its keys."""
        changes = _changes(transform, keys)
        with self._lock:
            handle = self._open()
            object_id = whole_number(object_id, "the object id", 0, handle.object_count() - 1)
            for key, value in changes:
                _change(handle, object_id, key, value)
                self._changes.pop((object_id, key), None)  # They are made again in order.
                self._changes[object_id, key] = value

    @property
    def bounds(self) -> NDArray[np.float64]:
        """(2, 3): the lowest and highest corners of the box around all objects."""
        corners = np.empty((2, 3))
        with self._lock:
            self._open().call(library.ph_scene_bounds, address(corners[0]), address(corners[1]))
        return corners

    def render(self, size: tuple[int, int] = (640, 480), intrinsics: ArrayLike | None = None,
               camera_from_world: ArrayLike | None = None, hsr: Path = "zbuffer", *,
               color: bool = True, depth: bool = True, normals: bool = False, ids: bool = False,
               transparent: bool = False, **settings: Setting | None) -> Frame:
        """Draws the scene at `size`, which is (width, height).

        `intrinsics` (3x3) and `camera_from_world` (4x4) follow OpenCV. With neither, the camera
        fits itself to the objects. `settings` are the program's options, such as samples=4 or
        azimuth=90, and last for this call.
        """
        view = View(size, intrinsics, camera_from_world, hsr, settings)
        frame, shape = Frame(), (view.height, view.width)
        images = CImages(view.width, view.height, transparent=bool(transparent))
        if color:
            frame.color = np.empty(shape + (4,), np.uint8)
        if depth:
            frame.depth = np.empty(shape, np.float32)
        if normals:
            frame.normals = np.empty(shape + (3,), np.float32)
        if ids:
            frame.triangle_ids = np.empty(shape, np.int32)
            frame.object_ids = np.empty(shape, np.int32)
        for name, image in vars(frame).items():
            setattr(images, name, address(image))
        with self._lock:
            self._aim(view).call(library.ph_scene_render, images)
        return frame

    def pick(self, x: int, y: int, size: tuple[int, int] = (640, 480),
             intrinsics: ArrayLike | None = None, camera_from_world: ArrayLike | None = None,
             hsr: Path = "zbuffer", **settings: Setting | None) -> Pick | None:
        """What `render` would show at column x and row y, or None for the background."""
        view, found = View(size, intrinsics, camera_from_world, hsr, settings), CPicked()
        x, y = whole_number(x, "x", 0, view.width - 1), whole_number(y, "y", 0, view.height - 1)
        with self._lock:
            self._aim(view).call(library.ph_scene_pick, view.width, view.height, x, y, found)
        if found.object == 0xFFFFFFFF:
            return None
        at, normal = found.position, found.normal
        return Pick(found.object, np.uint32(found.triangle).view(np.int32).item(), found.depth,
                    (at[0], at[1], at[2]), (normal[0], normal[1], normal[2]))

    def __getstate__(self) -> tuple[Any, ...]:
        with self._lock:
            return self._threads, self._confine, list(self._sources), dict(self._changes)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        Scene.__init__(self, *state[:2])
        self._sources, self._changes = state[2:]

    def _open(self) -> Handle:
        """Files are read here, not in unpickling, so a missing one fails a task, not a worker."""
        if self._handle is None:
            handle = Handle(self._threads)
            if self._confine:
                library.ph_scene_confine(handle.pointer)
            for source in self._sources:
                _add(handle, source)
            for (object_id, key), value in self._changes.items():
                _change(handle, object_id, key, value)
            handle.take_warnings()
            self._handle, self._view = handle, None
        return self._handle

    def _aim(self, view: View) -> Handle:
        handle = self._open()
        last, self._view = self._view, None  # After a failure, all is set anew.
        view.apply(handle, last)
        self._view = view
        return handle

    def _add(self, source: Mesh | bytes, changes: list[tuple[bytes, bytes]]) -> int:
        with self._lock:
            handle, self._view = self._open(), None
            object_id = handle.object_count()
            # Whatever goes wrong, Ctrl-C too, the handle must not have more than the record.
            try:
                _add(handle, source)
                for key, value in changes:
                    _change(handle, object_id, key, value)
            except BaseException:
                handle.take_warnings()
                if handle.object_count() > object_id and not library.ph_scene_remove_last(
                        handle.pointer, None):
                    self._handle = None
                raise
            self._sources.append(source)
            self._changes.update(((object_id, key), value) for key, value in changes)
            faults = handle.take_warnings()
        for fault in faults:
            warnings.warn(fault, ModelWarning, stacklevel=3)
        return object_id

    def _recover_from_fork(self) -> None:
        """A thread that was in a call is gone, and has left the engine's scene half changed."""
        if self._lock.locked():
            if self._handle is not None:
                self._handle.pointer = None
            self._lock, self._handle = threading.Lock(), None


def _recover_all_from_fork() -> None:
    for scene in _scenes:
        scene._recover_from_fork()


os.register_at_fork(after_in_child=_recover_all_from_fork)
