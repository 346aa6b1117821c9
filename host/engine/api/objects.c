/* Adding objects to a scene. Each is loaded at once, so that its faults are those of that call. */
#include <common/large_block.h>
#include <string.h>
#include <unistd.h>

#include "engine/api/handles.h"
#include "engine/model/build.h"
#include "engine/model/load.h"
#include "engine/model/mipmaps.h"
#include "engine/scene/sections.h"
#include "engine/scene/sources.h"
#include "engine/world/load.h"

uint32_t ph_scene_object_count(const ph_scene *s) { return s ? s->description->object_count : 0; }

void ph_scene_confine(ph_scene *s) {
  if (s) s->lent.confines_files = true;
}

static bool check_room(const ph_scene *s, failure *why) {
  return s->description->object_count < MAX_OBJECTS ||
         fail(why, "too many objects: the limit is %d", MAX_OBJECTS);
}

/* Makes an object of the override past the last one. */
static bool append_object(ph_scene *s, failure *why) {
  scene *description = s->description;
  object_override *fresh = &s->overrides[description->object_count];
  size_t triangles = fresh->model.triangle_count;
  for (const object_override *earlier = s->overrides; earlier < fresh; earlier++) {
    triangles += earlier->model.triangle_count;
    if (fresh->picture.texels && !fresh->picture.is_borrowed)
      texture_merge(&fresh->picture, &earlier->picture);
    texture *images = fresh->model.images.textures;
    for (uint32_t i = 0; i < fresh->model.images.count; i++)
      if (!images[i].is_borrowed) texture_set_merge(&images[i], &earlier->model.images);
  }
  if (triangles > PH_MAX_TRIANGLES)
    return fail(why, "the scene would have more triangles than the limit of %d", PH_MAX_TRIANGLES);
  drop_world(s);
  scene_object *object = &description->objects[description->object_count++];
  SECTION_KINDS[SECTION_OBJECT].set_defaults(object);
  object->own.name = "";
  return true;
}

static bool copy_texture(texture *copy, const ph_mesh *given, const ph_host *host, failure *why) {
  if (!given->texels) return true;
  if (!given->texcoords) return fail(why, "a texture needs texture coordinates");
  *copy = (texture){.width = given->texture_width, .height = given->texture_height};
  size_t count = texel_count(copy);
  if (count == 0) return fail(why, "the texture has no pixels");
  if (copy->width > MAX_TEXTURE_SIDE || copy->height > MAX_TEXTURE_SIDE || count > MAX_TEXELS)
    return fail(why, "the texture is %ux%u, and the limit is %d pixels, or %d on a side",
                copy->width, copy->height, MAX_TEXELS, MAX_TEXTURE_SIDE);
  copy->texels = large_resize(nullptr, count, sizeof *copy->texels);
  if (!copy->texels) return fail_out_of_memory(why);
  memcpy(copy->texels, given->texels, count * sizeof *copy->texels);
  copy->alpha = alpha_content_of(copy);
  return texture_add_mipmaps(copy, host) || fail_out_of_memory(why);
}

bool ph_scene_add_mesh(ph_scene *s, const ph_mesh *given, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!given) return refuse(error, "the mesh is NULL");
  failure why;
  if (!check_room(s, &why)) return report(error, PH_CAUSE_ARGUMENT, &why);
  ph_model model = {.origin = {given->origin[0], given->origin[1], given->origin[2]},
                    .scale = 1,
                    .positions = given->positions,
                    .colors = given->colors,
                    .normals = given->normals,
                    .texcoords = given->texcoords,
                    .position_count = given->vertex_count,
                    .normal_count = given->vertex_count,
                    .texcoord_count = given->vertex_count,
                    .triangle_count = given->triangle_count,
                    .triangles = given->triangles};
  bool is_cloud =
      !given->triangles && !given->segments && !given->triangle_count && !given->segment_count;
  model_extras extras = {.points = {.positions = given->positions,
                                    .colors = given->colors,
                                    .position_count = given->vertex_count,
                                    .point_count = is_cloud ? given->vertex_count : 0,
                                    .segment_count = given->segment_count,
                                    .segments = given->segments}};
  uint32_t index = s->description->object_count;
  object_override *fresh = &s->overrides[index];
  if (mesh_from_extended_model(&fresh->model, &model, extras, &s->lent, &why) &&
      copy_texture(&fresh->picture, given, &s->lent.host, &why) && append_object(s, &why))
    return true;
  free_object(s, index);
  return report(error, PH_CAUSE_ARGUMENT, &why);
}

