#include "engine/render/composite.h"

#include "engine/core/color.h"
#include "engine/render/draw.h"
#include "engine/render/shadow_maps.h"

/* Everything that one view writes. */
typedef struct {
  color_target picture, normals;
  hit_target hits;
  pass_outputs outputs; /* Points to those of them that are wanted. */
} view_targets;

static shader_output output_for(uint32_t channel) {
  return channel == PH_CHANNEL_COLOR   ? SHOW_COLOR
         : channel == PH_CHANNEL_DEPTH ? SHOW_DEPTH
         : channel == PH_CHANNEL_ID    ? SHOW_ID
                                       : SHOW_NORMAL;
}

static void aim_targets(view_targets *to, const composite *frame, ph_pixel_rect viewport,
                        const camera_settings *settings) {
  const frame_planes planes = frame->planes;
  const ph_pixel_rect region = frame->region;
  const shader_output shown = output_for(frame->request->channel);
  const pixel_layout layout = {
      ((ptrdiff_t)viewport.y - region.y) * region.width + viewport.x - region.x, region.width};
  const bool clears = settings->clear == CLEAR_COLOR || settings->clear == CLEAR_SKYBOX;
  to->normals = (color_target){layout, .linear = planes.normals, .clears = clears,
                               .is_signed = true, .gain = 1};
  to->picture =
      shown == SHOW_NORMAL
          ? to->normals
          : (color_target){layout,
                           .clears = clears,
                           .background = linear_color(settings->background),
                           .transparent = frame->request->transparent,
                           .gain = shown == SHOW_COLOR ? exp2f((float)settings->exposure) : 1,
                           .tone = shown == SHOW_COLOR ? settings->tone_map : TONE_NONE};
  to->picture.pixels = planes.pixels;
  to->picture.linear = planes.linear;
  to->hits = (hit_target){layout,
                          planes.distances,
                          planes.triangles,
                          planes.objects,
                          clears,
                          frame->tested,
                          settings->clear != CLEAR_NOTHING};
  to->outputs = (pass_outputs){
      .picture = planes.pixels || planes.linear ? &to->picture : nullptr,
      .shown = shown,
      .normals = planes.normals ? &to->normals : nullptr,
      .hits = planes.distances || planes.triangles || planes.objects || frame->tested ? &to->hits
                                                                                      : nullptr,
      .tested = settings->clear == CLEAR_NOTHING ? &to->hits : nullptr};
}

void composite_clear_once(composite *frame) {
  if (frame->is_cleared) return;
  frame->is_cleared = true;
  if (frame->planes.history) frame->planes.history->is_current = false;
  view_targets to;
  aim_targets(&to, frame, (ph_pixel_rect){0}, &(camera_settings){.background = frame->background});
  finish_blank(frame->context, &to.outputs, frame->region);
}

static bool draw_view(const view_setup *setup, ph_pixel_rect region, const pass_outputs *outputs) {
  pass p = {.setup = setup, .far_side = NO_OBJECT};
  if (!pass_aim(&p, setup->camera->view_from_world, setup->camera->clip_from_view, region))
    return fail(setup->context.why, "the camera is unusable: %s",
                ph_status_message(PH_ERROR_SINGULAR));
  return draw_pass(&p, outputs);
}

static bool has_blended_parts(const world *w) {
  for (uint32_t i = 0; i < w->part_count; i++)
    if (w->parts[i].kind == PART_BLENDED) return true;
  return false;
}

static bool set_up_shading(view_setup *setup, const frame_request *request) {
  const world *w = setup->context.subject;
  const camera_settings *settings = setup->settings;
  /* Walls that share an eye must share their lights too, or the seams would show. */
  orientation viewer = settings->projection == PROJECTION_OFF_AXIS
                           ? rig_first_wall(request->cameras)->screen_facing
                           : setup->camera->facing;
  lighting_of(&setup->lit_by, w, viewer.back, viewer.up);
  /* Wires are smooth already. */
  if (!draws_wires(setup)) setup->pattern = sample_pattern(1U << settings->sample_power);
  setup->blends = settings->path == PATH_FORWARD && has_blended_parts(w);
  if (request->transparent && w->object_count > w->description->object_count)
    setup->clear_ground = w->object_count - 1;
  return !w->description->whole.self_shadow || draw_shadow_maps(setup);
}

static bool draw_targets(const composite *frame, const camera_view *view,
                         const camera_settings *settings, ph_pixel_rect region, view_targets *to) {
  const frame_request *request = frame->request;
  const view_setup unshaded = {.context = *frame->context,
                               .camera = view,
                               .settings = settings,
                               .pattern = sample_pattern(1),
                               .clear_ground = NO_OBJECT};
  view_setup setup = unshaded;
  setup.is_counted = request->counts_objects;
  setup.is_shaded = to->outputs.picture && to->outputs.shown == SHOW_COLOR;
  if (setup.is_shaded && !set_up_shading(&setup, request)) return false;
  if (setup.pattern.count == 1 && !setup.blends && !draws_wires(&setup))
    return draw_view(&setup, region, &to->outputs);

  /* This picture's samples are not what the centres of its pixels see. */
  pass_outputs picture = {
      .picture = &to->picture, .shown = SHOW_COLOR, .tested = to->outputs.tested};
  to->outputs.picture = nullptr;
  return draw_view(&setup, region, &picture) && ((!to->outputs.hits && !to->outputs.normals) ||
                                                 draw_view(&unshaded, region, &to->outputs));
}

static bool keep_history(damage *history, ph_pixel_rect all, color_target *picture) {
  const bool is_clear = picture->transparent || picture->is_signed;
  picture->history = history;
  return damage_begin(history, all.width, all.height,
                      is_clear ? (ph_vec4){} : with_w(picture->background, 1));
}

bool composite_add(composite *frame, const camera *c, const camera_view *view) {
  const camera_settings settings =
      settled(&c->settings, frame->context->subject, frame->request->is_still);
  ph_pixel_rect region = rect_overlap(view->viewport, frame->region);
  if (rect_is_empty(region)) return true;
  view_targets to;
  aim_targets(&to, frame, view->viewport, &settings);
  to.picture.keeps_red = view->is_cyan_eye;
  if (view->is_cyan_eye) to.outputs.hits = nullptr, to.outputs.normals = nullptr;
  const bool fills = to.picture.clears && rect_contains(region, frame->region);
  damage *history = frame->planes.history;
  if (history && fills && !frame->is_cleared && !view->is_cyan_eye &&
      rect_contains(frame->region, view->viewport) && !keep_history(history, region, &to.picture))
    return fail_out_of_memory(frame->context->why);
  if (history) history->is_current = false;
  frame->is_cleared |= fills;
  composite_clear_once(frame);
  region.x -= view->viewport.x, region.y -= view->viewport.y;
  if (!draw_targets(frame, view, &settings, region, &to)) return false;
  if (history) history->is_current = to.picture.history != nullptr;
  return true;
}
