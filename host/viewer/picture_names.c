#include "viewer/picture_names.h"

#include <search.h>
#include <sys/stat.h>

#include "viewer/model_list.h"

typedef struct {
  const char *model;
  char picture[];
} claim;

bool has_name_field(const char *path) { return path && strstr(path, "%n"); }

static bool expand(char path[PATH_MAX], const char *pattern, const char *stem) {
  size_t used = 0;
  while (*pattern) {
    bool is_field = pattern[0] == '%' && pattern[1] == 'n';
    size_t length = is_field ? strlen(stem) : 1;
    if (used + length >= PATH_MAX) return false;
    memcpy(path + used, is_field ? stem : pattern, length);
    used += length;
    pattern += is_field ? 2 : 1;
  }
  path[used] = '\0';
  return true;
}

bool picture_names_choose(picture_names *names, options *asked, failure *why) {
  char stem[NAME_MAX + 1];
  model_stem(stem, sizeof stem, asked->file);
  for (size_t i = 0; i < MAX_DISPLAYS; i++) {
    const char **path = &asked->displays[i].path;
    if (!has_name_field(*path)) continue;
    if (!expand(names->paths[i], *path, stem))
      return fail(why, "%s: its picture's name would be too long", stem);
    *path = names->paths[i];
    if (is_same_file(*path, asked->file))
      return fail(why, "%s: its picture would replace it", *path);
  }
  return true;
}

/* One that cannot be made is reported when the picture cannot be written. */
static void make_folders(char *path) {
  for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
    *slash = '\0';
    (void)mkdir(path, 0777);
    *slash = '/';
  }
}

static int compare_claims(const void *a, const void *b) {
  return strcmp(((const claim *)a)->picture, ((const claim *)b)->picture);
}

static bool claim_name(picture_names *names, const char *picture, const char *model, failure *why) {
  size_t size = strlen(picture) + 1;
  claim *own = malloc(sizeof *own + size);
  if (!own) return fail_out_of_memory(why);
  own->model = model;
  memcpy(own->picture, picture, size);
  claim *const *first = (claim *const *)tsearch(own, &names->claims, compare_claims);
  if (first && *first == own) return true;
  free(own);
  if (!first) return fail_out_of_memory(why);
  return is_same_file((*first)->model, model) ||
         fail(why, "%s: not drawn, since %s is the picture of %s", model ? model : "", picture,
              (*first)->model ? (*first)->model : "another display");
}

bool picture_names_claim(picture_names *names, const options *asked, failure *why) {
  for (size_t i = 0; i < MAX_DISPLAYS; i++) {
    if (asked->displays[i].path != names->paths[i]) continue;
    if (!claim_name(names, names->paths[i], asked->file, why)) return false;
    make_folders(names->paths[i]);
  }
  return true;
}

void picture_names_free(picture_names *names) {
  tdestroy(names->claims, free);
  names->claims = nullptr;
}
