#include "engine/camera/views.h"

#include "engine/core/rect.h"

static const float MARGIN = 1.02F;
/* Of the world's size, for an eye inside it. Reversed float depth has the precision. */
static const float NEAREST = 1e-5F;
static const float CLEARANCE = 2e-5F; /* Of the world's size too. */
/* Nearer than this, a plane cuts nothing that a float can place, and products of it underflow. */
static const float NEAREST_GIVEN = 1e-12F;
/* The photographer's rule for stereo: a thirtieth of the distance to the subject. */
static const float USUAL_SEPARATION = 1 / 30.0F;

typedef struct {
  float z_near, z_far;
} depth_range;

/* A vast floor must not set the tolerances for a small thing that stands on it. */
static float size_that_matters(const lens *l, bounding_sphere whole) {
  return fminf(whole.radius, 50 * l->reach);
}

/* Everything lies between these, whether in front of the eye or behind it. */
static depth_range extent_of_world(const world *w, ph_mat4 view_from_world) {
  float middle = -ph_mat4_apply_point(view_from_world, w->everything.centre).z;
  float reach = MARGIN * w->everything.radius + 1e-5F * fabsf(middle);
  return (depth_range){middle - reach, middle + reach};
}

static depth_range fitted_range(const lens *l, const world *w, depth_range extent) {
  if (is_parallel(l->projection)) return extent;
  float nearest = NEAREST * size_that_matters(l, w->framed);
  return (depth_range){fmaxf(extent.z_near, nearest),
                       fmaxf(extent.z_far, (extent.z_far - extent.z_near) / 2)};
}

/* The user's near and far, where they make sense for the projection, and otherwise the fitted. */
static depth_range range_in_use(const lens *l, const world *w, depth_range extent) {
  const camera_settings *s = &l->of->settings;
  bool parallel = is_parallel(l->projection);
  depth_range fitted = fitted_range(l, w, extent), range = fitted;
  if (parallel ? isfinite(s->z_far) : s->z_far > 0) range.z_far = world_length(w, s->z_far);
  if (parallel ? is_set(s->z_near) : s->z_near > 0) range.z_near = world_length(w, s->z_near);
  if (!parallel && !is_set(s->z_near) && range.z_far <= range.z_near)
    range.z_near = range.z_far / 2;
  if (!parallel) range.z_near = fmaxf(range.z_near, NEAREST_GIVEN);
  /* Empty space cuts nothing away, but costs precision. The other formats are there to show that. */
  if (s->depth_format == PH_DEPTH_REVERSED)
    range = (depth_range){fmaxf(range.z_near, extent.z_near), fminf(range.z_far, fitted.z_far)};
  if (range.z_near < range.z_far) return range;
  /* Nothing lies between the planes, as nothing does past the far side of the world. */
  return (depth_range){fitted.z_far, 2 * fitted.z_far - fitted.z_near};
}

static ph_depth_buffer depth_buffer_for(const lens *l, depth_range range, depth_range of_world) {
  uint32_t format = l->of->settings.depth_format;
  /* A parallel view's depth is even already, and has no logarithmic form. */
  if (format == PH_DEPTH_LOG && is_parallel(l->projection)) format = PH_DEPTH_UNORM24;
  float z_far = isfinite(range.z_far) ? range.z_far : fmaxf(of_world.z_far, 2 * range.z_near);
  return (ph_depth_buffer){format, range.z_near, z_far};
}

static bool add_view(camera_view_list *list, const lens *l, const world *w, ph_pixel_rect viewport,
                     failure *why) {
  if (rect_is_empty(viewport)) return true;
  bool parallel = is_parallel(l->projection);
  ph_mat4_result view = lens_view(l);
  /* A tracked head may pass through a wall, which then has nothing to show. */
  if (view.status == PH_ERROR_EYE_ON_PLANE) return true;
  depth_range of_world = extent_of_world(w, view.value), range = range_in_use(l, w, of_world);
  ph_mat4_result projection = lens_projection(l, range.z_near, range.z_far);
  ph_status status = view.status != PH_OK ? view.status : projection.status;
  if (status != PH_OK) return fail(why, "the camera is unusable: %s", ph_status_message(status));

  float bounces = 4 * w->everything.radius * (float)w->description->whole.mirror_depth;
  float deepest = parallel ? fmaxf(range.z_far, of_world.z_far) + bounces : INFINITY;
  list->views[list->count++] = (camera_view){
      .viewport = viewport,
      .view_from_world = view.value,
      .clip_from_view = projection.value,
      .clip_from_deep_view = lens_projection(l, range.z_near, deepest).value,
      .depth_buffer = depth_buffer_for(l, range, of_world),
      .clearance = CLEARANCE * size_that_matters(l, w->everything),
      .projection = l->projection,
      .facing = l->facing,
  };
  return true;
}

static uint32_t edge_at(double fraction, uint32_t size) {
  return (uint32_t)lround(fmin(fmax(fraction, 0), 1) * size);
}

