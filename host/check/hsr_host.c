/* Rules on what the host lends: threads, the CPU level and progress. */
#include "check/cameras.h"
#include "check/hsr_rules.h"
#include "check/scenes.h"
#include "check/trial.h"

/* Small and large triangles, and enough of them to share among threads. */
static test_scene mixed_scene(void) {
  test_scene scene = ball_scene(30), soup = soup_scene(6, 40, 0.8F);
  for (const ph_vec3 *p = soup.positions; p < soup.positions + 3 * soup.count; p += 3)
    test_scene_add(&scene, p[0], p[1], p[2]);
  test_scene_free(&soup);
  return scene;
}

static bool identical(const picture *a, const picture *b, failure *why) {
  for (size_t at = 0; at < a->count; at++)
    if (a->ids[at] != b->ids[at] || a->depths[at] != b->depths[at])
      return fail(why, "pixel (%zu, %zu) has triangle %u at depth %.9g, not %u at %.9g",
                  at % a->width, at / a->width, a->ids[at], a->depths[at], b->ids[at],
                  b->depths[at]);
  return covered_pixels(a) > 0 || fail(why, "nothing is seen");
}

static bool same_as_one_thread(const ph_hsr_functions *backend, uint32_t thread_count,
                               ph_cpu_level level, failure *why) {
  test_scene scene = mixed_scene();
  trial usual = {0}, other = {0};
  bool ok = trial_open(&usual, backend, 1, available_cpu_level(), why) &&
            trial_open(&other, backend, thread_count, level, why) &&
            trial_prepare(&usual, test_scene_geometry(&scene), why) &&
            trial_prepare(&other, test_scene_geometry(&scene), why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, 171, 133);
    ok = (trial_draw(&usual, &camera.view, why) && trial_draw(&other, &camera.view, why) &&
          identical(&other.drawn, &usual.drawn, why)) ||
         fail(why, "%u threads, level %d, %s camera: %s", thread_count, (int)level, camera.name,
              why->text);
  }
  trial_close(&usual);
  trial_close(&other);
  test_scene_free(&scene);
  return ok;
}

bool check_thread_counts(const ph_hsr_functions *backend, failure *why) {
  return same_as_one_thread(backend, 2, available_cpu_level(), why) &&
         same_as_one_thread(backend, 7, available_cpu_level(), why);
}

bool check_cpu_levels(const ph_hsr_functions *backend, failure *why) {
  for (ph_cpu_level level = PH_CPU_BASELINE; level < available_cpu_level(); level++)
    if (!same_as_one_thread(backend, 1, level, why)) return false;
  return true;
}

/* A user who moves on after some reports of progress. */
typedef struct {
  trial run; /* First, so that the callback finds the rest. */
  atomic_int patience;
  atomic_bool saw_bad_fraction;
} impatient_user;

static bool lose_patience(const ph_host *host, float fraction) {
  impatient_user *user = (impatient_user *)host;
  if (!(fraction >= 0 && fraction <= 1)) user->saw_bad_fraction = true;
  if (user->patience-- <= 0) user->run.lent.cancelled = true;
  return !user->run.lent.cancelled;
}

/* A quick call need not report progress, but one that was told to stop must have stopped. */
static bool obeyed(impatient_user *user, const char *call, bool succeeded, failure *why) {
  if (user->saw_bad_fraction) return fail(why, "%s reported progress outside 0 to 1", call);
  if (!atomic_exchange(&user->run.lent.cancelled, false)) return succeeded;
  return !succeeded || fail(why, "%s succeeded although it was cancelled", call);
}

static void keep_message(const ph_host *host, const char *message) {
  fail(&((services *)host)->cause, "%s", message);
}

static bool cancels_after(const ph_hsr_functions *backend, ph_geometry geometry, int reports,
                          failure *why) {
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, 171, 133).view;
  impatient_user user = {.patience = reports};
  trial *run = &user.run, usual = {0};
  bool ok = trial_open(run, backend, 2, available_cpu_level(), why);
  run->lent.host.progress = lose_patience;
  run->lent.host.fail = keep_message;
  ok = ok && obeyed(&user, "prepare", trial_prepare(run, geometry, why), why);

  user.patience = INT32_MAX;
  ok = ok && (run->prepared || trial_prepare(run, geometry, why));
  user.patience = reports;
  ok = ok && obeyed(&user, "render", trial_draw(run, &view, why), why);
  if (run->lent.cause.text[0]) ok = fail(why, "it gave a message: %s", run->lent.cause.text);

  /* The handle is as good as before. */
  user.patience = INT32_MAX;
  ok = ok && trial_draw(run, &view, why) && trial_start(&usual, backend, geometry, why) &&
       trial_draw(&usual, &view, why) && identical(&run->drawn, &usual.drawn, why);
  trial_close(run);
  trial_close(&usual);
  return ok;
}

bool check_cancel(const ph_hsr_functions *backend, failure *why) {
  test_scene scene = mixed_scene();
  bool ok = true;
  for (int reports = 0; ok && reports <= 4; reports += 2)
    ok = cancels_after(backend, test_scene_geometry(&scene), reports, why) ||
         fail(why, "cancelled after %d reports: %s", reports, why->text);
  test_scene_free(&scene);
  return ok;
}
