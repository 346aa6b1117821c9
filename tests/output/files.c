/* Files are written whole or not at all, and every failure is told. */
#include <criterion/criterion.h>
#include <dirent.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "driver.h"
#include "support/file/frame_files.h"
#include "support/files.h"

static ph_output_options small(const char *path, uint32_t frame_count) {
  return (ph_output_options){.path = path, .width = 2, .height = 2, .frame_count = frame_count};
}

static bool starts_with(const char *path, const char *start) {
  char *text = read_whole_file(path, nullptr);
  bool does = text && strncmp(text, start, strlen(start)) == 0;
  free(text);
  return does;
}

static int scratch_file_count(void) {
  DIR *folder = opendir(scratch_path(".").text);
  if (!folder) abort();
  int count = -2;
  while (readdir(folder)) count++;
  closedir(folder);
  return count;
}

static struct stat status_of(const char *path) {
  struct stat status;
  cr_assert_eq(lstat(path, &status), 0, "%s", path);
  return status;
}

Test(files, numbers_go_into_names_and_nothing_else_is_a_format) {
  static const char *const cases[][2] = {{"f%d.png", "f12.png"},
                                         {"f%04d.png", "f0012.png"},
                                         {"f%3d.png", "f012.png"},
                                         {"f.png", "f-0012.png"},
                                         {"a.b/f", "a.b/f-0012"},
                                         {"%d/f.png", "%d/f-0012.png"},
                                         {"%s%n.png", "%s%n-0012.png"},
                                         {"%s%d%d.png", "%s12%d.png"},
                                         {"%99999d.png", "%99999d-0012.png"},
                                         {"f%", "f%-0012"}};
  char name[64];
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    cr_assert(numbered_name(name, sizeof name, cases[i][0], 12));
    cr_assert_str_eq(name, cases[i][1]);
  }
  cr_assert_not(numbered_name(name, sizeof name, "%099d.png", 12));
}

Test(files, several_frames_make_a_sequence) {
  draw_with("image", small(scratch_path("f.ppm").text, 2), paint_pattern);
  cr_assert(starts_with(scratch_path("f-0001.ppm").text, "P6"));
  cr_assert(starts_with(scratch_path("f-0002.ppm").text, "P6"));
  cr_assert_eq(scratch_file_count(), 2);
}

static void expect_refused_at_open(file_path path, int error) {
  driver output;
  cr_assert_not(driver_open(&output, "image", small(path.text, 1)));
  cr_assert(strstr(output.why.text, path.text) && strstr(output.why.text, strerror(error)), "%s",
            output.why.text);
}

Test(files, an_unwritable_path_fails_at_open) {
  expect_refused_at_open(scratch_path("missing/a.png"), ENOENT);
  cr_assert_eq(mkdir(scratch_path("folder.png").text, 0700), 0);
  expect_refused_at_open(scratch_path("folder.png"), EISDIR);
  cr_assert_eq(symlink("loop.png", scratch_path("loop.png").text), 0);
  expect_refused_at_open(scratch_path("loop.png"), ELOOP);
  rmdir(scratch_path("folder.png").text);
}

Test(files, a_read_only_file_is_not_replaced) {
  if (geteuid() == 0) cr_skip_test("root may write to any file");
  cr_assert_eq(chmod(scratch_text("a.png", "old").text, 0444), 0);
  expect_refused_at_open(scratch_path("a.png"), EACCES);
}

Test(files, opening_alone_changes_nothing) {
  file_path path = scratch_text("a.png", "old");
  driver output;
  cr_assert(driver_open(&output, "image", small(path.text, 1)));
  cr_assert_eq(scratch_file_count(), 1);
  cr_assert(driver_close(&output));
  cr_assert(starts_with(path.text, "old"));
}

Test(files, a_write_that_fails_halfway_leaves_the_old_file) {
  static const char *const cases[][2] = {
      {"image", "a.png"}, {"image", "a.ppm"}, {"image", "a.pfm"}, {"ascii", "a.txt"}};
  signal(SIGXFSZ, SIG_IGN);
  struct rlimit before;
  getrlimit(RLIMIT_FSIZE, &before);
  for (int i = 0; i < 4; i++) {
    file_path path = scratch_text(cases[i][1], "old");
    driver output;
    cr_assert(driver_open(&output, cases[i][0], (ph_output_options){.path = path.text}));
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){500, before.rlim_max});
    bool presented = driver_present(&output, paint_pattern);
    setrlimit(RLIMIT_FSIZE, &before);
    cr_assert_not(presented);
    cr_assert(strstr(output.why.text, strerror(EFBIG)), "%s", output.why.text);
    cr_assert(driver_close(&output));
    cr_assert(starts_with(path.text, "old"));
    cr_assert_eq(scratch_file_count(), i + 1);
  }
}

