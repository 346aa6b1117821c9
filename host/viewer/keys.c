#include "viewer/controls.h"

#include <common/extremes.h>

#include "engine/camera/motion.h"
#include "viewer/messages.h"
#include "viewer/screenshot.h"

const char KEY_HELP[] = "drag, arrows, hjkl  turn\n"
                        "right drag, HJKL    pan\n"
                        "wheel, + -          zoom\n"
                        "double click        set the pivot\n"
                        "click two points    measure; Esc clears\n"
                        "t, space            turntable, spin\n"
                        "w, then wasd        walk; Esc stops\n"
                        "1 2 3 4             front, back, left, right\n"
                        "5 6 0               top, bottom, perspective\n"
                        "p P                 next, previous projection\n"
                        "u, r                next up axis, reset\n"
                        "x y z               section; again: flip, off\n"
                        "[ ], { }            move it, move it finely\n"
                        "i, m                facts, messages\n"
                        "a, g, e             axes, grid, edges\n"
                        "n N                 next, previous file\n"
                        "s, S                save a scene, a screenshot\n"
                        "c, Tab, o           next camera, backend, output\n"
                        "?, q                this help, quit";

static void save_scene(const content *shown, ph_surface surface) {
  char name[64];
  failure why;
  if (!content_save(shown, surface, name, sizeof name, &why)) {
    message("cannot save: %s", why.text);
    return;
  }
  draft section = {""};
  if (shown->section.side) {
    append(&section, ": open it with --section ");
    append_section(&section, shown->section, &shown->subject);
  }
  message("saved %s%s", name, section.text);
}

static void save_screenshot(session *s, ph_surface surface) {
  char name[PATH_MAX];
  failure why;
  if (take_screenshot(s, surface, name, &why))
    message("saved %s", name);
  else
    message("cannot save: %s", why.text);
}

/* The usual mistakes come first: y for z, and z for y. */
static void turn_up_axis(controls *state, content *shown) {
  static const ph_vec3 axes[] = {{0, 1, 0},  {0, 0, 1},  {1, 0, 0},
                                 {0, -1, 0}, {0, 0, -1}, {-1, 0, 0}};
  static const char *const names[] = {"y", "z", "x", "-y", "-z", "-x"};
  static const int after_y[] = {1, 2, 3, 4, 5, 0}, after_z[] = {2, 0, 3, 4, 5, 1};
  ph_vec3 up = rig_active(&shown->cameras)->up_axis;
  int now = 0;
  for (int i = 1; i < 6; i++)
    if (ph_vec3_dot(axes[i], up) > ph_vec3_dot(axes[now], up)) now = i;
  preparer *prep = state->prep;
  if (!is_set(prep->turned_up.x)) state->began_with_z_up = now == 1;
  int next = (state->began_with_z_up ? after_z : after_y)[now];
  failure why;
  if (!content_turn_up(shown, axes[next], &why)) {
    message("%s", why.text);
    return;
  }
  prep->turned_up = widened(axes[next]);
  /* The floor is part of the geometry, and a job that is running may bring the old axis back. */
  bool is_bare = is_bare_model(shown->description);
  bool has_own_floor = is_bare && shown->subject.object_count > shown->description->object_count;
  bool can_reload = is_bare && can_be_read_again(&prep->s->sources);
  prep->wants_content |=
      can_reload && (has_own_floor || (prep->job.started && prep->kind == JOB_RELOAD));
  (void)snprintf(state->remark, sizeof state->remark, "up is %s%s", names[next],
                 has_own_floor && !can_reload ? ", but a piped model's floor stays" : "");
}

/* The first press cuts away the half that faces the eye, so that the cap is seen. */
static void choose_section(section_plane *plane, const camera *c, uint32_t axis) {
  int facing = vec3_along(camera_orientation(c, c->settings.projection).back, axis) < 0 ? -1 : 1;
  if (!plane->side || plane->axis != axis)
    *plane = (section_plane){facing, axis, UNSET};
  else
    plane->side = plane->side == facing ? -facing : 0;
}

