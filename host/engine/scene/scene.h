/* What to show, as the user describes it. No model is loaded yet. docs/scenes.md says what each
 * setting does. */
#ifndef ENGINE_SCENE_SCENE_H
#define ENGINE_SCENE_SCENE_H

#include "engine/scene/camera_settings.h"

enum { SCENE_FORMAT = 2 };
enum { MAX_OBJECTS = 4096, MAX_MATERIALS = 1024, MAX_LIGHTS = 8, MAX_CAMERAS = 64 };
enum { MAX_MIRROR_DEPTH = 16, LONGEST_NAME = 32 };

/* Each fills the cube from -0.5 to 0.5, or a slice of it, around the y axis. */
typedef enum {
  SHAPE_BOX,
  SHAPE_PLANE, /* In y = 0, facing +y, as is the disc. */
  SHAPE_DISC,
  SHAPE_SPHERE,
  SHAPE_CYLINDER,
  SHAPE_TORUS,
  SHAPE_KNOT,
  SHAPE_NONE
} shape_kind;

/* Each kind of section starts with its name. */
typedef struct {
  const char *name;
  uint32_t version, mirror_depth;
  triple up, ambient, sky_top, sky_horizon, sky_ground;
  const char *skybox, *environment;
  double shadow_softness;
  bool shadow, mirror, exact_shapes, self_shadow, ambient_occlusion;
} scene_settings;

/* In the order of shading_model. */
typedef enum {
  SCENE_SHADING_CLASSIC,
  SCENE_SHADING_PBR,
  SCENE_SHADING_UNLIT,
  SCENE_SHADING_UNSET
} scene_shading;

/* What is UNSET comes from the named material, then from the model. */
typedef struct {
  const char *name;
  triple color;
  double opacity, shine, glow, checker;
  const char *texture;
  uint32_t shading; /* A scene_shading. */
  bool double_sided;
  triple emissive;
  double metallic, roughness, emissive_strength, normal_scale, alpha_cutoff;
  const char *metallic_roughness_map, *normal_map, *occlusion_map, *emissive_map;
} scene_material;

typedef struct {
  scene_material own; /* Its name is the object's. */
  const char *material, *model;
  uint32_t shape, segments, layer;
  triple position, rotation, scale; /* Scaled, turned about x, y and z in degrees, then moved. */
  bool casts_shadows, receives_shadows, one_sided, framed;
  double mirror;
  const char *portal, *shows;
} scene_object;

typedef struct {
  const char *name;
  triple position, direction, color;
  double intensity, range;
  bool shadows;
} scene_light;

typedef struct scene_text scene_text;

typedef struct {
  const char *file; /* The scene file, for messages. nullptr if there is none. */
  scene_text *texts;
  scene_settings whole;
  uint32_t material_count, object_count, light_count, camera_count;
  scene_material materials[MAX_MATERIALS];
  scene_object objects[MAX_OBJECTS];
  scene_light lights[MAX_LIGHTS];
  camera_settings cameras[MAX_CAMERAS];
} scene;

/* A file of version 1, or of none, keeps the look that it had before version 2. */
static inline bool scene_is_version_1(const scene *description) {
  return description->file && description->whole.version < 2;
}

/* By its name: NAME.ini. */
bool is_scene_file(const char *path);

scene_settings scene_defaults(void);

/* The angle in degrees from the centre of a light to its rim, as planar shadows show it. */
static inline double shadow_softness(const scene *description) {
  return or_else(description->whole.shadow_softness, scene_is_version_1(description) ? 0 : 2);
}

/* An empty scene, or nullptr if out of memory. */
scene *scene_create(void);
void scene_destroy(scene *description);

/* A copy that lasts as long as the scene, and remembers the line that it was on. Or nullptr. */
const char *scene_keep_text(scene *description, const char *text, uint32_t line);

/* A copy that has been kept already, and came from no line. Or nullptr. */
const char *scene_find_text(const scene *description, const char *text);

/* Puts "file:line: " before a failure, if `kept` came from a line of a file. Returns false. */
bool scene_blame(const scene *description, const char *kept, failure *why);

/* A sky that is described is meant to be seen: if no camera clears to it, those that clear to a
 * colour do. */
void scene_show_sky(scene *description);

/* The object's own settings over those of the material that it names. */
scene_material scene_material_of(const scene *description, const scene_object *object);

#endif
