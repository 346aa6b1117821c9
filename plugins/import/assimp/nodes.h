/* From assimp's tree of nodes to one model, in the file's own coordinates and units. */
#ifndef IMPORT_ASSIMP_NODES_H
#define IMPORT_ASSIMP_NODES_H

#include <assimp/scene.h>

#include "import/assimp/formats.h"

/* A built model, whose textures last as long as the scene and the source. */
const ph_model *flatten_scene(const ph_host *host, const ph_source *source,
                              const struct aiScene *scene, format_traits format);

#endif
