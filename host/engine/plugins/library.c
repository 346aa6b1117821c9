#include "engine/plugins/library.h"

#include <common/path.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/sendfile.h>
#include <unistd.h>

#include "engine/core/file_list.h"
#include "engine/core/plugin_origin.h"

struct library {
  atomic_int holders;
  int copy; /* -1 to load the file in place. Kept open, so that a debugger can read it. */
  void *handle;
};

enum { OPEN_FLAGS = RTLD_NOW | RTLD_LOCAL, NAME_SIZE = 256 };

/* -1 where the system allows none, and where a profiler needs to find the file. */
static int create_copy(const char *path, uint64_t size) {
  enum { MAY_BE_RUN = 0x10 }; /* MFD_EXEC, since Linux 6.3. */
  const char *in_place = getenv("PINHOLE_PLUGINS_IN_PLACE");
  struct rlimit largest_file;
  if ((in_place && *in_place) || access("/proc/self/fd", X_OK) != 0 ||
      (getrlimit(RLIMIT_FSIZE, &largest_file) == 0 && size > largest_file.rlim_cur))
    return -1;
  char label[64];
  (void)snprintf(label, sizeof label, "%s", file_name_of(path));
  int copy = memfd_create(label, MFD_CLOEXEC | MAY_BE_RUN);
  return copy < 0 && errno == EINVAL ? memfd_create(label, MFD_CLOEXEC) : copy;
}

static bool copy_bytes(int to, int from) {
  off_t done = 0;
  ssize_t count;
  do count = sendfile(to, from, &done, 1 << 30);
  while (count > 0 || (count < 0 && errno == EINTR));
  return count == 0;
}

library *library_copy(int fd, const char *path, failure *why) {
  library *code = malloc(sizeof *code);
  if (!code) {
    fail_out_of_memory(why);
    return nullptr;
  }
  *code = (library){.holders = 1,
                    .copy = fd < 0 ? -1 : create_copy(path, stamp_of_fd(fd).size + PATH_MAX)};
  if (code->copy >= 0 && !(copy_bytes(code->copy, fd) && append_origin(code->copy, path))) {
    close(code->copy);
    code->copy = -1;
  }
  return code;
}

/* dlopen knows a library by its name, also one that could not be unloaded, while descriptors are
 * used again. So each name spells the copy's inode number, in "/" and "./". It has the process's
 * number for "self", which a debugger would take for its own. */
static void name_copy(char name[NAME_SIZE], int copy) {
  char process[32] = "self";
  ssize_t length = readlink("/proc/self", process, sizeof process - 1);
  if (length > 0) process[length] = '\0';
  char *end = name + sprintf(name, "/proc/%s/fd/", process);
  for (uint64_t serial = stamp_of_fd(copy).inode; serial; serial /= 2)
    end = stpcpy(end, serial % 2 ? "./" : "/");
  (void)sprintf(end, "%d", copy);
}

/* dlerror starts with the name, which means nothing to the user. */
static bool fail_to_load(const char *name, failure *why) {
  const char *text = dlerror();
  size_t length = strlen(name);
  return fail(why, "%s",
              strncmp(text, name, length) == 0 && text[length] == ':' ? text + length + 2 : text);
}

static void *load_in_place(const char *path, failure *why) {
  char resolved[PATH_MAX]; /* Given a bare name, dlopen would search the system's folders. */
  if (!realpath(path, resolved)) {
    fail(why, "%s", strerror(errno));
    return nullptr;
  }
  void *handle = dlopen(resolved, OPEN_FLAGS);
  if (!handle) fail_to_load(resolved, why);
  return handle;
}

static bool names_its_folder(int copy) {
  size_t size = (size_t)lseek(copy, 0, SEEK_END);
  void *bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, copy, 0);
  if (bytes == MAP_FAILED) return false;
  bool found = memmem(bytes, size, "$ORIGIN", 7) || memmem(bytes, size, "${ORIGIN}", 9);
  munmap(bytes, size);
  return found;
}

static void *load_copy(int copy, const char *path, failure *why) {
  char name[NAME_SIZE];
  name_copy(name, copy);
  void *handle = dlopen(name, OPEN_FLAGS);
  if (!handle) fail_to_load(name, why);
  if (handle || !names_its_folder(copy)) return handle;

  /* The libraries beside it are found from the original alone, and then serve the copy too. */
  void *original = load_in_place(path, why);
  if (!original) return nullptr;
  handle = dlopen(name, OPEN_FLAGS);
  if (!handle) fail_to_load(name, why);
  dlclose(original);
  return handle;
}

bool library_load(library *code, const char *path, failure *why) {
  code->handle = code->copy >= 0 ? load_copy(code->copy, path, why) : load_in_place(path, why);
  return code->handle != nullptr;
}

const void *library_symbol(const library *code, const char *name) {
  return dlsym(code->handle, name);
}

void library_retain(library *code) { code->holders++; }

void library_release(library *code) {
  if (!code || --code->holders > 0) return;
  if (code->handle) dlclose(code->handle);
  if (code->copy >= 0) close(code->copy);
  free(code);
}
