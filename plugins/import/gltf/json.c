#include "import/gltf/json.h"

#include <math.h>

/* The parser keeps members in a list, so a search must be short. */
enum { MAX_MEMBERS = 1024 };

bool fault(object place, const char *format, ...) {
  char where[48] = "", cause[PH_MESSAGE_SIZE / 2];
  if (place.list < LIST_COUNT)
    (void)snprintf(where, sizeof where, "%s[%u]: ", LIST_NAMES[place.list], place.index);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  if (!place.doc->forgiving) return document_fail(place.doc, "%s%s", where, cause);
  document_warn(place.doc, where, cause);
  return false;
}

static const cJSON *find(object from, const char *key) {
  const cJSON *member = from.json ? from.json->child : nullptr;
  for (int i = 0; member && i < MAX_MEMBERS; i++, member = member->next)
    if (member->string[0] == key[0] && strcmp(member->string, key) == 0)
      return cJSON_IsNull(member) ? nullptr : member;
  if (member) fault(from, "an object has more than %d members", MAX_MEMBERS);
  return nullptr;
}

static const cJSON *find_typed(object from, const char *key, cJSON_bool (*is_right)(const cJSON *),
                               const char *type) {
  const cJSON *value = find(from, key);
  if (!value || is_right(value)) return value;
  fault(from, "'%s' is not %s", key, type);
  return nullptr;
}

static cJSON_bool is_finite(const cJSON *value) {
  return cJSON_IsNumber(value) && isfinite(value->valuedouble);
}

static cJSON_bool is_size(const cJSON *value) {
  return cJSON_IsNumber(value) && value->valuedouble >= 0 && value->valuedouble <= 0x1p48 &&
         value->valuedouble == floor(value->valuedouble);
}

double get_number(object from, const char *key, double fallback) {
  const cJSON *value = find_typed(from, key, is_finite, "a number");
  return value ? value->valuedouble : fallback;
}

uint64_t get_size(object from, const char *key, uint64_t fallback) {
  const cJSON *value = find_typed(from, key, is_size, "a whole number from 0 up");
  return value ? (uint64_t)value->valuedouble : fallback;
}

bool get_flag(object from, const char *key, bool fallback) {
  const cJSON *value = find_typed(from, key, cJSON_IsBool, "true or false");
  return value ? cJSON_IsTrue(value) : fallback;
}

const char *get_text(object from, const char *key, const char *fallback) {
  const cJSON *value = find_typed(from, key, cJSON_IsString, "a string");
  return value ? value->valuestring : fallback;
}

object get_object(object from, const char *key) {
  from.json = find_typed(from, key, cJSON_IsObject, "an object");
  return from;
}

object get_extension(object from, const char *name) {
  return get_object(get_object(from, "extensions"), name);
}

const cJSON *get_elements(object from, const char *key) {
  const cJSON *list = find_typed(from, key, cJSON_IsArray, "an array");
  return list ? list->child : nullptr;
}

size_t count_elements(const cJSON *first) {
  size_t count = 0;
  for (; first; first = first->next) count++;
  return count;
}

bool get_numbers(object from, const char *key, double *values, size_t count) {
  const cJSON *first = get_elements(from, key), *each = first;
  if (!first) return false;
  size_t sound = 0;
  for (; sound < count && is_finite(each); each = each->next) sound++;
  if (sound < count || each) return fault(from, "'%s' is not %zu numbers", key, count);
  for (each = first; each; each = each->next) *values++ = each->valuedouble;
  return true;
}

object element_as_object(object from, const char *key, const cJSON *element) {
  if (!cJSON_IsObject(element)) fault(from, "an element of '%s' is not an object", key);
  from.json = cJSON_IsObject(element) ? element : nullptr;
  return from;
}

object item_at(document *doc, list_kind list, uint32_t index) {
  object item = {doc, doc->lists[list][index].json, list, index};
  if (cJSON_IsObject(item.json)) return item;
  fault(item, "it is not an object");
  item.json = nullptr;
  return item;
}

object element_as_item(object from, const char *key, const cJSON *element, list_kind list) {
  uint32_t count = from.doc->counts[list];
  if (is_size(element) && element->valuedouble < count)
    return item_at(from.doc, list, (uint32_t)element->valuedouble);
  if (is_finite(element))
    fault(from, "'%s' names %s[%g], but the file has %u", key, LIST_NAMES[list],
          element->valuedouble, count);
  else
    fault(from, "'%s' is not an index", key);
  from.json = nullptr;
  return from;
}

object get_item(object from, const char *key, list_kind list) {
  const cJSON *value = find(from, key);
  if (value) return element_as_item(from, key, value, list);
  from.json = nullptr;
  return from;
}
