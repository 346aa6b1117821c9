#include "engine/world/parts.h"

#include <common/extremes.h>
#include <common/large_block.h>

#include "engine/world/alpha_test.h"

enum { TRIANGLES_A_JOB = 1 << 13, KEY_COUNT = 2 * PART_KINDS };

/* For occlusion culling, a model is cut into pieces: where a triangle lies apart from those before
 * it, or after this many. A large model has larger pieces, so that there are never too many. */
enum { PIECE_TRIANGLES = 2048, MOST_PIECES = 1 << 13 };

static part_kind kind_of(const material *paint) {
  return !paint->translucent                                         ? PART_SOLID
         : paint->opacity == 1 && paint->alpha_mode == PH_ALPHA_MASK ? PART_CUT_OUT
                                                                     : PART_BLENDED;
}

static uint8_t key_of(part_kind kind, bool single_sided) {
  return (uint8_t)(2 * kind + single_sided);
}

typedef struct {
  world *w;
  uint8_t *keys; /* nullptr if every triangle has common_key. */
  uint8_t common_key;
  size_t capacity; /* Of w->parts. */
} sorter;

static void find_keys(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const sorter *s = context;
  const size_t end = lesser((job + 1) * TRIANGLES_A_JOB, (size_t)s->w->triangle_count);
  for (uint32_t i = (uint32_t)job * TRIANGLES_A_JOB; i < end; i++) {
    const material *paint = material_of(s->w, i);
    part_kind kind = kind_of(paint);
    s->keys[i] =
        key_of(kind == PART_CUT_OUT ? kind_of_cut_out(s->w, i) : kind, paint->single_sided);
  }
}

static bool has_common_key(sorter *s) {
  const material *first = s->w->materials;
  s->common_key = key_of(kind_of(first), first->single_sided);
  for (const material *paint = first; paint < first + s->w->material_count; paint++)
    if (key_of(kind_of(paint), paint->single_sided) != s->common_key) return false;
  return kind_of(first) != PART_CUT_OUT;
}

static bool list_sources(world *w) {
  w->triangle_sources = large_resize(nullptr, w->triangle_count, sizeof(uint32_t));
  for (const world_object *object = w->objects;
       w->triangle_sources && object < w->objects + w->object_count; object++)
    for (uint32_t i = 0; i < object->triangle_count; i++)
      w->triangle_sources[object->first_triangle + i] = i;
  return w->triangle_sources != nullptr;
}

static void permute(void *items, size_t size, const uint32_t *sources, size_t count, char *spare) {
  memcpy(spare, items, count * size);
  for (size_t i = 0; i < count; i++)
    memcpy((char *)items + i * size, spare + sources[i] * size, size);
}

/* A counting sort, which keeps the file's order within a kind. */
static bool sort_object(const sorter *s, const world_object *object) {
  world *w = s->w;
  const uint32_t first = object->first_triangle, count = object->triangle_count;
  uint8_t *keys = s->keys + first;
  uint32_t starts[KEY_COUNT + 1] = {0};
  bool is_sorted = true;
  for (uint32_t i = 0; i < count; i++) {
    starts[keys[i] + 1]++;
    is_sorted &= i == 0 || keys[i - 1] <= keys[i];
  }
  if (is_sorted) return true;
  char *spare = w->triangle_sources || list_sources(w)
                    ? large_resize(nullptr, count, sizeof(ph_triangle))
                    : nullptr;
  if (!spare) return false;
  uint32_t *sources = w->triangle_sources + first;
  for (int key = 1; key < KEY_COUNT; key++) starts[key] += starts[key - 1];
  for (uint32_t i = 0; i < count; i++) sources[starts[keys[i]]++] = i;
  permute(keys, sizeof *keys, sources, count, spare);
  permute(w->triangles + first, sizeof *w->triangles, sources, count, spare);
  if (w->triangle_materials)
    permute(w->triangle_materials + first, sizeof(uint32_t), sources, count, spare);
  free(spare);
  return true;
}

