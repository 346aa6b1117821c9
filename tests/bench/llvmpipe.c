/* Mesa's llvmpipe: indexed vertex buffers, one draw call, one diffuse light for each pixel. Like
 * the viewer, it draws both sides of each face. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <string.h>

#include "bench/peers.h"

#define Z_NEAR 0.05F
#define Z_FAR 100.0F

static const char vertex_shader[] = "#version 330 core\n"
                                    "uniform mat4 clip_from_world;\n"
                                    "layout(location = 0) in vec3 position;\n"
                                    "layout(location = 1) in vec3 normal;\n"
                                    "out vec3 smooth_normal;\n"
                                    "void main() {\n"
                                    "  smooth_normal = normal;\n"
                                    "  gl_Position = clip_from_world * vec4(position, 1);\n"
                                    "}\n";

static const char fragment_shader[] =
    "#version 330 core\n"
    "uniform vec3 light;\n"
    "in vec3 smooth_normal;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "  color = vec4(vec3(abs(dot(normalize(smooth_normal), light))), 1);\n"
    "}\n";

/* For a cloud, whose second attribute is its colour. */
static const char cloud_shader[] = "#version 330 core\n"
                                   "in vec3 smooth_normal;\n"
                                   "out vec4 color;\n"
                                   "void main() { color = vec4(smooth_normal, 1); }\n";

static void open_context(const turntable *work, void *pixels) {
  char threads[16];
  /* With one thread of its own it would still use two: the caller transforms and bins. */
  snprintf(threads, sizeof threads, "%u", work->threads > 1 ? work->threads : 0);
  setenv("LP_NUM_THREADS", threads, 1);
  setenv("GALLIUM_DRIVER", "llvmpipe", 1);
  setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
  const int attributes[][2] = {
      {OSMESA_FORMAT, OSMESA_BGRA},          {OSMESA_DEPTH_BITS, 0},
      {OSMESA_PROFILE, OSMESA_CORE_PROFILE}, {OSMESA_CONTEXT_MAJOR_VERSION, 3},
      {OSMESA_CONTEXT_MINOR_VERSION, 3},     {0, 0}};
  OSMesaContext context = OSMesaCreateContextAttribs((const int *)attributes, nullptr);
  if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 1, 1))
    give_up("OSMesa gives no OpenGL 3.3 context");
  const char *renderer = (const char *)glGetString(GL_RENDERER);
  if (!strstr(renderer, "llvmpipe")) give_up("OSMesa draws with %s, not llvmpipe", renderer);
}

