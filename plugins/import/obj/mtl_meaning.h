/* What an exporter meant by an MTL definition. */
#ifndef IMPORT_OBJ_MTL_MEANING_H
#define IMPORT_OBJ_MTL_MEANING_H

#include "import/obj/mtl.h"

/* The colour and opacity. `texture` is the colour map's image, if it could be read. */
ph_material mtl_material(const mtl_definition *definition, ph_bytes texture);

/* The rest. `images` has what could be read of each ph_map_kind. It may change the colour. */
ph_full_material mtl_full_material(const mtl_definition *definition, const ph_bytes *images,
                                   ph_material *plain);

#endif
