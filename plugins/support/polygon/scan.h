/* Scan conversion: which pixel centres the fragments of a packet cover. */
#ifndef SUPPORT_POLYGON_SCAN_H
#define SUPPORT_POLYGON_SCAN_H

#include <common/kernel.h>

#include "support/polygon/canvas.h"
#include "support/polygon/packet.h"

/* For each lane, a function of a pixel of the tile: a * column + b * row + c. */
typedef struct {
  alignas(64) double a[PACKET_SIZE], b[PACKET_SIZE], c[PACKET_SIZE];
} lines;

typedef struct {
  lines edges[3]; /* The barycentric weights of the corners, over w: positive inside. */
  lines depth;
  int32_t left[PACKET_SIZE], top[PACKET_SIZE], right[PACKET_SIZE], bottom[PACKET_SIZE];

  /* From scan_spans. Rows are counted from each lane's top, and span_pixels reads them. */
  int32_t first_row[PACKET_SIZE], end_row[PACKET_SIZE];
  int32_t spans[CANVAS_SIDE][PACKET_SIZE];

  uint32_t clipped; /* A bit for each lane that crosses the near or far plane. */
} scanned;

/* Each returns a bit for each lane that is still worth drawing. */
typedef uint32_t scan_function(const canvas *tile, const packet *group, const window *area,
                               scanned *seen);

/* Finds the triangles' lines and windows. Leaves out those that are hidden, culled or seen edge on,
 * or whose boxes hold no pixel centre of the area. */
DECLARE_KERNEL(scan_function, scan_project);

/* Also finds the spans, within the cuts and the near and far planes, of those that have any. */
DECLARE_KERNEL(scan_function, scan_spans);

static inline point line_of(const lines *all, int lane) {
  return (point){all->a[lane], all->b[lane], all->c[lane]};
}

/* A span holds how many pixels of its row are left of it, and in its next byte right of it. */
static inline uint64_t span_pixels(int32_t span) {
  const int32_t last = CANVAS_SIDE - 1;
  return (UINT64_MAX << (span & last)) & (UINT64_MAX >> (span >> 8 & last));
}

/* The open pixels that a lane covers in one of its rows. */
static inline uint64_t span_open_pixels(const canvas *tile, const scanned *seen, int lane,
                                        int32_t row) {
  return tile->open[seen->top[lane] + row] & span_pixels(seen->spans[row][lane]);
}

#endif
