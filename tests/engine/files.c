#include <unistd.h>

#include "engine/fixture.h"
#include "support/process.h"

TestSuite(files, .init = open_subject, .fini = close_subject);

#define TRIANGLE "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"

Test(files, a_model_looks_as_it_does_in_the_program) {
  process_result run = PINHOLE(BUNNY, "--size", "80x60", "--samples", "4", "--shadow", "-o",
                               scratch_path("a.ppm").text);
  cr_assert_eq(run.status, 0, "%s", run.err);
  process_result_free(&run);
  size_t size, differing = 0;
  char *file = read_whole_file(scratch_path("a.ppm").text, &size);
  OK(ph_scene_add_file(subject, BUNNY, &error) && ph_scene_set(subject, "samples", "4", &error) &&
     ph_scene_set(subject, "shadow", "yes", &error));
  render();
  const char *theirs = file + size - 3 * WIDTH * HEIGHT;
  for (int i = 0; i < WIDTH * HEIGHT; i++)
    differing += memcmp(&seen.color[i / WIDTH][i % WIDTH], theirs + 3 * i, 3) != 0;
  cr_expect_eq(differing, 0);
  free(file);
}

Test(files, warnings_wait_and_are_printable) {
  OK(ph_scene_add_file(subject, scratch_text("\x1b.obj", "mtllib gone.mtl\n" TRIANGLE).text,
                       &error));
  const char *warning = ph_scene_next_warning(subject);
  cr_expect(warning && strstr(warning, "\\x1b.obj:1:") && strstr(warning, "gone.mtl"), "%s",
            warning);
  cr_expect_null(ph_scene_next_warning(subject));
}

Test(files, one_that_has_changed_is_read_again) {
  OK(ph_scene_add_file(subject, scratch_text("a.obj", TRIANGLE).text, &error));
  OK(ph_scene_add_file(subject, scratch_text("a.obj", TRIANGLE "v 9 0 0\nf 1 3 4\n").text, &error));
  double low[3], high[3];
  OK(ph_scene_bounds(subject, low, high, &error));
  cr_expect_eq(high[0], 9);
  OK(ph_scene_remove_last(subject, &error) && ph_scene_bounds(subject, low, high, &error));
  cr_expect_eq(high[0], 1);
}

#ifdef HAVE_INIH
Test(files, a_scene_brings_its_cameras_and_needs_its_files_no_longer) {
  file_path model = scratch_text("a.obj", TRIANGLE);
  file_path file = scratch_text("a.ini", "[object]\nshape = box\n[object]\nmodel = a.obj\n"
                                         "[camera near]\neye = 0, 0, 3\ntarget = 0, 0, 0\n"
                                         "[camera far]\neye = 0, 0, 9\ntarget = 0, 0, 0\n"
                                         "viewport = 0, 0, 0.2, 0.2\n");
  ph_scene_confine(subject);
  OK(ph_scene_add_file(subject, file.text, &error));
  cr_assert_eq(unlink(model.text), 0);
  render();
  cr_expect_float_eq(seen.depth[32][38], 2.5, 1e-5);
  cr_expect_float_eq(seen.depth[54][7], 8.5, 1e-5);
  OK(ph_scene_set(subject, "camera", "far", &error));
  add_square((ph_vec3){-1, 0, 0}, 0.3F);
  render();
  cr_expect_float_eq(seen.depth[32][38], 8.5, 1e-5);
  cr_expect_eq(seen.objects[30][30], 2);
  REFUSED(ph_scene_set(subject, "camera", "farr", &error), PH_CAUSE_ARGUMENT, "did you mean 'far'");
  REFUSED(ph_scene_add_file(subject, file.text, &error), PH_CAUSE_ARGUMENT, "before anything else");
  OK(ph_scene_remove_last(subject, &error));
  REFUSED(ph_scene_remove_last(subject, &error), PH_CAUSE_ARGUMENT, "no object");
}

Test(files, a_bad_scene_names_its_line_and_adds_nothing) {
  file_path file = scratch_text("a.ini", "[object]\nshape = box\n[object]\nmodel = gone.obj\n");
  REFUSED(ph_scene_add_file(subject, file.text, &error), PH_CAUSE_FILE, "a.ini:4: ");
  ph_scene_confine(subject);
  file = scratch_text("a.ini", "[object]\nmodel = " BUNNY "\n");
  REFUSED(ph_scene_add_file(subject, file.text, &error), PH_CAUSE_FILE, "confined");
  cr_expect_eq(ph_scene_object_count(subject), 0);
}
#endif