/* By round steps, of which the model is 20 to 50 long, and no further than its ends. */
static void move_section(section_plane *plane, const world *w, double steps) {
  ph_box box = described_box(w);
  double low = triple_along(scene_point(w, box.min), plane->axis);
  double high = triple_along(scene_point(w, box.max), plane->axis);
  double step = round_step(fmax(high - low, 1e-3 * w->scale) / 20) * fabs(steps);
  double place = section_position(*plane, w) / step;
  place = steps > 0 ? floor(place + 1e-3) + 1 : ceil(place - 1e-3) - 1;
  plane->position = clamped(place, floor(low / step), ceil(high / step)) * step;
}

static bool handle_section_key(controls *state, content *shown, uint32_t key) {
  section_plane *plane = &state->prep->wanted_section;
  double steps = (key == ']') - (key == '[') + 0.1 * ((key == '}') - (key == '{'));
  if (key >= 'x' && key <= 'z')
    choose_section(plane, rig_active(&shown->cameras), key - 'x');
  else if (steps == 0)
    return false;
  else if (plane->side)
    move_section(plane, &shown->subject, steps);
  else
    (void)snprintf(state->remark, sizeof state->remark, "x, y or z starts a section");
  state->has_answer = true;
  return true;
}

/* Each of these ends a walk. */
static bool handle_view_key(controls *state, content *shown, uint32_t key) {
  camera *c = rig_active(&shown->cameras);
  if (key >= '0' && key <= '6')
    camera_set_projection(c, key == '0' ? PROJECTION_PERSPECTIVE : PROJECTION_FRONT + (key - '1'));
  else if (key == 'p' || key == 'P')
    camera_step_projection(c, key == 'P');
  else if (key == 'r')
    shown->cameras = shown->first_cameras;
  else if (key == 'c')
    rig_activate_next(&shown->cameras);
  else if (key == 'u')
    turn_up_axis(state, shown);
  else
    return false;
  state->moves.is_walking = false;
  return true;
}

static void toggle_overlay(controls *state, overlay_kind kind) {
  state->overlay = state->overlay == kind && !state->showing_help ? OVERLAY_NONE : kind;
  state->showing_help = false;
}

/* Undoes one thing at a time, from the topmost. */
static void escape(controls *state, measurement *measured) {
  if (state->showing_help)
    state->showing_help = false;
  else if (state->overlay != OVERLAY_NONE)
    state->overlay = OVERLAY_NONE;
  else if (measured->count > 0)
    measured->count = 0;
  else
    state->moves.is_walking = false;
}

action handle_key(controls *state, const ph_event *event, ph_surface surface) {
  session *s = state->prep->s;
  content *shown = s->shown;
  camera *c = rig_active(&shown->cameras);
  surface = session_camera_surface(s, surface);
  state->pointer.has_aimed = false;
  if (navigation_key(&state->moves, shown, surface, event)) {
    rig_share_head(&shown->cameras);
    return ACTION_REDRAW;
  }
  if (handle_view_key(state, shown, event->code) || handle_section_key(state, shown, event->code))
    return ACTION_REDRAW;
  switch (event->code) {
  case 'q':
  case 'Q': return ACTION_QUIT;
  case '\t': return ACTION_NEXT_HSR;
  case 'o': return ACTION_NEXT_OUTPUT;
  case 'n':
  case PH_KEY_PAGE_DOWN: return ACTION_NEXT_FILE;
  case 'N':
  case PH_KEY_PAGE_UP: return ACTION_PREVIOUS_FILE;
  case ' ': state->spinning = !state->spinning; break;
  case 't': navigation_toggle(&state->moves, shown); break;
  case 'w': navigation_start_walking(&state->moves, shown, surface); break;
  case 'e': c->settings.edges = (c->settings.edges + 1) % EDGE_MODE_COUNT; break;
  case 'a': s->drawn_over.shows_axes = !s->drawn_over.shows_axes; break;
  case 'g': s->drawn_over.shows_grid = !s->drawn_over.shows_grid; break;
  case 's': save_scene(shown, surface); break;
  case 'S': save_screenshot(s, surface); break;
  case 'i': toggle_overlay(state, OVERLAY_FACTS); break;
  case 'm': toggle_overlay(state, OVERLAY_MESSAGES); break;
  case '?': state->showing_help = !state->showing_help; break;
  case '\033': escape(state, &s->drawn_over.measured); break;
  default: return ACTION_NONE;
  }
  state->prep->wants_inspection = state->overlay == OVERLAY_FACTS;
  return ACTION_REDRAW;
}
