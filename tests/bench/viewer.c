#include "bench/viewer.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/figures.h"
#include "engine/core/clock.h"
#include "support/files.h"

static file_path log_path(void) { return scratch_path("log"); }

static char *read_log(void) {
  char *log = read_whole_file(log_path().text, nullptr);
  if (!log) give_up("cannot read %s", log_path().text);
  return log;
}

process_cost run_command(const char *const *command) {
  int log = open(log_path().text, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  if (log < 0) give_up("cannot write %s", log_path().text);
  double start = now_ms();
  pid_t child = fork();
  if (child == 0) {
    dup2(log, STDOUT_FILENO);
    dup2(log, STDERR_FILENO);
    execvp(command[0], (char *const *)command);
    perror("cannot run it");
    _exit(1);
  }
  int status;
  struct rusage usage;
  if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
    give_up("%s failed: %s", command[0], read_log());
  double user_ms = (double)usage.ru_utime.tv_sec * 1e3 + (double)usage.ru_utime.tv_usec / 1e3;
  process_cost cost = {now_ms() - start, user_ms, 1024.0 * (double)usage.ru_maxrss};
  close(log);
  return cost;
}

static void append(const char **command, size_t *count, const char *const *words) {
  for (; words && *words; words++) command[(*count)++] = *words;
}

static process_cost run(const char *backend, const turntable *work, const char *const *output) {
  file_path program = built_path("pinhole");
  phrase size = formatted("%ux%u", work->width, work->height);
  phrase eye = formatted("0,%g,%g", EYE_HEIGHT, EYE_RADIUS), fov = formatted("%g", FOV_DEGREES);
  phrase spin = formatted("%g", SPIN_DEGREES), threads = formatted("%u", work->threads);
  phrase samples = formatted("%u", greater(work->samples, 1U));
  const char *command[48] = {};
  size_t count = 0;
  append(command, &count,
         WORDS(program.text, work->path, "--no-config", "--hsr", backend, "--size", size.text,
               "--eye", eye.text, "--target", "0,0,0", "--fov", fov.text, "--spin", spin.text,
               "--threads", threads.text, "--samples", samples.text, "--stats"));
  append(command, &count, work->options);
  append(command, &count, output);
  return run_command(command);
}

static double json_number(const char *json, const char *name) {
  phrase key = formatted("\"%s\":", name);
  const char *found = strstr(json, key.text);
  if (!found) give_up("--stats gives no %s: %s", name, json);
  return strtod(found + strlen(key.text), nullptr);
}

viewer_stats run_viewer(const char *backend, const turntable *work) {
  phrase frames = formatted("%u", work->frames);
  process_cost cost = run(backend, work, WORDS("--output", "null", "--frames", frames.text));
  char *json = read_log();
  viewer_stats stats = {json_number(json, "triangles"),
                        json_number(json, "load_ms"),
                        json_number(json, "prepare_ms"),
                        json_number(json, "frame_ms"),
                        cost.user_ms,
                        cost.peak_bytes};
  free(json);
  return stats;
}

/* The last bytes of a Netpbm file are its pixels. */
static void read_pixels(const char *path, const char *magic, const turntable *work, void *pixels,
                        size_t pixel_size) {
  size_t size, picture_size = (size_t)work->width * work->height * pixel_size;
  char *file = read_whole_file(path, &size);
  phrase header = formatted("%s\n%u %u\n", magic, work->width, work->height);
  if (!file || size < picture_size || strncmp(file, header.text, strlen(header.text)) != 0)
    give_up("%s is no picture of %ux%u", path, work->width, work->height);
  memcpy(pixels, file + size - picture_size, picture_size);
  free(file);
}

void viewer_distances(const char *backend, const turntable *work, float *distances) {
  file_path path = scratch_path("depth.pfm");
  run(backend, work, WORDS("--channel", "depth", "-o", path.text));
  read_pixels(path.text, "Pf", work, distances, sizeof *distances);
}

void viewer_colors(const char *backend, const turntable *work, uint8_t (*colors)[3]) {
  file_path path = scratch_path("colors.ppm");
  run(backend, work, WORDS("--background", "black", "-o", path.text));
  read_pixels(path.text, "P6", work, colors, sizeof *colors);
}
