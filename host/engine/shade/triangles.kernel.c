/* From a fragment's facet to the surface there. */
#include "engine/shade/batch.h"

typedef struct {
  records at[3];
} three_records;

/* On a large triangle, every lane has the same facet. */
LANE_FUNCTION three_records of_facets(const float *words, const fragment_group *g, size_t count) {
  three_records found;
  if (mask_any(ints_load(g->slots) != (int32_t)g->slots[0])) {
#pragma GCC unroll 3
    for (size_t i = 0; i < count; i++) found.at[i] = gather_records(words + 4 * i, g->slots);
  } else {
#pragma GCC unroll 3
    for (size_t i = 0; i < count; i++) found.at[i] = spread_record(words + 4 * i + g->slots[0]);
  }
  return found;
}

LANE_FUNCTION lanes3 interpolated(const three_records *corners, const fragment_group *g) {
  return plus_scaled(plus_scaled(corners->at[0].xyz, corners->at[1].xyz, g->weights.u),
                     corners->at[2].xyz, g->weights.v);
}

STAGE void find_normals(batch *b) {
  const float *words = b->facets.words;
  EACH_GROUP(g, b) {
    const three_records terms = of_facets(words, g, 3);
    g->normal =
        plus_scaled(plus_scaled(terms.at[0].xyz, terms.at[2].xyz, g->y), terms.at[1].xyz, g->x);
  }
  EACH_GROUP(g, b) g->normal = unit_lanes(g->normal);
}

LANE_FUNCTION floats at_fragment(lanes3 terms, const fragment_group *g) {
  return terms.x + terms.z * g->y + terms.y * g->x;
}

STAGE void find_weights(batch *b, bool with_gradients) {
  const float *words = b->facets.words + b->facets.weights;
  EACH_GROUP(g, b) {
    const three_records terms = of_facets(words, g, 3);
    const lanes3 d = terms.at[0].xyz, u = terms.at[1].xyz, v = terms.at[2].xyz;
    floats inverse = 1 / at_fragment(d, g);
    /* Snapping can give a triangle that is seen edge on a sample far outside it. */
    coordinate_lanes *w = &g->weights;
    w->u = saturated(at_fragment(u, g) * inverse);
    w->v = floats_min(saturated(at_fragment(v, g) * inverse), 1 - w->u);
    if (!with_gradients) continue;
    w->u_across = (u.y - w->u * d.y) * inverse, w->u_down = (u.z - w->u * d.z) * inverse;
    w->v_across = (v.y - w->v * d.y) * inverse, w->v_down = (v.z - w->v * d.z) * inverse;
  }
}

STAGE void find_positions(batch *b) {
  const float *words = b->facets.words + b->facets.positions;
  EACH_GROUP(g, b) {
    const three_records corners = of_facets(words, g, 3);
    g->position = interpolated(&corners, g);
  }
}

STAGE void find_texcoords(batch *b, int set, bool with_gradients) {
  const float *words = b->facets.words + b->facets.texcoords[set];
  EACH_GROUP(g, b) {
    const coordinate_lanes *w = &g->weights;
    const three_records corners = of_facets(words, g, 2);
    const lanes3 u = corners.at[0].xyz, v = corners.at[1].xyz;
    coordinate_lanes *to = &g->texcoords[set];
    to->u = u.x + u.y * w->u + u.z * w->v;
    to->v = v.x + v.y * w->u + v.z * w->v;
    if (!with_gradients) continue;
    to->u_across = u.y * w->u_across + u.z * w->v_across;
    to->v_across = v.y * w->u_across + v.z * w->v_across;
    to->u_down = u.y * w->u_down + u.z * w->v_down;
    to->v_down = v.y * w->u_down + v.z * w->v_down;
  }
}

void KERNEL(interpolate_facets)(batch *b) {
  const surface_needs needs = b->needs;
  if (needs.normal) find_normals(b);
  if (needs.weights) find_weights(b, needs.gradients);
  if (needs.position) find_positions(b);
  for (int set = 0; set < 2; set++)
    if (needs.texcoords[set]) find_texcoords(b, set, needs.gradients);
}

void KERNEL(apply_vertex_colors)(batch *b) {
  const float *words = b->facets.words + b->facets.colors;
  const bool has_alpha = b->paint->uses_vertex_alpha;
  EACH_GROUP(g, b) {
    const three_records c = of_facets(words, g, 3);
    g->base.rgb = product(g->base.rgb, interpolated(&c, g));
    if (has_alpha) g->base.alpha *= c.at[0].w + c.at[1].w * g->weights.u + c.at[2].w * g->weights.v;
  }
}

void KERNEL(apply_normal_texel)(batch *b) {
  const float *words = b->facets.words + b->facets.tangents;
  const float strength = b->paint->normal_scale;
  EACH_GROUP(g, b) {
    const three_records corners = of_facets(words, g, 3);
    lanes3 tangent = interpolated(&corners, g), texel = g->texel.rgb;
    tangent = unit_lanes(plus_scaled(tangent, g->normal, -dot(tangent, g->normal)));
    floats along_v = flipped((2 * texel.y - 1) * strength, corners.at[0].w);
    lanes3 bent =
        plus_scaled(scaled(g->normal, 2 * texel.z - 1), cross(g->normal, tangent), along_v);
    g->normal = plus_scaled(bent, tangent, (2 * texel.x - 1) * strength);
  }
  EACH_GROUP(g, b) g->normal = unit_lanes(g->normal);
}
