/* --info, on shapes whose answers are known. */
#include <stdlib.h>
#include <unistd.h>

#include "support/refusal.h"
#include "support/solids.h"

typedef struct {
  char text[1024];
} json;

static json facts_of(file_path model) {
  process_result run = PINHOLE(model.text, "--info", "--json");
  cr_assert_eq(run.status, 0, "%s", run.err);
  cr_assert_eq(strchr(run.out, '\n'), run.out + run.out_size - 1, "not one line: %s", run.out);
  json facts;
  snprintf(facts.text, sizeof facts.text, "%s", run.out);
  process_result_free(&run);
  return facts;
}

static double element(const json *facts, const char *name, int index) {
  char key[64];
  snprintf(key, sizeof key, "\"%s\": ", name);
  const char *at = strstr(facts->text, key);
  cr_assert(at, "no %s in %s", name, facts->text);
  at += strlen(key);
  if (*at == 't' || *at == 'f') return *at == 't';
  at += *at == '[';
  while (index-- > 0) at = strchr(at, ',') + 1;
  return strtod(at, nullptr);
}

#define EXPECT_NEAR(facts, name, wanted, share)                                                    \
  cr_expect_float_eq(element(&(facts), name, 0), wanted, (share) * fabs((double)(wanted)),         \
                     "%s is not %g: %s", name, (double)(wanted), (facts).text)
#define EXPECT_FACT(facts, name, wanted) EXPECT_NEAR(facts, name, wanted, 1e-6)

static const test_box BRICK = {.low = {1, 2, 3}, .high = {3, 5, 8}};

Test(facts, of_a_box_of_any_size_anywhere) {
  static const test_place places[] = {
      {{0, 0, 0}, 1},        {{-2, -3.5, -5.5}, 1}, {{512345.1, 5412345.2, 300}, 0.1},
      {{1e9, -1e9, 1e9}, 1}, {{0, 0, 0}, 1e-9},     {{1e20, 0, 0}, 1e15}};
  for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
    json facts = facts_of(BOXES_AT(places[i], BRICK));
    double scale = places[i].scale, size[] = {2 * scale, 3 * scale, 5 * scale};
    for (uint32_t axis = 0; axis < 3; axis++) {
      cr_expect_float_eq(element(&facts, "size", axis), size[axis], 1e-6 * size[axis], "%s",
                         facts.text);
      cr_expect_float_eq(element(&facts, "min", axis),
                         triple_along(places[i].offset, axis) + (axis + 1) * scale, 1e-5 * scale,
                         "%s", facts.text);
    }
    EXPECT_FACT(facts, "area", 62 * scale * scale);
    EXPECT_FACT(facts, "volume", 30 * scale * scale * scale);
    EXPECT_FACT(facts, "triangles", 12);
    EXPECT_FACT(facts, "vertices", 8);
    EXPECT_FACT(facts, "shells", 1);
    EXPECT_FACT(facts, "watertight", true);
  }
}

/* Both sections of the polyhedron are regular polygons. */
Test(facts, of_a_torus_with_a_seam) {
  enum { N = 40 };
  json facts = facts_of(torus_file("torus.obj", 3, 1, N));
  double polygon = N * sin(2 * M_PI / N);
  EXPECT_FACT(facts, "volume", polygon / 2 * 3 * polygon);
  EXPECT_NEAR(facts, "area", 4 * M_PI * M_PI * 3, 0.005);
  EXPECT_FACT(facts, "watertight", true);
  EXPECT_FACT(facts, "vertices", N * N);
}

Test(facts, a_cavity_is_taken_off_and_a_shell_that_is_inside_out_is_not) {
  static const test_box apart = {{10, 0, 0}, {11, 1, 2}, .is_inside_out = true};
  for (int turned = 0; turned < 2; turned++) {
    json facts = facts_of(BOXES({{0, 0, 0}, {4, 4, 4}, .is_inside_out = turned},
                                {{1, 1, 1}, {3, 3, 3}, .is_inside_out = !turned}, apart));
    EXPECT_FACT(facts, "volume", 64 - 8 + 2);
    EXPECT_FACT(facts, "area", 96 + 24 + 10);
    EXPECT_FACT(facts, "shells", 3);
  }
}

