/* Choosing a plane. On a curved mesh a face's own plane grazes the surface, and splits a long trail
 * of other faces. So large lists are halved along an axis. Small ones, and those that an axis would
 * shred, such as fans and slivers, also try the planes of faces and planes that stand on edges.
 *
 * Candidates are judged roughly: in float, on a sample, and each in a lane of its own. */
#include <common/lanes.h>
#include <float.h>

#include "partition.h"

enum {
  SAMPLE_SIZE = 64,
  CORNERS_JUDGED = 6, /* Of each polygon. */
  LARGE_LIST = 256,   /* Above this, an axis is taken if it splits few. */
  SMALL_LIST = 6,     /* Up to this, axes are not tried. */
  FACES_TRIED = 6,    /* Each with at most three of its edges. */
  MAX_CANDIDATES = 32,
  SPLIT_COST = 4, /* In polygons added to the larger side. */
};

/* The polygons, and their corners in coordinates of the sample's own, which are at most 1. */
typedef struct {
  polygon items[SAMPLE_SIZE];
  corner room[SAMPLE_SIZE][3];
  uint32_t count;
  point origin, size;
  double scale;
  ph_vec3 corners[SAMPLE_SIZE][CORNERS_JUDGED];
} sample;

typedef enum { ALONG_X, ALONG_Y, ALONG_Z, ON_FACE, ON_EDGE } plane_kind;

/* A plane through a corner of a polygon of the sample. */
typedef struct {
  uint8_t kind, item, corner;
} recipe;

typedef struct {
  float x[MAX_CANDIDATES], y[MAX_CANDIDATES], z[MAX_CANDIDATES];
  float low[MAX_CANDIDATES], high[MAX_CANDIDATES]; /* Between these, a point is in the plane. */
  int32_t costs[MAX_CANDIDATES], splits[MAX_CANDIDATES];
  recipe recipes[MAX_CANDIDATES];
  uint32_t count;
} candidates;

static uint32_t corners_judged(polygon piece) {
  return piece.corner_count < CORNERS_JUDGED ? piece.corner_count : CORNERS_JUDGED;
}

static size_t sampled_index(size_t i, size_t count) {
  if (count <= SAMPLE_SIZE) return i;
  size_t start = i * count / SAMPLE_SIZE, end = (i + 1) * count / SAMPLE_SIZE;
  /* Jittered, or the rows of a grid would fall in step with the sample. */
  return start + (((uint64_t)(uint32_t)(i * 0x9e3779b9U) * (end - start)) >> 32);
}

static void take_sample(sample *some, const ph_geometry *geometry, polygon_list list) {
  some->count = list.count < SAMPLE_SIZE ? (uint32_t)list.count : SAMPLE_SIZE;
  bounds box = bounds_empty();
  for (uint32_t i = 0; i < some->count; i++) {
    some->items[i] =
        polygon_open(geometry, list.items[sampled_index(i, list.count)], some->room[i]);
    polygon_bound(some->items[i], &box);
  }
  /* At a corner, so that small polygons stay distinct beside a vast one. */
  corner room[3];
  polygon middle = list.items[sampled_index(some->count / 2, list.count)];
  some->origin = polygon_open(geometry, middle, room).corners[0].at;
  some->size = point_sub(box.high, box.low);
  some->scale = 1 / greater(greater(some->size.x, some->size.y), greater(some->size.z, FLT_MIN));
  for (uint32_t i = 0; i < some->count; i++)
    for (uint32_t k = 0; k < corners_judged(some->items[i]); k++)
      some->corners[i][k] = point_rounded(
          point_scale(point_sub(some->items[i].corners[k].at, some->origin), some->scale));
}

static void propose(candidates *all, const sample *some, recipe made, point normal) {
  point at = point_of(some->corners[made.item][made.corner]);
  point in_world = point_scale(some->items[made.item].corners[made.corner].at, some->scale);
  double place = point_dot(normal, at), rounding = 0;
  if (made.kind >= ON_FACE) {
    point reach = point_add(point_abs(in_world), point_scale(some->size, 2 * some->scale));
    rounding = 2 * FLT_EPSILON * point_dot(point_abs(normal), reach);
  }
  uint32_t i = all->count++;
  all->recipes[i] = made;
  all->x[i] = (float)normal.x;
  all->y[i] = (float)normal.y;
  all->z[i] = (float)normal.z;
  all->low[i] = (float)(place - rounding);
  all->high[i] = (float)(place + rounding);
}

static point unit_along(int axis) { return (point){axis == 0, axis == 1, axis == 2}; }

/* The median is the greatest value that at most half of them are below. */
static uint32_t median_index(const float values[SAMPLE_SIZE], uint32_t count) {
  int32_t ranks[SAMPLE_SIZE], best = 0;
  for (uint32_t first = 0; first < count; first += LANES) {
    floats own = floats_load(values + first);
    ints rank = {0};
    for (uint32_t i = 0; i < count; i++) rank -= values[i] < own;
    ints_store(ranks + first, rank);
  }
  for (uint32_t i = 0; i < count; i++) {
    int32_t key = ranks[i] <= (int32_t)count / 2 ? ranks[i] * SAMPLE_SIZE + (int32_t)i : 0;
    best = key > best ? key : best;
  }
  return (uint32_t)best % SAMPLE_SIZE;
}

