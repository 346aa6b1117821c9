/* The fuzzers' seeds, whole and cut at each byte, and all that the fuzzers once found. */
#include <glob.h>
#include <string.h>

#include "engine/plugins/catalog.h"
#include "fuzz/trial.h"
#include "import/loading.h"

static plugin importer;

static const char *try_with_importer(ph_bytes bytes) {
  return try_importer(importer.descriptor, bytes);
}

static void replay_file(const char *path, const char *(*trial)(ph_bytes)) {
  size_t size;
  char *whole = read_whole_file(path, &size);
  cr_assert(whole, "%s", path);
  for (size_t kept = strstr(path, "/seeds/") ? 1 : size; kept <= size; kept++) {
    /* In a block of its own size, so that the sanitizer sees a read past the end. */
    uint8_t *part = memcpy(malloc(kept), whole, kept);
    const char *broken = trial((ph_bytes){part, kept});
    free(part);
    if (broken) cr_assert_fail("%s, to byte %zu: %s", path, kept, broken);
  }
  free(whole);
}

static void replay(const char *name, const char *(*trial)(ph_bytes)) {
  char pattern[PATH_MAX];
  snprintf(pattern, sizeof pattern, "tests/fuzz/{seeds,found}/%s/*", name);
  glob_t found;
  cr_assert_eq(glob(pattern, GLOB_BRACE, nullptr, &found), 0, "nothing matches %s", pattern);
  for (size_t i = 0; i < found.gl_pathc; i++) replay_file(found.gl_pathv[i], trial);
  globfree(&found);
}

Test(replay, importers) {
  const char *names[] = {"obj", "stl", "ply", "gltf", "3mf", "off", "xyz", "zip", "gzip"};
  for (size_t i = 0; i < COUNT(names); i++) {
    failure why = {""};
    cr_assert(plugin_find(&importer, names[i], PH_PLUGIN_IMPORT, &why), "%s", why.text);
    replay(names[i], try_with_importer);
    plugin_unload(&importer);
  }
}

Test(replay, scenes) { replay("scene", try_scene); }

Test(replay, terminal_input) { replay("terminal", try_terminal); }
