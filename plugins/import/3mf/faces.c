#include "import/3mf/faces.h"

#include <math.h>

#include "import/3mf/appearance.h"
#include "support/import/colors.h"
#include "support/import/points.h"

/* Of the object's size: how far each decal lies above the last. */
static const double DECAL_LIFT = 2e-4;
static const float TRANSLUCENT_OPACITY = 0.6F;
static const ph_rgba8 WHITE = {255, 255, 255, 255};

typedef struct {
  face_writer *writer;
  const placed_object *placed;
  uint32_t filament_materials[FILAMENT_UNPRINTED]; /* Each plus one, or 0 until it is known. */
  uint32_t *colored_copies; /* For each vertex, its newest copy with a colour, or 0. */
  exact_point *lifts;       /* For each vertex, the step up to a decal. */
} face_work;

static bool are_same_color(ph_rgba8 a, ph_rgba8 b) { return memcmp(&a, &b, sizeof a) == 0; }

static bool find_material(face_writer *writer, ph_rgba8 color, const texture_resource *texture,
                          const finish *surface, bool is_decal, uint32_t *index) {
  uint32_t bytes;
  memcpy(&bytes, &color, sizeof bytes);
  uint64_t key = ((uint64_t)bytes << 1 | is_decal) * 0x9E3779B97F4A7C15u + (uintptr_t)texture;
  key = (key ^ key >> 32) * 0x9E3779B97F4A7C15u + (uintptr_t)surface;
  *index = index_map_get(&writer->materials, key);
  if (*index != PH_NO_INDEX) return true;
  *index = (uint32_t)writer->looks.count;
  material_look *look = array_add(&writer->looks, sizeof *look);
  ph_material *material = array_add(&writer->model.materials, sizeof *material);
  if (!look || !material || !index_map_set(&writer->materials, key, *index))
    return builder_out_of_memory(&writer->model);
  *look = (material_look){color, is_decal, texture, surface ? *surface : (finish){0}};
  *material = (ph_material){.color = linear_of_bytes(color), .opacity = (float)color.a / 255};
  if (look->finish.kind == FINISH_TRANSLUCENT) material->opacity *= TRANSLUCENT_OPACITY;
  return true;
}

static bool add_face(face_work *work, face_corner *corners, uint32_t material) {
  face_writer *writer = work->writer;
  if (work->placed->is_mirrored) {
    face_corner second = corners[1];
    corners[1] = corners[2];
    corners[2] = second;
  }
  uint32_t *added = builder_add(&writer->model, &writer->triangle_materials, sizeof *added, 0);
  if (added) *added = material;
  return added && builder_add_face(&writer->model, corners, 3, 0);
}

/* Its alpha is 0 if it has none. */
static ph_rgba8 filament_color(const document *doc, uint8_t filament) {
  const array *colors = &doc->filament_colors;
  if (colors->count == 0) return (ph_rgba8){0};
  return ((const ph_rgba8 *)
              colors->items)[filament > 0 && filament <= colors->count ? filament - 1 : 0];
}

static bool add_filament_face(face_work *work, face_corner *corners, uint8_t filament) {
  uint32_t *known = &work->filament_materials[filament], material = *known - 1;
  if (!*known) {
    ph_rgba8 color = filament_color(work->writer->doc, filament);
    if (color.a && !find_material(work->writer, color, nullptr, nullptr, false, &material))
      return false;
    *known = material + 1;
  }
  return add_face(work, corners, material);
}

/* Moves the corner to a copy of its position. */
static exact_point *copy_position(model_builder *model, face_corner *corner) {
  exact_point *copy = builder_add(model, &model->positions, sizeof *copy, 0);
  if (!copy) return nullptr;
  *copy = ((const exact_point *)model->positions.items)[corner->position];
  corner->position = (uint32_t)model->positions.count - 1;
  return copy;
}

static bool whiten_the_rest(model_builder *model) {
  while (model->colors.count < model->positions.count) {
    ph_rgba8 *added = builder_add(model, &model->colors, sizeof *added, 0);
    if (!added) return false;
    *added = WHITE;
  }
  return true;
}

