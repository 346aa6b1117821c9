"""What the package raises. Each error is also the built-in one that a caller would expect."""


class Error(Exception):
    """Any failure of Pinhole's."""


class ArgumentError(Error, ValueError):
    """A bad array, matrix, setting or size."""


class FileError(Error, OSError):
    """A model, scene or image that cannot be read."""


class MissingFileError(FileError, FileNotFoundError):
    """A path that leads to no file."""


class PluginError(Error, RuntimeError):
    """A backend that is missing, or has failed."""


class ModelWarning(UserWarning):
    """A fault in a file that was worked around, such as a missing texture."""
