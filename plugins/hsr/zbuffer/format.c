#include "format.h"

#include <common/extremes.h>
#include <float.h>
#include <math.h>
#include <pinhole/depth.h>
#include <string.h>

#include "support/hsr/adjugate.h"

enum { BITS_OF_ONE = 0x3f800000 };

static bool set_up_log(const ph_host *host, const ph_view *view, const ph_depth_buffer *buffer,
                       depth_format *format) {
  double z_near = buffer->z_near, z_far = buffer->z_far;
  if (!(z_near > 0 && z_near < z_far && z_far < INFINITY))
    return ph_fail(host, "logarithmic depth needs 0 < near < far < infinity, not %g and %g", z_near,
                   z_far);
  format->z_near = buffer->z_near;
  format->z_far = buffer->z_far;

  /* The last row of the inverse takes (x / w, y / w, z / w, 1) to 1 / w. */
  double rows[ROWS][4], columns[ROWS][4];
  rows_of(view->clip_from_world, rows);
  double scale = 1 / adjugate(rows, columns);
  double per_x = columns[ROW_X][3] * scale, per_y = columns[ROW_Y][3] * scale;
  format->closeness[ROW_X] = per_x * 2 / view->width;
  format->closeness[ROW_Y] = per_y * 2 / view->height;
  format->closeness[ROW_Z] = columns[ROW_Z][3] * scale;
  format->closeness[ROW_W] = columns[ROW_W][3] * scale + per_x * (1.0 / view->width - 1) +
                             per_y * (1.0 / view->height - 1);
  return format->closeness[ROW_Z] > 0 || ph_fail(host, "logarithmic depth needs a perspective");
}

bool format_of(const ph_host *host, const ph_view *view, const ph_depth_buffer *buffer,
               depth_format *format) {
  if (buffer->format > PH_DEPTH_LOG)
    return ph_fail(host, "unknown depth format %u", buffer->format);
  *format = (depth_format){.kind = (ph_depth_format)buffer->format,
                           .steps = buffer->format == PH_DEPTH_UNORM16 ? 0xffff : 0xffffff};
  return format->kind != PH_DEPTH_LOG || set_up_log(host, view, buffer, format);
}

static double closeness_at_depth_zero(const depth_format *format, int32_t x, int32_t y) {
  return format->closeness[ROW_X] * x + format->closeness[ROW_Y] * y + format->closeness[ROW_W];
}

static int32_t nearest_step(const depth_format *format, double steps) {
  return (int32_t)lrint(clamped(steps, 0, format->steps));
}

/* Counting steps from the far plane rounds to the same depths as counting from the near one. */
int32_t format_key(const depth_format *format, float depth, int32_t x, int32_t y) {
  if (format->kind == PH_DEPTH_FLOAT) {
    float stored = 1 - depth;
    int32_t bits;
    memcpy(&bits, &stored, sizeof bits);
    return BITS_OF_ONE - bits;
  }
  if (format->kind != PH_DEPTH_LOG) return nearest_step(format, depth * format->steps);
  double closeness = closeness_at_depth_zero(format, x, y) + format->closeness[ROW_Z] * depth;
  float distance = (float)clamped(1 / fmax(closeness, DBL_MIN), format->z_near, format->z_far);
  ph_float_result stored =
      ph_log_depth_from_distance(distance, format->z_near, format->z_far, ph_hsr_convention());
  return nearest_step(format, stored.value * format->steps);
}

float format_depth(const depth_format *format, int32_t key, int32_t x, int32_t y) {
  if (format->kind == PH_DEPTH_FLOAT) {
    int32_t bits = BITS_OF_ONE - key;
    float stored;
    memcpy(&stored, &bits, sizeof stored);
    return 1 - stored;
  }
  if (format->kind != PH_DEPTH_LOG) return (float)(key / format->steps);
  ph_float_result distance = ph_log_depth_to_distance((float)(key / format->steps), format->z_near,
                                                      format->z_far, ph_hsr_convention());
  double rise = 1.0 / distance.value - closeness_at_depth_zero(format, x, y);
  return (float)clamped(rise / format->closeness[ROW_Z], 0, 1);
}

int32_t format_greatest_key(const depth_format *format, float depth, pixel_box box) {
  return format_key(format, depth, format->closeness[ROW_X] > 0 ? box.right : box.left,
                    format->closeness[ROW_Y] > 0 ? box.bottom : box.top);
}
