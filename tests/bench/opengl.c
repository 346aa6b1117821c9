#include "bench/opengl.h"

#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <string.h>

enum { ONE_FRAME_AT_A_TIME, OVERLAPPED, OVERLAPPED_FLOAT };
const char *const opengl_variants[] = {"24-bit depth", "24-bit depth, frames overlapped",
                                       "float depth, frames overlapped", nullptr};

static bool overlaps;
static GLuint drawn_to, resolved;

static void open_context(const turntable *work) {
  static uint32_t unused_pixel;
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
  if (!context || !OSMesaMakeCurrent(context, &unused_pixel, GL_UNSIGNED_BYTE, 1, 1))
    give_up("OSMesa gives no OpenGL 3.3 context");
  const char *renderer = (const char *)glGetString(GL_RENDERER);
  if (!strstr(renderer, "llvmpipe")) give_up("OSMesa draws with %s, not llvmpipe", renderer);
}

static void attach(GLenum attachment, GLenum format, GLsizei samples, const turntable *work) {
  GLuint buffer;
  glGenRenderbuffers(1, &buffer);
  glBindRenderbuffer(GL_RENDERBUFFER, buffer);
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, (GLsizei)work->width,
                                   (GLsizei)work->height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

/* OSMesa would copy its own framebuffer out at each glFinish. This one spares it that. */
static GLuint use_framebuffer(GLsizei samples, const turntable *work) {
  GLuint framebuffer;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, work);
  return framebuffer;
}

void opengl_open(const turntable *work, uint32_t variant) {
  open_context(work);
  const GLsizei samples = work->samples > 1 ? (GLsizei)work->samples : 0;
  drawn_to = resolved = use_framebuffer(0, work);
  if (samples) drawn_to = use_framebuffer(samples, work);
  attach(GL_DEPTH_ATTACHMENT,
         variant == OVERLAPPED_FLOAT ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24, samples, work);
  glViewport(0, 0, (GLsizei)work->width, (GLsizei)work->height);
  glEnable(GL_DEPTH_TEST);
  overlaps = variant != ONE_FRAME_AT_A_TIME;
  GLuint vertex_array;
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
}

static void add_shader(GLuint program, GLenum stage, const char *defines, const char *source) {
  GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 3, (const char *[]){"#version 330 core\n", defines, source}, nullptr);
  glCompileShader(shader);
  GLint is_compiled;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
  char log[400];
  glGetShaderInfoLog(shader, sizeof log, nullptr, log);
  if (!is_compiled) give_up("a shader does not compile: %s", log);
  glAttachShader(program, shader);
}

GLuint opengl_use_program(const char *defines, const char *vertices, const char *fragments) {
  GLuint program = glCreateProgram();
  add_shader(program, GL_VERTEX_SHADER, defines, vertices);
  add_shader(program, GL_FRAGMENT_SHADER, defines, fragments);
  glLinkProgram(program);
  glUseProgram(program);
  return program;
}

void opengl_upload(GLenum target, const void *data, size_t size) {
  GLuint buffer;
  glGenBuffers(1, &buffer);
  glBindBuffer(target, buffer);
  glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

void opengl_use_attribute(GLuint place, const void *floats, GLint components, size_t count) {
  opengl_upload(GL_ARRAY_BUFFER, floats, count * components * sizeof(float));
  glVertexAttribPointer(place, components, GL_FLOAT, GL_FALSE, 0, nullptr);
  glEnableVertexAttribArray(place);
}

ph_mat4 opengl_clip_from_world(const turntable *work, uint32_t frame) {
  const float aspect = (float)work->width / (float)work->height;
  return ph_mat4_mul(
      ph_perspective(ph_radians(FOV_DEGREES), aspect, Z_NEAR, Z_FAR, PH_OPENGL).value,
      turntable_view_from_world(frame));
}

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

void opengl_end_frame(const turntable *work) {
  if (resolved != drawn_to) {
    const GLint width = (GLint)work->width, height = (GLint)work->height;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, drawn_to);
  }
  (overlaps ? wait_for_frame_before : glFinish)();
}

static void read_distances(const turntable *work, float *distances) {
  glReadPixels(0, 0, (GLsizei)work->width, (GLsizei)work->height, GL_DEPTH_COMPONENT, GL_FLOAT,
               distances);
  for (size_t i = 0; i < (size_t)work->width * work->height; i++) {
    double depth = distances[i];
    distances[i] =
        depth < 1 ? (float)(Z_NEAR * Z_FAR / (Z_FAR - depth * (Z_FAR - Z_NEAR))) : INFINITY;
  }
}

void opengl_read_picture(const turntable *work, peer_picture picture) {
  glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
  glReadPixels(0, 0, (GLsizei)work->width, (GLsizei)work->height, GL_RGBA, GL_UNSIGNED_BYTE,
               picture.colors);
  if (resolved == drawn_to) read_distances(work, picture.distances);
  GLenum error = glGetError();
  if (error != GL_NO_ERROR) give_up("OpenGL error 0x%x", error);
}
