/* The colours that a slicer's brush has painted on an object. */
#ifndef IMPORT_3MF_PAINTING_H
#define IMPORT_3MF_PAINTING_H

#include "import/3mf/document.h"

/* Cuts the triangles along the paint, and gives each its filament. A closed mesh stays closed. */
bool apply_paint(document *doc, object *own);

#endif
