/* The stages that a batch goes through, chosen by what its material has. */
#include "engine/shade/batch.h"

/* What is left of a colour under a line. */
#define MESH_INK 0.1F
#define DARK_SQUARE 0.3F

static surface_needs needs_of(const batch *b) {
  const shader *s = b->shading;
  const material *paint = b->paint;
  if (b->is_clear_ground) return (surface_needs){0};
  surface_needs needs = {.normal = b->is_lit || s->output == SHOW_NORMAL,
                         .colors = !b->shape && s->subject->colors && s->output != SHOW_NORMAL,
                         .texcoords = {paint->checker > 0}};
  needs.tangents = needs.normal && !b->shape && paint->maps[MAP_NORMAL];
  for (int slot = 0; slot < MAP_COUNT; slot++)
    if (paint->maps[slot]) needs.texcoords[paint->maps[slot]->texcoord_set] = true;
  const bool is_mapped = needs.texcoords[0] || needs.texcoords[1];
  needs.gradients = s->output != SHOW_ALPHA && (is_mapped || s->draws_mesh);
  for (uint32_t i = 0; b->is_lit && i < s->lit_by->light_count; i++)
    needs.position |= s->lit_by->lights[i].place.w != 0 || s->lit_by->lights[i].shadow.depths;
  needs.weights = is_mapped || needs.gradients || needs.position || needs.colors;
  return needs;
}

void KERNEL(choose_material)(batch *b, uint32_t id) {
  const shader *s = b->shading;
  const world *w = s->subject;
  const uint32_t object = object_of_id(w, id);
  b->shape = id < w->triangle_count ? nullptr : &w->quadrics[id - w->triangle_count];
  /* A quadric takes its material from one of the triangles that it stands in for. */
  b->paint = material_of(w, b->shape ? w->objects[object].first_triangle : id);
  b->plane = nullptr;
  for (uint32_t i = 0; i < s->plane_count && is_planar(&w->objects[object]); i++)
    if (s->planes[i].object == object) b->plane = &s->planes[i];
  b->is_lit = s->output == SHOW_COLOR && b->paint->shading != SHADING_UNLIT && b->paint->glow < 1;
  b->is_clear_ground = s->output == SHOW_COLOR && object == s->clear_ground;
  b->needs = needs_of(b);
}

/* The mean over a pixel of a wave that is 1 from 0 to 1 and -1 from 1 to 2. */
LANE_FUNCTION floats square_wave(floats at, floats across, floats down) {
  floats half_width =
      floats_max(0.5F * floats_max(floats_abs(across), floats_abs(down)), floats_of(1e-4F));
  floats phase = at * 0.5F - 0.2499F; /* A coordinate of just 0, as where a mesh has none, is 1. */
  floats to_edge = 0.5F - 2 * floats_abs(phase - floats_floor(phase + 0.5F));
  floats limit = saturated(2 - 2 * half_width); /* It fades out as a pixel comes to span both. */
  return floats_min(floats_max(to_edge / half_width, -limit), limit);
}

STAGE void apply_checker(batch *b) {
  const float count = b->paint->checker;
  EACH_GROUP(g, b) {
    const coordinate_lanes *at = &g->texcoords[0];
    floats light = square_wave(at->u * count, at->u_across * count, at->u_down * count) *
                   square_wave(at->v * count, at->v_across * count, at->v_down * count);
    g->base.rgb = scaled(g->base.rgb, mixed(floats_of(1), floats_of(DARK_SQUARE), (1 - light) / 2));
  }
}

static void find_base_color(batch *b) {
  const bool has_gradients = b->needs.gradients;
  const material *paint = b->paint;
  const lanes3 color = spread(paint->color);
  if (paint->maps[MAP_COLOR]) {
    KERNEL(sample_map)(b, paint->maps[MAP_COLOR], has_gradients);
    EACH_GROUP(g, b) g->base = (color_lanes){product(color, g->texel.rgb), g->texel.alpha};
  } else {
    EACH_GROUP(g, b) g->base = (color_lanes){color, floats_of(1)};
  }
  if (b->needs.colors) KERNEL(apply_vertex_colors)(b);
  if (paint->checker > 0 && has_gradients) apply_checker(b);
}

