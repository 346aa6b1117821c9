/* The rules of pinhole/plugin/output.h. What reaches the screen or the file is not looked at. */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "check/output_run.h"
#include "engine/core/thread.h"

static const char NOT_OPEN[] = "it does not open here";

/* Any options may be refused, with a message. */
static bool shows(candidate *c, ph_output_options wanted, const char *status, const char *overlay,
                  failure *why) {
  output_run run;
  bool ok = output_run_open(&run, c, wanted, why);
  for (uint32_t i = 0; ok && run.handle && i < wanted.frame_count; i++)
    ok = output_run_frame(&run, status, overlay, why);
  return output_run_close(&run, ok, why);
}

static bool opens(candidate *c, const char *const *settings, failure *why) {
  output_run run;
  bool ok =
      output_run_open(&run, c, (ph_output_options){.frame_count = 1, .settings = settings}, why) &&
      run.handle && output_run_frame(&run, nullptr, nullptr, why);
  return output_run_close(&run, ok, why);
}

static bool check_one_frame(candidate *c, failure *why) { return opens(c, nullptr, why); }

static bool check_options(candidate *c, failure *why) {
  static const ph_output_options tried[] = {
      {.width = 1, .height = 1, .frame_count = 1},
      {.width = 37, .height = 3, .frame_count = 3},
      {.width = 2, .height = 41, .frame_count = 1, .transparent = true},
      {.width = 30, .height = 20, .frame_count = 1, .channel = PH_CHANNEL_DEPTH},
      {.width = 30, .height = 20, .frame_count = 1, .channel = PH_CHANNEL_ID}};
  if (!opens(c, nullptr, why)) return skip(c, NOT_OPEN, why);
  for (const ph_output_options *o = tried; o < tried + sizeof tried / sizeof *tried; o++)
    if (!shows(c, *o, "a status: 5 \xc2\xb5m, 100%s", "an\n\noverlay, wider than the frame", why))
      return fail(why, "%u frames of %ux%u, channel %u: %s", o->frame_count, o->width, o->height,
                  o->channel, why->text);
  return true;
}

static bool check_unknown_settings(candidate *c, failure *why) {
  const char *settings[MAX_OUTPUT_SETTINGS + 3] = {"of-another-plugin=7", "empty="};
  memcpy(settings + 2, c->asked->output_settings, sizeof c->asked->output_settings);
  return opens(c, nullptr, why) ? opens(c, settings, why) : skip(c, NOT_OPEN, why);
}

static bool check_bad_path(candidate *c, failure *why) {
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/missing/frame.png", c->scratch);
  ph_output_options wanted = {.path = path, .width = 8, .height = 8, .frame_count = 1};
  return shows(c, wanted, nullptr, nullptr, why) || strstr(why->text, " failed: ");
}

/* The first time, a library may open something that it keeps. */
static bool check_descriptors(candidate *c, failure *why) {
  if (!opens(c, nullptr, why)) return skip(c, NOT_OPEN, why);
  size_t before = count_entries("/proc/self/fd");
  if (!opens(c, nullptr, why)) return false;
  if (fcntl(STDOUT_FILENO, F_GETFD) < 0) return fail(why, "it closed standard output");
  return count_entries("/proc/self/fd") == before || fail(why, "a descriptor stays open");
}

typedef struct {
  int master;
  atomic_bool is_done;
} far_end;

static void *drain(void *argument) {
  far_end *far = argument;
  char bytes[4096];
  while (!far->is_done)
    if (poll(&(struct pollfd){.fd = far->master, .events = POLLIN}, 1, 10) > 0 &&
        read(far->master, bytes, sizeof bytes) <= 0)
      break;
  return nullptr;
}

static bool has_modes(const struct termios *before, const char *after, failure *why) {
  struct termios now;
  if (tcgetattr(STDIN_FILENO, &now) != 0 || now.c_iflag != before->c_iflag ||
      now.c_oflag != before->c_oflag || now.c_lflag != before->c_lflag)
    return fail(why, "after %s, the terminal's modes are not as they were", after);
  return !(fcntl(STDIN_FILENO, F_GETFL) & O_NONBLOCK) ||
         fail(why, "after %s, the terminal is left non-blocking", after);
}

typedef enum { BY_CLOSING, BY_SUSPENDING, BY_RESCUE } way_out;

static bool runs_on_terminal(candidate *c, int master, way_out way, failure *why) {
  static const char typed[] = "x\033[A\033[<0;3;2M\033[<0;3;2m\xc3\xa4\xff\n";
  struct termios before;
  output_run run;
  tcgetattr(STDIN_FILENO, &before);
  if (!output_run_open(&run, c, (ph_output_options){0}, why)) return false;
  if (!run.handle) return skip(c, NOT_OPEN, why);
  const ph_output_functions *f = run.functions;
  if (!f->surface(run.handle).interactive)
    return output_run_close(&run, true, why) && skip(c, "it is not interactive", why);

  bool ok = output_run_events(&run, why) && output_run_frame(&run, "status", "help", why) &&
            write(master, typed, sizeof typed - 1) > 0 && output_run_events(&run, why);
  if (ok && way == BY_RESCUE) {
    if (f->rescue) f->rescue(run.handle);
    ok = has_modes(&before, "rescue", why);
  }
  if (ok && way == BY_SUSPENDING) {
    if (f->suspend) f->suspend(run.handle);
    ok = has_modes(&before, "suspend", why);
    if (f->resume) f->resume(run.handle);
    ok = ok && output_run_events(&run, why) && output_run_frame(&run, nullptr, nullptr, why);
  }
  return output_run_close(&run, ok, why) && has_modes(&before, "close", why);
}

static bool on_terminal(candidate *c, way_out way, failure *why) {
  int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  int own = master >= 0 && unlockpt(master) == 0 ? open(ptsname(master), O_RDWR | O_CLOEXEC) : -1;
  pthread_t reader;
  far_end far = {.master = master};
  if (own < 0 || !start_thread(&reader, drain, &far))
    return skip(c, "there is no pseudo-terminal", why);
  ioctl(master, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80});
  setenv("TERM", "xterm-256color", true);
  dup2(own, STDIN_FILENO);
  dup2(own, STDOUT_FILENO);
  bool ok = runs_on_terminal(c, master, way, why);
  (void)fflush(stdout);
  far.is_done = true;
  pthread_join(reader, nullptr);
  return ok;
}

static bool check_closing(candidate *c, failure *why) { return on_terminal(c, BY_CLOSING, why); }
static bool check_suspend(candidate *c, failure *why) { return on_terminal(c, BY_SUSPENDING, why); }
static bool check_rescue(candidate *c, failure *why) { return on_terminal(c, BY_RESCUE, why); }

const plugin_case OUTPUT_CASES[] = {
    {"it opens, takes a frame and closes", check_one_frame},
    {"each size and channel is taken, or refused with a message", check_options},
    {"unknown settings are ignored", check_unknown_settings},
    {"a path that cannot be written gets a message", check_bad_path},
    {"closing leaves no descriptor open", check_descriptors},
    {"events never block, and closing gives the terminal back", check_closing},
    {"suspending gives the terminal back", check_suspend},
    {"the rescue gives the terminal back", check_rescue},
    {0},
};
