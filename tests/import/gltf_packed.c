/* What the optimisers write draws what they were given. */
#include "import/gltf_file.h"
#include "support/picture.h"
#include "support/process.h"

#define GLTF_MODELS ASSIMP_MODELS "/glTF2/"
#define ENGINE GLTF_MODELS "2CylinderEngine-glTF-Binary/2CylinderEngine.glb"

static void expect_one_picture(const char *original, const char *packed, const char *label) {
#define VIEW "--size", "96x96", "--samples", "1"
  picture before = LEVELS(original, VIEW), after = LEVELS(packed, VIEW);
  cr_expect_gt(fraction_alike(before, after, 12), 0.99, "%s, %s", original, label);
  size_t drawn = 0;
  for (int i = 0; i < 3 * 96 * 96; i += 3) drawn += before.values[i] != before.values[0];
  cr_expect_gt(drawn, 96 * 96 / 20);
  picture_free(&before);
  picture_free(&after);
}

Test(gltf, gltfpacks_output_draws_as_its_input) {
  const char *cases[][2] = {{GLTF_MODELS "BoxTextured-glTF-Binary/BoxTextured.glb", ""},
                            {GLTF_MODELS "BoxTextured-glTF-Binary/BoxTextured.glb", "-cc"},
                            {GLTF_MODELS "simple_skin/simple_skin.gltf", "-cc"},
                            {ENGINE, "-cc -mi"}};
  file_path packed = scratch_path("packed.glb");
  for (size_t i = 0; i < COUNT(cases); i++) {
    char script[2 * PATH_MAX];
    snprintf(script, sizeof script, "gltfpack -i %s -o %s %s", cases[i][0], packed.text,
             cases[i][1]);
    process_result run = run_script(script);
    cr_assert_eq(run.status, 0, "%s", run.err);
    process_result_free(&run);
    expect_one_picture(cases[i][0], packed.text, cases[i][1]);
  }
}

Test(gltf, draco_draws_as_its_input) {
  expect_one_picture(ENGINE, GLTF_MODELS "draco/2CylinderEngine.gltf", "Draco");
}
