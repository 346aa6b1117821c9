#include "bench/peers.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* A new process, because a peer may read its thread count only once, and leave threads behind. */
double run_peer(peer_renderer *render, const turntable *work, float *distances) {
  size_t picture_size = (size_t)work->width * work->height * sizeof *distances;
  size_t size = work->frames * sizeof(double) + picture_size;
  double *frame_ms = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (frame_ms == MAP_FAILED) give_up("out of memory");
  float *picture = (void *)(frame_ms + work->frames);

  fflush(stdout);
  pid_t child = fork();
  if (child == 0) {
    render(work, frame_ms, picture);
    _exit(0);
  }
  int status;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0) give_up("the peer failed");

  memcpy(distances, picture, picture_size);
  double typical = median(frame_ms, work->frames);
  munmap(frame_ms, size);
  return typical;
}
