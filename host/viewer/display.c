#include "viewer/display.h"

#include <common/extremes.h>
#include <unistd.h>

#include "engine/plugins/catalog.h"
#include "viewer/messages.h"
#include "viewer/signals.h"

/* A plugin of ABI 1 knows three channels. Any later one is to it a picture like the colour's. */
static ph_output_options options_for(const options *asked, const char *path) {
  return (ph_output_options){
      .path = path,
      .width = asked->size[0],
      .height = asked->size[1],
      .frame_count = asked->frames,
      .channel = asked->channel <= PH_CHANNEL_ID ? asked->channel : PH_CHANNEL_COLOR,
      .transparent = asked->transparent,
      .settings = asked->output_settings,
  };
}

static bool find_pixel_output(display *out, const options *asked) {
  failure ignored;
  if (!isatty(STDOUT_FILENO) || !plugin_find(&out->code, "chafa", PH_PLUGIN_OUTPUT, &ignored))
    return false;
  const ph_output_probe *probe = plugin_extension(&out->code, PH_OUTPUT_PROBE);
  ph_output_options wanted = options_for(asked, nullptr);
  if (probe && probe->shows_pixels(&wanted, &out->typed)) return true;
  plugin_unload(&out->code);
  return false;
}

bool display_find_first(display *out, const options *asked, failure *why) {
  const display_choice *chosen = &asked->displays[0];
  return (chosen->may_be_pixels && find_pixel_output(out, asked)) ||
         plugin_find(&out->code, chosen->output, PH_PLUGIN_OUTPUT, why);
}

bool display_open(display *out, const options *asked, const char *path, services *lent,
                  failure *why) {
  ph_output_options wanted = options_for(asked, path);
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
  out->handle = nullptr;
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

bool display_takes_labels(const display *out) {
  const ph_output_labels *labels = plugin_extension(&out->code, PH_OUTPUT_LABELS);
  return labels && labels->takes_labels(out->handle);
}

void display_set_labels(const display *out, const ph_label *labels, size_t count) {
  const ph_output_labels *table = plugin_extension(&out->code, PH_OUTPUT_LABELS);
  table->set_labels(out->handle, labels, count);
}

bool display_next_event(display *out, ph_event *event) {
  bool was_typed = out->typed_taken < lesser(out->typed.count, (size_t)PH_MAX_TYPED_KEYS);
  *event = was_typed ? out->typed.keys[out->typed_taken++] : (ph_event){0};
  const ph_output_functions *output = display_functions(out);
  return was_typed || (output->next_event && output->next_event(out->handle, event));
}
