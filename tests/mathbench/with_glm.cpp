/* GLM with its vector code turned on, which needs its aligned types. */
#define GLM_FORCE_INLINE
#define GLM_FORCE_INTRINSICS
#define GLM_FORCE_DEFAULT_ALIGNED_GENTYPES
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include "work.h"

namespace {

glm::mat4 &as_glm(ph_mat4 &m) { return reinterpret_cast<glm::mat4 &>(m); }
glm::vec4 &as_glm(ph_vec4 &v) { return reinterpret_cast<glm::vec4 &>(v); }
glm::vec3 as_glm(ph_vec3 v) { return {v.x, v.y, v.z}; }
glm::quat as_glm(ph_quat q) { return {q.w, q.x, q.y, q.z}; }
ph_vec3 from_glm(glm::vec3 v) { return {v.x, v.y, v.z}; }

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

void dense_inverse(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    as_glm(out->matrices[i]) = glm::inverse(as_glm(in->dense[i]));
  }
}

void normalise(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    out->points[i] = from_glm(glm::normalize(as_glm(in->points[i])));
  }
}

void rotation(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    as_glm(out->matrices[i]) =
        glm::rotate(glm::mat4(1), in->lenses[i].fov_y, as_glm(in->points[i]));
  }
}

void rotate_vector(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    out->points[i] = from_glm(as_glm(in->from[i]) * as_glm(in->points[i]));
  }
}

void slerp(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm::quat q = glm::slerp(as_glm(in->from[i]), as_glm(in->to[i]), in->shares[i]);
    out->turns[i] = {q.x, q.y, q.z, q.w};
  }
}

void transform_points(inputs *__restrict in, outputs *__restrict out) {
  for (int i = 0; i < in->count; i++) {
    glm::vec4 p = as_glm(in->models[0]) * glm::vec4(as_glm(in->points[i]), 1);
    out->points[i] = {p.x, p.y, p.z};
  }
}

} // namespace

job *const glm_jobs[JOBS] = {product,       apply,         inverse,   look_at,
                             perspective,   dense_inverse, normalise, rotation,
                             rotate_vector, slerp,         nullptr,   transform_points};
