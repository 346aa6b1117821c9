/* Times Pinhole, cglm and GLM on the same work, and prints a Markdown table. The libraries take
   turns, and each keeps its best of many short runs, in the thread's CPU time. */
#include <pinhole/pinhole.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "work.h"

#ifndef FLAGS
#define FLAGS "unknown flags"
#endif

/* Unoptimised code is slow enough to time in fewer turns. */
#ifdef __OPTIMIZE__
enum { ROUNDS = 100, REPEATS = 50 };
#else
enum { ROUNDS = 40, REPEATS = 10 };
#endif
enum { LIBRARIES = 3 };

static job *const *const JOBS_OF[LIBRARIES] = {pinhole_jobs, cglm_jobs, glm_jobs};
static const char *const JOB_NAMES[JOBS] = {"product",        "apply",           "inverse",
                                            "look-at",        "perspective",     "inverse, dense",
                                            "normalise",      "rotation matrix", "rotate a vector",
                                            "slerp",          "ray, triangle",   "transform points",
                                            "project points", "cull spheres",    "cull boxes"};

static alignas(64) inputs in;
static alignas(64) outputs out;

static float between(double low, double high) { return (float)(low + (high - low) * drand48()); }

static ph_vec3 within(double size) {
  return (ph_vec3){between(-size, size), between(-size, size), between(-size, size)};
}

static ph_vec4 above(double least) {
  return (ph_vec4){between(least, 1), between(least, 1), between(least, 1), between(least, 1)};
}

static ph_quat any_turn(void) { return ph_quat_from_axis_angle(within(1), between(-3, 3)).value; }

static void make_calls(void) {
  for (int i = 0; i < CALLS; i++) {
    look k = in.looks[i] = (look){within(100), within(10), {0, 1, 0}};
    lens l = in.lenses[i] =
        (lens){between(0.5, 2), between(1, 2), between(0.05, 1), between(100, 5000)};
    ph_mat4 view = ph_look_at(k.eye, k.target, k.up, PH_OPENGL).value;
    ph_mat4 projection = ph_perspective(l.fov_y, l.aspect, l.z_near, l.z_far, PH_OPENGL).value;
    ph_vec3 place = within(100);
    in.vectors[i] = (ph_vec4){place.x, place.y, place.z, 1};
    in.models[i] = ph_mat4_rotate(within(1), between(-3, 3)).value;
    in.models[i].w = in.vectors[i];
    in.cameras[i] = ph_mat4_mul(projection, view);
    const ph_mat4 kinds[] = {in.models[i], view, projection, in.cameras[i]};
    in.mixed[i] = kinds[i % 4];
    double least = i % 2 ? -1 : 0;
    in.dense[i] = (ph_mat4){above(least), above(least), above(least), above(least)};
    /* cglm and Pinhole take the shorter way round by negating different ends. */
    in.from[i] = any_turn(), in.to[i] = any_turn(), in.shares[i] = between(0, 1);
    if (ph_quat_dot(in.from[i], in.to[i]) < 0) in.to[i] = ph_quat_scale(in.to[i], -1);
    ph_vec3 eye = within(10);
    in.ray_tests[i] =
        (ray_test){{eye, ph_vec3_sub(within(0.2), eye)}, within(1), within(1), within(1)};
  }
}

/* All in front of the camera, and about a third in its view. */
static void make_batches(void) {
  in.count = BATCH;
  ph_mat4 view = ph_look_at((ph_vec3){30, 40, 200}, within(1), (ph_vec3){0, 1, 0}, PH_OPENGL).value;
  in.clip_from_world = ph_mat4_mul(ph_perspective(0.4F, 1.5F, 1, 500, PH_OPENGL).value, view);
  for (int i = 0; i < BATCH; i++) {
    ph_vec3 centre = in.points[i] = within(100);
    ph_vec3 reach = {between(1, 9), between(1, 9), between(1, 9)};
    in.spheres[i] = (ph_sphere){centre, reach.x};
    in.boxes[i].min = ph_vec3_sub(centre, reach);
    in.boxes[i].max = ph_vec3_add(centre, reach);
  }
}

