#include "viewer/controls.h"

#include "engine/camera/motion.h"
#include "viewer/messages.h"

static const float ORBIT_STEP = (float)M_PI / 24, ZOOM_STEP = 1.15F, PAN_STEP = 0.05F;

const char KEY_HELP[] = "drag             turn\n"
                        "arrows, hjkl     orbit\n"
                        "right drag, HJKL pan\n"
                        "wheel, + -       zoom\n"
                        "space            spin\n"
                        "r                reset the view\n"
                        "p                next projection\n"
                        "e                edges\n"
                        "c                next camera\n"
                        "s                save as a scene\n"
                        "Tab              next backend\n"
                        "o                next output\n"
                        "?                this help\n"
                        "q                quit";

/* Which way a key moves the picture, right and down. Zero for other keys. */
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

/* False if the key does not move the camera. */
static bool move_by_key(content *shown, const ph_event *event, ph_surface surface) {
  camera *c = rig_active(&shown->cameras);
  uint32_t key = event->code;
  ph_vec2 way = direction_of_key(key);
  float step = PAN_STEP * (float)surface.height;
  if (key == '+' || key == '=')
    camera_zoom(c, 1 / ZOOM_STEP);
  else if (key == '-' || key == '_')
    camera_zoom(c, ZOOM_STEP);
  else if (way.x == 0 && way.y == 0)
    return false;
  else if (key <= 'Z' || (key >= PH_KEY_LEFT && event->shift))
    camera_pan(c, &shown->subject, surface,
               (ph_vec2){way.x * step / surface.pixel_aspect, way.y * step});
  else
    camera_orbit(c, -way.x * ORBIT_STEP, way.y * ORBIT_STEP);
  return true;
}

static void save(const content *shown, ph_surface surface) {
  char name[64];
  failure why;
  if (content_save(shown, surface, name, sizeof name, &why))
    message("saved %s", name);
  else
    message("cannot save: %s", why.text);
}

static action handle_key(controls *state, content *shown, uint32_t key, ph_surface surface) {
  camera *c = rig_active(&shown->cameras);
  switch (key) {
  case 'q':
  case 'Q': return ACTION_QUIT;
  case '\t': return ACTION_NEXT_HSR;
  case 'o': return ACTION_NEXT_OUTPUT;
  case ' ': state->spinning = !state->spinning; break;
  case 'r': shown->cameras = shown->first_cameras; break;
  case 'p': camera_step_projection(c, false); break;
  case 'e': c->settings.edges = (c->settings.edges + 1) % EDGE_MODE_COUNT; break;
  case 'c': rig_activate_next(&shown->cameras); break;
  case 's': save(shown, surface); break;
  case '?': state->showing_help = !state->showing_help; break;
  case '\033': state->showing_help = false; break;
  default: return ACTION_NONE;
  }
  return ACTION_REDRAW;
}

/* The ball is round on the screen, and as large as fits the camera's viewport. */
static ph_vec2 on_ball(ph_vec2 pointer, ph_pixel_rect viewport, float pixel_aspect) {
  float width = (float)viewport.width * pixel_aspect, height = (float)viewport.height;
  float radius = fmaxf(fminf(width, height) / 2, 1);
  return (ph_vec2){((pointer.x - (float)viewport.x) * pixel_aspect - width / 2) / radius,
                   (height / 2 - (pointer.y - (float)viewport.y)) / radius};
}

static void drag(controls *state, content *shown, ph_vec2 to, ph_surface surface) {
  camera *c = rig_active(&shown->cameras);
  ph_pixel_rect viewport = camera_viewport(c, surface);
  ph_vec2 from = state->pointer;
  state->pointer = to;
  if (state->panning)
    camera_pan(c, &shown->subject, surface, ph_vec2_sub(to, from));
  else
    camera_roll_ball(c, on_ball(from, viewport, surface.pixel_aspect),
                     on_ball(to, viewport, surface.pixel_aspect));
}

/* On a split screen, the pointer picks the camera. An overlay does not take it from the one below. */
static void point_at(rig *all, ph_vec2 pointer, ph_surface surface) {
  for (uint32_t step = 0; step < all->count; step++) {
    uint32_t i = (all->active + step) % all->count;
    ph_pixel_rect rect = camera_viewport(&all->cameras[i], surface);
    bool is_inside = pointer.x >= (float)rect.x && pointer.x < (float)(rect.x + rect.width) &&
                     pointer.y >= (float)rect.y && pointer.y < (float)(rect.y + rect.height);
    if (!is_inside || (step > 0 && !is_on_display(&all->cameras[i].settings, 1))) continue;
    all->active = i;
    return;
  }
}

action controls_handle(controls *state, content *shown, const ph_event *event, ph_surface surface) {
  ph_vec2 pointer = {event->x, event->y};
  switch (event->type) {
  case PH_EVENT_KEY:
    if (!move_by_key(shown, event, surface)) return handle_key(state, shown, event->code, surface);
    break;
  case PH_EVENT_PRESS:
    point_at(&shown->cameras, pointer, surface);
    state->dragging = true;
    state->panning = event->code != PH_BUTTON_LEFT || event->shift;
    state->pointer = pointer;
    return ACTION_NONE;
  case PH_EVENT_DRAG:
    if (!state->dragging) return ACTION_NONE;
    drag(state, shown, pointer, surface);
    break;
  case PH_EVENT_RELEASE: state->dragging = false; return ACTION_REDRAW;
  case PH_EVENT_WHEEL:
    point_at(&shown->cameras, pointer, surface);
    camera_zoom(rig_active(&shown->cameras), powf(ZOOM_STEP, -event->steps));
    break;
  case PH_EVENT_REDRAW: return ACTION_REDRAW;
  case PH_EVENT_QUIT: return ACTION_QUIT;
  default: return ACTION_NONE;
  }
  rig_share_head(&shown->cameras);
  return ACTION_REDRAW;
}
