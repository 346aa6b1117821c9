/* The types, conventions and statuses that the whole library shares. */
#ifndef PINHOLE_TYPES_H
#define PINHOLE_TYPES_H

#include <stdbool.h>

#include "internal/compiler.h"

typedef struct {
  float x, y;
} ph_vec2;

typedef struct {
  float x, y, z;
} ph_vec3;

typedef struct {
  float x, y, z, w;
} ph_vec4;

/** Four columns: 16 floats in OpenGL's order. Vectors are columns, so clip = P * V * M * p. */
typedef struct {
  ph_vec4 x, y, z, w;
} ph_mat4;

/** The points p with dot(normal, p) + d = 0. The normal may have any nonzero length. */
typedef struct {
  ph_vec3 normal;
  float d;
} ph_plane;

/** The quaternion x i + y j + z k + w. Any nonzero one stands for a rotation. */
typedef struct {
  float x, y, z, w;
} ph_quat;

/** The points origin + t * direction, for t >= 0. The direction may have any nonzero length. */
typedef struct {
  ph_vec3 origin, direction;
} ph_ray;

/** The points from one end to the other. */
typedef struct {
  ph_vec3 from, to;
} ph_segment;

/** Where a ray meets a triangle a, b, c: origin + t * direction = a + u * (b - a) + v * (c - a). */
typedef struct {
  float t, u, v;
} ph_hit;

/** The points no farther than radius from center. */
typedef struct {
  ph_vec3 center;
  float radius;
} ph_sphere;

/** The points that lie from min to max along each axis. */
typedef struct {
  ph_vec3 min, max;
} ph_box;

/** The planes round what a camera sees. Each normal points inwards and has length 1, but for a
    plane at infinity, whose normal is zero. */
typedef struct {
  ph_plane left, right, bottom, top, z_near, z_far;
} ph_frustum_planes;

/** The rectangle from (x, y) to (x + width, y + height). */
typedef struct {
  float x, y, width, height;
} ph_rect;

/** The corner of the picture from which device coordinates count. */
typedef enum { PH_ORIGIN_LOWER_LEFT = 0, PH_ORIGIN_UPPER_LEFT = 1 } ph_origin;

/** What a graphics API expects of view space and clip space. All false is OpenGL. */
typedef struct {
  bool left_handed; /**< The camera looks along +z, not -z. */
  bool zero_to_one; /**< Normalised depth spans 0..1, not -1..1. */
  bool reversed_z;  /**< The near plane has the greatest depth, not the least. */
  bool y_down;      /**< The top of the picture is at normalised y = -1, not +1. */
} ph_convention;

/* clang-format off */
/** The presets as initialisers, which C needs for a static const ph_convention. */
#define PH_OPENGL_INIT {false, false, false, false}
#define PH_VULKAN_INIT {false, true, false, true}
#define PH_DIRECT3D_INIT {true, true, false, false}
#define PH_METAL_INIT {false, true, false, false}
#define PH_WEBGPU_INIT {false, true, false, false}
/* clang-format on */

/* Names that begin with ph_impl_ or PH_IMPL_ are not API: they may change in any release. */
#ifdef __cplusplus
#define PH_IMPL_CONVENTION(...) (ph_convention __VA_ARGS__)
#else
#define PH_IMPL_CONVENTION(...) ((ph_convention)__VA_ARGS__)
#endif

/** The presets as values. */
#define PH_OPENGL PH_IMPL_CONVENTION(PH_OPENGL_INIT)
#define PH_VULKAN PH_IMPL_CONVENTION(PH_VULKAN_INIT)
#define PH_DIRECT3D PH_IMPL_CONVENTION(PH_DIRECT3D_INIT)
#define PH_METAL PH_IMPL_CONVENTION(PH_METAL_INIT)
#define PH_WEBGPU PH_IMPL_CONVENTION(PH_WEBGPU_INIT)

/** PH_OK, or why there is no answer. The numbers never change; new causes go at the end. */
typedef enum {
  PH_OK = 0,
  PH_ERROR_NOT_FINITE = 1,
  PH_ERROR_OUT_OF_RANGE = 2,
  PH_ERROR_ZERO_VECTOR = 3,
  PH_ERROR_SINGULAR = 4,
  PH_ERROR_EYE_AT_TARGET = 5,
  PH_ERROR_ZERO_UP = 6,
  PH_ERROR_UP_PARALLEL = 7,
  PH_ERROR_ZERO_EXTENT = 8,
  PH_ERROR_DEPTH_RANGE = 9,
  PH_ERROR_FOV = 10,
  PH_ERROR_ASPECT = 11,
  PH_ERROR_ZERO_NORMAL = 12,
  PH_ERROR_LIGHT_ON_PLANE = 13,
  PH_ERROR_NOT_POSITIVE = 14,
  PH_ERROR_BAD_CHOICE = 15,
  PH_ERROR_AT_INFINITY = 16,
  PH_ERROR_BEHIND_EYE = 17,
  PH_ERROR_EYE_ON_PLANE = 18,
  PH_ERROR_WRONG_SIDE = 19,
  PH_ERROR_PARALLEL = 20,
  PH_ERROR_COLLINEAR = 21,
  PH_ERROR_WRONG_FORM = 22,
  PH_ERROR_DOMAIN = 23,
  PH_ERROR_NO_HIT = 24
} ph_status;

