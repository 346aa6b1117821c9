#include "check/scenes.h"

#include <math.h>
#include <stdlib.h>

static void *resize(void *block, size_t size) {
  void *resized = realloc(block, size);
  if (!resized) abort();
  return resized;
}

void test_scene_add(test_scene *scene, ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  if (scene->count == scene->capacity) {
    scene->capacity = 2 * scene->capacity + 16;
    scene->positions = resize(scene->positions, sizeof(ph_vec3) * 3 * scene->capacity);
    scene->triangles = resize(scene->triangles, sizeof(ph_triangle) * scene->capacity);
  }
  uint32_t first = 3 * scene->count;
  scene->positions[first] = a;
  scene->positions[first + 1] = b;
  scene->positions[first + 2] = c;
  scene->triangles[scene->count++] = (ph_triangle){first, first + 1, first + 2};
}

void test_scene_free(test_scene *scene) {
  free(scene->positions);
  free(scene->triangles);
  *scene = (test_scene){0};
}

ph_geometry test_scene_geometry(const test_scene *scene) {
  return (ph_geometry){.positions = scene->positions,
                       .triangles = scene->triangles,
                       .position_count = 3 * scene->count,
                       .triangle_count = scene->count,
                       .part_count = 1};
}

float next_random(uint64_t *state) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  return (float)(*state >> 40) * 0x1p-23F - 1;
}

static ph_vec3 random_near(uint64_t *state, ph_vec3 point, float reach) {
  point.x += reach * next_random(state);
  point.y += reach * next_random(state);
  point.z += reach * next_random(state);
  return point;
}

test_scene soup_scene(uint64_t seed, uint32_t count, float size) {
  test_scene scene = {0};
  for (uint32_t i = 0; i < count; i++) {
    ph_vec3 middle = random_near(&seed, (ph_vec3){0, 0, 0}, 1), corners[3];
    for (int k = 0; k < 3; k++) corners[k] = random_near(&seed, middle, size);
    test_scene_add(&scene, corners[0], corners[1], corners[2]);
  }
  return scene;
}

static void add_quad(test_scene *scene, ph_vec3 a, ph_vec3 b, ph_vec3 c, ph_vec3 d) {
  test_scene_add(scene, a, b, c);
  test_scene_add(scene, a, c, d);
}

void test_scene_add_grid(test_scene *scene, const ph_vec3 *points, uint32_t side) {
  for (uint32_t j = 0; j < side; j++) {
    const ph_vec3 *row = points + j * (side + 1), *next = row + side + 1;
    for (uint32_t i = 0; i < side; i++) {
      if ((i + j) % 3)
        add_quad(scene, row[i], row[i + 1], next[i + 1], next[i]);
      else
        add_quad(scene, row[i + 1], next[i + 1], next[i], row[i]);
    }
  }
}

/* From a point with whole coordinates on a cube, so that the cube's faces agree on their edges. */
static ph_vec3 ball_point(const int on_cube[3]) {
  double x = on_cube[0], y = on_cube[1], z = on_cube[2], length = sqrt(x * x + y * y + z * z);
  double radius = 1 + 0.15 * sin(5 * x / length) * cos(4 * y / length + 3 * z / length);
  double scale = radius / length;
  return (ph_vec3){(float)(x * scale), (float)(y * scale), (float)(z * scale)};
}

test_scene ball_scene(uint32_t side) {
  test_scene scene = {0};
  ph_vec3 *points = resize(nullptr, sizeof(ph_vec3) * (side + 1) * (side + 1));
  int last = (int)side;
  for (int face = 0; face < 6; face++) {
    int axis = face / 2, sign = face % 2 ? -1 : 1;
    for (int j = 0; j <= last; j++) {
      for (int i = 0; i <= last; i++) {
        int on_cube[3];
        on_cube[axis] = sign * last;
        on_cube[(axis + 1) % 3] = sign * (2 * i - last);
        on_cube[(axis + 2) % 3] = 2 * j - last;
        points[j * (last + 1) + i] = ball_point(on_cube);
      }
    }
    test_scene_add_grid(&scene, points, side);
  }
  free(points);
  return scene;
}

static ph_vec3 turned_about_z(float angle, float x, float y, float z) {
  return (ph_vec3){x * cosf(angle) - y * sinf(angle), x * sinf(angle) + y * cosf(angle), z};
}

test_scene crossing_scene(void) {
  test_scene scene = {0};
  for (int i = 0; i < 7; i++) {
    float angle = 0.9F * (float)i;
    test_scene_add(&scene, turned_about_z(angle, -1, -0.7F, 0.6F),
                   turned_about_z(angle, 1, -0.6F, -0.5F), turned_about_z(angle, 0.1F, 1, 0.1F));
  }
  return scene;
}

test_scene cycle_scene(void) {
  test_scene scene = {0};
  for (int i = 0; i < 3; i++) {
    float angle = 2.0944F * (float)i;
    add_quad(&scene, turned_about_z(angle, -1.1F, -0.55F, -0.4F),
             turned_about_z(angle, 1.1F, -0.55F, 0.4F), turned_about_z(angle, 1.1F, -0.25F, 0.4F),
             turned_about_z(angle, -1.1F, -0.25F, -0.4F));
  }
  return scene;
}

test_scene corridor_scene(void) {
  test_scene scene = {0};
  add_quad(&scene, (ph_vec3){-40, -1, 40}, (ph_vec3){40, -1, 40}, (ph_vec3){40, -1, -40},
           (ph_vec3){-40, -1, -40});
  test_scene_add(&scene, (ph_vec3){-1, -2, 9}, (ph_vec3){-1.5F, -2, -9}, (ph_vec3){-1, 5, 8});
  uint64_t seed = 3;
  for (int i = 0; i < 12; i++) {
    ph_vec3 ahead = random_near(&seed, (ph_vec3){0, 0, -1}, 1.5F);
    ph_vec3 behind = random_near(&seed, (ph_vec3){0, 0, 7}, 3);
    test_scene_add(&scene, ahead, behind, random_near(&seed, i % 2 ? ahead : behind, 1));
  }
  return scene;
}
