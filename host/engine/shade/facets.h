/* Smooth normals, for kernels. Neighbouring pixels mostly see the same triangles, so each is worked
 * out once, as a facet.
 *
 * Where a ray meets a triangle, the corners' weights are ratios with one denominator, and all their
 * terms are linear in the pixel. A normal's length does not matter, so the division can be left
 * out: the perspective-correct normal is a pixel_field. It depends on the triangle and the view
 * alone, so the way in which pixels are batched cannot change the picture. */
#ifndef ENGINE_SHADE_FACETS_H
#define ENGINE_SHADE_FACETS_H

#include <float.h>

#include "engine/shade/lanes3.h"
#include "engine/shade/shade.h"

enum { MAX_FACETS = 384 }; /* Fits the first-level cache. */

/* A pixel_field, as three records. A slot says where one is, in words. */
enum { FIRST, PER_COLUMN, PER_ROW, FIELD_TERMS, FACET_WORDS = 4 * FIELD_TERMS };

typedef struct {
  _Alignas(64) float normals[MAX_FACETS * FACET_WORDS];
  int32_t ids[MAX_FACETS + LANES];
  uint32_t count;
} facet_list;

/* Adds a facet for each run of one id among the `fresh` lanes, and returns those lanes' slots. */
LANE_FUNCTION ints add_facets(facet_list *list, uint32_t *count, ints ids, uint32_t fresh) {
  uint32_t starts = fresh & ~(fresh << 1 & mask_bits(ids == ints_previous(ids)));
  ints_store_packed(&list->ids[*count], ids, starts);
  ints slots = (bits_so_far(starts) + ((int32_t)*count - 1)) * FACET_WORDS;
  *count += (uint32_t)__builtin_popcount(starts);
  return slots;
}

LANE_FUNCTION floats normal_component(floats packed, int index) {
  ints at_top = (ints)((uints)packed << (32 - NORMAL_BITS * (index + 1)));
  return floats_from_ints(at_top >> (32 - NORMAL_BITS));
}

LANE_FUNCTION lanes3 unpack_normal(floats packed) {
  return (lanes3){normal_component(packed, 0), normal_component(packed, 1),
                  normal_component(packed, 2)};
}

/* A triangle in each lane. */
LANE_FUNCTION void fit_normals(const pixel_rays *rays, const records corners[3], float *fields) {
  lanes3 a = corners[0].xyz, from_origin = minus(a, spread(rays->origin.first));
  lanes3 ab = minus(corners[1].xyz, a), ac = minus(corners[2].xyz, a), face = cross(ab, ac);
  lanes3 at_a = unpack_normal(corners[0].w);
  lanes3 to_b = minus(unpack_normal(corners[1].w), at_a);
  lanes3 to_c = minus(unpack_normal(corners[2].w), at_a);

  /* Both sides of a face are lit alike: with this sign, the normal is on the side that is seen. */
  lanes3 middle = plus_scaled(plus(to_b, to_c), at_a, floats_of(3));
  floats size = floats_abs(face.x) + floats_abs(face.y) + floats_abs(face.z) + FLT_MIN;
  floats scale = (floats)((ints)(-1 / size) ^ ((ints)dot(middle, face) & INT32_MIN));

  const pixel_field *direction = &rays->direction, *origin = &rays->origin;
  const ph_vec3 turns[FIELD_TERMS] = {direction->first, direction->per_column, direction->per_row};
  const ph_vec3 shifts[FIELD_TERMS] = {{0, 0, 0}, origin->per_column, origin->per_row};
#pragma GCC unroll 3
  for (int term = 0; term < FIELD_TERMS; term++) {
    lanes3 ray = spread(turns[term]);
    lanes3 swept = rays->parallel && term != FIRST
                       ? spread(ph_vec3_cross(shifts[term], direction->first))
                       : cross(ray, from_origin);
    lanes3 normal =
        minus(scaled(at_a, dot(ray, face) * scale), scaled(to_b, dot(ac, swept) * scale));
    store_records(fields + 4 * term, FACET_WORDS,
                  plus_scaled(normal, to_c, dot(ab, swept) * scale));
  }
}

/* A quadric has normals of its own. It gets the spare triangle. */
static inline const ph_triangle *triangle_of(const world *w, int32_t id) {
  return &w->triangles[(uint32_t)id < w->triangle_count ? (uint32_t)id : w->triangle_count];
}

/* Where the corners of a triangle in each lane are among the world's vertices, in words. */
typedef struct {
  uint32_t at[3][LANES];
} corner_places;

LANE_FUNCTION void send_for_corners(const world *w, const int32_t ids[LANES], corner_places *to) {
  for (int lane = 0; lane < LANES; lane++) {
    ph_triangle t = *triangle_of(w, ids[lane]);
    to->at[0][lane] = 4 * t.a, to->at[1][lane] = 4 * t.b, to->at[2][lane] = 4 * t.c;
    __builtin_prefetch(&w->vertices[t.a]);
    __builtin_prefetch(&w->vertices[t.b]);
    __builtin_prefetch(&w->vertices[t.c]);
  }
}

STAGE void fit_facets(const shader *s, facet_list *list) {
  const world *w = s->subject;
  const pixel_rays rays = s->rays;
  const size_t count = list->count, groups = (count + LANES - 1) / LANES;
  ints_store(&list->ids[count], ints_of(0));
  /* In loops of their own, many misses of the cache are under way at once. */
  for (size_t i = 0; i < count; i++) __builtin_prefetch(triangle_of(w, list->ids[i]));
  corner_places places[MAX_FACETS / LANES];
  for (size_t i = 0; i < groups; i++) send_for_corners(w, &list->ids[i * LANES], &places[i]);
  for (size_t i = 0; i < groups; i++) {
    const records corners[3] = {gather_records(w->vertices, places[i].at[0]),
                                gather_records(w->vertices, places[i].at[1]),
                                gather_records(w->vertices, places[i].at[2])};
    fit_normals(&rays, corners, &list->normals[i * LANES * FACET_WORDS]);
  }
}

/* Not of unit length. */
LANE_FUNCTION lanes3 facet_normals(const facet_list *list, const uint32_t slots[LANES], floats x,
                                   floats y) {
  lanes3 terms[FIELD_TERMS];
  if (mask_any(ints_load(slots) != (int32_t)slots[0])) {
#pragma GCC unroll 3
    for (size_t i = 0; i < FIELD_TERMS; i++)
      terms[i] = gather_records(&list->normals[4 * i], slots).xyz;
  } else {
#pragma GCC unroll 3
    for (size_t i = 0; i < FIELD_TERMS; i++)
      terms[i] = spread_record(&list->normals[4 * i + slots[0]]).xyz;
  }
  return plus_scaled(plus_scaled(terms[FIRST], terms[PER_ROW], y), terms[PER_COLUMN], x);
}

#endif
