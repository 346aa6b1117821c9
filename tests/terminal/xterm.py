"""A real xterm on an X server of its own, and screenshots of it."""

import os
import struct
import subprocess
import time
from pathlib import Path

DEADLINE_SECONDS = 60
SIXELS = ["-ti", "vt340", "-xrm", "*numColorRegisters: 256"]


class Xterm:
    """It fills the screen from the top left, with no border."""

    def __init__(self, folder, screen_size, options, command):
        self.screen_file = Path(folder) / "Xvfb_screen0"
        reading, writing = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writing), "-nolisten", "tcp", "-fbdir", folder, "-nocursor",
             "-screen", "0", "{}x{}x24".format(*screen_size)],
            pass_fds=[writing], stderr=subprocess.DEVNULL)
        os.close(writing)
        with open(reading) as numbers:
            display = ":" + numbers.readline().strip()
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(folder), "LANG": "C.UTF-8",
                            "DISPLAY": display, "FRAMEBUFFER": f"{folder}/no-framebuffer"}
        self.terminal = subprocess.Popen(
            ["xterm", "-b", "0", "-bw", "0", "-bg", "black", "-fg", "white", "-tn",
             "xterm-256color", *options, "-e", *map(str, command)], env=self.environment)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in (self.terminal, self.server):
            process.terminate()
            process.wait()

    def screen(self, width, height):
        """Red, green and blue bytes of the top left corner. The server keeps it as an XWD file."""
        dump = self.screen_file.read_bytes()
        header = struct.unpack(">25I", dump[:100])
        start, stride = header[0] + 12 * header[19], header[12]
        rows = b"".join(dump[start + y * stride:][:4 * width] for y in range(height))
        rgb = bytearray(3 * width * height)
        rgb[0::3], rgb[1::3], rgb[2::3] = rows[2::4], rows[1::4], rows[0::4]
        return bytes(rgb)

    def do(self, *arguments):
        subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, check=True)


def wait_until(what, condition):
    deadline = time.monotonic() + DEADLINE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, f"never saw {what}"
        time.sleep(0.3)
