#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "engine/camera/rig.h"
#include "engine/scene/sources.h"
#include "engine/world/load.h"
#include "fuzz/trial.h"

static void forget_images(scene_material *set) {
  set->texture = set->metallic_roughness_map = set->normal_map = nullptr;
  set->occlusion_map = set->emissive_map = nullptr;
}

/* No path that a fuzzer made up is opened, and small shapes keep the runs quick. */
static void simplify(scene *description) {
  description->whole.skybox = nullptr;
  for (uint32_t i = 0; i < description->material_count; i++)
    forget_images(&description->materials[i]);
  for (uint32_t i = 0; i < description->object_count; i++) {
    scene_object *object = &description->objects[i];
    if (object->model || object->shape == SHAPE_KNOT) object->shape = SHAPE_BOX;
    object->model = nullptr;
    forget_images(&object->own);
    object->segments = 3 + object->segments % 2;
  }
  for (uint32_t i = 0; i < description->camera_count; i++)
    for (int axis = 0; axis < 2; axis++) description->cameras[i].texture_size[axis] = 4;
}

static const char *check_world(const world *w) {
  for (uint32_t i = 0; i < w->vertex_count; i++)
    if (!isfinite(w->positions[i].x + w->positions[i].y + w->positions[i].z))
      return "a position is not finite";
  for (uint32_t i = 0; i < w->triangle_count; i++) {
    ph_triangle t = w->triangles[i];
    if (t.a >= w->vertex_count || t.b >= w->vertex_count || t.c >= w->vertex_count)
      return "a vertex index is out of range";
    if (material_of(w, i) >= w->materials + w->material_count)
      return "a material index is out of range";
  }
  return nullptr;
}

static bool is_finite(ph_mat4 m) {
  float entries[16];
  memcpy(entries, &m, sizeof entries);
  for (int i = 0; i < 16; i++)
    if (!isfinite(entries[i])) return false;
  return true;
}

static const char *check_views(const rig *all, const world *w) {
  const ph_surface surface = {.width = 64, .height = 48, .pixel_aspect = 1};
  for (uint32_t i = 0; i < all->count; i++) {
    camera_view_list taken;
    failure why;
    if (!camera_views(&all->cameras[i], w, surface, &taken, &why)) continue;
    for (const camera_view *s = taken.views; s < taken.views + taken.count; s++)
      if (!is_finite(s->view_from_world) || !is_finite(s->clip_from_view))
        return "a camera's matrix is not finite";
  }
  return nullptr;
}

static bool check_cameras(const scene *description, failure *why) {
  for (uint32_t i = 0; i < description->camera_count; i++)
    if (!camera_settings_check_whole(&description->cameras[i], why))
      return scene_blame(description, description->cameras[i].name, why);
  return true;
}

static const char *try_scene_file(scene *description, const char *path, services *lent) {
  failure why = {""};
  if (!scene_read(description, path, &why) || !scene_complete(description, &why))
    return strncmp(why.text, path, strlen(path)) == 0 ? nullptr
                                                      : "a refusal does not name the file";
  simplify(description);
  static rig cameras;
  world loaded = {0};
  const char *broken = nullptr;
  if (check_cameras(description, &why) && world_load(&loaded, description, lent, &why) &&
      rig_place(&cameras, &loaded, &why)) {
    broken = check_world(&loaded);
    if (!broken) broken = check_views(&cameras, &loaded);
  } else if (!why.text[0]) {
    broken = "a refusal gives no cause";
  }
  world_free(&loaded);
  return broken;
}

const char *try_scene(ph_bytes bytes) {
  int fd = memfd_create("scene", 0);
  scene *description = scene_create();
  services lent;
  failure why;
  if (!description || write(fd, bytes.data, bytes.size) != (ssize_t)bytes.size ||
      !services_open(&lent, 1, PH_CPU_BASELINE, &why))
    abort();
  char path[32];
  snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
  const char *broken = try_scene_file(description, path, &lent);
  services_close(&lent);
  scene_destroy(description);
  close(fd);
  return broken;
}
