#include "inputs.h"

#include <pinhole/pinhole.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const function *f;
  input_kind kind;
  bool for_peers;
  ph_convention convention;
  double size;
  double before[3][4]; /* the last three vectors, the latest first */
  double plane[4];     /* the last plane, or zeros */
  double scalar;       /* the last float */
  number *next;
} maker;

static double between(double low, double high) { return low + (high - low) * drand48(); }
static double power_of_ten(double low, double high) { return pow(10, between(low, high)); }
static int choice(int count) { return (int)(lrand48() % count); }
static double tiny(void) { return power_of_ten(-8, -2) * (choice(2) ? 1 : -1); }
static bool strained(const maker *m) { return m->kind == NEAR_DEGENERATE && choice(3) > 0; }

bool among(const char *word, const char *list) {
  for (const char *at = strstr(list, word); at; at = strstr(at + 1, word)) {
    if (at[-1] == ' ' && at[strlen(word)] == ' ') return true;
  }
  return false;
}

static void put(maker *m, double x) { *m->next++ = (float)x; }

static void put_floats(maker *m, const void *value, size_t bytes) {
  float numbers[MOST_NUMBERS];
  memcpy(numbers, value, bytes);
  for (size_t i = 0; i < bytes / sizeof(float); i++) put(m, numbers[i]);
}

static double in_range(const maker *m, double low, double high) {
  if (!strained(m)) return between(low, high);
  return choice(2) ? low + fabs(tiny()) : high - fabs(tiny());
}

static double far_distance(const maker *m, double z_near) {
  if (!m->for_peers && choice(8) == 0) return INFINITY;
  if (!strained(m)) return z_near * between(2, 30);
  return z_near * (choice(2) ? 1 + fabs(tiny()) : power_of_ten(3, 8));
}

static double scalar(const maker *m, const char *name) {
  bool is_window = strstr(m->f->name, "frustum") || strstr(m->f->name, "ortho");
  if (among(name, " z_far ")) return far_distance(m, m->scalar);
  if (among(name, " fov fov_x fov_y ")) return in_range(m, 0, PH_IMPL_PI);
  if (among(name, " left right down up ")) return in_range(m, -PH_IMPL_PI / 2, PH_IMPL_PI / 2);
  if (among(name, " angle tilt azimuth elevation ")) return in_range(m, 0, PH_IMPL_PI) * choice(3);
  if (among(name, " yaw pitch ")) return in_range(m, -PH_IMPL_PI / 2, PH_IMPL_PI / 2);
  if (among(name, " fx fy cx cy width height ")) return between(100, 1000);
  if (among(name, " share blend ")) return in_range(m, 0, 1);
  if (among(name, " aspect factor ")) return between(0.3, 3);
  if (among(name, " step ")) return power_of_ten(-8, -2);
  if (among(name, " depth scale ") || (!is_window && among(name, " t "))) return in_range(m, 0, 1);
  if (among(name, " z_near distance radius minimum focal_length sensor_size ")) {
    return m->size * in_range(m, 0, 1);
  }
  return strained(m) ? m->scalar * (1 + tiny()) : m->size * between(-1, 1);
}

/* Nearly at, opposite or along the last vector, along or on the line through the last two, on the
   plane through the last three, or on the last plane. */
static void strain(const maker *m, double v[4], int length) {
  double s = between(-2, 2);
  double t = between(-1, 1);
  const double shares[][3] = {{1, 0, 0},  {-1, 0, 0},    {s, 0, 0},
                              {s, -s, 0}, {s, 1 - s, 0}, {s, t, 1 - s - t}};
  const double *share = shares[choice(6)];
  double miss = tiny();
  double height = m->plane[3] * (length == 4 ? v[3] : 1);
  for (int i = 0; i < 3; i++) height += m->plane[i] * v[i];
  for (int i = 0; i < length; i++) {
    if (m->plane[0] != 0) {
      v[i] -= i < 3 ? (height + miss) * m->plane[i] : 0;
    } else {
      v[i] *= miss;
      for (int k = 0; k < 3; k++) v[i] += share[k] * m->before[k][i];
    }
  }
}

