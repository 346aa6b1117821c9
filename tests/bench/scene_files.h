/* The benchmark's scene files, with the models and images that they name. */
#ifndef TESTS_BENCH_SCENE_FILES_H
#define TESTS_BENCH_SCENE_FILES_H

#include "support/files.h"

typedef enum {
  BARE_BUNNY,
  TEXTURED_BUNNY, /* With one image of 1024x1024. */
  MAPPED_BUNNY,   /* With glTF's five maps, each of that size. */
  MANY_OBJECTS    /* A hundred shapes over a floor, with sixteen images of 512x512. */
} scene_kind;

/* `is_unlit` shows the colours of classic materials as they are. */
file_path scene_file(scene_kind kind, bool is_unlit);

#endif
