/* Where glTF's vertices land. */
#include <string.h>

#include "import/gltf_file.h"

#define QUARTER_TURN_ABOUT_Z "[0, 0, 0.70710678, 0.70710678]"

Test(gltf, nodes_scale_then_turn_then_move_and_nest) {
  gltf_file file = gltf_triangle();
  EXPECT_CORNERS(
      load_file(gltf_write(&file, PLAIN_MESH
                           ", 'scene': 1, 'scenes': [{'nodes': [2]}, {'nodes': [0]}], 'nodes': ["
                           "{'children': [1], 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,5,1]},"
                           "{'mesh': 0, 'scale': [2, 3, 1], 'translation': [1, 0, 0],"
                           " 'rotation': " QUARTER_TURN_ABOUT_Z "}, {'mesh': 0}]")),
      {1, 0, 5}, {1, 2, 5}, {-2, 0, 5});
}

Test(gltf, an_empty_default_scene_gives_way) {
  gltf_file file = gltf_triangle();
  EXPECT_CORNERS(
      load_file(gltf_write(&file, PLAIN_MESH ", 'scene': 0, 'scenes': [{}, {'nodes': [0]}],"
                                             "'nodes': [{'mesh': 0}]")),
      {0, 0, 0}, {1, 0, 0}, {0, 1, 0});
}

Test(gltf, a_mirrored_node_keeps_its_front_and_its_bitangent) {
  gltf_file file = gltf_triangle();
  GLTF_FLOATS(&file, "VEC3", 0.6f, 0, 0.8f, 0.6f, 0, 0.8f, 0.6f, 0, 0.8f);
  GLTF_FLOATS(&file, "VEC4", 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1);
  scratch_text("any", "x");
  mesh found = load_file(gltf_write(
      &file, ONE_MESH("'material': 0, 'attributes': {'POSITION': 0, 'TEXCOORD_0': 1, 'NORMAL': 2,"
                      " 'TANGENT': 3}") ", 'nodes': [{'mesh': 0, 'scale': [-0.75, 1, 1]}],"
                                        "'materials': [{'normalTexture': {'index': 0}}],"
                                        "'textures': [{'source': 0}], 'images': [{'uri': 'any'}]"));
  cr_expect_gt(area_vector(&found, 0).z, 0);
  cr_expect(is_near(found.normals[0], (ph_vec3){-0.707107f, 0, 0.707107f}, 1e-5f));
  cr_assert(found.tangents);
  cr_expect(found.tangents[0].x < 0 && found.tangents[0].w == -1);
  mesh_free(&found);
}

