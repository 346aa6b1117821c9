#include "bench/glb.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/figures.h"

static size_t describe(char *json, size_t room, const mesh *model) {
  size_t count = model->vertex_count, corners = (size_t)3 * model->triangle_count;
  snprintf(json, room,
           "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}],"
           "'nodes': [{'mesh': 0}], 'materials': [{'pbrMetallicRoughness': {'metallicFactor': 0}}],"
           "'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'NORMAL': 1,"
           " 'TEXCOORD_0': 2}, 'indices': 3, 'material': 0}]}], 'accessors': ["
           "{'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': %zu,"
           " 'min': [%.9g, %.9g, %.9g], 'max': [%.9g, %.9g, %.9g]},"
           "{'bufferView': 1, 'componentType': 5126, 'type': 'VEC3', 'count': %zu},"
           "{'bufferView': 2, 'componentType': 5126, 'type': 'VEC2', 'count': %zu},"
           "{'bufferView': 3, 'componentType': 5125, 'type': 'SCALAR', 'count': %zu}],"
           "'bufferViews': [{'buffer': 0, 'byteLength': %zu},"
           "{'buffer': 0, 'byteOffset': %zu, 'byteLength': %zu},"
           "{'buffer': 0, 'byteOffset': %zu, 'byteLength': %zu},"
           "{'buffer': 0, 'byteOffset': %zu, 'byteLength': %zu}],"
           "'buffers': [{'byteLength': %zu}]}   ",
           count, model->low.x, model->low.y, model->low.z, model->high.x, model->high.y,
           model->high.z, count, count, corners, 12 * count, 12 * count, 12 * count, 24 * count,
           8 * count, 32 * count, 4 * corners, 32 * count + 4 * corners);
  for (char *at = json; (at = strchr(at, '\''));) *at = '"';
  return strlen(json) / 4 * 4;
}

static bool write_glb(const char *path, const mesh *model) {
  char json[2048];
  uint32_t length = describe(json, sizeof json, model);
  uint32_t size = 32 * model->vertex_count + 12 * model->triangle_count;
  FILE *glb = fopen(path, "w");
  if (!glb) return false;
  fwrite((uint32_t[]){0x46546C67, 2, 28 + length + size, length, 0x4E4F534A}, 4, 5, glb);
  fwrite(json, 1, length, glb);
  fwrite((uint32_t[]){size, 0x004E4942}, 4, 2, glb);
  fwrite(model->positions, sizeof(ph_vec3), model->vertex_count, glb);
  fwrite(model->normals, sizeof(ph_vec3), model->vertex_count, glb);
  for (uint32_t i = 0; i < model->vertex_count; i++)
    fwrite(&model->positions[i], sizeof(ph_vec2), 1, glb);
  fwrite(model->triangles, sizeof(ph_triangle), model->triangle_count, glb);
  bool ok = !ferror(glb);
  return fclose(glb) == 0 && ok;
}

/* Another process writes it, so that this one stays small. */
file_path glb_file(model_kind kind) {
  file_path obj = model_file(kind), path = scratch_path("model.glb");
  pid_t child = fork();
  if (child == 0) {
    mesh model = load_model(obj.text);
    _exit(write_glb(path.text, &model) ? 0 : 1);
  }
  int status;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
    give_up("cannot write %s", path.text);
  return path;
}
