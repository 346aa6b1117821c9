/* From a path to a mesh: choosing an import plugin, and running it. */
#ifndef ENGINE_MODEL_LOAD_H
#define ENGINE_MODEL_LOAD_H

#include "engine/model/mesh.h"

/* Reads a file, or standard input for "-", with the import plugin that suits it. Reports progress
 * to `lent`, and stops if that is cancelled. A failure names the file. */
bool mesh_load(mesh *loaded, const char *path, services *lent, failure *why);

#endif