Test(gltf, each_component_type_plain_and_normalized) {
  gltf_file file = {.count = 0};
  const char *const unit = ", 'normalized': true";
  GLTF_ADD(&file, "VEC3", int8_t, 5120, unit, 0, 0, 0, -128, 0, 0, 0, 127, 0);
  GLTF_ADD(&file, "VEC3", int16_t, 5122, unit, 0, 0, 0, -32767, 0, 0, 0, 32767, 0);
  GLTF_ADD(&file, "VEC3", int16_t, 5122, "", 0, 0, 0, -1, 0, 0, 0, 1, 0);
  GLTF_ADD(&file, "VEC3", uint8_t, 5121, unit, 0, 0, 0, 255, 0, 0, 0, 51, 0);
  GLTF_ADD(&file, "VEC3", uint16_t, 5123, unit, 0, 0, 0, 65535, 0, 0, 0, 13107, 0);
  for (int i = 0; i < file.count; i++)
    EXPECT_CORNERS(load_file(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': %d}"), i)),
                   {0, 0, 0}, {i < 3 ? -1 : 1, 0, 0}, {0, i < 3 ? 1 : 0.2f, 0});
}

Test(gltf, a_sparse_accessor_changes_its_base_or_zeros) {
  gltf_file file = gltf_triangle();
  GLTF_BYTES(&file, "SCALAR", 1, 2);
  GLTF_FLOATS(&file, "VEC3", 4, 0, 0, 0, 5, 0);
  const char *sparse =
      "'sparse': {'count': %d, 'indices': {'bufferView': 2, 'componentType': 5121},"
      " 'values': {'bufferView': 3}}}";
  for (int count = 1; count <= 2; count++) {
    gltf_file with = file;
    char *end = strchr(with.accessors, 0);
    end += sprintf(end, ", {'type': 'VEC3', 'componentType': 5126, 'count': 3, %s",
                   count == 1 ? "'bufferView': 0, " : "");
    sprintf(end, sparse, count);
    EXPECT_CORNERS(load_file(gltf_write(&with, ONE_MESH("'attributes': {'POSITION': 4}"))),
                   {0, 0, 0}, {4, 0, 0}, {0, count == 1 ? 1 : 5, 0});
  }
}

static gltf_file square(void) {
  gltf_file file = {.count = 0};
  GLTF_FLOATS(&file, "VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
  GLTF_BYTES(&file, "SCALAR", 0, 1, 3, 2);
  return file;
}

Test(gltf, strips_and_fans_face_one_way) {
  gltf_file file = square();
  const char *kinds[] = {"'mode': 5", "'mode': 6, 'indices': 1"};
  for (size_t i = 0; i < COUNT(kinds); i++) {
    mesh found =
        load_file(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 0}, %s"), kinds[i]));
    cr_assert_eq(found.triangle_count, 2);
    cr_expect(area_vector(&found, 0).z == 0.5f && area_vector(&found, 1).z == 0.5f, "%s", kinds[i]);
    mesh_free(&found);
  }
}

Test(gltf, points_and_lines_take_the_materials_colour) {
  gltf_file file = square();
  const uint32_t points[] = {4, 0, 0, 0}, segments[] = {0, 2, 4, 3};
  for (int mode = 0; mode < 4; mode++) {
    mesh found =
        load_file(gltf_write(&file,
                             ONE_MESH("'attributes': {'POSITION': 0}, 'indices': 1, 'material': 0, "
                                      "'mode': %d") ","
                                                    "'materials': [{'pbrMetallicRoughness': "
                                                    "{'baseColorFactor': [1, 0.2158, 0, 1]}}]",
                             mode));
    cr_expect(found.points.point_count == points[mode] &&
                  found.points.segment_count == segments[mode],
              "mode %d", mode);
    cr_assert(found.points.colors);
    ph_rgba8 color = found.points.colors[0];
    cr_expect(color.r == 255 && color.g == 128 && color.b == 0);
    mesh_free(&found);
  }
}

Test(gltf, a_primitive_takes_only_its_own_of_shared_vertices) {
  gltf_file file = {.count = 0};
  GLTF_FLOATS(&file, "VEC3", 1, 0, 0, NAN, 0, 0, 9, 9, 9, 0, 0, 0, 9, 9, 9, 0, 1, 0);
  GLTF_BYTES(&file, "SCALAR", 3, 0, 5);
  EXPECT_CORNERS(
      load_file(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 0}, 'indices': 1"))),
      {0, 0, 0}, {1, 0, 0}, {0, 1, 0});
}

Test(gltf, a_nodes_morph_weights_outrank_its_meshs) {
  gltf_file file = gltf_triangle();
  GLTF_FLOATS(&file, "VEC3", 0, 0, 2, 0, 0, 0, 0, 0, 0);
  EXPECT_CORNERS(load_file(gltf_write(
                     &file, "'meshes': [{'weights': [0.5, 0], 'primitives': [{'attributes':"
                            " {'POSITION': 0}, 'targets': [{'POSITION': 2}, {'POSITION': 0}]}]}],"
                            "'nodes': [{'mesh': 0}, {'mesh': 0, 'weights': [-1, 1]}]")),
                 {0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {0, 0, -2}, {2, 0, 0}, {0, 2, 0});
}

/* The joints are outside the scene, the mesh's own node must not count, and the weights of the last
 * vertex are in two sets and do not sum to 1. */
Test(gltf, a_skin_follows_its_joints_alone) {
  gltf_file file = gltf_triangle();
  GLTF_BYTES(&file, "VEC4", 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0);
  GLTF_FLOATS(&file, "VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 0.25f, 0, 0, 0);
  GLTF_BYTES(&file, "VEC4", 0, 0, 0, 0, 0, 0, 0, 0, 9, 1, 0, 0);
  GLTF_FLOATS(&file, "VEC4", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25f, 0, 0);
  GLTF_FLOATS(&file, "MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, //
              1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1);
  EXPECT_CORNERS(
      load_file(gltf_write(
          &file,
          ONE_MESH("'attributes': {'POSITION': 0, 'JOINTS_0': 2, 'WEIGHTS_0': 3,"
                   " 'JOINTS_1': 4, 'WEIGHTS_1': 5}") ", 'scenes': [{'nodes': [0]}],"
                                                      "'skins': [{'joints': [1, 2], "
                                                      "'inverseBindMatrices': 6}], 'nodes': ["
                                                      "{'mesh': 0, 'skin': 0, 'scale': [7, 7, 7]}, "
                                                      "{'translation': [0, 0, 2], 'children': [2]},"
                                                      "{'rotation': " QUARTER_TURN_ABOUT_Z "}]")),
      {0, 0, 2}, {0, 2, 2}, {-0.5f, 1, 2});
}

Test(gltf, instances_lie_inside_their_node) {
  gltf_file file = gltf_triangle();
  GLTF_FLOATS(&file, "VEC3", 0, 0, 1, 0, 0, 2);
  GLTF_ADD(&file, "VEC4", int8_t, 5120, ", 'normalized': true", 0, 0, 0, 127, 0, 0, 90, 90);
  GLTF_FLOATS(&file, "VEC3", -1, 1, 1, 3, 1, 1);
  EXPECT_CORNERS(load_file(gltf_write(&file, PLAIN_MESH
                                      ", 'nodes': [{'mesh': 0, 'scale': [1, 1, 2], 'extensions': {"
                                      "'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 2,"
                                      " 'ROTATION': 3, 'SCALE': 4}}}}]")),
                 {0, 0, 2}, {0, 1, 2}, {-1, 0, 2}, {0, 0, 4}, {0, 3, 4}, {-1, 0, 4});
}

Test(gltf, a_model_on_a_map_keeps_its_detail_in_metres) {
  gltf_file file = gltf_triangle();
  mesh found =
      load_file(gltf_write(&file, PLAIN_MESH ", 'nodes': [{'mesh': 0, 'scale': [0.01, 0.01, 1],"
                                             " 'translation': [6378137.123, 0, 0]}]"));
  cr_expect_float_eq(found.origin[0] + found.scale * found.low.x, 6378137.123, 1e-7);
  cr_expect_float_eq(found.scale * (found.high.x - found.low.x), 0.01, 1e-8);
  cr_expect_eq(found.metres_per_unit, 1);
  mesh_free(&found);
}

Test(gltf, vertex_colours_are_linear) {
  gltf_file file = gltf_triangle();
  GLTF_FLOATS(&file, "VEC4", 0.2158f, 0, 1, 0.2f, 1, 1, 1, 1, 1, 1, 1, 1);
  mesh found = load_file(
      gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 0, 'COLOR_0': 2}, 'material': "
                                 "0") ","
                                      "'materials': [{'alphaMode': 'BLEND'}]"));
  cr_expect_arr_eq(&found.colors[vertex_at(&found, 0)], (&(ph_rgba8){128, 0, 255, 51}), 4);
  cr_expect(material_of(&found, 0).uses_vertex_alpha);
  mesh_free(&found);
}
