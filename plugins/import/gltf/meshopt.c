#include "import/gltf/meshopt.h"

#ifdef HAS_MESHOPT
#include <meshoptimizer.h>

bool has_meshopt(void) { return true; }

typedef int decoder(void *to, size_t count, size_t stride, const unsigned char *from, size_t size);
typedef void filter(void *values, size_t count, size_t stride);

/* The library asserts these sizes, so they are checked first. */
static decoder *decoder_for(const char *mode, uint64_t count, uint64_t stride) {
  if (strcmp(mode, "ATTRIBUTES") == 0)
    return stride > 0 && stride <= 256 && stride % 4 == 0 ? meshopt_decodeVertexBuffer : nullptr;
  if (stride != 2 && stride != 4) return nullptr;
  if (strcmp(mode, "TRIANGLES") == 0) return count % 3 == 0 ? meshopt_decodeIndexBuffer : nullptr;
  return strcmp(mode, "INDICES") == 0 ? meshopt_decodeIndexSequence : nullptr;
}

static filter *filter_for(const char *name, uint64_t stride) {
  if (strcmp(name, "OCTAHEDRAL") == 0 && (stride == 4 || stride == 8))
    return meshopt_decodeFilterOct;
  if (strcmp(name, "QUATERNION") == 0 && stride == 8) return meshopt_decodeFilterQuat;
  return strcmp(name, "EXPONENTIAL") == 0 && stride % 4 == 0 ? meshopt_decodeFilterExp : nullptr;
}

bool decompress_meshopt(object extension, ph_bytes packed, ph_bytes *bytes) {
  uint64_t count = get_size(extension, "count", 0), stride = get_size(extension, "byteStride", 0);
  const char *mode = get_text(extension, "mode", ""), *name = get_text(extension, "filter", "NONE");
  decoder *decode = decoder_for(mode, count, stride);
  filter *finish = filter_for(name, stride);
  if (!decode || (!finish && strcmp(name, "NONE") != 0))
    return fault(extension,
                 "meshopt has no mode '%.20s' with the filter '%.20s' for %llu items of %llu bytes",
                 mode, name, (unsigned long long)count, (unsigned long long)stride);
  uint8_t *data = document_allocate_lasting(extension.doc, count, (size_t)stride);
  if (!data) return false;
  int status = decode(data, (size_t)count, (size_t)stride, packed.data, packed.size);
  if (status != 0)
    return fault(extension, "its meshopt data is %s",
                 status == -1 ? "broken, or newer than this libmeshoptimizer" : "broken");
  if (finish) finish(data, (size_t)count, (size_t)stride);
  *bytes = (ph_bytes){data, (size_t)(count * stride)};
  return true;
}

#else

bool has_meshopt(void) { return false; }

bool decompress_meshopt(object extension, ph_bytes packed, ph_bytes *bytes) {
  (void)packed, (void)bytes;
  return fault(extension,
               "it needs EXT_meshopt_compression, and this build has no libmeshoptimizer");
}

#endif