Test(files, a_crash_while_writing_leaves_the_old_file_and_no_other) {
  file_path path = scratch_text("a.ppm", "old");
  int trial = open(scratch_path(".").text, O_TMPFILE | O_WRONLY, 0600);
  if (trial < 0) cr_skip_test("this file system has no unnamed files");
  close(trial);
  pid_t writer = fork();
  if (writer == 0) {
    whole_file file;
    if (whole_file_open(&file, path.text) != 0) _exit(1);
    fputs("half", file.stream);
    fflush(file.stream);
    raise(SIGKILL); /* NOLINT(clang-analyzer-unix.Stream): the crash is the test. */
  }
  int status;
  cr_assert(waitpid(writer, &status, 0) == writer && WIFSIGNALED(status));
  cr_assert(starts_with(path.text, "old"));
  cr_assert_eq(scratch_file_count(), 1);
}

Test(files, links_and_permissions_are_kept) {
  file_path target = scratch_path("target"), link = scratch_path("link.ppm");
  cr_assert_eq(symlink("target", link.text), 0);
  umask(027);
  draw_with("image", small(link.text, 1), paint_pattern);
  cr_assert_eq(status_of(target.text).st_mode & 0777, 0640);

  cr_assert_eq(chmod(scratch_text("target", "old").text, 0604), 0);
  draw_with("image", small(link.text, 1), paint_pattern);
  cr_assert(S_ISLNK(status_of(link.text).st_mode));
  cr_assert_eq(status_of(target.text).st_mode & 0777, 0604);
  cr_assert(starts_with(target.text, "P6"));
}

Test(files, a_named_pipe_takes_every_frame) {
  file_path path = scratch_path("pipe.ppm");
  cr_assert_eq(mkfifo(path.text, 0600), 0);
  int reader = open(path.text, O_RDONLY | O_NONBLOCK);
  draw_with("image", small(path.text, 3), paint_pattern);
  char bytes[256];
  cr_assert_eq(read(reader, bytes, sizeof bytes), 3 * (strlen("P6\n2 2\n255\n") + 12));
  cr_assert(S_ISFIFO(status_of(path.text).st_mode));
}

Test(files, standard_output_is_appended_to_and_not_replaced) {
  static const char *const names[] = {"-", "/dev/stdout", "/dev/fd/1"};
  for (int i = 0; i < 3; i++) {
    file_path log = scratch_text("log", "old");
    cr_assert_eq(dup2(open(log.text, O_WRONLY | O_APPEND), STDOUT_FILENO), STDOUT_FILENO);
    draw_with("image", small(names[i], 1), paint_pattern);
    cr_assert(starts_with(log.text, "old\x89PNG"), "%s", names[i]);
  }
}

static void expect_failure_to_present(const char *name, const char *path, const char *expected) {
  driver output;
  cr_assert(driver_open(&output, name, small(path, 1)));
  cr_assert_not(driver_present(&output, paint_pattern));
  cr_assert_str_eq(output.why.text, expected);
  cr_assert(driver_close(&output));
}

Test(files, a_full_device_is_reported) {
  /* Opened here, so that a fault in the writer cannot replace the device itself. */
  int full = open("/dev/full", O_WRONLY);
  cr_assert_eq(dup2(full, STDOUT_FILENO), STDOUT_FILENO);
  cr_assert(is_written_in_place("/dev/full"));
  expect_failure_to_present("image", "-", "standard output: cannot write: No space left on device");
}

Test(files, a_closed_pipe_is_reported) {
  int ends[2];
  signal(SIGPIPE, SIG_IGN);
  cr_assert(pipe(ends) == 0 && dup2(ends[1], STDOUT_FILENO) >= 0 && close(ends[0]) == 0);
  expect_failure_to_present("image", "-", "standard output: cannot write: Broken pipe");
  expect_failure_to_present("ascii", nullptr, "standard output: cannot write: Broken pipe");
}
