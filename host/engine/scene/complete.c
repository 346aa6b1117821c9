#include "engine/scene/sections.h"
#include "engine/scene/sources.h"

bool scene_check_name(const scene *description, section_kind kind, const char *name, failure *why) {
  if (!name || section_index(description, kind, name) >= 0) return true;
  suggestion best = {.misspelt = name};
  for (uint32_t i = 0; i < section_count(description, kind); i++) {
    const char *known = section_name(section_at(description, kind, i));
    if (known[0]) suggest_word(&best, known);
  }
  fail(why, "there is no [%s %s]", SECTION_KINDS[kind].word, name);
  fail_suggesting(why, &best);
  return scene_blame(description, name, why);
}

static bool check_object_keys(const scene_object *object, failure *why) {
  if ((object->model != nullptr) == (object->shape != SHAPE_NONE))
    return fail(why, "an object needs either a model or a shape");
  if ((object->mirror > 0) + (object->portal != nullptr) + (object->shows != nullptr) > 1)
    return fail(why, "give only one of mirror, portal and shows");
  return true;
}

static bool check_object(const scene *description, const scene_object *object, failure *why) {
  if (!check_object_keys(object, why)) return scene_blame(description, object->own.name, why);
  return scene_check_name(description, SECTION_MATERIAL, object->material, why) &&
         scene_check_name(description, SECTION_OBJECT, object->portal, why) &&
         scene_check_name(description, SECTION_CAMERA, object->shows, why);
}

static bool check_light(const scene *description, const scene_light *source, failure *why) {
  if (is_set(source->position.x) != is_set(source->direction.x)) return true;
  fail(why, "a light needs either a position or a direction");
  return scene_blame(description, source->name, why);
}

static bool is_shown_by_an_object(const scene *description, uint32_t camera) {
  for (uint32_t i = 0; i < description->object_count; i++)
    if (section_index(description, SECTION_CAMERA, description->objects[i].shows) == (int)camera)
      return true;
  return false;
}

bool scene_complete(scene *description, failure *why) {
  if (description->object_count == 0)
    return fail(why, "%s: the scene has no [object] section", description->file);
  for (uint32_t i = 0; i < description->object_count; i++)
    if (!check_object(description, &description->objects[i], why)) return false;
  for (uint32_t i = 0; i < description->light_count; i++)
    if (!check_light(description, &description->lights[i], why)) return false;

  bool has_own_view = false;
  for (uint32_t i = 0; i < description->camera_count; i++) {
    camera_settings *settings = &description->cameras[i];
    if (!camera_settings_check(settings, why)) return scene_blame(description, settings->name, why);
    settings->feeds_texture = is_shown_by_an_object(description, i);
    has_own_view |= is_on_display(settings, 1);
  }
  return has_own_view || builder_begin(&(scene_builder){.description = description}, "camera", why);
}
