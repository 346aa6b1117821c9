/* What the engine makes of glTF's materials. */
#include <common/srgb.h>
#include <string.h>

#include "import/gltf_file.h"
#include "import/images.h"

/* Texture 0 is the quartered image, and texture 1 is the same with a sampler. */
static mesh load_material(const char *members) {
  gltf_file file = gltf_triangle();
  GLTF_FLOATS(&file, "VEC2", 0.5f, 0.25f, 0.5f, 0.25f, 0.5f, 0.25f);
  quartered_png("my paint.png");
  return load_file(gltf_write(
      &file,
      ONE_MESH("'material': 0, 'attributes': {'POSITION': 0, 'TEXCOORD_0': 1, 'TEXCOORD_3': "
               "2}") ","
                     "'images': [{'uri': 'my%%20paint.png'}, {'uri': 'gone.png'}],"
                     "'samplers': [{'wrapS': 33071, 'wrapT': 33648, 'magFilter': 9728}],"
                     "'textures': [{'source': 0}, {'source': 0, 'sampler': 0}, {'source': "
                     "1}], 'materials': [{%s}]",
      members));
}

Test(gltf, a_material_arrives_whole) {
  mesh found = load_material(
      "'pbrMetallicRoughness': {'baseColorFactor': [1, 0.5, 0, 1], 'metallicFactor': 0.25,"
      " 'roughnessFactor': 0.75, 'baseColorTexture': {'index': 0},"
      " 'metallicRoughnessTexture': {'index': 0}}, 'normalTexture': {'index': 1, 'scale': 2},"
      "'occlusionTexture': {'index': 0, 'strength': 0.5, 'texCoord': 3},"
      "'emissiveTexture': {'index': 0}, 'emissiveFactor': [1, 0, 0.5],"
      "'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength': 4}}");
  cr_expect_str_empty(warnings);
  mesh_material m = material_of(&found, 0);
  cr_expect(m.shading == SHADING_PBR && m.single_sided && m.alpha_mode == PH_ALPHA_OPAQUE);
  cr_expect(is_near(m.color, (ph_vec3){1, 0.5f, 0}, 0) &&
            is_near(m.emissive, (ph_vec3){4, 0, 2}, 0));
  cr_expect(m.metallic == 0.25f && m.roughness == 0.75f && m.normal_scale == 2 &&
            m.occlusion_strength == 0.5f);
  for (map_slot slot = 0; slot < MAP_COUNT; slot++) {
    cr_assert(m.maps[slot]);
    cr_expect_eq(m.maps[slot]->texture->is_linear, slot != MAP_COLOR && slot != MAP_EMISSIVE);
    cr_expect_eq(m.maps[slot]->texcoord_set, slot == MAP_OCCLUSION);
    cr_expect_eq(m.maps[slot]->nearest, slot == MAP_NORMAL);
  }
  cr_expect_eq(found.images.count, 2, "one texture of colours, and one of numbers");
  cr_expect(m.maps[MAP_NORMAL]->wrap_u == PH_WRAP_CLAMP &&
            m.maps[MAP_NORMAL]->wrap_v == PH_WRAP_MIRROR);
  cr_expect(found.second_texcoords[0].x == 0.5f && found.second_texcoords[0].y == 0.75f);
  mesh_free(&found);
}

/* In glTF's terms (1, 0) is scaled to (2, 0), turned to (0, -2), and moved to (0.25, -1.5); and
 * (0, 1) goes by (0, 3) and (3, 0) to (3.25, 0.5). Our v is 1 less glTF's. */
