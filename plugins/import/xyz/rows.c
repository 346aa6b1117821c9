#include "import/xyz/rows.h"

/* Decimal commas have a digit on each side, one to a value, with something else between values. */
bool commas_part_values(text_cursor line) {
  int commas_in_value = 0;
  for (const char *at = line.at; at < line.end && !text_is_newline(*at) && *at != '#'; at++) {
    if (*at == ';' || text_space_length(at, line.end) > 0) commas_in_value = 0;
    if (*at == ',' && (++commas_in_value > 1 || at + 1 == line.end || !text_is_digit(at[1])))
      return true;
  }
  return false;
}

static inline bool is_separator(char c, bool commas_part) {
  return c == ';' || (c == ',' && commas_part);
}

static inline bool ends_field(const char *at, const char *end, bool commas_part) {
  return text_ends_word(at, end) || is_separator(*at, commas_part);
}

static inline void pass_separator(text_cursor *cursor, bool commas_part) {
  if (text_has_word(cursor) && is_separator(*cursor->at, commas_part)) cursor->at++;
}

bool take_field(text_cursor *cursor, bool commas_part, text_span *field) {
  if (!text_has_word(cursor)) return false;
  bool quoted = *cursor->at == '"';
  const char *start = cursor->at + quoted, *at = start, *end = cursor->end;
  while (quoted ? at < end && *at != '"' && !text_is_newline(*at)
                : !ends_field(at, end, commas_part))
    at++;
  *field = (text_span){start, (size_t)(at - start)};
  cursor->at = at + (quoted && at < end && *at == '"');
  pass_separator(cursor, commas_part);
  return true;
}

/* Anything but a bare number. Its `end` is nullptr if it is a word. */
static text_number take_odd_field(text_cursor *cursor, bool commas_part, text_span *field) {
  *field = (text_span){cursor->at, 0};
  take_field(cursor, commas_part, field);
  const char *end = field->start + field->length;
  if (field->length == 0) return (text_number){end, NAN, 0};
  text_number number = text_read_number(field->start, end, true);
  return number.end == end ? number : (text_number){nullptr, NAN, 0};
}

void read_row(text_cursor *cursor, bool commas_part, xyz_row *row) {
  row->count = 0;
  row->first_word_column = -1;
  row->has_decimal_point = row->has_decimal_comma = false;
  for (int column = 0; column < INT32_MAX && text_has_word(cursor); column++) {
    if (*cursor->at == '/' && text_starts_with(cursor->at, cursor->end, "//")) break;
    text_number number = text_read_number(cursor->at, cursor->end, !commas_part);
    text_span field = {cursor->at, 1};
    /* The reading of "nan" runs on to the next space, over any separator. */
    if (number.end && isfinite(number.value) && ends_field(number.end, cursor->end, commas_part)) {
      cursor->at = number.end;
      pass_separator(cursor, commas_part);
    } else {
      number = take_odd_field(cursor, commas_part, &field);
    }
    if (!number.end && row->first_word_column < 0) {
      row->first_word_column = column;
      row->first_word = field;
    }
    row->has_decimal_point |= number.mark == '.';
    row->has_decimal_comma |= number.mark == ',';
    if (column < MAX_COLUMNS) row->values[column] = number.value;
    if (field.length > 0) row->count = column + 1;
  }
}
