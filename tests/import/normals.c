#include <string.h>

#include "import/loading.h"

static mesh mesh_of(const ph_model *model) {
  mesh made;
  failure why = {""};
  bool ok = mesh_from_model(&made, model, nullptr, &why);
  cr_assert(ok, "%s", why.text);
  return made;
}

/* An upright prism of radius 1 with caps, as loose triangles, of which `flipped` percent are
 * wound the other way. */
static mesh prism(uint32_t sides, int flipped) {
  ph_vec3 *positions = calloc(12 * sides, sizeof *positions);
  ph_triangle *triangles = calloc(4 * sides, sizeof *triangles);
  for (uint32_t i = 0; i < sides; i++) {
    float from = (float)(2 * M_PI * i / sides), to = (float)(2 * M_PI * ((i + 1) % sides) / sides);
    ph_vec3 a = {cosf(from), sinf(from), 0}, b = {cosf(to), sinf(to), 0};
    ph_vec3 c = {b.x, b.y, 1}, d = {a.x, a.y, 1};
    ph_vec3 corners[12] = {a, b, c, a, c, d, b, a, {0, 0, 0}, d, c, {0, 0, 1}};
    memcpy(positions + 12 * i, corners, sizeof corners);
  }
  srandom(3);
  for (uint32_t i = 0; i < 4 * sides; i++) {
    uint32_t flip = random() % 100 < flipped;
    triangles[i] = (ph_triangle){3 * i, 3 * i + 1 + flip, 3 * i + 2 - flip};
  }
  mesh made = mesh_of(&(ph_model){.scale = 1,
                                  .positions = positions,
                                  .position_count = 12 * sides,
                                  .triangles = triangles,
                                  .triangle_count = 4 * sides});
  free(positions);
  free(triangles);
  return made;
}

/* Counts the corners that lack their face's normal or, on a round side, the radial one. */
static int wrong_normals(const mesh *shape, bool round) {
  int wrong = 0;
  for (uint32_t i = 0; i < shape->triangle_count; i++) {
    ph_vec3 face = ph_vec3_normalize(area_vector(shape, i)).value;
    uint32_t corners[] = {shape->triangles[i].a, shape->triangles[i].b, shape->triangles[i].c};
    for (int k = 0; k < 3; k++) {
      ph_vec3 radial = {shape->positions[corners[k]].x, shape->positions[corners[k]].y, 0};
      if (ph_vec3_dot(radial, face) < 0) radial = ph_vec3_scale(radial, -1);
      wrong += !is_near(shape->normals[corners[k]], round && i % 4 < 2 ? radial : face, 5e-3f);
    }
  }
  return wrong;
}

Test(normals, edges_are_smooth_below_40_degrees_however_faces_are_wound) {
  for (int flipped = 0; flipped <= 50; flipped += 50) {
    const uint32_t sides[] = {3, 4, 8, 10, 64, 50000};
    for (size_t i = 0; i < COUNT(sides); i++) {
      mesh shape = prism(sides[i], flipped);
      cr_expect_eq(wrong_normals(&shape, sides[i] > 9), 0, "%u sides", sides[i]);
      if (!flipped) cr_expect_eq(shape.vertex_count, (sides[i] > 9 ? 4 : 6) * sides[i] + 2);
      mesh_free(&shape);
    }
  }
}

Test(normals, a_scan_is_smooth_round_its_tight_curves) {
  mesh bunny = load_path(BUNNY);
  /* It has 34,835 points. Creases at 40 degrees would add 487 vertices. */
  cr_expect_lt(bunny.vertex_count, 34835 + 200, "%u vertices", bunny.vertex_count);
  mesh_free(&bunny);
}

/* Texture coordinates send every point the general way. */
Test(normals, the_quick_way_for_scans_changes_nothing) {
  mesh bunny = load_path(BUNNY);
  ph_vec2 *texcoords = calloc(bunny.vertex_count, sizeof *texcoords);
  ph_rgba8 *colors = calloc(bunny.vertex_count, sizeof *colors);
  for (uint32_t i = 0; i < bunny.vertex_count; i++) colors[i].r = (uint8_t)i;
  ph_model model = {.scale = 1,
                    .positions = bunny.positions,
                    .colors = colors,
                    .position_count = bunny.vertex_count,
                    .triangles = bunny.triangles,
                    .triangle_count = bunny.triangle_count};
  mesh quick = mesh_of(&model);
  model.texcoords = texcoords;
  model.texcoord_count = bunny.vertex_count;
  mesh general = mesh_of(&model);
  cr_expect_eq(quick.vertex_count, general.vertex_count);
  int wrong = 0;
  for (uint32_t i = 0; i < bunny.triangle_count; i++) {
    uint32_t q = quick.triangles[i].b, g = general.triangles[i].b;
    wrong += !is_near(quick.positions[q], general.positions[g], 0) ||
             !is_near(quick.normals[q], general.normals[g], 1e-4f) ||
             quick.colors[q].r != (uint8_t)bunny.triangles[i].b;
  }
  cr_expect_eq(wrong, 0);
  mesh_free(&general);
  mesh_free(&quick);
  mesh_free(&bunny);
  free(colors);
  free(texcoords);
}

