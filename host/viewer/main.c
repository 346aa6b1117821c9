#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "viewer/about.h"
#include "viewer/command_line.h"
#include "viewer/each_file.h"
#include "viewer/messages.h"

enum { EXIT_USAGE = 2 };

static bool print(void (*about)(void), failure *why) {
  about();
  return (fflush(stdout) == 0 && !ferror(stdout)) ||
         fail(why, "standard output: %s", strerror(errno));
}

static int bad_usage(const failure *why) {
  message("%s (see --help)", why->text);
  return EXIT_USAGE;
}

static int exit_status(bool ok, const failure *why) {
  if (!ok) message("%s", why->text);
  return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int take_files(const options *asked, model_list *models) {
  failure why;
  if (!model_list_gather(models, asked, &why)) return exit_status(false, &why);
  if (!check_picture_names(asked, models, &why)) return bad_usage(&why);
  return exit_status((asked->info ? describe_each_file : view_each_file)(asked, models, &why),
                     &why);
}

int main(int argc, char **argv) {
  options asked;
  failure why;
  if (!options_parse(&asked, argc, argv, &why)) return bad_usage(&why);
  void (*about)(void) = asked.help           ? print_help
                        : asked.version      ? print_version
                        : asked.list_options ? print_options
                        : asked.list_plugins ? print_plugins
                                             : nullptr;
  if (about) return exit_status(print(about, &why), &why);
  if (asked.checked_plugin) return exit_status(check_plugin(&asked, &why), &why);
  model_list models;
  int status = take_files(&asked, &models);
  model_list_free(&models);
  return status;
}
