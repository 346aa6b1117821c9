/* The final newline of a chunk stops every loop here, so none needs to look for the end. If the
 * file is rewritten meanwhile, the zeros that follow it do, and the host discards the model.
 * Each reader returns where it stopped, or nullptr for what is not plain. */
#include "import/obj/plain.h"

#include <endian.h>

#include <common/extremes.h>

static inline const char *skip_spaces(const char *at) {
  while (*at == ' ' || *at == '\t') at++;
  return at;
}

static inline bool ends_value(char c) { return c == ' ' || c == '\t' || text_is_newline(c); }

static inline const char *read_newline(const char *at) {
  at += *at == '\r';
  return *at == '\n' ? at + 1 : nullptr;
}

static inline const char *read_digits(const char *at, uint64_t *sum) {
  uint64_t value = *sum;
  for (unsigned digit; (digit = (unsigned char)*at - (unsigned)'0') < 10; at++)
    value = value * 10 + digit;
  *sum = value;
  return at;
}

enum { WORD = sizeof(uint64_t) };

/* Reads a word's worth of bytes. Returns how many digits they start with, or WORD if that is all
 * that they hold. There is no branch on the length, which is hard to predict. */
static inline int read_word_of_digits(const char *at, uint32_t *value) {
  const uint64_t each_byte = UINT64_MAX / 255;
  uint64_t bytes;
  memcpy(&bytes, at, WORD);
  bytes = le64toh(bytes) ^ '0' * each_byte;
  uint64_t above_nine = (bytes | (bytes + (0x80 - 10) * each_byte)) & 0x80 * each_byte;
  if (!above_nine) return WORD;
  int count = __builtin_ctzll(above_nine) / 8;
  /* With zeros in front, neighbours join into pairs, then fours, then the eight. */
  uint64_t number = bytes << (56 - 8 * count) << 8;
  number = (number * 10 + (number >> 8)) & 0x00ff00ff00ff00ff;
  number = (number * 100 + (number >> 16)) & 0x0000ffff0000ffff;
  *value = (uint32_t)(number * 10000 + (number >> 32));
  return count;
}

