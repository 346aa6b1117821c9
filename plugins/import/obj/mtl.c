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

static bool read_texture_option(text_cursor *cursor, texture_options *options) {
  static const char *const with_word[] = {"-blendu",  "-blendv", "-cc",
                                          "-imfchan", "-type",   "-colorspace"};
  static const char *const with_numbers[] = {"-bm", "-boost", "-mm", "-t", "-texres"};
  if (take_word(cursor, "-s")) return read_option_numbers(cursor, &options->scale);
  if (take_word(cursor, "-o")) return read_option_numbers(cursor, &options->offset);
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

static bool read_texture(text_cursor *cursor, mtl_definition *material) {
  texture_options options = {.scale = {1, 1}};
  while (read_texture_option(cursor, &options)) continue;
  text_span name = text_read_name(cursor);
  if (name.length == 0) return true;
  free(material->texture);
  material->texture = strndup(name.start, name.length);
  material->options = options;
  material->texture_line = cursor->line;
  return material->texture != NULL;
}

/* False if the value cannot be read. Statements that the viewer has no use for pass. */
static bool read_property(text_cursor *cursor, text_span keyword, mtl_definition *material) {
  if (text_is(keyword, "kd")) return material->has_color = read_color(cursor, &material->color);
  if (text_is(keyword, "tr")) return take_number(cursor, &material->transparency);
  if (text_is(keyword, "map_d")) material->has_alpha_map = true;
  if (!text_is(keyword, "d")) return true;
  take_word(cursor, "-halo");
  return material->has_dissolve = take_number(cursor, &material->dissolve);
}

bool mtl_read(array *definitions, const ph_host *host, const char *library, ph_bytes bytes) {
  scanner in;
  bool ok = scanner_open(&in, host, library, bytes), warned = false;
  mtl_definition *material = NULL;
  for (text_cursor *cursor = &in.cursor; ok && cursor->at < cursor->end; text_next_line(cursor)) {
    text_span keyword = text_read_word(cursor);
    if (text_is(keyword, "newmtl")) {
      char *name = text_to_utf8(text_read_name(cursor));
      material = name ? array_add(definitions, sizeof *material) : NULL;
      ok = material != NULL;
      if (ok)
        *material = (mtl_definition){
            .name = name, .order = definitions->count, .library = library, .index = PH_NO_INDEX};
      else
        free(name);
    } else if (material && text_is(keyword, "map_kd")) {
      ok = read_texture(cursor, material);
    } else if (material && !read_property(cursor, keyword, material) && !warned) {
      scanner_warn(&in, cursor->line, "skipped '%.*s', whose value is not plain numbers",
                   SHOWN(keyword));
      warned = true;
    }
  }
  scanner_close(&in);
  return ok;
}

ph_material mtl_material(const mtl_definition *definition, ph_bytes texture) {
  ph_vec3 color = definition->has_color ? definition->color : PLAIN_GREY;
  /* Exporters for which a texture replaces the colour write none, or black. */
  bool black = color.x == 0 && color.y == 0 && color.z == 0;
  if (definition->texture && (black || !definition->has_color))
    color = texture.size > 0 ? (ph_vec3){1, 1, 1} : PLAIN_GREY;

  /* Some write "Tr 1" for opaque, and nobody means a model to be invisible. */
  float opacity = definition->transparency < 1 ? 1 - definition->transparency : 1;
  return (ph_material){color, definition->has_dissolve ? definition->dissolve : opacity, texture};
}

/* A colour map's alpha counts only with "map_d", which exporters point at the same image. */
ph_texture_use mtl_texture_use(const mtl_definition *definition) {
  ph_wrap wrap = definition->options.clamps ? PH_WRAP_CLAMP : PH_WRAP_REPEAT;
  return (ph_texture_use){definition->texture,
                          definition->has_alpha_map ? PH_ALPHA_BLEND : PH_ALPHA_OPAQUE, 0, wrap,
                          wrap};
}
