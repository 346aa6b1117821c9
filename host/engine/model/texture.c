#include "engine/model/texture.h"

#include <stdlib.h>
#include <string.h>

#include "engine/model/input.h"

/* Eight texels at a time, as whole words. */
static bool is_opaque(const ph_rgba8 *texels, size_t count) {
  uint64_t common = UINT64_MAX, words[4];
  size_t i = 0;
  for (; i + 8 <= count; i += 8) {
    memcpy(words, texels + i, sizeof words);
    common &= words[0] & words[1] & words[2] & words[3];
  }
  ph_rgba8 pair[2];
  memcpy(pair, &common, sizeof pair);
  for (; i < count; i++) pair[0].a &= texels[i].a;
  return (pair[0].a & pair[1].a) == 255;
}

alpha_content alpha_content_of(const texture *image) {
  enum { SLACK = 16, MOST_PARTIAL_PERCENT = 15 };
  size_t count = texel_count(image), clear = 0, solid = 0;
  if (is_opaque(image->texels, count)) return ALPHA_NONE;
  for (size_t i = 0; i < count; i++) {
    clear += image->texels[i].a < SLACK;
    solid += image->texels[i].a > 255 - SLACK;
  }
  size_t partial = count - clear - solid;
  return clear > 0 && solid > partial && partial <= count * MOST_PARTIAL_PERCENT / 100
             ? ALPHA_CUT_OUT
             : ALPHA_PARTIAL;
}

bool same_map(const texture_map *a, const texture_map *b) {
  for (int i = 0; i < 6; i++)
    if (a->transform[i / 3][i % 3] != b->transform[i / 3][i % 3]) return false;
  return a->texture == b->texture && a->wrap_u == b->wrap_u && a->wrap_v == b->wrap_v &&
         a->texcoord_set == b->texcoord_set && a->nearest == b->nearest;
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

bool texture_decode(texture *decoded, const measured_image *image, const ph_host *host,
                    failure *why) {
  *decoded = (texture){.texels = image_decode(image, false, host, why)};
  if (!decoded->texels) return false;
  decoded->width = image->width;
  decoded->height = image->height;
  decoded->alpha = alpha_content_of(decoded);
  return true;
}

bool texture_load(texture *loaded, const char *path, services *lent, failure *why) {
  *loaded = (texture){0};
  input file;
  if (!input_open(&file, path, why)) return false;
  image_decoder *decoders = nullptr;
  measured_image image;
  bool ok = (image_measure(&image, file.source.bytes, &decoders, &lent->host, why) &&
             texture_decode(loaded, &image, &lent->host, why)) ||
            fail(why, "%s: %s", file.source.name, why->text);
  image_decoders_unload(&decoders);
  input_close(&file);
  return ok;
}

void texture_drop_alpha(texture *image) {
  for (size_t i = 0; image->alpha != ALPHA_NONE && i < texel_count(image); i++)
    image->texels[i].a = 255;
  image->alpha = ALPHA_NONE;
}

bool texture_load_opaque(texture *loaded, const char *path, bool is_linear, services *lent,
                         failure *why) {
  if (!texture_load(loaded, path, lent, why)) return false;
  texture_drop_alpha(loaded);
  loaded->is_linear = is_linear;
  return true;
}
