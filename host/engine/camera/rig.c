#include "engine/camera/rig.h"

static bool is_wall(const camera *c) { return c->settings.projection == PROJECTION_OFF_AXIS; }

bool rig_place(rig *placed, const world *w, failure *why) {
  const scene *description = w->description;
  placed->count = 0;
  for (uint32_t i = 0; i < description->camera_count; i++) {
    const camera_settings *settings = &description->cameras[i];
    uint32_t at = placed->count++;
    for (; at > 0 && placed->cameras[at - 1].settings.order > settings->order; at--)
      placed->cameras[at] = placed->cameras[at - 1];
    if (!camera_place(&placed->cameras[at], settings, w, why))
      return scene_blame(description, settings->name, why);
  }
  for (uint32_t i = placed->count; i-- > 0;)
    if (is_on_display(&placed->cameras[i].settings, 1)) placed->active = i;
  return true;
}

void rig_activate_next(rig *all) { all->active = (all->active + 1) % all->count; }

const camera *rig_first_wall(const rig *all) {
  for (uint32_t i = 0; i < all->count; i++)
    if (is_wall(&all->cameras[i])) return &all->cameras[i];
  return nullptr;
}

void rig_share_head(rig *all) {
  const camera *moved = rig_active(all);
  if (!is_wall(moved)) return;
  ph_vec3 eye = along(moved->target, moved->facing.back, moved->distance * moved->zoom);
  for (uint32_t i = 0; i < all->count; i++)
    if (i != all->active && is_wall(&all->cameras[i])) camera_move_eye(&all->cameras[i], eye);
}

void rig_move_head(rig *all, ph_vec3 eye) {
  if (!rig_first_wall(all)) camera_move_eye(rig_active(all), eye);
  for (uint32_t i = 0; i < all->count; i++)
    if (is_wall(&all->cameras[i])) camera_move_eye(&all->cameras[i], eye);
}

camera_settings camera_describe(const camera *c, const world *w, ph_surface surface) {
  camera_settings s = c->settings;
  lens l = camera_main_lens(c, w, surface);
  bool has_own_roll = s.projection == PROJECTION_PERSPECTIVE || s.projection == PROJECTION_ORTHO ||
                      s.projection == PROJECTION_PHYSICAL ||
                      (is_oblique(s.projection) && c->is_aimed);
  bool is_level = fabsf(ph_vec3_dot(right_of(c->facing), c->up_axis)) < 1e-6F &&
                  ph_vec3_dot(c->facing.up, c->up_axis) > 1e-2F;
  s.eye = scene_point(w, l.eye);
  s.target = scene_point(w, c->target);
  s.up = widened(has_own_roll && !is_level ? c->facing.up : c->up_axis);
  s.azimuth = s.elevation = UNSET;
  if (s.projection == PROJECTION_FOUR_VIEW)
    s.ortho_height = camera_four_view_height(c, w, surface) * w->scale;
  if (is_parallel(s.projection)) {
    s.ortho_height = 2 * l.half_height * w->scale;
    s.stereo = STEREO_NONE;
  } else {
    if (s.z_near <= 0) s.z_near = UNSET;
    if (s.z_far <= 0) s.z_far = UNSET;
  }
  /* Left in, these would turn a plain perspective back into what the camera first was. */
  if (s.projection == PROJECTION_PERSPECTIVE) {
    s.focal_length = UNSET;
    s.lens_shift[0] = s.lens_shift[1] = 0;
  }
  return s;
}
