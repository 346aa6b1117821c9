#include "app/session.h"

#include "core/clock.h"
#include "core/task.h"
#include "plugins/catalog.h"

static bool load_world(void *context, services *lent, failure *why) {
  session *s = context;
  double start = now_ms();
  s->description = s->asked->file ? scene_of_model(s->asked->file) : scene_built_in();
  bool loaded = world_load(&s->subject, &s->description, lent, why);
  s->figures.load_ms = now_ms() - start;
  return loaded;
}

static bool place_camera(session *s, failure *why) {
  camera_settings settings = camera_defaults();
  if (!options_adjust_camera(s->asked, &settings, why)) return false;
  if (!camera_place(&s->first_view, &settings, &s->subject, why)) return false;
  s->seen_by = s->first_view;
  return true;
}

bool session_open(session *s, const options *asked, failure *why) {
  *s = (session){.asked = asked, .hsr.subject = &s->subject};
  ph_cpu_level level = available_cpu_level();
  if (asked->cpu_level < level) level = asked->cpu_level;
  return services_open(&s->lent, asked->threads ? asked->threads : available_threads(), level,
                       why) &&
         plugin_find(&s->hsr.code, asked->hsr, PH_PLUGIN_HSR, why) &&
         plugin_find(&s->out.code, asked->output, PH_PLUGIN_OUTPUT, why) &&
         task_run("loading", &s->lent.host, load_world, s, why) && place_camera(s, why) &&
         display_open(&s->out, asked, &s->lent, why);
}

bool session_draw(session *s, ph_surface surface, const char *status, const char *overlay,
                  failure *why) {
  frame_request request = {s->hsr.prepared ? &s->hsr : NULL, &s->seen_by, surface,
                           s->asked->channel};
  ph_frame frame;
  double start = now_ms();
  if (!render_frame(&s->buffers, &s->lent, &request, &frame, why)) return false;
  if (request.hsr) stats_add_frame(&s->figures, now_ms() - start);
  frame.status = status;
  frame.overlay = overlay;
  return display_present(&s->out, &s->lent, &frame, why);
}

void session_close(session *s) {
  failure ignored; /* Only a session that has failed already still has its output open. */
  (void)display_close(&s->out, &s->lent, &ignored);
  plugin_unload(&s->out.code);
  backend_close(&s->hsr);
  renderer_free(&s->buffers);
  world_free(&s->subject);
  services_close(&s->lent);
}
