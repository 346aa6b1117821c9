#include "engine/plugins/catalog.h"

#include <common/path.h>
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "engine/core/suggest.h"
#include "engine/plugins/own_folder.h"

static const char *const OWN_PLUGINS[] = {
    "zbuffer.so", "bsp.so",   "raycast.so", "painter.so", "proven.so", "ascii.so", "fbdev.so",
    "chafa.so",   "image.so", "null.so",    "obj.so",     "stl.so",    "ply.so"};

static bool ends_in_so(const char *name) {
  size_t length = strlen(name);
  return length > 3 && strcmp(name + length - 3, ".so") == 0;
}

static const char *path_of(const catalog *found, const char *file) {
  for (size_t i = 0; i < found->count; i++)
    if (strcmp(file_name_of(found->paths[i]), file) == 0) return found->paths[i];
  return nullptr;
}

static void scan_folder(catalog *found, const char *folder) {
  DIR *listing = opendir(folder);
  if (!listing) return;
  for (const struct dirent *entry; (entry = readdir(listing));) {
    if (entry->d_name[0] == '.' || !ends_in_so(entry->d_name) || path_of(found, entry->d_name))
      continue;
    char **grown = realloc(found->paths, (found->count + 1) * sizeof *grown);
    if (!grown) break;
    found->paths = grown;
    if (asprintf(&grown[found->count], "%s/%s", folder, entry->d_name) > 0) found->count++;
  }
  closedir(listing);
}

/* An empty entry does not mean the working directory, as it does in PATH. */
static void scan_environment(catalog *found) {
  const char *setting = secure_getenv("PINHOLE_PLUGIN_PATH");
  char *folders = setting ? strdup(setting) : nullptr;
  for (char *rest = folders, *folder; (folder = strsep(&rest, ":"));)
    if (folder[0]) scan_folder(found, folder);
  free(folders);
}

static void scan_own_folders(catalog *found) {
  static const char *const of_program[] = {"plugins", "../lib/pinhole", nullptr};
  static const char *const of_library[] = {"pinhole", nullptr};
  char own[PATH_MAX];
  bool is_library;
  if (!find_own_folder(own, &is_library)) return;
  for (const char *const *name = is_library ? of_library : of_program; *name; name++) {
    char folder[PATH_MAX + 32];
    (void)snprintf(folder, sizeof folder, "%s/%s", own, *name);
    scan_folder(found, folder);
  }
}

static int rank(const char *file) {
  int count = sizeof OWN_PLUGINS / sizeof *OWN_PLUGINS;
  for (int i = 0; i < count; i++)
    if (strcmp(file, OWN_PLUGINS[i]) == 0) return i;
  return count;
}

static int compare_paths(const void *a, const void *b) {
  const char *first = file_name_of(*(char *const *)a), *second = file_name_of(*(char *const *)b);
  return rank(first) != rank(second) ? rank(first) - rank(second) : strcmp(first, second);
}

catalog catalog_scan(void) {
  catalog found = {0};
  scan_environment(&found);
  scan_own_folders(&found);
  if (found.count > 0) qsort(found.paths, found.count, sizeof *found.paths, compare_paths);
  return found;
}

void catalog_free(catalog *found) {
  for (size_t i = 0; i < found->count; i++) free(found->paths[i]);
  free(found->paths);
  *found = (catalog){0};
}

/* Cuts the ".so" off each path. */
static bool fail_unknown(catalog *found, const char *name, failure *why) {
  suggestion best = {.misspelt = name};
  for (size_t i = 0; i < found->count; i++) {
    *strrchr(found->paths[i], '.') = '\0';
    suggest_word(&best, file_name_of(found->paths[i]));
  }
  if (!is_likely(&best)) return fail(why, "no plugin is named '%s' (see --list-plugins)", name);
  return fail(why, "no plugin is named '%s'; did you mean '%s'?", name, best.nearest);
}

bool plugin_locate(char path[PATH_MAX], const char *name_or_path, failure *why) {
  (void)snprintf(path, PATH_MAX, "%s", name_or_path);
  if (strchr(name_or_path, '/') || ends_in_so(name_or_path)) return true;
  char file[NAME_MAX + 1];
  (void)snprintf(file, sizeof file, "%s.so", name_or_path);
  catalog found = catalog_scan();
  const char *listed = path_of(&found, file);
  bool ok = listed || fail_unknown(&found, name_or_path, why);
  if (listed) (void)snprintf(path, PATH_MAX, "%s", listed);
  catalog_free(&found);
  return ok;
}

bool plugin_find(plugin *loaded, const char *name_or_path, ph_plugin_kind kind, failure *why) {
  char path[PATH_MAX];
  *loaded = (plugin){0};
  return plugin_locate(path, name_or_path, why) && plugin_load(loaded, path, kind, why);
}

/* Its index, or the count if it is not there. */
static size_t position_of(const catalog *found, const char *path) {
  char real_path[PATH_MAX], resolved[PATH_MAX];
  if (!realpath(path, real_path)) return found->count;
  for (size_t i = 0; i < found->count; i++)
    if (realpath(found->paths[i], resolved) && strcmp(resolved, real_path) == 0) return i;
  return found->count;
}

bool plugin_load_next(plugin *loaded, const char *after, const char *extra, ph_plugin_kind kind,
                      failure *why) {
  catalog found = catalog_scan();
  size_t start = position_of(&found, after);
  bool extra_is_listed = position_of(&found, extra) < found.count, ok = false;
  for (size_t step = 1; step <= found.count + 1 && !ok; step++) {
    size_t i = (start + step) % (found.count + 1);
    if (i < found.count)
      ok = plugin_load(loaded, found.paths[i], kind, why);
    else if (!extra_is_listed)
      ok = plugin_load(loaded, extra, kind, why);
  }
  catalog_free(&found);
  return ok || fail(why, "no other %s plugin was found", plugin_kind_name(kind));
}
