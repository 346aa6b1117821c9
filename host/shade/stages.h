/* The stages of shading, for shade.kernel.c.
 *
 * Each stage is a short loop over a batch of pixel groups. As one long function, a group's chain of
 * loads, divisions and roots is longer than the processor can see past, and takes twice the time. */
#ifndef HOST_SHADE_STAGES_H
#define HOST_SHADE_STAGES_H

#include "shade/lanes3.h"
#include "shade/quadric.h"
#include "shade/shade.h"
#include "shade/texels.h"

#define STAGE static __attribute__((noinline))

/* One pixel in each lane. */
typedef struct {
  /* What a caller gives. Every id is of a triangle or quadric; only quadrics need depths. */
  uints ids, shadowed;
  floats x, y, depths;

  /* Where records are in the world's arrays, in words. */
  uint32_t triangle_at[LANES], corner_at[3][LANES];
  records corners[3];
  floats u, v;
  lanes3 position, ray, normal;
  records paint; /* Colour and shine. */
  floats glow, opacity;
  lanes3 color;
  bool uniform; /* Every lane sees the same triangle. */
} group;

static inline uint32_t triangle_in(const group *g, int lane) { return g->triangle_at[lane] / 3; }

/* A quadric takes its material from one of the triangles that it stands in for. */
static inline uints triangles_for_quadrics(const world *w, uints ids) {
  for (int lane = 0; lane < LANES; lane++)
    if (ids[lane] >= w->triangle_count)
      ids[lane] = w->objects[object_of_id(w, ids[lane])].first_triangle;
  return ids;
}

LANE_FUNCTION bool sees_quadrics(const world *w, const group *g) {
  return w->quadric_count > 0 && mask_any(g->ids >= w->triangle_count);
}

static inline void begin_group(const world *w, group *g) {
  uints triangles = sees_quadrics(w, g) ? triangles_for_quadrics(w, g->ids) : g->ids;
  g->uniform = !mask_any(triangles != triangles[0]);
  ints_store(g->triangle_at, (ints)(triangles * 3));
}

STAGE void fetch_triangles(const world *w, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) {
    if (g->uniform) continue;
    lanes3 indices = gather_records(w->triangles, g->triangle_at).xyz;
    ints_store(g->corner_at[0], (ints)((uints)indices.x * 4));
    ints_store(g->corner_at[1], (ints)((uints)indices.y * 4));
    ints_store(g->corner_at[2], (ints)((uints)indices.z * 4));
  }
}

STAGE void fetch_corners(const world *w, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) {
    if (g->uniform) {
      ph_triangle t = w->triangles[triangle_in(g, 0)];
      g->corners[0] = spread_record(&w->vertices[t.a]);
      g->corners[1] = spread_record(&w->vertices[t.b]);
      g->corners[2] = spread_record(&w->vertices[t.c]);
    } else {
      for (int i = 0; i < 3; i++) g->corners[i] = gather_records(w->vertices, g->corner_at[i]);
    }
  }
}

LANE_FUNCTION lanes3 field_lanes(const pixel_field *field, floats x, floats y) {
  return plus_scaled(plus_scaled(spread(field->first), spread(field->per_row), y),
                     spread(field->per_column), x);
}

LANE_FUNCTION floats normal_component(floats packed, int index) {
  ints at_top = (ints)((uints)packed << (32 - NORMAL_BITS * (index + 1)));
  return floats_from_ints(at_top >> (32 - NORMAL_BITS));
}

LANE_FUNCTION lanes3 unpack_normal(floats packed) {
  return (lanes3){normal_component(packed, 0), normal_component(packed, 1),
                  normal_component(packed, 2)};
}

/* Meets each pixel's ray with the plane of its triangle, which makes every attribute
 * perspective-correct. Leaves in `normal` the face's own, on the side that the ray meets. */
STAGE void meet_triangles(const pixel_rays *given, group *batch, const group *end) {
  const pixel_rays rays = *given;
  for (group *g = batch; g < end; g++) {
    lanes3 a = g->corners[0].xyz;
    lanes3 ab = minus(g->corners[1].xyz, a), ac = minus(g->corners[2].xyz, a), face = cross(ab, ac);
    lanes3 ray = spread(rays.direction.first), origin = spread(rays.origin.first);
    if (rays.parallel)
      origin = field_lanes(&rays.origin, g->x, g->y);
    else
      ray = field_lanes(&rays.direction, g->x, g->y);
    lanes3 swept = cross(ray, minus(a, origin));
    floats inverse = -1 / dot(ray, face);
    g->u = saturated(dot(ac, swept) * inverse);
    g->v = floats_min(saturated(-dot(ab, swept) * inverse), 1 - g->u);
    g->ray = ray;
    g->normal = scaled(face, inverse);
  }
}

