/* One camera frame, for a microcontroller: a view, a perspective, their product and its inverse. */
volatile float in[8], out[32];

#ifdef WITH_CGLM
#include <cglm/cglm.h>

static void frame(float *both) {
  mat4 view, lens;
  glm_lookat((vec3){in[0], in[1], in[2]}, (vec3){in[3], in[4], in[5]}, (vec3){0, 1, 0}, view);
  glm_perspective(in[6], in[7], 0.1F, 100, lens);
  glm_mat4_mul(lens, view, (vec4 *)both);
  glm_mat4_inv((vec4 *)both, (vec4 *)(both + 16));
}
#else
#include <pinhole/pinhole.h>

static void frame(float *both) {
  ph_vec3 eye = {in[0], in[1], in[2]}, target = {in[3], in[4], in[5]}, up = {0, 1, 0};
  ph_mat4 clip_from_world = ph_mat4_mul(ph_perspective(in[6], in[7], 0.1F, 100, PH_OPENGL).value,
                                        ph_look_at(eye, target, up, PH_OPENGL).value);
  ph_mat4_to_floats(clip_from_world, both);
  ph_mat4_to_floats(ph_mat4_inverse(clip_from_world).value, both + 16);
}
#endif

int main(void) {
  _Alignas(32) float both[32];
  frame(both);
  for (int i = 0; i < 32; i++) out[i] = both[i];
  return 0;
}
