#include "import/3mf/slicers.h"

#include <common/extremes.h>

#include "import/3mf/xml.h"

/* PrusaSlicer's volume is a range of an object's triangles. Bambu's is one of its components. */
typedef struct {
  uint32_t id, first_triangle, last_triangle; /* Each may be PH_NO_INDEX. */
  uint8_t filament;
  bool is_unprinted;
} volume;

typedef struct {
  document *doc;
  object *object; /* The open one, or nullptr if the model lacks it. */
  uint32_t volumes_read, triangles_done;
  volume open;
} settings_reader;

static uint8_t filament_in(const xml_reader *xml) {
  const char *text = xml_attribute(xml, "value");
  double number;
  return text && take_number(&text, &number) && number >= 1 && number <= MAX_FILAMENTS
             ? (uint8_t)number
             : FILAMENT_INHERITED;
}

static bool start_object(xml_reader *xml) {
  settings_reader *reader = xml->context;
  uint32_t id;
  if (!xml_optional_index(xml, "id", &id)) return false;
  reader->object = document_find(reader->doc, RESOURCE_OBJECT, reader->doc->root_part, id);
  reader->volumes_read = reader->triangles_done = 0;
  return true;
}

static bool start_object_metadata(xml_reader *xml) {
  const settings_reader *reader = xml->context;
  if (reader->object && xml_attribute_is(xml, "key", "extruder"))
    reader->object->filament = filament_in(xml);
  return true;
}

static void read_volume_type(const xml_reader *xml, const char *attribute) {
  settings_reader *reader = xml->context;
  if (!xml_attribute(xml, attribute) || xml_attribute_is(xml, attribute, "ModelPart") ||
      xml_attribute_is(xml, attribute, "normal_part"))
    return;
  reader->open.is_unprinted = true;
  if (xml_attribute_is(xml, attribute, "NegativeVolume") ||
      xml_attribute_is(xml, attribute, "negative_part"))
    document_note(reader->doc, NOTE_NEGATIVE_VOLUME,
                  "negative volumes are left out, and cut no holes in the picture");
}

static bool start_volume(xml_reader *xml) {
  volume *open = &((settings_reader *)xml->context)->open;
  *open = (volume){0};
  read_volume_type(xml, "subtype");
  return xml_optional_index(xml, "id", &open->id) &&
         xml_optional_index(xml, "firstid", &open->first_triangle) &&
         xml_optional_index(xml, "lastid", &open->last_triangle);
}

static bool start_volume_metadata(xml_reader *xml) {
  volume *open = &((settings_reader *)xml->context)->open;
  if (xml_attribute_is(xml, "key", "extruder")) open->filament = filament_in(xml);
  if (xml_attribute_is(xml, "key", "volume_type")) read_volume_type(xml, "value");
  if (xml_attribute_is(xml, "key", "modifier"))
    open->is_unprinted |= xml_attribute_is(xml, "value", "1");
  return true;
}

/* Volumes come in order, so no triangle is visited twice. */
static bool set_triangles(settings_reader *reader, uint8_t filament) {
  object *own = reader->object;
  size_t first = greater(reader->open.first_triangle, reader->triangles_done);
  size_t end = lesser((size_t)reader->open.last_triangle + 1, own->triangles.count);
  if (first >= end) return true;
  if (!own->triangle_filaments) own->triangle_filaments = calloc(own->triangles.count, 1);
  if (!own->triangle_filaments) return document_out_of_memory(reader->doc);
  memset(own->triangle_filaments + first, filament, end - first);
  reader->triangles_done = (uint32_t)end;
  return true;
}

/* Two components may share a mesh, so the one in the volume's own place is tried first. */
static void set_component(const settings_reader *reader, uint32_t place, uint8_t filament) {
  enum { LONGEST_SEARCH = 1024 };
  object_use *components = reader->object->components.items;
  size_t count = reader->object->components.count;
  for (size_t i = 0; i < count && i < LONGEST_SEARCH; i++) {
    object_use *use = &components[(place + i) % count];
    if (use->id != reader->open.id) continue;
    use->filament = filament;
    return;
  }
}

