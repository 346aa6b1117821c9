#include "bench/plan.h"

#include <string.h>

const scene_row scenes[SCENES] = {
    [BUNNY_SCENE] = {"bunny", MODEL_BUNNY, 1920, 1080, 2, 5, 60, true},
    [FINE_BUNNY_SCENE] = {"fine-bunny", MODEL_FINE_BUNNY, 1920, 1080, 2, 3, 30, true},
    [OCCLUSION_SCENE] = {"occlusion", MODEL_NESTED_BUNNIES, 1920, 1080, 2, 3, 10, false},
    [HUGE_TRIANGLES_SCENE] = {"huge-triangles", MODEL_HUGE_TRIANGLES, 1920, 1080, 2, 3, 30, false},
    [SMALL_FRAME_SCENE] = {"small-frame", MODEL_BUNNY, 320, 200, 2, 3, 60, false},
    [ONE_THREAD_SCENE] = {"one-thread", MODEL_BUNNY, 1920, 1080, 1, 3, 60, false},
};

const backend_row backends[BACKENDS] = {
    [ZBUFFER] = {"zbuffer", LLVMPIPE, 6, false}, [RAYCAST] = {"raycast", EMBREE, 1.1, false},
    [BSP] = {"bsp", LLVMPIPE, 1, true},          [PAINTER] = {"painter", LLVMPIPE, 0.2, true},
    [PROVEN] = {"proven", LLVMPIPE, 3, false},
};

bool is_chosen(const char *choice, const char *name) {
  return !choice || strcmp(choice, name) == 0;
}
