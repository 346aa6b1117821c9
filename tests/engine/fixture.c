#include "engine/fixture.h"

ph_scene *subject;
ph_error error;
frame seen;

void expect_refusal(bool result, ph_cause cause, const char *words) {
  cr_expect(!result && error.cause == cause && strstr(error.message, words),
            "wanted '%s', but got cause %u: '%s'", words, error.cause, error.message);
}

void open_subject(void) {
  ph_engine *engine = ph_engine_create(2, &error);
  subject = ph_scene_create(engine, &error);
  OK(subject);
  ph_engine_destroy(engine);
}

void close_subject(void) { ph_scene_destroy(subject); }

bool render_into(frame *all, ph_scene *scene, ph_error *why) {
  memset(all, 0x55, sizeof *all);
  ph_images images = {WIDTH,         HEIGHT,          *all->color,   *all->depth,
                      *all->normals, *all->triangles, *all->objects, false};
  return ph_scene_render(scene, &images, why);
}

void render(void) { OK(render_into(&seen, subject, &error)); }

square square_at(ph_vec3 centre, float half_side) {
  square made;
  for (int i = 0; i < 4; i++)
    made.corners[i] = (ph_vec3){centre.x + (i & 1 ? half_side : -half_side),
                                centre.y + (i & 2 ? half_side : -half_side), centre.z};
  return made;
}

ph_mesh mesh_of(const square *shape) {
  static const ph_triangle halves[] = {{0, 1, 3}, {0, 3, 2}};
  return (ph_mesh){
      .positions = shape->corners, .triangles = halves, .vertex_count = 4, .triangle_count = 2};
}

void add_square(ph_vec3 centre, float half_side) {
  square shape = square_at(centre, half_side);
  ph_mesh mesh = mesh_of(&shape);
  OK(ph_scene_add_mesh(subject, &mesh, &error));
}

void look_from_front(void) {
  const double intrinsics[] = {50, 0, 40, 0, 50, 30, 0, 0, 1};
  const double pose[] = {1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 5, 0, 0, 0, 1};
  OK(ph_scene_set_intrinsics(subject, intrinsics, pose, &error));
}

size_t count_hits(const frame *all) {
  size_t count = 0;
  for (int i = 0; i < WIDTH * HEIGHT; i++) count += isfinite(all->depth[i / WIDTH][i % WIDTH]) != 0;
  return count;
}
