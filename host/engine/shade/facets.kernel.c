/* Neighbouring fragments mostly see the same triangles, so each is worked out once, as a facet.
 *
 * Where a ray meets a triangle, the corners' weights are ratios with one denominator, and all their
 * terms are linear in the pixel. A normal's length does not matter, so for it the division can be
 * left out. A facet depends on the triangle and the view alone, so the way in which fragments are
 * batched cannot change the picture. */
#include "engine/shade/batch.h"
#include "engine/shade/corner_lanes.h"

enum { RECENT_BITS = 9, RECENT = 1 << RECENT_BITS };

/* The latest facet with each hash. */
typedef struct {
  int32_t ids[RECENT], slots[RECENT];
} recent_facets;

/* Only the first of each run of one id is looked up. */
STAGE void find_slots(facet_list *facets, recent_facets *recent, const int32_t *ids, size_t count,
                      int32_t *slots) {
  int32_t runs[BATCH_SIZE + LANES];
  uint32_t first_runs[BATCH_GROUPS], run_count = 0;
  for (size_t i = 0; i < count; i += LANES) {
    ints own = ints_load(ids + i);
    uint32_t first_is_new = i == 0 || ids[i] != ids[i - 1],
             later = mask_bits(own != ints_previous(own));
    ints_store_packed(runs + run_count, own, later | first_is_new);
    first_runs[i / LANES] = run_count + first_is_new - 1;
    ints_store(slots + i, bits_so_far(later));
    run_count += (uint32_t)__builtin_popcount(later) + first_is_new;
  }
  ints_store(runs + run_count, ints_of(0));

  const int32_t stride = (int32_t)facets->stride;
  size_t facet_count = facets->count;
  int32_t next_slot = (int32_t)facet_count * stride;
  for (size_t i = 0; i < run_count; i++) {
    const int32_t id = runs[i];
    const size_t hash = (uint32_t)id * 0x9e3779b1U >> (32 - RECENT_BITS);
    const int32_t is_new = -(recent->ids[hash] != id), old_slot = recent->slots[hash];
    facets->ids[facet_count] = recent->ids[hash] = id;
    runs[i] = recent->slots[hash] = old_slot ^ ((old_slot ^ next_slot) & is_new);
    facet_count += (size_t)-is_new, next_slot += stride & is_new;
  }
  facets->count = (uint32_t)facet_count;
  for (size_t i = 0; i < count; i += LANES)
    ints_store(slots + i, ints_load_permuted(runs + first_runs[i / LANES], ints_load(slots + i)));
}

#define EACH_FACET_VECTOR(i, facets)                                                               \
  for (size_t(i) = 0, count_ = (facets)->count; (i) < count_; (i) += LANES)

/* In loops of their own, many misses of the cache are under way at once. */
STAGE void fetch_corners(const world *w, facet_list *facets) {
  ints_store(facets->ids + facets->count, ints_of(facets->ids[0]));
  const size_t count = (facets->count + LANES - 1) / LANES * LANES;
  for (size_t i = 0; i < count; i++) __builtin_prefetch(&w->triangles[facets->ids[i]]);
  for (size_t i = 0; i < count; i++) {
    const ph_triangle t = w->triangles[facets->ids[i]];
    facets->corners[0][i] = 4 * t.a, facets->corners[1][i] = 4 * t.b,
    facets->corners[2][i] = 4 * t.c;
    __builtin_prefetch(&w->vertices[t.a]);
    __builtin_prefetch(&w->vertices[t.b]);
    __builtin_prefetch(&w->vertices[t.c]);
  }
}

/* Record `index` after an offset, of the facets from i on. */
LANE_FUNCTION void keep(facet_list *facets, size_t i, uint32_t offset, size_t index, lanes3 v,
                        floats w) {
  store_records(facets->words + i * facets->stride + offset + 4 * index, facets->stride,
                (records){v, w});
}

