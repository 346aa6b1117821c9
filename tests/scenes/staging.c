#include "scenes/staging.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *const BACKENDS[] = {"zbuffer", "bsp", "raycast", "painter", "proven", nullptr};

static file_path scene_path;

const char *new_scene(void) {
  scene_path = scratch_text("scene.ini", "");
  return scene_path.text;
}

void add(const char *format, ...) {
  char text[2048];
  va_list values;
  va_start(values, format);
  vsnprintf(text, sizeof text, format, values);
  va_end(values);
  for (char *bar = text; (bar = strchr(bar, '|'));) *bar = '\n';
  FILE *file = fopen(scene_path.text, "ae");
  cr_assert(file);
  fprintf(file, "%s\n", text);
  fclose(file);
}

void add_block(block solid) {
  vec size = plus(solid.high, solid.low, -1), middle = plus(solid.low, size, 0.5);
  add("[object]|position = %g %g %g", middle.x, middle.y, middle.z);
  if (size.x == 0)
    add("shape = plane|rotation = 0 0 -90|scale = %g 1 %g", size.y, size.z);
  else if (size.y == 0)
    add("shape = plane|scale = %g 1 %g", size.x, size.z);
  else if (size.z == 0)
    add("shape = plane|rotation = 90 0 0|scale = %g 1 %g", size.x, size.y);
  else
    add("shape = box|scale = %g %g %g", size.x, size.y, size.z);
  add("color = %g %g %g|mirror = %d", solid.color.x, solid.color.y, solid.color.z, solid.is_mirror);
}

void add_glowing_blocks(const block *blocks, size_t count) {
  for (size_t i = 0; i < count; i++) {
    add_block(blocks[i]);
    add("glow = 1");
  }
}

void add_camera(viewpoint from) {
  add("[camera]|background = 0|eye = %g %g %g|target = %g %g %g", from.eye.x, from.eye.y,
      from.eye.z, from.target.x, from.target.y, from.target.z);
  if (from.fov_degrees > 0)
    add("fov = %g", from.fov_degrees);
  else
    add("projection = ortho|ortho-height = %g", from.ortho_height);
}

bool is_near(ph_vec3 seen, vec wanted) {
  return fabs(seen.x - wanted.x) + fabs(seen.y - wanted.y) + fabs(seen.z - wanted.z) < 5e-3;
}

int count_color(picture seen, vec color) {
  int count = 0;
  for (int i = 0; i < seen.width * seen.height; i++) count += is_near(color_at(seen, i, 0), color);
  return count;
}

ph_vec2 centre_of_color(picture seen, vec color) {
  double count = count_color(seen, color), right = 0, up = 0;
  cr_assert_gt(count, 0, "nothing has the colour %g %g %g", color.x, color.y, color.z);
  for (int y = 0; y < seen.height; y++)
    for (int x = 0; x < seen.width; x++)
      if (is_near(color_at(seen, x, y), color)) {
        right += x + 0.5 - seen.width / 2.0;
        up += seen.height / 2.0 - y - 0.5;
      }
  return (ph_vec2){(float)(right / count), (float)(up / count)};
}

double fraction_as_traced(picture seen, viewpoint from, const block *blocks, size_t count,
                          int bounces) {
  double same = 0;
  for (int y = 0; y < seen.height; y++)
    for (int x = 0; x < seen.width; x++) {
      ray r = ray_through(from, seen.width, seen.height, x + 0.5, y + 0.5);
      same += is_near(color_at(seen, x, y), color_along(r, blocks, count, bounces));
    }
  return same / (seen.width * seen.height);
}

picture cropped(picture whole, int x, int y, int width, int height) {
  picture part = {width, height, 3, calloc((size_t)3 * width * height, sizeof(float))};
  cr_assert(part.values);
  for (ptrdiff_t row = 0; row < height; row++)
    memcpy(&part.values[3 * row * width], &whole.values[3 * ((y + row) * whole.width + x)],
           width * sizeof(ph_vec3));
  return part;
}

double alike(picture a, picture b) {
  double fraction = fraction_alike(a, b, 5e-3F);
  picture_free(&a);
  picture_free(&b);
  return fraction;
}

double stat_of(process_result run, const char *name) {
  char key[64];
  snprintf(key, sizeof key, "\"%s\": ", name);
  const char *found = strstr(run.err, key);
  cr_assert(found, "no %s in: %s", name, run.err);
  return strtod(found + strlen(key), nullptr);
}
