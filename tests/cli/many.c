/* Several models, or a folder, drawn to files. */
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/refusal.h"
#include "support/solids.h"

static void enter_scratch(void) {
  cr_assert(chdir(scratch_path("").text) == 0 && mkdir("in", 0777) == 0);
}

TestSuite(many, .init = enter_scratch);

static void add_model(const char *name, double width) {
  boxes_file(name, (test_place){0}, &(test_box){.low = {0, 0, 0}, .high = {width, 1, 1}}, 1);
}

static void expect_picture_of(const char *picture, const char *model) {
  process_result alone = PINHOLE(model, "--size", "32", "-o", "-");
  size_t size;
  char *bytes = read_whole_file(picture, &size);
  cr_expect(bytes && size == alone.out_size && memcmp(bytes, alone.out, size) == 0, "%s", picture);
  free(bytes);
  process_result_free(&alone);
}

Test(many, a_batch_goes_on_past_a_bad_file) {
  add_model("in/a.b.obj", 1);
  add_model("in/z %s.OBJ", 3);
  scratch_text("in/broken.obj", "v 0 0 0\nf 1 2 3\n");
  scratch_text("in/empty.stl", "");
  process_result run = PINHOLE("in", "missing.ply", "--size", "32", "-o", "out/new/%n.png");
  cr_expect_eq(run.status, 1);
  cr_expect(strstr(run.err, "in/broken.obj:2: ") && strstr(run.err, "in/empty.stl: ") &&
                strstr(run.err, "missing.ply: ") && strstr(run.err, "3 of 5 files failed"),
            "%s", run.err);
  process_result_free(&run);
  expect_picture_of("out/new/a.b.png", "in/a.b.obj");
  expect_picture_of("out/new/z %s.png", "in/z %s.OBJ");
  cr_expect_neq(access("out/new/broken.png", F_OK), 0);
}

Test(many, a_folder_gives_its_models_in_natural_order_and_nothing_else) {
  static const char *const names[] = {"in/part10.obj", "in/Part2.obj", "in/part1.obj",
                                      "in/.hidden.obj", "in/notes.txt"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) add_model(names[i], 1);
  scratch_text("in/part1.mtl", "newmtl a\n");
  cr_assert_eq(mkdir("in/folder.obj", 0777), 0);
  char script[PATH_MAX + 128];
  snprintf(script, sizeof script, "gzip in/part10.obj; '%s' in/ --info --json | cut -d'\"' -f4",
           built_path("pinhole").text);
  process_result run = run_script(script);
  cr_expect_str_eq(run.out, "in/part1.obj\nin/Part2.obj\nin/part10.obj.gz\n", "%s%s", run.out,
                   run.err);
  process_result_free(&run);
  expect_refusal(PINHOLE("in/folder.obj"), 1, "there is no model in this folder");
}

Test(many, no_picture_replaces_another_models) {
  add_model("a.obj", 1);
  add_model("in/a.obj", 3);
  expect_refusal(PINHOLE("a.obj", "in", "-o", "one.png"), 2, "put %n in the name");
  process_result run = PINHOLE("a.obj", "in", "--size", "32", "-o", "%n.png");
  cr_expect(run.status == 1 &&
                strstr(run.err, "in/a.obj: not drawn, since a.png is the picture of a.obj"),
            "%s", run.err);
  process_result_free(&run);
  expect_picture_of("a.png", "a.obj");
}

Test(many, each_model_gets_its_own_numbered_frames) {
  add_model("in/a.obj", 1);
  add_model("in/b.obj", 3);
  process_result run =
      PINHOLE("in", "--size", "32", "--frames", "2", "--spin", "9", "-o", "%n/%d.png");
  cr_expect(run.status == 0 && !run.err[0], "%s", run.err);
  process_result_free(&run);
  expect_picture_of("b/1.png", "in/b.obj");
  cr_expect(access("a/2.png", F_OK) == 0 && access("b/3.png", F_OK) != 0);
}

Test(many, a_head_writes_a_frame_for_each_line) {
  char script[PATH_MAX + 512];
  snprintf(script, sizeof script,
           "cd in; pinhole() { '%s' --size 32 \"$@\"; }\n"
           "printf '0 0 5\\n# a note\\n3 1 4\\n1 1 6' | pinhole --head - -o a.png\n"
           "printf '# a note\\n3 1 4\\n' > ../one; pinhole --head ../one -o b.png\n"
           "pinhole --head ../one -o c%%d.png; cmp a-0002.png b.png; ls",
           built_path("pinhole").text);
  process_result run = run_script(script);
  cr_expect_str_eq(run.out, "a-0001.png\na-0002.png\na-0003.png\nb.png\nc1.png\n", "%s%s", run.out,
                   run.err);
  process_result_free(&run);
}
