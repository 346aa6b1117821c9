/* The manual's commands and samples work, and its links lead somewhere. */
#include <glib.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "adoption/user.h"

TestSuite(manual, .init = user_installs);

/* A page's commands run in a copy of the tree. What would take minutes is a dry run, and what
 * needs a framebuffer, which `make test-fbdev` has, gets the null output. */
static const char SHELL_PRELUDE[] =
    "export HOME=$PWD; cd page\n"
    "sudo() { \"$@\"; }\n"
    "pinhole() { command pinhole \"${@/#fbdev/null}\"; }\n"
    "make() { case $1 in\n"
    "  test* | check* | prove | lint | mutate* | bench* | accuracy | fuzz* | soak | deb | wheel)\n"
    "    command make -n \"$@\" >/dev/null ;;\n"
    "  uninstall) command make uninstall && command make install ;;\n"
    "  *) command make \"$@\" ;;\n"
    "esac; }\n";

static void try_block(const char *page, const char *language, const char *text) {
  if (strcmp(language, "sh") == 0) {
    g_autofree char *script = g_strconcat(SHELL_PRELUDE, text, nullptr);
    expect_script(script, nullptr);
  } else if (strcmp(language, "c") == 0) {
    scratch_text("sample.c", text);
    expect_script("cc -std=c99 -Wall -Wextra -Werror -c sample.c $(pkg-config --cflags pinhole)\n"
                  "if grep -q 'int main' sample.c; then\n"
                  "  cc sample.o $(pkg-config --libs pinhole-engine) -Wl,-rpath,\"$PREFIX/lib\"\n"
                  "  ./a.out\n"
                  "fi",
                  nullptr);
  } else if (strcmp(language, "python") == 0) {
    scratch_text("sample.py", text);
    setenv("PYTHONPATH", built_path("python").text, 1);
    expect_script(PYTHON " -B sample.py", nullptr);
  } else if (strcmp(language, "ini") == 0) {
    scratch_text("sample.ini", text);
    expect_script("pinhole sample.ini -o sample.png --size 64x48", nullptr);
  } else {
    cr_expect_str_eq(language, "text", "%s has a block in no known language:\n%s", page, text);
  }
}

typedef void (*match_check)(const char *page, const char *first, const char *second);

/* Returns how many matches there were in all pages. */
static int for_matches(const char *pattern, match_check check) {
  glob_t pages;
  cr_assert_eq(glob(TREE "/{.,docs,docs/*,proofs,plugins/*}/*.md", GLOB_BRACE, nullptr, &pages), 0);
  g_autoptr(GRegex) expression =
      g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_DOTALL, 0, nullptr);
  int count = 0;
  for (size_t i = 0; i < pages.gl_pathc; i++) {
    g_autofree char *text = read_whole_file(pages.gl_pathv[i], nullptr);
    g_autoptr(GMatchInfo) match = nullptr;
    for (g_regex_match(expression, text, 0, &match); g_match_info_matches(match); count++) {
      g_autofree char *first = g_match_info_fetch(match, 1);
      g_autofree char *second = g_match_info_fetch(match, 2);
      check(pages.gl_pathv[i], first, second);
      g_match_info_next(match, nullptr);
    }
  }
  globfree(&pages);
  return count;
}

Test(manual, every_code_block_works) {
  expect_script("mkdir page && cp model.obj page && cd \"$TREE\"\n"
                "cp -a .make .ci .clang-* .gitignore CMakeLists.txt Makefile LICENSE README.md "
                "docs host include "
                "plugins proofs tests \"$OLDPWD/page\"\n"
                "mkdir \"$OLDPWD/page/build\" && cd \"$BUILT\"\n"
                "cp -a obj plugins pinhole *.a \"$PREFIX/../page/build\"",
                nullptr);
  cr_expect_gt(for_matches("^ *```(\\w*)\\n(.*?)^ *```$", try_block), 10);
}

static void try_link(const char *page, const char *target, const char *unused) {
  (void)unused;
  g_autofree char *folder = g_path_get_dirname(page);
  g_autofree char *path = g_build_filename(folder, target, nullptr);
  cr_expect_eq(access(path, F_OK), 0, "%s links to %s", page, target);
}

Test(manual, every_link_leads_to_a_file) {
  cr_expect_gt(for_matches("\\]\\(([\\w./-]+)[#)]", try_link), 30);
}

static char *make_rules;

static void try_target(const char *page, const char *target, const char *unused) {
  (void)unused;
  g_autofree char *rule = g_strconcat("\n", target, ":", nullptr);
  cr_expect(strstr(make_rules, rule), "%s names 'make %s'", page, target);
}

Test(manual, every_make_target_exists) {
  process_result run = run_script(MAKE "-pn clean");
  make_rules = run.out;
  cr_expect_gt(for_matches("`make ([a-z-]*[a-z])[` ]", try_target), 20);
  process_result_free(&run);
}
