/* llvmpipe on a scene as the engine has loaded it: a draw call for each part, with trilinear
 * textures. Either all materials have all five maps, or all are classic. */
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>

#include "bench/figures.h"
#include "bench/opengl.h"
#include "engine/shade/lighting.h"

/* clang-format off */
static const char VERTEX_SHADER[] = {
#embed "scene.vert" suffix(, 0)
};
static const char CLASSIC_SHADER[] = {
#embed "classic.frag" suffix(, 0)
};
static const char PBR_SHADER[] = {
#embed "pbr.frag" suffix(, 0)
};
/* clang-format on */

/* By texture unit: the maps in the order of their slots, and then the environment. */
static const char *const SAMPLERS[] = {"color_map",       "finish_map",   "normal_map",
                                       "occlusion_map",   "emissive_map", "irradiance",
                                       "specular_albedo", "radiance"};
enum { IRRADIANCE_UNIT = MAP_COUNT, ALBEDO_UNIT, RADIANCE_UNIT, UNITS };
enum { RADIANCE_SIDE = 96 };

static GLuint program, (*textures)[MAP_COUNT];

static GLint uniform(const char *name) { return glGetUniformLocation(program, name); }
static bool is_pbr(const world *w) { return w->materials[0].shading == SHADING_PBR; }

static GLuint new_texture(GLenum target, GLenum unit, GLint smaller, GLint wrap) {
  GLuint made;
  glGenTextures(1, &made);
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(target, made);
  glTexParameteri(target, GL_TEXTURE_MIN_FILTER, smaller);
  glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
  glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
  glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
  return made;
}

static GLuint upload_map(const world *w, uint32_t index, map_slot slot) {
  const texture *image = w->materials[index].maps[slot]->texture;
  for (uint32_t earlier = 0; earlier < index; earlier++) {
    const texture_map *known = w->materials[earlier].maps[slot];
    if (known && known->texture->texels == image->texels) return textures[earlier][slot];
  }
  GLuint made = new_texture(GL_TEXTURE_2D, slot, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, (GLsizei)image->width, (GLsizei)image->height, 0,
               GL_RGBA, GL_UNSIGNED_BYTE, image->texels);
  glGenerateMipmap(GL_TEXTURE_2D);
  return made;
}

static void upload_level(const environment *around, uint32_t level, GLenum unit) {
  const GLsizei side = (GLsizei)around->sides[level];
  new_texture(GL_TEXTURE_2D, unit, GL_LINEAR, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB9_E5, side, side, 0, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV,
               around->texels + around->starts[level]);
}

/* The levels of roughness become the slices of one texture, so that one lookup blends two. */
static void upload_radiance(const environment *around) {
  static int32_t slices[ROUGHNESS_LEVELS][RADIANCE_SIDE][RADIANCE_SIDE];
  for (uint32_t level = 0; level < ROUGHNESS_LEVELS; level++) {
    const int32_t *texels = around->texels + around->starts[level];
    const double step = (around->sides[level] - 1.0) / (RADIANCE_SIDE - 1);
    for (int y = 0; y < RADIANCE_SIDE; y++)
      for (int x = 0; x < RADIANCE_SIDE; x++)
        slices[level][y][x] = texels[lrint(y * step) * around->sides[level] + lrint(x * step)];
  }
  new_texture(GL_TEXTURE_3D, RADIANCE_UNIT, GL_LINEAR, GL_CLAMP_TO_EDGE);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB9_E5, RADIANCE_SIDE, RADIANCE_SIDE, ROUGHNESS_LEVELS, 0,
               GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, slices);
}

/* Each vertex sums the ways in which u grows along its triangles. */
static void upload_tangents(const world *w) {
  ph_vec4 *tangents = allocate(w->vertex_count, sizeof *tangents);
  for (const ph_triangle *t = w->triangles; t < w->triangles + w->triangle_count; t++) {
    const ph_vec2 b = ph_vec2_sub(w->texcoords[t->b], w->texcoords[t->a]);
    const ph_vec2 c = ph_vec2_sub(w->texcoords[t->c], w->texcoords[t->a]);
    const float sign = copysignf(1, b.x * c.y - c.x * b.y);
    const ph_vec3 along_u =
        ph_vec3_sub(ph_vec3_scale(ph_vec3_sub(w->positions[t->b], w->positions[t->a]), c.y),
                    ph_vec3_scale(ph_vec3_sub(w->positions[t->c], w->positions[t->a]), b.y));
    const uint32_t corners[] = {t->a, t->b, t->c};
    for (int i = 0; i < 3; i++)
      tangents[corners[i]] =
          ph_vec4_add(tangents[corners[i]], ph_vec4_scale(with_w(along_u, 1), sign));
  }
  opengl_use_attribute(3, tangents, 4, w->vertex_count);
  free(tangents);
}

