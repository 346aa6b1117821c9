#include "engine/model/mesh.h"

#include <math.h>
#include <stdlib.h>

#include "engine/core/space.h"
#include "engine/model/check.h"
#include "engine/model/full_material.h"
#include "engine/model/vertices.h"

/* For the faces that have no material, in a model where others have one. */
static const ph_vec3 PLAIN_COLOR = {0.6f, 0.6f, 0.6f};

static bool copy_materials(mesh *made, const ph_model *model) {
  if (model->material_count == 0) return true;
  made->materials = calloc(model->material_count + 1, sizeof *made->materials);
  if (!made->materials) return false;
  made->material_count = model->material_count;
  for (uint32_t i = 0; i < model->material_count; i++)
    made->materials[i] = classic_material(clamp_color(model->materials[i].color),
                                          clamp_to_unit(model->materials[i].opacity));

  if (!model->triangle_materials) return true;
  made->triangle_materials = calloc(model->triangle_count, sizeof *made->triangle_materials);
  if (!made->triangle_materials) return false;
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    uint32_t material = model->triangle_materials[i];
    if (material == PH_NO_INDEX) {
      material = model->material_count;
      made->materials[material] = classic_material(PLAIN_COLOR, 1);
      made->material_count = material + 1;
    }
    made->triangle_materials[i] = material;
  }
  return true;
}

bool mesh_from_model(mesh *made, const ph_model *model, services *lent, failure *why) {
  return mesh_from_extended_model(made, model, (ph_vertex_extras){0}, lent, why);
}

bool mesh_from_extended_model(mesh *made, const ph_model *model, ph_vertex_extras extras,
                              services *lent, failure *why) {
  *made = (mesh){0};
  if (!model_check(model, why)) return false;
  for (int axis = 0; axis < 3; axis++) made->origin[axis] = model->origin[axis];
  made->scale = model->scale;
  bool has_up = model->up.x != 0 || model->up.y != 0 || model->up.z != 0;
  made->up = has_up ? direction_of(widened(model->up)) : (ph_vec3){0, 1, 0};

  bool ok = make_vertices(made, model, extras, lent ? &lent->host : NULL, why) &&
            (copy_materials(made, model) || fail_out_of_memory(why));
  if (!ok) mesh_free(made);
  return ok;
}

void mesh_free(mesh *loaded) {
  if (loaded->is_borrowed) *loaded = (mesh){0};
  texture_set_free(&loaded->images);
  free(loaded->materials);
  free(loaded->triangle_materials);
  free(loaded->triangles);
  free(loaded->tangents);
  free(loaded->second_texcoords);
  free(loaded->colors);
  free(loaded->texcoords);
  free(loaded->normals);
  free(loaded->positions);
  *loaded = (mesh){0};
}