Test(gltf, a_texture_transform_scales_turns_and_moves) {
  mesh found =
      load_material("'pbrMetallicRoughness': {'baseColorTexture': {'index': 0,"
                    " 'texCoord': 3, 'extensions': {'KHR_texture_transform': {'texCoord': 0,"
                    " 'offset': [0.25, 0.5], 'rotation': 1.5707963, 'scale': [2, 3]}}}}");
  const float (*m)[3] = material_of(&found, 0).maps[MAP_COLOR]->transform;
  const ph_vec2 wanted[] = {{0.25f, 0.5f}, {0.25f, 2.5f}, {3.25f, 0.5f}};
  for (uint32_t i = 0; i < 3; i++) {
    ph_vec2 uv = found.texcoords[vertex_at(&found, i)];
    cr_expect_float_eq(m[0][0] * uv.x + m[0][1] * uv.y + m[0][2], wanted[i].x, 1e-5);
    cr_expect_float_eq(m[1][0] * uv.x + m[1][1] * uv.y + m[1][2], wanted[i].y, 1e-5);
  }
  mesh_free(&found);
}

Test(gltf, alpha_counts_as_its_mode_says) {
  const struct {
    const char *name;
    int mode, alpha;
    float opacity, cutoff;
  } cases[] = {{"OPAQUE", PH_ALPHA_OPAQUE, 255, 1, 0},
               {"BLEND", PH_ALPHA_BLEND, 64, 0.8f, 0},
               {"MASK", PH_ALPHA_MASK, 64, 1, 0.5f}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    char text[256];
    snprintf(text, sizeof text,
             "'alphaMode': '%s', 'alphaCutoff': 0.4, 'pbrMetallicRoughness': {"
             "'baseColorFactor': [1, 1, 1, 0.8], 'baseColorTexture': {'index': 0}}",
             cases[i].name);
    mesh found = load_material(text);
    mesh_material m = material_of(&found, 0);
    cr_expect(m.alpha_mode == cases[i].mode && m.opacity == cases[i].opacity &&
                  m.alpha_cutoff == cases[i].cutoff,
              "%s", cases[i].name);
    cr_expect_eq(quarter_of(m.maps[MAP_COLOR]->texture, 3).a, cases[i].alpha);
    mesh_free(&found);
  }
}

/* A specular-glossiness material is made from a metallic one by the two models' definitions. */
Test(gltf, specular_glossiness_converts_back_to_its_metal) {
  for (int step = 0; step <= 4; step++) {
    double metallic = step / 4.0, base = 0.7, specular = 0.04 * (1 - metallic) + base * metallic;
    double diffuse = base * 0.96 * (1 - metallic) / (1 - specular);
    char text[300];
    snprintf(text, sizeof text,
             "'extensions': {'KHR_materials_pbrSpecularGlossiness': {'glossinessFactor': 0.75,"
             "'diffuseFactor': [%f, %f, %f, 1], 'specularFactor': [%f, %f, %f]}}",
             diffuse, diffuse, diffuse, specular, specular, specular);
    mesh found = load_material(text);
    mesh_material m = material_of(&found, 0);
    cr_expect(m.shading == SHADING_PBR && m.roughness == 0.25f);
    cr_expect_float_eq(m.metallic, metallic, 1e-3);
    cr_expect(is_near(m.color, (ph_vec3){base, base, base}, 2e-3f), "%g at %g", m.color.x,
              metallic);
    mesh_free(&found);
  }
}

Test(gltf, a_specular_map_becomes_a_colour_and_a_metal_map) {
  mesh found = load_material("'extensions': {'KHR_materials_pbrSpecularGlossiness': {"
                             "'diffuseFactor': [0, 0, 0, 1], 'specularFactor': [0.5, 0.5, 0.5],"
                             "'specularGlossinessTexture': {'index': 0}}}");
  mesh_material m = material_of(&found, 0);
  cr_expect(m.metallic == 1 && m.roughness == 1 && m.color.x == 1);
  ph_rgba8 red = quarter_of(m.maps[MAP_COLOR]->texture, 0);
  cr_expect(red.r == lrint(255 * srgb_of_linear(0.5)) && red.g == 0 && red.a == 255);
  ph_rgba8 rough = quarter_of(m.maps[MAP_METALLIC_ROUGHNESS]->texture, 3);
  cr_expect(rough.g == 255 - 64 && rough.b == 255);
  mesh_free(&found);
}

