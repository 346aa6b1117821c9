/* Images for scenes to name, and scenes that show them. */
#ifndef TESTS_SHADING_IMAGES_H
#define TESTS_SHADING_IMAGES_H

#include <pinhole/plugin.h>

#include "scenes/staging.h"

/* Writes a square PNG beside the scene. Rows count from the top. */
void write_image(const char *name, int side, ph_rgba8 (*texel_at)(int x, int y));

/* A scene of version 2, with no tone map: a square of side 2 faces +z, and fills the picture. Keys
 * that are added next belong to the square. */
const char *new_card(void);

ph_vec3 middle_of(picture seen);

#endif
