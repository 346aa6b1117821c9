#include "viewer/content.h"

#include <stdlib.h>
#include <string.h>

#include "engine/core/clock.h"
#include "engine/scene/sections.h"
#include "engine/scene/sources.h"
#include "engine/scene/write.h"
#include "engine/world/load.h"

static bool describe(scene *description, const char *file, failure *why) {
  if (!file) return scene_built_in(description, why);
  return is_scene_file(file) ? scene_read(description, file, why)
                             : scene_of_model(description, file, why);
}

/* --camera: that one fills the main display, and the others go to none. */
static bool single_out(scene *description, const char *name, failure *why) {
  if (!scene_check_name(description, SECTION_CAMERA, name, why))
    return fail(why, "--camera: %s", why->text);
  camera_settings chosen = description->cameras[section_index(description, SECTION_CAMERA, name)];
  uint32_t kept = 0;
  for (uint32_t i = 0; i < description->camera_count; i++)
    if (description->cameras[i].feeds_texture)
      description->cameras[kept++] = description->cameras[i];
  if (kept == MAX_CAMERAS) return fail(why, "too many cameras: the limit is %d", MAX_CAMERAS);
  if (chosen.feeds_texture) chosen.name = "";
  chosen.feeds_texture = false;
  chosen.display = 1;
  memcpy(chosen.viewport, camera_defaults().viewport, sizeof chosen.viewport);
  description->cameras[kept] = chosen;
  description->camera_count = kept + 1;
  return true;
}

bool has_camera_on(const scene *description, uint32_t display) {
  for (uint32_t i = 0; i < description->camera_count; i++)
    if (is_on_display(&description->cameras[i], display)) return true;
  return false;
}

/* The main output may stay blank while another has a picture. */
static bool check_displays(const scene *description, const options *asked, failure *why) {
  bool has_picture = has_camera_on(description, 1);
  for (uint32_t display = 2; display <= MAX_DISPLAYS; display++)
    has_picture |= asked->displays[display - 1].output && has_camera_on(description, display);
  return has_picture ||
         fail(why, "--display: that display has no output: give it one with --connect");
}

/* --stereo is for the cameras that can take it, if any can: an inset map stays flat. */
static void spare_parallel_cameras(scene *description) {
  camera_settings *end = description->cameras + description->camera_count;
  bool has_perspective = false;
  for (const camera_settings *each = description->cameras; each < end; each++)
    has_perspective |= !each->feeds_texture && !is_parallel(projection_of(each));
  for (camera_settings *each = description->cameras; has_perspective && each < end; each++)
    if (is_parallel(projection_of(each))) each->stereo = STEREO_NONE;
}

static bool apply_options(scene *description, const options *asked, failure *why) {
  if (asked->camera && !single_out(description, asked->camera, why)) return false;
  if (!options_adjust_scene(asked, description, why)) return false;
  camera_settings *end = description->cameras + description->camera_count;
  for (camera_settings *each = description->cameras; each < end; each++)
    if (!each->feeds_texture && !options_adjust_camera(asked, each, why)) return false;
  spare_parallel_cameras(description);
  for (const camera_settings *each = description->cameras; each < end; each++)
    if (!camera_settings_check_whole(each, why)) return scene_blame(description, each->name, why);
  if (is_bare_model(description)) {
    if (is_set(asked->turned_up.x)) description->cameras[0].up = asked->turned_up;
    /* For a bare model, --up also says which way the floor and the sky lie. */
    description->whole.up = description->cameras[0].up;
  }
  return check_displays(description, asked, why);
}

bool content_inspect(content *shown, services *lent, failure *why) {
  if (!shown->inspected) shown->inspected = inspection_create(&shown->subject, lent, why);
  return shown->inspected != nullptr;
}

static bool cut(content *shown, section_plane plane, services *lent, failure *why) {
  shown->section = plane;
  if (plane.side && content_inspect(shown, lent, why))
    shown->cut = section_create(&shown->subject, shown->inspected, plane, lent, why);
  return shown->cut || !plane.side;
}

static bool fill(content *shown, const options *asked, services *lent, failure *why) {
  double start = now_ms();
  shown->file = asked->file;
  shown->file_index = asked->file_index;
  shown->description = scene_create();
  if (!shown->description) return fail_out_of_memory(why);
  bool ok =
      describe(shown->description, asked->file, why) && scene_complete(shown->description, why) &&
      apply_options(shown->description, asked, why) &&
      world_load(&shown->subject, shown->description, lent, why) &&
      rig_place(&shown->cameras, &shown->subject, why) && cut(shown, asked->section, lent, why);
  shown->first_cameras = shown->cameras;
  shown->load_ms = now_ms() - start;
  return ok;
}

content *content_load(const options *asked, file_list *sources, services *lent, failure *why) {
  content *shown = calloc(1, sizeof *shown);
  record_files_in(sources);
  if (asked->file) note_file(asked->file);
  bool ok = shown ? fill(shown, asked, lent, why) : fail_out_of_memory(why);
  record_files_in(nullptr);
  if (ok) return shown;
  content_free(shown);
  return nullptr;
}

bool can_be_read_again(const file_list *sources) {
  for (size_t i = 0; i < sources->count; i++)
    if (sources->files[i].stamp.is_stream) return false;
  return true;
}

void content_free(content *shown) {
  if (!shown) return;
  section_destroy(shown->cut);
  inspection_destroy(shown->inspected);
  world_free(&shown->subject);
  scene_destroy(shown->description);
  free(shown);
}

bool content_turn_up(content *shown, ph_vec3 up, failure *why) {
  camera *first = &shown->first_cameras.cameras[shown->cameras.active], placed;
  camera_settings settings = first->settings;
  settings.up = widened(up);
  if (!camera_place(&placed, &settings, &shown->subject, why)) return false;
  camera *active = rig_active(&shown->cameras);
  *first = placed;
  placed.settings.projection = active->settings.projection;
  placed.settings.edges = active->settings.edges;
  *active = placed;
  if (!is_bare_model(shown->description)) return true;
  shown->subject.up = up;
  if (shown->cut) shown->cut->up = up;
  return true;
}

bool content_save(const content *shown, ph_surface surface, char *name, size_t name_size,
                  failure *why) {
  camera_settings cameras[MAX_CAMERAS];
  for (uint32_t i = 0; i < shown->cameras.count; i++) {
    const camera *c = &shown->cameras.cameras[i];
    const uint32_t *size = c->settings.texture_size;
    ph_surface of_texture = {.width = size[0], .height = size[1], .pixel_aspect = 1};
    cameras[i] =
        camera_describe(c, &shown->subject, c->settings.feeds_texture ? of_texture : surface);
  }
  scene_settings whole = shown->description->whole;
  whole.up = widened(shown->subject.up);
  return scene_save(shown->description, whole, cameras, shown->cameras.count, "pinhole-view", name,
                    name_size, why);
}
