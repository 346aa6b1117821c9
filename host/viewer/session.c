#include "viewer/session.h"

#include <common/path.h>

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
  return s->shown != nullptr;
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

static void show_warning(const ph_host *host, const char *text) {
  (void)host;
  message("warning: %s", text);
}

bool open_services(services *lent, const options *asked, failure *why) {
  ph_cpu_level level = available_cpu_level();
  if (asked->cpu_level < level) level = asked->cpu_level;
  if (!services_open(lent, asked->threads ? asked->threads : available_threads(), level, why))
    return false;
  lent->host.warn = show_warning;
  lent->mapper = &GUARDED_MAPPER;
  lent->confines_files = asked->confine;
  return true;
}

bool session_open(session *s, const options *asked, failure *why) {
  *s = (session){.asked = asked,
                 .drawn_over = {.shows_axes = asked->axes, .shows_grid = asked->grid}};
  return open_services(&s->lent, asked, why) && find_plugins(s, why);
}

bool session_load(session *s, failure *why) {
  if (!task_run("loading", &s->lent.host, load_content, s, why)) return false;
  s->hsr.subject = s->compared.subject = content_world(s->shown);
  return !s->asked->compared_hsr ||
         task_run("preparing", &s->lent.host, backend_prepare, &s->compared, why);
}

bool session_count_head_frames(session *s, uint32_t *frames, failure *why) {
  const display_choice *chosen = s->asked->displays;
  const char *path = chosen[0].path;
  for (size_t i = 1; !path && strcmp(chosen[0].output, "null") == 0 && i < MAX_DISPLAYS; i++)
    path = chosen[i].path;
  if (!s->asked->head || !path || *frames) return true;
  if (!head_open(&s->head, s->asked->head, false, why)) return false;
  bool is_open = is_stream(path) || strchr(file_name_of(path), '%') || head_has_several(&s->head);
  *frames = is_open ? UINT32_MAX : 1;
  return true;
}

bool session_open_displays(session *s, failure *why) {
  for (size_t i = 0; i < OTHER_DISPLAYS; i++)
    if (s->connected[i].code.library &&
        !display_open(&s->connected[i], s->asked, s->asked->displays[i + 1].path, &s->lent, why))
      return false;
  return display_open(&s->out, s->asked, s->asked->displays[0].path, &s->lent, why) &&
         (s->head.name ||
          head_open(&s->head, s->asked->head, display_surface(&s->out).interactive, why));
}

frame_request session_request(const session *s, uint32_t display_number, ph_surface surface) {
  return (frame_request){s->hsr.prepared ? &s->hsr : nullptr,
                         &s->shown->cameras,
                         display_number,
                         surface,
                         s->asked->channel,
                         s->asked->transparent,
                         s->asked->stats,
                         s->asked->displays[display_number - 1].path && !surface.interactive};
}

static bool draw_connected(session *s, uint32_t index, failure *why) {
  const display *out = &s->connected[index];
  if (!out->handle || !s->hsr.prepared) return true;
  frame_request request = session_request(s, index + 2, display_surface(out));
  ph_frame frame;
  return request.surface.busy || (render_frame(&s->frames.parts, &s->lent, &request, &frame, why) &&
                                  display_present(out, &s->lent, &frame, why));
}

ph_surface session_camera_surface(const session *s, ph_surface surface) {
  if (s->compared.prepared && surface.width > 1) surface.width /= 2;
  return surface;
}

/* A scene of version 1 keeps its look, unless labels are asked for. */
static bool draw_guides(session *s, ph_surface surface, failure *why) {
  guides *g = &s->drawn_over;
  g->canvas.labels.count = 0;
  if (!s->hsr.prepared || s->asked->channel != PH_CHANNEL_COLOR) return true;
  g->names_panes = options_find(s->asked, "labels") ? s->asked->labels
                                                    : !scene_is_version_1(s->shown->description);
  g->canvas.is_text = display_takes_labels(&s->out);
  g->canvas.is_transparent = s->asked->transparent;
  ph_surface own = session_camera_surface(s, surface);
  return guides_draw(g, s->shown, own, own.width < surface.width ? 2 : 1, &s->frame, why);
}

bool session_render(session *s, ph_surface surface, frame_quality quality, failure *why) {
  for (uint32_t i = 0; i < OTHER_DISPLAYS; i++)
    if (!draw_connected(s, i, why)) return false;
  double start = now_ms();
  frame_request request = session_request(s, 1, surface);
  request.is_still |= quality.is_still;
  request.surface.wants_distances |= guides_need_distances(&s->drawn_over);
  if (!compose_frame(&s->frames, &s->lent, request, s->compared.prepared ? &s->compared : nullptr,
                     quality.resolution, &s->frame, why) ||
      !draw_guides(s, surface, why))
    return false;
  if (!surface.wants_distances) s->frame.distances = nullptr;
  s->render_ms = now_ms() - start;
  if (s->hsr.prepared) stats_add_frame(&s->figures, s->render_ms);
  return true;
}

bool session_present(session *s, const char *status, const char *overlay, failure *why) {
  const array *labels = &s->drawn_over.canvas.labels;
  if (labels->count > 0) display_set_labels(&s->out, labels->items, labels->count);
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

static void release_backend(backend *hsr) {
  plugin code = plugin_share(&hsr->code);
  backend_close(hsr);
  hsr->code = code;
}

void session_unload(session *s) {
  failure ignored; /* Only a run that has failed already still has an output open. */
  (void)session_close_displays(s, &ignored);
  head_close(&s->head);
  s->head = (head_tracker){0};
  release_backend(&s->hsr);
  release_backend(&s->compared);
  content_free(s->shown);
  s->shown = nullptr;
  file_list_free(&s->sources);
  s->figures.frame_count = 0;
}

void session_close(session *s) {
  for (size_t i = 0; i < MAX_DISPLAYS; i++) plugin_unload(&session_display(s, i)->code);
  backend_close(&s->hsr);
  backend_close(&s->compared);
  composer_free(&s->frames);
  guides_free(&s->drawn_over);
  services_close(&s->lent);
}
