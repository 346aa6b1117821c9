#include "engine/scene/write.h"

#include <common/whole_file.h>

#include "engine/scene/sections.h"

static size_t size_of_field(setting_type type) {
  switch (type) {
  case SETTING_SWITCH: return sizeof(bool);
  case SETTING_COUNT:
  case SETTING_LAYERS:
  case SETTING_CHOICE: return sizeof(uint32_t);
  case SETTING_SIZE: return 2 * sizeof(uint32_t);
  case SETTING_NUMBER: return sizeof(double);
  case SETTING_PAIR: return 2 * sizeof(double);
  case SETTING_RECT: return 4 * sizeof(double);
  case SETTING_TEXT:
  case SETTING_PATH: return sizeof(const char *);
  default: return sizeof(triple);
  }
}

/* With the fewest digits that read back as the same number. */
static void write_numbers(FILE *file, const void *field, size_t count) {
  for (size_t i = 0; i < count; i++) {
    double number;
    memcpy(&number, (const char *)field + i * sizeof number, sizeof number);
    char text[32];
    for (int digits = 6; digits <= 17; digits++) {
      (void)snprintf(text, sizeof text, "%.*g", digits, number);
      if (strtod(text, nullptr) == number) break;
    }
    fprintf(file, "%s%s", i ? ", " : "", text);
  }
}

static void write_layers(FILE *file, uint32_t layers) {
  if (!layers) fputs("none", file);
  for (; layers; layers &= layers - 1)
    fprintf(file, "%d%s", __builtin_ctz(layers), layers & (layers - 1) ? ", " : "");
}

/* In quotes, if a part of it could be taken for a comment. */
static void write_name(FILE *file, const char *name) {
  fprintf(file, strpbrk(name, "#;") ? "\"%s\"" : "%s", name);
}

static bool write_path(FILE *file, const char *path, failure *why) {
  char absolute[PATH_MAX];
  if (strcmp(path, "-") == 0) return fail(why, "a model from standard input has no path to save");
  if (!realpath(path, absolute)) return fail(why, "%s: %s", path, strerror(errno));
  if (strpbrk(absolute, "\"\r\n\x01") || strstr(absolute, "\xc2\xa0"))
    return fail(why, "a scene file cannot hold the path %s", absolute);
  fprintf(file, "\"%s\"", absolute);
  return true;
}

static bool write_value(FILE *file, const setting *key, const void *field, failure *why) {
  const uint32_t *counts = field;
  switch (key->type) {
  case SETTING_SWITCH: fputs(*(const bool *)field ? "yes" : "no", file); break;
  case SETTING_COUNT: fprintf(file, "%u", counts[0]); break;
  case SETTING_SIZE: fprintf(file, "%ux%u", counts[0], counts[1]); break;
  case SETTING_LAYERS: write_layers(file, counts[0]); break;
  case SETTING_CHOICE: fputs(key->choices[counts[0]], file); break;
  case SETTING_TEXT: write_name(file, *(const char *const *)field); break;
  case SETTING_PATH: return write_path(file, *(const char *const *)field, why);
  default: write_numbers(file, field, size_of_field(key->type) / sizeof(double));
  }
  return true;
}

/* Leaves out each key that has its default. */
static bool write_section(FILE *file, section_kind kind, const void *fields, failure *why) {
  const section_rules *rules = &SECTION_KINDS[kind];
  const char *name = section_name(fields);
  any_section defaults;
  rules->set_defaults(&defaults);
  fprintf(file, "%s[%s", kind == SECTION_SCENE ? "" : "\n", rules->word);
  if (name && name[0]) {
    fputc(' ', file);
    write_name(file, name);
  }
  fputs("]\n", file);
  for (int table = 0; table < 2 && rules->keys[table]; table++)
    for (const setting *key = rules->keys[table]; key->name; key++) {
      const char *field = (const char *)fields + key->offset;
      if (!memcmp(field, (const char *)&defaults + key->offset, size_of_field(key->type))) continue;
      fprintf(file, "%s = ", key->name);
      if (!write_value(file, key, field, why)) return false;
      fputc('\n', file);
    }
  return true;
}

static bool write_sections(FILE *file, const scene *description, scene_settings whole,
                           const camera_settings *cameras, uint32_t camera_count, failure *why) {
  whole.version = scene_is_version_1(description) ? 1 : SCENE_FORMAT;
  bool ok = write_section(file, SECTION_SCENE, &whole, why);
  for (section_kind kind = SECTION_MATERIAL; kind < SECTION_CAMERA; kind++)
    for (uint32_t i = 0; ok && i < section_count(description, kind); i++)
      ok = write_section(file, kind, section_at(description, kind, i), why);
  for (uint32_t i = 0; ok && i < camera_count; i++)
    ok = write_section(file, SECTION_CAMERA, &cameras[i], why);
  return ok;
}

/* Creates an empty file, so that no one else can take the name. */
static bool claim_name(const char *stem, char *name, size_t name_size, failure *why) {
  for (int number = 1;; number++) {
    if (number == 1)
      (void)snprintf(name, name_size, "%s.ini", stem);
    else
      (void)snprintf(name, name_size, "%s-%d.ini", stem, number);
    int fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd >= 0) return close(fd) == 0 || fail(why, "%s: %s", name, strerror(errno));
    if (errno != EEXIST) return fail(why, "%s: %s", name, strerror(errno));
  }
}

bool scene_save(const scene *description, scene_settings whole, const camera_settings *cameras,
                uint32_t camera_count, const char *stem, char *name, size_t name_size,
                failure *why) {
  if (!claim_name(stem, name, name_size, why)) return false;
  whole_file file;
  int error = whole_file_open(&file, name);
  bool written =
      !error && write_sections(file.stream, description, whole, cameras, camera_count, why);
  if (written)
    error = whole_file_commit(&file);
  else if (!error)
    whole_file_abandon(&file);
  if (written && !error) return true;
  unlink(name);
  return error && fail(why, "%s: %s", name, strerror(error));
}
