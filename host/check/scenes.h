/* Generated geometry to try a backend on. Most of it lies within about 1 of the origin. */
#ifndef CHECK_SCENES_H
#define CHECK_SCENES_H

#include <pinhole/plugin.h>

/* Starts zeroed. Each triangle has three positions of its own, so edges are shared by value. */
typedef struct {
  ph_vec3 *positions;
  ph_triangle *triangles;
  uint32_t count, capacity;
} test_scene;

void test_scene_add(test_scene *scene, ph_vec3 a, ph_vec3 b, ph_vec3 c);
void test_scene_free(test_scene *scene);
ph_geometry test_scene_geometry(const test_scene *scene);

/* The next number of a seeded sequence, from -1 to 1. */
float next_random(uint64_t *state);

/* Random triangles, whose corners are at most `size` from their middle along each axis. */
test_scene soup_scene(uint64_t seed, uint32_t count, float size);

/* Adds two triangles for each cell of a grid of (side + 1)² points, given row by row. */
void test_scene_add_grid(test_scene *scene, const ph_vec3 *points, uint32_t side);

/* A closed, lumpy surface around the origin, with 12 side² triangles that face outwards. */
test_scene ball_scene(uint32_t side);

/* Triangles that pass through one another. */
test_scene crossing_scene(void);

/* Three bars, of which each hides the next from +z. */
test_scene cycle_scene(void);

/* A floor, a wall and shards that reach far behind a camera at about (0, 0, 3). */
test_scene corridor_scene(void);

#endif
