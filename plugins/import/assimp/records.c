#include "import/assimp/records.h"

#include <errno.h>

#include "support/import/builder.h"

/* Pointers mean nothing to the receiver, which sets them anew. */
typedef struct {
  ph_material material;
  ph_full_material full;
  uint32_t images[PH_MAP_COUNT]; /* Counted among the images sent, or PH_NO_INDEX. */
  char names[PH_MAP_COUNT][128];
} material_record;

/* RECORD_MODEL, which has the counts. */
typedef struct {
  ph_model model;
  ph_points_and_lines points;
  double metres_per_unit;
} model_record;

struct received_model {
  model_record whole; /* First, so that release finds the rest. */
  ph_bytes arrays[RECORD_KINDS];
  array images;    /* ph_bytes */
  array records;   /* material_record */
  array materials; /* ph_material */
};

static bool send_bytes(int fd, const void *data, size_t size) {
  for (size_t sent = 0; sent < size;) {
    ssize_t count = write(fd, (const char *)data + sent, size - sent);
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) sent += (size_t)count;
  }
  return true;
}

bool send_record(int fd, record_kind kind, const void *data, size_t size) {
  record_head head = {kind, size};
  return send_bytes(fd, &head, sizeof head) && send_bytes(fd, data, size);
}

static size_t array_size(const model_record *whole, record_kind kind) {
  const ph_model *model = &whole->model;
  switch (kind) {
  case RECORD_POINT_POSITIONS: return whole->points.position_count * sizeof(ph_vec3);
  case RECORD_POINT_COLORS: return whole->points.position_count * sizeof(ph_rgba8);
  case RECORD_POINTS: return whole->points.point_count * sizeof(uint32_t);
  case RECORD_SEGMENTS: return whole->points.segment_count * sizeof(ph_line_ends);
  case RECORD_POSITIONS: return model->position_count * sizeof(ph_vec3);
  case RECORD_COLORS: return model->position_count * sizeof(ph_rgba8);
  case RECORD_NORMALS: return model->normal_count * sizeof(ph_vec3);
  case RECORD_TEXCOORDS: return model->texcoord_count * sizeof(ph_vec2);
  case RECORD_TRIANGLE_MATERIALS: return model->triangle_count * sizeof(uint32_t);
  default: return model->triangle_count * sizeof(ph_triangle);
  }
}

/* An image that many materials share is sent once. */
static bool send_image(int fd, array *sent, ph_bytes image, uint32_t *number) {
  const ph_bytes *earlier = sent->items;
  for (*number = 0; *number < sent->count; ++*number)
    if (earlier[*number].data == image.data) return true;
  ph_bytes *added = array_add(sent, sizeof *added);
  if (added) *added = image;
  return added && send_record(fd, RECORD_IMAGE, image.data, image.size);
}

static bool send_materials(int fd, const ph_model *model) {
  const ph_import_materials *materials = built_model_extension(PH_IMPORT_MATERIALS);
  array images = {0};
  bool ok = true;
  for (uint32_t i = 0; ok && i < model->material_count; i++) {
    const ph_full_material *full = materials->of_material(model, i);
    material_record record = {.material = model->materials[i],
                              .full = full ? *full : ph_full_material_defaults()};
    for (int kind = 0; ok && kind < PH_MAP_COUNT; kind++) {
      const ph_map *map = &record.full.maps[kind];
      if (map->name) (void)snprintf(record.names[kind], sizeof *record.names, "%s", map->name);
      record.images[kind] = PH_NO_INDEX;
      ok = map->image.size == 0 || send_image(fd, &images, map->image, &record.images[kind]);
    }
    ok = ok && send_record(fd, RECORD_MATERIAL, &record, sizeof record);
  }
  free(images.items);
  return ok;
}

bool send_model(int fd, const ph_model *model) {
  const ph_import_points *points = built_model_extension(PH_IMPORT_POINTS);
  const ph_import_unit *unit = built_model_extension(PH_IMPORT_UNIT);
  model_record whole = {*model, points->of_model(model), unit->metres_per_unit(model)};
  const void *arrays[RECORD_MODEL] = {
      [RECORD_POSITIONS] = model->positions,
      [RECORD_COLORS] = model->colors,
      [RECORD_NORMALS] = model->normals,
      [RECORD_TEXCOORDS] = model->texcoords,
      [RECORD_TRIANGLES] = model->triangles,
      [RECORD_NORMAL_INDICES] = model->normal_indices,
      [RECORD_TEXCOORD_INDICES] = model->texcoord_indices,
      [RECORD_TRIANGLE_MATERIALS] = model->triangle_materials,
      [RECORD_POINT_POSITIONS] = whole.points.positions,
      [RECORD_POINT_COLORS] = whole.points.colors,
      [RECORD_POINTS] = whole.points.points,
      [RECORD_SEGMENTS] = whole.points.segments,
  };
  for (record_kind kind = RECORD_POSITIONS; kind < RECORD_MODEL; kind++)
    if (arrays[kind] && !send_record(fd, kind, arrays[kind], array_size(&whole, kind)))
      return false;
  return send_materials(fd, model) && send_record(fd, RECORD_MODEL, &whole, sizeof whole);
}

