/* The state of each test in a file of this suite, and its clearing away. */
#ifndef TESTS_ZBUFFER_FIXTURE_H
#define TESTS_ZBUFFER_FIXTURE_H

#include "check/scenes.h"
#include "check/trial.h"
#include "hsr/backends.h"

static plugin backend;
static test_scene scene;
static trial run;
static failure why;

static inline void clear(void) {
  trial_close(&run);
  test_scene_free(&scene);
}

static inline void unload(void) {
  clear();
  plugin_unload(&backend);
}

#endif
