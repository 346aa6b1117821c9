/* ABI version 1, as plugins that are already built know it. If this fails, add an extension instead.
 * The offsets are those of 64-bit machines. */
#include <criterion/criterion.h>
#include <pinhole/plugin.h>

typedef struct {
  const char *name;
  size_t found, pinned;
} pin;

#define SIZE(type, bytes) {#type, sizeof(type), bytes}
#define AT(type, field, offset) {#type "." #field, offsetof(type, field), offset}
#define IS(name, number) {#name, name, number}

static void expect_pinned(const pin *pins, size_t count) {
  for (const pin *each = pins; each < pins + count; each++)
    cr_expect_eq(each->found, each->pinned, "%s is %zu, not %zu", each->name, each->found,
                 each->pinned);
}

// clang-format off
static const pin LAYOUT[] = {
    SIZE(ph_plugin, 48), AT(ph_plugin, abi, 0), AT(ph_plugin, size, 4), AT(ph_plugin, kind, 8),
    AT(ph_plugin, name, 16), AT(ph_plugin, summary, 24), AT(ph_plugin, functions, 32),
    AT(ph_plugin, extension, 40),
    SIZE(ph_rgba8, 4), AT(ph_rgba8, r, 0), AT(ph_rgba8, g, 1), AT(ph_rgba8, b, 2),
    AT(ph_rgba8, a, 3),
    SIZE(ph_triangle, 12), AT(ph_triangle, a, 0), AT(ph_triangle, b, 4), AT(ph_triangle, c, 8),
    SIZE(ph_geometry, 40), AT(ph_geometry, positions, 0), AT(ph_geometry, triangles, 8),
    AT(ph_geometry, triangle_parts, 16), AT(ph_geometry, position_count, 24),
    AT(ph_geometry, triangle_count, 28), AT(ph_geometry, part_count, 32),
    SIZE(ph_pixel_rect, 16), AT(ph_pixel_rect, x, 0), AT(ph_pixel_rect, y, 4),
    AT(ph_pixel_rect, width, 8), AT(ph_pixel_rect, height, 12),
    SIZE(ph_view, 168), AT(ph_view, clip_from_world, 0), AT(ph_view, world_from_clip, 64),
    AT(ph_view, width, 128), AT(ph_view, height, 132), AT(ph_view, region, 136),
    AT(ph_view, cull, 152), AT(ph_view, hidden_parts, 160),
    SIZE(ph_tile, 40), AT(ph_tile, rect, 0), AT(ph_tile, stride, 16), AT(ph_tile, ids, 24),
    AT(ph_tile, depths, 32),
    SIZE(ph_hsr_functions, 24), AT(ph_hsr_functions, prepare, 0), AT(ph_hsr_functions, render, 8),
    AT(ph_hsr_functions, release, 16),
    SIZE(ph_counter, 16), AT(ph_counter, name, 0), AT(ph_counter, value, 8),
    SIZE(ph_hsr_counters, 8), AT(ph_hsr_counters, read, 0),
    SIZE(ph_quadric, 136), AT(ph_quadric, kind, 0), AT(ph_quadric, part, 4),
    AT(ph_quadric, world_from_shape, 8), AT(ph_quadric, shape_from_world, 72),
    SIZE(ph_hsr_quadrics, 8), AT(ph_hsr_quadrics, prepare, 0),
    SIZE(ph_depth_buffer, 12), AT(ph_depth_buffer, format, 0), AT(ph_depth_buffer, z_near, 4),
    AT(ph_depth_buffer, z_far, 8),
    SIZE(ph_hsr_depth_formats, 8), AT(ph_hsr_depth_formats, render, 0),
    SIZE(ph_bytes, 16), AT(ph_bytes, data, 0), AT(ph_bytes, size, 8),
    SIZE(ph_material, 32), AT(ph_material, color, 0), AT(ph_material, opacity, 12),
    AT(ph_material, texture, 16),
    SIZE(ph_model, 144), AT(ph_model, origin, 0), AT(ph_model, scale, 24), AT(ph_model, up, 32),
    AT(ph_model, positions, 48), AT(ph_model, colors, 56), AT(ph_model, normals, 64),
    AT(ph_model, texcoords, 72), AT(ph_model, materials, 80), AT(ph_model, position_count, 88),
    AT(ph_model, normal_count, 92), AT(ph_model, texcoord_count, 96),
    AT(ph_model, material_count, 100), AT(ph_model, triangle_count, 104),
    AT(ph_model, triangles, 112), AT(ph_model, normal_indices, 120),
    AT(ph_model, texcoord_indices, 128), AT(ph_model, triangle_materials, 136),
    SIZE(ph_import_functions, 24), AT(ph_import_functions, probe, 0),
    AT(ph_import_functions, read, 8), AT(ph_import_functions, release, 16),
    SIZE(ph_texture_use, 24), AT(ph_texture_use, name, 0), AT(ph_texture_use, alpha_mode, 8),
    AT(ph_texture_use, alpha_cutoff, 12), AT(ph_texture_use, wrap_u, 16),
    AT(ph_texture_use, wrap_v, 20),
    SIZE(ph_import_texture_uses, 8), AT(ph_import_texture_uses, of_material, 0),
    SIZE(ph_import_images, 24), AT(ph_import_images, probe, 0), AT(ph_import_images, measure, 8),
    AT(ph_import_images, decode, 16),
    SIZE(ph_import_float_images, 16), AT(ph_import_float_images, decode, 8),
    SIZE(ph_map, 64), AT(ph_map, name, 16), AT(ph_map, wrap_u, 24), AT(ph_map, texcoord_set, 32),
    AT(ph_map, nearest, 36), AT(ph_map, transform, 40),
    SIZE(ph_full_material, 768), AT(ph_full_material, metallic, 4),
    AT(ph_full_material, specular, 12), AT(ph_full_material, emissive, 28),
    AT(ph_full_material, transmission, 48), AT(ph_full_material, alpha_mode, 52),
    AT(ph_full_material, single_sided, 61), AT(ph_full_material, maps, 64),
    SIZE(ph_vertex_extras, 16), AT(ph_vertex_extras, tangents, 8),
    SIZE(ph_import_materials, 16), AT(ph_import_materials, vertex_extras, 8),
    SIZE(ph_output_options, 40), AT(ph_output_options, path, 0), AT(ph_output_options, width, 8),
    AT(ph_output_options, height, 12), AT(ph_output_options, frame_count, 16),
    AT(ph_output_options, channel, 20), AT(ph_output_options, transparent, 24),
    AT(ph_output_options, settings, 32),
    SIZE(ph_surface, 16), AT(ph_surface, width, 0), AT(ph_surface, height, 4),
    AT(ph_surface, pixel_aspect, 8), AT(ph_surface, interactive, 12), AT(ph_surface, busy, 13),
    AT(ph_surface, wants_linear, 14), AT(ph_surface, wants_distances, 15),
    SIZE(ph_frame, 48), AT(ph_frame, width, 0), AT(ph_frame, height, 4), AT(ph_frame, pixels, 8),
    AT(ph_frame, linear, 16), AT(ph_frame, distances, 24), AT(ph_frame, status, 32),
    AT(ph_frame, overlay, 40),
    SIZE(ph_event, 24), AT(ph_event, type, 0), AT(ph_event, code, 4), AT(ph_event, shift, 8),
    AT(ph_event, x, 12), AT(ph_event, y, 16), AT(ph_event, steps, 20),
    SIZE(ph_watch, 8), AT(ph_watch, fd, 0), AT(ph_watch, readable, 4), AT(ph_watch, writable, 5),
    SIZE(ph_output_functions, 72), AT(ph_output_functions, open, 0),
    AT(ph_output_functions, surface, 8), AT(ph_output_functions, present, 16),
    AT(ph_output_functions, close, 24), AT(ph_output_functions, watch, 32),
    AT(ph_output_functions, next_event, 40), AT(ph_output_functions, suspend, 48),
    AT(ph_output_functions, resume, 56), AT(ph_output_functions, rescue, 64),
    SIZE(ph_host, 48), AT(ph_host, thread_count, 0), AT(ph_host, cpu_level, 4),
    AT(ph_host, parallel_for, 8), AT(ph_host, progress, 16), AT(ph_host, fail, 24),
    AT(ph_host, warn, 32), AT(ph_host, extension, 40),
    SIZE(ph_tile_sink, 8), AT(ph_tile_sink, put, 0),
    SIZE(ph_source, 40), AT(ph_source, name, 0), AT(ph_source, suffix, 8), AT(ph_source, bytes, 16),
    AT(ph_source, read_beside, 32),
};

