/* Living in someone else's process. */
#include <dirent.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/fixture.h"

TestSuite(embedding, .init = open_subject, .fini = close_subject);

static const char *const BACKENDS[] = {"zbuffer", "raycast"};

typedef struct {
  ph_engine *engine;
  const char *azimuth;
  frame frames[2];
  ph_error why;
} bunny_job;

static void *render_bunnies(void *argument) {
  bunny_job *job = argument;
  ph_scene *scene = ph_scene_create(job->engine, &job->why);
  bool ok = ph_scene_add_file(scene, BUNNY, &job->why) &&
            ph_scene_set(scene, "azimuth", job->azimuth, &job->why) &&
            ph_scene_set(scene, "mirror", "yes", &job->why);
  for (int i = 0; ok && i < 8; i++)
    ok = (i % 4 > 0 || ph_scene_set_hsr(scene, BACKENDS[i / 4], &job->why)) &&
         render_into(&job->frames[i / 4], scene, &job->why);
  ph_scene_destroy(scene);
  return nullptr;
}

/* Their stacks are as small as musl's. */
static void expect_side_by_side(ph_engine *first, ph_engine *second) {
  static bunny_job together[2], alone;
  pthread_t threads[2];
  pthread_attr_t small;
  pthread_attr_init(&small);
#ifndef __SANITIZE_ADDRESS__
  pthread_attr_setstacksize(&small, 128 << 10);
#endif
  for (int i = 0; i < 2; i++) {
    together[i] = (bunny_job){.engine = i ? second : first, .azimuth = i ? "100" : "10"};
    cr_assert_eq(pthread_create(&threads[i], &small, render_bunnies, &together[i]), 0);
  }
  for (int i = 0; i < 2; i++) pthread_join(threads[i], nullptr);
  pthread_attr_destroy(&small);
  for (int i = 0; i < 2; i++) {
    cr_assert_str_empty(together[i].why.message);
    alone = (bunny_job){.engine = first, .azimuth = together[i].azimuth};
    render_bunnies(&alone);
    cr_expect_gt(count_hits(alone.frames), 200);
    cr_expect_arr_eq(together[i].frames, alone.frames, sizeof alone.frames);
  }
}

Test(embedding, two_engines_on_two_threads) {
  ph_engine *first = ph_engine_create(1, &error), *second = ph_engine_create(3, &error);
  expect_side_by_side(first, second);
  ph_engine_destroy(first);
  ph_engine_destroy(second);
}

Test(embedding, one_engine_on_two_threads) {
  ph_engine *engine = ph_engine_create(2, &error);
  expect_side_by_side(engine, engine);
  ph_engine_destroy(engine);
}

static int entries_of(const char *folder) {
  DIR *listing = opendir(folder);
  int count = -2;
  while (listing && readdir(listing)) count++;
  if (listing) closedir(listing);
  return count;
}

/* The forks come while the parent's helper still spins after a frame, and may hold its lock. */
Test(embedding, a_child_goes_on_with_threads_of_its_own) {
  OK(ph_scene_add_file(subject, BUNNY, &error));
  for (int i = 0; i < 6; i++) {
    render();
    pid_t child = fork();
    if (child == 0) {
      static frame again;
      alarm(60);
      bool ok = i == 0 || (render_into(&again, subject, &error) &&
                           memcmp((char *)&again, (char *)&seen, sizeof seen) == 0 &&
                           entries_of("/proc/self/task") == 2);
      close_subject();
      _exit(!ok);
    }
    int status = -1;
    cr_assert(waitpid(child, &status, 0) == child && status == 0, "status %#x", status);
  }
}

/* The program maps a file this large, and so handles SIGBUS. */
Test(embedding, no_handler_or_descriptor_is_left_behind) {
  enum { SIZE = 17 << 20 };
  char *text = malloc(SIZE);
  memset(text, '\n', SIZE);
  memcpy(text, "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n#", 34);
  memset(text + 33, '#', SIZE - 34);
  file_path large = scratch_bytes("large.obj", text, SIZE);
  free(text);
  struct sigaction before[32], after;
  for (int number = 1; number < 32; number++) sigaction(number, nullptr, &before[number]);
  int descriptors = entries_of("/proc/self/fd");
  OK(ph_scene_add_file(subject, large.text, &error));
  render();
  cr_expect_eq(entries_of("/proc/self/fd"), descriptors);
  for (int number = 1; number < 32; number++)
    cr_expect(sigaction(number, nullptr, &after) == 0 &&
              after.sa_handler == before[number].sa_handler);
}
