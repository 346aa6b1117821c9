#include "engine/model/texturing.h"

#include <common/large_block.h>

#include "engine/model/subtask.h"

#define MAX_TEXELS_OF_MODEL ((size_t)1 << 30)
enum { MAX_WARNINGS = 8 };

/* A material's wish for a texture. */
typedef struct {
  ph_bytes file;
  uint32_t material;
  const char *name;
  struct {
    uint32_t alpha_mode, cutoff, wrap_u, wrap_v;
  } look;
} request;

typedef struct {
  mesh *made;
  const char *name;
  size_t texels_left;
  int warnings;
} texturing;

static request request_of(const ph_model *model, const ph_import_texture_uses *uses, uint32_t i) {
  ph_texture_use use =
      uses && uses->of_material ? uses->of_material(model, i) : (ph_texture_use){0};
  bool cuts = use.alpha_mode == PH_ALPHA_MASK && use.alpha_cutoff > 0;
  uint32_t cutoff = !cuts                  ? 0
                    : use.alpha_cutoff > 1 ? 256
                                           : (uint32_t)(use.alpha_cutoff * 255 + 0.99f);
  return (request){model->materials[i].texture,
                   i,
                   use.name,
                   {use.alpha_mode, cutoff, use.wrap_u <= PH_WRAP_MIRROR ? use.wrap_u : 0,
                    use.wrap_v <= PH_WRAP_MIRROR ? use.wrap_v : 0}};
}

static int compare_files(const request *a, const request *b) {
  uintptr_t first = (uintptr_t)a->file.data, second = (uintptr_t)b->file.data;
  if (first != second) return first < second ? -1 : 1;
  return (a->file.size > b->file.size) - (a->file.size < b->file.size);
}

static int compare_requests(const void *first, const void *second) {
  const request *a = first, *b = second;
  int order = compare_files(a, b);
  return order ? order : memcmp(&a->look, &b->look, sizeof a->look);
}

static void apply_look(texture *image, const request *wanted) {
  image->wrap_u = wanted->look.wrap_u;
  image->wrap_v = wanted->look.wrap_v;
  if (wanted->look.alpha_mode == PH_ALPHA_BLEND) return;
  for (size_t i = 0; i < (size_t)image->width * image->height; i++)
    image->texels[i].a = image->texels[i].a >= wanted->look.cutoff ? 255 : 0;
}

static void warn_of(texturing *work, const ph_host *host, const request *wanted,
                    const char *cause) {
  if (work->warnings++ >= MAX_WARNINGS) return;
  if (wanted->name)
    ph_warn(host, "%s: cannot use the texture '%s': %s", work->name, wanted->name, cause);
  else
    ph_warn(host, "%s: cannot use the texture of material %u: %s", work->name, wanted->material,
            cause);
}

/* Serves sorted requests for one file. The last look takes the texels, and any others a copy. */
static void serve(texturing *work, const request *requests, size_t count, subtask *step) {
  texture decoded;
  failure why;
  if (!texture_decode(&decoded, requests->file, work->texels_left, &step->host, &why)) {
    if (!step->was_cancelled) warn_of(work, &step->host, requests, why.text);
    return;
  }
  size_t texel_count = (size_t)decoded.width * decoded.height;
  work->texels_left -= texel_count;
  mesh *made = work->made;
  for (size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && compare_requests(&requests[first], &requests[end]) == 0) end++;
    texture image = decoded;
    if (end < count) {
      bool fits = texel_count <= work->texels_left;
      image.texels = fits ? large_resize(NULL, texel_count, sizeof(ph_rgba8)) : NULL;
      if (!image.texels) {
        warn_of(work, &step->host, &requests[first], "there is no room for another copy");
        continue;
      }
      memcpy(image.texels, decoded.texels, texel_count * sizeof(ph_rgba8));
      work->texels_left -= texel_count;
    }
    apply_look(&image, &requests[first]);
    made->textures[made->texture_count] = image;
    for (size_t i = first; i < end; i++)
      made->materials[requests[i].material].texture = &made->textures[made->texture_count];
    made->texture_count++;
  }
}

bool attach_textures(mesh *made, const ph_model *model, const ph_import_texture_uses *uses,
                     const char *name, const ph_host *host, failure *why) {
  if (!made->texcoords || model->material_count == 0) return true;
  request *requests = calloc(model->material_count, sizeof *requests);
  if (!requests) return fail_out_of_memory(why);
  size_t count = 0;
  for (uint32_t i = 0; i < model->material_count; i++)
    if (model->materials[i].texture.data && model->materials[i].texture.size > 0)
      requests[count++] = request_of(model, uses, i);
  qsort(requests, count, sizeof *requests, compare_requests);

  if (count > 0) made->textures = calloc(count, sizeof *made->textures);
  bool ok = count == 0 || made->textures || fail_out_of_memory(why);
  texturing work = {made, name, MAX_TEXELS_OF_MODEL, 0};
  for (size_t first = 0, end = 0; ok && first < count; first = end) {
    while (end < count && compare_files(&requests[first], &requests[end]) == 0) end++;
    subtask step;
    subtask_open(&step, host, (float)first / (float)count, (float)end / (float)count);
    serve(&work, requests + first, end - first, &step);
    if (step.was_cancelled) ok = fail(why, "cancelled");
  }
  free(requests);
  return ok;
}
