#include "engine/camera/motion.h"

#include <common/extremes.h>

static const float CLOSEST_ZOOM = 1e-4F, FARTHEST_ZOOM = 1e4F;
/* Of the model's radius: from this near to a surface, zooming moves by even steps. */
static const float NEAREST_APPROACH = 4e-3F;
static const double WALKING_FOV = 60;

/* Turning starts from what is on the screen. An isometric or principal view is then just an
 * orthographic one. */
static void free_direction(camera *c) {
  projection_kind projection = c->settings.projection;
  if (has_fixed_direction(projection) || (is_oblique(projection) && !c->is_aimed))
    c->facing = c->fitted = camera_orientation(c, projection);
  if (has_fixed_direction(projection)) c->settings.projection = PROJECTION_ORTHO;
  c->is_aimed = true;
}

static void rotate(camera *c, ph_mat4 rotation) {
  camera_face(c, ph_mat4_apply_direction(rotation, c->facing.back),
              ph_mat4_apply_direction(rotation, c->facing.up));
}

void camera_orbit(camera *moving, float right, float up) {
  if (right == 0 && up == 0) return;
  free_direction(moving);
  /* Upside down, the up axis is too, and right must still mean the right of the screen. */
  float sense = ph_vec3_dot(moving->facing.up, moving->up_axis) < -1e-3F ? -1 : 1;
  rotate(moving, ph_mat4_rotate(moving->up_axis, sense * right).value);
  rotate(moving, ph_mat4_rotate(right_of(moving->facing), -up).value);
}

/* Of the eye, as on a turntable. From straight above, the top of the picture tells the azimuth. */
static ph_vec2 azimuth_and_elevation(const camera *c) {
  ph_mat4 upright = upright_from_world(c->up_axis);
  ph_vec3 back = ph_mat4_apply_direction(upright, c->facing.back), level = back;
  float sideways = hypotf(back.x, back.z);
  if (sideways < 1e-3F)
    level = ph_vec3_scale(ph_mat4_apply_direction(upright, c->facing.up), -back.y);
  return (ph_vec2){atan2f(level.x, level.z), atan2f(back.y, sideways)};
}

static void face_on_turntable(camera *c, float azimuth, float elevation) {
  static const float STEEPEST = (float)M_PI / 2;
  ph_mat4 view =
      ph_turntable_view(azimuth, clamped(elevation, -STEEPEST, STEEPEST), PH_OPENGL).value;
  c->facing = orientation_of_view(ph_mat4_mul(view, upright_from_world(c->up_axis)));
}

void camera_turn_table(camera *moving, float right, float up) {
  free_direction(moving);
  ph_vec2 angles = azimuth_and_elevation(moving);
  face_on_turntable(moving, angles.x + right, angles.y + up);
}

void camera_roll_ball(camera *moving, ph_vec2 from, ph_vec2 to) {
  free_direction(moving);
  ph_mat4 view_from_world = view_of_orientation(moving->facing);
  /* The camera turns the opposite way to the world that it shows. */
  ph_mat4 in_view = ph_trackball(to, from).value;
  rotate(moving,
         ph_mat4_mul(ph_mat4_transpose(view_from_world), ph_mat4_mul(in_view, view_from_world)));
}

void camera_pan(camera *moving, const world *w, ph_surface surface, ph_vec2 pixels) {
  lens l = camera_main_lens(moving, w, surface);
  float units_a_pixel =
      2 * l.half_height / fmaxf((float)camera_viewport(moving, surface).height, 1);
  moving->target =
      along(moving->target, right_of(l.facing), -pixels.x * surface.pixel_aspect * units_a_pixel);
  moving->target = along(moving->target, l.facing.up, pixels.y * units_a_pixel);
}

void camera_zoom(camera *moving, float factor) {
  moving->zoom = clamped(moving->zoom * factor, fminf(CLOSEST_ZOOM, moving->zoom), FARTHEST_ZOOM);
}

/* Moves the eye, and puts the target at that depth before it. The lens is the camera's as it was. */
static void move_eye_and_target(camera *c, const lens *l, ph_vec3 eye, float depth) {
  float factor = depth / l->reach;
  c->target = along(eye, ph_vec3_sub(c->target, l->eye), factor);
  c->zoom *= factor;
}

