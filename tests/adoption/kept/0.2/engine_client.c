/* A program written against libpinhole 0.2. It calls each function. Its argument is scene.ini. */
#include <pinhole/engine.h>
#include <pinhole/pinhole.h>
#include <stdio.h>

enum { SIDE = 16, MIDDLE = 8 * SIDE + 8 };

static ph_error error;
static int broken;

static ph_rgba8 color[SIDE * SIDE];
static float depth[SIDE * SIDE];
static ph_vec3 normals[SIDE * SIDE];
static uint32_t triangles[SIDE * SIDE], objects[SIDE * SIDE];
static const ph_images images = {SIDE, SIDE, color, depth, normals, triangles, objects, false};

static void expect(const char *what, bool holds) {
  if (!holds) broken += printf("%s: %s\n", what, error.message);
}

static bool sees_at(ph_scene *scene, float distance) {
  return ph_scene_render(scene, &images, &error) && fabsf(depth[MIDDLE] - distance) < 1e-3F;
}

static void use_arrays(ph_scene *scene) {
  const ph_vec3 corners[] = {{-2, -2, 0}, {2, -2, 0}, {0, 2, 0}};
  const ph_triangle face = {0, 1, 2};
  const ph_mesh mesh = {
      .positions = corners, .triangles = &face, .vertex_count = 3, .triangle_count = 1};
  expect("mesh",
         ph_scene_add_mesh(scene, &mesh, &error) && ph_scene_add_mesh(scene, &mesh, &error));
  expect("removal", ph_scene_remove_last(scene, &error) && ph_scene_object_count(scene) == 1);
  expect("keys", ph_scene_set(scene, "eye", "0,0,5", &error) &&
                     ph_scene_set(scene, "target", "0,0,0", &error) &&
                     ph_scene_set_object(scene, 0, "color", "red", &error) && sees_at(scene, 5));
  expect("images", color[MIDDLE].r > 2 * color[MIDDLE].g && color[MIDDLE].a == 255 &&
                       normals[MIDDLE].z > 0.99F && triangles[MIDDLE] == 0 &&
                       objects[MIDDLE] == 0 && objects[0] == PH_NO_HIT && isinf(depth[0]));

  const ph_mat4 nearer = ph_mat4_translate((ph_vec3){0, 0, 1});
  expect("transform", ph_scene_set_transform(scene, 0, nearer, &error) && sees_at(scene, 4));
  const double farther[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -1, 0, 0, 0, 1};
  expect("rows", ph_scene_set_transform_rows(scene, 0, farther, &error) && sees_at(scene, 6));
  double low[3], high[3];
  expect("bounds", ph_scene_bounds(scene, low, high, &error) && low[2] == -1 && high[0] == 2);
}

static void use_cameras(ph_scene *scene) {
  const ph_camera camera = {
      ph_look_at((ph_vec3){0, 0, 2}, (ph_vec3){0, 0, 0}, (ph_vec3){0, 1, 0}, PH_VULKAN).value,
      ph_perspective(1, 1, 0.1F, 100, PH_VULKAN).value};
  expect("camera", ph_scene_set_camera(scene, camera, PH_VULKAN, &error) && sees_at(scene, 3));
  ph_scene_reset(scene);
  const double k[9] = {20, 0, 8, 0, 20, 8, 0, 0, 1};
  const double pose[16] = {1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 7, 0, 0, 0, 1};
  expect("OpenCV", ph_scene_set_intrinsics(scene, k, pose, &error) && sees_at(scene, 8));
  expect("backend", ph_scene_set_hsr(scene, "proven", &error) && sees_at(scene, 8));
  ph_picked at;
  expect("pick", ph_scene_pick(scene, SIDE, SIDE, 8, 8, &at, &error) && at.object == 0 &&
                     fabs(at.position[0]) + fabs(at.position[2] + 1) < 1e-3);
}

int main(int count, char **arguments) {
  ph_engine *engine = ph_engine_create(2, &error);
  ph_scene *made = ph_scene_create(engine, &error), *read = ph_scene_create(engine, &error);
  expect("handles", count == 2 && made && read && ph_engine_version()[0]);
  if (broken) return 1;
  use_arrays(made);
  use_cameras(made);

  ph_scene_confine(read);
  expect("file", ph_scene_add_file(read, arguments[1], &error) &&
                     ph_scene_render(read, &images, &error) && !ph_scene_next_warning(read));
  expect("cause", !ph_scene_add_file(read, "missing.obj", &error) && error.cause == PH_CAUSE_FILE);
  ph_scene_destroy(made);
  ph_scene_destroy(read);
  ph_engine_destroy(engine);
  if (!broken) puts("every promise holds");
  return broken != 0;
}
