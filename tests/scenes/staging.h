/* Writing scene files for tests, and reading what they draw. */
#ifndef TESTS_SCENES_STAGING_H
#define TESTS_SCENES_STAGING_H

#include <criterion/criterion.h>
#include <math.h>

#include "scenes/reference.h"
#include "support/files.h"
#include "support/picture.h"
#include "support/process.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define FOR_BACKENDS(hsr)                                                                          \
  for (const char *const *each_ = BACKENDS, *hsr; (hsr = *each_); each_++) /* NOLINT */
extern const char *const BACKENDS[];

static const vec BLACK = {0, 0, 0}, RED = {1, 0, 0}, GREEN = {0, 1, 0}, BLUE = {0, 0, 1};
static const vec YELLOW = {1, 1, 0}, CYAN = {0, 1, 1}, MAGENTA = {1, 0, 1}, WHITE = {1, 1, 1};

/* Starts the process's one scene file again, and returns its path. */
const char *new_scene(void);

/* Each adds to it. "|" ends a line. Keys that follow a block or camera belong to it. */
__attribute__((format(printf, 1, 2))) void add(const char *format, ...);
void add_block(block solid);
void add_glowing_blocks(const block *blocks, size_t count);
void add_camera(viewpoint from);

bool is_near(ph_vec3 seen, vec wanted);
int count_color(picture seen, vec color);

/* The middle of the pixels of one colour, from the picture's centre, with y up. */
ph_vec2 centre_of_color(picture seen, vec color);

/* The fraction of pixels that show what the reference's rays do. */
double fraction_as_traced(picture seen, viewpoint from, const block *blocks, size_t count,
                          int bounces);

/* A copy of part of a colour picture. */
picture cropped(picture whole, int x, int y, int width, int height);

/* As fraction_alike does, to within rounding, and frees both. */
double alike(picture a, picture b);

/* A number from the JSON of a run with --stats. */
double stat_of(process_result run, const char *name);

#endif
