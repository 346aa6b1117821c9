/* Making and freeing engines and scenes, and their errors and warnings. */
#include "engine/api/handles.h"

#include <stdlib.h>
#include <string.h>

#include "engine/core/printable.h"
#include "engine/scene/sections.h"

bool report(ph_error *error, ph_cause cause, const failure *why) {
  if (!error) return false;
  error->cause = is_out_of_memory(why) ? PH_CAUSE_MEMORY : cause;
  make_printable(error->message, sizeof error->message, why->text);
  return false;
}

bool refuse(ph_error *error, const char *format, ...) {
  failure why;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(why.text, sizeof why.text, format, arguments);
  va_end(arguments);
  return report(error, PH_CAUSE_ARGUMENT, &why);
}

bool refuse_null(ph_error *error, const char *noun) {
  if (error && !error->cause) refuse(error, "the %s is NULL", noun);
  return false;
}

const char *ph_engine_version(void) { return PINHOLE_VERSION; }

static void keep_warning(const ph_host *host, const char *text) {
  ph_scene *s = (ph_scene *)host;
  unsigned slot = s->warning_count++;
  if (slot < MAX_WAITING_WARNINGS) make_printable(s->warnings[slot], sizeof *s->warnings, text);
}

const char *ph_scene_next_warning(ph_scene *s) {
  if (!s) return nullptr;
  if (s->warnings_taken < s->warning_count && s->warnings_taken < MAX_WAITING_WARNINGS)
    return s->warnings[s->warnings_taken++];
  s->warning_count = s->warnings_taken = 0;
  return nullptr;
}

ph_engine *ph_engine_create(uint32_t thread_count, ph_error *error) {
  if (thread_count > MAX_THREADS) {
    refuse(error, "%u threads are too many: the limit is %d", thread_count, MAX_THREADS);
    return nullptr;
  }
  failure why;
  ph_engine *engine = malloc(sizeof *engine);
  if (engine ? services_open(&engine->shared, thread_count ? thread_count : available_threads(),
                             available_cpu_level(), &why)
             : fail_out_of_memory(&why)) {
    engine->shared.runs_plugins_in_place = true;
    return engine;
  }
  free(engine);
  report(error, PH_CAUSE_MEMORY, &why);
  return nullptr;
}

void ph_engine_destroy(ph_engine *engine) {
  if (engine) services_close(&engine->shared);
  free(engine);
}

void remember_settings(ph_scene *s) {
  const scene *description = s->description;
  memcpy(&s->first_settings, &description->whole, sizeof s->first_settings);
  memcpy(s->first_cameras, description->cameras,
         description->camera_count * sizeof *s->first_cameras);
}

static bool open_scene(ph_scene *s, const ph_engine *engine, failure *why) {
  services_share(&s->lent, &engine->shared);
  s->lent.host.warn = keep_warning;
  s->chosen_camera = -1;
  s->description = scene_create();
  s->overrides = calloc(MAX_OBJECTS, sizeof *s->overrides);
  s->files = calloc(MAX_OBJECTS, sizeof *s->files);
  if (!s->description || !s->overrides || !s->files) return fail_out_of_memory(why);
  if (!builder_begin(&(scene_builder){.description = s->description}, "camera", why)) return false;
  remember_settings(s);
  return true;
}

ph_scene *ph_scene_create(ph_engine *engine, ph_error *error) {
  if (!engine) {
    refuse_null(error, "engine");
    return nullptr;
  }
  failure why;
  ph_scene *s = calloc(1, sizeof *s);
  if (s ? open_scene(s, engine, &why) : fail_out_of_memory(&why)) return s;
  ph_scene_destroy(s);
  report(error, PH_CAUSE_MEMORY, &why);
  return nullptr;
}

void drop_world(ph_scene *s) {
  plugin kept = plugin_share(&s->hsr.code);
  backend_close(&s->hsr);
  s->hsr.code = kept;
  world_free(&s->subject);
  s->world_is_current = s->cameras_are_current = false;
}

void free_object(ph_scene *s, uint32_t index) {
  mesh_free(&s->overrides[index].model);
  texture_free(&s->overrides[index].picture);
  s->overrides[index] = (object_override){0};
  free(s->files[index].path);
  s->files[index] = (model_file){0};
}

void ph_scene_destroy(ph_scene *s) {
  if (!s) return;
  backend_close(&s->hsr);
  world_free(&s->subject);
  renderer_free(&s->frames);
  for (uint32_t i = 0; s->description && i < s->description->object_count; i++) free_object(s, i);
  free(s->overrides);
  free(s->files);
  scene_destroy(s->description);
  services_close(&s->lent);
  free(s);
}
