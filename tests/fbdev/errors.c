/* A device that is no use is named, with what to do. None of these reaches a real framebuffer. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "support/files.h"
#include "support/process.h"

static void expect_failure(process_result result, const char *first, const char *second) {
  cr_expect_eq(result.status, 1);
  cr_expect(strstr(result.err, first) && strstr(result.err, second), "%s", result.err);
  process_result_free(&result);
}

Test(errors, the_setting_comes_before_the_variable) {
  setenv("FRAMEBUFFER", scratch_path("absent").text, true);
  expect_failure(PINHOLE("--output", "fbdev"), "absent: cannot open", "--set device=");

  file_path plain = scratch_text("plain", "kept");
  char setting[PATH_MAX + 16];
  snprintf(setting, sizeof setting, "device=%s", plain.text);
  expect_failure(PINHOLE("--output", "fbdev", "--set", setting), "plain: ", "not a framebuffer");
  char *contents = read_whole_file(plain.text, nullptr);
  cr_assert_str_eq(contents, "kept");
  free(contents);

  expect_failure(PINHOLE("--output", "fbdev", "--set", "status=maybe"), "maybe", "yes or no");
  expect_failure(PINHOLE("--output", "fbdev", "-o", plain.text), "no file", "--set device=");
}
