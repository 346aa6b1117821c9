#include "camera/camera.h"

static const double DEFAULT_AZIMUTH = 25, DEFAULT_ELEVATION = 18;
static const float CLOSEST_ZOOM = 1e-4F, FARTHEST_ZOOM = 1e4F;

/* The side that a model with this up faces: +z, or -y in the world of CAD, where z is up. */
static ph_vec3 front_of(ph_vec3 up) {
  ph_vec3 front = fabsf(up.z) > 0.9F ? (ph_vec3){0, -up.z, 0} : (ph_vec3){0, 0, 1};
  return unit(along(front, up, -ph_vec3_dot(front, up)));
}

static ph_mat4_result view_rotation(ph_vec3 back, ph_vec3 up) {
  return ph_look_at(back, (ph_vec3){0, 0, 0}, up, PH_OPENGL);
}

static void face(camera *c, ph_vec3 back, ph_vec3 up) {
  ph_mat4_result view = view_rotation(back, up);
  /* Straight down or up, the view is the one that orbiting there from the front would give. */
  if (view.status != PH_OK)
    view = view_rotation(back, ph_vec3_scale(front_of(up), -ph_vec3_dot(unit(back), up)));
  ph_mat4 world_from_view = ph_mat4_transpose(view.value);
  c->up = xyz(world_from_view.y);
  c->back = xyz(world_from_view.z);
}

static void rotate(camera *c, ph_mat4 rotation) {
  face(c, turned(rotation, c->back), turned(rotation, c->up));
}

bool camera_place(camera *placed, const camera_settings *settings, const world *w, failure *why) {
  *placed = (camera){
      .settings = *settings,
      .target = is_set(settings->target.x) ? world_point(w, settings->target) : w->centre,
      .pole = is_set(settings->up.x) ? direction_of(settings->up) : w->up,
      .distance = NAN,
      .zoom = 1,
  };
  if (!is_set(settings->eye.x)) {
    face(placed, front_of(placed->pole), placed->pole);
    camera_orbit(placed, radians(DEFAULT_AZIMUTH), radians(DEFAULT_ELEVATION));
    return true;
  }
  ph_vec3 eye = world_point(w, settings->eye);
  /* From the very centre of a room there is no way to look at its centre, so look ahead. */
  if (!is_set(settings->target.x) && ph_vec3_length(ph_vec3_sub(eye, w->centre)) == 0)
    placed->target = along(eye, front_of(placed->pole), -w->radius);
  ph_vec3 back = ph_vec3_sub(eye, placed->target);
  placed->distance = ph_vec3_length(back);
  if (!(placed->distance > 0 && isfinite(placed->distance)))
    return fail(why, "the eye and the target are too close together or too far from the model");
  face(placed, back, placed->pole);
  return true;
}

void camera_orbit(camera *moving, float right, float up) {
  /* Upside down, the pole is too, and right must still mean the right of the screen. */
  float sense = ph_vec3_dot(moving->up, moving->pole) < -1e-3F ? -1 : 1;
  rotate(moving, ph_mat4_rotate(moving->pole, sense * right).value);
  rotate(moving, ph_mat4_rotate(camera_right(moving), -up).value);
}

void camera_roll_ball(camera *moving, ph_vec2 from, ph_vec2 to) {
  ph_mat4 view_from_world = view_rotation(moving->back, moving->up).value;
  /* The camera turns the opposite way to the world that it shows. */
  ph_mat4 in_view = ph_trackball(to, from).value;
  rotate(moving,
         ph_mat4_mul(ph_mat4_transpose(view_from_world), ph_mat4_mul(in_view, view_from_world)));
}

void camera_zoom(camera *moving, float factor) {
  moving->zoom = fminf(fmaxf(moving->zoom * factor, CLOSEST_ZOOM), FARTHEST_ZOOM);
}
