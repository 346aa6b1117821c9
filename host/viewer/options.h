/* The command line. */
#ifndef VIEWER_OPTIONS_H
#define VIEWER_OPTIONS_H

#include <limits.h>

#include "engine/scene/scene.h"
#include "viewer/destination.h"

enum { MAX_OUTPUT_SETTINGS = 32, MAX_OVERRIDES = 128 };

/* A key of a scene file, given as an option. */
typedef struct {
  const setting *table, *key;
  const char *value;
} override;

/* Strings point into argv or into the struct. Zero or NULL means "not given". */
typedef struct {
  const char *file, *hsr, *compared_hsr, *camera, *head, *checked_plugin;
  display_choice displays[MAX_DISPLAYS];
  uint32_t size[2], channel, frames, threads;
  uint32_t cpu_level; /* The highest to use. */
  double spin, check_seconds;
  bool transparent, confine, stats, list_plugins, list_options, help, version;

  const char *output_settings[MAX_OUTPUT_SETTINGS + 1];
  override overrides[MAX_OVERRIDES];
  size_t output_setting_count, override_count;
  char first_compared[PATH_MAX];
} options;

/* The tables of the long options, ending with NULL. Where a name is in several, the first has it. */
extern const setting *const LONG_OPTIONS[];

/* A failure is bad usage. */
bool options_parse(options *parsed, int argc, char **argv, failure *why);

/* Each lays the options over what the scene says. */
bool options_adjust_scene(const options *parsed, scene *description, failure *why);
bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why);

#endif
