#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "check/scenes.h"
#include "engine/core/services.h"
#include "hsr/raycast/bvh.h"
#include "hsr/raycast/sah.h"

static bvh build(const test_scene *scene, uint32_t thread_count) {
  services lent;
  failure why;
  cr_assert(services_open(&lent, thread_count, PH_CPU_BASELINE, &why));
  ph_geometry geometry = test_scene_geometry(scene);
  bvh tree;
  cr_assert(bvh_of_triangles(&tree, &lent.host, &geometry, nullptr));
  services_close(&lent);
  return tree;
}

typedef struct {
  const bvh *tree;
  const test_scene *scene;
  uint32_t *times_found;
  size_t faults;
  int depth;
} survey;

static box survey_leaf(survey *found, bvh_link leaf) {
  const float *rows = bvh_leaf_rows(found->tree, leaf);
  size_t n = leaf.count;
  box bounds = box_empty();
  for (size_t i = 0; i < n; i++) {
    uint32_t id;
    memcpy(&id, &rows[LEAF_ID_ROW * n + i], sizeof id);
    found->times_found[id]++;
    for (size_t k = 0; k < 3; k++) {
      const float *x = &rows[3 * k * n + i];
      ph_vec3 p = found->scene->positions[3 * (size_t)id + k];
      found->faults += x[0] != p.x || x[n] != p.y || x[2 * n] != p.z;
      bounds = box_with_point(bounds, (floats){p.x, p.y, p.z, 0});
    }
  }
  return bounds;
}

/* Returns the bounds of the triangles below the link. */
static box survey_below(survey *found, bvh_link link, int depth) {
  found->faults += link.count == 0 || link.count > BVH_WIDTH;
  if (link.kind == BVH_TRIANGLES) return survey_leaf(found, link);
  if (depth > found->depth) found->depth = depth;
  const bvh_node *node = &found->tree->nodes[link.index];
  box bounds = box_empty();
  for (int i = 0; i < link.count; i++) {
    box child = survey_below(found, node->children[i], depth + 1);
    for (int axis = 0; axis < 3; axis++)
      found->faults += !(node->bounds[BVH_LOW][axis][i] <= child.low[axis] &&
                         node->bounds[BVH_HIGH][axis][i] >= child.high[axis]);
    bounds = box_union(bounds, child);
  }
  return bounds;
}

/* Frees the scene. */
static void expect_sound_tree(test_scene scene, int max_depth) {
  bvh tree = build(&scene, 2);
  survey found = {&tree, &scene, calloc(scene.count, sizeof(uint32_t)), 0, 0};
  survey_below(&found, tree.root, 1);
  for (uint32_t id = 0; id < scene.count; id++) found.faults += found.times_found[id] != 1;
  cr_expect_eq(found.faults, 0, "%zu faults among %u triangles", found.faults, scene.count);
  cr_expect_leq(found.depth, max_depth, "%d levels for %u triangles", found.depth, scene.count);
  free(found.times_found);
  bvh_free(&tree);
  test_scene_free(&scene);
}

Test(tree, holds_each_triangle_once_inside_its_boxes) {
  static const uint32_t counts[] = {1, 2, 16, 17, 257, 8192, 8193, 40000};
  for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
    expect_sound_tree(soup_scene(i, counts[i], 0.05F), 5);
}

Test(tree, stays_shallow_when_all_triangles_are_the_same) {
  test_scene scene = {0};
  for (int i = 0; i < 20000; i++)
    test_scene_add(&scene, (ph_vec3){0, 0, 0}, (ph_vec3){1, 0, 0}, (ph_vec3){0, 1, 0});
  expect_sound_tree(scene, 4);
}

Test(tree, takes_the_whole_range_of_floats) {
  test_scene scene = {0};
  for (int i = 0; i < 20000; i++) {
    float x = ldexpf(i % 2 ? 1 : -1, i % 277 - 149);
    test_scene_add(&scene, (ph_vec3){x, 0, 0}, (ph_vec3){x, x, 0}, (ph_vec3){x, 0, x});
  }
  for (int sign = -1; sign <= 1; sign += 2) {
    ph_vec3 end = {FLT_MAX * (float)sign, FLT_MAX, -FLT_MAX};
    test_scene_add(&scene, end, end, end);
  }
  expect_sound_tree(scene, BVH_MAX_DEPTH);
}

Test(tree, is_the_same_for_each_thread_count) {
  test_scene scene = ball_scene(60);
  bvh one = build(&scene, 1), many = build(&scene, 5);
  cr_assert_eq(one.node_count, many.node_count);
  cr_expect_arr_eq(one.nodes, many.nodes, one.node_count * sizeof(bvh_node));
  cr_expect_arr_eq(one.leaves, many.leaves, sizeof(float) * LEAF_ROWS * scene.count);
  bvh_free(&one);
  bvh_free(&many);
  test_scene_free(&scene);
}

Test(tree, fills_most_lanes_of_nodes_and_leaves) {
  test_scene scene = ball_scene(60);
  bvh tree = build(&scene, 1);
  cr_expect_gt(scene.count, tree.leaf_count * BVH_WIDTH / 2);
  cr_expect_gt(tree.leaf_count + tree.node_count, tree.node_count * BVH_WIDTH / 2);
  bvh_free(&tree);
  test_scene_free(&scene);
}

/* Neither the median nor the middle of the longest axis divides these two rods. */
Test(sah, divides_where_the_boxes_get_smallest) {
  enum { COUNT = 100 };
  primitive primitives[COUNT];
  for (uint32_t id = 0; id < COUNT; id++) {
    floats low = {(float)id / 10, id % 5 ? 0 : 4, 0, 0};
    primitives[id] = primitive_of((box){low, low + 0.1F}, id);
  }
  cr_assert_eq(sah_partition(primitives, COUNT), COUNT / 5 * 4);
  for (uint32_t i = 0; i < COUNT; i++)
    cr_expect_eq(primitive_id(&primitives[i]) % 5 != 0, i < COUNT / 5 * 4);
}
