/* A cell is sorted roughly along its longest axis, by one pass of a counting sort, and then cut in
 * two, four or eight by count. A triangle that lands just across a cut only makes a box a
 * little larger. */
#include "order.h"

#include <common/extremes.h>
#include <common/lanes.h>
#include <common/large_block.h>
#include <math.h>

#include "sizes.h"

/* A job takes a cell of JOB_TRIANGLES all the way down, while it is in cache. */
enum { JOB_TRIANGLES = 1 << 15, JOBS_PER_REPORT = 64 };
enum { MAX_PIECES = 8, MAX_BINS = 256, SAMPLES = 32, MAX_REFINEMENTS = 6 };
/* For a few frames, sorting further than this costs more than it saves. */
enum { FEW_FRAMES = 4, ROUGH_CELL_TRIANGLES = 512 };
enum { GROUP = 8, LOOK_AHEAD = 32 };

/* A triangle's centre, with its index in the last lane. */
typedef floats item;

typedef struct {
  item *items, *spare; /* The sort goes to and fro between these. */
  uint8_t *bins;
  uint32_t *order; /* Until it is known, each item's rank in its bin. */
  size_t count;
} cell;

static_assert(2 * sizeof(item) + sizeof(uint8_t) == ORDER_SCRATCH, "a cell's arrays");

typedef struct {
  const ph_geometry *geometry;
  cell all;
  size_t span;      /* The size of a full cell at this level of the tree. */
  size_t first_job; /* Of the batch that is running. */
  bool is_rough;
} ordering;

typedef struct {
  int axis;
  float start, length;
  bool is_long; /* Twice as long as it is wide. */
} extent;

static extent longest_extent(const item *items, size_t count) {
  floats low = items[0], high = low;
  for (size_t i = 0; i < count; i += 1 + count / SAMPLES) {
    low = floats_min(low, items[i]);
    high = floats_max(high, items[i]);
  }
  const float sizes[3] = {high[0] - low[0], high[1] - low[1], high[2] - low[2]};
  int axis = sizes[1] > sizes[0];
  axis = sizes[2] > sizes[axis] ? 2 : axis;
  float half = sizes[axis] / 2;
  return (extent){axis, low[axis], sizes[axis],
                  (sizes[0] > half) + (sizes[1] > half) + (sizes[2] > half) == 1};
}

static cell piece_of(cell whole, size_t first, size_t most) {
  return (cell){whole.items + first, whole.spare + first, whole.bins + first, whole.order + first,
                lesser(whole.count - first, most)};
}

static cell exchanged(cell c) { return (cell){c.spare, c.items, c.bins, c.order, c.count}; }

/* These two find a group's addresses before they store to any, so that no load has to wait for the
 * address of a store. The sort is a third quicker for it. */
#define EACH_OF_GROUP(k) _Pragma("GCC unroll 8") for (size_t(k) = 0; (k) < GROUP; (k)++)

static void rank_in_bins(cell c, uint32_t *counts) {
  size_t i = 0;
  for (; i + GROUP <= c.count; i += GROUP) {
    uint32_t *counters[GROUP];
    EACH_OF_GROUP(k) counters[k] = &counts[c.bins[i + k]];
    EACH_OF_GROUP(k) c.order[i + k] = (*counters[k])++;
  }
  for (; i < c.count; i++) c.order[i] = counts[c.bins[i]]++;
}

static void scatter(cell c, const uint32_t *starts) {
  size_t i = 0;
  for (; i + GROUP <= c.count; i += GROUP) {
    uint32_t places[GROUP];
    EACH_OF_GROUP(k) places[k] = starts[c.bins[i + k]] + c.order[i + k];
    EACH_OF_GROUP(k) c.spare[places[k]] = c.items[i + k];
  }
  for (; i < c.count; i++) c.spare[starts[c.bins[i]] + c.order[i]] = c.items[i];
}

/* From items to spare. Bin i then runs from starts[i] to starts[i + 1]. */
static void counting_sort(cell c, extent along, size_t bin_count, uint32_t starts[MAX_BINS + 1]) {
  memset(starts, 0, (bin_count + 1) * sizeof *starts);
  float scale = (float)bin_count / along.length;
  floats last_bin = floats_of((float)bin_count - 1);
  for (size_t i = 0; i < c.count; i++) {
    floats place = (floats_of(c.items[i][along.axis]) - along.start) * scale;
    c.bins[i] = (uint8_t)(int32_t)floats_min(floats_max(place, floats_of(0)), last_bin)[0];
  }
  rank_in_bins(c, starts + 1);
  uint32_t sum = 0;
  for (size_t bin = 1; bin <= bin_count; bin++) starts[bin] = sum += starts[bin];
  scatter(c, starts);
}

