/* The work that each library is timed on: the same numbers, in the same memory. */
#ifndef TESTS_MATHBENCH_WORK_H
#define TESTS_MATHBENCH_WORK_H

#include <pinhole/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Few enough that a job's data stays in the first-level cache. */
enum { CALLS = 128, BATCH = 512 };

typedef struct {
  ph_vec3 eye, target, up;
} look;

typedef struct {
  float fov_y, aspect, z_near, z_far;
} lens;

typedef struct {
  ph_ray ray;
  ph_vec3 a, b, c;
} ray_test;

/* Each array is a multiple of 32 bytes long, so all are aligned as cglm demands. */
typedef struct {
  ph_mat4 models[CALLS], cameras[CALLS];
  ph_mat4 mixed[CALLS]; /* models, views, projections and their products */
  ph_mat4 dense[CALLS]; /* every entry random, in -1..1 or in 0..1 */
  ph_quat from[CALLS], to[CALLS];
  float shares[CALLS];
  ray_test ray_tests[CALLS]; /* about a quarter hit */
  ph_vec4 vectors[CALLS];
  look looks[CALLS];
  lens lenses[CALLS];
  ph_mat4 clip_from_world;
  ph_vec3 points[BATCH];
  ph_sphere spheres[BATCH];
  ph_box boxes[BATCH];
  int count; /* BATCH, which a compiler seldom knows */
} inputs;

typedef struct {
  ph_mat4 matrices[CALLS];
  ph_vec4 vectors[CALLS];
  ph_quat turns[CALLS];
  ph_vec3 points[BATCH];
  ph_vec4 projected[BATCH];
  bool visible[BATCH];
  ph_status statuses[CALLS];
} outputs;

enum { WIDTH = 1920, HEIGHT = 1080 };

typedef enum {
  PRODUCT,
  APPLY,
  INVERSE,
  LOOK_AT,
  PERSPECTIVE,
  DENSE_INVERSE,
  NORMALISE,
  ROTATION,
  ROTATE_VECTOR,
  SLERP,
  RAY_TRIANGLE,
  TRANSFORM_POINTS,
  PROJECT_POINTS,
  CULL_SPHERES,
  CULL_BOXES,
  JOBS
} job_kind;

typedef void job(inputs *__restrict in, outputs *__restrict out);

/* By job_kind. nullptr where a library has nothing for the job. */
extern job *const pinhole_jobs[JOBS];
extern job *const cglm_jobs[JOBS];
extern job *const glm_jobs[JOBS];

#ifdef __cplusplus
}
#endif

#endif
