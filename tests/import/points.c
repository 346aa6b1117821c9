/* Points and lines, from each format that has them. */
#include <string.h>

#include "import/loading.h"

static void expect_vertex(const mesh *loaded, uint32_t i, ph_vec3 at, const ph_rgba8 *color,
                          const char *label) {
  cr_assert_lt(i, point_set_vertex_count(&loaded->points), "%s", label);
  cr_expect(is_near(loaded->points.positions[i], at, 0), "the position: %s", label);
  const ph_rgba8 *colors = loaded->points.colors;
  cr_expect(color ? colors && memcmp(&colors[i], color, sizeof *color) == 0
                  : !colors || !colors[i].a,
            "the colour: %s", label);
}

static const ph_rgba8 RED = {255, 0, 0, 255}, ORANGE = {255, 102, 0, 255};

Test(points, obj_has_points_polylines_and_faces_of_two_vertices) {
  scratch_text("m.mtl", "newmtl a\nKd 1 0 0\n");
  mesh all = load_text("m.obj", THREE_VERTICES
                       "v 0 0 5\nv 9 9 9\np 1 -2\nl 1 2 3\nusemtl a\nf 3 4\nf 1 2 3\n");
  cr_expect(all.triangle_count == 1 && all.points.point_count == 2 &&
            all.points.segment_count == 3);
  expect_vertex(&all, 1, (ph_vec3){0, 0, 5}, nullptr, "a point");
  expect_vertex(&all, 5, (ph_vec3){0, 1, 0}, nullptr, "the polyline's end");
  expect_vertex(&all, 6, (ph_vec3){0, 1, 0}, &RED, "the short face");
  cr_expect(is_near(all.high, (ph_vec3){1, 1, 5}, 0));
  cr_expect_str_empty(warnings);
  mesh_free(&all);
}

Test(points, bare_obj_vertices_are_a_cloud_and_a_lost_mesh_is_told) {
  mesh cloud = load_text("m.obj", "v 0 0 0 1 0.4 0\nv 1 2 3 1 0 0\n");
  expect_vertex(&cloud, 0, (ph_vec3){0, 0, 0}, &ORANGE, "a cloud");
  cr_expect_str_empty(warnings);
  mesh_free(&cloud);
  cloud = load_text("m.obj", THREE_VERTICES "vt 0 0\n");
  expect_warning("the file ends with no faces");
  mesh_free(&cloud);
}

#define PLY(count)                                                                                 \
  "ply\nformat ascii 1.0\nelement vertex " #count                                                  \
  "\nproperty float x\nproperty float y\nproperty float z\n"

Test(points, ply_has_clouds_splats_and_edges) {
  mesh cloud = load_text("m.ply", PLY(3) "element face 0\nproperty list uchar int vertex_indices\n"
                                         "end_header\n0 0 0\nnan nan nan\n1 2 3\n");
  expect_vertex(&cloud, 1, (ph_vec3){1, 2, 3}, nullptr, "a cloud");
  expect_warning(":11: skipped 1 point that is not finite");
  mesh_free(&cloud);

  cloud = load_text("m.ply",
                    PLY(1) "property float f_dc_0\nproperty float f_dc_1\nproperty float f_dc_2\n"
                           "end_header\n0 0 0 9 -0.3545 -9\n");
  expect_vertex(&cloud, 0, (ph_vec3){0, 0, 0}, &ORANGE, "a splat");
  mesh_free(&cloud);

  mesh edges = load_text(
      "m.ply", PLY(3) "element edge 2\nproperty int vertex1\nproperty int vertex2\n"
                      "property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n"
                      "0 0 0\n1 0 0\n0 1 0\n0 1 255 0 0\n1 2 255 102 0\n");
  cr_expect_eq(edges.points.point_count, 0);
  expect_vertex(&edges, 1, (ph_vec3){1, 0, 0}, &RED, "an edge");
  expect_vertex(&edges, 2, (ph_vec3){1, 0, 0}, &ORANGE, "the next edge");
  mesh_free(&edges);
}

Test(points, assimp_passes_them_on) {
  mesh lines = load_text(
      "m.ac", "AC3Db\nMATERIAL \"a\" rgb 1 0 0 amb 0 0 0 emis 0 0 0 spec 0 0 0 shi 0 trans 0\n"
              "OBJECT world\nkids 1\nOBJECT poly\nnumvert 2\n0 0 0\n1 2 3\nnumsurf 1\n"
              "SURF 0x02\nmat 0\nrefs 2\n0 0 0\n1 0 0\nkids 0\n");
  cr_expect_eq(lines.points.segment_count, 1);
  expect_vertex(&lines, 1, (ph_vec3){1, 2, 3}, &RED, "a line");
  mesh_free(&lines);
}

