#include "import/ply/header.h"

#include "support/import/builder.h"

static const struct {
  const char *name, *other_name;
  ply_type type;
} TYPES[] = {
    {"char", "int8", {1, PLY_SIGNED}},    {"uchar", "uint8", {1, PLY_UNSIGNED}},
    {"short", "int16", {2, PLY_SIGNED}},  {"ushort", "uint16", {2, PLY_UNSIGNED}},
    {"int", "int32", {4, PLY_SIGNED}},    {"uint", "uint32", {4, PLY_UNSIGNED}},
    {"int64", "int64", {8, PLY_SIGNED}},  {"uint64", "uint64", {8, PLY_UNSIGNED}},
    {"float", "float32", {4, PLY_FLOAT}}, {"double", "float64", {8, PLY_FLOAT}},
};

static const char *const ROLE_NAMES[PLY_ROLE_COUNT][4] = {
    [PLY_X] = {"x"},
    [PLY_Y] = {"y"},
    [PLY_Z] = {"z"},
    [PLY_NX] = {"nx", "normal_x"},
    [PLY_NY] = {"ny", "normal_y"},
    [PLY_NZ] = {"nz", "normal_z"},
    [PLY_RED] = {"red", "r", "diffuse_red"},
    [PLY_GREEN] = {"green", "g", "diffuse_green"},
    [PLY_BLUE] = {"blue", "b", "diffuse_blue"},
    [PLY_SPLAT_RED] = {"f_dc_0"},
    [PLY_SPLAT_GREEN] = {"f_dc_1"},
    [PLY_SPLAT_BLUE] = {"f_dc_2"},
    [PLY_FIRST_END] = {"vertex1", "v1"},
    [PLY_SECOND_END] = {"vertex2", "v2"},
    [PLY_PACKED_POSITION] = {"packed_position"},
    [PLY_U] = {"u", "s", "texture_u", "texture_s"},
    [PLY_V] = {"v", "t", "texture_v", "texture_t"},
    [PLY_TEXTURE_NUMBER] = {"texnumber"},
    [PLY_INDICES] = {"vertex_indices", "vertex_index"},
    [PLY_CORNER_TEXCOORDS] = {"texcoord"},
};

static ply_role role_named(text_span name) {
  for (ply_role role = 0; role < PLY_ROLE_COUNT; role++)
    for (size_t i = 0; i < COUNT(ROLE_NAMES[role]) && ROLE_NAMES[role][i]; i++)
      if (text_is(name, ROLE_NAMES[role][i])) return role;
  return PLY_UNUSED;
}

static bool take_type(scanner *in, text_span word, ply_type *type) {
  for (size_t i = 0; i < COUNT(TYPES); i++)
    if (text_is(word, TYPES[i].name) || text_is(word, TYPES[i].other_name)) {
      *type = TYPES[i].type;
      return true;
    }
  return scanner_fail(in, in->cursor.line, "'%.*s' is not a PLY type", SHOWN(word));
}

static bool read_format(ply_header *header, scanner *in) {
  text_span word = text_read_word(&in->cursor);
  header->format = text_is(word, "ascii")                  ? PLY_TEXT
                   : text_is(word, "binary_little_endian") ? PLY_LITTLE_ENDIAN
                   : text_is(word, "binary_big_endian")    ? PLY_BIG_ENDIAN
                                                           : PLY_UNSTATED;
  return header->format != PLY_UNSTATED ||
         scanner_fail(in, in->cursor.line, "'%.*s' is not a PLY format", SHOWN(word));
}

static bool read_element(ply_header *header, scanner *in) {
  size_t line = in->cursor.line;
  text_span name = text_read_word(&in->cursor), word = text_read_word(&in->cursor);
  text_number count = text_read_number(word.start, word.start + word.length, false);
  if (count.end != word.start + word.length || !(count.value >= 0 && count.value < 0x1p63) ||
      count.value != floor(count.value))
    return scanner_fail(in, line, "'%.*s' is not a count", SHOWN(word));

  ply_element *element = array_add(&header->elements, sizeof *element);
  if (!element) return scanner_fail(in, line, "out of memory");
  *element = (ply_element){.name = name, .line = line, .count = (uint64_t)count.value};
  element->table = text_is(name, "vertex") || text_is(name, "vertices") ? PLY_VERTICES
                   : text_is(name, "face") || text_is(name, "faces")    ? PLY_FACES
                   : text_is(name, "tristrips")                         ? PLY_STRIPS
                   : text_is(name, "edge") || text_is(name, "edges")    ? PLY_EDGES
                                                                        : PLY_OTHER;
  return true;
}

static bool read_property(const ply_header *header, scanner *in) {
  if (header->elements.count == 0)
    return scanner_fail(in, in->cursor.line, "a property comes before any element");
  ply_element *element = (ply_element *)header->elements.items + header->elements.count - 1;
  ply_property property = {0};
  text_span word = text_read_word(&in->cursor);
  bool is_list = text_is(word, "list");
  if (is_list) {
    if (!take_type(in, text_read_word(&in->cursor), &property.length_type)) return false;
    word = text_read_word(&in->cursor);
  }
  if (!take_type(in, word, &property.type)) return false;

  ply_role role = role_named(text_read_word(&in->cursor));
  if (element->table != PLY_OTHER && is_list == (role >= PLY_INDICES) &&
      !ply_has(element, role, 1)) {
    property.role = role;
    element->types[role] = property.type;
  }
  ply_property *added = array_add(&element->properties, sizeof *added);
  if (added) *added = property;
  return added || scanner_fail(in, in->cursor.line, "out of memory");
}

