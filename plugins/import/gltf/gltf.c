/* glTF 2.0, as text or GLB: the default scene, at rest, as one model. */
#include <common/text_decode.h>

#include "import/gltf/extensions.h"
#include "import/gltf/flatten.h"

static const char *after_space(const char *at, const char *end) {
  while (at < end && (uint8_t)*at <= ' ') at++;
  return at;
}

/* The character that opens the value of the first member of this name, or zero. */
static char opening_of(text_span text, const char *quoted_key) {
  const char *end = text.start + text.length;
  const char *at = memmem(text.start, text.length, quoted_key, strlen(quoted_key));
  if (at) at = after_space(at + strlen(quoted_key), end);
  if (!at || at == end || *at != ':') return 0;
  at = after_space(at + 1, end);
  return (char)(at < end ? *at : 0);
}

/* Version 1 has objects where 2 has arrays. It is left to any plugin that knows it. */
static uint32_t match_text(text_span text) {
  const char *end = text.start + text.length, *first = after_space(text.start, end);
  if (first == end || *first != '{') return PH_MATCH_NONE;
  char opening = opening_of(text, "\"accessors\"");
  if (!opening) opening = opening_of(text, "\"bufferViews\"");
  if (opening) return opening == '[' ? PH_MATCH_CONTENT : PH_MATCH_SUFFIX;
  return opening_of(text, "\"asset\"") == '{' ? PH_MATCH_CONTENT : PH_MATCH_NONE;
}

static uint32_t probe(const ph_source *source) {
  ph_bytes bytes = source->bytes;
  if (bytes.size >= 5 && memcmp(bytes.data, "glTF", 4) == 0)
    return bytes.data[4] == 1 ? PH_MATCH_SUFFIX : PH_MATCH_CONTENT;
  uint32_t match = PH_MATCH_NONE;
  decoded_text decoded;
  /* Embedded buffers may come before any telling key, so all of a text that is JSON is searched. */
  if (memchr(bytes.data, '{', bytes.size < 64 ? bytes.size : 64) &&
      text_decode(&decoded, bytes.data, bytes.size)) {
    match = match_text(decoded.text);
    free(decoded.copy);
  }
  bool is_named = strcmp(source->suffix, "gltf") == 0 || strcmp(source->suffix, "glb") == 0;
  return match == PH_MATCH_NONE && is_named ? PH_MATCH_SUFFIX : match;
}

static void release(const ph_model *model) {
  gltf_model *whole = (gltf_model *)model;
  free(whole->materials.plain.items);
  free(whole->materials.full.items);
  free_blocks(&whole->blocks);
  free(whole);
}

static const ph_model *read_model(const ph_host *host, const ph_source *source) {
  gltf_model *made = calloc(1, sizeof *made);
  if (!made) {
    ph_fail(host, "%s: out of memory", source->name);
    return nullptr;
  }
  document doc;
  array placed = {0};
  bool ok = document_open(&doc, host, source, &made->blocks) && document_goes_on(&doc, 0) &&
            check_extensions(&doc) && place_meshes(&doc, &made->materials, &placed) &&
            flatten(made, &doc, placed.items, placed.count);
  if (ok) document_give_warnings(&doc);
  free(placed.items);
  document_close(&doc);
  if (ok) return &made->model;
  release(&made->model);
  return nullptr;
}

static const ph_full_material *material_of(const ph_model *model, uint32_t material) {
  return (const ph_full_material *)((const gltf_model *)model)->materials.full.items + material;
}

static ph_vertex_extras vertex_extras(const ph_model *model) {
  return ((const gltf_model *)model)->extras;
}

static ph_points_and_lines points_of(const ph_model *model) {
  return ((const gltf_model *)model)->points;
}

static double metres_per_unit(const ph_model *model) {
  (void)model;
  return 1;
}

static const void *extension(const char *name) {
  static const ph_import_materials materials = {material_of, vertex_extras};
  static const ph_import_points points = {points_of};
  static const ph_import_unit unit = {metres_per_unit};
  if (strcmp(name, PH_IMPORT_MATERIALS) == 0) return &materials;
  if (strcmp(name, PH_IMPORT_POINTS) == 0) return &points;
  return strcmp(name, PH_IMPORT_UNIT) == 0 ? &unit : nullptr;
}

static const ph_import_functions functions = {probe, read_model, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "gltf",
    .summary = "glTF 2.0 and GLB",
    .functions = &functions,
    .extension = extension,
};
