/* glTF files that are broken, or ask for too much, or are only spelt oddly. */
#include <string.h>

#include "import/gltf_file.h"

Test(gltf, a_fault_names_its_place) {
  gltf_file file = gltf_triangle();
  GLTF_BYTES(&file, "SCALAR", 0, 1, 3);
  GLTF_FLOATS(&file, "VEC3", 0, 0, 1);
  GLTF_BYTES(&file, "VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
  const char *cases[][2] = {
      {PLAIN_MESH ", 'extensionsRequired': ['ACME_voxels']", "requires the extension ACME_voxels"},
      {PLAIN_MESH ", 'nodes': [{'mesh': 1}]",
       "nodes[0]: 'mesh' names meshes[1], but the file has 1"},
      {PLAIN_MESH ", 'nodes': [{'mesh': 0, 'scale': [1, null, 1]}]",
       "nodes[0]: 'scale' is not 3 numbers"},
      {PLAIN_MESH ", 'nodes': [{'children': [0]}], 'scenes': [{'nodes': [0]}]", "its own ancestor"},
      {PLAIN_MESH ", 'nodes': [{}]", "there is nothing to draw"},
      {ONE_MESH("'attributes': {'POSITION': 0}, 'indices': 2"),
       "meshes[0]: vertex index 3 is out of range"},
      {ONE_MESH("'attributes': {'POSITION': 1}"), "'POSITION' cannot be accessors[1]"},
      {ONE_MESH("'attributes': {'POSITION': 0, 'NORMAL': 3}"), "NORMAL has 1 elements"},
      {ONE_MESH("'attributes': {'POSITION': 0}, 'mode': 7"), "the mode 7 is unknown"},
      {ONE_MESH(
           "'attributes': {'POSITION': 0, 'JOINTS_0': 4, 'WEIGHTS_0': 4}") ","
                                                                           "'skins': [{'joints': "
                                                                           "[0]}], 'nodes': "
                                                                           "[{'mesh': 0, 'skin': "
                                                                           "0}]",
       "a joint that its skin does not have"},
      {ONE_MESH("'attributes': {'POSITION': 0}, 'extensions': {'KHR_draco_mesh_compression':"
                " {'bufferView': 0}}"),
       "its Draco data is broken"},
      {PLAIN_MESH ",,", ": byte "},
  };
  for (size_t i = 0; i < COUNT(cases); i++)
    expect_refusal(gltf_write(&file, "%s", cases[i][0]), cases[i][1]);

  strstr(file.accessors, "'count': 3")[9] = '4';
  expect_refusal(gltf_write(&file, PLAIN_MESH),
                 "accessors[0]: it ends at byte 48, but its buffer view has 36");
}

#define TEXT_WITH_BUFFER(uri)                                                                      \
  "{\"asset\": {\"version\": \"2.0\", \"copyright\": \"\xA9 1998\"},\r\n"                          \
  "\"meshes\": [{\"primitives\": [{\"attributes\": {\"POSITION\": 0.0}, \"material\": "            \
  "null}]}],\r\n"                                                                                  \
  "\"accessors\": [{\"bufferView\": 0, \"componentType\": 5121, \"count\": 3, \"type\": "          \
  "\"VEC3\"}],"                                                                                    \
  "\"bufferViews\": [{\"buffer\": 0, \"byteLength\": 11, \"byteStride\": 4}],\r\n"                 \
  "\"buffers\": [{\"byteLength\": 11, \"uri\": \"" uri "\"}]}\r\n"

Test(gltf, buffers_as_people_name_them) {
  scratch_bytes("100% b.bin", "\0\0\0\0\1\0\0\0\0\xFF\0", 11);
  const char *texts[] = {
      TEXT_WITH_BUFFER("100%25%20b.bin"),
      "\xEF\xBB\xBF" TEXT_WITH_BUFFER("100% b.bin"),
      TEXT_WITH_BUFFER("C:\\\\export\\\\100% B.BIN"),
      TEXT_WITH_BUFFER("data:application/octet-stream;base64,AAAAAAEAAAAA/wA="),
      TEXT_WITH_BUFFER("data:;base64,AAAAA\\nAEAAAAA_wA"),
      TEXT_WITH_BUFFER("data:application/gltf-buffer;base64,AAAAAAEAAAAA%2FwA%3D"),
      TEXT_WITH_BUFFER("data:,%00%00%00%00%01%00%00%00%00%ff%00"),
  };
  for (size_t i = 0; i < COUNT(texts); i++)
    EXPECT_CORNERS(load_text("model.gltf", texts[i]), {0, 0, 0}, {1, 0, 0}, {0, 255, 0});

  scratch_text("short.bin", "four");
  expect_refusal(scratch_text("a.gltf", TEXT_WITH_BUFFER("short.bin")),
                 "buffers[0] is truncated to 4 bytes");
  expect_refusal(scratch_text("a.gltf", TEXT_WITH_BUFFER("data:;base64,AA*A")), "not valid base64");
  expect_refusal(scratch_text("a.gltf", TEXT_WITH_BUFFER("\" 1 \"")),
                 "a.gltf:4: this is not valid JSON");
}

/* The limits suite caps memory and time. */

Test(limits, gltf_counts_that_no_bytes_back) {
  gltf_file file = gltf_triangle();
  char *end = strchr(file.accessors, 0);
  sprintf(end,
          ", {'type': 'VEC3', 'componentType': 5126, 'count': 4000000000},"
          "{'type': 'VEC3', 'componentType': 5126, 'count': 9000000},"
          "{'type': 'VEC3', 'componentType': 5126, 'count': 4000000000, 'sparse': {'count': 0,"
          " 'indices': {'bufferView': 0, 'componentType': 5121}, 'values': {'bufferView': 0}}}");
#define INSTANCED                                                                                  \
  ", 'nodes': [{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'SCALE': "    \
  "%d}}}}]"
  expect_refusal(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 2}")),
                 "more indices than the limit");
  expect_refusal(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 4}")),
                 "expands past the limit");
  expect_refusal(gltf_write(&file, PLAIN_MESH INSTANCED, 2),
                 "more instances than the limit of 16777216");
  expect_refusal(gltf_write(&file, PLAIN_MESH INSTANCED, 3), "more vertices than the limit");
}

