#include "engine/fixture.h"

TestSuite(images, .init = open_subject, .fini = close_subject);

static const ph_vec3 ORIGIN = {0, 0, 0};

static void expect_normal(ph_vec3 found, ph_vec3 wanted) {
  cr_expect_lt(ph_vec3_distance(found, ph_vec3_normalize(wanted).value), 5e-3, "%g %g %g", found.x,
               found.y, found.z);
}

static void expect_ids(int x, int y, uint32_t object, uint32_t triangle) {
  cr_expect(seen.objects[y][x] == object && seen.triangles[y][x] == triangle,
            "(%d, %d) shows %d of object %d", x, y, seen.triangles[y][x], seen.objects[y][x]);
}

Test(images, every_backend_tells_what_is_at_each_pixel) {
  add_square(ORIGIN, 2);
  add_square((ph_vec3){1, 0, 1}, 0.5F);
  look_from_front();
  const char *const backends[] = {"zbuffer", "bsp", "raycast", "painter", "proven"};
  for (int i = 0; i < 10; i++) {
    OK(ph_scene_set_hsr(subject, backends[i % 5], &error));
    OK(ph_scene_set(subject, "samples", i < 5 ? "1" : "4", &error));
    render();
    expect_ids(40, 45, 0, 0);
    expect_ids(25, 20, 0, 1);
    expect_ids(56, 33, 1, 0);
    expect_ids(2, 2, PH_NO_HIT, PH_NO_HIT);
    cr_expect_float_eq(seen.depth[33][56], 4, 1e-5);
    expect_normal(seen.normals[33][56], (ph_vec3){0, 0, 1});
    cr_expect(seen.depth[2][2] == INFINITY && ph_vec3_length(seen.normals[2][2]) == 0);
    cr_expect(seen.color[33][56].a == 255 && seen.color[2][2].a == 0);
  }
}

Test(images, each_is_the_same_when_asked_for_alone) {
  OK(ph_scene_add_file(subject, BUNNY, &error));
  render();
  static frame apart;
  const ph_images each[] = {{WIDTH, HEIGHT, .color = *apart.color},
                            {WIDTH, HEIGHT, .depth = *apart.depth},
                            {WIDTH, HEIGHT, .normals = *apart.normals},
                            {WIDTH, HEIGHT, .triangle_ids = *apart.triangles},
                            {WIDTH, HEIGHT, .object_ids = *apart.objects},
                            {.width = WIDTH, .height = HEIGHT}};
  for (int i = 0; i < 6; i++) OK(ph_scene_render(subject, &each[i], &error));
  cr_expect_arr_eq(&apart, &seen, sizeof seen);
}

Test(images, triangles_keep_the_files_order_among_translucent_ones) {
  scratch_text("a.mtl", "newmtl glass\nd 0.5\nnewmtl wood\nKd 1 0 0\n");
  file_path model = scratch_text("a.obj", "mtllib a.mtl\nv -1 -1 0\nv 1 -1 0\nv -1 1 0\nv 1 1 0\n"
                                          "usemtl glass\nf 1 2 4\nusemtl wood\nf 1 4 3\n");
  add_square((ph_vec3){0, 0, -1}, 3);
  OK(ph_scene_add_file(subject, model.text, &error));
  look_from_front();
  render();
  expect_ids(45, 35, 1, 0);
  expect_ids(35, 25, 1, 1);
}

Test(images, a_texture_is_upright_and_vertex_colours_multiply_it) {
  const ph_rgba8 red = {255, 0, 0, 255}, green = {0, 255, 0, 255}, cyan = {0, 255, 255, 255};
  ph_rgba8 texels[16][8];
  for (int i = 0; i < 16 * 8; i++)
    texels[i / 8][i % 8] = i / 8 >= 8 ? red : i % 8 < 4 ? green : cyan;
  square shape = square_at(ORIGIN, 2);
  ph_mesh mesh = mesh_of(&shape);
  mesh.texcoords = (const ph_vec2[]){{0, 0}, {1, 0}, {0, 1}, {1, 1}};
  mesh.colors = (const ph_rgba8[]){cyan, cyan, cyan, cyan};
  mesh.texels = *texels;
  mesh.texture_width = 8;
  mesh.texture_height = 16;
  OK(ph_scene_add_mesh(subject, &mesh, &error));
  memset(texels, 0, sizeof texels);
  OK(ph_scene_set_object(subject, 0, "glow", "1", &error) &&
     ph_scene_set_object(subject, 0, "shine", "0", &error));
  look_from_front();
  render();
  cr_expect_arr_eq(&seen.color[20][30], &green, 4);
  cr_expect_arr_eq(&seen.color[20][50], &cyan, 4);
  cr_expect_arr_eq(&seen.color[40][30], "\0\0\0\xff", 4);
}

Test(images, a_transform_may_shear_and_mirror_and_be_changed) {
  add_square(ORIGIN, 1);
  look_from_front();
  render();
  /* The plane becomes z = 1 + x / 2, and left and right change places. */
  ph_mat4 sheared = {{-2, 0, -1, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 1, 1}};
  OK(ph_scene_set_transform(subject, 0, sheared, &error));
  OK(ph_scene_set(subject, "cull", "back", &error));
  render();
  cr_expect_float_eq(seen.depth[30][40], 4, 1e-5);
  expect_normal(seen.normals[30][40], (ph_vec3){-0.5F, 0, 1});
  expect_ids(30, 30, 0, 0);
  double low[3], high[3];
  OK(ph_scene_bounds(subject, low, high, &error));
  cr_expect(low[0] == -2 && low[1] == -1 && low[2] == 0 && high[0] == 2 && high[2] == 2);
  OK(ph_scene_set_object(subject, 0, "position", "0, 0, -2", &error));
  render();
  cr_expect_float_eq(seen.depth[30][40], 7, 1e-5);
}

Test(images, picking_agrees_with_the_frame) {
  OK(ph_scene_add_file(subject, BUNNY, &error) && ph_scene_add_file(subject, BUNNY, &error));
  OK(ph_scene_set_object(subject, 1, "position", "1, 0, -1", &error));
  look_from_front();
  render();
  int second = 0;
  for (uint32_t y = 18; y < 42; y += 2)
    for (uint32_t x = 26; x < 60; x += 3) {
      ph_picked at;
      OK(ph_scene_pick(subject, WIDTH, HEIGHT, x, y, &at, &error));
      expect_ids((int)x, (int)y, at.object, at.triangle);
      if (at.object == PH_NO_HIT) continue;
      second += at.object == 1;
      double depth = seen.depth[y][x];
      cr_expect_float_eq(at.depth, depth, 1e-4);
      expect_normal(at.normal, seen.normals[y][x]);
      cr_expect_float_eq(at.position[0], (x - 40.0) / 50 * depth, 1e-4);
      cr_expect_float_eq(at.position[1], (30.0 - y) / 50 * depth, 1e-4);
      cr_expect_float_eq(at.position[2], 5 - depth, 1e-4);
    }
  cr_expect_gt(second, 3);
}
