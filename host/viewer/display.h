/* An output plugin, open. */
#ifndef VIEWER_DISPLAY_H
#define VIEWER_DISPLAY_H

#include "engine/core/services.h"
#include "engine/plugins/loader.h"
#include "viewer/options.h"

typedef struct {
  plugin code;
  void *handle;
} display;

/* Needs `code`. */
bool display_open(display *out, const options *asked, const char *path, services *lent,
                  failure *why);

/* Leaves the plugin loaded, and messages held. Does nothing to a display that is not open. */
bool display_close(display *out, services *lent, failure *why);

/* Within the limits that the ABI sets, whatever the plugin says. */
ph_surface display_surface(const display *out);

bool display_present(const display *out, services *lent, const ph_frame *frame, failure *why);

static inline const ph_output_functions *display_functions(const display *out) {
  return out->code.descriptor->functions;
}

#endif