Test(facts, a_flipped_face_is_counted_and_put_right) {
  for (int face = 0; face < 6; face++) {
    json facts = facts_of(BOXES({BRICK.low, BRICK.high, .flipped_faces = 1U << face}));
    EXPECT_FACT(facts, "flipped_triangles", 2);
    EXPECT_FACT(facts, "volume", 30);
  }
}

Test(facts, a_tube_is_open_at_both_ends) {
  json facts = facts_of(BOXES({BRICK.low, BRICK.high, .missing_faces = 0x30}));
  EXPECT_FACT(facts, "open_edges", 8);
  EXPECT_FACT(facts, "watertight", false);
  EXPECT_FACT(facts, "area", 50);
  EXPECT_FACT(facts, "volume", 30);
}

Test(facts, boxes_that_share_an_edge_are_not_manifold_and_those_that_share_a_corner_are_two) {
  json facts =
      facts_of(BOXES({.low = {0, 0, 0}, .high = {1, 1, 1}}, {.low = {1, 1, 0}, .high = {2, 2, 1}}));
  EXPECT_FACT(facts, "non_manifold_edges", 1);
  EXPECT_FACT(facts, "open_edges", 0);
  EXPECT_FACT(facts, "watertight", false);
  EXPECT_FACT(facts, "volume", 2);
  facts =
      facts_of(BOXES({.low = {0, 0, 0}, .high = {1, 1, 1}}, {.low = {1, 1, 1}, .high = {2, 2, 2}}));
  EXPECT_FACT(facts, "shells", 2);
  EXPECT_FACT(facts, "watertight", true);
}

Test(facts, count_what_is_drawn_and_the_files_own_materials) {
  scratch_text("two.mtl", "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0\n");
  json facts =
      facts_of(scratch_text("two.obj", "mtllib two.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
                                       "v 99 99 99\nv 0 0 0\nv 0 0 2\nf 1 3 2\nusemtl a\n"
                                       "f 1 2 4\nf 1 2 6\nusemtl b\nf 2 3 4\nf 3 1 4\nl 4 7\n"));
  EXPECT_FACT(facts, "materials", 2);
  EXPECT_FACT(facts, "degenerate_triangles", 1);
  EXPECT_FACT(facts, "lines", 1);
  EXPECT_FACT(facts, "watertight", true);
  EXPECT_FACT(facts, "volume", 1 / 6.0);
  cr_expect(element(&facts, "size", 0) == 1 && element(&facts, "size", 2) == 2, "%s", facts.text);
}

Test(facts, of_a_cloud_of_points) {
  json facts = facts_of(scratch_text("cloud.xyz", "0 0 0\n1 2 3\n4 1 1\n"));
  EXPECT_FACT(facts, "points", 3);
  EXPECT_FACT(facts, "size", 4);
  EXPECT_FACT(facts, "watertight", false);
}

Test(facts, give_the_unit_only_where_the_format_has_one) {
  cr_expect(strstr(facts_of(BOXES(BRICK)).text, "\"unit\": null"));
  process_result run =
      PINHOLE(ASSIMP_MODELS "/glTF2/BoxTextured-glTF-Binary/BoxTextured.glb", "--info");
  cr_expect(strstr(run.out, " 1 x 1 x 1 m\n") && strstr(run.out, " 1 m^3\n"), "%s", run.out);
  process_result_free(&run);
}

Test(facts, a_name_stays_text_and_a_bad_file_is_passed_over) {
  cr_assert_eq(chdir(scratch_path("").text), 0);
  static const char name[] = "a\"\\\033[2J\xc3\xa4\xf0\x9f\x98\x80\xff.obj";
  boxes_file(name, (test_place){0}, &BRICK, 1);
  process_result run = PINHOLE("nowhere.obj", name, "--info", "--json");
  cr_expect_eq(run.status, 1);
  cr_expect(strstr(run.err, "nowhere.obj: No such file"));
  cr_expect(strstr(run.out, "{\"file\": \"a\\\"\\\\\\u001b[2J\\u00e4\\ud83d\\ude00\\ufffd.obj\", "),
            "%s", run.out);
  process_result_free(&run);
  run = PINHOLE(name, "--info");
  cr_expect(strstr(run.out, "watertight") && !strchr(run.out, '\033'));
  process_result_free(&run);
}
