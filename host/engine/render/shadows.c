/* Planar shadows: one more call to the backend for each receiver and light.
 *
 * clip_from_world * shadow flattens the casters onto the receiver. Its x, y and w rows are a camera
 * at the light. With the height above the receiver as its z row it is invertible again, and clips
 * away what is under the receiver or behind the light. A pixel that shows the receiver is in shadow
 * if that camera sees anything at all, so shadows keep to the outline and darken once. */
#include "engine/render/effects.h"

/* Of the way from the light to the receiver: about where the near plane is. */
static const float NEAR_SHARE = 1e-3F;

typedef struct {
  ph_tile_sink sink;
  const pass *into;
  uint32_t receiver;
  uint8_t bit;
} shadow_sink;

static void mark_tile(const ph_tile_sink *sink, const ph_tile *tile) {
  const shadow_sink *marks = (const shadow_sink *)sink;
  const canvas c = marks->into->pixels;
  const ph_pixel_rect rect = tile->rect;
  if (!tile->ids) return;
  FOR_PIXELS(rect, marks->into->view.width) {
    bool blocked = tile->ids[(y - rect.y) * tile->stride + (x - rect.x)] != PH_NO_HIT;
    if (blocked && c.objects[at] == marks->receiver) c.shadowed[at] |= marks->bit;
  }
}

/* At least: the camera's w anywhere on the object that is in view. */
static float least_w(const pass *p, const world_object *object) {
  float least = INFINITY;
  for (int i = 0; i < 8; i++) {
    ph_vec4 corner = with_w(box_corner(object->low, object->high, i), 1);
    least = fminf(least, ph_mat4_apply(p->view.clip_from_world, corner).w);
  }
  return fmaxf(least, NEAR_SHARE * p->job->subject->everything.radius);
}

/* False if there is no shadow to see: the light or the eye is in the plane, or they are on
 * opposite sides of it. */
static bool view_from_light(const pass *p, const world_object *receiver, ph_vec4 source,
                            ph_view *view) {
  ph_plane plane = plane_facing(receiver->plane, source);
  ph_mat4_result flattened = ph_shadow(plane, source);
  if (flattened.status != PH_OK || height_above(plane, pass_eye(p)) <= 0) return false;

  float radius = p->job->subject->everything.radius;
  plane.d -= p->job->taken->clearance;
  ph_mat4 rows = ph_mat4_transpose(ph_mat4_mul(p->view.clip_from_world, flattened.value));
  rows.z = ph_vec4_scale(plane_row(plane), NEAR_SHARE * least_w(p, receiver) / (2 * radius));
  view->clip_from_world = ph_mat4_transpose(rows);
  ph_mat4_result inverse = ph_mat4_inverse(view->clip_from_world);
  view->world_from_clip = inverse.value;
  return inverse.status == PH_OK;
}

static void choose_casters(const drawing *job, uint32_t receiver) {
  for (uint32_t i = 0; i < job->subject->object_count; i++) {
    bool casts =
        i != receiver && is_in_layers(job, i) && job->subject->objects[i].described.casts_shadows;
    job->memory->hidden_parts[opaque_part(i)] = !casts;
    job->memory->hidden_parts[translucent_part(i)] = !casts;
  }
}

static bool shadow_receiver(const pass *p, uint32_t receiver) {
  const drawing *job = p->job;
  ph_view view = {
      .width = p->view.width, .height = p->view.height, .region = pixels_showing(p, receiver)};
  if (rect_is_empty(view.region)) return true;
  choose_casters(job, receiver);
  for (uint32_t i = 0; i < job->lit_by.light_count; i++) {
    const light *source = &job->lit_by.lights[i];
    shadow_sink marks = {{mark_tile}, p, receiver, (uint8_t)(1U << i)};
    if (source->casts_shadows &&
        view_from_light(p, &job->subject->objects[receiver], source->place, &view) &&
        !pass_call_backend(p, &view, &marks.sink))
      return false;
  }
  return true;
}

bool add_shadows(const pass *p) {
  const world *w = p->job->subject;
  for (uint32_t i = 0; i < w->object_count; i++)
    if (w->objects[i].described.receives_shadows && !shadow_receiver(p, i)) return false;
  return true;
}
