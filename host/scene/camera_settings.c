#include "scene/camera_settings.h"

#include <float.h>

const char *const PROJECTION_NAMES[] = {"perspective", "ortho", NULL};

#define AT(field) .offset = offsetof(camera_settings, field)

const setting CAMERA_KEYS[] = {
    {"eye", SETTING_POINT, AT(eye)},
    {"target", SETTING_POINT, AT(target)},
    {"up", SETTING_DIRECTION, AT(up)},
    {"projection", SETTING_CHOICE, AT(projection), .choices = PROJECTION_NAMES},
    {"fov", SETTING_NUMBER, AT(fov), 0, 180, true, true},
    {"near", SETTING_NUMBER, AT(z_near), -DBL_MAX, DBL_MAX},
    {"far", SETTING_NUMBER, AT(z_far), -DBL_MAX, INFINITY},
    {0},
};

camera_settings camera_defaults(void) {
  return (camera_settings){.eye = UNSET_TRIPLE,
                           .target = UNSET_TRIPLE,
                           .up = UNSET_TRIPLE,
                           .fov = UNSET,
                           .z_near = UNSET,
                           .z_far = UNSET};
}

bool camera_settings_check(const camera_settings *settings, failure *why) {
  triple eye = settings->eye, target = settings->target;
  if (eye.x == target.x && eye.y == target.y && eye.z == target.z)
    return fail(why, "the eye and the target are the same point");
  if (settings->z_near >= settings->z_far) return fail(why, "near must be less than far");
  if (settings->projection == PROJECTION_PERSPECTIVE &&
      (settings->z_near <= 0 || settings->z_far <= 0))
    return fail(why, "near and far must be more than 0 for a perspective");
  return true;
}
