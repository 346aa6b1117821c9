#include "check/cameras.h"

#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>

static const char *const names[CAMERA_KINDS] = {
    "perspective", "inside",   "cut",      "parallel",     "parallel cut",
    "oblique",     "off-axis", "mirrored", "infinite far", "slanted near"};

static ph_mat4 checked(ph_mat4_result result) {
  if (result.status != PH_OK) abort();
  return result.value;
}

ph_view whole_view(ph_mat4 clip_from_world, uint32_t width, uint32_t height) {
  return (ph_view){.clip_from_world = clip_from_world,
                   .world_from_clip = checked(ph_mat4_inverse(clip_from_world)),
                   .width = width,
                   .height = height,
                   .region = {0, 0, width, height}};
}

/* With z = w - plane · p, depth is 1 on the plane and less on the side that its normal is on. */
static ph_mat4 with_near_plane(ph_mat4 m, ph_plane plane) {
  m.x.z = m.x.w - plane.normal.x;
  m.y.z = m.y.w - plane.normal.y;
  m.z.z = m.z.w - plane.normal.z;
  m.w.z = m.w.w - plane.d;
  return m;
}

static ph_mat4 projection(camera_kind kind, float aspect) {
  ph_convention c = ph_hsr_convention();
  float top = 1.4F, right = top * aspect;
  const ph_mat4 shear = {{1, 0, 0, 0}, {0, 1, 0, 0}, {-0.35F, -0.3F, 1, 0}, {-1, -0.9F, 0, 1}};
  switch (kind) {
  case CAMERA_INSIDE: return checked(ph_perspective(1.9F, aspect, 0.01F, 50, c));
  case CAMERA_CUT: return checked(ph_perspective(0.8F, aspect, 2.7F, 3.3F, c));
  case CAMERA_PARALLEL: return checked(ph_ortho(-right, right, -top, top, 0.5F, 8, c));
  case CAMERA_PARALLEL_CUT: return checked(ph_ortho(-right, right, -top, top, 2.7F, 3.3F, c));
  case CAMERA_OBLIQUE:
    return ph_mat4_mul(checked(ph_ortho(-right, right, -top, top, 0.5F, 8, c)), shear);
  case CAMERA_OFF_AXIS: return checked(ph_frustum(-0.05F, 0.3F, -0.2F, 0.1F, 0.5F, 20, c));
  case CAMERA_INFINITE_FAR: return checked(ph_perspective(0.8F, aspect, 0.1F, INFINITY, c));
  case CAMERA_SLANTED_NEAR:
    return with_near_plane(checked(ph_perspective(0.8F, aspect, 0.1F, 20, c)),
                           (ph_plane){{0.3F, 0.2F, -0.5F}, -1.4F});
  default: return checked(ph_perspective(0.8F, aspect, 0.1F, 20, c));
  }
}

test_camera test_camera_of(camera_kind kind, uint32_t width, uint32_t height) {
  bool inside = kind == CAMERA_INSIDE;
  ph_vec3 eye = inside ? (ph_vec3){0.05F, -0.3F, 0.1F} : (ph_vec3){0.3F, 0.5F, 3};
  ph_vec3 target = inside ? (ph_vec3){-1, 0.2F, -0.4F} : (ph_vec3){0, 0, 0};
  ph_mat4 view_from_world =
      checked(ph_look_at(eye, target, (ph_vec3){0, 1, 0}, ph_hsr_convention()));
  if (kind == CAMERA_MIRRORED) {
    ph_plane mirror = {{1, 0.2F, 0.3F}, 0.1F};
    view_from_world = ph_mat4_mul(view_from_world, checked(ph_reflection(mirror)));
  }
  /* A thin image is stretched, so that its angle stays a usable one. */
  float aspect = fminf(fmaxf((float)width / (float)height, 0.5F), 2);
  ph_mat4 clip_from_world = ph_mat4_mul(projection(kind, aspect), view_from_world);
  return (test_camera){names[kind], whole_view(clip_from_world, width, height), view_from_world};
}
