#include "import/ply/rows.h"

enum { ROWS_PER_REPORT = 1 << 15 };

static bool fail_truncated(const ply_rows *rows) {
  return builder_fail(
      rows->model, rows->format == PLY_TEXT ? rows->in->cursor.line : rows->file.size,
      "the file is truncated: %.*s %llu is %s, and its header counts %llu",
      SHOWN(rows->element->name), (unsigned long long)rows->number + 1,
      rows->is_missing ? "missing" : "cut short", (unsigned long long)rows->element->count);
}

/* Each size is a case of its own, so that the compiler makes it one load. */
static inline uint64_t load_bits(const uint8_t *at, size_t size, bool big_endian) {
  bool swapped = big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__);
  union {
    uint16_t two;
    uint32_t four;
    uint64_t eight;
  } bits;
  switch (size) {
  case 1: return *at;
  case 2: memcpy(&bits, at, 2); return swapped ? __builtin_bswap16(bits.two) : bits.two;
  case 4: memcpy(&bits, at, 4); return swapped ? __builtin_bswap32(bits.four) : bits.four;
  default: memcpy(&bits, at, 8); return swapped ? __builtin_bswap64(bits.eight) : bits.eight;
  }
}

static inline double number_of(uint64_t bits, ply_type type) {
  if (type.number == PLY_UNSIGNED) return (double)bits;
  if (type.number == PLY_SIGNED) {
    uint64_t sign = (uint64_t)1 << (8 * type.size - 1);
    return (double)(int64_t)((bits ^ sign) - sign);
  }
  union {
    uint32_t bits;
    float value;
  } narrow = {(uint32_t)bits};
  union {
    uint64_t bits;
    double value;
  } wide = {bits};
  return type.size == 4 ? narrow.value : wide.value;
}

static inline bool read_value(ply_rows *rows, ply_type type, double *value) {
  *value = 0;
  if (rows->format == PLY_TEXT)
    return text_find_word(&rows->in->cursor) ? scanner_number(rows->in, value)
                                             : fail_truncated(rows);
  if (type.size > rows->file.size - rows->offset) return fail_truncated(rows);
  const uint8_t *at = rows->file.data + rows->offset;
  *value = number_of(load_bits(at, type.size, rows->format == PLY_BIG_ENDIAN), type);
  rows->offset += type.size;
  return true;
}

static size_t bytes_left(const ply_rows *rows) {
  const text_cursor *cursor = &rows->in->cursor;
  return rows->format == PLY_TEXT ? (size_t)(cursor->end - cursor->at)
                                  : rows->file.size - rows->offset;
}

/* A value in text takes at least a space and a digit. */
static size_t least_size(const ply_rows *rows, ply_type type) {
  return rows->format == PLY_TEXT ? 2 : type.size;
}

static bool read_list(ply_rows *rows, const ply_property *property) {
  double length, unused;
  if (!read_value(rows, property->length_type, &length)) return false;
  if (length * (double)least_size(rows, property->type) > (double)bytes_left(rows))
    return builder_fail(rows->model, rows->place,
                        "the file is truncated: it ends in a list of %.15g", length);
  if (!(length >= 0) || (double)(size_t)length != length)
    return builder_fail(rows->model, rows->place, "a list cannot have a length of %g", length);

  double *kept = nullptr;
  if (property->role != PLY_UNUSED && length > 0) {
    array *list = property->role == PLY_INDICES ? &rows->indices : &rows->texcoords;
    kept = builder_extend(rows->model, list, (size_t)length, sizeof *kept, rows->place);
    if (!kept) return false;
  }
  for (size_t i = 0; i < (size_t)length; i++)
    if (!read_value(rows, property->type, kept ? &kept[i] : &unused)) return false;
  return true;
}

