/* The command line. */
#ifndef HOST_CLI_OPTIONS_H
#define HOST_CLI_OPTIONS_H

#include "scene/camera_settings.h"

enum { MAX_OUTPUT_SETTINGS = 32, MAX_CAMERA_OPTIONS = 128 };

typedef struct {
  const setting *key;
  const char *value;
} camera_option;

/* Strings point into argv. Zero or NULL means "not given". */
typedef struct {
  const char *file, *hsr, *output, *output_path;
  uint32_t size[2], channel, frames, threads;
  uint32_t cpu_level; /* The highest to use. */
  double spin;
  bool stats, list_plugins, help, version;

  const char *output_settings[MAX_OUTPUT_SETTINGS + 1];
  camera_option camera_options[MAX_CAMERA_OPTIONS];
  size_t output_setting_count, camera_option_count;
} options;

/* A failure is bad usage. */
bool options_parse(options *parsed, int argc, char **argv, failure *why);

/* Lays the camera options over a camera of the scene. */
bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why);

#endif
