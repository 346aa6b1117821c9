#include "viewer/controls.h"

#include "engine/camera/motion.h"
#include "engine/core/clock.h"
#include "engine/core/rect.h"
#include "engine/inspect/pick.h"

enum { DOUBLE_CLICK_MS = 400 };
/* A press that strays by less than the surface's height over this is still a click. */
enum { STRAYS_A_HEIGHT = 200 };
/* Of the surface's height: how near a vertex draws a click to itself. On a terminal, most of a cell. */
static const float SNAP_REACH = 0.03F;

/* On a split screen, the pointer picks the camera. An overlay does not take it from the one below. */
static void point_at(rig *all, ph_vec2 pointer, ph_surface surface) {
  for (uint32_t step = 0; step < all->count; step++) {
    uint32_t i = (all->active + step) % all->count;
    if (!rect_has_point(camera_viewport(&all->cameras[i], surface), pointer) ||
        (step > 0 && !is_on_display(&all->cameras[i].settings, 1)))
      continue;
    all->active = i;
    return;
  }
}

/* False if the active camera shows nothing at that pixel. */
static bool picker_at(picker *made, session *s, ph_vec2 pixel, ph_surface surface) {
  const camera *c = rig_active(&s->shown->cameras);
  camera_view_list list;
  failure ignored; /* The next frame will tell of it. */
  if (!camera_views(c, &s->shown->subject, surface, &list, &ignored)) return false;
  for (uint32_t i = 0; i < list.count; i++) {
    if (!rect_has_point(list.views[i].viewport, pixel)) continue;
    *made = (picker){content_world(s->shown), &c->settings, projector_of(&list.views[i]),
                     &s->lent.host};
    return true;
  }
  return false;
}

static ph_vec2 snap_reach(ph_surface surface) {
  float down = SNAP_REACH * (float)surface.height;
  return (ph_vec2){down / surface.pixel_aspect, down};
}

/* A cloud of points has no surface to hit. */
static bool pick_to_move(const picker *p, ph_vec2 pixel, ph_surface surface, triple *point) {
  return pick_surface(p, pixel, point) ||
         (p->subject->point_id_count > 0 &&
          pick_vertex_or_surface(p, pixel, snap_reach(surface), point));
}

/* Towards the surface under the pointer, or where there is none, as deep as the target. */
static void zoom(controls *state, ph_vec2 pixel, float steps, ph_surface surface) {
  session *s = state->prep->s;
  pointer_state *own = &state->pointer;
  triple towards = widened(rig_active(&s->shown->cameras)->target);
  picker p;
  if (!state->moves.is_walking && picker_at(&p, s, pixel, surface)) {
    bool is_known = own->has_aimed && !state->spinning && own->aimed_at.x == pixel.x &&
                    own->aimed_at.y == pixel.y &&
                    (!own->has_hit || form_at(p.view.w, own->hit) > 0);
    if (!is_known) own->has_hit = pick_to_move(&p, pixel, surface, &own->hit);
    own->has_aimed = true;
    own->aimed_at = pixel;
    towards = projector_point_beside(&p.view, pixel, own->has_hit ? own->hit : towards);
  }
  navigation_zoom(&state->moves, s->shown, surface, narrowed(towards), steps);
}

static void set_pivot(controls *state, const picker *p, ph_vec2 pixel, ph_surface surface) {
  content *shown = state->prep->s->shown;
  triple point;
  if (state->moves.is_walking || !pick_to_move(p, pixel, surface, &point)) return;
  camera_set_pivot(rig_active(&shown->cameras), &shown->subject, surface, narrowed(point));
  (void)snprintf(state->remark, sizeof state->remark, "pivot set");
}

/* A third click starts anew, and one on the background clears the points. */
static void measure(measurement *measured, const picker *p, ph_vec2 pixel, ph_surface surface) {
  triple point;
  bool is_hit = pick_vertex_or_surface(p, pixel, snap_reach(surface), &point);
  if (!is_hit || measured->count == 2) measured->count = 0;
  if (is_hit) measured->points[measured->count++] = point;
}

static float distance_between(ph_vec2 a, ph_vec2 b, ph_surface surface) {
  return hypotf((a.x - b.x) * surface.pixel_aspect, a.y - b.y);
}

static void click(controls *state, ph_vec2 pixel, ph_surface surface) {
  pointer_state *own = &state->pointer;
  measurement *measured = &state->prep->s->drawn_over.measured;
  picker p;
  if (!picker_at(&p, state->prep->s, pixel, surface)) return;
  bool is_second = own->clicked_when > 0 && now_ms() - own->clicked_when < DOUBLE_CLICK_MS &&
                   distance_between(own->clicked_at, pixel, surface) <= snap_reach(surface).y;
  if (is_second) {
    *measured = own->before_click;
    set_pivot(state, &p, pixel, surface);
  } else {
    own->before_click = *measured;
    measure(measured, &p, pixel, surface);
    state->has_answer = measured->count > 0;
  }
  own->clicked_when = is_second ? 0 : now_ms();
  own->clicked_at = pixel;
}

static void drag(controls *state, ph_vec2 to, ph_surface surface) {
  pointer_state *own = &state->pointer;
  content *shown = state->prep->s->shown;
  uint32_t stray = surface.height / STRAYS_A_HEIGHT;
  own->has_moved |= distance_between(own->pressed_at, to, surface) >= (float)stray;
  if (!own->has_moved) return;
  if (own->is_panning)
    camera_pan(rig_active(&shown->cameras), &shown->subject, surface,
               ph_vec2_sub(to, own->last_at));
  else
    navigation_drag(&state->moves, shown, surface, own->last_at, to);
  own->last_at = to;
  own->clicked_when = 0;
}

action handle_pointer(controls *state, const ph_event *event, ph_surface surface) {
  pointer_state *own = &state->pointer;
  rig *cameras = &state->prep->s->shown->cameras;
  ph_surface seen = session_camera_surface(state->prep->s, surface);
  bool starts = event->type == PH_EVENT_PRESS || (event->type == PH_EVENT_WHEEL && !own->is_down);
  if (starts)
    own->shift =
        seen.width < surface.width && event->x >= (float)seen.width ? (float)seen.width : 0;
  ph_vec2 at = {event->x - own->shift, event->y};
  if (starts && !state->moves.is_walking) point_at(cameras, at, seen);
  own->has_aimed &= event->type == PH_EVENT_WHEEL;
  if (event->type == PH_EVENT_PRESS) {
    own->is_down = true;
    own->has_moved = false;
    own->is_panning = event->code != PH_BUTTON_LEFT || event->shift;
    own->pressed_at = own->last_at = at;
    return ACTION_NONE;
  }
  if (event->type == PH_EVENT_WHEEL) {
    zoom(state, at, event->steps, seen);
    own->has_moved = true;
  } else if (!own->is_down) {
    return ACTION_NONE;
  } else if (event->type == PH_EVENT_DRAG) {
    drag(state, at, seen);
  } else {
    own->is_down = false;
    if (!own->has_moved && !own->is_panning) click(state, own->pressed_at, seen);
  }
  if (own->has_moved) rig_share_head(cameras);
  return ACTION_REDRAW;
}
