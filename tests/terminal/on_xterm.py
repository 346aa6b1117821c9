#!/usr/bin/env python3
"""What the viewer shows, with no option, in a large xterm. Usage: on_xterm.py PINHOLE"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from xterm import SIXELS, Xterm, wait_until

WIDTH, HEIGHT, CELL_HEIGHT = 1500, 1200, 20
OPTIONS = ["-fn", "10x20", "-geometry", "150x60+0+0"]
SCENE = Path(__file__).parents[1] / "fbdev/guest/scene.ini"
VIEWER = [Path(sys.argv[1]).resolve(), SCENE, "--background", "#405060"]


def expect_pixels(xterm, status_rows):
    """Each tile is in its place if the screen is the image output, to within a palette's error."""
    height = (HEIGHT - status_rows * CELL_HEIGHT) // 6 * 6
    ppm = subprocess.run([*VIEWER, "--size", f"{WIDTH}x{height}", "--set", "format=ppm", "-o", "-"],
                         capture_output=True, check=True).stdout
    wanted = ppm[-3 * WIDTH * height:][::37]

    def is_shown():
        seen = xterm.screen(WIDTH, height)[::37]
        return sum(abs(a - b) > 24 for a, b in zip(seen, wanted)) < len(wanted) / 300
    wait_until("the image output on the screen", is_shown)


def pane_text(tmux):
    return subprocess.run([*tmux, "capture-pane", "-p"], capture_output=True, text=True).stdout


def quit_viewer(xterm):
    xterm.do("mousemove", 10, 10, "key", "q")
    wait_until("the viewer end", lambda: xterm.terminal.poll() is not None)


def sixels_fill_a_window_over_the_limit(folder, _):
    with Xterm(folder, (WIDTH, HEIGHT), OPTIONS + SIXELS, VIEWER) as xterm:
        expect_pixels(xterm, 1)
        before = xterm.screen(WIDTH, HEIGHT // 2)
        # Within one cell, so the pointer must be coming in pixels.
        xterm.do("mousemove", 751, 601, "mousedown", 3, "mousemove", 758, 601, "mouseup", 3)
        wait_until("a pan", lambda: sum(
            abs(a - b) > 24 for a, b in zip(before[::7], xterm.screen(WIDTH, HEIGHT // 2)[::7]))
            > 1000)
        quit_viewer(xterm)


def in_tmux(tmux):
    """The pause lets tmux hear from its terminal first, as it has when a user types."""
    return [*tmux, "new-session", "sh", "-c", 'sleep 2; exec "$@"', "sh", *VIEWER]


def tmux_in_a_terminal_without_sixels_shows_ascii(folder, tmux):
    with Xterm(folder, (WIDTH, HEIGHT), OPTIONS, in_tmux(tmux)) as xterm:
        wait_until("ASCII", lambda: pane_text(tmux).count("%") > 20)
        quit_viewer(xterm)


def tmux_passes_sixels_on(folder, tmux):
    with Xterm(folder, (WIDTH, HEIGHT), OPTIONS + SIXELS, in_tmux(tmux)) as xterm:
        expect_pixels(xterm, 2)
        quit_viewer(xterm)


def main():
    tests = [sixels_fill_a_window_over_the_limit, tmux_in_a_terminal_without_sixels_shows_ascii]
    if b"SIXEL IMAGE" in Path(shutil.which("tmux")).read_bytes():
        tests.append(tmux_passes_sixels_on)
    else:
        print("skipped: tmux passes sixels on: the tmux on PATH is built without them")
    for test in tests:
        with tempfile.TemporaryDirectory() as folder:
            tmux = ["tmux", "-S", f"{folder}/socket", "-f", "/dev/null"]
            try:
                test(folder, tmux)
            finally:
                subprocess.run([*tmux, "kill-server"], capture_output=True)
        print("ok:", test.__name__.replace("_", " "), flush=True)


if __name__ == "__main__":
    main()
