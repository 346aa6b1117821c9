/* The stages of shading, for shade.kernel.c.
 *
 * Each stage is a short loop over a batch of pixel groups. As one long function, a group's chain of
 * loads, divisions and roots is longer than the processor can see past, and takes twice the time. */
#ifndef ENGINE_SHADE_STAGES_H
#define ENGINE_SHADE_STAGES_H

#include "engine/shade/facets.h"
#include "engine/shade/quadric.h"
#include "engine/shade/texels.h"

enum { BATCH = 128 / LANES }; /* Fits the first-level cache. */

/* One pixel in each lane. */
typedef struct {
  floats x, y;
  uint32_t slots[LANES]; /* Of the facets. */
  lanes3 normal, bounced, diffuse, highlight, color;

  /* The rest is not for plain shading. Every id is of a triangle or quadric. */
  uints ids, shadowed;
  floats depths; /* Only quadrics need them. */
  /* Where records are in the world's arrays, in words. */
  uint32_t triangle_at[LANES], corner_at[3][LANES];
  lanes3 corners[3];
  floats u, v;
  lanes3 position;
  records paint; /* Colour and shine. */
  floats glow, opacity;
  bool uniform; /* Every lane sees the same triangle. */
} group;

STAGE void find_normals(const facet_list *facets, group *batch, const group *end) {
  for (group *g = batch; g < end; g++) g->normal = facet_normals(facets, g->slots, g->x, g->y);
  for (group *g = batch; g < end; g++) g->normal = unit_lanes(g->normal);
}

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
      g->corners[0] = spread_record(&w->vertices[t.a]).xyz;
      g->corners[1] = spread_record(&w->vertices[t.b]).xyz;
      g->corners[2] = spread_record(&w->vertices[t.c]).xyz;
    } else {
      for (int i = 0; i < 3; i++) g->corners[i] = gather_records(w->vertices, g->corner_at[i]).xyz;
    }
  }
}

LANE_FUNCTION lanes3 field_lanes(const pixel_field *field, floats x, floats y) {
  return plus_scaled(plus_scaled(spread(field->first), spread(field->per_row), y),
                     spread(field->per_column), x);
}

/* Meets each pixel's ray with the plane of its triangle, which makes every attribute
 * perspective-correct. */
