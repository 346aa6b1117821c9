/* The rules of pinhole/plugin/import.h, on a sample file and on damaged copies of it. */
#include <string.h>

#include "check/cases.h"
#include "check/guard_page.h"
#include "check/scenes.h"
#include "engine/core/clock.h"
#include "engine/model/build.h"
#include "engine/model/check.h"
#include "engine/model/input.h"

enum { DAMAGED_COPIES = 200, MOST_TEXELS = 1 << 24 };

/* For a plugin that reads a common format. */
static const struct {
  const char *suffix, *text;
} SAMPLES[] = {
    {"obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvn 0 0 1\nf 1//1 2//1 3//1 -1//1\n"},
    {"stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\n"
            "endloop\nendfacet\nendsolid a\n"},
    {"ply", "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
            "property float z\nelement face 1\nproperty list uchar int vertex_indices\n"
            "end_header\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n"},
    {"off", "COFF\n3 1 0\n0 0 0 255 0 0\n1 0 0 0 255 0\n0 1 0 0 0 255\n3 0 1 2\n"},
    {"xyz", "x,y,z,r,g,b\n0,0,0,255,0,0\n1,0,0,0,255,0\n0,1,0.5,0,0,255\n"},
};

static const ph_import_functions *functions(const candidate *c) {
  return c->code.descriptor->functions;
}

static bool nothing_beside(const ph_source *source, const char *name, ph_bytes *bytes) {
  (void)source, (void)name, (void)bytes;
  return false;
}

static ph_source source_of(const char *suffix, const void *bytes, size_t size) {
  return (ph_source){"sample", suffix, {bytes, size}, nothing_beside};
}

/* nullptr unless the plugin takes the bytes for an image. */
static const ph_import_images *images_for(const candidate *c, ph_bytes bytes) {
  const ph_import_images *images = plugin_extension(&c->code, PH_IMPORT_IMAGES);
  return images && images->probe(bytes) ? images : nullptr;
}

static uint64_t digest_of(uint64_t digest, const void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) digest = (digest ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3;
  return digest | 1;
}

static uint64_t decode_image(const ph_import_images *images, const ph_host *host, ph_bytes bytes) {
  uint32_t width = 0, height = 0;
  if (!images->measure(host, bytes, &width, &height)) return 0;
  size_t size = (size_t)width * height * sizeof(ph_rgba8);
  if ((uint64_t)width * height > MOST_TEXELS) return 1;
  ph_rgba8 *texels = guarded_alloc(size);
  bool decoded = images->decode(host, bytes, width, height, texels);
  uint64_t digest = decoded ? digest_of(width, texels, size) : 0;
  guarded_free(texels, size);
  return digest;
}

/* False if a rule is broken. The digest is 0 for a refusal, which is then in `why`. */
static bool try_reading(const candidate *c, services *lent, const ph_source *source,
                        uint64_t *digest, failure *why) {
  *digest = 0;
  uint32_t match = functions(c)->probe(source);
  if (match > PH_MATCH_CONTENT) return fail(why, "probe gave %u, which is no ph_match", match);
  const ph_import_images *images = images_for(c, source->bytes);
  if (!images && match == PH_MATCH_NONE) return !fail(why, "probe does not recognise it");

  const ph_model *model = images ? nullptr : functions(c)->read(&lent->host, source);
  if (images) *digest = decode_image(images, &lent->host, source->bytes);
  if (model) {
    /* A wrong index is not held against it here: the host checks those. */
    ph_points_and_lines points = model_extras_of(c->code.descriptor, model).points;
    point_set set;
    if (point_set_make(&set, &points, why) && set.positions)
      *digest = digest_of(0, set.positions, point_set_vertex_count(&set) * sizeof(ph_vec3));
    point_set_free(&set);
    if (model_check(model, why))
      *digest =
          digest_of(digest_of(*digest, model->positions, model->position_count * sizeof(ph_vec3)),
                    model->triangles, model->triangle_count * sizeof(ph_triangle));
    functions(c)->release(model);
  }
  bool has_message = lent->has_failed;
  if (has_message) services_take_failure(lent, "import", why);
  if (lent->cancelled) return !has_message || fail(why, "it gave a message: %s", why->text);
  return model || *digest || has_message || fail(why, "it failed without a message");
}

static bool survives(candidate *c, const char *suffix, const uint8_t *bytes, size_t size,
                     failure *why) {
  ph_source source = source_of(suffix, memcpy(guarded_alloc(size), bytes, size), size);
  uint64_t digest;
  bool ok = try_reading(c, &c->lent, &source, &digest, why);
  guarded_free(source.bytes.data, size);
  return ok;
}