/* In the scene's coordinates. */
static void upload_geometry(const world *w) {
  ph_vec3 *values = allocate(w->vertex_count, sizeof *values);
  for (uint32_t i = 0; i < w->vertex_count; i++)
    values[i] = narrowed(scene_point(w, w->positions[i]));
  opengl_use_attribute(0, values, 3, w->vertex_count);
  for (uint32_t i = 0; i < w->vertex_count; i++)
    values[i] = unit(normal_of_packed(w->vertices[i].normal));
  opengl_use_attribute(1, values, 3, w->vertex_count);
  free(values);
  if (w->texcoords) opengl_use_attribute(2, w->texcoords, 2, w->vertex_count);
  if (w->texcoords && is_pbr(w)) upload_tangents(w);
  opengl_upload(GL_ELEMENT_ARRAY_BUFFER, w->triangles, w->triangle_count * sizeof(ph_triangle));
}

static void use_pbr_program(const environment *around) {
  phrase sides =
      formatted("#define RADIANCE_SIDE %d\n#define IRRADIANCE_SIDE %u\n#define ALBEDO_SIDE %u\n",
                RADIANCE_SIDE, around->sides[ROUGHNESS_LEVELS - 1], around->sides[ALBEDO_TABLE]);
  program = opengl_use_program(sides.text, VERTEX_SHADER, PBR_SHADER);
  upload_level(around, ROUGHNESS_LEVELS - 1, IRRADIANCE_UNIT);
  upload_level(around, ALBEDO_TABLE, ALBEDO_UNIT);
  upload_radiance(around);
}

static bool open_scene(const turntable *work, uint32_t variant, double *build_ms) {
  const world *w = work->scene;
  *build_ms = 0;
  opengl_open(work, variant);
  upload_geometry(w);
  textures = allocate(w->material_count, sizeof *textures);
  for (uint32_t i = 0; i < w->material_count; i++)
    for (map_slot slot = 0; slot < MAP_COUNT; slot++)
      if (w->materials[i].maps[slot]) textures[i][slot] = upload_map(w, i, slot);
  if (is_pbr(w))
    use_pbr_program(&w->surroundings);
  else
    program =
        opengl_use_program(w->texcoords ? "#define TEXTURED\n" : "", VERTEX_SHADER, CLASSIC_SHADER);
  for (int i = 0; i < UNITS; i++) glUniform1i(uniform(SAMPLERS[i]), i);
  glUniform3f(uniform("light"), LIGHT_X, LIGHT_Y, LIGHT_Z);
  return true;
}

static void set_vector(const char *name, ph_vec3 v) { glUniform3f(uniform(name), v.x, v.y, v.z); }

static void set_studio_lights(const world *w, uint32_t frame) {
  const ph_mat4 axes = ph_mat4_transpose(turntable_view_from_world(frame));
  lighting lit_by;
  lighting_of(&lit_by, w, xyz(axes.z), xyz(axes.y));
  for (int i = 0; i < 2; i++) {
    set_vector(formatted("to_lights[%d]", i).text, xyz(lit_by.lights[i].place));
    set_vector(formatted("light_colors[%d]", i).text,
               ph_vec3_scale(lit_by.lights[i].color, lit_by.pbr_light_gain));
  }
  set_vector("eye", turntable_eye(frame));
  set_vector("surroundings_gain", lit_by.surroundings_gain);
  const ph_mat3 turn = ph_mat3_from_mat4(lit_by.surroundings_from_world);
  glUniformMatrix3fv(uniform("surroundings_from_world"), 1, GL_FALSE, (const float *)&turn);
}

static void draw_part(const world *w, const world_part *part) {
  const GLuint *maps = textures[material_of(w, part->first_triangle) - w->materials];
  for (map_slot slot = 0; slot < MAP_COUNT && maps[slot]; slot++) {
    glActiveTexture(GL_TEXTURE0 + slot);
    glBindTexture(GL_TEXTURE_2D, maps[slot]);
  }
  const world_object *object = &w->objects[part->object];
  const size_t offset = part->first_triangle * sizeof(ph_triangle);
  glDrawRangeElements(GL_TRIANGLES, object->first_vertex,
                      object->first_vertex + object->vertex_count - 1,
                      (GLsizei)(3 * part->triangle_count), GL_UNSIGNED_INT,
                      (const void *)offset); /* NOLINT(performance-no-int-to-ptr) */
}

static void draw(const turntable *work, uint32_t frame) {
  const world *w = work->scene;
  const ph_mat4 clip_from_world = opengl_clip_from_world(work, frame);
  glUniformMatrix4fv(uniform("clip_from_world"), 1, GL_FALSE, (const float *)&clip_from_world);
  if (is_pbr(w)) set_studio_lights(w, frame);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  for (uint32_t i = 0; i < w->part_count; i++) draw_part(w, &w->parts[i]);
  opengl_end_frame(work);
}

static void draw_picture(const turntable *work, peer_picture picture) {
  glUniform1f(uniform("least_light"), 1);
  draw(work, 0);
  opengl_read_picture(work, picture);
}

const peer llvmpipe_scene_peer = {"llvmpipe", opengl_variants, open_scene,
                                  draw,       draw_picture,    false};