/* As read_digits, and quicker for up to seven. */
static inline const char *read_many_digits(const char *at, const char *end, uint64_t *sum) {
  static const uint32_t tens[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
  uint32_t value;
  int count = end - at < WORD ? WORD : read_word_of_digits(at, &value);
  if (count == WORD) return read_digits(at, sum);
  *sum = *sum * tens[count] + value;
  return at + count;
}

static const char *read_rare_number(const char *at, const char *end, double *value) {
  text_number number = text_read_number(at, end, false);
  *value = number.value;
  return number.end && ends_value(*number.end) && fabs(*value) <= FLT_MAX ? number.end : nullptr;
}

static inline const char *read_number(const char *start, const char *end, double *value,
                                      plain_run *line) {
  bool negative = *start == '-';
  uint64_t digits = 0;
  const char *mark = read_digits(start + negative, &digits), *at = mark;
  if (*mark == '.') {
    at = read_many_digits(mark + 1, end, &digits);
    line->has_decimal_point = true;
  }
  bool short_and_whole = mark > start + negative && at - start <= 19 && ends_value(*at);
  if (!short_and_whole || !text_scale_exactly(digits, at > mark ? mark + 1 - at : 0, value))
    return read_rare_number(start, end, value);
  *value *= 1 - 2 * negative;
  return at;
}

static inline const char *read_point(plain_chunk *chunk, const char *at, plain_run *line) {
  line->first = (uint32_t)chunk->points.count;
  exact_point *point = array_add(&chunk->points, sizeof *point);
  if (!point) return nullptr;
  for (int axis = 0; axis < 3; axis++) {
    at = skip_spaces(at);
    if (axis == 2 && line->kind == PLAIN_TEXCOORD && text_is_newline(*at)) return read_newline(at);
    at = read_number(at, chunk->text.start + chunk->text.length, &point->at[axis], line);
    if (!at) return nullptr;
  }
  return read_newline(skip_spaces(at));
}

/* No digits give PH_NO_INDEX. A tenth digit is left unread, which makes the line not plain. */
static inline const char *read_index(const char *start, const char *end, uint32_t *index,
                                     uint32_t *highest) {
  uint64_t value = 0;
  const char *at = read_many_digits(start, end, &value);
  *index = (uint32_t)value - 1;
  if ((uint32_t)value > *highest) *highest = (uint32_t)value;
  return at - start > 9 ? start + 9 : at;
}

static inline const char *read_face(plain_chunk *chunk, const char *at, plain_run *line) {
  const char *end = chunk->text.start + chunk->text.length;
  line->first = (uint32_t)chunk->corners.count;
  for (at = skip_spaces(at); !text_is_newline(*at); at = skip_spaces(at)) {
    face_corner *corner = array_add(&chunk->corners, sizeof *corner);
    if (!corner) return nullptr;
    corner->texcoord = corner->normal = PH_NO_INDEX;
    at = read_index(at, end, &corner->position, &line->highest.position);
    if (*at == '/') at = read_index(at + 1, end, &corner->texcoord, &line->highest.texcoord);
    if (*at == '/') at = read_index(at + 1, end, &corner->normal, &line->highest.normal);
    if (corner->position == PH_NO_INDEX || !ends_value(*at)) return nullptr;
    line->corner_count++;
  }
  return line->corner_count >= 3 ? read_newline(at) : nullptr;
}

static inline const char *read_line(plain_chunk *chunk, const char *at, plain_run *line) {
  if (at[0] == 'f' && at[1] == ' ') {
    line->kind = PLAIN_FACE;
    return read_face(chunk, at + 2, line);
  }
  if (at[0] != 'v') return nullptr;
  if (at[1] == ' ')
    line->kind = PLAIN_POSITION;
  else if ((at[1] == 'n' || at[1] == 't') && at[2] == ' ')
    line->kind = at[1] == 'n' ? PLAIN_NORMAL : PLAIN_TEXCOORD;
  else
    return nullptr;
  return read_point(chunk, at + 2, line);
}

/* Most of a scan is lines such as "f 1 2 3". This adds those that follow to a run of triangles. */
static const char *read_bare_triangles(plain_chunk *chunk, const char *at, plain_run *run) {
  enum { LONGEST_LINE = 1 + 3 * (1 + WORD) + 2 };
  const char *last = chunk->text.start + chunk->text.length;
  face_corner *corners = chunk->corners.items;
  size_t count = chunk->corners.count, room = chunk->corners.capacity;
  uint32_t highest = run->highest.position;
  for (; last - at >= LONGEST_LINE && count + 3 <= room && *at == 'f'; count += 3) {
    const char *next = at + 1;
    uint32_t numbers[3] = {0, 0, 0};
    bool is_bare = true;
#pragma GCC unroll 3
    for (size_t i = 0; i < 3; i++) {
      is_bare &= *next == ' ';
      next += 1 + read_word_of_digits(next + 1, &numbers[i]);
      is_bare &= numbers[i] > 0;
      corners[count + i] = (face_corner){numbers[i] - 1, PH_NO_INDEX, PH_NO_INDEX};
    }
    next = read_newline(next);
    if (!is_bare || !next) break;
    highest = greater(greater(highest, numbers[0]), greater(numbers[1], numbers[2]));
    at = next;
  }
  run->line_count += (uint32_t)(count - chunk->corners.count) / 3;
  run->highest.position = highest;
  chunk->corners.count = count;
  return run->end = at;
}

void plain_read(plain_chunk *chunk) {
  /* A copy of its own keeps the counts in registers, and off a cache line that threads share. */
  plain_chunk own = *chunk;
  own.runs.count = own.points.count = own.corners.count = 0;
  const char *at = own.text.start, *end = at + own.text.length;
  for (plain_run *run = nullptr; at < end;) {
    plain_run line = {.kind = NOT_PLAIN};
    const char *next = read_line(&own, at, &line);
    if (!next || next > end) {
      const char *newline = memchr(at, '\n', (size_t)(end - at));
      at = newline ? newline + 1 : end;
      run = nullptr;
      continue;
    }
    if (!run || run->kind != line.kind || run->corner_count != line.corner_count) {
      run = array_add(&own.runs, sizeof *run);
      if (!run) break;
      *run = (plain_run){
          .kind = line.kind, .corner_count = line.corner_count, .first = line.first, .start = at};
    }
    run->line_count++;
    run->end = at = next;
    run->has_decimal_point |= line.has_decimal_point;
    run->highest = (face_corner){greater(run->highest.position, line.highest.position),
                                 greater(run->highest.texcoord, line.highest.texcoord),
                                 greater(run->highest.normal, line.highest.normal)};
    if (line.corner_count == 3 && line.highest.texcoord == 0 && line.highest.normal == 0)
      at = read_bare_triangles(&own, at, run);
  }
  *chunk = own;
}

void plain_free(plain_chunk *chunk) {
  free(chunk->runs.items);
  free(chunk->points.items);
  free(chunk->corners.items);
}
