#include "viewer/kept_view.h"

#include <string.h>

static bool same_number(double a, double b) { return a == b || (!is_set(a) && !is_set(b)); }

static bool same_triple(triple a, triple b) {
  return same_number(a.x, b.x) && same_number(a.y, b.y) && same_number(a.z, b.z);
}

static bool is_placed_alike(const camera *a, const camera *b) {
  const camera_settings *first = &a->settings, *second = &b->settings;
  return same_triple(first->eye, second->eye) && same_triple(first->target, second->target) &&
         same_number(first->azimuth, second->azimuth) &&
         same_number(first->elevation, second->elevation) &&
         same_triple(widened(a->up_axis), widened(b->up_axis));
}

static bool is_turned(const camera *moved, const camera *first) {
  return !same_triple(widened(moved->facing.back), widened(first->facing.back)) ||
         !same_triple(widened(moved->facing.up), widened(first->facing.up));
}

/* `units` is the old world's unit of length, in the new world's. */
static void keep_pose(camera *fresh, const camera *moved, const camera *first, float units) {
  fresh->target = along(fresh->target, ph_vec3_sub(moved->target, first->target), units);
  fresh->zoom = moved->zoom;
  if (!same_number(moved->distance, first->distance)) fresh->distance = moved->distance * units;
  if (!is_turned(moved, first)) return;
  fresh->facing = moved->facing;
  fresh->fitted = moved->fitted;
}

static void keep_style(camera *fresh, const camera *moved, const camera *first) {
  if (fresh->first_projection == first->first_projection &&
      moved->settings.projection != first->first_projection)
    fresh->settings.projection = moved->settings.projection;
  if (fresh->settings.edges == first->settings.edges) fresh->settings.edges = moved->settings.edges;
}

static void keep_camera(camera *fresh, const camera *moved, const camera *first, float units) {
  if (is_placed_alike(fresh, first)) keep_pose(fresh, moved, first, units);
  if (same_number(fresh->settings.fov, first->settings.fov))
    fresh->settings.fov = moved->settings.fov;
  keep_style(fresh, moved, first);
}

static const char *name_of(const camera *c) { return c->settings.name ? c->settings.name : ""; }

void keep_view(content *fresh, const content *old) {
  if (fresh->file_index != old->file_index) {
    if (!fresh->description->file && !old->description->file)
      keep_style(fresh->cameras.cameras, old->cameras.cameras, old->first_cameras.cameras);
    return;
  }
  float units = world_length(&fresh->subject, old->subject.scale);
  bool is_taken[MAX_CAMERAS] = {false};
  for (uint32_t i = 0; i < fresh->cameras.count; i++) {
    camera *c = &fresh->cameras.cameras[i];
    for (uint32_t j = 0; j < old->cameras.count; j++) {
      if (is_taken[j] || strcmp(name_of(c), name_of(&old->cameras.cameras[j])) != 0) continue;
      is_taken[j] = true;
      keep_camera(c, &old->cameras.cameras[j], &old->first_cameras.cameras[j], units);
      if (j == old->cameras.active) fresh->cameras.active = i;
      break;
    }
  }
}