/* A comment may end in a backslash, which must not join the next line to it. */
static bool read_comment(ply_header *header, scanner *in) {
  text_cursor ahead = in->cursor;
  if (!text_is(text_read_word(&ahead), "texturefile")) return true;
  ply_remark *added = array_add(&header->textures, sizeof *added);
  if (added) *added = (ply_remark){text_read_name(&ahead), in->cursor.line};
  return added || scanner_fail(in, in->cursor.line, "out of memory");
}

static bool read_line(ply_header *header, scanner *in, text_span keyword) {
  if (text_is(keyword, "format")) return read_format(header, in);
  if (text_is(keyword, "element")) return read_element(header, in);
  if (text_is(keyword, "property")) return read_property(header, in);
  if (text_is(keyword, "comment")) return read_comment(header, in);
  if (keyword.length == 0 || text_is(keyword, "obj_info")) return true;
  if (text_read_number(keyword.start, in->cursor.end, true).end == in->cursor.at)
    return scanner_fail(in, in->cursor.line, "the data starts before 'end_header'");
  if (!header->unknown.line) header->unknown = (ply_remark){keyword, in->cursor.line};
  return true;
}

static bool check_vertices(ply_header *header, const scanner *in, const ply_element *element) {
  if (header->vertex_count > 0)
    return scanner_fail(in, element->line, "there are vertices already");
  if (element->count > MAX_VERTICES)
    return scanner_fail(in, element->line, "there are %llu vertices, and the limit is %d",
                        (unsigned long long)element->count, MAX_VERTICES);
  header->vertex_count = (uint32_t)element->count;
  if (ply_has(element, PLY_PACKED_POSITION, 1))
    return scanner_fail(in, element->line, "compressed Gaussian splats are not read");
  return ply_has(element, PLY_X, 2) ||
         scanner_fail(in, element->line, "the vertices lack the property x or y");
}

static bool check_faces(const scanner *in, const ply_element *element) {
  if (element->count > PH_MAX_TRIANGLES)
    return scanner_fail(in, element->line, "there are %llu faces, and the limit is %d",
                        (unsigned long long)element->count, PH_MAX_TRIANGLES);
  return element->table == PLY_EDGES || ply_has(element, PLY_INDICES, 1) ||
         scanner_fail(in, element->line, "the faces lack the list vertex_indices");
}

static bool check_elements(ply_header *header, const scanner *in) {
  size_t line = in->cursor.line;
  if (header->format == PLY_UNSTATED) return scanner_fail(in, line, "the header has no format");
  ply_element *elements = header->elements.items;
  bool has_faces = false;
  for (size_t i = 0; i < header->elements.count; i++) {
    /* Some programs keep facts of their own in an element of this name. */
    if (elements[i].table == PLY_EDGES && !ply_has(&elements[i], PLY_FIRST_END, 2) &&
        !ply_has(&elements[i], PLY_INDICES, 1))
      elements[i].table = PLY_OTHER;
    if (elements[i].count == 0 || elements[i].table == PLY_OTHER) continue;
    bool is_faces = elements[i].table != PLY_VERTICES;
    if (is_faces ? !check_faces(in, &elements[i]) : !check_vertices(header, in, &elements[i]))
      return false;
    has_faces |= is_faces;
  }
  header->is_cloud = !has_faces;
  if (header->is_cloud && header->vertex_count > PH_MAX_TRIANGLES)
    return scanner_fail(in, line, "there are %u points, and the limit is %d", header->vertex_count,
                        PH_MAX_TRIANGLES);
  return header->vertex_count > 0 || scanner_fail(in, line, "the header counts no vertices");
}

bool ply_take_signature(text_cursor *cursor) {
  while (!text_has_word(cursor) && cursor->at < cursor->end) text_next_line(cursor);
  return text_is(text_read_word(cursor), "ply");
}

bool ply_read_header(ply_header *header, scanner *in) {
  text_cursor *cursor = &in->cursor;
  if (!ply_take_signature(cursor))
    return scanner_fail(in, cursor->line, "a PLY file must start with 'ply'");
  for (text_next_line(cursor); cursor->at < cursor->end; text_next_line(cursor)) {
    text_span keyword = text_read_word(cursor);
    if (text_is(keyword, "end_header")) return check_elements(header, in);
    if (!read_line(header, in, keyword) || !scanner_goes_on(in)) return false;
  }
  return scanner_fail(in, cursor->line, "the file is truncated: there is no 'end_header'");
}

void ply_free_header(ply_header *header) {
  ply_element *elements = header->elements.items;
  for (size_t i = 0; i < header->elements.count; i++) free(elements[i].properties.items);
  free(elements);
  free(header->textures.items);
}
