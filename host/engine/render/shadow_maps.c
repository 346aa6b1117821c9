#include "engine/render/shadow_maps.h"

enum { SMALLEST_SIDE = 512, LARGEST_SIDE = 4096 };

/* A point light that is at least this many radii from the casters' centre sees them in one view. */
static const float CLEAR_OF_CASTERS = 1.3F;
/* The views overlap the casters, and each other, by more than the filter reaches. */
static const float MARGIN = 1.04F;

/* A vast floor would leave no texels for what stands on it, and seldom shadows anything. */
static bounding_sphere sphere_around_casters(const world *w, hidden_set hidden) {
  ph_vec3 low = {INFINITY, INFINITY, INFINITY}, high = ph_vec3_negate(low);
  bool are_all_framed = true;
  for (uint32_t i = 0; i < w->object_count; i++) {
    const world_object *object = &w->objects[i];
    if (hidden.objects[i] || (!object->described.framed && is_planar(object))) continue;
    grow_box(&low, &high, object->low);
    grow_box(&low, &high, object->high);
    are_all_framed &= object->described.framed;
  }
  bounding_sphere around = {ph_vec3_scale(ph_vec3_add(low, high), 0.5F),
                            ph_vec3_distance(low, high) / 2};
  return are_all_framed && !(around.radius < w->framed.radius) ? w->framed : around;
}

static bool is_among(ph_vec4 place, bounding_sphere casters) {
  return place.w != 0 &&
         ph_vec3_distance(xyz(place), casters.centre) < CLEAR_OF_CASTERS * casters.radius;
}

/* The way that one face looks, and what it sees. Returns half its width, at a distance of 1 if it
 * is a perspective. */
static float aim_face(ph_vec4 place, bounding_sphere casters, uint32_t face, ph_vec3 *forward,
                      ph_mat4_result *clip_from_view) {
  static const ph_vec3 AXES[MAX_SHADOW_FACES] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                                 {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
  const float reach = MARGIN * casters.radius,
              distance = ph_vec3_distance(xyz(place), casters.centre);
  if (place.w == 0) {
    *forward = ph_vec3_negate(xyz(place));
    *clip_from_view = ph_ortho(-reach, reach, -reach, reach, -reach, reach, ph_hsr_convention());
    return reach;
  }
  bool is_cube = is_among(place, casters);
  float half = is_cube ? MARGIN : reach / sqrtf(distance * distance - reach * reach);
  float z_near = is_cube ? 1e-3F * reach : distance - reach;
  *forward = is_cube ? AXES[face] : unit(ph_vec3_sub(casters.centre, xyz(place)));
  *clip_from_view =
      ph_perspective(2 * atanf(half), 1, z_near, distance + reach, ph_hsr_convention());
  return half;
}

typedef struct {
  float *depths;
  uint32_t side;
} map_face;

static void keep_depths(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const map_face *face = context;
  const ph_pixel_rect rect = tile->rect;
  for (size_t row = 0; row < rect.height; row++) {
    float *to = face->depths + (rect.y + row) * face->side + rect.x;
    for (size_t i = 0, at = row * tile->stride; i < rect.width; i++, at++)
      to[i] = tile->ids && tile->ids[at] != PH_NO_HIT ? tile->depths[at] : -1;
  }
}

/* A light that gives no usable view is left with no map. */
static bool draw_map(const render_context *context, visibility_query *query,
                     bounding_sphere casters, light *source, float *depths) {
  shadow_map *map = &source->shadow;
  const float side = (float)map->side;
  for (uint32_t face = 0; face < map->face_count; face++) {
    ph_vec3 forward, eye = source->place.w == 0 ? casters.centre : xyz(source->place);
    ph_mat4_result lens;
    map->texel_size = 2 * aim_face(source->place, casters, face, &forward, &lens) / side;
    ph_mat4 turn = ph_rotation_between(forward, (ph_vec3){0, 0, -1}).value;
    ph_mat4 view_from_world = ph_mat4_mul(turn, ph_mat4_translate(ph_vec3_negate(eye)));
    ph_mat4_result view_from_clip = ph_mat4_inverse(lens.value);
    if (lens.status != PH_OK || view_from_clip.status != PH_OK) return true;
    query->view =
        (ph_view){.clip_from_world = ph_mat4_mul(lens.value, view_from_world),
                  .world_from_clip = ph_mat4_mul(ph_mat4_inverse_affine(view_from_world).value,
                                                 view_from_clip.value),
                  .width = map->side,
                  .height = map->side,
                  .region = {0, 0, map->side, map->side}};
    ph_mat4 texel_from_clip =
        ph_mat4_mul(ph_mat4_translate((ph_vec3){(side - 1) / 2, (side - 1) / 2, 0}),
                    ph_mat4_scale((ph_vec3){side / 2, side / 2, 1}));
    map->texel_from_world[face] = ph_mat4_mul(texel_from_clip, query->view.clip_from_world);
    map_face kept = {depths + (size_t)face * map->side * map->side, map->side};
    if (!visibility_visit(context, query, false, keep_depths, &kept)) return false;
  }
  map->depths = depths;
  return true;
}

static size_t texels_of(const shadow_map *map) {
  return (size_t)map->face_count * map->side * map->side;
}

bool draw_shadow_maps(view_setup *setup) {
  const render_context *context = &setup->context;
  visibility_query query = {.pattern = sample_pattern(1),
                            .memory = &context->memory->levels[1],
                            .needs_depths = true,
                            .sees_translucent = true,
                            .both_sides = true};
  if (!hidden_set_open(&query.hidden, context, query.memory)) return false;
  choose_casters(setup, query.hidden);
  const bounding_sphere casters = sphere_around_casters(context->subject, query.hidden);
  const ph_pixel_rect viewport = setup->camera->viewport;
  const uint32_t side = clamped(greater(viewport.width, viewport.height), (uint32_t)SMALLEST_SIDE,
                                (uint32_t)LARGEST_SIDE);

  light *lights = setup->lit_by.lights, *end = lights + setup->lit_by.light_count;
  size_t total = 0;
  for (light *source = lights; source < end; source++) {
    if (!source->casts_shadows) continue;
    source->shadow = is_among(source->place, casters)
                         ? (shadow_map){.side = greater(side / 2, (uint32_t)SMALLEST_SIDE),
                                        .face_count = MAX_SHADOW_FACES}
                         : (shadow_map){.side = side, .face_count = 1};
    total += texels_of(&source->shadow);
  }
  float *depths = reserve(context, &context->memory->shadow_maps, total, sizeof *depths);
  for (light *source = lights; depths && source < end; depths += texels_of(&source++->shadow))
    if (source->casts_shadows && !draw_map(context, &query, casters, source, depths)) return false;
  return depths != nullptr;
}
