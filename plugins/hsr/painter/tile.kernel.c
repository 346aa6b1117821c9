/* Bounding the sort. Splitting can make n triangles into n^2 pieces and more, so an area that is too
 * tangled is halved, as in Warnock's algorithm. In each half there are fewer triangles, their
 * depths overlap less, and what has been painted stays. */
#include "newell.h"
#include "piece.h"
#include "project.h"

typedef struct {
  easel *own;
  const ph_host *host;
  float progress;
} tile_job;

/* Empties the window if the triangle misses it. */
static void narrow_depth(extents *box, const scanned *seen, int lane, bool is_live) {
  window area = extents_window(box);
  for (int i = 0; is_live && i < 3; i++)
    is_live = line_peak(widened_edge(line_of(&seen->edges[i], lane)), area) >= 0;
  if (!is_live) {
    extents_set_window(box, (window){0});
    return;
  }
  double peak = fabs(line_peak(line_of(&seen->depth, lane), area)) * (1 + DEPTH_ROUNDING);
  box->nearest = (float)lesser(peak, box->nearest);
}

/* A large triangle's nearest corner says little of where it is in this area. */
static bool narrow_depths(easel *own, extents *triangles, uint32_t count, window area) {
  for (uint32_t next = 0; next < count;) {
    polygon batch[PACKET_SIZE];
    extents *boxes[PACKET_SIZE];
    uint32_t taken = 0;
    for (; next < count && taken < PACKET_SIZE; next++) {
      if (window_size(extents_window(&triangles[next])) * 16 < window_size(area)) continue;
      boxes[taken] = &triangles[next];
      batch[taken++] = polygon_of_triangle(triangles[next].triangle);
    }
    if (taken == 0) break;
    arena_mark mark = own->scratch.top;
    const packet *group = packet_new(own->tile.lens->geometry, batch, taken, &own->scratch);
    if (!group) return false;
    scanned seen;
    uint32_t live = KERNEL(scan_project)(&own->tile, group, &area, &seen);
    for (uint32_t i = 0; i < taken; i++) narrow_depth(boxes[i], &seen, (int)i, live >> i & 1);
    own->scratch.top = mark;
  }
  return true;
}

/* Copies the triangles that have an open pixel in the area, and counts them. */
static uint32_t keep_within(extents *kept, const extents *triangles, uint32_t count,
                            const canvas *tile, window area) {
  uint32_t kept_count = 0;
  for (uint32_t i = 0; i < count; i++) {
    window inside = window_meet(extents_window(&triangles[i]), area);
    if (window_is_empty(inside) || !window_is_open(tile, &inside)) continue;
    kept[kept_count] = triangles[i];
    extents_set_window(&kept[kept_count++], inside);
  }
  return kept_count;
}

static bool paint_area(const tile_job *job, extents *triangles, uint32_t count, window area) {
  easel *own = job->own;
  if (count == 0) return true;
  if (!job->host->progress(job->host, job->progress)) return false;
  sort_status status = narrow_depths(own, triangles, count, area)
                           ? KERNEL(newell_paint)(own, triangles, count, area)
                           : SORT_OUT_OF_MEMORY;
  if (status != SORT_TOO_TANGLED) return status == SORT_OK || ph_fail(job->host, "out of memory");

  own->counts.halvings++;
  window halves[2] = {area, area};
  if (area.right - area.left > area.bottom - area.top)
    halves[0].right = halves[1].left = (area.left + area.right) / 2;
  else
    halves[0].bottom = halves[1].top = (area.top + area.bottom) / 2;

  arena_mark mark = own->scratch.top;
  extents *kept = arena_take(&own->scratch, count * sizeof *kept);
  bool is_done = kept || ph_fail(job->host, "out of memory");
  for (int i = 0; kept && is_done && i < 2; i++)
    is_done = paint_area(job, kept, keep_within(kept, triangles, count, &own->tile, halves[i]),
                         halves[i]);
  own->scratch.top = mark;
  return is_done;
}

bool KERNEL(paint_tile)(easel *own, extents *triangles, uint32_t count, const ph_host *host,
                        float progress) {
  return paint_area(&(tile_job){own, host, progress}, triangles, count, own->tile.region);
}
