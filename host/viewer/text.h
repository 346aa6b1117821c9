/* Text that is built piece by piece, and the numbers that go into it. */
#ifndef VIEWER_TEXT_H
#define VIEWER_TEXT_H

#include "engine/inspect/section.h"

/* What does not fit is cut off. */
typedef struct {
  char text[2 * PH_MESSAGE_SIZE];
} draft;

PH_PRINTF_LIKE(2, 3) void append(draft *to, const char *format, ...);

/* Such as "mm", or nullptr if the file's format gives none. */
const char *unit_name(const world *w);

/* " mm", with "^2" for a power of 2; or nothing. */
void append_unit(draft *to, const world *w, int power);

/* With the digits that floats hold of a model of this size, however far it is from the origin. */
void append_coordinate(draft *to, double value, const world *w);

/* As --section takes it. */
void append_section(draft *to, section_plane plane, const world *w);

/* The largest of 1, 2 or 5 times a power of ten that is at most `most`. */
double round_step(double most);

#endif