Test(normals, a_seam_in_the_colours_of_a_flat_scan_stays) {
  mesh seam = load_text("seam.obj", "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3\n"
                                    "v 1 0 0 0 0 1\nv 1 1 0 0 0 1\nv 0 1 0 1 0 0\nf 4 5 6\n");
  cr_expect_eq(seam.vertex_count, 5);
  cr_expect(seam.colors[seam.triangles[0].b].r == 255 && seam.colors[seam.triangles[1].a].b == 255);
  mesh_free(&seam);
}

Test(normals, a_small_chamfer_is_sharp) {
  mesh chamfer = load_text("chamfer.obj",
                           "v 0 0 0\nv 0 1 0\nv 1 0 0\nv 1 1 0\nv 2 0 1\nv 2 1 1\n"
                           "v 0 2 0\nv 1 2 0\nv 2 2 1\nf 3 4 2 1\nf 4 3 5 6\nf 2 4 8 7\nf 4 6 9 8\n"
                           "v 900 0 0\nv 901 0 0\nv 900 1 0\nf -3 -2 -1\n");
  cr_expect_eq(wrong_normals(&chamfer, false), 0);
  mesh_free(&chamfer);
}

Test(normals, a_knife_edge_is_sharp) {
  mesh knife = load_text("knife.obj", THREE_VERTICES "v 0 1 0.1\nf 1 2 3\nf 2 1 4\n");
  cr_expect_eq(wrong_normals(&knife, false), 0);
  mesh_free(&knife);
}

Test(normals, faces_with_no_area_stay_and_disturb_nothing) {
  mesh flat = load_text("flat.obj", THREE_VERTICES "v 2 0 0\nf 1 1 2\nf 1 2 3\nf 1 2 4\nf 4 4 4\n");
  cr_expect_eq(flat.triangle_count, 4);
  cr_expect(is_near(area_vector(&flat, 1), (ph_vec3){0, 0, 0.5f}, 0));
  for (uint32_t i = 0; i < flat.vertex_count; i++)
    cr_expect(is_near(flat.normals[i], (ph_vec3){0, 0, 1}, 0));
  mesh_free(&flat);
}

Test(normals, the_files_own_are_kept) {
  mesh tilted = load_text("tilted.obj", THREE_VERTICES "vn 0 3 4\nf 1//1 2//1 3\n");
  cr_expect(is_near(tilted.normals[tilted.triangles[0].a], (ph_vec3){0, 0.6f, 0.8f}, 1e-6f));
  cr_expect(is_near(tilted.normals[tilted.triangles[0].c], (ph_vec3){0, 0, 1}, 0));
  mesh_free(&tilted);
}

Test(model, nothing_that_a_plugin_returns_is_trusted) {
  static const ph_vec3 points[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {NAN, 0, 0}};
  static const ph_triangle face = {0, 1, 2}, absent = {0, 1, PH_NO_INDEX};
  static const uint32_t material = 0;
  ph_model models[8];
  for (size_t i = 0; i < COUNT(models); i++)
    models[i] = (ph_model){.scale = 1,
                           .positions = points,
                           .position_count = 3,
                           .triangles = &face,
                           .triangle_count = 1};
  models[0].triangle_count = 0;
  models[1].triangles = &absent;
  models[2].position_count = 4;
  models[3].scale = 0;
  models[4].normals = points;
  models[5].triangle_materials = &material;
  models[6].material_count = 1;
  models[7].positions = nullptr;
  const char *causes[] = {"no faces",    "uses position", "not finite", "scale",
                          "uses normal", "uses material", "missing",    "missing"};
  for (size_t i = 0; i < COUNT(models); i++) {
    mesh made;
    failure why = {""};
    cr_expect_not(mesh_from_model(&made, &models[i], nullptr, &why));
    cr_expect(strstr(why.text, causes[i]), "'%s' lacks '%s'", why.text, causes[i]);
  }
}

/* Cameras and lights take it for a unit vector. */
Test(model, up_may_have_any_length) {
  const ph_vec3 positions[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  const float lengths[] = {1e-30F, 0.5F, 5, 1e30F};
  for (size_t i = 0; i < COUNT(lengths); i++) {
    mesh made = mesh_of(&(ph_model){.positions = positions,
                                    .position_count = 3,
                                    .triangles = &(ph_triangle){0, 1, 2},
                                    .triangle_count = 1,
                                    .scale = 1,
                                    .up = {0, 0, -lengths[i]}});
    cr_expect(is_near(made.up, (ph_vec3){0, 0, -1}, 1e-6F), "%g", lengths[i]);
    mesh_free(&made);
  }
}
