/* libpinhole: rendering into your own buffers, with no display and no GPU. Link with -lpinhole.
 *
 *     ph_engine *engine = ph_engine_create(0, &error);
 *     ph_scene *scene = ph_scene_create(engine, &error);
 *     ph_scene_add_file(scene, "part.glb", &error);
 *     ph_scene_render(scene, &(ph_images){.width = 640, .height = 480, .color = pixels}, &error);
 *
 * - A call that fails returns false or NULL, fills in `error` unless that is NULL, and leaves the
 *   scene as it was. A NULL handle is such a failure, and keeps the cause given before.
 * - Arguments are copied, so they need last only for the call.
 * - One thread at a time may use a scene. Different scenes may be used at once, also of one engine.
 * - After a fork, the child may go on with each engine, and each scene that was not in a call.
 * - It never prints, exits or handles a signal, and keeps nothing outside its handles.
 * - These structs never change. What comes later is a new function or setting. */
#ifndef PINHOLE_ENGINE_H
#define PINHOLE_ENGINE_H

#include "camera_types.h"
#include "plugin/import_points.h"

#ifdef __cplusplus
#define PH_ENGINE_API extern "C" __attribute__((visibility("default")))
#else
#define PH_ENGINE_API __attribute__((visibility("default")))
#endif

/** Threads, for any number of scenes to share. */
typedef struct ph_engine ph_engine;

/** Objects, with a camera, settings and a backend. Objects are numbered from 0, as they are added. */
typedef struct ph_scene ph_scene;

typedef enum {
  PH_CAUSE_ARGUMENT = 1, /**< A bad array, matrix, setting or size. */
  PH_CAUSE_FILE = 2,     /**< A model, scene or image that is missing, damaged or too large. */
  PH_CAUSE_PLUGIN = 3,   /**< A backend that is missing, or has failed. */
  PH_CAUSE_MEMORY = 4
} ph_cause;

/** Start from a zeroed one. */
typedef struct {
  uint32_t cause;                /**< A ph_cause. */
  char message[PH_MESSAGE_SIZE]; /**< One line of printable UTF-8. */
} ph_error;

/** The library's release, such as "0.2.0". */
PH_ENGINE_API const char *ph_engine_version(void);

/** The caller counts as one of the threads. 0 takes as many as the process has CPUs and quota. */
PH_ENGINE_API ph_engine *ph_engine_create(uint32_t thread_count, ph_error *error);

/** Its scenes stay usable: the threads end with the last of them. NULL does nothing. */
PH_ENGINE_API void ph_engine_destroy(ph_engine *engine);

PH_ENGINE_API ph_scene *ph_scene_create(ph_engine *engine, ph_error *error);

/** NULL does nothing. */
PH_ENGINE_API void ph_scene_destroy(ph_scene *scene);

/** The oldest fault that a call has worked around, such as a missing texture, or NULL. The text
 *  lasts until the next call. At most 16 wait to be taken. */
PH_ENGINE_API const char *ph_scene_next_warning(ph_scene *scene);

/* Objects */

/** Positions are finite and indices are in range, or the mesh is refused. With neither triangles
 *  nor segments, it is a cloud of points. */
typedef struct {
  const ph_vec3 *positions;
  const ph_triangle *triangles;
  const ph_line_ends *segments;
  uint32_t vertex_count, triangle_count, segment_count;

  /* Each of these is NULL, or has one item for each vertex. */
  const ph_vec3 *normals; /**< NULL: smooth, but for creases of more than 40 degrees. */
  const ph_rgba8 *colors;
  const ph_vec2 *texcoords; /**< (0, 0) is the lower left corner of the texture. */

  const ph_rgba8 *texels; /**< A texture that repeats, with its top row first; or NULL. */
  uint32_t texture_width, texture_height;

  double origin[3]; /**< Added to each position, so that map coordinates keep their detail. */
} ph_mesh;

PH_ENGINE_API bool ph_scene_add_mesh(ph_scene *scene, const ph_mesh *mesh, ph_error *error);

/** A model becomes one object. A scene file (NAME.ini) must come first: it brings its objects,
 *  lights and cameras, and its settings replace the scene's. */
PH_ENGINE_API bool ph_scene_add_file(ph_scene *scene, const char *path, ph_error *error);

