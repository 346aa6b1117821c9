/* Other renderers, to measure against. */
#ifndef TESTS_BENCH_PEERS_H
#define TESTS_BENCH_PEERS_H

#include "bench/turntable.h"

/* Both peers shade with the cosine between this and the smooth normal, on either side. */
#define LIGHT_X 0.36F
#define LIGHT_Y 0.48F
#define LIGHT_Z 0.8F

/* The first frame, bottom row first. */
typedef struct {
  float *distances; /* Along the view, and infinite where nothing is hit. */
  ph_rgba8 *colors;
} peer_picture;

/* A peer runs in a process of its own, so it keeps its state in globals and need not tidy up. */
typedef struct {
  const char *name;
  /* Ways to configure it, of which the benchmark takes the fastest. nullptr follows the last. */
  const char *const *variants;
  /* Returns false if this machine cannot run the variant. Sets build_ms if it builds anything. */
  bool (*open)(const turntable *work, uint32_t variant, double *build_ms);
  void (*draw)(const turntable *work, uint32_t frame);
  void (*draw_picture)(const turntable *work, peer_picture picture); /* May be nullptr. */
  bool caller_works; /* The thread that calls draw takes its share, and does not wait for others. */
} peer;

extern const peer llvmpipe_peer, embree_peer;

/* It draws a scene with its textures. Its picture of classic materials is unlit. */
extern const peer llvmpipe_scene_peer;

/* No renderer: it reads each byte of the mesh, and writes each pixel. */
extern const peer memory_peer;

typedef struct {
  uint32_t variant;
  bool is_pinned; /* Each of its threads is held to one core. */
} peer_setup;

typedef struct {
  double frame_ms; /* The median, or infinity if the variant cannot run. */
  double build_ms;
  double busy_cores; /* CPU time over elapsed time, during the frames. */
} peer_times;

/* `picture` may be nullptr. */
peer_times run_peer(const peer *other, peer_setup setup, const turntable *work,
                    const peer_picture *picture);

/* Tries each setup on a few frames, and tells stderr what each took. */
peer_setup fastest_setup(const peer *other, const turntable *work);

#endif