/* A time counts only if the answers are the same. */
static bool agrees_with_pinhole(job *peer, job_kind kind) {
  enum { NUMBERS = offsetof(outputs, visible) / sizeof(float) };
  static float ours[NUMBERS];
  static float theirs[NUMBERS];
  bool visible[BATCH];
  memset(&out, 0, sizeof out);
  pinhole_jobs[kind](&in, &out);
  for (int i = 0; i < BATCH; i++) out.projected[i].w = 0; /* cglm does not give 1 / w */
  memcpy(ours, &out, sizeof ours);
  memcpy(visible, out.visible, sizeof visible);
  memset(&out, 0, sizeof out);
  peer(&in, &out);
  memcpy(theirs, &out, sizeof theirs);
  for (int i = 0; i < NUMBERS; i++) {
    if (!(fabsf(ours[i] - theirs[i]) <= 0.01F * (1 + fabsf(ours[i])))) return false;
  }
  return memcmp(visible, out.visible, sizeof visible) == 0;
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static void keep_best_times(job_kind kind, double best[LIBRARIES]) {
  for (int library = 0; library < LIBRARIES; library++) {
    job *run = JOBS_OF[library][kind];
    if (!run) continue;
    double start = nanoseconds();
    for (int i = 0; i < REPEATS; i++) run(&in, &out);
    double each = (nanoseconds() - start) / REPEATS / (kind < TRANSFORM_POINTS ? CALLS : BATCH);
    if (best[library] == 0 || each < best[library]) best[library] = each;
  }
}

static void print_row(job_kind kind, const double best[LIBRARIES]) {
  printf("| %-16s | %7.2f | %7.2f ", JOB_NAMES[kind], best[0], best[1]);
  if (best[2] > 0) {
    printf("| %7.2f | %6.2f | %6.2f |\n", best[2], best[0] / best[1], best[0] / best[2]);
  } else {
    printf("|         | %6.2f |        |\n", best[0] / best[1]);
  }
}

static double mean_ratio(double best[JOBS][LIBRARIES], job_kind inverse, int peer) {
  const job_kind five[] = {PRODUCT, APPLY, inverse, LOOK_AT, PERSPECTIVE};
  double product = 1;
  for (int i = 0; i < 5; i++) product *= best[five[i]][0] / best[five[i]][peer];
  return pow(product, 1.0 / 5);
}

int main(void) {
  srand48(1);
  make_calls();
  make_batches();
  for (job_kind kind = 0; kind < JOBS; kind++) {
    for (int library = 1; library < LIBRARIES; library++) {
      job *peer = JOBS_OF[library][kind];
      if (peer && !agrees_with_pinhole(peer, kind)) {
        fprintf(stderr, "mathbench: the answers for %s differ\n", JOB_NAMES[kind]);
        return 1;
      }
    }
  }

  double best[JOBS][LIBRARIES] = {{0}};
  for (int round = 0; round < ROUNDS; round++) {
    for (job_kind kind = 0; kind < JOBS; kind++) keep_best_times(kind, best[kind]);
  }

  printf("\n`%s`, in nanoseconds a call or an item:\n\n", FLAGS);
  printf("|                  | Pinhole |    cglm |     GLM | / cglm |  / GLM |\n");
  printf("|------------------|--------:|--------:|--------:|-------:|-------:|\n");
  for (job_kind kind = 0; kind < JOBS; kind++) print_row(kind, best[kind]);
  printf(
      "\nThe geometric mean of the first five is %.2f of cglm's and %.2f of GLM's; with the dense\n"
      "inverse, %.2f and %.2f.\n",
      mean_ratio(best, INVERSE, 1), mean_ratio(best, INVERSE, 2),
      mean_ratio(best, DENSE_INVERSE, 1), mean_ratio(best, DENSE_INVERSE, 2));
  return 0;
}
