/* Loading a model as the viewer does, and asking what came of it. */
#ifndef TESTS_IMPORT_LOADING_H
#define TESTS_IMPORT_LOADING_H

#include <criterion/criterion.h>
#include <math.h>
#include <pinhole/vector.h>

#include "engine/model/build.h"
#include "engine/model/load.h"
#include "support/files.h"

#define THREE_VERTICES "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
#define COUNT(list) (sizeof(list) / sizeof *(list))

/* The warnings of the latest load, each on a line. */
extern char warnings[4096];

/* One thread, with warnings caught. */
services test_services(void);

bool try_load(mesh *loaded, const char *path, failure *why);

/* Each fails the test if the model does not load. */
mesh load_path(const char *path);
mesh load_text(const char *name, const char *text);

/* An OBJ of one triangle, whose material has these MTL statements. */
mesh load_with_material(const char *statements);

/* Expects a failure that names the file, holds `wanted`, and comes with no warning. */
void expect_load_failure(const char *path, const char *wanted);

void expect_warning(const char *wanted);

/* Expects equal triangles, corner for corner, and frees `other`. */
void expect_twins(const mesh *clean, mesh other, const char *label);

/* Along the normal that the winding gives. */
ph_vec3 area_vector(const mesh *loaded, uint32_t triangle);
double total_area(const mesh *loaded);

mesh_material material_of(const mesh *loaded, uint32_t triangle);

/* nullptr if the triangle's material has none. */
static inline const texture *texture_of(const mesh *loaded, uint32_t triangle, map_slot slot) {
  const texture_map *map = material_of(loaded, triangle).maps[slot];
  return map ? map->texture : nullptr;
}

static inline bool is_near(ph_vec3 a, ph_vec3 b, float tolerance) {
  return ph_vec3_length(ph_vec3_sub(a, b)) <= tolerance;
}

#endif
