#!/usr/bin/env python3
"""Saves a PNG of a command in an xterm, once the screen is still.
Usage: screenshot.py FILE.png plain|sixels COMMAND..."""

import struct
import sys
import tempfile
import time
import zlib
from pathlib import Path

from xterm import SIXELS, Xterm, wait_until

COLUMNS, ROWS, CELL_WIDTH, CELL_HEIGHT = 80, 31, 9, 18
WIDTH, HEIGHT = COLUMNS * CELL_WIDTH, ROWS * CELL_HEIGHT
FONT = "-misc-fixed-bold-r-normal--18-120-100-100-c-90-iso10646-1"
OPTIONS = ["-fn", FONT, "-geometry", f"{COLUMNS}x{ROWS}+0+0"]


def png_of(rgb):
    def chunk(kind, data):
        body = kind + data
        return struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))
    rows = b"".join(b"\0" + rgb[at:at + 3 * WIDTH] for at in range(0, len(rgb), 3 * WIDTH))
    header = struct.pack(">II5B", WIDTH, HEIGHT, 8, 2, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 9))
            + chunk(b"IEND", b""))


def is_still(xterm):
    before = xterm.screen(WIDTH, HEIGHT)
    time.sleep(2)
    return len(set(before)) > 10 and before == xterm.screen(WIDTH, HEIGHT)


def main(path, kind, *command):
    options = OPTIONS + (SIXELS if kind == "sixels" else [])
    command = ["env", "COLORTERM=truecolor", *command]
    with tempfile.TemporaryDirectory() as folder:
        with Xterm(folder, (WIDTH, HEIGHT), options, command) as xterm:
            wait_until("a still picture", lambda: is_still(xterm))
            Path(path).write_bytes(png_of(xterm.screen(WIDTH, HEIGHT)))


if __name__ == "__main__":
    main(*sys.argv[1:])
