/* What each kind of pointing device does to the pointer. */
#include <criterion/criterion.h>

#include "output/fbdev/gestures.h"

static gesture_reader reader = {.range = {{.minimum = 100, .maximum = 1100}, {.maximum = 500}}};
static pointer_state pointer = {.x = 50, .y = 50, .width = 201, .height = 101};
static ph_event events[MAX_GESTURES];

static size_t say(int type, int code, int value) {
  return gestures_read(&reader, &pointer,
                       &(struct input_event){.type = type, .code = code, .value = value}, events);
}

static size_t end_report(void) { return say(EV_SYN, SYN_REPORT, 0); }

static void expect_one(ph_event_type type, ph_button button, float x, float y) {
  cr_assert_eq(end_report(), 1);
  cr_assert(events[0].type == type && events[0].code == button);
  cr_assert(events[0].x == x && events[0].y == y, "at %g, %g", events[0].x, events[0].y);
}

Test(gestures, a_mouse_drags_only_with_a_button_and_stays_on_the_screen) {
  say(EV_REL, REL_X, 10);
  cr_assert(end_report() == 0 && pointer.has_moved);
  say(EV_KEY, BTN_RIGHT, 1);
  expect_one(PH_EVENT_PRESS, PH_BUTTON_RIGHT, 60, 50);
  say(EV_REL, REL_X, 9999);
  say(EV_REL, REL_Y, -9999);
  expect_one(PH_EVENT_DRAG, PH_BUTTON_RIGHT, 200, 0);
  say(EV_KEY, BTN_RIGHT, 0);
  expect_one(PH_EVENT_RELEASE, PH_BUTTON_RIGHT, 200, 0);
  say(EV_REL, REL_WHEEL, -2);
  expect_one(PH_EVENT_WHEEL, 0, 200, 0);
  cr_assert_eq(events[0].steps, -2);
}

Test(gestures, a_touch_presses_where_it_lands_and_shows_no_arrow) {
  reader.touch_is_button = true;
  say(EV_KEY, BTN_TOUCH, 1);
  say(EV_ABS, ABS_X, 600);
  say(EV_ABS, ABS_Y, 500);
  expect_one(PH_EVENT_PRESS, PH_BUTTON_LEFT, 100, 100);
  say(EV_ABS, ABS_X, 100);
  expect_one(PH_EVENT_DRAG, PH_BUTTON_LEFT, 0, 100);
  cr_assert_not(pointer.has_moved);
}

Test(gestures, a_finger_that_lands_on_a_touchpad_does_not_move_the_pointer) {
  reader.is_touchpad = true;
  say(EV_KEY, BTN_TOUCH, 1);
  say(EV_ABS, ABS_X, 900);
  cr_assert(end_report() == 0 && pointer.x == 50);
  say(EV_ABS, ABS_X, 1000);
  cr_assert_eq(end_report(), 0);
  cr_assert_float_eq(pointer.x, 70.1, 1e-3);
}

Test(gestures, a_release_that_the_kernel_dropped_still_ends_the_drag) {
  say(EV_KEY, BTN_LEFT, 1);
  expect_one(PH_EVENT_PRESS, PH_BUTTON_LEFT, 50, 50);
  say(EV_REL, REL_X, 7);
  say(EV_SYN, SYN_DROPPED, 0);
  say(EV_REL, REL_Y, 7);
  cr_assert(end_report() == 0 && reader.needs_state);
  cr_assert_eq(gestures_restore(&reader, &pointer, (device_state){0}, events), 1);
  cr_assert(events[0].type == PH_EVENT_RELEASE && pointer.x == 50 && pointer.y == 50);
  say(EV_REL, REL_X, 10);
  cr_assert(end_report() == 0 && pointer.x == 60);
}

/* Turned clockwise, the picture's top left corner goes to the panel's top right. */
Test(gestures, a_touch_turns_with_the_picture_and_a_mouse_does_not) {
  static const float expected[4][2] = {{50, 0}, {0, 75}, {150, 100}, {200, 25}};
  for (int turns = 0; turns < 4; turns++) {
    pointer.quarter_turns = turns;
    say(EV_ABS, ABS_X, 350);
    end_report();
    cr_assert(pointer.x == expected[turns][0] && pointer.y == expected[turns][1], "%d", turns);
  }
  say(EV_REL, REL_X, -10);
  cr_assert(end_report() == 0 && pointer.x == 190 && pointer.y == 25);
}

Test(gestures, a_finger_that_lifted_unseen_drags_no_further) {
  reader.touch_is_button = true;
  say(EV_KEY, BTN_TOUCH, 1);
  expect_one(PH_EVENT_PRESS, PH_BUTTON_LEFT, 50, 50);
  cr_assert_eq(gestures_restore(&reader, &pointer, (device_state){.position = {1100, 9}}, events),
               1);
  cr_assert(events[0].type == PH_EVENT_RELEASE && events[0].x == 50 && pointer.x == 200);
}