LANE_FUNCTION floats alpha_of(const material *paint, floats alpha) {
  if (paint->alpha_mode == PH_ALPHA_OPAQUE) return floats_of(paint->opacity);
  if (paint->alpha_mode == PH_ALPHA_BLEND) return saturated(alpha) * paint->opacity;
  return kept_where(alpha >= paint->alpha_cutoff, floats_of(paint->opacity));
}

/* Wu's line (1991) along the edge where a weight is 0. It fades as the triangle gets too narrow to
 * leave any surface between its lines. */
LANE_FUNCTION floats edge_ink(floats weight, floats across, floats down, floats right,
                              floats below) {
  floats height = 1 / (floats_max(floats_abs(across), floats_abs(down)) + 1e-12F);
  floats distance = floats_abs(weight - across * right - down * below) * height;
  return saturated(1 - distance) * floats_sqrt(saturated((height - 1) / 24));
}

STAGE void draw_mesh(batch *b) {
  EACH_GROUP(g, b) {
    const coordinate_lanes *w = &g->weights;
    /* Measured from the pixel's centre, so that the triangles on both sides draw the same line. */
    floats right = g->x - floats_from_ints(g->pixel & UINT16_MAX);
    floats below = g->y - floats_from_ints(g->pixel >> 16);
    floats ink = floats_max(floats_max(edge_ink(w->u, w->u_across, w->u_down, right, below),
                                       edge_ink(w->v, w->v_across, w->v_down, right, below)),
                            edge_ink(1 - w->u - w->v, -w->u_across - w->v_across,
                                     -w->u_down - w->v_down, right, below));
    /* On a black surface the lines are grey. */
    floats grey = saturated(0.2F - 5 * luminance(g->base.rgb));
    g->color.rgb =
        mixed3(g->color.rgb,
               plus(scaled(g->color.rgb, floats_of(MESH_INK)), (lanes3){grey, grey, grey}), ink);
  }
}

/* No real black reflects nothing, and one that did would show no shape. */
STAGE void lift_black(batch *b) {
  const floats least = floats_of(b->shading->lit_by->least_albedo);
  EACH_GROUP(g, b) {
    floats largest = floats_max(g->base.rgb.x, floats_max(g->base.rgb.y, g->base.rgb.z));
    floats lift = floats_max(least - largest, floats_of(0));
    g->base.rgb = plus(g->base.rgb, (lanes3){lift, lift, lift});
  }
}

static void find_color(batch *b) {
  const float glow = b->paint->glow;
  if (!b->is_lit) {
    const floats gain = floats_of(glow > 1 ? glow : 1);
    EACH_GROUP(g, b) g->color.rgb = scaled(g->base.rgb, gain);
    return;
  }
  if (b->shading->lit_by->least_albedo > 0) lift_black(b);
  (b->paint->shading == SHADING_PBR ? KERNEL(light_pbr) : KERNEL(light_classic))(b);
  if (glow > 0)
    EACH_GROUP(g, b) g->color.rgb = mixed3(g->color.rgb, g->base.rgb, floats_of(glow));
}

static void show_surface(batch *b) {
  const shader *s = b->shading;
  const material *paint = b->paint;
  (b->shape ? KERNEL(interpolate_quadric) : KERNEL(interpolate_facets))(b);
  if (b->needs.tangents) {
    KERNEL(sample_map)(b, paint->maps[MAP_NORMAL], true);
    KERNEL(apply_normal_texel)(b);
  }
  if (s->output == SHOW_NORMAL) {
    EACH_GROUP(g, b)
      g->color = (color_lanes){turned(&s->shown_from_world, g->normal), floats_of(1)};
    return;
  }

  find_base_color(b);
  if (s->output == SHOW_ALPHA) {
    EACH_GROUP(g, b) g->color = (color_lanes){g->base.rgb, alpha_of(paint, g->base.alpha)};
    return;
  }
  find_color(b);
  if (s->draws_mesh && !b->shape) draw_mesh(b);
  if (!s->blends) return;
  EACH_GROUP(g, b) {
    g->color.alpha = alpha_of(paint, g->base.alpha);
    g->color.rgb = scaled(g->color.rgb, g->color.alpha);
  }
}

void KERNEL(shade_batch)(batch *b) {
  (b->is_clear_ground ? KERNEL(catch_shadows) : show_surface)(b);
  if (b->shading->output == SHOW_COLOR && b->plane && b->plane->beyond.red_green)
    KERNEL(apply_mirror)(b);
}
