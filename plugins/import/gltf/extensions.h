/* Which extensions are drawn, which do not show, and which a model is drawn without. */
#ifndef IMPORT_GLTF_EXTENSIONS_H
#define IMPORT_GLTF_EXTENSIONS_H

#include "import/gltf/json.h"

/* Refuses a required extension that is unknown, and notes the others that are not drawn. */
bool check_extensions(document *doc);

/* Notes the extensions that would change how this material looks. */
void note_omitted_layers(object material);

#endif
