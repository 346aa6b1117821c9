/* Reading typed values from a document. A value of the wrong type is a fault that names its place.
 * One that is absent or null, or belongs to an absent object, gives the fallback. */
#ifndef IMPORT_GLTF_JSON_H
#define IMPORT_GLTF_JSON_H

#include "import/gltf/document.h"

/* A JSON object, and the item of a top-level list that it is or lies in. */
typedef struct {
  document *doc;
  const cJSON *json; /* nullptr if it is absent. */
  list_kind list;    /* LIST_COUNT outside any. */
  uint32_t index;
} object;

static inline object root_of(document *doc) { return (object){doc, doc->root, LIST_COUNT, 0}; }

/* Where an item's reader keeps its result. */
static inline void **resolved_slot(object item) {
  return &item.doc->lists[item.list][item.index].resolved;
}

/* Fails the document, or warns if it is forgiving. Returns false. */
PH_PRINTF_LIKE(2, 3) bool fault(object place, const char *format, ...);

double get_number(object from, const char *key, double fallback);
uint64_t get_size(object from, const char *key, uint64_t fallback); /* A whole number, to 2^48. */
bool get_flag(object from, const char *key, bool fallback);
const char *get_text(object from, const char *key, const char *fallback);
object get_object(object from, const char *key);
object get_extension(object from, const char *name);

/* The first element of an array, or nullptr. */
const cJSON *get_elements(object from, const char *key);
size_t count_elements(const cJSON *first);

/* Leaves the values as they are unless there are exactly `count` finite numbers. */
bool get_numbers(object from, const char *key, double *values, size_t count);

/* The item of a top-level list whose index is at `key`. */
object get_item(object from, const char *key, list_kind list);

/* Each reads an element of the array that is at `key`. */
object element_as_object(object from, const char *key, const cJSON *element);
object element_as_item(object from, const char *key, const cJSON *element, list_kind list);

/* The index must be in range. */
object item_at(document *doc, list_kind list, uint32_t index);

#endif
