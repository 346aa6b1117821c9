#include "import/assimp/parcel.h"

#include <errno.h>

#include "support/import/builder.h"

/* Pointers mean nothing to the receiver, which sets them anew. */
typedef struct {
  ph_material material;
  ph_texture_use use;
  uint32_t image; /* Counted among the images sent, or PH_NO_INDEX. */
  char name[256];
} material_record;

struct parcel {
  ph_model model; /* First, so that release finds the rest. */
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

static size_t array_size(const ph_model *model, record_kind kind) {
  switch (kind) {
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
  const ph_import_texture_uses *uses = built_model_extension(PH_IMPORT_TEXTURE_USES);
  array images = {0};
  bool ok = true;
  for (uint32_t i = 0; ok && i < model->material_count; i++) {
    material_record record = {model->materials[i], uses->of_material(model, i), PH_NO_INDEX, ""};
    if (record.use.name) (void)snprintf(record.name, sizeof record.name, "%s", record.use.name);
    ph_bytes image = record.material.texture;
    ok = (image.size == 0 || send_image(fd, &images, image, &record.image)) &&
         send_record(fd, RECORD_MATERIAL, &record, sizeof record);
  }
  free(images.items);
  return ok;
}

bool send_model(int fd, const ph_model *model) {
  const void *arrays[RECORD_MODEL] = {
      [RECORD_POSITIONS] = model->positions,
      [RECORD_COLORS] = model->colors,
      [RECORD_NORMALS] = model->normals,
      [RECORD_TEXCOORDS] = model->texcoords,
      [RECORD_TRIANGLES] = model->triangles,
      [RECORD_NORMAL_INDICES] = model->normal_indices,
      [RECORD_TEXCOORD_INDICES] = model->texcoord_indices,
      [RECORD_TRIANGLE_MATERIALS] = model->triangle_materials,
  };
  for (record_kind kind = RECORD_POSITIONS; kind < RECORD_MODEL; kind++)
    if (arrays[kind] && !send_record(fd, kind, arrays[kind], array_size(model, kind))) return false;
  return send_materials(fd, model) && send_record(fd, RECORD_MODEL, model, sizeof *model);
}

parcel *parcel_create(void) { return calloc(1, sizeof(parcel)); }

static bool add_material(parcel *received, const material_record *given) {
  material_record *record = array_add(&received->records, sizeof *record);
  ph_material *material = array_add(&received->materials, sizeof *material);
  if (!record || !material) return false;
  *record = *given;
  record->name[sizeof record->name - 1] = '\0';
  *material = given->material;
  const ph_bytes *images = received->images.items;
  material->texture = given->image < received->images.count ? images[given->image] : (ph_bytes){0};
  return true;
}

static bool assemble(parcel *received, const ph_model *counts) {
  const ph_bytes *arrays = received->arrays;
  for (record_kind kind = RECORD_POSITIONS; kind < RECORD_MODEL; kind++)
    if (arrays[kind].data && arrays[kind].size != array_size(counts, kind)) return false;
  ph_model *model = &received->model;
  *model = *counts;
  model->positions = (const ph_vec3 *)arrays[RECORD_POSITIONS].data;
  model->colors = (const ph_rgba8 *)arrays[RECORD_COLORS].data;
  model->normals = (const ph_vec3 *)arrays[RECORD_NORMALS].data;
  model->texcoords = (const ph_vec2 *)arrays[RECORD_TEXCOORDS].data;
  model->triangles = (const ph_triangle *)arrays[RECORD_TRIANGLES].data;
  model->normal_indices = (const ph_triangle *)arrays[RECORD_NORMAL_INDICES].data;
  model->texcoord_indices = (const ph_triangle *)arrays[RECORD_TEXCOORD_INDICES].data;
  model->triangle_materials = (const uint32_t *)arrays[RECORD_TRIANGLE_MATERIALS].data;
  model->materials = received->materials.items;
  return model->material_count == received->materials.count;
}

bool parcel_add(parcel *received, record_kind kind, void *data, size_t size) {
  ph_bytes *kept = kind == RECORD_IMAGE ? array_add(&received->images, sizeof *kept) : NULL;
  if (kind >= RECORD_POSITIONS && kind < RECORD_MODEL && !received->arrays[kind].data)
    kept = &received->arrays[kind];
  if (kept) {
    *kept = (ph_bytes){data, size};
    return true;
  }
  bool ok = kind == RECORD_MATERIAL
                ? size == sizeof(material_record) && add_material(received, data)
                : kind == RECORD_MODEL && size == sizeof(ph_model) && assemble(received, data);
  free(data);
  return ok;
}

const ph_model *parcel_model(const parcel *received) { return &received->model; }

void parcel_release(const ph_model *model) {
  parcel *received = (parcel *)model;
  const ph_bytes *images = received->images.items;
  for (size_t i = 0; i < received->images.count; i++) free((void *)images[i].data);
  for (size_t kind = 0; kind < RECORD_KINDS; kind++) free((void *)received->arrays[kind].data);
  free(received->images.items);
  free(received->records.items);
  free(received->materials.items);
  free(received);
}

static ph_texture_use texture_use_of(const ph_model *model, uint32_t material) {
  const material_record *records = ((const parcel *)model)->records.items;
  ph_texture_use use = records[material].use;
  use.name = records[material].name;
  return use;
}

const void *parcel_extension(const char *name) {
  static const ph_import_texture_uses uses = {texture_use_of};
  return strcmp(name, PH_IMPORT_TEXTURE_USES) == 0 ? &uses : NULL;
}
