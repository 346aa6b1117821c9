#include "engine/camera/motion.h"

#include <common/extremes.h>

static const float CLOSEST_ZOOM = 1e-4F, FARTHEST_ZOOM = 1e4F;
/* Of the model's radius: from this near to a surface, zooming moves by even steps. */
static const float NEAREST_APPROACH = 4e-3F;
static const double WALKING_FOV = 60;
static const ph_vec3 ORIGIN = {0, 0, 0};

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

/* The library's cameras stand in a world whose up is y: the camera's upright frame. */
static ph_vec3 to_upright(const camera *c, ph_vec3 v) {
  return ph_mat4_apply_direction(upright_from_world(c->up_axis), v);
}

static ph_vec3 from_upright(const camera *c, ph_vec3 v) {
  return ph_mat4_apply_direction(ph_mat4_transpose(upright_from_world(c->up_axis)), v);
}

/* About the origin, and without the roll. From straight above, the picture's top tells the yaw. */
static ph_orbit orbit_of(const camera *c, orientation facing) {
  ph_vec3 back = to_upright(c, facing.back);
  ph_orbit orbit = ph_orbit_from_eye(back, ORIGIN, PH_OPENGL).value;
  if (hypotf(back.x, back.z) < 1e-3F)
    orbit.yaw =
        ph_orbit_from_eye(ph_vec3_scale(to_upright(c, facing.up), -back.y), ORIGIN, PH_OPENGL)
            .value.yaw;
  return orbit;
}

static orientation facing_of(const camera *c, ph_mat4_result upright_view) {
  return orientation_of_view(ph_mat4_mul(upright_view.value, upright_from_world(c->up_axis)));
}

void camera_turn_table(camera *moving, float right, float up) {
  free_direction(moving);
  ph_orbit turned = ph_orbit_turn(orbit_of(moving, moving->facing), right, up);
  moving->facing = facing_of(moving, ph_orbit_view(turned, PH_OPENGL));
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
  ph_vec3 step = along(ph_vec3_scale(l.facing.up, pixels.y * units_a_pixel), right_of(l.facing),
                       -pixels.x * surface.pixel_aspect * units_a_pixel);
  /* A trackball rolls the picture, and an orbit has no roll. */
  ph_orbit orbit = orbit_of(moving, l.facing);
  orientation level = facing_of(moving, ph_orbit_view(orbit, PH_OPENGL));
  orbit = ph_orbit_pan(orbit, ph_vec3_dot(step, right_of(level)), ph_vec3_dot(step, level.up),
                       PH_OPENGL);
  moving->target = ph_vec3_add(moving->target, from_upright(moving, orbit.target));
}

/* The eye and the target, about a point. It is the same in any frame, and for any length that the
 * distance is a multiple of. */
static void scale_about(camera *c, ph_vec3 point, float factor) {
  ph_orbit zoomed = ph_orbit_zoom((ph_orbit){c->target, c->zoom, 0, 0}, factor, point);
  c->target = zoomed.target;
  c->zoom = zoomed.distance;
}

static float depth_of(const lens *l, ph_vec3 point) {
  return ph_vec3_dot(ph_vec3_sub(l->eye, point), l->facing.back);
}

/* Whether moving the eye is what zooms it. The four-view layout is mostly parallel. */
static bool has_depth(const camera *c) {
  return !is_parallel(c->settings.projection) && c->settings.projection != PROJECTION_FOUR_VIEW;
}

void camera_zoom_to(camera *moving, const world *w, ph_surface surface, ph_vec3 point,
                    float factor) {
  bool is_wall = moving->settings.projection == PROJECTION_OFF_AXIS;
  factor = fminf(factor, FARTHEST_ZOOM / moving->zoom);
  if (is_wall || !has_depth(moving)) {
    scale_about(moving, is_wall ? moving->target : point,
                fmaxf(factor, fminf(CLOSEST_ZOOM / moving->zoom, 1)));
    return;
  }
  lens l = camera_main_lens(moving, w, surface);
  float nearest = NEAREST_APPROACH * w->framed.radius, depth = depth_of(&l, point);
  if (!(depth > 0)) return;
  /* A point that is too near stands for one further along the same ray. */
  if (depth < nearest) point = along(l.eye, ph_vec3_sub(point, l.eye), nearest / depth);
  scale_about(moving, point, factor);
  /* A target that the eye has caught up with moves on to the surface ahead. */
  if (factor < 1 && l.reach * factor < nearest)
    scale_about(moving, along(point, ph_vec3_sub(l.eye, point), factor),
                fmaxf(depth * factor, nearest) / (l.reach * factor));
}

void camera_set_pivot(camera *moving, const world *w, ph_surface surface, ph_vec3 point) {
  lens l = camera_main_lens(moving, w, surface);
  if (has_depth(moving) && depth_of(&l, point) > 0) moving->zoom *= depth_of(&l, point) / l.reach;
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
    camera_turn_table(moving, 0, -orbit_of(moving, moving->facing).pitch);
    eye = along(moving->target, moving->facing.back, distance);
  }
  moving->distance = fmaxf(fminf(ph_vec3_distance(eye, moving->target), w->framed.radius / 2),
                           NEAREST_APPROACH * w->framed.radius);
  moving->zoom = 1;
  stand_at(moving, eye);
}

/* At the origin. To turn right is to take the eye round the target to the left. */
static ph_first_person person_of(const camera *c) {
  ph_orbit orbit = orbit_of(c, c->facing);
  return (ph_first_person){ORIGIN, -orbit.yaw, -orbit.pitch};
}

void camera_look(camera *walking, float right, float up) {
  ph_vec3 eye = eye_of_walker(walking);
  ph_first_person turned = ph_first_person_look(person_of(walking), right, up);
  walking->facing = facing_of(walking, ph_first_person_view(turned, PH_OPENGL));
  stand_at(walking, eye);
}

void camera_walk(camera *walking, ph_vec3 step) {
  ph_first_person moved = ph_first_person_walk(person_of(walking), step, PH_OPENGL);
  walking->target = ph_vec3_add(walking->target, from_upright(walking, moved.eye));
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
