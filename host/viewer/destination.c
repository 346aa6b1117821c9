#include "viewer/destination.h"

#include <common/path.h>
#include <string.h>
#include <sys/stat.h>

static bool is_image_name(const char *path) {
  return has_extension(path, ".png") || has_extension(path, ".ppm") || has_extension(path, ".pfm");
}

static bool is_stream(const char *path) {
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

bool choose_output(display_choice *chosen, failure *why) {
  const char *path = chosen->path;
  if (chosen->output) return check_output(chosen->output, path, why);
  bool is_text = !path || has_extension(path, ".txt");
  chosen->output = is_text ? "ascii" : "image";
  return is_text || is_image_name(path) || is_stream(path) ||
         fail(why, "%s: unknown format: end the name with .png, .ppm, .pfm or .txt", path);
}

bool is_same_file(const char *a, const char *b) {
  struct stat first, second;
  return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
