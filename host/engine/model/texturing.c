#include "engine/model/texturing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "engine/model/baking.h"
#include "engine/model/mipmaps.h"

/* One map of one material, before it has a texture. */
typedef struct {
  bake_recipe recipe;
  texture_map map;
  uint32_t material;
  map_slot slot;
} map_request;

typedef struct {
  mesh *made;
  const material_source *source;
  image_cache cache;
  map_request *requests;
  size_t request_count;
} texturing;

/* A material, and those of its images that could be decoded. */
typedef struct {
  uint32_t index;
  ph_full_material full;
  cached_image *images[PH_MAP_COUNT];
} described_material;

static bool list_images(texturing *work) {
  for (uint32_t i = 0; i < work->source->model->material_count; i++) {
    ph_full_material full;
    if (!full_material_of(work->source, i, work->made, &full)) continue;
    for (int kind = 0; kind < PH_MAP_COUNT; kind++)
      if (full.maps[kind].image.data && !image_cache_add(&work->cache, &full.maps[kind], i))
        return false;
  }
  /* An image may go into two maps. */
  work->requests = calloc(2 * work->cache.count + 1, sizeof *work->requests);
  return work->requests != nullptr;
}

/* How much opacity transmission takes away. Some stays, for the reflections that show glass to be
 * there, and more where the glass is dark or tinted. Metal transmits nothing. */
static float clearness_of(const texturing *work, const described_material *m) {
  const float CLEAREST = 0.85F;
  ph_vec3 tint = work->made->materials[m->index].color;
  float metallic = m->images[PH_MAP_METALLIC_ROUGHNESS] ? 0 : m->full.metallic;
  return CLEAREST * m->full.transmission * (1 - metallic) * sqrtf((tint.x + tint.y + tint.z) / 3);
}

/* `second` is PH_MAP_COUNT for a map of one image. False if the material has neither image. */
static bool request(texturing *work, const described_material *m, map_slot slot, bake_method method,
                    ph_map_kind first, ph_map_kind second) {
  bake_recipe recipe = {.first = m->images[first],
                        .second = second < PH_MAP_COUNT ? m->images[second] : nullptr,
                        .method = method};
  if (!recipe.first && !recipe.second) return false;
  if (method >= BAKE_BASE_COLOR)
    recipe.factors = (specular_glossiness){work->made->materials[m->index].color, m->full.specular,
                                           m->full.glossiness};
  if (second == PH_MAP_TRANSMISSION) recipe.clearness = clearness_of(work, m);
  const ph_map *given = &m->full.maps[recipe.first ? first : second];
  texture_map map = {.wrap_u = (uint8_t)given->wrap_u,
                     .wrap_v = (uint8_t)given->wrap_v,
                     .texcoord_set = (uint8_t)given->texcoord_set,
                     .nearest = given->nearest};
  memcpy(map.transform, given->transform, sizeof map.transform);
  work->requests[work->request_count++] = (map_request){recipe, map, m->index, slot};
  return true;
}

static bool keeps_alpha(const described_material *m) {
  const cached_image *color = m->images[PH_MAP_COLOR];
  return color && color->decoded.alpha != ALPHA_NONE &&
         (m->full.alpha_mode != PH_ALPHA_OPAQUE ||
          (m->full.infer_mask && color->decoded.alpha == ALPHA_CUT_OUT));
}

static void request_color(texturing *work, const described_material *m) {
  if (m->images[PH_MAP_TRANSMISSION])
    request(work, m, MAP_COLOR, keeps_alpha(m) ? BAKE_TRANSMISSION : BAKE_OPAQUE_TRANSMISSION,
            PH_MAP_COLOR, PH_MAP_TRANSMISSION);
  else if (m->images[PH_MAP_OPACITY] && m->full.alpha_mode != PH_ALPHA_OPAQUE)
    request(work, m, MAP_COLOR, BAKE_COLOR_AND_OPACITY, PH_MAP_COLOR, PH_MAP_OPACITY);
  else
    request(work, m, MAP_COLOR, keeps_alpha(m) ? BAKE_COLOR : BAKE_OPAQUE_COLOR, PH_MAP_COLOR,
            PH_MAP_COUNT);
}

