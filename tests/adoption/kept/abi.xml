<abi-corpus version='2.1'>
  <elf-function-symbols>
    <elf-symbol name='ph_axonometric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cabinet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_cavalier' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_far_depth' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_forward_z' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_near_depth' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_convention_top_y' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_degrees' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_from_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_resolution' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_depth_to_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_dimetric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_edge_covers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_edge_function' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_fail' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='ph_hsr_convention' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_isometric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_log_depth_from_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_log_depth_to_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_along' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_look_at_tilted' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_direction' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_plane' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_apply_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_determinant' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_pose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_from_quat' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse_affine' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_inverse_rigid' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_rotate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_mat4_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='ph_ortho' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ortho_inverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_divide' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_perspective_fov_x' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='ph_principal_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_project_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_conjugate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_axis_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_from_mat4' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_quat_slerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_radians' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_plane' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_sphere' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_ray_hit_triangle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_flip_origin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_from_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rect_to_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_xy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_xz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_reflection_yz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_rotation_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_segment_clip' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_shadow' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_shadow_on_ground' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_status_message' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_stereo_pair' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_three_point_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trackball' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_triangle_covers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_triangle_facing' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_trimetric_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_turntable_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_two_point_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_unproject' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vanishing_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_cross' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec2_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_cross' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_max' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_min' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_mul' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_negate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_normalize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec3_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_dot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_from_vec3' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_lerp' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_sub' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_vec4_xyz' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_from_pose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_view_hides' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_viewport' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_warn' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ph_window_to_viewport' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <elf-variable-symbols>
    <elf-symbol name='type_ph_alpha_mode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_box' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_button' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_channel' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_convention' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_counter' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cpu_level' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_cull' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_depth_buffer' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_depth_format' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_event' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_event_type' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_float_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frame' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_planes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_frustum_planes_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_gate_fit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_geometry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hit_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_host' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_counters' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_depth_formats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_hsr_quadrics' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_images' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_import_texture_uses' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_key' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat4' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_mat4_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_match' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_material' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_model' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_origin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_functions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_output_options' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_physical_camera' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_pixel_rect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plane' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plane_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plugin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_plugin_kind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quadric' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quadric_kind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quat' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_quat_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_ray' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_ray_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rect_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_rgba8' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_screen' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_segment' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_segment_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='type_ph_vec2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec2_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec3' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec3_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_vec4' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_view' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_watch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_ph_wrap' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='abi.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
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
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='ph_box' size-in-bits='192' is-struct='yes' naming-typedef-id='793a255e' visibility='default' id='3f09cc53'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='min' type-id='ecd9cd9e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='max' type-id='ecd9cd9e' visibility='default'/>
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
    <class-decl name='ph_import_texture_uses' size-in-bits='64' is-struct='yes' naming-typedef-id='f542ca81' visibility='default' id='8659f988'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='of_material' type-id='00c8606d' visibility='default'/>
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
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='ph_alpha_mode' type-id='1a0679ef' id='2f66e40b'/>
    <typedef-decl name='ph_box' type-id='3f09cc53' id='793a255e'/>
    <typedef-decl name='ph_button' type-id='bd53c5c1' id='9ca4e665'/>
    <typedef-decl name='ph_bytes' type-id='4b9c45ed' id='5b717ec8'/>
    <typedef-decl name='ph_camera' type-id='3fa79105' id='0f0b62ba'/>
    <typedef-decl name='ph_channel' type-id='9e2ccdb4' id='839ecd18'/>
    <typedef-decl name='ph_convention' type-id='9d068689' id='5f69a1de'/>
    <typedef-decl name='ph_counter' type-id='1df465a6' id='9937719f'/>
    <typedef-decl name='ph_cpu_level' type-id='490fde20' id='8082b98c'/>
    <typedef-decl name='ph_cull' type-id='b952ea95' id='b455f119'/>
    <typedef-decl name='ph_depth_buffer' type-id='559becfa' id='bcbb3ae1'/>
    <typedef-decl name='ph_depth_format' type-id='04e9a348' id='7b239874'/>
    <typedef-decl name='ph_event' type-id='e4b7bb52' id='27d0d24b'/>
    <typedef-decl name='ph_event_type' type-id='08246558' id='60433214'/>
    <typedef-decl name='ph_float_result' type-id='d6234f08' id='de00e87b'/>
    <typedef-decl name='ph_frame' type-id='96241db7' id='0bd84d22'/>
    <typedef-decl name='ph_frustum_planes' type-id='33952416' id='b938963d'/>
    <typedef-decl name='ph_frustum_planes_result' type-id='60d98702' id='6d5fa60f'/>
    <typedef-decl name='ph_gate_fit' type-id='a436b8ae' id='8ce3e46a'/>
    <typedef-decl name='ph_geometry' type-id='4330de4a' id='2159c10d'/>
    <typedef-decl name='ph_hit' type-id='8d4e3ff7' id='00b6cf86'/>
    <typedef-decl name='ph_hit_result' type-id='938b9fa1' id='acb53ef2'/>
    <typedef-decl name='ph_host' type-id='cac73850' id='f9094ccb'/>
    <typedef-decl name='ph_hsr_counters' type-id='32d04229' id='6c3a04a2'/>
    <typedef-decl name='ph_hsr_depth_formats' type-id='e4dc4f0e' id='3ae603df'/>
    <typedef-decl name='ph_hsr_functions' type-id='c1b59655' id='ba1794a0'/>
    <typedef-decl name='ph_hsr_quadrics' type-id='d748ccec' id='bd32678f'/>
    <typedef-decl name='ph_import_functions' type-id='24560e15' id='7378fe7e'/>
    <typedef-decl name='ph_import_images' type-id='c318b4fe' id='b04a1fbb'/>
    <typedef-decl name='ph_import_texture_uses' type-id='8659f988' id='f542ca81'/>
    <typedef-decl name='ph_job' type-id='8052541e' id='d5f80bf8'/>
    <typedef-decl name='ph_key' type-id='615ec31c' id='7087dc98'/>
    <typedef-decl name='ph_mat4' type-id='abf5fca8' id='32f94dcf'/>
    <typedef-decl name='ph_mat4_result' type-id='0585b834' id='83963a89'/>
    <typedef-decl name='ph_match' type-id='423127c6' id='e2a80bca'/>
    <typedef-decl name='ph_material' type-id='b5f5bdbb' id='240ee23c'/>
    <typedef-decl name='ph_model' type-id='75c49173' id='d5aa2266'/>
    <typedef-decl name='ph_origin' type-id='4d993e9f' id='7c29efe3'/>
    <typedef-decl name='ph_output_functions' type-id='838a2171' id='486d00ee'/>
    <typedef-decl name='ph_output_options' type-id='6f8154ee' id='29d6e745'/>
    <typedef-decl name='ph_physical_camera' type-id='c3c9c43b' id='05f001aa'/>
    <typedef-decl name='ph_pixel_rect' type-id='da504259' id='221fa20a'/>
    <typedef-decl name='ph_plane' type-id='277fc458' id='17747761'/>
    <typedef-decl name='ph_plane_result' type-id='aaaaa564' id='f64a65a3'/>
    <typedef-decl name='ph_plugin' type-id='b6de9861' id='9479faf6'/>
    <typedef-decl name='ph_plugin_kind' type-id='79d75a65' id='105476e1'/>
    <typedef-decl name='ph_quadric' type-id='cda8ae85' id='bc9cbed0'/>
    <typedef-decl name='ph_quadric_kind' type-id='e8c52dc7' id='f6a230cb'/>
    <typedef-decl name='ph_quat' type-id='52930425' id='2a07cdba'/>
    <typedef-decl name='ph_quat_result' type-id='3c6f8867' id='c4cc1a86'/>
    <typedef-decl name='ph_ray' type-id='1a697d1a' id='a6966703'/>
    <typedef-decl name='ph_ray_result' type-id='05882da6' id='e603824d'/>
    <typedef-decl name='ph_rect' type-id='499606f4' id='6412f6d3'/>
    <typedef-decl name='ph_rect_result' type-id='78d438a0' id='883cd7dd'/>
    <typedef-decl name='ph_rgba8' type-id='a28e3050' id='f4aeb469'/>
    <typedef-decl name='ph_screen' type-id='37b655ca' id='9d049d25'/>
    <typedef-decl name='ph_segment' type-id='5af6c87f' id='27d71e2a'/>
    <typedef-decl name='ph_segment_result' type-id='fce97839' id='29efa676'/>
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
    <typedef-decl name='ph_vec2' type-id='8ac0fc62' id='edd9cf31'/>
    <typedef-decl name='ph_vec2_result' type-id='2c1412be' id='963bdf33'/>
    <typedef-decl name='ph_vec3' type-id='8bc0fdf5' id='ecd9cd9e'/>
    <typedef-decl name='ph_vec3_result' type-id='19146837' id='c693aeba'/>
    <typedef-decl name='ph_vec4' type-id='84c0f2f0' id='efd9d257'/>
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
    <pointer-type-def type-id='3f1114ba' size-in-bits='64' id='50dae964'/>
    <pointer-type-def type-id='9ce38c03' size-in-bits='64' id='1162eb77'/>
    <pointer-type-def type-id='34e657a2' size-in-bits='64' id='75c94cc4'/>
    <pointer-type-def type-id='bf24a144' size-in-bits='64' id='66ef0386'/>
    <pointer-type-def type-id='e2ad7ea7' size-in-bits='64' id='b73ec5bb'/>
    <pointer-type-def type-id='144f4b77' size-in-bits='64' id='1db84873'/>
    <pointer-type-def type-id='cf40a3fb' size-in-bits='64' id='30084da7'/>
    <pointer-type-def type-id='b3efe91e' size-in-bits='64' id='8b7b6c48'/>
    <pointer-type-def type-id='3a674178' size-in-bits='64' id='cdfb5e0a'/>
    <pointer-type-def type-id='8b6bce45' size-in-bits='64' id='f6163e41'/>
    <pointer-type-def type-id='c894953d' size-in-bits='64' id='d8e6b335'/>
    <qualified-type-def type-id='c894953d' const='yes' id='4ab96a04'/>
    <pointer-type-def type-id='4ab96a04' size-in-bits='64' id='cfe2266a'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='a6c45d85' const='yes' id='73f3791e'/>
    <pointer-type-def type-id='73f3791e' size-in-bits='64' id='bc47ccdc'/>
    <qualified-type-def type-id='793a255e' const='yes' id='7b7406ce'/>
    <pointer-type-def type-id='7b7406ce' size-in-bits='64' id='3ba6d8ec'/>
    <qualified-type-def type-id='bcbb3ae1' const='yes' id='af318ab1'/>
    <pointer-type-def type-id='af318ab1' size-in-bits='64' id='65fd3201'/>
    <qualified-type-def type-id='0bd84d22' const='yes' id='32d9ec12'/>
    <pointer-type-def type-id='32d9ec12' size-in-bits='64' id='450edc28'/>
    <qualified-type-def type-id='2159c10d' const='yes' id='6279bf1d'/>
    <pointer-type-def type-id='6279bf1d' size-in-bits='64' id='3ca80395'/>
    <qualified-type-def type-id='f9094ccb' const='yes' id='b86a45bb'/>
    <pointer-type-def type-id='b86a45bb' size-in-bits='64' id='e04b8343'/>
    <qualified-type-def type-id='240ee23c' const='yes' id='3be4daac'/>
    <pointer-type-def type-id='3be4daac' size-in-bits='64' id='cf4400f2'/>
    <qualified-type-def type-id='d5aa2266' const='yes' id='bc390e76'/>
    <pointer-type-def type-id='bc390e76' size-in-bits='64' id='a9d19ad4'/>
    <pointer-type-def type-id='d9c2955c' size-in-bits='64' id='4f9f4c5e'/>
    <qualified-type-def type-id='29d6e745' const='yes' id='8ab1f655'/>
    <pointer-type-def type-id='8ab1f655' size-in-bits='64' id='d52709ed'/>
    <qualified-type-def type-id='bc9cbed0' const='yes' id='98a02580'/>
    <pointer-type-def type-id='98a02580' size-in-bits='64' id='ee1b4a9e'/>
    <qualified-type-def type-id='f4aeb469' const='yes' id='76fce3f9'/>
    <pointer-type-def type-id='76fce3f9' size-in-bits='64' id='231aa529'/>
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
    <qualified-type-def type-id='3c398c2c' const='yes' id='cd7b079c'/>
    <pointer-type-def type-id='cd7b079c' size-in-bits='64' id='2ead2382'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='2f66e40b' size-in-bits='64' id='027513fa'/>
    <pointer-type-def type-id='793a255e' size-in-bits='64' id='14a1ae33'/>
    <pointer-type-def type-id='9ca4e665' size-in-bits='64' id='46191a2c'/>
    <pointer-type-def type-id='5b717ec8' size-in-bits='64' id='c561ee4d'/>
    <pointer-type-def type-id='0f0b62ba' size-in-bits='64' id='849d7a95'/>
    <pointer-type-def type-id='839ecd18' size-in-bits='64' id='d0f8cb29'/>
    <pointer-type-def type-id='5f69a1de' size-in-bits='64' id='357c23a1'/>
    <pointer-type-def type-id='9937719f' size-in-bits='64' id='2e56029c'/>
    <pointer-type-def type-id='8082b98c' size-in-bits='64' id='6e23d95d'/>
    <pointer-type-def type-id='b455f119' size-in-bits='64' id='cf1ad274'/>
    <pointer-type-def type-id='bcbb3ae1' size-in-bits='64' id='ff0233b8'/>
    <pointer-type-def type-id='7b239874' size-in-bits='64' id='55643073'/>
    <pointer-type-def type-id='27d0d24b' size-in-bits='64' id='0cc751b0'/>
    <pointer-type-def type-id='60433214' size-in-bits='64' id='faffd717'/>
    <pointer-type-def type-id='de00e87b' size-in-bits='64' id='2b83544e'/>
    <pointer-type-def type-id='0bd84d22' size-in-bits='64' id='81528ecf'/>
    <pointer-type-def type-id='b938963d' size-in-bits='64' id='48e2e4fc'/>
    <pointer-type-def type-id='6d5fa60f' size-in-bits='64' id='38670a90'/>
    <pointer-type-def type-id='8ce3e46a' size-in-bits='64' id='7f224659'/>
    <pointer-type-def type-id='2159c10d' size-in-bits='64' id='633f7b58'/>
    <pointer-type-def type-id='00b6cf86' size-in-bits='64' id='986d649f'/>
    <pointer-type-def type-id='acb53ef2' size-in-bits='64' id='a5c36e79'/>
    <pointer-type-def type-id='f9094ccb' size-in-bits='64' id='dedaf136'/>
    <pointer-type-def type-id='6c3a04a2' size-in-bits='64' id='c61cca61'/>
    <pointer-type-def type-id='3ae603df' size-in-bits='64' id='5ae13ca4'/>
    <pointer-type-def type-id='ba1794a0' size-in-bits='64' id='bcf7ee05'/>
    <pointer-type-def type-id='bd32678f' size-in-bits='64' id='935146aa'/>
    <pointer-type-def type-id='7378fe7e' size-in-bits='64' id='83dee135'/>
    <pointer-type-def type-id='b04a1fbb' size-in-bits='64' id='79278c14'/>
    <pointer-type-def type-id='f542ca81' size-in-bits='64' id='35f13afe'/>
    <pointer-type-def type-id='7087dc98' size-in-bits='64' id='4472a06d'/>
    <pointer-type-def type-id='32f94dcf' size-in-bits='64' id='354d09de'/>
    <pointer-type-def type-id='83963a89' size-in-bits='64' id='73be2ea2'/>
    <pointer-type-def type-id='e2a80bca' size-in-bits='64' id='4d4eb3b7'/>
    <pointer-type-def type-id='240ee23c' size-in-bits='64' id='eb69d11b'/>
    <pointer-type-def type-id='d5aa2266' size-in-bits='64' id='502c30e3'/>
    <pointer-type-def type-id='7c29efe3' size-in-bits='64' id='6755e4b6'/>
    <pointer-type-def type-id='486d00ee' size-in-bits='64' id='0dcb80a9'/>
    <pointer-type-def type-id='29d6e745' size-in-bits='64' id='491f5e74'/>
    <pointer-type-def type-id='05f001aa' size-in-bits='64' id='f366051b'/>
    <pointer-type-def type-id='221fa20a' size-in-bits='64' id='98e31151'/>
    <pointer-type-def type-id='17747761' size-in-bits='64' id='098f682e'/>
    <pointer-type-def type-id='f64a65a3' size-in-bits='64' id='17ad31f2'/>
    <pointer-type-def type-id='9479faf6' size-in-bits='64' id='89042629'/>
    <pointer-type-def type-id='105476e1' size-in-bits='64' id='e771044a'/>
    <pointer-type-def type-id='bc9cbed0' size-in-bits='64' id='707e5c25'/>
    <pointer-type-def type-id='f6a230cb' size-in-bits='64' id='6f2f72d6'/>
    <pointer-type-def type-id='2a07cdba' size-in-bits='64' id='cf10a4e5'/>
    <pointer-type-def type-id='c4cc1a86' size-in-bits='64' id='8d51e8ef'/>
    <pointer-type-def type-id='a6966703' size-in-bits='64' id='6c99aa98'/>
    <pointer-type-def type-id='e603824d' size-in-bits='64' id='42eef43c'/>
    <pointer-type-def type-id='6412f6d3' size-in-bits='64' id='79b01042'/>
    <pointer-type-def type-id='883cd7dd' size-in-bits='64' id='57140616'/>
    <pointer-type-def type-id='f4aeb469' size-in-bits='64' id='c36255f6'/>
    <pointer-type-def type-id='9d049d25' size-in-bits='64' id='483682b8'/>
    <pointer-type-def type-id='27d71e2a' size-in-bits='64' id='13b27e27'/>
    <pointer-type-def type-id='29efa676' size-in-bits='64' id='b7937911'/>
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
    <pointer-type-def type-id='edd9cf31' size-in-bits='64' id='e08b3240'/>
    <pointer-type-def type-id='963bdf33' size-in-bits='64' id='6d655014'/>
    <pointer-type-def type-id='ecd9cd9e' size-in-bits='64' id='0a8db2f5'/>
    <pointer-type-def type-id='c693aeba' size-in-bits='64' id='898296ff'/>
    <pointer-type-def type-id='efd9d257' size-in-bits='64' id='007c5a16'/>
    <pointer-type-def type-id='3c398c2c' size-in-bits='64' id='0348963f'/>
    <pointer-type-def type-id='1e7b7c8c' size-in-bits='64' id='34ef97c5'/>
    <pointer-type-def type-id='183c8599' size-in-bits='64' id='32463600'/>
    <pointer-type-def type-id='299639c6' size-in-bits='64' id='8ec9a878'/>
    <pointer-type-def type-id='ed917d19' size-in-bits='64' id='00c8606d'/>
    <pointer-type-def type-id='d50aa9dd' size-in-bits='64' id='46f1d179'/>
    <pointer-type-def type-id='14ba5eda' size-in-bits='64' id='ed9b82ac'/>
    <pointer-type-def type-id='653e06bf' size-in-bits='64' id='c7cfb423'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='ba3564a5' size-in-bits='64' id='6c9ea929'/>
    <pointer-type-def type-id='a0e3a4c3' size-in-bits='64' id='ea463f1f'/>
    <pointer-type-def type-id='f8157681' size-in-bits='64' id='b90d9835'/>
    <pointer-type-def type-id='f6a2cfe6' size-in-bits='64' id='1b39caf8'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='7c5064e4' size-in-bits='64' id='8052541e'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='2978d83f' size-in-bits='64' id='6574ca3b'/>
    <pointer-type-def type-id='dbec3b2d' size-in-bits='64' id='37376d39'/>
    <pointer-type-def type-id='5dc75d34' size-in-bits='64' id='0eb2c12e'/>
    <pointer-type-def type-id='0d0c09c3' size-in-bits='64' id='8d648997'/>
    <pointer-type-def type-id='fc291bcc' size-in-bits='64' id='f348f3a6'/>
    <type-decl name='variadic parameter type' id='2c1145c5'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='type_ph_alpha_mode' type-id='027513fa' mangled-name='type_ph_alpha_mode' visibility='default' elf-symbol-id='type_ph_alpha_mode'/>
    <var-decl name='type_ph_box' type-id='14a1ae33' mangled-name='type_ph_box' visibility='default' elf-symbol-id='type_ph_box'/>
    <var-decl name='type_ph_button' type-id='46191a2c' mangled-name='type_ph_button' visibility='default' elf-symbol-id='type_ph_button'/>
    <var-decl name='type_ph_bytes' type-id='c561ee4d' mangled-name='type_ph_bytes' visibility='default' elf-symbol-id='type_ph_bytes'/>
    <var-decl name='type_ph_camera' type-id='849d7a95' mangled-name='type_ph_camera' visibility='default' elf-symbol-id='type_ph_camera'/>
    <var-decl name='type_ph_channel' type-id='d0f8cb29' mangled-name='type_ph_channel' visibility='default' elf-symbol-id='type_ph_channel'/>
    <var-decl name='type_ph_convention' type-id='357c23a1' mangled-name='type_ph_convention' visibility='default' elf-symbol-id='type_ph_convention'/>
    <var-decl name='type_ph_counter' type-id='2e56029c' mangled-name='type_ph_counter' visibility='default' elf-symbol-id='type_ph_counter'/>
    <var-decl name='type_ph_cpu_level' type-id='6e23d95d' mangled-name='type_ph_cpu_level' visibility='default' elf-symbol-id='type_ph_cpu_level'/>
    <var-decl name='type_ph_cull' type-id='cf1ad274' mangled-name='type_ph_cull' visibility='default' elf-symbol-id='type_ph_cull'/>
    <var-decl name='type_ph_depth_buffer' type-id='ff0233b8' mangled-name='type_ph_depth_buffer' visibility='default' elf-symbol-id='type_ph_depth_buffer'/>
    <var-decl name='type_ph_depth_format' type-id='55643073' mangled-name='type_ph_depth_format' visibility='default' elf-symbol-id='type_ph_depth_format'/>
    <var-decl name='type_ph_event' type-id='0cc751b0' mangled-name='type_ph_event' visibility='default' elf-symbol-id='type_ph_event'/>
    <var-decl name='type_ph_event_type' type-id='faffd717' mangled-name='type_ph_event_type' visibility='default' elf-symbol-id='type_ph_event_type'/>
    <var-decl name='type_ph_float_result' type-id='2b83544e' mangled-name='type_ph_float_result' visibility='default' elf-symbol-id='type_ph_float_result'/>
    <var-decl name='type_ph_frame' type-id='81528ecf' mangled-name='type_ph_frame' visibility='default' elf-symbol-id='type_ph_frame'/>
    <var-decl name='type_ph_frustum_planes' type-id='48e2e4fc' mangled-name='type_ph_frustum_planes' visibility='default' elf-symbol-id='type_ph_frustum_planes'/>
    <var-decl name='type_ph_frustum_planes_result' type-id='38670a90' mangled-name='type_ph_frustum_planes_result' visibility='default' elf-symbol-id='type_ph_frustum_planes_result'/>
    <var-decl name='type_ph_gate_fit' type-id='7f224659' mangled-name='type_ph_gate_fit' visibility='default' elf-symbol-id='type_ph_gate_fit'/>
    <var-decl name='type_ph_geometry' type-id='633f7b58' mangled-name='type_ph_geometry' visibility='default' elf-symbol-id='type_ph_geometry'/>
    <var-decl name='type_ph_hit' type-id='986d649f' mangled-name='type_ph_hit' visibility='default' elf-symbol-id='type_ph_hit'/>
    <var-decl name='type_ph_hit_result' type-id='a5c36e79' mangled-name='type_ph_hit_result' visibility='default' elf-symbol-id='type_ph_hit_result'/>
    <var-decl name='type_ph_host' type-id='dedaf136' mangled-name='type_ph_host' visibility='default' elf-symbol-id='type_ph_host'/>
    <var-decl name='type_ph_hsr_counters' type-id='c61cca61' mangled-name='type_ph_hsr_counters' visibility='default' elf-symbol-id='type_ph_hsr_counters'/>
    <var-decl name='type_ph_hsr_depth_formats' type-id='5ae13ca4' mangled-name='type_ph_hsr_depth_formats' visibility='default' elf-symbol-id='type_ph_hsr_depth_formats'/>
    <var-decl name='type_ph_hsr_functions' type-id='bcf7ee05' mangled-name='type_ph_hsr_functions' visibility='default' elf-symbol-id='type_ph_hsr_functions'/>
    <var-decl name='type_ph_hsr_quadrics' type-id='935146aa' mangled-name='type_ph_hsr_quadrics' visibility='default' elf-symbol-id='type_ph_hsr_quadrics'/>
    <var-decl name='type_ph_import_functions' type-id='83dee135' mangled-name='type_ph_import_functions' visibility='default' elf-symbol-id='type_ph_import_functions'/>
    <var-decl name='type_ph_import_images' type-id='79278c14' mangled-name='type_ph_import_images' visibility='default' elf-symbol-id='type_ph_import_images'/>
    <var-decl name='type_ph_import_texture_uses' type-id='35f13afe' mangled-name='type_ph_import_texture_uses' visibility='default' elf-symbol-id='type_ph_import_texture_uses'/>
    <var-decl name='type_ph_key' type-id='4472a06d' mangled-name='type_ph_key' visibility='default' elf-symbol-id='type_ph_key'/>
    <var-decl name='type_ph_mat4' type-id='354d09de' mangled-name='type_ph_mat4' visibility='default' elf-symbol-id='type_ph_mat4'/>
    <var-decl name='type_ph_mat4_result' type-id='73be2ea2' mangled-name='type_ph_mat4_result' visibility='default' elf-symbol-id='type_ph_mat4_result'/>
    <var-decl name='type_ph_match' type-id='4d4eb3b7' mangled-name='type_ph_match' visibility='default' elf-symbol-id='type_ph_match'/>
    <var-decl name='type_ph_material' type-id='eb69d11b' mangled-name='type_ph_material' visibility='default' elf-symbol-id='type_ph_material'/>
    <var-decl name='type_ph_model' type-id='502c30e3' mangled-name='type_ph_model' visibility='default' elf-symbol-id='type_ph_model'/>
    <var-decl name='type_ph_origin' type-id='6755e4b6' mangled-name='type_ph_origin' visibility='default' elf-symbol-id='type_ph_origin'/>
    <var-decl name='type_ph_output_functions' type-id='0dcb80a9' mangled-name='type_ph_output_functions' visibility='default' elf-symbol-id='type_ph_output_functions'/>
    <var-decl name='type_ph_output_options' type-id='491f5e74' mangled-name='type_ph_output_options' visibility='default' elf-symbol-id='type_ph_output_options'/>
    <var-decl name='type_ph_physical_camera' type-id='f366051b' mangled-name='type_ph_physical_camera' visibility='default' elf-symbol-id='type_ph_physical_camera'/>
    <var-decl name='type_ph_pixel_rect' type-id='98e31151' mangled-name='type_ph_pixel_rect' visibility='default' elf-symbol-id='type_ph_pixel_rect'/>
    <var-decl name='type_ph_plane' type-id='098f682e' mangled-name='type_ph_plane' visibility='default' elf-symbol-id='type_ph_plane'/>
    <var-decl name='type_ph_plane_result' type-id='17ad31f2' mangled-name='type_ph_plane_result' visibility='default' elf-symbol-id='type_ph_plane_result'/>
    <var-decl name='type_ph_plugin' type-id='89042629' mangled-name='type_ph_plugin' visibility='default' elf-symbol-id='type_ph_plugin'/>
    <var-decl name='type_ph_plugin_kind' type-id='e771044a' mangled-name='type_ph_plugin_kind' visibility='default' elf-symbol-id='type_ph_plugin_kind'/>
    <var-decl name='type_ph_quadric' type-id='707e5c25' mangled-name='type_ph_quadric' visibility='default' elf-symbol-id='type_ph_quadric'/>
    <var-decl name='type_ph_quadric_kind' type-id='6f2f72d6' mangled-name='type_ph_quadric_kind' visibility='default' elf-symbol-id='type_ph_quadric_kind'/>
    <var-decl name='type_ph_quat' type-id='cf10a4e5' mangled-name='type_ph_quat' visibility='default' elf-symbol-id='type_ph_quat'/>
    <var-decl name='type_ph_quat_result' type-id='8d51e8ef' mangled-name='type_ph_quat_result' visibility='default' elf-symbol-id='type_ph_quat_result'/>
    <var-decl name='type_ph_ray' type-id='6c99aa98' mangled-name='type_ph_ray' visibility='default' elf-symbol-id='type_ph_ray'/>
    <var-decl name='type_ph_ray_result' type-id='42eef43c' mangled-name='type_ph_ray_result' visibility='default' elf-symbol-id='type_ph_ray_result'/>
    <var-decl name='type_ph_rect' type-id='79b01042' mangled-name='type_ph_rect' visibility='default' elf-symbol-id='type_ph_rect'/>
    <var-decl name='type_ph_rect_result' type-id='57140616' mangled-name='type_ph_rect_result' visibility='default' elf-symbol-id='type_ph_rect_result'/>
    <var-decl name='type_ph_rgba8' type-id='c36255f6' mangled-name='type_ph_rgba8' visibility='default' elf-symbol-id='type_ph_rgba8'/>
    <var-decl name='type_ph_screen' type-id='483682b8' mangled-name='type_ph_screen' visibility='default' elf-symbol-id='type_ph_screen'/>
    <var-decl name='type_ph_segment' type-id='13b27e27' mangled-name='type_ph_segment' visibility='default' elf-symbol-id='type_ph_segment'/>
    <var-decl name='type_ph_segment_result' type-id='b7937911' mangled-name='type_ph_segment_result' visibility='default' elf-symbol-id='type_ph_segment_result'/>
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
    <var-decl name='type_ph_vec2' type-id='e08b3240' mangled-name='type_ph_vec2' visibility='default' elf-symbol-id='type_ph_vec2'/>
    <var-decl name='type_ph_vec2_result' type-id='6d655014' mangled-name='type_ph_vec2_result' visibility='default' elf-symbol-id='type_ph_vec2_result'/>
    <var-decl name='type_ph_vec3' type-id='0a8db2f5' mangled-name='type_ph_vec3' visibility='default' elf-symbol-id='type_ph_vec3'/>
    <var-decl name='type_ph_vec3_result' type-id='898296ff' mangled-name='type_ph_vec3_result' visibility='default' elf-symbol-id='type_ph_vec3_result'/>
    <var-decl name='type_ph_vec4' type-id='007c5a16' mangled-name='type_ph_vec4' visibility='default' elf-symbol-id='type_ph_vec4'/>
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
    <function-type size-in-bits='64' id='cf40a3fb'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='2ead2382'/>
      <parameter type-id='e7385055'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='b3efe91e'>
      <parameter type-id='1509e362'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='c561ee4d'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='8b6bce45'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='0cc751b0'/>
      <return type-id='c894953d'/>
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
    <function-type size-in-bits='64' id='d9c2955c'>
      <parameter type-id='e04b8343'/>
      <parameter type-id='1509e362'/>
      <return type-id='a9d19ad4'/>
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
    <function-type size-in-bits='64' id='f6a2cfe6'>
      <parameter type-id='e7385055'/>
      <parameter type-id='70d9dae5'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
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
