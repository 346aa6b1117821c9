/* Reading the root model part, and those that the production extension leads to. */
#ifndef IMPORT_3MF_MODEL_PARTS_H
#define IMPORT_3MF_MODEL_PARTS_H

#include "import/3mf/document.h"

bool read_model_parts(document *doc);

#endif
