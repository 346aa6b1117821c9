/* For kernels: the exact test of a packet against a sphere or a capped cylinder.
 *
 * In the shape's own space, the ray (X, Y) is the line where the planes x = X w and y = Y w of ray
 * space meet. Distances along it count from its point nearest the shape's centre, and not from the
 * eye or the near plane, so no digits are lost wherever those are. All is in double. */
#ifndef RAYCAST_QUADRICS_H
#define RAYCAST_QUADRICS_H

#include "packet.h"
#include "support/hsr/adjugate.h"
#include "support/hsr/doubles.h"

typedef struct {
  ph_quadric_kind kind;
  double ray_from_shape[4][4]; /* Rows. */
  double orientation;          /* The sign of its determinant. */
} placed_quadric;

typedef struct {
  double_vectors nearest; /* To the centre. */
  double_vectors forward; /* Of length 1, away from the viewer. */
} lines;

/* Where lines enter and leave a solid. For one that misses, entry <= exit is false. */
typedef struct {
  doubles entry, exit;
} chords;

static inline placed_quadric place_quadric(const packet *rays, const ph_quadric *shape) {
  const ph_mat4 *m = &shape->world_from_shape;
  const ph_vec4 columns[4] = {m->x, m->y, m->z, m->w};
  placed_quadric placed = {.kind = (ph_quadric_kind)shape->kind};
  for (int row = 0; row < 4; row++) {
    const double *r = rays->camera.ray_from_world[row];
    for (int i = 0; i < 4; i++)
      placed.ray_from_shape[row][i] =
          r[0] * columns[i].x + r[1] * columns[i].y + r[2] * columns[i].z + r[3] * columns[i].w;
  }
  double unused[4][4];
  placed.orientation = copysign(1, adjugate(placed.ray_from_shape, unused));
  return placed;
}

/* The plane where the coordinate of this row is `at` times w. */
static inline double_planes pixel_plane(const placed_quadric *shape, int row, doubles at) {
  const double *r = shape->ray_from_shape[row], *w = shape->ray_from_shape[RAY_W];
  return (double_planes){{r[0] - at * w[0], r[1] - at * w[1], r[2] - at * w[2]}, r[3] - at * w[3]};
}

static inline lines lines_of(const placed_quadric *shape, doubles x, doubles y) {
  double_planes a = pixel_plane(shape, RAY_X, x), b = pixel_plane(shape, RAY_Y, y);
  double_vectors along = vectors_cross(a.normal, b.normal);
  double_vectors moment = vectors_sub(vectors_scale(a.normal, b.d), vectors_scale(b.normal, a.d));
  doubles scale = -shape->orientation / doubles_sqrt(vectors_dot(along, along));
  double_vectors forward = vectors_scale(along, scale);
  return (lines){vectors_cross(vectors_scale(moment, scale), forward), forward};
}

static inline double_vectors points_at(const lines *line, doubles distance) {
  return vectors_add(line->nearest, vectors_scale(line->forward, distance));
}

static inline chords sphere_chords(const lines *line) {
  doubles half = doubles_sqrt(1 - vectors_dot(line->nearest, line->nearest));
  return (chords){-half, half};
}

/* The part that is both in the endless tube and between the caps. */
static inline chords cylinder_chords(const lines *line) {
  double_vectors p = line->nearest, v = line->forward;
  doubles sideways = v.x * v.x + v.z * v.z + 1e-200; /* Not zero, even along the axis. */
  doubles middle = -(p.x * v.x + p.z * v.z) / sideways;
  double_vectors by_axis = points_at(line, middle);
  doubles half = doubles_sqrt((1 - by_axis.x * by_axis.x - by_axis.z * by_axis.z) / sideways);
  doubles bottom = (-1 - p.y) / v.y, top = (1 - p.y) / v.y;
  return (chords){doubles_max(doubles_min(bottom, top), middle - half),
                  doubles_min(doubles_max(bottom, top), middle + half)};
}

static inline doubles coordinate_of(const placed_quadric *shape, int row, double_vectors p) {
  const double *r = shape->ray_from_shape[row];
  return (r[0] * p.x + r[1] * p.y) + (r[2] * p.z + r[3]);
}

/* Gives `otherwise` where there is no hit between the near and far planes. */
static inline doubles depths_or(const placed_quadric *shape, double_vectors points, longs is_hit,
                                doubles otherwise) {
  doubles z = coordinate_of(shape, RAY_Z, points), w = coordinate_of(shape, RAY_W, points);
  return doubles_select(is_hit & (z >= 0) & (z <= w), z / w, otherwise);
}

/* The front where it is in view, or else the back, or else -1. */
static inline doubles quadric_depths(const placed_quadric *shape, uint32_t cull, doubles x,
                                     doubles y) {
  lines line = lines_of(shape, x, y);
  chords chord = shape->kind == PH_QUADRIC_SPHERE ? sphere_chords(&line) : cylinder_chords(&line);
  longs is_hit = chord.entry <= chord.exit;
  doubles depths = doubles_of(-1);
  if (cull != PH_CULL_BACK) depths = depths_or(shape, points_at(&line, chord.exit), is_hit, depths);
  if (cull != PH_CULL_FRONT)
    depths = depths_or(shape, points_at(&line, chord.entry), is_hit, depths);
  return depths;
}

__attribute__((noinline)) static void intersect_quadric(packet *rays, uint32_t index,
                                                        ray_range range, depth_range bounds) {
  const trace_scene *scene = rays->scene;
  const ph_quadric *quadric = &scene->quadrics[index];
  if (scene->view->hidden_parts && scene->view->hidden_parts[quadric->part]) return;
  if (!rays->started) packet_start(rays);
  placed_quadric shape = place_quadric(rays, quadric);
  for (int row = range.top / BUNDLE_HEIGHT; row <= range.bottom / BUNDLE_HEIGHT; row++) {
    for (int column = range.left / BUNDLE_WIDTH; column <= range.right / BUNDLE_WIDTH; column++) {
      floats x = bundle_x(column), y = bundle_y(row);
      doubles halves[2];
      EACH_HALF(h) {
        halves[h] = quadric_depths(&shape, scene->view->cull, doubles_from_half(x, h),
                                   doubles_from_half(y, h));
      }
      floats depths = floats_from_halves(halves[0], halves[1]);
      bundle_keep_nearest(&rays->bundles[row][column], depths >= 0, held_within(bounds, depths),
                          scene->geometry->triangle_count + index);
    }
  }
}

#endif
