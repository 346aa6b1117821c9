#include "import/assimp/child.h"

#include <common/extremes.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { REPORT_FD = 3 };

typedef struct {
  ph_source source; /* First, so that read_beside finds the rest. */
  const ph_source *outer;
  const child_limits *limits;
  uint64_t memory_at_start, bytes_read;
  struct rlimit time_given, memory_given; /* The user's own limits, which still hold. */
} metered_source;

static uint64_t address_space_in_use(void) {
  char text[64] = "";
  int fd = open("/proc/self/statm", O_RDONLY);
  if (fd >= 0 && read(fd, text, sizeof text - 1) < 0) text[0] = '\0';
  if (fd >= 0) close(fd);
  return strtoull(text, nullptr, 10) * (uint64_t)sysconf(_SC_PAGESIZE);
}

static void allow_for(metered_source *meter, size_t bytes) {
  const child_limits *limits = meter->limits;
  meter->bytes_read += bytes;
  uint64_t machine = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
  uint64_t bytes_allowed =
      lesser(limits->memory + limits->memory_per_byte * meter->bytes_read, machine / 4 * 3);
  uint64_t seconds = limits->seconds + (limits->seconds_per_mib * meter->bytes_read >> 20);
  struct rlimit time = meter->time_given, memory = meter->memory_given;
  time.rlim_cur = (rlim_t)lesser(time.rlim_cur, seconds);
  memory.rlim_cur = (rlim_t)lesser(memory.rlim_cur, meter->memory_at_start + bytes_allowed);
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_AS, &memory);
}

static bool read_and_allow(const ph_source *source, const char *name, ph_bytes *bytes) {
  metered_source *meter = (metered_source *)source;
  if (!meter->outer->read_beside(meter->outer, name, bytes)) return false;
  allow_for(meter, bytes->size);
  return true;
}

static void run_jobs(const ph_host *host, size_t count, ph_job job, void *context) {
  (void)host;
  for (size_t i = 0; i < count; i++) job(context, i, 0);
}

/* To cancel, the parent kills. */
static bool go_on(const ph_host *host, float fraction) {
  (void)host;
  (void)fraction;
  return true;
}

static void send_failure(const ph_host *host, const char *text) {
  (void)host;
  send_record(REPORT_FD, RECORD_FAILURE, text, strlen(text));
}

static void send_warning(const ph_host *host, const char *text) {
  (void)host;
  send_record(REPORT_FD, RECORD_WARNING, text, strlen(text));
}

static const void *no_extension(const ph_host *host, const char *name) {
  (void)host;
  (void)name;
  return nullptr;
}

/* The host's signal handlers would restore a terminal that the host is still using. What the user
 * types at it is for the host, and the child ends when the host does. */
static void leave_signals(void) {
  for (int number = 1; number < NSIG; number++) {
    bool from_terminal = number == SIGINT || number == SIGQUIT || number == SIGHUP;
    (void)signal(number, from_terminal ? SIG_IGN : SIG_DFL);
  }
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  prctl(PR_SET_DUMPABLE, 0);
}

static void leave_files(int fd) {
  if (dup2(fd, REPORT_FD) < 0) _exit(1);
  int nowhere = open("/dev/null", O_RDWR);
  for (int standard = 0; standard < REPORT_FD; standard++)
    if (dup2(nowhere, standard) < 0) close(standard);
#ifdef SYS_close_range
  syscall(SYS_close_range, REPORT_FD + 1, ~0u, 0);
#endif
}

void child_main(int fd, const ph_source *source, child_work work, const child_limits *limits) {
  metered_source meter = {.source = *source,
                          .outer = source,
                          .limits = limits,
                          .memory_at_start = address_space_in_use()};
  meter.source.read_beside = read_and_allow;
  leave_signals();
  leave_files(fd);
  getrlimit(RLIMIT_CPU, &meter.time_given);
  getrlimit(RLIMIT_AS, &meter.memory_given);
  allow_for(&meter, source->bytes.size);

  const ph_host host = {1,           PH_CPU_BASELINE, run_jobs, go_on, send_failure, send_warning,
                        no_extension};
  const ph_model *model = work(&host, &meter.source);
  _exit(model && send_model(REPORT_FD, model) ? 0 : 1);
}
