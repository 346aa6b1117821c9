#include "import/obj/statements.h"

static const char *const READ[] = {"v", "vt", "vn", "f", "fo", "p", "l", "mtllib", "usemtl"};
static const char *const UNDRAWN[] = {"curv", "curv2", "surf"};
/* "call" and "csh" would include a file and run a command. They are skipped as unknown. */
static const char *const IGNORED[] = {
    "g",      "o",      "s",     "mg",    "vp",       "cstype",   "deg",        "bmat",     "step",
    "parm",   "trim",   "hole",  "scrv",  "sp",       "end",      "con",        "bevel",    "lod",
    "maplib", "usemap", "ctech", "stech", "c_interp", "d_interp", "shadow_obj", "trace_obj"};

static bool is_among(text_span keyword, const char *const *list, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (text_is(keyword, list[i])) return true;
  return false;
}

bool is_obj_statement(text_span keyword) {
  return is_among(keyword, IGNORED, COUNT(IGNORED)) || is_among(keyword, READ, COUNT(READ)) ||
         is_among(keyword, UNDRAWN, COUNT(UNDRAWN));
}

static bool add_color(obj_reader *obj, const float *rgb) {
  size_t count = obj->model.positions.count;
  return colors_set(&obj->colors, &obj->model, count - 1, count, (ph_vec3){rgb[0], rgb[1], rgb[2]},
                    obj->in.cursor.line);
}

/* After x, y and z comes a weight, which only curves use, or a colour with or without alpha. */
static bool read_position(obj_reader *obj) {
  exact_point *point =
      builder_add(&obj->model, &obj->model.positions, sizeof *point, obj->in.cursor.line);
  float extra[4];
  int count;
  return point && scanner_point(&obj->in, point->at) &&
         scanner_floats(&obj->in, extra, 4, &count) && (count < 3 || add_color(obj, extra));
}

/* Missing components are zero. The host replaces a normal that is of no use. */
static bool read_attribute(obj_reader *obj, array *list, size_t size) {
  float values[3] = {0, 0, 0};
  int count;
  void *added = builder_add(&obj->model, list, size, obj->in.cursor.line);
  if (!added || !scanner_floats(&obj->in, values, 3, &count)) return false;
  memcpy(added, values, size);
  return true;
}

/* An index as written, or zero for none. One that is too long to be in range stays so. */
static inline const char *read_index(const char *at, const char *end, int64_t *index) {
  bool negative = false;
  const char *digits = at < end && text_is_digit(*at) ? at : text_read_sign(at, end, &negative);
  int64_t value = 0;
  const char *past = digits;
  for (; past < end && text_is_digit(*past); past++)
    if (value < INT64_MAX / 16) value = value * 10 + (*past - '0');
  *index = negative ? -value : value;
  return past > digits ? past : at;
}

/* Negative indices count back from the newest. Positive ones are checked at the end. */
static inline bool resolve(const scanner *in, int64_t index, size_t count, index_reach *reach,
                           uint32_t *resolved) {
  *resolved = (uint32_t)(index < 0 ? (int64_t)count + index : index - 1);
  if (index > MAX_VERTICES || index < -(int64_t)count) return false;
  if (index > reach->highest) *reach = (index_reach){(uint32_t)index, in->cursor.line};
  return true;
}

static bool fail_at_corner(scanner *in, const char *cause) {
  text_span word = text_read_word(&in->cursor);
  return scanner_fail(in, in->cursor.line, "'%.*s' %s", SHOWN(word), cause);
}

/* v, v/vt, v//vn or v/vt/vn. */
static bool read_corner(obj_reader *obj, face_corner *corner) {
  scanner *in = &obj->in;
  const char *end = in->cursor.end;
  int64_t position, texcoord = 0, normal = 0;
  const char *at = read_index(in->cursor.at, end, &position);
  bool has_position = at > in->cursor.at;
  if (at < end && *at == '/') at = read_index(at + 1, end, &texcoord);
  if (at < end && *at == '/') at = read_index(at + 1, end, &normal);
  if (!has_position || !text_ends_word(at, end)) return fail_at_corner(in, "is not a vertex index");
  if (position == 0) return fail_at_corner(in, "is out of range: a vertex index counts from 1");

  const model_builder *model = &obj->model;
  if (!resolve(in, position, model->positions.count, &obj->position_reach, &corner->position) ||
      !resolve(in, texcoord, model->texcoords.count, &obj->texcoord_reach, &corner->texcoord) ||
      !resolve(in, normal, model->normals.count, &obj->normal_reach, &corner->normal))
    return fail_at_corner(in, "has an index that is out of range");
  in->cursor.at = at;
  return true;
}

