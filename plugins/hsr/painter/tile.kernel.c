/* Bounding the sort. Splitting can make n triangles into n^2 pieces and more, so an area that is too
 * tangled is halved, as in Warnock's algorithm. In each half there are fewer triangles, their
 * depths overlap less, and what has been painted stays. */
#include "newell.h"
#include "project.h"

#include "piece.h"

/* A triangle that is smaller than this is sorted by the depths of its own corners. */
enum { LARGE_WINDOW = 256 };

/* Narrows the depth extent to the window. False if the triangle misses it. */
static bool narrow_depths(const canvas *tile, extents *box) {
  window area = extents_window(box);
  screen_triangle whole;
  if (!KERNEL(scan_project)(tile, box->triangle, &whole)) return false;
  for (int i = 0; i < 3; i++)
    if (line_peak(widened_edge(whole.edges[i]), area) < 0) return false;
  double peak = fabs(line_peak(whole.depth, area)) * (1 + DEPTH_ROUNDING);
  box->nearest = (float)lesser(peak, box->nearest);
  return true;
}

typedef struct {
  easel *own;
  const ph_host *host;
  float progress;
} tile_job;

static bool paint_area(const tile_job *job, const extents *triangles, uint32_t count, window area);

static bool paint_half(const tile_job *job, const extents *triangles, uint32_t count, window half) {
  easel *own = job->own;
  if (!window_is_open(&own->tile, &half)) return true;
  arena_mark mark = own->scratch.top;
  extents *inside = arena_take(&own->scratch, count * sizeof *inside);
  if (!inside) return ph_fail(job->host, "out of memory");
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    window area = window_meet(extents_window(&triangles[i]), half);
    if (window_is_empty(area) || !window_is_open(&own->tile, &area)) continue;
    inside[kept] = triangles[i];
    extents_set_window(&inside[kept], area);
    kept += narrow_depths(&own->tile, &inside[kept]);
  }
  bool is_done = paint_area(job, inside, kept, half);
  own->scratch.top = mark;
  return is_done;
}

static bool paint_area(const tile_job *job, const extents *triangles, uint32_t count, window area) {
  if (count == 0) return true;
  if (!job->host->progress(job->host, job->progress)) return false;
  sort_status status = KERNEL(newell_paint)(job->own, triangles, count, area);
  if (status == SORT_OUT_OF_MEMORY) return ph_fail(job->host, "out of memory");
  if (status == SORT_OK) return true;

  job->own->counts.halvings++;
  window first = area, second = area;
  if (area.right - area.left > area.bottom - area.top)
    first.right = second.left = (area.left + area.right) / 2;
  else
    first.bottom = second.top = (area.top + area.bottom) / 2;
  return paint_half(job, triangles, count, first) && paint_half(job, triangles, count, second);
}

bool KERNEL(paint_tile)(easel *own, extents *triangles, uint32_t count, const ph_host *host,
                        float progress) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    extents box = triangles[i];
    if (window_size(extents_window(&box)) < LARGE_WINDOW || narrow_depths(&own->tile, &box))
      triangles[kept++] = box;
  }
  return paint_area(&(tile_job){own, host, progress}, triangles, kept, own->tile.region);
}
