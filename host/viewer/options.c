#include "viewer/options.h"

#include <string.h>

#include "engine/scene/sections.h"

const given_option *options_find(const options *parsed, const char *name) {
  for (size_t i = parsed->given_count; i-- > 0;)
    if (strcmp(parsed->given[i].key->name, name) == 0) return &parsed->given[i];
  return nullptr;
}

bool options_was_typed(const options *parsed, const char *name) {
  const given_option *given = options_find(parsed, name);
  return given && !given->is_default;
}

options options_without_view(const options *parsed) {
  options plain = *parsed;
  plain.given_count = 0;
  plain.camera = nullptr;
  plain.section = (section_plane){0};
  return plain;
}

/* The defaults go first, so that a typed key unsets one that says the same in another way. */
static bool adjust(const options *parsed, const setting *table, void *fields, failure *why) {
  bool takes_defaults = !parsed->file || !is_scene_file(parsed->file);
  for (int defaults = takes_defaults; defaults >= 0; defaults--)
    for (const given_option *given = parsed->given; given < parsed->given + parsed->given_count;
         given++) {
      if (given->table != table || given->is_default != defaults) continue;
      if (!(table == CAMERA_KEYS ? camera_settings_override(fields, given->key, given->value, why)
                                 : setting_parse(given->key, given->value, fields, why)))
        return false;
    }
  return true;
}

bool options_adjust_scene(const options *parsed, scene *description, failure *why) {
  if (!adjust(parsed, SCENE_KEYS, &description->whole, why)) return false;
  scene_show_sky(description);
  bool paints =
      is_set(parsed->color.x) && (!description->file || options_was_typed(parsed, "color"));
  for (uint32_t i = 0; paints && i < description->object_count; i++) {
    scene_object *object = &description->objects[i];
    if (object->model || (!description->file && object->framed)) object->own.color = parsed->color;
  }
  return true;
}

bool options_adjust_camera(const options *parsed, camera_settings *settings, failure *why) {
  return adjust(parsed, CAMERA_KEYS, settings, why);
}
