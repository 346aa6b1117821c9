/* The fill of outlines, against winding numbers counted at sample points. */
#include <criterion/criterion.h>

#include "engine/inspect/polygon_fill.h"

enum { LOOPS = 4, CORNERS = 7, SEGMENTS = LOOPS * CORNERS };

static double side_of(ph_vec2 a, ph_vec2 b, double x, double y) {
  return ((double)b.x - a.x) * (y - a.y) - ((double)b.y - a.y) * (x - a.x);
}

static int winding_at(const outline_segment *segments, double x, double y) {
  int winding = 0;
  for (const outline_segment *s = segments; s < segments + SEGMENTS; s++) {
    double side = side_of(s->from, s->to, x, y);
    winding +=
        (s->from.y <= y && y < s->to.y && side > 0) - (s->to.y <= y && y < s->from.y && side < 0);
  }
  return winding;
}

/* 1 for each plain triangle that covers the point, and 100 for each of an overlap. */
static int cover_at(const polygon_fill *fill, double x, double y) {
  const ph_vec2 *at = fill->vertices.items;
  const fill_triangle *triangles = fill->triangles.items;
  int cover = 0;
  for (size_t i = 0; i < fill->triangles.count; i++) {
    const uint32_t *c = triangles[i].corners;
    if (side_of(at[c[0]], at[c[1]], x, y) > 0 && side_of(at[c[1]], at[c[2]], x, y) > 0 &&
        side_of(at[c[2]], at[c[0]], x, y) > 0)
      cover += triangles[i].is_overlap ? 100 : 1;
  }
  return cover;
}

/* On a coarse grid, edges are level, run along each other, and cross at corners. */
static float coordinate(bool on_grid) {
  return on_grid ? (float)(lrand48() % 5) / 4 : (float)drand48();
}

Test(fill, covers_each_point_that_random_outlines_wind_round_once) {
  static const services lent;
  srand48(18);
  for (int trial = 0; trial < 200; trial++) {
    outline_segment segments[SEGMENTS];
    for (int i = 0; i < SEGMENTS; i++)
      segments[i].from = (ph_vec2){coordinate(trial % 2), coordinate(trial % 2)};
    for (int i = 0; i < SEGMENTS; i++)
      segments[i].to = segments[i - i % CORNERS + (i + 1) % CORNERS].from;
    polygon_fill fill;
    failure why;
    cr_assert(polygon_fill_create(&fill, segments, SEGMENTS, &lent, &why));
    for (int sample = 0; sample < 100; sample++) {
      double x = drand48(), y = drand48();
      int winding = abs(winding_at(segments, x, y)), cover = cover_at(&fill, x, y);
      if (cover != (winding > 1 ? 100 : winding))
        cr_assert_fail("trial %d: %g, %g has winding %d and cover %d", trial, x, y, winding, cover);
    }
    polygon_fill_free(&fill);
  }
}
