/* Triangles that fill closed outlines by the nonzero winding rule. The outlines may have holes, and
 * may nest, touch, overlap or cross themselves. */
#ifndef ENGINE_INSPECT_POLYGON_FILL_H
#define ENGINE_INSPECT_POLYGON_FILL_H

#include "engine/core/array.h"
#include "engine/core/services.h"
#include "engine/core/space.h"

typedef struct {
  ph_vec2 from, to;
} outline_segment;

typedef struct {
  uint32_t corners[3]; /* Counter-clockwise. */
  bool is_overlap;     /* The outlines wind round it more than once. */
} fill_triangle;

/* Neighbouring triangles share whole edges, so that no crack shows between them. */
typedef struct {
  array vertices;  /* Of ph_vec2. */
  array triangles; /* Of fill_triangle. */
} polygon_fill;

/* The segments may come in any order. Free the fill even after a failure. */
bool polygon_fill_create(polygon_fill *fill, const outline_segment *segments, size_t count,
                         const services *lent, failure *why);
void polygon_fill_free(polygon_fill *fill);

#endif
