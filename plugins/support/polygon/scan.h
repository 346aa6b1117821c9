/* Ordered scan conversion: a fragment takes the open pixels that it covers. No depth is read. */
#ifndef SUPPORT_POLYGON_SCAN_H
#define SUPPORT_POLYGON_SCAN_H

#include <internal/kernel.h>

#include "support/polygon/canvas.h"
#include "support/polygon/fragment.h"

/* Looks only within `area`, which is not empty. Honours the view's culling, hidden parts and near
 * and far planes. True if the fragment covers an open pixel. */
typedef bool scan_function(canvas *tile, const fragment *piece, const window *area);

DECLARE_KERNEL(scan_function, scan_paint);
DECLARE_KERNEL(scan_function, scan_probe); /* Changes nothing. */

/* The same work in steps, for a caller that must see a triangle before it decides to paint it. */

/* Each member is a function of a pixel of the tile: x * column + y * row + z. */
typedef struct {
  point edges[3]; /* Positive inside. */
  point depth;
} screen_triangle;

/* False if the triangle is culled, or seen edge on. */
typedef bool project_function(const canvas *tile, uint32_t triangle, screen_triangle *seen);
DECLARE_KERNEL(project_function, scan_project);

/* As scan_project, and sets rows[y] to the open pixels that are covered, for each y in the area.
 * False if there are none. */
typedef bool cover_function(canvas *tile, uint32_t triangle, const window *area,
                            screen_triangle *seen, uint64_t rows[CANVAS_SIDE]);
DECLARE_KERNEL(cover_function, scan_cover);

/* Paints open pixels. rows[0] is the area's top row. */
typedef void fill_function(canvas *tile, uint32_t triangle, const window *area, const point *depth,
                           const uint64_t *rows);
DECLARE_KERNEL(fill_function, scan_fill);

#endif
