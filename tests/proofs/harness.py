"""Runs the proof tools on a small library, or on a user's files, in a folder of their own."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "proofs"))

TRUSTED = r"""
/*@ assigns \nothing; ensures \result >= 0; */
static inline double ph_impl_abs(double x) { return x < 0 ? -x : x; }
"""
SOUND = r"""
/** The square. */
/*@ assigns \nothing; ensures never_negative: \result >= 0; */
static inline float ph_square(float x) { return x * x; }
"""


class ProofTest(unittest.TestCase):
    def library(self, header=SOUND, trusted=TRUSTED):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        (self.folder / "pinhole/internal").mkdir(parents=True)
        self.write("pinhole/internal/libm.h", trusted)
        self.write("pinhole/small.h", header)

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return self.folder / name

    def run_tool(self, tool, *arguments, include="."):
        result = subprocess.run([ROOT / "proofs" / tool, "--include", include, *arguments],
                                cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                text=True)
        return result.returncode, result.stdout

    def assert_fails(self, message, *arguments, tool="prove.py"):
        status, output = self.run_tool(tool, *arguments)
        self.assertIn(message, output)
        self.assertNotEqual(status, 0, output)

    def assert_verdicts(self, text, expected, *arguments, include="."):
        """Each function that is named fails in that way, and no other fails."""
        self.library()
        self.write("user.c", text)
        status, output = self.run_tool("prove.py", "user.c", *arguments, include=include)
        self.assertEqual(status, 1 if expected else 0, output)
        for name, complaint in expected.items():
            self.assertRegex(output, rf"user\.c:\d+: {name}: {complaint}")
        failed = {line.split(": ")[1] for line in output.splitlines() if line.startswith("user.c")}
        self.assertEqual(failed, set(expected), output)
