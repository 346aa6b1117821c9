/* solid NAME, then for each face: facet normal X Y Z, outer loop, vertex X Y Z three or more times,
 * endloop, endfacet. Then endsolid NAME, and perhaps another solid. */
#include "import/stl/stl.h"

typedef struct {
  scanner in;
  model_builder *model;
  array corners;
  size_t facet_line; /* Where the open facet starts, or zero. */
  bool in_solid;
} stl_reader;

/* The next word on any line, past comments. It is empty at the end of the file. */
static text_span next_word(text_cursor *cursor) {
  for (;; text_next_line(cursor)) {
    text_span word = text_read_word(cursor);
    bool comment =
        word.length > 0 && (*word.start == ';' || text_starts_with(word.start, cursor->end, "//"));
    if (word.length > 0 ? !comment : cursor->at == cursor->end) return word;
  }
}

bool starts_like_text_stl(text_span text) {
  text_cursor cursor = text_cursor_of(text);
  text_span word = next_word(&cursor);
  return text_starts_with(word.start, cursor.end, "solid") || text_is(word, "facet");
}

/* A name runs to the end of the line, unless the whole file is on that line. */
static void skip_name(text_cursor *cursor) {
  for (;;) {
    text_cursor before = *cursor;
    text_span word = text_read_word(cursor);
    if (word.length == 0) return;
    text_cursor ahead = *cursor;
    if (text_is(word, "facet") && text_is(text_read_word(&ahead), "normal")) {
      *cursor = before;
      return;
    }
  }
}

/* Whatever the three numbers are, they hold no space and start no keyword. */
static void skip_normal(text_cursor *cursor) {
  for (int i = 0; i < 3 && text_has_word(cursor); i++) {
    char first = text_lower(*cursor->at);
    if (first == 'o' || first == 'v') return;
    while (cursor->at < cursor->end && (uint8_t)*cursor->at > ' ') cursor->at++;
  }
}

static bool read_vertex(stl_reader *stl) {
  size_t line = stl->in.cursor.line;
  if (!stl->facet_line) stl->facet_line = line;
  exact_point point;
  face_corner *corner = builder_add(stl->model, &stl->corners, sizeof *corner, line);
  if (!corner || !scanner_point(&stl->in, point.at)) return false;
  *corner = (face_corner){0, PH_NO_INDEX, PH_NO_INDEX};
  return builder_share_position(stl->model, point, line, &corner->position);
}

static bool close_facet(stl_reader *stl) {
  if (!stl->facet_line) return true;
  bool ok = builder_add_face(stl->model, stl->corners.items, stl->corners.count, stl->facet_line);
  stl->corners.count = 0;
  stl->facet_line = 0;
  return ok;
}

static bool pass_solid_boundary(stl_reader *stl, bool opens) {
  stl->in_solid = opens;
  skip_name(&stl->in.cursor);
  return close_facet(stl);
}

static bool read_keyword(stl_reader *stl, text_span word) {
  text_cursor *cursor = &stl->in.cursor;
  if (text_is(word, "vertex")) return read_vertex(stl);
  if (text_is(word, "facet")) {
    bool ok = close_facet(stl);
    stl->facet_line = cursor->line;
    return ok;
  }
  if (text_is(word, "normal") || text_is(word, "color")) {
    skip_normal(cursor);
    return true;
  }
  if (text_is(word, "outer") || text_is(word, "loop") || text_is(word, "outerloop")) return true;
  if (text_is(word, "endloop") || text_is(word, "endfacet")) return close_facet(stl);
  if (text_is(word, "end")) {
    word = text_read_word(cursor);
    return word.length == 0 || text_is(word, "solid") ? pass_solid_boundary(stl, false)
                                                      : close_facet(stl);
  }
  if (text_starts_with(word.start, cursor->end, "solid")) return pass_solid_boundary(stl, true);
  if (text_starts_with(word.start, cursor->end, "endsolid")) return pass_solid_boundary(stl, false);
  if (cursor->at == cursor->end && stl->in_solid)
    return scanner_fail(&stl->in, cursor->line, "the file is truncated at '%.*s'", SHOWN(word));
  return scanner_fail(&stl->in, cursor->line, "'%.*s' is not an STL keyword", SHOWN(word));
}

static bool read_solids(stl_reader *stl) {
  for (text_span word; (word = next_word(&stl->in.cursor)).length > 0;)
    if (!read_keyword(stl, word) || !scanner_goes_on(&stl->in)) return false;
  size_t last_line = stl->in.cursor.line;
  if (stl->facet_line)
    return scanner_fail(&stl->in, last_line, "the file is truncated inside the facet of line %zu",
                        stl->facet_line);
  if (!scanner_check_commas(&stl->in)) return false;
  if (stl->in_solid && stl->model->triangles.count > 0)
    scanner_warn(&stl->in, last_line, "there is no 'endsolid': the file may be truncated");
  return true;
}

bool read_text_stl(model_builder *model, ph_bytes bytes) {
  stl_reader stl = {.model = model};
  bool ok = scanner_open(&stl.in, model->host, model->name, bytes) && read_solids(&stl);
  scanner_close(&stl.in);
  free(stl.corners.items);
  return ok;
}
