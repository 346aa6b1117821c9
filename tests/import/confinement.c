/* --confine, on files that the test lays out in its own scratch folder. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "import/images.h"
#include "import/loading.h"
#include "import/packing.h"
#include "support/refusal.h"

static void link_to(const char *target, const char *name) {
  file_path path = scratch_path(name);
  cr_assert_eq(symlink(target, path.text), 0);
}

static void lay_out(void) {
  const char *folders[] = {"upload", "upload/maps", "upload-2"};
  for (size_t i = 0; i < COUNT(folders); i++) {
    file_path folder = scratch_path(folders[i]);
    cr_assert_eq(mkdir(folder.text, 0700), 0);
  }
  scratch_text("outside.mtl", "newmtl a\nKd 1 0 0\n");
  scratch_text("upload-2/next-door.mtl", "newmtl a\nKd 1 0 0\n");
  scratch_text("upload/maps/inside.mtl", "newmtl a\nKd 1 0 0\n");
  link_to("../outside.mtl", "upload/file-link.mtl");
  link_to("..", "upload/folder-link");
  link_to("maps/inside.mtl", "upload/inner-link.mtl");
  link_to("upload", "alias");
}

TestSuite(confinement, .init = lay_out);

static bool finds(const char *model, const char *library, bool is_confined) {
  char text[PATH_MAX + 64];
  snprintf(text, sizeof text, "mtllib %s\nusemtl a\n" THREE_VERTICES "f 1 2 3\n", library);
  file_path path = strstr(model, ".gz") ? scratch_packed(model, gzip_of(text, strlen(text)))
                                        : scratch_text(model, text);
  services lent = test_services();
  lent.confines_files = is_confined;
  mesh loaded;
  failure why;
  cr_assert(mesh_load(&loaded, path.text, &lent, &why), "%s", why.text);
  bool found = loaded.material_count > 0;
  if (!found) expect_warning("cannot read the material library");
  mesh_free(&loaded);
  services_close(&lent);
  return found;
}

Test(confinement, a_model_reads_what_is_under_its_folder_and_nothing_else) {
  file_path far = scratch_path("outside.mtl"), near = scratch_path("upload/maps/inside.mtl");
  const char *models[] = {"upload/m.obj", "alias/m.obj", "upload/m.obj.gz"};
  const char *outside[] = {"../outside.mtl",
                           "..\\OUTSIDE.mtl",
                           "maps/../../outside.mtl",
                           far.text,
                           "../upload-2/next-door.mtl",
                           "file-link.mtl",
                           "folder-link/outside.mtl"};
  const char *inside[] = {"maps/inside.mtl", "../upload/maps/inside.mtl", near.text,
                          "inner-link.mtl"};
  for (size_t m = 0; m < COUNT(models); m++) {
    for (size_t i = 0; i < COUNT(outside); i++)
      cr_expect(finds(models[m], outside[i], false) && !finds(models[m], outside[i], true), "%s",
                outside[i]);
    for (size_t i = 0; i < COUNT(inside); i++)
      cr_expect(finds(models[m], inside[i], true), "%s", inside[i]);
  }
}

#define SMALL "--output", "null", "--size", "8x8", "--frames", "1"

Test(confinement, a_model_from_standard_input_reads_nothing) {
  file_path library = scratch_path("upload/maps/inside.mtl");
  char text[PATH_MAX + 64];
  snprintf(text, sizeof text, "mtllib %s\nusemtl a\n" THREE_VERTICES "f 1 2 3\n", library.text);
  file_path path = scratch_text("upload/m.obj", text);
  process_result run =
      run_pinhole(path.text, (const char *const[]){"-", "--confine", SMALL, nullptr});
  cr_expect(run.status == 0 && strstr(run.err, "cannot read the material library"), "%s", run.err);
  process_result_free(&run);
}

Test(confinement, so_is_a_scene) {
  scratch_text("outside.obj", THREE_VERTICES "f 1 2 3\n");
  quartered_png("outside.png");
  const char *keys[] = {"model = ../outside.obj", "shape = box\ntexture = folder-link/outside.png"};
  for (size_t i = 0; i < COUNT(keys); i++) {
    char text[256];
    snprintf(text, sizeof text, "[scene]\nversion = 1\n[object a]\n%s\n", keys[i]);
    file_path path = scratch_text("upload/s.ini", text);
    process_result run = PINHOLE(path.text, SMALL);
    cr_expect_eq(run.status, 0, "%s", run.err);
    process_result_free(&run);
    expect_refusal(PINHOLE(path.text, "--confine", SMALL), 1,
                   "no such file under the scene's folder");
  }
}
