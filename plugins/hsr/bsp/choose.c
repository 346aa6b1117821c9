/* Choosing a plane. On a curved mesh a face's own plane grazes the surface, and splits a long trail
 * of other faces. So large lists are halved along an axis. Small ones, and those that an axis would
 * shred, such as fans and slivers, also try the planes of faces and planes that stand on edges. */
#include <float.h>

#include "partition.h"

enum {
  SAMPLE_SIZE = 64, /* Candidates are judged on this many polygons. */
  LARGE_LIST = 256, /* Above this, an axis is taken if it splits few. */
  FACES_TRIED = 6,
  SPLIT_COST = 4, /* In polygons added to the larger side. */
};

typedef struct {
  polygon items[SAMPLE_SIZE];
  corner room[SAMPLE_SIZE][3];
  size_t count;
  splitter best;
  size_t best_cost, best_splits;
} contest;

static void take_sample(contest *sample, const ph_geometry *geometry, polygon_list list) {
  sample->count = list.count < SAMPLE_SIZE ? list.count : SAMPLE_SIZE;
  for (size_t i = 0; i < sample->count; i++) {
    size_t start = i * list.count / sample->count, end = (i + 1) * list.count / sample->count;
    /* Jittered, or the rows of a grid would fall in step with the sample. */
    size_t jitter = ((uint64_t)(uint32_t)(i * 0x9e3779b9U) * (end - start)) >> 32;
    sample->items[i] = polygon_open(geometry, list.items[start + jitter], sample->room[i]);
  }
}

static void try_splitter(contest *sample, splitter by) {
  size_t counts[SIDE_BOTH + 1] = {0}, splits = 0;
  size_t least_cost = sample->count / 2;
  for (size_t i = 0; i < sample->count; i++) {
    side where = polygon_side(sample->items[i], &by);
    counts[where]++;
    splits += where == SIDE_BOTH;
    if (least_cost + (SPLIT_COST - 1) * splits >= sample->best_cost) return;
  }
  size_t front = counts[SIDE_FRONT], back = counts[SIDE_BACK], on = counts[SIDE_ON];
  if (on == 0 && (front == 0 || back == 0)) return;

  /* Polygons in the plane are done with, but a long row of them cannot be culled. */
  size_t cost = (front > back ? front : back) + on * 3 / 4 + SPLIT_COST * splits;
  if (cost >= sample->best_cost) return;
  sample->best = by;
  sample->best_cost = cost;
  sample->best_splits = splits;
}

/* Hoare's selection. */
static double median(double *values, ptrdiff_t count) {
  ptrdiff_t middle = count / 2;
  for (ptrdiff_t low = 0, high = count - 1; low < high;) {
    double pivot = values[middle];
    ptrdiff_t i = low, j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (pivot < values[j]) j--;
      if (i > j) break;
      double swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
  return values[middle];
}

/* Through the median corner. Such a plane is exact, so it needs no thickness. */
static void try_axis(contest *sample, int axis) {
  double places[SAMPLE_SIZE] = {0};
  for (size_t i = 0; i < sample->count; i++)
    places[i] = point_along(sample->items[i].corners[i % 3].at, axis);
  ph_vec3 normal = {(float)(axis == 0), (float)(axis == 1), (float)(axis == 2)};
  try_splitter(sample, (splitter){{normal, (float)-median(places, (ptrdiff_t)sample->count)}, 0});
}

static int longest_axis(const contest *sample) {
  bounds box = bounds_empty();
  for (size_t i = 0; i < sample->count; i++) bounds_include(&box, sample->items[i].corners[0].at);
  point size = point_sub(box.high, box.low);
  return size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
}

static void try_face(contest *sample, const ph_geometry *geometry, polygon piece) {
  point normal = triangle_normal(geometry, piece.triangle);
  try_splitter(sample, splitter_through(piece, 0, normal));
  if (sample->count <= 3) return;

  for (uint32_t i = 0; i < piece.corner_count; i++) {
    const corner *next = &piece.corners[i + 1 < piece.corner_count ? i + 1 : 0];
    if (corner_is_cut(&piece.corners[i])) continue;
    point upright = point_cross(point_sub(next->at, piece.corners[i].at), normal);
    if (point_dot(upright, upright) > DBL_MIN)
      try_splitter(sample, splitter_through(piece, i, upright));
  }
}

splitter choose_splitter(const ph_geometry *geometry, polygon_list list) {
  contest sample;
  take_sample(&sample, geometry, list);
  /* Should all else fail, a plane so thick that it takes the whole list. */
  sample.best = (splitter){.tolerance = INFINITY};
  sample.best_cost = sample.best_splits = SIZE_MAX;

  if (list.count > FACES_TRIED) {
    int longest = longest_axis(&sample);
    for (int i = 0; i < 3; i++) {
      try_axis(&sample, (longest + i) % 3);
      if (list.count > LARGE_LIST && sample.best_splits <= SAMPLE_SIZE / 8) return sample.best;
    }
  }
  size_t faces = sample.count < FACES_TRIED ? sample.count : FACES_TRIED;
  for (size_t i = 0; i < faces; i++)
    try_face(&sample, geometry, sample.items[(2 * i + 1) * sample.count / (2 * faces)]);
  return sample.best;
}
