#include "engine/camera/lens.h"

static const double DEFAULT_FOV = 35, DEFAULT_FOCAL_LENGTH = 50;
static const ph_vec3 ORIGIN = {0, 0, 0};

static float vertical_fov(const camera_settings *s, float aspect) {
  return is_set(s->horizontal_fov) ? ph_fov_y_from_x(radians(s->horizontal_fov), aspect).value
                                   : radians(or_else(s->fov, DEFAULT_FOV));
}

/* A field of view, given with a lens shift, stands for the focal length that has it. */
static ph_physical_camera physical_of(const camera_settings *s) {
  ph_physical_camera body = {(float)or_else(s->focal_length, DEFAULT_FOCAL_LENGTH),
                             {(float)s->sensor[0], (float)s->sensor[1]},
                             {(float)s->lens_shift[0], (float)s->lens_shift[1]},
                             s->gate_fit};
  if (is_set(s->fov)) {
    body.focal_length = ph_focal_length_from_fov(radians(s->fov), body.sensor_size.y).value;
    body.gate_fit = PH_GATE_VERTICAL;
  } else if (is_set(s->horizontal_fov)) {
    body.focal_length =
        ph_focal_length_from_fov(radians(s->horizontal_fov), body.sensor_size.x).value;
    body.gate_fit = PH_GATE_HORIZONTAL;
  }
  return body;
}

static ph_mat4_result centred_perspective(const lens *l, float z_near, float z_far) {
  const camera_settings *s = &l->of->settings;
  if (l->projection == PROJECTION_PHYSICAL)
    return ph_physical_projection(physical_of(s), l->aspect, z_near, z_far, ph_hsr_convention());
  return ph_perspective(vertical_fov(s, l->aspect), l->aspect, z_near, z_far, ph_hsr_convention());
}

/* The identity, unless the projection is oblique. */
static ph_mat4 shear_of(const lens *l, float distance) {
  float angle = radians(l->of->settings.receding_angle);
  if (l->projection == PROJECTION_CAVALIER)
    return ph_cavalier(angle, distance, ph_hsr_convention()).value;
  if (l->projection == PROJECTION_CABINET)
    return ph_cabinet(angle, distance, ph_hsr_convention()).value;
  return ph_mat4_identity();
}

static void aim_parallel(lens *l, const world *w, float slope) {
  const camera *c = l->of;
  bool fits = isnan(c->distance);
  l->reach = fits ? 2 * w->everything.radius + ph_vec3_distance(c->target, w->everything.centre)
                  : c->distance;
  l->eye = along(c->target, l->facing.back, l->reach);
  bool turns = l->projection == PROJECTION_ORTHO || (is_oblique(l->projection) && c->is_aimed);
  orientation fitted = turns ? c->fitted : l->facing;
  if (is_set(c->settings.ortho_height))
    l->half_height = world_length(w, c->settings.ortho_height / 2);
  else if (!fits)
    l->half_height = slope * c->distance;
  else
    l->half_height = fit_parallel(
        &c->outline, ph_mat4_mul(shear_of(l, 0), view_of_orientation(fitted)), l->aspect);
  l->half_height *= c->zoom;
}

/* One- and two-point pictures keep their plane square to the model while the eye is off to a side.
 * The lens is shifted to keep the target in the middle, as an architect's camera is. */
static void aim_perspective(lens *l, ph_vec2 slopes) {
  const camera *c = l->of;
  ph_vec3 to_eye = l->projection == PROJECTION_ONE_POINT ? c->facing.back : l->facing.back;
  if (l->projection == PROJECTION_TWO_POINT) {
    ph_mat4 upright = upright_from_world(c->up_axis);
    ph_mat4 level =
        ph_two_point_view(ph_mat4_apply_direction(upright, to_eye), ORIGIN, PH_OPENGL).value;
    l->facing = orientation_of_view(ph_mat4_mul(level, upright));
  }
  float cosine = ph_vec3_dot(to_eye, l->facing.back);
  float distance =
      isnan(c->distance)
          ? fit_perspective(&c->outline, view_of_orientation(c->fitted), slopes) / (cosine * cosine)
          : c->distance;
  l->eye = along(c->target, to_eye, distance * c->zoom);
  l->reach = distance * c->zoom * cosine;
  l->half_height = slopes.y * l->reach;
}

static void aim_as_fixed(lens *l, const world *w) {
  const fixed_matrices *fixed = &l->of->fixed;
  ph_mat4 view = fixed->view_from_world;
  l->facing = orientation_of_view(view);
  l->eye = ph_mat4_apply_direction(ph_mat4_transpose(view), ph_vec3_negate(xyz(view.w)));
  l->reach = fmaxf(ph_vec3_distance(l->eye, w->framed.centre), w->framed.radius);
  l->half_height = (is_parallel(l->projection) ? 1 : l->reach) / fabsf(fixed->clip_from_view.y.y);
}