/** For files from strangers: from now on, each may name only the files under its own folder. */
PH_ENGINE_API void ph_scene_confine(ph_scene *scene);

PH_ENGINE_API uint32_t ph_scene_object_count(const ph_scene *scene);

/** Takes away the object that was added last. Those of a scene file stay. */
PH_ENGINE_API bool ph_scene_remove_last(ph_scene *scene, ph_error *error);

/** Places an object by an invertible affine matrix, whatever its place was before. */
PH_ENGINE_API bool ph_scene_set_transform(ph_scene *scene, uint32_t object,
                                          ph_mat4 world_from_model, ph_error *error);

/** The same in doubles, row after row. */
PH_ENGINE_API bool ph_scene_set_transform_rows(ph_scene *scene, uint32_t object,
                                               const double world_from_model[16], ph_error *error);

/** Sets a key of a scene file's [object], such as "color" to "#e0485a" or "opacity" to "0.5". */
PH_ENGINE_API bool ph_scene_set_object(ph_scene *scene, uint32_t object, const char *key,
                                       const char *value, ph_error *error);

/** The box around all objects. */
PH_ENGINE_API bool ph_scene_bounds(ph_scene *scene, double low[3], double high[3], ph_error *error);

/* Cameras and settings. With none given, the camera fits itself to the objects. */

/** Sets a key of a scene file's [scene] or [camera], as the program's option of that name does:
 *  "eye" to "3,2,4", "samples" to "4". The key "camera" chooses a scene file's camera by name. */
PH_ENGINE_API bool ph_scene_set(ph_scene *scene, const char *key, const char *value,
                                ph_error *error);

/** A camera as matrices that were made for `convention`. They win over the keys that would place
 *  or shape the view, and the picture is stretched to the image's size. */
PH_ENGINE_API bool ph_scene_set_camera(ph_scene *scene, ph_camera camera, ph_convention convention,
                                       ph_error *error);

/** A camera as OpenCV has it, each matrix row after row: x is right, y down and z forward, and
 *  pixel centres are at whole numbers. The keys "near" and "far" still hold. */
PH_ENGINE_API bool ph_scene_set_intrinsics(ph_scene *scene, const double intrinsics[9],
                                           const double camera_from_world[16], ph_error *error);

/** Undoes the three calls above. */
PH_ENGINE_API void ph_scene_reset(ph_scene *scene);

/** Swaps the backend for a plugin's name, or a path with a '/' in it. The first is "zbuffer". */
PH_ENGINE_API bool ph_scene_set_hsr(ph_scene *scene, const char *name_or_path, ph_error *error);

/* Rendering */

/** Each array is NULL, or has width * height items, with the top row first. All but the colour
 *  tell what is at the pixel's centre, however many samples there are. */
typedef struct {
  uint32_t width, height; /**< 1 to PH_MAX_IMAGE_SIDE. */
  ph_rgba8 *color;        /**< sRGB. Alpha is coverage: 0 where only background shows. */
  float *depth;           /**< Along the view direction, in the scene's units. Infinity: no hit. */
  ph_vec3 *normals;       /**< Unit, in the scene's axes, on the camera's side. Zero: no hit. */
  uint32_t *triangle_ids; /**< Within the object, in the order given. Or PH_NO_HIT. */
  uint32_t *object_ids;   /**< Or PH_NO_HIT. */
  bool transparent;       /**< Leaves the background out of the colours, for compositing. */
} ph_images;

/** Objects that have changed are joined and prepared first. After that it allocates nothing. */
PH_ENGINE_API bool ph_scene_render(ph_scene *scene, const ph_images *images, ph_error *error);

/** What ph_images would hold at one pixel. */
typedef struct {
  uint32_t object, triangle; /**< PH_NO_HIT if nothing is there. */
  float depth;
  ph_vec3 normal;
  double position[3]; /**< In the scene. Zero if nothing is there. */
} ph_picked;

/** At column x and row y of an image of this size, without rendering the rest. */
PH_ENGINE_API bool ph_scene_pick(ph_scene *scene, uint32_t width, uint32_t height, uint32_t x,
                                 uint32_t y, ph_picked *picked, ph_error *error);

#endif
