/* The output that draws on a Linux framebuffer. */
#include <common/extremes.h>
#include <errno.h>
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

#include "compositor.h"
#include "console.h"
#include "keyboard.h"
#include "mice.h"
#include "occupant.h"
#include "support/output/settings.h"

static const char *const ROTATIONS[] = {"0", "90", "180", "270", "auto", nullptr};

typedef struct {
  bool interactive, with_status;
  uint32_t most_width, most_height;
  framebuffer fb;
  console vt;
  keyboard keys;
  mice pointing;
  compositor shown;
  bool has_screen, owes_redraw, has_said_quit;
} fbdev_output;

static const char *device_path(const ph_output_options *options) {
  const char *path = output_setting(options, "device");
  if (!path || !*path) path = getenv("FRAMEBUFFER");
  return path && *path ? path : "/dev/fb0";
}

static void take_screen(fbdev_output *out) {
  console_take(&out->vt);
  if (out->interactive && !out->vt.is_taken) framebuffer_take_snapshot(&out->fb);
  if (console_is_on_show(&out->vt)) framebuffer_wake(&out->fb);
  out->has_screen = true;
}

/* Async-signal-safe. */
static void give_screen_back(fbdev_output *out) {
  console_give_back(&out->vt);
  if (out->has_screen) framebuffer_put_snapshot_back(&out->fb);
  out->has_screen = false;
}

static bool may_draw(const fbdev_output *out) {
  return out->has_screen && console_is_on_show(&out->vt);
}

static void fit_pointer(fbdev_output *out) {
  out->pointing.pointer.width = (float)upright_width(&out->fb.layout);
  out->pointing.pointer.height = (float)upright_height(&out->fb.layout);
}

static bool choose_rotation(const ph_host *host, fbdev_output *out,
                            const ph_output_options *options) {
  enum { AUTO = 4 };
  int picture = AUTO, touch = AUTO;
  if (!output_choice(host, options, "rotate", ROTATIONS, &picture) ||
      !output_choice(host, options, "touch-rotate", ROTATIONS, &touch))
    return false;
  out->fb.layout.quarter_turns = picture == AUTO ? console_rotation(&out->fb) : picture;
  out->pointing.pointer.quarter_turns = touch == AUTO ? out->fb.layout.quarter_turns : touch;
  return true;
}

/* A single frame goes to whichever console is on show, and does not take it. */
static bool start_console(const ph_host *host, fbdev_output *out) {
  console_open(&out->vt, &out->fb, out->keys.is_open ? out->keys.tty.device.fd : -1);
  if (!check_screen_is_free(host, &out->fb, &out->vt)) return false;
  if (!out->interactive) console_close(&out->vt);
  return console_watch_switches(host, &out->vt);
}

static void start_mice(const ph_host *host, fbdev_output *out) {
  if (!mice_open(&out->pointing))
    ph_warn(host, "no mouse: join the input group to read /dev/input, or --set mouse=no");
  fit_pointer(out);
  pointer_state *pointer = &out->pointing.pointer;
  pointer->x = pointer->width / 2;
  pointer->y = pointer->height / 2;
}

static bool start(const ph_host *host, fbdev_output *out, const ph_output_options *options) {
  bool with_mouse = true, with_console = true;
  out->fb.fd = out->vt.fd = out->vt.signals = -1;
  out->with_status = true;
  out->most_width = options->width ? options->width : PH_MAX_IMAGE_SIDE;
  out->most_height = options->height ? options->height : PH_MAX_IMAGE_SIDE;
  /* A single frame would vanish when the console came back, so it is drawn and left there. */
  out->interactive = options->frame_count != 1;
  if (options->path)
    return ph_fail(host, "fbdev writes no file: name a framebuffer with --set device=PATH");
  if (!output_switch(host, options, "status", &out->with_status) ||
      !output_switch(host, options, "mouse", &with_mouse) ||
      !output_switch(host, options, "console", &with_console) ||
      !framebuffer_open(host, &out->fb, device_path(options)) ||
      !choose_rotation(host, out, options) ||
      (out->interactive && !keyboard_open(host, &out->keys)) ||
      (with_console && !start_console(host, out)))
    return false;
  if (out->interactive && with_mouse) start_mice(host, out);
  take_screen(out);
  return true;
}

static bool close_fbdev(const ph_host *host, void *output) {
  (void)host;
  fbdev_output *out = output;
  console_close(&out->vt);
  give_screen_back(out);
  keyboard_close(&out->keys);
  mice_close(&out->pointing);
  framebuffer_close(&out->fb);
  bitmap_free(&out->shown.image);
  free(out);
  return true;
}

static void *open_fbdev(const ph_host *host, const ph_output_options *options) {
  fbdev_output *out = calloc(1, sizeof *out);
  if (out ? start(host, out, options) : ph_fail(host, "out of memory")) return out;
  if (out) close_fbdev(host, out);
  return nullptr;
}

