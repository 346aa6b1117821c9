/* Each way that a file can change makes a look due, and nothing else does. */
#include <criterion/criterion.h>
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"
#include "viewer/watcher.h"

static watcher w;
static file_list files;

static void start(void) {
  cr_assert_eq(chdir(scratch_path(".").text), 0);
  watcher_open(&w);
}

static void stop(void) {
  watcher_close(&w);
  file_list_free(&files);
}

TestSuite(watching, .init = start, .fini = stop);

static void follow(const char *path) {
  file_list_add(&files, path, stamp_of_path(path), false);
  watcher_follow(&w, &files);
}

static bool is_due(void) {
  watcher_read(&w);
  bool due = isfinite(w.due_at);
  watcher_follow(&w, &files);
  return due;
}

Test(watching, a_file_and_not_its_neighbours) {
  scratch_text("a", "1");
  follow("a");
  scratch_text("b", "2");
  cr_assert_not(is_due());
  scratch_text("a", "3");
  cr_assert(is_due());
  cr_assert(rename("b", "a") == 0 && is_due());
  cr_assert(unlink("a") == 0 && is_due());
  scratch_text("a", "4");
  cr_assert(is_due());
  cr_assert_not(is_due());
}

Test(watching, a_file_that_is_still_open_is_given_longer) {
  follow("a");
  int fd = open("a", O_WRONLY | O_CREAT, 0600);
  cr_assert_eq(write(fd, "1", 1), 1);
  watcher_read(&w);
  double while_open = w.due_at;
  watcher_read(&w);
  cr_assert(isfinite(while_open) && w.due_at == while_open);
  close(fd);
  watcher_read(&w);
  cr_assert_leq(w.due_at, while_open);
}

Test(watching, a_folder_that_is_removed_and_made_again) {
  follow("build/a");
  for (int round = 0; round < 2; round++) {
    cr_assert(mkdir("build", 0700) == 0 && is_due());
    scratch_text("build/a", "1");
    cr_assert(is_due());
    cr_assert(unlink("build/a") == 0 && rmdir("build") == 0 && is_due());
  }
}

Test(watching, a_link_and_what_it_points_to) {
  scratch_text("first", "1");
  cr_assert_eq(symlink("first", "link"), 0);
  follow(scratch_path("link").text);
  scratch_text("first", "2");
  cr_assert(is_due());
  cr_assert(symlink("second", "new") == 0 && rename("new", "link") == 0 && is_due());
  scratch_text("first", "3");
  cr_assert_not(is_due());
  scratch_text("second", "4");
  cr_assert(is_due());
}

Test(watching, without_inotify_it_keeps_looking) {
  watcher_close(&w);
  follow("a");
  cr_assert(is_due() && is_due());
}