/* Three records: the value at the first corner, and its change to each other one. */
LANE_FUNCTION void keep_corners(facet_list *facets, size_t i, uint32_t offset,
                                const records at[3]) {
  keep(facets, i, offset, 0, at[0].xyz, at[0].w);
  keep(facets, i, offset, 1, minus(at[1].xyz, at[0].xyz), at[1].w - at[0].w);
  keep(facets, i, offset, 2, minus(at[2].xyz, at[0].xyz), at[2].w - at[0].w);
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

/* The texture coordinates of the first corner, and their change to each other one. */
typedef struct {
  floats u[3], v[3];
} corner_texcoords;

LANE_FUNCTION corner_texcoords texcoords_of(const world *w, const facet_list *facets, size_t i,
                                            int set) {
  corner_texcoords found;
#pragma GCC unroll 3
  for (int corner = 0; corner < 3; corner++) {
    int32_t at[LANES];
    for (size_t lane = 0; lane < LANES; lane++)
      at[lane] = (int32_t)(facets->corners[corner][i + lane] / 2);
    int_pairs pairs = ints_gather_pairs(set ? w->second_texcoords : w->texcoords, at);
    found.u[corner] = (floats)pairs.first, found.v[corner] = (floats)pairs.second;
    if (corner > 0) found.u[corner] -= found.u[0], found.v[corner] -= found.v[0];
  }
  return found;
}

/* What a triangle's tangents depend on. The last two are negative where the back is seen: by the
 * winding, and by the normals. */
typedef struct {
  lanes3 ab, ac;
  floats front, side;
} seen_triangle;

/* Where the file has no tangents, it is the way along the triangle in which the map's u grows. A
 * face that is seen from behind has its whole frame negated. The first record's last word has the
 * sign of the bitangent. */
STAGE void keep_tangents(batch *b, size_t i, const seen_triangle *t) {
  const world *w = b->shading->subject;
  const texture_map *map = b->paint->maps[MAP_NORMAL];
  const corner_texcoords at = texcoords_of(w, &b->facets, i, map->texcoord_set);
  floats u[2], v[2];
  for (int k = 0; k < 2; k++) {
    u[k] = map->transform[0][0] * at.u[k + 1] + map->transform[0][1] * at.v[k + 1];
    v[k] = map->transform[1][0] * at.u[k + 1] + map->transform[1][1] * at.v[k + 1];
  }
  floats area = u[0] * v[1] - u[1] * v[0];
  lanes3 along_u = minus(scaled(t->ab, v[1]), scaled(t->ac, v[0]));
  along_u = scaled(along_u, flipped(1 / size_of(along_u), area));
  records corners[3];
  for (int k = 0; k < 3; k++) {
    records own = {along_u, floats_of(0)};
    if (w->tangents) own = gather_records(w->tangents, b->facets.corners[k] + i);
    corners[k] =
        (records){flipped3(select3(own.w != 0, own.xyz, along_u), t->side),
                  floats_select(own.w != 0, flipped(own.w, t->side), flipped(area, t->front))};
  }
  keep_corners(&b->facets, i, b->facets.tangents, corners);
}

STAGE void keep_geometry(batch *b) {
  facet_list *facets = &b->facets;
  const shading_vertex *vertices = b->shading->subject->vertices;
  const pixel_rays rays = b->shading->rays;
  const surface_needs needs = b->needs;
  EACH_FACET_VECTOR(i, facets) {
    const records at[3] = {gather_records(vertices, facets->corners[0] + i),
                           gather_records(vertices, facets->corners[1] + i),
                           gather_records(vertices, facets->corners[2] + i)};
    const lanes3 ab = minus(at[1].xyz, at[0].xyz), ac = minus(at[2].xyz, at[0].xyz),
                 face = cross(ab, ac);
    const lanes3 from_origin = minus(at[0].xyz, spread(rays.origin.first));
    const lanes3 d = along_field(&rays.direction, face), v = swept_by(&rays, ab, from_origin);
    const lanes3 u = swept_by(&rays, minus(at[0].xyz, at[2].xyz), from_origin);
    if (needs.weights) {
      keep(facets, i, facets->weights, 0, d, d.x);
      keep(facets, i, facets->weights, 1, u, u.x);
      keep(facets, i, facets->weights, 2, v, v.x);
    }
    if (needs.position) {
      keep(facets, i, facets->positions, 0, at[0].xyz, d.x);
      keep(facets, i, facets->positions, 1, ab, d.x);
      keep(facets, i, facets->positions, 2, ac, d.x);
    }
    if (!needs.normal) continue;

    /* Both sides of a face are lit alike: with this sign, the normal is on the side that is seen. */
    lanes3 at_a = unpack_normal(at[0].w), to_b = minus(unpack_normal(at[1].w), at_a),
           to_c = minus(unpack_normal(at[2].w), at_a);
    const floats outwards = dot(plus_scaled(plus(to_b, to_c), at_a, floats_of(3)), face);
    const floats scale = flipped(-1 / size_of(face), outwards);
    at_a = scaled(at_a, scale), to_b = scaled(to_b, scale), to_c = scaled(to_c, scale);
    keep(facets, i, 0, 0, plus_scaled(plus_scaled(scaled(at_a, d.x), to_b, u.x), to_c, v.x), scale);
    keep(facets, i, 0, 1, plus_scaled(plus_scaled(scaled(at_a, d.y), to_b, u.y), to_c, v.y), scale);
    keep(facets, i, 0, 2, plus_scaled(plus_scaled(scaled(at_a, d.z), to_b, u.z), to_c, v.z), scale);
    if (!needs.tangents) continue;
    const floats front = -(rays.parallel ? d.x : dot(from_origin, face));
    keep_tangents(b, i, &(seen_triangle){ab, ac, front, flipped(front, outwards)});
  }
}

STAGE void keep_texcoords(const world *w, facet_list *facets, int set) {
  EACH_FACET_VECTOR(i, facets) {
    const corner_texcoords at = texcoords_of(w, facets, i, set);
    keep(facets, i, facets->texcoords[set], 0, (lanes3){at.u[0], at.u[1], at.u[2]}, at.u[0]);
    keep(facets, i, facets->texcoords[set], 1, (lanes3){at.v[0], at.v[1], at.v[2]}, at.v[0]);
  }
}

STAGE void keep_colors(const world *w, facet_list *facets) {
  EACH_FACET_VECTOR(i, facets) {
    records corners[3];
    for (int k = 0; k < 3; k++) {
      color_lanes c =
          unpack_srgb(ints_gather(w->colors, (ints)((uints)ints_load(facets->corners[k] + i) / 4)));
      corners[k] = (records){c.rgb, c.alpha};
    }
    keep_corners(facets, i, facets->colors, corners);
  }
}

static uint32_t place_records(facet_list *facets, bool is_needed, uint32_t count) {
  const uint32_t offset = facets->stride;
  if (is_needed) facets->stride += 4 * count;
  return offset;
}

size_t KERNEL(make_facets)(batch *b, const int32_t *ids, size_t count) {
  facet_list *facets = &b->facets;
  const surface_needs needs = b->needs;
  facets->count = facets->stride = 0;
  place_records(facets, needs.normal, 3);
  facets->weights = place_records(facets, needs.weights, 3);
  facets->positions = place_records(facets, needs.position, 3);
  facets->tangents = place_records(facets, needs.tangents, 3);
  facets->colors = place_records(facets, needs.colors, 3);
  for (int set = 0; set < 2; set++)
    facets->texcoords[set] = place_records(facets, needs.texcoords[set], 2);
  if (facets->stride == 0) return count;

  recent_facets recent;
  memset(&recent, 0xff, sizeof recent);
  size_t done = 0;
  for (; done < count && facets->count + BATCH_SIZE <= MAX_FACETS; done += BATCH_SIZE)
    find_slots(facets, &recent, ids + done, lesser(count - done, (size_t)BATCH_SIZE),
               facets->slots + done);

  const world *w = b->shading->subject;
  fetch_corners(w, facets);
  keep_geometry(b);
  for (int set = 0; set < 2; set++)
    if (needs.texcoords[set]) keep_texcoords(w, facets, set);
  if (needs.colors) keep_colors(w, facets);
  return lesser(done, count);
}
