#include "engine/model/build.h"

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
  made->material_count = made->file_material_count = model->material_count;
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
  return mesh_from_extended_model(made, model, (model_extras){0}, lent, why);
}

model_extras model_extras_of(const ph_plugin *importer, const ph_model *model) {
  model_extras extras = {0};
  if (!importer->extension) return extras;
  const ph_import_materials *materials = importer->extension(PH_IMPORT_MATERIALS);
  const ph_import_points *points = importer->extension(PH_IMPORT_POINTS);
  const ph_import_unit *length = importer->extension(PH_IMPORT_UNIT);
  if (materials && materials->vertex_extras) extras.vertices = materials->vertex_extras(model);
  if (points && points->of_model) extras.points = points->of_model(model);
  if (length && length->metres_per_unit) extras.metres_per_unit = length->metres_per_unit(model);
  return extras;
}

static bool add_points(mesh *made, const ph_points_and_lines *given, failure *why) {
  if (!point_set_make(&made->points, given, why)) return false;
  uint32_t count = point_set_vertex_count(&made->points);
  ph_vec3 low = made->low, high = made->high;
  if (made->triangle_count == 0 && count > 0) low = high = made->points.positions[0];
  for (uint32_t i = 0; i < count; i++) grow_box(&low, &high, made->points.positions[i]);
  made->low = low;
  made->high = high;
  return true;
}

bool mesh_from_extended_model(mesh *made, const ph_model *model, model_extras extras,
                              services *lent, failure *why) {
  *made = (mesh){0};
  bool has_only_points =
      model->triangle_count == 0 && (extras.points.point_count || extras.points.segment_count);
  if (!(has_only_points ? check_placement(model, why) : model_check(model, why))) return false;
  if (isnormal(extras.metres_per_unit) && extras.metres_per_unit > 0)
    made->metres_per_unit = extras.metres_per_unit;
  for (int axis = 0; axis < 3; axis++) made->origin[axis] = model->origin[axis];
  made->scale = model->scale;
  bool has_up = model->up.x != 0 || model->up.y != 0 || model->up.z != 0;
  made->up = has_up ? direction_of(widened(model->up)) : (ph_vec3){0, 1, 0};

  bool ok = has_only_points ||
            (make_vertices(made, model, extras.vertices, lent ? &lent->host : nullptr, why) &&
             (copy_materials(made, model) || fail_out_of_memory(why)));
  ok = ok && add_points(made, &extras.points, why);
  if (!ok) mesh_free(made);
  return ok;
}
