/* Models whose size, area and volume are known, written as OBJ files. */
#ifndef TESTS_SUPPORT_SOLIDS_H
#define TESTS_SUPPORT_SOLIDS_H

#include <stdio.h>

#include "engine/core/space.h"
#include "support/files.h"

typedef struct {
  triple low, high;
  bool is_inside_out;
  unsigned missing_faces, flipped_faces; /* A bit for each of -x, +x, -y, +y, -z and +z. */
} test_box;

/* Every point of the model is scaled, and then moved by the offset. Zero leaves the scale at 1. */
typedef struct {
  triple offset;
  double scale;
} test_place;

/* Each face has vertices of its own, as in an STL file. */
file_path boxes_file(const char *name, test_place place, const test_box *boxes, size_t count);

#define BOXES_AT(place, ...)                                                                       \
  boxes_file("boxes.obj", place, (const test_box[]){__VA_ARGS__},                                  \
             sizeof((const test_box[]){__VA_ARGS__}) / sizeof(test_box))
#define BOXES(...) BOXES_AT((test_place){0}, __VA_ARGS__)

/* About the z axis, with a seam whose two sides differ by rounding. */
file_path torus_file(const char *name, double radius, double tube, int segments);

#endif
