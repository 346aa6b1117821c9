/* From a fragment's triangle to the surface there.
 *
 * Where a ray meets a triangle, the corners' weights are ratios with one denominator, and all their
 * terms are linear in the pixel. So nine numbers give perspective-correct weights, and their
 * gradients, anywhere on the triangle. They depend on the triangle and the view alone, so the way
 * in which fragments are batched cannot change the picture. */
#include "engine/shade/batch.h"
#include "engine/shade/corner_lanes.h"

typedef float run_field[RUN_ROOM];

#define EACH_RUN_VECTOR(i, b)                                                                      \
  for (size_t(i) = 0, count_ = (b)->run_count; (i) < count_; (i) += LANES)

LANE_FUNCTION floats of_run(const float *field, const fragment_group *g) {
  return (floats)ints_load_permuted(field + g->first_run, g->run);
}

LANE_FUNCTION lanes3 of_run3(run_field *fields, const fragment_group *g) {
  return (lanes3){of_run(fields[0], g), of_run(fields[1], g), of_run(fields[2], g)};
}

LANE_FUNCTION lanes3 load3(run_field *fields, size_t i) {
  return (lanes3){floats_load(fields[0] + i), floats_load(fields[1] + i),
                  floats_load(fields[2] + i)};
}

LANE_FUNCTION void store3(run_field *fields, size_t i, lanes3 v) {
  floats_store(fields[0] + i, v.x);
  floats_store(fields[1] + i, v.y);
  floats_store(fields[2] + i, v.z);
}

/* Nine fields: a vector at the first corner, and its change to each other one. */
LANE_FUNCTION void store_corners(run_field *fields, size_t i, lanes3 a, lanes3 b, lanes3 c) {
  store3(fields, i, a);
  store3(fields + 3, i, minus(b, a));
  store3(fields + 6, i, minus(c, a));
}

LANE_FUNCTION lanes3 interpolated(run_field *fields, const fragment_group *g) {
  return plus_scaled(plus_scaled(of_run3(fields, g), of_run3(fields + 3, g), g->weights.u),
                     of_run3(fields + 6, g), g->weights.v);
}

STAGE void find_runs(batch *b, const int32_t *ids) {
  uint32_t count = 0;
  int32_t last = -1;
  EACH_GROUP(g, b) {
    ints own = ints_load(ids);
    uint32_t first_is_new = ids[0] != last, later = mask_bits(own != ints_previous(own));
    ints_store_packed(&b->run_ids[count], own, later | first_is_new);
    g->first_run = count + first_is_new - 1;
    g->run = bits_so_far(later);
    count += (uint32_t)__builtin_popcount(later) + first_is_new;
    last = ids[LANES - 1];
    ids += LANES;
  }
  ints_store(&b->run_ids[count], ints_of(last));
  b->run_count = count;
}

STAGE void fetch_corners(batch *b) {
  const ph_triangle *triangles = b->shading->subject->triangles;
  uint32_t at[RUN_ROOM];
  EACH_RUN_VECTOR(i, b) ints_store(at + i, ints_load(b->run_ids + i) * 3);
  EACH_RUN_VECTOR(i, b) {
    lanes3 indices = gather_records(triangles, at + i).xyz;
    ints_store(b->run_corners[0] + i, (ints)((uints)indices.x * 4));
    ints_store(b->run_corners[1] + i, (ints)((uints)indices.y * 4));
    ints_store(b->run_corners[2] + i, (ints)((uints)indices.z * 4));
  }
}

/* The dot product with a field, as its three terms. */
LANE_FUNCTION lanes3 along_field(const pixel_field *field, lanes3 v) {
  return (lanes3){dot(spread(field->first), v), dot(spread(field->per_column), v),
                  dot(spread(field->per_row), v)};
}

/* The terms of `edge` · (ray × (corner - origin)), where one of the ray and its origin is constant. */
LANE_FUNCTION lanes3 swept_by(const pixel_rays *rays, lanes3 edge, lanes3 from_origin) {
  if (!rays->parallel) return along_field(&rays->direction, cross(from_origin, edge));
  lanes3 side = cross(edge, spread(rays->direction.first));
  return (lanes3){dot(from_origin, side), -dot(spread(rays->origin.per_column), side),
                  -dot(spread(rays->origin.per_row), side)};
}