/* A row may run over several lines, but if it then ends inside one, it has lost a value. */
static bool end_text_row(ply_rows *rows) {
  text_cursor *cursor = &rows->in->cursor;
  if (text_has_word(cursor)) {
    if (cursor->line != rows->place)
      return scanner_fail(rows->in, rows->place, "%.*s %llu has fewer values than the header lists",
                          SHOWN(rows->element->name), (unsigned long long)rows->number + 1);
    if (!rows->surplus_line) rows->surplus_line = cursor->line;
  }
  text_next_line(cursor);
  return scanner_goes_on(rows->in);
}

bool ply_read_row(ply_rows *rows, const ply_element *element, uint64_t number) {
  rows->element = element;
  rows->number = number;
  rows->indices.count = rows->texcoords.count = 0;
  rows->is_missing = rows->format == PLY_TEXT ? !text_find_word(&rows->in->cursor)
                                              : rows->offset == rows->file.size;
  rows->place = rows->format == PLY_TEXT ? rows->in->cursor.line : rows->offset;

  const ply_property *properties = element->properties.items;
  for (size_t i = 0; i < element->properties.count; i++) {
    const ply_property *property = &properties[i];
    if (property->length_type.size
            ? !read_list(rows, property)
            : !read_value(rows, property->type, &rows->values[property->role]))
      return false;
  }
  if (rows->format == PLY_TEXT) return end_text_row(rows);
  const ph_host *host = rows->model->host;
  return number % ROWS_PER_REPORT != 0 ||
         host->progress(host, PROGRESS_OF_READING * (float)rows->offset / (float)rows->file.size);
}

/* The data may start with the byte of a line feed, so CR LF is one ending only in a header that
 * does not end its other lines with CR alone. */
static size_t start_of_binary(const ply_rows *rows) {
  const char *start = (const char *)rows->file.data, *end = start + rows->file.size;
  const char *at = rows->in->cursor.at;
  bool has_line_feeds = memchr(start, '\n', (size_t)(at - start)) != nullptr;
  while (at < end && (*at == ' ' || *at == '\t')) at++;
  if (has_line_feeds && text_starts_with(at, end, "\r\n")) at++;
  return (size_t)(at - start) + (at < end);
}

static size_t least_row_size(const ply_rows *rows, const ply_element *element) {
  const ply_property *properties = element->properties.items;
  size_t size = 0;
  for (size_t i = 0; i < element->properties.count; i++)
    size += least_size(rows, properties[i].length_type.size ? properties[i].length_type
                                                            : properties[i].type);
  return size;
}

bool ply_rows_open(ply_rows *rows, const ply_header *header) {
  rows->format = header->format;
  if (rows->format != PLY_TEXT) {
    if (rows->in->decoded.copy)
      return scanner_fail(rows->in, 1, "a binary file has been saved as UTF-16 or UTF-32 text");
    rows->offset = start_of_binary(rows);
  }
  size_t left = bytes_left(rows);
  const ply_element *elements = header->elements.items;
  for (size_t i = 0; i < header->elements.count; i++) {
    size_t size = least_row_size(rows, &elements[i]);
    if (size > 0 && elements[i].count > left / size)
      return scanner_fail(
          rows->in, elements[i].line,
          "the file is truncated: it has no room for the %llu of '%.*s' counted here",
          (unsigned long long)elements[i].count, SHOWN(elements[i].name));
    left -= size * (size_t)elements[i].count;
  }
  if (rows->format == PLY_TEXT) text_next_line(&rows->in->cursor);
  return true;
}

void ply_warn_of_surplus(ply_rows *rows) {
  static const char what[] = "skipped what follows the rows that the header counts";
  if (rows->surplus_line)
    scanner_warn(rows->in, rows->surplus_line, "skipped values that the header does not list");
  if (rows->format == PLY_TEXT && text_find_word(&rows->in->cursor))
    scanner_warn(rows->in, rows->in->cursor.line, what);
  /* Writers often add a line ending. */
  if (rows->format != PLY_TEXT && bytes_left(rows) > 2)
    builder_warn(rows->model, rows->offset, what);
}

void ply_rows_close(ply_rows *rows) {
  free(rows->indices.items);
  free(rows->texcoords.items);
}
