#include "import/xyz/columns.h"

#include "support/import/array.h"

enum { MAX_HEADING_LINES = 64, SAMPLED_ROWS = 1024 };

static const char *const NAMES[6][4] = {{"x", "easting", "east", "position_x"},
                                        {"y", "northing", "north", "position_y"},
                                        {"z", "elevation", "height", "position_z"},
                                        {"r", "red", "rf", "color_r"},
                                        {"g", "green", "gf", "color_g"},
                                        {"b", "blue", "bf", "color_b"}};

/* CloudCompare's heading is a comment, "//X,Y,Z,R,G,B", and NumPy's is "# x y z". */
static bool read_heading(text_cursor line, xyz_columns *columns) {
  while (line.at < line.end && (*line.at == '/' || *line.at == '#')) line.at++;
  int found[COUNT(NAMES)] = {-1, -1, -1, -1, -1, -1};
  text_span name;
  for (int column = 0; column < MAX_COLUMNS && take_field(&line, true, &name); column++)
    for (size_t role = 0; role < COUNT(NAMES); role++)
      for (size_t i = 0; i < COUNT(NAMES[role]); i++)
        if (found[role] < 0 && text_is(name, NAMES[role][i])) found[role] = column;
  if (found[0] < 0 || found[1] < 0 || found[2] < 0) return false;
  bool has_color = found[3] >= 0 && found[4] >= 0 && found[5] >= 0;
  for (int i = 0; i < 3; i++) {
    columns->position[i] = found[i];
    columns->color[i] = has_color ? found[3 + i] : -1;
  }
  return true;
}

/* Two numbers are enough, so that a damaged first row is not taken for a title. */
static bool starts_table(const xyz_row *row, const int *position) {
  int numbers = 0;
  for (int axis = 0; axis < 3; axis++) {
    if (position[axis] >= row->count) return false;
    numbers += row->first_word_column < 0 || !isnan(row->values[position[axis]]);
  }
  return numbers >= 2;
}

/* What the sampled rows hold in three neighbouring columns. */
typedef struct {
  bool is_whole, is_unit_vector;
  double low, high;
} triple_facts;

static triple_facts facts_of(const xyz_columns *columns, int first) {
  triple_facts facts = {true, true, INFINITY, -INFINITY};
  text_cursor cursor = columns->first_row;
  for (int i = 0; i < SAMPLED_ROWS && cursor.at < cursor.end; i++, text_next_line(&cursor)) {
    xyz_row row;
    read_row(&cursor, columns->commas_part, &row);
    if (row.count < first + 3) continue;
    double squared = 0;
    for (int column = first; column < first + 3; column++) {
      double value = row.values[column];
      if (isnan(value)) continue;
      facts.is_whole &= value == floor(value);
      facts.low = fmin(facts.low, value);
      facts.high = fmax(facts.high, value);
      squared += value * value;
    }
    facts.is_unit_vector &= squared == 0 || fabs(squared - 1) < 0.02;
  }
  return facts;
}

static bool could_be_color(triple_facts facts) {
  if (!(facts.low >= 0 && facts.high > 0)) return false;
  return facts.high <= 1 ? !facts.is_unit_vector : facts.is_whole && facts.high <= UINT16_MAX;
}

/* After the position may come an intensity, a colour and a normal, in several orders. In seven
 * columns the intensity is before the colour, unless the last is an opaque alpha. */
static int guess_color_column(const xyz_columns *columns, const xyz_row *row, const char *suffix) {
  if (strcmp(suffix, "xyzn") == 0) return -1;
  if (strcmp(suffix, "xyzrgb") == 0 && row->count >= 6) return 3;
  bool has_intensity = row->count % 3 == 1 && row->count <= MAX_COLUMNS;
  if (row->count == 7 && could_be_color(facts_of(columns, 3))) {
    triple_facts rest = facts_of(columns, 4);
    has_intensity = strcmp(suffix, "pts") == 0 || row->values[6] != (rest.high > 1 ? 255 : 1);
  }
  const int candidates[] = {has_intensity ? 4 : 3, has_intensity ? 3 : 6, has_intensity ? 7 : 4};
  for (size_t i = 0; i < COUNT(candidates); i++)
    if (candidates[i] + 3 <= row->count && could_be_color(facts_of(columns, candidates[i])))
      return candidates[i];
  return -1;
}

xyz_columns find_columns(text_cursor text, const char *suffix) {
  xyz_columns columns = {.position = {0, 1, 2}, .color = {-1, -1, -1}};
  xyz_row row = {0};
  for (int lines = 0; text.at < text.end; text_next_line(&text)) {
    text_cursor line = text;
    columns.commas_part = commas_part_values(line);
    read_row(&line, columns.commas_part, &row);
    if (starts_table(&row, columns.position)) break;
    columns.is_named |= read_heading(text, &columns);
    if (row.count > 0 && ++lines > MAX_HEADING_LINES) text.at = text.end;
  }
  columns.first_row = text;
  if (text.at == text.end) return columns;

  int first = columns.is_named ? columns.color[0] : guess_color_column(&columns, &row, suffix);
  for (int i = 0; i < 3 && first >= 0 && !columns.is_named; i++) columns.color[i] = first + i;
  columns.has_16_bit_colors =
      first >= 0 && first + 3 <= MAX_COLUMNS && facts_of(&columns, first).high > UINT8_MAX;
  return columns;
}
