"""What the cases under QEMU do to the viewer, and expect of it."""

import base64
import gzip

from machine import pixels_of, wait_until

WIDTH, HEIGHT = 800, 600
STATUS_BYTES = 24 * WIDTH * 3
TAKEN, GIVEN_BACK = "graphics process raw active=1", "text auto echo active=1"
PLAIN = "--set status=no"


def image_output(guest, width=WIDTH, height=HEIGHT):
    """Made in the guest, whose processor decides the last bit."""
    text = guest.run(f"/app/pinhole /scene.ini --size {width}x{height} -o /a.ppm && "
                     "gzip -1 </a.ppm | base64")
    pixels = pixels_of(gzip.decompress(base64.b64decode(text)))
    assert len(set(pixels)) > 100, "the picture is too plain to prove anything"
    return pixels


def levels(pixels, bits, rounded):
    """Each channel at so many bits. QEMU widens a level by shifting it."""
    return [pixels[channel::3].translate(bytes(
        round(value * (2**count - 1) / 255) if rounded else value >> 8 - count
        for value in range(256))) for channel, count in enumerate(map(int, bits))]


def shows(guest, picture):
    bits = guest.run("probe mode").split("bits=")[1][:3]
    return levels(guest.screen(), bits, False) == levels(picture, bits, True)


def expect_picture(guest, picture):
    wait_until("the image output on the screen", lambda: shows(guest, picture))


def expect_other_picture(guest, picture):
    wait_until("the picture change", lambda: not shows(guest, picture))


def expect_output(guest, command, expected):
    wait_until(f"'{expected}' from {command}", lambda: guest.run(command) == expected)


def start(guest, arguments, terminal="tty1", runner="job"):
    guest.run("kill -9 $(cat /leader); while [ -e /proc/$(cat /leader)/fd/0 ]; do sleep 0.1; done")
    guest.run(f"rm -f /status; TERM=xterm probe start /dev/{terminal} "
              f"{runner} /scene.ini --output fbdev {arguments} >/leader")


def expect_end(guest, status):
    expect_output(guest, "cat /status", str(status))
    assert guest.run("probe console 1") == GIVEN_BACK


def quit_viewer(guest, picture, warning=None):
    guest.press("q")
    expect_end(guest, 0)
    said = guest.run("cat /errors")
    assert warning in said and "\n" not in said if warning else said == "", said
    expect_other_picture(guest, picture)


def nearly(screen, picture):
    """Above the status line, and but for the pixels on edges where backends may differ."""
    sample = slice(0, -STATUS_BYTES, 97)
    return sum(a != b for a, b in zip(screen[sample], picture[sample])) < 30


def settled(guest):
    """The screen once the help has come and gone, and with it a whole frame."""
    border = bytes((232, 232, 232)) * 100
    guest.press("shift", "slash")
    wait_until("the help", lambda: border in guest.screen())
    guest.press("esc")
    wait_until("the help go", lambda: border not in guest.screen())
    return guest.screen()
