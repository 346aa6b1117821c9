/* Archives and 3MF files in the scratch folder. */
#ifndef TESTS_IMPORT_PACKING_H
#define TESTS_IMPORT_PACKING_H

#include <stdlib.h>

#include "support/files.h"
#include "support/zip_writer.h"

/* Frees the bytes. */
static inline file_path scratch_packed(const char *name, ph_bytes packed) {
  file_path path = scratch_bytes(name, packed.data, packed.size);
  free((void *)packed.data);
  return path;
}

#define ZIP_OF(...) zip_of((const zip_member[]){__VA_ARGS__, {0}}, 1)
#define ZIP(name, ...) scratch_packed(name, ZIP_OF(__VA_ARGS__))

#define ROOT "3D/3dmodel.model"
#define MODEL(resources, items)                                                                    \
  "<model "                                                                                        \
  "xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'>\n<resources>" resources      \
  "</resources>\n<build>" items "</build></model>"

/* The corner of the unit cube at the origin, with more attributes for its first triangle, on z = 0. */
#define TETRAHEDRON(attributes)                                                                    \
  "<mesh><vertices><vertex x=\"0\" y=\"0\" z=\"0\"/><vertex x=\"1\" y=\"0\" z=\"0\"/>"             \
  "<vertex x=\"0\" y=\"1\" z=\"0\"/><vertex x=\"0\" y=\"0\" z=\"1\"/></vertices><triangles>"       \
  "<triangle v1=\"0\" v2=\"2\" v3=\"1\"" attributes "/><triangle v1=\"0\" v2=\"1\" v3=\"3\"/>"     \
  "<triangle v1=\"0\" v2=\"3\" v3=\"2\"/><triangle v1=\"1\" v2=\"2\" "                             \
  "v3=\"3\"/></triangles></mesh>"
#define OBJECT(id, content) "<object id='" #id "'>" content "</object>"
#define ITEM(id) "<item objectid='" #id "'/>"

#endif
