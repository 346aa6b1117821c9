/* Each way of getting the headers into a program. */
#include <math.h>
#include <stdio.h>

#include "adoption/user.h"

#define STRICT "-Wall -Wextra -Wconversion -pedantic -Werror "
#define CLIENT_SAYS "every promise holds"

TestSuite(including, .init = user_installs);

Test(including, a_copy_of_the_folder) {
  expect_script("mkdir third && cp -R \"$TREE/include/pinhole\" third\n"
                "cc -std=c99 -Ithird " STRICT "\"$KEPT/client.c\" -lm && ./a.out",
                CLIENT_SAYS);
}

Test(including, the_single_header) {
  expect_script(MAKE
                "single-header\n"
                "mkdir pinhole && (cd \"$TREE\" && cp \"$BUILT/pinhole.h\" \"$OLDPWD/pinhole\")\n"
                "cc -std=c99 -I. " STRICT "\"$KEPT/client.c\" -lm && ./a.out\n"
                "c++ -xc++ -std=c++11 -fsyntax-only " STRICT "pinhole/pinhole.h",
                CLIENT_SAYS);
}

Test(including, pkg_config) {
  expect_script("cc \"$KEPT/client.c\" $(pkg-config --cflags --libs 'pinhole >= 0.1') && ./a.out",
                CLIENT_SAYS);
}

Test(including, cmake) {
  scratch_text("CMakeLists.txt", "cmake_minimum_required(VERSION 3.10)\n"
                                 "project(client C)\n"
                                 "find_package(pinhole 0.1 REQUIRED)\n"
                                 "add_executable(client $ENV{KEPT}/client.c)\n"
                                 "target_link_libraries(client pinhole::pinhole)\n");
  expect_script("cmake -B out -DCMAKE_PREFIX_PATH=\"$PREFIX\" && cmake --build out && out/client",
                CLIENT_SAYS);
}

Test(including, cmake_keeps_to_a_range_of_versions) {
  scratch_text("CMakeLists.txt", "cmake_minimum_required(VERSION 3.19)\n"
                                 "project(client NONE)\n"
                                 "find_package(pinhole ${RANGE} REQUIRED)\n");
  expect_script(
      "v=$(pkg-config --modversion pinhole)\n"
      "finds() { cmake -B \"out$1\" -DCMAKE_PREFIX_PATH=\"$PREFIX\" -DRANGE=\"$1\" &>log; }\n"
      "for range in \"0.0.1...$v\" '0.1...<99' \"0.0.1...<$v\" 0.0.1...0.0.9 98...99; do\n"
      "  if finds \"$range\"; then printf 'yes '; else printf 'no '; fi\n"
      "done",
      "yes yes no no no ");
}

Test(including, cmake_takes_the_source_tree_as_it_is) {
  scratch_text("current.cmake", "cmake_minimum_required(VERSION 4.4)\n");
  process_result version = run_script("cmake --version && ! cmake -P current.cmake");
  bool is_old = version.status == 0;
  process_result_free(&version);
  if (is_old) cr_skip_test("the source tree needs CMake 4.4");
  scratch_text("CMakeLists.txt", "cmake_minimum_required(VERSION 4.4)\n"
                                 "project(client C)\n"
                                 "if(FETCH)\n"
                                 "  include(FetchContent)\n"
                                 "  FetchContent_Declare(pinhole SOURCE_DIR $ENV{TREE})\n"
                                 "  FetchContent_MakeAvailable(pinhole)\n"
                                 "else()\n"
                                 "  add_subdirectory($ENV{TREE} pinhole)\n"
                                 "endif()\n"
                                 "add_executable(client $ENV{KEPT}/client.c)\n"
                                 "target_link_libraries(client pinhole::pinhole)\n");
  expect_script("for fetch in ON OFF; do\n"
                "  cmake -B $fetch -DFETCH=$fetch >log && cmake --build $fetch >log\n"
                "done\n"
                "ON/client >log && OFF/client",
                CLIENT_SAYS);
}

Test(including, operators_for_cpp) {
  scratch_text(
      "main.cpp",
      "#include <pinhole/operators.hpp>\n"
      "static const ph_convention api = PH_VULKAN_INIT;\n"
      "int main() {\n"
      "  ph_vec3 a{1, 2, 3}, b{4, 6, 9};\n"
      "  ph_quat half_turn{0, 0, 1, 0};\n"
      "  ph_mat4 m = ph_mat4_translate(a) * ph_mat4_scale(b);\n"
      "  ph_vec2 p{1, 2};\n"
      "  p += p, p *= 3, p /= 2, p -= ph_vec2{1, 1};\n"
      "  return !(api.y_down && 2 * a - b / a == ph_vec3{-2, 1, 3} && a * b != -a &&\n"
      "           m * ph_vec4{1, 1, 1, 1} == ph_vec4{5, 8, 12, 1} && p == ph_vec2{2, 5} &&\n"
      "           half_turn * a == ph_vec3{-1, -2, 3} && ph_mat3_from_mat4(m) * a == a * b &&\n"
      "           half_turn * half_turn == -ph_quat_identity());\n"
      "}\n");
  expect_script("c++ -std=c++11 " STRICT
                "main.cpp $(pkg-config --cflags --libs pinhole) && ./a.out",
                nullptr);
}

Test(including, ignoring_a_result_warns) {
  scratch_text("main.c", "#include <pinhole/vector.h>\n"
                         "void f(ph_vec3 v) { ph_vec3_normalize(v); }\n");
  expect_script("cc -c main.c $(pkg-config --cflags pinhole) 2>&1", "unused-result");
}

Test(including, opengl_puts_points_where_geometry_says) {
  static const double points[][3] = {{2, -1, 0}, {0, 1, 2}, {-1, 4, -1}};
  process_result run = run_script("cc \"$TREE/docs/examples/opengl.c\" $(pkg-config --cflags "
                                  "--libs pinhole osmesa) && ./a.out");
  char wanted[64] = "";
  /* The eye is 5 away along (0.6, 0, 0.8), and the focal length is 60 pixels. */
  for (int i = 0, used = 0; i < 3; i++) {
    const double *p = points[i], right = 0.8 * p[0] - 0.6 * p[2],
                 depth = 5 - 0.6 * p[0] - 0.8 * p[2];
    used += snprintf(wanted + used, sizeof wanted - used, "%g %g\n", floor(80 + 60 * right / depth),
                     floor(60 + 60 * p[1] / depth));
  }
  cr_expect_str_eq(run.out, wanted, "%s%s", run.out, run.err);
  process_result_free(&run);
}
