#include "import/loading.h"

#define CORNERS "0 0 0\n1 0 0\n0 1 0\n"

Test(off, every_form_of_the_header_gives_the_same_triangle) {
  mesh clean = load_text("a.obj", THREE_VERTICES "f 1 2 3\n");
  const char *every_attribute = "STCNOFF\n3 1 0\n0 0 0 0 0 1 9 9 9 9 0 0\n1 0 0 0 0 1 9 9 9 9 0 0\n"
                                "0 1 0 0 0 1 9 9 9 9 0 0\n3 0 1 2\n";
  const char *forms[] = {"OFF\n3 1 0\n" CORNERS "3 0 1 2",
                         "# Made by hand\n\nOFF # the keyword\n\n3 1\n" CORNERS
                         "\n3 0 1 2 7 # a colour's index\n",
                         "OFF3 1 0\n" CORNERS "3 0 1 2\n",
                         "3 1 3\n" CORNERS "3 0 1 2\n",
                         "nOFF\n3\n3 1 0\n" CORNERS "3 0 1 2\n",
                         "4OFF\n3 1 0\n0 0 0 1\n2 0 0 2\n0 4 0 4\n3 0 1 2\n",
                         every_attribute};
  for (size_t i = 0; i < COUNT(forms); i++) {
    expect_twins(&clean, load_text("a.off", forms[i]), forms[i]);
    cr_expect_str_empty(warnings);
  }
  mesh_free(&clean);
}

Test(off, colours_follow_the_normal_and_run_to_1_or_255) {
  mesh shape = load_text(
      "a.off",
      "CNOFF\n3 1 0\n0 0 0 0 1 1 1 0.4 0 1\n1 0 0 0 1 1 0 0 0 1\n0 1 0 0 1 1 0 0 0 1\n3 0 1 2\n");
  cr_expect_arr_eq(&shape.colors[shape.triangles[0].a], &((ph_rgba8){255, 102, 0, 255}), 4);
  cr_expect_float_eq(shape.normals[0].y, sqrt(0.5), 1e-6);
  mesh_free(&shape);
  shape = load_text("a.off", "OFF\n3 3 0\n" CORNERS "3 0 1 2 0 255 0 255\n2 0 1 0 0 255\n1 2\n");
  cr_expect(is_near(material_of(&shape, 0).color, (ph_vec3){0, 1, 0}, 0));
  cr_assert(shape.points.point_count == 1 && shape.points.segment_count == 1);
  cr_expect(shape.points.colors[0].a == 0 && shape.points.colors[1].b == 255);
  mesh_free(&shape);
}

Test(off, a_broken_file_names_its_line) {
  const char *cases[][2] = {
      {"OFF\n", "it ends before the count of vertices"},
      {"OFF BINARY\n", "binary OFF is not read"},
      {"OFF\n4 0 0\n" CORNERS, "vertex 4 is missing, and line 2 counts 4"},
      {"OFF\n3 2 0\n" CORNERS "3 0 1 2\n", "face 2 is missing"},
      {"OFF\n3 2 0\n" CORNERS "4 0 1 2\n3 0 1 2\n", ":6: a face counts 4 vertices, but has 3"},
      {"OFF\n3 1 0\n" CORNERS "3 0 1 3\n", ":6: vertex index 3 is out of range"},
      {"OFF\n353535235358 6 0\n", ":2: the count of vertices is 353535235358, and the limit"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text("a.off", cases[i][0]);
    expect_load_failure(path.text, cases[i][1]);
  }
}
