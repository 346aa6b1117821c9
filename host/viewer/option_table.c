#include "viewer/option_table.h"

#include <common/text_number.h>
#include <float.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "engine/core/pool.h"
#include "engine/scene/sections.h"

static const char *const CHANNELS[] = {"color", "depth", "id", "normal", nullptr};
static const char *const CPU_LEVELS[] = {"baseline", "avx2", "avx512", nullptr};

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
    {"section", SETTING_TEXT, AT(section)},
    {"color", SETTING_COLOR, AT(color)},
    {"axes", SETTING_SWITCH, AT(axes)},
    {"grid", SETTING_SWITCH, AT(grid)},
    {"labels", SETTING_SWITCH, AT(labels)},
    {"turntable", SETTING_SWITCH, AT(turntable)},
    {"walk", SETTING_SWITCH, AT(walk)},
    {"threads", SETTING_COUNT, AT(threads), 1, MAX_THREADS},
    {"cpu", SETTING_CHOICE, AT(cpu_level), .choices = CPU_LEVELS},
    {"stats", SETTING_SWITCH, AT(stats)},
    {"info", SETTING_SWITCH, AT(info)},
    {"json", SETTING_SWITCH, AT(json)},
    {"config", SETTING_PATH, AT(config)},
    {"no-config", SETTING_SWITCH, AT(no_config)},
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

const setting *const LONG_OPTIONS[] = {PROGRAM_KEYS, CAMERA_KEYS, SCENE_KEYS, nullptr};
const setting *const SHORT_OPTIONS[] = {SHORT_KEYS, nullptr};

given_option find_option(const setting *const *tables, const char *name) {
  for (; *tables; tables++) {
    const setting *key = setting_named(*tables, name);
    if (key)
      return (given_option){*tables, key, .value = key->type == SETTING_SWITCH ? "yes" : nullptr};
    key = strncmp(name, "no-", 3) == 0 ? setting_named(*tables, name + 3) : nullptr;
    if (key && key->type == SETTING_SWITCH) return (given_option){*tables, key, .value = "no"};
  }
  return (given_option){0};
}

bool fail_for_unknown_option(const char *argument, const char *name, failure *why) {
  suggestion best = {.misspelt = name};
  for (const setting *const *table = LONG_OPTIONS; *table; table++) suggest_setting(&best, *table);
  if (!is_likely(&best)) return fail(why, "unknown option '%s'", argument);
  return fail(why, "unknown option '%s'; did you mean '%s%s'?", argument,
              argument[0] == '-' ? "--" : "", best.nearest);
}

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
  return choose_output(chosen, parsed->output_settings, why);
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

/* "-z=0.2" cuts away where -z is above 0.2. */
static bool set_section(options *parsed, const char *value, failure *why) {
  static const setting as_number = {"section", SETTING_NUMBER, 0,     -DBL_MAX,
                                    DBL_MAX,   false,          false, nullptr};
  const char *axis = value + (*value == '-' || *value == '+');
  int letter = (uint8_t)text_lower(*axis);
  const char *rest = *axis ? axis + 1 + strspn(axis + 1, " ") : axis;
  parsed->section = (section_plane){0};
  if (same_word(value, "none")) return true;
  if (letter < 'x' || letter > 'z' || (*rest && *rest != '='))
    return fail(why, "'%s' is not a plane, such as z=0.2, -x=5, or y for the middle", value);
  double offset = UNSET;
  if (*rest && !setting_parse(&as_number, rest + 1, &offset, why)) return false;
  int side = *value == '-' ? -1 : 1;
  parsed->section = (section_plane){side, (uint32_t)(letter - 'x'), side * offset};
  return true;
}

bool store_option(options *parsed, given_option given, failure *why) {
  static const struct {
    const char *name;
    bool (*store)(options *parsed, const char *value, failure *why);
  } special[] = {{"set", add_output_setting},
                 {"connect", connect_display},
                 {"compare", compare},
                 {"section", set_section}};
  if (parsed->given_count == MAX_GIVEN_OPTIONS) return fail(why, "there are too many options");
  parsed->given[parsed->given_count++] = given;
  /* A bad value is found now, as bad usage, though it is used only when the scene has been read. */
  any_section trial;
  if (is_scene_key(given)) return setting_parse(given.key, given.value, &trial, why);
  for (size_t i = 0; *given.value && i < sizeof special / sizeof *special; i++)
    if (strcmp(given.key->name, special[i].name) == 0)
      return special[i].store(parsed, given.value, why);
  return setting_parse(given.key, given.value, parsed, why);
}

bool is_scene_key(given_option given) {
  return given.table == CAMERA_KEYS || given.table == SCENE_KEYS;
}
