/* Points and lines have no normals to light. Two cues stand in: colours fade with distance, and
 * Boucheny's eye-dome lighting darkens a pixel by how far its neighbours stand in front of it. */
#include "engine/shade/splats.h"

#include <common/extremes.h>

static const float DIMMEST_BY_DISTANCE = 0.4F, DIMMEST_BY_NEIGHBOURS = 0.35F,
                   EYE_DOME_STRENGTH = 0.3F;

/* A cubic, within 0.002 of the true curve. */
static float linear_level(uint8_t level) {
  float x = (float)level / 255;
  return x * (x * (x * 0.305306F + 0.682171F) + 0.012523F);
}

static ph_vec3 vertex_color(const world_object *object, uint32_t vertex) {
  ph_rgba8 own = object->points.colors ? object->points.colors[vertex] : (ph_rgba8){0};
  if (own.a == 0) return object->point_color;
  ph_vec3 tint = object->point_tint;
  return (ph_vec3){tint.x * linear_level(own.r), tint.y * linear_level(own.g),
                   tint.z * linear_level(own.b)};
}

/* How far along a segment it comes nearest to a pixel's ray, from 0 to 1. */
static float share_along(const pixel_rays *rays, const ph_vec3 *ends, uint32_t x, uint32_t y) {
  ph_vec3 direction = field_at(&rays->direction, x, y);
  ph_vec3 step = ph_vec3_cross(ph_vec3_sub(ends[1], ends[0]), direction);
  ph_vec3 to_ray = ph_vec3_cross(ph_vec3_sub(field_at(&rays->origin, x, y), ends[0]), direction);
  return clamped(ph_vec3_dot(to_ray, step) / ph_vec3_dot(step, step), 0.0F, 1.0F);
}

static ph_vec3 own_color(const splat_shader *s, uint32_t id, uint32_t x, uint32_t y) {
  const world_object *object = &s->subject->objects[object_of_id(s->subject, id)];
  uint32_t index = id - surface_id_count(s->subject) - object->first_point_id;
  if (index >= object->points.point_count + object->points.segment_count)
    return object->point_color;
  if (index < object->points.point_count) return vertex_color(object, index);
  uint32_t first = 2 * index - object->points.point_count;
  ph_vec3 start = vertex_color(object, first), end = vertex_color(object, first + 1);
  if (coincide(start, end)) return start;
  return along(start, ph_vec3_sub(end, start),
               share_along(s->rays, object->points.positions + first, x, y));
}

/* The distance along the view, and the height of a pixel there. */
static ph_vec2 measure(const splat_shader *s, uint32_t x, uint32_t y, splat seen) {
  const ph_mat4 *m = &s->view_from_clip;
  ph_vec4 p = clip_point(s->view, x, y, splat_depth(seen));
  float scale = 1 / (m->x.w * p.x + m->y.w * p.y + m->z.w * p.z + m->w.w);
  return (ph_vec2){-(m->x.z * p.x + m->y.z * p.y + m->z.z * p.z + m->w.z) * scale,
                   fabsf(2 * m->y.y * scale) / (float)s->view->height};
}

/* The plane holds one sample of each pixel, which may have missed what another has hit. */
static splat splat_near(const splat_plane *plane, uint32_t x, uint32_t y) {
  splat found = splat_at(plane, x, y);
  for (uint32_t i = 0; i < 9 && !found; i++) found = splat_at(plane, x + i % 3 - 1, y + i / 3 - 1);
  return found;
}

static float brightness(const splat_shader *s, uint32_t x, uint32_t y) {
  const splat own = splat_near(s->plane, x, y);
  if (!own) return (1 + DIMMEST_BY_DISTANCE) / 2;
  const ph_vec2 here = measure(s, x, y, own);
  const uint32_t reach = s->plane->reach;
  const uint32_t around[4][2] = {{x - reach, y}, {x + reach, y}, {x, y - reach}, {x, y + reach}};
  float rise = 0;
  for (int i = 0; i < 4; i++) {
    splat other = splat_at(s->plane, around[i][0], around[i][1]);
    if (other > own)
      rise += greater(here.x - measure(s, around[i][0], around[i][1], other).x, 0.0F);
  }
  float slope = rise / ((float)reach * here.y);
  float nearness = clamped((s->back - here.x) / (s->back - s->front), 0.0F, 1.0F);
  return (DIMMEST_BY_DISTANCE + (1 - DIMMEST_BY_DISTANCE) * nearness) *
         greater(1 / (1 + EYE_DOME_STRENGTH * slope), DIMMEST_BY_NEIGHBOURS);
}

ph_vec3 shade_splat(const splat_shader *s, uint32_t id, uint32_t x, uint32_t y) {
  return ph_vec3_scale(own_color(s, id, x, y), brightness(s, x, y));
}
