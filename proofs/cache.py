"""Remembers verdicts while a proof is being written, in the folder that PINHOLE_PROOF_CACHE names.

Anyone who can write there can make a goal pass, so a proof that writes a report never uses it.
"""

import hashlib
import os
from pathlib import Path

import z3  # type: ignore

from wp import HERE, Goal

SOLVER_SCRIPTS = ("solver.py", "terms.py", "multiples.py", "integers.py", "matching.py",
                  "processes.py", "examples.py")


class Cache:
    def __init__(self, enabled: bool) -> None:
        self.folder = os.environ.get("PINHOLE_PROOF_CACHE") if enabled else None
        self.solver = hashlib.sha256(z3.get_full_version().encode())
        for name in SOLVER_SCRIPTS:
            self.solver.update((HERE / name).read_bytes())

    def entry(self, goal: Goal) -> Path | None:
        if not self.folder:
            return None
        key = self.solver.copy()
        key.update(f"{goal.kind} {goal.text}".encode())
        return Path(self.folder, key.hexdigest())

    def has_passed(self, goal: Goal) -> bool:
        entry = self.entry(goal)
        return entry is not None and entry.exists()

    def remember(self, goal: Goal) -> None:
        if goal.passed and (entry := self.entry(goal)):
            entry.parent.mkdir(parents=True, exist_ok=True)
            entry.touch()
