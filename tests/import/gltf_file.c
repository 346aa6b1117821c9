#include "import/gltf_file.h"

#include <string.h>

void gltf_add(gltf_file *file, const char *type, int component_type, const void *data, size_t size,
              const char *more) {
  size_t components = type[0] == 'S' ? 1 : type[0] == 'M' ? 16 : type[3] - '0';
  size_t bytes = component_type < 5122 ? 1 : component_type < 5124 ? 2 : 4;
  const char *comma = file->count ? "," : "";
  size_t used = strlen(file->views);
  snprintf(file->views + used, sizeof file->views - used,
           "%s{'buffer': 0, 'byteOffset': %zu, 'byteLength': %zu}", comma, file->size, size);
  used = strlen(file->accessors);
  snprintf(file->accessors + used, sizeof file->accessors - used,
           "%s{'bufferView': %d, 'type': '%s', 'componentType': %d, 'count': %zu%s}", comma,
           file->count++, type, component_type, size / components / bytes, more);
  cr_assert_leq(file->size + size, sizeof file->data);
  memcpy(file->data + file->size, data, size);
  file->size += (size + 3) / 4 * 4;
}

gltf_file gltf_triangle(void) {
  gltf_file file = {.count = 0};
  GLTF_FLOATS(&file, "VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);
  GLTF_FLOATS(&file, "VEC2", 0, 0, 1, 0, 0, 1);
  return file;
}

file_path gltf_write(const gltf_file *file, const char *format, ...) {
  char *rest, *json;
  va_list arguments;
  va_start(arguments, format);
  cr_assert_geq(vasprintf(&rest, format, arguments), 0);
  va_end(arguments);
  int length = asprintf(&json,
                        "{'asset': {'version': '2.0'}, 'buffers': [{'byteLength': %zu}], "
                        "'bufferViews': [%s], 'accessors': [%s], %s}   ",
                        file->size, file->views, file->accessors, rest);
  cr_assert_geq(length, 0);
  for (char *at = json; (at = strchr(at, '\''));) *at = '"';

  uint32_t padded = (uint32_t)length / 4 * 4;
  const uint32_t head[] = {0x46546C67, 2, 28 + padded + file->size, padded, 0x4E4F534A};
  const uint32_t binary_head[] = {file->size, 0x004E4942};
  file_path path = scratch_path("model.glb");
  FILE *glb = fopen(path.text, "w");
  cr_assert(glb);
  fwrite(head, sizeof head, 1, glb);
  fwrite(json, padded, 1, glb);
  fwrite(binary_head, sizeof binary_head, 1, glb);
  fwrite(file->data, file->size, 1, glb);
  cr_assert_eq(fclose(glb), 0);
  free(json);
  free(rest);
  return path;
}

uint32_t vertex_at(const mesh *loaded, uint32_t corner) {
  ph_triangle t = loaded->triangles[corner / 3];
  return corner % 3 == 0 ? t.a : corner % 3 == 1 ? t.b : t.c;
}

void expect_corners(mesh loaded, const ph_vec3 *wanted, size_t count) {
  cr_assert_eq((size_t)3 * loaded.triangle_count, count, "%u triangles", loaded.triangle_count);
  for (uint32_t i = 0; i < count; i++) {
    ph_vec3 p = loaded.positions[vertex_at(&loaded, i)];
    ph_vec3 origin = {(float)loaded.origin[0], (float)loaded.origin[1], (float)loaded.origin[2]};
    p = ph_vec3_add(origin, ph_vec3_scale(p, (float)loaded.scale));
    cr_expect(is_near(p, wanted[i], 1e-4f), "corner %u is at %g %g %g", i, p.x, p.y, p.z);
  }
  mesh_free(&loaded);
}
