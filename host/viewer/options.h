/* What the user has asked for, and laying it over a scene. */
#ifndef VIEWER_OPTIONS_H
#define VIEWER_OPTIONS_H

#include <limits.h>

#include "engine/inspect/section.h"
#include "viewer/destination.h"

enum { MAX_OUTPUT_SETTINGS = 32, MAX_GIVEN_OPTIONS = 256, CONFIG_TEXT_SIZE = 2 * PATH_MAX };

typedef struct {
  const setting *table, *key;
  const char *value;
  bool is_default; /* From the config file. */
} given_option;

/* Strings point into argv or into the struct that was parsed. Zero or nullptr means "not given". */
typedef struct {
  char *const *files; /* And folders. */
  size_t file_count;
  const char *hsr, *compared_hsr, *camera, *head, *checked_plugin, *config;
  display_choice displays[MAX_DISPLAYS];
  uint32_t size[2], channel, frames, threads;
  uint32_t cpu_level; /* The highest to use. */
  double spin, check_seconds;
  section_plane section;
  triple color; /* Or UNSET. */
  bool transparent, confine, stats, axes, grid, labels, turntable, walk, no_config;
  bool info, json, list_plugins, list_options, help, version;

  /* The viewer changes these in its copies. */
  const char *file; /* At first, the first one named. */
  size_t file_index;
  triple turned_up; /* A bare model's up axis as a key has set it, or UNSET. */

  const char *output_settings[MAX_OUTPUT_SETTINGS + 1];
  given_option given[MAX_GIVEN_OPTIONS]; /* Those that were typed come first. */
  size_t output_setting_count, given_count, config_text_size;
  char first_compared[PATH_MAX], config_text[CONFIG_TEXT_SIZE];
} options;

/* The last one of that name, typed or from the config file; or nullptr. */
const given_option *options_find(const options *parsed, const char *name);
bool options_was_typed(const options *parsed, const char *name);

/* A copy with nothing about cameras or looks, to load a model as it is. */
options options_without_view(const options *parsed);

/* Each lays the options over what the scene says. A scene file is spared the config file's. */
bool options_adjust_scene(const options *parsed, scene *description, failure *why);
bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why);

#endif
