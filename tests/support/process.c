#include "support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/files.h"

enum { MAX_ARGUMENTS = 64 };

static process_result run(file_path program, const char *input, const char *const *arguments) {
  file_path out = scratch_path(".stdout"), err = scratch_path(".stderr");
  char *command[MAX_ARGUMENTS + 2] = {program.text};
  for (size_t i = 0; arguments[i]; i++) {
    if (i == MAX_ARGUMENTS) abort();
    command[i + 1] = (char *)arguments[i];
  }

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, 0, input ? input : "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, 1, out.text, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&files, 2, err.text, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  pid_t child;
  int status;
  if (posix_spawn(&child, program.text, &files, nullptr, command, environ) != 0 ||
      waitpid(child, &status, 0) != child) {
    perror(program.text);
    abort();
  }
  posix_spawn_file_actions_destroy(&files);

  process_result result = {
      .status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
      .err = read_whole_file(err.text, nullptr),
  };
  result.out = read_whole_file(out.text, &result.out_size);
  return result;
}

process_result run_pinhole(const char *input, const char *const *arguments) {
  return run(built_path("pinhole"), input, arguments);
}

process_result run_script(const char *script) {
  if (chdir(scratch_path("").text) != 0) abort();
  return run((file_path){"/bin/bash"}, nullptr,
             (const char *const[]){"-e", "-o", "pipefail", "-c", script, nullptr});
}

void process_result_free(process_result *result) {
  free(result->out);
  free(result->err);
  *result = (process_result){0};
}
