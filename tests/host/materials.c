/* A scene's material keys, over a model's own. */
#include <criterion/criterion.h>

#include "engine/scene/sources.h"
#include "engine/world/load.h"
#include "support/files.h"

#define BOX "model = " ASSIMP_MODELS "/glTF2/BoxTextured-glTF/BoxTextured.gltf\n"
#define IMAGE ASSIMP_MODELS "/OBJ/wal67ar_small.jpg"

static world loaded;
static scene *description;

static void unload(void) {
  world_free(&loaded);
  scene_destroy(description);
}

TestSuite(materials, .fini = unload);

/* Each object has one. */
static const material *materials_of(const char *text) {
  static file_path path;
  path = scratch_text("scene.ini", text);
  services lent;
  failure why = {""};
  description = scene_create();
  bool ok = services_open(&lent, 1, PH_CPU_BASELINE, &why) &&
            scene_read(description, path.text, &why) && scene_complete(description, &why) &&
            world_load(&loaded, description, &lent, &why);
  cr_assert(ok, "%s", why.text);
  services_close(&lent);
  return loaded.materials;
}

Test(materials, version_1_stays_classic_until_a_key_asks) {
  const material *m = materials_of("[object]\n" BOX "[object]\n" BOX "shading = pbr\n"
                                   "[object]\nshape = box\nmetallic = 1\n");
  cr_expect(m[0].shading == SHADING_CLASSIC && !m[0].single_sided && m[0].maps[MAP_COLOR]);
  cr_expect(m[1].shading == SHADING_PBR && m[1].single_sided && m[1].roughness == 1);
  cr_expect(m[2].shading == SHADING_PBR && m[2].metallic == 1 && m[2].roughness == 0.5f);
}

Test(materials, version_2_keeps_a_models_own) {
  const material *m = materials_of("[scene]\nversion = 2\n[object]\n" BOX "[object]\n" BOX
                                   "double-sided = yes\nshading = unlit\n[object]\nshape = box\n");
  cr_expect(m[0].shading == SHADING_PBR && m[0].single_sided);
  cr_expect(m[1].shading == SHADING_UNLIT && !m[1].single_sided);
  cr_expect_eq(m[2].shading, SHADING_CLASSIC);
}

Test(materials, maps_count_in_full_and_are_shared) {
  const material *m = materials_of("[material worn]\nroughness = 0.25\nemissive-strength = 3\n"
                                   "metallic-roughness-map = " IMAGE "\nemissive-map = " IMAGE "\n"
                                   "[object]\nshape = box\nmaterial = worn\n"
                                   "[object]\nshape = disc\nnormal-map = " IMAGE "\n");
  cr_expect(m[0].metallic == 1 && m[0].roughness == 0.25f && m[0].emissive.z == 3);
  cr_expect(m[0].maps[MAP_METALLIC_ROUGHNESS]->texture->is_linear);
  cr_expect_not(m[0].maps[MAP_EMISSIVE]->texture->is_linear);
  cr_expect_eq(m[0].maps[MAP_METALLIC_ROUGHNESS], m[1].maps[MAP_NORMAL]);
  cr_expect(loaded.texcoords);
}
