/* libdraco's decoder, for C. No exception leaves it. */
#ifndef IMPORT_GLTF_DRACO_DECODER_H
#define IMPORT_GLTF_DRACO_DECODER_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct draco_geometry draco_geometry;

typedef struct {
  draco_geometry *geometry; /* nullptr if it cannot be decoded. */
  uint32_t point_count, face_count;
  char cause[120];
} draco_result;

typedef struct {
  uint32_t components; /* 0 if there is no such attribute, or glTF has no such type. */
  uint32_t type;       /* As glTF numbers it. */
} draco_layout;

/* Refuses, before allocating, data whose header counts more than `most` faces or points. */
draco_result draco_decode(const uint8_t *data, size_t size, uint64_t most);
void draco_free(draco_geometry *geometry);

/* Three for each face. */
void draco_copy_indices(const draco_geometry *geometry, uint32_t *indices);

draco_layout draco_attribute_layout(const draco_geometry *geometry, uint32_t id);

/* A value of `size` bytes for each point. Returns 0 if the attribute lacks some. */
int draco_copy_attribute(const draco_geometry *geometry, uint32_t id, uint8_t *values, size_t size);

#ifdef __cplusplus
}
#endif

#endif
