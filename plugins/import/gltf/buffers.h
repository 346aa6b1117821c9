/* The bytes behind URIs, buffers and buffer views. Each function is false after a fault. */
#ifndef IMPORT_GLTF_BUFFERS_H
#define IMPORT_GLTF_BUFFERS_H

#include "import/gltf/json.h"

/* A data URI, or a file beside the model. The bytes last as long as the model. */
bool read_uri(object owner, const char *uri, ph_bytes *bytes);

/* The item of bufferViews that `owner` names, decompressed if need be. */
bool read_buffer_view(object owner, ph_bytes *bytes, uint32_t *stride);

/* The same, for a library or the host to decode. The model's file may be mapped, and then changes if
 * it is written. This importer allows for that, but they need not, so they get a copy. */
bool read_stable_view(object owner, ph_bytes *bytes);

#endif