/* The eyes of a stereo pair are off-axis lenses, made from the fixed one. */
static bool is_fixed(const lens *l) {
  return l->of->fixed.is_set && l->projection != PROJECTION_OFF_AXIS;
}

/* The depth row does not depend on the sides, so any will do. */
static ph_mat4_result fixed_projection(const lens *l, float z_near, float z_far) {
  ph_mat4 m = l->of->fixed.clip_from_view;
  if (l->of->fixed.keeps_depth_row) return (ph_mat4_result){m, PH_OK};
  ph_mat4_result depth = is_parallel(l->projection)
                             ? ph_ortho(-1, 1, -1, 1, z_near, z_far, ph_hsr_convention())
                             : ph_perspective(1, 1, z_near, z_far, ph_hsr_convention());
  m.x.z = m.y.z = 0;
  m.z.z = depth.value.z.z;
  m.w.z = depth.value.w.z;
  return (ph_mat4_result){m, depth.status};
}

lens lens_of(const camera *c, const world *w, projection_kind projection, float aspect) {
  lens l = {.of = c,
            .projection = projection,
            .aspect = aspect,
            .facing = camera_orientation(c, projection)};
  if (is_fixed(&l)) {
    aim_as_fixed(&l, w);
    return l;
  }
  ph_mat4 unit_view = centred_perspective(&l, 1, 2).value;
  ph_vec2 slopes = {1 / fabsf(unit_view.x.x), 1 / fabsf(unit_view.y.y)};
  if (is_parallel(projection))
    aim_parallel(&l, w, slopes.y);
  else
    aim_perspective(&l, slopes);
  if (projection == PROJECTION_OFF_AXIS) {
    l.screen = c->screen;
    l.facing = c->screen_facing;
  }
  return l;
}

lens lens_moved_aside(const lens *middle, ph_vec3 offset) {
  lens moved = *middle;
  moved.eye = ph_vec3_add(middle->eye, offset);
  if (middle->projection == PROJECTION_OFF_AXIS) return moved;
  /* With its near plane through the target, the near corners are the screen's. */
  ph_mat4 clip_from_world =
      ph_mat4_mul(lens_projection(middle, middle->reach, INFINITY).value, lens_view(middle).value);
  ph_vec3 *corners[] = {&moved.screen.lower_left, &moved.screen.lower_right,
                        &moved.screen.upper_left};
  for (int i = 0; i < 3; i++)
    *corners[i] = ph_unproject(clip_from_world, (ph_vec3){(float)(i == 1), (float)(i == 2), 1},
                               (ph_rect){0, 0, 1, 1}, PH_ORIGIN_LOWER_LEFT, ph_hsr_convention())
                      .value;
  moved.projection = PROJECTION_OFF_AXIS;
  return moved;
}

ph_mat4_result lens_view(const lens *l) {
  if (is_fixed(l)) return (ph_mat4_result){l->of->fixed.view_from_world, PH_OK};
  if (l->projection == PROJECTION_OFF_AXIS)
    return ph_off_axis_view(l->screen, l->eye, ph_hsr_convention());
  return ph_look_along(l->eye, ph_vec3_negate(l->facing.back), l->facing.up, ph_hsr_convention());
}

ph_mat4_result lens_projection(const lens *l, float z_near, float z_far) {
  if (is_fixed(l)) return fixed_projection(l, z_near, z_far);
  float top = l->half_height, right = top * l->aspect;
  if (is_parallel(l->projection)) {
    ph_mat4_result box = ph_ortho(-right, right, -top, top, z_near, z_far, ph_hsr_convention());
    return (ph_mat4_result){ph_mat4_mul(box.value, shear_of(l, l->reach)), box.status};
  }
  if (l->projection == PROJECTION_OFF_AXIS)
    return ph_off_axis_projection(l->screen, l->eye, z_near, z_far, ph_hsr_convention());
  if (l->projection != PROJECTION_ONE_POINT && l->projection != PROJECTION_TWO_POINT)
    return centred_perspective(l, z_near, z_far);
  ph_vec3 middle = ph_mat4_apply_point(lens_view(l).value, l->of->target);
  float shrink = z_near / l->reach;
  return ph_frustum((middle.x - right) * shrink, (middle.x + right) * shrink,
                    (middle.y - top) * shrink, (middle.y + top) * shrink, z_near, z_far,
                    ph_hsr_convention());
}
