#include "engine/model/texture.h"

#include <common/large_block.h>

#include "engine/model/subtask.h"
#include "engine/plugins/catalog.h"

/* Our own decoders, by the first bytes of their files, so that no other plugin need be loaded. */
static const struct {
  const char *signature, *plugin, *format;
} OWN_DECODERS[] = {{"\x89PNG", "png", "PNG"}, {"\xFF\xD8\xFF", "jpeg", "JPEG"}};

/* Unloads a plugin that cannot decode the file. */
static const ph_import_images *images_for(plugin *candidate, ph_bytes file) {
  const ph_import_images *images = plugin_extension(candidate, PH_IMPORT_IMAGES);
  if (images && images->probe && images->measure && images->decode && images->probe(file))
    return images;
  plugin_unload(candidate);
  return NULL;
}

static const ph_import_images *find_decoder(plugin *decoder, ph_bytes file, const ph_host *host,
                                            failure *why) {
  const ph_import_images *images = NULL;
  failure ignored;
  fail(why, "it is not a PNG or JPEG image");
  for (size_t i = 0; i < sizeof OWN_DECODERS / sizeof *OWN_DECODERS; i++) {
    size_t length = strlen(OWN_DECODERS[i].signature);
    if (file.size < length || memcmp(file.data, OWN_DECODERS[i].signature, length) != 0) continue;
    char path[PATH_MAX];
    if (plugin_locate(path, OWN_DECODERS[i].plugin, why) &&
        plugin_load_for(host, decoder, path, PH_PLUGIN_IMPORT, why))
      images = images_for(decoder, file);
    else
      fail(why, "there is no decoder for %s: %s", OWN_DECODERS[i].format, why->text);
  }
  if (images) return images;

  catalog found = catalog_scan();
  for (size_t i = 0; i < found.count && !images; i++)
    if (plugin_load_for(host, decoder, found.paths[i], PH_PLUGIN_IMPORT, &ignored))
      images = images_for(decoder, file);
  catalog_free(&found);
  return images;
}

static bool decode_with(const ph_import_images *images, texture *decoded, ph_bytes file,
                        size_t most_texels, const ph_host *host) {
  uint32_t width = 0, height = 0;
  if (!images->measure(host, file, &width, &height)) return false;
  uint64_t count = (uint64_t)width * height;
  if (count == 0) return ph_fail(host, "it has no pixels");
  if (width > MAX_TEXTURE_SIDE || height > MAX_TEXTURE_SIDE || count > MAX_TEXELS)
    return ph_fail(host, "it is %ux%u, and the limit is %d pixels, or %d on a side", width, height,
                   MAX_TEXELS, MAX_TEXTURE_SIDE);
  if (count > most_texels)
    return ph_fail(host, "it would take the model past its limit on texture pixels");
  *decoded = (texture){
      .width = width, .height = height, .texels = large_resize(NULL, count, sizeof(ph_rgba8))};
  if (!decoded->texels) return ph_fail(host, "out of memory");
  return images->decode(host, file, width, height, decoded->texels);
}

alpha_content alpha_content_of(const texture *image) {
  enum { SLACK = 16, MOST_PARTIAL_PERCENT = 15 };
  size_t count = texel_count(image), clear = 0, solid = 0;
  uint8_t common_bits = 255;
  for (size_t i = 0; i < count; i++) common_bits &= image->texels[i].a;
  if (common_bits == 255) return ALPHA_NONE;
  for (size_t i = 0; i < count; i++) {
    clear += image->texels[i].a < SLACK;
    solid += image->texels[i].a > 255 - SLACK;
  }
  size_t partial = count - clear - solid;
  return clear > 0 && solid > partial && partial <= count * MOST_PARTIAL_PERCENT / 100
             ? ALPHA_CUT_OUT
             : ALPHA_PARTIAL;
}

bool texture_merge(texture *fresh, const texture *known) {
  if (!known->texels || fresh->width != known->width || fresh->height != known->height ||
      fresh->is_linear != known->is_linear || fresh->alpha != known->alpha)
    return false;
  /* From the middle, since different images often have like margins. */
  size_t half = texel_count(fresh) / 2, rest = texel_count(fresh) - half;
  if (memcmp(fresh->texels + half, known->texels + half, rest * sizeof(ph_rgba8)) != 0 ||
      memcmp(fresh->texels, known->texels, half * sizeof(ph_rgba8)) != 0)
    return false;
  texture_free(fresh);
  *fresh = texture_borrow(known);
  return true;
}

bool texture_set_merge(texture *fresh, const texture_set *known) {
  for (uint32_t i = 0; i < known->count; i++)
    if (texture_merge(fresh, &known->textures[i])) return true;
  return false;
}

void texture_free(texture *image) {
  if (image->is_borrowed) *image = (texture){0};
  free(image->texels);
  *image = (texture){0};
}

void texture_set_free(texture_set *set) {
  for (uint32_t i = 0; i < set->count; i++) texture_free(&set->textures[i]);
  free(set->textures);
  free(set->maps);
  *set = (texture_set){0};
}

bool texture_decode(texture *decoded, ph_bytes file, size_t most_texels, const ph_host *host,
                    failure *why) {
  *decoded = (texture){0};
  plugin decoder = {0};
  const ph_import_images *images = find_decoder(&decoder, file, host, why);
  if (!images) return false;
  subtask step;
  subtask_open(&step, host, 0, 1);
  bool ok = decode_with(images, decoded, file, most_texels, &step.host);
  if (!ok) {
    subtask_failure(&step, decoder.descriptor->name, why);
    texture_free(decoded);
  }
  decoded->alpha = alpha_content_of(decoded);
  plugin_unload(&decoder);
  return ok;
}

bool texture_load(texture *loaded, const char *path, services *lent, failure *why) {
  *loaded = (texture){0};
  input file;
  if (!input_open(&file, path, why)) return false;
  bool ok = texture_decode(loaded, file.source.bytes, MAX_TEXELS, &lent->host, why) ||
            fail(why, "%s: %s", file.source.name, why->text);
  input_close(&file);
  return ok;
}
