/* The types that describe turns, and placings in the world. */
#ifndef PINHOLE_MOTION_TYPES_H
#define PINHOLE_MOTION_TYPES_H

#include "types.h"

/** A turn about an axis of length 1: about +z, a positive angle takes x towards y. */
typedef struct {
  ph_vec3 axis;
  float angle;
} ph_axis_angle;

/** The value is always finite. Unless the status is PH_OK it is no turn about +x. */
typedef struct {
  ph_axis_angle value;
  ph_status status;
} ph_axis_angle_result;

/** The order of the product of three turns. PH_EULER_YXZ is Ry * Rx * Rz, which turns about z
    first: the yaw, pitch and roll of a world with y up. With z up they are PH_EULER_ZYX. */
typedef enum {
  PH_EULER_XYZ = 0,
  PH_EULER_XZY = 1,
  PH_EULER_YXZ = 2,
  PH_EULER_YZX = 3,
  PH_EULER_ZXY = 4,
  PH_EULER_ZYX = 5
} ph_euler_order;

/** Scales along the axes, then turns, then moves, as a glTF node does. */
typedef struct {
  ph_vec3 translation;
  ph_quat rotation;
  ph_vec3 scale;
} ph_trs;

/** The value is always finite. Unless the status is PH_OK it is the one that moves nothing. */
typedef struct {
  ph_trs value;
  ph_status status;
} ph_trs_result;

/** Three columns. */
typedef struct {
  ph_vec3 x, y, z;
} ph_mat3;

/** The value is always finite. Unless the status is PH_OK it is the identity. */
typedef struct {
  ph_mat3 value;
  ph_status status;
} ph_mat3_result;

/** A point of a world too large for floats. */
typedef struct {
  double x, y, z;
} ph_dvec3;

#endif
