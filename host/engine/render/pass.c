#include "engine/render/pass.h"

bool pass_aim(pass *p, ph_mat4 view_from_world, ph_mat4 clip_from_view, ph_pixel_rect region) {
  /* Inverted apart, a distant eye and a shallow depth range do not spoil each other. */
  ph_mat4_result world_from_view = ph_mat4_inverse_affine(view_from_world);
  ph_mat4_result view_from_clip = ph_mat4_inverse(clip_from_view);
  p->view_from_world = view_from_world;
  p->clip_from_view = clip_from_view;
  p->view_from_clip = view_from_clip.value;
  p->view = (ph_view){
      .clip_from_world = ph_mat4_mul(clip_from_view, view_from_world),
      .world_from_clip = ph_mat4_mul(world_from_view.value, view_from_clip.value),
      .width = p->setup->camera->viewport.width,
      .height = p->setup->camera->viewport.height,
      .region = region,
      .cull = p->setup->settings->cull,
  };
  return world_from_view.status == PH_OK && view_from_clip.status == PH_OK;
}

visibility_query pass_query(const pass *p) {
  const view_setup *setup = p->setup;
  return (visibility_query){.view = p->view,
                            .hidden = p->hidden,
                            .pattern = setup->pattern,
                            .depth_buffer = p->level == 0 ? &setup->camera->depth_buffer : nullptr,
                            .memory = &setup->context.memory->levels[p->level],
                            .needs_depths = true,
                            .sees_translucent = !setup->blends};
}

void choose_casters(const view_setup *setup, hidden_set hidden) {
  const world *w = setup->context.subject;
  for (uint32_t i = 0; i < w->object_count; i++)
    hide_object(hidden, w, i, !is_in_layers(setup, i) || !w->objects[i].described.casts_shadows);
}

float pixel_size_at(const pass *p, ph_vec3 point) {
  float w = ph_mat4_apply(p->view.clip_from_world, with_w(point, 1)).w;
  return 2 * w / (fabsf(p->clip_from_view.y.y) * (float)p->view.height);
}
