/* Depth formats other than reversed float. They round as a GPU's do, to show depth fighting.
 *
 * A key is a depth as it is stored: an integer, 0 on the far plane, and greater when nearer. */
#ifndef ZBUFFER_FORMAT_H
#define ZBUFFER_FORMAT_H

#include "screen.h"

typedef struct {
  ph_depth_format kind;
  double steps; /* The greatest key of an integer format. */
  /* For PH_DEPTH_LOG: 1 / w at pixel (x, y) and depth d is this times (x, y, d, 1). It depends
   * on the pixel only if the near plane is slanted. */
  double closeness[ROWS];
  float z_near, z_far;
} depth_format;

/* Fails, as a plugin's function does, if the buffer is unknown or does not suit the view. */
bool format_of(const ph_host *host, const ph_view *view, const ph_depth_buffer *buffer,
               depth_format *format);

/* Both take a pixel of the image. */
int32_t format_key(const depth_format *format, float depth, int32_t x, int32_t y);
float format_depth(const depth_format *format, int32_t key, int32_t x, int32_t y);

/* The greatest key that the depth has in any pixel of the box. */
int32_t format_greatest_key(const depth_format *format, float depth, pixel_box box);

#endif
