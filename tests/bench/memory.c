/* The least that a frame could cost if it read the whole mesh: no arithmetic, only memory. */
#include <string.h>

#include "bench/peers.h"

enum { JOBS = 64, WORDS_PER_LINE = 16 };

static services lent;
static ph_rgba8 *pixels;

static bool open_memory(const turntable *work, uint32_t variant, double *build_ms) {
  (void)variant;
  *build_ms = 0;
  pixels = allocate((size_t)work->width * work->height, sizeof *pixels);
  failure why;
  return services_open(&lent, work->threads, available_cpu_level(), &why);
}

/* One word brings in its whole cache line. */
static uint32_t read_share(const void *array, size_t size, size_t job) {
  const char *bytes = array;
  uint32_t sum = 0, word;
  size_t words = size / sizeof word;
  for (size_t i = words * job / JOBS; i < words * (job + 1) / JOBS; i += WORDS_PER_LINE) {
    memcpy(&word, bytes + i * sizeof word, sizeof word);
    sum += word;
  }
  return sum;
}

static void stream_job(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const turntable *work = context;
  const mesh *model = work->model;
  uint32_t sum = read_share(model->positions, model->vertex_count * sizeof(ph_vec3), job) +
                 read_share(model->normals, model->vertex_count * sizeof(ph_vec3), job) +
                 read_share(model->triangles, model->triangle_count * sizeof(ph_triangle), job);
  size_t count = (size_t)work->width * work->height;
  size_t first = count * job / JOBS, end = count * (job + 1) / JOBS;
  memset(pixels + first, (uint8_t)sum, (end - first) * sizeof *pixels);
}

static void stream(const turntable *work, uint32_t frame) {
  (void)frame;
  lent.host.parallel_for(&lent.host, JOBS, stream_job, (void *)work);
}

const peer memory_peer = {
    "memory", (const char *const[]){"memset", nullptr}, open_memory, stream, nullptr, true};
