/* The scenes that need no scene file. */
#include "engine/scene/sections.h"
#include "engine/scene/sources.h"

/* A row with no value begins a section. */
static const char *const BUILT_IN[][2] = {
    {"object knot"},
    {"shape", "knot"},
    {"segments", "64"},
    {"position", "0, 0.98, 0"},
    {"rotation", "-90, 0, 0"},
    {"scale", "2"},
    {"color", "#f5a13c"},
    {"shine", "0.6"},

    {"object ball"},
    {"shape", "sphere"},
    {"position", "-1.15, 0.33, 0.55"},
    {"scale", "0.66"},
    {"color", "#42a8f0"},
    {"shine", "0.8"},

    {"object cube"},
    {"shape", "box"},
    {"position", "1.2, 0.26, 0.1"},
    {"rotation", "0, 62, 0"},
    {"scale", "0.52"},
    {"color", "#5cd694"},

    {"object floor"},
    {"shape", "disc"},
    {"segments", "96"},
    {"position", "0, 0, 0.15"},
    {"scale", "4.2"},
    {"color", "#7d8494"},
    {"shine", "0"},
    {"receives-shadows", "yes"},
    {"mirror", "0.3"},
    {"one-sided", "yes"},
    {"framed", "no"},

    {"camera"},
    {"target", "0, 0.62, 0"},
    {"azimuth", "15"},
    {"elevation", "18"},
};

bool scene_built_in(scene *description, failure *why) {
  scene_builder builder = {.description = description};
  for (size_t i = 0; i < sizeof BUILT_IN / sizeof *BUILT_IN; i++) {
    const char *name = BUILT_IN[i][0], *value = BUILT_IN[i][1];
    if (!(value ? builder_set(&builder, name, value, why) : builder_begin(&builder, name, why)))
      return false;
  }
  return true;
}

bool scene_of_model(scene *description, const char *path, failure *why) {
  scene_builder builder = {.description = description};
  return builder_begin(&builder, "object", why) && builder_set(&builder, "model", path, why);
}