/* Through the median corner, and the longest axis first. */
static void propose_axes(candidates *all, const sample *some) {
  point size = some->size;
  int longest = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
  float places[3][SAMPLE_SIZE] = {0};
  for (uint32_t i = 0; i < some->count; i++) {
    ph_vec3 at = some->corners[i][i % 3];
    places[0][i] = at.x;
    places[1][i] = at.y;
    places[2][i] = at.z;
  }
  for (int i = 0; i < 3; i++) {
    int axis = (longest + i) % 3;
    uint8_t item = (uint8_t)median_index(places[axis], some->count);
    propose(all, some, (recipe){(uint8_t)axis, item, item % 3}, unit_along(axis));
  }
}

static point upright_on_edge(polygon piece, uint32_t edge, point normal) {
  const corner *next = &piece.corners[edge + 1 < piece.corner_count ? edge + 1 : 0];
  return point_cross(point_sub(next->at, piece.corners[edge].at), normal);
}

static void propose_face(candidates *all, const sample *some, const ph_geometry *geometry,
                         uint8_t item) {
  polygon piece = some->items[item];
  point normal = point_scale(triangle_normal(geometry, piece.triangle), some->scale * some->scale);
  propose(all, some, (recipe){ON_FACE, item, 0}, normal);
  if (some->count <= 3) return;

  for (uint8_t i = 0, edges = 0; i < corners_judged(piece) && edges < 3; i++) {
    if (corner_is_cut(&piece.corners[i])) continue;
    point upright = point_scale(upright_on_edge(piece, i, normal), some->scale);
    propose(all, some, (recipe){ON_EDGE, item, i}, upright);
    edges++;
  }
}

static void judge(candidates *all, const sample *some, uint32_t first) {
  floats x = floats_load(all->x + first), y = floats_load(all->y + first);
  floats z = floats_load(all->z + first);
  floats low = floats_load(all->low + first), high = floats_load(all->high + first);
  ints front = {0}, back = {0}, splits = {0};
  for (uint32_t i = 0; i < some->count; i++) {
    floats least = floats_of(INFINITY), greatest = -least;
    for (uint32_t k = 0; k < corners_judged(some->items[i]); k++) {
      ph_vec3 at = some->corners[i][k];
      floats place = x * at.x + y * at.y + z * at.z;
      least = floats_min(least, place);
      greatest = floats_max(greatest, place);
    }
    front -= greatest > high;
    back -= least < low;
    splits -= (greatest > high) & (least < low);
  }
  front -= splits;
  back -= splits;
  ints on = (int32_t)some->count - front - back - splits;

  /* Polygons in the plane are done with, but a long row of them cannot be culled. */
  ints cost = ints_max(front, back) + (on * 3 >> 2) + SPLIT_COST * splits;
  ints is_no_use = ((on == 0) & ((front == 0) | (back == 0))) |
                   (floats_abs(x) + floats_abs(y) + floats_abs(z) < FLT_MIN);
  ints_store(all->costs + first, ints_select(is_no_use, ints_of(INT32_MAX), cost));
  ints_store(all->splits + first, splits);
}

static splitter follow(recipe made, const sample *some, const ph_geometry *geometry) {
  polygon piece = some->items[made.item];
  if (made.kind < ON_FACE) { /* Such a plane is exact, so it needs no thickness. */
    float place = (float)point_along(piece.corners[made.corner].at, made.kind);
    return (splitter){{point_rounded(unit_along(made.kind)), -place}, 0};
  }
  point normal = triangle_normal(geometry, piece.triangle);
  if (made.kind == ON_EDGE) normal = upright_on_edge(piece, made.corner, normal);
  return splitter_through(piece, made.corner, normal);
}

splitter KERNEL(choose_splitter)(const ph_geometry *geometry, polygon_list list) {
  sample some;
  candidates all = {0};
  take_sample(&some, geometry, list);
  if (list.count > SMALL_LIST) propose_axes(&all, &some);
  uint32_t faces = some.count < FACES_TRIED ? some.count : FACES_TRIED;
  for (uint32_t i = 0; i < faces; i++)
    propose_face(&all, &some, geometry, (uint8_t)((2 * i + 1) * some.count / (2 * faces)));
  for (uint32_t first = 0; first < all.count; first += LANES) judge(&all, &some, first);

  uint32_t best = 0;
  for (uint32_t i = 0; i < all.count; i++) {
    best = all.costs[i] < all.costs[best] ? i : best;
    if (list.count > LARGE_LIST && i < 3 && all.costs[best] < INT32_MAX &&
        all.splits[best] <= SAMPLE_SIZE / 8)
      break;
  }
  return follow(all.recipes[best], &some, geometry);
}