STAGE void set_up_runs(batch *b, bool keeps_edges) {
  const shading_vertex *vertices = b->shading->subject->vertices;
  const pixel_rays rays = b->shading->rays;
  EACH_RUN_VECTOR(i, b) {
    const records a = gather_records(vertices, b->run_corners[0] + i),
                  second = gather_records(vertices, b->run_corners[1] + i),
                  third = gather_records(vertices, b->run_corners[2] + i);
    if (keeps_edges) store_corners(b->run_edges, i, a.xyz, second.xyz, third.xyz);
    lanes3 ab = minus(second.xyz, a.xyz), ac = minus(third.xyz, a.xyz), face = cross(ab, ac);
    lanes3 from_origin = minus(a.xyz, spread(rays.origin.first));
    lanes3 denominator = along_field(&rays.direction, face);
    store3(b->run_planes, i, denominator);
    store3(b->run_planes + 3, i, swept_by(&rays, flipped3(ac, floats_of(-1)), from_origin));
    store3(b->run_planes + 6, i, swept_by(&rays, ab, from_origin));

    /* Both sides of a face are lit alike: the normals are turned to the side that is seen. */
    lanes3 at_a = unpack_normal(a.w), at_b = unpack_normal(second.w), at_c = unpack_normal(third.w);
    floats front = -(rays.parallel ? denominator.x : dot(from_origin, face));
    floats side = flipped(front, dot(plus(plus(at_a, at_b), at_c), face));
    floats_store(b->run_sides[0] + i, front);
    floats_store(b->run_sides[1] + i, side);
    store_corners(b->run_normals, i, flipped3(at_a, side), flipped3(at_b, side),
                  flipped3(at_c, side));
  }
}

LANE_FUNCTION floats at_fragment(lanes3 terms, const fragment_group *g) {
  return terms.x + terms.z * g->y + terms.y * g->x;
}

