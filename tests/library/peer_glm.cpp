#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/intersect.hpp>
#include <glm/gtx/quaternion.hpp>

#include "peers.h"

#define FOR_CONVENTION(name, c, ...)                                                               \
  ((c).left_handed ? ((c).zero_to_one ? name##LH_ZO(__VA_ARGS__) : name##LH_NO(__VA_ARGS__))       \
                   : ((c).zero_to_one ? name##RH_ZO(__VA_ARGS__) : name##RH_NO(__VA_ARGS__)))

static glm::vec3 in(ph_vec3 v) { return {v.x, v.y, v.z}; }
static glm::vec4 in(ph_vec4 v) { return {v.x, v.y, v.z, v.w}; }
static glm::vec4 in(ph_rect r) { return {r.x, r.y, r.width, r.height}; }
static glm::quat in(ph_quat q) { return {q.w, q.x, q.y, q.z}; }
static glm::mat4 in(ph_mat4 m) { return {in(m.x), in(m.y), in(m.z), in(m.w)}; }

static ph_vec3 out(glm::vec3 v) { return {v.x, v.y, v.z}; }
static ph_vec4 out(glm::vec4 v) { return {v.x, v.y, v.z, v.w}; }
static ph_quat out(glm::quat q) { return {q.x, q.y, q.z, q.w}; }
static ph_mat4 out(glm::mat4 m) { return {out(m[0]), out(m[1]), out(m[2]), out(m[3])}; }

static void add_algebra(peer &p) {
  p.cross = [](ph_vec3 a, ph_vec3 b) { return out(glm::cross(in(a), in(b))); };
  p.normalize = [](ph_vec3 v) { return out(glm::normalize(in(v))); };
  p.apply = [](ph_mat4 m, ph_vec4 v) { return out(in(m)*in(v)); };
  p.mul = [](ph_mat4 a, ph_mat4 b) { return out(in(a)*in(b)); };
  p.transpose = [](ph_mat4 m) { return out(glm::transpose(in(m))); };
  p.inverse = [](ph_mat4 m) { return out(glm::inverse(in(m))); };
  p.determinant = [](ph_mat4 m) { return glm::determinant(in(m)); };
  p.translate = [](ph_vec3 v) { return out(glm::translate(glm::mat4(1), in(v))); };
  p.scale = [](ph_vec3 v) { return out(glm::scale(glm::mat4(1), in(v))); };
  p.rotate = [](ph_vec3 axis, float angle) {
    return out(glm::rotate(glm::mat4(1), angle, in(axis)));
  };
}

static void add_quaternions(peer &p) {
  p.quat_from_axis_angle = [](ph_vec3 axis, float angle) {
    return out(glm::angleAxis(angle, in(axis)));
  };
  p.quat_from_mat4 = [](ph_mat4 m) { return out(glm::quat_cast(in(m))); };
  p.quat_between = [](ph_vec3 from, ph_vec3 to) { return out(glm::rotation(in(from), in(to))); };
  p.quat_mul = [](ph_quat a, ph_quat b) { return out(in(a)*in(b)); };
  p.quat_slerp = [](ph_quat a, ph_quat b, float t) { return out(glm::slerp(in(a), in(b), t)); };
  p.quat_apply = [](ph_quat q, ph_vec3 v) { return out(in(q)*in(v)); };
  p.mat4_from_quat = [](ph_quat q) { return out(glm::mat4_cast(in(q))); };
}

static void add_cameras(peer &p) {
  p.look_at = [](ph_vec3 eye, ph_vec3 target, ph_vec3 up, ph_convention c) {
    return out(c.left_handed ? glm::lookAtLH(in(eye), in(target), in(up))
                             : glm::lookAtRH(in(eye), in(target), in(up)));
  };
  p.perspective = [](float fov_y, float aspect, float n, float f, ph_convention c) {
    return out(FOR_CONVENTION(glm::perspective, c, fov_y, aspect, n, f));
  };
  p.frustum = [](float l, float r, float b, float t, float n, float f, ph_convention c) {
    return out(FOR_CONVENTION(glm::frustum, c, l, r, b, t, n, f));
  };
  p.ortho = [](float l, float r, float b, float t, float n, float f, ph_convention c) {
    return out(FOR_CONVENTION(glm::ortho, c, l, r, b, t, n, f));
  };
  p.infinite_perspective = [](float fov_y, float aspect, float n, ph_convention c) {
    return out(c.left_handed ? glm::infinitePerspectiveLH(fov_y, aspect, n)
                             : glm::infinitePerspectiveRH(fov_y, aspect, n));
  };
  p.project = [](ph_mat4 m, ph_vec3 at, ph_rect area, ph_convention c) {
    return out(c.zero_to_one ? glm::projectZO(in(at), glm::mat4(1), in(m), in(area))
                             : glm::projectNO(in(at), glm::mat4(1), in(m), in(area)));
  };
  p.unproject = [](ph_mat4 m, ph_vec3 at, ph_rect area, ph_convention c) {
    return out(c.zero_to_one ? glm::unProjectZO(in(at), glm::mat4(1), in(m), in(area))
                             : glm::unProjectNO(in(at), glm::mat4(1), in(m), in(area)));
  };
}

static void add_rays(peer &p) {
  p.ray_hit_triangle = [](ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c, float *t) {
    glm::vec2 shares;
    /* GLM also reports a triangle behind the ray. */
    return glm::intersectRayTriangle(in(ray.origin), in(ray.direction), in(a), in(b), in(c), shares,
                                     *t) &&
           *t >= 0;
  };
  p.ray_hit_sphere = [](ph_ray ray, ph_sphere s, float *t) {
    return glm::intersectRaySphere(in(ray.origin), in(ray.direction), in(s.center),
                                   s.radius * s.radius, *t);
  };
}

peer peer_glm(void) {
  peer p = {};
  p.name = "GLM";
  add_algebra(p);
  add_quaternions(p);
  add_cameras(p);
  add_rays(p);
  return p;
}
