/* Sorting a list of fragments by material, and feeding it to the stages in batches. */
#include "engine/shade/batch.h"

/* What is left of a colour under the outline. */
#define OUTLINE_INK 0.06F

typedef struct {
  batch current;
  fragment_list chosen; /* Those of one material, from a list that has several. */
  alignas(64) int32_t keys[FRAGMENT_ROOM];
  uint32_t chosen_lanes[MAX_FRAGMENTS / LANES];
} workspace;

static_assert(sizeof(workspace) <= sizeof(shader_scratch), "there is room");

LANE_FUNCTION floats coverage_field(ints coverage, int field, int next) {
  return floats_from_ints(coverage >> field & ((1 << (next - field)) - 1));
}

STAGE void load_batch(batch *b, const fragment_list *list, size_t first, const int32_t *slots) {
  size_t left = list->count - first;
  b->end = b->groups + (left < BATCH_SIZE ? (left + LANES - 1) / LANES : BATCH_GROUPS);
  const bool has_coverage = list->has_coverage, has_depths = list->has_depths;
  EACH_GROUP(g, b) {
    g->slots = (const uint32_t *)slots;
    g->color.alpha = floats_of(1);
    g->pixel = ints_load(list->pixels + first);
    g->x = floats_from_ints(g->pixel & UINT16_MAX);
    g->y = floats_from_ints(g->pixel >> 16);
    if (has_depths) g->depth = floats_load(list->depths + first);
    if (has_coverage) {
      ints coverage = ints_load(list->coverage + first);
      floats scale =
          (1.0F / PH_SAMPLE_GRID) / coverage_field(coverage, COVERAGE_COUNT, COVERAGE_INKED);
      g->x += coverage_field(coverage, COVERAGE_X, COVERAGE_Y) * scale - 0.5F;
      g->y += coverage_field(coverage, COVERAGE_Y, COVERAGE_COUNT) * scale - 0.5F;
    }
    first += LANES, slots += LANES;
  }
}

STAGE void store_batch(batch *b, fragment_list *list, size_t first) {
  const bool has_coverage = list->has_coverage;
  EACH_GROUP(g, b) {
    lanes3 color = g->color.rgb;
    ints coverage = has_coverage ? ints_load(list->coverage + first) : ints_of(0);
    if (mask_any(coverage >= 1 << COVERAGE_INKED))
      color = scaled(color, 1 - (1 - OUTLINE_INK) * floats_from_ints(coverage >> COVERAGE_INKED) /
                                    coverage_field(coverage, COVERAGE_COUNT, COVERAGE_INKED));
    floats_store(list->colors[0] + first, color.x);
    floats_store(list->colors[1] + first, color.y);
    floats_store(list->colors[2] + first, color.z);
    floats_store(list->colors[3] + first, g->color.alpha);
    first += LANES;
  }
}

/* White at the front of what the camera frames, and nearly black at the back. */
STAGE void show_depths(batch *b) {
  const shader *s = b->shading;
  EACH_GROUP(g, b) {
    floats distance = -points_seen(&s->view_from_clip, s->view, g->x, g->y, g->depth).z;
    floats nearness = saturated((s->black_from - distance) / (s->black_from - s->white_from));
    floats grey = 0.02F + 0.98F * nearness * nearness;
    g->color = (color_lanes){{grey, grey, grey}, floats_of(1)};
  }
}

STAGE void show_ids(batch *b, const int32_t *ids) {
  EACH_GROUP(g, b) {
    uints hash = ((uints)ints_load(ids) + 1) * 0x9e3779b1U;
    hash = (hash ^ hash >> 15) * 0x85ebca6bU;
    floats channels[3];
    for (int i = 0; i < 3; i++)
      channels[i] = 0.05F + floats_from_ints((ints)(hash >> (24 - 8 * i) & 255)) / 270;
    g->color = (color_lanes){{channels[0], channels[1], channels[2]}, floats_of(1)};
    ids += LANES;
  }
}

/* One has no normal, so it shows the one that faces the eye. */
STAGE void shade_points(batch *b, const int32_t *ids) {
  const shader *s = b->shading;
  const splat_shader points = {s->subject,        s->view,       &s->rays,     &s->splats,
                               s->view_from_clip, s->white_from, s->black_from};
  EACH_GROUP(g, b) {
    for (int lane = 0; lane < LANES; lane++, ids++) {
      uint32_t x = (uint32_t)g->pixel[lane] & UINT16_MAX, y = (uint32_t)g->pixel[lane] >> 16;
      ph_vec3 shown =
          s->output == SHOW_NORMAL
              ? ph_mat4_apply_direction(s->shown_from_world,
                                        ph_vec3_negate(unit(field_at(&s->rays.direction, x, y))))
              : shade_splat(&points, (uint32_t)*ids, x, y);
      g->color.rgb.x[lane] = shown.x, g->color.rgb.y[lane] = shown.y,
      g->color.rgb.z[lane] = shown.z;
    }
    g->color.alpha = floats_of(1);
  }
}

/* The last vector is filled up with copies of the last fragment. */
static void pad(fragment_list *list) {
  size_t end = list->count, last = end - 1;
  ints_store(list->ids + end, ints_of(list->ids[last]));
  ints_store(list->pixels + end, ints_of(list->pixels[last]));
  if (list->has_coverage) ints_store(list->coverage + end, ints_of(list->coverage[last]));
  if (list->has_depths) floats_store(list->depths + end, floats_of(list->depths[last]));
}

