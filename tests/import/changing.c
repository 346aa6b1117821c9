/* Large input that changes, or finds no room, while it is read. */
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "import/loading.h"

/* A triangle to each. It does not allocate, so that it is safe after a fork. */
static bool write_megabytes(int fd, int count) {
  static const char triangle[] = THREE_VERTICES "f -3 -2 -1\n";
  static char block[1 << 20];
  memset(block, '#', sizeof block);
  memcpy(block, triangle, sizeof triangle - 1);
  block[sizeof block - 1] = '\n';
  while (count > 0 && write(fd, block, sizeof block) == sizeof block) count--;
  return close(fd) == 0 && count == 0;
}

static file_path victim;
static off_t new_size;

static bool resize_victim(const ph_host *host, float fraction) {
  (void)host;
  if (fraction > 0 && new_size >= 0) cr_assert_eq(truncate(victim.text, new_size), 0);
  if (fraction > 0) new_size = -1;
  return true;
}

Test(changing, a_mapped_file_that_is_cut_or_grows_is_refused) {
  const off_t sizes[] = {0, (9 << 20) + 5, 20 << 20};
  victim = scratch_path("victim.obj");
  for (size_t i = 0; i < COUNT(sizes); i++) {
    cr_assert(write_megabytes(creat(victim.text, 0600), 17));
    new_size = sizes[i];
    services lent = test_services();
    failure why = {""};
    lent.host.progress = resize_victim;
    mesh loaded;
    cr_expect_not(mesh_load(&loaded, victim.text, &lent, &why));
    cr_expect(strstr(why.text, "victim.obj: the file changed while it was being read"), "%s",
              why.text);
    cr_expect_str_empty(warnings);
    services_close(&lent);
  }
}

enum { PIPED_MEGABYTES = 66 };

static bool load_long_pipe(mesh *loaded, failure *why) {
  file_path folder = scratch_path("");
  setenv("TMPDIR", folder.text, 1);
  int ends[2];
  cr_assert_eq(pipe(ends), 0);
  pid_t writer = fork();
  if (writer == 0) {
    close(ends[0]);
    _exit(!write_megabytes(ends[1], PIPED_MEGABYTES));
  }
  cr_assert(writer > 0 && close(ends[1]) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
  bool ok = try_load(loaded, "-", why);
  kill(writer, SIGKILL);
  waitpid(writer, nullptr, 0);
  return ok;
}

Test(changing, a_long_pipe_goes_through_a_temporary_file) {
  mesh piped;
  failure why = {""};
  cr_assert(load_long_pipe(&piped, &why), "%s", why.text);
  cr_expect_eq(piped.triangle_count, PIPED_MEGABYTES);
  mesh_free(&piped);
}

/* A limit on the size of files stands in for a full disk. */
Test(changing, no_room_for_that_file_is_reported) {
  signal(SIGXFSZ, SIG_IGN);
  cr_assert_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1 << 20, 1 << 20}), 0);
  mesh piped;
  failure why = {""};
  cr_expect_not(load_long_pipe(&piped, &why));
  cr_expect(strstr(why.text, "standard input: there is no room"), "%s", why.text);
}
