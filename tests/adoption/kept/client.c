/* A program written against version 0.1. */
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdio.h>

static int broken;

static void expect(const char *what, ph_mat4_result m, ph_vec3 from, ph_vec3 to) {
  ph_vec4 p = ph_mat4_apply(m.value, (ph_vec4){from.x, from.y, from.z, 1});
  float error = fabsf(p.x / p.w - to.x) + fabsf(p.y / p.w - to.y) + fabsf(p.z / p.w - to.z);
  if (m.status != PH_OK || !(error < 1e-5F)) broken += printf("%s has changed\n", what);
}

int main(void) {
  const ph_vec3 zero = {0, 0, 0}, x = {1, 0, 0}, y = {0, 1, 0}, z = {0, 0, 1};
  const ph_plane ground = {{0, 2, 0}, 0};
  const ph_convention reversed = {false, true, true, false};
  ph_mat4_result view = ph_look_at((ph_vec3){5, 0, 0}, zero, y, PH_OPENGL);

  expect("look-at", view, z, (ph_vec3){-1, 0, -5});
  expect("inverse", ph_mat4_inverse(view.value), zero, (ph_vec3){5, 0, 0});
  expect("product", ph_mat4_inverse(ph_mat4_mul(ph_reflection(ground).value, view.value)),
         (ph_vec3){0, 1, -5}, (ph_vec3){0, -1, 0});
  expect("perspective", ph_perspective(1.5707964F, 2, 1, INFINITY, PH_DIRECT3D), (ph_vec3){4, 2, 2},
         (ph_vec3){1, 1, 0.5F});
  expect("frustum", ph_frustum(-1, 3, -1, 1, 1, 3, reversed), (ph_vec3){3, 1, -1},
         (ph_vec3){1, 1, 1});
  expect("ortho", ph_ortho(0, 4, 0, 2, 0, 8, PH_VULKAN), (ph_vec3){4, 2, -4},
         (ph_vec3){1, -1, 0.5F});
  expect("shadow", ph_shadow(ground, (ph_vec4){0, 2, 0, 1}), (ph_vec3){1, 1, 0},
         (ph_vec3){2, 0, 0});
  expect("rotation", ph_rotation_between(x, y), y, (ph_vec3){-1, 0, 0});
  expect("trackball", ph_trackball((ph_vec2){0, 0}, (ph_vec2){0.6F, 0}), z,
         (ph_vec3){0.6F, 0, 0.8F});
  if (ph_vec3_normalize(zero).status == PH_OK || ph_look_at(y, zero, y, PH_METAL).status == PH_OK)
    broken += printf("bad input is accepted\n");

  if (!broken) puts("every promise holds");
  return broken != 0;
}