/* The file's last face has too few corners, or its last corner lacks what the first has. */
static bool is_cut_short(const obj_reader *obj) {
  if (obj->in.cursor.at < obj->in.cursor.end) return false;
  if (obj->corners.count < 3) return true;
  const face_corner *first = obj->corners.items, *last = first + obj->corners.count - 1;
  return (first->texcoord != PH_NO_INDEX && last->texcoord == PH_NO_INDEX) ||
         (first->normal != PH_NO_INDEX && last->normal == PH_NO_INDEX);
}

static bool read_corners(obj_reader *obj) {
  obj->corners.count = 0;
  while (text_has_word(&obj->in.cursor)) {
    face_corner *corner = array_add(&obj->corners, sizeof *corner);
    if (!corner) return scanner_fail(&obj->in, obj->in.cursor.line, "out of memory");
    if (!read_corner(obj, corner)) return false;
  }
  return true;
}

static bool read_face(obj_reader *obj) {
  size_t line = obj->in.cursor.line;
  if (!read_corners(obj)) return false;
  if (is_cut_short(obj)) return scanner_fail(&obj->in, line, "the file ends inside a face");
  if (obj->corners.count == 0) return scanner_fail(&obj->in, line, "a face has no vertices");
  return builder_add_primitive(&obj->model, obj->corners.items, obj->corners.count, line);
}

static bool read_points(obj_reader *obj) {
  bool ok = read_corners(obj);
  const face_corner *corners = obj->corners.items;
  for (size_t i = 0; ok && i < obj->corners.count; i++)
    ok = builder_add_point(&obj->model, corners[i].position, obj->in.cursor.line);
  return ok;
}

static bool read_polyline(obj_reader *obj) {
  bool ok = read_corners(obj);
  const face_corner *corners = obj->corners.items;
  size_t line = obj->in.cursor.line;
  if (ok && obj->corners.count == 1) return builder_add_point(&obj->model, corners->position, line);
  for (size_t i = 1; ok && i < obj->corners.count; i++)
    ok = builder_add_primitive(&obj->model, corners + i - 1, 2, line);
  return ok;
}

static bool read_mention(obj_reader *obj, array *list) {
  size_t line = obj->in.cursor.line;
  mention *added = builder_add(&obj->model, list, sizeof *added, line);
  if (added)
    *added = (mention){text_read_name(&obj->in.cursor), line, obj->model.triangles.count,
                       builder_marker(&obj->model)};
  return added != nullptr;
}

static void skip_statement(obj_reader *obj, text_span keyword) {
  mention *first = is_among(keyword, IGNORED, COUNT(IGNORED))   ? nullptr
                   : is_among(keyword, UNDRAWN, COUNT(UNDRAWN)) ? &obj->undrawn
                                                                : &obj->unknown;
  text_cursor *cursor = &obj->in.cursor;
  if (first && !first->line) *first = (mention){.word = keyword, .line = cursor->line};
  /* A name that ends in a backslash, as a Windows folder does, must not swallow the next line. */
  while (text_read_word(cursor).length > 0)
    if (cursor->at < cursor->end && *cursor->at == '\\') break;
}

static bool read_statement(obj_reader *obj) {
  text_span keyword = text_read_word(&obj->in.cursor);
  if (keyword.length == 0) return true;
  if (text_is(keyword, "v")) return read_position(obj);
  if (text_is(keyword, "f") || text_is(keyword, "fo")) return read_face(obj);
  if (text_is(keyword, "vn")) return read_attribute(obj, &obj->model.normals, sizeof(ph_vec3));
  if (text_is(keyword, "vt")) return read_attribute(obj, &obj->model.texcoords, sizeof(ph_vec2));
  if (text_is(keyword, "l")) return read_polyline(obj);
  if (text_is(keyword, "p")) return read_points(obj);
  if (text_is(keyword, "usemtl")) return read_mention(obj, &obj->material_uses);
  if (text_is(keyword, "mtllib")) return read_mention(obj, &obj->libraries);
  /* To skip a vertex whose keyword is damaged would shift every later index. */
  if (keyword.length > 1 && text_lower(*keyword.start) == 'v' &&
      (text_read_number(keyword.start + 1, obj->in.cursor.end, true).end ||
       (uint8_t)keyword.start[1] >= 0x80))
    return scanner_fail(&obj->in, obj->in.cursor.line, "'%.*s' needs a plain space after the v",
                        SHOWN(keyword));
  skip_statement(obj, keyword);
  return true;
}

bool read_statements(obj_reader *obj, const char *until) {
  for (text_cursor *cursor = &obj->in.cursor; cursor->at < until; text_next_line(cursor))
    if (!read_statement(obj)) return false;
  return true;
}
