/* Mesa's llvmpipe: indexed vertex buffers, one draw call, one diffuse light for each pixel. Like
 * the viewer, it draws both sides of each face. */
#include "bench/opengl.h"

static const char vertex_shader[] = "uniform mat4 clip_from_world;\n"
                                    "layout(location = 0) in vec3 position;\n"
                                    "layout(location = 1) in vec3 normal;\n"
                                    "out vec3 smooth_normal;\n"
                                    "void main() {\n"
                                    "  smooth_normal = normal;\n"
                                    "  gl_Position = clip_from_world * vec4(position, 1);\n"
                                    "}\n";

static const char fragment_shader[] =

    "uniform vec3 light;\n"
    "in vec3 smooth_normal;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "  color = vec4(vec3(abs(dot(normalize(smooth_normal), light))), 1);\n"
    "}\n";

/* For a cloud, whose second attribute is its colour. */
static const char cloud_shader[] = "in vec3 smooth_normal;\n"
                                   "out vec4 color;\n"
                                   "void main() { color = vec4(smooth_normal, 1); }\n";

static GLint matrix;

static void use_cloud(const point_set *cloud) {
  opengl_use_attribute(0, cloud->positions, 3, cloud->point_count);
  opengl_upload(GL_ARRAY_BUFFER, cloud->colors, cloud->point_count * sizeof(ph_rgba8));
  glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, nullptr);
  glEnableVertexAttribArray(1);
}

static void use_triangles(const mesh *model) {
  opengl_use_attribute(0, model->positions, 3, model->vertex_count);
  opengl_use_attribute(1, model->normals, 3, model->vertex_count);
  opengl_upload(GL_ELEMENT_ARRAY_BUFFER, model->triangles,
                model->triangle_count * sizeof(ph_triangle));
}

static bool open_llvmpipe(const turntable *work, uint32_t variant, double *build_ms) {
  *build_ms = 0;
  opengl_open(work, variant);
  const bool is_cloud = work->model->triangle_count == 0;
  if (is_cloud)
    use_cloud(&work->model->points);
  else
    use_triangles(work->model);
  GLuint program = opengl_use_program("", vertex_shader, is_cloud ? cloud_shader : fragment_shader);
  glUniform3f(glGetUniformLocation(program, "light"), LIGHT_X, LIGHT_Y, LIGHT_Z);
  matrix = glGetUniformLocation(program, "clip_from_world");
  return true;
}

static void draw(const turntable *work, uint32_t frame) {
  const ph_mat4 clip_from_world = opengl_clip_from_world(work, frame);
  glUniformMatrix4fv(matrix, 1, GL_FALSE, (const float *)&clip_from_world);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  if (work->model->triangle_count == 0)
    glDrawArrays(GL_POINTS, 0, (GLsizei)work->model->points.point_count);
  else
    glDrawRangeElements(GL_TRIANGLES, 0, work->model->vertex_count - 1,
                        (GLsizei)(3 * work->model->triangle_count), GL_UNSIGNED_INT, nullptr);
  opengl_end_frame(work);
}

static void draw_picture(const turntable *work, peer_picture picture) {
  draw(work, 0);
  opengl_read_picture(work, picture);
}

const peer llvmpipe_peer = {"llvmpipe", opengl_variants, open_llvmpipe, draw, draw_picture, false};
