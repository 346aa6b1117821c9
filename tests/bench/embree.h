/* Embree's frame: coherent rays in packets as wide as the vectors, then smooth shading. */
#ifndef TESTS_BENCH_EMBREE_H
#define TESTS_BENCH_EMBREE_H

#include <common/kernel.h>
#include <embree3/rtcore.h>

#include "bench/peers.h"

/* A job is a strip of pixels this high, and a stream is a square of at most this side. */
enum { STRIP_HEIGHT = 16 };

typedef struct {
  const turntable *work;
  RTCScene scene;
  uint32_t stream_side; /* 0 to cast each packet alone. */
  /* The ray of pixel (x, y) runs along first + x * per_x + y * per_y, one unit along the view. */
  ph_vec3 eye, first, per_x, per_y;
  const ph_vec3 *normals; /* With a spare one at the end. */
  peer_picture picture;   /* Its distances may be nullptr. */
} embree_frame;

typedef void strip_caster(const embree_frame *frame, uint32_t top);
DECLARE_KERNEL(strip_caster, cast_strip);

#endif
