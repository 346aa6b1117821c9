/* The ph_import_functions of a plugin that only decodes images or unpacks archives. */
#ifndef SUPPORT_IMPORT_NO_MODEL_H
#define SUPPORT_IMPORT_NO_MODEL_H

#include <pinhole/plugin.h>

extern const ph_import_functions reads_no_model;

#endif
