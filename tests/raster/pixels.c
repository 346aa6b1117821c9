/* The rasteriser as it is compiled, against the rules that are proven of it. */
#include <math.h>
#include <string.h>

#include "raster/reference.h"

enum { SIDE = 24, STRIDE = 29, CELLS = SIDE * STRIDE, UNTOUCHED = 0x5A5A5A5A };

static uint32_t depths[CELLS], values[CELLS];

static ph_raster_target target_at(int32_t left, int32_t top) {
  memset(depths, 0x5A, sizeof depths);
  memset(values, 0x5A, sizeof values);
  return (ph_raster_target){depths, values, {left, top, left + SIDE, top + SIDE}, STRIDE};
}

static ph_raster_vertex vertex_near(uint64_t *seed, int32_t middle, int32_t reach) {
  ph_raster_point at = point_near(seed, middle, middle, reach);
  return (ph_raster_vertex){at, PH_RASTER_FAR / 2 + up_to(seed, PH_RASTER_FAR / 2)};
}

/* The first of the nearest, or PH_RASTER_EMPTY. */
static uint32_t nearest(const ph_raster_triangle *list, uint32_t count, int32_t x, int32_t y) {
  uint32_t best = PH_RASTER_EMPTY;
  for (uint32_t i = 0; i < count; i++)
    if (covers(list[i], x, y) &&
        (best == PH_RASTER_EMPTY ||
         ph_raster_plane_at(list[i].depth, x, y) < ph_raster_plane_at(list[best].depth, x, y)))
      best = i;
  return best;
}

Test(raster, each_pixel_shows_the_first_of_the_nearest_and_gaps_are_left_alone) {
  enum { COUNT = 6 };
  static const int32_t places[][2] = {{0, 4}, {0, 20}, {7, 900}, {0, 32000}, {32744, 11}};
  uint64_t seed = 1;
  int covered = 0;
  for (int round = 0; round < 1000; round++) {
    int32_t corner = places[round % 5][0], reach = places[round % 5][1];
    ph_raster_triangle list[COUNT];
    for (uint32_t i = 0; i < COUNT; i++) {
      ph_raster_vertex v[3];
      for (int k = 0; k < 3; k++) v[k] = vertex_near(&seed, corner + SIDE / 2, reach);
      list[i] = i == 4 ? list[1] : ph_raster_triangle_of(v[0], v[1], v[2], i);
      list[i].value = i;
    }
    ph_raster_target target = target_at(corner, corner);
    cr_assert(ph_raster_clear(target) && ph_raster_draw_all(target, list, COUNT));
    for (int32_t cell = 0; cell < CELLS; cell++) {
      int32_t x = corner + cell % STRIDE, y = corner + cell / STRIDE;
      uint32_t id = cell % STRIDE < SIDE ? nearest(list, COUNT, x, y) : UNTOUCHED;
      uint32_t depth = id < COUNT ? ph_raster_plane_at(list[id].depth, x, y) : id;
      if (values[cell] != id || depths[cell] != depth) cr_assert_fail("round %d, %d", round, cell);
      covered += id < COUNT;
    }
  }
  cr_assert_gt(covered, 100000);
}

Test(raster, depth_and_weights_are_those_of_the_exact_plane) {
  uint64_t seed = 2;
  int checked = 0;
  for (int round = 0; round < 20000; round++) {
    int32_t reach = 1 << round % 15, x = 16000, y = 16000;
    ph_raster_vertex v[3];
    for (int k = 0; k < 3; k++) v[k] = vertex_near(&seed, x, reach);
    ph_raster_triangle t = ph_raster_triangle_of(v[0], v[1], v[2], 0);
    if (!covers(t, x, y) || (t.depth.per_x == 0 && t.depth.per_y == 0)) continue;
    ph_raster_weights w = ph_raster_weights_at(t, x, y);
    wide sum = (wide)w.a + w.b + w.c;
    wide depth = (wide)w.a * v[0].z + (wide)w.b * v[1].z + (wide)w.c * v[2].z;
    double error = (double)(depth - sum * ph_raster_plane_at(t.depth, x, y)) / (double)sum;
    if (sum != ph_raster_winding(t.a, t.b, t.c) * edge(t.a, t.b, t.c) ||
        fabs(error) > 2 + (2.0 * reach + 1) / 512)
      cr_assert_fail("round %d: off by %g", round, error);
    checked++;
  }
  cr_assert_gt(checked, 3000);
}

Test(raster, a_mesh_covers_each_pixel_once) {
  enum { CELL = 4, POINTS = SIDE / CELL + 3 };
  uint64_t seed = 3;
  for (int round = 0; round < 30; round++) {
    ph_raster_point grid[POINTS][POINTS];
    for (int32_t i = 0; i < POINTS; i++)
      for (int32_t j = 0; j < POINTS; j++)
        grid[i][j] = point_near(&seed, (i - 1) * CELL, (j - 1) * CELL, 0);
    int times[CELLS] = {0};
    for (int piece = 0; piece < 2 * (POINTS - 1) * (POINTS - 1); piece++) {
      int i = piece / 2 % (POINTS - 1), j = piece / 2 / (POINTS - 1);
      ph_raster_triangle t = {
          grid[i][j], grid[i + piece % 2][j + 1 - piece % 2], grid[i + 1][j + 1], {0, 0, 0}, 1};
      ph_raster_target target = target_at(0, 0);
      ph_raster_draw(target, t);
      for (int cell = 0; cell < CELLS; cell++) times[cell] += values[cell] == 1;
    }
    for (int cell = 0; cell < CELLS; cell++)
      if (times[cell] != (cell % STRIDE < SIDE)) cr_assert_fail("round %d, cell %d", round, cell);
  }
}

Test(raster, bad_input_is_refused_and_touches_nothing) {
  const int32_t most = PH_RASTER_GUARD;
  const ph_raster_vertex a = {{-most, -most}, 0}, b = {{most, -most}, 0}, c = {{0, most}, 5};
  const ph_raster_vertex bad[] = {
      {{most + 1, 0}, 0}, {{0, INT32_MIN}, 0}, {{0, most}, -1}, {{0, most}, PH_RASTER_FAR + 1}};
  ph_raster_target target = target_at(0, 0);
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    cr_expect_not(ph_raster_draw(target, ph_raster_triangle_of(a, b, bad[i], 1)));
  const ph_raster_target wrong[] = {
      {depths, values, {0, 0, 0, 5}, 5},
      {depths, values, {-1, 0, 5, 5}, 9},
      {depths, values, {0, 0, 5, 5}, 4},
      {nullptr, nullptr, {INT32_MIN, 0, INT32_MAX, INT32_MAX}, INT32_MAX}};
  ph_raster_triangle largest = ph_raster_triangle_of(a, b, c, 1);
  for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++)
    cr_expect_not(ph_raster_clear(wrong[i]) || ph_raster_draw(wrong[i], largest));
  for (int cell = 0; cell < CELLS; cell++) cr_assert_eq(values[cell], UNTOUCHED);
  cr_expect(ph_raster_draw(target, largest) && values[0] == 1);
}
