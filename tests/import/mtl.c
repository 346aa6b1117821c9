/* From MTL's statements to the engine's materials. */
#include <string.h>

#include "engine/model/build.h"
#include "engine/model/texturing.h"
#include "import/images.h"
#include "import/loading.h"

Test(mtl, its_numbers_choose_the_model) {
  const struct {
    const char *statements;
    int shading;
    float metallic, roughness, emitted;
  } cases[] = {
      {"Kd 1 0 0\nKs 0 0 0\nKe 0 0 0\nNs 30", SHADING_CLASSIC, 0, 1, 0},
      {"Ks 1 1 1\nNs 30\nillum 1", SHADING_CLASSIC, 0, 1, 0},
      {"Ks 1 1 1\nNs 30\nillum 2", SHADING_PBR, 0, 0.5f, 0},
      {"Ks 0.0625\nNs 30", SHADING_PBR, 0, 0.75f, 0},
      {"Ke 17 12 4", SHADING_PBR, 0, 1, 17},
      {"Ks 1\nNs 510\nPr 0.125\nPm 0.75", SHADING_PBR, 0.75f, 0.125f, 0},
      {"Kd 0\nKs 0.9\nNs 510\nillum 5", SHADING_PBR, 1, 0.25f, 0},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    mesh found = load_with_material(cases[i].statements);
    mesh_material m = material_of(&found, 0);
    cr_expect(m.shading == cases[i].shading && m.metallic == cases[i].metallic &&
                  fabsf(m.roughness - cases[i].roughness) < 1e-6f &&
                  m.emissive.x == cases[i].emitted,
              "%s", cases[i].statements);
    cr_expect_str_empty(warnings);
    mesh_free(&found);
  }
}

Test(mtl, blenders_metal_and_roughness_come_back_and_its_matte_parts_are_lit_alike) {
  scratch_text("m.mtl", "# Blender 4.2.0 MTL File: 'None'\nnewmtl a\nNs 490\nKa 0.75 0.75 0.75\n"
                        "Ks 0.5 0.5 0.5\nillum 3\nnewmtl b\nKs 0 0 0\nillum 1\n");
  mesh found = load_text("m.obj", "mtllib m.mtl\n" THREE_VERTICES
                                  "usemtl a\nf 1 2 3\nusemtl b\nv 1 1 0\nf 2 4 3\n");
  cr_expect_eq(material_of(&found, 0).metallic, 0.75f);
  cr_expect_float_eq(material_of(&found, 0).roughness, 0.3, 1e-6);
  cr_expect(material_of(&found, 1).shading == SHADING_PBR && material_of(&found, 1).roughness == 1);
  mesh_free(&found);
}

static void write_greys(void) {
  png_of_quarters(
      "greys.png",
      (ph_rgba8[]){{0, 0, 0, 255}, {255, 255, 255, 255}, {0, 0, 0, 255}, {255, 255, 255, 255}});
}

Test(mtl, map_d_and_a_clear_alpha_cut_out) {
  write_greys();
  quartered_png("partial.png");
  png_of_quarters("leaf.png",
                  (ph_rgba8[]){{9, 9, 9, 0}, {9, 9, 9, 255}, {9, 9, 9, 0}, {9, 9, 9, 255}});
  const struct {
    const char *statements;
    int mode, left, last;
  } cases[] = {{"map_Kd partial.png\nmap_d greys.png", PH_ALPHA_MASK, 0, 255},
               {"map_d leaf.png", PH_ALPHA_MASK, 0, 255},
               {"map_Kd leaf.png", PH_ALPHA_MASK, 0, 255},
               {"map_Kd greys.png\nmap_d partial.png", PH_ALPHA_BLEND, 255, 64},
               {"map_Kd partial.png", PH_ALPHA_OPAQUE, 255, 255},
               {"map_Kd greys.png\nmap_d greys.png", PH_ALPHA_OPAQUE, 255, 255}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    mesh found = load_with_material(cases[i].statements);
    const texture *image = texture_of(&found, 0, MAP_COLOR);
    cr_assert(image);
    cr_expect(material_of(&found, 0).alpha_mode == cases[i].mode &&
                  quarter_of(image, 0).a == cases[i].left &&
                  quarter_of(image, 3).a == cases[i].last,
              "%s", cases[i].statements);
    mesh_free(&found);
  }
}

