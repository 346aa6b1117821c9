/* The points and lines of a model_builder. */
#ifndef SUPPORT_IMPORT_POINTS_H
#define SUPPORT_IMPORT_POINTS_H

#include "support/import/builder.h"

/* Those that return false have called ph_fail. Indices need not be in range until builder_finish. */

bool builder_add_point(model_builder *builder, uint32_t position, size_t place);
bool builder_add_segment(model_builder *builder, ph_line_ends ends, size_t place);

/* As builder_add_face, but one corner makes a point, and two make a line. None make nothing. */
bool builder_add_primitive(model_builder *builder, const face_corner *corners, size_t count,
                           size_t place);

/* Where the next point and the next segment will be. */
static inline point_marker builder_marker(const model_builder *builder) {
  return (point_marker){(uint32_t)builder->points.count, (uint32_t)builder->segments.count};
}

/* Colours the points and segments from `first` on, until the next call's, which must not be earlier.
 * An alpha of 0 leaves them the colours of their vertices. */
bool builder_color_from(model_builder *builder, point_marker first, ph_rgba8 color);

/* Tells of the points of a cloud that were skipped for not being finite, if any were. */
void builder_warn_of_unplaced(const model_builder *builder, size_t count, size_t first_place);

/* For builder_finish, once the positions are floats. Its arrays are the builder's. */
bool builder_gather_points(model_builder *builder, ph_points_and_lines *gathered);

#endif
