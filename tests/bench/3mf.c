#include "bench/3mf.h"

#include <stdlib.h>

#include "support/zip_writer.h"

#define SCHEMA "http://schemas.microsoft.com/3dmanufacturing/"
#define PACKAGE "http://schemas.openxmlformats.org/package/2006/"

static char *model_part(const mesh *model) {
  char *text;
  size_t size;
  FILE *to = open_memstream(&text, &size);
  if (!to) give_up("out of memory");
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<model unit=\"millimeter\" xmlns=\"" SCHEMA
        "core/2015/02\">\n <resources>\n  <object id=\"1\" type=\"model\">\n   <mesh>\n    "
        "<vertices>\n",
        to);
  for (const ph_vec3 *p = model->positions; p < model->positions + model->vertex_count; p++)
    fprintf(to, "     <vertex x=\"%.9g\" y=\"%.9g\" z=\"%.9g\"/>\n", 50 * p->x, -50 * p->z,
            50 * p->y);
  fputs("    </vertices>\n    <triangles>\n", to);
  for (const ph_triangle *t = model->triangles; t < model->triangles + model->triangle_count; t++)
    fprintf(to, "     <triangle v1=\"%u\" v2=\"%u\" v3=\"%u\"/>\n", t->a, t->b, t->c);
  fputs("    </triangles>\n   </mesh>\n  </object>\n </resources>\n"
        " <build>\n  <item objectid=\"1\"/>\n </build>\n</model>\n",
        to);
  fclose(to);
  return text;
}

file_path file_in_3mf(model_kind kind) {
  mesh model = load_model(model_file(kind).text);
  char *text = model_part(&model);
  const zip_member members[] = {
      {"[Content_Types].xml", "<Types xmlns=\"" PACKAGE "content-types\"/>", 0, 0},
      {"_rels/.rels",
       "<Relationships xmlns=\"" PACKAGE "relationships\"><Relationship Id=\"r\" "
       "Target=\"/3D/3dmodel.model\" Type=\"" SCHEMA "2013/01/3dmodel\"/></Relationships>",
       0, 0},
      {"3D/3dmodel.model", text, 0, 0},
      {0}};
  ph_bytes packed = zip_of(members, 6);
  file_path path = scratch_bytes("model.3mf", packed.data, packed.size);
  free((void *)packed.data);
  free(text);
  mesh_free(&model);
  return path;
}
