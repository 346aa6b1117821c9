/* Small GLB files, put together accessor by accessor. JSON is written with ' for ". */
#ifndef TESTS_IMPORT_GLTF_FILE_H
#define TESTS_IMPORT_GLTF_FILE_H

#include "import/loading.h"

typedef struct {
  char accessors[2048], views[2048];
  uint8_t data[2048];
  size_t size;
  int count;
} gltf_file;

/* Adds a buffer view, and an accessor on it of the same index. `more` starts with a comma. */
void gltf_add(gltf_file *file, const char *type, int component_type, const void *data, size_t size,
              const char *more);

#define GLTF_ADD(file, type, c_type, code, more, ...)                                              \
  gltf_add(file, type, code, (c_type[]){__VA_ARGS__}, sizeof((c_type[]){__VA_ARGS__}), more)
#define GLTF_FLOATS(file, type, ...) GLTF_ADD(file, type, float, 5126, "", __VA_ARGS__)
#define GLTF_BYTES(file, type, ...) GLTF_ADD(file, type, uint8_t, 5121, "", __VA_ARGS__)

/* Accessor 0 is the triangle of THREE_VERTICES, and accessor 1 is its x and y. */
gltf_file gltf_triangle(void);

/* The arguments make the rest of the top object's members. */
PH_PRINTF_LIKE(2, 3) file_path gltf_write(const gltf_file *file, const char *format, ...);

/* Each of these is one member. */
#define ONE_MESH(primitive) "'meshes': [{'primitives': [{" primitive "}]}]"
#define PLAIN_MESH ONE_MESH("'attributes': {'POSITION': 0}")

static inline mesh load_file(file_path path) { return load_path(path.text); }

static inline void expect_refusal(file_path path, const char *cause) {
  expect_load_failure(path.text, cause);
}

uint32_t vertex_at(const mesh *loaded, uint32_t corner);

/* Expects these positions at the corners, in order, and frees the mesh. */
void expect_corners(mesh loaded, const ph_vec3 *wanted, size_t count);
#define EXPECT_CORNERS(loaded, ...)                                                                \
  expect_corners(loaded, (ph_vec3[]){__VA_ARGS__}, COUNT(((ph_vec3[]){__VA_ARGS__})))

#endif