Test(points, a_table_may_be_laid_out_in_many_ways) {
  const struct {
    const char *name, *text;
    const ph_rgba8 *color;
  } cases[] = {
      {"a.xyz", "0 0 0\n1.5 2 3", nullptr},
      {"a.xyz", "# A scan\r\n0\t0\t0\t0\t9\t9\r\n\r\n1.5\t2\t3\t255\t102\t0\r\n", &ORANGE},
      {"a.csv",
       "\"id\",\"X\",\"Y\",\"Z\",\"Blue\",\"Green\",\"Red\"\n1,0,0,0,0,0,0\n2,\"1.5\",2,3,0,102,"
       "255\n,,,,\n",
       &ORANGE},
      {"a.csv", "A scan\nname;x;y;z\nP1;0;0;0\nP2;1,5;2;3\n", nullptr},
      {"a.txt", "//X Y Z Nx Ny Nz\n0 0 0 0 9 9\n1.5 2 3 0 9 9\n", nullptr},
      {"a.xyz", "0, 0, 0\n1.5, 2, 3\n", nullptr},
      {"a.xyz", "0 0 0 0 0 1\n1.5 2 3 0.6 0.8 0\n", nullptr},
      {"a.xyz", "0 0 0 0.2 0.2 0.2\n1.5 2 3 1 0.4 0\n", &ORANGE},
      {"a.xyz", "0 0 0 0 0 -1 9 9 9\n1.5 2 3 0.6 0.8 0 255 102 0\n", &ORANGE},
      {"a.xyz", "0 0 0 9 9 9 255\n1.5 2 3 255 102 0 255\n", &ORANGE},
      {"a.xyz", "0 0 0 0 0 999\n1.5 2 3 65535 26214 0\n", &ORANGE},
      {"a.pts", "1\n0 0 0 -512 9 9 9\n1\n1.5 2 3 77 255 102 0\n", &ORANGE},
      {"no-suffix", "0 0 0\n1.5 2 3\n", nullptr},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    mesh cloud = load_text(cases[i].name, cases[i].text);
    cr_expect_eq(cloud.points.point_count, 2, "%s", cases[i].text);
    expect_vertex(&cloud, 1, (ph_vec3){1.5f, 2, 3}, cases[i].color, cases[i].text);
    mesh_free(&cloud);
  }
}

Test(points, a_survey_keeps_its_detail) {
  mesh cloud = load_text("a.xyz", "512345.001 5412345.002 100\n512345.011 5412345.012 100\n");
  cr_expect_float_eq(cloud.origin[1] + cloud.scale * cloud.points.positions[1].y, 5412345.012,
                     1e-7);
  cr_expect(is_near(cloud.up, (ph_vec3){0, 0, 1}, 0));
  mesh_free(&cloud);
}

Test(points, a_broken_table_names_its_line) {
  const char *cases[][2] = {
      {"0 0 0\n1 2\n3 4 5\n", ":2: a point needs 3 values, but the line ends after 2"},
      {"x y z\nn/a 0 0\n1 2 3\n", ":2: 'n/a' is not a number"},
      {"0 0 0\n1 two 3\n", ":2: 'two' is not a number"},
      {"0.5 0 0\n1,5 2 3\n", ":2: a number has a decimal comma"},
      {"2\nwater\nO 0 0 0\nH 1 0 0\n", "the XYZ format of molecules"},
      {"Nothing here\n", "no line starts with three numbers"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text("a.xyz", cases[i][0]);
    expect_load_failure(path.text, cases[i][1]);
  }
}

Test(points, those_from_a_plugin_are_not_trusted) {
  const ph_vec3 positions[] = {{0, 0, 0}, {NAN, 0, 0}};
  const ph_points_and_lines cases[] = {
      {positions, nullptr, 1, 2, 0, nullptr, nullptr},
      {positions, nullptr, 2, 2, 0, nullptr, nullptr},
      {positions, nullptr, 1, 1, 0, (const uint32_t[]){7}, nullptr},
      {positions, nullptr, 1, 0, 1, nullptr, (const ph_line_ends[]){{0, 1}}},
      {positions, nullptr, 1, 0, 1, nullptr, nullptr},
      {nullptr, nullptr, 1, 1, 0, nullptr, nullptr},
      {positions, nullptr, 1, UINT32_MAX, 0, nullptr, nullptr}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    mesh made;
    failure why;
    cr_expect_not(mesh_from_extended_model(&made, &(ph_model){.scale = 1},
                                           (model_extras){.points = cases[i]}, nullptr, &why),
                  "%zu", i);
  }
}