static void shade_without_material(batch *b, const int32_t *ids) {
  if (b->shading->output == SHOW_DEPTH)
    show_depths(b);
  else if (b->shading->output == SHOW_ID)
    show_ids(b, ids);
  else if ((uint32_t)ids[0] == PH_NO_HIT)
    KERNEL(color_sky)(b);
  else
    shade_points(b, ids);
}

static void shade_alike(batch *b, fragment_list *list) {
  const shader *s = b->shading;
  const uint32_t id = (uint32_t)list->ids[0];
  const bool has_material =
      s->output != SHOW_DEPTH && s->output != SHOW_ID && id < surface_id_count(s->subject);
  if (has_material) KERNEL(choose_material)(b, id);
  for (size_t start = 0, end; start < list->count; start = end) {
    end = has_material && !b->shape
              ? start + KERNEL(make_facets)(b, list->ids + start, list->count - start)
              : list->count;
    for (size_t first = start; first < end; first += BATCH_SIZE) {
      load_batch(b, list, first, b->facets.slots + (first - start));
      if (has_material)
        KERNEL(shade_batch)(b);
      else
        shade_without_material(b, list->ids + first);
      store_batch(b, list, first);
    }
  }
}

/* A triangle's key is its material. All points share a negative key, and anything else has its own.
 * Returns whether all have the same. */
STAGE bool find_keys(const shader *s, const fragment_list *list, int32_t *keys) {
  const world *w = s->subject;
  if (!w->triangle_materials && id_count_of(w) == w->triangle_count && !s->has_sky) return true;
  const ints first_point = ints_of((int32_t)surface_id_count(w));
  ints differences = ints_of(0);
  for (size_t i = 0; i < list->count; i += LANES) {
    ints ids = ints_load(list->ids + i), is_triangle = (uints)ids < w->triangle_count;
    ints own = ints_of(0), triangles = ids & is_triangle;
    if (w->triangle_materials && mask_any(is_triangle))
      own = mask_any(triangles != triangles[0])
                ? ints_gather(w->triangle_materials, triangles)
                : ints_of((int32_t)w->triangle_materials[triangles[0]]);
    own = ints_select(is_triangle, own, ints_min(ids, first_point) | INT32_MIN);
    ints_store(keys + i, own);
    differences |= own ^ keys[0];
  }
  return !mask_any(differences != 0);
}

enum { TAKEN = INT32_MAX };

/* Moves those with one key, from the vector at `first` on, to the workspace's own list. */
STAGE void choose(workspace *work, const fragment_list *list, size_t first, int32_t key) {
  fragment_list *chosen = &work->chosen;
  size_t count = 0;
  for (size_t i = first; i < list->count; i += LANES) {
    ints keys = ints_load(work->keys + i);
    uint32_t lanes = work->chosen_lanes[i / LANES] = mask_bits(keys == key);
    if (!lanes) continue;
    ints_store(work->keys + i, ints_select(keys == key, ints_of(TAKEN), keys));
    ints_store_packed(chosen->ids + count, ints_load(list->ids + i), lanes);
    ints_store_packed(chosen->pixels + count, ints_load(list->pixels + i), lanes);
    if (list->has_coverage)
      ints_store_packed(chosen->coverage + count, ints_load(list->coverage + i), lanes);
    if (list->has_depths)
      ints_store_packed((void *)(chosen->depths + count), ints_load(list->depths + i), lanes);
    count += (size_t)__builtin_popcount(lanes);
  }
  chosen->count = (uint32_t)count;
  chosen->has_coverage = list->has_coverage;
  chosen->has_depths = list->has_depths;
}

STAGE void put_back(const workspace *work, fragment_list *list, size_t first) {
  size_t taken = 0;
  for (size_t i = first; i < list->count; i += LANES) {
    uint32_t lanes = work->chosen_lanes[i / LANES];
    if (!lanes) continue;
#pragma GCC unroll 4
    for (int c = 0; c < 4; c++)
      floats_store(list->colors[c] + i,
                   floats_select(mask_of_bits(lanes),
                                 floats_load_packed(work->chosen.colors[c] + taken, lanes),
                                 floats_load(list->colors[c] + i)));
    taken += (size_t)__builtin_popcount(lanes);
  }
}

void KERNEL(shade_fragments)(const shader *s, fragment_list *fragments, shader_scratch *scratch) {
  if (fragments->count == 0) return;
  workspace *work = (void *)scratch;
  work->current.shading = s;
  pad(fragments);
  if (s->output == SHOW_DEPTH || s->output == SHOW_ID || find_keys(s, fragments, work->keys)) {
    shade_alike(&work->current, fragments);
    return;
  }
  for (size_t i = 0; i < fragments->count; i += LANES) {
    for (uint32_t left; (left = mask_bits(ints_load(work->keys + i) != TAKEN));) {
      choose(work, fragments, i, work->keys[i + (size_t)__builtin_ctz(left)]);
      pad(&work->chosen);
      shade_alike(&work->current, &work->chosen);
      put_back(work, fragments, i);
    }
  }
}