/* The factors go into the baked maps, since the conversion is not linear. */
static void convert_specular_glossiness(texturing *work, const described_material *m) {
  mesh_material *own = &work->made->materials[m->index];
  metallic_roughness plain = metallic_roughness_of(
      (specular_glossiness){own->color, m->full.specular, m->full.glossiness});
  bool is_dielectric =
      !m->images[PH_MAP_SPECULAR_GLOSSINESS] &&
      metallic_roughness_of((specular_glossiness){.specular = m->full.specular}).metallic < 1e-3F;
  if (is_dielectric)
    request_color(work, m);
  else if (request(work, m, MAP_COLOR, keeps_alpha(m) ? BAKE_BASE_COLOR : BAKE_OPAQUE_BASE_COLOR,
                   PH_MAP_COLOR, PH_MAP_SPECULAR_GLOSSINESS) &&
           request(work, m, MAP_METALLIC_ROUGHNESS, BAKE_CONVERTED_METALLIC_ROUGHNESS, PH_MAP_COLOR,
                   PH_MAP_SPECULAR_GLOSSINESS))
    plain = (metallic_roughness){{1, 1, 1}, 1, 1};
  own->color = plain.color;
  own->metallic = plain.metallic;
  own->roughness = plain.roughness;
}

static void request_maps(texturing *work, const described_material *m) {
  const ph_map_kind none = PH_MAP_COUNT;
  if (m->full.shading == PH_SHADING_SPECULAR_GLOSSINESS)
    convert_specular_glossiness(work, m);
  else
    request_color(work, m);
  if (!request(work, m, MAP_METALLIC_ROUGHNESS, BAKE_DATA, PH_MAP_METALLIC_ROUGHNESS, none))
    request(work, m, MAP_METALLIC_ROUGHNESS, BAKE_METALLIC_ROUGHNESS, PH_MAP_METALLIC,
            PH_MAP_ROUGHNESS);
  if (!request(work, m, MAP_NORMAL, BAKE_DATA, PH_MAP_NORMAL, none))
    request(work, m, MAP_NORMAL, BAKE_BUMP, PH_MAP_BUMP, none);
  request(work, m, MAP_OCCLUSION, BAKE_DATA, PH_MAP_OCCLUSION, none);
  request(work, m, MAP_EMISSIVE, BAKE_OPAQUE_COLOR, PH_MAP_EMISSIVE, none);
}

static void copy_numbers(mesh_material *own, const ph_full_material *full) {
  own->shading = full->shading == PH_SHADING_CLASSIC ? SHADING_CLASSIC
                 : full->shading == PH_SHADING_UNLIT ? SHADING_UNLIT
                                                     : SHADING_PBR;
  if (own->shading == SHADING_PBR) own->emissive = full->emissive;
  own->metallic = full->metallic;
  own->roughness = full->roughness;
  own->normal_scale = full->normal_scale;
  own->occlusion_strength = full->occlusion_strength;
  own->alpha_mode = (uint8_t)full->alpha_mode;
  own->alpha_cutoff = full->alpha_cutoff;
  own->single_sided = full->single_sided;
}

static void describe_materials(texturing *work) {
  for (uint32_t i = 0; i < work->source->model->material_count; i++) {
    described_material m;
    m.index = i;
    if (!full_material_of(work->source, i, work->made, &m.full)) continue;
    for (int kind = 0; kind < PH_MAP_COUNT; kind++)
      m.images[kind] = image_cache_find(&work->cache, &m.full.maps[kind]);
    mesh_material *own = &work->made->materials[i];
    copy_numbers(own, &m.full);
    /* Without its map, the factor would make the whole surface glow. */
    if (m.full.maps[PH_MAP_EMISSIVE].image.data && !m.images[PH_MAP_EMISSIVE])
      own->emissive = (ph_vec3){0, 0, 0};
    if (m.images[PH_MAP_TRANSMISSION])
      own->alpha_mode = PH_ALPHA_BLEND;
    else if (!m.full.maps[PH_MAP_TRANSMISSION].image.data)
      own->opacity *= 1 - clearness_of(work, &m);
    request_maps(work, &m);
  }
}

