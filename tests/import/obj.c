#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "import/loading.h"

Test(obj, odd_files_equal_their_clean_twin) {
  const char *twins[] = {
      "\xEF\xBB\xBFv 0 0 0\r\nv 1 0 0\r\nv 0 1 0\r\nf 1 2 3\r\n\x1A",
      "v 0 0 0\rv 1 0 0\rv 0 1 0\rf 1 2 3",
      "\t V\t0  0 0 # a\n\nv 1 0 0#b\nv 0\302\2401 0\nF 1 2 3 # c\n",
      "v 0,0 0,0 0,0\nv 1,0 0 0\nv 0 1,000 0\nf 1 2 3\n",
      "v 0 0 \\\r\r\n0\nv 1\\\n 0 0\nv 0 1 0\ng a \\\n b\nf 1 \\ \n2\\\n3\n",
      "# C:\\models\\\no C:\\models\\\n" THREE_VERTICES "f 1 2 3\n",
      "v 9 9 9\n" THREE_VERTICES "f -3 -2 -1\nv 1e300 8 8\n",
      "f 1 2 3\n" THREE_VERTICES,
      "v 0 0 0 1\nv 1 0 0 1\nv 0 1 0 1\nf +1 02 3\n",
      THREE_VERTICES "f 1/1/1 2/2/2 3/3/3\n",
      THREE_VERTICES "vt 0\nvn 0 0 5\nf 1/1 2//1 3/-1/-1\n",
      THREE_VERTICES "vn 0 0 0\nvn nan nan nan\nvn 1 0 0\nf 1//1 2//2 3//3\n",
      THREE_VERTICES "vn 0 0 -1\nf 1//1 2//1 3//1\n",
  };
  mesh clean = load_text("clean.obj", THREE_VERTICES "f 1 2 3\n");
  cr_expect(is_near(area_vector(&clean, 0), (ph_vec3){0, 0, 0.5f}, 0));
  for (size_t i = 0; i < COUNT(twins); i++)
    expect_twins(&clean, load_text("twin.obj", twins[i]), twins[i]);
  mesh_free(&clean);
}

Test(obj, reads_numbers_of_every_length) {
  static const char digits[] = "9081726354453627", zeros[] = "00000000000";
  for (int length = 0; length < 12; length++) {
    char number[32], text[160];
    snprintf(number, sizeof number, "3.%.*s", length, digits);
    snprintf(text, sizeof text, "v %s 0 0\nv 0 1 0\nv 0 0 0\nf %.*s1 2 %.*s3\n", number, length,
             zeros, length, zeros);
    mesh loaded = load_text("digits.obj", text);
    cr_expect_eq(loaded.positions[loaded.triangles[0].a].x, strtof(number, nullptr), "%s", text);
    cr_expect_gt(area_vector(&loaded, 0).z, 0, "%s", text);
    mesh_free(&loaded);
  }
}

/* Bare triangles are read by a loop of their own, which must hand over at any other line. */
Test(obj, an_odd_face_among_plain_ones_is_read_or_blamed) {
#define FOUR_FACES "f 1 2 3\nf 1 2 3\r\nf 1 2 3\nf 1 2 3\n"
#define AMONG(line) THREE_VERTICES "v 1 1 0\n" FOUR_FACES line "\n" FOUR_FACES FOUR_FACES
  mesh clean = load_text("clean.obj", AMONG("f 2 4 3"));
  const char *const twins[] = {AMONG("f -3 -1 -2"), AMONG("f 2  4\t3 "), AMONG("f 2 4 3 # no"),
                               AMONG("f 0000002 00000004 000000003"), AMONG("f 2 4 \\\n3")};
  for (size_t i = 0; i < COUNT(twins); i++)
    expect_twins(&clean, load_text("a.obj", twins[i]), twins[i]);
  mesh_free(&clean);
  const char *const broken[] = {AMONG("f 2 4 5"), AMONG("f 2 0 3"), AMONG("f 2 4 3x")};
  for (size_t i = 0; i < COUNT(broken); i++)
    expect_load_failure(scratch_text("a.obj", broken[i]).text, "a.obj:9: ");
}