static bool end_volume(xml_reader *xml) {
  settings_reader *reader = xml->context;
  uint32_t place = reader->volumes_read++;
  uint8_t filament = reader->open.is_unprinted ? FILAMENT_UNPRINTED : reader->open.filament;
  if (!reader->object || filament == FILAMENT_INHERITED) return true;
  if (reader->open.first_triangle != PH_NO_INDEX) return set_triangles(reader, filament);
  if (reader->object->components.count > 0)
    set_component(reader, place, filament);
  else
    reader->object->filament = filament;
  return true;
}

static bool read_volumes(document *doc, const char *path) {
  enum { IN_CONFIG = 1, IN_OBJECT, IN_VOLUME, IN_LEAF };
  static const xml_rule rules[] = {
      {XML_AT_TOP, "config", IN_CONFIG, nullptr, nullptr},
      {IN_CONFIG, "object", IN_OBJECT, start_object, nullptr},
      {IN_OBJECT, "metadata", IN_LEAF, start_object_metadata, nullptr},
      {IN_OBJECT, "volume", IN_VOLUME, start_volume, end_volume},
      {IN_OBJECT, "part", IN_VOLUME, start_volume, end_volume},
      {IN_VOLUME, "metadata", IN_LEAF, start_volume_metadata, nullptr},
  };
  uint32_t part = package_find(&doc->zip, path);
  return part == PH_NO_INDEX ||
         xml_read_part(&doc->zip, part, &(xml_grammar){rules, COUNT(rules), nullptr},
                       &(settings_reader){.doc = doc});
}

/* A black surface would show no shape. The slicers lighten it too. */
static ph_rgba8 lightened(ph_rgba8 color) {
  enum { DARKEST = 0x33 };
  int lift = greater(DARKEST - greater(color.r, greater(color.g, color.b)), 0);
  return (ph_rgba8){(uint8_t)(color.r + lift), (uint8_t)(color.g + lift), (uint8_t)(color.b + lift),
                    255};
}

/* The list follows `key`, and runs to one of `closers`. An item with no colour changes nothing. */
static bool read_color_list(document *doc, const char *text, const char *key, const char *closers) {
  const char *at = strstr(text, key);
  if (!at) return true;
  const char *end = at + strlen(key) + strcspn(at + strlen(key), closers);
  array *colors = &doc->filament_colors;
  for (size_t i = 0; at < end && i < MAX_FILAMENTS; i++, at++) {
    const char *item = at;
    at += lesser(strcspn(at, ",;"), (size_t)(end - at));
    ph_rgba8 *added = i == colors->count ? array_add(colors, sizeof *added) : nullptr;
    if (added) *added = (ph_rgba8){0};
    if (i >= colors->count) return document_out_of_memory(doc);
    ph_rgba8 color;
    if (parse_color(memchr(item, '#', (size_t)(at - item)), &color))
      ((ph_rgba8 *)colors->items)[i] = lightened(color);
  }
  return true;
}

/* A later key outranks an earlier one. `keys` ends with nullptr. */
static bool read_colors(document *doc, const char *path, const char *const *keys,
                        const char *closers) {
  uint32_t part = package_find(&doc->zip, path);
  if (part == PH_NO_INDEX) return true;
  ph_bytes text;
  bool ok = package_read_whole(&doc->zip, part, &text);
  for (; ok && *keys; keys++) ok = read_color_list(doc, (const char *)text.data, *keys, closers);
  free((void *)text.data);
  return ok;
}

bool read_slicer_settings(document *doc) {
  static const char *const prusa_keys[] = {" filament_colour =", " extruder_colour =", nullptr};
  static const char *const bambu_keys[] = {"\"filament_colour\"", nullptr};
  return read_volumes(doc, "Metadata/Slic3r_PE_model.config") &&
         read_volumes(doc, "Metadata/model_settings.config") &&
         read_colors(doc, "Metadata/Slic3r_PE.config", prusa_keys, "\r\n") &&
         read_colors(doc, "Metadata/project_settings.config", bambu_keys, "]");
}
