/* Vertices, triangles and beams. Nearly all of a file is the first two, plainly spelt, and those are
 * taken ahead of expat, which is several times slower. Any other spelling, and every error, is its. */
#include <common/text_number.h>

#include "import/3mf/elements.h"

static object *open_object(const xml_reader *xml) { return ((part_reader *)xml->context)->object; }

static bool add_vertex(xml_reader *xml, exact_point point) {
  exact_point *added = add_entry(xml, &open_object(xml)->vertices, sizeof *added);
  if (added) *added = point;
  return added != nullptr;
}

/* As written, with PH_NO_INDEX for what is not. */
typedef struct {
  uint32_t corners[3];
  face_properties properties;
} written_triangle;

static bool add_properties(xml_reader *xml, object *own, face_properties given) {
  if (given.group_id == PH_NO_INDEX) given.group_id = own->own_properties.group_id;
  if (given.entries[0] == PH_NO_INDEX)
    given.entries[0] =
        given.group_id == own->own_properties.group_id ? own->own_properties.entries[0] : 0;
  for (int i = 1; i < 3; i++)
    if (given.entries[i] == PH_NO_INDEX) given.entries[i] = given.entries[0];
  while (own->properties.count < own->triangles.count) {
    face_properties *added = add_entry(xml, &own->properties, sizeof *added);
    if (!added) return false;
    *added = own->properties.count == own->triangles.count ? given : own->own_properties;
  }
  return true;
}

static inline bool add_triangle(xml_reader *xml, const written_triangle *given) {
  object *own = open_object(xml);
  ph_triangle *added = add_entry(xml, &own->triangles, sizeof *added);
  if (!added) return false;
  *added = (ph_triangle){given->corners[0], given->corners[1], given->corners[2]};
  return (given->properties.group_id & given->properties.entries[0]) == PH_NO_INDEX ||
         add_properties(xml, own, given->properties);
}

bool start_vertex(xml_reader *xml) {
  exact_point point;
  return xml_number(xml, "x", &point.at[0]) && xml_number(xml, "y", &point.at[1]) &&
         xml_number(xml, "z", &point.at[2]) && add_vertex(xml, point);
}

static bool read_corner(xml_reader *xml, const char *name, uint32_t *index) {
  size_t count = open_object(xml)->vertices.count;
  return xml_index(xml, name, index) &&
         (*index < count ||
          xml_fail(xml, "vertex index %u is out of range: the mesh has %zu, counted from 0", *index,
                   count));
}

/* Bambu Studio and Orca have one name for it, and PrusaSlicer another. */
static bool keep_paint(xml_reader *xml) {
  const char *code = xml_attribute(xml, "paint_color");
  if (!code) code = xml_attribute(xml, "mmu_segmentation");
  if (!code || !code[0]) return true;
  object *own = open_object(xml);
  size_t length = strlen(code);
  painted_triangle *added = add_entry(xml, &own->painted, sizeof *added);
  if (!added) return false;
  *added = (painted_triangle){(uint32_t)own->triangles.count - 1, own->paint_codes.count, length};
  void *room = array_extend(&own->paint_codes, length, 1);
  return room ? memcpy(room, code, length) != nullptr : xml_fail(xml, "out of memory");
}

bool start_triangle(xml_reader *xml) {
  static const char *const corners[] = {"v1", "v2", "v3"}, *const entries[] = {"p1", "p2", "p3"};
  written_triangle given;
  for (int i = 0; i < 3; i++)
    if (!read_corner(xml, corners[i], &given.corners[i]) ||
        !xml_optional_index(xml, entries[i], &given.properties.entries[i]))
      return false;
  return xml_optional_index(xml, "pid", &given.properties.group_id) && add_triangle(xml, &given) &&
         keep_paint(xml);
}

bool start_beam(xml_reader *xml) {
  ph_line_ends ends;
  if (!read_corner(xml, "v1", &ends.a) || !read_corner(xml, "v2", &ends.b)) return false;
  ph_line_ends *added = add_entry(xml, &open_object(xml)->beams, sizeof *added);
  if (added) *added = ends;
  return added != nullptr;
}

/* Each of these returns where it stopped, or nullptr for what is not plain, and passes nullptr on. The
 * zero after the text stops them. */

static inline const char *take_text(const char *at, const char *end, const char *text) {
  size_t length = strlen(text);
  return at && (size_t)(end - at) >= length && memcmp(at, text, length) == 0 ? at + length
                                                                             : nullptr;
}

static inline const char *take_index(const char *start, uint32_t *index) {
  const char *at = start;
  *index = 0;
  if (!at) return nullptr;
  for (; text_is_digit(*at); at++) *index = *index * 10 + (uint32_t)(*at - '0');
  return at > start && at - start <= 9 && *at == '"' ? at + 1 : nullptr;
}

static inline const char *take_coordinate(const char *at, const char *end, double *value) {
  if (!at) return nullptr;
  text_number number = text_read_number(at, end, false);
  *value = number.value;
  return number.end && *number.end == '"' && isfinite(*value) ? number.end + 1 : nullptr;
}

static inline const char *take_tag_end(const char *at, const char *end) {
  return at ? take_text(at + (*at == ' '), end, "/>") : nullptr;
}

static inline const char *take_vertex(xml_reader *xml, const char *at, const char *end) {
  exact_point point = {{0}};
  at = take_coordinate(take_text(at, end, "<vertex x=\""), end, &point.at[0]);
  at = take_coordinate(take_text(at, end, " y=\""), end, &point.at[1]);
  at = take_coordinate(take_text(at, end, " z=\""), end, &point.at[2]);
  at = take_tag_end(at, end);
  return at && add_vertex(xml, point) ? at : nullptr;
}

static inline const char *take_properties(const char *at, const char *end, face_properties *given) {
  *given = (face_properties){PH_NO_INDEX, {PH_NO_INDEX, PH_NO_INDEX, PH_NO_INDEX}};
  while (take_text(at, end, " p")) {
    bool is_entry = at[2] >= '1' && at[2] <= '3';
    uint32_t *index = is_entry ? &given->entries[at[2] - '1'] : &given->group_id;
    if (*index != PH_NO_INDEX) return nullptr;
    at =
        take_index(is_entry ? take_text(at + 3, end, "=\"") : take_text(at, end, " pid=\""), index);
  }
  return at;
}

static inline const char *take_triangle(xml_reader *xml, const char *at, const char *end) {
  written_triangle given;
  at = take_index(take_text(at, end, "<triangle v1=\""), &given.corners[0]);
  at = take_index(take_text(at, end, " v2=\""), &given.corners[1]);
  at = take_index(take_text(at, end, " v3=\""), &given.corners[2]);
  at = take_tag_end(take_properties(at, end, &given.properties), end);
  size_t count = open_object(xml)->vertices.count;
  bool in_range = given.corners[0] < count && given.corners[1] < count && given.corners[2] < count;
  return at && in_range && add_triangle(xml, &given) ? at : nullptr;
}

const char *take_plain_mesh(xml_reader *xml, int parent, const char *at, const char *end) {
  while (parent == IN_VERTICES || parent == IN_TRIANGLES) {
    const char *next = at;
    size_t lines = 0;
    for (; *next == ' ' || *next == '\t' || *next == '\n' || *next == '\r'; next++)
      lines += *next == '\n' || (*next == '\r' && next[1] != '\n');
    next = parent == IN_VERTICES ? take_vertex(xml, next, end) : take_triangle(xml, next, end);
    if (!next) break;
    xml->skipped_lines += lines;
    at = next;
  }
  return at;
}
