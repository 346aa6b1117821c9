/* Wavefront OBJ: positions and triangular faces only. */
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

static uint32_t probe(const ph_source *source) {
  return strcmp(source->suffix, "obj") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static void release(const ph_model *model) {
  free((void *)model->positions);
  free((void *)model->triangles);
  free((void *)model);
}

static const ph_model *read_obj(const ph_host *host, const ph_source *source) {
  (void)host;
  char *text = strndup((const char *)source->bytes.data, source->bytes.size);
  ph_vec3 *positions = calloc(source->bytes.size / 2 + 1, sizeof *positions);
  ph_triangle *triangles = calloc(source->bytes.size / 2 + 1, sizeof *triangles);
  ph_model *model = calloc(1, sizeof *model);
  *model = (ph_model){.scale = 1, .positions = positions, .triangles = triangles};
  for (char *rest = text, *line; (line = strsep(&rest, "\n"));) {
    ph_vec3 p;
    ph_triangle t;
    if (sscanf(line, "v %f %f %f", &p.x, &p.y, &p.z) == 3) positions[model->position_count++] = p;
    if (sscanf(line, "f %u %u %u", &t.a, &t.b, &t.c) == 3)
      triangles[model->triangle_count++] = (ph_triangle){t.a - 1, t.b - 1, t.c - 1};
  }
  free(text);
  return model;
}

static const ph_import_functions functions = {probe, read_obj, release};
PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    PH_PLUGIN_ABI, sizeof(ph_plugin), PH_PLUGIN_IMPORT, "obj", "Wavefront OBJ", &functions, NULL};
