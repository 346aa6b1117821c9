#include "viewer/options.h"

#include <float.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "engine/core/pool.h"
#include "engine/scene/sections.h"
#include "viewer/destination.h"

static const char *const CHANNELS[] = {"color", "depth", "id", NULL};
static const char *const CPU_LEVELS[] = {"baseline", "avx2", "avx512", NULL};

#define AT(field) .offset = offsetof(options, field)

static const setting PROGRAM_KEYS[] = {
    {"hsr", SETTING_TEXT, AT(hsr)},
    {"compare", SETTING_TEXT, AT(compared_hsr)},
    {"output", SETTING_TEXT, AT(displays[0].output)},
    {"connect", SETTING_TEXT, AT(displays)},
    {"set", SETTING_TEXT, AT(output_settings)},
    {"size", SETTING_SIZE, AT(size), 1, PH_MAX_IMAGE_SIDE},
    {"channel", SETTING_CHOICE, AT(channel), .choices = CHANNELS},
    {"transparent", SETTING_SWITCH, AT(transparent)},
    {"frames", SETTING_COUNT, AT(frames), 1, 1e7},
    {"spin", SETTING_NUMBER, AT(spin), -DBL_MAX, DBL_MAX},
    {"camera", SETTING_TEXT, AT(camera)},
    {"head", SETTING_TEXT, AT(head)},
    {"confine", SETTING_SWITCH, AT(confine)},
    {"threads", SETTING_COUNT, AT(threads), 1, MAX_THREADS},
    {"cpu", SETTING_CHOICE, AT(cpu_level), .choices = CPU_LEVELS},
    {"stats", SETTING_SWITCH, AT(stats)},
    {"list-plugins", SETTING_SWITCH, AT(list_plugins)},
    {"list-options", SETTING_SWITCH, AT(list_options)},
    {"check-plugin", SETTING_TEXT, AT(checked_plugin)},
    {"check-timeout", SETTING_NUMBER, AT(check_seconds), 0.001, 86400},
    {"help", SETTING_SWITCH, AT(help)},
    {"version", SETTING_SWITCH, AT(version)},
    {0},
};

static const setting SHORT_KEYS[] = {
    {"o", SETTING_TEXT, AT(displays[0].path)},
    {"h", SETTING_SWITCH, AT(help)},
    {0},
};

const setting *const LONG_OPTIONS[] = {PROGRAM_KEYS, CAMERA_KEYS, SCENE_KEYS, NULL};
static const setting *const SHORT_OPTIONS[] = {SHORT_KEYS, NULL};

static bool add_output_setting(options *parsed, const char *value, failure *why) {
  if (value[0] == '=' || !strchr(value, '=')) return fail(why, "'%s' is not KEY=VALUE", value);
  if (parsed->output_setting_count == MAX_OUTPUT_SETTINGS) return fail(why, "given too often");
  parsed->output_settings[parsed->output_setting_count++] = value;
  return true;
}

static bool connect_display(options *parsed, const char *value, failure *why) {
  if (value[0] < '2' || value[0] > '0' + MAX_DISPLAYS || value[1] != '=' || !value[2])
    return fail(why, "'%s' is not N=FILE or N=OUTPUT, with N from 2 to %d", value, MAX_DISPLAYS);
  const char *name = value + 2;
  display_choice *chosen = &parsed->displays[value[0] - '1'];
  *chosen =
      is_picture_name(name) ? (display_choice){.path = name} : (display_choice){.output = name};
  return choose_output(chosen, why);
}

static bool compare(options *parsed, const char *value, failure *why) {
  const char *comma = strchr(value, ',');
  if (!comma || comma == value || !comma[1] || strchr(comma + 1, ','))
    return fail(why, "'%s' is not two backends, such as zbuffer,bsp", value);
  (void)snprintf(parsed->first_compared, sizeof parsed->first_compared, "%.*s",
                 (int)(comma - value), value);
  parsed->hsr = parsed->first_compared;
  parsed->compared_hsr = comma + 1;
  return true;
}

/* A bad value is found now, as bad usage, though it is used only when the scene has been read. */
static bool add_override(options *parsed, override given, failure *why) {
  if (parsed->override_count == MAX_OVERRIDES) return fail(why, "given too often");
  parsed->overrides[parsed->override_count++] = given;
  any_section trial;
  return setting_parse(given.key, given.value, &trial, why);
}