Test(mtl, separate_metal_and_roughness_maps_are_joined) {
  write_greys();
  mesh found = load_with_material("Pm 0.5\nmap_Pr greys.png");
  const texture *joined = texture_of(&found, 0, MAP_METALLIC_ROUGHNESS);
  cr_assert(joined && joined->is_linear);
  cr_expect(quarter_of(joined, 0).g == 0 && quarter_of(joined, 1).g == 255 &&
            quarter_of(joined, 0).b == 255);
  cr_expect(material_of(&found, 0).metallic == 0.5f && material_of(&found, 0).roughness == 1);
  mesh_free(&found);
}

/* The high quarter is the upper right, so its slopes face left and down. */
Test(mtl, a_bump_map_is_heights_unless_it_holds_normals) {
  const ph_rgba8 low = {0, 0, 0, 255}, high = {255, 255, 255, 255}, leaning = {150, 128, 250, 255};
  png_of_quarters("heights.png", (ph_rgba8[]){low, high, low, low});
  png_of_quarters("normals.png", (ph_rgba8[]){leaning, leaning, leaning, leaning});
  mesh heights = load_with_material("bump -bm 2 heights.png");
  const ph_rgba8 *texels = texture_of(&heights, 0, MAP_NORMAL)->texels;
  enum { SIDE = QUARTERED_SIDE, HALF = SIDE / 2 };
  cr_expect(texels[4 * SIDE + HALF].r < 120 && texels[4 * SIDE + HALF].g == 128);
  cr_expect(texels[HALF * SIDE + HALF + 4].g < 120 && texels[4 * SIDE + 4].b == 255);
  cr_expect_eq(material_of(&heights, 0).normal_scale, 2);
  mesh normals = load_with_material("map_Bump normals.png");
  cr_expect_arr_eq(texture_of(&normals, 0, MAP_NORMAL)->texels, &leaning, sizeof leaning);
  mesh_free(&heights);
  mesh_free(&normals);
}

Test(mtl, what_is_not_drawn_is_named) {
  mesh found = load_with_material("Pc 0\nmap_Ks shine.png\nPs 0.0");
  expect_warning("m.obj: drawn without map_Ks\n");
  mesh_free(&found);
}

static ph_texture_use clamped_mask(const ph_model *model, uint32_t material) {
  (void)model, (void)material;
  return (ph_texture_use){"a", PH_ALPHA_MASK, 0.25f, PH_WRAP_CLAMP, PH_WRAP_MIRROR};
}

Test(materials, a_plugin_may_give_only_a_texture_and_its_use) {
  file_path path = quartered_png("a.png");
  size_t size;
  char *png = read_whole_file(path.text, &size);
  const ph_model model = {.scale = 1,
                          .positions = (ph_vec3[]){{0, 0, 0}, {1, 0, 0}, {0, 1, 0}},
                          .texcoords = (ph_vec2[]){{0, 0}, {1, 0}, {0, 1}},
                          .materials = &(ph_material){{1, 1, 1}, 1, {(uint8_t *)png, size}},
                          .position_count = 3,
                          .texcoord_count = 3,
                          .material_count = 1,
                          .triangle_count = 1,
                          .triangles = &(ph_triangle){0, 1, 2}};
  const ph_import_texture_uses uses = {clamped_mask};
  services lent = test_services();
  for (int has_uses = 0; has_uses < 2; has_uses++) {
    mesh made;
    failure why;
    material_source source = {&model, nullptr, has_uses ? &uses : nullptr};
    cr_assert(mesh_from_model(&made, &model, &lent, &why) &&
              attach_materials(&made, &source, "model", &lent.host, &why));
    mesh_material m = material_of(&made, 0);
    cr_expect(m.shading == SHADING_CLASSIC && m.alpha_cutoff == (has_uses ? 0.25f : 0));
    cr_expect_eq(m.alpha_mode, has_uses ? PH_ALPHA_MASK : PH_ALPHA_BLEND);
    cr_expect_eq(m.maps[MAP_COLOR]->wrap_v, has_uses ? PH_WRAP_MIRROR : PH_WRAP_REPEAT);
    mesh_free(&made);
  }
  services_close(&lent);
  free(png);
}
