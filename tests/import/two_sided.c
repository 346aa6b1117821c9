/* Which faces have another on their back. */
#include "import/loading.h"

#define GRID "v 0 0 0\nv 1 0 .3\nv 1 1 .4\nv 0 1 .1\nv 2 0 .6\nv 2 1 .7\n"

/* Bit i says that triangle i is single-sided. */
static unsigned single_sided_in(const char *faces) {
  char text[512];
  scratch_text("m.mtl", "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 0 1\n");
  snprintf(text, sizeof text, GRID GRID "usemtl a\n%s", faces);
  mesh loaded = load_text("m.obj", text);
  unsigned bits = 0;
  for (uint32_t i = 0; i < loaded.triangle_count; i++)
    bits |= (unsigned)material_of(&loaded, i).single_sided << i;
  cr_expect(is_near(material_of(&loaded, loaded.triangle_count - 1).color, (ph_vec3){0, 0, 1}, 0));
  mesh_free(&loaded);
  return bits;
}

Test(two_sided, twins_are_found_whatever_their_vertices_and_diagonals) {
  cr_expect_eq(single_sided_in("f 1 2 3\nf 2 5 6\nusemtl b\nf 9 8 7\n"), 0x5);
  cr_expect_eq(single_sided_in("f 1 2 3 4\nusemtl b\nf 10 9 8 7\n"), 0xF);
}

Test(two_sided, duplicates_and_neighbours_that_are_wound_the_other_way_are_not) {
  cr_expect_eq(single_sided_in("f 1 2 3\nusemtl b\nf 7 8 9\n"), 0);
  cr_expect_eq(single_sided_in("f 1 2 3\nf 1 4 3\nf 2 6 5\nusemtl b\nf 2 6 3\n"), 0);
}
