/* The sections of a scene, their keys, and building a scene from them one key at a time. */
#ifndef ENGINE_SCENE_SECTIONS_H
#define ENGINE_SCENE_SECTIONS_H

#include "engine/scene/scene.h"

typedef enum {
  SECTION_SCENE,
  SECTION_MATERIAL,
  SECTION_OBJECT,
  SECTION_LIGHT,
  SECTION_CAMERA,
  SECTION_KIND_COUNT
} section_kind;

typedef struct {
  const char *word;
  const setting *keys[2]; /* The second may be nullptr. */
  void (*set_defaults)(void *fields);
  uint32_t limit;
} section_rules;

extern const section_rules SECTION_KINDS[SECTION_KIND_COUNT];
extern const setting SCENE_KEYS[];

/* Holds any section's fields. */
typedef union {
  const char *name;
  scene_settings whole;
  scene_object object;
  scene_light light;
  camera_settings camera;
} any_section;

uint32_t section_count(const scene *description, section_kind kind);
const void *section_at(const scene *description, section_kind kind, uint32_t index);

static inline const char *section_name(const void *fields) { return *(const char *const *)fields; }

/* The index of the section with that name, or -1. The name may be nullptr. */
int section_index(const scene *description, section_kind kind, const char *name);

/* Fails, with the nearest name, if there is no such section. nullptr is no fault. */
bool scene_check_name(const scene *description, section_kind kind, const char *name, failure *why);

/* Start with only `description` set. `line` is kept with each text, for later messages. */
typedef struct {
  scene *description;
  uint32_t line;
  section_kind kind;
  void *fields;
  uint64_t keys_given[2];
} scene_builder;

/* The header is what stands between the brackets, such as "object floor". */
bool builder_begin(scene_builder *builder, const char *header, failure *why);
bool builder_set(scene_builder *builder, const char *name, const char *value, failure *why);

#endif
