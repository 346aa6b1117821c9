/* cglm and GLM have none of these cameras, but each is a special case of one that they have. */
#include "cameras.h"
#include "peer_trials.h"

enum { ROUNDS = 10 * PEER_COUNT * PEER_CONVENTIONS };

Test(camera_peers, centred_cameras_are_their_perspective) {
  for (int i = 0; i < ROUNDS; i++) {
    ph_convention c = peer_convention(i);
    float fov_y = uniform(0.5, 2);
    float aspect = uniform(0.5, 2);
    float fov_x = VALUE(ph_fov_x_from_y(fov_y, aspect));
    ph_physical_camera camera = {
        VALUE(ph_focal_length_from_fov(fov_y, 24)), {36, 24}, {0, 0}, PH_GATE_VERTICAL};
    ph_mat4 theirs = peer_number(i).perspective(fov_y, aspect, 1, 10, c);
    CHECK_ALIKE(must(ph_perspective_fov_x(fov_x, aspect, 1, 10, c)), theirs, 5e-6);
    CHECK_ALIKE(must(ph_physical_projection(camera, aspect, 1, 10, c)), theirs, 5e-6);
    CHECK_ALIKE(
        must(ph_perspective_half_angles(-fov_x / 2, fov_x / 2, -fov_y / 2, fov_y / 2, 1, 10, c)),
        theirs, 5e-6);
    if (c.zero_to_one) continue;
    CHECK_ALIKE(must(ph_perspective_fov_x(fov_x, aspect, 1, INFINITY, c)),
                peer_glm().infinite_perspective(fov_y, aspect, 1, c), 5e-6);
  }
}

Test(camera_peers, off_centre_cameras_are_their_right_handed_frustum) {
  for (int i = 0; i < ROUNDS; i++) {
    ph_convention c = peer_convention(i);
    if (c.left_handed) continue;
    float l = uniform(-2, 1);
    float b = uniform(-2, 1);
    float r = l + 3;
    float t = b + 2;
    ph_screen screen = {{2 * l, 2 * b, -2}, {2 * r, 2 * b, -2}, {2 * l, 2 * t, -2}};
    ph_physical_camera shifted = {1, {3, 2}, {(l + r) / 6, (b + t) / 4}, PH_GATE_NONE};
    ph_mat4 theirs = peer_number(i).frustum(l, r, b, t, 1, 10, c);
    CHECK_ALIKE(must(ph_off_axis_projection(screen, (ph_vec3){0, 0, 0}, 1, 10, c)), theirs, 2e-6);
    CHECK_ALIKE(must(ph_physical_projection(shifted, 1, 1, 10, c)), theirs, 2e-6);
    CHECK_ALIKE(must(ph_perspective_half_angles(atanf(l), atanf(r), atanf(b), atanf(t), 1, 10, c)),
                theirs, 2e-6);
  }
}

Test(camera_peers, views_are_their_look_at) {
  ph_vec3 origin = {0, 0, 0};
  ph_vec3 up = {0, 1, 0};
  for (int i = 0; i < ROUNDS; i++) {
    ph_convention c = peer_convention(i);
    peer other = peer_number(i);
    ph_vec3 eye = ph_vec3_add(random_vec3(1), (ph_vec3){2, 2, 2});
    CHECK_ALIKE(must(ph_three_point_view(eye, origin, c)), other.look_at(eye, origin, up, c), 2e-6);
    CHECK_ALIKE(must(ph_two_point_view(eye, origin, c)),
                other.look_at(eye, (ph_vec3){0, eye.y, 0}, up, c), 2e-6);
    CHECK_ALIKE(must(ph_principal_view(PH_SIDE_RIGHT, c)),
                other.look_at(origin, (ph_vec3){-1, 0, 0}, up, c), 1e-6);
    CHECK_ALIKE(ph_isometric_view(c), other.look_at(origin, (ph_vec3){-1, -1, ahead_z(c)}, up, c),
                1e-6);
    ph_screen wall = {origin, {0, 0, ahead_z(c)}, up};
    CHECK_ALIKE(must(ph_off_axis_view(wall, eye, c)),
                other.look_at(eye, (ph_vec3){0, eye.y, eye.z}, up, c), 2e-6);
  }
}

Test(camera_peers, closed_forms_are_their_inverse_of_their_projections) {
  for (int i = 0; i < ROUNDS; i++) {
    ph_convention c = peer_convention(i);
    peer other = peer_number(i);
    ph_vec3 v = random_vec3(1);
    ph_mat4 frustum = other.frustum(v.x, 2, v.y, 3, 2 + v.z, 5, c);
    ph_mat4 box = other.ortho(v.x, 2, v.y, 3, v.z, 5, c);
    CHECK_ALIKE(must(ph_perspective_inverse(frustum)), other.inverse(frustum), 2e-6);
    CHECK_ALIKE(must(ph_ortho_inverse(box)), other.inverse(box), 2e-6);
  }
}
