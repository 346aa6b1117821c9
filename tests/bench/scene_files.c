#include "bench/scene_files.h"

#include <math.h>
#include <pinhole/vector.h>
#include <unistd.h>

#include "bench/figures.h"
#include "bench/models.h"

enum { SHAPES = 5, COLUMNS = 5, LAYERS = 4, IMAGES = 16 };

static FILE *create(const char *name) {
  FILE *file = fopen(scratch_path(name).text, "wb");
  if (!file) give_up("cannot write %s", name);
  return file;
}

static void finish(FILE *file) {
  if (ferror(file) || fclose(file) != 0) give_up("cannot write a scene's files");
}

/* Wrapped by longitude and latitude, and mirrored so that there is no seam. */
static void write_wrapped_bunny(const char *name) {
  mesh bunny = load_model(BUNNY);
  FILE *obj = create(name);
  for (const ph_vec3 *at = bunny.positions; at < bunny.positions + bunny.vertex_count; at++)
    fprintf(obj, "v %.7f %.7f %.7f\nvt %.7f %.7f\n", at->x, at->y, at->z,
            atan2f(fabsf(at->z), at->x) / M_PI, atan2f(at->y, hypotf(at->x, at->z)) / M_PI + 0.5);
  for (const ph_triangle *t = bunny.triangles; t < bunny.triangles + bunny.triangle_count; t++)
    fprintf(obj, "f %u/%u %u/%u %u/%u\n", t->a + 1, t->a + 1, t->b + 1, t->b + 1, t->c + 1,
            t->c + 1);
  finish(obj);
  mesh_free(&bunny);
}

/* Each channel is waves of two sizes, which lie between its two levels. */
static void write_image(const char *name, int side, int seed, ph_vec3 low, ph_vec3 high) {
  if (access(scratch_path(name).text, R_OK) == 0) return;
  const float lows[] = {low.x, low.y, low.z}, highs[] = {high.x, high.y, high.z};
  FILE *ppm = create(name);
  fprintf(ppm, "P6\n%d %d\n255\n", side, side);
  for (int i = 0; i < 3 * side * side; i++) {
    const int channel = i % 3, column = i / 3 % side, row = i / 3 / side;
    const int waves = 3 + (seed + 2 * channel) % 7;
    const double x = 2 * M_PI * column / side, y = 2 * M_PI * row / side;
    const double share =
        0.5 + 0.4 * sin(waves * x + seed) * cos((10 - waves) * y) + 0.1 * sin(29 * x + 23 * y);
    putc((int)(lows[channel] + share * (highs[channel] - lows[channel])), ppm);
  }
  finish(ppm);
}

static void add_image(FILE *ini, const char *key, int side, int seed, ph_vec3 low, ph_vec3 high) {
  phrase name = formatted("%s-%d-%d.ppm", key, side, seed);
  write_image(name.text, side, seed, low, high);
  fprintf(ini, "%s = %s\n", key, name.text);
}

static void add_texture(FILE *ini, int side, int seed) {
  add_image(ini, "texture", side, seed, (ph_vec3){30, 30, 30}, (ph_vec3){250, 250, 250});
}

static void add_maps(FILE *ini) {
  add_image(ini, "metallic-roughness-map", 1024, 1, (ph_vec3){0, 50, 0}, (ph_vec3){0, 230, 255});
  add_image(ini, "normal-map", 1024, 2, (ph_vec3){90, 90, 245}, (ph_vec3){166, 166, 255});
  add_image(ini, "occlusion-map", 1024, 3, (ph_vec3){150, 0, 0}, (ph_vec3){255, 0, 0});
  add_image(ini, "emissive-map", 1024, 4, (ph_vec3){0, 0, 0}, (ph_vec3){60, 40, 20});
}

static void add_many_objects(FILE *ini, const char *shared) {
  static const char *const shapes[SHAPES] = {"sphere", "box", "torus", "cylinder", "knot"};
  for (int i = 0; i < COLUMNS * COLUMNS * LAYERS; i++) {
    const int column = i % COLUMNS, row = i / COLUMNS % COLUMNS, layer = i / (COLUMNS * COLUMNS);
    fprintf(ini, "[object]\n%sshape = %s\nscale = 0.45\nposition = %g, %g, %g\n", shared,
            shapes[(column + 2 * row + layer) % SHAPES], 0.6 * (column - 2), 0.6 * layer - 0.9,
            0.6 * (row - 2));
    fprintf(ini, "rotation = %d, %d, 0\n", 37 * i % 360, 53 * i % 360);
    add_texture(ini, 512, i % IMAGES);
  }
  fprintf(ini, "[object]\n%sshape = plane\nscale = 12\nposition = 0, -1.3, 0\n", shared);
  add_texture(ini, 512, 0);
}

file_path scene_file(scene_kind kind, bool is_unlit) {
  phrase name = formatted("scene-%d-%d.ini", kind, is_unlit);
  phrase shared = formatted("color = white\n%s", is_unlit ? "shading = unlit\n" : "");
  FILE *ini = create(name.text);
  fputs("[scene]\nversion = 2\nexact-shapes = no\n", ini);
  if (kind == MANY_OBJECTS) {
    add_many_objects(ini, shared.text);
  } else {
    write_wrapped_bunny("wrapped.obj");
    fprintf(ini, "[object]\n%smodel = wrapped.obj\n", shared.text);
    if (kind != BARE_BUNNY) add_texture(ini, 1024, 0);
    if (kind == MAPPED_BUNNY) add_maps(ini);
  }
  finish(ini);
  return scratch_path(name.text);
}