received_model *received_model_create(void) { return calloc(1, sizeof(received_model)); }

static bool add_material(received_model *received, const material_record *given) {
  material_record *record = array_add(&received->records, sizeof *record);
  ph_material *material = array_add(&received->materials, sizeof *material);
  if (!record || !material) return false;
  *record = *given;
  *material = (ph_material){given->material.color, given->material.opacity, {nullptr, 0}};
  return true;
}

/* Once the records have stopped moving. */
static void point_at_images(const received_model *received, material_record *record) {
  const ph_bytes *images = received->images.items;
  for (int kind = 0; kind < PH_MAP_COUNT; kind++) {
    uint32_t image = record->images[kind];
    record->names[kind][sizeof *record->names - 1] = '\0';
    record->full.maps[kind].name = record->names[kind];
    record->full.maps[kind].image = image < received->images.count ? images[image] : (ph_bytes){0};
  }
}

static bool assemble(received_model *received, const model_record *counts) {
  const ph_bytes *arrays = received->arrays;
  for (record_kind kind = RECORD_POSITIONS; kind < RECORD_MODEL; kind++)
    if (arrays[kind].data && arrays[kind].size != array_size(counts, kind)) return false;
  received->whole = *counts;
  ph_points_and_lines *points = &received->whole.points;
  points->positions = (const ph_vec3 *)arrays[RECORD_POINT_POSITIONS].data;
  points->colors = (const ph_rgba8 *)arrays[RECORD_POINT_COLORS].data;
  points->points = (const uint32_t *)arrays[RECORD_POINTS].data;
  points->segments = (const ph_line_ends *)arrays[RECORD_SEGMENTS].data;
  ph_model *model = &received->whole.model;
  model->positions = (const ph_vec3 *)arrays[RECORD_POSITIONS].data;
  model->colors = (const ph_rgba8 *)arrays[RECORD_COLORS].data;
  model->normals = (const ph_vec3 *)arrays[RECORD_NORMALS].data;
  model->texcoords = (const ph_vec2 *)arrays[RECORD_TEXCOORDS].data;
  model->triangles = (const ph_triangle *)arrays[RECORD_TRIANGLES].data;
  model->normal_indices = (const ph_triangle *)arrays[RECORD_NORMAL_INDICES].data;
  model->texcoord_indices = (const ph_triangle *)arrays[RECORD_TEXCOORD_INDICES].data;
  model->triangle_materials = (const uint32_t *)arrays[RECORD_TRIANGLE_MATERIALS].data;
  model->materials = received->materials.items;
  for (size_t i = 0; i < received->records.count; i++)
    point_at_images(received, (material_record *)received->records.items + i);
  return model->material_count == received->materials.count;
}

bool received_model_add(received_model *received, record_kind kind, void *data, size_t size) {
  ph_bytes *kept = kind == RECORD_IMAGE ? array_add(&received->images, sizeof *kept) : nullptr;
  if (kind >= RECORD_POSITIONS && kind < RECORD_MODEL && !received->arrays[kind].data)
    kept = &received->arrays[kind];
  if (kept) {
    *kept = (ph_bytes){data, size};
    return true;
  }
  bool ok = kind == RECORD_MATERIAL
                ? size == sizeof(material_record) && add_material(received, data)
                : kind == RECORD_MODEL && size == sizeof(model_record) && assemble(received, data);
  free(data);
  return ok;
}

const ph_model *received_model_of(const received_model *received) { return &received->whole.model; }

void received_model_release(const ph_model *model) {
  received_model *received = (received_model *)model;
  const ph_bytes *images = received->images.items;
  for (size_t i = 0; i < received->images.count; i++) free((void *)images[i].data);
  for (size_t kind = 0; kind < RECORD_KINDS; kind++) free((void *)received->arrays[kind].data);
  free(received->images.items);
  free(received->records.items);
  free(received->materials.items);
  free(received);
}

static const ph_full_material *material_of(const ph_model *model, uint32_t material) {
  const material_record *records = ((const received_model *)model)->records.items;
  return &records[material].full;
}

static ph_points_and_lines points_of(const ph_model *model) {
  return ((const model_record *)model)->points;
}

static double unit_of(const ph_model *model) {
  return ((const model_record *)model)->metres_per_unit;
}

const void *received_model_extension(const char *name) {
  static const ph_import_points points = {points_of};
  static const ph_import_unit unit = {unit_of};
  if (strcmp(name, PH_IMPORT_POINTS) == 0) return &points;
  if (strcmp(name, PH_IMPORT_UNIT) == 0) return &unit;
  static const ph_import_materials materials = {material_of, nullptr};
  return strcmp(name, PH_IMPORT_MATERIALS) == 0 ? &materials : nullptr;
}
