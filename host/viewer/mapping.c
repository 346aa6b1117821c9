#include "viewer/mapping.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MAX_MAPPINGS = 8 };

/* Free while it has no start. Its length is set last and cleared first. */
typedef struct {
  uint8_t *_Atomic start;
  atomic_size_t length;
  atomic_bool has_faulted;
} guarded_range;

static guarded_range ranges[MAX_MAPPINGS];
static struct sigaction earlier_action;

static void *map_zeros(void *at, size_t length) {
  return mmap(at, length, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | (at ? MAP_FIXED : 0), -1, 0);
}

/* On return, the instruction runs again. If the fault is not ours, it meets the earlier handler. */
static void on_bus_error(int number, siginfo_t *info, void *context) {
  (void)context;
  int saved = errno;
  bool is_fault = info->si_code > 0, mended = false;
  for (guarded_range *range = ranges; is_fault && range < ranges + MAX_MAPPINGS; range++) {
    uint8_t *start = range->start;
    if (!start || (uintptr_t)info->si_addr - (uintptr_t)start >= range->length) continue;
    range->has_faulted = true;
    mended = map_zeros(start, range->length) != MAP_FAILED;
  }
  if (!mended) sigaction(number, &earlier_action, nullptr);
  if (!is_fault) (void)raise(number);
  errno = saved;
}

static void install_handler(void) {
  struct sigaction action = {.sa_sigaction = on_bus_error, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  sigaction(SIGBUS, &action, &earlier_action);
}

static guarded_range *range_at(const uint8_t *start) {
  guarded_range *range = ranges;
  while (range->start != start) range++;
  return range;
}

static uint8_t *mapping_open(int fd, size_t size) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, install_handler);
  size_t length = size + (size_t)sysconf(_SC_PAGESIZE);
  uint8_t *start = map_zeros(nullptr, length);
  if (start == MAP_FAILED) return nullptr;
  bool mapped = mmap(start, size, PROT_READ, MAP_PRIVATE | MAP_FIXED, fd, 0) != MAP_FAILED;
  for (guarded_range *range = ranges; mapped && range < ranges + MAX_MAPPINGS; range++) {
    uint8_t *none = nullptr;
    if (!atomic_compare_exchange_strong(&range->start, &none, start)) continue;
    range->has_faulted = false;
    range->length = length;
    return start;
  }
  munmap(start, length);
  return nullptr;
}

static void mapping_close(uint8_t *data) {
  guarded_range *range = range_at(data);
  munmap(data, atomic_exchange(&range->length, 0));
  range->start = nullptr;
}

static bool mapping_has_faulted(const uint8_t *data) { return range_at(data)->has_faulted; }

const file_mapper GUARDED_MAPPER = {mapping_open, mapping_close, mapping_has_faulted};
