#include "tmux.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TIMEOUT_MS = 2000 };

/* -1 if it does not start. */
static pid_t start_tmux(int output) {
  char *const command[] = {"tmux", "display-message", "-p",
                           "#{client_cell_width} #{client_termfeatures} #{client_termtype}",
                           nullptr};
  posix_spawn_file_actions_t files;
  if (posix_spawn_file_actions_init(&files) != 0) return -1;
  pid_t child;
  bool has_started =
      posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO) == 0 &&
      posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0) == 0 &&
      posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
      posix_spawnp(&child, command[0], &files, nullptr, command, environ) == 0;
  posix_spawn_file_actions_destroy(&files);
  return has_started ? child : -1;
}

bool tmux_client_has_sixel(void) {
  const char *server = getenv("TMUX");
  int ends[2];
  if (!server || !*server || pipe2(ends, O_CLOEXEC) != 0) return false;
  pid_t child = start_tmux(ends[1]);
  close(ends[1]);
  char line[1024] = "";
  size_t size = 0;
  ssize_t count = 1;
  while (count > 0 && poll(&(struct pollfd){.fd = ends[0], .events = POLLIN}, 1, TIMEOUT_MS) > 0)
    if ((count = read(ends[0], line + size, sizeof line - 1 - size)) > 0) size += (size_t)count;
  close(ends[0]);
  if (child > 0) {
    kill(child, SIGKILL); /* In case it hangs. */
    waitpid(child, nullptr, 0);
  }
  /* Without the size of a cell it draws a placeholder too. A multiplexer further out may not know. */
  return strtol(line, nullptr, 10) > 0 && strstr(line, "sixel") && !strstr(line, " tmux") &&
         !strstr(line, " Zellij");
}