Test(gltf, transmission_is_translucency_where_its_map_says) {
#define GLASS(more)                                                                                \
  "'pbrMetallicRoughness': {'metallicFactor': 0}, 'extensions': {"                                 \
  "'KHR_materials_transmission': {'transmissionFactor': 1" more "}}"
  mesh plain = load_material(GLASS(""));
  cr_expect_float_eq(material_of(&plain, 0).opacity, 0.15, 1e-6);
  mesh mapped = load_material(GLASS(", 'transmissionTexture': {'index': 0}"));
  mesh_material m = material_of(&mapped, 0);
  cr_expect(m.opacity == 1 && m.alpha_mode == PH_ALPHA_BLEND);
  cr_expect_eq(quarter_of(m.maps[MAP_COLOR]->texture, 0).a, 38);
  cr_expect_eq(quarter_of(m.maps[MAP_COLOR]->texture, 1).a, 255);
  mesh_free(&plain);
  mesh_free(&mapped);
}

Test(gltf, unlit_has_only_its_colour) {
  mesh found = load_material("'extensions': {'KHR_materials_unlit': {}}, 'doubleSided': true,"
                             "'emissiveFactor': [1, 1, 1], 'normalTexture': {'index': 2}");
  mesh_material m = material_of(&found, 0);
  cr_expect(m.shading == SHADING_UNLIT && !m.single_sided && m.emissive.x == 0);
  cr_expect_str_empty(warnings);
  mesh_free(&found);
}

Test(gltf, a_lost_emissive_map_does_not_light_the_whole_surface) {
  mesh found = load_material("'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 2}");
  expect_warning("images[1]: cannot read the texture 'gone.png'");
  cr_expect_eq(material_of(&found, 0).emissive.x, 0);
  mesh_free(&found);
}

Test(gltf, all_that_is_not_drawn_is_one_warning) {
  gltf_file file = gltf_triangle();
  mesh found = load_file(gltf_write(
      &file,
      ONE_MESH(
          "'attributes': {'POSITION': 0}, 'material': 0") ", 'extensionsUsed': ["
                                                          "'ACME_fur', 'KHR_materials_variants', "
                                                          "'KHR_materials_sheen', "
                                                          "'KHR_materials_clearcoat'],"
                                                          "'materials': [{'extensions': "
                                                          "{'KHR_materials_clearcoat': "
                                                          "{'clearcoatFactor': 1},"
                                                          "'KHR_materials_sheen': "
                                                          "{'sheenColorFactor': [0, 0, 0]}, "
                                                          "'KHR_materials_ior': {'ior': 1.45}}}]"));
  cr_expect_str_eq(strstr(warnings, ": "), ": drawn without ACME_fur, KHR_materials_clearcoat\n");
  mesh_free(&found);
}

Test(gltf, a_texture_is_the_same_beside_the_file_or_in_it) {
#define BOX(kind) ASSIMP_MODELS "/glTF2/BoxTextured-glTF" kind
  mesh beside = load_path(BOX("/BoxTextured.gltf"));
  const texture *wanted = texture_of(&beside, 0, MAP_COLOR);
  cr_assert(wanted);
  const char *paths[] = {BOX("-Binary/BoxTextured.glb"), BOX("-Embedded/BoxTextured.gltf")};
  for (size_t i = 0; i < COUNT(paths); i++) {
    mesh inside = load_path(paths[i]);
    const texture *got = texture_of(&inside, 0, MAP_COLOR);
    cr_assert(got && got->width == wanted->width && got->height == wanted->height);
    cr_expect_arr_eq(got->texels, wanted->texels, sizeof(ph_rgba8) * texel_count(got));
    expect_twins(&beside, inside, paths[i]);
  }
  mesh_free(&beside);
}
