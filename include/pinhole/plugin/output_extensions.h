/* What an output may offer beyond ph_output_functions. ph_plugin.extension returns each table. */
#ifndef PINHOLE_PLUGIN_OUTPUT_EXTENSIONS_H
#define PINHOLE_PLUGIN_OUTPUT_EXTENSIONS_H

#include "output.h"

/** The keys of --set that it reads, so that the viewer can warn of a key that no output reads, and
 *  a shell can complete them: ph_output_settings. */
#define PH_OUTPUT_SETTINGS "pinhole.output.settings/1"

typedef struct {
  const char *key;
  const char *const *choices; /**< Ends with NULL. NULL if the value is a number or any text. */
} ph_output_setting;

typedef struct {
  const ph_output_setting *settings; /**< Ends with a NULL key. */
} ph_output_settings;

/** Labels as characters, where text in the frame's pixels could not be read: ph_output_labels. */
#define PH_OUTPUT_LABELS "pinhole.output.labels/1"

typedef struct {
  float x, y; /**< Its top left corner, in the surface's pixels. */
  ph_rgba8 color;
  const char *text; /**< One line of printable ASCII. */
} ph_label;

typedef struct {
  /** Whether the surface that was last asked for is drawn in character cells. */
  bool (*takes_labels)(void *output);
  /** For the next present alone. They stay valid until that returns. */
  void (*set_labels)(void *output, const ph_label *labels, size_t count);
} ph_output_labels;

/** Asking the terminal, before any output is open, whether this one suits it: ph_output_probe. */
#define PH_OUTPUT_PROBE "pinhole.output.probe/1"

enum { PH_MAX_TYPED_KEYS = 256 };

/** Keys that came before the terminal's answers, for the host to handle as if from the output. */
typedef struct {
  size_t count;
  ph_event keys[PH_MAX_TYPED_KEYS];
} ph_typed_keys;

typedef struct {
  /** True if, opened with these options, it would surely show real pixels, or they ask for it.
   *  It may wait a moment, and leaves the terminal as it was. `typed` comes empty. */
  bool (*shows_pixels)(const ph_output_options *options, ph_typed_keys *typed);
} ph_output_probe;

/** More values of ph_event.code for PH_EVENT_KEY, after those of ph_key. */
typedef enum { PH_KEY_PAGE_UP = 0x110004, PH_KEY_PAGE_DOWN, PH_KEY_HOME, PH_KEY_END } ph_page_key;

#endif
