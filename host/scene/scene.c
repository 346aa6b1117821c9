#include "scene/scene.h"

#include "world/shapes.h"

scene scene_of_model(const char *path) {
  return (scene){{{.model = path, .scale = {1, 1, 1}, .color = UNSET_TRIPLE, .shine = 0.2}}, 1};
}

scene scene_built_in(void) {
  return (scene){{{NULL, SHAPE_KNOT, 64, {0, 0, 0}, {-90, 0, 0}, {2, 2, 2}, {0.9, 0.35, 0.05}, 0.6},
                  {NULL,
                   SHAPE_SPHERE,
                   64,
                   {-1.1, -0.65, 0.5},
                   {0, 0, 0},
                   {0.7, 0.7, 0.7},
                   {0.05, 0.4, 0.9},
                   0.8},
                  {NULL,
                   SHAPE_BOX,
                   64,
                   {1.1, -0.72, 0.4},
                   {0, 60, 0},
                   {0.56, 0.56, 0.56},
                   {0.1, 0.7, 0.3},
                   0.1}},
                 3};
}
