/* Changing a scene's settings, its camera and its objects' keys and places. */
#include <string.h>

#include "engine/api/handles.h"
#include "engine/scene/sections.h"

static bool check_object(const ph_scene *s, uint32_t object, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  uint32_t count = s->description->object_count;
  return object < count || refuse(error, "there is no object %u: the scene has %u", object, count);
}

bool ph_scene_set_transform_rows(ph_scene *s, uint32_t object, const double rows[16],
                                 ph_error *error) {
  failure why;
  if (!check_object(s, object, error)) return false;
  if (!check_affine(rows, "the transform", &why)) return report(error, PH_CAUSE_ARGUMENT, &why);
  drop_world(s);
  s->overrides[object].has_transform = true;
  memcpy(s->overrides[object].transform, rows, sizeof s->overrides->transform);
  return true;
}

bool ph_scene_set_transform(ph_scene *s, uint32_t object, ph_mat4 world_from_model,
                            ph_error *error) {
  double rows[16];
  rows_of_matrix(rows, world_from_model);
  return ph_scene_set_transform_rows(s, object, rows, error);
}

static const setting *find_key(const setting *const tables[2], const char *name, ph_error *error) {
  suggestion best = {.misspelt = name};
  for (int i = 0; i < 2; i++) {
    const setting *key = setting_named(tables[i], name);
    if (key) return key;
    suggest_setting(&best, tables[i]);
  }
  if (is_likely(&best))
    refuse(error, "unknown key '%s'; did you mean '%s'?", name, best.nearest);
  else
    refuse(error, "unknown key '%s'", name);
  return nullptr;
}

bool ph_scene_set_object(ph_scene *s, uint32_t object, const char *name, const char *value,
                         ph_error *error) {
  if (!check_object(s, object, error)) return false;
  if (!name || !value) return refuse(error, "the key or its value is NULL");
  const setting *key = find_key(SECTION_KINDS[SECTION_OBJECT].keys, name, error);
  if (!key) return false;
  /* These say what to load, and that has been done. */
  bool is_file_only = key->type == SETTING_TEXT || key->type == SETTING_PATH ||
                      same_word(name, "shape") || same_word(name, "segments");
  if (is_file_only) return refuse(error, "'%s' can be given only in a scene file", key->name);

  failure why;
  scene_object changed = s->description->objects[object];
  if (!setting_parse(key, value, &changed, &why))
    return refuse(error, "%s: %s", key->name, why.text);
  drop_world(s);
  s->description->objects[object] = changed;
  if (same_word(name, "position") || same_word(name, "rotation") || same_word(name, "scale"))
    s->overrides[object].has_transform = false;
  return true;
}

static bool choose_camera(ph_scene *s, const char *name, failure *why) {
  if (!scene_check_name(s->description, SECTION_CAMERA, name, why)) return false;
  int index = section_index(s->description, SECTION_CAMERA, name);
  if (s->description->cameras[index].feeds_texture)
    return fail(why, "'%s' draws on an object of the scene", name);
  s->chosen_camera = index;
  return true;
}

/* A text that is set again and again is kept once. */
static const char *keep_value(ph_scene *s, const setting *key, const char *value) {
  if (key->type != SETTING_TEXT && key->type != SETTING_PATH) return value;
  const char *kept = scene_find_text(s->description, value);
  return kept ? kept : scene_keep_text(s->description, value, 0);
}

static bool set_scene_key(ph_scene *s, const setting *key, const char *value, failure *why) {
  scene_settings changed;
  memcpy(&changed, &s->description->whole, sizeof changed);
  if (!setting_parse(key, value, &changed, why)) return false;
  memcpy(&s->description->whole, &changed, sizeof changed);
  scene_show_sky(s->description);
  return true;
}

static bool set_camera_key(scene *description, const setting *key, const char *value,
                           failure *why) {
  camera_settings trial = camera_defaults();
  if (!setting_parse(key, value, &trial, why)) return false;
  for (uint32_t i = 0; i < description->camera_count; i++)
    if (!description->cameras[i].feeds_texture)
      camera_settings_override(&description->cameras[i], key, value, why);
  return true;
}

bool ph_scene_set(ph_scene *s, const char *name, const char *value, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!name || !value) return refuse(error, "the key or its value is NULL");
  failure why;
  s->cameras_are_current = false;
  if (same_word(name, "camera"))
    return choose_camera(s, value, &why) || refuse(error, "camera: %s", why.text);
  const setting *key = find_key((const setting *const[]){SCENE_KEYS, CAMERA_KEYS}, name, error);
  if (!key) return false;
  value = keep_value(s, key, value);
  if (!value) return refuse(error, "out of memory");
  /* Both have "up". A scene file's cameras may have their own, which must give way too. */
  const setting *of_scene = setting_named(SCENE_KEYS, name),
                *of_camera = setting_named(CAMERA_KEYS, name);
  return ((!of_scene || set_scene_key(s, of_scene, value, &why)) &&
          (!of_camera || set_camera_key(s->description, of_camera, value, &why))) ||
         refuse(error, "%s: %s", key->name, why.text);
}

static bool give_camera(ph_scene *s, const user_camera *given) {
  s->cameras_are_current &= s->given_camera.kind == given->kind;
  s->given_camera = *given;
  return true;
}

bool ph_scene_set_camera(ph_scene *s, ph_camera matrices, ph_convention convention,
                         ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  failure why;
  user_camera given;
  return user_camera_of_matrices(&given, matrices, convention, &why)
             ? give_camera(s, &given)
             : report(error, PH_CAUSE_ARGUMENT, &why);
}

bool ph_scene_set_intrinsics(ph_scene *s, const double intrinsics[9],
                             const double camera_from_world[16], ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  failure why;
  user_camera given;
  return user_camera_of_intrinsics(&given, intrinsics, camera_from_world, &why)
             ? give_camera(s, &given)
             : report(error, PH_CAUSE_ARGUMENT, &why);
}

void ph_scene_reset(ph_scene *s) {
  if (!s) return;
  scene *description = s->description;
  memcpy(&description->whole, &s->first_settings, sizeof s->first_settings);
  memcpy(description->cameras, s->first_cameras,
         description->camera_count * sizeof *s->first_cameras);
  s->chosen_camera = -1;
  s->given_camera.kind = USER_CAMERA_NONE;
  s->cameras_are_current = false;
}
