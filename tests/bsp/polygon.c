/* Splitting, and the memory that it draws on. */
#include <criterion/criterion.h>
#include <pinhole/pinhole.h>

#include "check/scenes.h"
#include "support/polygon/packet.h"

static double area(polygon piece) {
  point sum = {0}, first = piece.corners[0].at;
  for (uint32_t i = 2; i < piece.corner_count; i++)
    sum = point_add(sum, point_cross(point_sub(piece.corners[i - 1].at, first),
                                     point_sub(piece.corners[i].at, first)));
  return sqrt(point_dot(sum, sum)) / 2;
}

static void expect_within_its_cuts(polygon piece) {
  cr_expect_gt(packet_cut_count(&piece, 1), 0);
  for (uint32_t i = 0; i < piece.corner_count; i++)
    for (uint32_t j = 0; j < piece.corner_count; j++)
      cr_expect_geq(plane_distance(piece.corners[i].cut, piece.corners[j].at), 0);
}

Test(polygon, splitting_keeps_the_area_and_parts_the_sides) {
  test_scene scene = soup_scene(5, 200, 1);
  ph_geometry geometry = test_scene_geometry(&scene);
  arena memory = {0};
  size_t splits = 0;
  for (uint32_t i = 0; i + 8 < scene.count; i++) {
    corner room[3], other_room[3];
    polygon piece = polygon_open(&geometry, polygon_of_triangle(i), room), front, back;
    for (uint32_t j = i + 1; j <= i + 8; j++) {
      polygon other = polygon_open(&geometry, polygon_of_triangle(j), other_room);
      splitter by = splitter_through(other, 0, triangle_normal(&geometry, j));
      cr_assert_eq(polygon_side(other, &by), SIDE_ON);
      if (polygon_side(piece, &by) != SIDE_BOTH) continue;

      cr_assert(polygon_split(piece, &by, &memory, &front, &back));
      cr_expect_float_eq(area(front) + area(back), area(piece), 1e-12);
      cr_expect_eq(polygon_side(front, &by), SIDE_FRONT);
      cr_expect_eq(polygon_side(back, &by), SIDE_BACK);
      expect_within_its_cuts(front);
      expect_within_its_cuts(back);
      piece = j % 2 ? front : back;
      splits++;
    }
  }
  cr_expect_gt(splits, 200);
  arena_free(&memory);
  test_scene_free(&scene);
}

Test(arena, the_same_work_gets_the_same_memory) {
  static const size_t sizes[] = {24, 3 << 20, 1, 900 << 10, 900 << 10};
  arena memory = {0};
  arena_mark empty = memory.top;
  void *taken[5];
  for (size_t i = 0; i < 5; i++) cr_assert_not_null(taken[i] = arena_take(&memory, sizes[i]));
  memory.top = empty;
  for (size_t i = 0; i < 5; i++) cr_expect_eq(arena_take(&memory, sizes[i]), taken[i]);
  arena_free(&memory);
}

/* The library rounds a cut to float, and may start at another corner. */
static void expect_same_corners(polygon part, const ph_vec3 *proven, size_t count) {
  cr_assert_eq(part.corner_count, count);
  float least = INFINITY;
  for (size_t start = 0; start < count; start++) {
    float worst = 0;
    for (size_t i = 0; i < count; i++)
      worst = fmaxf(
          worst, ph_vec3_distance(point_rounded(part.corners[i].at), proven[(start + i) % count]));
    least = fminf(least, worst);
  }
  cr_expect_lt(least, 3e-7);
}

Test(polygon, a_plane_with_no_thickness_splits_as_the_library_does) {
  test_scene scene = soup_scene(6, 500, 1);
  ph_geometry geometry = test_scene_geometry(&scene);
  arena memory = {0};
  size_t splits = 0;
  for (uint32_t i = 1; i < scene.count; i++) {
    const ph_vec3 *corners = &scene.positions[(size_t)3 * i];
    splitter by = {ph_plane_from_points(corners[-1], corners[-2], corners[-3]).value, 0};
    corner room[3];
    polygon piece = polygon_open(&geometry, polygon_of_triangle(i), room), front, back;
    if (polygon_side(piece, &by) != SIDE_BOTH) continue;
    cr_assert(polygon_split(piece, &by, &memory, &front, &back));
    ph_vec3 proven[6];
    expect_same_corners(front, proven, ph_polygon_split(corners, 3, by.plane, 1, proven).value);
    expect_same_corners(back, proven, ph_polygon_split(corners, 3, by.plane, -1, proven).value);
    splits++;
  }
  cr_expect_gt(splits, 100);
  arena_free(&memory);
  test_scene_free(&scene);
}
