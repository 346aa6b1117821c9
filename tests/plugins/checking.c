/* --check-plugin passes the project's plugins, and names each fault of others. */
#include "support/plugin_files.h"
#include "support/refusal.h"

#define PATIENT "--check-timeout", "600"

static const char PYRAMID[] = SOURCE_FOLDER "/plugins/template/pyramid.tri";

static void prepare(void) { setenv("FRAMEBUFFER", scratch_path("no-framebuffer").text, true); }

TestSuite(checking, .init = prepare);

static void expect_lines(process_result run, int status, const char *const *lines) {
  cr_expect_eq(run.status, status, "%s%s", run.out, run.err);
  for (; *lines; lines++) cr_expect(strstr(run.out, *lines), "no '%s' in:\n%s", *lines, run.out);
  cr_expect(!strchr(run.out, '\033'));
  process_result_free(&run);
}

#define EXPECT(run, status, ...)                                                                   \
  expect_lines(run, status, (const char *const[]){__VA_ARGS__, nullptr})

static process_result check_faulty(const char *kind, const char *faults) {
  file_path path = overwrite_with("faulty.so", faulty_plugin(kind, faults));
  return PINHOLE("--check-plugin", path.text, PATIENT, PYRAMID);
}

/* The backends meet the same rules in the hsr suite. */
Test(checking, the_projects_outputs_and_importers_pass) {
  static const char *const whole[] = {"ascii", "chafa", "obj", "stl", "ply"};
  for (size_t i = 0; i < sizeof whole / sizeof *whole; i++)
    EXPECT(PINHOLE("--check-plugin", whole[i], PATIENT), 0, " 0 failed, 0 skipped");
  EXPECT(PINHOLE("--check-plugin", "image", PATIENT), 0, "7 passed, 0 failed");
  EXPECT(PINHOLE("--check-plugin", "null", PATIENT), 0, "7 passed, 0 failed");
  EXPECT(PINHOLE("--check-plugin", "png", PATIENT), 0, "skip  the sample", "add a file");
  file_path sample = scratch_path("sample.png");
  EXPECT(PINHOLE("-o", sample.text, "--size", "16x16"), 0, "");
  EXPECT(PINHOLE("--check-plugin", "png", sample.text, PATIENT), 0, " 0 failed, 0 skipped");
}

Test(checking, an_output_without_its_device_says_so) {
  EXPECT(PINHOLE("--check-plugin", "fbdev", PATIENT), 1, "no-framebuffer: cannot open",
         "it does not open here");
}

#ifdef __GLIBC__
#define STATUS_3 ", with status 3"
#else
#define STATUS_3 ""
#endif

Test(checking, each_fault_of_a_backend_fails_its_own_case) {
  EXPECT(check_faulty("hsr", "various"), 1,
         "FAIL  no triangles give an empty picture\n      it crashed: Segmentation fault\n",
         ("FAIL  hidden parts are left out\n      it ended the process" STATUS_3 "\n"),
         "FAIL  culled faces are left out\n",
         "FAIL  each pixel of a region is put once\n      it printed", "> \\x1b[2Jdebugging\n",
         "ok    a closed surface has no cracks\n",
         "hsr plugin various: 12 passed, 4 failed, 0 skipped\n");
}

Test(checking, a_backend_that_hangs_is_given_up_on) {
  EXPECT(PINHOLE("--check-plugin", built_path("fixtures/endless.so").text, "--check-timeout", "2"),
         1, "it hung", "too many cases have hung", "2 failed");
}

Test(checking, faults_of_an_output) {
  EXPECT(check_faulty("output", "mute-leaks-thread-watched-raw"), 1,
         "FAIL  unknown settings are ignored\n      open failed without a message",
         "a descriptor stays open", "it left a thread running", "after close, the terminal's modes",
         "after suspend, the", "after rescue, the", "ok    it opens");
  EXPECT(check_faulty("output", "overruns"), 1, "FAIL  it opens, takes a frame and closes\n");
}

Test(checking, faults_of_an_importer) {
  EXPECT(check_faulty("import", "greedy-deaf"), 1, "FAIL  noise", "although it was cancelled");
  EXPECT(check_faulty("import", "mute"), 1, "FAIL  a damaged sample", "without a message");
  EXPECT(check_faulty("import", "overruns"), 1, "FAIL  a damaged sample");
  EXPECT(check_faulty("import", "stray"), 1, "FAIL  the sample is read", "uses position 1000");
}

Test(checking, a_plugin_that_does_not_load) {
  expect_refusal(check_faulty("hsr", "bad-start"), 1, "while being loaded or unloaded, it crashed");
  expect_refusal(check_faulty("hsr", "bad name"), 1, "1 to 31 letters");
  expect_refusal(PINHOLE("--check-plugin", built_path("fixtures/future_abi.so").text), 1, "ABI");
  expect_refusal(PINHOLE("--check-plugin", "./nowhere.so"), 1, "No such file");
  expect_refusal(PINHOLE("--check-plugin"), 2, "missing");
}
