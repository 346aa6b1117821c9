#include "engine/scene/camera_settings.h"

#include <float.h>
#include <pinhole/plugin.h>

const char *const PROJECTION_NAMES[] = {
    "perspective", "ortho",     "isometric",   "dimetric", "trimetric", "cavalier", "cabinet",
    "one-point",   "two-point", "three-point", "front",    "back",      "left",     "right",
    "top",         "bottom",    "four-view",   "physical", "off-axis",  nullptr};

#define AT(field) .offset = offsetof(camera_settings, field)
#define POSITIVE 0, DBL_MAX, true
#define CHOICES(...)                                                                               \
  .choices = (const char *const[]) { __VA_ARGS__, nullptr }

const setting CAMERA_KEYS[] = {
    {"eye", SETTING_POINT, AT(eye)},
    {"target", SETTING_POINT, AT(target)},
    {"up", SETTING_DIRECTION, AT(up)},
    {"azimuth", SETTING_NUMBER, AT(azimuth), -DBL_MAX, DBL_MAX},
    {"elevation", SETTING_NUMBER, AT(elevation), -90, 90},
    {"projection", SETTING_CHOICE, AT(projection), .choices = PROJECTION_NAMES},
    {"fov", SETTING_NUMBER, AT(fov), 0, 180, true, true},
    {"horizontal-fov", SETTING_NUMBER, AT(horizontal_fov), 0, 180, true, true},
    {"ortho-height", SETTING_NUMBER, AT(ortho_height), POSITIVE},
    {"receding-angle", SETTING_NUMBER, AT(receding_angle), -360, 360},
    {"near", SETTING_NUMBER, AT(z_near), -DBL_MAX, DBL_MAX},
    {"far", SETTING_NUMBER, AT(z_far), -DBL_MAX, INFINITY},
    {"focal-length", SETTING_NUMBER, AT(focal_length), 1e-3, 1e6},
    {"sensor", SETTING_PAIR, AT(sensor), 1e-3, 1e6},
    {"lens-shift", SETTING_PAIR, AT(lens_shift), -100, 100},
    {"gate-fit", SETTING_CHOICE, AT(gate_fit),
     CHOICES("fill", "overscan", "vertical", "horizontal", "none")},
    {"screen-lower-left", SETTING_POINT, AT(screen_lower_left)},
    {"screen-lower-right", SETTING_POINT, AT(screen_lower_right)},
    {"screen-upper-left", SETTING_POINT, AT(screen_upper_left)},
    {"stereo", SETTING_CHOICE, AT(stereo), CHOICES("none", "side-by-side", "anaglyph")},
    {"eye-separation", SETTING_NUMBER, AT(eye_separation), -DBL_MAX, DBL_MAX},
    {"eye-axis", SETTING_DIRECTION, AT(eye_axis)},
    {"viewport", SETTING_RECT, AT(viewport)},
    {"order", SETTING_NUMBER, AT(order), -DBL_MAX, DBL_MAX},
    {"display", SETTING_COUNT, AT(display), 1, MAX_DISPLAYS},
    {"texture-size", SETTING_SIZE, AT(texture_size), 1, 4096},
    {"clear", SETTING_CHOICE, AT(clear), CHOICES("color", "skybox", "depth", "nothing")},
    {"background", SETTING_COLOR, AT(background)},
    {"layers", SETTING_LAYERS, AT(layers)},
    {"frustum-culling", SETTING_SWITCH, AT(frustum_culling)},
    {"occlusion-culling", SETTING_SWITCH, AT(occlusion_culling)},
    {"cull", SETTING_CHOICE, AT(cull), CHOICES("none", "back", "front")},
    {"depth-format", SETTING_CHOICE, AT(depth_format),
     CHOICES("reversed", "float", "16", "24", "log")},
    {"samples", SETTING_CHOICE, AT(sample_power), CHOICES("1", "2", "4", "8", "16", "auto")},
    {"path", SETTING_CHOICE, AT(path), CHOICES("forward", "deferred")},
    {"tone-map", SETTING_CHOICE, AT(tone_map),
     CHOICES("none", "reinhard", "aces", "neutral", "auto")},
    {"exposure", SETTING_NUMBER, AT(exposure), -32, 32},
    {"edges", SETTING_CHOICE, AT(edges), CHOICES("none", "outline", "mesh", "wireframe")},
    {"frame-rate", SETTING_NUMBER, AT(frame_rate), 0, 1e6},
    {0},
};

