/* clip_from_world * shadow flattens the casters onto the receiver. Its x, y and w rows are a camera
 * at the light. With the height above the receiver as its z row it is invertible again, and clips
 * away what is under the receiver or behind the light. A sample that shows the receiver is in shadow
 * if that camera sees anything at all, so shadows keep to the outline and darken once. */
#include "engine/render/planar_shadows.h"

#include "engine/render/footprint.h"
#include "engine/render/penumbra.h"

/* Of the way from the light to the receiver: about where the near plane is. */
static const float NEAR_SHARE = 1e-3F;

/* At least: the camera's w anywhere on the object that is in view. */
static float least_w(const pass *p, const world_object *object) {
  float least = INFINITY;
  for (int i = 0; i < 8; i++) {
    ph_vec4 corner = with_w(box_corner(object->low, object->high, i), 1);
    least = fminf(least, ph_mat4_apply(p->view.clip_from_world, corner).w);
  }
  return fmaxf(least, NEAR_SHARE * p->setup->context.subject->everything.radius);
}

/* False if there is no shadow to see: the light or the eye is in the plane, or they are on
 * opposite sides of it. */
static bool view_from_light(const pass *p, const world_object *receiver, ph_vec4 source,
                            ph_view *view) {
  ph_plane plane = plane_facing(receiver->plane, source);
  ph_mat4_result flattened = ph_shadow(plane, source);
  if (flattened.status != PH_OK || height_above(plane, eye_of(&p->view)) <= 0) return false;

  float radius = p->setup->context.subject->everything.radius;
  plane.d -= p->setup->camera->clearance;
  ph_mat4 rows = ph_mat4_transpose(ph_mat4_mul(p->view.clip_from_world, flattened.value));
  rows.z = ph_vec4_scale(plane_row(plane), NEAR_SHARE * least_w(p, receiver) / (2 * radius));
  view->clip_from_world = ph_mat4_transpose(rows);
  ph_mat4_result inverse = ph_mat4_inverse(view->clip_from_world);
  view->world_from_clip = inverse.value;
  return inverse.status == PH_OK;
}

static float softness_of(const pass *p) {
  return tanf(radians(shadow_softness(p->setup->context.subject->description)));
}

static uint32_t margin_of(const pass *p) { return softness_of(p) > 0 ? WIDEST_PENUMBRA : 0; }

ph_pixel_rect shadow_room(const pass *p, ph_pixel_rect shown) {
  return rect_widened(shown, margin_of(p), image_of(&p->view));
}

typedef struct {
  const pass *p;
  const sample_store *seen;
  const ph_view *view;
  const world_object *receiver;
  ph_vec4 source;
  pixel_mask mask;
  penumbra *soft; /* Or nullptr. */
} shadowing;

/* A light of some size blurs a shadow by as much as the caster is far from it. */
static void measure_penumbra(const shadowing *work, const sample_tile *tile) {
  const ph_pixel_rect rect = tile->rect;
  const uint32_t step = 1U << work->soft->spacing_power;
  const float softness = softness_of(work->p);
  for (uint32_t y = (rect.y + step - 1) & -step; y < rect.y + rect.height; y += step)
    for (uint32_t x = (rect.x + step - 1) & -step; x < rect.x + rect.width; x += step) {
      size_t at = (y - rect.y) * tile->stride + (x - rect.x);
      if (tile->ids[at] == PH_NO_HIT) continue;
      ph_vec3 caster = point_seen(work->view, x, y, tile->depths[at]);
      ph_vec3 to_light = unit(along(xyz(work->source), caster, -work->source.w));
      float distance = height_above(work->receiver->plane, with_w(caster, 1)) /
                       ph_vec3_dot(work->receiver->plane.normal, to_light);
      penumbra_note(work->soft, x, y,
                    distance * softness /
                        pixel_size_at(work->p, along(caster, to_light, -distance)));
    }
}

/* Where the receiver meets a wall, its plane goes on behind the wall, in shadow. So a pixel that is
 * partly in shadow counts only the samples that show the receiver. */
static void recount_pixel(const shadowing *work, const sample_tile *tile, uint32_t x, uint32_t y,
                          uint8_t *share) {
  const uint32_t *seen = store_read(work->seen, x, y).ids;
  const uint32_t *casters = tile->ids + (y - tile->rect.y) * tile->stride + (x - tile->rect.x);
  uint32_t shown = 0, shadowed = 0;
  for (size_t sample = 0; seen && sample < work->seen->sample_count; sample++) {
    const uint32_t id = seen[sample * PLANE_STRIDE + place_in_cell(x, y)];
    if (id - work->receiver->first_triangle >= work->receiver->triangle_count) continue;
    shown++;
    shadowed += casters[sample * tile->sample_stride] != PH_NO_HIT;
  }
  if (shown > 0) *share = (uint8_t)((255 * shadowed + shown / 2) / shown);
}

static void recount_edges(const shadowing *work, const sample_tile *tile) {
  const ph_pixel_rect mask = work->mask.rect, rect = rect_overlap(tile->rect, work->seen->region);
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    uint8_t *share = work->mask.shares + (size_t)(y - mask.y) * mask.width + (rect.x - mask.x);
    for (uint32_t x = rect.x; x < rect.x + rect.width; x++, share++)
      if (*share != 0 && *share != 255) recount_pixel(work, tile, x, y, share);
  }
}

static void mark_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  const shadowing *work = context;
  const ph_pixel_rect rect = work->mask.rect;
  const view_setup *setup = work->p->setup;
  uint8_t *shares =
      work->mask.shares + (size_t)(tile->rect.y - rect.y) * rect.width + (tile->rect.x - rect.x);
  KERNEL_FOR(&setup->context, SAMPLES)->cover(tile, setup->pattern.count, shares, rect.width);
  if (tile->ids && work->seen) recount_edges(work, tile);
  if (!work->soft || !tile->ids) return;
  work->soft->shadowed[worker] = rect_around(work->soft->shadowed[worker], tile->rect);
  measure_penumbra(work, tile);
}

bool draw_planar_shadow(const pass *p, const sample_store *seen, uint32_t receiver,
                        const light *source, pixel_mask *mask) {
  const render_context *context = &p->setup->context;
  const world *w = context->subject;
  visibility_query query = {
      .view = {.width = p->view.width, .height = p->view.height, .region = mask->rect},
      .pattern = p->setup->pattern,
      .memory = inner_memory(p),
      .needs_depths = margin_of(p) > 0,
      .sees_translucent = true,
      .both_sides = true};
  mask->rect = (ph_pixel_rect){0, 0, 0, 0};
  if (!view_from_light(p, &w->objects[receiver], source->place, &query.view)) return true;
  if (!hidden_set_open(&query.hidden, context, query.memory)) return false;
  choose_casters(p->setup, query.hidden);
  hide_object(query.hidden, w, receiver, true);
  mask->rect = query.view.region = rect_widened(footprint_of_objects(&query.view, w, query.hidden),
                                                margin_of(p), query.view.region);
  if (rect_is_empty(mask->rect)) return true;

  penumbra soft;
  shadowing work = {p,
                    seen,
                    &query.view,
                    &w->objects[receiver],
                    source->place,
                    *mask,
                    margin_of(p) > 0 ? &soft : nullptr};
  if (work.soft && !penumbra_open(&soft, context, &query.view)) return false;
  if (!visibility_visit(context, &query, false, mark_tile, &work)) return false;
  if (work.soft)
    penumbra_blur(&soft, context, mask,
                  ph_mat4_apply_direction(p->view_from_world, work.receiver->plane.normal));
  return true;
}
