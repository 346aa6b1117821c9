/* A camera as the user describes it. Lengths are in the file's units, and angles in degrees.
 * docs/cameras.md says what each setting does. */
#ifndef ENGINE_SCENE_CAMERA_SETTINGS_H
#define ENGINE_SCENE_CAMERA_SETTINGS_H

#include "engine/core/space.h"
#include "engine/scene/settings.h"

/* In the order that a key cycles through them. The last two need settings of their own. */
typedef enum {
  PROJECTION_PERSPECTIVE,
  PROJECTION_ORTHO,
  PROJECTION_ISOMETRIC,
  PROJECTION_DIMETRIC,
  PROJECTION_TRIMETRIC,
  PROJECTION_CAVALIER,
  PROJECTION_CABINET,
  PROJECTION_ONE_POINT,
  PROJECTION_TWO_POINT,
  PROJECTION_THREE_POINT,
  PROJECTION_FRONT,
  PROJECTION_BACK,
  PROJECTION_LEFT,
  PROJECTION_RIGHT,
  PROJECTION_TOP,
  PROJECTION_BOTTOM,
  PROJECTION_FOUR_VIEW,
  PROJECTION_PHYSICAL,
  PROJECTION_OFF_AXIS,
  PROJECTION_UNNAMED /* Only until projection_of has chosen. */
} projection_kind;

extern const char *const PROJECTION_NAMES[];

/* Whether it looks from a direction of its own, wherever the eye is. */
static inline bool has_fixed_direction(projection_kind kind) {
  return (kind >= PROJECTION_ISOMETRIC && kind <= PROJECTION_TRIMETRIC) ||
         (kind >= PROJECTION_FRONT && kind <= PROJECTION_BOTTOM);
}

static inline bool is_oblique(projection_kind kind) {
  return kind == PROJECTION_CAVALIER || kind == PROJECTION_CABINET;
}

static inline bool is_parallel(projection_kind kind) {
  return kind == PROJECTION_ORTHO || has_fixed_direction(kind) || is_oblique(kind);
}

typedef enum { CLEAR_COLOR, CLEAR_SKYBOX, CLEAR_DEPTH, CLEAR_NOTHING } clear_mode;
typedef enum { STEREO_NONE, STEREO_SIDE_BY_SIDE, STEREO_ANAGLYPH } stereo_mode;
typedef enum { TONE_NONE, TONE_REINHARD, TONE_ACES, TONE_NEUTRAL, TONE_AUTO } tone_curve;
typedef enum { PATH_FORWARD, PATH_DEFERRED } shading_path;
typedef enum { EDGES_NONE, EDGES_OUTLINE, EDGES_MESH, EDGES_WIREFRAME, EDGE_MODE_COUNT } edge_mode;

enum { MAX_DISPLAYS = 8 };

/* A sample_power that, like TONE_AUTO, is chosen to suit the scene (camera/defaults.h). */
enum { SAMPLES_AUTO = 5 };

/* What camera_defaults leaves UNSET is fitted to the scene. */
typedef struct {
  const char *name;
  bool feeds_texture; /* An object shows it, so no display does. */

  triple eye, target, up;
  double azimuth, elevation;

  uint32_t projection;
  double fov, horizontal_fov, ortho_height, receding_angle, z_near, z_far;
  double focal_length, sensor[2], lens_shift[2];
  uint32_t gate_fit; /* A ph_gate_fit. */
  triple screen_lower_left, screen_lower_right, screen_upper_left;
  uint32_t stereo;
  double eye_separation;
  triple eye_axis;

  double viewport[4], order;
  uint32_t display, texture_size[2], clear, layers;
  triple background;
  bool has_background; /* An option gave it, though it may be the default. */

  bool frustum_culling, occlusion_culling;
  uint32_t cull;         /* A ph_cull. */
  uint32_t depth_format; /* A ph_depth_format. */
  uint32_t sample_power; /* There are two to this power samples a pixel. */
  uint32_t path, tone_map, edges;
  double exposure, frame_rate;
} camera_settings;

extern const setting CAMERA_KEYS[];

static inline bool is_on_display(const camera_settings *settings, uint32_t display) {
  return !settings->feeds_texture && settings->display == display;
}

camera_settings camera_defaults(void);

/* Sets one key, and unsets those that say the same thing in another way. */
bool camera_settings_override(camera_settings *settings, const setting *key, const char *value,
                              failure *why);

/* Finds settings that contradict each other. */
bool camera_settings_check(const camera_settings *settings, failure *why);

/* Finds settings that are missing. Call it once all are in. */
bool camera_settings_check_whole(const camera_settings *settings, failure *why);

/* Where none is named, the other keys choose. A focal length or shift makes perspective physical. */
projection_kind projection_of(const camera_settings *settings);

#endif
