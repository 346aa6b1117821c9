#include "viewer/display.h"

#include <common/extremes.h>

#include "viewer/messages.h"
#include "viewer/signals.h"

bool display_open(display *out, const options *asked, const char *path, services *lent,
                  failure *why) {
  ph_output_options wanted = {
      .path = path,
      .width = asked->size[0],
      .height = asked->size[1],
      .frame_count = asked->frames,
      .channel = asked->channel,
      .transparent = asked->transparent,
      .settings = asked->output_settings,
  };
  /* From the moment that the plugin takes its device, a signal must wait for it to be closed. */
  signals_defer(true);
  out->handle = display_functions(out)->open(&lent->host, &wanted);
  if (!out->handle) return services_take_failure(lent, out->code.descriptor->name, why);
  signals_add_rescue(display_functions(out)->rescue, out->handle);
  if (display_surface(out).interactive) messages_hold();
  return true;
}

bool display_close(display *out, services *lent, failure *why) {
  if (!out->handle) return true;
  signals_remove_rescue(out->handle);
  bool closed = display_functions(out)->close(&lent->host, out->handle);
  out->handle = NULL;
  return closed || services_take_failure(lent, out->code.descriptor->name, why);
}

ph_surface display_surface(const display *out) {
  ph_surface surface = display_functions(out)->surface(out->handle);
  surface.width = clamped(surface.width, 1, PH_MAX_IMAGE_SIDE);
  surface.height = clamped(surface.height, 1, PH_MAX_IMAGE_SIDE);
  if (!(surface.pixel_aspect > 0 && isfinite(surface.pixel_aspect))) surface.pixel_aspect = 1;
  return surface;
}

bool display_present(const display *out, services *lent, const ph_frame *frame, failure *why) {
  return display_functions(out)->present(&lent->host, out->handle, frame) ||
         services_take_failure(lent, out->code.descriptor->name, why);
}
