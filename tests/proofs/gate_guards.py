#!/usr/bin/python3
"""What the gate must refuse before any prover sees it. Most would prove something false."""

import unittest

from harness import SOUND, ProofTest

from gate import user_files
from gate.tokens import ProofError
from gate.unit import Library

FALSE = r"/*@ assigns \nothing; ensures \result == 2; */ "


def one(body, before=""):
    return f"{before}\n{FALSE}int one(int n) {{\n{body}\nreturn 1; }}\n"


def recursive(definition):
    return one("/*@ assert f(n) == 5; */", f"/*@ logic integer f(integer n) = {definition}; */")


ASSUMPTIONS = [
    (one("", r"/*@ axiomatic A { axiom wrong: \false; } */"), "'axiom' would be assumed"),
    (one("", r"/*@ lemma wrong: \false; */"), "'lemma' would be assumed"),
    (one("", r"/*@ inductive p(integer n) { case all: p(0); } */"), "'inductive' would be"),
    (one("", r"int g; /*@ global invariant no: \false; */"), "'global' would be assumed"),
    (one(r"/*@ admit \false; */"), "'admit' would be assumed"),
    (one(r"//@ assert \forall integer i; i == i; admit \false;"), "'admit' would be assumed"),
    (one(r"/*@ GIVEN \false; */", "#define GIVEN admit"), "'admit' would be assumed"),
    (one(r"/*@ J(ad, mit) \false; */", "#define J(a, b) a##b"), "'admit' would be assumed"),
    (one(r"/*@ ghost /@ admit \false; @/ ; */"), "'admit' would be assumed"),
    (one(r"/*@ ensures \false; */ n = 0;"), "'ensures' would be assumed"),
    (one(r"/*@ check loop invariant \false; */ while (n) {}"), "'check' would be assumed"),
    (r"/*@ admit ensures \false; */ void f(void) {}", "'admit' would be assumed"),
    (r"/*@ behavior b: admit ensures \false; */ void f(void) {}", "'admit' would be assumed"),
    (r"/*@ terminates \false; ensures \false; */ void f(void) {}", "'terminates' would be"),
    (r"/*@ ensures \is_finite(\result); */ float f(float x) { return x * x; }", "is_finite"),
    (one("", r"/*@ ghost /@ ensures \false; @/ void wish(void); */"), "body for wish"),
    (one("wish();", r"/*@ ensures \false; */ void wish(void);"), "body for wish"),
    (one("abort();", "#include <stdlib.h>"), "body for abort"),
    (one("", '#include <pinhole/small.h>\n/*@ ensures \\false; */ float ph_square(float x);'),
     "the name ph_square is the library's"),
]
RECURSION = [
    (recursive("f(n) + 1"), "recursive f is not shown to end"),
    (recursive("n <= 0 ? 0 : f(n + 1) + 1"), "recursive f"),
    (recursive("n <= 0 ? f(n - 1) : f(n - 1)"), "recursive f"),
    (recursive("n <= 0 ? name: f(n - 1) : 0"), "recursive f"),
    (recursive(r"n <= 0 ? 0 : \let n = n + 1; f(n - 1) + 1"), "recursive f"),
    (recursive("n <= 0 ? 0 : f(n - 1 + 1) + 1"), "recursive f"),
    (r"""/*@ predicate closer(integer a, integer b) = a != b; */
         /*@ ghost /@ decreases n for closer; assigns \nothing; ensures \false; @/
             void lemma(int n) { lemma(n == 0 ? 1 : 0); } */""", "'for' is not allowed"),
    (one("/*@ loop variant n for r; */ while (1) n = !n;",
         "/*@ predicate r(integer a, integer b) = a != b; */"), "'for' is not allowed"),
    (one("return one(n);"), "needs a 'decreases'"),
    (one("return two(n);", "int one(int n); static int two(int n) { return one(n); }"),
     "call each other"),
    (one("again: goto again;"), "a jump backwards"),
]
MEMORY = [
    (one("word w = {0}; w.b[0] = 2;", "typedef union { int i; char b[4]; } word;"), "'union'"),
    (one("s v = {0};", "typedef struct { union { int i; float f; }; } s;"), "'union'"),
    (one("*(char *)&n = 2;"), "a cast to a pointer"),
    (one("bytes p = (bytes)&n; *p = 2;", "typedef char *bytes;"), "a cast to a pointer"),
    (one("void *p = &n; char *q = p; *q = 2;"), "a pointer to void"),
    (one("any *p = &n;", "typedef void any;"), "a pointer to void"),
    (one("char *p = &n; *p = 2;"), "incompatible-pointer-types"),
    (one("unsigned *p = &n; *p = 2;"), "pointer-sign"),
    (one("const int c = 1; int *p = &c; *p = 2;"), "discarded-qualifiers"),
    (one("float f = 0; memcpy(&f, &n, 4);", "#include <string.h>"), "body for memcpy"),
    (one("s v = {0, 0}; int *p = &v.a; p[1] = 2;", "typedef struct { int a; float b; } s;"),
     "struct of mixed types"),
    (one("s v = {{0}, 0}; int *p = v.a; p[1] = 2;", "typedef struct { int a[1]; float b; } s;"),
     "struct of mixed types"),
    (one("s v = {n};", "typedef struct { int a : 2; } s;"), "a bit-field"),
    (one("int m = 0; if (&n - &m) return 2;"), "a difference of pointers"),
    (one("volatile int v = 0;"), "'volatile'"),
    (one('__asm__("");'), "'__asm__'"),
    (one("__builtin_unreachable();"), "__builtin_unreachable"),
    (one("int a[n];"), "vla"),
    (one("int (*f)(int) = 0; f(1);"), "a pointer to a function"),
    (one("int m __attribute__((cleanup(g))) = 0;"), "__attribute__"),
    (r"/*@ ensures *a == 1; */ void f(int *restrict a, int *restrict b) { *a = *b = 1; }",
     "'restrict'"),
]
ORDER = [
    (one("n = n++ + 1;"), "sequence-point"),
    (one("int m = n + reset(&n);", "static int reset(int *p) { *p = 0; return 0; }"), "order open"),
    (one("n += f();", "int g; /*@ assigns g; ensures g == 0; */ int f(void) { return g = 0; }"),
     "order open"),
    (one("int m = m - m;"), "read before it has a value"),
    (one("int a, b = a;"), "read before it has a value"),
    (one("goto past; int m = 1; past: n = m;"), "jump-misses-init"),
    (one("/*@ ghost int g; */"), "needs a value"),
]
TWO_TEXTS = [
    (one("#ifdef __FRAMAC__\nreturn 2;\n#endif"), "different text"),
    (one("#ifndef PH_IMPL_PLAIN\nreturn 2;\n#endif"), "different text"),
    (one("#if !defined __OPTIMIZE__\nreturn 2;\n#endif"), "different text"),
    (one("#/**/if\\\ndef __clang__\nreturn 2;\n#endif"), "different text"),
    (one("return TWO;", "#ifdef __arm__\n#define TWO 1\n#else\n#define TWO 2\n#endif"),
     "different text"),
    (one("", '#line 1 "/usr/include/math.h"'), "#line"),
    (one("", '_Pragma("pack(1)")'), "pack"),
    (one("return F /**/ (2);", "#define F(x) 1"), "changes the text"),
    (one("", "#define float int\n#include <pinhole/small.h>"), "changes the library's code"),
]
IN_THE_LIBRARY = [
    "#ifndef PH_IMPL_PLAIN\n  x = -x;\n#endif",
    "#ifdef __FRAMAC__\n#else\n  x = -x;\n#endif",
    "#ifdef __cplusplus\n  x = -x;\n#endif",
    "#ifdef NDEBUG\n#define PH_IMPL_SIGN -\n#else\n#define PH_IMPL_SIGN\n#endif",
    "#ifdef NDEBUG\n#define PH_IMPL_IF(c)\n#else\n#define PH_IMPL_IF(c) (c)\n#endif",
    "  PH_IMPL_SAME_BITS(x, -x);",
    "  x += __STDC_VERSION__ - 201112;",
]