static bool check_noise(candidate *c, failure *why) {
  uint8_t noise[1000];
  uint64_t seed = 9;
  for (size_t i = 0; i < sizeof noise; i++) noise[i] = (uint8_t)(128 + 127 * next_random(&seed));
  for (size_t size = 1; size <= sizeof noise; size += size < 100 ? 1 : 300) {
    ph_source source = source_of("", noise, size);
    if (!survives(c, "", noise, size, why)) return fail(why, "%zu bytes: %s", size, why->text);
    if (functions(c)->probe(&source) == PH_MATCH_CONTENT)
      return fail(why,
                  "probe knows the content of %zu bytes of noise, so it would take files from "
                  "other plugins",
                  size);
  }
  return true;
}

typedef bool sample_check(candidate *c, const ph_source *sample, failure *why);

static bool with_sample(candidate *c, sample_check *check, failure *why) {
  if (c->asked->file) {
    input file;
    if (!input_open(&file, c->asked->file, why)) return false;
    bool ok = file.source.bytes.size > 0 ? check(c, &file.source, why)
                                         : fail(why, "%s: the file is empty", c->asked->file);
    input_close(&file);
    return ok;
  }
  for (size_t i = 0; i < sizeof SAMPLES / sizeof *SAMPLES; i++) {
    ph_source sample = source_of(SAMPLES[i].suffix, SAMPLES[i].text, strlen(SAMPLES[i].text));
    if (functions(c)->probe(&sample) != PH_MATCH_NONE) return check(c, &sample, why);
  }
  return skip(c, "add a file that it reads to the command", why);
}

static bool reads_alike(candidate *c, const ph_source *sample, failure *why) {
  uint64_t first, second = 0;
  if (!try_reading(c, &c->lent, sample, &first, why) || !first) return false;
  services several;
  bool ok = services_open(&several, 3, PH_CPU_BASELINE, why);
  several.host.warn = c->lent.host.warn;
  ok = ok && try_reading(c, &several, sample, &second, why) && second;
  services_close(&several);
  return ok && (first == second || fail(why, "three threads give another answer than one"));
}

static bool stops(candidate *c, const ph_source *sample, failure *why) {
  uint64_t digest;
  c->lent.cancelled = true;
  c->lent.progress = -1;
  return try_reading(c, &c->lent, sample, &digest, why) &&
         (!digest || c->lent.progress < 0 || fail(why, "it succeeded although it was cancelled"));
}

/* A large sample gets fewer copies, so that the case ends in time. */
static bool survives_damage(candidate *c, const ph_source *sample, failure *why) {
  static const uint8_t harmful[] = {0, 0xff, 0x7f, '9', '-', '\n', ' ', 'e'};
  size_t size = sample->bytes.size;
  uint8_t *copy = memcpy(guarded_alloc(size), sample->bytes.data, size);
  double deadline = now_ms() + 250 * c->asked->check_seconds;
  uint64_t seed = 10;
  bool ok = true;
  for (size_t i = 0; ok && i < DAMAGED_COPIES && now_ms() < deadline; i++) {
    size_t reach = i % 2 && size > 256 ? 256 : size; /* Headers are at the start. */
    size_t at = (size_t)((next_random(&seed) + 1.0) / 2 * (double)reach) % reach;
    ok = survives(c, sample->suffix, copy, at + 1, why) ||
         fail(why, "cut to %zu bytes: %s", at + 1, why->text);
    copy[at] = harmful[i / 2 % sizeof harmful];
    ok = ok && (survives(c, sample->suffix, copy, size, why) ||
                fail(why, "with %#x for byte %zu: %s", copy[at], at, why->text));
    copy[at] = sample->bytes.data[at];
  }
  guarded_free(copy, size);
  return ok;
}

static bool check_sample(candidate *c, failure *why) { return with_sample(c, reads_alike, why); }
static bool check_stop(candidate *c, failure *why) { return with_sample(c, stops, why); }
static bool check_damage(candidate *c, failure *why) {
  return with_sample(c, survives_damage, why);
}

const plugin_case IMPORT_CASES[] = {
    {"noise is not taken for its format", check_noise},
    {"the sample is read, alike with each thread count", check_sample},
    {"a cancelled call fails without a message", check_stop},
    {"a damaged sample is read, or refused with a message", check_damage},
    {0},
};
