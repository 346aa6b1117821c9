/* Every pointing device in /dev/input, those plugged in later too. */
#ifndef FBDEV_MICE_H
#define FBDEV_MICE_H

#include <sys/types.h>

#include "gestures.h"

enum { MAX_MICE = 8 };

typedef struct {
  int fd;
  dev_t identity;
  gesture_reader reader;
} mouse;

/* Zero has no devices, and looks for none. */
typedef struct {
  bool is_open;
  int arrivals; /* Readable when the folder changes, or -1. */
  mouse devices[MAX_MICE];
  size_t count;
  pointer_state pointer;
  ph_event queue[MAX_GESTURES];
  size_t queued, taken;
} mice;

/* False if there is none, and some device was closed to this user. */
bool mice_open(mice *all);
void mice_close(mice *all);

size_t mice_watch(const mice *all, ph_watch *watches, size_t capacity);

/* In pixels of the screen. A move with no button down is no event, but moves all->pointer. */
bool mice_next_event(mice *all, ph_event *event);

#endif
