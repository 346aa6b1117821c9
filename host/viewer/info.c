#include "viewer/info.h"

#include <common/utf8.h>

#include "viewer/messages.h"

typedef struct {
  const char *name, *json_name;
  uint32_t value;
  bool is_left_out; /* Of the text, where a zero would only be in the way. */
} count;

enum { PARTS = 6, FAULTS = 4 };

static void list_counts(const model_facts *facts, count parts[PARTS], count faults[FAULTS]) {
  parts[0] = (count){"triangles", "triangles", facts->triangles, false};
  parts[1] = (count){"vertices", "vertices", facts->vertices, false};
  parts[2] = (count){"points", "points", facts->points, !facts->points};
  parts[3] = (count){"lines", "lines", facts->lines, !facts->lines};
  parts[4] = (count){"shells", "shells", facts->shells, false};
  parts[5] = (count){"materials", "materials", facts->materials, false};
  faults[0] = (count){"open edges", "open_edges", facts->open_edges, false};
  faults[1] = (count){"non-manifold edges", "non_manifold_edges", facts->non_manifold_edges, false};
  faults[2] = (count){"flipped triangles", "flipped_triangles", facts->flipped_triangles,
                      !facts->flipped_triangles};
  faults[3] = (count){"degenerate triangles", "degenerate_triangles", facts->degenerate_triangles,
                      !facts->degenerate_triangles};
}

static void begin_line(draft *to, const char *indent, const char *name) {
  append(to, "%s%s%-21s", to->text[0] ? "\n" : "", indent, name);
}

static void append_counts(draft *to, const char *indent, const count *counts, size_t length) {
  for (size_t i = 0; i < length; i++) {
    if (counts[i].is_left_out) continue;
    begin_line(to, indent, counts[i].name);
    append(to, "%u", counts[i].value);
  }
}

static void append_point(draft *to, triple point, const world *w) {
  for (uint32_t axis = 0; axis < 3; axis++) {
    if (axis > 0) append(to, ", ");
    append_coordinate(to, triple_along(point, axis), w);
  }
}

void append_facts(draft *to, const content *shown, const char *indent) {
  const model_facts *facts = &shown->inspected->facts;
  const world *w = &shown->subject;
  count parts[PARTS], faults[FAULTS];
  list_counts(facts, parts, faults);
  append_counts(to, indent, parts, PARTS);
  begin_line(to, indent, "size");
  append(to, "%.6g x %.6g x %.6g", facts->size.x, facts->size.y, facts->size.z);
  append_unit(to, w, 1);
  begin_line(to, indent, "from");
  append_point(to, facts->low, w);
  begin_line(to, indent, "to");
  append_point(to, facts->high, w);
  begin_line(to, indent, "area");
  append(to, "%.7g", facts->area);
  append_unit(to, w, 2);
  begin_line(to, indent, "volume");
  append(to, "%.7g", facts->volume);
  append_unit(to, w, 3);
  if (facts->open_edges > 0) append(to, ", if its holes are closed");
  begin_line(to, indent, "watertight");
  append(to, "%s", is_watertight(facts) ? "yes" : "no");
  append_counts(to, indent, faults, FAULTS);
}

/* In ASCII, so that no name can reach a terminal as an escape sequence. */
static void print_json_string(const char *text) {
  putchar('"');
  while (*text) {
    utf8_character next = utf8_take((const uint8_t *)text, SIZE_MAX);
    uint32_t code = next.is_valid ? next.code : 0xFFFD;
    if (code > 0xFFFF)
      printf("\\u%04x\\u%04x", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
    else if (code < ' ' || code > '~')
      printf("\\u%04x", code);
    else
      printf("%s%c", code == '"' || code == '\\' ? "\\" : "", (int)code);
    text += next.is_valid ? next.length : 1;
  }
  putchar('"');
}

static void append_json_number(draft *to, const char *before, double value, int digits) {
  if (isfinite(value))
    append(to, "%s%.*g", before, digits, value);
  else
    append(to, "%snull", before);
}

static void append_json_counts(draft *to, const count *counts, size_t length) {
  for (size_t i = 0; i < length; i++)
    append(to, ", \"%s\": %u", counts[i].json_name, counts[i].value);
}

static void append_json(draft *to, const model_facts *facts, const world *w) {
  count parts[PARTS], faults[FAULTS];
  list_counts(facts, parts, faults);
  append_json_counts(to, parts, PARTS);
  for (uint32_t axis = 0; axis < 3; axis++)
    append_json_number(to, axis ? ", " : ", \"size\": [", triple_along(facts->size, axis), 7);
  append(to, "], \"min\": [");
  append_point(to, facts->low, w);
  append(to, "], \"max\": [");
  append_point(to, facts->high, w);
  if (unit_name(w))
    append(to, "], \"unit\": \"%s\"", unit_name(w));
  else
    append(to, "], \"unit\": null");
  append_json_number(
      to, ", \"metres_per_unit\": ", metres_per_unit(w) > 0 ? metres_per_unit(w) : UNSET, 9);
  append_json_number(to, ", \"area\": ", facts->area, 9);
  append_json_number(to, ", \"volume\": ", facts->volume, 9);
  append(to, ", \"watertight\": %s", is_watertight(facts) ? "true" : "false");
  append_json_counts(to, faults, FAULTS);
}

void print_facts(const content *shown, bool as_json) {
  const char *file = shown->file ? shown->file : "the built-in scene";
  draft facts = {""};
  if (as_json) {
    append_json(&facts, &shown->inspected->facts, &shown->subject);
    fputs("{\"file\": ", stdout);
    print_json_string(file);
    printf("%s}\n", facts.text);
    return;
  }
  char name[2 * PATH_MAX];
  make_printable(name, sizeof name, file);
  append_facts(&facts, shown, "  ");
  printf("%s\n%s\n", name, facts.text);
}
