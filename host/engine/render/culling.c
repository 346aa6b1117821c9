/* Leaving out whole objects. Culling never changes the picture, and uses no earlier frame. */
#include "engine/render/effects.h"
#include "engine/render/footprint.h"

/* An object is worth drawing twice, as an occluder, if it is large on screen or coarse. */
static const float OCCLUDER_SHARE = 0.1F, OCCLUDER_PIXELS_A_TRIANGLE = 8;

/* More than the rounding of any depth, in 16 bits too. */
static const float DEPTH_SLACK = 1e-4F;

static void hide(const pass *p, uint32_t object, bool hidden) {
  p->job->memory->hidden_parts[opaque_part(object)] = hidden;
  p->job->memory->hidden_parts[translucent_part(object)] = hidden;
}

static bool is_hidden(const pass *p, uint32_t object) {
  return p->job->memory->hidden_parts[opaque_part(object)];
}

static bool is_meant_to_be_seen(const pass *p, uint32_t index) {
  const world_object *object = &p->job->subject->objects[index];
  return is_in_layers(p->job, index) && (!p->outer || index != p->far_side) &&
         (!object->described.one_sided || height_above(object->plane, pass_eye(p)) > 0);
}

void choose_parts_in_view(const pass *p) {
  const world *w = p->job->subject;
  ph_frustum_planes_result frustum =
      ph_frustum_planes_from_mat4(p->view.clip_from_world, ph_hsr_convention());
  bool culls = p->job->settings->frustum_culling && frustum.status == PH_OK;
  for (uint32_t i = 0; i < w->object_count; i++)
    hide(p, i,
         !is_meant_to_be_seen(p, i) ||
             (culls && !ph_frustum_may_see_box(frustum.value,
                                               (ph_box){w->objects[i].low, w->objects[i].high})));
}

static void hide_blended_parts(const pass *p) {
  for (uint32_t i = 0; p->job->blends && i < p->job->subject->object_count; i++)
    p->job->memory->hidden_parts[translucent_part(i)] = true;
}

static bool is_occluder(const pass *p, const world_object *object) {
  ph_pixel_rect rect = footprint_of_object(&p->view, object).rect;
  float area = (float)rect.width * (float)rect.height;
  return area >= OCCLUDER_SHARE * (float)p->view.width * (float)p->view.height ||
         area >= OCCLUDER_PIXELS_A_TRIANGLE * (float)object->triangle_count;
}

static bool is_occluded(const pass *p, const world_object *object) {
  footprint print = footprint_of_object(&p->view, object);
  float nearest = print.nearest + DEPTH_SLACK * fabsf(print.nearest) +
                  (p->job->taken->depth_buffer.format == PH_DEPTH_REVERSED ? 0 : DEPTH_SLACK);
  FOR_PIXELS(print.rect, p->view.width) {
    if (!(p->pixels.depths[at] > nearest)) return false;
  }
  return true;
}

/* Draws the occluders, and hides each object whose box is behind them at every pixel. */
static bool hide_occluded(pass *p) {
  const world *w = p->job->subject;
  for (uint32_t i = 0; i < w->object_count; i++)
    if (!is_hidden(p, i) && !is_occluder(p, &w->objects[i])) hide(p, i, true);
  hide_blended_parts(p);
  if (!pass_fill_canvas(p)) return false;
  choose_parts_in_view(p);
  for (uint32_t i = 0; i < w->object_count; i++)
    if (!is_hidden(p, i) && is_occluded(p, &w->objects[i])) hide(p, i, true);
  return true;
}

static uint32_t count_shown(const pass *p) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < p->job->subject->object_count; i++) count += !is_hidden(p, i);
  return count;
}

static uint64_t count_culled_faces(const pass *p) {
  const world *w = p->job->subject;
  uint64_t count = 0;
  for (uint32_t i = 0; i < w->triangle_count; i++)
    count += !is_hidden(p, object_of_id(w, i)) && pass_culls(p, i);
  return count;
}

bool choose_parts(pass *p) {
  const drawing *job = p->job;
  choose_parts_in_view(p);
  uint32_t in_view = count_shown(p);
  if (p->level == 0 && job->settings->occlusion_culling && !hide_occluded(p)) return false;
  if (p->level == 0 && job->is_counted) {
    for (uint32_t i = 0; i < job->subject->object_count; i++)
      job->counts->frustum_culled += is_meant_to_be_seen(p, i);
    job->counts->frustum_culled -= in_view;
    job->counts->occlusion_culled += in_view - count_shown(p);
    job->counts->objects_drawn += count_shown(p);
    if (p->view.cull != PH_CULL_NONE) job->counts->faces_culled += count_culled_faces(p);
  }
  hide_blended_parts(p);
  return true;
}
