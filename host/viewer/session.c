#include "viewer/session.h"

#include "engine/core/clock.h"
#include "engine/plugins/catalog.h"
#include "viewer/mapping.h"
#include "viewer/messages.h"
#include "viewer/signals.h"
#include "viewer/task.h"

enum { OTHER_DISPLAYS = MAX_DISPLAYS - 1 };

static bool load_content(void *context, services *lent, failure *why) {
  session *s = context;
  s->shown = content_load(s->asked, &s->sources, lent, why);
  return s->shown != NULL;
}

static bool find_plugins(session *s, failure *why) {
  const options *asked = s->asked;
  for (size_t i = 0; i < OTHER_DISPLAYS; i++)
    if (asked->displays[i + 1].output &&
        !plugin_find(&s->connected[i].code, asked->displays[i + 1].output, PH_PLUGIN_OUTPUT, why))
      return false;
  return plugin_find(&s->hsr.code, asked->hsr, PH_PLUGIN_HSR, why) &&
         (!asked->compared_hsr ||
          plugin_find(&s->compared.code, asked->compared_hsr, PH_PLUGIN_HSR, why)) &&
         display_find_first(&s->out, asked, why);
}

static bool open_displays(session *s, failure *why) {
  for (size_t i = 0; i < OTHER_DISPLAYS; i++)
    if (s->connected[i].code.library &&
        !display_open(&s->connected[i], s->asked, s->asked->displays[i + 1].path, &s->lent, why))
      return false;
  return display_open(&s->out, s->asked, s->asked->displays[0].path, &s->lent, why);
}

static void show_warning(const ph_host *host, const char *text) {
  (void)host;
  message("warning: %s", text);
}

bool session_open(session *s, const options *asked, failure *why) {
  *s = (session){.asked = asked};
  ph_cpu_level level = available_cpu_level();
  if (asked->cpu_level < level) level = asked->cpu_level;
  if (!services_open(&s->lent, asked->threads ? asked->threads : available_threads(), level, why))
    return false;
  s->lent.host.warn = show_warning;
  s->lent.mapper = &GUARDED_MAPPER;
  s->lent.confines_files = asked->confine;
  if (!find_plugins(s, why) || !task_run("loading", &s->lent.host, load_content, s, why))
    return false;
  s->hsr.subject = s->compared.subject = &s->shown->subject;
  if (asked->compared_hsr &&
      !task_run("preparing", &s->lent.host, backend_prepare, &s->compared, why))
    return false;
  return open_displays(s, why) &&
         head_open(&s->head, asked->head, display_surface(&s->out).interactive, why);
}

static frame_request request_for(const session *s, uint32_t display_number, ph_surface surface) {
  return (frame_request){s->hsr.prepared ? &s->hsr : NULL,
                         &s->shown->cameras,
                         display_number,
                         surface,
                         s->asked->channel,
                         s->asked->transparent,
                         s->asked->stats};
}

static bool draw_connected(session *s, uint32_t index, failure *why) {
  const display *out = &s->connected[index];
  if (!out->handle || !s->hsr.prepared) return true;
  frame_request request = request_for(s, index + 2, display_surface(out));
  ph_frame frame;
  return request.surface.busy || (render_frame(&s->frames.parts, &s->lent, &request, &frame, why) &&
                                  display_present(out, &s->lent, &frame, why));
}

bool session_render(session *s, ph_surface surface, float resolution, failure *why) {
  for (uint32_t i = 0; i < OTHER_DISPLAYS; i++)
    if (!draw_connected(s, i, why)) return false;
  double start = now_ms();
  if (!compose_frame(&s->frames, &s->lent, request_for(s, 1, surface),
                     s->compared.prepared ? &s->compared : NULL, resolution, &s->frame, why))
    return false;
  s->render_ms = now_ms() - start;
  if (s->hsr.prepared) stats_add_frame(&s->figures, s->render_ms);
  return true;
}

bool session_present(session *s, const char *status, const char *overlay, failure *why) {
  s->frame.status = status;
  s->frame.overlay = overlay;
  return display_present(&s->out, &s->lent, &s->frame, why);
}

void session_check_backend(const session *s) {
  const rig *all = &s->shown->cameras;
  bool wanted = false;
  for (uint32_t i = 0; i < all->count; i++)
    wanted |= all->cameras[i].settings.depth_format != PH_DEPTH_REVERSED;
  if (wanted && !plugin_extension(&s->hsr.code, PH_HSR_DEPTH_FORMATS))
    message("warning: %s has no choice of depth formats", backend_name(&s->hsr));
}

/* Devices are given back in the opposite order to that of opening, in case two share one. */
void session_stop_process(session *s) {
  for (size_t i = MAX_DISPLAYS; i > 0; i--) {
    const display *out = session_display(s, i % MAX_DISPLAYS);
    if (out->handle && display_functions(out)->suspend)
      display_functions(out)->suspend(out->handle);
  }
  signals_stop_now();
  for (size_t i = 1; i <= MAX_DISPLAYS; i++) {
    const display *out = session_display(s, i % MAX_DISPLAYS);
    if (out->handle && display_functions(out)->resume) display_functions(out)->resume(out->handle);
  }
}

bool session_close_displays(session *s, failure *why) {
  failure later;
  bool ok = display_close(&s->out, &s->lent, why);
  for (size_t i = OTHER_DISPLAYS; i-- > 0;)
    ok &= display_close(&s->connected[i], &s->lent, ok ? why : &later);
  messages_release();
  return ok;
}

void session_close(session *s) {
  failure ignored; /* Only a session that has failed already still has an output open. */
  (void)session_close_displays(s, &ignored);
  plugin_unload(&s->out.code);
  for (size_t i = 0; i < OTHER_DISPLAYS; i++) plugin_unload(&s->connected[i].code);
  head_close(&s->head);
  backend_close(&s->hsr);
  backend_close(&s->compared);
  composer_free(&s->frames);
  content_free(s->shown);
  file_list_free(&s->sources);
  services_close(&s->lent);
}