camera_settings camera_defaults(void) {
  return (camera_settings){
      .eye = UNSET_TRIPLE,
      .target = UNSET_TRIPLE,
      .up = UNSET_TRIPLE,
      .azimuth = UNSET,
      .elevation = UNSET,
      .projection = PROJECTION_UNNAMED,
      .fov = UNSET,
      .horizontal_fov = UNSET,
      .ortho_height = UNSET,
      .receding_angle = 45,
      .z_near = UNSET,
      .z_far = UNSET,
      .focal_length = UNSET,
      .sensor = {36, 24},
      .screen_lower_left = UNSET_TRIPLE,
      .screen_lower_right = UNSET_TRIPLE,
      .screen_upper_left = UNSET_TRIPLE,
      .eye_separation = UNSET,
      .eye_axis = UNSET_TRIPLE,
      .viewport = {0, 0, 1, 1},
      .display = 1,
      .texture_size = {256, 256},
      .layers = UINT32_MAX,
      .background = {22 / 255.0, 24 / 255.0, 30 / 255.0},
      .sample_power = SAMPLES_AUTO,
      .tone_map = TONE_AUTO,
      .frustum_culling = true,
      .frame_rate = 30,
  };
}

bool camera_settings_override(camera_settings *settings, const setting *key, const char *value,
                              failure *why) {
  const void *field = (const char *)settings + key->offset;
  if (field == &settings->fov || field == &settings->horizontal_fov ||
      field == &settings->focal_length)
    settings->fov = settings->horizontal_fov = settings->focal_length = UNSET;
  if (field == &settings->eye) settings->azimuth = settings->elevation = UNSET;
  if (field == &settings->azimuth || field == &settings->elevation) settings->eye = UNSET_TRIPLE;
  if (field == &settings->background && settings->clear == CLEAR_SKYBOX)
    settings->clear = CLEAR_COLOR;
  settings->has_background |= field == &settings->background;
  return setting_parse(key, value, settings, why);
}

static int screen_corners(const camera_settings *settings) {
  return is_set(settings->screen_lower_left.x) + is_set(settings->screen_lower_right.x) +
         is_set(settings->screen_upper_left.x);
}

projection_kind projection_of(const camera_settings *settings) {
  bool is_named = settings->projection != PROJECTION_UNNAMED;
  if (is_named && settings->projection != PROJECTION_PERSPECTIVE) return settings->projection;
  if (!is_named && screen_corners(settings) > 0) return PROJECTION_OFF_AXIS;
  if (!is_named && is_set(settings->ortho_height)) return PROJECTION_ORTHO;
  bool is_shifted = settings->lens_shift[0] != 0 || settings->lens_shift[1] != 0;
  return is_set(settings->focal_length) || is_shifted ? PROJECTION_PHYSICAL
                                                      : PROJECTION_PERSPECTIVE;
}

bool camera_settings_check(const camera_settings *settings, failure *why) {
  triple eye = settings->eye, target = settings->target;
  bool parallel = is_parallel(projection_of(settings));
  if (eye.x == target.x && eye.y == target.y && eye.z == target.z)
    return fail(why, "the eye and the target are the same point");
  if (is_set(eye.x) && (is_set(settings->azimuth) || is_set(settings->elevation)))
    return fail(why, "give either the eye, or azimuth and elevation");
  if (is_set(settings->fov) + is_set(settings->horizontal_fov) + is_set(settings->focal_length) > 1)
    return fail(why, "give only one of fov, horizontal-fov and focal-length");
  if (settings->z_near >= settings->z_far) return fail(why, "near must be less than far");
  if (!parallel && (settings->z_near <= 0 || settings->z_far <= 0))
    return fail(why, "near and far must be more than 0 for a perspective");
  if (parallel && settings->stereo != STEREO_NONE) return fail(why, "stereo needs a perspective");
  return true;
}

bool camera_settings_check_whole(const camera_settings *settings, failure *why) {
  if (projection_of(settings) == PROJECTION_OFF_AXIS && screen_corners(settings) < 3)
    return fail(why, "an off-axis camera needs screen-lower-left, screen-lower-right and "
                     "screen-upper-left");
  return camera_settings_check(settings, why);
}
