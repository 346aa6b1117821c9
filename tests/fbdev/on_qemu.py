#!/usr/bin/env python3
"""The fbdev output on real kernel drivers. Usage: on_qemu.py BUILD_FOLDER [WORD...]

With words, it runs only the cases whose names have one.
After a failure, the last screenshot is BUILD_FOLDER/fbdev/screen.ppm."""

import sys
import tempfile
from pathlib import Path

import panels
from machine import DEADLINE_SECONDS, Machine, pack_initramfs, wait_until
from steps import (GIVEN_BACK, PLAIN, STATUS_BYTES, TAKEN, WIDTH, expect_end, expect_other_picture,
                   expect_output, expect_picture, image_output, nearly, quit_viewer, settled, start)

WHITE = b"\xff\xff\xff"
passed = []


def check(test, *arguments):
    if sys.argv[2:] and not any(word in test.__name__ for word in sys.argv[2:]):
        return
    test(*arguments)
    passed.append(test)
    details = [argument for argument in arguments if isinstance(argument, str)]
    print("ok:", test.__name__.replace("_", " "), *details, flush=True)


def the_screen_is_the_image_output(guest, picture, mode):
    start(guest, PLAIN)
    expect_picture(guest, picture)
    assert guest.run("probe mode") == mode, guest.run("probe mode")
    assert guest.run("probe console 1") == TAKEN
    quit_viewer(guest, picture)


def a_change_of_mode_is_followed(guest, picture, change, mode):
    start(guest, PLAIN)
    expect_picture(guest, picture)
    assert guest.run(f"probe mode {change}") == mode, guest.run("probe mode")
    guest.run("dd if=/dev/zero of=/dev/fb0 bs=1M")
    expect_other_picture(guest, picture)
    guest.press("r")
    expect_picture(guest, picture)
    assert guest.run("probe mode") == mode
    quit_viewer(guest, picture)


def tab_swaps_the_backend(guest, picture):
    statuses = []
    for arguments in ("--hsr bsp", "--hsr zbuffer"):
        start(guest, arguments)
        # With the model drawn, the status no longer says that the backend is preparing.
        wait_until("the model", lambda: nearly(guest.screen(), picture))
        statuses.append(settled(guest)[-STATUS_BYTES:])
        if "zbuffer" in arguments:
            assert statuses[0] != statuses[1]
            guest.press("tab")
            wait_until("the status of bsp", lambda: guest.screen()[-STATUS_BYTES:] == statuses[0])
            assert nearly(guest.screen(), picture)
        quit_viewer(guest, picture)


def o_goes_from_the_terminal_to_the_framebuffer_and_back(guest, picture):
    def expect_terminal():
        expect_output(guest, "grep -c 'zbuffer .* perspective' /dev/vcs1", "1")
        expect_output(guest, "probe console 1", "text auto raw active=1")
        expect_other_picture(guest, picture)

    start(guest, f"{PLAIN} --output ascii")
    expect_terminal()
    guest.press("o")
    expect_picture(guest, picture)
    assert guest.run("probe console 1") == TAKEN

    # The plugin that holds the console is overwritten in place.
    copy = "grep -m1 fbdev.so /proc/$(pidof pinhole)/maps | awk '{print $5}'"
    before = guest.run(copy)
    guest.run("cp /app/plugins/fbdev.so /tmp && cat /tmp/fbdev.so >/app/plugins/fbdev.so")
    wait_until("another copy", lambda: guest.run(copy) != before)
    expect_picture(guest, picture)

    guest.press("o")
    expect_terminal()
    quit_viewer(guest, picture, warning="--set status")


def the_plugin_conforms(guest, _):
    report = guest.run(f"/app/pinhole --check-plugin fbdev --check-timeout {DEADLINE_SECONDS}")
    assert report.endswith(" 0 failed, 0 skipped"), report
    assert guest.run("probe console 1") == GIVEN_BACK


