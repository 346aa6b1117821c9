/* For frames.py: the same frames from llvmpipe and from the C API, with no Python in the loop. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <math.h>
#include <pinhole/engine.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <string.h>

#define EXPORTED __attribute__((visibility("default")))

static const float Z_NEAR = 0.5F, Z_FAR = 20;

static const char *const SHADERS[] = {
    "#version 330 core\n"
    "uniform mat4 clip_from_world;\n"
    "layout(location = 0) in vec3 position;\n"
    "layout(location = 1) in vec3 normal;\n"
    "out vec3 smooth_normal;\n"
    "void main() {\n"
    "  smooth_normal = normal;\n"
    "  gl_Position = clip_from_world * vec4(position, 1);\n"
    "}\n",
    "#version 330 core\n"
    "in vec3 smooth_normal;\n"
    "out vec4 color;\n"
    "void main() { color = vec4(vec3(abs(dot(normalize(smooth_normal), vec3(0, .6, .8)))), 1); "
    "}\n"};

static GLint matrix;
static GLsizei corner_count;

static void upload(GLenum target, const void *data, size_t size) {
  GLuint buffer;
  glGenBuffers(1, &buffer);
  glBindBuffer(target, buffer);
  glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

/* OSMesa would copy its own framebuffer out at each flush. This one spares it that. */
static void use_framebuffer(GLsizei width, GLsizei height) {
  const GLenum formats[] = {GL_RGBA8, GL_DEPTH_COMPONENT32F};
  GLuint framebuffer, buffers[2];
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glGenRenderbuffers(2, buffers);
  for (int i = 0; i < 2; i++) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
    glRenderbufferStorage(GL_RENDERBUFFER, formats[i], width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                              GL_RENDERBUFFER, buffers[i]);
  }
  glViewport(0, 0, width, height);
  glEnable(GL_DEPTH_TEST);
}

EXPORTED bool llvmpipe_open(const ph_mesh *mesh, const ph_images *images) {
  static uint32_t unused_pixel;
  const int attributes[][2] = {{OSMESA_PROFILE, OSMESA_CORE_PROFILE},
                               {OSMESA_CONTEXT_MAJOR_VERSION, 3},
                               {OSMESA_CONTEXT_MINOR_VERSION, 3},
                               {0, 0}};
  OSMesaContext context = OSMesaCreateContextAttribs((const int *)attributes, nullptr);
  if (!context || !OSMesaMakeCurrent(context, &unused_pixel, GL_UNSIGNED_BYTE, 1, 1) ||
      !strstr((const char *)glGetString(GL_RENDERER), "llvmpipe"))
    return false;
  use_framebuffer((GLsizei)images->width, (GLsizei)images->height);

  GLuint program = glCreateProgram(), vertex_array;
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  for (GLuint i = 0; i < 2; i++) {
    GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &SHADERS[i], nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    upload(GL_ARRAY_BUFFER, i ? mesh->normals : mesh->positions,
           mesh->vertex_count * sizeof(ph_vec3));
    glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(i);
  }
  upload(GL_ELEMENT_ARRAY_BUFFER, mesh->triangles, mesh->triangle_count * sizeof(ph_triangle));
  corner_count = (GLsizei)(3 * mesh->triangle_count);
  glLinkProgram(program);
  glUseProgram(program);
  matrix = glGetUniformLocation(program, "clip_from_world");
  return glGetError() == GL_NO_ERROR;
}

/* OpenCV's y runs down, so the rows come back with the top one first, and need no flip. */
static ph_mat4 clip_from_world(const double k[9], const double pose[16], const ph_images *images) {
  float w = (float)images->width, h = (float)images->height, range = Z_FAR - Z_NEAR, rows[16];
  const float fx = (float)k[0], fy = (float)k[4], cx = (float)k[2], cy = (float)k[5];
  ph_mat4 projection = {{2 * fx / w, 0, 0, 0},
                        {0, 2 * fy / h, 0, 0},
                        {(2 * cx + 1) / w - 1, (2 * cy + 1) / h - 1, (Z_FAR + Z_NEAR) / range, 1},
                        {0, 0, -2 * Z_FAR * Z_NEAR / range, 0}},
          view;
  for (int i = 0; i < 16; i++) rows[i] = (float)pose[i];
  memcpy(&view, rows, sizeof view);
  return ph_mat4_mul(projection, ph_mat4_transpose(view));
}

/* The depths are left as the depth buffer has them, unless `as_distances`. */
EXPORTED bool llvmpipe_render(const double k[9], const double (*poses)[16], int count,
                              const ph_images *images, bool as_distances) {
  GLsizei width = (GLsizei)images->width, height = (GLsizei)images->height;
  for (int i = 0; i < count; i++) {
    ph_mat4 m = clip_from_world(k, poses[i], images);
    glUniformMatrix4fv(matrix, 1, GL_FALSE, (const float *)&m);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, corner_count, GL_UNSIGNED_INT, nullptr);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, images->color);
    glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_FLOAT, images->depth);
  }
  for (float *depth = images->depth; as_distances && depth < images->depth + width * height;
       depth++)
    *depth = *depth < 1 ? Z_NEAR * Z_FAR / (Z_FAR - *depth * (Z_FAR - Z_NEAR)) : INFINITY;
  return glGetError() == GL_NO_ERROR;
}

EXPORTED bool engine_render(ph_scene *scene, const double k[9], const double (*poses)[16],
                            int count, const ph_images *images) {
  for (int i = 0; i < count; i++)
    if (!ph_scene_set_intrinsics(scene, k, poses[i], nullptr) ||
        !ph_scene_render(scene, images, nullptr))
      return false;
  return true;
}
