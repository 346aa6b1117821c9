/* Outputs: where finished frames go, and where keys and the mouse come from.
 * Every function but `rescue` is called on the main thread. */
#ifndef PINHOLE_PLUGIN_OUTPUT_H
#define PINHOLE_PLUGIN_OUTPUT_H

#include "host.h"

typedef enum { PH_CHANNEL_COLOR, PH_CHANNEL_DEPTH, PH_CHANNEL_ID } ph_channel;

typedef struct {
  const char *path;       /**< -o: a file, "-" for standard output, or NULL. */
  uint32_t width, height; /**< --size, in the output's own units; 0 leaves the choice to it. */
  uint32_t frame_count;   /**< 0 leaves it open: until the user quits, or one if not interactive. */
  uint32_t channel;       /**< A ph_channel. */
  bool transparent;       /**< Keep alpha, where the format has it. */
  const char *const *settings; /**< Each --set KEY=VALUE, then NULL. Ignore unknown keys. */
} ph_output_options;

/** What the next frame should be like. */
typedef struct {
  uint32_t width, height; /**< Pixels to render, 1 to PH_MAX_IMAGE_SIDE. */
  float pixel_aspect;     /**< A pixel's width over its height, as the user sees it. */
  bool interactive;       /**< A user is watching, and events will come. */
  bool busy;              /**< No frame is wanted now. PH_EVENT_REDRAW follows when one is. */
  bool wants_linear;      /**< Fill ph_frame.linear. */
  bool wants_distances;   /**< Fill ph_frame.distances. */
} ph_surface;

/** Rows run from the top, with no padding. */
typedef struct {
  uint32_t width, height;
  /** The chosen channel as a picture. Alpha is coverage: 0 where only background shows. Colours
   *  are already blended with the background, unless the options say `transparent`. */
  const ph_rgba8 *pixels;
  const float *linear;    /**< Red, green and blue of each pixel as linear light, or NULL. */
  const float *distances; /**< Along the view direction, +infinity for no hit; or NULL. */
  const char *status;     /**< One line of printable UTF-8, or NULL. */
  const char *overlay;    /**< Lines of printable ASCII to show over the picture, or NULL. */
} ph_frame;

typedef enum {
  PH_EVENT_KEY = 1,
  PH_EVENT_PRESS,
  PH_EVENT_DRAG,
  PH_EVENT_RELEASE,
  PH_EVENT_WHEEL,
  PH_EVENT_REDRAW, /**< The surface has changed, has lost its contents or is free again. */
  PH_EVENT_QUIT    /**< The user has gone: a hang-up, or the end of input. */
} ph_event_type;

/** Keys that have no character lie past the end of Unicode. */
typedef enum { PH_KEY_LEFT = 0x110000, PH_KEY_RIGHT, PH_KEY_UP, PH_KEY_DOWN } ph_key;
typedef enum { PH_BUTTON_LEFT, PH_BUTTON_MIDDLE, PH_BUTTON_RIGHT } ph_button;

/** It comes zeroed. The host ignores a type, key or button that it does not know. */
typedef struct {
  uint32_t type; /**< A ph_event_type. */
  uint32_t code; /**< A key's code point ('\t', 27 for Escape) or ph_key; or a ph_button. */
  bool shift;    /**< Held with a button or a ph_key. */
  float x, y;    /**< The pointer, in the surface's pixels from its top left corner. */
  float steps;   /**< Of the wheel; positive is away from the user. */
} ph_event;

/** A descriptor for the host to sleep on. */
typedef struct {
  int fd;
  bool readable, writable;
} ph_watch;

typedef struct {
  /** Strings in the options stay valid until close; the struct does not. To find the next
   *  interactive output, the viewer opens each with no path, and closes the others at once. */
  void *(*open)(const ph_host *host, const ph_output_options *options);

  /** Asked before each frame and after each wake-up, SIGWINCH included. */
  ph_surface (*surface)(void *output);

  /** Shows or stores a frame that has the size last asked for. Not called while busy. */
  bool (*present)(const ph_host *host, void *output, const ph_frame *frame);

  /** Gives the device back and frees the handle, also when it fails. */
  bool (*close)(const ph_host *host, void *output);

  /* The rest are for interactive outputs, and each may be NULL. */

  /** Writes at most `capacity` descriptors and returns how many it wrote. */
  size_t (*watch)(void *output, ph_watch *watches, size_t capacity);

  /** Never blocks. After each wake-up it is called until it returns false for "none left". */
  bool (*next_event)(void *output, ph_event *event);

  /** Gives the device back before the process stops (Ctrl-Z), and takes it again afterwards. */
  void (*suspend)(void *output);
  void (*resume)(void *output);

  /** Gives the device back as the process dies. It is called from a signal handler, on any thread
   *  and during any other call, so it must be async-signal-safe and must not block for long. */
  void (*rescue)(void *output);
} ph_output_functions;

#endif
