#!/usr/bin/python3
"""pinhole-prove works once installed, from any folder, with the headers that are beside it."""

import shutil
import subprocess
import unittest

from harness import ROOT, ProofTest


class Installed(ProofTest):
    def test_it_proves_the_example_and_rejects_it_without_its_check(self):
        self.library()
        prefix = self.folder / "a prefix"
        subprocess.run(["make", "-sC", ROOT, "install-prover", f"PREFIX={prefix}"], check=True)
        shutil.copytree(ROOT / "include/pinhole", prefix / "include/pinhole")
        example = (ROOT / "proofs/example.c").read_text()
        careless = example.replace("if (view_from_world.status != PH_OK)", "if (0)")
        self.write("both.c", example + careless.replace("target_in_view", "careless"))
        result = subprocess.run([prefix / "bin/pinhole-prove", "both.c"], cwd=self.folder,
                                capture_output=True, text=True)
        self.assertRegex(result.stderr, r"\Aboth.c:\d+: careless: does not follow: ensures_centred"
                                        r"\n +for .*eye = \{.*\n\Z")
        self.assertRegex(result.stdout, r"FAILED. Proved \d+ of \d+ goals in 2 functions")


if __name__ == "__main__":
    unittest.main()
