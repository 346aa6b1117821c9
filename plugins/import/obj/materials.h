/* Matching an OBJ file's "usemtl" names with the definitions in its libraries. */
#ifndef IMPORT_OBJ_MATERIALS_H
#define IMPORT_OBJ_MATERIALS_H

#include "import/obj/statements.h"

/* Gives the model the materials that its faces use. What is missing is only a warning. */
bool assign_materials(obj_reader *obj, const ph_source *source);

#endif
