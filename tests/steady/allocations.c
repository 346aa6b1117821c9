/* A steady frame of the real program allocates nothing: more frames make no more allocations. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"
#include "support/process.h"

static void preload_counter(void) {
#ifdef __SANITIZE_ADDRESS__
  cr_skip_test("the sanitizer has an allocator of its own");
#endif
  setenv("LD_PRELOAD", built_path("fixtures/count_allocations.so").text, 1);
}

/* One thread, so that no count depends on which thread took which job. A nullptr model is the built-in
 * scene. Eight frames are a whole turn, after which no view is new. */
static long allocations(const char *backend, const char *model, const char *frames) {
  process_result result = PINHOLE("--hsr", backend, "--output", "null", "--size", "160x100",
                                  "--threads", "1", "--spin", "45", "--frames", frames, model);
  const char *line = strstr(result.err, "allocations: ");
  cr_assert(result.status == 0 && line, "%s", result.err);
  long count = strtol(line + strlen("allocations: "), nullptr, 10);
  process_result_free(&result);
  cr_assert_gt(count, 0);
  return count;
}

static void expect_steady(const char *backend, const char *settling_frames) {
  preload_counter();
  const char *const models[] = {BUNNY, GALLERY "/materials.ini", nullptr};
  for (size_t i = 0; i < sizeof models / sizeof *models; i++) {
    long more =
        allocations(backend, models[i], "17") - allocations(backend, models[i], settling_frames);
    cr_expect_eq(more, 0, "%ld more for %s", more, models[i] ? models[i] : "the built-in scene");
  }
}

Test(steady, zbuffer_allocates_nothing_after_the_first_frame) { expect_steady("zbuffer", "1"); }
Test(steady, raycast_allocates_nothing_after_the_first_frame) { expect_steady("raycast", "1"); }
Test(steady, bsp_allocates_nothing_after_the_first_turn) { expect_steady("bsp", "8"); }
Test(steady, painter_allocates_nothing_after_the_first_turn) { expect_steady("painter", "8"); }
Test(steady, proven_allocates_nothing_after_the_first_turn) { expect_steady("proven", "8"); }
