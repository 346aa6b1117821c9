#!/usr/bin/python3
"""What passes the gate must get the right verdict, and a user's sound code must prove."""

import unittest

from harness import ROOT, ProofTest

PURE = r"assigns \nothing;"


class Verdicts(ProofTest):
    def test_wraps_and_narrowing(self):
        text = rf"""#include <stddef.h>
            /*@ {PURE} ensures \result >= 0; */ size_t wraps(size_t a, size_t b) {{ return a * b; }}
            /*@ {PURE} ensures \result <= 32767; */ short cuts(int a) {{ return (short)a; }}
            /*@ {PURE} ensures \result >= 0; */ unsigned converts(int a) {{ return a; }}
            /*@ {PURE} ensures \result <= 0; */ unsigned negates(unsigned a) {{ return -a; }}
            /*@ {PURE} ensures \result >= 0; */ unsigned certain(void) {{ return (unsigned)-1; }}
            /*@ {PURE} ensures \result >= 0; */ unsigned shifts(unsigned a) {{ return a << 4; }}
            /*@ {PURE} ensures \result <= 127; */ char counts(char a) {{ a++; return a; }}"""
        self.assert_verdicts(text, {
            "wraps": "does not follow: .*unsigned_overflow", "cuts": "does not follow: .*downcast",
            "converts": "does not follow: .*downcast", "negates": "does not follow: ensures",
            "certain": ".*downcast", "shifts": "does not follow", "counts": "does not follow"})
        self.assert_verdicts(text, {"negates": "does not follow"}, "--wrap")

    def test_reads_of_what_has_no_value(self):
        text = rf"""typedef struct {{ int x, y; }} pair;
            /*@ requires \valid_read(p); {PURE} ensures \result == 0; */
            int zero(const int *p) {{ return *p - *p; }}
            /*@ {PURE} ensures \result == 0; */ int plain(void) {{ int x; return x - x; }}
            /*@ {PURE} ensures \result == 0; */ int given(void) {{ int x; return zero(&x); }}
            /*@ {PURE} ensures \result == 0; */
            int sometimes(int c) {{ int x; if (c) x = 1; return x - x; }}
            /*@ {PURE} ensures \result == 0; */
            int jumps(int c) {{ int x; switch (c) {{ case 0: x = 1; default: return x - x; }} }}
            /*@ {PURE} ensures \result.x == 0; */ pair half(void) {{ pair p; p.x = 0; return p; }}
            /*@ {PURE} ensures \result == 0; */
            int item(void) {{ int a[2]; a[0] = 0; return a[1] - a[1]; }}
            /*@ {PURE} ensures \result.x == 3; */
            pair sound(int c) {{
              pair p; int i, x;
              if (c) x = 1; else x = 2;
              /*@ loop invariant 0 <= i <= 3; loop assigns i; loop variant 3 - i; */
              for (i = 0; i < 3; i++) {{}}
              p.x = i; p.y = x;
              return p; }}"""
        self.assert_verdicts(text, dict.fromkeys("plain given sometimes jumps half item".split(),
                                                 ".*assert_initialised"))

    def test_each_precondition_needs_a_witness(self):
        def function(name, precondition):
            return (rf"/*@ requires {precondition}; {PURE} ensures \result == 1; */"
                    f"int {name}(double x, double y, double z, int n, int *p) {{ return 1; }}\n")

        impossible = {"powers": "x*x*x*x*x + y*y*y*y*y == z*z*z*z*z && x > 0 && y > 0 && z < x",
                      "every": r"\forall real t; t > x", "sine": r"\sin(x) == 2",
                      "root": r"\sqrt(x * x + y * y) < 0", "whole": "n * n == 2",
                      "memory": r"\valid(p) && \forall integer i; p[i] < p[i + 1] < 0"}
        possible = {"circle": "x * x + y * y == 1 && x == y", "angle": r"0 < \sin(x) < 0.5",
                    "squares": r"\forall real t; t * t > x",
                    "array": r"n > 1 && \valid(p + (0 .. n - 1)) && p[0] < p[1]",
                    "by_hand": "(n & 6) == 4 && x == 3"}
        text = "".join(function(*each) for each in {**impossible, **possible}.items())
        self.assert_verdicts(text + "void witness_by_hand(void) { by_hand(3, 0, 0, 12, 0); }",
                             dict.fromkeys(impossible, "(found no input|contradiction)"))

    def test_only_a_real_counter_example_says_does_not_follow(self):
        text = rf"""
            /*@ {PURE} ensures \sin(x) <= 1.5 - \cos(x); */ void true_of_sines(double x) {{}}
            /*@ requires \forall real t; t > 0 ==> x < t; {PURE} ensures x <= 0; */
            void true_of_all(double x) {{}}
            /*@ {PURE} ensures \sin(x) < 0.5; */ void false_of_sines(double x) {{}}
            /*@ requires 0 < n < 99; {PURE} ensures n * n != 49; */ void square(int n) {{}}
            /*@ {PURE} ensures wp_smoke_default_requires: n == 2; */ void disguised(int n) {{}}"""
        self.assert_verdicts(text, {
            "true_of_sines": "not proven", "true_of_all": "not proven",
            "false_of_sines": "does not follow", "disguised": "does not follow",
            "square": r"does not follow: ensures\n +for n = 7"})

    def test_integers(self):
        self.assert_verdicts(rf"""#include <stdint.h>
            /*@ requires -99999 <= a <= 99999 && -99999 <= b <= 99999; {PURE}
                ensures \result == (a - b) * (a + b); */
            int64_t squares(int64_t a, int64_t b) {{ return a * a - b * b; }}
            /*@ requires 0 <= x < w <= 8192 && 0 <= y < h <= 8192 && \valid(z + (0 .. w * h - 1));
                assigns z[y * w + x]; ensures z[y * w + x] == 0; */
            void put(int32_t *z, int w, int h, int x, int y) {{ z[y * w + x] = 0; }}
            /*@ requires b > 0 && a >= 0; {PURE} ensures \result * b <= a < (\result + 1) * b; */
            int quotient(int a, int b) {{ return a / b; }}
            /*@ {PURE} ensures \result == rgb / 256 % 256; */
            uint8_t green(uint32_t rgb) {{ return (uint8_t)(rgb >> 8 & 255); }}
            /*@ logic integer sum(integer n) = n <= 0 ? 0 : sum(n - 1) + 2; */
            /*@ requires 0 <= n < 999; decreases n; {PURE} ensures \result == sum(n) == 2 * n; */
            int twice(int n) {{ return n == 0 ? 0 : twice(n - 1) + 2; }}
            /*@ requires n >= 0; decreases n; {PURE} ensures \false; */
            void endless(int n) {{ endless(n); }}
            int total;
            /*@ requires \valid(p); assigns *p, total; ensures total == 1; */
            void aliases(int *p) {{ total = 1; *p = 2; }}
            /*@ {PURE} ensures \result == -1; */ int truncates(void) {{ int a = -1; return a / 2; }}
            """, {"endless": ".*variant", "aliases": ".*ensures", "truncates": "does not follow"})

    def test_recursion_behind_an_overload(self):
        self.library()
        self.write("user.c", rf"""
            /*@ logic real f(real x, real y) = x; logic integer f(integer n) = f(n) + 1; */
            /*@ {PURE} ensures f(n) == 2; */ void one(int n) {{}}""")
        self.assert_fails("the recursive f is not shown to end", "user.c")

    def test_a_warning_that_is_not_listed(self):
        self.library()
        self.write("user.c", r"/*@ ensures \result == 1; */ int f(int n) { if (n) return 1; }")
        self.assert_fails("Frama-C objects", "user.c")

    def test_a_contract_in_a_header_that_is_not_named_is_proven_too(self):
        self.library()
        self.write("wish.h", rf"/*@ {PURE} ensures \false; */ static void wish(void) {{}}")
        self.write("user.c", f'#include "wish.h"\n/*@ {PURE} ensures 1 == 2; */'
                             "void f(void) { wish(); }")
        self.assert_fails("wish.h:1: wish: does not follow", "user.c")

    def test_cglm_and_names_of_the_user_s_own(self):
        self.assert_verdicts(rf"""#include <assert.h>
            #include <cglm/cglm.h>
            #define length(array) (sizeof(array) / sizeof *(array))
            typedef struct {{ float x, y; }} plane, point;
            static const int identity = 7;
            #include <pinhole/pinhole.h>
            static float dot(point a, point b) {{ return a.x * b.x + a.y * b.y; }}
            /*@ logic real square(real x) = 4 * x;
                logic real dot(point a, point b) = a.x * b.x + a.y * b.y; */
            /*@ {PURE} ensures \result == dot(a, b) && square(1) == 4 && identity == 7; */
            float own(point a, point b) {{ return dot(a, b); }}
            /*@ {PURE} ensures \result == dot(a, b) == dot(vec3(a.x, a.y, a.z), b); */
            float with_cglm(ph_vec3 a, ph_vec3 b) {{
              vec3 u = {{a.x, a.y, a.z}}, v = {{b.x, b.y, b.z}};
              assert(glm_vec3_dot(u, v) == ph_vec3_dot(a, b));
              return glm_vec3_dot(u, v); }}
            /*@ {PURE} ensures \result * \result == x * x + y * y; */
            float with_libm(float x, float y) {{ return sqrtf(x * x + y * y); }}
            /*@ {PURE} ensures \result == PH_OK; */
            ph_status endless_view(void) {{
              return ph_frustum(-1, 1, -1, 1, 1, INFINITY, PH_VULKAN).status; }}
            /*@ {PURE} ensures \true; */ void asserts(int n) {{ assert(n > 0); }}
            """, {"asserts": "does not follow"}, include=ROOT / "include")


if __name__ == "__main__":
    unittest.main()
