#include "viewer/command_line.h"

#include <common/path.h>
#include <stdlib.h>
#include <string.h>

#include "engine/scene/sections.h"
#include "viewer/config.h"
#include "viewer/option_table.h"

/* Takes "--name value", "--name=value" or "-n value" from the front of *rest. */
static bool parse_option(options *parsed, char ***rest, failure *why) {
  const char *argument = *(*rest)++;
  int dashes = argument[1] == '-' ? 2 : 1;
  char name[64];
  (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(argument + dashes, "="),
                 argument + dashes);
  given_option given = find_option(dashes == 2 ? LONG_OPTIONS : SHORT_OPTIONS, name);
  if (!given.key) return fail_for_unknown_option(argument, name, why);

  const char *equals = strchr(argument, '=');
  if (equals) given.value = equals + 1;
  if (!given.value) given.value = **rest && strncmp(**rest, "--", 2) != 0 ? *(*rest)++ : "";
  return store_option(parsed, given, why) ||
         fail(why, "%.*s%s: %s", dashes, argument, name, why->text);
}

static bool has_typed_setting(const options *parsed, const char *pair) {
  size_t length = strcspn(pair, "=") + 1;
  for (const given_option *given = parsed->given; given < parsed->given + parsed->given_count;
       given++)
    if (!given->is_default && strcmp(given->key->name, "set") == 0 &&
        strncmp(given->value, pair, length) == 0)
      return true;
  return false;
}

static bool is_overruled(const options *parsed, given_option given) {
  const char *name = given.key->name;
  if (strcmp(name, "set") == 0) return has_typed_setting(parsed, given.value);
  return options_was_typed(parsed, name) ||
         (strcmp(name, "hsr") == 0 && options_was_typed(parsed, "compare")) ||
         (strcmp(name, "output") == 0 && parsed->displays[0].path);
}

static bool check_default(given_option given, failure *why) {
  static const char *const for_one_run[] = {
      "info",   "help",      "version", "list-plugins", "list-options", "check-plugin",
      "config", "no-config", "connect", "compare",      "camera",       "head"};
  const char *name = given.key->name;
  for (size_t i = 0; i < sizeof for_one_run / sizeof *for_one_run; i++)
    if (strcmp(name, for_one_run[i]) == 0) return fail(why, "it belongs on the command line");
  bool is_plugin = strcmp(name, "hsr") == 0 || strcmp(name, "output") == 0;
  return !is_plugin || (!strchr(given.value, '/') && !has_extension(given.value, ".so")) ||
         fail(why, "name a plugin from --list-plugins: a path belongs on the command line");
}

/* A path is from the config file's folder, or from the home folder after "~/". */
static const char *keep_value(options *parsed, given_option given, const char *file) {
  const char *value = given.value, *home = getenv("HOME"), *folder = "";
  size_t length = 0;
  if (given.key->type == SETTING_PATH && strncmp(value, "~/", 2) == 0 && home) {
    length = strlen(folder = home);
    value++;
  } else if (given.key->type == SETTING_PATH && *value && *value != '/') {
    length = folder_length(folder = file);
  }
  char *kept = parsed->config_text + parsed->config_text_size;
  size_t room = sizeof parsed->config_text - parsed->config_text_size;
  size_t size = (size_t)snprintf(kept, room, "%.*s%s", (int)length, folder, value) + 1;
  if (size > room) return nullptr;
  parsed->config_text_size += size;
  return kept;
}

/* One that does not apply to this run is checked all the same. */
static bool take_default(void *context, const config_entry *entry, failure *why) {
  options *parsed = context, trial = {0};
  given_option given = find_option(LONG_OPTIONS, entry->name);
  if (!given.key) return fail_for_unknown_option(entry->name, entry->name, why);
  if (entry->value || !given.value) given.value = entry->value ? entry->value : "";
  given.is_default = true;
  if (!check_default(given, why)) return fail(why, "%s: %s", given.key->name, why->text);
  given.value = keep_value(parsed, given, entry->file);
  if (!given.value) return fail(why, "the file's values are too long");
  bool applies = entry->scope != (parsed->displays[0].path ? CONFIG_LIVE : CONFIG_FILES) &&
                 !is_overruled(parsed, given);
  return store_option(applies ? parsed : &trial, given, why) ||
         fail(why, "%s: %s", given.key->name, why->text);
}

static bool check_files(const options *parsed, failure *why) {
  bool head_is_input = parsed->head && strcmp(parsed->head, "-") == 0;
  if (parsed->checked_plugin && parsed->file_count > 1)
    return fail(why, "--check-plugin takes one model as a sample");
  for (size_t i = 0; i < parsed->file_count; i++) {
    bool is_input = strcmp(parsed->files[i], "-") == 0;
    if (is_input && head_is_input)
      return fail(why, "the model and the head positions cannot both come from standard input");
    if ((is_input || head_is_input) && parsed->file_count > 1)
      return fail(why, "standard input can be read only once, so give one model with it");
    if (is_same_file(parsed->displays[0].path, parsed->files[i]))
      return fail(why, "-o: '%s' is the file to be shown", parsed->displays[0].path);
  }
  return true;
}

static bool check_camera(const options *parsed, failure *why) {
  camera_settings trial = camera_defaults();
  for (const given_option *given = parsed->given; given < parsed->given + parsed->given_count;
       given++)
    if (given->table == CAMERA_KEYS && !given->is_default &&
        !setting_parse(given->key, given->value, &trial, why))
      return false;
  /* What the options leave out, a scene file or the config file may give. */
  bool may_be_completed = parsed->config_text_size > 0;
  for (size_t i = 0; i < parsed->file_count; i++)
    may_be_completed |= is_scene_file(parsed->files[i]);
  return may_be_completed ? camera_settings_check(&trial, why)
                          : camera_settings_check_whole(&trial, why);
}

static bool parse_arguments(options *parsed, char **arguments, failure *why) {
  bool only_files = false;
  parsed->files = arguments;
  for (char **rest = arguments; *rest;) {
    if (!only_files && strcmp(*rest, "--") == 0) {
      only_files = true;
      rest++;
    } else if (!only_files && (*rest)[0] == '-' && (*rest)[1]) {
      if (!parse_option(parsed, &rest, why)) return false;
    } else {
      arguments[parsed->file_count++] = *rest++;
    }
  }
  parsed->file = parsed->file_count ? arguments[0] : nullptr;
  return true;
}

static bool wants_config(const options *parsed) {
  return !parsed->no_config && !parsed->help && !parsed->version && !parsed->list_options &&
         !parsed->list_plugins && !parsed->checked_plugin;
}

bool options_parse(options *parsed, int argc, char **argv, failure *why) {
  *parsed = (options){.hsr = "zbuffer",
                      .cpu_level = PH_CPU_AVX512,
                      .check_seconds = 20,
                      .color = UNSET_TRIPLE,
                      .turned_up = UNSET_TRIPLE};
  if (!parse_arguments(parsed, argv + (argc > 0), why) ||
      (wants_config(parsed) && !config_read(parsed->config, take_default, parsed, why)))
    return false;
  display_choice *first = &parsed->displays[0];
  if (!choose_output(first, parsed->output_settings, why)) return false;
  bool is_held_still = parsed->spin == 0 && options_find(parsed, "spin");
  if (!parsed->head && !is_held_still)
    complete_turntable(first->path, parsed->output_settings, &parsed->frames, &parsed->spin);
  if (first->path && !parsed->frames && !parsed->head) parsed->frames = 1;
  return check_files(parsed, why) && check_camera(parsed, why);
}
