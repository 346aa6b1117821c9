#include "engine/render/culling.h"

#include "engine/render/footprint.h"

/* A part is worth drawing twice, as an occluder, if it is large on screen or coarse. */
static const float OCCLUDER_SHARE = 0.1F, OCCLUDER_PIXELS_A_TRIANGLE = 8;

/* More than the rounding of any depth, in 16 bits too. */
static const float DEPTH_SLACK = 1e-4F;

/* The occluders are kept as the farthest depth in each square of this many pixels. */
enum { PATCH = 4 };

static bool is_meant_to_be_seen(const pass *p, uint32_t index) {
  const world_object *object = &p->setup->context.subject->objects[index];
  return is_in_layers(p->setup, index) && index != p->far_side &&
         (!object->described.one_sided || height_above(object->plane, eye_of(&p->view)) > 0);
}

static void hide_out_of_view(const pass *p) {
  const world *w = p->setup->context.subject;
  ph_frustum_planes_result frustum =
      ph_frustum_planes_from_mat4(p->view.clip_from_world, ph_hsr_convention());
  bool culls = p->setup->settings->frustum_culling && frustum.status == PH_OK;
  for (uint32_t i = 0; i < w->object_count; i++) {
    ph_box box = {w->objects[i].low, w->objects[i].high};
    hide_object(p->hidden, w, i,
                !is_meant_to_be_seen(p, i) ||
                    (culls && !ph_frustum_may_see_box(frustum.value, box)));
  }
}

static footprint footprint_of_part(const pass *p, const world_part *part) {
  const world_object *object = &p->setup->context.subject->objects[part->object];
  return part->has_box ? footprint_of_box(&p->view, part->low, part->high)
                       : footprint_of_box(&p->view, object->low, object->high);
}

static bool is_occluder(const pass *p, const world_part *part) {
  float area = (float)rect_area(footprint_of_part(p, part).rect);
  return area >= OCCLUDER_SHARE * (float)rect_area(image_of(&p->view)) ||
         area >= OCCLUDER_PIXELS_A_TRIANGLE * (float)part->triangle_count;
}

typedef struct {
  const pass *p;
  float *farthest;
  size_t stride;
} occluders;

static void keep_farthest(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const occluders *kept = context;
  const view_setup *setup = kept->p->setup;
  const ph_pixel_rect rect = tile->rect;
  for (uint32_t y = rect.y; y < rect.y + rect.height; y += PATCH - y % PATCH) {
    sample_tile rows = *tile;
    rows.rect.height = lesser(PATCH - y % PATCH, rect.y + rect.height - y);
    if (rows.ids) rows.depths += (y - rect.y) * tile->stride;
    float columns[CELL_SIDE], *patches = kept->farthest + y / PATCH * kept->stride;
    KERNEL_FOR(&setup->context, SAMPLES)->farthest(&rows, setup->pattern.count, columns);
    for (uint32_t i = 0, x = rect.x; i < rect.width; i++, x++)
      patches[x / PATCH] =
          i == 0 || x % PATCH == 0 ? columns[i] : lesser(patches[x / PATCH], columns[i]);
  }
}

static bool is_occluded(const occluders *kept, const world_part *part) {
  const footprint print = footprint_of_part(kept->p, part);
  const ph_pixel_rect rect = print.rect;
  bool is_reversed = kept->p->setup->camera->depth_buffer.format == PH_DEPTH_REVERSED;
  float nearest = print.nearest + DEPTH_SLACK * (fabsf(print.nearest) + (is_reversed ? 0 : 1.0F));
  if (rect_is_empty(rect)) return true;
  for (uint32_t y = rect.y / PATCH; y * PATCH < rect.y + rect.height; y++)
    for (uint32_t x = rect.x / PATCH; x * PATCH < rect.x + rect.width; x++)
      if (!(kept->farthest[y * kept->stride + x] > nearest)) return false;
  return true;
}

/* Draws the occluders, and hides each part whose box is behind them at every sample. An object that
 * goes whole counts once. */
static bool hide_occluded(const pass *p, uint32_t *count) {
  const render_context *context = &p->setup->context;
  const world *w = context->subject;
  occluders kept = {p, nullptr, p->view.width / PATCH + 1};
  kept.farthest = reserve(context, &context->memory->farthest,
                          kept.stride * (p->view.height / PATCH + 1), sizeof(float));
  for (uint32_t i = 0; i < w->part_count; i++)
    p->hidden.parts[i] |= w->parts[i].kind == PART_CUT_OUT || !is_occluder(p, &w->parts[i]);
  visibility_query query = pass_query(p);
  query.skips_points = true;
  if (!kept.farthest || !visibility_visit(context, &query, true, keep_farthest, &kept))
    return false;

  hide_out_of_view(p);
  for (uint32_t i = 0; i < w->object_count; i++) {
    const world_object *object = &w->objects[i];
    if (p->hidden.objects[i]) continue;
    uint32_t occluded = 0;
    for (uint32_t k = object->first_part; k < object->first_part + object->part_count; k++)
      occluded += p->hidden.parts[k] = is_occluded(&kept, &w->parts[k]);
    p->hidden.objects[i] =
        occluded == object->part_count && is_occluded(&kept, &(world_part){.object = i});
    *count += p->hidden.objects[i] ? 1 : occluded;
  }
  return true;
}

static uint32_t count_shown(const pass *p) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < p->setup->context.subject->object_count; i++)
    count += !p->hidden.objects[i];
  return count;
}

static uint64_t count_culled_faces(const pass *p) {
  const world *w = p->setup->context.subject;
  const ph_vec3 *at = w->positions;
  uint64_t count = 0;
  for (uint32_t i = 0; i < w->triangle_count; i++) {
    ph_triangle t = w->triangles[i];
    bool is_front = ph_triangle_facing(at[t.a], at[t.b], at[t.c], eye_of(&p->view)) > 0;
    count +=
        !p->hidden.parts[part_of_triangle(w, i)] && is_front == (p->view.cull == PH_CULL_FRONT);
  }
  return count;
}

bool choose_parts(pass *p) {
  const view_setup *setup = p->setup;
  const render_context *context = &setup->context;
  if (!hidden_set_open(&p->hidden, context, &context->memory->levels[p->level])) return false;
  hide_out_of_view(p);
  if (p->level > 0) return true;

  uint32_t in_view = count_shown(p), occluded = 0;
  bool sees_through = setup->is_shaded && setup->settings->edges == EDGES_WIREFRAME;
  if (setup->settings->occlusion_culling && !sees_through && !hide_occluded(p, &occluded))
    return false;
  if (!setup->is_counted) return true;
  draw_counts *counts = context->counts;
  for (uint32_t i = 0; i < context->subject->object_count; i++)
    counts->frustum_culled += is_meant_to_be_seen(p, i);
  counts->frustum_culled -= in_view;
  counts->occlusion_culled += occluded;
  counts->objects_drawn += count_shown(p);
  if (p->view.cull != PH_CULL_NONE) counts->faces_culled += count_culled_faces(p);
  return true;
}
