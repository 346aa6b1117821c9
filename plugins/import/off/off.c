/* OFF, Geomview's object file format: a keyword, the counts, then a line for each vertex and face. */
#include "support/import/colors.h"
#include "support/import/points.h"
#include "support/import/scanner.h"

/* The keyword is [ST][C][N][4][n]OFF, and its prefixes say what a vertex has. */
typedef struct {
  bool is_present, has_texcoords, has_colors, has_normals, has_w, has_dimension;
} off_keyword;

typedef struct {
  scanner in;
  model_builder model;
  off_keyword keyword;
  uint32_t vertex_count, face_count;
  size_t counts_line;
  written_colors vertex_colors, face_colors;
  array corners; /* Of the face being read. */
} off_reader;

static bool take(text_cursor *cursor, const char *prefix) {
  bool found = text_starts_with(cursor->at, cursor->end, prefix);
  if (found) cursor->at += strlen(prefix);
  return found;
}

/* The counts may follow with no space, as they do in ModelNet. */
static off_keyword take_keyword(text_cursor *cursor) {
  text_find_word(cursor);
  text_cursor ahead = *cursor;
  off_keyword keyword = {.has_texcoords = take(&ahead, "st")};
  keyword.has_colors = take(&ahead, "c");
  keyword.has_normals = take(&ahead, "n");
  keyword.has_colors |= take(&ahead, "c");
  keyword.has_w = take(&ahead, "4");
  keyword.has_dimension = (keyword.has_w || keyword.has_normals) && take(&ahead, "n");
  /* Alone, the letter case tells nOFF from NOFF. */
  if (keyword.has_normals && !keyword.has_dimension && ahead.at[-1] == 'n' &&
      ahead.at < ahead.end && *ahead.at == 'O') {
    keyword.has_normals = false;
    keyword.has_dimension = true;
  }
  keyword.is_present =
      take(&ahead, "off") && (text_ends_word(ahead.at, ahead.end) || text_is_digit(*ahead.at));
  if (!keyword.is_present) return (off_keyword){0};
  *cursor = ahead;
  return keyword;
}

/* Reads a whole number from 0 to `most`, on this line or a later one. */
static bool read_count(scanner *in, const char *what, uint32_t most, uint32_t *count) {
  if (!text_find_word(&in->cursor))
    return scanner_fail(in, in->cursor.line, "the file is truncated: it ends before the %s", what);
  double value;
  if (!scanner_number(in, &value)) return false;
  if (!(value >= 0) || value != floor(value))
    return scanner_fail(in, in->cursor.line, "the %s cannot be %g", what, value);
  if (value > most)
    return scanner_fail(in, in->cursor.line, "the %s is %.15g, and the limit is %u", what, value,
                        most);
  *count = (uint32_t)value;
  return true;
}

static bool read_header(off_reader *off) {
  scanner *in = &off->in;
  off->keyword = take_keyword(&in->cursor);
  text_cursor ahead = in->cursor;
  if (text_is(text_read_word(&ahead), "binary"))
    return scanner_fail(in, ahead.line, "binary OFF is not read");
  uint32_t dimension = 3;
  if (off->keyword.has_dimension && !read_count(in, "dimension", 3, &dimension)) return false;
  if (dimension != 3) return scanner_fail(in, in->cursor.line, "the dimension must be 3");
  if (!read_count(in, "count of vertices", MAX_VERTICES, &off->vertex_count) ||
      !read_count(in, "count of faces", PH_MAX_TRIANGLES, &off->face_count))
    return false;
  off->counts_line = in->cursor.line;
  text_next_line(&in->cursor); /* Past the count of edges, which means nothing. */
  return true;
}

static bool find_row(off_reader *off, const char *noun, uint32_t number, uint32_t count) {
  return text_find_word(&off->in.cursor) ||
         scanner_fail(&off->in, off->in.cursor.line,
                      "the file is truncated: %s %u is missing, and line %zu counts %u", noun,
                      number + 1, off->counts_line, count);
}

static bool add_floats(off_reader *off, array *list, const float *values, size_t count) {
  void *added = builder_add(&off->model, list, count * sizeof *values, off->in.cursor.line);
  return added && memcpy(added, values, count * sizeof *values);
}

static bool divide_by_w(scanner *in, exact_point *point, double w) {
  for (int axis = 0; axis < 3; axis++) {
    point->at[axis] /= w;
    if (!isfinite(point->at[axis]))
      return scanner_fail(in, in->cursor.line, "a vertex is at infinity");
  }
  return true;
}

/* After the position come w, the normal, the colour and the texture coordinates. OFF cannot name a
 * texture, so those are of no use. */
