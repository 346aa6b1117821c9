#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "viewer/about.h"
#include "viewer/messages.h"
#include "viewer/run.h"
#include "viewer/signals.h"

enum { EXIT_USAGE = 2 };

static bool print(void (*about)(void), failure *why) {
  about();
  return (fflush(stdout) == 0 && !ferror(stdout)) ||
         fail(why, "standard output: %s", strerror(errno));
}

static bool view(const options *asked, failure *why) {
  if (!signals_install(why)) return false;
  session s;
  bool ok = session_open(&s, asked, why) &&
            (display_surface(&s.out).interactive ? run_interactive(&s, why) : run_batch(&s, why));
  if (ok && asked->stats && s.hsr.prepared)
    stats_print(&s.figures, &s.hsr, &s.lent.host, s.shown->load_ms, &s.frames);
  session_close(&s);
  signals_exit_if_asked();
  return ok;
}

int main(int argc, char **argv) {
  options asked;
  failure why;
  if (!options_parse(&asked, argc, argv, &why)) {
    message("%s (see --help)", why.text);
    return EXIT_USAGE;
  }
  bool ok = asked.help             ? print(print_help, &why)
            : asked.version        ? print(print_version, &why)
            : asked.list_options   ? print(print_options, &why)
            : asked.list_plugins   ? print(print_plugins, &why)
            : asked.checked_plugin ? check_plugin(&asked, &why)
                                   : view(&asked, &why);
  if (!ok) message("%s", why.text);
  return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
