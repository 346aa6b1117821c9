#include "viewer/model_list.h"

#include <common/path.h>
#include <common/text_number.h>
#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

#include "engine/plugins/catalog.h"

enum { LONGEST_SUFFIX = 15 };

/* Loaded as they are needed, since some take long. */
typedef struct {
  catalog found;
  size_t tried;
  array loaded; /* Of plugins. */
} importers;

static bool is_folder(const char *path) {
  struct stat about;
  return strcmp(path, "-") != 0 && stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

/* Up to the suffix, which is the one before ".gz" too. */
static size_t stem_length(const char *name) {
  size_t length = (size_t)(extension_of(name) - name);
  const char *dot = has_extension(name, ".gz") ? memrchr(name, '.', length) : nullptr;
  return dot ? (size_t)(dot - name) : length;
}

void model_stem(char *stem, size_t size, const char *path) {
  const char *name = !path ? "pinhole" : strcmp(path, "-") == 0 ? "stdin" : file_name_of(path);
  /* A name that is all dots up to its suffix is kept whole, so that it cannot mean a folder. */
  size_t length = stem_length(name) > strspn(name, ".") ? stem_length(name) : strlen(name);
  (void)snprintf(stem, size, "%.*s", (int)length, name);
}

static bool load_another(importers *all) {
  plugin next;
  failure ignored;
  while (all->tried < all->found.count) {
    if (!plugin_load(&next, all->found.paths[all->tried++], PH_PLUGIN_IMPORT, &ignored)) continue;
    array_append(&all->loaded, &next, sizeof next);
    if (!all->loaded.is_incomplete) return true;
    plugin_unload(&next);
  }
  return false;
}

/* By the suffix alone, so that a damaged model is reported and a note beside it is not. */
static bool is_model_name(importers *all, const char *name) {
  const char *dot = name + stem_length(name);
  char suffix[LONGEST_SUFFIX + 1] = "";
  for (size_t i = 0; *dot && dot[i + 1] && dot[i + 1] != '.' && i < LONGEST_SUFFIX; i++)
    suffix[i] = (char)text_lower(dot[i + 1]);
  if (name[0] == '.' || !suffix[0]) return false;
  static const uint8_t nothing[] = {0};
  ph_source source = {name, suffix, {nothing, sizeof nothing}, nullptr};
  for (size_t i = 0; i < all->loaded.count || load_another(all); i++) {
    const ph_import_functions *functions = ((plugin *)all->loaded.items)[i].descriptor->functions;
    if (functions->probe(&source) != PH_MATCH_NONE) return true;
  }
  return false;
}

/* As people count: part2 before part10, and without regard to case. */
static int in_natural_order(const void *first, const void *second) {
  static const char digits[] = "0123456789";
  const char *a = *(char *const *)first, *b = *(char *const *)second;
  while (*a || *b) {
    size_t length = 1;
    int order = (uint8_t)text_lower(*a) - (uint8_t)text_lower(*b);
    if (text_is_digit(*a) && text_is_digit(*b)) {
      a += strspn(a, "0");
      b += strspn(b, "0");
      length = strspn(a, digits);
      size_t other = strspn(b, digits);
      order = length != other ? (length < other ? -1 : 1) : memcmp(a, b, length);
    }
    if (order != 0) return order;
    a += length;
    b += length;
  }
  return strcmp(*(char *const *)first, *(char *const *)second);
}

/* Takes the path. */
static void add_path(model_list *models, char *path) {
  size_t before = models->paths.count;
  models->paths.is_incomplete |= !path;
  if (path) array_append(&models->paths, (const void *)&path, sizeof path);
  if (models->paths.count == before) free(path);
}

static bool add_folder(model_list *models, importers *all, const char *folder, failure *why) {
  DIR *entries = opendir(folder);
  if (!entries) return fail(why, "%s: %s", folder, strerror(errno));
  size_t first = models->paths.count;
  const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
  for (const struct dirent *entry; (entry = readdir(entries));) {
    char *path;
    if (!is_model_name(all, entry->d_name)) continue;
    if (asprintf(&path, "%s%s%s", folder, slash, entry->d_name) < 0) path = nullptr;
    struct stat about;
    if (path && stat(path, &about) == 0 && !S_ISREG(about.st_mode))
      free(path);
    else
      add_path(models, path);
  }
  closedir(entries);
  if (models->paths.count > first)
    qsort((void *)((char **)models->paths.items + first), models->paths.count - first,
          sizeof(char *), in_natural_order);
  return true;
}

bool model_list_gather(model_list *models, const options *asked, failure *why) {
  *models = (model_list){.is_several = asked->file_count > 1};
  if (asked->file_count == 0) array_append(&models->paths, &(char *){nullptr}, sizeof(char *));
  importers all = {0};
  for (size_t i = 0; i < asked->file_count; i++) {
    const char *name = asked->files[i];
    bool has_entries = is_folder(name);
    if (has_entries && !all.found.count) all.found = catalog_scan();
    models->is_several |= has_entries;
    /* A folder that cannot be listed is reported in its turn, like any bad file. */
    if (!has_entries || !add_folder(models, &all, name, why)) add_path(models, strdup(name));
  }
  for (size_t i = 0; i < all.loaded.count; i++) plugin_unload((plugin *)all.loaded.items + i);
  free(all.loaded.items);
  catalog_free(&all.found);
  if (models->paths.is_incomplete) return fail_out_of_memory(why);
  return models->paths.count > 0 || fail(why, "%s: there is no model in this folder", asked->file);
}

void model_list_free(model_list *models) {
  for (size_t i = 0; i < models->paths.count; i++) free(((char **)models->paths.items)[i]);
  free(models->paths.items);
  *models = (model_list){0};
}