/** The value is always finite. Unless the status is PH_OK it is the identity. */
typedef struct {
  ph_mat4 value;
  ph_status status;
} ph_mat4_result;

/** The value is always finite. Unless the status is PH_OK it is the zero vector. */
typedef struct {
  ph_vec3 value;
  ph_status status;
} ph_vec3_result;

/** The value is always finite. Unless the status is PH_OK it is zero. */
typedef struct {
  float value;
  ph_status status;
} ph_float_result;

/** The value is always finite. Unless the status is PH_OK it is the zero vector. */
typedef struct {
  ph_vec2 value;
  ph_status status;
} ph_vec2_result;

/** The value is always finite. Unless the status is PH_OK it is the zero vector. */
typedef struct {
  ph_vec4 value;
  ph_status status;
} ph_vec4_result;

/** The value is always finite. Unless the status is PH_OK it is the identity, (0, 0, 0, 1). */
typedef struct {
  ph_quat value;
  ph_status status;
} ph_quat_result;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_plane value;
  ph_status status;
} ph_plane_result;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_ray value;
  ph_status status;
} ph_ray_result;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_segment value;
  ph_status status;
} ph_segment_result;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_hit value;
  ph_status status;
} ph_hit_result;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_rect value;
  ph_status status;
} ph_rect_result;

/** The value is always finite. Unless the status is PH_OK it is all zero, which culls nothing. */
typedef struct {
  ph_frustum_planes value;
  ph_status status;
} ph_frustum_planes_result;

/** The cause in words, to follow a colon in a message. The text is static. */
/*@ assigns \nothing;
    ensures never_null: \result != \null; */
static inline PH_IMPL_API const char *ph_status_message(ph_status status) {
  switch (status) {
  case PH_OK: return "no error";
  case PH_ERROR_NOT_FINITE: return "an input is NaN or infinite";
  case PH_ERROR_OUT_OF_RANGE: return "the answer does not fit in a float";
  case PH_ERROR_ZERO_VECTOR: return "a zero vector has no direction";
  case PH_ERROR_SINGULAR: return "the matrix is singular, or within rounding of it";
  case PH_ERROR_EYE_AT_TARGET: return "the eye is at the target";
  case PH_ERROR_ZERO_UP: return "the up vector is zero";
  case PH_ERROR_UP_PARALLEL: return "the up vector is parallel to the view direction";
  case PH_ERROR_ZERO_EXTENT: return "the width or the height is zero";
  case PH_ERROR_DEPTH_RANGE:
    return "near and far are equal, or a perspective has one that is not positive";
  case PH_ERROR_FOV: return "the field of view is not between zero and half a turn";
  case PH_ERROR_ASPECT: return "the aspect ratio is not positive";
  case PH_ERROR_ZERO_NORMAL: return "the plane's normal is zero";
  case PH_ERROR_LIGHT_ON_PLANE: return "the light lies in the plane, or shines along it";
  case PH_ERROR_NOT_POSITIVE: return "a length or size is not positive";
  case PH_ERROR_BAD_CHOICE: return "an argument is none of the values of its enum";
  case PH_ERROR_AT_INFINITY: return "the point is at infinity";
  case PH_ERROR_BEHIND_EYE: return "the point is not in front of the eye";
  case PH_ERROR_EYE_ON_PLANE: return "the eye lies in the plane";
  case PH_ERROR_WRONG_SIDE: return "the eye is on the wrong side of the plane";
  case PH_ERROR_PARALLEL: return "the direction is parallel to the plane";
  case PH_ERROR_COLLINEAR: return "the three points lie on one line";
  case PH_ERROR_WRONG_FORM: return "the matrix is not of the kind that this function takes";
  case PH_ERROR_DOMAIN: return "an argument is outside the range that this function takes";
  case PH_ERROR_NO_HIT: return "the two shapes do not meet";
  }
  return "unknown status";
}

#endif
