/* From the reports of an evdev mouse, tablet, touch screen or touchpad to pointer events. */
#ifndef FBDEV_GESTURES_H
#define FBDEV_GESTURES_H

#include <linux/input.h>
#include <pinhole/plugin/output.h>

/* All devices move one pointer. */
typedef struct {
  float x, y, width, height; /* It, and the screen, in pixels. */
  uint32_t buttons;          /* A bit for each ph_button that is down. */
  bool has_moved;            /* Ever. */
  int quarter_turns;         /* Of the picture on a touch screen or tablet, clockwise. */
} pointer_state;

/* What one device has said since its last whole report. Zero, with the ranges filled in. */
typedef struct {
  struct input_absinfo range[2]; /* Of ABS_X and ABS_Y, with the last value. */
  bool is_touchpad;              /* Its positions count by their differences. */
  bool touch_is_button;
  bool finger_changed;
  float motion[2], steps;
  bool is_placed; /* This report has an absolute position. */
  uint32_t pressed, released, held;
  bool is_dropping; /* The kernel has lost reports, and the one in hand is not whole. */
  bool needs_state; /* That one is over: call gestures_restore. */
} gesture_reader;

/* A drag, a release and a press of each button, and the wheel. */
enum { MAX_GESTURES = 8 };

/* Takes in one report, and returns how many events it completes. */
size_t gestures_read(gesture_reader *reader, pointer_state *pointer,
                     const struct input_event *report, ph_event events[MAX_GESTURES]);

/* A device as it is now. Zero, but for the position, is one that has gone. */
typedef struct {
  bool left, middle, right, touch;
  int32_t position[2];
} device_state;

/* Gives the events that lead from the last whole report to that state. */
size_t gestures_restore(gesture_reader *reader, pointer_state *pointer, device_state now,
                        ph_event events[MAX_GESTURES]);

#endif