static void attach(GLenum attachment, GLenum format, const turntable *work) {
  GLuint buffer;
  glGenRenderbuffers(1, &buffer);
  glBindRenderbuffer(GL_RENDERBUFFER, buffer);
  glRenderbufferStorage(GL_RENDERBUFFER, format, (GLsizei)work->width, (GLsizei)work->height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

/* OSMesa would copy its own framebuffer out at each glFinish. This one spares it that. */
static void use_framebuffer(const turntable *work, GLenum depth_format) {
  GLuint framebuffer;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, work);
  attach(GL_DEPTH_ATTACHMENT, depth_format, work);
  glViewport(0, 0, (GLsizei)work->width, (GLsizei)work->height);
  glEnable(GL_DEPTH_TEST);
}

static void add_shader(GLuint program, GLenum stage, const char *source) {
  GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

/* Returns the place of the matrix. */
static GLint use_program(const char *fragments) {
  GLuint program = glCreateProgram();
  add_shader(program, GL_VERTEX_SHADER, vertex_shader);
  add_shader(program, GL_FRAGMENT_SHADER, fragments);
  glLinkProgram(program);
  glUseProgram(program);
  glUniform3f(glGetUniformLocation(program, "light"), LIGHT_X, LIGHT_Y, LIGHT_Z);
  return glGetUniformLocation(program, "clip_from_world");
}

static void upload(GLenum target, const void *data, size_t size) {
  GLuint buffer;
  glGenBuffers(1, &buffer);
  glBindBuffer(target, buffer);
  glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

static void use_cloud(const point_set *cloud) {
  upload(GL_ARRAY_BUFFER, cloud->positions, cloud->point_count * sizeof(ph_vec3));
  glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
  upload(GL_ARRAY_BUFFER, cloud->colors, cloud->point_count * sizeof(ph_rgba8));
  glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, nullptr);
  for (GLuint i = 0; i < 2; i++) glEnableVertexAttribArray(i);
}

static void use_model(const mesh *model) {
  GLuint vertex_array;
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  if (model->triangle_count == 0) {
    use_cloud(&model->points);
    return;
  }
  const ph_vec3 *attributes[] = {model->positions, model->normals};
  for (GLuint i = 0; i < 2; i++) {
    upload(GL_ARRAY_BUFFER, attributes[i], model->vertex_count * sizeof(ph_vec3));
    glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(i);
  }
  upload(GL_ELEMENT_ARRAY_BUFFER, model->triangles, model->triangle_count * sizeof(ph_triangle));
}

enum { ONE_FRAME_AT_A_TIME, OVERLAPPED, OVERLAPPED_FLOAT };
static const char *const variant_names[] = {"24-bit depth", "24-bit depth, frames overlapped",
                                            "float depth, frames overlapped", nullptr};

static GLint matrix;
static bool overlaps;

/* The caller transforms and bins on its own. With one frame left in flight, it does that while the
 * other threads draw the frame before. */
static void wait_for_frame_before(void) {
  static GLsync before;
  GLsync latest = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  glFlush();
  if (before) {
    glClientWaitSync(before, 0, GL_TIMEOUT_IGNORED);
    glDeleteSync(before);
  }
  before = latest;
}

static void draw(const turntable *work, uint32_t frame) {
  float fov = FOV_DEGREES * (float)M_PI / 180, aspect = (float)work->width / (float)work->height;
  ph_mat4 clip_from_world = ph_mat4_mul(ph_perspective(fov, aspect, Z_NEAR, Z_FAR, PH_OPENGL).value,
                                        turntable_view_from_world(frame));
  glUniformMatrix4fv(matrix, 1, GL_FALSE, (const float *)&clip_from_world);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  if (work->model->triangle_count == 0)
    glDrawArrays(GL_POINTS, 0, (GLsizei)work->model->points.point_count);
  else
    glDrawRangeElements(GL_TRIANGLES, 0, work->model->vertex_count - 1,
                        (GLsizei)(3 * work->model->triangle_count), GL_UNSIGNED_INT, nullptr);
  (overlaps ? wait_for_frame_before : glFinish)();
}

static bool open_llvmpipe(const turntable *work, uint32_t variant, double *build_ms) {
  static uint32_t unused_pixel;
  *build_ms = 0;
  open_context(work, &unused_pixel);
  use_framebuffer(work, variant == OVERLAPPED_FLOAT ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24);
  overlaps = variant != ONE_FRAME_AT_A_TIME;
  use_model(work->model);
  matrix = use_program(work->model->triangle_count > 0 ? fragment_shader : cloud_shader);
  return true;
}

static void draw_picture(const turntable *work, peer_picture picture) {
  GLsizei width = (GLsizei)work->width, height = (GLsizei)work->height;
  draw(work, 0);
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, picture.colors);
  glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_FLOAT, picture.distances);
  for (size_t i = 0; i < (size_t)work->width * work->height; i++) {
    double depth = picture.distances[i];
    picture.distances[i] =
        depth < 1 ? (float)(Z_NEAR * Z_FAR / (Z_FAR - depth * (Z_FAR - Z_NEAR))) : INFINITY;
  }
  GLenum error = glGetError();
  if (error != GL_NO_ERROR) give_up("OpenGL error 0x%x", error);
}

const peer llvmpipe_peer = {"llvmpipe", variant_names, open_llvmpipe, draw, draw_picture, false};
