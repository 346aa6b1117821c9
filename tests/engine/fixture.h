/* A scene for each test, and a frame with every image. */
#ifndef TESTS_ENGINE_FIXTURE_H
#define TESTS_ENGINE_FIXTURE_H

#include <criterion/criterion.h>
#include <math.h>
#include <pinhole/engine.h>
#include <pinhole/pinhole.h>
#include <string.h>

#include "support/files.h"

enum { WIDTH = 80, HEIGHT = 60 };

typedef struct {
  ph_rgba8 color[HEIGHT][WIDTH];
  float depth[HEIGHT][WIDTH];
  ph_vec3 normals[HEIGHT][WIDTH];
  uint32_t triangles[HEIGHT][WIDTH], objects[HEIGHT][WIDTH];
} frame;

extern ph_scene *subject;
extern ph_error error;
extern frame seen;

#define OK(call) cr_assert(call, "%s", error.message)
#define REFUSED(call, cause, words) expect_refusal((error = (ph_error){0}, (call)), cause, words)
void expect_refusal(bool result, ph_cause cause, const char *words);

/* For a suite's .init and .fini. */
void open_subject(void);
void close_subject(void);

bool render_into(frame *all, ph_scene *scene, ph_error *why);

/* The subject, into `seen`. */
void render(void);

/* A square that faces +z. Triangle 0 is below its rising diagonal, and triangle 1 above. */
typedef struct {
  ph_vec3 corners[4];
} square;
square square_at(ph_vec3 centre, float half_side);
ph_mesh mesh_of(const square *shape);
void add_square(ph_vec3 centre, float half_side);

/* From (0, 0, 5) along -z, with a focal length of 50 pixels. The axis is at pixel (40, 30). */
void look_from_front(void);

size_t count_hits(const frame *all);

#endif