def the_mouse_points_turns_and_zooms(guest, picture):
    def has_arrow_at(x, y):
        at = ((y + 9) * WIDTH + x) * 3
        return guest.screen()[at:at + 30] == bytes(3) + 8 * WHITE + bytes(3)

    start(guest, PLAIN)
    expect_picture(guest, picture)
    guest.run("insmod /psmouse.ko proto=imps")  # As if it were plugged in now.
    expect_output(guest, "ls -l /proc/$(pidof pinhole)/fd | grep -c input/event", "1")
    for button in ("wheel-up", "left"):
        guest.send("btn", down=True, button=button)
        if button == "left":
            guest.send("rel", axis="x", value=90)
        guest.send("btn", down=False, button=button)
        wait_until(f"the view follow {button}", lambda: not nearly(guest.screen(), picture))
        guest.press("r")
        wait_until("the first view", lambda: nearly(guest.screen(), picture))
    wait_until("the pointer", lambda: has_arrow_at(490, 300))
    guest.send("rel", axis="y", value=-100)
    wait_until("the pointer move", lambda: has_arrow_at(490, 200))
    below = 250 * WIDTH * 3
    wait_until("no trail", lambda: guest.screen()[below:] == picture[below:])
    guest.run("rmmod psmouse")
    expect_output(guest, "ls -l /proc/$(pidof pinhole)/fd | grep -c input/event", "0")
    quit_viewer(guest, picture)


def another_console_gets_the_screen_and_gives_it_back(guest, picture):
    start(guest, PLAIN)
    expect_picture(guest, picture)
    guest.run("printf '\\033[?25l' >/dev/tty2")
    guest.press("alt", "f2")
    expect_output(guest, "probe console 1", "graphics process raw active=2")
    wait_until("an empty console", lambda: not any(guest.screen()))
    guest.run("killall -WINCH pinhole; sleep 1")  # It would draw now, if it thought that it may.
    assert not any(guest.screen())
    guest.press("alt", "f1")
    expect_picture(guest, picture)

    guest.press("ctrl", "z")
    expect_end(guest, "stopped")
    expect_other_picture(guest, picture)
    guest.run("touch /fg")
    expect_picture(guest, picture)
    assert guest.run("probe console 1") == TAKEN
    quit_viewer(guest, picture)


def every_way_out_restores_the_console(guest, _):
    for way_out, status in ((lambda: guest.press("ctrl", "c"), 130),
                            (lambda: guest.run("killall -TERM pinhole"), 143)):
        start(guest, "--size 64x48")
        expect_output(guest, "probe console 1", TAKEN)
        way_out()
        expect_end(guest, status)
    start(guest, "--size 64x48 --hsr /crash.so")
    expect_end(guest, 139)


def keys_come_from_a_remote_terminal(guest, picture):
    start(guest, PLAIN, terminal="ttyS1")
    expect_picture(guest, picture)
    assert guest.run("probe console 1") == "graphics process echo active=1"
    wait_until("the notice", lambda: guest.remote_has(b"/dev/fb0") and guest.remote_has(b"zbuffer"))
    assert "another program" in guest.run("/app/pinhole --output fbdev")
    guest.remote.sendall(b"q")
    expect_end(guest, 0)
    wait_until("the terminal given back", lambda: guest.remote_has(b"\033[?1049l"))


def one_frame_stays_on_the_screen(guest, picture):
    guest.run("printf '\\033[?25l' >/dev/tty1; mv /dev/fb0 /dev/panel")
    missing = guest.run("/app/pinhole --output fbdev; echo $?")
    assert "/dev/fb0" in missing and "--set device=" in missing and missing.endswith("1"), missing
    said = guest.run("FRAMEBUFFER=/dev/panel /app/pinhole /scene.ini --output fbdev --frames 1")
    assert said == "", said
    guest.run("mv /dev/panel /dev/fb0")
    expect_picture(guest, picture)
    denied = guest.run("su guest -c '/app/pinhole --output fbdev'")
    assert "video group" in denied, denied


