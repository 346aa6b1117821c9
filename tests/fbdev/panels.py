"""Cases under QEMU for what small displays bring: rotation, touch, and panels that wait."""

from machine import wait_until
from steps import (HEIGHT, PLAIN, WIDTH, expect_other_picture, expect_output, expect_picture,
                   image_output, nearly, quit_viewer, settled, start)

DRAW_ONCE = "/app/pinhole /scene.ini --output fbdev --frames 1"


def upside_down(picture):
    turned = bytearray(picture[::-1])
    turned[0::3], turned[2::3] = turned[2::3], turned[0::3]
    return bytes(turned)


def turned_clockwise(picture, width):
    turned = bytearray(len(picture))
    for channel in range(3):
        plane = picture[channel::3]
        turned[channel::3] = b"".join(plane[x::width][::-1] for x in range(width))
    return bytes(turned)


def a_panel_that_waits_is_told_of_each_frame(guest, picture):
    for call in ("nothing", "pan", "sync"):
        guest.run("dd if=/dev/zero of=/dev/fb0 bs=1M")
        expect_other_picture(guest, picture)
        assert guest.run(f"LD_PRELOAD=/lazy_panel.so PANEL_NEEDS={call} {DRAW_ONCE}") == ""
        (expect_other_picture if call == "nothing" else expect_picture)(guest, picture)


def the_picture_turns_as_asked_or_as_the_console_does(guest, _):
    clockwise = turned_clockwise(image_output(guest, HEIGHT, WIDTH), HEIGHT)
    guest.run(f"{DRAW_ONCE} --set rotate=90")
    expect_picture(guest, clockwise)
    guest.run(f"echo 3 >/sys/class/graphics/fbcon/rotate; {DRAW_ONCE}")
    expect_picture(guest, upside_down(clockwise))
    guest.run("echo 0 >/sys/class/graphics/fbcon/rotate")


def plug_in_touch_screen(guest):
    guest.run("insmod /uinput.ko; rm -f /finger; mkfifo /finger; "
              "probe touch <>/finger >>/sent 2>&1 & echo $! >/touch")


def start_with_touch(guest, arguments, picture, runner="job"):
    start(guest, f"{PLAIN} {arguments}", runner=runner)
    expect_picture(guest, picture)
    expect_output(guest, "ls -l /proc/$(pidof pinhole)/fd | grep -c input/event", "1")


def touch(guest, x, y, is_down, times=1):
    guest.run(f": >/sent; echo {x} {y} {int(is_down)} {times} >/finger")
    expect_output(guest, "cat /sent", "sent")


def touch_turns_with_the_picture(guest, picture):
    drag = ((400, 300, True), (520, 240, True), (520, 240, False))
    plug_in_touch_screen(guest)
    start_with_touch(guest, "", picture)
    for point in drag:
        touch(guest, *point)
    wait_until("the view turn", lambda: not nearly(guest.screen(), picture))
    dragged = settled(guest)
    quit_viewer(guest, picture)

    start_with_touch(guest, "--set rotate=180", upside_down(picture))
    for x, y, is_down in drag:
        touch(guest, WIDTH - 1 - x, HEIGHT - 1 - y, is_down)
    wait_until("the same view", lambda: nearly(upside_down(guest.screen()), dragged))
    quit_viewer(guest, picture)
    guest.run("kill $(cat /touch)")


def a_drag_ends_though_its_release_was_dropped(guest, picture):
    plug_in_touch_screen(guest)
    start_with_touch(guest, "", picture, runner="/app/pinhole")
    touch(guest, 500, 300, True)
    settled(guest)
    # While the viewer does not read, the release is pushed out of the kernel's queue.
    guest.run("killall -STOP pinhole")
    touch(guest, 500, 300, False, times=500)
    touch(guest, 300, 100, False)
    guest.run("killall -CONT pinhole")
    assert nearly(settled(guest), picture), "it was dragged"
    guest.press("q")
    expect_output(guest, "pidof pinhole", "")
    guest.run("kill $(cat /touch)")


CASES = (a_panel_that_waits_is_told_of_each_frame,
         the_picture_turns_as_asked_or_as_the_console_does,
         touch_turns_with_the_picture, a_drag_ends_though_its_release_was_dropped)
