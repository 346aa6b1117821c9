/* The unit of length in which a model's file gives its coordinates. */
#ifndef PINHOLE_PLUGIN_IMPORT_UNIT_H
#define PINHOLE_PLUGIN_IMPORT_UNIT_H

#include "import.h"

/** ph_plugin.extension returns a ph_import_unit. */
#define PH_IMPORT_UNIT "pinhole.import.unit/1"

typedef struct {
  /** The length of 1 in the file's coordinates: 0.001 for millimetres. 0 if neither the file nor
   *  its format says. The host reports it, and converts nothing. */
  double (*metres_per_unit)(const ph_model *model);
} ph_import_unit;

#endif