def a_desktop_is_not_drawn_over(guest, picture):
    command = "/app/pinhole /scene.ini --output fbdev --set mouse=no"
    guest.run("printf '\\033[?25l' >/dev/tty1")
    guest.run("chmod 666 /dev/fb0; probe start /dev/tty5 probe desktop >/desktop")
    expect_output(guest, "probe console 1", "graphics process echo active=1")
    guest.run("dd if=/dev/zero of=/dev/fb0 bs=1M")
    for tried in (f"{command} --frames 1", f"su guest -c '{command} --frames 1'",
                  f"su guest -c '{command} --frames 2'"):
        said = guest.run(f"{tried}; echo $?")
        assert "another program" in said and "tty1" in said and said.endswith("1"), said
        assert guest.run("tr -d '\\0' </dev/fb0 | wc -c") == "0"
    assert guest.run(f"{command} --frames 1 --set console=no") == ""
    expect_picture(guest, picture)

    guest.run("kill $(cat /desktop)")
    expect_output(guest, "probe console 1", GIVEN_BACK)
    expect_other_picture(guest, picture)
    said = guest.run(f"su guest -c '{command} --frames 1'; chmod 600 /dev/fb0")
    assert said == "", said
    expect_picture(guest, picture)


def a_palette_mode_is_refused(guest):
    guest.run("probe mode 8 800 600 0 0")
    refusal = guest.run("/app/pinhole --output fbdev")
    assert "8 bits" in refusal and "fbset" in refusal, refusal
    assert guest.run("probe console 1") == GIVEN_BACK


def main(build, initramfs):
    with Machine(build, initramfs, "std", "qemu64,-pni,-cx16,-lahf-lm", 0x343) as guest:
        flags = guest.run("grep flags /proc/cpuinfo").split()
        assert "sse2" in flags and not {"pni", "ssse3", "avx"} & set(flags)
        picture = image_output(guest)
        check(the_screen_is_the_image_output, guest, picture, "800x600 bits=888 row=3200 at=0,0")
        for test in (tab_swaps_the_backend, the_mouse_points_turns_and_zooms,
                     o_goes_from_the_terminal_to_the_framebuffer_and_back,
                     another_console_gets_the_screen_and_gives_it_back,
                     every_way_out_restores_the_console, keys_come_from_a_remote_terminal,
                     one_frame_stays_on_the_screen, a_desktop_is_not_drawn_over, *panels.CASES,
                     the_plugin_conforms):
            check(test, guest, picture)
        # Most framebuffers today are a DRM driver's.
        guest.run("for name in drm drm_kms_helper ttm drm_ttm_helper drm_vram_helper bochs; "
                  "do insmod /$name.ko; done")
        assert "drm" in guest.run("cat /proc/fb")
        check(the_screen_is_the_image_output, guest, picture, "800x600 bits=888 row=3200 at=0,0")
        check(a_desktop_is_not_drawn_over, guest, picture)

    # This card starts under vesafb at 15 bits. Its own driver then gives the other modes.
    with Machine(build, initramfs, "cirrus", "qemu64", 0x313) as guest:
        picture = image_output(guest)
        check(the_screen_is_the_image_output, guest, picture, "800x600 bits=555 row=1600 at=0,0")
        guest.run("insmod /cirrusfb.ko mode_option=800x600-16; probe mode 16 832 600 0 0")
        check(the_screen_is_the_image_output, guest, picture, "800x600 bits=565 row=1664 at=0,0")
        check(a_change_of_mode_is_followed, guest, picture, "16 832 1200 16 600",
              "800x600 bits=565 row=1664 at=16,600")
        guest.run("probe mode 24 832 600 0 0")
        check(the_screen_is_the_image_output, guest, picture, "800x600 bits=888 row=2496 at=0,0")
        check(a_palette_mode_is_refused, guest)
    print(f"fbdev: {len(passed)} passed, 0 failed")


if __name__ == "__main__":
    build_folder = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as scratch:
        main(build_folder, pack_initramfs(build_folder, Path(scratch) / "root"))
