#include "check/isolation.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/core/clock.h"

/* In memory that both processes share. */
typedef struct {
  bool has_returned, succeeded;
  failure why;
} report;

/* The parent's own exit handlers must not run here. Only glibc tells a handler the status. */
#ifdef __GLIBC__
static void leave_at_once(int status, void *unused) {
  (void)unused;
  _exit(status);
}
static void skip_exit_handlers(void) { on_exit(leave_at_once, nullptr); }
#define HAS_EXITED(status) "it ended the process, with status %d", WEXITSTATUS(status)
#else
static void leave_at_once(void) { _exit(EXIT_FAILURE); }
static void skip_exit_handlers(void) { (void)atexit(leave_at_once); }
#define HAS_EXITED(status) "it ended the process"
#endif

static void cut_loose(int errors) {
  for (int number = 1; number < NSIG; number++) (void)signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  skip_exit_handlers();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  setsid();
  int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  dup2(nothing, STDIN_FILENO);
  dup2(nothing, STDOUT_FILENO);
  dup2(errors, STDERR_FILENO);
}

/* Keeps the start of what comes. False at the end of it. */
static bool take_printed(int fd, outcome *result) {
  char bytes[4096];
  ssize_t count = read(fd, bytes, sizeof bytes);
  size_t used = strlen(result->printed);
  if (count > 0)
    (void)snprintf(result->printed + used, sizeof result->printed - used, "%.*s", (int)count,
                   bytes);
  return count > 0 || (count < 0 && errno == EINTR);
}

/* False if the time ran out. The pipe ends with the process, unless that has passed it on. */
static bool await(pid_t child, int errors, int patience_ms, int *status, outcome *result) {
  struct pollfd watched = {.fd = errors, .events = POLLIN};
  for (double deadline = now_ms() + patience_ms; now_ms() < deadline;) {
    int ready = poll(&watched, 1, watched.fd < 0 ? 1 : 50);
    if (ready > 0 && !take_printed(errors, result)) watched.fd = -1;
    if (ready > 0 || waitpid(child, status, WNOHANG) == 0) continue;
    if (poll(&watched, 1, 0) > 0) take_printed(errors, result);
    return true;
  }
  if (waitpid(child, status, WNOHANG) != 0) return true;
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  return false;
}

static void judge(pid_t child, int errors, int patience_ms, const report *shared, outcome *result) {
  int status = 0;
  result->how = ENDED_IN_CRASH;
  if (!await(child, errors, patience_ms, &status, result)) {
    result->how = ENDED_BY_TIMEOUT;
    fail(&result->why, "it hung: there was no end after %g s", patience_ms / 1000.0);
  } else if (shared->has_returned) {
    result->how = shared->succeeded ? ENDED_WELL : ENDED_IN_FAILURE;
    fail(&result->why, "%.*s", PH_MESSAGE_SIZE - 1, shared->why.text);
  } else if (WIFSIGNALED(status)) {
    fail(&result->why, "it crashed: %s", strsignal(WTERMSIG(status)));
  } else {
    fail(&result->why, HAS_EXITED(status));
  }
}

outcome run_isolated(bool (*work)(void *context, failure *why), void *context, int patience_ms) {
  outcome result = {.how = ENDED_IN_FAILURE};
  int errors[2] = {-1, -1};
  (void)fflush(stdout);
  report *shared =
      mmap(nullptr, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  pid_t child = shared != MAP_FAILED && pipe2(errors, O_CLOEXEC) == 0 ? fork() : -1;
  if (child == 0) {
    cut_loose(errors[1]);
    shared->succeeded = work(context, &shared->why);
    (void)fflush(stdout);
    shared->has_returned = true;
    _exit(EXIT_SUCCESS);
  }
  if (child < 0) fail(&result.why, "cannot start a process: %s", strerror(errno));
  if (errors[1] >= 0) close(errors[1]);
  if (child > 0) judge(child, errors[0], patience_ms, shared, &result);
  if (errors[0] >= 0) close(errors[0]);
  if (shared != MAP_FAILED) munmap(shared, sizeof *shared);
  return result;
}
