#include "import/3mf/document.h"

#include <common/text_number.h>

static const size_t SIZES[] = {sizeof(object), sizeof(property_group), sizeof(texture_resource),
                               sizeof(uint32_t)};

static uint64_t key_of(resource_kind kind, uint32_t part, uint32_t id) {
  return (uint64_t)kind << 56 | (uint64_t)part << 32 | id;
}

static array *list_of(const document *doc, resource_kind kind) {
  const array *lists[] = {&doc->objects, &doc->groups, &doc->textures, &doc->parts};
  return (array *)lists[kind];
}

void *document_add(document *doc, resource_kind kind, uint32_t part, uint32_t id) {
  array *list = list_of(doc, kind);
  void *added = array_add(list, SIZES[kind]);
  if (!added) return nullptr;
  memset(added, 0, SIZES[kind]);
  return index_map_set(&doc->resources, key_of(kind, part, id), (uint32_t)list->count - 1)
             ? added
             : nullptr;
}

void *document_find(const document *doc, resource_kind kind, uint32_t part, uint32_t id) {
  uint32_t index = index_map_get(&doc->resources, key_of(kind, part, id));
  return index == PH_NO_INDEX ? nullptr : (char *)list_of(doc, kind)->items + index * SIZES[kind];
}

bool document_plan_to_read(document *doc, uint32_t part) {
  if (document_find(doc, RESOURCE_PART, part, 0)) return true;
  uint32_t *added = document_add(doc, RESOURCE_PART, part, 0);
  if (added) *added = part;
  return added || document_out_of_memory(doc);
}

void document_note(document *doc, note_kind kind, const char *format, ...) {
  if (doc->notes[kind][0]) return;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(doc->notes[kind], sizeof doc->notes[kind], format, arguments);
  va_end(arguments);
}

bool document_out_of_memory(const document *doc) {
  return ph_fail(doc->zip.host, "%s: out of memory", doc->zip.name);
}

void free_textures(array *textures) {
  texture_resource *all = textures->items;
  for (size_t i = 0; i < textures->count; i++) {
    free(all[i].path);
    free((void *)all[i].image.data);
  }
  free(all);
}

static void free_object(object *own) {
  free(own->vertices.items);
  free(own->triangles.items);
  free(own->properties.items);
  free(own->beams.items);
  free(own->components.items);
  free(own->triangle_filaments);
  free(own->painted.items);
  free(own->paint_codes.items);
}

void document_free(document *doc) {
  object *objects = doc->objects.items;
  for (size_t i = 0; i < doc->objects.count; i++) free_object(&objects[i]);
  free(objects);
  property_group *groups = doc->groups.items;
  for (size_t i = 0; i < doc->groups.count; i++) free(groups[i].entries.items);
  free(groups);
  free_textures(&doc->textures);
  free(doc->resources.slots);
  free(doc->parts.items);
  free(doc->items.items);
  free(doc->filament_colors.items);
  package_close(&doc->zip);
}

bool parse_color(const char *text, ph_rgba8 *color) {
  if (!text || *text++ != '#') return false;
  uint8_t levels[4] = {0, 0, 0, 255};
  int count = 0;
  for (; count < 4 && text_hex_digit(text[0]) >= 0 && text_hex_digit(text[1]) >= 0; text += 2)
    levels[count++] = (uint8_t)(16 * text_hex_digit(text[0]) + text_hex_digit(text[1]));
  if (count >= 3) *color = (ph_rgba8){levels[0], levels[1], levels[2], levels[3]};
  return count >= 3;
}
