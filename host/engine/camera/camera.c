#include "engine/camera/camera.h"

static const double DEFAULT_AZIMUTH = 25, DEFAULT_ELEVATION = 18;
/* Steeper than this, a level camera has next to nothing in front of it. */
static const float STEEPEST_TWO_POINT = 1;

/* From a view of a model whose up is y. */
static orientation upright_orientation(const camera *c, ph_mat4 view) {
  return orientation_of_view(ph_mat4_mul(view, upright_from_world(c->up_axis)));
}

static orientation on_turntable(const camera *c, float azimuth, float elevation) {
  return upright_orientation(c, ph_turntable_view(azimuth, elevation, PH_OPENGL).value);
}

static orientation principal(const camera *c, ph_side side) {
  return upright_orientation(c, ph_principal_view(side, PH_OPENGL).value);
}

static orientation nearest_principal(const camera *c) {
  orientation best = principal(c, PH_SIDE_FRONT);
  for (ph_side side = PH_SIDE_BACK; side <= PH_SIDE_BOTTOM; side++) {
    orientation other = principal(c, side);
    if (ph_vec3_dot(other.back, c->facing.back) > ph_vec3_dot(best.back, c->facing.back) + 1e-4F)
      best = other;
  }
  return best;
}

/* An eye in line with an axis would lose a vanishing point, so it is moved off that line. */
static orientation with_vanishing_points(const camera *c, projection_kind projection) {
  ph_vec3 eye = ph_mat4_apply_direction(upright_from_world(c->up_axis), c->facing.back),
          origin = {0, 0, 0};
  float azimuth = atan2f(eye.x, eye.z), elevation = atan2f(eye.y, hypotf(eye.x, eye.z));
  if (ph_two_point_view(eye, origin, PH_OPENGL).status != PH_OK)
    azimuth += radians(DEFAULT_AZIMUTH);
  if (projection == PROJECTION_TWO_POINT)
    elevation = fminf(fmaxf(elevation, -STEEPEST_TWO_POINT), STEEPEST_TWO_POINT);
  else if (eye.y == 0 || fabsf(eye.y) == 1)
    elevation += radians(eye.y > 0 ? -DEFAULT_ELEVATION : DEFAULT_ELEVATION);
  return on_turntable(c, azimuth, elevation);
}

/* An axonometric view, from whichever of the eight corners is nearest to the eye. */
static orientation from_nearest_corner(const camera *c, ph_mat4 view) {
  ph_vec3 eye = ph_mat4_apply_direction(upright_from_world(c->up_axis), c->facing.back);
  ph_mat4 flip = ph_mat4_scale(
      (ph_vec3){eye.x < -1e-4F ? -1 : 1, eye.y < -1e-4F ? -1 : 1, eye.z < -1e-4F ? -1 : 1});
  orientation usual = orientation_of_view(view);
  ph_vec3 up = ph_vec3_scale(ph_mat4_apply_direction(flip, usual.up), flip.y.y);
  return upright_orientation(
      c, view_of_orientation((orientation){ph_mat4_apply_direction(flip, usual.back), up}));
}

orientation camera_orientation(const camera *c, projection_kind projection) {
  if (projection >= PROJECTION_FRONT && projection <= PROJECTION_BOTTOM)
    return principal(c, PH_SIDE_FRONT + (projection - PROJECTION_FRONT));
  switch (projection) {
  case PROJECTION_ISOMETRIC: return from_nearest_corner(c, ph_isometric_view(PH_OPENGL));
  case PROJECTION_DIMETRIC: return from_nearest_corner(c, ph_dimetric_view(PH_OPENGL));
  case PROJECTION_TRIMETRIC: return from_nearest_corner(c, ph_trimetric_view(PH_OPENGL));
  case PROJECTION_CAVALIER:
  case PROJECTION_CABINET: return c->is_aimed ? c->facing : nearest_principal(c);
  case PROJECTION_ONE_POINT: return nearest_principal(c);
  case PROJECTION_TWO_POINT:
  case PROJECTION_THREE_POINT: return with_vanishing_points(c, projection);
  default: return c->facing;
  }
}

