#include "import/obj/mtl.h"

/* Takes the next word only if it is a number. */
static bool take_number(text_cursor *cursor, float *value) {
  if (!text_has_word(cursor)) return false;
  text_number number = text_read_number(cursor->at, cursor->end, true);
  if (!number.end || !text_ends_word(number.end, cursor->end) || !(fabs(number.value) <= FLT_MAX))
    return false;
  *value = (float)number.value;
  cursor->at = number.end;
  return true;
}

static bool take_word(text_cursor *cursor, const char *keyword) {
  text_cursor ahead = *cursor;
  if (!text_is(text_read_word(&ahead), keyword)) return false;
  *cursor = ahead;
  return true;
}

/* One number stands for a grey. */
static bool read_color(text_cursor *cursor, ph_vec3 *color) {
  ph_vec3 read;
  if (!take_number(cursor, &read.x)) return false;
  read.y = read.z = read.x;
  if (text_has_word(cursor) && !(take_number(cursor, &read.y) && take_number(cursor, &read.z)))
    return false;
  *color = read;
  return true;
}

/* Up to three numbers, of which a flat texture needs two. */
static bool read_option_numbers(text_cursor *cursor, ph_vec2 *value) {
  float third;
  if (take_number(cursor, &value->x) && take_number(cursor, &value->y)) take_number(cursor, &third);
  return true;
}

static bool read_texture_option(text_cursor *cursor, mtl_map *options) {
  static const char *const with_word[] = {"-blendu",  "-blendv", "-cc",
                                          "-imfchan", "-type",   "-colorspace"};
  static const char *const with_numbers[] = {"-boost", "-mm", "-t", "-texres"};
  if (take_word(cursor, "-s")) return read_option_numbers(cursor, &options->scale);
  if (take_word(cursor, "-o")) return read_option_numbers(cursor, &options->offset);
  if (take_word(cursor, "-bm")) {
    take_number(cursor, &options->bump_scale);
    return true;
  }
  if (take_word(cursor, "-clamp")) {
    options->clamps = text_is(text_read_word(cursor), "on");
    return true;
  }
  for (size_t i = 0; i < sizeof with_word / sizeof *with_word; i++)
    if (take_word(cursor, with_word[i])) return text_read_word(cursor).length > 0;
  for (size_t i = 0; i < sizeof with_numbers / sizeof *with_numbers; i++)
    if (take_word(cursor, with_numbers[i])) return read_option_numbers(cursor, &(ph_vec2){0, 0});
  return false;
}

static bool read_map(text_cursor *cursor, mtl_definition *material, ph_map_kind kind) {
  mtl_map map = {.line = cursor->line, .scale = {1, 1}, .bump_scale = 1};
  while (read_texture_option(cursor, &map)) continue;
  text_span name = text_read_name(cursor);
  if (name.length == 0) return true;
  if (!material->maps) material->maps = calloc(PH_MAP_COUNT, sizeof *material->maps);
  if (!material->maps) return false;
  free(material->maps[kind].name);
  map.name = strndup(name.start, name.length);
  material->maps[kind] = map;
  return map.name != nullptr;
}

/* PH_MAP_COUNT if the keyword names no map that is drawn. */
static ph_map_kind kind_of_map(text_span keyword, bool is_from_blender) {
  static const struct {
    const char *keyword;
    ph_map_kind kind;
    bool only_from_blender;
  } maps[] = {{"map_kd", PH_MAP_COLOR, false},     {"map_d", PH_MAP_OPACITY, false},
              {"map_ke", PH_MAP_EMISSIVE, false},  {"map_pr", PH_MAP_ROUGHNESS, false},
              {"map_pm", PH_MAP_METALLIC, false},  {"norm", PH_MAP_NORMAL, false},
              {"map_kn", PH_MAP_NORMAL, false},    {"bump", PH_MAP_BUMP, false},
              {"map_bump", PH_MAP_BUMP, false},    {"map_ns", PH_MAP_ROUGHNESS, true},
              {"map_refl", PH_MAP_METALLIC, true}, {"refl", PH_MAP_METALLIC, true}};
  for (size_t i = 0; i < COUNT(maps); i++)
    if (text_is(keyword, maps[i].keyword) && (is_from_blender || !maps[i].only_from_blender))
      return maps[i].kind;
  return PH_MAP_COUNT;
}