static world_part *add_part(sorter *s, uint32_t object, uint32_t first, uint8_t key) {
  world *w = s->w;
  if (w->part_count == s->capacity) {
    world_part *grown = reallocarray(w->parts, s->capacity = 2 * s->capacity + 8, sizeof *grown);
    if (!grown) return nullptr;
    w->parts = grown;
  }
  w->parts[w->part_count] = (world_part){
      .object = object, .first_triangle = first, .kind = key / 2, .single_sided = key % 2};
  return &w->parts[w->part_count++];
}

/* Whether a triangle goes with a piece. If so, the piece's box grows around it. */
static bool joins_piece(const world *w, world_part *piece, uint32_t triangle) {
  const ph_triangle t = w->triangles[triangle];
  ph_vec3 low = w->positions[t.a], high = low;
  grow_box(&low, &high, w->positions[t.b]);
  grow_box(&low, &high, w->positions[t.c]);
  const uint32_t fewest = w->triangle_count / MOST_PIECES + 1;
  bool is_apart = low.x > piece->high.x || low.y > piece->high.y || low.z > piece->high.z ||
                  high.x < piece->low.x || high.y < piece->low.y || high.z < piece->low.z;
  if (piece->triangle_count >= (is_apart ? fewest : greater(fewest, (uint32_t)PIECE_TRIANGLES)))
    return false;
  piece->low = piece->has_box ? ph_vec3_min(piece->low, low) : low;
  piece->high = piece->has_box ? ph_vec3_max(piece->high, high) : high;
  return piece->has_box = true;
}

static bool wants_pieces(const world *w, const world_object *object) {
  bool wants = false;
  for (uint32_t i = 0; i < w->description->camera_count; i++)
    wants |= w->description->cameras[i].occlusion_culling;
  return wants && object->described.model;
}

static bool add_parts(sorter *s, uint32_t index) {
  world *w = s->w;
  world_object *object = &w->objects[index];
  const bool in_pieces = wants_pieces(w, object);
  const uint32_t end = object->first_triangle + object->triangle_count;
  object->first_part = w->part_count;
  for (uint32_t i = object->first_triangle; i < end;) {
    const uint8_t key = s->keys ? s->keys[i] : s->common_key;
    world_part *part = add_part(s, index, i, key);
    if (!part) return false;
    if (!s->keys && !in_pieces) part->triangle_count = end - i, i = end;
    for (; i < end && (!s->keys || s->keys[i] == key) && (!in_pieces || joins_piece(w, part, i));
         i++)
      part->triangle_count++;
  }
  object->part_count = w->part_count - object->first_part;
  return true;
}

static bool number_triangles(world *w) {
  if (w->part_count <= 1) return true;
  w->triangle_parts = large_resize(nullptr, w->triangle_count, sizeof(uint32_t));
  for (uint32_t part = 0; w->triangle_parts && part < w->part_count; part++)
    for (uint32_t i = 0; i < w->parts[part].triangle_count; i++)
      w->triangle_parts[w->parts[part].first_triangle + i] = part;
  return w->triangle_parts != nullptr;
}

bool world_sort_parts(world *w, const ph_host *host) {
  w->parts = nullptr, w->triangle_parts = w->triangle_sources = nullptr;
  w->part_count = 0;
  sorter s = {.w = w};
  if (!has_common_key(&s)) {
    s.keys = large_resize(nullptr, w->triangle_count, sizeof *s.keys);
    if (!s.keys) return false;
    host->parallel_for(host, w->triangle_count / TRIANGLES_A_JOB + 1, find_keys, &s);
  }
  bool ok = true;
  for (uint32_t i = 0; ok && i < w->object_count; i++)
    ok = (!s.keys || sort_object(&s, &w->objects[i])) && add_parts(&s, i);
  free(s.keys);
  return ok && number_triangles(w);
}
