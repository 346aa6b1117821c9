#!/usr/bin/python3
"""The proofs must be able to fail: each test gives the tools a small library with one flaw."""

import json
import unittest

from harness import SOUND, TRUSTED, ProofTest

import docs
import source


class Guards(ProofTest):
    def test_a_sound_library_passes_and_is_reported(self):
        self.library(SOUND)
        status, output = self.run_tool("prove.py", "--report", "out")
        self.assertEqual(status, 0, output)
        self.assertRegex((self.folder / "out/report.md").read_text(),
                         r"### ph_square\n\nThe square\.[^#]*\| never negative \| 1 \| (Qed|Z3) \|")

        functions = source.select([], self.folder)
        goals = json.loads((self.folder / "out/goals.json").read_text())
        self.assertIn("| Public functions | 1 |", docs.goals_table(functions, goals))
        goals[0]["passed"] = False
        self.assertRaises(source.ProofError, docs.goals_table, functions, goals)

    def test_a_false_clause_is_named(self):
        self.library(SOUND.replace("never_negative: \\result >=", "positive: \\result >"))
        self.assert_fails("small.h:4: ph_square: does not follow: ensures_positive", "small.h")

    def test_a_function_without_a_contract(self):
        self.library("static inline float ph_twice(float x) { return x + x; }\n")
        self.assert_fails("ph_twice: not proven: a contract that ensures something", "small.h")

    def test_a_contradictory_precondition(self):
        self.library(SOUND.replace("assigns", "requires x * x < -1; assigns"))
        self.assert_fails("ph_square: contradiction", "small.h")

    def test_a_contradictory_trusted_contract(self):
        self.library("", TRUSTED.replace(r"\result >= 0", r"\result * \result < 0"))
        self.assert_fails("ph_impl_abs: contradiction")

    def test_a_write_past_an_array_and_an_endless_loop(self):
        self.library(r"""
            /*@ requires 0 <= n < 9 && \valid(a + (0 .. n - 1)); assigns a[n]; ensures a[n] == 0; */
            static inline void ph_past(int *a, int n) { a[n] = 0; }
            /*@ assigns \nothing; ensures \false; */
            static inline void ph_endless(void) { /*@ loop assigns \nothing; */ for (;;) {} }""")
        status, output = self.run_tool("prove.py", "small.h")
        self.assertRegex(output, "ph_past: does not follow: assert_rte_mem_access")
        self.assertRegex(output, "ph_endless: .*terminates")
        self.assertEqual(status, 1)

    def test_an_empty_file_proves_nothing(self):
        self.library("")
        self.assert_fails("no function to prove", "small.h")

    def test_a_weak_contract_lets_a_mutant_survive(self):
        self.library(SOUND)
        status, output = self.run_tool("mutate.py", "--each", "9", "--verbose", "small.h")
        self.assertIn("SURVIVED ph_square: result: { return (float){0}; }", output)
        self.assertIn("refuted  ph_square: operator: { return x / x; }", output)
        self.assertEqual(status, 1)


if __name__ == "__main__":
    unittest.main()
