/* What the peers that draw with llvmpipe share. */
#ifndef TESTS_BENCH_OPENGL_H
#define TESTS_BENCH_OPENGL_H

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include "bench/peers.h"

#define Z_NEAR 0.05F
#define Z_FAR 100.0F

extern const char *const opengl_variants[];

/* A context, and a framebuffer with the work's samples. */
void opengl_open(const turntable *work, uint32_t variant);

/* `defines` comes before both sources. Gives up if one does not compile. */
GLuint opengl_use_program(const char *defines, const char *vertices, const char *fragments);

void opengl_upload(GLenum target, const void *data, size_t size);
void opengl_use_attribute(GLuint place, const void *floats, GLint components, size_t count);

ph_mat4 opengl_clip_from_world(const turntable *work, uint32_t frame);

/* Resolves the samples, if there are several. */
void opengl_end_frame(const turntable *work);

/* Of the last frame. There are no distances where there are several samples. */
void opengl_read_picture(const turntable *work, peer_picture picture);

#endif
