#include "bench/turntable.h"

#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>

ph_vec3 turntable_eye(uint32_t frame) {
  float angle = (float)frame * SPIN_DEGREES * (float)M_PI / 180;
  return (ph_vec3){EYE_RADIUS * sinf(angle), EYE_HEIGHT, EYE_RADIUS * cosf(angle)};
}

ph_mat4 turntable_view_from_world(uint32_t frame) {
  return ph_look_at(turntable_eye(frame), (ph_vec3){0, 0, 0}, (ph_vec3){0, 1, 0}, PH_OPENGL).value;
}

void give_up(const char *format, ...) {
  failure why;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(why.text, sizeof why.text, format, arguments);
  va_end(arguments);
  fprintf(stderr, "bench: %s\n", why.text);
  exit(1);
}

void *allocate(size_t count, size_t size) {
  void *block = calloc(count, size);
  if (!block) give_up("out of memory");
  return block;
}