STAGE void meet_triangles(const pixel_rays *given, group *batch, const group *end) {
  const pixel_rays rays = *given;
  for (group *g = batch; g < end; g++) {
    lanes3 a = g->corners[0], ab = minus(g->corners[1], a), ac = minus(g->corners[2], a);
    lanes3 ray = spread(rays.direction.first), origin = spread(rays.origin.first);
    if (rays.parallel)
      origin = field_lanes(&rays.origin, g->x, g->y);
    else
      ray = field_lanes(&rays.direction, g->x, g->y);
    lanes3 swept = cross(ray, minus(a, origin));
    floats inverse = -1 / dot(ray, cross(ab, ac));
    g->u = saturated(dot(ac, swept) * inverse);
    g->v = floats_min(saturated(-dot(ab, swept) * inverse), 1 - g->u);
    g->position = plus_scaled(plus_scaled(a, ab, g->u), ac, g->v);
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
  uint32_t x = (uint32_t)g->x[lane], y = (uint32_t)g->y[lane];
  ph_vec3 position = point_seen(s->view, x, y, g->depths[lane]);
  quadric_point at = quadric_surface(&w->quadrics[g->ids[lane] - w->triangle_count], position,
                                     paint->maps[MAP_COLOR] || paint->checker > 0);
  float side = ph_vec3_dot(at.normal, field_at(&s->rays.direction, x, y)) > 0 ? -1 : 1;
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

/* Ambient light comes from a bright sky. */
STAGE void begin_lighting(const shader *s, group *batch, const group *end) {
  const pixel_field rays = s->rays.direction;
  for (group *g = batch; g < end; g++) g->bounced = unit_lanes(field_lanes(&rays, g->x, g->y));
  const lanes3 ambient = spread(s->lit_by->ambient), up = spread(s->lit_by->up);
  for (group *g = batch; g < end; g++) {
    g->bounced = plus_scaled(g->bounced, g->normal, -2 * dot(g->bounced, g->normal));
    g->diffuse = scaled(ambient, 0.7F + 0.3F * dot(g->normal, up));
    g->highlight = spread((ph_vec3){0, 0, 0});
  }
}

/* The highlight is the cosine to the 32nd power. Below this cosine it is 0.00001, and left out. */
#define LEAST_GLEAM 0.7F

/* Lambert's diffuse light and Phong's highlight. */
LANE_FUNCTION void receive_light(group *g, lanes3 color, lanes3 to_light, floats share) {
  lanes3 arriving = scaled(color, share * floats_max(dot(g->normal, to_light), floats_of(0)));
  g->diffuse = plus(g->diffuse, arriving);
  floats gleam = dot(g->bounced, to_light);
  ints gleams = gleam > LEAST_GLEAM;
  if (!mask_any(gleams)) return;
  gleam = (floats)((ints)gleam & gleams);
  gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam;
  g->highlight = plus_scaled(g->highlight, arriving, gleam);
}

LANE_FUNCTION lanes3 reflected(const group *g, records paint) {
  return plus_scaled(product(g->diffuse, paint.xyz), g->highlight, paint.w);
}

STAGE void illuminate(const shader *s, group *batch, const group *end) {
  begin_lighting(s, batch, end);
  for (uint32_t i = 0; i < s->lit_by->light_count; i++) {
    const light source = s->lit_by->lights[i];
    for (group *g = batch; g < end; g++) {
      lanes3 to_light = spread(xyz(source.place));
      floats share = floats_select((g->shadowed & (1U << i)) != 0, floats_of(0), floats_of(1));
      if (source.place.w != 0) {
        to_light = minus(to_light, g->position);
        share /= 1 + source.falloff * dot(to_light, to_light);
        to_light = unit_lanes(to_light);
      }
      receive_light(g, spread(source.color), to_light, share);
    }
  }
  for (group *g = batch; g < end; g++) {
    g->color = reflected(g, g->paint);
    if (s->subject->has_glow)
      g->color = plus_scaled(scaled(g->color, 1 - saturated(g->glow)), g->paint.xyz, g->glow);
  }
}

/* The same colours with less work, for one material under distant lights. */
STAGE void illuminate_plainly(const shader *s, group *batch, const group *end) {
  begin_lighting(s, batch, end);
  for (uint32_t i = 0; i < s->lit_by->light_count; i++) {
    const light *source = &s->lit_by->lights[i];
    const lanes3 color = spread(source->color), to_light = spread(xyz(source->place));
    for (group *g = batch; g < end; g++) receive_light(g, color, to_light, floats_of(1));
  }
  const records paint = spread_record(&s->subject->materials->color);
  for (group *g = batch; g < end; g++) g->color = reflected(g, paint);
}

/* Whether anything depends on where in its triangle a pixel is, but for the normal. */
static inline bool needs_points(const shader *s) {
  bool needs = s->subject->texcoords || s->subject->colors || s->subject->quadric_count > 0;
  for (uint32_t i = 0; i < s->lit_by->light_count; i++) needs |= s->lit_by->lights[i].place.w != 0;
  return needs;
}

/* Whether, out of shadow, a pixel's colour follows from its normal and its ray alone. */
static inline bool is_plain_shader(const shader *s) {
  return !needs_points(s) && !s->subject->triangle_materials && !s->subject->has_glow;
}

static inline void shade_batch(const shader *s, const facet_list *facets, group *batch,
                               const group *end) {
  find_normals(facets, batch, end);
  fetch_materials(s->subject, batch, end);
  if (needs_points(s)) {
    fetch_triangles(s->subject, batch, end);
    fetch_corners(s->subject, batch, end);
    meet_triangles(&s->rays, batch, end);
    add_detail(s, batch, end);
  }
  illuminate(s, batch, end);
}

#endif
