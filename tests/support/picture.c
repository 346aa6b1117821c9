#include "support/picture.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"
#include "support/process.h"

enum { MAX_ARGUMENTS = 62 };

static picture parse(const char *contents, size_t size) {
  char kind = contents[1], *end;
  picture read = {.width = (int)strtol(contents + 2, &end, 10), .channels = kind == 'f' ? 1 : 3};
  read.height = (int)strtol(end, &end, 10);
  (void)strtod(end, &end);
  const unsigned char *data = (const unsigned char *)end + 1;
  size_t row = (size_t)read.width * read.channels, count = row * read.height;
  if (size != (size_t)(end + 1 - contents) + count * (kind == '6' ? 1 : sizeof(float))) abort();
  read.values = malloc(count * sizeof(float));
  if (!read.values) abort();
  for (size_t i = 0; i < count; i++) {
    size_t from_bottom = (read.height - 1 - i / row) * row + i % row;
    if (kind == '6')
      read.values[i] = data[i];
    else
      memcpy(&read.values[i], data + from_bottom * sizeof(float), sizeof(float));
  }
  return read;
}

picture draw_picture(const char *suffix, const char *const *arguments) {
  file_path path = scratch_path(strcmp(suffix, "ppm") == 0 ? "picture.ppm" : "picture.pfm");
  const char *command[MAX_ARGUMENTS + 3] = {"-o", path.text};
  for (size_t i = 0; arguments[i] && i < MAX_ARGUMENTS; i++) command[i + 2] = arguments[i];
  process_result run = run_pinhole(nullptr, command);
  size_t size;
  char *contents = run.status == 0 ? read_whole_file(path.text, &size) : nullptr;
  if (!contents) {
    fprintf(stderr, "the viewer ended with status %d: %s\n", run.status, run.err);
    abort();
  }
  process_result_free(&run);
  picture drawn = parse(contents, size);
  free(contents);
  return drawn;
}

void picture_free(picture *drawn) {
  free(drawn->values);
  drawn->values = nullptr;
}

double fraction_alike(picture a, picture b, float tolerance) {
  if (a.width != b.width || a.height != b.height || a.channels != b.channels) return 0;
  int alike = 0, count = a.width * a.height;
  for (int pixel = 0; pixel < count; pixel++) {
    bool same = true;
    for (int i = pixel * a.channels; i < (pixel + 1) * a.channels; i++)
      same &= a.values[i] == b.values[i] || fabsf(a.values[i] - b.values[i]) <= tolerance;
    alike += same;
  }
  return (double)alike / count;
}
