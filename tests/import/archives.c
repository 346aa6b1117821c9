/* Models inside gzip and zip files, and formats that are only named. */
#include <string.h>

#include "import/loading.h"
#include "import/packing.h"

#define TRIANGLE THREE_VERTICES "f 1 2 3\n"
#define PAINTED(library) "mtllib " library "\nusemtl a\n" TRIANGLE
#define RED_PAINT "newmtl a\nKd 1 0 0\n"
#define BLUE_PAINT "newmtl a\nKd 0 0 1\n"

static ph_bytes gzip_text(const char *text) { return gzip_of(text, strlen(text)); }

static void expect_red(file_path path) {
  mesh loaded = load_path(path.text);
  cr_expect(is_near(material_of(&loaded, 0).color, (ph_vec3){1, 0, 0}, 0));
  mesh_free(&loaded);
}

Test(archives, a_gzip_file_has_the_neighbours_of_its_archive) {
  scratch_text("paint.mtl", RED_PAINT);
  const char *names[] = {"m.obj.gz", "M.OBJ.GZ", "no-suffix", "misnamed.stl"};
  for (size_t i = 0; i < COUNT(names); i++)
    expect_red(scratch_packed(names[i], gzip_text(PAINTED("paint.mtl"))));
}

Test(archives, gzip_files_may_be_joined_but_not_cut_or_damaged) {
  ph_bytes first = gzip_text(THREE_VERTICES), second = gzip_text("f 1 2 3\n");
  uint8_t joined[256];
  memcpy(mempcpy(joined, first.data, first.size), second.data, second.size);
  file_path path = scratch_bytes("m.obj.gz", joined, first.size + second.size);
  mesh loaded = load_path(path.text);
  cr_expect_eq(loaded.triangle_count, 1);
  scratch_bytes("m.obj.gz", joined, first.size - 1);
  expect_load_failure(path.text, "the file is truncated");
  joined[first.size - 6] ^= 1;
  scratch_bytes("m.obj.gz", joined, first.size);
  expect_load_failure(path.text, "the compressed data is damaged");
  mesh_free(&loaded);
  free((void *)first.data);
  free((void *)second.data);
}

Test(archives, a_model_in_a_zip_finds_the_member_that_its_path_agrees_with) {
  expect_red(ZIP("a.zip", {"x/m.obj", PAINTED("..\\y\\Paint.mtl")}, {"x/paint.mtl", BLUE_PAINT},
                 {"z/y/paint.mtl", BLUE_PAINT}, {"y/paint.mtl", RED_PAINT}));
  expect_red(
      ZIP("a.zip", {"m.obj", PAINTED("C:\\work\\paint.mtl")}, {"maps/paint.mtl", RED_PAINT}));
  ph_bytes inner = ZIP_OF({"m.obj", PAINTED("paint.mtl")});
  expect_red(
      ZIP("a.zip", {"source/m.zip", inner.data, inner.size}, {"textures/paint.mtl", RED_PAINT}));
  free((void *)inner.data);
  cr_expect_str_empty(warnings);
}

Test(archives, a_model_in_a_zip_reads_nothing_from_the_disk) {
  scratch_text("paint.mtl", RED_PAINT);
  file_path path = ZIP("a.zip", {"m.obj", PAINTED("paint.mtl")});
  mesh loaded = load_path(path.text);
  expect_warning("a.zip/m.obj:1: cannot read the material library");
  mesh_free(&loaded);
}

Test(archives, of_several_models_the_largest_is_drawn_with_a_warning) {
  file_path path =
      ZIP("a.zip", {"a.obj", TRIANGLE}, {"b.obj", TRIANGLE "f 3 2 1\n"}, {"b.stl", "solid"},
          {"__MACOSX/._b.obj", TRIANGLE TRIANGLE TRIANGLE}, {"readme.txt", "Hello"});
  mesh loaded = load_path(path.text);
  cr_expect_eq(loaded.triangle_count, 2);
  expect_warning("a.zip/b.obj: only this is drawn, of the 2 models");
  mesh_free(&loaded);
}

Test(archives, a_failure_names_the_member) {
  file_path path = ZIP("a.zip", {"x/m.obj", THREE_VERTICES "f 1 2 4\n"});
  expect_load_failure(path.text, "a.zip/x/m.obj:4: vertex index 4");
  path = ZIP("a.zip", {"a.png", "?"}, {"readme.txt", "Hello"});
  expect_load_failure(path.text, "holds no model");
  path = ZIP("a.zip", {"a.step", "?"}, {"readme.txt", "Hello"});
  expect_load_failure(path.text, "a.zip/a.step: STEP is not read");
  path = scratch_text("a.zip", "PK\3\4 and then the download stopped");
  expect_load_failure(path.text, "the archive is truncated");
}

Test(archives, a_format_that_is_not_read_is_named_by_its_content_or_its_suffix) {
  const char *cases[][3] = {{"a.obj", "ISO-10303-21;\nHEADER;", "STEP is not read"},
                            {"a", "#usda 1.0\n", "USD is not read"},
                            {"a.USDC", "?", "USD is not read"},
                            {"a.bin", "LASF", "LAS is not read"},
                            {"a.ktx2", "\xABKTX 20\xBB", "KTX2"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text(cases[i][0], cases[i][1]);
    expect_load_failure(path.text, cases[i][2]);
  }
}
