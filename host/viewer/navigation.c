#include "viewer/navigation.h"

#include <common/extremes.h>

#include "engine/camera/motion.h"

static const float ORBIT_STEP = (float)M_PI / 24, ZOOM_STEP = 1.15F, PAN_STEP = 0.05F;
static const float USUAL_PACE = 0.05F, SLOWEST_PACE = 1e-4F, PACE_STEP = 1.5F;

navigation navigation_of(const options *asked) {
  return (navigation){.is_turntable = asked->turntable,
                      .was_chosen = options_find(asked, "turntable") != nullptr,
                      .is_walking = asked->walk,
                      .pace = USUAL_PACE};
}

/* A level sheet or slab that is wider than half the scene, with something else in it. */
static bool has_floor(const world *w) {
  uint32_t up = nearest_axis(w->up);
  for (uint32_t i = 0; w->object_count > 1 && i < w->object_count; i++) {
    ph_vec3 size = ph_vec3_sub(w->objects[i].high, w->objects[i].low);
    float width = fminf(vec3_along(size, (up + 1) % 3), vec3_along(size, (up + 2) % 3));
    if (width > w->framed.radius / 2 && vec3_along(size, up) < width / 10) return true;
  }
  return w->object_count > w->description->object_count;
}

void navigation_start_walking(navigation *moves, content *shown, ph_surface surface) {
  moves->is_walking = true;
  camera_start_walking(rig_active(&shown->cameras), &shown->subject, surface);
}

void navigation_enter(navigation *moves, content *shown, ph_surface surface) {
  if (!moves->was_chosen) moves->is_turntable = has_floor(&shown->subject);
  if (moves->is_walking) navigation_start_walking(moves, shown, surface);
}

void navigation_toggle(navigation *moves, content *shown) {
  camera *c = rig_active(&shown->cameras);
  if (!moves->is_walking) {
    moves->is_turntable = !moves->is_turntable;
    moves->was_chosen = true;
  }
  moves->is_walking = false;
  bool is_level = fabsf(ph_vec3_dot(right_of(c->facing), c->up_axis)) < 1e-5F &&
                  ph_vec3_dot(c->facing.up, c->up_axis) > -1e-5F;
  if (moves->is_turntable && !is_level && !has_fixed_direction(c->settings.projection))
    camera_turn_table(c, 0, 0);
}

/* The ball is round on the screen, and as large as fits the camera's viewport. */
static ph_vec2 on_ball(ph_vec2 pointer, ph_pixel_rect viewport, float pixel_aspect) {
  float width = (float)viewport.width * pixel_aspect, height = (float)viewport.height;
  float radius = fmaxf(fminf(width, height) / 2, 1);
  return (ph_vec2){((pointer.x - (float)viewport.x) * pixel_aspect - width / 2) / radius,
                   (height / 2 - (pointer.y - (float)viewport.y)) / radius};
}

void navigation_drag(const navigation *moves, content *shown, ph_surface surface, ph_vec2 from,
                     ph_vec2 to) {
  static const float TURN_A_RADIUS = (float)M_PI / 2, LOOK_A_RADIUS = 0.6F;
  camera *c = rig_active(&shown->cameras);
  ph_pixel_rect viewport = camera_viewport(c, surface);
  from = on_ball(from, viewport, surface.pixel_aspect);
  to = on_ball(to, viewport, surface.pixel_aspect);
  ph_vec2 way = ph_vec2_sub(to, from);
  if (moves->is_walking)
    camera_look(c, way.x * LOOK_A_RADIUS, way.y * LOOK_A_RADIUS);
  else if (moves->is_turntable)
    camera_turn_table(c, -way.x * TURN_A_RADIUS, -way.y * TURN_A_RADIUS);
  else
    camera_roll_ball(c, from, to);
}

static void walk(const navigation *moves, content *shown, ph_vec3 steps) {
  camera_walk(rig_active(&shown->cameras),
              ph_vec3_scale(steps, moves->pace * shown->subject.framed.radius));
}

void navigation_zoom(const navigation *moves, content *shown, ph_surface surface, ph_vec3 towards,
                     float steps) {
  enum { MOST_STEPS = 30 };
  steps = clamped(steps, (float)-MOST_STEPS, (float)MOST_STEPS);
  if (moves->is_walking)
    walk(moves, shown, (ph_vec3){0, 0, steps});
  else
    camera_zoom_to(rig_active(&shown->cameras), &shown->subject, surface, towards,
                   powf(ZOOM_STEP, -steps));
}

/* Right and down. Zero for other keys. */
static ph_vec2 direction_of_key(uint32_t key) {
  switch (key) {
  case 'h':
  case 'H':
  case PH_KEY_LEFT: return (ph_vec2){-1, 0};
  case 'l':
  case 'L':
  case PH_KEY_RIGHT: return (ph_vec2){1, 0};
  case 'k':
  case 'K':
  case PH_KEY_UP: return (ph_vec2){0, -1};
  case 'j':
  case 'J':
  case PH_KEY_DOWN: return (ph_vec2){0, 1};
  default: return (ph_vec2){0, 0};
  }
}

static float zoom_of_key(uint32_t key) {
  return (float)((key == '+' || key == '=') - (key == '-' || key == '_'));
}

static bool is_shifted(const ph_event *event) {
  return event->code <= 'Z' || (event->code >= PH_KEY_LEFT && event->shift);
}

static bool walk_by_key(navigation *moves, content *shown, const ph_event *event) {
  uint32_t key = event->code;
  ph_vec2 way = direction_of_key(key);
  ph_vec3 steps = {(float)((key == 'd') - (key == 'a')), 0, (float)((key == 'w') - (key == 's'))};
  if (zoom_of_key(key) != 0)
    moves->pace = clamped(moves->pace * powf(PACE_STEP, zoom_of_key(key)), SLOWEST_PACE, 1.0F);
  else if (steps.x != 0 || steps.z != 0)
    walk(moves, shown, steps);
  else if (way.x == 0 && way.y == 0)
    return false;
  else if (is_shifted(event))
    walk(moves, shown, (ph_vec3){way.x, -way.y, 0});
  else if (way.x != 0)
    camera_look(rig_active(&shown->cameras), way.x * ORBIT_STEP, 0);
  else
    walk(moves, shown, (ph_vec3){0, 0, -way.y});
  return true;
}

bool navigation_key(navigation *moves, content *shown, ph_surface surface, const ph_event *event) {
  if (moves->is_walking) return walk_by_key(moves, shown, event);
  camera *c = rig_active(&shown->cameras);
  ph_vec2 way = direction_of_key(event->code);
  float step = PAN_STEP * (float)surface.height;
  if (zoom_of_key(event->code) != 0)
    navigation_zoom(moves, shown, surface, c->target, zoom_of_key(event->code));
  else if (way.x == 0 && way.y == 0)
    return false;
  else if (is_shifted(event))
    camera_pan(c, &shown->subject, surface,
               (ph_vec2){way.x * step / surface.pixel_aspect, way.y * step});
  else
    (moves->is_turntable ? camera_turn_table : camera_orbit)(c, -way.x * ORBIT_STEP,
                                                             way.y * ORBIT_STEP);
  return true;
}
