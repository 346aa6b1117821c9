"""A PEP 517 backend. The wheel holds the package, libpinhole, its plugins and their libraries."""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TREE = HERE.parent.parent
VERSION = re.findall(r"^VERSION := (\S+)", (TREE / "Makefile").read_text(), re.MULTILINE)[0]
NAME = f"pinhole-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.1
Name: pinhole
Version: {VERSION}
Summary: Renders 3D models to NumPy arrays, with no display and no GPU
Requires-Python: >=3.8
Requires-Dist: numpy>=1.21
Description-Content-Type: text/markdown

{(TREE / "docs/python.md").read_text(encoding="utf-8")}"""

# An RPATH, unlike a RUNPATH, also serves the libraries that these libraries need.
FIND_BUNDLED = "-Wl,--disable-new-dtags,-rpath,'$$ORIGIN/bundled:$$ORIGIN/../bundled'"
ON_EVERY_SYSTEM = re.compile(r"(ld-|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)\.)")
# These use the system's libraries. Assimp is many times the size of all the rest, libzip brings
# OpenSSL, which must get its security updates, and libtiff brings code under the GPL.
NOT_BUNDLED_FOR = {"assimp.so", "zip.so", "3mf.so", "tiff.so"}


def make(build: Path, *arguments: str) -> None:
    if not shutil.which("make"):
        sys.exit("Building Pinhole needs GNU make, and GCC 16 or clang 22: "
                 "on Debian, apt-get install make clang-22 libc6-dev pkg-config")
    subprocess.run(["make", "-C", str(TREE), f"-j{len(os.sched_getaffinity(0))}", f"BUILD={build}",
                    *arguments], check=True)


def output_of(*command: object) -> str:
    """Empty where the system lacks the program."""
    if not shutil.which(str(command[0])):
        return ""
    return subprocess.run([str(word) for word in command], capture_output=True, text=True).stdout


def libraries_of(binaries: list[Path]) -> dict[str, Path]:
    listing = "".join(output_of("ldd", binary) for binary in binaries)
    return {name: Path(path) for name, path in re.findall(r"(\S+) => (/.*) \(", listing)
            if not ON_EVERY_SYSTEM.match(os.path.basename(name))}


def notices_of(libraries: dict[str, Path]) -> dict[str, Path]:
    """The copyright file of each one's Debian package."""
    patterns = [f"*/{path.resolve().name}" for path in libraries.values()]
    owners = re.findall(r"^([\w.+-]+):", output_of("dpkg-query", "-S", *patterns), re.MULTILINE)
    notices = {owner: Path("/usr/share/doc", owner, "copyright") for owner in owners}
    return {owner: path for owner, path in notices.items() if path.exists()}


def package_files(build: Path) -> dict[str, Path]:
    flags = f"{os.environ.get('LDFLAGS', '')} -s {FIND_BUNDLED}"
    make(build, f"CFLAGS={os.environ.get('CFLAGS', '-O2')}", f"LDFLAGS={flags}", "library")
    engine, plugins = build / "library/libpinhole.so.0", sorted(build.glob("plugins/*.so"))
    libraries = libraries_of([engine] + [p for p in plugins if p.name not in NOT_BUNDLED_FOR])
    sources = sorted(HERE.glob("pinhole/*.py")) + [HERE / "pinhole/py.typed"]
    return {**{f"pinhole/{path.name}": path for path in sources},
            f"pinhole/lib/{engine.name}": engine,
            **{f"pinhole/lib/pinhole/{path.name}": path for path in plugins},
            **{f"pinhole/lib/bundled/{name}": path for name, path in libraries.items()},
            f"{NAME}.dist-info/licenses/LICENSE": TREE / "LICENSE",
            **{f"{NAME}.dist-info/licenses/{owner}": path
               for owner, path in notices_of(libraries).items()}}


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as build:
        files = {name: path.read_bytes() for name, path in package_files(Path(build)).items()}
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"{NAME}.dist-info"
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: pinhole\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = "".join(record_line(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{tag}.whl"), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{tag}.whl"


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The project's tarball, with the two files that pip looks for at its top."""
    project = (HERE / "pyproject.toml").read_text().replace('["."]', '["host/python"]')
    archive = f"{NAME}.tar.gz"
    with tempfile.TemporaryDirectory() as build:
        make(Path(build), "dist")
        with tarfile.open(Path(build, archive)) as source, \
                tarfile.open(Path(sdist_directory, archive), "w:gz") as sdist:
            for member in source:
                sdist.addfile(member, source.extractfile(member) if member.isfile() else None)
            for name, text in ("pyproject.toml", project), ("PKG-INFO", METADATA):
                entry = tarfile.TarInfo(f"{NAME}/{name}")
                entry.size = len(text.encode())
                sdist.addfile(entry, io.BytesIO(text.encode()))
    return archive


if __name__ == "__main__":
    print(os.path.join(sys.argv[1], build_wheel(sys.argv[1])))
