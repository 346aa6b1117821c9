#include "engine/model/image_decoders.h"

#include <common/large_block.h>
#include <common/path.h>

#include "engine/model/subtask.h"
#include "engine/plugins/catalog.h"

typedef struct {
  size_t offset;
  const char *signature, *name;
  const char *plugin; /* Ours for it, or nullptr. */
} image_format;

/* So that no other plugin need be loaded. TGA has no signature. */
static const image_format FORMATS[] = {
    {0, "\x89PNG", "PNG", "png"},       {0, "\xFF\xD8\xFF", "JPEG", "jpeg"},
    {8, "WEBP", "WebP", "webp"},        {0, "II*", "TIFF", "tiff"},
    {0, "MM", "TIFF", "tiff"},          {0, "BM", "BMP", "stb"},
    {0, "GIF8", "GIF", "stb"},          {0, "#?R", "Radiance HDR", "stb"},
    {0, "\xABKTX 20", "KTX2", nullptr}, {0, "\xABKTX 11", "KTX", nullptr},
    {0, "DDS ", "DDS", nullptr},        {4, "ftypavi", "AVIF", nullptr},
    {0, "v/1\1", "OpenEXR", nullptr},   {0, "", nullptr, "stb"}};

static const image_format *format_of(ph_bytes file) {
  for (const image_format *format = FORMATS;; format++) {
    size_t length = strlen(format->signature);
    if (length == 0 || (file.size >= format->offset + length &&
                        memcmp(file.data + format->offset, format->signature, length) == 0))
      return format;
  }
}

/* Unloads a plugin that cannot decode the file. */
static bool can_decode(image_decoder *candidate, ph_bytes file) {
  const ph_import_images *images = plugin_extension(&candidate->code, PH_IMPORT_IMAGES);
  candidate->images = images;
  if (images && images->probe && images->measure && images->decode && images->probe(file))
    return true;
  plugin_unload(&candidate->code);
  return false;
}

static bool load_decoder(image_decoder *decoder, ph_bytes file, const ph_host *host, failure *why) {
  const image_format *format = format_of(file);
  char path[PATH_MAX];
  failure missing, ignored;
  bool is_loaded = format->plugin && plugin_locate(path, format->plugin, &missing) &&
                   plugin_load_for(host, &decoder->code, path, PH_PLUGIN_IMPORT, &missing);
  decoder->is_own = is_loaded && can_decode(decoder, file);
  if (decoder->is_own) return true;

  /* Assimp decodes no images, and is slow to load. */
  catalog found = catalog_scan();
  bool ok = false;
  for (size_t i = 0; i < found.count && !ok; i++)
    ok = strcmp(file_name_of(found.paths[i]), "assimp.so") != 0 &&
         plugin_load_for(host, &decoder->code, found.paths[i], PH_PLUGIN_IMPORT, &ignored) &&
         can_decode(decoder, file);
  catalog_free(&found);
  if (ok) return true;
  if (!format->plugin) return fail(why, "it is a %s image, which no plugin decodes", format->name);
  if (format->name && !is_loaded)
    return fail(why, "there is no decoder for %s: %s", format->name, missing.text);
  return fail(why, "it is not an image in a format that any plugin knows");
}

static const image_decoder *find_decoder(ph_bytes file, image_decoder **loaded, const ph_host *host,
                                         failure *why) {
  for (const image_decoder *each = *loaded; each; each = each->next)
    if (each->images->probe(file)) return each;
  image_decoder *added = calloc(1, sizeof *added);
  if (!added) fail_out_of_memory(why);
  if (!added || !load_decoder(added, file, host, why) || !added->images) {
    free(added);
    return nullptr;
  }
  added->next = *loaded;
  return *loaded = added;
}

void image_decoders_unload(image_decoder **loaded) {
  while (*loaded) {
    image_decoder *first = *loaded;
    *loaded = first->next;
    plugin_unload(&first->code);
    free(first);
  }
}

bool image_measure(measured_image *image, ph_bytes file, image_decoder **loaded,
                   const ph_host *host, failure *why) {
  *image = (measured_image){.file = file, .decoder = find_decoder(file, loaded, host, why)};
  if (!image->decoder) return false;
  subtask step;
  subtask_open(&step, host, 0, 0);
  if (!image->decoder->images->measure(&step.host, file, &image->width, &image->height))
    return subtask_failure(&step, image->decoder->code.descriptor->name, why);
  uint64_t count = (uint64_t)image->width * image->height;
  if (count == 0) return fail(why, "it has no pixels");
  if (image->width > MAX_TEXTURE_SIDE || image->height > MAX_TEXTURE_SIDE || count > MAX_TEXELS)
    return fail(why, "it is %ux%u, and the limit is %d pixels, or %d on a side", image->width,
                image->height, MAX_TEXELS, MAX_TEXTURE_SIDE);
  return true;
}

static const ph_import_float_images *float_images_of(const measured_image *image) {
  return plugin_extension(&image->decoder->code, PH_IMPORT_FLOAT_IMAGES);
}

bool image_has_floats(const measured_image *image) {
  const ph_import_float_images *floats = float_images_of(image);
  return floats && floats->probe && floats->decode && floats->probe(image->file);
}

void *image_decode(const measured_image *image, bool as_floats, const ph_host *host, failure *why) {
  uint32_t width = image->width, height = image->height;
  void *texels =
      large_resize(nullptr, (size_t)width * height, as_floats ? sizeof(ph_vec3) : sizeof(ph_rgba8));
  if (!texels) {
    fail_out_of_memory(why);
    return nullptr;
  }
  subtask step;
  subtask_open(&step, host, 0, 1);
  if (as_floats ? float_images_of(image)->decode(&step.host, image->file, width, height, texels)
                : image->decoder->images->decode(&step.host, image->file, width, height, texels))
    return texels;
  subtask_failure(&step, image->decoder->code.descriptor->name, why);
  free(texels);
  return nullptr;
}
