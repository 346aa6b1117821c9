/* Reading a whole OBJ file: plain lines ahead and in parallel, the rest in order. */
#ifndef IMPORT_OBJ_CHUNKS_H
#define IMPORT_OBJ_CHUNKS_H

#include "import/obj/statements.h"

bool read_in_chunks(obj_reader *obj);

#endif
