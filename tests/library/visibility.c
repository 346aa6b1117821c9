/* The algorithms that find what is hidden. */
#include "helpers.h"

static ph_corners random_triangle(void) {
  ph_corners t = {.a = random_vec3(1)};
  t.b = random_vec3(1);
  t.c = random_vec3(1);
  return t;
}

Test(nearest_hit, is_the_nearest_and_the_first_and_passes_over_what_has_no_face) {
  ph_corners far = {{0, 0, -5}, {4, 0, -5}, {0, 4, -5}},
             near = {{0, 0, -2}, {4, 0, -2}, {0, 4, -2}};
  ph_corners list[] = {
      far, {{1, 2, -1}, {1, 2, -1}, {0, 0, 0}}, {{1, 0, -1}, {1, 4, -1}, {1, 2, 1}}, near, near};
  ph_ray ray = {{1, 2, 0}, {0, 0, -1}};
  ph_nearest_hit_result hit = ph_ray_nearest_hit(ray, list, COUNT(list));
  CHECK_ALIKE(VALUE(hit), ((ph_hit){2, 0.25F, 0.5F}), 0);
  cr_assert_eq(hit.index, 3);
  CHECK_STATUS(ph_ray_nearest_hit(ray, list + 1, 2), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_nearest_hit(ray, nullptr, 0), PH_ERROR_NO_HIT);
  list[4].c.y = NAN;
  CHECK_STATUS(ph_ray_nearest_hit(ray, list, COUNT(list)), PH_ERROR_NOT_FINITE);
}

Test(ray, meets_a_box_on_the_way_in_or_where_it_starts) {
  ph_box box = {{1, 1, 1}, {2, 3, 4}};
  CHECK_NEAR(VALUE(ph_ray_hit_box((ph_ray){{-3, 1, 4}, {2, 0, 0}}, box)), 2, 3e-7);
  CHECK_NEAR(VALUE(ph_ray_hit_box((ph_ray){{1.5F, 2, 2}, {1, -1, 0}}, box)), 0, 0);
  CHECK_STATUS(ph_ray_hit_box((ph_ray){{-3, 1, 4}, {-2, 0, 0}}, box), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_hit_box((ph_ray){{-3, 0.9999999F, 2}, {1, 0, 0}}, box), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_hit_box((ph_ray){{0, 0, 0}, {1, 1, 1}}, ph_box_empty()), PH_ERROR_NO_HIT);
}

Test(ray, pruning_by_a_box_loses_no_hit_even_at_a_corner_or_on_a_flat_box) {
  int hits = 0;
  for (int i = 0; i < 100000; i++) {
    ph_corners t = random_triangle();
    if (i % 3 == 0) t.b.z = t.c.z = t.a.z;
    ph_vec3 origin = random_vec3(i % 5 ? 9 : 0), target = ph_vec3_lerp(t.a, t.b, i % 2 ? 0 : 0.5F);
    ph_ray ray = {origin, ph_vec3_sub(target, origin)};
    ph_hit_result hit = ph_ray_hit_triangle(ray, t.a, t.b, t.c);
    if (hit.status != PH_OK) continue;
    ph_box box = ph_box_add_point(ph_box_add_point((ph_box){t.a, t.a}, t.b), t.c);
    CHECK(VALUE(ph_ray_hit_box(ray, box)) <= hit.value.t, "case %d", i);
    hits++;
  }
  cr_assert_gt(hits, 20000);
}

static ph_vec3 area_of(const ph_vec3 *corners, size_t count) {
  ph_vec3 area = {0, 0, 0};
  for (size_t i = 0; i < count; i++)
    area = ph_vec3_add(area, ph_vec3_cross(corners[i], corners[(i + 1) % count]));
  return area;
}