Test(limits, gltf_compressed_data_that_counts_billions) {
  gltf_file file = gltf_triangle();
  GLTF_BYTES(&file, "SCALAR", 'D', 'R', 'A', 'C', 'O', 2, 2, 1, 1, 0, 0, 0, //
             0xFF, 0xFF, 0xFF, 0x7F, 0xFF, 0xFF, 0xFF, 0x7F, 0, 0xFF, 0xFF, 0xFF, 0x7F, 0);
  expect_refusal(gltf_write(&file, ONE_MESH("'attributes': {'POSITION': 0}, 'extensions':"
                                            " {'KHR_draco_mesh_compression': {'bufferView': 2}}")),
                 "it counts far more than its accessors do");
  sprintf(file.views, "{'extensions': {'EXT_meshopt_compression': {'buffer': 0, 'byteLength': 9,"
                      " 'mode': 'ATTRIBUTES', 'byteStride': 12, 'count': 4000000000}}}");
  expect_refusal(gltf_write(&file, PLAIN_MESH), "expands past the limit");
}

static file_path chain_of_nodes(int count, bool doubles) {
  static char nodes[1 << 16];
  char *end = nodes;
  for (int i = 1; i < count; i++)
    end += doubles ? sprintf(end, "{'children': [%d, %d]},", i, i)
                   : sprintf(end, "{'children': [%d]},", i);
  gltf_file file = gltf_triangle();
  return gltf_write(&file, PLAIN_MESH ", 'nodes': [%s {'mesh': 0}]", nodes);
}

Test(limits, gltf_nodes_that_nest_or_multiply) {
  EXPECT_CORNERS(load_file(chain_of_nodes(1024, false)), {0, 0, 0}, {1, 0, 0}, {0, 1, 0});
  expect_refusal(chain_of_nodes(1025, false), "nodes nest deeper than the limit of 1024");
  expect_refusal(chain_of_nodes(60, true), "nodes are repeated more often than the limit of 65536");
}
