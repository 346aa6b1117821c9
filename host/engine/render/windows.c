/* Mirrors and portals: windows on the world as seen from somewhere else.
 *
 * Each is a pass of its own, kept to the pixels that show the window. Its view is this one's after a
 * reflection, or after the move from one portal to the other. Its near plane lies on the window, so
 * it shows nothing from the wrong side. */
#include "engine/core/color.h"
#include "engine/render/effects.h"

/* Takes what the window shows to where it seems to be. */
static ph_mat4 seeming_from_real(const world *w, const world_object *window) {
  if (window->portal == NO_OBJECT) return ph_reflection(window->plane).value;
  /* A half turn, so that looking into the front of one is looking out of the front of the other. */
  ph_mat4 about_turn = ph_mat4_scale((ph_vec3){-1, -1, 1});
  ph_mat4 exit_from_world =
      ph_mat4_inverse_rigid(w->objects[window->portal].world_from_object).value;
  return ph_mat4_mul(window->world_from_object, ph_mat4_mul(about_turn, exit_from_world));
}

/* False if the window is seen edge on. */
static bool aim_through(pass *inner, ph_pixel_rect region) {
  const pass *outer = inner->outer;
  const world *w = outer->job->subject;
  const world_object *window = &w->objects[inner->window];
  ph_plane beyond = plane_facing(window->plane, ph_vec4_scale(pass_eye(outer), -1));
  beyond.d -= outer->job->taken->clearance;
  ph_mat4_result clip_from_view = ph_oblique_near(
      outer->job->taken->clip_from_deep_view,
      ph_mat4_apply_plane(outer->view_from_world, beyond).value, ph_hsr_convention());
  return clip_from_view.status == PH_OK &&
         pass_aim(inner, ph_mat4_mul(outer->view_from_world, seeming_from_real(w, window)),
                  clip_from_view.value, region);
}

static void blend_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const pass *inner = context;
  const scene_object *window = &inner->job->subject->objects[inner->window].described;
  float share = window->portal ? 1 : (float)window->mirror;
  ph_vec3 background = linear_color(inner->job->settings->background);
  const canvas outer = inner->outer->pixels;
  FOR_PIXELS(band, inner->view.width) {
    if (outer.objects[at] != inner->window) continue;
    ph_vec4 seen = inner->pixels.colors[at];
    ph_vec3 own = ph_vec3_scale(xyz(outer.colors[at]), 1 - share);
    outer.colors[at] = with_w(along(own, along(xyz(seen), background, 1 - seen.w), share), 1);
  }
}

bool add_windows(const pass *p) {
  const world *w = p->job->subject;
  if (p->level >= w->description->whole.mirror_depth) return true;
  for (uint32_t i = 0; i < w->object_count; i++) {
    if (!is_window(&w->objects[i])) continue;
    uint32_t portal = w->objects[i].portal;
    pass inner = {.job = p->job,
                  .level = p->level + 1,
                  .outer = p,
                  .window = i,
                  .far_side = portal == NO_OBJECT ? i : portal};
    ph_pixel_rect region = pixels_showing(p, i);
    if (rect_is_empty(region) || !aim_through(&inner, region)) continue;
    if (!pass_draw(&inner)) return false;
    for_bands(&p->job->lent->host, region, blend_band, &inner);
  }
  return true;
}
