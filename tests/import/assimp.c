#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "import/images.h"
#include "import/loading.h"
#include "support/process.h"

#define BOX(kind) ASSIMP_MODELS "/glTF2/BoxTextured-glTF" kind

/* The dynamic linker names each library that it loads. */
static bool loads_assimp(const char *path) {
  setenv("LD_DEBUG", "files", 1);
  process_result run = PINHOLE(path, "--output", "null", "--size", "8x8", "--frames", "1");
  cr_expect_eq(run.status, 0, "%s", path);
  bool loaded = strstr(run.err, "libassimp") != nullptr;
  process_result_free(&run);
  return loaded;
}

Test(assimp, is_loaded_only_when_needed) {
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/OBJ/spider.obj"));
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/STL/Spider_binary.stl"));
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/PLY/cube_binary.ply"));
  cr_expect_not(loads_assimp(BOX("-Binary/BoxTextured.glb")));
  cr_expect(loads_assimp(ASSIMP_MODELS "/glTF/BoxTextured-glTF/BoxTextured.gltf"));
}

static file_path copy_of(const char *path, const char *name, size_t percent) {
  size_t size;
  char *bytes = read_whole_file(path, &size);
  cr_assert(bytes, "%s", path);
  file_path copy = scratch_bytes(name, bytes, size * percent / 100);
  free(bytes);
  return copy;
}

static const struct {
  const char *path;
  uint32_t triangles;
  const char *when_cut;
} FORMATS[] = {
    {BOX("-Binary/BoxTextured.glb"), 12, ": byte 3756: the file is truncated"},
    {BOX("-Embedded/BoxTextured.gltf"), 12, "the file is truncated"},
    {ASSIMP_MODELS "/FBX/box.fbx", 12, "out of range"},
    {ASSIMP_MODELS "/Collada/cube_UTF16LE.dae", 12, "malformed XML"},
    {ASSIMP_MODELS "/3MF/box.3mf", 12, "truncated"},
    {ASSIMP_MODELS "/3DS/fels.3ds", 768, "the file is truncated"},
    {ASSIMP_MODELS "/OFF/Wuson.off", 3732, "the file is truncated"},
};

Test(assimp, the_content_outranks_the_suffix) {
  for (size_t i = 0; i < COUNT(FORMATS); i++) {
    file_path path = copy_of(FORMATS[i].path, i % 2 ? "misnamed.obj" : "no-suffix", 100);
    mesh found = load_path(path.text);
    cr_expect_eq(found.triangle_count, FORMATS[i].triangles, "%s", FORMATS[i].path);
    mesh_free(&found);
  }
}

Test(assimp, a_truncated_file_is_refused) {
  for (size_t i = 0; i < COUNT(FORMATS); i++) {
    file_path path = copy_of(FORMATS[i].path, strrchr(FORMATS[i].path, '/') + 1, 80);
    expect_load_failure(path.text, FORMATS[i].when_cut);
  }
}

/* The triangle of THREE_VERTICES. */
static file_path collada_file(const char *node, const char *phong) {
  char text[2048];
  snprintf(text, sizeof text,
           "<COLLADA version='1.4.1'><library_effects><effect id='e'><profile_COMMON>"
           "<technique sid='t'><phong>%s</phong></technique></profile_COMMON></effect>"
           "</library_effects><library_materials><material id='m'><instance_effect url='#e'/>"
           "</material></library_materials><library_geometries><geometry id='g'><mesh>"
           "<source id='p'><float_array id='a' count='9'>0 0 0 1 0 0 0 1 0</float_array>"
           "<technique_common><accessor source='#a' count='3' stride='3'><param name='X'/>"
           "<param name='Y'/><param name='Z'/></accessor></technique_common></source>"
           "<vertices id='v'><input semantic='POSITION' source='#p'/></vertices>"
           "<triangles count='1' material='s'><input semantic='VERTEX' source='#v' offset='0'/>"
           "<p>0 1 2</p></triangles></mesh></geometry></library_geometries>"
           "<library_visual_scenes><visual_scene id='w'><node>%s<instance_geometry url='#g'>"
           "<bind_material><technique_common><instance_material symbol='s' target='#m'/>"
           "</technique_common></bind_material></instance_geometry></node></visual_scene>"
           "</library_visual_scenes><scene><instance_visual_scene url='#w'/></scene></COLLADA>",
           phong, node);
  return scratch_text("model.dae", text);
}

Test(assimp, a_node_far_away_keeps_its_detail_and_a_mirror_its_outside) {
  file_path path =
      collada_file("<translate>5000000 0 0</translate><scale>-0.01 0.01 0.01</scale>", "");
  mesh far = load_path(path.text);
  cr_expect_float_eq(far.origin[0] + far.scale * far.low.x, 4999999.99, 1e-6);
  cr_expect_float_eq(area_vector(&far, 0).z * far.scale * far.scale, 5e-5, 1e-9);
  mesh_free(&far);
}

Test(assimp, highlights_and_emission_reach_the_physical_model) {
  file_path path = collada_file("", "<emission><color>0 0.5 0 1</color></emission>"
                                    "<specular><color>0.5 0.5 0.5 1</color></specular>"
                                    "<shininess><float>30</float></shininess>");
  mesh glossy = load_path(path.text);
  mesh_material m = material_of(&glossy, 0);
  cr_expect(m.shading == SHADING_PBR && m.metallic == 0 && m.emissive.y == 0.5f);
  cr_expect_float_eq(m.roughness, 0.5, 1e-6);
  mesh_free(&glossy);
}

Test(assimp, a_3ds_cube_has_sharp_edges) {
  mesh cube = load_path("/usr/share/glmark2/models/cube.3ds");
  for (uint32_t i = 0; i < cube.triangle_count; i++)
    cr_expect(is_near(cube.normals[cube.triangles[i].a],
                      ph_vec3_normalize(area_vector(&cube, i)).value, 1e-4f));
  mesh_free(&cube);
}

Test(assimp, z_is_up_where_the_format_or_the_file_says_so) {
  const char *paths[] = {ASSIMP_MODELS "/3MF/box.3mf", ASSIMP_MODELS "/Collada/teapots.DAE",
                         ASSIMP_MODELS "/Collada/duck.dae"};
  for (size_t i = 0; i < COUNT(paths); i++) {
    mesh model = load_path(paths[i]);
    cr_expect(is_near(model.up, (ph_vec3){0, i == 2, i < 2}, 1e-6f), "%s", paths[i]);
    mesh_free(&model);
  }
}

static bool go_on_until_there_is_a_child(const ph_host *host, float fraction) {
  (void)host, (void)fraction;
  return waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED | WNOHANG | WNOWAIT) != 0;
}

Test(assimp, cancelling_leaves_no_child) {
  services lent = test_services();
  lent.host.progress = go_on_until_there_is_a_child;
  mesh engine;
  failure why = {""};
  cr_expect_not(mesh_load(&engine, ASSIMP_MODELS "/IFC/AC14-FZK-Haus.ifc", &lent, &why));
  cr_expect(strstr(why.text, "cancelled"), "%s", why.text);
  cr_expect_eq(waitpid(-1, nullptr, WNOHANG), -1);
  services_close(&lent);
}
