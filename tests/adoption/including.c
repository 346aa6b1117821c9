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
