/* STL, in text or binary. */
#include "import/stl/stl.h"

typedef struct {
  bool binary;
  bool certain;
} stl_form;

/* Many binary files start with "solid" too, so the size and the zero bytes decide. */
static stl_form detect_form(ph_bytes bytes) {
  if (has_binary_stl_size(bytes)) return (stl_form){true, true};
  decoded_text head;
  if (!decode_head(&head, bytes)) return (stl_form){true, false};
  bool keywords = starts_like_text_stl(head.text);
  size_t length = head.text.length < 512 ? head.text.length : 512;
  bool binary = memchr(head.text.start, 0, length) && !memmem(head.text.start, length, "vertex", 6);
  free(head.copy);
  return (stl_form){binary, keywords};
}

static uint32_t probe(const ph_source *source) {
  if (detect_form(source->bytes).certain) return PH_MATCH_CONTENT;
  return strcmp(source->suffix, "stl") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_model *read_stl(const ph_host *host, const ph_source *source) {
  model_builder builder = {
      .host = host, .name = source->name, .binary = detect_form(source->bytes).binary};
  bool ok = (builder.binary ? read_binary_stl : read_text_stl)(&builder, source->bytes);
  /* STL comes from CAD and goes to printers, where z is up. */
  const ph_model *model = ok ? builder_finish(&builder, (ph_vec3){0, 0, 1}) : nullptr;
  builder_free(&builder);
  return model;
}

static const ph_import_functions functions = {probe, read_stl, built_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "stl",
    .summary = "STL, in text or binary",
    .functions = &functions,
};