Test(polygon, splits_into_two_sides_that_share_their_cuts_and_keep_its_area) {
  int splits = 0;
  for (int i = 0; i < 3000; i++) {
    size_t count = 3 + (size_t)i % 6;
    ph_mat4 place = random_rigid();
    ph_vec3 corners[8], front[16], back[16];
    for (size_t k = 0; k < count; k++) {
      float angle = 6.28F * (float)k / (float)count;
      corners[k] = ph_mat4_apply_point(place, (ph_vec3){cosf(angle), sinf(angle), 0});
    }
    ph_plane plane = {random_direction(), 0};
    if (i % 4 == 0) plane = (ph_plane){{1, 0, 0}, -corners[1].x};
    size_t fronts = VALUE(ph_polygon_split(corners, count, plane, 1, front));
    size_t backs = VALUE(ph_polygon_split(corners, count, plane, -1, back)), shared = 0;
    CHECK_ALIKE(ph_vec3_add(area_of(front, fronts), area_of(back, backs)), area_of(corners, count),
                1e-5);
    for (size_t k = 0; k < backs; k++)
      CHECK(VALUE(ph_plane_distance(plane, back[k])) < 3e-7, "%d", i);
    for (size_t k = 0; k < fronts; k++) {
      CHECK(VALUE(ph_plane_distance(plane, front[k])) > -3e-7, "case %d", i);
      for (size_t j = 0; j < backs; j++) shared += ph_vec3_distance(front[k], back[j]) == 0;
    }
    if (fronts < 3 || backs < 3) continue;
    CHECK(shared >= 2, "case %d", i);
    splits++;
  }
  cr_assert_gt(splits, 1000);
  CHECK_STATUS(ph_polygon_split(nullptr, 0, (ph_plane){{1, 0, 0}, 0}, 0, nullptr),
               PH_ERROR_BAD_CHOICE);
}

enum { MOST_NODES = 400, MOST_CORNERS = 24 };

typedef struct {
  ph_plane plane;
  size_t count;
  ph_vec3 corners[MOST_CORNERS];
} fragment;

static ph_bsp_node nodes[MOST_NODES];
static fragment fragments[MOST_NODES];
static uint32_t node_count;

/* The textbook's: the first fragment's plane splits the rest. */
static void grow_tree(const fragment *list, size_t count) {
  if (!count) return;
  uint32_t own = node_count++;
  CHECK(own < MOST_NODES, "the tree is too large");
  fragments[own] = list[0];
  nodes[own].plane = list[0].plane;
  for (int side = -1; side <= 1; side += 2) {
    fragment parts[12];
    size_t kept = 0;
    for (size_t i = 1; i < count; i++) {
      parts[kept] = list[i];
      parts[kept].count = VALUE(ph_polygon_split(list[i].corners, list[i].count, list[0].plane,
                                                 side, parts[kept].corners));
      kept += parts[kept].count >= 3;
    }
    if (side == 1) nodes[own].front = node_count;
    grow_tree(parts, kept);
  }
  nodes[own].end = node_count;
}

Test(bsp, a_ray_from_the_eye_meets_the_fragments_in_the_walks_order) {
  int pairs = 0;
  for (int i = 0; i < 60; i++) {
    fragment soup[10];
    for (size_t k = 0; k < COUNT(soup); k++) {
      ph_corners t = random_triangle();
      soup[k] = (fragment){VALUE(ph_plane_from_points(t.a, t.b, t.c)), 3, {t.a, t.b, t.c}};
    }
    node_count = 0;
    grow_tree(soup, COUNT(soup));
    ph_vec4 eye = ph_vec4_from_vec3(random_vec3(2), i % 3 ? 1 : 0);
    size_t order[MOST_NODES];
    ph_bsp_order(nodes, node_count, eye, order);
    for (int j = 0; j < 100; j++) {
      ph_vec3 aim = random_vec3(0.5),
              toward = ph_vec3_sub(ph_vec4_xyz(eye), ph_vec3_scale(aim, eye.w));
      ph_ray ray = {ph_vec3_add(aim, ph_vec3_scale(toward, eye.w ? 1 : 9)), ph_vec3_negate(toward)};
      float last = 0;
      for (size_t k = 0; k < node_count; k++) {
        const fragment *f = &fragments[order[k]];
        for (size_t c = 2; c < f->count; c++) {
          ph_hit_result hit =
              ph_ray_hit_triangle(ray, f->corners[0], f->corners[c - 1], f->corners[c]);
          if (hit.status != PH_OK) continue;
          CHECK(hit.value.t >= last - 1e-4F, "tree %d, ray %d", i, j);
          pairs += last > 0;
          last = hit.value.t;
        }
      }
    }
  }
  cr_assert_gt(pairs, 3000);
}
