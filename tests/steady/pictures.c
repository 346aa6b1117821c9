/* The finished picture depends neither on the threads nor on the instruction set. */
#include <criterion/criterion.h>

#include "support/files.h"
#include "support/picture.h"

/* The width fills no vector or tile evenly. A nullptr model is the built-in scene, which has effects. */
static picture draw(const char *backend, const char *model, const char *threads, const char *cpu) {
  return LEVELS("--hsr", backend, "--size", "203x131", "--threads", threads, "--cpu", cpu, model);
}

static void expect_one_picture(const char *backend) {
  static const char *const models[] = {BUNNY, nullptr};
  static const char *const setups[][2] = {{"3", "avx2"}, {"2", "avx512"}};
  for (size_t m = 0; m < 2; m++) {
    picture first = draw(backend, models[m], "1", "baseline");
    for (size_t s = 0; s < 2; s++) {
      picture other = draw(backend, models[m], setups[s][0], setups[s][1]);
      cr_expect_eq(fraction_alike(first, other, 0), 1, "%s, %s threads, at most %s",
                   models[m] ? models[m] : "the built-in scene", setups[s][0], setups[s][1]);
      picture_free(&other);
    }
    picture_free(&first);
  }
}

Test(steady, zbuffer_draws_one_picture) { expect_one_picture("zbuffer"); }
Test(steady, raycast_draws_one_picture) { expect_one_picture("raycast"); }
Test(steady, bsp_draws_one_picture) { expect_one_picture("bsp"); }
Test(steady, painter_draws_one_picture) { expect_one_picture("painter"); }
Test(steady, proven_draws_one_picture) { expect_one_picture("proven"); }
