#include <criterion/criterion.h>

#include "check/hsr_rules.h"
#include "engine/plugins/loader.h"
#include "support/plugin_files.h"

Test(rules, a_wrong_picture_is_told_from_the_right_one) {
  plugin mirrored;
  failure why;
  file_path path = overwrite_with("a.so", faulty_plugin("hsr", "mirrored"));
  cr_assert(plugin_load(&mirrored, path.text, PH_PLUGIN_HSR, &why), "%s", why.text);
  cr_expect_not(check_nearest(mirrored.descriptor->functions, &why));
  cr_expect(strstr(why.text, "pixels are wrong"), "%s", why.text);
  plugin_unload(&mirrored);
}