static int compare_recipes(const void *first, const void *second) {
  const map_request *a = first, *b = second;
  return memcmp((const char *)&a->recipe, (const char *)&b->recipe, sizeof a->recipe);
}

/* Requests with one recipe share its texture. */
static bool bake_all(texturing *work, const char *name, const ph_host *host, failure *why) {
  map_request *requests = work->requests;
  size_t count = work->request_count;
  if (count == 0) return true;
  qsort(requests, count, sizeof *requests, compare_recipes);
  for (size_t i = 0; i < count; i++) {
    if (i > 0 && compare_recipes(&requests[i - 1], &requests[i]) == 0) continue;
    if (requests[i].recipe.first) requests[i].recipe.first->uses_left++;
    if (requests[i].recipe.second) requests[i].recipe.second->uses_left++;
  }

  texture_set *set = &work->made->images;
  set->textures = calloc(count, sizeof *set->textures);
  set->maps = calloc(count, sizeof *set->maps);
  if (!set->textures || !set->maps) return fail_out_of_memory(why);
  bool has_room = true;
  const texture *latest = nullptr;
  for (size_t i = 0; i < count; i++) {
    if (i == 0 || compare_recipes(&requests[i - 1], &requests[i]) != 0) {
      if (!host->progress(host, 1)) return fail(why, "cancelled");
      bool baked = bake(&set->textures[set->count], &requests[i].recipe, &work->cache, host) &&
                   texture_add_mipmaps(&set->textures[set->count], host);
      if (!baked) texture_free(&set->textures[set->count]);
      latest = baked ? &set->textures[set->count++] : nullptr;
      has_room &= baked;
    }
    set->maps[i] = requests[i].map;
    set->maps[i].texture = latest;
    if (latest) work->made->materials[requests[i].material].maps[requests[i].slot] = &set->maps[i];
  }
  if (!has_room) ph_warn(host, "%s: there is no room for all of the textures", name);
  return true;
}

static bool has_vertex_alpha(const mesh *made) {
  for (uint32_t i = 0; made->colors && i < made->vertex_count; i++)
    if (made->colors[i].a < 255) return true;
  return false;
}

/* Gives each material the cheapest mode that draws it as the file asks. */
static void settle_alpha_modes(const texturing *work) {
  bool vertex_alpha = work->source->materials && has_vertex_alpha(work->made);
  for (uint32_t i = 0; i < work->source->model->material_count; i++) {
    mesh_material *own = &work->made->materials[i];
    alpha_content alpha = own->maps[MAP_COLOR] ? own->maps[MAP_COLOR]->texture->alpha : ALPHA_NONE;
    own->uses_vertex_alpha =
        vertex_alpha && own->shading != SHADING_CLASSIC && own->alpha_mode != PH_ALPHA_OPAQUE;
    ph_full_material full;
    if (alpha == ALPHA_CUT_OUT && full_material_of(work->source, i, work->made, &full) &&
        full.infer_mask) {
      own->alpha_mode = PH_ALPHA_MASK;
      own->alpha_cutoff = 0.5F;
    }
    bool cuts_all = own->alpha_mode == PH_ALPHA_MASK && own->alpha_cutoff > 1;
    if (alpha == ALPHA_NONE && !own->uses_vertex_alpha && !cuts_all)
      own->alpha_mode = PH_ALPHA_OPAQUE;
  }
}

bool attach_materials(mesh *made, const material_source *source, const char *name,
                      const ph_host *host, failure *why) {
  if (made->material_count == 0) return true;
  texturing work = {.made = made, .source = source};
  bool ok = (list_images(&work) || fail_out_of_memory(why)) &&
            image_cache_decode(&work.cache, name, host, why);
  if (ok) describe_materials(&work);
  ok = ok && bake_all(&work, name, host, why);
  if (ok) settle_alpha_modes(&work);
  image_cache_free(&work.cache);
  free(work.requests);
  return ok;
}
