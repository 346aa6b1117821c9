#include "support/solids.h"

#include <stdlib.h>

static FILE *create(file_path path) {
  FILE *file = fopen(path.text, "w");
  if (!file) abort();
  return file;
}

static void write_face(FILE *file, test_place place, const test_box *box, int face) {
  static const int around[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  int axis = face / 2, side = face % 2;
  for (int i = 0; i < 4; i++) {
    int is_high[3];
    is_high[axis] = side;
    is_high[(axis + 1) % 3] = around[i][0];
    is_high[(axis + 2) % 3] = around[i][1];
    fputc('v', file);
    for (uint32_t j = 0; j < 3; j++)
      fprintf(file, " %.17g",
              triple_along(is_high[j] ? box->high : box->low, j) * (place.scale ? place.scale : 1) +
                  triple_along(place.offset, j));
    fputc('\n', file);
  }
  bool is_forwards = side ^ box->is_inside_out ^ (box->flipped_faces >> face & 1);
  fputs(is_forwards ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n", file);
}

file_path boxes_file(const char *name, test_place place, const test_box *boxes, size_t count) {
  FILE *file = create(scratch_path(name));
  for (size_t i = 0; i < count; i++)
    for (int face = 0; face < 6; face++)
      if (!(boxes[i].missing_faces >> face & 1)) write_face(file, place, &boxes[i], face);
  if (fclose(file) != 0) abort();
  return scratch_path(name);
}

file_path torus_file(const char *name, double radius, double tube, int segments) {
  FILE *file = create(scratch_path(name));
  for (int i = 0; i <= segments; i++)
    for (int j = 0; j <= segments; j++) {
      double u = 2 * M_PI * i / segments, v = 2 * M_PI * j / segments, out = radius + tube * cos(v);
      fprintf(file, "v %.17g %.17g %.17g\n", out * cos(u), out * sin(u), tube * sin(v));
      if (i > 0 && j > 0) fprintf(file, "f %d -2 -1 %d\n", -segments - 3, -segments - 2);
    }
  if (fclose(file) != 0) abort();
  return scratch_path(name);
}
