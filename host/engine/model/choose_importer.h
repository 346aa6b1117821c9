/* Finding the plugin that can read a file, or unpack it. */
#ifndef ENGINE_MODEL_CHOOSE_IMPORTER_H
#define ENGINE_MODEL_CHOOSE_IMPORTER_H

#include "engine/model/input.h"
#include "engine/plugins/loader.h"

typedef struct {
  plugin code;
  bool unpacks; /* The file is an archive, and the plugin has PH_IMPORT_ARCHIVES. */
} chosen_importer;

/* `file` is the source's, or nullptr if its bytes are not mapped. A failure names the source. */
bool choose_importer(chosen_importer *chosen, const ph_source *source, input *file,
                     const ph_host *host, failure *why);

#endif
