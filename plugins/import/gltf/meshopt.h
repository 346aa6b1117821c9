/* EXT_meshopt_compression, through libmeshoptimizer if the build has it. */
#ifndef IMPORT_GLTF_MESHOPT_H
#define IMPORT_GLTF_MESHOPT_H

#include "import/gltf/json.h"

bool has_meshopt(void);

/* `extension` is a buffer view's. The bytes last as long as the model. False after a fault. */
bool decompress_meshopt(object extension, ph_bytes packed, ph_bytes *bytes);

#endif
