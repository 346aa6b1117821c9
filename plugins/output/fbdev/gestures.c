#include "gestures.h"

#include <math.h>

static void note_key(gesture_reader *reader, int code, bool is_down) {
  if (code == BTN_TOUCH || (code >= BTN_TOOL_FINGER && code <= BTN_TOOL_QUADTAP))
    reader->finger_changed = true;
  if (code == BTN_TOUCH && reader->touch_is_button) code = BTN_LEFT;
  uint32_t bit = code == BTN_LEFT     ? 1u << PH_BUTTON_LEFT
                 : code == BTN_MIDDLE ? 1u << PH_BUTTON_MIDDLE
                 : code == BTN_RIGHT  ? 1u << PH_BUTTON_RIGHT
                                      : 0;
  *(is_down ? &reader->pressed : &reader->released) |= bit;
}

static float span_of(struct input_absinfo range) {
  return fmaxf((float)range.maximum - (float)range.minimum, 1);
}

static void note_position(gesture_reader *reader, const pointer_state *pointer, int axis,
                          int32_t value) {
  /* The width of a touchpad stands for that of the screen. */
  if (reader->is_touchpad)
    reader->motion[axis] += ((float)value - (float)reader->range[axis].value) * pointer->width /
                            span_of(reader->range[0]);
  reader->is_placed = !reader->is_touchpad;
  reader->range[axis].value = value;
}

/* From 0 to 1 along an axis of the upright picture. */
static float placed_along(const gesture_reader *reader, int axis, int quarter_turns) {
  /* Right, down, left and up follow each other clockwise. */
  int direction = (axis + quarter_turns) % 4;
  struct input_absinfo range = reader->range[direction % 2];
  float fraction = ((float)range.value - (float)range.minimum) / span_of(range);
  return direction < 2 ? fraction : 1 - fraction;
}

static float moved_along(const gesture_reader *reader, const pointer_state *pointer, int axis) {
  float from = axis ? pointer->y : pointer->x, last = (axis ? pointer->height : pointer->width) - 1;
  bool has_jumped = reader->is_touchpad && reader->finger_changed;
  float to = reader->is_placed ? placed_along(reader, axis, pointer->quarter_turns) * last
                               : from + (has_jumped ? 0 : reader->motion[axis]);
  return fmaxf(fminf(to, last), 0);
}

static void forget_report(gesture_reader *reader) {
  reader->motion[0] = reader->motion[1] = reader->steps = 0;
  reader->pressed = reader->released = 0;
  reader->is_placed = reader->finger_changed = false;
}

/* The pointer moves first, so that a touch presses where it lands. */
static size_t finish_report(gesture_reader *reader, pointer_state *pointer, ph_event *events) {
  float x = moved_along(reader, pointer, 0), y = moved_along(reader, pointer, 1);
  bool has_moved = x != pointer->x || y != pointer->y;
  pointer->x = x;
  pointer->y = y;
  pointer->has_moved |= has_moved && !reader->touch_is_button;

  size_t count = 0;
  if (has_moved && pointer->buttons)
    events[count++] =
        (ph_event){PH_EVENT_DRAG, (uint32_t)__builtin_ctz(pointer->buttons), false, x, y, 0};
  for (uint32_t button = PH_BUTTON_LEFT; button <= PH_BUTTON_RIGHT; button++) {
    if (reader->pressed >> button & 1)
      events[count++] = (ph_event){PH_EVENT_PRESS, button, false, x, y, 0};
    if (reader->released >> button & 1)
      events[count++] = (ph_event){PH_EVENT_RELEASE, button, false, x, y, 0};
  }
  if (reader->steps != 0)
    events[count++] = (ph_event){PH_EVENT_WHEEL, 0, false, x, y, reader->steps};

  pointer->buttons = (pointer->buttons | reader->pressed) & ~reader->released;
  reader->held = (reader->held | reader->pressed) & ~reader->released;
  forget_report(reader);
  return count;
}

size_t gestures_read(gesture_reader *reader, pointer_state *pointer,
                     const struct input_event *report, ph_event events[MAX_GESTURES]) {
  int code = report->code;
  if (report->type == EV_SYN && code == SYN_DROPPED) reader->is_dropping = true;
  if (reader->is_dropping) {
    reader->needs_state = report->type == EV_SYN && code == SYN_REPORT;
    return 0;
  }
  if (report->type == EV_KEY) note_key(reader, code, report->value != 0);
  if (report->type == EV_ABS && code <= ABS_Y) note_position(reader, pointer, code, report->value);
  if (report->type == EV_REL && code <= REL_Y) reader->motion[code] += (float)report->value;
  if (report->type == EV_REL && code == REL_WHEEL) reader->steps += (float)report->value;
  return report->type == EV_SYN && code == SYN_REPORT ? finish_report(reader, pointer, events) : 0;
}

size_t gestures_restore(gesture_reader *reader, pointer_state *pointer, device_state now,
                        ph_event events[MAX_GESTURES]) {
  forget_report(reader);
  reader->is_dropping = reader->needs_state = false;
  uint32_t down = (uint32_t)(now.left || (now.touch && reader->touch_is_button)) << PH_BUTTON_LEFT |
                  (uint32_t)now.middle << PH_BUTTON_MIDDLE | (uint32_t)now.right << PH_BUTTON_RIGHT;
  /* A drag ends where it was last seen, since the way from there may not have been part of it. */
  reader->released = reader->held & ~down;
  size_t count = finish_report(reader, pointer, events);
  for (int axis = 0; axis < 2; axis++)
    if (now.position[axis] != reader->range[axis].value)
      note_position(reader, pointer, axis, now.position[axis]);
  reader->finger_changed = true; /* It may have, so a touchpad starts again from here. */
  reader->pressed = down & ~reader->held;
  return count + finish_report(reader, pointer, events + count);
}
