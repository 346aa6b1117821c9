/* Giving a mesh the textures of its model. */
#ifndef ENGINE_MODEL_TEXTURING_H
#define ENGINE_MODEL_TEXTURING_H

#include "engine/model/mesh.h"

/* Decodes each image once. One that cannot be used is a warning, which starts with `name`, so this
 * fails only if cancelled or out of memory. `uses` may be NULL. */
bool attach_textures(mesh *made, const ph_model *model, const ph_import_texture_uses *uses,
                     const char *name, const ph_host *host, failure *why);

#endif
