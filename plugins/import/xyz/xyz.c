/* A cloud of points as a table in text: XYZ, PTS, CSV and their kin. */
#include <common/extremes.h>

#include "import/xyz/columns.h"
#include "support/import/colors.h"
#include "support/import/numbers.h"
#include "support/import/points.h"

typedef struct {
  scanner in;
  model_builder model;
  xyz_columns columns;
  written_colors colors;
  int needed;                           /* Columns, for the position. */
  size_t unplaced_count, unplaced_line; /* Of the points that are not finite. */
} xyz_reader;

static int columns_to_hold(const int *three) {
  return 1 + greater(three[0], greater(three[1], three[2]));
}

/* In PTS, the count of its points comes before each scan. */
static bool is_count(const xyz_reader *xyz, const xyz_row *row) {
  return row->count == 1 && row->values[0] >= 0 && !row->has_decimal_point &&
         !row->has_decimal_comma && xyz->in.cursor.at < xyz->in.cursor.end;
}

static bool add_color(xyz_reader *xyz, const xyz_row *row) {
  const int *columns = xyz->columns.color;
  if (columns[0] < 0 || row->count < columns_to_hold(columns)) return true;
  double to_byte = xyz->columns.has_16_bit_colors ? 1 / 257.0 : 1;
  if (xyz->columns.has_16_bit_colors) xyz->colors.brightest = 255;
  ph_vec3 color = {float_or_nan(row->values[columns[0]] * to_byte),
                   float_or_nan(row->values[columns[1]] * to_byte),
                   float_or_nan(row->values[columns[2]] * to_byte)};
  size_t end = xyz->model.positions.count;
  return colors_set(&xyz->colors, &xyz->model, end - 1, end, color, xyz->in.cursor.line);
}

static bool add_row(xyz_reader *xyz, const xyz_row *row) {
  scanner *in = &xyz->in;
  size_t line = in->cursor.line;
  if (row->count == 0 || is_count(xyz, row)) return true;
  exact_point point;
  bool is_placed = row->count >= xyz->needed;
  for (int axis = 0; is_placed && axis < 3; axis++) {
    point.at[axis] = row->values[xyz->columns.position[axis]];
    is_placed = isfinite(point.at[axis]);
  }
  if (!is_placed && row->first_word_column >= 0 && row->first_word_column < xyz->needed)
    return scanner_fail(in, line, "'%.*s' is not a number", SHOWN(row->first_word));
  if (row->count < xyz->needed)
    return scanner_fail(in, line, "a point needs %d values, but the %s ends after %d", xyz->needed,
                        in->cursor.at == in->cursor.end ? "file" : "line", row->count);
  if (!is_placed) {
    if (xyz->unplaced_count++ == 0) xyz->unplaced_line = line;
    return true;
  }
  if (row->has_decimal_point && !in->point_line) in->point_line = line;
  if (row->has_decimal_comma && !in->comma_line) in->comma_line = line;
  exact_point *added = builder_add(&xyz->model, &xyz->model.positions, sizeof *added, line);
  if (added) *added = point;
  return added && add_color(xyz, row);
}

/* Chemists' XYZ has a count, a title, and then rows such as "C 0.0 1.4 0.0". */
static bool is_molecule(text_cursor text) {
  xyz_row row;
  read_row(&text, false, &row);
  if (row.count != 1 || row.first_word_column >= 0) return false;
  text_next_line(&text);
  text_next_line(&text);
  read_row(&text, false, &row);
  return row.count >= 4 && row.first_word_column == 0 && row.first_word.length <= 2 &&
         !isnan(row.values[1]);
}

static bool read_rows(xyz_reader *xyz, const char *suffix) {
  scanner *in = &xyz->in;
  xyz->columns = find_columns(in->cursor, suffix);
  if (is_molecule(in->cursor))
    return scanner_fail(in, 1, "this is the XYZ format of molecules, which is not read");
  if (xyz->columns.first_row.at == in->cursor.end)
    return scanner_fail(in, 1, "no line starts with three numbers, so there are no points to draw");
  xyz->needed = columns_to_hold(xyz->columns.position);
  for (in->cursor = xyz->columns.first_row; in->cursor.at < in->cursor.end;
       text_next_line(&in->cursor)) {
    xyz_row row;
    read_row(&in->cursor, xyz->columns.commas_part, &row);
    if (!add_row(xyz, &row) || !scanner_goes_on(in)) return false;
  }
  return true;
}

static const ph_model *read_xyz(const ph_host *host, const ph_source *source) {
  xyz_reader xyz = {.model = {.host = host, .name = source->name}};
  const ph_model *model = nullptr;
  /* These come from surveys and scanners, where z is up. */
  if (scanner_open(&xyz.in, host, source->name, source->bytes) && read_rows(&xyz, source->suffix) &&
      scanner_check_commas(&xyz.in) && colors_give_to_vertices(&xyz.colors, &xyz.model))
    model = builder_finish(&xyz.model, (ph_vec3){0, 0, 1});
  if (model) builder_warn_of_unplaced(&xyz.model, xyz.unplaced_count, xyz.unplaced_line);
  builder_free(&xyz.model);
  scanner_close(&xyz.in);
  free(xyz.colors.given.items);
  return model;
}

/* Whether a table of points starts within `most_lines`, and goes on. */
static bool starts_like_table(const ph_source *source, size_t most_lines) {
  enum { ROWS_TO_CHECK = 16 };
  decoded_text head;
  if (!decode_head(&head, source->bytes)) return false;
  xyz_columns columns = find_columns(text_cursor_of(head.text), "xyzn");
  text_cursor cursor = columns.first_row;
  bool known = columns.is_named || (cursor.at < cursor.end && cursor.line <= most_lines);
  for (int i = 0; known && !columns.is_named && i < ROWS_TO_CHECK; i++, text_next_line(&cursor)) {
    xyz_row row;
    read_row(&cursor, columns.commas_part, &row);
    known =
        row.count == 0 ||
        (row.count >= 3 && (row.first_word_column < 0 || !isnan(row.values[columns.position[0]])));
  }
  free(head.copy);
  return known;
}

/* Many formats are rows of numbers, so the content never counts without a suffix that fits. */
static uint32_t probe(const ph_source *source) {
  static const char *const own[] = {"xyz", "xyzn", "xyzrgb", "pts"};
  static const char *const general[] = {"asc", "csv", "tsv", "txt"};
  for (size_t i = 0; i < COUNT(own); i++)
    if (strcmp(source->suffix, own[i]) == 0)
      return starts_like_table(source, SIZE_MAX) ? PH_MATCH_CONTENT : PH_MATCH_SUFFIX;
  for (size_t i = 0; i < COUNT(general); i++)
    if (strcmp(source->suffix, general[i]) == 0)
      return starts_like_table(source, 8) ? PH_MATCH_CONTENT : PH_MATCH_NONE;
  return !source->suffix[0] && starts_like_table(source, 2) ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_import_functions functions = {probe, read_xyz, built_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "xyz",
    .summary = "Clouds of points as tables: XYZ, PTS and CSV",
    .functions = &functions,
    .extension = built_model_extension,
};