/* A model has a colour for each position, and 3MF one for each corner. */
static bool color_corner(face_work *work, face_corner *corner, ph_rgba8 color) {
  model_builder *model = &work->writer->model;
  if (!work->colored_copies)
    work->colored_copies = calloc(work->placed->own->vertices.count, sizeof(uint32_t));
  if (!work->colored_copies) return builder_out_of_memory(model);
  uint32_t *copy = &work->colored_copies[corner->position - work->placed->first_position];
  color.a = 255;
  if (!*copy || !are_same_color(((const ph_rgba8 *)model->colors.items)[*copy], color)) {
    if (!copy_position(model, corner) || !whiten_the_rest(model)) return false;
    *copy = corner->position;
    ((ph_rgba8 *)model->colors.items)[*copy] = color;
  }
  corner->position = *copy;
  return true;
}

static bool add_texcoords(model_builder *model, face_corner *corners, const texture_layer *layer) {
  if (!layer->texture) return true;
  for (uint32_t i = 0; i < 3; i++) corners[i].texcoord = (uint32_t)model->texcoords.count + i;
  void *added = builder_extend(model, &model->texcoords, 3, sizeof(ph_vec2), 0);
  return added && memcpy(added, layer->at, sizeof layer->at);
}

static void add_normal(exact_point *sums, const exact_point *p, ph_triangle t) {
  for (int x = 0; x < 3; x++) {
    int y = (x + 1) % 3, z = (x + 2) % 3;
    double cross = (p[t.b].at[y] - p[t.a].at[y]) * (p[t.c].at[z] - p[t.a].at[z]) -
                   (p[t.b].at[z] - p[t.a].at[z]) * (p[t.c].at[y] - p[t.a].at[y]);
    sums[t.a].at[x] += cross;
    sums[t.b].at[x] += cross;
    sums[t.c].at[x] += cross;
  }
}

/* Along the normals of the vertices, so that a decal's triangles stay joined. */
static bool find_lifts(face_work *work) {
  const object *own = work->placed->own;
  const exact_point *p =
      (const exact_point *)work->writer->model.positions.items + work->placed->first_position;
  exact_point *lifts = work->lifts = calloc(own->vertices.count, sizeof *lifts);
  if (!lifts) return builder_out_of_memory(&work->writer->model);
  for (size_t i = 0; i < own->triangles.count; i++)
    add_normal(lifts, p, ((const ph_triangle *)own->triangles.items)[i]);
  double size = 0;
  for (size_t i = 0; i < 3 * own->vertices.count; i++)
    size = fmax(size, fabs(p[i / 3].at[i % 3] - p[0].at[i % 3]));
  for (size_t i = 0; i < own->vertices.count; i++) {
    double *at = lifts[i].at, length = hypot(hypot(at[0], at[1]), at[2]);
    for (int axis = 0; axis < 3; axis++)
      at[axis] *= (work->placed->is_mirrored ? -DECAL_LIFT : DECAL_LIFT) * size / length;
  }
  return true;
}

/* A material has one texture, so each further layer is a triangle just above the surface. */
static bool add_decal(face_work *work, const face_corner *under, const texture_layer *layer,
                      uint32_t level) {
  model_builder *model = &work->writer->model;
  if (!work->lifts && !find_lifts(work)) return false;
  face_corner corners[3] = {under[0], under[1], under[2]};
  for (int i = 0; i < 3; i++) {
    const exact_point *lift = &work->lifts[under[i].position - work->placed->first_position];
    exact_point *copy = copy_position(model, &corners[i]);
    if (!copy) return false;
    for (int axis = 0; axis < 3; axis++)
      if (isfinite(copy->at[axis] + level * lift->at[axis]))
        copy->at[axis] += level * lift->at[axis];
  }
  uint32_t material;
  return add_texcoords(model, corners, layer) &&
         find_material(work->writer, WHITE, layer->texture, nullptr, true, &material) &&
         add_face(work, corners, material);
}