static void note_omitted(text_cursor *cursor, text_span keyword, mtl_definition *material) {
  static const char *const names[][2] = {
      {"map_ks", "map_Ks"}, {"map_ns", "map_Ns"},     {"disp", "disp"},     {"decal", "decal"},
      {"refl", "refl"},     {"map_refl", "map_refl"}, {"map_ps", "map_Ps"}, {"ps", "Ps"},
      {"pc", "Pc"},         {"aniso", "aniso"}};
  float value;
  for (size_t i = 0; i < COUNT(names); i++)
    if (text_is(keyword, names[i][0]) && text_has_word(cursor) &&
        !(take_number(cursor, &value) && value == 0))
      material->omitted = names[i][1];
}

/* False if the colour or opacity cannot be read. Lesser values that cannot are left as they are. */
static bool read_property(text_cursor *cursor, text_span keyword, mtl_definition *material) {
  if (text_is(keyword, "kd")) return read_color(cursor, &material->diffuse);
  if (text_is(keyword, "tr")) return take_number(cursor, &material->transparency);
  if (text_is(keyword, "d")) {
    take_word(cursor, "-halo");
    return take_number(cursor, &material->dissolve);
  }
  if (text_is(keyword, "ks")) read_color(cursor, &material->specular);
  if (text_is(keyword, "ke")) read_color(cursor, &material->emissive);
  if (text_is(keyword, "ka")) read_color(cursor, &material->ambient);
  if (text_is(keyword, "ns")) take_number(cursor, &material->exponent);
  if (text_is(keyword, "pr")) take_number(cursor, &material->roughness);
  if (text_is(keyword, "pm")) take_number(cursor, &material->metallic);
  if (text_is(keyword, "illum")) take_number(cursor, &material->illumination);
  note_omitted(cursor, keyword, material);
  return true;
}

/* nullptr if out of memory. */
static mtl_definition *add_definition(array *definitions, scanner *in) {
  static const char mark[] = "# Blender";
  text_span all = in->decoded.text;
  char *name = text_to_utf8(text_read_name(&in->cursor));
  mtl_definition *added = name ? array_add(definitions, sizeof *added) : nullptr;
  if (!added) {
    free(name);
    return nullptr;
  }
  *added = (mtl_definition){.name = name,
                            .order = definitions->count,
                            .library = in->name,
                            .index = PH_NO_INDEX,
                            .is_from_blender = all.length >= sizeof mark &&
                                               memcmp(all.start, mark, sizeof mark - 1) == 0};
  added->diffuse.x = added->specular.x = added->emissive.x = added->ambient.x = NAN;
  added->dissolve = added->transparency = added->exponent = NAN;
  added->roughness = added->metallic = added->illumination = NAN;
  return added;
}

bool mtl_read(array *definitions, const ph_host *host, const char *library, ph_bytes bytes) {
  scanner in;
  bool ok = scanner_open(&in, host, library, bytes), warned = false;
  mtl_definition *material = nullptr;
  for (text_cursor *cursor = &in.cursor; ok && cursor->at < cursor->end; text_next_line(cursor)) {
    text_span keyword = text_read_word(cursor);
    ph_map_kind kind = material ? kind_of_map(keyword, material->is_from_blender) : PH_MAP_COUNT;
    if (text_is(keyword, "newmtl")) {
      material = add_definition(definitions, &in);
      ok = material != nullptr;
    } else if (kind < PH_MAP_COUNT) {
      ok = read_map(cursor, material, kind);
    } else if (material && !read_property(cursor, keyword, material) && !warned) {
      scanner_warn(&in, cursor->line, "skipped '%.*s', whose value is not plain numbers",
                   SHOWN(keyword));
      warned = true;
    }
  }
  scanner_close(&in);
  return ok;
}

void mtl_free(mtl_definition *definition) {
  free(definition->name);
  for (int kind = 0; definition->maps && kind < PH_MAP_COUNT; kind++)
    free(definition->maps[kind].name);
  free(definition->maps);
}
