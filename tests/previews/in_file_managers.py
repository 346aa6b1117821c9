"""Runs the recipes of docs/previews.md. Usage: in_file_managers.py BUILD_FOLDER"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path

BUNNY = "/usr/share/glmark2/models/bunny.obj"
MODEL = "-it's a $model.OBJ"
PAGE = Path(__file__).parents[2] / "docs/previews.md"
BLOCKS = re.findall(r"^```text\n(.*?)^```$", PAGE.read_text(), re.M | re.S)
FZF, SCRIPT, LFRC, RC_CONF, YAZI = BLOCKS


def shows_model(screen):
    return sum(len(re.findall(r"[#%@o*+;:]", row)) > 8 for row in screen.splitlines()) > 8


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def in_tmux(command, home, environment):
    def tmux(*arguments):
        return subprocess.run(["tmux", "-S", home / "socket", *arguments], env=environment,
                              cwd=home / "models", check=True, capture_output=True,
                              text=True).stdout

    tmux("new-session", "-d", "-x", "120", "-y", "36", command)
    try:
        deadline = time.monotonic() + 30
        while not shows_model(tmux("capture-pane", "-p")) and time.monotonic() < deadline:
            time.sleep(0.2)
        return tmux("capture-pane", "-p"), tmux("capture-pane", "-p", "-e")
    finally:
        tmux("kill-server")
        (home / "socket").unlink(missing_ok=True)


def as_piper(home, environment):
    run = tomllib.loads(YAZI)["plugin"]["prepend_previewers"][0]["run"]
    out = subprocess.run(["sh", "-c", run.removeprefix("piper -- "), "sh", home / "models" / MODEL],
                         env=environment | {"w": "50", "h": "30"}, check=True, capture_output=True,
                         text=True).stdout
    plain = re.sub(r"\x1b\[[0-9;]*m", "", out)
    assert len(plain.splitlines()) <= 30 and max(map(len, plain.splitlines())) <= 50
    return plain, out


def main():
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        (home / "models").mkdir()
        shutil.copy(BUNNY, home / "models" / MODEL)
        write(home / ".local/bin/preview-model", SCRIPT)
        (home / ".local/bin/preview-model").chmod(0o755)
        # lf takes the home folder from the password file.
        write(home / ".config/lf/lfrc", LFRC.replace("~", folder))
        write(home / ".config/ranger/rc.conf", RC_CONF)
        environment = {"HOME": folder, "TERM": "xterm-256color", "LANG": "C.UTF-8",
                       "XDG_CONFIG_HOME": f"{folder}/.config", "XDG_DATA_HOME": f"{folder}/data",
                       "SHELL": "/bin/sh", "USER": os.environ.get("USER", "root"),
                       "PATH": f"{Path(sys.argv[1]).resolve()}:{os.environ['PATH']}"}
        # Ranger previews nothing for root unless it is told to.
        ranger = "ranger --cmd='set preview_files true' --cmd='set use_preview_script true'"
        for name, command in (("fzf", FZF), ("lf", "lf"), ("ranger", ranger), ("yazi", None)):
            plain, colored = (in_tmux(command, home, environment) if command
                              else as_piper(home, environment))
            assert shows_model(plain) and "38;5;" in colored, f"{name} shows:\n{plain}"
            print(f"ok: {name}")


main()
