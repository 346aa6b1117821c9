"""Renders 3D models to NumPy arrays, with no display and no GPU.

    scene = pinhole.Scene()
    scene.add_file("part.glb")
    frame = scene.render(size=(640, 480))
    frame.color, frame.depth
"""
from ._errors import (ArgumentError, Error, FileError, MissingFileError, ModelWarning,
                      PluginError)
from ._frame import NO_HIT, Frame, Pick
from ._library import library as _library
from ._scene import Scene

__version__: str = _library.ph_engine_version().decode()
__all__ = ["NO_HIT", "ArgumentError", "Error", "FileError", "Frame", "MissingFileError",
           "ModelWarning", "Pick", "PluginError", "Scene"]
