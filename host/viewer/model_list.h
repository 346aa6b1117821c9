/* The files to go through: those that were named, with each folder replaced by its models. */
#ifndef VIEWER_MODEL_LIST_H
#define VIEWER_MODEL_LIST_H

#include "engine/core/array.h"
#include "viewer/options.h"

typedef struct {
  array paths;     /* Never empty. The built-in scene's is nullptr. */
  bool is_several; /* Several names or a folder were given, however many files that made. */
} model_list;

/* Free it either way. */
bool model_list_gather(model_list *models, const options *asked, failure *why);
void model_list_free(model_list *models);

static inline const char *model_list_at(const model_list *models, size_t index) {
  return ((char *const *)models->paths.items)[index];
}

/* The file's name, with no folder or suffix. */
void model_stem(char *stem, size_t size, const char *path);

#endif