/* x and y are from the lower left. Parts that meet share no pixel and leave none out. */
static ph_pixel_rect part_of(ph_pixel_rect whole, double x, double y, double width, double height) {
  uint32_t left = edge_at(x, whole.width), right = edge_at(x + width, whole.width);
  uint32_t bottom = edge_at(y, whole.height), top = edge_at(y + height, whole.height);
  return (ph_pixel_rect){whole.x + left, whole.y + whole.height - top, right - left, top - bottom};
}

ph_pixel_rect camera_viewport(const camera *c, ph_surface surface) {
  const double *area = c->settings.viewport;
  return part_of((ph_pixel_rect){0, 0, surface.width, surface.height}, area[0], area[1], area[2],
                 area[3]);
}

static float aspect_of(ph_pixel_rect rect, ph_surface surface) {
  return rect.width && rect.height ? (float)rect.width * surface.pixel_aspect / (float)rect.height
                                   : 1;
}

static bool is_stereo(const camera *c) {
  return c->settings.stereo != STEREO_NONE && !is_parallel(c->settings.projection) &&
         c->settings.projection != PROJECTION_FOUR_VIEW;
}

static ph_pixel_rect eye_viewport(const camera *c, ph_surface surface, int eye) {
  ph_pixel_rect whole = camera_viewport(c, surface);
  return is_stereo(c) && c->settings.stereo == STEREO_SIDE_BY_SIDE
             ? part_of(whole, 0.5 * eye, 0, 0.5, 1)
             : whole;
}

lens camera_main_lens(const camera *c, const world *w, ph_surface surface) {
  projection_kind projection = c->settings.projection;
  return lens_of(c, w, projection == PROJECTION_FOUR_VIEW ? PROJECTION_PERSPECTIVE : projection,
                 aspect_of(eye_viewport(c, surface, 0), surface));
}

static bool add_stereo_views(const camera *c, const world *w, ph_surface surface,
                             camera_view_list *list, failure *why) {
  const camera_settings *s = &c->settings;
  lens middle = camera_main_lens(c, w, surface);
  ph_vec3 axis = is_set(s->eye_axis.x) ? direction_of(s->eye_axis) : right_of(middle.facing);
  float separation = is_set(s->eye_separation) ? world_length(w, s->eye_separation)
                                               : USUAL_SEPARATION * middle.reach;
  for (int eye = 0; eye < 2; eye++) {
    lens moved = lens_moved_aside(&middle, ph_vec3_scale(axis, ((float)eye - 0.5F) * separation));
    if (!add_view(list, &moved, w, eye_viewport(c, surface, eye), why)) return false;
  }
  if (list->count == 2) list->views[1].is_cyan_eye = s->stereo == STEREO_ANAGLYPH;
  return true;
}

/* Third-angle projection, at one scale: the top above the front, and the right to its right. */
static void aim_four_views(const camera *c, const world *w, ph_surface surface, lens lenses[4],
                           ph_pixel_rect panes[4]) {
  static const projection_kind views[] = {PROJECTION_FRONT, PROJECTION_RIGHT, PROJECTION_TOP,
                                          PROJECTION_PERSPECTIVE};
  ph_pixel_rect whole = camera_viewport(c, surface);
  float units_a_pixel = 0;
  for (int i = 0; i < 4; i++) {
    panes[i] = part_of(whole, i % 2 ? 0.5 : 0, i < 2 ? 0 : 0.5, 0.5, 0.5);
    lenses[i] = lens_of(c, w, views[i], aspect_of(panes[i], surface));
    if (i < 3 && panes[i].height)
      units_a_pixel = fmaxf(units_a_pixel, lenses[i].half_height / (float)panes[i].height);
  }
  for (int i = 0; i < 3; i++)
    if (panes[i].height) lenses[i].half_height = units_a_pixel * (float)panes[i].height;
}

float camera_four_view_height(const camera *c, const world *w, ph_surface surface) {
  ph_pixel_rect panes[4];
  lens lenses[4];
  aim_four_views(c, w, surface, lenses, panes);
  return 2 * lenses[0].half_height;
}

static bool add_four_views(const camera *c, const world *w, ph_surface surface,
                           camera_view_list *list, failure *why) {
  ph_pixel_rect panes[4];
  lens lenses[4];
  aim_four_views(c, w, surface, lenses, panes);
  for (int i = 0; i < 4; i++)
    if (!add_view(list, &lenses[i], w, panes[i], why)) return false;
  return true;
}

bool camera_views(const camera *c, const world *w, ph_surface surface, camera_view_list *list,
                  failure *why) {
  list->count = 0;
  if (c->settings.projection == PROJECTION_FOUR_VIEW)
    return add_four_views(c, w, surface, list, why);
  if (is_stereo(c)) return add_stereo_views(c, w, surface, list, why);
  lens only = camera_main_lens(c, w, surface);
  return add_view(list, &only, w, camera_viewport(c, surface), why);
}
