#include "engine/model/image_cache.h"

#include <stdlib.h>
#include <string.h>

#include "engine/model/subtask.h"

#define MAX_TEXELS_OF_MODEL ((size_t)1 << 30)
enum { MAX_WARNINGS = 8 };

bool image_cache_add(image_cache *cache, const ph_map *map, uint32_t material) {
  if (cache->count == cache->capacity) {
    size_t capacity = 2 * cache->capacity + 8;
    cached_image *grown = reallocarray(cache->images, capacity, sizeof *grown);
    if (!grown) return false;
    cache->images = grown;
    cache->capacity = capacity;
  }
  cache->images[cache->count++] =
      (cached_image){.file = map->image, .name = map->name, .material = material};
  return true;
}

static int compare_files(const void *first, const void *second) {
  ph_bytes a = ((const cached_image *)first)->file, b = ((const cached_image *)second)->file;
  if (a.data != b.data) return (uintptr_t)a.data < (uintptr_t)b.data ? -1 : 1;
  return (a.size > b.size) - (a.size < b.size);
}

static void drop_repeats(image_cache *cache) {
  qsort(cache->images, cache->count, sizeof *cache->images, compare_files);
  size_t kept = 1;
  for (size_t i = 1; i < cache->count; i++)
    if (compare_files(&cache->images[kept - 1], &cache->images[i]) != 0)
      cache->images[kept++] = cache->images[i];
  cache->count = kept;
}

typedef struct {
  cached_image *image;
  measured_image measured; /* With no decoder if it is not to be decoded. */
  char cause[200];         /* Why it cannot be used, if so. */
} image_job;

typedef struct {
  image_job *jobs;
  size_t count;
  const ph_host *host;
  bool own; /* Which decoders' turn it is. */
  atomic_bool was_cancelled;
} decoding;

static void keep_cause(image_job *job, const char *cause) {
  (void)snprintf(job->cause, sizeof job->cause, "%.*s", (int)sizeof job->cause - 1, cause);
  job->measured.decoder = nullptr;
}

static void measure(image_job *job, image_cache *cache, image_decoder **decoders,
                    const ph_host *host) {
  failure why;
  if (!image_measure(&job->measured, job->image->file, decoders, host, &why)) {
    keep_cause(job, why.text);
    return;
  }
  size_t texels = (size_t)job->measured.width * job->measured.height;
  if (texels > cache->texels_left)
    keep_cause(job, "it would take the model past its limit on texture pixels");
  else
    cache->texels_left -= texels;
}

static void decode(void *context, size_t index, uint32_t worker) {
  (void)worker;
  decoding *work = context;
  image_job *job = &work->jobs[index];
  const image_decoder *decoder = job->measured.decoder;
  if (!decoder || decoder->is_own != work->own || work->was_cancelled) return;
  subtask step;
  float done = (float)index / (float)work->count;
  subtask_open(&step, work->host, done, done + 1 / (float)work->count);
  failure why;
  if (!texture_decode(&job->image->decoded, &job->measured, &step.host, &why))
    keep_cause(job, why.text);
  if (step.was_cancelled) work->was_cancelled = true;
}

/* So that the threads end together. */
static int largest_first(const void *first, const void *second) {
  const cached_image *a = ((const image_job *)first)->image,
                     *b = ((const image_job *)second)->image;
  if (a->file.size != b->file.size) return a->file.size > b->file.size ? -1 : 1;
  return (a->material > b->material) - (a->material < b->material);
}

/* One warning for each cause. */
static void warn_of_failures(const decoding *work, const char *name) {
  image_job *end = work->jobs + work->count;
  int warnings = 0;
  for (const image_job *job = work->jobs; job < end && warnings < MAX_WARNINGS; job++) {
    if (!job->cause[0]) continue;
    size_t others = 0;
    for (image_job *later = work->jobs + (job - work->jobs) + 1; later < end; later++)
      if (strcmp(later->cause, job->cause) == 0) later->cause[0] = '\0', others++;
    char more[40] = "";
    if (others > 0) (void)snprintf(more, sizeof more, " and %zu more", others);
    if (job->image->name)
      ph_warn(work->host, "%s: cannot use the texture '%s'%s: %s", name, job->image->name, more,
              job->cause);
    else
      ph_warn(work->host, "%s: cannot use the texture of material %u%s: %s", name,
              job->image->material, more, job->cause);
    warnings++;
  }
}

bool image_cache_decode(image_cache *cache, const char *name, const ph_host *host, failure *why) {
  cache->texels_left = MAX_TEXELS_OF_MODEL;
  if (cache->count == 0) return true;
  drop_repeats(cache);
  decoding work = {calloc(cache->count, sizeof *work.jobs), cache->count, host, true, false};
  if (!work.jobs) return fail_out_of_memory(why);
  for (size_t i = 0; i < work.count; i++) work.jobs[i].image = &cache->images[i];
  qsort(work.jobs, work.count, sizeof *work.jobs, largest_first);

  image_decoder *decoders = nullptr;
  for (size_t i = 0; i < work.count && !work.was_cancelled; i++) {
    measure(&work.jobs[i], cache, &decoders, host);
    work.was_cancelled = !host->progress(host, 0);
  }
  host->parallel_for(host, work.count, decode, &work);
  work.own = false;
  for (size_t i = 0; i < work.count; i++) decode(&work, i, 0);
  image_decoders_unload(&decoders);
  if (!work.was_cancelled) warn_of_failures(&work, name);
  free(work.jobs);
  return !work.was_cancelled || fail(why, "cancelled");
}

cached_image *image_cache_find(const image_cache *cache, const ph_map *map) {
  if (!map->image.data || cache->count == 0) return nullptr;
  cached_image *found = bsearch(&(cached_image){.file = map->image}, cache->images, cache->count,
                                sizeof *cache->images, compare_files);
  return found && found->decoded.texels ? found : nullptr;
}

void image_cache_free(image_cache *cache) {
  for (size_t i = 0; i < cache->count; i++) texture_free(&cache->images[i].decoded);
  free(cache->images);
  *cache = (image_cache){0};
}
