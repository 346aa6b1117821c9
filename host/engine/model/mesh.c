#include "engine/model/mesh.h"

#include <math.h>
#include <stdlib.h>

#include "engine/core/space.h"
#include "engine/model/check.h"
#include "engine/model/vertices.h"

/* For the faces that have no material, in a model where others have one. */
static const mesh_material PLAIN = {{0.6f, 0.6f, 0.6f}, 1, NULL};

/* NaN gives 1. */
static float clamp_to_unit(float x) { return x < 0 ? 0 : x < 1 ? x : 1; }

static bool copy_materials(mesh *made, const ph_model *model) {
  if (model->material_count == 0) return true;
  made->materials = calloc(model->material_count + 1, sizeof *made->materials);
  if (!made->materials) return false;
  made->material_count = model->material_count;
  for (uint32_t i = 0; i < model->material_count; i++) {
    ph_vec3 color = model->materials[i].color;
    made->materials[i].color =
        (ph_vec3){clamp_to_unit(color.x), clamp_to_unit(color.y), clamp_to_unit(color.z)};
    made->materials[i].opacity = clamp_to_unit(model->materials[i].opacity);
  }

  if (!model->triangle_materials) return true;
  made->triangle_materials = calloc(model->triangle_count, sizeof *made->triangle_materials);
  if (!made->triangle_materials) return false;
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    uint32_t material = model->triangle_materials[i];
    if (material == PH_NO_INDEX) {
      material = model->material_count;
      made->materials[material] = PLAIN;
      made->material_count = material + 1;
    }
    made->triangle_materials[i] = material;
  }
  return true;
}

bool mesh_from_model(mesh *made, const ph_model *model, services *lent, failure *why) {
  *made = (mesh){0};
  if (!model_check(model, why)) return false;
  for (int axis = 0; axis < 3; axis++) made->origin[axis] = model->origin[axis];
  made->scale = model->scale;
  bool has_up = model->up.x != 0 || model->up.y != 0 || model->up.z != 0;
  made->up = has_up ? direction_of(widened(model->up)) : (ph_vec3){0, 1, 0};

  bool ok = make_vertices(made, model, lent ? &lent->host : NULL, why) &&
            (copy_materials(made, model) || fail_out_of_memory(why));
  if (!ok) mesh_free(made);
  return ok;
}

void mesh_free(mesh *loaded) {
  for (uint32_t i = 0; loaded->textures && i < loaded->texture_count; i++)
    free(loaded->textures[i].texels);
  free(loaded->textures);
  free(loaded->materials);
  free(loaded->triangle_materials);
  free(loaded->triangles);
  free(loaded->colors);
  free(loaded->texcoords);
  free(loaded->normals);
  free(loaded->positions);
  *loaded = (mesh){0};
}
