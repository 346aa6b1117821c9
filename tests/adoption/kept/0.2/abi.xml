<abi-corpus version='2.1'>
  <elf-function-symbols>
    <elf-symbol name='ph_axonometric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_add_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_center' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_contains' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_empty' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_merge' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_overlaps' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_box_transform' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_bsp_order' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cabinet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_corners' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_pick_ray' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_planes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_camera_unproject' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cascade_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cavalier' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_clamp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_far_depth' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_forward_z' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_near_depth' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_top_y' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cube_map_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_degrees' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_from_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_resolution' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_to_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_dimetric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_edge_covers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_edge_function' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_fail' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_face' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_fly' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_forward' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_look' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_first_person_walk' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_focal_length_from_fov' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_fov_from_focal_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_fov_x_from_y' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_fov_y_from_x' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_may_see_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_may_see_boxes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_may_see_sphere' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_may_see_spheres' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_planes_from_mat4' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_frustum_sees_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_full_material_defaults' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_full_material_of_texture' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_hsr_convention' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_intrinsics_from_perspective' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_isometric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_jitter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_jitter_offset' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_light_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_log_depth_from_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_log_depth_to_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_along' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_at_relative' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_at_tilted' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_determinant' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_from_mat4' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat3_transpose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_direction' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_plane' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_compose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_decompose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_determinant' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_floats' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_mat3' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_pose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_quat' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse_affine' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse_rigid' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_rotate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_rotate_x' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_rotate_y' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_rotate_z' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_to_floats' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_translate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_transpose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_normal_matrix' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_oblique' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_oblique_near' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_oblique_receding' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_oblique_shear' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_off_axis_enclosing_fov' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_off_axis_near' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_off_axis_projection' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_off_axis_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_one_point_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_eye' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_fit_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_fit_sphere' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_from_eye' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_pan' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_pixel_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_turn' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_orbit_zoom' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ortho' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ortho_from_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ortho_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_divide' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_fov_x' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_from_intrinsics' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_half_angles' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_warp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_physical_projection' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_pick_ray' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_pinhole' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_plane_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_plane_from_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_plane_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_plane_side' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_plane_through' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_polygon_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_principal_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_project_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_conjugate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_axis_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_euler' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_mat4' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_rotation_vector' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_look_along' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_nlerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_slerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_to_axis_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_to_euler' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_to_rotation_vector' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_radians' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_bounds' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_camera_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_clear' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_clip' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_depth_plane' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_draw' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_draw_all' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_is_inside' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_piece' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_plane_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_plane_through' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_snap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_triangle_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_weights_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_raster_winding' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_plane' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_sphere' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_triangle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_nearest_hit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_flip_origin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_from_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_to_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_xy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_xz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_yz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_relative_to' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rotation_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_segment_clip' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_shadow' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_shadow_on_ground' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_status_message' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_stereo_pair' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_three_point_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trackball' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trackball_axis_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trackball_quat' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_triangle_covers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_triangle_facing' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trimetric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_turntable_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_two_point_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_unproject' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vanishing_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_clamp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_cross' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_div' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_max' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_min' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_negate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_abs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_clamp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_cross' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_div' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_max' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_min' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_negate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_reflect' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_clamp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_div' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_from_vec3' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_max' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_min' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_negate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_xyz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_from_opencv' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_from_pose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_hides' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_to_opencv' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_viewport' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_warn' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_window_to_viewport' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <elf-variable-symbols>
    <elf-symbol name='call_ph_engine_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_engine_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_engine_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_add_file' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_add_mesh' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_bounds' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_confine' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_next_warning' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_object_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_pick' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_remove_last' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_render' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_reset' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_hsr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_intrinsics' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_object' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_transform' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='call_ph_scene_set_transform_rows' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_alpha_mode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_archive' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_archive_member' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_axis_angle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_axis_angle_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_box' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_bsp_node' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_button' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_byte_sink' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cause' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_channel' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_convention' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_corners' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_count_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_counter' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cpu_level' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cube_face' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cull' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_depth_buffer' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_depth_format' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_dvec3' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_engine' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_euler_order' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_event' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_event_type' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_first_person' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_float_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frame' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_corners' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_corners_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_planes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_planes_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_full_material' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_gate_fit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_geometry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hit_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_host' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_host_origin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_host_workload' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_counters' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_depth_formats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_quadrics' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_samples' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_images' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_archives' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_float_images' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_images' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_materials' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_points' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_texture_uses' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_unit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_intrinsics' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_intrinsics_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_key' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_label' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_line_ends' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_map' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_map_kind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat3' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat3_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat4' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat4_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_match' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_material' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mesh' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_model' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_nearest_hit_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_orbit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_orbit_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_origin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_labels' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_options' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_probe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_setting' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_settings' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_page_key' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_physical_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_picked' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_pixel_rect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plane' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plane_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plugin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plugin_kind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_points_and_lines' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quad' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quadric' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quadric_kind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quat' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quat_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_plane' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_point' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_polygon' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_position' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_rect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_target' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_triangle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_vertex' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_raster_weights' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_ray' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_ray_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rect_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rgba8' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_sample_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_sample_sink' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_scene' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_screen' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_segment' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_segment_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_shading' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_side' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_source' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_sphere' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_stereo_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_surface' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_texture_use' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_tile' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_tile_sink' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_triangle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_trs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_trs_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_typed_keys' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec2_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec3' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec3_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec4' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec4_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vertex_extras' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_view' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_watch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_wrap' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='abi.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='8192' id='b54ce520'>
      <subrange length='1024' type-id='f0981eeb' id='c60446f8'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <array-type-def dimensions='1' type-id='a0eb0f08' size-in-bits='192' id='ea00fd49'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <enum-decl name='ph_alpha_mode' naming-typedef-id='2f66e40b' id='1a0679ef'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_ALPHA_BLEND' value='0'/>
      <enumerator name='PH_ALPHA_OPAQUE' value='1'/>
      <enumerator name='PH_ALPHA_MASK' value='2'/>
    </enum-decl>
    <enum-decl name='ph_button' naming-typedef-id='9ca4e665' id='bd53c5c1'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_BUTTON_LEFT' value='0'/>
      <enumerator name='PH_BUTTON_MIDDLE' value='1'/>
      <enumerator name='PH_BUTTON_RIGHT' value='2'/>
    </enum-decl>
    <enum-decl name='ph_cause' naming-typedef-id='8fba34c4' id='e65b02f0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_CAUSE_ARGUMENT' value='1'/>
      <enumerator name='PH_CAUSE_FILE' value='2'/>
      <enumerator name='PH_CAUSE_PLUGIN' value='3'/>
      <enumerator name='PH_CAUSE_MEMORY' value='4'/>
    </enum-decl>
    <enum-decl name='ph_channel' naming-typedef-id='839ecd18' id='9e2ccdb4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_CHANNEL_COLOR' value='0'/>
      <enumerator name='PH_CHANNEL_DEPTH' value='1'/>
      <enumerator name='PH_CHANNEL_ID' value='2'/>
    </enum-decl>
    <enum-decl name='ph_cpu_level' naming-typedef-id='8082b98c' id='490fde20'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_CPU_BASELINE' value='0'/>
      <enumerator name='PH_CPU_AVX2' value='1'/>
      <enumerator name='PH_CPU_AVX512' value='2'/>
    </enum-decl>
    <enum-decl name='ph_cube_face' naming-typedef-id='885bb9d0' id='2a71a494'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_CUBE_POSITIVE_X' value='0'/>
      <enumerator name='PH_CUBE_NEGATIVE_X' value='1'/>
      <enumerator name='PH_CUBE_POSITIVE_Y' value='2'/>
      <enumerator name='PH_CUBE_NEGATIVE_Y' value='3'/>
      <enumerator name='PH_CUBE_POSITIVE_Z' value='4'/>
      <enumerator name='PH_CUBE_NEGATIVE_Z' value='5'/>
    </enum-decl>
    <enum-decl name='ph_cull' naming-typedef-id='b455f119' id='b952ea95'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_CULL_NONE' value='0'/>
      <enumerator name='PH_CULL_BACK' value='1'/>
      <enumerator name='PH_CULL_FRONT' value='2'/>
    </enum-decl>
    <enum-decl name='ph_depth_format' naming-typedef-id='7b239874' id='04e9a348'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_DEPTH_REVERSED' value='0'/>
      <enumerator name='PH_DEPTH_FLOAT' value='1'/>
      <enumerator name='PH_DEPTH_UNORM16' value='2'/>
      <enumerator name='PH_DEPTH_UNORM24' value='3'/>
      <enumerator name='PH_DEPTH_LOG' value='4'/>
    </enum-decl>
    <enum-decl name='ph_euler_order' naming-typedef-id='bcebe92d' id='d4549839'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_EULER_XYZ' value='0'/>
      <enumerator name='PH_EULER_XZY' value='1'/>
      <enumerator name='PH_EULER_YXZ' value='2'/>
      <enumerator name='PH_EULER_YZX' value='3'/>
      <enumerator name='PH_EULER_ZXY' value='4'/>
      <enumerator name='PH_EULER_ZYX' value='5'/>
    </enum-decl>
    <enum-decl name='ph_event_type' naming-typedef-id='60433214' id='08246558'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_EVENT_KEY' value='1'/>
      <enumerator name='PH_EVENT_PRESS' value='2'/>
      <enumerator name='PH_EVENT_DRAG' value='3'/>
      <enumerator name='PH_EVENT_RELEASE' value='4'/>
      <enumerator name='PH_EVENT_WHEEL' value='5'/>
      <enumerator name='PH_EVENT_REDRAW' value='6'/>
      <enumerator name='PH_EVENT_QUIT' value='7'/>
    </enum-decl>
    <enum-decl name='ph_gate_fit' naming-typedef-id='8ce3e46a' id='a436b8ae'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_GATE_FILL' value='0'/>
      <enumerator name='PH_GATE_OVERSCAN' value='1'/>
      <enumerator name='PH_GATE_VERTICAL' value='2'/>
      <enumerator name='PH_GATE_HORIZONTAL' value='3'/>
      <enumerator name='PH_GATE_NONE' value='4'/>
    </enum-decl>
    <enum-decl name='ph_key' naming-typedef-id='7087dc98' id='615ec31c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_KEY_LEFT' value='1114112'/>
      <enumerator name='PH_KEY_RIGHT' value='1114113'/>
      <enumerator name='PH_KEY_UP' value='1114114'/>
      <enumerator name='PH_KEY_DOWN' value='1114115'/>
    </enum-decl>
    <enum-decl name='ph_map_kind' naming-typedef-id='45f31458' id='626414bc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_MAP_COLOR' value='0'/>
      <enumerator name='PH_MAP_METALLIC_ROUGHNESS' value='1'/>
      <enumerator name='PH_MAP_NORMAL' value='2'/>
      <enumerator name='PH_MAP_OCCLUSION' value='3'/>
      <enumerator name='PH_MAP_EMISSIVE' value='4'/>
      <enumerator name='PH_MAP_OPACITY' value='5'/>
      <enumerator name='PH_MAP_METALLIC' value='6'/>
      <enumerator name='PH_MAP_ROUGHNESS' value='7'/>
      <enumerator name='PH_MAP_SPECULAR_GLOSSINESS' value='8'/>
      <enumerator name='PH_MAP_BUMP' value='9'/>
      <enumerator name='PH_MAP_TRANSMISSION' value='10'/>
      <enumerator name='PH_MAP_COUNT' value='11'/>
    </enum-decl>
    <enum-decl name='ph_match' naming-typedef-id='e2a80bca' id='423127c6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_MATCH_NONE' value='0'/>
      <enumerator name='PH_MATCH_SUFFIX' value='1'/>
      <enumerator name='PH_MATCH_CONTENT' value='2'/>
    </enum-decl>
    <enum-decl name='ph_origin' naming-typedef-id='7c29efe3' id='4d993e9f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_ORIGIN_LOWER_LEFT' value='0'/>
      <enumerator name='PH_ORIGIN_UPPER_LEFT' value='1'/>
    </enum-decl>
    <enum-decl name='ph_page_key' naming-typedef-id='9e79dc4e' id='52def1a2'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_KEY_PAGE_UP' value='1114116'/>
      <enumerator name='PH_KEY_PAGE_DOWN' value='1114117'/>
      <enumerator name='PH_KEY_HOME' value='1114118'/>
      <enumerator name='PH_KEY_END' value='1114119'/>
    </enum-decl>
    <enum-decl name='ph_plugin_kind' naming-typedef-id='105476e1' id='79d75a65'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_PLUGIN_HSR' value='1'/>
      <enumerator name='PH_PLUGIN_OUTPUT' value='2'/>
      <enumerator name='PH_PLUGIN_IMPORT' value='3'/>
    </enum-decl>
    <enum-decl name='ph_quadric_kind' naming-typedef-id='f6a230cb' id='e8c52dc7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_QUADRIC_SPHERE' value='0'/>
      <enumerator name='PH_QUADRIC_CYLINDER' value='1'/>
    </enum-decl>
    <enum-decl name='ph_shading' naming-typedef-id='e261d609' id='04bf915d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_SHADING_CLASSIC' value='0'/>
      <enumerator name='PH_SHADING_METALLIC_ROUGHNESS' value='1'/>
      <enumerator name='PH_SHADING_UNLIT' value='2'/>
      <enumerator name='PH_SHADING_SPECULAR_GLOSSINESS' value='3'/>
    </enum-decl>
    <enum-decl name='ph_side' naming-typedef-id='5a3d521a' id='914054ee'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_SIDE_FRONT' value='0'/>
      <enumerator name='PH_SIDE_BACK' value='1'/>
      <enumerator name='PH_SIDE_LEFT' value='2'/>
      <enumerator name='PH_SIDE_RIGHT' value='3'/>
      <enumerator name='PH_SIDE_TOP' value='4'/>
      <enumerator name='PH_SIDE_BOTTOM' value='5'/>
    </enum-decl>
    <enum-decl name='ph_status' naming-typedef-id='78d4e9b3' id='323de2ff'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_OK' value='0'/>
      <enumerator name='PH_ERROR_NOT_FINITE' value='1'/>
      <enumerator name='PH_ERROR_OUT_OF_RANGE' value='2'/>
      <enumerator name='PH_ERROR_ZERO_VECTOR' value='3'/>
      <enumerator name='PH_ERROR_SINGULAR' value='4'/>
      <enumerator name='PH_ERROR_EYE_AT_TARGET' value='5'/>
      <enumerator name='PH_ERROR_ZERO_UP' value='6'/>
      <enumerator name='PH_ERROR_UP_PARALLEL' value='7'/>
      <enumerator name='PH_ERROR_ZERO_EXTENT' value='8'/>
      <enumerator name='PH_ERROR_DEPTH_RANGE' value='9'/>
      <enumerator name='PH_ERROR_FOV' value='10'/>
      <enumerator name='PH_ERROR_ASPECT' value='11'/>
      <enumerator name='PH_ERROR_ZERO_NORMAL' value='12'/>
      <enumerator name='PH_ERROR_LIGHT_ON_PLANE' value='13'/>
      <enumerator name='PH_ERROR_NOT_POSITIVE' value='14'/>
      <enumerator name='PH_ERROR_BAD_CHOICE' value='15'/>
      <enumerator name='PH_ERROR_AT_INFINITY' value='16'/>
      <enumerator name='PH_ERROR_BEHIND_EYE' value='17'/>
      <enumerator name='PH_ERROR_EYE_ON_PLANE' value='18'/>
      <enumerator name='PH_ERROR_WRONG_SIDE' value='19'/>
      <enumerator name='PH_ERROR_PARALLEL' value='20'/>
      <enumerator name='PH_ERROR_COLLINEAR' value='21'/>
      <enumerator name='PH_ERROR_WRONG_FORM' value='22'/>
      <enumerator name='PH_ERROR_DOMAIN' value='23'/>
      <enumerator name='PH_ERROR_NO_HIT' value='24'/>
    </enum-decl>
    <enum-decl name='ph_wrap' naming-typedef-id='183c8599' id='20c49635'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='PH_WRAP_REPEAT' value='0'/>
      <enumerator name='PH_WRAP_CLAMP' value='1'/>
      <enumerator name='PH_WRAP_MIRROR' value='2'/>
    </enum-decl>
    <type-decl name='float' size-in-bits='32' id='a6c45d85'/>
    <array-type-def dimensions='2' type-id='a6c45d85' size-in-bits='192' id='8cbe4f90'>
      <subrange length='2' type-id='f0981eeb' id='52efc4ef'/>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <array-type-def dimensions='1' type-id='ee31ee44' size-in-bits='128' id='1722f18c'>
      <subrange length='16' type-id='f0981eeb' id='848d0938'/>
    </array-type-def>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <array-type-def dimensions='1' type-id='27d0d24b' size-in-bits='49152' id='bf2bad23'>
      <subrange length='256' type-id='f0981eeb' id='36e5b9fa'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='5ec11ead' size-in-bits='5632' id='f1bad0f2'>
      <subrange length='11' type-id='f0981eeb' id='847bc017'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='054f4f9d' size-in-bits='1792' id='a618ccd0'>
      <subrange length='28' type-id='f0981eeb' id='3db583d7'/>
    </array-type-def>
    <type-decl name='signed char' size-in-bits='8' id='28577a57'/>
    <class-decl name='ph_archive' size-in-bits='128' is-struct='yes' naming-typedef-id='6acc33d9' visibility='default' id='8e2c3094'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='members' type-id='0ca3ee62' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='member_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_archive_member' size-in-bits='128' is-struct='yes' naming-typedef-id='8ea6294c' visibility='default' id='7c6ab42f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='9c313c2d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_axis_angle' size-in-bits='128' is-struct='yes' naming-typedef-id='5f9117e0' visibility='default' id='e20c2317'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='axis' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='angle' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_axis_angle_result' size-in-bits='160' is-struct='yes' naming-typedef-id='af80bf1c' visibility='default' id='40513f81'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='5f9117e0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_box' size-in-bits='192' is-struct='yes' naming-typedef-id='793a255e' visibility='default' id='3f09cc53'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='min' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='max' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_bsp_node' size-in-bits='192' is-struct='yes' naming-typedef-id='8d6dd2bf' visibility='default' id='e9cec6b4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='plane' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='front' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='end' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_byte_sink' size-in-bits='64' is-struct='yes' visibility='default' id='345108ae'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='put' type-id='ad6be45c' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_bytes' size-in-bits='128' is-struct='yes' naming-typedef-id='5b717ec8' visibility='default' id='4b9c45ed'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='9f7200cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_camera' size-in-bits='1024' is-struct='yes' naming-typedef-id='0f0b62ba' visibility='default' id='3fa79105'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='view_from_world' type-id='32f94dcf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='clip_from_view' type-id='32f94dcf' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_convention' size-in-bits='32' is-struct='yes' naming-typedef-id='5f69a1de' visibility='default' id='9d068689'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='left_handed' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='zero_to_one' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='reversed_z' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='y_down' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_corners' size-in-bits='288' is-struct='yes' naming-typedef-id='0bfd22a5' visibility='default' id='15a5cf94'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='b' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='c' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_count_result' size-in-bits='128' is-struct='yes' naming-typedef-id='523044b4' visibility='default' id='6057ba77'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_counter' size-in-bits='128' is-struct='yes' naming-typedef-id='9937719f' visibility='default' id='1df465a6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='value' type-id='9c313c2d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_depth_buffer' size-in-bits='96' is-struct='yes' naming-typedef-id='bcbb3ae1' visibility='default' id='559becfa'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='format' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='z_near' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='z_far' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_dvec3' size-in-bits='192' is-struct='yes' naming-typedef-id='dc79bb18' visibility='default' id='fd2b2ab5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='y' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='z' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_error' size-in-bits='8224' is-struct='yes' naming-typedef-id='7d3702f5' visibility='default' id='94a38ff0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='cause' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='message' type-id='b54ce520' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_event' size-in-bits='192' is-struct='yes' naming-typedef-id='27d0d24b' visibility='default' id='e4b7bb52'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='type' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='code' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='shift' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='steps' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_first_person' size-in-bits='160' is-struct='yes' naming-typedef-id='938fe393' visibility='default' id='9bd51714'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='eye' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='yaw' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='pitch' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_float_result' size-in-bits='64' is-struct='yes' naming-typedef-id='de00e87b' visibility='default' id='d6234f08'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_frame' size-in-bits='384' is-struct='yes' naming-typedef-id='0bd84d22' visibility='default' id='96241db7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='pixels' type-id='231aa529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='linear' type-id='bc47ccdc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='distances' type-id='bc47ccdc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='status' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='overlay' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_frustum_corners' size-in-bits='768' is-struct='yes' naming-typedef-id='5d849e28' visibility='default' id='195c7965'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='z_near' type-id='1a07b48a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='z_far' type-id='1a07b48a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_frustum_corners_result' size-in-bits='800' is-struct='yes' naming-typedef-id='fde810b4' visibility='default' id='ab0641a7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='5d849e28' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_frustum_planes' size-in-bits='768' is-struct='yes' naming-typedef-id='b938963d' visibility='default' id='33952416'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='left' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='right' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='bottom' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='top' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='z_near' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='z_far' type-id='17747761' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_frustum_planes_result' size-in-bits='800' is-struct='yes' naming-typedef-id='6d5fa60f' visibility='default' id='60d98702'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='b938963d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_full_material' size-in-bits='6144' is-struct='yes' naming-typedef-id='c65a2f60' visibility='default' id='02e8df49'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='shading' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='metallic' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='roughness' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='specular' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='glossiness' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='emissive' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='normal_scale' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='occlusion_strength' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='transmission' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='alpha_mode' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='alpha_cutoff' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='infer_mask' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='488'>
        <var-decl name='single_sided' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='maps' type-id='f1bad0f2' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_geometry' size-in-bits='320' is-struct='yes' naming-typedef-id='2159c10d' visibility='default' id='4330de4a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='positions' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='triangles' type-id='ca649439' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='triangle_parts' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='position_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='triangle_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='part_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hit' size-in-bits='96' is-struct='yes' naming-typedef-id='00b6cf86' visibility='default' id='8d4e3ff7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='t' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='u' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='v' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hit_result' size-in-bits='128' is-struct='yes' naming-typedef-id='acb53ef2' visibility='default' id='938b9fa1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='00b6cf86' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_host' size-in-bits='384' is-struct='yes' visibility='default' id='cac73850'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='thread_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='cpu_level' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='parallel_for' type-id='ea463f1f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='progress' type-id='50dae964' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='fail' type-id='6c9ea929' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='warn' type-id='6c9ea929' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='extension' type-id='37376d39' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_host_origin' size-in-bits='64' is-struct='yes' naming-typedef-id='525655a6' visibility='default' id='b32872e7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='path_of' type-id='3715e5e6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_host_workload' size-in-bits='32' is-struct='yes' naming-typedef-id='6bf0f245' visibility='default' id='9cf541f4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='frame_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hsr_counters' size-in-bits='64' is-struct='yes' naming-typedef-id='6c3a04a2' visibility='default' id='32d04229'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='read' type-id='46f1d179' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hsr_depth_formats' size-in-bits='64' is-struct='yes' naming-typedef-id='3ae603df' visibility='default' id='e4dc4f0e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='render' type-id='1db84873' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hsr_functions' size-in-bits='192' is-struct='yes' naming-typedef-id='ba1794a0' visibility='default' id='c1b59655'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='prepare' type-id='0eb2c12e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='render' type-id='30084da7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='release' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hsr_quadrics' size-in-bits='64' is-struct='yes' naming-typedef-id='bd32678f' visibility='default' id='d748ccec'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='prepare' type-id='8d648997' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_hsr_samples' size-in-bits='64' is-struct='yes' naming-typedef-id='7f3f942e' visibility='default' id='a024200f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='render' type-id='103315d2' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_images' size-in-bits='448' is-struct='yes' naming-typedef-id='d1c836af' visibility='default' id='2a9194c8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='color' type-id='c36255f6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='depth' type-id='361f7a7d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='normals' type-id='0a8db2f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='triangle_ids' type-id='90421557' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='object_ids' type-id='90421557' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='transparent' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_archives' size-in-bits='256' is-struct='yes' naming-typedef-id='1f1e7d92' visibility='default' id='cbb46143'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='probe' type-id='cdfb5e0a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='open' type-id='afb50034' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='extract' type-id='98de1ee8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='release' type-id='d4791434' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_float_images' size-in-bits='128' is-struct='yes' naming-typedef-id='3c087560' visibility='default' id='2291dd61'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='probe' type-id='cdfb5e0a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='decode' type-id='160371d8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_functions' size-in-bits='192' is-struct='yes' naming-typedef-id='7378fe7e' visibility='default' id='24560e15'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='probe' type-id='c7cfb423' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='read' type-id='4f9f4c5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='release' type-id='b90d9835' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_images' size-in-bits='192' is-struct='yes' naming-typedef-id='b04a1fbb' visibility='default' id='c318b4fe'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='probe' type-id='cdfb5e0a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='measure' type-id='75c94cc4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='decode' type-id='1162eb77' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_materials' size-in-bits='128' is-struct='yes' naming-typedef-id='ddec8699' visibility='default' id='c93d4f92'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='of_material' type-id='1b75e048' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='vertex_extras' type-id='0da7cf2e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_points' size-in-bits='64' is-struct='yes' naming-typedef-id='4893bb96' visibility='default' id='e775f713'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='of_model' type-id='f57bad6d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_texture_uses' size-in-bits='64' is-struct='yes' naming-typedef-id='f542ca81' visibility='default' id='8659f988'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='of_material' type-id='00c8606d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_import_unit' size-in-bits='64' is-struct='yes' naming-typedef-id='89265d77' visibility='default' id='f62e1f42'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='metres_per_unit' type-id='eb61e0f8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_intrinsics' size-in-bits='224' is-struct='yes' naming-typedef-id='e35ce65d' visibility='default' id='d5dd7122'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fx' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fy' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='cx' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='cy' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='skew' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='width' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='height' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_intrinsics_result' size-in-bits='256' is-struct='yes' naming-typedef-id='0062bcef' visibility='default' id='82faed7e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='e35ce65d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_label' size-in-bits='192' is-struct='yes' naming-typedef-id='132edbf9' visibility='default' id='46d2f60c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='color' type-id='f4aeb469' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='text' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_line_ends' size-in-bits='64' is-struct='yes' naming-typedef-id='afc35846' visibility='default' id='9cdabc27'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='b' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_map' size-in-bits='512' is-struct='yes' naming-typedef-id='5ec11ead' visibility='default' id='2f6c9340'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='image' type-id='5b717ec8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='wrap_u' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='wrap_v' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='texcoord_set' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='nearest' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='transform' type-id='8cbe4f90' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_mat3' size-in-bits='288' is-struct='yes' naming-typedef-id='2ff94916' visibility='default' id='b2f607ad'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='y' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='z' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_mat3_result' size-in-bits='320' is-struct='yes' naming-typedef-id='1d55ce02' visibility='default' id='07e193ff'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='2ff94916' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_mat4' size-in-bits='512' is-struct='yes' naming-typedef-id='32f94dcf' visibility='default' id='abf5fca8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='efd9d257' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='y' type-id='efd9d257' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='z' type-id='efd9d257' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='w' type-id='efd9d257' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_mat4_result' size-in-bits='544' is-struct='yes' naming-typedef-id='83963a89' visibility='default' id='0585b834'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='32f94dcf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_material' size-in-bits='256' is-struct='yes' naming-typedef-id='240ee23c' visibility='default' id='b5f5bdbb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='color' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='opacity' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='texture' type-id='5b717ec8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_mesh' size-in-bits='832' is-struct='yes' naming-typedef-id='529e1ca8' visibility='default' id='ac51602f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='positions' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='triangles' type-id='ca649439' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='segments' type-id='988e60b4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='vertex_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='triangle_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='segment_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='normals' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='colors' type-id='231aa529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='texcoords' type-id='a1b92451' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='texels' type-id='231aa529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='texture_width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='texture_height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='origin' type-id='ea00fd49' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_model' size-in-bits='1152' is-struct='yes' naming-typedef-id='d5aa2266' visibility='default' id='75c49173'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='origin' type-id='ea00fd49' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='scale' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='up' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='positions' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='colors' type-id='231aa529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='normals' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='texcoords' type-id='a1b92451' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='materials' type-id='cf4400f2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='position_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='736'>
        <var-decl name='normal_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='texcoord_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='800'>
        <var-decl name='material_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='triangle_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='triangles' type-id='ca649439' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='normal_indices' type-id='ca649439' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='texcoord_indices' type-id='ca649439' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='triangle_materials' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_nearest_hit_result' size-in-bits='256' is-struct='yes' naming-typedef-id='02d60e81' visibility='default' id='88a7aeee'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='00b6cf86' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='index' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_orbit' size-in-bits='192' is-struct='yes' naming-typedef-id='56daece3' visibility='default' id='f0027d26'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='target' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='distance' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='yaw' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='pitch' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_orbit_result' size-in-bits='224' is-struct='yes' naming-typedef-id='dd56d56d' visibility='default' id='932186d2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='56daece3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_functions' size-in-bits='576' is-struct='yes' naming-typedef-id='486d00ee' visibility='default' id='838a2171'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='open' type-id='f348f3a6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='surface' type-id='8ec9a878' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='present' type-id='b73ec5bb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='close' type-id='66ef0386' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='watch' type-id='ed9b82ac' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='next_event' type-id='f6163e41' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='suspend' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='resume' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='rescue' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_labels' size-in-bits='128' is-struct='yes' naming-typedef-id='75166aaa' visibility='default' id='6bb17567'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='takes_labels' type-id='0bec2760' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='set_labels' type-id='5988bf8c' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_options' size-in-bits='320' is-struct='yes' naming-typedef-id='29d6e745' visibility='default' id='6f8154ee'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='path' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='frame_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='channel' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='transparent' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='settings' type-id='13956559' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_probe' size-in-bits='64' is-struct='yes' naming-typedef-id='bb8ffa51' visibility='default' id='2c4d5c9a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='shows_pixels' type-id='a60aef48' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_setting' size-in-bits='128' is-struct='yes' naming-typedef-id='7d384f4b' visibility='default' id='978b72dc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='key' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='choices' type-id='13956559' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_output_settings' size-in-bits='64' is-struct='yes' naming-typedef-id='57a4b528' visibility='default' id='3f85897d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='settings' type-id='5757a8e3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_physical_camera' size-in-bits='192' is-struct='yes' naming-typedef-id='05f001aa' visibility='default' id='c3c9c43b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='focal_length' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='sensor_size' type-id='edd9cf31' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='lens_shift' type-id='edd9cf31' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='gate_fit' type-id='8ce3e46a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_picked' size-in-bits='384' is-struct='yes' naming-typedef-id='0c707545' visibility='default' id='5eb87cc6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='object' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='triangle' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='depth' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='normal' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='position' type-id='ea00fd49' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_pixel_rect' size-in-bits='128' is-struct='yes' naming-typedef-id='221fa20a' visibility='default' id='da504259'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_plane' size-in-bits='128' is-struct='yes' naming-typedef-id='17747761' visibility='default' id='277fc458'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='normal' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='d' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_plane_result' size-in-bits='160' is-struct='yes' naming-typedef-id='f64a65a3' visibility='default' id='aaaaa564'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='17747761' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_plugin' size-in-bits='384' is-struct='yes' naming-typedef-id='9479faf6' visibility='default' id='b6de9861'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='abi' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='kind' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='summary' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='functions' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='extension' type-id='6574ca3b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_points_and_lines' size-in-bits='384' is-struct='yes' naming-typedef-id='1cbe0e2c' visibility='default' id='1071a3f7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='positions' type-id='a7b6ef2c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='colors' type-id='231aa529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='position_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='point_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='segment_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='points' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='segments' type-id='988e60b4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_quad' size-in-bits='384' is-struct='yes' naming-typedef-id='1a07b48a' visibility='default' id='62931d55'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lower_left' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='lower_right' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='upper_left' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='upper_right' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_quadric' size-in-bits='1088' is-struct='yes' naming-typedef-id='bc9cbed0' visibility='default' id='cda8ae85'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='part' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='world_from_shape' type-id='32f94dcf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='shape_from_world' type-id='32f94dcf' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_quat' size-in-bits='128' is-struct='yes' naming-typedef-id='2a07cdba' visibility='default' id='52930425'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='z' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='w' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_quat_result' size-in-bits='160' is-struct='yes' naming-typedef-id='c4cc1a86' visibility='default' id='3c6f8867'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='2a07cdba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_camera' size-in-bits='1024' is-struct='yes' naming-typedef-id='5a5f8d2a' visibility='default' id='e53bdb9f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='0fce5ce6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='y' type-id='0fce5ce6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='z' type-id='0fce5ce6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='w' type-id='0fce5ce6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_plane' size-in-bits='192' is-struct='yes' naming-typedef-id='a6f16131' visibility='default' id='35ff8b12'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='at_origin' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='per_x' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='per_y' type-id='9da381c4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_point' size-in-bits='64' is-struct='yes' naming-typedef-id='054f4f9d' visibility='default' id='f7a03c06'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_polygon' size-in-bits='2048' is-struct='yes' naming-typedef-id='590a42e5' visibility='default' id='528df1a6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='corners' type-id='a618ccd0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1792'>
        <var-decl name='count' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1856'>
        <var-decl name='depth' type-id='a6f16131' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_position' size-in-bits='256' is-struct='yes' naming-typedef-id='0fce5ce6' visibility='default' id='d071b753'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='y' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='z' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='w' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_rect' size-in-bits='128' is-struct='yes' naming-typedef-id='df6c2da3' visibility='default' id='dd67e8ae'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='left' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='top' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='right' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='bottom' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_target' size-in-bits='320' is-struct='yes' naming-typedef-id='08ec9474' visibility='default' id='cda72399'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='depths' type-id='90421557' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='values' type-id='90421557' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='scissor' type-id='df6c2da3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='stride' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_triangle' size-in-bits='448' is-struct='yes' naming-typedef-id='3efa4289' visibility='default' id='75c73204'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a' type-id='054f4f9d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='b' type-id='054f4f9d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='c' type-id='054f4f9d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='depth' type-id='a6f16131' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='value' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_vertex' size-in-bits='96' is-struct='yes' naming-typedef-id='cfea4123' visibility='default' id='2e21d73e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='at' type-id='054f4f9d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='z' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_raster_weights' size-in-bits='192' is-struct='yes' naming-typedef-id='3b7ff172' visibility='default' id='371bbd39'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='b' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='c' type-id='9da381c4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_ray' size-in-bits='192' is-struct='yes' naming-typedef-id='a6966703' visibility='default' id='1a697d1a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='origin' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='direction' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_ray_result' size-in-bits='224' is-struct='yes' naming-typedef-id='e603824d' visibility='default' id='05882da6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='a6966703' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_rect' size-in-bits='128' is-struct='yes' naming-typedef-id='6412f6d3' visibility='default' id='499606f4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='width' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='height' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_rect_result' size-in-bits='160' is-struct='yes' naming-typedef-id='883cd7dd' visibility='default' id='78d438a0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='6412f6d3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_rgba8' size-in-bits='32' is-struct='yes' naming-typedef-id='f4aeb469' visibility='default' id='a28e3050'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='r' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='g' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='b' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='a' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_sample_pattern' size-in-bits='288' is-struct='yes' naming-typedef-id='ab6d339e' visibility='default' id='c91e521d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='x' type-id='1722f18c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='y' type-id='1722f18c' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_sample_sink' size-in-bits='128' is-struct='yes' visibility='default' id='6ab12746'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='put' type-id='027782f8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='needs_depths' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_screen' size-in-bits='288' is-struct='yes' naming-typedef-id='9d049d25' visibility='default' id='37b655ca'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lower_left' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='lower_right' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='upper_left' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_segment' size-in-bits='192' is-struct='yes' naming-typedef-id='27d71e2a' visibility='default' id='5af6c87f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='from' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='to' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_segment_result' size-in-bits='224' is-struct='yes' naming-typedef-id='29efa676' visibility='default' id='fce97839'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='27d71e2a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_source' size-in-bits='320' is-struct='yes' visibility='default' id='fdd6e3cb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='suffix' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='bytes' type-id='5b717ec8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='read_beside' type-id='8b7b6c48' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_sphere' size-in-bits='128' is-struct='yes' naming-typedef-id='23263664' visibility='default' id='670295e3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='center' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='radius' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_stereo_result' size-in-bits='2080' is-struct='yes' naming-typedef-id='13dbc60b' visibility='default' id='a8e304f2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='left' type-id='0f0b62ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='right' type-id='0f0b62ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2048'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_surface' size-in-bits='128' is-struct='yes' naming-typedef-id='d670cfe8' visibility='default' id='ff57b7c5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='pixel_aspect' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='interactive' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='104'>
        <var-decl name='busy' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='112'>
        <var-decl name='wants_linear' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='120'>
        <var-decl name='wants_distances' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_texture_use' size-in-bits='192' is-struct='yes' naming-typedef-id='8836c70c' visibility='default' id='ce008bf5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='alpha_mode' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='alpha_cutoff' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='wrap_u' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='wrap_v' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_tile' size-in-bits='320' is-struct='yes' naming-typedef-id='88417f7d' visibility='default' id='488f4522'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='rect' type-id='221fa20a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='stride' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='ids' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='depths' type-id='bc47ccdc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_tile_sink' size-in-bits='64' is-struct='yes' visibility='default' id='0b74a068'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='put' type-id='1b39caf8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_triangle' size-in-bits='96' is-struct='yes' naming-typedef-id='e160b6f9' visibility='default' id='d413e476'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='b' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='c' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_trs' size-in-bits='320' is-struct='yes' naming-typedef-id='819a1ccc' visibility='default' id='44912bad'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='translation' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='rotation' type-id='2a07cdba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='scale' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_trs_result' size-in-bits='352' is-struct='yes' naming-typedef-id='8bb76ae8' visibility='default' id='7feddfff'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='819a1ccc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_typed_keys' size-in-bits='49216' is-struct='yes' naming-typedef-id='37bf2dac' visibility='default' id='37c92653'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='keys' type-id='bf2bad23' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec2' size-in-bits='64' is-struct='yes' naming-typedef-id='edd9cf31' visibility='default' id='8ac0fc62'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec2_result' size-in-bits='96' is-struct='yes' naming-typedef-id='963bdf33' visibility='default' id='2c1412be'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='edd9cf31' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec3' size-in-bits='96' is-struct='yes' naming-typedef-id='ecd9cd9e' visibility='default' id='8bc0fdf5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='z' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec3_result' size-in-bits='128' is-struct='yes' naming-typedef-id='c693aeba' visibility='default' id='19146837'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec4' size-in-bits='128' is-struct='yes' naming-typedef-id='efd9d257' visibility='default' id='84c0f2f0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='z' type-id='a6c45d85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='w' type-id='a6c45d85' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vec4_result' size-in-bits='160' is-struct='yes' naming-typedef-id='88a580c1' visibility='default' id='c22942ac'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='efd9d257' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='78d4e9b3' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_vertex_extras' size-in-bits='128' is-struct='yes' naming-typedef-id='d28ebbe3' visibility='default' id='b664564a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='second_texcoords' type-id='a1b92451' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tangents' type-id='29be7797' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_view' size-in-bits='1344' is-struct='yes' naming-typedef-id='3c398c2c' visibility='default' id='0ca746f7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='clip_from_world' type-id='32f94dcf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='world_from_clip' type-id='32f94dcf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='width' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1056'>
        <var-decl name='height' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='region' type-id='221fa20a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1216'>
        <var-decl name='cull' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='hidden_parts' type-id='cfe2266a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ph_watch' size-in-bits='64' is-struct='yes' naming-typedef-id='1e7b7c8c' visibility='default' id='9447c2c5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fd' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='readable' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='40'>
        <var-decl name='writable' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__int8_t' type-id='28577a57' id='2171a512'/>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='int8_t' type-id='2171a512' id='ee31ee44'/>
    <typedef-decl name='ph_alpha_mode' type-id='1a0679ef' id='2f66e40b'/>
    <typedef-decl name='ph_archive' type-id='8e2c3094' id='6acc33d9'/>
    <typedef-decl name='ph_archive_member' type-id='7c6ab42f' id='8ea6294c'/>
    <typedef-decl name='ph_axis_angle' type-id='e20c2317' id='5f9117e0'/>
    <typedef-decl name='ph_axis_angle_result' type-id='40513f81' id='af80bf1c'/>
    <typedef-decl name='ph_box' type-id='3f09cc53' id='793a255e'/>
    <typedef-decl name='ph_bsp_node' type-id='e9cec6b4' id='8d6dd2bf'/>
    <typedef-decl name='ph_button' type-id='bd53c5c1' id='9ca4e665'/>
    <typedef-decl name='ph_byte_sink' type-id='345108ae' id='4afb0607'/>
    <typedef-decl name='ph_bytes' type-id='4b9c45ed' id='5b717ec8'/>
    <typedef-decl name='ph_camera' type-id='3fa79105' id='0f0b62ba'/>
    <typedef-decl name='ph_cause' type-id='e65b02f0' id='8fba34c4'/>
    <typedef-decl name='ph_channel' type-id='9e2ccdb4' id='839ecd18'/>
    <typedef-decl name='ph_convention' type-id='9d068689' id='5f69a1de'/>
    <typedef-decl name='ph_corners' type-id='15a5cf94' id='0bfd22a5'/>
    <typedef-decl name='ph_count_result' type-id='6057ba77' id='523044b4'/>
    <typedef-decl name='ph_counter' type-id='1df465a6' id='9937719f'/>
    <typedef-decl name='ph_cpu_level' type-id='490fde20' id='8082b98c'/>
    <typedef-decl name='ph_cube_face' type-id='2a71a494' id='885bb9d0'/>
    <typedef-decl name='ph_cull' type-id='b952ea95' id='b455f119'/>
    <typedef-decl name='ph_depth_buffer' type-id='559becfa' id='bcbb3ae1'/>
    <typedef-decl name='ph_depth_format' type-id='04e9a348' id='7b239874'/>
    <typedef-decl name='ph_dvec3' type-id='fd2b2ab5' id='dc79bb18'/>
    <typedef-decl name='ph_engine' type-id='ff405d34' id='4cf9a76f'/>
    <typedef-decl name='ph_error' type-id='94a38ff0' id='7d3702f5'/>
    <typedef-decl name='ph_euler_order' type-id='d4549839' id='bcebe92d'/>
    <typedef-decl name='ph_event' type-id='e4b7bb52' id='27d0d24b'/>
    <typedef-decl name='ph_event_type' type-id='08246558' id='60433214'/>
    <typedef-decl name='ph_first_person' type-id='9bd51714' id='938fe393'/>
    <typedef-decl name='ph_float_result' type-id='d6234f08' id='de00e87b'/>
    <typedef-decl name='ph_frame' type-id='96241db7' id='0bd84d22'/>
    <typedef-decl name='ph_frustum_corners' type-id='195c7965' id='5d849e28'/>
    <typedef-decl name='ph_frustum_corners_result' type-id='ab0641a7' id='fde810b4'/>
    <typedef-decl name='ph_frustum_planes' type-id='33952416' id='b938963d'/>
    <typedef-decl name='ph_frustum_planes_result' type-id='60d98702' id='6d5fa60f'/>
    <typedef-decl name='ph_full_material' type-id='02e8df49' id='c65a2f60'/>
    <typedef-decl name='ph_gate_fit' type-id='a436b8ae' id='8ce3e46a'/>
    <typedef-decl name='ph_geometry' type-id='4330de4a' id='2159c10d'/>
    <typedef-decl name='ph_hit' type-id='8d4e3ff7' id='00b6cf86'/>
    <typedef-decl name='ph_hit_result' type-id='938b9fa1' id='acb53ef2'/>
    <typedef-decl name='ph_host' type-id='cac73850' id='f9094ccb'/>
    <typedef-decl name='ph_host_origin' type-id='b32872e7' id='525655a6'/>
    <typedef-decl name='ph_host_workload' type-id='9cf541f4' id='6bf0f245'/>
    <typedef-decl name='ph_hsr_counters' type-id='32d04229' id='6c3a04a2'/>
    <typedef-decl name='ph_hsr_depth_formats' type-id='e4dc4f0e' id='3ae603df'/>
    <typedef-decl name='ph_hsr_functions' type-id='c1b59655' id='ba1794a0'/>
    <typedef-decl name='ph_hsr_quadrics' type-id='d748ccec' id='bd32678f'/>
    <typedef-decl name='ph_hsr_samples' type-id='a024200f' id='7f3f942e'/>
    <typedef-decl name='ph_images' type-id='2a9194c8' id='d1c836af'/>
    <typedef-decl name='ph_import_archives' type-id='cbb46143' id='1f1e7d92'/>
    <typedef-decl name='ph_import_float_images' type-id='2291dd61' id='3c087560'/>
    <typedef-decl name='ph_import_functions' type-id='24560e15' id='7378fe7e'/>
    <typedef-decl name='ph_import_images' type-id='c318b4fe' id='b04a1fbb'/>
    <typedef-decl name='ph_import_materials' type-id='c93d4f92' id='ddec8699'/>
    <typedef-decl name='ph_import_points' type-id='e775f713' id='4893bb96'/>
    <typedef-decl name='ph_import_texture_uses' type-id='8659f988' id='f542ca81'/>
    <typedef-decl name='ph_import_unit' type-id='f62e1f42' id='89265d77'/>
    <typedef-decl name='ph_intrinsics' type-id='d5dd7122' id='e35ce65d'/>
    <typedef-decl name='ph_intrinsics_result' type-id='82faed7e' id='0062bcef'/>
    <typedef-decl name='ph_job' type-id='8052541e' id='d5f80bf8'/>
    <typedef-decl name='ph_key' type-id='615ec31c' id='7087dc98'/>
    <typedef-decl name='ph_label' type-id='46d2f60c' id='132edbf9'/>
    <typedef-decl name='ph_line_ends' type-id='9cdabc27' id='afc35846'/>
    <typedef-decl name='ph_map' type-id='2f6c9340' id='5ec11ead'/>
    <typedef-decl name='ph_map_kind' type-id='626414bc' id='45f31458'/>
    <typedef-decl name='ph_mat3' type-id='b2f607ad' id='2ff94916'/>
    <typedef-decl name='ph_mat3_result' type-id='07e193ff' id='1d55ce02'/>
    <typedef-decl name='ph_mat4' type-id='abf5fca8' id='32f94dcf'/>
    <typedef-decl name='ph_mat4_result' type-id='0585b834' id='83963a89'/>
    <typedef-decl name='ph_match' type-id='423127c6' id='e2a80bca'/>
    <typedef-decl name='ph_material' type-id='b5f5bdbb' id='240ee23c'/>
    <typedef-decl name='ph_mesh' type-id='ac51602f' id='529e1ca8'/>
    <typedef-decl name='ph_model' type-id='75c49173' id='d5aa2266'/>
    <typedef-decl name='ph_nearest_hit_result' type-id='88a7aeee' id='02d60e81'/>
    <typedef-decl name='ph_orbit' type-id='f0027d26' id='56daece3'/>
    <typedef-decl name='ph_orbit_result' type-id='932186d2' id='dd56d56d'/>
    <typedef-decl name='ph_origin' type-id='4d993e9f' id='7c29efe3'/>
    <typedef-decl name='ph_output_functions' type-id='838a2171' id='486d00ee'/>
    <typedef-decl name='ph_output_labels' type-id='6bb17567' id='75166aaa'/>
    <typedef-decl name='ph_output_options' type-id='6f8154ee' id='29d6e745'/>
    <typedef-decl name='ph_output_probe' type-id='2c4d5c9a' id='bb8ffa51'/>
    <typedef-decl name='ph_output_setting' type-id='978b72dc' id='7d384f4b'/>
    <typedef-decl name='ph_output_settings' type-id='3f85897d' id='57a4b528'/>
    <typedef-decl name='ph_page_key' type-id='52def1a2' id='9e79dc4e'/>
    <typedef-decl name='ph_physical_camera' type-id='c3c9c43b' id='05f001aa'/>
    <typedef-decl name='ph_picked' type-id='5eb87cc6' id='0c707545'/>
    <typedef-decl name='ph_pixel_rect' type-id='da504259' id='221fa20a'/>
    <typedef-decl name='ph_plane' type-id='277fc458' id='17747761'/>
    <typedef-decl name='ph_plane_result' type-id='aaaaa564' id='f64a65a3'/>
    <typedef-decl name='ph_plugin' type-id='b6de9861' id='9479faf6'/>
    <typedef-decl name='ph_plugin_kind' type-id='79d75a65' id='105476e1'/>
    <typedef-decl name='ph_points_and_lines' type-id='1071a3f7' id='1cbe0e2c'/>
    <typedef-decl name='ph_quad' type-id='62931d55' id='1a07b48a'/>
    <typedef-decl name='ph_quadric' type-id='cda8ae85' id='bc9cbed0'/>
    <typedef-decl name='ph_quadric_kind' type-id='e8c52dc7' id='f6a230cb'/>
    <typedef-decl name='ph_quat' type-id='52930425' id='2a07cdba'/>
    <typedef-decl name='ph_quat_result' type-id='3c6f8867' id='c4cc1a86'/>
    <typedef-decl name='ph_raster_camera' type-id='e53bdb9f' id='5a5f8d2a'/>
    <typedef-decl name='ph_raster_plane' type-id='35ff8b12' id='a6f16131'/>
    <typedef-decl name='ph_raster_point' type-id='f7a03c06' id='054f4f9d'/>
    <typedef-decl name='ph_raster_polygon' type-id='528df1a6' id='590a42e5'/>
    <typedef-decl name='ph_raster_position' type-id='d071b753' id='0fce5ce6'/>
    <typedef-decl name='ph_raster_rect' type-id='dd67e8ae' id='df6c2da3'/>
    <typedef-decl name='ph_raster_target' type-id='cda72399' id='08ec9474'/>
    <typedef-decl name='ph_raster_triangle' type-id='75c73204' id='3efa4289'/>
    <typedef-decl name='ph_raster_vertex' type-id='2e21d73e' id='cfea4123'/>
    <typedef-decl name='ph_raster_weights' type-id='371bbd39' id='3b7ff172'/>
    <typedef-decl name='ph_ray' type-id='1a697d1a' id='a6966703'/>
    <typedef-decl name='ph_ray_result' type-id='05882da6' id='e603824d'/>
    <typedef-decl name='ph_rect' type-id='499606f4' id='6412f6d3'/>
    <typedef-decl name='ph_rect_result' type-id='78d438a0' id='883cd7dd'/>
    <typedef-decl name='ph_rgba8' type-id='a28e3050' id='f4aeb469'/>
    <typedef-decl name='ph_sample_pattern' type-id='c91e521d' id='ab6d339e'/>
    <typedef-decl name='ph_sample_sink' type-id='6ab12746' id='f72ec397'/>
    <typedef-decl name='ph_scene' type-id='5905e246' id='1ab5093f'/>
    <typedef-decl name='ph_screen' type-id='37b655ca' id='9d049d25'/>
    <typedef-decl name='ph_segment' type-id='5af6c87f' id='27d71e2a'/>
    <typedef-decl name='ph_segment_result' type-id='fce97839' id='29efa676'/>
    <typedef-decl name='ph_shading' type-id='04bf915d' id='e261d609'/>
    <typedef-decl name='ph_side' type-id='914054ee' id='5a3d521a'/>
    <typedef-decl name='ph_source' type-id='fdd6e3cb' id='d4e5c7ec'/>
    <typedef-decl name='ph_sphere' type-id='670295e3' id='23263664'/>
    <typedef-decl name='ph_status' type-id='323de2ff' id='78d4e9b3'/>
    <typedef-decl name='ph_stereo_result' type-id='a8e304f2' id='13dbc60b'/>
    <typedef-decl name='ph_surface' type-id='ff57b7c5' id='d670cfe8'/>
    <typedef-decl name='ph_texture_use' type-id='ce008bf5' id='8836c70c'/>
    <typedef-decl name='ph_tile' type-id='488f4522' id='88417f7d'/>
    <typedef-decl name='ph_tile_sink' type-id='0b74a068' id='c0a5ad2d'/>
    <typedef-decl name='ph_triangle' type-id='d413e476' id='e160b6f9'/>
    <typedef-decl name='ph_trs' type-id='44912bad' id='819a1ccc'/>
    <typedef-decl name='ph_trs_result' type-id='7feddfff' id='8bb76ae8'/>
    <typedef-decl name='ph_typed_keys' type-id='37c92653' id='37bf2dac'/>
    <typedef-decl name='ph_vec2' type-id='8ac0fc62' id='edd9cf31'/>
    <typedef-decl name='ph_vec2_result' type-id='2c1412be' id='963bdf33'/>
    <typedef-decl name='ph_vec3' type-id='8bc0fdf5' id='ecd9cd9e'/>
    <typedef-decl name='ph_vec3_result' type-id='19146837' id='c693aeba'/>
    <typedef-decl name='ph_vec4' type-id='84c0f2f0' id='efd9d257'/>
    <typedef-decl name='ph_vec4_result' type-id='c22942ac' id='88a580c1'/>
    <typedef-decl name='ph_vertex_extras' type-id='b664564a' id='d28ebbe3'/>
    <typedef-decl name='ph_view' type-id='0ca746f7' id='3c398c2c'/>
    <typedef-decl name='ph_watch' type-id='9447c2c5' id='1e7b7c8c'/>
    <typedef-decl name='ph_wrap' type-id='20c49635' id='183c8599'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='43946712' size-in-bits='64' id='ad6be45c'/>
    <pointer-type-def type-id='87c2938e' size-in-bits='64' id='98de1ee8'/>
    <pointer-type-def type-id='3f1114ba' size-in-bits='64' id='50dae964'/>
    <pointer-type-def type-id='9ce38c03' size-in-bits='64' id='1162eb77'/>
    <pointer-type-def type-id='0fad232e' size-in-bits='64' id='160371d8'/>
    <pointer-type-def type-id='34e657a2' size-in-bits='64' id='75c94cc4'/>
    <pointer-type-def type-id='bf24a144' size-in-bits='64' id='66ef0386'/>
    <pointer-type-def type-id='e2ad7ea7' size-in-bits='64' id='b73ec5bb'/>
    <pointer-type-def type-id='144f4b77' size-in-bits='64' id='1db84873'/>
    <pointer-type-def type-id='24aa5568' size-in-bits='64' id='103315d2'/>
    <pointer-type-def type-id='cf40a3fb' size-in-bits='64' id='30084da7'/>
    <pointer-type-def type-id='d20ef76e' size-in-bits='64' id='a60aef48'/>
    <pointer-type-def type-id='b3efe91e' size-in-bits='64' id='8b7b6c48'/>
    <pointer-type-def type-id='3705a746' size-in-bits='64' id='837c9ba8'/>
    <pointer-type-def type-id='dd7657b1' size-in-bits='64' id='3041adfd'/>
    <pointer-type-def type-id='d5e0d138' size-in-bits='64' id='9ed2be8a'/>
    <pointer-type-def type-id='173f7142' size-in-bits='64' id='e020062c'/>
    <pointer-type-def type-id='6cadfd83' size-in-bits='64' id='4c214767'/>
    <pointer-type-def type-id='163a99d2' size-in-bits='64' id='63b2d71c'/>
    <pointer-type-def type-id='cc9e44f4' size-in-bits='64' id='f3ecf10e'/>
    <pointer-type-def type-id='ee77484c' size-in-bits='64' id='77979c26'/>
    <pointer-type-def type-id='43298770' size-in-bits='64' id='2b2ee9aa'/>
    <pointer-type-def type-id='3b89157c' size-in-bits='64' id='36e7806e'/>
    <pointer-type-def type-id='c8be8c51' size-in-bits='64' id='08392125'/>
    <pointer-type-def type-id='ffd8ee21' size-in-bits='64' id='b65037a5'/>
    <pointer-type-def type-id='3a674178' size-in-bits='64' id='cdfb5e0a'/>
    <pointer-type-def type-id='9b3b543e' size-in-bits='64' id='0bec2760'/>
    <pointer-type-def type-id='a30728c4' size-in-bits='64' id='3715e5e6'/>
    <pointer-type-def type-id='8b6bce45' size-in-bits='64' id='f6163e41'/>
    <pointer-type-def type-id='c894953d' size-in-bits='64' id='d8e6b335'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='c894953d' const='yes' id='4ab96a04'/>
    <pointer-type-def type-id='4ab96a04' size-in-bits='64' id='cfe2266a'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='abea3994' size-in-bits='64' id='4d3880be'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='a6c45d85' const='yes' id='73f3791e'/>
    <pointer-type-def type-id='73f3791e' size-in-bits='64' id='bc47ccdc'/>
    <qualified-type-def type-id='6acc33d9' const='yes' id='e9eeeae9'/>
    <pointer-type-def type-id='e9eeeae9' size-in-bits='64' id='061b90f9'/>
    <pointer-type-def type-id='9f30bcb2' size-in-bits='64' id='afb50034'/>
    <qualified-type-def type-id='8ea6294c' const='yes' id='c04b5d7c'/>
    <pointer-type-def type-id='c04b5d7c' size-in-bits='64' id='0ca3ee62'/>
    <qualified-type-def type-id='793a255e' const='yes' id='7b7406ce'/>
    <pointer-type-def type-id='7b7406ce' size-in-bits='64' id='3ba6d8ec'/>
    <qualified-type-def type-id='8d6dd2bf' const='yes' id='a0769f8f'/>
    <pointer-type-def type-id='a0769f8f' size-in-bits='64' id='3fbd50bf'/>
    <qualified-type-def type-id='4afb0607' const='yes' id='96d5eb97'/>
    <pointer-type-def type-id='96d5eb97' size-in-bits='64' id='2fc21a87'/>
    <qualified-type-def type-id='0bfd22a5' const='yes' id='53d749d5'/>
    <pointer-type-def type-id='53d749d5' size-in-bits='64' id='fae97c6d'/>
    <qualified-type-def type-id='bcbb3ae1' const='yes' id='af318ab1'/>
    <pointer-type-def type-id='af318ab1' size-in-bits='64' id='65fd3201'/>
    <qualified-type-def type-id='0bd84d22' const='yes' id='32d9ec12'/>
    <pointer-type-def type-id='32d9ec12' size-in-bits='64' id='450edc28'/>
    <qualified-type-def type-id='c65a2f60' const='yes' id='b5d85b30'/>
    <pointer-type-def type-id='b5d85b30' size-in-bits='64' id='5d9769ee'/>
    <pointer-type-def type-id='cbb675c6' size-in-bits='64' id='1b75e048'/>
    <qualified-type-def type-id='2159c10d' const='yes' id='6279bf1d'/>
    <pointer-type-def type-id='6279bf1d' size-in-bits='64' id='3ca80395'/>
    <qualified-type-def type-id='f9094ccb' const='yes' id='b86a45bb'/>
    <pointer-type-def type-id='b86a45bb' size-in-bits='64' id='e04b8343'/>
    <qualified-type-def type-id='d1c836af' const='yes' id='69a7567f'/>
    <pointer-type-def type-id='69a7567f' size-in-bits='64' id='a76ce7cf'/>
    <qualified-type-def type-id='132edbf9' const='yes' id='be7a5f09'/>
    <pointer-type-def type-id='be7a5f09' size-in-bits='64' id='fda3c419'/>
    <qualified-type-def type-id='afc35846' const='yes' id='61945cd6'/>
    <pointer-type-def type-id='61945cd6' size-in-bits='64' id='988e60b4'/>
    <qualified-type-def type-id='240ee23c' const='yes' id='3be4daac'/>
    <pointer-type-def type-id='3be4daac' size-in-bits='64' id='cf4400f2'/>
    <qualified-type-def type-id='529e1ca8' const='yes' id='08d2c238'/>
    <pointer-type-def type-id='08d2c238' size-in-bits='64' id='f5c78256'/>
    <qualified-type-def type-id='d5aa2266' const='yes' id='bc390e76'/>
    <pointer-type-def type-id='bc390e76' size-in-bits='64' id='a9d19ad4'/>
    <pointer-type-def type-id='d9c2955c' size-in-bits='64' id='4f9f4c5e'/>
    <qualified-type-def type-id='29d6e745' const='yes' id='8ab1f655'/>
    <pointer-type-def type-id='8ab1f655' size-in-bits='64' id='d52709ed'/>
    <qualified-type-def type-id='7d384f4b' const='yes' id='14438d5b'/>
    <pointer-type-def type-id='14438d5b' size-in-bits='64' id='5757a8e3'/>
    <qualified-type-def type-id='bc9cbed0' const='yes' id='98a02580'/>
    <pointer-type-def type-id='98a02580' size-in-bits='64' id='ee1b4a9e'/>
    <qualified-type-def type-id='3efa4289' const='yes' id='a134deb9'/>
    <pointer-type-def type-id='a134deb9' size-in-bits='64' id='593a6169'/>
    <qualified-type-def type-id='f4aeb469' const='yes' id='76fce3f9'/>
    <pointer-type-def type-id='76fce3f9' size-in-bits='64' id='231aa529'/>
    <qualified-type-def type-id='ab6d339e' const='yes' id='7d6e842e'/>
    <pointer-type-def type-id='7d6e842e' size-in-bits='64' id='78f9d24c'/>
    <qualified-type-def type-id='f72ec397' const='yes' id='23de4e27'/>
    <pointer-type-def type-id='23de4e27' size-in-bits='64' id='83f4de77'/>
    <qualified-type-def type-id='1ab5093f' const='yes' id='3a2fa06f'/>
    <pointer-type-def type-id='3a2fa06f' size-in-bits='64' id='ddf94c9f'/>
    <qualified-type-def type-id='d4e5c7ec' const='yes' id='371ab47c'/>
    <pointer-type-def type-id='371ab47c' size-in-bits='64' id='1509e362'/>
    <qualified-type-def type-id='23263664' const='yes' id='0dc624f4'/>
    <pointer-type-def type-id='0dc624f4' size-in-bits='64' id='8cec097a'/>
    <qualified-type-def type-id='88417f7d' const='yes' id='fe985c8d'/>
    <pointer-type-def type-id='fe985c8d' size-in-bits='64' id='70d9dae5'/>
    <qualified-type-def type-id='c0a5ad2d' const='yes' id='813b375d'/>
    <pointer-type-def type-id='813b375d' size-in-bits='64' id='e7385055'/>
    <qualified-type-def type-id='e160b6f9' const='yes' id='6200e2a9'/>
    <pointer-type-def type-id='6200e2a9' size-in-bits='64' id='ca649439'/>
    <qualified-type-def type-id='edd9cf31' const='yes' id='ff1a8121'/>
    <pointer-type-def type-id='ff1a8121' size-in-bits='64' id='a1b92451'/>
    <qualified-type-def type-id='ecd9cd9e' const='yes' id='fe1a7f8e'/>
    <pointer-type-def type-id='fe1a7f8e' size-in-bits='64' id='a7b6ef2c'/>
    <qualified-type-def type-id='efd9d257' const='yes' id='011a8447'/>
    <pointer-type-def type-id='011a8447' size-in-bits='64' id='29be7797'/>
    <qualified-type-def type-id='3c398c2c' const='yes' id='cd7b079c'/>
    <pointer-type-def type-id='cd7b079c' size-in-bits='64' id='2ead2382'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='163ccf46' size-in-bits='64' id='eb61e0f8'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='a6c45d85' size-in-bits='64' id='361f7a7d'/>
    <pointer-type-def type-id='2f66e40b' size-in-bits='64' id='027513fa'/>
    <pointer-type-def type-id='6acc33d9' size-in-bits='64' id='363b33b2'/>
    <pointer-type-def type-id='8ea6294c' size-in-bits='64' id='dc2254d7'/>
    <pointer-type-def type-id='5f9117e0' size-in-bits='64' id='4768685f'/>
    <pointer-type-def type-id='af80bf1c' size-in-bits='64' id='ab556139'/>
    <pointer-type-def type-id='793a255e' size-in-bits='64' id='14a1ae33'/>
    <pointer-type-def type-id='8d6dd2bf' size-in-bits='64' id='061d2352'/>
    <pointer-type-def type-id='9ca4e665' size-in-bits='64' id='46191a2c'/>
    <pointer-type-def type-id='4afb0607' size-in-bits='64' id='0a146434'/>
    <pointer-type-def type-id='5b717ec8' size-in-bits='64' id='c561ee4d'/>
    <pointer-type-def type-id='0f0b62ba' size-in-bits='64' id='849d7a95'/>
    <pointer-type-def type-id='8fba34c4' size-in-bits='64' id='5a84610d'/>
    <pointer-type-def type-id='839ecd18' size-in-bits='64' id='d0f8cb29'/>
    <pointer-type-def type-id='5f69a1de' size-in-bits='64' id='357c23a1'/>
    <pointer-type-def type-id='0bfd22a5' size-in-bits='64' id='661ea4b2'/>
    <pointer-type-def type-id='523044b4' size-in-bits='64' id='f68eef8f'/>
    <pointer-type-def type-id='9937719f' size-in-bits='64' id='2e56029c'/>
    <pointer-type-def type-id='8082b98c' size-in-bits='64' id='6e23d95d'/>
    <pointer-type-def type-id='885bb9d0' size-in-bits='64' id='1cf31045'/>
    <pointer-type-def type-id='b455f119' size-in-bits='64' id='cf1ad274'/>
    <pointer-type-def type-id='bcbb3ae1' size-in-bits='64' id='ff0233b8'/>
    <pointer-type-def type-id='7b239874' size-in-bits='64' id='55643073'/>
    <pointer-type-def type-id='dc79bb18' size-in-bits='64' id='61390825'/>
    <pointer-type-def type-id='4cf9a76f' size-in-bits='64' id='7fad7f32'/>
    <pointer-type-def type-id='66865f74' size-in-bits='64' id='79e1726e'/>
    <pointer-type-def type-id='7d3702f5' size-in-bits='64' id='2ff495b6'/>
    <pointer-type-def type-id='bcebe92d' size-in-bits='64' id='bf1808ae'/>
    <pointer-type-def type-id='27d0d24b' size-in-bits='64' id='0cc751b0'/>
    <pointer-type-def type-id='60433214' size-in-bits='64' id='faffd717'/>
    <pointer-type-def type-id='938fe393' size-in-bits='64' id='46013b62'/>
    <pointer-type-def type-id='de00e87b' size-in-bits='64' id='2b83544e'/>
    <pointer-type-def type-id='0bd84d22' size-in-bits='64' id='81528ecf'/>
    <pointer-type-def type-id='5d849e28' size-in-bits='64' id='7fd81a95'/>
    <pointer-type-def type-id='fde810b4' size-in-bits='64' id='a2e6235f'/>
    <pointer-type-def type-id='b938963d' size-in-bits='64' id='48e2e4fc'/>
    <pointer-type-def type-id='6d5fa60f' size-in-bits='64' id='38670a90'/>
    <pointer-type-def type-id='c65a2f60' size-in-bits='64' id='5b7f5ad1'/>
    <pointer-type-def type-id='8ce3e46a' size-in-bits='64' id='7f224659'/>
    <pointer-type-def type-id='2159c10d' size-in-bits='64' id='633f7b58'/>
    <pointer-type-def type-id='00b6cf86' size-in-bits='64' id='986d649f'/>
    <pointer-type-def type-id='acb53ef2' size-in-bits='64' id='a5c36e79'/>
    <pointer-type-def type-id='f9094ccb' size-in-bits='64' id='dedaf136'/>
    <pointer-type-def type-id='525655a6' size-in-bits='64' id='69fa467f'/>
    <pointer-type-def type-id='6bf0f245' size-in-bits='64' id='737ed902'/>
    <pointer-type-def type-id='6c3a04a2' size-in-bits='64' id='c61cca61'/>
    <pointer-type-def type-id='3ae603df' size-in-bits='64' id='5ae13ca4'/>
    <pointer-type-def type-id='ba1794a0' size-in-bits='64' id='bcf7ee05'/>
    <pointer-type-def type-id='bd32678f' size-in-bits='64' id='935146aa'/>
    <pointer-type-def type-id='7f3f942e' size-in-bits='64' id='63896dd7'/>
    <pointer-type-def type-id='d1c836af' size-in-bits='64' id='d1597e4e'/>
    <pointer-type-def type-id='1f1e7d92' size-in-bits='64' id='191fe4e3'/>
    <pointer-type-def type-id='3c087560' size-in-bits='64' id='a5946cd9'/>
    <pointer-type-def type-id='7378fe7e' size-in-bits='64' id='83dee135'/>
    <pointer-type-def type-id='b04a1fbb' size-in-bits='64' id='79278c14'/>
    <pointer-type-def type-id='ddec8699' size-in-bits='64' id='ec0154c0'/>
    <pointer-type-def type-id='4893bb96' size-in-bits='64' id='c7bfefc3'/>
    <pointer-type-def type-id='f542ca81' size-in-bits='64' id='35f13afe'/>
    <pointer-type-def type-id='89265d77' size-in-bits='64' id='8fa6fbd0'/>
    <pointer-type-def type-id='e35ce65d' size-in-bits='64' id='70308890'/>
    <pointer-type-def type-id='0062bcef' size-in-bits='64' id='dd9b6564'/>
    <pointer-type-def type-id='7087dc98' size-in-bits='64' id='4472a06d'/>
    <pointer-type-def type-id='132edbf9' size-in-bits='64' id='28da2a2a'/>
    <pointer-type-def type-id='afc35846' size-in-bits='64' id='697a977f'/>
    <pointer-type-def type-id='5ec11ead' size-in-bits='64' id='2b821da6'/>
    <pointer-type-def type-id='45f31458' size-in-bits='64' id='363fe37b'/>
    <pointer-type-def type-id='2ff94916' size-in-bits='64' id='3f5e62bd'/>
    <pointer-type-def type-id='1d55ce02' size-in-bits='64' id='ce8de297'/>
    <pointer-type-def type-id='32f94dcf' size-in-bits='64' id='354d09de'/>
    <pointer-type-def type-id='83963a89' size-in-bits='64' id='73be2ea2'/>
    <pointer-type-def type-id='e2a80bca' size-in-bits='64' id='4d4eb3b7'/>
    <pointer-type-def type-id='240ee23c' size-in-bits='64' id='eb69d11b'/>
    <pointer-type-def type-id='529e1ca8' size-in-bits='64' id='327e21a7'/>
    <pointer-type-def type-id='d5aa2266' size-in-bits='64' id='502c30e3'/>
    <pointer-type-def type-id='02d60e81' size-in-bits='64' id='0e397eb4'/>
    <pointer-type-def type-id='56daece3' size-in-bits='64' id='9c1ce31c'/>
    <pointer-type-def type-id='dd56d56d' size-in-bits='64' id='b3e99270'/>
    <pointer-type-def type-id='7c29efe3' size-in-bits='64' id='6755e4b6'/>
    <pointer-type-def type-id='486d00ee' size-in-bits='64' id='0dcb80a9'/>
    <pointer-type-def type-id='75166aaa' size-in-bits='64' id='56f7c02f'/>
    <pointer-type-def type-id='29d6e745' size-in-bits='64' id='491f5e74'/>
    <pointer-type-def type-id='bb8ffa51' size-in-bits='64' id='11d97ac8'/>
    <pointer-type-def type-id='7d384f4b' size-in-bits='64' id='a1412baa'/>
    <pointer-type-def type-id='57a4b528' size-in-bits='64' id='830fb22d'/>
    <pointer-type-def type-id='9e79dc4e' size-in-bits='64' id='4b145a1d'/>
    <pointer-type-def type-id='05f001aa' size-in-bits='64' id='f366051b'/>
    <pointer-type-def type-id='0c707545' size-in-bits='64' id='2072d8ac'/>
    <pointer-type-def type-id='221fa20a' size-in-bits='64' id='98e31151'/>
    <pointer-type-def type-id='17747761' size-in-bits='64' id='098f682e'/>
    <pointer-type-def type-id='f64a65a3' size-in-bits='64' id='17ad31f2'/>
    <pointer-type-def type-id='9479faf6' size-in-bits='64' id='89042629'/>
    <pointer-type-def type-id='105476e1' size-in-bits='64' id='e771044a'/>
    <pointer-type-def type-id='1cbe0e2c' size-in-bits='64' id='4da33c9f'/>
    <pointer-type-def type-id='1a07b48a' size-in-bits='64' id='6ee8fe55'/>
    <pointer-type-def type-id='bc9cbed0' size-in-bits='64' id='707e5c25'/>
    <pointer-type-def type-id='f6a230cb' size-in-bits='64' id='6f2f72d6'/>
    <pointer-type-def type-id='2a07cdba' size-in-bits='64' id='cf10a4e5'/>
    <pointer-type-def type-id='c4cc1a86' size-in-bits='64' id='8d51e8ef'/>
    <pointer-type-def type-id='5a5f8d2a' size-in-bits='64' id='a3e59cc7'/>
    <pointer-type-def type-id='a6f16131' size-in-bits='64' id='d62bba60'/>
    <pointer-type-def type-id='054f4f9d' size-in-bits='64' id='b9ed76ec'/>
    <pointer-type-def type-id='590a42e5' size-in-bits='64' id='531ce92c'/>
    <pointer-type-def type-id='0fce5ce6' size-in-bits='64' id='7cec3053'/>
    <pointer-type-def type-id='df6c2da3' size-in-bits='64' id='2c5b7ab4'/>
    <pointer-type-def type-id='08ec9474' size-in-bits='64' id='cba568d1'/>
    <pointer-type-def type-id='3efa4289' size-in-bits='64' id='a946cb02'/>
    <pointer-type-def type-id='cfea4123' size-in-bits='64' id='a88289d4'/>
    <pointer-type-def type-id='3b7ff172' size-in-bits='64' id='37e2b4c1'/>
    <pointer-type-def type-id='a6966703' size-in-bits='64' id='6c99aa98'/>
    <pointer-type-def type-id='e603824d' size-in-bits='64' id='42eef43c'/>
    <pointer-type-def type-id='6412f6d3' size-in-bits='64' id='79b01042'/>
    <pointer-type-def type-id='883cd7dd' size-in-bits='64' id='57140616'/>
    <pointer-type-def type-id='f4aeb469' size-in-bits='64' id='c36255f6'/>
    <pointer-type-def type-id='ab6d339e' size-in-bits='64' id='0b7c663d'/>
    <pointer-type-def type-id='f72ec397' size-in-bits='64' id='794d963c'/>
    <pointer-type-def type-id='1ab5093f' size-in-bits='64' id='244e4e8c'/>
    <pointer-type-def type-id='7c8c137f' size-in-bits='64' id='0bf524ab'/>
    <pointer-type-def type-id='9d049d25' size-in-bits='64' id='483682b8'/>
    <pointer-type-def type-id='27d71e2a' size-in-bits='64' id='13b27e27'/>
    <pointer-type-def type-id='29efa676' size-in-bits='64' id='b7937911'/>
    <pointer-type-def type-id='e261d609' size-in-bits='64' id='0e7ba236'/>
    <pointer-type-def type-id='5a3d521a' size-in-bits='64' id='8f773255'/>
    <pointer-type-def type-id='d4e5c7ec' size-in-bits='64' id='700fffeb'/>
    <pointer-type-def type-id='23263664' size-in-bits='64' id='0ecf1023'/>
    <pointer-type-def type-id='78d4e9b3' size-in-bits='64' id='eb9ba86e'/>
    <pointer-type-def type-id='13dbc60b' size-in-bits='64' id='713bf330'/>
    <pointer-type-def type-id='d670cfe8' size-in-bits='64' id='4b238015'/>
    <pointer-type-def type-id='8836c70c' size-in-bits='64' id='2b3b3745'/>
    <pointer-type-def type-id='88417f7d' size-in-bits='64' id='ec750580'/>
    <pointer-type-def type-id='c0a5ad2d' size-in-bits='64' id='4ec7e87e'/>
    <pointer-type-def type-id='e160b6f9' size-in-bits='64' id='379dfe2c'/>
    <pointer-type-def type-id='819a1ccc' size-in-bits='64' id='44122a5d'/>
    <pointer-type-def type-id='8bb76ae8' size-in-bits='64' id='c1e431f7'/>
    <pointer-type-def type-id='37bf2dac' size-in-bits='64' id='8d944243'/>
    <pointer-type-def type-id='edd9cf31' size-in-bits='64' id='e08b3240'/>
    <pointer-type-def type-id='963bdf33' size-in-bits='64' id='6d655014'/>
    <pointer-type-def type-id='ecd9cd9e' size-in-bits='64' id='0a8db2f5'/>
    <pointer-type-def type-id='c693aeba' size-in-bits='64' id='898296ff'/>
    <pointer-type-def type-id='efd9d257' size-in-bits='64' id='007c5a16'/>
    <pointer-type-def type-id='88a580c1' size-in-bits='64' id='df61a2aa'/>
    <pointer-type-def type-id='d28ebbe3' size-in-bits='64' id='dc587688'/>
    <pointer-type-def type-id='3c398c2c' size-in-bits='64' id='0348963f'/>
    <pointer-type-def type-id='1e7b7c8c' size-in-bits='64' id='34ef97c5'/>
    <pointer-type-def type-id='183c8599' size-in-bits='64' id='32463600'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='33608b89' size-in-bits='64' id='f57bad6d'/>
    <pointer-type-def type-id='299639c6' size-in-bits='64' id='8ec9a878'/>
    <pointer-type-def type-id='ed917d19' size-in-bits='64' id='00c8606d'/>
    <pointer-type-def type-id='eec61854' size-in-bits='64' id='0da7cf2e'/>
    <pointer-type-def type-id='d50aa9dd' size-in-bits='64' id='46f1d179'/>
    <pointer-type-def type-id='14ba5eda' size-in-bits='64' id='ed9b82ac'/>
    <pointer-type-def type-id='3b097630' size-in-bits='64' id='b4763b3a'/>
    <pointer-type-def type-id='653e06bf' size-in-bits='64' id='c7cfb423'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='9ca609d2' size-in-bits='64' id='d4791434'/>
    <pointer-type-def type-id='ba3564a5' size-in-bits='64' id='6c9ea929'/>
    <pointer-type-def type-id='a0e3a4c3' size-in-bits='64' id='ea463f1f'/>
    <pointer-type-def type-id='f8157681' size-in-bits='64' id='b90d9835'/>
    <pointer-type-def type-id='9064315e' size-in-bits='64' id='027782f8'/>
    <pointer-type-def type-id='f6a2cfe6' size-in-bits='64' id='1b39caf8'/>
    <pointer-type-def type-id='7f858507' size-in-bits='64' id='8edacceb'/>
    <pointer-type-def type-id='7fa39ea9' size-in-bits='64' id='15898c65'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='2a70f7e2' size-in-bits='64' id='5988bf8c'/>
    <pointer-type-def type-id='7c5064e4' size-in-bits='64' id='8052541e'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='2978d83f' size-in-bits='64' id='6574ca3b'/>
    <pointer-type-def type-id='dbec3b2d' size-in-bits='64' id='37376d39'/>
    <pointer-type-def type-id='5dc75d34' size-in-bits='64' id='0eb2c12e'/>
    <pointer-type-def type-id='0d0c09c3' size-in-bits='64' id='8d648997'/>
    <pointer-type-def type-id='fc291bcc' size-in-bits='64' id='f348f3a6'/>
    <class-decl name='ph_engine' is-struct='yes' visibility='default' is-declaration-only='yes' id='ff405d34'/>
    <class-decl name='ph_scene' is-struct='yes' visibility='default' is-declaration-only='yes' id='5905e246'/>
    <type-decl name='variadic parameter type' id='2c1145c5'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='call_ph_engine_version' type-id='e5f872ed' mangled-name='call_ph_engine_version' visibility='default' elf-symbol-id='call_ph_engine_version'/>
    <var-decl name='call_ph_engine_create' type-id='79e1726e' mangled-name='call_ph_engine_create' visibility='default' elf-symbol-id='call_ph_engine_create'/>
    <var-decl name='call_ph_engine_destroy' type-id='8edacceb' mangled-name='call_ph_engine_destroy' visibility='default' elf-symbol-id='call_ph_engine_destroy'/>
    <var-decl name='call_ph_scene_create' type-id='0bf524ab' mangled-name='call_ph_scene_create' visibility='default' elf-symbol-id='call_ph_scene_create'/>
    <var-decl name='call_ph_scene_destroy' type-id='15898c65' mangled-name='call_ph_scene_destroy' visibility='default' elf-symbol-id='call_ph_scene_destroy'/>
    <var-decl name='call_ph_scene_next_warning' type-id='4d3880be' mangled-name='call_ph_scene_next_warning' visibility='default' elf-symbol-id='call_ph_scene_next_warning'/>
    <var-decl name='call_ph_scene_add_mesh' type-id='4c214767' mangled-name='call_ph_scene_add_mesh' visibility='default' elf-symbol-id='call_ph_scene_add_mesh'/>
    <var-decl name='call_ph_scene_add_file' type-id='3041adfd' mangled-name='call_ph_scene_add_file' visibility='default' elf-symbol-id='call_ph_scene_add_file'/>
    <var-decl name='call_ph_scene_confine' type-id='15898c65' mangled-name='call_ph_scene_confine' visibility='default' elf-symbol-id='call_ph_scene_confine'/>
    <var-decl name='call_ph_scene_object_count' type-id='b4763b3a' mangled-name='call_ph_scene_object_count' visibility='default' elf-symbol-id='call_ph_scene_object_count'/>
    <var-decl name='call_ph_scene_remove_last' type-id='f3ecf10e' mangled-name='call_ph_scene_remove_last' visibility='default' elf-symbol-id='call_ph_scene_remove_last'/>
    <var-decl name='call_ph_scene_set_transform' type-id='08392125' mangled-name='call_ph_scene_set_transform' visibility='default' elf-symbol-id='call_ph_scene_set_transform'/>
    <var-decl name='call_ph_scene_set_transform_rows' type-id='36e7806e' mangled-name='call_ph_scene_set_transform_rows' visibility='default' elf-symbol-id='call_ph_scene_set_transform_rows'/>
    <var-decl name='call_ph_scene_set_object' type-id='2b2ee9aa' mangled-name='call_ph_scene_set_object' visibility='default' elf-symbol-id='call_ph_scene_set_object'/>
    <var-decl name='call_ph_scene_bounds' type-id='63b2d71c' mangled-name='call_ph_scene_bounds' visibility='default' elf-symbol-id='call_ph_scene_bounds'/>
    <var-decl name='call_ph_scene_set' type-id='837c9ba8' mangled-name='call_ph_scene_set' visibility='default' elf-symbol-id='call_ph_scene_set'/>
    <var-decl name='call_ph_scene_set_camera' type-id='77979c26' mangled-name='call_ph_scene_set_camera' visibility='default' elf-symbol-id='call_ph_scene_set_camera'/>
    <var-decl name='call_ph_scene_set_intrinsics' type-id='9ed2be8a' mangled-name='call_ph_scene_set_intrinsics' visibility='default' elf-symbol-id='call_ph_scene_set_intrinsics'/>
    <var-decl name='call_ph_scene_reset' type-id='15898c65' mangled-name='call_ph_scene_reset' visibility='default' elf-symbol-id='call_ph_scene_reset'/>
    <var-decl name='call_ph_scene_set_hsr' type-id='3041adfd' mangled-name='call_ph_scene_set_hsr' visibility='default' elf-symbol-id='call_ph_scene_set_hsr'/>
    <var-decl name='call_ph_scene_render' type-id='e020062c' mangled-name='call_ph_scene_render' visibility='default' elf-symbol-id='call_ph_scene_render'/>
    <var-decl name='call_ph_scene_pick' type-id='b65037a5' mangled-name='call_ph_scene_pick' visibility='default' elf-symbol-id='call_ph_scene_pick'/>
    <var-decl name='type_ph_alpha_mode' type-id='027513fa' mangled-name='type_ph_alpha_mode' visibility='default' elf-symbol-id='type_ph_alpha_mode'/>
    <var-decl name='type_ph_archive' type-id='363b33b2' mangled-name='type_ph_archive' visibility='default' elf-symbol-id='type_ph_archive'/>
    <var-decl name='type_ph_archive_member' type-id='dc2254d7' mangled-name='type_ph_archive_member' visibility='default' elf-symbol-id='type_ph_archive_member'/>
    <var-decl name='type_ph_axis_angle' type-id='4768685f' mangled-name='type_ph_axis_angle' visibility='default' elf-symbol-id='type_ph_axis_angle'/>
    <var-decl name='type_ph_axis_angle_result' type-id='ab556139' mangled-name='type_ph_axis_angle_result' visibility='default' elf-symbol-id='type_ph_axis_angle_result'/>
    <var-decl name='type_ph_box' type-id='14a1ae33' mangled-name='type_ph_box' visibility='default' elf-symbol-id='type_ph_box'/>
    <var-decl name='type_ph_bsp_node' type-id='061d2352' mangled-name='type_ph_bsp_node' visibility='default' elf-symbol-id='type_ph_bsp_node'/>
    <var-decl name='type_ph_button' type-id='46191a2c' mangled-name='type_ph_button' visibility='default' elf-symbol-id='type_ph_button'/>
    <var-decl name='type_ph_byte_sink' type-id='0a146434' mangled-name='type_ph_byte_sink' visibility='default' elf-symbol-id='type_ph_byte_sink'/>
    <var-decl name='type_ph_bytes' type-id='c561ee4d' mangled-name='type_ph_bytes' visibility='default' elf-symbol-id='type_ph_bytes'/>
    <var-decl name='type_ph_camera' type-id='849d7a95' mangled-name='type_ph_camera' visibility='default' elf-symbol-id='type_ph_camera'/>
    <var-decl name='type_ph_cause' type-id='5a84610d' mangled-name='type_ph_cause' visibility='default' elf-symbol-id='type_ph_cause'/>
    <var-decl name='type_ph_channel' type-id='d0f8cb29' mangled-name='type_ph_channel' visibility='default' elf-symbol-id='type_ph_channel'/>
    <var-decl name='type_ph_convention' type-id='357c23a1' mangled-name='type_ph_convention' visibility='default' elf-symbol-id='type_ph_convention'/>
    <var-decl name='type_ph_corners' type-id='661ea4b2' mangled-name='type_ph_corners' visibility='default' elf-symbol-id='type_ph_corners'/>
    <var-decl name='type_ph_count_result' type-id='f68eef8f' mangled-name='type_ph_count_result' visibility='default' elf-symbol-id='type_ph_count_result'/>
    <var-decl name='type_ph_counter' type-id='2e56029c' mangled-name='type_ph_counter' visibility='default' elf-symbol-id='type_ph_counter'/>
    <var-decl name='type_ph_cpu_level' type-id='6e23d95d' mangled-name='type_ph_cpu_level' visibility='default' elf-symbol-id='type_ph_cpu_level'/>
    <var-decl name='type_ph_cube_face' type-id='1cf31045' mangled-name='type_ph_cube_face' visibility='default' elf-symbol-id='type_ph_cube_face'/>
    <var-decl name='type_ph_cull' type-id='cf1ad274' mangled-name='type_ph_cull' visibility='default' elf-symbol-id='type_ph_cull'/>
    <var-decl name='type_ph_depth_buffer' type-id='ff0233b8' mangled-name='type_ph_depth_buffer' visibility='default' elf-symbol-id='type_ph_depth_buffer'/>
    <var-decl name='type_ph_depth_format' type-id='55643073' mangled-name='type_ph_depth_format' visibility='default' elf-symbol-id='type_ph_depth_format'/>
    <var-decl name='type_ph_dvec3' type-id='61390825' mangled-name='type_ph_dvec3' visibility='default' elf-symbol-id='type_ph_dvec3'/>
    <var-decl name='type_ph_engine' type-id='7fad7f32' mangled-name='type_ph_engine' visibility='default' elf-symbol-id='type_ph_engine'/>
    <var-decl name='type_ph_error' type-id='2ff495b6' mangled-name='type_ph_error' visibility='default' elf-symbol-id='type_ph_error'/>
    <var-decl name='type_ph_euler_order' type-id='bf1808ae' mangled-name='type_ph_euler_order' visibility='default' elf-symbol-id='type_ph_euler_order'/>
    <var-decl name='type_ph_event' type-id='0cc751b0' mangled-name='type_ph_event' visibility='default' elf-symbol-id='type_ph_event'/>
    <var-decl name='type_ph_event_type' type-id='faffd717' mangled-name='type_ph_event_type' visibility='default' elf-symbol-id='type_ph_event_type'/>
    <var-decl name='type_ph_first_person' type-id='46013b62' mangled-name='type_ph_first_person' visibility='default' elf-symbol-id='type_ph_first_person'/>
    <var-decl name='type_ph_float_result' type-id='2b83544e' mangled-name='type_ph_float_result' visibility='default' elf-symbol-id='type_ph_float_result'/>
    <var-decl name='type_ph_frame' type-id='81528ecf' mangled-name='type_ph_frame' visibility='default' elf-symbol-id='type_ph_frame'/>
    <var-decl name='type_ph_frustum_corners' type-id='7fd81a95' mangled-name='type_ph_frustum_corners' visibility='default' elf-symbol-id='type_ph_frustum_corners'/>
    <var-decl name='type_ph_frustum_corners_result' type-id='a2e6235f' mangled-name='type_ph_frustum_corners_result' visibility='default' elf-symbol-id='type_ph_frustum_corners_result'/>
    <var-decl name='type_ph_frustum_planes' type-id='48e2e4fc' mangled-name='type_ph_frustum_planes' visibility='default' elf-symbol-id='type_ph_frustum_planes'/>
    <var-decl name='type_ph_frustum_planes_result' type-id='38670a90' mangled-name='type_ph_frustum_planes_result' visibility='default' elf-symbol-id='type_ph_frustum_planes_result'/>
    <var-decl name='type_ph_full_material' type-id='5b7f5ad1' mangled-name='type_ph_full_material' visibility='default' elf-symbol-id='type_ph_full_material'/>
    <var-decl name='type_ph_gate_fit' type-id='7f224659' mangled-name='type_ph_gate_fit' visibility='default' elf-symbol-id='type_ph_gate_fit'/>
    <var-decl name='type_ph_geometry' type-id='633f7b58' mangled-name='type_ph_geometry' visibility='default' elf-symbol-id='type_ph_geometry'/>
    <var-decl name='type_ph_hit' type-id='986d649f' mangled-name='type_ph_hit' visibility='default' elf-symbol-id='type_ph_hit'/>
    <var-decl name='type_ph_hit_result' type-id='a5c36e79' mangled-name='type_ph_hit_result' visibility='default' elf-symbol-id='type_ph_hit_result'/>
    <var-decl name='type_ph_host' type-id='dedaf136' mangled-name='type_ph_host' visibility='default' elf-symbol-id='type_ph_host'/>
    <var-decl name='type_ph_host_origin' type-id='69fa467f' mangled-name='type_ph_host_origin' visibility='default' elf-symbol-id='type_ph_host_origin'/>
    <var-decl name='type_ph_host_workload' type-id='737ed902' mangled-name='type_ph_host_workload' visibility='default' elf-symbol-id='type_ph_host_workload'/>
    <var-decl name='type_ph_hsr_counters' type-id='c61cca61' mangled-name='type_ph_hsr_counters' visibility='default' elf-symbol-id='type_ph_hsr_counters'/>
    <var-decl name='type_ph_hsr_depth_formats' type-id='5ae13ca4' mangled-name='type_ph_hsr_depth_formats' visibility='default' elf-symbol-id='type_ph_hsr_depth_formats'/>
    <var-decl name='type_ph_hsr_functions' type-id='bcf7ee05' mangled-name='type_ph_hsr_functions' visibility='default' elf-symbol-id='type_ph_hsr_functions'/>
    <var-decl name='type_ph_hsr_quadrics' type-id='935146aa' mangled-name='type_ph_hsr_quadrics' visibility='default' elf-symbol-id='type_ph_hsr_quadrics'/>
    <var-decl name='type_ph_hsr_samples' type-id='63896dd7' mangled-name='type_ph_hsr_samples' visibility='default' elf-symbol-id='type_ph_hsr_samples'/>
    <var-decl name='type_ph_images' type-id='d1597e4e' mangled-name='type_ph_images' visibility='default' elf-symbol-id='type_ph_images'/>
    <var-decl name='type_ph_import_archives' type-id='191fe4e3' mangled-name='type_ph_import_archives' visibility='default' elf-symbol-id='type_ph_import_archives'/>
    <var-decl name='type_ph_import_float_images' type-id='a5946cd9' mangled-name='type_ph_import_float_images' visibility='default' elf-symbol-id='type_ph_import_float_images'/>
    <var-decl name='type_ph_import_functions' type-id='83dee135' mangled-name='type_ph_import_functions' visibility='default' elf-symbol-id='type_ph_import_functions'/>
    <var-decl name='type_ph_import_images' type-id='79278c14' mangled-name='type_ph_import_images' visibility='default' elf-symbol-id='type_ph_import_images'/>
    <var-decl name='type_ph_import_materials' type-id='ec0154c0' mangled-name='type_ph_import_materials' visibility='default' elf-symbol-id='type_ph_import_materials'/>
    <var-decl name='type_ph_import_points' type-id='c7bfefc3' mangled-name='type_ph_import_points' visibility='default' elf-symbol-id='type_ph_import_points'/>
    <var-decl name='type_ph_import_texture_uses' type-id='35f13afe' mangled-name='type_ph_import_texture_uses' visibility='default' elf-symbol-id='type_ph_import_texture_uses'/>
    <var-decl name='type_ph_import_unit' type-id='8fa6fbd0' mangled-name='type_ph_import_unit' visibility='default' elf-symbol-id='type_ph_import_unit'/>
    <var-decl name='type_ph_intrinsics' type-id='70308890' mangled-name='type_ph_intrinsics' visibility='default' elf-symbol-id='type_ph_intrinsics'/>
    <var-decl name='type_ph_intrinsics_result' type-id='dd9b6564' mangled-name='type_ph_intrinsics_result' visibility='default' elf-symbol-id='type_ph_intrinsics_result'/>
    <var-decl name='type_ph_key' type-id='4472a06d' mangled-name='type_ph_key' visibility='default' elf-symbol-id='type_ph_key'/>
    <var-decl name='type_ph_label' type-id='28da2a2a' mangled-name='type_ph_label' visibility='default' elf-symbol-id='type_ph_label'/>
    <var-decl name='type_ph_line_ends' type-id='697a977f' mangled-name='type_ph_line_ends' visibility='default' elf-symbol-id='type_ph_line_ends'/>
    <var-decl name='type_ph_map' type-id='2b821da6' mangled-name='type_ph_map' visibility='default' elf-symbol-id='type_ph_map'/>
    <var-decl name='type_ph_map_kind' type-id='363fe37b' mangled-name='type_ph_map_kind' visibility='default' elf-symbol-id='type_ph_map_kind'/>
    <var-decl name='type_ph_mat3' type-id='3f5e62bd' mangled-name='type_ph_mat3' visibility='default' elf-symbol-id='type_ph_mat3'/>
    <var-decl name='type_ph_mat3_result' type-id='ce8de297' mangled-name='type_ph_mat3_result' visibility='default' elf-symbol-id='type_ph_mat3_result'/>
    <var-decl name='type_ph_mat4' type-id='354d09de' mangled-name='type_ph_mat4' visibility='default' elf-symbol-id='type_ph_mat4'/>
    <var-decl name='type_ph_mat4_result' type-id='73be2ea2' mangled-name='type_ph_mat4_result' visibility='default' elf-symbol-id='type_ph_mat4_result'/>
    <var-decl name='type_ph_match' type-id='4d4eb3b7' mangled-name='type_ph_match' visibility='default' elf-symbol-id='type_ph_match'/>
    <var-decl name='type_ph_material' type-id='eb69d11b' mangled-name='type_ph_material' visibility='default' elf-symbol-id='type_ph_material'/>
    <var-decl name='type_ph_mesh' type-id='327e21a7' mangled-name='type_ph_mesh' visibility='default' elf-symbol-id='type_ph_mesh'/>
    <var-decl name='type_ph_model' type-id='502c30e3' mangled-name='type_ph_model' visibility='default' elf-symbol-id='type_ph_model'/>
    <var-decl name='type_ph_nearest_hit_result' type-id='0e397eb4' mangled-name='type_ph_nearest_hit_result' visibility='default' elf-symbol-id='type_ph_nearest_hit_result'/>
    <var-decl name='type_ph_orbit' type-id='9c1ce31c' mangled-name='type_ph_orbit' visibility='default' elf-symbol-id='type_ph_orbit'/>
    <var-decl name='type_ph_orbit_result' type-id='b3e99270' mangled-name='type_ph_orbit_result' visibility='default' elf-symbol-id='type_ph_orbit_result'/>
    <var-decl name='type_ph_origin' type-id='6755e4b6' mangled-name='type_ph_origin' visibility='default' elf-symbol-id='type_ph_origin'/>
    <var-decl name='type_ph_output_functions' type-id='0dcb80a9' mangled-name='type_ph_output_functions' visibility='default' elf-symbol-id='type_ph_output_functions'/>
    <var-decl name='type_ph_output_labels' type-id='56f7c02f' mangled-name='type_ph_output_labels' visibility='default' elf-symbol-id='type_ph_output_labels'/>
    <var-decl name='type_ph_output_options' type-id='491f5e74' mangled-name='type_ph_output_options' visibility='default' elf-symbol-id='type_ph_output_options'/>
    <var-decl name='type_ph_output_probe' type-id='11d97ac8' mangled-name='type_ph_output_probe' visibility='default' elf-symbol-id='type_ph_output_probe'/>
    <var-decl name='type_ph_output_setting' type-id='a1412baa' mangled-name='type_ph_output_setting' visibility='default' elf-symbol-id='type_ph_output_setting'/>
    <var-decl name='type_ph_output_settings' type-id='830fb22d' mangled-name='type_ph_output_settings' visibility='default' elf-symbol-id='type_ph_output_settings'/>
    <var-decl name='type_ph_page_key' type-id='4b145a1d' mangled-name='type_ph_page_key' visibility='default' elf-symbol-id='type_ph_page_key'/>
    <var-decl name='type_ph_physical_camera' type-id='f366051b' mangled-name='type_ph_physical_camera' visibility='default' elf-symbol-id='type_ph_physical_camera'/>
    <var-decl name='type_ph_picked' type-id='2072d8ac' mangled-name='type_ph_picked' visibility='default' elf-symbol-id='type_ph_picked'/>
    <var-decl name='type_ph_pixel_rect' type-id='98e31151' mangled-name='type_ph_pixel_rect' visibility='default' elf-symbol-id='type_ph_pixel_rect'/>
    <var-decl name='type_ph_plane' type-id='098f682e' mangled-name='type_ph_plane' visibility='default' elf-symbol-id='type_ph_plane'/>
    <var-decl name='type_ph_plane_result' type-id='17ad31f2' mangled-name='type_ph_plane_result' visibility='default' elf-symbol-id='type_ph_plane_result'/>
    <var-decl name='type_ph_plugin' type-id='89042629' mangled-name='type_ph_plugin' visibility='default' elf-symbol-id='type_ph_plugin'/>
    <var-decl name='type_ph_plugin_kind' type-id='e771044a' mangled-name='type_ph_plugin_kind' visibility='default' elf-symbol-id='type_ph_plugin_kind'/>
    <var-decl name='type_ph_points_and_lines' type-id='4da33c9f' mangled-name='type_ph_points_and_lines' visibility='default' elf-symbol-id='type_ph_points_and_lines'/>
    <var-decl name='type_ph_quad' type-id='6ee8fe55' mangled-name='type_ph_quad' visibility='default' elf-symbol-id='type_ph_quad'/>
    <var-decl name='type_ph_quadric' type-id='707e5c25' mangled-name='type_ph_quadric' visibility='default' elf-symbol-id='type_ph_quadric'/>
    <var-decl name='type_ph_quadric_kind' type-id='6f2f72d6' mangled-name='type_ph_quadric_kind' visibility='default' elf-symbol-id='type_ph_quadric_kind'/>
    <var-decl name='type_ph_quat' type-id='cf10a4e5' mangled-name='type_ph_quat' visibility='default' elf-symbol-id='type_ph_quat'/>
    <var-decl name='type_ph_quat_result' type-id='8d51e8ef' mangled-name='type_ph_quat_result' visibility='default' elf-symbol-id='type_ph_quat_result'/>
    <var-decl name='type_ph_raster_camera' type-id='a3e59cc7' mangled-name='type_ph_raster_camera' visibility='default' elf-symbol-id='type_ph_raster_camera'/>
    <var-decl name='type_ph_raster_plane' type-id='d62bba60' mangled-name='type_ph_raster_plane' visibility='default' elf-symbol-id='type_ph_raster_plane'/>
    <var-decl name='type_ph_raster_point' type-id='b9ed76ec' mangled-name='type_ph_raster_point' visibility='default' elf-symbol-id='type_ph_raster_point'/>
    <var-decl name='type_ph_raster_polygon' type-id='531ce92c' mangled-name='type_ph_raster_polygon' visibility='default' elf-symbol-id='type_ph_raster_polygon'/>
    <var-decl name='type_ph_raster_position' type-id='7cec3053' mangled-name='type_ph_raster_position' visibility='default' elf-symbol-id='type_ph_raster_position'/>
    <var-decl name='type_ph_raster_rect' type-id='2c5b7ab4' mangled-name='type_ph_raster_rect' visibility='default' elf-symbol-id='type_ph_raster_rect'/>
    <var-decl name='type_ph_raster_target' type-id='cba568d1' mangled-name='type_ph_raster_target' visibility='default' elf-symbol-id='type_ph_raster_target'/>
    <var-decl name='type_ph_raster_triangle' type-id='a946cb02' mangled-name='type_ph_raster_triangle' visibility='default' elf-symbol-id='type_ph_raster_triangle'/>
    <var-decl name='type_ph_raster_vertex' type-id='a88289d4' mangled-name='type_ph_raster_vertex' visibility='default' elf-symbol-id='type_ph_raster_vertex'/>
    <var-decl name='type_ph_raster_weights' type-id='37e2b4c1' mangled-name='type_ph_raster_weights' visibility='default' elf-symbol-id='type_ph_raster_weights'/>
    <var-decl name='type_ph_ray' type-id='6c99aa98' mangled-name='type_ph_ray' visibility='default' elf-symbol-id='type_ph_ray'/>
    <var-decl name='type_ph_ray_result' type-id='42eef43c' mangled-name='type_ph_ray_result' visibility='default' elf-symbol-id='type_ph_ray_result'/>
    <var-decl name='type_ph_rect' type-id='79b01042' mangled-name='type_ph_rect' visibility='default' elf-symbol-id='type_ph_rect'/>
    <var-decl name='type_ph_rect_result' type-id='57140616' mangled-name='type_ph_rect_result' visibility='default' elf-symbol-id='type_ph_rect_result'/>
    <var-decl name='type_ph_rgba8' type-id='c36255f6' mangled-name='type_ph_rgba8' visibility='default' elf-symbol-id='type_ph_rgba8'/>
    <var-decl name='type_ph_sample_pattern' type-id='0b7c663d' mangled-name='type_ph_sample_pattern' visibility='default' elf-symbol-id='type_ph_sample_pattern'/>
    <var-decl name='type_ph_sample_sink' type-id='794d963c' mangled-name='type_ph_sample_sink' visibility='default' elf-symbol-id='type_ph_sample_sink'/>
    <var-decl name='type_ph_scene' type-id='244e4e8c' mangled-name='type_ph_scene' visibility='default' elf-symbol-id='type_ph_scene'/>
    <var-decl name='type_ph_screen' type-id='483682b8' mangled-name='type_ph_screen' visibility='default' elf-symbol-id='type_ph_screen'/>
    <var-decl name='type_ph_segment' type-id='13b27e27' mangled-name='type_ph_segment' visibility='default' elf-symbol-id='type_ph_segment'/>
    <var-decl name='type_ph_segment_result' type-id='b7937911' mangled-name='type_ph_segment_result' visibility='default' elf-symbol-id='type_ph_segment_result'/>
    <var-decl name='type_ph_shading' type-id='0e7ba236' mangled-name='type_ph_shading' visibility='default' elf-symbol-id='type_ph_shading'/>
    <var-decl name='type_ph_side' type-id='8f773255' mangled-name='type_ph_side' visibility='default' elf-symbol-id='type_ph_side'/>
    <var-decl name='type_ph_source' type-id='700fffeb' mangled-name='type_ph_source' visibility='default' elf-symbol-id='type_ph_source'/>
    <var-decl name='type_ph_sphere' type-id='0ecf1023' mangled-name='type_ph_sphere' visibility='default' elf-symbol-id='type_ph_sphere'/>
    <var-decl name='type_ph_status' type-id='eb9ba86e' mangled-name='type_ph_status' visibility='default' elf-symbol-id='type_ph_status'/>
    <var-decl name='type_ph_stereo_result' type-id='713bf330' mangled-name='type_ph_stereo_result' visibility='default' elf-symbol-id='type_ph_stereo_result'/>
    <var-decl name='type_ph_surface' type-id='4b238015' mangled-name='type_ph_surface' visibility='default' elf-symbol-id='type_ph_surface'/>
    <var-decl name='type_ph_texture_use' type-id='2b3b3745' mangled-name='type_ph_texture_use' visibility='default' elf-symbol-id='type_ph_texture_use'/>
    <var-decl name='type_ph_tile' type-id='ec750580' mangled-name='type_ph_tile' visibility='default' elf-symbol-id='type_ph_tile'/>
    <var-decl name='type_ph_tile_sink' type-id='4ec7e87e' mangled-name='type_ph_tile_sink' visibility='default' elf-symbol-id='type_ph_tile_sink'/>
    <var-decl name='type_ph_triangle' type-id='379dfe2c' mangled-name='type_ph_triangle' visibility='default' elf-symbol-id='type_ph_triangle'/>
    <var-decl name='type_ph_trs' type-id='44122a5d' mangled-name='type_ph_trs' visibility='default' elf-symbol-id='type_ph_trs'/>
    <var-decl name='type_ph_trs_result' type-id='c1e431f7' mangled-name='type_ph_trs_result' visibility='default' elf-symbol-id='type_ph_trs_result'/>
    <var-decl name='type_ph_typed_keys' type-id='8d944243' mangled-name='type_ph_typed_keys' visibility='default' elf-symbol-id='type_ph_typed_keys'/>
    <var-decl name='type_ph_vec2' type-id='e08b3240' mangled-name='type_ph_vec2' visibility='default' elf-symbol-id='type_ph_vec2'/>
    <var-decl name='type_ph_vec2_result' type-id='6d655014' mangled-name='type_ph_vec2_result' visibility='default' elf-symbol-id='type_ph_vec2_result'/>
    <var-decl name='type_ph_vec3' type-id='0a8db2f5' mangled-name='type_ph_vec3' visibility='default' elf-symbol-id='type_ph_vec3'/>
    <var-decl name='type_ph_vec3_result' type-id='898296ff' mangled-name='type_ph_vec3_result' visibility='default' elf-symbol-id='type_ph_vec3_result'/>
    <var-decl name='type_ph_vec4' type-id='007c5a16' mangled-name='type_ph_vec4' visibility='default' elf-symbol-id='type_ph_vec4'/>
    <var-decl name='type_ph_vec4_result' type-id='df61a2aa' mangled-name='type_ph_vec4_result' visibility='default' elf-symbol-id='type_ph_vec4_result'/>
    <var-decl name='type_ph_vertex_extras' type-id='dc587688' mangled-name='type_ph_vertex_extras' visibility='default' elf-symbol-id='type_ph_vertex_extras'/>
    <var-decl name='type_ph_view' type-id='0348963f' mangled-name='type_ph_view' visibility='default' elf-symbol-id='type_ph_view'/>
    <var-decl name='type_ph_watch' type-id='34ef97c5' mangled-name='type_ph_watch' visibility='default' elf-symbol-id='type_ph_watch'/>
    <var-decl name='type_ph_wrap' type-id='32463600' mangled-name='type_ph_wrap' visibility='default' elf-symbol-id='type_ph_wrap'/>
    <function-decl name='ph_mat4_inverse_affine' mangled-name='ph_mat4_inverse_affine' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_inverse_affine'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_mat4_inverse_rigid' mangled-name='ph_mat4_inverse_rigid' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_inverse_rigid'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_normal_matrix' mangled-name='ph_normal_matrix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_normal_matrix'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_mat4_apply_plane' mangled-name='ph_mat4_apply_plane' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_apply_plane'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='17747761'/>
      <return type-id='f64a65a3'/>
    </function-decl>
    <function-decl name='ph_radians' mangled-name='ph_radians' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_radians'>
      <parameter type-id='a6c45d85'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_degrees' mangled-name='ph_degrees' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_degrees'>
      <parameter type-id='a6c45d85'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_lerp' mangled-name='ph_lerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_lerp'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec2_add' mangled-name='ph_vec2_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_add'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_sub' mangled-name='ph_vec2_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_sub'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_scale' mangled-name='ph_vec2_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_scale'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_dot' mangled-name='ph_vec2_dot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_dot'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec2_cross' mangled-name='ph_vec2_cross' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_cross'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec2_length' mangled-name='ph_vec2_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_length'>
      <parameter type-id='edd9cf31'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec2_normalize' mangled-name='ph_vec2_normalize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_normalize'>
      <parameter type-id='edd9cf31'/>
      <return type-id='963bdf33'/>
    </function-decl>
    <function-decl name='ph_vec2_lerp' mangled-name='ph_vec2_lerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_lerp'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec3_negate' mangled-name='ph_vec3_negate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_negate'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_mul' mangled-name='ph_vec3_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_mul'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_min' mangled-name='ph_vec3_min' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_min'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_max' mangled-name='ph_vec3_max' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_max'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_distance' mangled-name='ph_vec3_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_distance'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec3_lerp' mangled-name='ph_vec3_lerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_lerp'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec4_from_vec3' mangled-name='ph_vec4_from_vec3' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_from_vec3'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_xyz' mangled-name='ph_vec4_xyz' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_xyz'>
      <parameter type-id='efd9d257'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec4_add' mangled-name='ph_vec4_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_add'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_sub' mangled-name='ph_vec4_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_sub'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_scale' mangled-name='ph_vec4_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_scale'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_lerp' mangled-name='ph_vec4_lerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_lerp'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec2_distance' mangled-name='ph_vec2_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_distance'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec3_reflect' mangled-name='ph_vec3_reflect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_reflect'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec4_length' mangled-name='ph_vec4_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_length'>
      <parameter type-id='efd9d257'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec4_distance' mangled-name='ph_vec4_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_distance'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec4_normalize' mangled-name='ph_vec4_normalize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_normalize'>
      <parameter type-id='efd9d257'/>
      <return type-id='88a580c1'/>
    </function-decl>
    <function-decl name='ph_axonometric_view' mangled-name='ph_axonometric_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_axonometric_view'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_isometric_view' mangled-name='ph_isometric_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_isometric_view'>
      <parameter type-id='5f69a1de'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_dimetric_view' mangled-name='ph_dimetric_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_dimetric_view'>
      <parameter type-id='5f69a1de'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_trimetric_view' mangled-name='ph_trimetric_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_trimetric_view'>
      <parameter type-id='5f69a1de'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_turntable_view' mangled-name='ph_turntable_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_turntable_view'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_mat4_apply_points' mangled-name='ph_mat4_apply_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_apply_points'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='a7b6ef2c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='0a8db2f5'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_project_points' mangled-name='ph_project_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_project_points'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='a7b6ef2c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='007c5a16'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_frustum_may_see_spheres' mangled-name='ph_frustum_may_see_spheres' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_may_see_spheres'>
      <parameter type-id='b938963d'/>
      <parameter type-id='8cec097a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8e6b335'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_frustum_may_see_boxes' mangled-name='ph_frustum_may_see_boxes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_may_see_boxes'>
      <parameter type-id='b938963d'/>
      <parameter type-id='3ba6d8ec'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8e6b335'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_box_empty' mangled-name='ph_box_empty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_empty'>
      <return type-id='793a255e'/>
    </function-decl>
    <function-decl name='ph_box_merge' mangled-name='ph_box_merge' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_merge'>
      <parameter type-id='793a255e'/>
      <parameter type-id='793a255e'/>
      <return type-id='793a255e'/>
    </function-decl>
    <function-decl name='ph_box_add_point' mangled-name='ph_box_add_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_add_point'>
      <parameter type-id='793a255e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='793a255e'/>
    </function-decl>
    <function-decl name='ph_box_contains' mangled-name='ph_box_contains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_contains'>
      <parameter type-id='793a255e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_box_overlaps' mangled-name='ph_box_overlaps' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_overlaps'>
      <parameter type-id='793a255e'/>
      <parameter type-id='793a255e'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_box_center' mangled-name='ph_box_center' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_center'>
      <parameter type-id='793a255e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_box_transform' mangled-name='ph_box_transform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_box_transform'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='793a255e'/>
      <return type-id='793a255e'/>
    </function-decl>
    <function-decl name='ph_camera_planes' mangled-name='ph_camera_planes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_planes'>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='6d5fa60f'/>
    </function-decl>
    <function-decl name='ph_camera_corners' mangled-name='ph_camera_corners' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_corners'>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='fde810b4'/>
    </function-decl>
    <function-decl name='ph_camera_inverse' mangled-name='ph_camera_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_inverse'>
      <parameter type-id='0f0b62ba'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_camera_project' mangled-name='ph_camera_project' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_project'>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_camera_unproject' mangled-name='ph_camera_unproject' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_unproject'>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_camera_pick_ray' mangled-name='ph_camera_pick_ray' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_camera_pick_ray'>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='e603824d'/>
    </function-decl>
    <function-decl name='ph_relative_to' mangled-name='ph_relative_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_relative_to'>
      <parameter type-id='dc79bb18'/>
      <parameter type-id='dc79bb18'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_look_at_relative' mangled-name='ph_look_at_relative' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_look_at_relative'>
      <parameter type-id='dc79bb18'/>
      <parameter type-id='dc79bb18'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_cascade_split' mangled-name='ph_cascade_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_cascade_split'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_light_box' mangled-name='ph_light_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_light_box'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='5d849e28'/>
      <return type-id='793a255e'/>
    </function-decl>
    <function-decl name='ph_ortho_from_box' mangled-name='ph_ortho_from_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ortho_from_box'>
      <parameter type-id='793a255e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_clamp' mangled-name='ph_clamp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_clamp'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec2_clamp' mangled-name='ph_vec2_clamp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_clamp'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_min' mangled-name='ph_vec2_min' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_min'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_max' mangled-name='ph_vec2_max' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_max'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_negate' mangled-name='ph_vec2_negate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_negate'>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_mul' mangled-name='ph_vec2_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_mul'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec2_div' mangled-name='ph_vec2_div' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec2_div'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_vec3_clamp' mangled-name='ph_vec3_clamp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_clamp'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_div' mangled-name='ph_vec3_div' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_div'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec4_clamp' mangled-name='ph_vec4_clamp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_clamp'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_min' mangled-name='ph_vec4_min' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_min'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_max' mangled-name='ph_vec4_max' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_max'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_negate' mangled-name='ph_vec4_negate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_negate'>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_mul' mangled-name='ph_vec4_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_mul'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec4_div' mangled-name='ph_vec4_div' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_div'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_vec3_abs' mangled-name='ph_vec3_abs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_abs'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_mat4_compose' mangled-name='ph_mat4_compose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_compose'>
      <parameter type-id='819a1ccc'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_mat4_decompose' mangled-name='ph_mat4_decompose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_decompose'>
      <parameter type-id='32f94dcf'/>
      <return type-id='8bb76ae8'/>
    </function-decl>
    <function-decl name='ph_edge_function' mangled-name='ph_edge_function' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_edge_function'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='ph_edge_covers' mangled-name='ph_edge_covers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_edge_covers'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_triangle_covers' mangled-name='ph_triangle_covers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_triangle_covers'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_cube_map_view' mangled-name='ph_cube_map_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_cube_map_view'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='885bb9d0'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_frustum_planes_from_mat4' mangled-name='ph_frustum_planes_from_mat4' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_planes_from_mat4'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='6d5fa60f'/>
    </function-decl>
    <function-decl name='ph_frustum_may_see_sphere' mangled-name='ph_frustum_may_see_sphere' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_may_see_sphere'>
      <parameter type-id='b938963d'/>
      <parameter type-id='23263664'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_frustum_may_see_box' mangled-name='ph_frustum_may_see_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_may_see_box'>
      <parameter type-id='b938963d'/>
      <parameter type-id='793a255e'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_frustum_sees_point' mangled-name='ph_frustum_sees_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum_sees_point'>
      <parameter type-id='b938963d'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_triangle_facing' mangled-name='ph_triangle_facing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_triangle_facing'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='efd9d257'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='ph_depth_from_distance' mangled-name='ph_depth_from_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_depth_from_distance'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_depth_to_distance' mangled-name='ph_depth_to_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_depth_to_distance'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_depth_resolution' mangled-name='ph_depth_resolution' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_depth_resolution'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_log_depth_from_distance' mangled-name='ph_log_depth_from_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_log_depth_from_distance'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_log_depth_to_distance' mangled-name='ph_log_depth_to_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_log_depth_to_distance'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_mat4_rotate_x' mangled-name='ph_mat4_rotate_x' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_rotate_x'>
      <parameter type-id='a6c45d85'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_rotate_y' mangled-name='ph_mat4_rotate_y' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_rotate_y'>
      <parameter type-id='a6c45d85'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_rotate_z' mangled-name='ph_mat4_rotate_z' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_rotate_z'>
      <parameter type-id='a6c45d85'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_quat_from_euler' mangled-name='ph_quat_from_euler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_from_euler'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='bcebe92d'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_to_euler' mangled-name='ph_quat_to_euler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_to_euler'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='bcebe92d'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_first_person_view' mangled-name='ph_first_person_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_view'>
      <parameter type-id='938fe393'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_first_person_forward' mangled-name='ph_first_person_forward' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_forward'>
      <parameter type-id='938fe393'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_first_person_look' mangled-name='ph_first_person_look' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_look'>
      <parameter type-id='938fe393'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='938fe393'/>
    </function-decl>
    <function-decl name='ph_first_person_face' mangled-name='ph_first_person_face' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_face'>
      <parameter type-id='938fe393'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='938fe393'/>
    </function-decl>
    <function-decl name='ph_first_person_walk' mangled-name='ph_first_person_walk' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_walk'>
      <parameter type-id='938fe393'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='938fe393'/>
    </function-decl>
    <function-decl name='ph_first_person_fly' mangled-name='ph_first_person_fly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_first_person_fly'>
      <parameter type-id='938fe393'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='938fe393'/>
    </function-decl>
    <function-decl name='ph_convention_forward_z' mangled-name='ph_convention_forward_z' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_convention_forward_z'>
      <parameter type-id='5f69a1de'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_convention_top_y' mangled-name='ph_convention_top_y' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_convention_top_y'>
      <parameter type-id='5f69a1de'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_convention_near_depth' mangled-name='ph_convention_near_depth' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_convention_near_depth'>
      <parameter type-id='5f69a1de'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_convention_far_depth' mangled-name='ph_convention_far_depth' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_convention_far_depth'>
      <parameter type-id='5f69a1de'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_status_message' mangled-name='ph_status_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_status_message'>
      <parameter type-id='78d4e9b3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='ph_mat4_identity' mangled-name='ph_mat4_identity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_identity'>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_apply' mangled-name='ph_mat4_apply' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_apply'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='efd9d257'/>
      <return type-id='efd9d257'/>
    </function-decl>
    <function-decl name='ph_mat4_mul' mangled-name='ph_mat4_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_mul'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='32f94dcf'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_transpose' mangled-name='ph_mat4_transpose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_transpose'>
      <parameter type-id='32f94dcf'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_from_floats' mangled-name='ph_mat4_from_floats' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_from_floats'>
      <parameter type-id='bc47ccdc'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_to_floats' mangled-name='ph_mat4_to_floats' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_to_floats'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='361f7a7d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_fov_y_from_x' mangled-name='ph_fov_y_from_x' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_fov_y_from_x'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_fov_x_from_y' mangled-name='ph_fov_x_from_y' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_fov_x_from_y'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_perspective_fov_x' mangled-name='ph_perspective_fov_x' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_fov_x'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_perspective_half_angles' mangled-name='ph_perspective_half_angles' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_half_angles'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_pinhole' mangled-name='ph_pinhole' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_pinhole'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_perspective_warp' mangled-name='ph_perspective_warp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_warp'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_ray_at' mangled-name='ph_ray_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_at'>
      <parameter type-id='a6966703'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_segment_clip' mangled-name='ph_segment_clip' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_segment_clip'>
      <parameter type-id='27d71e2a'/>
      <parameter type-id='17747761'/>
      <return type-id='29efa676'/>
    </function-decl>
    <function-decl name='ph_ray_hit_plane' mangled-name='ph_ray_hit_plane' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_hit_plane'>
      <parameter type-id='a6966703'/>
      <parameter type-id='17747761'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_ray_hit_triangle' mangled-name='ph_ray_hit_triangle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_hit_triangle'>
      <parameter type-id='a6966703'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='acb53ef2'/>
    </function-decl>
    <function-decl name='ph_ray_hit_sphere' mangled-name='ph_ray_hit_sphere' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_hit_sphere'>
      <parameter type-id='a6966703'/>
      <parameter type-id='23263664'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_mat4_inverse' mangled-name='ph_mat4_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_inverse'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_jitter' mangled-name='ph_jitter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_jitter'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_jitter_offset' mangled-name='ph_jitter_offset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_jitter_offset'>
      <parameter type-id='f0981eec'/>
      <return type-id='edd9cf31'/>
    </function-decl>
    <function-decl name='ph_mat3_identity' mangled-name='ph_mat3_identity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_identity'>
      <return type-id='2ff94916'/>
    </function-decl>
    <function-decl name='ph_mat3_from_mat4' mangled-name='ph_mat3_from_mat4' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_from_mat4'>
      <parameter type-id='32f94dcf'/>
      <return type-id='2ff94916'/>
    </function-decl>
    <function-decl name='ph_mat4_from_mat3' mangled-name='ph_mat4_from_mat3' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_from_mat3'>
      <parameter type-id='2ff94916'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat3_apply' mangled-name='ph_mat3_apply' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_apply'>
      <parameter type-id='2ff94916'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_mat3_mul' mangled-name='ph_mat3_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_mul'>
      <parameter type-id='2ff94916'/>
      <parameter type-id='2ff94916'/>
      <return type-id='2ff94916'/>
    </function-decl>
    <function-decl name='ph_mat3_transpose' mangled-name='ph_mat3_transpose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_transpose'>
      <parameter type-id='2ff94916'/>
      <return type-id='2ff94916'/>
    </function-decl>
    <function-decl name='ph_mat3_determinant' mangled-name='ph_mat3_determinant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_determinant'>
      <parameter type-id='2ff94916'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='ph_mat3_inverse' mangled-name='ph_mat3_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat3_inverse'>
      <parameter type-id='2ff94916'/>
      <return type-id='1d55ce02'/>
    </function-decl>
    <function-decl name='ph_principal_view' mangled-name='ph_principal_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_principal_view'>
      <parameter type-id='5a3d521a'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_oblique' mangled-name='ph_oblique' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_oblique'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_oblique_shear' mangled-name='ph_oblique_shear' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_oblique_shear'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_oblique_receding' mangled-name='ph_oblique_receding' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_oblique_receding'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_cavalier' mangled-name='ph_cavalier' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_cavalier'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_cabinet' mangled-name='ph_cabinet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_cabinet'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_oblique_near' mangled-name='ph_oblique_near' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_oblique_near'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='17747761'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_off_axis_view' mangled-name='ph_off_axis_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_off_axis_view'>
      <parameter type-id='9d049d25'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_off_axis_projection' mangled-name='ph_off_axis_projection' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_off_axis_projection'>
      <parameter type-id='9d049d25'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_off_axis_near' mangled-name='ph_off_axis_near' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_off_axis_near'>
      <parameter type-id='9d049d25'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_off_axis_enclosing_fov' mangled-name='ph_off_axis_enclosing_fov' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_off_axis_enclosing_fov'>
      <parameter type-id='9d049d25'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_perspective_from_intrinsics' mangled-name='ph_perspective_from_intrinsics' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_from_intrinsics'>
      <parameter type-id='e35ce65d'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_intrinsics_from_perspective' mangled-name='ph_intrinsics_from_perspective' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_intrinsics_from_perspective'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='0062bcef'/>
    </function-decl>
    <function-decl name='ph_view_from_opencv' mangled-name='ph_view_from_opencv' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_view_from_opencv'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_view_to_opencv' mangled-name='ph_view_to_opencv' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_view_to_opencv'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_orbit_view' mangled-name='ph_orbit_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_view'>
      <parameter type-id='56daece3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_orbit_eye' mangled-name='ph_orbit_eye' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_eye'>
      <parameter type-id='56daece3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_orbit_from_eye' mangled-name='ph_orbit_from_eye' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_from_eye'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='dd56d56d'/>
    </function-decl>
    <function-decl name='ph_orbit_turn' mangled-name='ph_orbit_turn' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_turn'>
      <parameter type-id='56daece3'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='56daece3'/>
    </function-decl>
    <function-decl name='ph_orbit_pan' mangled-name='ph_orbit_pan' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_pan'>
      <parameter type-id='56daece3'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='56daece3'/>
    </function-decl>
    <function-decl name='ph_orbit_pixel_size' mangled-name='ph_orbit_pixel_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_pixel_size'>
      <parameter type-id='56daece3'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_orbit_zoom' mangled-name='ph_orbit_zoom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_zoom'>
      <parameter type-id='56daece3'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='56daece3'/>
    </function-decl>
    <function-decl name='ph_orbit_fit_sphere' mangled-name='ph_orbit_fit_sphere' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_fit_sphere'>
      <parameter type-id='56daece3'/>
      <parameter type-id='23263664'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='dd56d56d'/>
    </function-decl>
    <function-decl name='ph_orbit_fit_box' mangled-name='ph_orbit_fit_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_orbit_fit_box'>
      <parameter type-id='56daece3'/>
      <parameter type-id='793a255e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='dd56d56d'/>
    </function-decl>
    <function-decl name='ph_polygon_split' mangled-name='ph_polygon_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_polygon_split'>
      <parameter type-id='a7b6ef2c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='17747761'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='0a8db2f5'/>
      <return type-id='523044b4'/>
    </function-decl>
    <function-decl name='ph_bsp_order' mangled-name='ph_bsp_order' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_bsp_order'>
      <parameter type-id='3fbd50bf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='efd9d257'/>
      <parameter type-id='78c01427'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_fov_from_focal_length' mangled-name='ph_fov_from_focal_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_fov_from_focal_length'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_focal_length_from_fov' mangled-name='ph_focal_length_from_fov' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_focal_length_from_fov'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_physical_projection' mangled-name='ph_physical_projection' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_physical_projection'>
      <parameter type-id='05f001aa'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_shadow' mangled-name='ph_shadow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_shadow'>
      <parameter type-id='17747761'/>
      <parameter type-id='efd9d257'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_shadow_on_ground' mangled-name='ph_shadow_on_ground' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_shadow_on_ground'>
      <parameter type-id='efd9d257'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_reflection' mangled-name='ph_reflection' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_reflection'>
      <parameter type-id='17747761'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_reflection_yz' mangled-name='ph_reflection_yz' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_reflection_yz'>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_reflection_xz' mangled-name='ph_reflection_xz' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_reflection_xz'>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_reflection_xy' mangled-name='ph_reflection_xy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_reflection_xy'>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_plane_normalize' mangled-name='ph_plane_normalize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_plane_normalize'>
      <parameter type-id='17747761'/>
      <return type-id='f64a65a3'/>
    </function-decl>
    <function-decl name='ph_plane_through' mangled-name='ph_plane_through' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_plane_through'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='f64a65a3'/>
    </function-decl>
    <function-decl name='ph_plane_from_points' mangled-name='ph_plane_from_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_plane_from_points'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='f64a65a3'/>
    </function-decl>
    <function-decl name='ph_plane_side' mangled-name='ph_plane_side' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_plane_side'>
      <parameter type-id='17747761'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='ph_plane_distance' mangled-name='ph_plane_distance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_plane_distance'>
      <parameter type-id='17747761'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_fail' mangled-name='ph_fail' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_fail'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='80f4b756'/>
      <parameter is-variadic='yes'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_warn' mangled-name='ph_warn' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_warn'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='80f4b756'/>
      <parameter is-variadic='yes'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='ph_hsr_convention' mangled-name='ph_hsr_convention' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_hsr_convention'>
      <return type-id='5f69a1de'/>
    </function-decl>
    <function-decl name='ph_view_hides' mangled-name='ph_view_hides' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_view_hides'>
      <parameter type-id='2ead2382'/>
      <parameter type-id='3ca80395'/>
      <parameter type-id='8f92235e'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_full_material_defaults' mangled-name='ph_full_material_defaults' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_full_material_defaults'>
      <return type-id='c65a2f60'/>
    </function-decl>
    <function-decl name='ph_full_material_of_texture' mangled-name='ph_full_material_of_texture' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_full_material_of_texture'>
      <parameter type-id='5b717ec8'/>
      <parameter type-id='8836c70c'/>
      <return type-id='c65a2f60'/>
    </function-decl>
    <function-decl name='ph_look_along' mangled-name='ph_look_along' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_look_along'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_look_at_tilted' mangled-name='ph_look_at_tilted' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_look_at_tilted'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_mat4_from_pose' mangled-name='ph_mat4_from_pose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_from_pose'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_view_from_pose' mangled-name='ph_view_from_pose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_view_from_pose'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_perspective_divide' mangled-name='ph_perspective_divide' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_divide'>
      <parameter type-id='efd9d257'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_project' mangled-name='ph_project' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_project'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_unproject' mangled-name='ph_unproject' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_unproject'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_pick_ray' mangled-name='ph_pick_ray' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_pick_ray'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='e603824d'/>
    </function-decl>
    <function-decl name='ph_frustum' mangled-name='ph_frustum' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_frustum'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_perspective' mangled-name='ph_perspective' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_ortho' mangled-name='ph_ortho' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ortho'>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_perspective_inverse' mangled-name='ph_perspective_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_perspective_inverse'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_ortho_inverse' mangled-name='ph_ortho_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ortho_inverse'>
      <parameter type-id='32f94dcf'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_quat_identity' mangled-name='ph_quat_identity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_identity'>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_mul' mangled-name='ph_quat_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_mul'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_conjugate' mangled-name='ph_quat_conjugate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_conjugate'>
      <parameter type-id='2a07cdba'/>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_apply' mangled-name='ph_quat_apply' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_apply'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_quat_normalize' mangled-name='ph_quat_normalize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_normalize'>
      <parameter type-id='2a07cdba'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_from_axis_angle' mangled-name='ph_quat_from_axis_angle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_from_axis_angle'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_mat4_from_quat' mangled-name='ph_mat4_from_quat' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_from_quat'>
      <parameter type-id='2a07cdba'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_quat_from_mat4' mangled-name='ph_quat_from_mat4' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_from_mat4'>
      <parameter type-id='32f94dcf'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_slerp' mangled-name='ph_quat_slerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_slerp'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_add' mangled-name='ph_quat_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_add'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_sub' mangled-name='ph_quat_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_sub'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_scale' mangled-name='ph_quat_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_scale'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='2a07cdba'/>
    </function-decl>
    <function-decl name='ph_quat_dot' mangled-name='ph_quat_dot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_dot'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_quat_length' mangled-name='ph_quat_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_length'>
      <parameter type-id='2a07cdba'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_quat_inverse' mangled-name='ph_quat_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_inverse'>
      <parameter type-id='2a07cdba'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_nlerp' mangled-name='ph_quat_nlerp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_nlerp'>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='2a07cdba'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_raster_clear' mangled-name='ph_raster_clear' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_clear'>
      <parameter type-id='08ec9474'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_raster_plane_through' mangled-name='ph_raster_plane_through' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_plane_through'>
      <parameter type-id='cfea4123'/>
      <parameter type-id='cfea4123'/>
      <parameter type-id='cfea4123'/>
      <return type-id='a6f16131'/>
    </function-decl>
    <function-decl name='ph_raster_triangle_of' mangled-name='ph_raster_triangle_of' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_triangle_of'>
      <parameter type-id='cfea4123'/>
      <parameter type-id='cfea4123'/>
      <parameter type-id='cfea4123'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3efa4289'/>
    </function-decl>
    <function-decl name='ph_raster_plane_at' mangled-name='ph_raster_plane_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_plane_at'>
      <parameter type-id='a6f16131'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='ph_raster_weights_at' mangled-name='ph_raster_weights_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_weights_at'>
      <parameter type-id='3efa4289'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='3b7ff172'/>
    </function-decl>
    <function-decl name='ph_raster_winding' mangled-name='ph_raster_winding' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_winding'>
      <parameter type-id='054f4f9d'/>
      <parameter type-id='054f4f9d'/>
      <parameter type-id='054f4f9d'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='ph_raster_bounds' mangled-name='ph_raster_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_bounds'>
      <parameter type-id='054f4f9d'/>
      <parameter type-id='054f4f9d'/>
      <parameter type-id='054f4f9d'/>
      <parameter type-id='df6c2da3'/>
      <return type-id='df6c2da3'/>
    </function-decl>
    <function-decl name='ph_raster_draw' mangled-name='ph_raster_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_draw'>
      <parameter type-id='08ec9474'/>
      <parameter type-id='3efa4289'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_raster_draw_all' mangled-name='ph_raster_draw_all' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_draw_all'>
      <parameter type-id='08ec9474'/>
      <parameter type-id='593a6169'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_raster_camera_of' mangled-name='ph_raster_camera_of' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_camera_of'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='5a5f8d2a'/>
    </function-decl>
    <function-decl name='ph_raster_project' mangled-name='ph_raster_project' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_project'>
      <parameter type-id='5a5f8d2a'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='0fce5ce6'/>
    </function-decl>
    <function-decl name='ph_raster_is_inside' mangled-name='ph_raster_is_inside' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_is_inside'>
      <parameter type-id='0fce5ce6'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='ph_raster_snap' mangled-name='ph_raster_snap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_snap'>
      <parameter type-id='0fce5ce6'/>
      <return type-id='054f4f9d'/>
    </function-decl>
    <function-decl name='ph_raster_depth_plane' mangled-name='ph_raster_depth_plane' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_depth_plane'>
      <parameter type-id='0fce5ce6'/>
      <parameter type-id='0fce5ce6'/>
      <parameter type-id='0fce5ce6'/>
      <return type-id='a6f16131'/>
    </function-decl>
    <function-decl name='ph_raster_clip' mangled-name='ph_raster_clip' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_clip'>
      <parameter type-id='0fce5ce6'/>
      <parameter type-id='0fce5ce6'/>
      <parameter type-id='0fce5ce6'/>
      <return type-id='590a42e5'/>
    </function-decl>
    <function-decl name='ph_raster_piece' mangled-name='ph_raster_piece' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_raster_piece'>
      <parameter type-id='590a42e5'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3efa4289'/>
    </function-decl>
    <function-decl name='ph_ray_nearest_hit' mangled-name='ph_ray_nearest_hit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_nearest_hit'>
      <parameter type-id='a6966703'/>
      <parameter type-id='fae97c6d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='02d60e81'/>
    </function-decl>
    <function-decl name='ph_ray_hit_box' mangled-name='ph_ray_hit_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_ray_hit_box'>
      <parameter type-id='a6966703'/>
      <parameter type-id='793a255e'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_mat4_rotate' mangled-name='ph_mat4_rotate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_rotate'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_rotation_between' mangled-name='ph_rotation_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_rotation_between'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_trackball' mangled-name='ph_trackball' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_trackball'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_stereo_pair' mangled-name='ph_stereo_pair' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_stereo_pair'>
      <parameter type-id='9d049d25'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='13dbc60b'/>
    </function-decl>
    <function-decl name='ph_mat4_translate' mangled-name='ph_mat4_translate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_translate'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_scale' mangled-name='ph_mat4_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_scale'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='32f94dcf'/>
    </function-decl>
    <function-decl name='ph_mat4_apply_point' mangled-name='ph_mat4_apply_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_apply_point'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_mat4_apply_direction' mangled-name='ph_mat4_apply_direction' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_apply_direction'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_mat4_determinant' mangled-name='ph_mat4_determinant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_mat4_determinant'>
      <parameter type-id='32f94dcf'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='ph_vec3_angle' mangled-name='ph_vec3_angle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_angle'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='de00e87b'/>
    </function-decl>
    <function-decl name='ph_trackball_axis_angle' mangled-name='ph_trackball_axis_angle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_trackball_axis_angle'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='af80bf1c'/>
    </function-decl>
    <function-decl name='ph_trackball_quat' mangled-name='ph_trackball_quat' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_trackball_quat'>
      <parameter type-id='edd9cf31'/>
      <parameter type-id='edd9cf31'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_between' mangled-name='ph_quat_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_between'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_look_along' mangled-name='ph_quat_look_along' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_look_along'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_to_axis_angle' mangled-name='ph_quat_to_axis_angle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_to_axis_angle'>
      <parameter type-id='2a07cdba'/>
      <return type-id='af80bf1c'/>
    </function-decl>
    <function-decl name='ph_quat_from_rotation_vector' mangled-name='ph_quat_from_rotation_vector' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_from_rotation_vector'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c4cc1a86'/>
    </function-decl>
    <function-decl name='ph_quat_to_rotation_vector' mangled-name='ph_quat_to_rotation_vector' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_quat_to_rotation_vector'>
      <parameter type-id='2a07cdba'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_vanishing_point' mangled-name='ph_vanishing_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vanishing_point'>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_one_point_view' mangled-name='ph_one_point_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_one_point_view'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5a3d521a'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_two_point_view' mangled-name='ph_two_point_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_two_point_view'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_three_point_view' mangled-name='ph_three_point_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_three_point_view'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_vec3_add' mangled-name='ph_vec3_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_add'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_sub' mangled-name='ph_vec3_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_sub'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_scale' mangled-name='ph_vec3_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_scale'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_dot' mangled-name='ph_vec3_dot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_dot'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec4_dot' mangled-name='ph_vec4_dot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec4_dot'>
      <parameter type-id='efd9d257'/>
      <parameter type-id='efd9d257'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec3_cross' mangled-name='ph_vec3_cross' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_cross'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='ecd9cd9e'/>
    </function-decl>
    <function-decl name='ph_vec3_length' mangled-name='ph_vec3_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_length'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='a6c45d85'/>
    </function-decl>
    <function-decl name='ph_vec3_normalize' mangled-name='ph_vec3_normalize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_vec3_normalize'>
      <parameter type-id='ecd9cd9e'/>
      <return type-id='c693aeba'/>
    </function-decl>
    <function-decl name='ph_look_at' mangled-name='ph_look_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_look_at'>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='ecd9cd9e'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_viewport' mangled-name='ph_viewport' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_viewport'>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <parameter type-id='5f69a1de'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_window_to_viewport' mangled-name='ph_window_to_viewport' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_window_to_viewport'>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='7c29efe3'/>
      <return type-id='83963a89'/>
    </function-decl>
    <function-decl name='ph_rect_from_unit' mangled-name='ph_rect_from_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_rect_from_unit'>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='6412f6d3'/>
      <return type-id='883cd7dd'/>
    </function-decl>
    <function-decl name='ph_rect_to_unit' mangled-name='ph_rect_to_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_rect_to_unit'>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='6412f6d3'/>
      <return type-id='883cd7dd'/>
    </function-decl>
    <function-decl name='ph_rect_flip_origin' mangled-name='ph_rect_flip_origin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ph_rect_flip_origin'>
      <parameter type-id='6412f6d3'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='6412f6d3'/>
    </function-decl>
    <function-type size-in-bits='64' id='3a674178'>
      <parameter type-id='5b717ec8'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='43946712'>
      <parameter type-id='2fc21a87'/>
      <parameter type-id='5b717ec8'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='34e657a2'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='5b717ec8'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='9ce38c03'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='5b717ec8'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='c36255f6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='0fad232e'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='5b717ec8'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0a8db2f5'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='87c2938e'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='061b90f9'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='2fc21a87'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='3f1114ba'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='a6c45d85'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='bf24a144'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='e2ad7ea7'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='450edc28'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='144f4b77'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='2ead2382'/>
      <parameter type-id='65fd3201'/>
      <parameter type-id='e7385055'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='24aa5568'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='2ead2382'/>
      <parameter type-id='78f9d24c'/>
      <parameter type-id='83f4de77'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='cf40a3fb'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='2ead2382'/>
      <parameter type-id='e7385055'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='d20ef76e'>
      <parameter type-id='d52709ed'/>
      <parameter type-id='8d944243'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='b3efe91e'>
      <parameter type-id='1509e362'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='c561ee4d'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='ee77484c'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='0f0b62ba'/>
      <parameter type-id='5f69a1de'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='3705a746'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='dd7657b1'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='d5e0d138'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='173f7142'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='a76ce7cf'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='6cadfd83'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='f5c78256'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='163a99d2'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='cc9e44f4'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='c8be8c51'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='32f94dcf'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='43298770'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='3b89157c'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='ffd8ee21'>
      <parameter type-id='244e4e8c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='2072d8ac'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='9b3b543e'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='a30728c4'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='8b6bce45'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='0cc751b0'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='33608b89'>
      <parameter type-id='a9d19ad4'/>
      <return type-id='1cbe0e2c'/>
    </function-type>
    <function-type size-in-bits='64' id='299639c6'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='d670cfe8'/>
    </function-type>
    <function-type size-in-bits='64' id='ed917d19'>
      <parameter type-id='a9d19ad4'/>
      <parameter type-id='8f92235e'/>
      <return type-id='8836c70c'/>
    </function-type>
    <function-type size-in-bits='64' id='eec61854'>
      <parameter type-id='a9d19ad4'/>
      <return type-id='d28ebbe3'/>
    </function-type>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='abea3994'>
      <parameter type-id='244e4e8c'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='9f30bcb2'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='5b717ec8'/>
      <return type-id='061b90f9'/>
    </function-type>
    <function-type size-in-bits='64' id='cbb675c6'>
      <parameter type-id='a9d19ad4'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5d9769ee'/>
    </function-type>
    <function-type size-in-bits='64' id='d9c2955c'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='1509e362'/>
      <return type-id='a9d19ad4'/>
    </function-type>
    <function-type size-in-bits='64' id='163ccf46'>
      <parameter type-id='a9d19ad4'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='66865f74'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='7fad7f32'/>
    </function-type>
    <function-type size-in-bits='64' id='7c8c137f'>
      <parameter type-id='7fad7f32'/>
      <parameter type-id='2ff495b6'/>
      <return type-id='244e4e8c'/>
    </function-type>
    <function-type size-in-bits='64' id='3b097630'>
      <parameter type-id='ddf94c9f'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='653e06bf'>
      <parameter type-id='1509e362'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='d50aa9dd'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='2e56029c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='14ba5eda'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='34ef97c5'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='9ca609d2'>
      <parameter type-id='061b90f9'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='ba3564a5'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='a0e3a4c3'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d5f80bf8'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f8157681'>
      <parameter type-id='a9d19ad4'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='9064315e'>
      <parameter type-id='83f4de77'/>
      <parameter type-id='70d9dae5'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f6a2cfe6'>
      <parameter type-id='e7385055'/>
      <parameter type-id='70d9dae5'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='7f858507'>
      <parameter type-id='7fad7f32'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='7fa39ea9'>
      <parameter type-id='244e4e8c'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='2a70f7e2'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='fda3c419'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='7c5064e4'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='2978d83f'>
      <parameter type-id='80f4b756'/>
      <return type-id='eaa32e2f'/>
    </function-type>
    <function-type size-in-bits='64' id='dbec3b2d'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='80f4b756'/>
      <return type-id='eaa32e2f'/>
    </function-type>
    <function-type size-in-bits='64' id='5dc75d34'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='3ca80395'/>
      <return type-id='eaa32e2f'/>
    </function-type>
    <function-type size-in-bits='64' id='0d0c09c3'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='3ca80395'/>
      <parameter type-id='ee1b4a9e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='eaa32e2f'/>
    </function-type>
    <function-type size-in-bits='64' id='fc291bcc'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='d52709ed'/>
      <return type-id='eaa32e2f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