static bool load_model(ph_scene *s, uint32_t index, const char *path, failure *why) {
  model_file *file = &s->files[index];
  *file = (model_file){strdup(path), stamp_of_path(path)};
  if (!file->path) return fail_out_of_memory(why);
  for (uint32_t i = 0; i < index && !file->stamp.is_stream; i++) {
    const model_file *known = &s->files[i];
    if (!known->path || strcmp(known->path, path) != 0 || !same_stamp(known->stamp, file->stamp))
      continue;
    s->overrides[index].model = mesh_borrow(&s->overrides[i].model);
    return true;
  }
  /* A program's standard input is not the library's to read. */
  return mesh_load(&s->overrides[index].model, strcmp(path, "-") == 0 ? "./-" : path, &s->lent,
                   why);
}

static bool add_model(ph_scene *s, const char *path, failure *why) {
  uint32_t index = s->description->object_count;
  if (load_model(s, index, path, why) && append_object(s, why)) return true;
  free_object(s, index);
  return false;
}

/* Moves the models and textures to the scene, so that no later change reads them again. */
static bool load_objects(ph_scene *s, const scene *description, failure *why) {
  if (s->lent.confines_files && !check_confinement(description, why)) return false;
  uint32_t count = description->object_count;
  instance *instances = calloc(count, sizeof *instances);
  if (!instances) return fail_out_of_memory(why);
  bool ok = instances_load(instances, description, nullptr, &s->lent, why);
  for (uint32_t i = 0; i < count; i++) {
    if (instances[i].described.shows) texture_free(&instances[i].picture);
    s->overrides[i] =
        (object_override){.model = instances[i].model, .picture = instances[i].picture};
    if (!ok) free_object(s, i);
  }
  free(instances);
  return ok;
}

/* A skybox and maps are read with each world, by when the working directory may be another. */
static const char *keep_absolute_path(scene *description, const char *path) {
  char folder[PATH_MAX], whole[2 * PATH_MAX];
  bool is_joined = path[0] != '/' && getcwd(folder, sizeof folder) &&
                   (size_t)snprintf(whole, sizeof whole, "%s/%s", folder, path) < sizeof whole;
  return scene_keep_text(description, is_joined ? whole : path, 0);
}

static bool add_scene_file(ph_scene *s, const char *path, failure *why) {
  scene *description = scene_create();
  const char *kept = description ? keep_absolute_path(description, path) : nullptr;
  if (!(kept ? scene_read(description, kept, why) : fail_out_of_memory(why)) ||
      !scene_complete(description, why) || !load_objects(s, description, why)) {
    scene_destroy(description);
    return false;
  }
  drop_world(s);
  scene_destroy(s->description);
  s->description = description;
  s->objects_of_scene_file = description->object_count;
  s->chosen_camera = -1;
  scene_show_sky(description);
  remember_settings(s);
  return true;
}

bool ph_scene_add_file(ph_scene *s, const char *path, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!path) return refuse(error, "the path is NULL");
  failure why;
  if (!check_room(s, &why)) return report(error, PH_CAUSE_ARGUMENT, &why);
  if (is_scene_file(path) && s->description->object_count > 0)
    return refuse(error, "%s: a scene file must be added before anything else", path);
  return (is_scene_file(path) ? add_scene_file(s, path, &why) : add_model(s, path, &why)) ||
         report(error, PH_CAUSE_FILE, &why);
}

/* Only later objects borrow from an object, so nothing is left to dangle. */
bool ph_scene_remove_last(ph_scene *s, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (s->description->object_count == s->objects_of_scene_file)
    return refuse(error, "there is no object to remove");
  drop_world(s);
  free_object(s, --s->description->object_count);
  return true;
}
