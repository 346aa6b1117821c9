/* GLM with its vector code turned on, which needs its aligned types. */
#define GLM_FORCE_INLINE
#define GLM_FORCE_INTRINSICS
#define GLM_FORCE_DEFAULT_ALIGNED_GENTYPES
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/glm.hpp>

#include "work.h"

namespace {

glm::mat4 &as_glm(ph_mat4 &m) { return reinterpret_cast<glm::mat4 &>(m); }
glm::vec4 &as_glm(ph_vec4 &v) { return reinterpret_cast<glm::vec4 &>(v); }
glm::vec3 as_glm(ph_vec3 v) { return {v.x, v.y, v.z}; }

void product(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    as_glm(out->matrices[i]) = as_glm(in->cameras[i]) * as_glm(in->models[i]);
  }
}

void apply(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    as_glm(out->vectors[i]) = as_glm(in->mixed[i]) * as_glm(in->vectors[i]);
  }
}

void inverse(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) as_glm(out->matrices[i]) = glm::inverse(as_glm(in->mixed[i]));
}

void look_at(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const look &l = in->looks[i];
    as_glm(out->matrices[i]) = glm::lookAt(as_glm(l.eye), as_glm(l.target), as_glm(l.up));
  }
}

void perspective(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const lens &l = in->lenses[i];
    as_glm(out->matrices[i]) = glm::perspective(l.fov_y, l.aspect, l.z_near, l.z_far);
  }
}

void transform_points(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < in->count; i++) {
    glm::vec4 p = as_glm(in->models[0]) * glm::vec4(as_glm(in->points[i]), 1);
    out->points[i] = {p.x, p.y, p.z};
  }
}

} // namespace

job *const glm_jobs[JOBS] = {product, apply, inverse, look_at, perspective, transform_points};