static float depth_of(const lens *l, ph_vec3 point) {
  return ph_vec3_dot(ph_vec3_sub(l->eye, point), l->facing.back);
}

void camera_zoom_to(camera *moving, const world *w, ph_surface surface, ph_vec3 point,
                    float factor) {
  lens l = camera_main_lens(moving, w, surface);
  if (l.projection == PROJECTION_OFF_AXIS) {
    camera_zoom(moving, factor);
    return;
  }
  if (is_parallel(moving->settings.projection) || moving->settings.projection != l.projection) {
    float before = moving->zoom;
    camera_zoom(moving, factor);
    moving->target = along(point, ph_vec3_sub(moving->target, point), moving->zoom / before);
    return;
  }
  factor = fminf(factor, FARTHEST_ZOOM / moving->zoom);
  float nearest = NEAREST_APPROACH * w->framed.radius, depth = depth_of(&l, point);
  if (!(depth > 0)) return;
  float step = (1 - factor) * fmaxf(depth, nearest);
  /* A target that the eye has caught up with moves on to the surface ahead. */
  float target_depth =
      factor < 1 && l.reach * factor < nearest ? fmaxf(depth - step, nearest) : l.reach * factor;
  move_eye_and_target(moving, &l, along(l.eye, ph_vec3_sub(point, l.eye), step / depth),
                      target_depth);
}

void camera_set_pivot(camera *moving, const world *w, ph_surface surface, ph_vec3 point) {
  lens l = camera_main_lens(moving, w, surface);
  bool has_depth = !is_parallel(l.projection) && moving->settings.projection == l.projection;
  if (has_depth && depth_of(&l, point) > 0) moving->zoom *= depth_of(&l, point) / l.reach;
  moving->target = point;
}

static ph_vec3 eye_of_walker(const camera *c) {
  return along(c->target, c->facing.back, c->distance * c->zoom);
}

static void stand_at(camera *c, ph_vec3 eye) {
  c->target = along(eye, c->facing.back, -c->distance * c->zoom);
}

void camera_start_walking(camera *moving, const world *w, ph_surface surface) {
  camera_settings *s = &moving->settings;
  camera_turn_table(moving, 0, 0);
  if (s->projection != PROJECTION_PHYSICAL) s->projection = PROJECTION_PERSPECTIVE;
  ph_vec3 eye = camera_main_lens(moving, w, surface).eye;
  if (!is_set(s->fov) && !is_set(s->horizontal_fov) && !is_set(s->focal_length))
    s->fov = WALKING_FOV;
  if (isnan(moving->distance) && moving->zoom == 1) {
    float distance = camera_main_lens(moving, w, surface).reach;
    face_on_turntable(moving, azimuth_and_elevation(moving).x, 0);
    eye = along(moving->target, moving->facing.back, distance);
  }
  moving->distance = fmaxf(fminf(ph_vec3_distance(eye, moving->target), w->framed.radius / 2),
                           NEAREST_APPROACH * w->framed.radius);
  moving->zoom = 1;
  stand_at(moving, eye);
}

void camera_look(camera *walking, float right, float up) {
  ph_vec3 eye = eye_of_walker(walking);
  camera_turn_table(walking, -right, -up);
  stand_at(walking, eye);
}

void camera_walk(camera *walking, ph_vec3 step) {
  ph_vec3 right = right_of(walking->facing), forwards = ph_vec3_cross(walking->up_axis, right);
  walking->target = along(along(along(walking->target, right, step.x), walking->up_axis, step.y),
                          forwards, step.z);
}

void camera_set_projection(camera *changing, projection_kind projection) {
  changing->is_aimed = false;
  changing->settings.projection = projection;
}

/* Those after the four-view layout need settings, so only the camera's own is in the cycle. */
void camera_step_projection(camera *changing, bool backwards) {
  uint32_t count = PROJECTION_FOUR_VIEW + 1 + (changing->first_projection > PROJECTION_FOUR_VIEW);
  uint32_t place = lesser(changing->settings.projection, count - 1);
  place = (place + (backwards ? count - 1 : 1)) % count;
  camera_set_projection(changing,
                        place > PROJECTION_FOUR_VIEW ? changing->first_projection : place);
}
