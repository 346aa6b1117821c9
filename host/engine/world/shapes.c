#include "engine/world/shapes.h"

#include <stdlib.h>

#include "engine/core/space.h"

typedef struct {
  ph_vec3 position, normal;
} surface_point;

/* A shape is a few patches, each a grid over 0 <= u, v <= 1. Seen from outside, u runs to the
 * right and v up. */
typedef struct {
  surface_point (*at)(uint32_t patch, float u, float v);
  uint32_t patch_count, columns, rows;
} surface;

/* The unit circle in y = 0. Both ends give the same bits, so that the seam is a shared edge. */
static ph_vec3 around(float turns) {
  double angle = 2 * M_PI * (turns - floorf(turns));
  return (ph_vec3){(float)sin(angle), 0, (float)cos(angle)};
}

static const ph_vec3 UP = {0, 1, 0};

static surface_point on_box(uint32_t patch, float u, float v) {
  static const ph_vec3 normals[] = {{0, 0, 1},  {1, 0, 0}, {0, 0, -1},
                                    {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}};
  ph_vec3 normal = normals[patch], up = normal.y == 0 ? UP : (ph_vec3){0, 0, -normal.y};
  ph_vec3 in_face = along(ph_vec3_scale(up, v - 0.5F), ph_vec3_cross(up, normal), u - 0.5F);
  return (surface_point){along(in_face, normal, 0.5F), normal};
}

static surface_point on_plane(uint32_t patch, float u, float v) {
  (void)patch;
  return (surface_point){{u - 0.5F, 0, 0.5F - v}, UP};
}

static surface_point on_disc(uint32_t patch, float u, float v) {
  (void)patch;
  return (surface_point){ph_vec3_scale(around(u), (1 - v) / 2), UP};
}

static surface_point on_sphere(uint32_t patch, float u, float v) {
  (void)patch;
  ph_vec3 meridian = around(v / 2);
  float width = v < 1 ? meridian.x : 0;
  ph_vec3 normal = along(ph_vec3_scale(UP, -meridian.z), around(u), width);
  return (surface_point){ph_vec3_scale(normal, 0.5F), normal};
}

static surface_point on_cylinder(uint32_t patch, float u, float v) {
  ph_vec3 rim = ph_vec3_scale(around(u), 0.5F);
  if (patch == 0) return (surface_point){along(rim, UP, v - 0.5F), around(u)};
  ph_vec3 normal = {0, patch == 1 ? 1.0F : -1.0F, 0};
  return (surface_point){along(ph_vec3_scale(rim, patch == 1 ? 1 - v : v), normal, 0.5F), normal};
}

static surface_point on_tube(ph_vec3 centre, ph_vec3 out, ph_vec3 up, float radius, float v) {
  ph_vec3 ring = around(v), normal = along(ph_vec3_scale(out, ring.z), up, ring.x);
  return (surface_point){along(centre, normal, radius), normal};
}

static surface_point on_torus(uint32_t patch, float u, float v) {
  (void)patch;
  return on_tube(ph_vec3_scale(around(u), 0.375F), around(u), UP, 0.125F, v);
}

/* A trefoil: twice around a torus and three times through its hole. */
static ph_vec3 knot_centre(float u) {
  ph_vec3 winding = around(3 * u);
  return along(ph_vec3_scale(around(2 * u), 0.28F + 0.14F * winding.z), UP, 0.14F * winding.x);
}

static surface_point on_knot(uint32_t patch, float u, float v) {
  (void)patch;
  u -= floorf(u);
  ph_vec3 tangent = unit(ph_vec3_sub(knot_centre(u + 1e-3F), knot_centre(u - 1e-3F)));
  ph_vec3 out = unit(ph_vec3_cross(tangent, UP));
  return on_tube(knot_centre(u), out, ph_vec3_cross(out, tangent), 0.08F, v);
}

static surface surface_of(shape_kind kind, uint32_t segments) {
  switch (kind) {
  case SHAPE_BOX: return (surface){on_box, 6, 1, 1};
  case SHAPE_PLANE: return (surface){on_plane, 1, 1, 1};
  case SHAPE_DISC: return (surface){on_disc, 1, segments, 1};
  case SHAPE_SPHERE: return (surface){on_sphere, 1, segments, (segments + 1) / 2};
  case SHAPE_CYLINDER: return (surface){on_cylinder, 3, segments, 1};
  case SHAPE_TORUS: return (surface){on_torus, 1, segments, segments / 2 + 2};
  default: return (surface){on_knot, 1, 3 * segments, segments / 4 + 3};
  }
}

/* At a pole, one triangle of each cell has no area. */
static void add_triangle(mesh *made, uint32_t a, uint32_t b, uint32_t c) {
  const ph_vec3 *p = made->positions;
  if (!coincide(p[a], p[b]) && !coincide(p[b], p[c]) && !coincide(p[c], p[a]))
    made->triangles[made->triangle_count++] = (ph_triangle){a, b, c};
}

static void add_patch(mesh *made, surface shape, uint32_t patch) {
  for (uint32_t row = 0; row <= shape.rows; row++)
    for (uint32_t column = 0; column <= shape.columns; column++) {
      ph_vec2 uv = {(float)column / (float)shape.columns, (float)row / (float)shape.rows};
      surface_point point = shape.at(patch, uv.x, uv.y);
      uint32_t here = made->vertex_count++;
      made->positions[here] = point.position;
      made->normals[here] = point.normal;
      made->texcoords[here] =
          shape.at == on_disc ? (ph_vec2){0.5F + point.position.x, 0.5F - point.position.z} : uv;
      if (row == 0 || column == 0) continue;
      uint32_t below = here - (shape.columns + 1);
      add_triangle(made, below - 1, below, here);
      add_triangle(made, below - 1, here, here - 1);
    }
}

bool shape_generate(mesh *made, shape_kind kind, uint32_t segments, failure *why) {
  surface shape = surface_of(kind, segments);
  size_t vertices = (size_t)shape.patch_count * (shape.columns + 1) * (shape.rows + 1);
  *made = (mesh){
      .scale = 1,
      .up = UP,
      .low = {-0.5F, -0.5F, -0.5F},
      .high = {0.5F, 0.5F, 0.5F},
      .positions = malloc(vertices * sizeof *made->positions),
      .normals = malloc(vertices * sizeof *made->normals),
      .texcoords = malloc(vertices * sizeof *made->texcoords),
      .triangles = malloc(2 * vertices * sizeof *made->triangles),
  };
  if (!made->positions || !made->normals || !made->texcoords || !made->triangles) {
    mesh_free(made);
    return fail_out_of_memory(why);
  }
  for (uint32_t patch = 0; patch < shape.patch_count; patch++) add_patch(made, shape, patch);
  return true;
}

uint32_t shape_triangle_count(shape_kind kind, uint32_t segments) {
  surface shape = surface_of(kind, segments);
  uint32_t poles = kind == SHAPE_DISC ? 1 : kind == SHAPE_SPHERE || kind == SHAPE_CYLINDER ? 2 : 0;
  return (2 * shape.patch_count * shape.rows - poles) * shape.columns;
}