static bool store(options *parsed, override given, failure *why) {
  const char *name = given.key->name;
  if (given.table == CAMERA_KEYS || given.table == SCENE_KEYS)
    return add_override(parsed, given, why);
  if (*given.value && strcmp(name, "set") == 0) return add_output_setting(parsed, given.value, why);
  if (*given.value && strcmp(name, "connect") == 0)
    return connect_display(parsed, given.value, why);
  if (*given.value && strcmp(name, "compare") == 0) return compare(parsed, given.value, why);
  return setting_parse(given.key, given.value, parsed, why);
}

/* The key is NULL if there is none. "no-NAME" turns a switch off. */
static override find_option(const setting *const *tables, const char *name) {
  for (; *tables; tables++) {
    const setting *key = setting_named(*tables, name);
    if (key) return (override){*tables, key, key->type == SETTING_SWITCH ? "yes" : NULL};
    key = strncmp(name, "no-", 3) == 0 ? setting_named(*tables, name + 3) : NULL;
    if (key && key->type == SETTING_SWITCH) return (override){*tables, key, "no"};
  }
  return (override){0};
}

static bool unknown_option(const char *argument, const char *name, failure *why) {
  suggestion best = {.misspelt = name};
  for (const setting *const *table = LONG_OPTIONS; *table; table++) suggest_setting(&best, *table);
  if (!is_likely(&best)) return fail(why, "unknown option '%s'", argument);
  return fail(why, "unknown option '%s'; did you mean '--%s'?", argument, best.nearest);
}

/* Takes "--name value", "--name=value" or "-n value" from the front of *rest. */
static bool parse_option(options *parsed, char ***rest, failure *why) {
  const char *argument = *(*rest)++;
  int dashes = argument[1] == '-' ? 2 : 1;
  char name[64];
  (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(argument + dashes, "="),
                 argument + dashes);
  override given = find_option(dashes == 2 ? LONG_OPTIONS : SHORT_OPTIONS, name);
  if (!given.key) return unknown_option(argument, name, why);

  const char *equals = strchr(argument, '=');
  if (equals) given.value = equals + 1;
  if (!given.value) given.value = **rest && strncmp(**rest, "--", 2) != 0 ? *(*rest)++ : "";
  return store(parsed, given, why) || fail(why, "%.*s%s: %s", dashes, argument, name, why->text);
}

static bool check_together(const options *parsed, failure *why) {
  if (parsed->head && parsed->file && strcmp(parsed->head, "-") == 0 &&
      strcmp(parsed->file, "-") == 0)
    return fail(why, "the model and the head positions cannot both come from standard input");
  camera_settings trial = camera_defaults();
  for (size_t i = 0; i < parsed->override_count; i++) {
    override given = parsed->overrides[i];
    if (given.table == CAMERA_KEYS && !setting_parse(given.key, given.value, &trial, why))
      return false;
  }
  /* What the options leave out, a scene file may give. */
  return parsed->file && is_scene_file(parsed->file) ? camera_settings_check(&trial, why)
                                                     : camera_settings_check_whole(&trial, why);
}

bool options_parse(options *parsed, int argc, char **argv, failure *why) {
  *parsed = (options){.hsr = "zbuffer", .cpu_level = PH_CPU_AVX512, .check_seconds = 20};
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
  display_choice *first = &parsed->displays[0];
  if (!choose_output(first, why)) return false;
  if (is_same_file(first->path, parsed->file))
    return fail(why, "-o: '%s' is the file to be shown", first->path);
  if (!parsed->head) complete_turntable(first->path, &parsed->frames, &parsed->spin);
  if (first->path && !parsed->frames) parsed->frames = 1;
  return check_together(parsed, why);
}

bool options_adjust_scene(const options *parsed, scene *description, failure *why) {
  for (size_t i = 0; i < parsed->override_count; i++) {
    override given = parsed->overrides[i];
    if (given.table == SCENE_KEYS &&
        !setting_parse(given.key, given.value, &description->whole, why))
      return false;
  }
  scene_show_sky(description);
  return true;
}

bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why) {
  for (size_t i = 0; i < parsed->override_count; i++) {
    override given = parsed->overrides[i];
    if (given.table == CAMERA_KEYS &&
        !camera_settings_override(settings, given.key, given.value, why))
      return false;
  }
  return true;
}
