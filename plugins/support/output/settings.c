#include "support/output/settings.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const YES_OR_NO[] = {"yes", "no", nullptr};

const char *output_setting(const ph_output_options *options, const char *key) {
  const char *value = nullptr;
  size_t length = strlen(key);
  for (const char *const *pair = options->settings; pair && *pair; pair++)
    if (strncmp(*pair, key, length) == 0 && (*pair)[length] == '=') value = *pair + length + 1;
  return value;
}

static int index_among(const char *const *choices, const char *value) {
  for (int i = 0; choices[i]; i++)
    if (strcasecmp(choices[i], value) == 0) return i;
  return -1;
}

bool output_choice(const ph_host *host, const ph_output_options *options, const char *key,
                   const char *const *choices, int *index) {
  const char *value = output_setting(options, key);
  if (!value) return true;
  int found = index_among(choices, value);
  if (found >= 0) {
    *index = found;
    return true;
  }
  char list[256] = "";
  for (size_t i = 0, used = 0; choices[i]; i++, used = strlen(list))
    snprintf(list + used, sizeof list - used, "%s%s", i ? ", " : "", choices[i]);
  return ph_fail(host, "--set %s: '%s' is not one of %s", key, value, list);
}

bool output_switch(const ph_host *host, const ph_output_options *options, const char *key,
                   bool *is_on) {
  static const char *const off_then_on[] = {"no",   "yes", "off", "on",   "false",
                                            "true", "0",   "1",   nullptr};
  const char *value = output_setting(options, key);
  if (!value) return true;
  int found = index_among(off_then_on, value);
  if (found < 0) return ph_fail(host, "--set %s: '%s' is not yes or no", key, value);
  *is_on = found % 2 == 1;
  return true;
}

bool output_number(const ph_host *host, const ph_output_options *options, const char *key,
                   double least, double most, double *number) {
  const char *value = output_setting(options, key);
  if (!value) return true;
  char *end;
  double read = strtod(value, &end);
  if (end == value || *end || !(read >= least && read <= most))
    return ph_fail(host, "--set %s: '%s' is not a number from %g to %g", key, value, least, most);
  *number = read;
  return true;
}