static bool read_vertex(off_reader *off) {
  scanner *in = &off->in;
  size_t line = in->cursor.line;
  exact_point *point = builder_add(&off->model, &off->model.positions, sizeof *point, line);
  float values[10] = {0};
  int count;
  if (!point || !scanner_point(in, point->at) || !scanner_floats(in, values, 10, &count))
    return false;
  off_keyword has = off->keyword;
  int normal = has.has_w, color = normal + 3 * has.has_normals;
  if (count < color)
    return scanner_fail(in, line, "a vertex has fewer values than the keyword calls for");
  if (has.has_w && !divide_by_w(in, point, values[0])) return false;
  if (has.has_normals && !add_floats(off, &off->model.normals, values + normal, 3)) return false;
  size_t end = off->model.positions.count;
  return count - color - 2 * has.has_texcoords < 3 ||
         colors_set(&off->vertex_colors, &off->model, end - 1, end,
                    (ph_vec3){values[color], values[color + 1], values[color + 2]}, line);
}

static bool read_corner(off_reader *off, uint32_t done, uint32_t count) {
  scanner *in = &off->in;
  if (!text_has_word(&in->cursor))
    return scanner_fail(in, in->cursor.line, "%sa face counts %u vertices, but has %u",
                        in->cursor.at == in->cursor.end ? "the file is truncated: " : "", count,
                        done);
  double index;
  if (!scanner_number(in, &index)) return false;
  if (!(index >= 0 && index < off->vertex_count) || index != floor(index))
    return scanner_fail(in, in->cursor.line,
                        "vertex index %.15g is out of range: the file has %u, counted from 0",
                        index, off->vertex_count);
  face_corner *corner = builder_add(&off->model, &off->corners, sizeof *corner, in->cursor.line);
  if (!corner) return false;
  uint32_t vertex = (uint32_t)index;
  *corner = (face_corner){vertex, PH_NO_INDEX, off->keyword.has_normals ? vertex : PH_NO_INDEX};
  return true;
}

/* A single number after the corners is an index into a colour map, which the file does not hold. */
static bool read_face(off_reader *off) {
  model_builder *model = &off->model;
  size_t line = off->in.cursor.line, first = model->triangles.count;
  uint32_t corners = 0;
  if (!read_count(&off->in, "count of a face's vertices", MAX_VERTICES, &corners)) return false;
  off->corners.count = 0;
  for (uint32_t i = 0; i < corners; i++)
    if (!read_corner(off, i, corners)) return false;
  float rgb[3] = {0};
  int count;
  if (!scanner_floats(&off->in, rgb, 3, &count)) return false;
  ph_vec3 color = {rgb[0], rgb[1], rgb[2]};
  if (corners < 3 &&
      !builder_color_from(model, builder_marker(model),
                          count == 3 ? colors_read_now(&off->face_colors, color) : (ph_rgba8){0}))
    return false;
  return builder_add_primitive(model, off->corners.items, corners, line) &&
         (count < 3 ||
          colors_set(&off->face_colors, model, first, model->triangles.count, color, line));
}

static bool read_rows(off_reader *off, const char *noun, uint32_t count,
                      bool (*read_row)(off_reader *)) {
  for (uint32_t i = 0; i < count; i++) {
    if (!find_row(off, noun, i, count) || !read_row(off) || !scanner_goes_on(&off->in))
      return false;
    text_next_line(&off->in.cursor);
  }
  return true;
}

static bool add_colors(off_reader *off) {
  return off->vertex_colors.given.count > 0
             ? colors_give_to_vertices(&off->vertex_colors, &off->model)
             : colors_give_to_triangles(&off->face_colors, &off->model);
}

static const ph_model *read_off(const ph_host *host, const ph_source *source) {
  off_reader off = {.model = {.host = host, .name = source->name}};
  const ph_model *model = nullptr;
  if (scanner_open(&off.in, host, source->name, source->bytes) && read_header(&off) &&
      read_rows(&off, "vertex", off.vertex_count, read_vertex) &&
      read_rows(&off, "face", off.face_count, read_face) && scanner_check_commas(&off.in) &&
      add_colors(&off))
    model = builder_finish(&off.model, (ph_vec3){0, 1, 0});
  if (model && text_find_word(&off.in.cursor))
    scanner_warn(&off.in, off.in.cursor.line, "skipped what follows the rows that line %zu counts",
                 off.counts_line);

  builder_free(&off.model);
  scanner_close(&off.in);
  free(off.vertex_colors.given.items);
  free(off.face_colors.given.items);
  free(off.corners.items);
  return model;
}

static uint32_t probe(const ph_source *source) {
  decoded_text head;
  bool decoded = decode_head(&head, source->bytes);
  text_cursor cursor = text_cursor_of(head.text);
  bool known = decoded && take_keyword(&cursor).is_present;
  free(head.copy);
  if (known) return PH_MATCH_CONTENT;
  return strcmp(source->suffix, "off") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_import_functions functions = {probe, read_off, built_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "off",
    .summary = "OFF, with colours",
    .functions = &functions,
    .extension = built_model_extension,
};
