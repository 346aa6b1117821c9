/* Points and lines, which an import plugin may give beside a model's triangles or in their place. */
#ifndef PINHOLE_PLUGIN_IMPORT_POINTS_H
#define PINHOLE_PLUGIN_IMPORT_POINTS_H

#include "import.h"

/** ph_plugin.extension returns a ph_import_points. */
#define PH_IMPORT_POINTS "pinhole.import.points-and-lines/1"

/** The two ends of a line. */
typedef struct {
  uint32_t a, b;
} ph_line_ends;

/** The arrays last as long as the model, and may be the model's own. The host checks every index
 *  and number. There may be up to PH_MAX_TRIANGLES points, and as many segments. */
typedef struct {
  const ph_vec3 *positions; /**< Placed by the model's origin and scale. */
  /** One for each position, with any material's colour in it; or NULL. An alpha of 0 means that
   *  this position has no colour, and gets the object's. Any other alpha is opaque. */
  const ph_rgba8 *colors;
  uint32_t position_count;

  uint32_t point_count, segment_count;
  const uint32_t *points; /**< Indices of positions. NULL: the first point_count positions. */
  const ph_line_ends *segments;
} ph_points_and_lines;

typedef struct {
  /** All zero if the model has none. A model that has some needs no triangles or positions. */
  ph_points_and_lines (*of_model)(const ph_model *model);
} ph_import_points;

#endif
