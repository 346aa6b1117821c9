#include "engine/fixture.h"

static frame before;

static void start(void) {
  open_subject();
  add_square((ph_vec3){0, 0, 0}, 1);
  OK(render_into(&before, subject, &error));
}

/* A call that fails leaves the scene as it was. */
static void expect_no_change(void) {
  render();
  cr_expect_arr_eq(&seen, &before, sizeof seen);
  cr_expect_eq(ph_scene_object_count(subject), 1);
}

TestSuite(errors, .init = start, .fini = close_subject);

#define BAD(call, words) REFUSED(call, PH_CAUSE_ARGUMENT, words)

Test(errors, meshes) {
  square shape = square_at((ph_vec3){0, 0, 1}, 1);
  ph_mesh good = mesh_of(&shape), bad = good;
  bad.vertex_count = 3;
  BAD(ph_scene_add_mesh(subject, &bad, &error), "triangle 0 uses position 3");
  bad = good;
  bad.triangles = nullptr;
  BAD(ph_scene_add_mesh(subject, &bad, &error), "missing");
  bad = good;
  bad.texels = &(ph_rgba8){0};
  BAD(ph_scene_add_mesh(subject, &bad, &error), "needs texture coordinates");
  bad.texcoords = (const ph_vec2[4]){{0}};
  BAD(ph_scene_add_mesh(subject, &bad, &error), "no pixels");
  bad.texture_width = bad.texture_height = UINT32_MAX;
  BAD(ph_scene_add_mesh(subject, &bad, &error), "the limit");
  BAD(ph_scene_add_mesh(subject, &(ph_mesh){0}, &error), "no faces");
  shape.corners[2].y = NAN;
  BAD(ph_scene_add_mesh(subject, &good, &error), "position 2 is not finite");
  expect_no_change();
}

Test(errors, matrices) {
  ph_mat4 moved = ph_mat4_translate((ph_vec3){1, 2, 3}),
          lens = ph_perspective(1, 1, 1, 9, PH_OPENGL).value;
  BAD(ph_scene_set_transform(subject, 1, moved, &error), "no object 1");
  BAD(ph_scene_set_transform(subject, 0, ph_mat4_transpose(moved), &error), "transposed");
  BAD(ph_scene_set_transform(subject, 0, ph_mat4_scale((ph_vec3){1, 0, 1}), &error), "singular");
  BAD(ph_scene_set_camera(subject, (ph_camera){moved, lens}, PH_DIRECT3D, &error), "convention");
  BAD(ph_scene_set_camera(subject, (ph_camera){lens, moved}, PH_OPENGL, &error), "last row");
  BAD(ph_scene_set_camera(subject, (ph_camera){.view_from_world = moved}, PH_OPENGL, &error),
      "singular");
  double k[] = {50, 0, 0, 0, 50, 0, 40, 30, 1}, pose[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
  BAD(ph_scene_set_intrinsics(subject, k, pose, &error), "transposed");
  pose[3] = INFINITY;
  BAD(ph_scene_set_intrinsics(subject, k, pose, &error), "not finite");
  expect_no_change();
}

Test(errors, settings_and_sizes) {
  BAD(ph_scene_set(subject, "smples", "4", &error), "did you mean 'samples'");
  BAD(ph_scene_set(subject, "fov", "200", &error), "fov: '200' is too large");
  BAD(ph_scene_set(subject, "up", "0,0,0", &error), "up: ");
  BAD(ph_scene_set_object(subject, 0, "opacity", "2", &error), "opacity: ");
  BAD(ph_scene_set_object(subject, 0, "model", BUNNY, &error), "only in a scene file");
  BAD(ph_scene_render(subject, &(ph_images){.width = 0, .height = 1}, &error), "0x1");
  BAD(ph_scene_pick(subject, 4, 4, 4, 0, &(ph_picked){0}, &error), "outside");
  expect_no_change();
  OK(ph_scene_set(subject, "near", "3", &error) && ph_scene_set(subject, "far", "2", &error));
  BAD(render_into(&seen, subject, &error), "near must be less than far");
  ph_scene_reset(subject);
  expect_no_change();
}

Test(errors, files_and_plugins) {
  REFUSED(ph_scene_add_file(subject, "/no/\x1b[2J.obj", &error), PH_CAUSE_FILE,
          "/no/\\x1b[2J.obj: No such");
  REFUSED(ph_scene_add_file(subject, "-", &error), PH_CAUSE_FILE, "No such");
  REFUSED(ph_scene_add_file(subject, scratch_text("a.obj", "v 0 0 0\nf 1 2 3\n").text, &error),
          PH_CAUSE_FILE, "a.obj:2: ");
  REFUSED(ph_scene_set_hsr(subject, "raycats", &error), PH_CAUSE_PLUGIN, "did you mean 'raycast'");
  REFUSED(ph_scene_set_hsr(subject, "obj", &error), PH_CAUSE_PLUGIN, "not an hsr plugin");
  expect_no_change();
  OK(ph_scene_set_hsr(subject, built_path("fixtures/stray_tile.so").text, &error));
  REFUSED(render_into(&seen, subject, &error), PH_CAUSE_PLUGIN, "exactly one tile");
  OK(ph_scene_set_hsr(subject, "zbuffer", &error));
  expect_no_change();
}

Test(errors, a_chain_of_calls_keeps_the_first_cause) {
  error = (ph_error){0};
  ph_scene *none = ph_scene_create(ph_engine_create(100000, &error), &error);
  expect_refusal(ph_scene_add_file(none, BUNNY, &error), PH_CAUSE_ARGUMENT, "threads are too many");
  BAD(ph_scene_set(none, "fov", "40", &error), "the scene is NULL");
  cr_expect_not(ph_scene_add_file(subject, nullptr, nullptr));
  ph_scene_destroy(none);
  OK(ph_scene_remove_last(subject, &error));
  BAD(render_into(&seen, subject, &error), "no objects");
}