void camera_face(camera *c, ph_vec3 back, ph_vec3 up) {
  ph_mat4_result view = ph_look_at(back, (ph_vec3){0, 0, 0}, up, PH_OPENGL);
  /* Straight down or up, the view is the one that orbiting there from the front would give. */
  c->facing = view.status == PH_OK
                  ? orientation_of_view(view.value)
                  : principal(c, ph_vec3_dot(back, up) > 0 ? PH_SIDE_TOP : PH_SIDE_BOTTOM);
}

void camera_move_eye(camera *moving, ph_vec3 eye) {
  ph_vec3 back = ph_vec3_sub(eye, moving->target);
  float distance = ph_vec3_length(back);
  if (!isnormal(distance)) return;
  moving->distance = distance;
  moving->zoom = 1;
  moving->is_aimed = true;
  camera_face(moving, back, moving->up_axis);
}

/* Without an eye or target of its own, the camera faces the screen's middle from one width away. */
static bool place_screen(camera *c, const world *w, failure *why) {
  const camera_settings *s = &c->settings;
  ph_screen screen = {world_point(w, s->screen_lower_left), world_point(w, s->screen_lower_right),
                      world_point(w, s->screen_upper_left)};
  ph_plane_result plane =
      ph_plane_from_points(screen.lower_left, screen.lower_right, screen.upper_left);
  if (plane.status != PH_OK)
    return fail(why, "the screen is unusable: %s", ph_status_message(plane.status));
  ph_vec3 across = ph_vec3_sub(screen.lower_right, screen.lower_left);
  c->screen = screen;
  c->screen_facing =
      (orientation){plane.value.normal, ph_vec3_cross(plane.value.normal, unit(across))};
  if (!is_set(s->target.x))
    c->target = ph_vec3_scale(ph_vec3_add(screen.lower_right, screen.upper_left), 0.5F);
  if (is_set(s->eye.x)) return true;
  if (!is_set(s->azimuth) && !is_set(s->elevation)) c->facing = c->screen_facing;
  c->distance = ph_vec3_length(across);
  return true;
}

static bool place_eye(camera *c, const world *w, failure *why) {
  ph_vec3 eye = world_point(w, c->settings.eye);
  /* From the very centre of a room there is no way to look at its centre, so look ahead. */
  if (!is_set(c->settings.target.x) && ph_vec3_distance(eye, c->target) == 0)
    c->target = along(eye, principal(c, PH_SIDE_FRONT).back, -w->framed.radius);
  camera_move_eye(c, eye);
  return !isnan(c->distance) ||
         fail(why, "the eye and the target are too close together or too far from the model");
}

bool camera_place(camera *placed, const camera_settings *settings, const world *w, failure *why) {
  *placed = (camera){
      .settings = *settings,
      .first_projection = projection_of(settings),
      .target = is_set(settings->target.x) ? world_point(w, settings->target) : w->framed.centre,
      .up_axis = is_set(settings->up.x) ? direction_of(settings->up) : w->up,
      .distance = NAN,
      .zoom = 1,
  };
  if (!isfinite(ph_vec3_dot(placed->target, placed->target)))
    return fail(why, "the target is too far from the model");
  placed->settings.projection = placed->first_projection;
  placed->facing = on_turntable(placed, radians(or_else(settings->azimuth, DEFAULT_AZIMUTH)),
                                radians(or_else(settings->elevation, DEFAULT_ELEVATION)));
  if (placed->first_projection == PROJECTION_OFF_AXIS && !place_screen(placed, w, why))
    return false;
  if (is_set(settings->eye.x) && !place_eye(placed, w, why)) return false;
  placed->fitted = placed->facing;
  if (!isnan(placed->distance)) return true;
  placed->outline = silhouette_of(w, placed->target, placed->up_axis);
  if (w->description->whole.mirror && !is_set(settings->target.x))
    placed->outline = silhouette_with_reflection(placed->outline, &placed->target);
  return true;
}
