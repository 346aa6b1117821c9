/* Each way of getting libpinhole into a program. */
#include <stdlib.h>

#include "adoption/user.h"

TestSuite(embedding, .init = user_installs);

/* The first sample of the manual's page. */
#define EXAMPLE "sed -n '/^```c/,/^```$/{/^```$/q;/^```/!p}' \"$TREE/docs/engine.md\" >example.c\n"
#define EXAMPLE_SAYS "the middle is "

Test(embedding, cmake_in_a_prefix_that_has_moved) {
  scratch_text("CMakeLists.txt", "cmake_minimum_required(VERSION 3.10)\n"
                                 "project(example C)\n"
                                 "find_package(pinhole REQUIRED)\n"
                                 "add_executable(example example.c)\n"
                                 "target_link_libraries(example pinhole::engine)\n");
  expect_script(EXAMPLE "mv \"$PREFIX\" 'moved here'\n"
                        "cmake -B out -DCMAKE_PREFIX_PATH=\"$PWD/moved here\"\n"
                        "cmake --build out && out/example",
                EXAMPLE_SAYS);
}

/* The library is found by a relative path, and the program then leaves the folder. */
Test(embedding, a_copy_that_ships_with_the_program) {
  scratch_text("leave.c", "#include <unistd.h>\n"
                          "__attribute__((constructor)) void leave(void) { chdir(\"..\"); }\n");
  expect_script(EXAMPLE
                "mkdir -p app/lib && cp -RL \"$PREFIX\"/lib/{libpinhole.so.0,pinhole} app/lib\n"
                "cc example.c leave.c $(pkg-config --cflags --libs pinhole-engine) -o app/example\n"
                "rm -r \"$PREFIX\" && cd app && LD_LIBRARY_PATH=lib ./example",
                EXAMPLE_SAYS);
}

Test(embedding, the_library_exports_the_headers_functions_and_no_other) {
  expect_script("nm -D --defined-only \"$PREFIX/lib/libpinhole.so\" | sed -n 's/.* T "
                "\\(.*\\)@@.*/\\1/p' | sort >found\n"
                "sed -n 's/^PH_ENGINE_API .*[ *]\\(ph_[a-z_]*\\)(.*/\\1/p' "
                "\"$PREFIX/include/pinhole/engine.h\" | sort | diff - found\n"
                "cat found",
                "ph_scene_render");
}

/* Thread-local variables are let through: each is set only during a call. */
Test(embedding, the_library_has_no_variable_and_cannot_print_exit_or_handle_a_signal) {
  expect_script(
      "cd \"$PREFIX/lib\"; objdump -t libpinhole.so >symbols; grep -q ph_scene_render symbols\n"
      "if grep -E ' O \\.(bss|data)\\s' symbols | grep -vE 'completed|__(dso|TMC|cpu)'; then exit "
      "1; fi\n"
      "if nm -Du libpinhole.so | grep -wE "
      "'stdout|stderr|printf|puts|_?exit|atexit|signal|sigaction'; then exit 1; fi",
      nullptr);
}

Test(embedding, more_frames_make_no_more_allocations) {
  scratch_text("frames.c",
               "#include <pinhole/engine.h>\n"
               "#include <stdlib.h>\n"
               "static ph_rgba8 color[64]; static float depth[64]; static ph_vec3 normals[64];\n"
               "int main(int count, char **words) {\n"
               "  ph_scene *scene = ph_scene_create(ph_engine_create(1, 0), 0);\n"
               "  bool ok = ph_scene_add_file(scene, \"model.obj\", 0);\n"
               "  while (ok && --count)\n"
               "    ok = ph_scene_set(scene, \"azimuth\", words[count], 0) &&\n"
               "         ph_scene_render(scene, &(ph_images){8, 8, color, depth, normals}, 0);\n"
               "  return !ok;\n"
               "}\n");
  setenv("COUNTER", built_path("fixtures/count_allocations.so").text, 1);
  expect_script(
      "cc frames.c $(pkg-config --cflags --libs pinhole-engine) -Wl,-rpath,\"$PREFIX/lib\"\n"
      "LD_PRELOAD=$COUNTER ./a.out 10 2>one; LD_PRELOAD=$COUNTER ./a.out 10 20 30 2>three\n"
      "diff one three && cat one",
      "allocations: ");
}
