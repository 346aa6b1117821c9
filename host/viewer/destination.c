#include "viewer/destination.h"

#include <common/path.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

static bool is_image_name(const char *path) {
  static const char *const suffixes[] = {".png", ".jpg", ".jpeg", ".gif", ".ppm", ".pfm"};
  for (size_t i = 0; i < sizeof suffixes / sizeof *suffixes; i++)
    if (has_extension(path, suffixes[i])) return true;
  return false;
}

bool is_stream(const char *path) {
  struct stat about;
  return strcmp(path, "-") == 0 || strncmp(path, "/dev/", 5) == 0 ||
         (stat(path, &about) == 0 && !S_ISREG(about.st_mode));
}

bool is_picture_name(const char *name) { return strchr(name, '.') && !has_extension(name, ".so"); }

/* Other people's outputs make their own rules. */
static bool check_output(const char *output, const char *path, failure *why) {
  bool is_text = strcmp(output, "ascii") == 0 || strcmp(output, "chafa") == 0;
  if (is_text && path && is_image_name(path))
    return fail(why, "the %s output writes text, not an image such as '%s'", output, path);
  if (is_image_name(output) || has_extension(output, ".txt"))
    return fail(why, "--output names a plugin: for a file, write -o %s", output);
  if (strcmp(output, "null") == 0 && path)
    return fail(why, "the null output discards its frames, so '%s' would not be written", path);
  return true;
}

/* The last --set format, or nullptr. It counts for a name that gives none. */
static const char *format_among(const char *const *settings) {
  static const char key[] = "format=";
  const char *format = nullptr;
  for (; *settings; settings++)
    if (strncmp(*settings, key, strlen(key)) == 0) format = *settings + strlen(key);
  return format;
}

bool choose_output(display_choice *chosen, const char *const *settings, failure *why) {
  const char *path = chosen->path;
  if (chosen->output) return check_output(chosen->output, path, why);
  bool is_text = !path || has_extension(path, ".txt");
  chosen->may_be_pixels = !path;
  chosen->output = is_text ? "ascii" : "image";
  return is_text || is_image_name(path) || is_stream(path) || format_among(settings) ||
         fail(why, "%s: unknown format: end the name with .png, .jpg, .gif, .ppm, .pfm or .txt",
              path);
}

void complete_turntable(const char *path, const char *const *settings, uint32_t *frames,
                        double *spin) {
  enum { MOST_FRAMES = 3600 };
  const char *format =
      path && is_image_name(path) ? extension_of(path) + 1 : format_among(settings);
  if (!path || !format || strcasecmp(format, "gif") != 0) return;
  if (*frames > 1 && *spin == 0) *spin = 360.0 / *frames;
  if (*frames == 0 && *spin != 0) *frames = (uint32_t)fmin(round(360 / fabs(*spin)), MOST_FRAMES);
}

bool is_same_file(const char *a, const char *b) {
  struct stat first, second;
  return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
