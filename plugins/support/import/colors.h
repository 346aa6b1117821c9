/* Colours that a file gives to vertices or to faces, in sRGB. */
#ifndef SUPPORT_IMPORT_COLORS_H
#define SUPPORT_IMPORT_COLORS_H

#include "support/import/builder.h"

/* Colours as written. They run to 1 or to 255, and only the brightest tells which. A zeroed one is
 * empty, and its owner frees `given.items`. */
typedef struct {
  array given; /* Up to the last vertex or triangle that has one. */
  float brightest;
} written_colors;

/* Gives a colour to the items from `first` up to `end`, which are past all that have one. */
bool colors_set(written_colors *colors, const model_builder *builder, size_t first, size_t end,
                ph_vec3 color, size_t place);

/* For what cannot wait for the end of the file: judges the range by the colours so far. */
ph_rgba8 colors_read_now(written_colors *colors, ph_vec3 color);

/* Each does nothing if there are no colours. A vertex that has none is white. The second gives the
 * model, which has no materials yet, one for each run of triangles of one colour. */
bool colors_give_to_vertices(written_colors *colors, model_builder *builder);
bool colors_give_to_triangles(const written_colors *colors, model_builder *builder);

ph_vec3 linear_of_bytes(ph_rgba8 color);
ph_rgba8 bytes_of_linear(ph_vec3 linear);

#endif