/* Both sides of a face are lit alike: the smooth normal is turned to the side that is seen. */
STAGE void interpolate(bool needs_position, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) {
    const records *corner = g->corners;
    floats rest = 1 - g->u - g->v;
    lanes3 normal = scaled(unpack_normal(corner[0].w), rest);
    normal = plus_scaled(normal, unpack_normal(corner[1].w), g->u);
    normal = plus_scaled(normal, unpack_normal(corner[2].w), g->v);
    floats sign = (floats)(((ints)dot(normal, g->normal) & INT32_MIN) | (ints)floats_of(1));
    g->normal = scaled(normal, sign / floats_sqrt(dot(normal, normal) + 1e-20F));
    if (needs_position)
      g->position = plus_scaled(plus_scaled(scaled(corner[0].xyz, rest), corner[1].xyz, g->u),
                                corner[2].xyz, g->v);
  }
}

STAGE void fetch_materials(const world *w, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) {
    const material *first = material_of(w, triangle_in(g, 0));
    records finish = spread_record(&first->glow);
    g->paint = spread_record(&first->color);
    if (w->triangle_materials && !g->uniform) {
      uint32_t at[LANES];
      for (int lane = 0; lane < LANES; lane++)
        at[lane] = w->triangle_materials[triangle_in(g, lane)] * (uint32_t)(sizeof(material) / 4);
      g->paint = gather_records(&w->materials->color, at);
      finish = gather_records(&w->materials->glow, at);
    }
    g->glow = finish.xyz.x;
    g->opacity = finish.xyz.y;
  }
}

/* Returns the tint, as triangle_tint does. */
static inline ph_vec4 meet_quadric(const shader *s, group *g, int lane) {
  const world *w = s->subject;
  const material *paint = material_of(w, triangle_in(g, lane));
  ph_vec3 position =
      point_seen(s->view, (uint32_t)g->x[lane], (uint32_t)g->y[lane], g->depths[lane]);
  quadric_point at = quadric_surface(&w->quadrics[g->ids[lane] - w->triangle_count], position,
                                     paint->texture || paint->checker > 0);
  float side = ph_vec3_dot(at.normal, lane_of(&g->ray, lane)) > 0 ? -1 : 1;
  set_lane(&g->position, lane, position);
  set_lane(&g->normal, lane, ph_vec3_scale(unit(at.normal), side));
  return material_tint(paint, at.uv);
}

/* What is done lane by lane: textures, vertex colours and quadrics. */
STAGE void add_detail(const shader *s, group *batch, const group *end) {
  const world *w = s->subject;
  for (group *g = batch; g < end; g++) {
    if (!w->texcoords && !w->colors && !sees_quadrics(w, g)) continue;
    ph_vec4 tints[LANES];
    for (int lane = 0; lane < LANES; lane++)
      tints[lane] = g->ids[lane] < w->triangle_count
                        ? triangle_tint(w, g->ids[lane], g->u[lane], g->v[lane])
                        : meet_quadric(s, g, lane);
    records tint = load_records(tints, LANES);
    g->paint.xyz = product(g->paint.xyz, tint.xyz);
    g->opacity *= tint.w;
  }
}

/* Lambert's diffuse light and Phong's highlight, over ambient light from a bright sky. */
STAGE void illuminate(const lighting *lit_by, bool has_glow, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) {
    lanes3 normal = g->normal, bounced = plus_scaled(g->ray, normal, -2 * dot(g->ray, normal));
    floats per_squared_length = 1 / dot(g->ray, g->ray);
    lanes3 sum = scaled(spread(lit_by->ambient), 0.7F + 0.3F * dot(normal, spread(lit_by->up)));
    sum = product(sum, g->paint.xyz);
    for (uint32_t i = 0; i < lit_by->light_count; i++) {
      const light *source = &lit_by->lights[i];
      lanes3 to_light = spread(xyz(source->place));
      floats strength = floats_select((g->shadowed & (1U << i)) != 0, floats_of(0), floats_of(1));
      if (source->place.w != 0) {
        to_light = minus(to_light, g->position);
        floats squared = dot(to_light, to_light) + 1e-20F;
        to_light = scaled(to_light, 1 / floats_sqrt(squared));
        strength /= 1 + source->falloff * squared;
      }
      strength *= floats_max(dot(normal, to_light), floats_of(0));
      /* The cosine to the 32nd power. The floor keeps it clear of denormals, which are slow. */
      floats gleam = floats_max(dot(bounced, to_light), floats_of(0));
      gleam = floats_max(gleam * gleam * per_squared_length, floats_of(0.1F));
      gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam;
      gleam *= g->paint.w;
      lanes3 reflected = {g->paint.xyz.x + gleam, g->paint.xyz.y + gleam, g->paint.xyz.z + gleam};
      sum = plus_scaled(sum, product(reflected, spread(source->color)), strength);
    }
    if (has_glow) sum = plus_scaled(scaled(sum, 1 - saturated(g->glow)), g->paint.xyz, g->glow);
    g->color = sum;
  }
}

static inline void shade_batch(const shader *s, group *batch, const group *end) {
  bool has_point_light = false;
  for (uint32_t i = 0; i < s->lit_by->light_count; i++)
    has_point_light |= s->lit_by->lights[i].place.w != 0;
  fetch_triangles(s->subject, batch, end);
  fetch_corners(s->subject, batch, end);
  meet_triangles(&s->rays, batch, end);
  interpolate(has_point_light, batch, end);
  fetch_materials(s->subject, batch, end);
  add_detail(s, batch, end);
  illuminate(s->lit_by, s->subject->has_glow, batch, end);
}

#endif