STAGE void find_weights(batch *b, bool with_gradients) {
  EACH_GROUP(g, b) {
    lanes3 d = of_run3(b->run_planes, g), u = of_run3(b->run_planes + 3, g),
           v = of_run3(b->run_planes + 6, g);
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

STAGE void find_normals(batch *b) {
  EACH_GROUP(g, b) g->normal = interpolated(b->run_normals, g);
  EACH_GROUP(g, b) g->normal = unit_lanes(g->normal);
}

STAGE void find_positions(batch *b) {
  EACH_GROUP(g, b) g->position = interpolated(b->run_edges, g);
}

/* Into six run_values: u and v at the first corner, then their change to each other one. */
STAGE void fetch_texcoords(batch *b, int set) {
  const world *w = b->shading->subject;
  const ph_vec2 *texcoords = set ? w->second_texcoords : w->texcoords;
  for (int corner = 0; corner < 3; corner++) {
    int32_t at[RUN_ROOM];
    EACH_RUN_VECTOR(i, b)
    ints_store(at + i, (ints)((uints)ints_load(b->run_corners[corner] + i) / 2));
    EACH_RUN_VECTOR(i, b) {
      int_pairs found = ints_gather_pairs(texcoords, at + i);
      floats u = (floats)found.first, v = (floats)found.second;
      if (corner > 0)
        u -= floats_load(b->run_values[0] + i), v -= floats_load(b->run_values[1] + i);
      floats_store(b->run_values[2 * corner] + i, u);
      floats_store(b->run_values[2 * corner + 1] + i, v);
    }
  }
}

STAGE void find_texcoords(batch *b, int set, bool with_gradients) {
  EACH_GROUP(g, b) {
    const coordinate_lanes *w = &g->weights;
    floats u_b = of_run(b->run_values[2], g), v_b = of_run(b->run_values[3], g);
    floats u_c = of_run(b->run_values[4], g), v_c = of_run(b->run_values[5], g);
    coordinate_lanes *to = &g->texcoords[set];
    to->u = of_run(b->run_values[0], g) + u_b * w->u + u_c * w->v;
    to->v = of_run(b->run_values[1], g) + v_b * w->u + v_c * w->v;
    if (!with_gradients) continue;
    to->u_across = u_b * w->u_across + u_c * w->v_across;
    to->v_across = v_b * w->u_across + v_c * w->v_across;
    to->u_down = u_b * w->u_down + u_c * w->v_down;
    to->v_down = v_b * w->u_down + v_c * w->v_down;
  }
}

void KERNEL(interpolate_triangles)(batch *b, const int32_t *ids, surface_needs needs) {
  find_runs(b, ids);
  fetch_corners(b);
  set_up_runs(b, needs.position || b->paint->maps[MAP_NORMAL]);
  find_weights(b, needs.gradients);
  find_normals(b);
  if (needs.position) find_positions(b);
  for (int set = 0; set < 2; set++) {
    if (!needs.texcoords[set]) continue;
    fetch_texcoords(b, set);
    find_texcoords(b, set, needs.gradients);
  }
}

void KERNEL(apply_vertex_colors)(batch *b) {
  const ph_rgba8 *colors = b->shading->subject->colors;
  run_field *alphas = b->run_values + 9;
  EACH_RUN_VECTOR(i, b) {
    color_lanes c[3];
#pragma GCC unroll 3
    for (int k = 0; k < 3; k++)
      c[k] = unpack_srgb(ints_gather(colors, (ints)((uints)ints_load(b->run_corners[k] + i) / 4)));
    store_corners(b->run_values, i, c[0].rgb, c[1].rgb, c[2].rgb);
    store3(alphas, i, (lanes3){c[0].alpha, c[1].alpha - c[0].alpha, c[2].alpha - c[0].alpha});
  }
  EACH_GROUP(g, b) g->base.rgb = product(g->base.rgb, interpolated(b->run_values, g));
  if (!b->paint->uses_vertex_alpha) return;
  EACH_GROUP(g, b) {
    lanes3 alpha = of_run3(alphas, g);
    g->base.alpha *= alpha.x + alpha.y * g->weights.u + alpha.z * g->weights.v;
  }
}

/* Into nine run_values, and the sign of the bitangent into the tenth. Where the file has no
 * tangents, it is the way along the triangle in which the map's u grows. A face that is seen from
 * behind has its whole frame negated. */
STAGE void find_tangents(batch *b, const texture_map *map) {
  const ph_vec4 *given = b->shading->subject->tangents;
  const float(*m)[3] = map->transform;
  fetch_texcoords(b, map->texcoord_set);
  EACH_RUN_VECTOR(i, b) {
    floats u[2], v[2];
    for (int k = 0; k < 2; k++) {
      floats s = floats_load(b->run_values[2 * k + 2] + i);
      floats t = floats_load(b->run_values[2 * k + 3] + i);
      u[k] = m[0][0] * s + m[0][1] * t, v[k] = m[1][0] * s + m[1][1] * t;
    }
    floats area = u[0] * v[1] - u[1] * v[0], side = floats_load(b->run_sides[1] + i);
    lanes3 along_u =
        minus(scaled(load3(b->run_edges + 3, i), v[1]), scaled(load3(b->run_edges + 6, i), v[0]));
    floats size = floats_abs(along_u.x) + floats_abs(along_u.y) + floats_abs(along_u.z) + 1e-36F;
    along_u = scaled(along_u, flipped(1 / size, area));
    lanes3 corners[3] = {along_u, along_u, along_u};
    floats handedness = flipped(area, floats_load(b->run_sides[0] + i));
    for (int k = 0; given && k < 3; k++) {
      records own = gather_records(given, b->run_corners[k] + i);
      corners[k] = select3(own.w != 0, own.xyz, corners[k]);
      if (k == 0) handedness = floats_select(own.w != 0, flipped(own.w, side), handedness);
    }
    store_corners(b->run_values, i, flipped3(corners[0], side), flipped3(corners[1], side),
                  flipped3(corners[2], side));
    floats_store(b->run_values[9] + i, handedness);
  }
}

void KERNEL(apply_normal_texel)(batch *b) {
  find_tangents(b, b->paint->maps[MAP_NORMAL]);
  const float strength = b->paint->normal_scale;
  EACH_GROUP(g, b) {
    lanes3 tangent = interpolated(b->run_values, g), texel = g->texel.rgb;
    tangent = unit_lanes(plus_scaled(tangent, g->normal, -dot(tangent, g->normal)));
    floats along_v = flipped((2 * texel.y - 1) * strength, of_run(b->run_values[9], g));
    lanes3 bent =
        plus_scaled(scaled(g->normal, 2 * texel.z - 1), cross(g->normal, tangent), along_v);
    g->normal = plus_scaled(bent, tangent, (2 * texel.x - 1) * strength);
  }
  EACH_GROUP(g, b) g->normal = unit_lanes(g->normal);
}