/* A detailed model in a wide scene falls in a single bin, which is then sorted in its turn. */
static void sort_roughly(cell c, extent along, int refinements) {
  uint32_t starts[MAX_BINS + 1];
  size_t bin_count = lesser(c.count, MAX_BINS);
  counting_sort(c, along, bin_count, starts);
  if (refinements == 0 || c.count < CLUSTER_TRIANGLES) return;
  for (size_t bin = 0; bin < bin_count; bin++) {
    cell crowd = piece_of(c, starts[bin], starts[bin + 1] - starts[bin]);
    if (crowd.count <= c.count / MAX_PIECES || crowd.count == c.count) continue;
    memcpy(crowd.items, crowd.spare, crowd.count * sizeof(item));
    sort_roughly(crowd, longest_extent(crowd.items, crowd.count), refinements - 1);
  }
}

/* Fewer passes are quicker, but clusters and packets should come out about square. */
static size_t piece_count(size_t span, extent along) {
  if (span / MAX_PIECES >= (size_t)4 * CLUSTER_TRIANGLES) return MAX_PIECES;
  return along.is_long && span / 4 >= PACKET_TRIANGLES ? 4 : 2;
}

static void order_cell(cell c, size_t span, bool is_rough) {
  if (c.count <= (is_rough ? ROUGH_CELL_TRIANGLES : PACKET_TRIANGLES)) {
    for (size_t i = 0; i < c.count; i++) c.order[i] = ((uints)c.items[i])[3];
    return;
  }
  while (span / 2 >= c.count) span /= 2;
  extent along = longest_extent(c.items, c.count);
  sort_roughly(c, along, MAX_REFINEMENTS);
  span /=
      is_rough ? lesser(span / ROUGH_CELL_TRIANGLES, (size_t)MAX_PIECES) : piece_count(span, along);
  for (size_t at = 0; at < c.count; at += span)
    order_cell(piece_of(exchanged(c), at, span), span, is_rough);
}

static void cell_job(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const ordering *work = context;
  cell c = piece_of(work->all, (work->first_job + index) * work->span, work->span);
  if (work->span > JOB_TRIANGLES) {
    sort_roughly(c, longest_extent(c.items, c.count), MAX_REFINEMENTS);
  } else {
    order_cell(c, work->span, work->is_rough);
  }
}

/* Only the order of centres matters, and with eighths not even their differences overflow. */
static floats eighth_of(ph_vec3 p) { return (floats){p.x, p.y, p.z, 0} / 8; }

static void find_centres(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const ordering *work = context;
  const ph_vec3 *positions = work->geometry->positions;
  const ph_triangle *triangles = work->geometry->triangles;
  size_t end = lesser((index + 1) * JOB_TRIANGLES, work->geometry->triangle_count);
  for (size_t i = index * JOB_TRIANGLES; i < end; i++) {
    ph_triangle coming = triangles[i + LOOK_AHEAD < end ? i + LOOK_AHEAD : i];
    __builtin_prefetch(&positions[coming.a]);
    __builtin_prefetch(&positions[coming.b]);
    __builtin_prefetch(&positions[coming.c]);
    ph_triangle t = triangles[i];
    floats centre =
        eighth_of(positions[t.a]) + eighth_of(positions[t.b]) + eighth_of(positions[t.c]);
    work->all.items[i] = (item)((uints)centre | (uints){0, 0, 0, (uint32_t)i});
  }
  /* The first sort has only one thread. */
  large_touch(work->all.spare, index * JOB_TRIANGLES, end, sizeof(item));
  large_touch(work->all.order, index * JOB_TRIANGLES, end, sizeof(uint32_t));
}

/* A small model's triangles look large, so loose boxes cost it more, and its sort costs little. */
static bool may_be_rough(const ph_host *host, size_t triangle_count) {
  const ph_host_workload *workload =
      host->extension ? host->extension(host, PH_HOST_WORKLOAD) : nullptr;
  return workload && workload->frame_count > 0 && workload->frame_count <= FEW_FRAMES &&
         triangle_count > (size_t)8 * JOB_TRIANGLES;
}

bool spatial_order(const ph_host *host, const ph_geometry *geometry, void *scratch,
                   uint32_t *order) {
  size_t count = geometry->triangle_count;
  item *items = scratch;
  ordering work = {geometry,
                   {items, items + count, (uint8_t *)(items + 2 * count), order, count},
                   JOB_TRIANGLES,
                   0,
                   may_be_rough(host, count)};
  host->parallel_for(host, (count + JOB_TRIANGLES - 1) / JOB_TRIANGLES, find_centres, &work);

  int levels = 1;
  for (; work.span < count; work.span *= MAX_PIECES) levels++;
  for (int level = 0; level < levels; level++, work.span /= MAX_PIECES) {
    size_t cells = (count + work.span - 1) / work.span;
    for (work.first_job = 0; work.first_job < cells; work.first_job += JOBS_PER_REPORT) {
      float levels_done = (float)level + (float)work.first_job / (float)cells;
      if (!host->progress(host, ORDER_PROGRESS * levels_done / (float)levels)) return false;
      host->parallel_for(host, lesser(cells - work.first_job, JOBS_PER_REPORT), cell_job, &work);
    }
    work.all = exchanged(work.all);
  }
  return true;
}
