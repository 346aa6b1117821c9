/* What a scene names twice is read and kept once. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "engine/scene/sources.h"
#include "engine/world/load.h"
#include "engine/world/shapes.h"
#include "support/files.h"
#include "support/process.h"

static world loaded;
static failure why;
static int warnings;

static void count_warning(const ph_host *host, const char *text) {
  (void)host, (void)text;
  warnings++;
}

static scene *description;

static void unload(void) {
  world_free(&loaded);
  scene_destroy(description);
}

TestSuite(sharing, .fini = unload);

/* The script prints the scene. It finds a textured triangle in one/, and a copy in two/. */
static bool load(const char *script) {
  char *whole;
  cr_assert(asprintf(&whole,
                     "mkdir one; cp " ASSIMP_MODELS "/OBJ/wal67ar_small.jpg one/a.jpg\n"
                     "printf 'newmtl m\\nmap_Kd a.jpg\\n' >one/a.mtl\n"
                     "printf 'mtllib a.mtl\\nv 0 0 0\\nv 1 0 0\\nv 0 1 0\\nvt 0 0\\nusemtl m\\n"
                     "f 1/1 2/1 3/1\\n' >one/a.obj; cp -r one two\n"
                     "object() { printf '%%s\\n' '[object]' \"$@\"; }\n"
                     "{ %s; } >scene.ini",
                     script) > 0);
  process_result run = run_script(whole);
  cr_assert_eq(run.status, 0, "%s", run.err);
  process_result_free(&run);
  free(whole);

  static file_path path;
  path = scratch_path("scene.ini");
  services lent;
  description = scene_create();
  cr_assert(services_open(&lent, 1, PH_CPU_BASELINE, &why) &&
                scene_read(description, path.text, &why) && scene_complete(description, &why),
            "%s", why.text);
  lent.host.warn = count_warning;
  bool ok = world_load(&loaded, description, &lent, &why);
  services_close(&lent);
  return ok;
}

static const ph_rgba8 *texels_of(uint32_t object) {
  return material_of(&loaded, loaded.objects[object].first_triangle)
      ->maps[MAP_COLOR]
      ->texture->texels;
}

Test(sharing, a_model_is_read_once_and_placed_for_each_object) {
  cr_assert(load("echo 'junk line' >>one/a.obj; object model=one/a.obj\n"
                 "object model=two/../one/a.obj position=5,0,0; object model=one/a.obj scale=-2"),
            "%s", why.text);
  cr_expect_eq(warnings, 1);
  const double second_x[] = {1, 6, -2};
  for (uint32_t i = 0; i < 3; i++) {
    cr_expect_eq(texels_of(i), texels_of(0));
    cr_expect_eq(scene_point(&loaded, loaded.positions[3 * i + 1]).x, second_x[i]);
  }
}

Test(sharing, an_image_is_kept_once_whichever_file_holds_it) {
  cr_assert(
      load("object shape=box texture=one/a.jpg; object shape=sphere texture=./one/a.jpg\n"
           "object shape=box texture=two/a.jpg; object model=one/a.obj; object model=two/a.obj\n"
           "object shape=box texture=" ASSIMP_MODELS "/OBJ/wal69ar_small.jpg"),
      "%s", why.text);
  cr_expect_eq(texels_of(1), texels_of(0));
  cr_expect_eq(texels_of(2), texels_of(0));
  cr_expect_eq(texels_of(4), texels_of(3));
  cr_expect_neq(texels_of(5), texels_of(0));
}

Test(sharing, a_link_in_another_folder_has_that_folders_materials) {
  cr_assert(load("ln -f one/a.obj two/a.obj; cp " ASSIMP_MODELS "/OBJ/wal69ar_small.jpg two/a.jpg\n"
                 "object model=one/a.obj; object model=two/a.obj"),
            "%s", why.text);
  cr_expect_neq(texels_of(1), texels_of(0));
}

/* The missing model would be reported first, were the objects loaded in turn. */
Test(sharing, too_many_shapes_are_refused_before_anything_is_read) {
  cr_expect_not(load("object model=missing.obj\n"
                     "for n in $(seq 800 1024); do object shape=knot segments=$n; done"));
  cr_expect(strstr(why.text, "more triangles than the limit"), "%s", why.text);
}

Test(sharing, too_many_copies_of_a_model_are_refused_once_it_is_read) {
  cr_expect_not(load("object model=" BUNNY "; object model=missing.obj\n"
                     "for n in $(seq 4000); do object model=" BUNNY "; done"));
  cr_expect(strstr(why.text, "more triangles than the limit"), "%s", why.text);
}

Test(sharing, a_shapes_triangles_are_known_before_it_is_made) {
  for (shape_kind kind = 0; kind < SHAPE_NONE; kind++)
    for (uint32_t segments = 3; segments < 200; segments += 1 + segments / 2) {
      mesh made;
      cr_assert(shape_generate(&made, kind, segments, &why));
      cr_expect_eq(made.triangle_count, shape_triangle_count(kind, segments), "%d", kind);
      mesh_free(&made);
    }
}
