#include "adoption/user.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void expect_script(const char *script, const char *wanted) {
  process_result run = run_script(script);
  cr_assert_eq(run.status, 0, "status %d from:\n%s\n%s%s", run.status, script, run.out, run.err);
  cr_expect(!wanted || strstr(run.out, wanted), "no '%s' from:\n%s\n%s", wanted, script, run.out);
  process_result_free(&run);
}

void user_arrives(void) {
  static const char *const inherited[] = {"MAKEFLAGS", "MFLAGS",  "MAKELEVEL",          "BUILD",
                                          "ARGS",      "DESTDIR", "PINHOLE_PLUGIN_PATH"};
  for (size_t i = 0; i < sizeof inherited / sizeof *inherited; i++) unsetenv(inherited[i]);
  setenv("TREE", TREE, 1);
  setenv("KEPT", TREE "/tests/adoption/kept", 1);
  /* As the tree's own make spells it, so that it finds everything up to date. */
  file_path built = built_path("");
  built.text[strlen(built.text) - 1] = '\0';
  bool is_in_tree = strncmp(built.text, TREE "/", sizeof TREE) == 0;
  setenv("BUILT", built.text + (is_in_tree ? sizeof TREE : 0), 1);
  scratch_text("model.obj",
               "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
}

void user_installs(void) {
  user_arrives();
  char *path;
  cr_assert(asprintf(&path, "%s:%s", scratch_path("prefix/bin").text, getenv("PATH")) > 0);
  setenv("PATH", path, 1);
  free(path);
  setenv("PREFIX", scratch_path("prefix").text, 1);
  setenv("PKG_CONFIG_PATH", scratch_path("prefix/share/pkgconfig").text, 1);
  expect_script(MAKE "install", nullptr);
}
