/* Silhouettes and creases. They are found between neighbouring samples of a store, so hidden lines
 * never appear. */
#ifndef ENGINE_RENDER_OUTLINE_H
#define ENGINE_RENDER_OUTLINE_H

#include "engine/render/samples.h"

/* For each triangle, then each quadric, and one more for all else. */
typedef struct {
  uint32_t normal; /* As in a shading_vertex. Zero but for triangles. */
  uint32_t object;
} face_record;

enum { FACES_A_JOB = 1 << 12 };

static inline size_t face_record_count(const world *w) {
  return (size_t)w->triangle_count + w->quadric_count + 1;
}

typedef struct {
  /* Fills FACES_A_JOB records, or up to the last. */
  void (*describe_faces)(const world *w, size_t first, face_record *faces);
  /* Fills tile_scratch.inked for a tile of the store. */
  void (*ink)(const shader *s, const face_record *faces, const sample_store *store,
              ph_pixel_rect tile, uint32_t *inked);
} outline_kernels;

DECLARE_KERNEL(const outline_kernels, OUTLINE);

#endif
