/* The types that describe cameras and screens. */
#ifndef PINHOLE_CAMERA_TYPES_H
#define PINHOLE_CAMERA_TYPES_H

#include "types.h"

/** A side of a model whose top is +y and whose right is +x. Its front faces the unturned camera:
    +z if the convention is right-handed, and -z if it is left-handed. */
typedef enum {
  PH_SIDE_FRONT = 0,
  PH_SIDE_BACK = 1,
  PH_SIDE_LEFT = 2,
  PH_SIDE_RIGHT = 3,
  PH_SIDE_TOP = 4,
  PH_SIDE_BOTTOM = 5
} ph_side;

/** How a sensor is fitted to a picture of another shape. */
typedef enum {
  PH_GATE_FILL = 0,       /**< The sensor covers the picture, and the rest of it is cropped. */
  PH_GATE_OVERSCAN = 1,   /**< The picture shows the whole sensor, and more. */
  PH_GATE_VERTICAL = 2,   /**< Their top and bottom edges meet. */
  PH_GATE_HORIZONTAL = 3, /**< Their left and right edges meet. */
  PH_GATE_NONE = 4        /**< All four edges meet: the picture is stretched. */
} ph_gate_fit;

/** A camera as a photographer describes it. Its lengths share any one unit, such as millimetres. */
typedef struct {
  float focal_length;
  ph_vec2 sensor_size;
  ph_vec2 lens_shift; /**< In sensor widths and heights. Positive shows more to the right and up. */
  ph_gate_fit gate_fit;
} ph_physical_camera;

/** A flat screen, window or portal in the world, by three of its corners as seen from its front.
    It may be any parallelogram, so measured corners need not be square. */
typedef struct {
  ph_vec3 lower_left, lower_right, upper_left;
} ph_screen;

/** The two matrices of a camera. */
typedef struct {
  ph_mat4 view_from_world, clip_from_view;
} ph_camera;

/** A camera that goes round a target, in a world whose up is +y. With a yaw and a pitch of zero it
    looks along the convention's forward z. */
typedef struct {
  ph_vec3 target;
  float distance; /**< From the target to the eye. */
  float yaw;      /**< How far the eye has gone round to its right. */
  float pitch;    /**< How far it has then risen. */
} ph_orbit;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_orbit value;
  ph_status status;
} ph_orbit_result;

/** A camera that turns on the spot, in a world whose up is +y. With a yaw and a pitch of zero it
    looks along the convention's forward z. */
typedef struct {
  ph_vec3 eye;
  float yaw;   /**< How far it has turned to its right. */
  float pitch; /**< How far it then looks up. */
} ph_first_person;

/** OpenCV's camera matrix, {fx, skew, cx; 0, fy, cy; 0, 0, 1}, and the size of its image. All are
    in pixels, whose centres are at whole numbers, counted from the upper left. */
typedef struct {
  float fx, fy, cx, cy, skew, width, height;
} ph_intrinsics;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_intrinsics value;
  ph_status status;
} ph_intrinsics_result;

/** The values are always finite. Unless the status is PH_OK all four matrices are the identity. */
typedef struct {
  ph_camera left, right;
  ph_status status;
} ph_stereo_result;

/** Four corners, as the picture has them. */
typedef struct {
  ph_vec3 lower_left, lower_right, upper_left, upper_right;
} ph_quad;

/** The eight corners of what a camera sees. */
typedef struct {
  ph_quad z_near, z_far;
} ph_frustum_corners;

/** The value is always finite. Unless the status is PH_OK it is all zero. */
typedef struct {
  ph_frustum_corners value;
  ph_status status;
} ph_frustum_corners_result;

/** In the order of a cube map's layers. */
typedef enum {
  PH_CUBE_POSITIVE_X = 0,
  PH_CUBE_NEGATIVE_X = 1,
  PH_CUBE_POSITIVE_Y = 2,
  PH_CUBE_NEGATIVE_Y = 3,
  PH_CUBE_POSITIVE_Z = 4,
  PH_CUBE_NEGATIVE_Z = 5
} ph_cube_face;

#endif
