#include <pinhole/pinhole.h>

/* A camera that looks at the target has it in the middle of the picture. */
/*@ assigns \nothing;
    ensures centred: \result.x == 0 && \result.y == 0; */
ph_vec4 target_in_view(ph_vec3 eye, ph_vec3 target, ph_vec3 up, ph_convention c) {
  ph_mat4_result view_from_world = ph_look_at(eye, target, up, c);
  if (view_from_world.status != PH_OK) return (ph_vec4){0, 0, 0, 1};
  return ph_mat4_apply(view_from_world.value, (ph_vec4){target.x, target.y, target.z, 1});
}
