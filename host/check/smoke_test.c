#include "check/smoke_test.h"

#include "check/cameras.h"
#include "check/isolation.h"
#include "check/scenes.h"
#include "check/trial.h"

/* The viewer waits meanwhile. A backend that is merely slow gets the benefit of the doubt. */
enum { LOAD_PATIENCE_MS = 5000, FRAME_PATIENCE_MS = 200 };

static bool start(void *copied, failure *why) { return plugin_start(copied, ANY_PLUGIN_KIND, why); }

static bool draw_frame(void *copied, failure *why) {
  if (!plugin_start(copied, PH_PLUGIN_HSR, why)) return false;
  const ph_hsr_functions *backend = ((plugin *)copied)->descriptor->functions;
  test_scene scene = ball_scene(2);
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, 40, 30).view;
  trial run;
  bool ok = trial_open(&run, backend, 1, available_cpu_level(), why) &&
            trial_prepare(&run, test_scene_geometry(&scene), why) && trial_draw(&run, &view, why);
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}

/* A mere failure is left for the real thing to report. */
static bool survives(plugin *copied, ph_plugin_kind kind, failure *why) {
  outcome result = run_isolated(start, copied, LOAD_PATIENCE_MS);
  if (result.how == ENDED_IN_CRASH || result.how == ENDED_BY_TIMEOUT)
    return fail(why, "%s: while being loaded, %s", copied->path, result.why.text);
  if (kind == PH_PLUGIN_HSR) result = run_isolated(draw_frame, copied, FRAME_PATIENCE_MS);
  return result.how != ENDED_IN_CRASH ||
         fail(why, "%s: on a trial frame, %s", copied->path, result.why.text);
}

bool plugin_load_smoke_tested(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why) {
  if (!plugin_read(loaded, path, kind, why)) return false;
  if (survives(loaded, kind, why)) return plugin_start(loaded, kind, why);
  plugin_unload(loaded);
  return false;
}
