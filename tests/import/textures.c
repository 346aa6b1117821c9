#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "import/images.h"
#include "import/loading.h"

static void expect_quarters(const mesh *loaded, int tolerance, bool has_alpha) {
  cr_expect_str_empty(warnings);
  const texture *image = texture_of(loaded, 0, MAP_COLOR);
  cr_assert(image && image->width == QUARTERED_SIDE && image->height == QUARTERED_SIDE);
  for (int i = 0; i < 4; i++) {
    ph_rgba8 got = image->texels[(i % 2 + i / 2 * QUARTERED_SIDE) * (QUARTERED_SIDE - 1)];
    ph_rgba8 wanted = QUARTERS[i];
    cr_expect_leq(abs(got.r - wanted.r) + abs(got.g - wanted.g) + abs(got.b - wanted.b), tolerance);
    cr_expect_eq(got.a, has_alpha ? wanted.a : 255);
  }
}

Test(textures, png_and_jpeg_are_told_by_their_content) {
  quartered_png("png.jpg");
  quartered_jpeg("baseline.png", false);
  quartered_jpeg("progressive", true);
  const char *statements[] = {"map_Kd png.jpg", "map_Kd baseline.png", "map_Kd progressive"};
  for (size_t i = 0; i < COUNT(statements); i++) {
    mesh painted = load_with_material(statements[i]);
    expect_quarters(&painted, i == 0 ? 0 : 6, false);
    mesh_free(&painted);
  }
}

Test(textures, mtl_options_move_and_clamp_and_map_d_keeps_the_alpha) {
  quartered_png("a.png");
  mesh painted = load_with_material("map_d a.png\nmap_Kd -clamp on -o 0.25 0.5 -s 2 3 1 a.png");
  expect_quarters(&painted, 0, true);
  cr_expect_eq(material_of(&painted, 0).maps[MAP_COLOR]->wrap_v, PH_WRAP_CLAMP);
  const float moved[2][3] = {{2, 0, 0.25f}, {0, 3, 0.5f}};
  cr_expect_arr_eq(material_of(&painted, 0).maps[MAP_COLOR]->transform, moved, sizeof moved);
  mesh_free(&painted);
}

Test(textures, ply_names_its_texture_in_a_comment) {
  quartered_png("scan 1.png");
  mesh scan = load_text("scan.ply",
                        "ply\nformat ascii 1.0\ncomment TextureFile scan 1.png\nelement vertex 3\n"
                        "property float x\nproperty float y\nproperty float z\nelement face 1\n"
                        "property list uchar int vertex_indices\n"
                        "property list uchar float texcoord\nend_header\n"
                        "0 0 0\n1 0 0\n0 1 0\n3 0 1 2 6 0 0 0.5 0.25 0 1\n");
  expect_quarters(&scan, 0, false);
  ph_vec2 second = scan.texcoords[scan.triangles[0].b];
  cr_expect(second.x == 0.5f && second.y == 0.25f);
  mesh_free(&scan);
}

Test(textures, an_image_cut_anywhere_is_a_warning) {
  for (int kind = 0; kind < 2; kind++)
    for (int tenths = 1; tenths < 9; tenths++) {
      file_path path = kind ? quartered_png("cut") : quartered_jpeg("cut", false);
      struct stat status;
      cr_assert(stat(path.text, &status) == 0 &&
                truncate(path.text, status.st_size * tenths / 10) == 0);
      mesh plain = load_with_material("map_Kd cut");
      expect_warning("m.obj: cannot use the texture 'cut': ");
      cr_expect_null(texture_of(&plain, 0, MAP_COLOR));
      mesh_free(&plain);
    }
}

Test(textures, another_format_is_a_warning) {
  const char *cases[][2] = {
      {"plain text", "'a': it is not an image in a format that any plugin knows"},
      {"\xABKTX 20\xBB\r\n\x1A\n", "'a': it is a KTX2 image"},
      {"DDS |", "'a': it is a DDS image"},
      {"GIF89a", "'a': the file is truncated"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    scratch_text("a", cases[i][0]);
    mesh plain = load_with_material("map_Kd a");
    expect_warning(cases[i][1]);
    mesh_free(&plain);
  }
}

Test(textures, materials_share_one_image) {
  quartered_png("a.png");
  scratch_text("two.mtl", "newmtl a\nmap_Kd a.png\nnewmtl b\nKd 1 0 0\nmap_Kd .\\A.PNG\n");
  mesh two = load_text("two.obj", "mtllib two.mtl\n" THREE_VERTICES
                                  "vt 0 0\nusemtl a\nf 1/1 2/1 3/1\nusemtl b\nf 1/1 2/1 3/1\n");
  cr_expect_eq(two.images.count, 1);
  cr_expect(texture_of(&two, 0, MAP_COLOR) && texture_of(&two, 1, MAP_COLOR));
  mesh_free(&two);
}
