/* What was written against a release keeps working. Nothing in kept/ may change to pass these. */
#include <stdlib.h>
#include <string.h>

#include "adoption/user.h"
#include "support/picture.h"

TestSuite(kept, .init = user_arrives);

#define COMPARE_ABI                                                                                \
  "compare() { \"$TREE/tests/adoption/record-abi\" \"$1\" now.xml || exit 1\n"                     \
  "  abidiff --no-added-syms \"$KEPT/abi.xml\" now.xml &&\n"                                       \
  "  abidiff --no-added-syms \"$KEPT/0.2/abi.xml\" now.xml; }\n"

Test(kept, abi_and_signatures) { expect_script(COMPARE_ABI "compare \"$TREE/include\"", nullptr); }

Test(kept, abi_check_notices_a_break) {
  expect_script(COMPARE_ABI
                "for change in 's/^  size_t stride;/  int added[3]; &/' \\\n"
                "  's/PH_CULL_BACK, PH_CULL_FRONT/PH_CULL_FRONT, PH_CULL_BACK/' \\\n"
                "  's/ph_view_hides(/ph_view_hides(int added, /'; do\n"
                "  cp -R \"$TREE/include/pinhole\" . && sed -i \"$change\" pinhole/plugin/hsr.h\n"
                "  if compare .; then exit 1; fi\n"
                "done",
                "ph_view_hides");
}

Test(kept, abi_check_notices_a_break_of_the_engine) {
  expect_script(COMPARE_ABI "cp -R \"$TREE/include/pinhole\" .\n"
                            "sed -i 's/^  float \\*depth;/  int added[3]; &/' pinhole/engine.h\n"
                            "if compare .; then exit 1; fi",
                "ph_images");
}

Test(kept, engine_client) {
  expect_script(
      "cd \"$TREE\" && library=$(realpath \"$BUILT/library\") && cd \"$OLDPWD\"\n"
      "cc -std=c99 -Wall -Wextra -Werror -I\"$TREE/include\" \"$KEPT/0.2/engine_client.c\" \\\n"
      "  -L\"$library\" -Wl,-rpath,\"$library\" -lpinhole -lm\n"
      "./a.out \"$KEPT/0.2/scene.ini\"",
      "every promise holds");
}

Test(kept, plugin) {
  expect_script("cc -O1 -shared -fPIC \"$KEPT/plugin.c\" -o kept.so", nullptr);
#define VIEW "model.obj", "--shadow", "--mirror", "--size", "64x48"
  picture theirs = LEVELS(VIEW, "--hsr", "./kept.so"), ours = LEVELS(VIEW);
  cr_expect_gt(fraction_alike(theirs, ours, 2), 0.995);
  picture_free(&theirs);
  picture_free(&ours);
}

#define KEPT TREE "/tests/adoption/kept/"

static void expect_same_look(const char *scene, const char *drawn, size_t one_change_in) {
  picture now = LEVELS(scene, "--size", "96x64");
  size_t size, count = (size_t)3 * 96 * 64, changed = 0;
  char *then = read_whole_file(drawn, &size);
  cr_assert(then && size > count);
  for (size_t i = 0; i < count; i++)
    changed += abs((int)now.values[i] - (unsigned char)then[size - count + i]) > 8;
  cr_expect_lt(changed, count / one_change_in, "%zu values have changed", changed);
  picture_free(&now);
  free(then);
}

/* 0.1 shaded each sample. Shading each pixel once moves the rim of a highlight or a texel. */
Test(kept, scene_of_version_1) { expect_same_look(KEPT "scene.ini", KEPT "scene.ppm", 100); }
Test(kept, scene_of_version_2) {
  expect_same_look(KEPT "0.2/scene.ini", KEPT "0.2/scene.ppm", 200);
}
