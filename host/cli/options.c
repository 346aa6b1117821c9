#include "cli/options.h"

#include <float.h>
#include <pinhole/plugin.h>
#include <string.h>
#include <strings.h>

#include "core/pool.h"

static const char *const CHANNELS[] = {"color", "depth", "id", NULL};
static const char *const CPU_LEVELS[] = {"baseline", "avx2", "avx512", NULL};

#define AT(field) .offset = offsetof(options, field)

static const setting PROGRAM_KEYS[] = {
    {"hsr", SETTING_TEXT, AT(hsr)},
    {"output", SETTING_TEXT, AT(output)},
    {"size", SETTING_SIZE, AT(size), 1, PH_MAX_IMAGE_SIDE},
    {"channel", SETTING_CHOICE, AT(channel), .choices = CHANNELS},
    {"frames", SETTING_COUNT, AT(frames), 1, 1e7},
    {"spin", SETTING_NUMBER, AT(spin), -DBL_MAX, DBL_MAX},
    {"threads", SETTING_COUNT, AT(threads), 1, MAX_THREADS},
    {"cpu", SETTING_CHOICE, AT(cpu_level), .choices = CPU_LEVELS},
    {"set", SETTING_TEXT, AT(output_settings)},
    {"stats", SETTING_SWITCH, AT(stats)},
    {"list-plugins", SETTING_SWITCH, AT(list_plugins)},
    {"help", SETTING_SWITCH, AT(help)},
    {"version", SETTING_SWITCH, AT(version)},
    {0},
};

static const setting SHORT_KEYS[] = {
    {"o", SETTING_TEXT, AT(output_path)},
    {"h", SETTING_SWITCH, AT(help)},
    {0},
};

static bool add_output_setting(options *parsed, const char *value, failure *why) {
  if (value[0] == '=' || !strchr(value, '=')) return fail(why, "'%s' is not KEY=VALUE", value);
  if (parsed->output_setting_count == MAX_OUTPUT_SETTINGS) return fail(why, "given too often");
  parsed->output_settings[parsed->output_setting_count++] = value;
  return true;
}

static bool add_camera_option(options *parsed, const setting *key, const char *value,
                              failure *why) {
  if (parsed->camera_option_count == MAX_CAMERA_OPTIONS) return fail(why, "given too often");
  parsed->camera_options[parsed->camera_option_count++] = (camera_option){key, value};
  camera_settings trial = camera_defaults();
  return setting_parse(key, value, &trial, why);
}

static bool unknown_option(const char *argument, const char *name, failure *why) {
  suggestion best = {.misspelt = name};
  suggest_setting(&best, PROGRAM_KEYS);
  suggest_setting(&best, CAMERA_KEYS);
  return fail(why, "unknown option '%s'; did you mean '--%s'?", argument, best.nearest);
}

/* Takes "--name value", "--name=value" or "-n value" from the front of *rest. */
static bool parse_option(options *parsed, char ***rest, failure *why) {
  const char *argument = *(*rest)++;
  int dashes = argument[1] == '-' ? 2 : 1;
  char name[64];
  (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(argument + dashes, "="),
                 argument + dashes);
  const setting *camera_key = dashes == 2 ? setting_named(CAMERA_KEYS, name) : NULL;
  const setting *key =
      camera_key ? camera_key : setting_named(dashes == 2 ? PROGRAM_KEYS : SHORT_KEYS, name);
  if (!key) return unknown_option(argument, name, why);

  const char *value = strchr(argument, '=');
  if (value)
    value++;
  else if (key->type == SETTING_SWITCH)
    value = "yes";
  else
    value = **rest && strncmp(**rest, "--", 2) != 0 ? *(*rest)++ : "";

  bool ok = camera_key                  ? add_camera_option(parsed, key, value, why)
            : !strcmp(key->name, "set") ? add_output_setting(parsed, value, why)
                                        : setting_parse(key, value, parsed, why);
  return ok || fail(why, "%.*s%s: %s", dashes, argument, name, why->text);
}

static const char *output_for(const char *path) {
  if (!path) return "ascii";
  const char *suffix = strrchr(path, '.');
  return suffix && strcasecmp(suffix, ".txt") == 0 ? "ascii" : "image";
}

bool options_parse(options *parsed, int argc, char **argv, failure *why) {
  *parsed = (options){.hsr = "zbuffer", .cpu_level = PH_CPU_AVX512};
  bool only_files = false;
  for (char **rest = argv + (argc > 0); *rest;) {
    if (!only_files && strcmp(*rest, "--") == 0) {
      only_files = true;
      rest++;
    } else if (!only_files && (*rest)[0] == '-' && (*rest)[1]) {
      if (!parse_option(parsed, &rest, why)) return false;
    } else if (parsed->file) {
      return fail(why, "one file at a time: both '%s' and '%s' were given", parsed->file, *rest);
    } else {
      parsed->file = *rest++;
    }
  }
  if (!parsed->output) parsed->output = output_for(parsed->output_path);
  if (parsed->output_path && !parsed->frames) parsed->frames = 1;
  camera_settings trial = camera_defaults();
  return options_adjust_camera(parsed, &trial, why);
}

bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why) {
  for (size_t i = 0; i < parsed->camera_option_count; i++) {
    camera_option option = parsed->camera_options[i];
    if (!setting_parse(option.key, option.value, settings, why)) return false;
  }
  return camera_settings_check(settings, why);
}
