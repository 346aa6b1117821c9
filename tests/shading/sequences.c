/* A frame does not depend on those that were drawn before it. */
#include <string.h>

#include "scenes/staging.h"

#define AS_PPM "--size", "300x200", "--set", "format=ppm", "-o", "-"

enum { FRAME_BYTES = 3 * 300 * 200 };

/* The box swings from one side of the picture to the other, and back. */
static void expect_no_trail(const char *more) {
  const char *path = new_scene();
  add("[object]|shape = box|position = 3 0.5 0|color = red|glow = 1");
  add("[camera]|target = 0 0 0|eye = 0 0 9|ortho-height = 6|background = blue|%s", more);
  FOR_BACKENDS(hsr) {
    process_result run = PINHOLE(path, AS_PPM, "--hsr", hsr, "--frames", "3", "--spin", "180");
    const size_t size = run.out_size / 3;
    cr_assert_gt(size, FRAME_BYTES, "%s", run.err);
    cr_expect(memcmp(run.out, run.out + size, size) != 0, "%s: it does not move", hsr);
    cr_expect(memcmp(run.out, run.out + 2 * size, size) == 0, "%s, with '%s'", hsr, more);
    process_result_free(&run);
  }
}

Test(sequence, what_has_moved_leaves_no_trail) {
  expect_no_trail("");
  expect_no_trail("samples = 4|edges = outline");
  expect_no_trail("viewport = 0.1 0.1 0.9 0.9");
  expect_no_trail("[camera]|order = 1|viewport = 0 0 0.3 0.3|background = green");
}