Test(obj, broken_files_name_the_line_and_cause) {
  const char *cases[][2] = {
      {THREE_VERTICES "f 1 2 4\nf 1 2 3\n", ":4: vertex index 4 is out of range"},
      {THREE_VERTICES "f 0 1 2\n", ":4: '0' is out of range"},
      {THREE_VERTICES "f 1 2 -4\n", ":4: '-4' has an index that is out of range"},
      {THREE_VERTICES "f 1 2 18446744073709551619\n", "out of range"},
      {THREE_VERTICES "vn 0 0 1\nf 1//1 2//2 3//1\n", ":5: normal index 2"},
      {THREE_VERTICES "f 1 2 3.5\n", ":4: '3.5' is not a vertex index"},
      {THREE_VERTICES "mtllib gone.mtl\nf 1 2", ":5: the file ends inside a face"},
      {THREE_VERTICES "vn 0 0 1\nf 1//1 2//1 3/", ":5: the file ends inside a face"},
      {"v 0 0 0\r\nv 1 0", ":2: a vertex needs 3 coordinates, but the file ends"},
      {"v 0 0 0\rv 1 nan 0\r", ":2: the coordinate 'nan' is not finite"},
      {"v 0 \\\n0 1x\n", ":2: '1x' is not a number"},
      {"v 1,2,3\n", "comma"},
      {"v 1,000 0.5 0\n" THREE_VERTICES "f 1 2 3\n", ":1: a number has a decimal comma"},
      {"v-1 0 0\n" THREE_VERTICES "f 1 2 3\n", ":1: 'v-1' needs a plain space"},
      {THREE_VERTICES "l 1 2 4\n", ":4: vertex index 4 is out of range"},
      {"<html>\n", ":1: '<html>' is not an OBJ statement"},
      {"# nothing\n", "no faces"},
      {"", "empty"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text("broken.obj", cases[i][0]);
    expect_load_failure(path.text, cases[i][1]);
  }
}

Test(obj, attributes_follow_their_corners_through_a_concave_cut) {
  mesh dart = load_text("dart.obj", "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nvt 0 0\nvt 2 1\nvt 4 0\n"
                                    "vt 2 4\nvt 0 0\nf 2/2 3/3 4/4\nf 1/5 2/2 3/3 4/4\n");
  cr_expect_eq(total_area(&dart), 3 + 6);
  for (uint32_t i = 0; i < dart.vertex_count; i++)
    cr_expect(dart.texcoords[i].x == dart.positions[i].x &&
              dart.texcoords[i].y == dart.positions[i].y);
  mesh_free(&dart);
}

/* A star of random radii, on a slope. Its exact area is that of the fan from its centre. */
Test(obj, concave_polygons_are_covered_exactly) {
  srandom(7);
  for (int round = 0; round < 60; round++) {
    int count = 4 + round * round / 8;
    char *text;
    size_t size;
    FILE *file = open_memstream(&text, &size);
    double radii[512], step = (round % 2 ? 2 : -2) * M_PI / count, area = 0;
    for (int i = 0; i < count; i++) {
      radii[i] = (double)(1 + random() % 100);
      double u = radii[i] * cos(i * step), v = radii[i] * sin(i * step);
      fprintf(file, "v %.9f %.9f %.9f\n", 0.6 * u, v, 0.8 * u);
    }
    fprintf(file, "f");
    for (int i = 0; i < count; i++) {
      fprintf(file, " %d", i + 1);
      area += radii[i] * radii[(i + 1) % count] * fabs(sin(step)) / 2;
    }
    fclose(file);
    mesh star = load_text("star.obj", text);
    cr_expect_eq(star.triangle_count, (uint32_t)count - 2);
    cr_expect_float_eq(total_area(&star), area, 1e-5 * area, "%d corners", count);
    mesh_free(&star);
    free(text);
  }
}

Test(obj, a_hole_stays_open_from_whichever_corner_the_face_starts) {
  const int ring[] = {1, 2, 3, 4, 1, 5, 8, 7, 6, 5};
  for (int start = 0; start < 10; start++) {
    char text[256] = "v 0 0 0\nv 3 0 0\nv 3 3 0\nv 0 3 0\nv 1 1 0\nv 2 1 0\nv 2 2 0\nv 1 2 0\nf";
    for (int i = 0; i < 10; i++) snprintf(text + strlen(text), 8, " %d", ring[(start + i) % 10]);
    mesh frame = load_text("frame.obj", text);
    cr_expect_eq(total_area(&frame), 8, "from corner %d", start);
    mesh_free(&frame);
  }
}

Test(obj, far_tiny_and_huge_models_keep_their_detail) {
  const double cases[][2] = {{5412345.678, 0.001}, {0, 1e-60}, {0, 1e300}, {-3e40, 1e33}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    double start = cases[i][0], size = cases[i][1];
    char text[256];
    snprintf(text, sizeof text, "v %.17g 0 0\nv %.17g 0 0\nv %.17g %.17g 0\nf 1 2 3\n", start,
             start + size, start, size);
    mesh far = load_text("far.obj", text);
    cr_expect(fabs(far.origin[0] + far.scale * far.low.x - start) < 1e-5 * size);
    cr_expect(fabs(far.scale * (far.high.x - far.low.x) - size) < 1e-5 * size);
    cr_expect(is_near(far.normals[0], (ph_vec3){0, 0, 1}, 1e-6f));
    mesh_free(&far);
  }
}

Test(obj, vertex_colours_run_to_1_or_255) {
  const char *texts[] = {"v 0 0 0\nv 1 0 0 1 0.2 0\nv 0 1 0\nf 1 2 3\n",
                         "v 0 0 0\nv 1 0 0 255 51 0\nv 0 1 0\nf 1 2 3\n"};
  for (size_t i = 0; i < COUNT(texts); i++) {
    mesh painted = load_text("painted.obj", texts[i]);
    ph_triangle t = painted.triangles[0];
    cr_expect_arr_eq(&painted.colors[t.b], (&(ph_rgba8){255, 51, 0, 255}), 4);
    cr_expect(painted.colors[t.a].b == 255 && painted.colors[t.c].b == 255);
    mesh_free(&painted);
  }
}

Test(mtl, names_may_have_spaces_backslashes_and_the_wrong_case) {
  file_path folder = scratch_path("Sub Folder");
  cr_assert_eq(mkdir(folder.text, 0700), 0);
  scratch_text("Sub Folder/bois é.png", "picture");
  scratch_text("Sub Folder/My Paint.mtl",
               "newmtl Material #2\nKd 0 1 0\nd 0.5\nTr 0.9\nnewmtl Material #1\r\nKD 1 0 0\r\n"
               "newmtl gr\xFCn # green\nKd 0,25\nTr 0.25\n"
               "newmtl wood\nKd 0 0 0\nmap_Kd -s 1 1 -clamp on C:\\Users\\me\\BOIS \xE9.png\n");
  mesh painted = load_text("painted.obj", THREE_VERTICES
                           "f 1 2 3\nusemtl Material #1\nf 1 2 3\nusemtl material #2 \nf 1 2 3\n"
                           "usemtl grün\nf 1 2 3\nusemtl wood\nf 1 2 3\n"
                           "mtllib .\\sub folder\\MY PAINT.MTL\n");
  cr_expect_str_empty(warnings);
  const ph_vec3 colors[] = {
      {0.6f, 0.6f, 0.6f}, {1, 0, 0}, {0, 1, 0}, {0.25f, 0.25f, 0.25f}, {1, 1, 1}};
  const float opacities[] = {1, 1, 0.5f, 0.75f, 1};
  for (uint32_t i = 0; i < COUNT(colors); i++) {
    cr_expect(is_near(material_of(&painted, i).color, colors[i], 0), "face %u", i);
    cr_expect_eq(material_of(&painted, i).opacity, opacities[i], "face %u", i);
  }
  mesh_free(&painted);
}

Test(mtl, what_is_missing_is_a_warning) {
  scratch_text("a.mtl", "newmtl a\nmap_Kd gone.png\n");
  scratch_text("b.mtl", "newmtl b\nKd red\n");
  file_path pipe = scratch_path("pipe.mtl");
  cr_assert_eq(mkfifo(pipe.text, 0600), 0);
  const char *cases[][2] = {
      {"mtllib gone.mtl\nusemtl a\n", "m.obj:1: cannot read the material library 'gone.mtl'"},
      {"mtllib pipe.mtl\nusemtl a\n", "cannot read the material library 'pipe.mtl'"},
      {"mtllib a.mtl\nusemtl c\n", "m.obj:2: the material 'c' is not defined"},
      {"mtllib a.mtl\nusemtl a\n", "a.mtl:2: cannot read the texture 'gone.png'"},
      {"mtllib a.mtl b.mtl\nusemtl b\n", "b.mtl:2: skipped 'Kd'"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    char text[256];
    snprintf(text, sizeof text, "%s" THREE_VERTICES "f 1 2 3\n", cases[i][0]);
    mesh plain = load_text("m.obj", text);
    expect_warning(cases[i][1]);
    mesh_free(&plain);
  }
}
