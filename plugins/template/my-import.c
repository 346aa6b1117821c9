/* The smallest importer: a .tri file has nine numbers for each triangle, x y z three times.
 *
 *     PINHOLE_PLUGIN_PATH=$PWD pinhole pyramid.tri
 *     pinhole --check-plugin ./my-import.so pyramid.tri */
#include <ctype.h>
#include <math.h>
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  ph_model model; /* First, so that release finds the rest. */
  float *numbers;
  ph_triangle *triangles;
} owner;

/* A format with a signature would look for it, and give PH_MATCH_CONTENT. */
static uint32_t probe(const ph_source *source) {
  return strcmp(source->suffix, "tri") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static void release(const ph_model *model) {
  owner *made = (owner *)model;
  free(made->numbers);
  free(made->triangles);
  free(made);
}

static bool parse(const ph_host *host, const ph_source *source, const char *text, owner *made) {
  size_t count = 0, line = 1;
  for (const char *at = text; at < text + source->bytes.size;) {
    if (isspace((unsigned char)*at)) {
      line += *at++ == '\n';
      continue;
    }
    char *end;
    float number = strtof(at, &end);
    if (end == at || !isfinite(number) || (*end && !isspace((unsigned char)*end)))
      return ph_fail(host, "%s:%zu: expected a number", source->name, line);
    made->numbers[count++] = number;
    at = end;
  }
  if (count % 9 != 0) return ph_fail(host, "%s: the last triangle is incomplete", source->name);

  uint32_t triangles = (uint32_t)(count / 9);
  for (uint32_t i = 0; i < triangles; i++)
    made->triangles[i] = (ph_triangle){3 * i, 3 * i + 1, 3 * i + 2};
  made->model = (ph_model){.scale = 1,
                           .up = {0, 1, 0},
                           .positions = (const ph_vec3 *)made->numbers,
                           .position_count = 3 * triangles,
                           .triangles = made->triangles,
                           .triangle_count = triangles};
  return true;
}

static const ph_model *read_model(const ph_host *host, const ph_source *source) {
  size_t size = source->bytes.size, most_numbers = size / 2 + 1;
  char *text = calloc(size + 1, 1); /* The source's bytes do not end with a zero. */
  owner *made = calloc(1, sizeof *made);
  if (made) {
    made->numbers = calloc(most_numbers, sizeof(float));
    made->triangles = calloc(most_numbers / 9 + 1, sizeof(ph_triangle));
  }
  bool ok = text && made && made->numbers && made->triangles
                ? parse(host, source, memcpy(text, source->bytes.data, size), made)
                : ph_fail(host, "%s: out of memory", source->name);
  free(text);
  if (!ok && made) release(&made->model);
  return ok ? (const ph_model *)made : NULL;
}

static const ph_import_functions functions = {probe, read_model, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_IMPORT,
                                                   .name = "my-import",
                                                   .summary = "Triangles, as nine numbers each",
                                                   .functions = &functions};