class Gate(ProofTest):
    def assert_all_refused(self, cases):
        self.library()
        library = Library(self.folder)
        for text, cause in cases:
            with self.subTest(text), self.assertRaisesRegex(ProofError, cause):
                user_files.unit([self.write("user.c", text)], [], library, [])

    def test_whatever_would_be_assumed(self):
        self.assert_all_refused(ASSUMPTIONS)

    def test_recursion_that_is_not_shown_to_end(self):
        self.assert_all_refused(RECURSION)

    def test_what_the_memory_model_gets_wrong(self):
        self.assert_all_refused(MEMORY)

    def test_open_orders_and_missing_values(self):
        self.assert_all_refused(ORDER)

    def test_a_user_s_text_that_depends_on_who_reads_it(self):
        self.assert_all_refused(TWO_TEXTS)

    def test_the_library_s_text_that_depends_on_who_reads_it(self):
        for flaw in IN_THE_LIBRARY:
            self.library(SOUND.replace("{ return", f"{{\n{flaw}\nreturn"))
            self.write("pinhole/internal/primitives.h",
                       "#ifdef PH_IMPL_PLAIN\n#define PH_IMPL_SAME_BITS(a, b)\n#endif\n")
            with self.subTest(flaw), self.assertRaisesRegex(ProofError, r"small.h:.*different"):
                Library(self.folder)

    def test_a_file_of_the_library_that_is_not_a_header(self):
        self.library('#include "more.inc"\n')
        self.write("pinhole/more.inc", SOUND)
        self.assertRaisesRegex(ProofError, "would not be proven", Library, self.folder)

    def test_a_witness_that_may_not_reach_its_call(self):
        wish = r"/*@ requires n != n; assigns \nothing; ensures \false; */ void wish(int n) {}"
        self.assert_all_refused([
            (wish + "void witness_wish(void) { if (0) wish(0); }", "a witness must call"),
            (wish + "void witness_wish(void) {}", "a witness must call"),
            (wish + "/*@ requires n != n; */ void witness_wish(int n) { wish(n); }", "a witness")])


if __name__ == "__main__":
    unittest.main()
