/* Giving a mesh the rest of its model's materials: their numbers, and their maps. */
#ifndef ENGINE_MODEL_TEXTURING_H
#define ENGINE_MODEL_TEXTURING_H

#include "engine/model/full_material.h"

/* Decodes each image once. One that cannot be used is a warning, which starts with `name`, so this
 * fails only if cancelled or out of memory. */
bool attach_materials(mesh *made, const material_source *source, const char *name,
                      const ph_host *host, failure *why);

#endif
