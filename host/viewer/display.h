/* An output plugin, open. */
#ifndef VIEWER_DISPLAY_H
#define VIEWER_DISPLAY_H

#include "engine/core/services.h"
#include "engine/plugins/loader.h"
#include "viewer/options.h"

typedef struct {
  plugin code;
  void *handle;
  ph_typed_keys typed; /* While the terminal was asked what it can show. */
  size_t typed_taken;
} display;

/* Loads the first display's `code`. Where the choice is ours, that may ask the terminal. */
bool display_find_first(display *out, const options *asked, failure *why);

/* Needs `code`. */
bool display_open(display *out, const options *asked, const char *path, services *lent,
                  failure *why);

/* Leaves the plugin loaded, and messages held. Does nothing to a display that is not open. */
bool display_close(display *out, services *lent, failure *why);

/* Within the limits that the ABI sets, whatever the plugin says. */
ph_surface display_surface(const display *out);

bool display_present(const display *out, services *lent, const ph_frame *frame, failure *why);

/* Whether it draws character cells, and so writes labels itself. */
bool display_takes_labels(const display *out);
/* For the next frame. Only if it takes them. */
void display_set_labels(const display *out, const ph_label *labels, size_t count);

/* Never blocks. False if there is none. */
bool display_next_event(display *out, ph_event *event);

static inline const ph_output_functions *display_functions(const display *out) {
  return out->code.descriptor->functions;
}

#endif
