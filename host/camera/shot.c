#include "camera/shot.h"

static const double DEFAULT_FOV = 35;
static const float MARGIN = 1.02F;
/* Of the far distance, for an eye inside the world. Reversed float depth has the precision. */
static const float NEAREST = 1e-5F;

typedef struct {
  float z_near, z_far;
} depth_range;

/* Far enough to see the whole world from any side. */
static float fitting_distance(const camera *c, const world *w, float half_height, float aspect) {
  float reach = MARGIN * (w->radius + ph_vec3_length(ph_vec3_sub(c->target, w->centre)));
  float slope = half_height * fminf(aspect, 1);
  return reach * hypotf(1, slope) / slope;
}

static depth_range fit_depth(const camera *c, const world *w, ph_vec3 eye) {
  bool perspective = c->settings.projection == PROJECTION_PERSPECTIVE;
  float middle = ph_vec3_dot(ph_vec3_sub(eye, w->centre), c->back);
  float reach = MARGIN * w->radius + 1e-5F * fabsf(middle);
  depth_range range = {middle - reach, middle + reach};
  if (perspective) range.z_far = fmaxf(range.z_far, reach);
  if (is_set(c->settings.z_far) && (perspective || isfinite(c->settings.z_far)))
    range.z_far = world_length(w, c->settings.z_far);
  if (perspective) range.z_near = fmaxf(range.z_near, NEAREST * fminf(range.z_far, reach));
  if (is_set(c->settings.z_near)) range.z_near = world_length(w, c->settings.z_near);

  /* One plane was given, and it is past the other side of the world. */
  if (range.z_near >= range.z_far) {
    float gap = fabsf(range.z_near) + reach;
    if (is_set(c->settings.z_near))
      range.z_far = range.z_near + gap;
    else
      range.z_near = perspective ? range.z_far / 2 : range.z_far - gap;
  }
  return range;
}

bool camera_shoot(const camera *c, const world *w, float aspect, shot *taken, failure *why) {
  float fov = radians(or_else(c->settings.fov, DEFAULT_FOV)), slope = tanf(fov / 2);
  float distance =
      c->zoom * (isnan(c->distance) ? fitting_distance(c, w, slope, aspect) : c->distance);
  ph_vec3 eye = along(c->target, c->back, distance);
  depth_range range = fit_depth(c, w, eye);
  float top = slope * distance, right = top * aspect;

  ph_mat4_result view = ph_look_at(eye, c->target, c->up, ph_hsr_convention());
  ph_mat4_result projection =
      c->settings.projection == PROJECTION_PERSPECTIVE
          ? ph_perspective(fov, aspect, range.z_near, range.z_far, ph_hsr_convention())
          : ph_ortho(-right, right, -top, top, range.z_near, range.z_far, ph_hsr_convention());
  ph_status status = view.status != PH_OK ? view.status : projection.status;
  if (status != PH_OK) return fail(why, "the camera is unusable: %s", ph_status_message(status));
  *taken = (shot){view.value, projection.value};
  return true;
}
