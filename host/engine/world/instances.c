#include "engine/world/instances.h"

#include <common/path.h>
#include <stdlib.h>
#include <string.h>

#include "engine/core/file_list.h"
#include "engine/model/load.h"
#include "engine/model/mipmaps.h"
#include "engine/scene/sections.h"
#include "engine/world/shapes.h"

/* Equal for two objects that name the same thing, however its path is spelt. The folder counts,
 * since a model's materials are found from there. */
typedef struct {
  enum { UNIQUE, OF_FILE, OF_SHAPE } kind;
  uint64_t numbers[4];
} source_id;

typedef struct {
  source_id model, picture;
} object_sources;

typedef struct {
  const scene *description;
  const object_override *overrides;
  instance *instances;
  object_sources *sources;
  size_t triangles, points_and_lines; /* Of all objects, as far as that is known. */
  services *lent;
  failure *why;
} loader;

static source_id id_of_file(const char *path) {
  if (!path) return (source_id){.kind = UNIQUE};
  note_file(path);
  char *folder_path = strndup(path, folder_length(path));
  if (!folder_path) return (source_id){.kind = UNIQUE};
  file_stamp file = stamp_of_path(path), folder = stamp_of_path(*folder_path ? folder_path : ".");
  free(folder_path);
  return (source_id){file.inode ? OF_FILE : UNIQUE,
                     {file.device, file.inode, folder.device, folder.inode}};
}

static bool same_source(const source_id *a, const source_id *b) {
  return a->kind != UNIQUE && a->kind == b->kind &&
         memcmp(a->numbers, b->numbers, sizeof a->numbers) == 0;
}

static bool count_triangles(loader *l, const scene_object *object, size_t more) {
  l->triangles += more;
  if (l->triangles <= PH_MAX_TRIANGLES) return true;
  fail(l->why, "the scene has more triangles than the limit of %d", PH_MAX_TRIANGLES);
  return scene_blame(l->description, object->own.name, l->why);
}

static bool count_model(loader *l, const scene_object *object, const mesh *model) {
  l->points_and_lines += (size_t)model->points.point_count + model->points.segment_count;
  if (l->points_and_lines <= PH_MAX_TRIANGLES)
    return count_triangles(l, object, model->triangle_count);
  fail(l->why, "the scene has more points and lines than the limit of %d", PH_MAX_TRIANGLES);
  return scene_blame(l->description, object->own.name, l->why);
}

/* Takes what is overridden, and counts the triangles that need no file to be read. */
static bool plan(loader *l, uint32_t index) {
  instance *each = &l->instances[index];
  const scene_object *object = &l->description->objects[index];
  each->described = *object;
  if (l->overrides) {
    each->model = mesh_borrow(&l->overrides[index].model);
    each->picture = texture_borrow(&l->overrides[index].picture);
  }
  object_sources *source = &l->sources[index];
  if (!object->shows && !each->picture.texels)
    source->picture = id_of_file(scene_material_of(l->description, object).texture);
  if (!mesh_is_empty(&each->model)) return count_model(l, object, &each->model);
  source->model = object->model ? id_of_file(object->model)
                                : (source_id){OF_SHAPE, {object->shape, object->segments}};
  return object->model ||
         count_triangles(l, object, shape_triangle_count(object->shape, object->segments));
}

/* Different files may hold the same image: models often share one, or each embeds it. */
static void merge_with_earlier(const loader *l, uint32_t index, texture *fresh) {
  for (const instance *earlier = l->instances; earlier < l->instances + index; earlier++)
    if (texture_merge(fresh, &earlier->picture) || texture_set_merge(fresh, &earlier->model.images))
      return;
}

/* Also lends it to each later object that names it, so that all of them count at once. */
static bool load_model(loader *l, uint32_t index) {
  const scene_object *object = &l->instances[index].described;
  mesh *model = &l->instances[index].model;
  if (object->model ? !mesh_load(model, object->model, l->lent, l->why)
                    : !shape_generate(model, object->shape, object->segments, l->why))
    return scene_blame(l->description, object->model, l->why);
  for (uint32_t i = 0; i < model->images.count; i++)
    merge_with_earlier(l, index, &model->images.textures[i]);
  for (uint32_t i = index; i < l->description->object_count; i++) {
    if (i > index) {
      if (!same_source(&l->sources[index].model, &l->sources[i].model)) continue;
      l->instances[i].model = mesh_borrow(model);
      l->instances[index].lends_model = true;
    }
    if (object->model && !count_model(l, &l->instances[i].described, model)) return false;
  }
  return true;
}

static bool load_picture(loader *l, uint32_t index) {
  const scene_object *object = &l->instances[index].described;
  texture *picture = &l->instances[index].picture;
  int shown = section_index(l->description, SECTION_CAMERA, object->shows);
  if (shown >= 0) {
    /* It changes in every frame, so it has no mipmaps. The shader reads texels in pairs. */
    const uint32_t *size = l->description->cameras[shown].texture_size;
    *picture = (texture){.width = size[0],
                         .height = size[1],
                         .texels = calloc((size_t)size[0] * size[1] + 1, sizeof(ph_rgba8))};
    return picture->texels || fail_out_of_memory(l->why);
  }
  const char *path = scene_material_of(l->description, object).texture;
  if (!path) return true;
  if (!texture_load(picture, path, l->lent, l->why))
    return scene_blame(l->description, path, l->why);
  merge_with_earlier(l, index, picture);
  if (!picture->is_borrowed && !texture_add_mipmaps(picture, &l->lent->host))
    return fail_out_of_memory(l->why);
  for (uint32_t i = index + 1; i < l->description->object_count; i++)
    if (same_source(&l->sources[index].picture, &l->sources[i].picture))
      l->instances[i].picture = texture_borrow(picture);
  return true;
}

static void place(instance *each, const object_override *given) {
  if (!given || !given->has_transform) {
    each->place = placement_of(&each->described, &each->model);
    return;
  }
  const double (*rows)[4] = given->transform;
  each->place = placement_by_rows(rows, &each->model);
  each->described.position = (triple){rows[0][3], rows[1][3], rows[2][3]};
}

static bool load_all(loader *l) {
  uint32_t count = l->description->object_count;
  for (uint32_t i = 0; i < count; i++)
    if (!plan(l, i)) return false;
  for (uint32_t i = 0; i < count; i++) {
    instance *each = &l->instances[i];
    if (l->lent->cancelled) return fail(l->why, "cancelled");
    if (mesh_is_empty(&each->model) && !load_model(l, i)) return false;
    place(each, l->overrides ? &l->overrides[i] : nullptr);
  }
  /* A screen is drawn on, so it comes last: nothing may be merged with it. */
  for (int is_screen = 0; is_screen < 2; is_screen++)
    for (uint32_t i = 0; i < count; i++) {
      const instance *each = &l->instances[i];
      if (each->picture.texels || (each->described.shows != nullptr) != is_screen) continue;
      if (!load_picture(l, i)) return false;
    }
  return true;
}

bool instances_load(instance *instances, const scene *description, const object_override *overrides,
                    services *lent, failure *why) {
  object_sources *sources = calloc(description->object_count, sizeof *sources);
  if (!sources) return fail_out_of_memory(why);
  bool ok = load_all(&(loader){description, overrides, instances, sources, 0, 0, lent, why});
  free(sources);
  return ok;
}
