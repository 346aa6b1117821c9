/* The inner view is the outer one after a reflection, or after the move from one portal to the
 * other. Its near plane lies on the mirror, so it shows nothing from the wrong side. */
#include "engine/render/mirrors.h"

/* Takes what the object shows to where it seems to be. */
static ph_mat4 seeming_from_real(const world *w, const world_object *mirror) {
  if (mirror->portal == NO_OBJECT) return ph_reflection(mirror->plane).value;
  /* A half turn, so that looking into the front of one is looking out of the front of the other. */
  ph_mat4 about_turn = ph_mat4_scale((ph_vec3){-1, -1, 1});
  ph_mat4 exit_from_world =
      ph_mat4_inverse_rigid(w->objects[mirror->portal].world_from_object).value;
  return ph_mat4_mul(mirror->world_from_object, ph_mat4_mul(about_turn, exit_from_world));
}

bool aim_through(const pass *outer, uint32_t object, ph_pixel_rect region, pass *inner) {
  const world *w = outer->setup->context.subject;
  const world_object *mirror = &w->objects[object];
  const camera_view *from = outer->setup->camera;
  *inner = (pass){.setup = outer->setup,
                  .level = outer->level + 1,
                  .far_side = mirror->portal == NO_OBJECT ? object : mirror->portal};
  ph_plane beyond = plane_facing(mirror->plane, ph_vec4_scale(eye_of(&outer->view), -1));
  beyond.d -= from->clearance;
  ph_mat4_result clip_from_view = ph_oblique_near(
      from->clip_from_deep_view, ph_mat4_apply_plane(outer->view_from_world, beyond).value,
      ph_hsr_convention());
  return clip_from_view.status == PH_OK &&
         pass_aim(inner, ph_mat4_mul(outer->view_from_world, seeming_from_real(w, mirror)),
                  clip_from_view.value, region);
}
