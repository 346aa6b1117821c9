/* What was written against version 0.1 keeps working. Nothing in kept/ may change to pass these. */
#include <stdlib.h>
#include <string.h>

#include "adoption/user.h"
#include "support/picture.h"

TestSuite(kept, .init = user_arrives);

#define COMPARE_ABI                                                                                \
  "compare() { \"$TREE/tests/adoption/record-abi\" \"$1\" now.xml || exit 1\n"                     \
  "  abidiff --no-added-syms \"$KEPT/abi.xml\" now.xml; }\n"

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

Test(kept, plugin) {
  expect_script("cc -O1 -shared -fPIC \"$KEPT/plugin.c\" -o kept.so", nullptr);
#define VIEW "model.obj", "--shadow", "--mirror", "--size", "64x48"
  picture theirs = LEVELS(VIEW, "--hsr", "./kept.so"), ours = LEVELS(VIEW);
  cr_expect_gt(fraction_alike(theirs, ours, 2), 0.995);
  picture_free(&theirs);
  picture_free(&ours);
}

Test(kept, scene) {
  picture now = LEVELS(TREE "/tests/adoption/kept/scene.ini", "--size", "96x64");
  size_t size, count = (size_t)3 * 96 * 64, changed = 0;
  char *then = read_whole_file(TREE "/tests/adoption/kept/scene.ppm", &size);
  cr_assert(then && size > count);
  for (size_t i = 0; i < count; i++)
    changed += abs((int)now.values[i] - (unsigned char)then[size - count + i]) > 8;
  /* 0.1 shaded each sample. Shading each pixel once moves the rim of a highlight or a texel. */
  cr_expect_lt(changed, count / 100, "%zu values have changed", changed);
  picture_free(&now);
  free(then);
}
