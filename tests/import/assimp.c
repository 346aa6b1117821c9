#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "import/images.h"
#include "import/loading.h"
#include "support/process.h"

#define BOX(kind) ASSIMP_MODELS "/glTF2/BoxTextured-glTF" kind

/* The triangle of THREE_VERTICES. Its x and y are its texture coordinates too. */
static file_path gltf_file(const char *node, const char *material) {
  const float points[] = {0, 0, 0, 1, 0, 0, 0, 1, 0};
  scratch_bytes("my points.bin", points, sizeof points);
  char text[2048];
  snprintf(text, sizeof text,
           "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}],\n"
           "'nodes': [{'mesh': 0 %s}], 'materials': [{%s}],\n"
           "'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1},"
           " 'material': 0}]}],\n"
           "'textures': [{'source': 0}], 'images': [{'uri': 'my%%20paint.png'}],\n"
           "'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},"
           " {'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC2'}],\n"
           "'bufferViews': [{'buffer': 0, 'byteLength': 36, 'byteStride': 12}],\n"
           "'buffers': [{'uri': 'my%%20points.bin', 'byteLength': 36}]}\n",
           node, material);
  for (char *at = text; (at = strchr(at, '\''));) *at = '"';
  return scratch_text("model.gltf", text);
}

/* The dynamic linker names each library that it loads. */
static bool loads_assimp(const char *path) {
  setenv("LD_DEBUG", "files", 1);
  process_result run = PINHOLE(path, "--output", "null", "--size", "8x8", "--frames", "1");
  cr_expect_eq(run.status, 0, "%s", path);
  bool loaded = strstr(run.err, "libassimp") != NULL;
  process_result_free(&run);
  return loaded;
}

Test(assimp, is_loaded_only_when_needed) {
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/OBJ/spider.obj"));
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/STL/Spider_binary.stl"));
  cr_expect_not(loads_assimp(ASSIMP_MODELS "/PLY/cube_binary.ply"));
  cr_expect_not(loads_assimp(BOX("-Binary/BoxTextured.glb")));
  cr_expect(loads_assimp(ASSIMP_MODELS "/glTF/BoxTextured-glTF-Binary/BoxTextured.glb"));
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

Test(assimp, bad_json_names_its_line) {
  file_path path = gltf_file(",,", "");
  expect_load_failure(path.text, ":2: this is not valid JSON");
}

Test(assimp, a_texture_is_the_same_beside_the_file_or_in_it) {
  mesh beside = load_path(BOX("/BoxTextured.gltf"));
  const texture *wanted = texture_of(&beside, 0, MAP_COLOR);
  cr_assert(wanted);
  const char *paths[] = {BOX("-Binary/BoxTextured.glb"), BOX("-Embedded/BoxTextured.gltf")};
  for (size_t i = 0; i < COUNT(paths); i++) {
    mesh inside = load_path(paths[i]);
    const texture *got = texture_of(&inside, 0, MAP_COLOR);
    cr_assert(got && got->width == wanted->width && got->height == wanted->height);
    cr_expect_arr_eq(got->texels, wanted->texels, sizeof(ph_rgba8) * got->width * got->height);
    expect_twins(&beside, inside, paths[i]);
  }
  mesh_free(&beside);
}

Test(assimp, gltf_alpha_counts_as_its_mode_says) {
  const struct {
    const char *mode;
    float opacity;
    int alpha;
  } cases[] = {{"OPAQUE", 1, 255}, {"BLEND", 0.75f, 64}, {"MASK", 1, 64}};
  quartered_png("my paint.png");
  for (size_t i = 0; i < COUNT(cases); i++) {
    char text[256];
    snprintf(text, sizeof text,
             "'alphaMode': '%s', 'pbrMetallicRoughness': {'baseColorFactor': [1, 0.5, 0, 0.75],"
             " 'baseColorTexture': {'index': 0}}",
             cases[i].mode);
    file_path path = gltf_file("", text);
    mesh painted = load_path(path.text);
    mesh_material material = material_of(&painted, 0);
    cr_expect(is_near(material.color, (ph_vec3){1, 0.5f, 0}, 0));
    cr_expect_eq(material.opacity, cases[i].opacity, "%s", cases[i].mode);
    cr_expect_eq(material.alpha_mode == PH_ALPHA_MASK, i == 2);
    cr_assert(texture_of(&painted, 0, MAP_COLOR), "%s", warnings);
    cr_expect_eq(texture_of(&painted, 0, MAP_COLOR)->texels[QUARTERED_SIDE * QUARTERED_SIDE - 1].a,
                 cases[i].alpha);
    /* In glTF, v runs down from the top. */
    cr_expect_eq(painted.texcoords[painted.triangles[0].a].y, 1);
    mesh_free(&painted);
  }
}

Test(assimp, a_node_far_away_keeps_its_detail_and_a_mirror_its_outside) {
  file_path path = gltf_file(", 'translation': [5000000, 0, 0], 'scale': [-0.01, 0.01, 0.01]", "");
  mesh far = load_path(path.text);
  cr_expect_float_eq(far.origin[0] + far.scale * far.low.x, 4999999.99, 1e-6);
  cr_expect_float_eq(area_vector(&far, 0).z * far.scale * far.scale, 5e-5, 1e-9);
  mesh_free(&far);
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
  cr_expect_eq(waitpid(-1, NULL, WNOHANG), -1);
  services_close(&lent);
}
