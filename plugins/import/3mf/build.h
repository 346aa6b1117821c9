/* From the items of the build, through their components, to one model. */
#ifndef IMPORT_3MF_BUILD_H
#define IMPORT_3MF_BUILD_H

#include "import/3mf/faces.h"

/* Counts first, so that a file which multiplies its objects past a limit is refused at once. */
bool add_build(face_writer *writer);

#endif