static ph_surface surface_of_fbdev(void *output) {
  fbdev_output *out = output;
  bool is_free = may_draw(out);
  struct fb_var_screeninfo mode = out->fb.mode;
  if (is_free) framebuffer_mode_has_changed(&out->fb, &mode);
  bool is_on_its_side = out->fb.layout.quarter_turns % 2;
  return (ph_surface){.width = lesser(is_on_its_side ? mode.yres : mode.xres, out->most_width),
                      .height = lesser(is_on_its_side ? mode.xres : mode.yres, out->most_height),
                      .pixel_aspect = 1,
                      .interactive = out->interactive,
                      .busy = !is_free};
}

static bool present(const ph_host *host, void *output, const ph_frame *frame) {
  fbdev_output *out = output;
  if (!may_draw(out)) return true;
  if (!framebuffer_follow_mode(host, &out->fb)) return false;
  fit_pointer(out);
  return compositor_show(host, &out->shown, &out->fb, frame, out->with_status,
                         &out->pointing.pointer) &&
         keyboard_show_notice(host, &out->keys, out->fb.path, frame);
}

static size_t watch(void *output, ph_watch *watches, size_t capacity) {
  fbdev_output *out = output;
  size_t count = out->keys.is_open ? terminal_watch(&out->keys.tty, watches, capacity) : 0;
  if (out->vt.signals >= 0 && count < capacity)
    watches[count++] = (ph_watch){out->vt.signals, true, false};
  return count + mice_watch(&out->pointing, watches + count, capacity - count);
}

static bool next_key(fbdev_output *out, ph_event *event) {
  if (!keyboard_next_event(&out->keys, event)) return false;
  event->x *= (float)out->shown.frame.width;
  event->y *= (float)out->shown.frame.height;
  if (event->type == PH_EVENT_KEY && event->code >= PH_KEY_LEFT)
    event->shift |= console_shift_is_held(&out->vt);
  return true;
}

static bool next_gesture(fbdev_output *out, ph_event *event) {
  while (mice_next_event(&out->pointing, event)) {
    /* The mouse is another console's now, but a drag that began here must still end. */
    if (!may_draw(out) && event->type != PH_EVENT_RELEASE) continue;
    event->x -= (float)out->shown.frame.left;
    event->y -= (float)out->shown.frame.top;
    event->shift = console_shift_is_held(&out->vt);
    return true;
  }
  if (may_draw(out) && !out->owes_redraw)
    compositor_move_pointer(&out->shown, &out->fb, &out->pointing.pointer);
  return false;
}

static bool next_event(void *output, ph_event *event) {
  fbdev_output *out = output;
  if (console_has_hung_up(&out->vt)) {
    console_close(&out->vt);
    out->has_screen = false;
    out->has_said_quit = true;
    *event = (ph_event){.type = PH_EVENT_QUIT};
    return true;
  }
  if (console_serve_switches(&out->vt) && may_draw(out)) {
    framebuffer_wake(&out->fb);
    out->owes_redraw = true;
  }
  bool has_key = next_key(out, event);
  if (!out->has_screen && keyboard_is_in_foreground(&out->keys) && !out->has_said_quit) {
    take_screen(out);
    out->owes_redraw = true;
  }
  if (has_key || next_gesture(out, event)) return true;
  if (!out->owes_redraw) return false;
  out->owes_redraw = false;
  *event = (ph_event){.type = PH_EVENT_REDRAW};
  return true;
}

static void suspend(void *output) {
  fbdev_output *out = output;
  console_serve_switches(&out->vt);
  give_screen_back(out);
  if (out->keys.is_open) terminal_suspend(&out->keys.tty);
}

/* After `bg` the screen stays the shell's, and next_event takes it along with the keys. */
static void resume(void *output) {
  fbdev_output *out = output;
  if (out->keys.is_open) terminal_resume(&out->keys.tty);
  if (keyboard_is_in_foreground(&out->keys)) take_screen(out);
  out->owes_redraw = true;
}

static void rescue(void *output) {
  fbdev_output *out = output;
  int saved_errno = errno;
  give_screen_back(out);
  if (out->keys.is_open) terminal_rescue(&out->keys.tty);
  errno = saved_errno;
}

static const ph_output_functions functions = {
    open_fbdev, surface_of_fbdev, present, close_fbdev, watch, next_event, suspend, resume, rescue};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {{"device", nullptr},
                                            {"status", YES_OR_NO},
                                            {"mouse", YES_OR_NO},
                                            {"console", YES_OR_NO},
                                            {"rotate", ROTATIONS},
                                            {"touch-rotate", ROTATIONS},
                                            {0}};
  static const ph_output_settings settings = {known};
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_OUTPUT,
                                                   .name = "fbdev",
                                                   .summary = "Draws on a Linux framebuffer",
                                                   .functions = &functions,
                                                   .extension = find_extension};
