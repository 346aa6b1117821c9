#include <string.h>

#include "import/loading.h"

#define LOOP "outer loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\n"
#define FACET "facet normal 0 0 1\n" LOOP "endfacet\n"

/* `size` bytes of a file of one facet whose header starts like text. For a little-endian CPU. */
static file_path binary_file(const char *name, uint32_t count, float x, size_t size) {
  uint8_t bytes[256] = "solid binary\nfacet normal";
  const float facet[12] = {1, 0, 0, 0, 0, 0, x, 0, 0, 0, 1, 0};
  memcpy(bytes + 80, &count, sizeof count);
  memcpy(bytes + 84, facet, sizeof facet);
  return scratch_bytes(name, bytes, size);
}

Test(stl, odd_files_equal_their_clean_twin) {
  const char *twins[] = {
      "solid a\n" FACET "endsolid b\n",
      "solid\n" FACET,
      "solid vertex facet\nendsolid\nsolid b\n" FACET "end solid",
      "solid a\nfacet normal -1.#IND00 nan 0\n" LOOP "endfacet\nendsolid\n\x1A",
      "# made by hand\nSOLID A\rFACET\rOUTER LOOP\rVERTEX 0,0 0 0\rVERTEX 1,0E+000 0 0 ; b\r"
      "VERTEX 0 1 0\rEND LOOP\rEND FACET\rENDSOLID",
      "solid a facet normal 1 0 0 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop "
      "endfacet endsolid a",
  };
  mesh clean = load_text("clean.obj", THREE_VERTICES "f 1 2 3\n");
  for (size_t i = 0; i < COUNT(twins); i++)
    expect_twins(&clean, load_text("misnamed.obj", twins[i]), twins[i]);
  for (size_t size = 132; size <= 184; size += 2) {
    file_path path = binary_file("no-suffix", 1, 1, size);
    expect_twins(&clean, load_path(path.text), "binary");
  }
  file_path uncounted = binary_file("uncounted.stl", 0, 1, 134);
  expect_twins(&clean, load_path(uncounted.text), "with a count of zero");
  mesh_free(&clean);
}

Test(stl, broken_text_names_the_line_and_cause) {
  const char *cases[][2] = {
      {"solid\n" FACET "facet normal 0 0 1\nouter loop\nvertex 0 0 0\n",
       ":11: the file is truncated"},
      {"solid\n" FACET "fac", ":9: the file is truncated"},
      {"solid\nfacet\nvertex 0 0 0\nvertex 1 0 0\nendfacet\n", ":2: a face needs 3 vertices"},
      {"solid\nfacet\nvertex 0 inf 0\n", ":3: the coordinate 'inf' is not finite"},
      {"solid\nfacet\nvertx 0 0 0\n", ":3: 'vertx' is not an STL keyword"},
      {"solid\nendsolid\n", "no faces"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text("broken.stl", cases[i][0]);
    expect_load_failure(path.text, cases[i][1]);
  }
}

Test(stl, broken_binary_names_the_byte_and_cause) {
  file_path path = binary_file("broken.stl", UINT32_MAX, 1, 134);
  expect_load_failure(path.text, "byte 134: the file is truncated: it has 1 triangles");
  path = binary_file("broken.stl", 1, 1, 120);
  expect_load_failure(path.text, "byte 120: the file is truncated");
  path = binary_file("broken.stl", 1, NAN, 134);
  expect_load_failure(path.text, "byte 108: a coordinate of triangle 1 is not finite");
}