static bool add_described_face(face_work *work, const face_corner *given, const appearance *look) {
  face_corner corners[3] = {given[0], given[1], given[2]};
  ph_rgba8 color = look->colors[0];
  if (look->is_of_many || !are_same_color(color, look->colors[1]) ||
      !are_same_color(color, look->colors[2])) {
    for (int i = 0; i < 3; i++)
      if (!color_corner(work, &corners[i], look->colors[i])) return false;
    color = (ph_rgba8){255, 255, 255, color.a};
  }
  uint32_t material;
  bool ok =
      add_texcoords(&work->writer->model, corners, &look->base) &&
      find_material(work->writer, color, look->base.texture, look->finish, false, &material) &&
      add_face(work, corners, material);
  for (uint32_t i = 0; ok && i < look->decal_count; i++)
    ok = add_decal(work, given, &look->decals[i], i + 1);
  return ok;
}

static bool add_triangle(face_work *work, size_t index) {
  const object *own = work->placed->own;
  uint8_t filament = own->triangle_filaments ? own->triangle_filaments[index] : FILAMENT_INHERITED;
  if (filament == FILAMENT_UNPRINTED) return true;
  ph_triangle t = ((const ph_triangle *)own->triangles.items)[index];
  uint32_t first = work->placed->first_position;
  face_corner corners[3] = {{first + t.a, PH_NO_INDEX, PH_NO_INDEX},
                            {first + t.b, PH_NO_INDEX, PH_NO_INDEX},
                            {first + t.c, PH_NO_INDEX, PH_NO_INDEX}};
  const face_properties *given = index < own->properties.count
                                     ? (const face_properties *)own->properties.items + index
                                     : &own->own_properties;
  if (given->group_id != PH_NO_INDEX) {
    appearance look;
    if (!find_appearance(work->writer->doc, own->part, given, &look)) return false;
    if (look.is_known) return add_described_face(work, corners, &look);
  }
  return add_filament_face(work, corners, filament ? filament : work->placed->filament);
}

static bool add_beams(face_writer *writer, const placed_object *placed) {
  const object *own = placed->own;
  if (own->beams.count == 0) return true;
  appearance look = {0};
  bool ok = own->own_properties.group_id == PH_NO_INDEX ||
            find_appearance(writer->doc, own->part, &own->own_properties, &look);
  ok = ok && builder_color_from(&writer->model, builder_marker(&writer->model),
                                look.is_known ? look.colors[0]
                                              : filament_color(writer->doc, placed->filament));
  const ph_line_ends *beams = own->beams.items;
  uint32_t first = placed->first_position;
  for (size_t i = 0; ok && i < own->beams.count; i++)
    ok = builder_add_segment(&writer->model, (ph_line_ends){first + beams[i].a, first + beams[i].b},
                             0);
  return ok;
}

bool add_faces(face_writer *writer, const placed_object *placed) {
  enum { TRIANGLES_PER_REPORT = 1 << 18 };
  const ph_host *host = writer->model.host;
  face_work work = {.writer = writer, .placed = placed};
  bool ok = true;
  for (size_t i = 0; ok && i < placed->own->triangles.count; i++)
    ok = add_triangle(&work, i) &&
         (writer->model.triangles.count % TRIANGLES_PER_REPORT != 1 || host->progress(host, 1));
  free(work.colored_copies);
  free(work.lifts);
  return ok && add_beams(writer, placed);
}

bool finish_faces(face_writer *writer) {
  const uint32_t *materials = writer->triangle_materials.items;
  bool all_first = true;
  for (size_t i = 0; all_first && i < writer->triangle_materials.count; i++)
    all_first = materials[i] == 0;
  if (!all_first && writer->looks.count > 0) {
    writer->model.triangle_materials = writer->triangle_materials.items;
    writer->triangle_materials = (array){0};
  }
  return writer->model.colors.count == 0 || whiten_the_rest(&writer->model);
}

void face_writer_free(face_writer *writer) {
  builder_free(&writer->model);
  free(writer->looks.items);
  free(writer->triangle_materials.items);
  free(writer->materials.slots);
}