static const pin NUMBERS[] = {
    IS(PH_PLUGIN_ABI, 1), IS(PH_NO_HIT, 0xffffffff), IS(PH_NO_INDEX, 0xffffffff),
    IS(PH_PLUGIN_HSR, 1), IS(PH_PLUGIN_OUTPUT, 2), IS(PH_PLUGIN_IMPORT, 3),
    IS(PH_CPU_BASELINE, 0), IS(PH_CPU_AVX2, 1), IS(PH_CPU_AVX512, 2),
    IS(PH_MESSAGE_SIZE, 1024),
    IS(PH_MAX_IMAGE_SIDE, 16384), IS(PH_MAX_TRIANGLES, 1 << 28),
    IS(PH_CULL_NONE, 0), IS(PH_CULL_BACK, 1), IS(PH_CULL_FRONT, 2),
    IS(PH_QUADRIC_SPHERE, 0), IS(PH_QUADRIC_CYLINDER, 1),
    IS(PH_DEPTH_REVERSED, 0), IS(PH_DEPTH_FLOAT, 1), IS(PH_DEPTH_UNORM16, 2),
    IS(PH_DEPTH_UNORM24, 3), IS(PH_DEPTH_LOG, 4),
    IS(PH_MATCH_NONE, 0), IS(PH_MATCH_SUFFIX, 1), IS(PH_MATCH_CONTENT, 2),
    IS(PH_ALPHA_BLEND, 0), IS(PH_ALPHA_OPAQUE, 1), IS(PH_ALPHA_MASK, 2),
    IS(PH_WRAP_REPEAT, 0), IS(PH_WRAP_CLAMP, 1), IS(PH_WRAP_MIRROR, 2),
    IS(PH_CHANNEL_COLOR, 0), IS(PH_CHANNEL_DEPTH, 1), IS(PH_CHANNEL_ID, 2),
    IS(PH_EVENT_KEY, 1), IS(PH_EVENT_PRESS, 2), IS(PH_EVENT_DRAG, 3), IS(PH_EVENT_RELEASE, 4),
    IS(PH_EVENT_WHEEL, 5), IS(PH_EVENT_REDRAW, 6), IS(PH_EVENT_QUIT, 7),
    IS(PH_KEY_LEFT, 0x110000), IS(PH_KEY_RIGHT, 0x110001), IS(PH_KEY_UP, 0x110002),
    IS(PH_KEY_DOWN, 0x110003),
    IS(PH_BUTTON_LEFT, 0), IS(PH_BUTTON_MIDDLE, 1), IS(PH_BUTTON_RIGHT, 2),
};
// clang-format on

Test(abi, structs_keep_their_layout) {
  if (sizeof(void *) != 8) cr_skip_test("not a 64-bit machine");
  expect_pinned(LAYOUT, sizeof LAYOUT / sizeof *LAYOUT);
}

Test(abi, constants_keep_their_values) { expect_pinned(NUMBERS, sizeof NUMBERS / sizeof *NUMBERS); }
