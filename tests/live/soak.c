/* Many swaps and reloads, after which the viewer holds what it held before. Under ASan, memory that
 * has leaked makes it exit with a failure. $SOAK_STEPS says how many: see `make soak`. */
#include <dirent.h>
#include <sys/stat.h>

#include "stage.h"

TestSuite(soak, .init = set_stage, .fini = session_end);

typedef struct {
  size_t descriptors, threads, watches, mapped_files, mappings, mapped_kib;
} holdings;

static size_t count_in_folder(const char *name) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", current.viewer, name);
  DIR *listing = opendir(path);
  cr_assert(listing);
  size_t count = 0;
  while (readdir(listing)) count++;
  closedir(listing);
  return count;
}

static size_t count_lines(const char *name, const char *text) {
  char path[64], line[512];
  snprintf(path, sizeof path, "/proc/%d/%s", current.viewer, name);
  FILE *file = fopen(path, "r");
  size_t count = 0;
  while (file && fgets(line, sizeof line, file)) count += strstr(line, text) != nullptr;
  if (file) fclose(file);
  return count;
}

static size_t mapped_kib(void) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/statm", current.viewer);
  FILE *file = fopen(path, "r");
  char pages[64];
  cr_assert(file && fgets(pages, sizeof pages, file));
  fclose(file);
  return strtoul(pages, nullptr, 10) * (getpagesize() / 1024);
}

static holdings take_stock(void) {
  WAIT_UNTIL(status_has("? help") && backend_is_ready("version"));
  holdings held = {count_in_folder("fd"),     count_in_folder("task"),   0,
                   count_lines("maps", " /"), count_lines("maps", "\n"), mapped_kib()};
  for (int fd = 0; fd < 64; fd++) {
    char name[32];
    snprintf(name, sizeof name, "fdinfo/%d", fd);
    held.watches += count_lines(name, "inotify wd");
  }
  return held;
}

static void press_o(bool to_blocks) {
  size_t clears = times_received("\033[?1049h");
  session_type("o");
  WAIT_UNTIL(times_received("\033[?1049h") > clears && status_has("version") &&
             (strchr(session_picture().text, '?') != nullptr) == to_blocks);
}

enum { STEPS_A_ROUND = 13 };

/* Six swaps of the backend, two of the output, three reloads, and two that fail. */
static void go_round(int round) {
  static const char *const backends[] = {"zbuffer", "bsp",    "raycast",
                                         "painter", "proven", "version"};
  for (size_t i = 0; i < sizeof backends / sizeof *backends; i++) {
    session_type("\t");
    WAIT_UNTIL(backend_is_ready(backends[i]));
  }
  press_o(true);
  press_o(false);

  plugin_file half = faulty_plugin("hsr", "half");
  half.size /= 2;
  overwrite_with("mine.so", half);
  WAIT_UNTIL(status_has("incomplete"));
  char name[32];
  snprintf(name, sizeof name, "version-%d-", round);
  (round % 2 ? overwrite_with : replace_with)("mine.so", faulty_plugin("hsr", name));
  WAIT_UNTIL(backend_is_ready(name));

  size_t openings = times_received("\033[?1049h");
  overwrite_with("ascii.so", built_plugin("plugins/ascii.so"));
  WAIT_UNTIL(times_received("\033[?1049h") > openings && status_has(name));
  scratch_text("model.obj", PYRAMID "f 1 2 99\n");
  WAIT_UNTIL(status_has("model.obj:10"));
  scratch_text("model.obj", round % 2 ? PYRAMID : PYRAMID_WITH_BASE);
  WAIT_UNTIL(status_has(round % 2 ? "4 triangles" : "6 triangles"));
  current.received.size = current.emulated = 0;
}

Test(soak, swaps_and_reloads_leak_nothing) {
  enum { WARM_ROUNDS = 2, SPARE_MAPPINGS = 8 };
  const char *asked = getenv("SOAK_STEPS");
  long steps = asked ? strtol(asked, nullptr, 10) : 2L * STEPS_A_ROUND;
  /* ASan would otherwise hold on to what is freed, and keep mapping more. */
  setenv("ASAN_OPTIONS", "quarantine_size_mb=4", true);
  setenv("TSAN_OPTIONS", "halt_on_error=1", true);
  cr_assert_eq(mkdir("listed", 0700), 0);
  cr_assert_eq(symlink("../ascii.so", "listed/ascii.so"), 0);
  setenv("PINHOLE_PLUGIN_PATH", scratch_path("listed").text, true);
  overwrite_with("ascii.so", built_plugin("plugins/ascii.so"));
  overwrite_with("mine.so", faulty_plugin("hsr", "version"));
  start_viewer(ARGUMENTS("model.obj", "--hsr", "mine.so", "--threads", "3", "--cpu", "baseline",
                         "--size", "24x8"),
               "version");

  int round = 0;
  while (round < WARM_ROUNDS) go_round(round++);
  holdings before = take_stock();
  for (long done = 0; done < steps; done += STEPS_A_ROUND) go_round(round++);
  holdings after = take_stock();
  cr_expect_eq(after.descriptors, before.descriptors);
  cr_expect_eq(after.threads, before.threads);
  cr_expect(after.watches == before.watches && after.watches > 0);
  cr_expect_eq(after.mapped_files, before.mapped_files);
  if (asked)
    fprintf(stderr, "soak: %zu descriptors, %zu mappings and %zu KiB became %zu, %zu and %zu\n",
            before.descriptors - 2, before.mappings, before.mapped_kib, after.descriptors - 2,
            after.mappings, after.mapped_kib);
  /* ASan maps a record of each loaded library's globals, and never unmaps it. So anonymous mappings
   * are judged without it, where a leak would be one or more a round. */
  if (!has_loaded("libasan")) cr_expect_leq(after.mappings, before.mappings + SPARE_MAPPINGS);
  session_type("q");
  WAIT_UNTIL(current.has_ended);
  cr_assert_eq(current.wait_status, 0, "%.*s", (int)current.received.size, current.received.bytes);
}
