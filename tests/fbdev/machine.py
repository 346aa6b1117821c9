"""A Linux guest under QEMU, with the viewer in it: its shell, screen, keyboard and mouse."""

import json
import os
import re
import select
import shutil
import socket
import subprocess
import time
from pathlib import Path

DEADLINE_SECONDS = 240
HERE = Path(__file__).parent


def pack_initramfs(build, root):
    """Fills the folder `root` and returns its archive."""
    def add(source, place):
        target = root / place.lstrip("/")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, target)

    programs = {build / "pinhole": "app/pinhole", build / "fbdev/probe": "bin/probe",
                build / "fixtures/crash.so": "crash.so",
                build / "fbdev/lazy_panel.so": "lazy_panel.so"}
    for plugin in (build / "plugins").glob("*.so"):
        if plugin.stem in ("fbdev", "ascii", "image", "zbuffer", "bsp", "obj"):
            programs[plugin] = f"app/plugins/{plugin.name}"
    for program, place in programs.items():
        add(program, place)
        needs = subprocess.run(["ldd", program], capture_output=True, text=True, check=True).stdout
        for library in re.findall(r"(/\S+) \(0x", needs):
            add(library, library)
    for module in (build / "fbdev/kernel").glob("*.ko"):
        add(module, module.name)
    add("/bin/busybox", "bin/busybox")
    add(HERE / "guest/init", "init")
    add(HERE / "guest/job", "bin/job")
    add(HERE / "guest/scene.ini", "scene.ini")
    (root / "bin/sh").symlink_to("busybox")
    for folder in ("dev", "proc", "sys", "tmp", "etc"):
        (root / folder).mkdir(exist_ok=True)
    (root / "etc/passwd").write_text("guest:x:1000:1000::/:/bin/sh\n")
    (root / "etc/group").write_text("guest:x:1000:\n")

    archive = root.with_suffix(".cpio")
    names = "".join(f"{path.relative_to(root)}\n" for path in sorted(root.rglob("*")))
    subprocess.run(["cpio", "--quiet", "-o", "-H", "newc", "-R", "0:0", "-O", archive],
                   input=names, text=True, cwd=root, check=True)
    return archive


def wait_until(what, condition):
    deadline = time.monotonic() + DEADLINE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, f"never saw {what}"
        time.sleep(0.1)


def pixels_of(ppm):
    header = re.match(rb"P6\s+\d+\s+\d+\s+255\s", ppm)
    return ppm[header.end():]


class Machine:
    """Its second serial port, /dev/ttyS1, stands for a terminal at the far end of SSH."""

    def __init__(self, build, initramfs, card, cpu, vesa_mode):
        self.screenshot = build / "fbdev/screen.ppm"
        monitor, far_monitor = socket.socketpair()
        self.remote, far_remote = socket.socketpair()
        self.qemu = subprocess.Popen(
            ["qemu-system-x86_64", "-accel", "tcg", "-m", "384", "-nic", "none", "-no-reboot",
             "-display", "none", "-vga", card, "-cpu", cpu, "-machine", "vmport=off",
             "-chardev", f"socket,id=monitor,fd={far_monitor.fileno()}",
             "-mon", "monitor,mode=control", "-serial", "stdio",
             "-chardev", f"socket,id=remote,fd={far_remote.fileno()}", "-serial", "chardev:remote",
             "-kernel", build / "fbdev/kernel/vmlinuz", "-initrd", initramfs, "-append",
             "console=ttyS0 loglevel=0 panic=-1 mitigations=off no_timer_check "
             f"cryptomgr.notests video=Virtual-1:800x600 vga={vesa_mode:#x}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
            pass_fds=(far_monitor.fileno(), far_remote.fileno()))
        far_monitor.close()
        far_remote.close()
        monitor.settimeout(DEADLINE_SECONDS)
        self.monitor = monitor.makefile("rw")
        self.remote_text = b""

    def __enter__(self):
        try:
            self.control("qmp_capabilities")
            self.read_until(b"READY\n")
        except BaseException:
            self.qemu.kill()
            raise
        return self

    def __exit__(self, *_):
        self.qemu.kill()
        self.qemu.wait()

    def read_until(self, ending):
        text = b""
        while not text.endswith(ending):
            ready = select.select([self.qemu.stdout], [], [], DEADLINE_SECONDS)[0]
            more = ready and os.read(self.qemu.stdout.fileno(), 65536)
            assert more, f"the guest fell silent after {text[-2000:]}"
            text += more
        return text[:-len(ending)].decode(errors="replace").strip()

    def run(self, command):
        """What a shell command prints."""
        self.qemu.stdin.write(f"{command}\n".encode())
        return self.read_until(b"DONE\n")

    def control(self, name, **arguments):
        print(json.dumps({"execute": name, "arguments": arguments}), file=self.monitor, flush=True)
        while "return" not in (reply := json.loads(self.monitor.readline())):
            assert "error" not in reply, reply

    def screen(self):
        """Red, green and blue bytes, from the top left."""
        self.control("screendump", filename=str(self.screenshot))
        return pixels_of(self.screenshot.read_bytes())

    def send(self, kind, **data):
        self.control("input-send-event", events=[{"type": kind, "data": data}])

    def press(self, *keys):
        for down, order in ((True, keys), (False, reversed(keys))):
            for key in order:
                self.send("key", down=down, key={"type": "qcode", "data": key})

    def remote_has(self, text):
        while select.select([self.remote], [], [], 0)[0] and (more := self.remote.recv(65536)):
            self.remote_text += more
        return text in self.remote_text
