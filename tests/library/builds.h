/* The yes-or-no functions, compiled with every operation rounded and with all that can fuse fused. */
#ifndef TESTS_LIBRARY_BUILDS_H
#define TESTS_LIBRARY_BUILDS_H

#include <pinhole/pinhole.h>

typedef struct {
  ph_hit_result (*hit_triangle)(ph_ray, ph_vec3, ph_vec3, ph_vec3);
  int (*plane_side)(ph_plane, ph_vec3);
  int (*facing)(ph_vec3, ph_vec3, ph_vec3, ph_vec4);
  double (*edge_function)(ph_vec2, ph_vec2, ph_vec2);
  float (*cross)(ph_vec2, ph_vec2);
} library_build;

#define THIS_BUILD                                                                                 \
  {ph_ray_hit_triangle, ph_plane_side, ph_triangle_facing, ph_edge_function, ph_vec2_cross}

extern const library_build FUSED_BUILD;
extern const bool FUSED_BUILD_HAS_FMA;

#endif
