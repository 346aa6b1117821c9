#include "app/controls.h"

static const float ORBIT_STEP = (float)M_PI / 24, ZOOM_STEP = 1.15F;

const char KEY_HELP[] = "drag            turn\n"
                        "arrows, hjkl    orbit\n"
                        "wheel, + -      zoom\n"
                        "space           spin\n"
                        "r               reset the view\n"
                        "p               next projection\n"
                        "Tab             next backend\n"
                        "?               this help\n"
                        "q               quit";

static action handle_key(controls *state, session *s, uint32_t key) {
  camera *c = &s->seen_by;
  switch (key) {
  case 'q':
  case 'Q': return ACTION_QUIT;
  case '\t': return ACTION_NEXT_HSR;
  case 'h':
  case PH_KEY_LEFT: camera_orbit(c, ORBIT_STEP, 0); break;
  case 'l':
  case PH_KEY_RIGHT: camera_orbit(c, -ORBIT_STEP, 0); break;
  case 'k':
  case PH_KEY_UP: camera_orbit(c, 0, -ORBIT_STEP); break;
  case 'j':
  case PH_KEY_DOWN: camera_orbit(c, 0, ORBIT_STEP); break;
  case '+':
  case '=': camera_zoom(c, 1 / ZOOM_STEP); break;
  case '-':
  case '_': camera_zoom(c, ZOOM_STEP); break;
  case ' ': state->spinning = !state->spinning; break;
  case 'r': *c = s->first_view; break;
  case 'p': c->settings.projection = (c->settings.projection + 1) % PROJECTION_COUNT; break;
  case '?': state->showing_help = !state->showing_help; break;
  case 27: state->showing_help = false; break;
  default: return ACTION_NONE;
  }
  return ACTION_REDRAW;
}

/* The ball is round on the screen, and as large as fits. */
static ph_vec2 on_ball(const ph_event *event, ph_surface surface) {
  float width = (float)surface.width * surface.pixel_aspect, height = (float)surface.height;
  float radius = fminf(width, height) / 2;
  return (ph_vec2){(event->x * surface.pixel_aspect - width / 2) / radius,
                   (height / 2 - event->y) / radius};
}

static action handle_drag(controls *state, session *s, ph_vec2 grip) {
  if (!state->dragging) return ACTION_NONE;
  camera_roll_ball(&s->seen_by, state->grip, grip);
  state->grip = grip;
  return ACTION_REDRAW;
}

action controls_handle(controls *state, session *s, const ph_event *event, ph_surface surface) {
  switch (event->type) {
  case PH_EVENT_KEY: return handle_key(state, s, event->code);
  case PH_EVENT_PRESS:
    state->dragging = true;
    state->grip = on_ball(event, surface);
    return ACTION_NONE;
  case PH_EVENT_DRAG: return handle_drag(state, s, on_ball(event, surface));
  case PH_EVENT_RELEASE: state->dragging = false; return ACTION_NONE;
  case PH_EVENT_WHEEL:
    camera_zoom(&s->seen_by, powf(ZOOM_STEP, -event->steps));
    return ACTION_REDRAW;
  case PH_EVENT_REDRAW: return ACTION_REDRAW;
  case PH_EVENT_QUIT: return ACTION_QUIT;
  default: return ACTION_NONE;
  }
}
