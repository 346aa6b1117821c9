/* The parent's side of child.h: it stays responsive, and trusts nothing that it receives. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "import/assimp/child.h"
#include "support/import/array.h"

enum { TICK_MS = 50, MAX_IDLE_TICKS = 60 * 1000 / TICK_MS };

typedef enum {
  RECEIVING,
  COMPLETE,
  REFUSED,
  CANCELLED,
  STALLED,
  GARBLED,
  NO_MEMORY,
  ENDED
} outcome;

typedef struct {
  const ph_host *host;
  pid_t child;
  int fd;
  float ticks;
  int idle_ticks;
  struct timespec cpu_time;
  array warnings; /* Strings, which wait for the end so that a broken file gives one line. */
} receiver;

/* A child that is deadlocked never reaches its limit on CPU time. */
static bool has_stalled(receiver *from) {
  clockid_t clock;
  struct timespec now;
  if (clock_getcpuclockid(from->child, &clock) != 0 || clock_gettime(clock, &now) != 0)
    return false;
  bool idle = now.tv_sec == from->cpu_time.tv_sec && now.tv_nsec == from->cpu_time.tv_nsec;
  from->idle_ticks = idle ? from->idle_ticks + 1 : 0;
  from->cpu_time = now;
  return from->idle_ticks > MAX_IDLE_TICKS;
}

static outcome receive(receiver *from, void *to, size_t size) {
  for (size_t done = 0; done < size;) {
    /* Assimp tells nothing of its progress, so this only shows that time passes. */
    if (!from->host->progress(from->host, from->ticks / (from->ticks + 100))) return CANCELLED;
    if (poll(&(struct pollfd){from->fd, POLLIN, 0}, 1, TICK_MS) <= 0) {
      from->ticks++;
      if (has_stalled(from)) return STALLED;
      continue;
    }
    ssize_t count = read(from->fd, (char *)to + done, size - done);
    if (count == 0 || (count < 0 && errno != EINTR)) return ENDED;
    if (count > 0) done += (size_t)count;
  }
  return RECEIVING;
}

static outcome receive_text(receiver *from, record_head head) {
  char text[PH_MESSAGE_SIZE] = "";
  if (head.size >= sizeof text) return GARBLED;
  outcome state = receive(from, text, (size_t)head.size);
  if (state != RECEIVING) return state;
  if (head.kind == RECORD_FAILURE) {
    from->host->fail(from->host, text);
    return REFUSED;
  }
  char *kept = array_add(&from->warnings, sizeof text);
  if (kept) memcpy(kept, text, sizeof text);
  return RECEIVING;
}

static outcome receive_record(receiver *from, received_model *received) {
  record_head head = {0};
  outcome state = receive(from, &head, sizeof head);
  if (state != RECEIVING) return state;
  if (head.kind >= RECORD_KINDS || head.size > SIZE_MAX / 2) return GARBLED;
  if (head.kind <= RECORD_FAILURE) return receive_text(from, head);

  void *data = large_resize(nullptr, (size_t)head.size, 1);
  state = data ? receive(from, data, (size_t)head.size) : NO_MEMORY;
  if (state != RECEIVING) {
    free(data);
    return state;
  }
  if (!received_model_add(received, (record_kind)head.kind, data, (size_t)head.size))
    return GARBLED;
  return head.kind == RECORD_MODEL ? COMPLETE : RECEIVING;
}

static void explain(const ph_host *host, const char *name, outcome state, int status) {
  int number = state == ENDED && WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (state == NO_MEMORY)
    ph_fail(host, "%s: out of memory", name);
  else if (state == STALLED || number == SIGXCPU)
    ph_fail(host, "%s: assimp took longer than it may for this file, which is probably broken",
            name);
  else if (number == SIGKILL)
    ph_fail(host, "%s: assimp was killed, perhaps for want of memory", name);
  else if (state == ENDED || state == GARBLED)
    ph_fail(host, "%s: assimp crashed on this file, which is probably broken (%s)", name,
            number ? strsignal(number) : "it gave no model");
}

static outcome receive_all(receiver *from, received_model *received, const char *name) {
  outcome state = RECEIVING;
  while (state == RECEIVING) state = receive_record(from, received);
  /* If the host ignores SIGCHLD, a child that has ended is gone, and its number free for others. */
  int status = 0;
  if (waitpid(from->child, &status, WNOHANG) == 0) {
    kill(from->child, SIGKILL);
    while (waitpid(from->child, &status, 0) < 0 && errno == EINTR) continue;
  }
  explain(from->host, name, state, status);
  for (size_t i = 0; state == COMPLETE && i < from->warnings.count; i++)
    from->host->warn(from->host, (const char *)from->warnings.items + i * PH_MESSAGE_SIZE);
  free(from->warnings.items);
  return state;
}

const ph_model *read_with_child(const ph_host *host, const ph_source *source, child_work work,
                                const child_limits *limits) {
  int ends[2] = {-1, -1};
  received_model *received = received_model_create();
  pid_t child = received && pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
  if (child == 0) child_main(ends[1], source, work, limits);
  if (child < 0) ph_fail(host, "%s: cannot start assimp: %s", source->name, strerror(errno));
  if (ends[1] >= 0) close(ends[1]);

  receiver from = {.host = host, .child = child, .fd = ends[0]};
  bool ok = child > 0 && receive_all(&from, received, source->name) == COMPLETE;
  if (ends[0] >= 0) close(ends[0]);
  if (!ok && received) received_model_release(received_model_of(received));
  return ok ? received_model_of(received) : nullptr;
}