static void put_vector(maker *m, const char *name, int length, bool is_quaternion) {
  double v[4] = {0};
  for (int i = 0; i < length; i++) v[i] = between(-1, 1);
  if (strained(m)) strain(m, v, length);
  double size = m->size;
  if (is_quaternion) size /= sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2] + v[3] * v[3]);
  if (m->kind == TINY_OR_HUGE && among(name, " up axis along forward normal ")) {
    size = power_of_ten(-37, 37);
  }
  for (int i = 0; i < length; i++) {
    if (among(name, " ratio sensor_size ")) v[i] = fabs(v[i]);
    if (among(name, " max ")) v[i] = m->before[0][i] + fabs(v[i]);
    if (among(name, " lens_shift angles offset ") && has_status(m->f)) size = 1;
    if (strstr(m->f->name, "from_rotation_vector")) size = 1;
    if (among(name, " device ")) size = 1, v[i] = i < 2 ? between(0, 1000) : in_range(m, 0, 1);
    put(m, v[i] * size);
  }
  memmove(m->before[1], m->before[0], 2 * sizeof v);
  memcpy(m->before[0], v, sizeof v);
}

static ph_vec3 within(double size) {
  ph_vec3 v;
  v.x = (float)(size * between(-1, 1));
  v.y = (float)(size * between(-1, 1));
  v.z = (float)(size * between(-1, 1));
  return v;
}

static void put_plane(maker *m) {
  ph_vec3 n = ph_vec3_normalize(within(1)).value;
  const double *p = m->before[choice(2)];
  double d = strained(m) ? tiny() - n.x * p[0] - n.y * p[1] - n.z * p[2] : between(-1, 1);
  memcpy(m->plane, (double[4]){n.x, n.y, n.z, d}, sizeof m->plane);
  double length = m->kind == TINY_OR_HUGE ? pow(m->size, between(-1, 0)) : between(0.5, 1);
  for (int i = 0; i < 4; i++) put(m, m->plane[i] * length * (i == 3 ? m->size : 1));
}

static ph_mat4 rigid(const maker *m) {
  ph_vec3 axis = within(1);
  ph_mat4 turn = ph_mat4_rotate(axis, (float)in_range(m, 0, PH_IMPL_PI)).value;
  return ph_mat4_mul(ph_mat4_translate(within(m->size)), turn);
}

static ph_mat4 stretch(const maker *m) {
  ph_vec3 factors = within(m->size);
  if (strained(m)) factors.x *= (float)tiny();
  if (strained(m)) factors.y *= (float)sqrt(fabs(tiny()));
  return ph_mat4_scale(factors);
}

static ph_mat4 dense(void) {
  float entries[16];
  for (int i = 0; i < 16; i++) entries[i] = (float)between(-1, 1);
  ph_mat4 matrix;
  memcpy(&matrix, entries, sizeof matrix);
  return matrix;
}

static ph_mat4 projection(const maker *m, bool parallel) {
  float z_near = (float)(m->size * between(0.05, 0.5));
  float z_far = (float)far_distance(m, z_near);
  ph_vec3 low = ph_vec3_sub(within(z_near / 2), (ph_vec3){z_near, z_near, 0});
  ph_vec3 high = ph_vec3_add(within(z_near / 2), (ph_vec3){z_near, z_near, 0});
  return (parallel ? ph_ortho : ph_frustum)(low.x, high.x, low.y, high.y, z_near, z_far,
                                            m->convention)
      .value;
}

static ph_mat4 camera(const maker *m) {
  ph_mat4 view = rigid(m);
  return ph_mat4_mul(projection(m, choice(4) == 0), view);
}

