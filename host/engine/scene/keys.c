/* The keys of each section but the camera's, and their defaults. */
#include <float.h>

#include "engine/scene/sections.h"

#define AT(field) .offset = offsetof(scene_settings, field)
const setting SCENE_KEYS[] = {
    {"version", SETTING_COUNT, AT(version), 1, UINT32_MAX},
    {"up", SETTING_DIRECTION, AT(up)},
    {"ambient", SETTING_COLOR, AT(ambient)},
    {"sky-top", SETTING_COLOR, AT(sky_top)},
    {"sky-horizon", SETTING_COLOR, AT(sky_horizon)},
    {"sky-ground", SETTING_COLOR, AT(sky_ground)},
    {"skybox", SETTING_PATH, AT(skybox)},
    {"environment", SETTING_PATH, AT(environment)},
    {"ambient-occlusion", SETTING_SWITCH, AT(ambient_occlusion)},
    {"self-shadow", SETTING_SWITCH, AT(self_shadow)},
    {"shadow-softness", SETTING_NUMBER, AT(shadow_softness), 0, 45},
    {"shadow", SETTING_SWITCH, AT(shadow)},
    {"mirror", SETTING_SWITCH, AT(mirror)},
    {"mirror-depth", SETTING_COUNT, AT(mirror_depth), 0, MAX_MIRROR_DEPTH},
    {"exact-shapes", SETTING_SWITCH, AT(exact_shapes)},
    {0},
};
#undef AT

static const char *const SHADINGS[] = {"classic", "pbr", "unlit", nullptr};

#define AT(field) .offset = offsetof(scene_material, field)
static const setting MATERIAL_KEYS[] = {
    {"color", SETTING_COLOR, AT(color)},
    {"opacity", SETTING_NUMBER, AT(opacity), 0, 1},
    {"shine", SETTING_NUMBER, AT(shine), 0, 100},
    {"glow", SETTING_NUMBER, AT(glow), 0, 1e6},
    {"checker", SETTING_NUMBER, AT(checker), 0, 1e4},
    {"texture", SETTING_PATH, AT(texture)},
    {"shading", SETTING_CHOICE, AT(shading), .choices = SHADINGS},
    {"double-sided", SETTING_SWITCH, AT(double_sided)},
    {"alpha-cutoff", SETTING_NUMBER, AT(alpha_cutoff), 0, 1},
    {"metallic", SETTING_NUMBER, AT(metallic), 0, 1},
    {"roughness", SETTING_NUMBER, AT(roughness), 0, 1},
    {"emissive", SETTING_COLOR, AT(emissive)},
    {"emissive-strength", SETTING_NUMBER, AT(emissive_strength), 0, 1e6},
    {"normal-scale", SETTING_NUMBER, AT(normal_scale), -1e3, 1e3},
    {"metallic-roughness-map", SETTING_PATH, AT(metallic_roughness_map)},
    {"normal-map", SETTING_PATH, AT(normal_map)},
    {"occlusion-map", SETTING_PATH, AT(occlusion_map)},
    {"emissive-map", SETTING_PATH, AT(emissive_map)},
    {0},
};
#undef AT

static const char *const SHAPES[] = {"box",      "plane", "disc", "sphere",
                                     "cylinder", "torus", "knot", nullptr};

#define AT(field) .offset = offsetof(scene_object, field)
static const setting OBJECT_KEYS[] = {
    {"model", SETTING_PATH, AT(model)},
    {"shape", SETTING_CHOICE, AT(shape), .choices = SHAPES},
    {"segments", SETTING_COUNT, AT(segments), 3, 1024},
    {"position", SETTING_POINT, AT(position)},
    {"rotation", SETTING_POINT, AT(rotation)},
    {"scale", SETTING_SCALE, AT(scale)},
    {"material", SETTING_TEXT, AT(material)},
    {"layer", SETTING_COUNT, AT(layer), 0, 31},
    {"casts-shadows", SETTING_SWITCH, AT(casts_shadows)},
    {"receives-shadows", SETTING_SWITCH, AT(receives_shadows)},
    {"one-sided", SETTING_SWITCH, AT(one_sided)},
    {"framed", SETTING_SWITCH, AT(framed)},
    {"mirror", SETTING_NUMBER, AT(mirror), 0, 1},
    {"portal", SETTING_TEXT, AT(portal)},
    {"shows", SETTING_TEXT, AT(shows)},
    {0},
};
#undef AT

#define AT(field) .offset = offsetof(scene_light, field)
static const setting LIGHT_KEYS[] = {
    {"position", SETTING_POINT, AT(position)},
    {"direction", SETTING_DIRECTION, AT(direction)},
    {"color", SETTING_COLOR, AT(color)},
    {"intensity", SETTING_NUMBER, AT(intensity), 0, 1e6},
    {"range", SETTING_NUMBER, AT(range), 0, INFINITY, true},
    {"shadows", SETTING_SWITCH, AT(shadows)},
    {0},
};
#undef AT

static void set_scene_defaults(void *fields) { *(scene_settings *)fields = scene_defaults(); }

static void set_material_defaults(void *fields) {
  *(scene_material *)fields = (scene_material){.color = UNSET_TRIPLE,
                                               .opacity = UNSET,
                                               .shine = UNSET,
                                               .glow = UNSET,
                                               .checker = UNSET,
                                               .shading = SCENE_SHADING_UNSET,
                                               .emissive = UNSET_TRIPLE,
                                               .metallic = UNSET,
                                               .roughness = UNSET,
                                               .emissive_strength = UNSET,
                                               .normal_scale = UNSET,
                                               .alpha_cutoff = UNSET};
}

static void set_object_defaults(void *fields) {
  *(scene_object *)fields = (scene_object){.shape = SHAPE_NONE,
                                           .segments = 48,
                                           .scale = {1, 1, 1},
                                           .casts_shadows = true,
                                           .framed = true};
  set_material_defaults(fields);
}

static void set_light_defaults(void *fields) {
  *(scene_light *)fields =
      (scene_light){nullptr, UNSET_TRIPLE, UNSET_TRIPLE, {1, 1, 1}, 1, INFINITY, true};
}

static void set_camera_defaults(void *fields) { *(camera_settings *)fields = camera_defaults(); }

const section_rules SECTION_KINDS[SECTION_KIND_COUNT] = {
    {"scene", {SCENE_KEYS}, set_scene_defaults, 1},
    {"material", {MATERIAL_KEYS}, set_material_defaults, MAX_MATERIALS},
    {"object", {OBJECT_KEYS, MATERIAL_KEYS}, set_object_defaults, MAX_OBJECTS},
    {"light", {LIGHT_KEYS}, set_light_defaults, MAX_LIGHTS},
    {"camera", {CAMERA_KEYS}, set_camera_defaults, MAX_CAMERAS},
};
