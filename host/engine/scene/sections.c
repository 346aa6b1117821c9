#include "engine/scene/sections.h"

#include <common/path.h>
#include <limits.h>
#include <string.h>

uint32_t section_count(const scene *description, section_kind kind) {
  const uint32_t counts[] = {1, description->material_count, description->object_count,
                             description->light_count, description->camera_count};
  return counts[kind];
}

const void *section_at(const scene *description, section_kind kind, uint32_t index) {
  switch (kind) {
  case SECTION_MATERIAL: return &description->materials[index];
  case SECTION_OBJECT: return &description->objects[index];
  case SECTION_LIGHT: return &description->lights[index];
  case SECTION_CAMERA: return &description->cameras[index];
  default: return &description->whole;
  }
}

int section_index(const scene *description, section_kind kind, const char *name) {
  for (uint32_t i = 0; name && name[0] && i < section_count(description, kind); i++)
    if (same_word(section_name(section_at(description, kind, i)), name)) return (int)i;
  return -1;
}

static void *append_section(scene *description, section_kind kind) {
  switch (kind) {
  case SECTION_MATERIAL: return &description->materials[description->material_count++];
  case SECTION_OBJECT: return &description->objects[description->object_count++];
  case SECTION_LIGHT: return &description->lights[description->light_count++];
  case SECTION_CAMERA: return &description->cameras[description->camera_count++];
  default: return &description->whole;
  }
}

static bool find_kind(const char *word, section_kind *kind, failure *why) {
  suggestion best = {.misspelt = word};
  for (*kind = 0; *kind < SECTION_KIND_COUNT; ++*kind) {
    if (same_word(SECTION_KINDS[*kind].word, word)) return true;
    suggest_word(&best, SECTION_KINDS[*kind].word);
  }
  fail(why, "unknown section '%s'", word);
  fail_suggesting(why, &best);
  return false;
}

static bool check_room(const scene *description, section_kind kind, const char *name,
                       failure *why) {
  const section_rules *rules = &SECTION_KINDS[kind];
  if (kind == SECTION_SCENE)
    return !description->whole.name || fail(why, "a second [scene] section");
  if (section_count(description, kind) == rules->limit)
    return fail(why, "too many [%s] sections: the limit is %u", rules->word, rules->limit);
  return section_index(description, kind, name) < 0 ||
         fail(why, "a second %s named '%s'", rules->word, name);
}

bool builder_begin(scene_builder *builder, const char *header, failure *why) {
  char word[16], name[LONGEST_NAME + 1];
  header += strspn(header, " \t");
  size_t word_length = strcspn(header, " \t:.");
  (void)snprintf(word, sizeof word, "%.*s", (int)word_length, header);
  const char *rest = header + word_length + strspn(header + word_length, " \t:.\"");
  size_t length = strlen(rest);
  while (length > 0 && strchr(" \t\"", rest[length - 1])) length--;
  if (length > LONGEST_NAME) return fail(why, "a name may have at most %d bytes", LONGEST_NAME);
  (void)snprintf(name, sizeof name, "%.*s", (int)length, rest);

  section_kind kind;
  scene *description = builder->description;
  if (!find_kind(word, &kind, why) || !check_room(description, kind, name, why)) return false;
  const char *kept = scene_keep_text(description, name, builder->line);
  if (!kept) return fail_out_of_memory(why);
  *builder =
      (scene_builder){description, builder->line, kind, append_section(description, kind), {0}};
  SECTION_KINDS[kind].set_defaults(builder->fields);
  *(const char **)builder->fields = kept;
  return true;
}

static const section_rules *section_with_key(const char *name) {
  for (section_kind kind = 0; kind < SECTION_KIND_COUNT; kind++)
    if (setting_named(SECTION_KINDS[kind].keys[0], name)) return &SECTION_KINDS[kind];
  return nullptr;
}

static bool unknown_key(const section_rules *rules, const char *name, failure *why) {
  suggestion best = {.misspelt = name};
  for (int table = 0; table < 2 && rules->keys[table]; table++)
    suggest_setting(&best, rules->keys[table]);
  fail(why, "unknown key '%s' in [%s]", name, rules->word);
  fail_suggesting(why, &best);
  const section_rules *home = best.distance > 0 ? section_with_key(name) : nullptr;
  return home && fail(why, "%s%s '%s' belongs in [%s]", why->text, is_likely(&best) ? "" : ":",
                      name, home->word);
}

/* A scene file gives paths from its own folder, and one from Windows gives them with backslashes. */
static const char *keep_path(scene_builder *builder, const char *path) {
  const char *file = builder->description->file;
  if (!file || path[0] == '/' || !path[0])
    return scene_keep_text(builder->description, path, builder->line);
  /* A file named "-" is not standard input. */
  const char *folder = folder_length(file) == 0 && strcmp(path, "-") == 0 ? "./" : file;
  int length = (int)folder_length(folder);
  char whole[2 * PATH_MAX];
  (void)snprintf(whole, sizeof whole, "%.*s%s", length, folder, path);
  for (char *c = whole + length; *c; c++)
    if (*c == '\\') *c = '/';
  return scene_keep_text(builder->description, whole, builder->line);
}

static bool set_key(scene_builder *builder, const setting *key, const char *value, failure *why) {
  if (key->type == SETTING_PATH) value = keep_path(builder, value);
  if (key->type == SETTING_TEXT)
    value = scene_keep_text(builder->description, value, builder->line);
  if (!value) return fail_out_of_memory(why);
  return setting_parse(key, value, builder->fields, why) ||
         fail(why, "%s: %s", key->name, why->text);
}

bool builder_set(scene_builder *builder, const char *name, const char *value, failure *why) {
  if (!builder->fields) return fail(why, "'%s' stands before any section, such as [scene]", name);
  const section_rules *rules = &SECTION_KINDS[builder->kind];
  for (int table = 0; table < 2 && rules->keys[table]; table++) {
    const setting *key = setting_named(rules->keys[table], name);
    if (!key) continue;
    uint64_t bit = UINT64_C(1) << (key - rules->keys[table]);
    if (builder->keys_given[table] & bit) return fail(why, "'%s' is given twice", key->name);
    builder->keys_given[table] |= bit;
    return set_key(builder, key, value, why);
  }
  return unknown_key(rules, name, why);
}