static ph_mat4 matrix(const maker *m, const char *name) {
  const char *user = m->f->name;
  if (among(name, " clip_from_world ")) return camera(m);
  if (among(name, " clip_from_view ")) return projection(m, strstr(user, "ortho") != nullptr);
  if (among(name, " view_from_world light_from_world ")) return rigid(m);
  if (among(user, " ph_mat4_decompose ")) return ph_mat4_mul(rigid(m), stretch(m));
  if (among(user, " ph_mat4_inverse_rigid ph_quat_from_mat4 ")) return rigid(m);
  bool affine = among(user, " ph_mat4_inverse_affine ph_normal_matrix ph_mat4_apply_plane ");
  if (!affine && m->kind == TYPICAL) return has_status(m->f) && choice(2) ? camera(m) : dense();
  ph_mat4 left = affine ? rigid(m) : dense();
  ph_mat4 middle = stretch(m);
  ph_mat4 right = affine ? rigid(m) : dense();
  if (affine) right.w = (ph_vec4){0, 0, 0, 1};
  middle.w.w = affine ? 1 : (float)m->size;
  return ph_mat4_mul(left, ph_mat4_mul(middle, right));
}

static void put_input(maker *m, input in) {
  if (among(in.type, " float ")) {
    put(m, m->scalar = (float)scalar(m, in.name));
  } else if (among(in.type, " ph_vec2 ph_vec3 ph_vec4 ")) {
    put_vector(m, in.name, in.type[6] - '0', false);
  } else if (among(in.type, " ph_dvec3 ")) {
    put_vector(m, in.name, 3, false);
  } else if (among(in.type, " ph_quat ")) {
    put_vector(m, in.name, 4, true);
  } else if (among(in.type, " ph_plane ")) {
    put_plane(m);
  } else if (among(in.type, " ph_mat4 ")) {
    ph_mat4 value = matrix(m, in.name);
    put_floats(m, &value, sizeof value);
  } else if (among(in.type, " ph_frustum_planes ")) {
    ph_frustum_planes planes = ph_frustum_planes_from_mat4(camera(m), m->convention).value;
    put_floats(m, &planes, sizeof planes);
    ph_plane side = planes.left;
    memcpy(m->plane, (double[4]){side.normal.x, side.normal.y, side.normal.z, side.d},
           sizeof m->plane);
  } else if (among(in.type, " ph_rect ")) {
    double size = among(in.name, " area ") ? 1000 : m->size;
    for (int i = 0; i < 4; i++) put(m, size * (i < 2 ? between(0, 0.1) : between(0.9, 1)));
  } else if (among(in.type, " ph_convention ")) {
    ph_convention c = m->convention;
    put(m, c.left_handed), put(m, c.zero_to_one), put(m, c.reversed_z), put(m, c.y_down);
  } else if (among(in.type, " ph_origin bool ")) {
    put(m, m->for_peers ? 0 : choice(2));
  } else if (among(in.type, " ph_side ph_gate_fit ph_euler_order ph_cube_face unsigned ")) {
    put(m, choice(6));
  } else {
    fprintf(stderr, "accuracy: inputs.c cannot make a %s for %s\n", in.type, m->f->name);
    exit(2);
  }
}

int make_inputs(const function *f, input_kind kind, bool for_peers, number *in) {
  int bits = for_peers ? 0 : choice(16);
  maker m = {.f = f, .kind = kind, .for_peers = for_peers, .size = 1, .scalar = 1, .next = in};
  m.convention = (ph_convention){bits & 1, bits & 2, bits & 4, bits & 8};
  if (kind == TINY_OR_HUGE) m.size = power_of_ten(-37, 37);
  for (int i = 0; i < 12; i++) m.before[i / 4][i % 4] = between(-1, 1);
  for (const input *next = f->inputs; next->type; next++) put_input(&m, *next);
  return (int)(m.next - in);
}
