#include "engine/api/user_camera.h"

#include <string.h>

#define TRANSPOSED "is it transposed?"

void rows_of_matrix(double rows[16], ph_mat4 m) {
  const ph_vec4 columns[] = {m.x, m.y, m.z, m.w};
  for (int i = 0; i < 4; i++) {
    rows[i] = columns[i].x;
    rows[4 + i] = columns[i].y;
    rows[8 + i] = columns[i].z;
    rows[12 + i] = columns[i].w;
  }
}

static bool check_finite(const double *numbers, int count, const char *name, failure *why) {
  if (!numbers) return fail(why, "%s is NULL", name);
  for (int i = 0; i < count; i++)
    if (!isfinite(numbers[i])) return fail(why, "%s has a number that is not finite", name);
  return true;
}

static double dot3(const double *a, const double *b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/* Gram-Schmidt from the last row up: affine = upper * rigid. False if it is singular. */
static bool split_rigid(const double affine[12], double upper[3][3], double rigid[3][4]) {
  memset(upper, 0, 9 * sizeof **upper);
  memcpy(rigid, affine, 12 * sizeof *affine);
  for (int i = 2; i >= 0; i--) {
    double before = sqrt(dot3(rigid[i], rigid[i]));
    for (int j = i + 1; j < 3; j++) {
      upper[i][j] = dot3(rigid[i], rigid[j]);
      for (int k = 0; k < 4; k++) rigid[i][k] -= upper[i][j] * rigid[j][k];
    }
    upper[i][i] = sqrt(dot3(rigid[i], rigid[i]));
    if (!isnormal(upper[i][i]) || upper[i][i] < 1e-12 * before) return false;
    for (int k = 0; k < 4; k++) rigid[i][k] /= upper[i][i];
  }
  return true;
}

/* Inverting a pose in floats leaves its last row a little off. */
static bool is_about(double value, double wanted) { return fabs(value - wanted) < 1e-5; }

bool check_affine(const double rows[16], const char *name, failure *why) {
  if (!check_finite(rows, 16, name, why)) return false;
  if (!is_about(rows[12], 0) || !is_about(rows[13], 0) || !is_about(rows[14], 0) ||
      !is_about(rows[15], 1))
    return fail(why, "the last row of %s is not 0, 0, 0, 1: " TRANSPOSED, name);
  double upper[3][3], rigid[3][4];
  return split_rigid(rows, upper, rigid) || fail(why, "%s is singular", name);
}

/* Any scale or shear of the view goes into the projection, so that depth is in the scene's units.
 * `signs` turn the given view's axes into ours. */
static void set_view(user_camera *made, const double view[16], const double signs[3]) {
  double turned[12], upper[3][3];
  for (int i = 0; i < 12; i++) turned[i] = signs[i / 4] * view[i];
  (void)split_rigid(turned, upper, made->view_from_scene);
  for (int row = 0; row < 4; row++) {
    double *to = made->clip_from_view[row];
    const double from[] = {signs[0] * to[0], signs[1] * to[1], signs[2] * to[2]};
    for (int i = 0; i < 3; i++)
      to[i] = from[0] * upper[0][i] + from[1] * upper[1][i] + from[2] * upper[2][i];
  }
}

/* Scales the projection so that w is the distance, or is 1. False if it has neither form. */
static bool normalize(user_camera *made) {
  const double *w = made->clip_from_view[3];
  made->is_parallel = w[0] == 0 && w[1] == 0 && w[2] == 0;
  double gain = made->is_parallel ? w[3] : -w[2];
  if (w[0] != 0 || w[1] != 0 || (!made->is_parallel && w[3] != 0) || !(gain > 0)) return false;
  for (int i = 0; i < 16; i++) made->clip_from_view[i / 4][i % 4] /= gain;
  return true;
}

/* Depth is 1 at the near plane and 0 at the far one. */
static bool find_planes(user_camera *made) {
  const double *z = made->clip_from_view[2];
  if (z[0] != 0 || z[1] != 0) return true;
  made->z_near = made->is_parallel ? (z[3] - 1) / z[2] : z[3] / (1 + z[2]);
  made->z_far = made->is_parallel || z[2] > 0 ? z[3] / z[2] : INFINITY;
  return made->z_near < made->z_far && isfinite(made->z_near) &&
         (made->is_parallel || (made->z_near > 0 && z[2] > -1));
}

bool user_camera_of_matrices(user_camera *made, ph_camera matrices, ph_convention convention,
                             failure *why) {
  double view[16], given[16];
  rows_of_matrix(view, matrices.view_from_world);
  rows_of_matrix(given, matrices.clip_from_view);
  if (!check_affine(view, "view_from_world", why) ||
      !check_finite(given, 16, "clip_from_view", why))
    return false;
  if (ph_mat4_inverse(matrices.clip_from_view).status == PH_ERROR_SINGULAR)
    return fail(why, "clip_from_view is singular");

  *made = (user_camera){.kind = USER_CAMERA_MATRICES, .z_near = UNSET, .z_far = UNSET};
  double at_near = ph_convention_near_depth(convention),
         at_far = ph_convention_far_depth(convention);
  for (int i = 0; i < 4; i++) {
    made->clip_from_view[0][i] = given[i];
    made->clip_from_view[1][i] = convention.y_down ? given[4 + i] : -given[4 + i];
    made->clip_from_view[2][i] = (given[8 + i] - at_far * given[12 + i]) / (at_near - at_far);
    made->clip_from_view[3][i] = given[12 + i];
  }
  set_view(made, view, (const double[]){1, 1, convention.left_handed ? -1 : 1});
  return (normalize(made) && find_planes(made)) ||
         fail(why, "clip_from_view is not a perspective or parallel projection in that convention");
}

bool user_camera_of_intrinsics(user_camera *made, const double k[9],
                               const double camera_from_world[16], failure *why) {
  if (!check_finite(k, 9, "the intrinsic matrix", why) ||
      !check_affine(camera_from_world, "camera_from_world", why))
    return false;
  if (k[3] != 0 || k[6] != 0 || k[7] != 0 || k[8] != 1)
    return fail(why, "the intrinsic matrix is not [fx s cx; 0 fy cy; 0 0 1]: " TRANSPOSED);
  if (k[0] <= 0 || k[4] <= 0) return fail(why, "the focal lengths must be positive");
  *made = (user_camera){
      .kind = USER_CAMERA_INTRINSICS,
      .clip_from_view = {{k[0], k[1], k[2] + 0.5, 0}, {0, k[4], k[5] + 0.5, 0}, {0}, {0, 0, 1, 0}},
      .z_near = UNSET,
      .z_far = UNSET};
  set_view(made, camera_from_world, (const double[]){1, -1, -1});
  return normalize(made) || fail(why, "camera_from_world is singular");
}

static ph_vec4 row_of(const double row[4], double xyz_gain, double w_gain) {
  return with_w(narrowed(triple_scale((triple){row[0], row[1], row[2]}, xyz_gain)),
                (float)(row[3] * w_gain));
}

static ph_vec4 view_row(const double row[4], const world *w) {
  double moved = row[0] * w->origin.x + row[1] * w->origin.y + row[2] * w->origin.z + row[3];
  return row_of((const double[]){row[0], row[1], row[2], moved}, 1, 1 / w->scale);
}

static bool is_finite_matrix(ph_mat4 m) {
  double rows[16];
  failure ignored;
  rows_of_matrix(rows, m);
  return check_finite(rows, 16, "", &ignored);
}

bool user_camera_apply(const user_camera *given, camera *c, const world *w, uint32_t width,
                       uint32_t height, failure *why) {
  double clip[4][4];
  memcpy(clip, given->clip_from_view, sizeof clip);
  for (int i = 0; i < 4 && given->kind == USER_CAMERA_INTRINSICS; i++) {
    clip[0][i] = 2 * clip[0][i] / width - clip[3][i];
    clip[1][i] = 2 * clip[1][i] / height - clip[3][i];
  }
  double xyz_gain = given->is_parallel ? w->scale : 1, w_gain = xyz_gain / w->scale;
  const double (*view)[4] = given->view_from_scene;
  c->fixed = (fixed_matrices){
      .is_set = true,
      .keeps_depth_row = given->kind == USER_CAMERA_MATRICES && !is_set(given->z_near),
      .view_from_world = ph_mat4_transpose((ph_mat4){
          view_row(view[0], w), view_row(view[1], w), view_row(view[2], w), {0, 0, 0, 1}}),
      .clip_from_view = ph_mat4_transpose(
          (ph_mat4){row_of(clip[0], xyz_gain, w_gain), row_of(clip[1], xyz_gain, w_gain),
                    row_of(clip[2], xyz_gain, w_gain), row_of(clip[3], xyz_gain, w_gain)})};
  c->settings.projection = given->is_parallel ? PROJECTION_ORTHO : PROJECTION_PERSPECTIVE;
  if (given->kind == USER_CAMERA_MATRICES) {
    c->settings.z_near = given->z_near;
    c->settings.z_far = given->z_far;
  }
  return (is_finite_matrix(c->fixed.view_from_world) &&
          is_finite_matrix(c->fixed.clip_from_view)) ||
         fail(why, "the camera's numbers are too large for this scene");
}
