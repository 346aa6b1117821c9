/* Plugins that are built outside the tree, as their authors would. */
#include <criterion/criterion.h>
#include <unistd.h>

#include "engine/plugins/loader.h"
#include "support/files.h"
#include "support/process.h"

static void shell(const char *command) {
  cr_assert_eq(system(command), 0, "%s", command); // NOLINT(bugprone-command-processor)
}

/* The template, and headers that pkg-config knows of, in a folder of their own. */
static void set_up(void) {
  cr_assert_eq(chdir(scratch_path(".").text), 0);
  setenv("SOURCE", SOURCE_FOLDER, true);
  setenv("PKG_CONFIG_PATH", ".", true);
  unsetenv("MAKEFLAGS");
  scratch_text("pinhole.pc", "Name: pinhole\nDescription: -\nVersion: 0\nCflags: -Iinstalled\n");
  shell("cp \"$SOURCE\"/plugins/template/* . && rm -f ./*.so && mkdir installed && "
        "cp -r \"$SOURCE\"/include/pinhole installed");
}

TestSuite(template, .init = set_up);

static process_result succeeded(process_result run) {
  cr_assert_eq(run.status, 0, "%s%s", run.out, run.err);
  return run;
}

static void expect_same_output(process_result a, process_result b, size_t tail, size_t tolerance) {
  size_t differing = 0;
  cr_assert(succeeded(a).out_size >= tail && succeeded(b).out_size >= tail);
  for (size_t i = 1; i <= tail; i++) differing += a.out[a.out_size - i] != b.out[b.out_size - i];
  cr_expect_leq(differing, tolerance);
  process_result_free(&a);
  process_result_free(&b);
}

Test(template, builds_with_one_command_conforms_and_works) {
  shell("make -s 2>warnings && test ! -s warnings");
  static const char *const built[] = {"my-hsr.so", "my-output.so", "my-import.so"};
  for (size_t i = 0; i < 3; i++) {
    process_result run =
        succeeded(PINHOLE("--check-plugin", built[i], "pyramid.tri", "--check-timeout", "600"));
    cr_expect(!strstr(run.out, "add a file"), "%s", run.out);
    process_result_free(&run);
  }

  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  scratch_text("pyramid.obj", "v -1 0 1\nv 1 0 1\nv 0 1.5 0\nv 1 0 -1\nv -1 0 -1\n"
                              "f 1 2 3\nf 2 4 3\nf 4 5 3\nf 5 1 3\n");
  process_result expected = PINHOLE("pyramid.obj", "--size", "64x48", "--shadow", "-o", "a.ppm");
  free(expected.out);
  expected.out = read_whole_file("a.ppm", &expected.out_size);
  expect_same_output(PINHOLE("pyramid.tri", "--size", "64x48", "--shadow", "-o", "-", "--hsr",
                             "my-hsr", "--output", "my-output"),
                     expected, 64 * 48 * 3, 30);
}

Test(template, the_headers_suit_c99_and_cxx11) {
  shell(
      "cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -Iinstalled -fsyntax-only my-*.c");
  scratch_text("mine.cpp",
               "#include <pinhole/plugin.h>\n"
               "static const ph_hsr_functions none = {};\n"
               "PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {PH_PLUGIN_ABI,\n"
               "  sizeof(ph_plugin), PH_PLUGIN_HSR, \"mine\", \"\", &none, nullptr};\n");
  shell("c++ -std=c++11 -pedantic -Wall -Werror -Iinstalled -shared -fPIC -fvisibility=hidden "
        "mine.cpp -o mine.so");
  plugin loaded;
  failure why;
  cr_assert_not(plugin_load(&loaded, "mine.so", PH_PLUGIN_HSR, &why));
  cr_assert(strstr(why.text, "a required function is NULL"), "%s", why.text);
}

Test(template, a_library_beside_the_plugin_is_found_and_one_that_stays_loaded_is_not_reused) {
  scratch_text("beside.c", "int beside(void) { return 1; }\n");
  shell("cc -shared -fPIC beside.c -o libbeside.so");
  for (int version = 0; version < 2; version++) {
    if (version) shell("sed -i 's/\"my-output\"/\"second\"/' my-output.c");
    shell("make -sB my-output.so CFLAGS=-O0 PINHOLE_CFLAGS=-Iinstalled PKG_CONFIG=false "
          "LDLIBS='-L. -Wl,--no-as-needed -lbeside -Wl,-z,nodelete,-rpath,\\$$ORIGIN'");
    plugin loaded;
    failure why;
    cr_assert(plugin_load(&loaded, "my-output.so", PH_PLUGIN_OUTPUT, &why), "%s", why.text);
    cr_expect_str_eq(loaded.descriptor->name, version ? "second" : "my-output");
    plugin_unload(&loaded);
  }
}
