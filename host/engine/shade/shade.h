/* Shading: from the triangle that a fragment lies on to its colour. Depth plays no part in it, so
 * backends that agree on the triangle give the same picture. */
#ifndef ENGINE_SHADE_SHADE_H
#define ENGINE_SHADE_SHADE_H

#include <common/kernel.h>

#include "engine/shade/fragments.h"
#include "engine/shade/lighting.h"
#include "engine/shade/rays.h"
#include "engine/shade/splats.h"

typedef enum {
  SHOW_COLOR,
  SHOW_DEPTH,  /* As a grey. It needs the fragments' depths. */
  SHOW_ID,     /* As a colour. */
  SHOW_NORMAL, /* From -1 to 1. */
  SHOW_ALPHA   /* Alpha alone, from the sharpest mipmap: the test of a cut-out. */
} shader_output;

/* A byte for each pixel of a rectangle, where 255 is all. Outside it is 0. */
typedef struct {
  ph_pixel_rect rect;
  uint8_t *shares; /* nullptr if there is no mask. */
} pixel_mask;

/* Linear colour and alpha for each pixel of a rectangle, as pairs of half floats. Outside it is
 * clear. */
typedef struct {
  ph_pixel_rect rect;
  int32_t *red_green, *blue_alpha; /* nullptr if there is no picture. */
} half_picture;

/* What other views have found for one flat object. */
typedef struct {
  uint32_t object;
  pixel_mask shadows[MAX_LIGHTS];
  half_picture beyond; /* What a mirror or portal shows. */
} planar_layers;

typedef struct {
  const world *subject;
  const lighting *lit_by;
  const ph_view *view;
  pixel_rays rays;
  shader_output output;

  const planar_layers *planes;
  uint32_t plane_count;
  splat_plane splats;
  pixel_mask occlusion; /* Of the light from all around. */
  ph_vec3 background;   /* What a mirror shows where it shows nothing. */
  uint32_t
      clear_ground; /* An object of which only the shadows and reflection show, or NO_OBJECT. */
  bool has_sky;     /* Where nothing is hit. */
  bool blends;      /* These fragments are translucent. Otherwise their alpha is 1. */
  bool draws_mesh;  /* The edges of each triangle. */

  ph_mat4 shown_from_world;     /* For SHOW_NORMAL: a rotation. */
  ph_mat4 view_from_clip;       /* For distances. */
  float white_from, black_from; /* For SHOW_DEPTH: two distances. */
} shader;

static inline bool shader_needs_depths(const shader *s) {
  return s->output == SHOW_DEPTH || s->subject->quadric_count > 0;
}

/* Memory that the shader works in. Only kernels know its layout. */
typedef struct {
  alignas(64) char bytes[400 << 10];
} shader_scratch;

typedef void fragment_shader(const shader *s, fragment_list *fragments, shader_scratch *scratch);
DECLARE_KERNEL(fragment_shader, shade_fragments);

#endif
