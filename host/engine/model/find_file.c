#include "engine/model/find_file.h"

#include <common/path.h>
#include <common/text_decode.h>
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Respells the name that starts at path[start], and ends the path, as its folder has it. */
static bool match_case(char *path, size_t start) {
  if (access(path, F_OK) == 0) return true;
  char folder[PATH_MAX];
  (void)snprintf(folder, sizeof folder, "%.*s", (int)start, path);
  DIR *listing = opendir(folder);
  if (!listing) return false;
  const struct dirent *entry = readdir(listing);
  while (entry && strcasecmp(entry->d_name, path + start) != 0) entry = readdir(listing);
  bool found = entry != nullptr;
  if (found) memcpy(path + start, entry->d_name, strlen(entry->d_name) + 1);
  closedir(listing);
  return found;
}

/* `root` has no symbolic links. */
static bool resolve_under(const char *root, const char *path, char resolved[PATH_MAX]) {
  size_t length = strcmp(root, "/") == 0 ? 0 : strlen(root);
  return realpath(path, resolved) && strncmp(resolved, root, length) == 0 &&
         resolved[length] == '/';
}

bool lies_beside(const char *path, const char *file) {
  char folder[PATH_MAX], root[PATH_MAX], resolved[PATH_MAX];
  (void)snprintf(folder, sizeof folder, "%.*s.", (int)folder_length(file), file);
  return realpath(folder, root) && resolve_under(root, path, resolved);
}

/* With a root, only what lies under it. */
static int open_regular(const char *path, const char *root) {
  char resolved[PATH_MAX];
  if (root && !resolve_under(root, path, resolved)) return -1;
  /* Merely opening a device or a pipe can block, or have an effect. */
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return -1;
  return open(root ? resolved : path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | (root ? O_NOFOLLOW : 0));
}

static int open_under(const char *folder, const char *name, const char *root) {
  char path[PATH_MAX];
  size_t length = (size_t)snprintf(path, sizeof path, "%s", folder);
  while (*name) {
    size_t size = strcspn(name, "/\\");
    if (length + size + 2 > sizeof path) return -1;
    memcpy(path + length, name, size);
    path[length + size] = '\0';
    if (!match_case(path, length)) return -1;
    length += size;
    name += size;
    if (*name) path[length++] = '/';
    path[length] = '\0';
    name += strspn(name, "/\\");
  }
  return open_regular(path, root);
}

static int open_spelt(const char *folder, const char *name, const char *root) {
  int fd = name[0] == '/' ? open_under("/", name, root) : -1;
  while (fd < 0 && *name) {
    name += strspn(name, "/\\");
    fd = open_under(folder, name, root);
    name += strcspn(name, "/\\");
  }
  return fd;
}

/* A name in a legacy code page may be on the disk in that, or in UTF-8. */
int open_referenced_file(const char *folder, const char *name, bool is_confined) {
  char resolved[PATH_MAX];
  const char *root = is_confined ? realpath(folder, resolved) : nullptr;
  if (is_confined && !root) return -1;
  int fd = open_spelt(folder, name, root);
  if (fd >= 0) return fd;
  char *utf8 = text_to_utf8((text_span){name, strlen(name)});
  if (utf8 && strcmp(utf8, name) != 0) fd = open_spelt(folder, utf8, root);
  free(utf8);
  return fd;
}
