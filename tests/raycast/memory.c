/* The linker sends this program's allocations through the wrappers below (suite.mk). */
#include <criterion/criterion.h>
#include <errno.h>

#include "check/cameras.h"
#include "check/scenes.h"
#include "check/trial.h"

extern const ph_plugin pinhole_plugin;

static atomic_long allocations, doomed_allocation = -1;

static bool may_allocate(void) { return allocations++ != doomed_allocation; }

#define WRAP(type, name, parameters, arguments, refusal)                                           \
  type real_##name parameters __asm__("__real_" #name);                                            \
  type wrap_##name parameters __asm__("__wrap_" #name);                                            \
  type wrap_##name parameters { return may_allocate() ? real_##name arguments : (refusal); }

WRAP(void *, malloc, (size_t size), (size), nullptr)
WRAP(void *, calloc, (size_t count, size_t size), (count, size), nullptr)
WRAP(void *, realloc, (void *block, size_t size), (block, size), nullptr)
WRAP(void *, aligned_alloc, (size_t alignment, size_t size), (alignment, size), nullptr)
WRAP(int, posix_memalign, (void **to, size_t alignment, size_t size), (to, alignment, size), ENOMEM)

static void discard(const ph_tile_sink *sink, const ph_tile *tile) { (void)sink, (void)tile; }

Test(memory, a_frame_allocates_nothing) {
  test_scene scene = ball_scene(30);
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, 640, 480).view;
  trial run;
  failure why;
  cr_assert(trial_start(&run, pinhole_plugin.functions, test_scene_geometry(&scene), &why));
  long before = allocations;
  cr_assert_gt(before, 0);
  cr_assert(run.backend->render(&run.lent.host, run.prepared, &view, &(ph_tile_sink){discard}));
  cr_expect_eq(allocations, before);
  trial_close(&run);
  test_scene_free(&scene);
}

Test(memory, each_failed_allocation_is_reported) {
  test_scene scene = ball_scene(30);
  trial run;
  failure why;
  cr_assert(trial_open(&run, pinhole_plugin.functions, 1, PH_CPU_BASELINE, &why));
  long survivors = 0;
  for (;; survivors++) {
    doomed_allocation = allocations + survivors;
    if (trial_prepare(&run, test_scene_geometry(&scene), &why)) break;
    cr_assert_str_eq(why.text, "out of memory");
  }
  cr_expect_gt(survivors, 0);
  cr_expect_leq(allocations, doomed_allocation, "a failed allocation went unnoticed");
  doomed_allocation = -1;
  trial_close(&run);
  test_scene_free(&scene);
}
